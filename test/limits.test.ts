import { describe, expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTags, render, toDocument } from '../src/index.js';
import { all, BIN, folderWith, list, messages, run } from './support/index.js';
import { rawText } from './support/pdf.js';

const many = (count, entry) => Array.from({ length: count }, (_, index) => entry(index)).join('\n');

describe('a small input that would grow', () => {
  const long = 'reed '.repeat(200_000);

  test.each([
    ['strings', `@string{s = "${long}"}`, (index) => `@book{k${index}, title=s}`],
    ['macros', `@preamble{"\\def\\s{${long}}"}`, (index) => `@book{k${index}, title={\\s}}`],
    ['cross-references', `@book{p, title={${long}}}`, (index) => `@inbook{k${index}, crossref={p}}`],
    ['cross-references', `@book{p, title={${long}}}`, (index) => `@book{k${index}, related={p}}`],
  ])('through %s is refused', (cause, head, entry) => {
    expect(() => toDocument(head + many(270, entry))).toThrow(`${cause} add more than`);
  });
});

test('a long address is written once, not for each of its lines', async () => {
  const url = `https://example.org/${'reed/'.repeat(2000)}`;
  const { pdf } = await render(`@online{a, title={Reeds}, url={${url}}}`);
  expect(rawText(pdf).split(url).length - 1).toBe(3);
  expect(all(await readTags(pdf), (tag) => tag.url).map((tag) => tag.url)).toEqual([url]);
});

test('the members of a set past the limit are reported, and listed on their own', () => {
  const source =
    `@set{s, entryset={${many(202, (index) => `k${index},`)}}}` +
    many(202, (index) => `@book{k${index}, title={T${index}}}`);
  expect(messages(toDocument(source))).toEqual([expect.stringContaining('a set may have 200 members')]);
  expect(list(source, { style: 'numeric' }).slice(1)).toEqual(['[2] T200.', '[3] T201.']);
});

describe('the command', () => {
  const JSON_LIST = '[{"type":"book","title":"Reeds"}]';
  const shell = (cwd, line) =>
    spawnSync('sh', ['-c', `"${process.execPath}" "${BIN}" ${line}`], { cwd, encoding: 'utf8' });

  test.each(['- -o in.json < in.json', 'in.json --to json -o - >> in.json'])('leaves its input alone: %s', (line) => {
    const folder = folderWith({ 'in.json': JSON_LIST });
    expect(shell(folder, line)).toMatchObject({ status: 2, stderr: expect.stringContaining('would replace an input') });
    expect(readFileSync(join(folder, 'in.json'), 'utf8')).toBe(JSON_LIST);
  });

  test.each(['2>&-', '2</dev/null'])('has the same exit codes with %s', (redirection) => {
    const folder = folderWith({ 'in.json': JSON_LIST });
    const statuses = ['in.json -o a.txt', 'none.bib', '--pond'].map(
      (line) => shell(folder, `${line} ${redirection}`).status,
    );
    expect(statuses).toEqual([0, 1, 2]);
  });

  test('names a font that is none', () => {
    const folder = folderWith({ 'in.json': JSON_LIST, 'bad.ttf': 'not a font' });
    expect(run(folder, ['in.json', '--font', 'bad.ttf']).stderr).toMatch(/^bad\.ttf: error: a font is not/);
  });
});
