import { expect, test } from '@jest/globals';
import { LIMITS } from '../../src/support/limits.js';
import { messages } from '../support/index.js';
import { prepared } from '../support/prepare.js';

test('keys are spelled as their entries spell them', () => {
  const { text, byKey } = prepared('@book{Pond, ids={old}} @book{a, crossref={pond}, xref={old}, related={POND}}');
  expect([text('a', 'crossref'), text('a', 'xref')]).toEqual(['Pond', 'Pond']);
  expect(byKey.get('a').fields.get('related').keys).toEqual(['Pond']);
});

test.each([
  ['@book{a, related={x}}', 'related', 'not among the entries'],
  ['@book{a, related={a}}', 'related', 'circular'],
  ['@set{a, entryset={s}} @set{s, entryset={b}} @book{b, title={T}}', 'entryset', 'a set within a set'],
])('in %s the field %s is dropped, with a warning', (source, field, message) => {
  const result = prepared(source);
  expect(result.byKey.get('a').fields.has(field)).toBe(false);
  expect(messages(result)).toEqual([expect.stringContaining(message)]);
});

test('a set may be the related work of an entry', () => {
  expect(prepared('@book{a, related={s}} @set{s, entryset={b}} @book{b, title={T}}').diagnostics).toEqual([]);
});

test("a set takes its first member's fields, but not its shorthand", () => {
  const { text } = prepared(
    '@set{s, entryset={b,a}, note={s}} @book{a, title={A}} @book{b, title={B}, note={b}, shorthand={S}}',
  );
  expect(['title', 'note', 'shorthand'].map((field) => text('s', field))).toEqual(['B', 's', '']);
});

test('the members of a set beyond the limit are entries of their own', () => {
  const keys = Array.from({ length: LIMITS.innerEntries + 1 }, (_, index) => `k${index}`);
  const result = prepared(`@set{s, entryset={${keys}}} ${keys.map((key) => `@book{${key}, title={T}}`).join(' ')}`);
  expect([result.keys, messages(result)]).toEqual([`s ${keys.at(-1)}`, [expect.stringContaining('split the set')]]);
});
