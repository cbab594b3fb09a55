import { describe, expect, test } from '@jest/globals';
import { chmodSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { render, retag } from '../../src/index.js';
import { foreignPdf } from '../support/foreign.js';
import { fixture, folderWith, run } from '../support/index.js';
import { load } from '../support/pdf.js';

const BIB = '@book{a, author={Ash, Bo}, title={Newts of Wales}, year=2004}';
const thesis = (heading = 'References') =>
  foreignPdf([
    ['H1', heading],
    ['P', 'Ash, B. (2004). Newts of Wales.'],
  ]);

async function withPageAdded(pdf) {
  const document = await load(pdf);
  document.addPage();
  return document.save({ incremental: true });
}

/** The exit code, and whether the file is as it was. */
function attempt(files, name, args) {
  const folder = folderWith({ 'a.bib': BIB, ...files });
  const { status } = run(folder, args);
  return [status, readFileSync(join(folder, name)).equals(Buffer.from(files[name]))];
}
const KEPT = [2, true];
const REPLACED = [0, false];

describe('without -o', () => {
  test.each([
    ['a.bib', BIB],
    ['a.bbl', fixture('sample.bbl')],
    ['a.md', '# Newts'],
  ])("%s does not replace another program's PDF", (name, content) => {
    expect(attempt({ [name]: content, 'a.pdf': thesis() }, 'a.pdf', [name])).toEqual(KEPT);
  });

  test.each([
    ['a retagged thesis', async () => (await retag(thesis(), BIB)).pdf, KEPT],
    ['a list that has been edited', async () => withPageAdded((await render(BIB)).pdf), KEPT],
    ['an earlier list', async () => (await render(BIB, { standard: 'ua-2' })).pdf, REPLACED],
    ["the first release's list", () => readFileSync('fixtures/format-1.pdf'), REPLACED],
    ['an empty file', () => '', REPLACED],
  ])('%s', async (_, make, outcome) => {
    expect(attempt({ 'a.pdf': await make() }, 'a.pdf', ['a.bib'])).toEqual(outcome);
  });

  test.each([
    ['[{"id":"a"}]', KEPT],
    ['{"kind":"document"}', REPLACED],
  ])('the JSON file %s', (content, outcome) => {
    expect(attempt({ 'a.json': content }, 'a.json', ['a.bib', '--to', 'json'])).toEqual(outcome);
  });

  test.each([
    ["another program's file", () => thesis('Sources'), KEPT],
    ['its edited result', async () => withPageAdded((await retag(thesis(), BIB)).pdf), KEPT],
    ['its result for an earlier draft', async () => (await retag(thesis('Sources'), BIB)).pdf, REPLACED],
  ])('retag and %s', async (_, make, outcome) => {
    const files = { 'a.pdf': thesis(), 'a-tagged.pdf': await make() };
    expect(attempt(files, 'a-tagged.pdf', ['retag', 'a.pdf', '--bib', 'a.bib'])).toEqual(outcome);
  });
});

test('-o replaces any file, unless it is read-only', () => {
  const folder = folderWith({ 'a.bib': BIB, 'a.pdf': thesis(), 'b.pdf': 'old' });
  expect(run(folder, ['a.bib', '-o', 'a.pdf']).status).toBe(0);
  chmodSync(join(folder, 'b.pdf'), 0o444);
  expect(run(folder, ['a.bib', '-o', 'b.pdf'])).toMatchObject({
    status: 1,
    stderr: 'b.pdf: error: cannot write it: it is read-only\n',
  });
  expect(readFileSync(join(folder, 'b.pdf'), 'utf8')).toBe('old');
});

test('files whose numbers differ only beyond 2 ** 53 are told apart', () => {
  const folder = folderWith({ 'a.bib': BIB, 'a.txt': 'old' });
  writeFileSync(
    join(folder, 'ntfs.cjs'),
    `const fs = require('node:fs'), { statSync } = fs;
    fs.statSync = (path, options) => {
      const ino = 2n ** 60n + (String(path).endsWith('.txt') ? 1n : 0n);
      return Object.assign(statSync(path, options), { ino: options?.bigint ? ino : Number(ino) });
    };`,
  );
  const env = { ...process.env, NODE_OPTIONS: '--require ./ntfs.cjs' };
  expect(run(folder, ['a.bib', '-o', 'a.txt'], { env })).toMatchObject({ status: 0, stderr: '' });
});

(existsSync('/dev/full') ? test : test.skip)('a full disk behind standard output is named', () => {
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
  for (const args of [['a.bib', '--to', 'text', '-o', '-'], ['--help']])
    expect(run(folderWith({ 'a.bib': BIB }), args, { stdio })).toMatchObject({
      status: 1,
      stderr: '<stdout>: error: cannot write it: the disk is full\n',
    });
});
