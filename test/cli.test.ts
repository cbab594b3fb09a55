import { describe, expect, test } from '@jest/globals';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { BIN, example, fixture, folderWith, run, SAMPLE, STYLES } from './support/index.js';

const ONE = '@book{a, author={Ash, Bo}, title={Newts}, year=2004}';
const TEXT = 'References\n\nAsh, Bo. 2004. Newts.\n';
const contentOf = (folder, name) => readFileSync(join(folder, name), 'latin1');

async function until(condition) {
  while (!condition()) await setTimeout(20);
}

test('the output is named after the input, and is the same each time', () => {
  const folder = folderWith({ 'refs.bib': SAMPLE });
  expect(run(folder, ['refs.bib'])).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(run(folder, ['refs.bib', '-o', '-'], { encoding: 'latin1' }).stdout).toBe(contentOf(folder, 'refs.pdf'));
});

test.each([
  ['a.txt', TEXT],
  ['a.html', '<!DOCTYPE html>'],
  ['a.json', '{"kind":"document"'],
])('%s gives its format', (name, start) => {
  const folder = folderWith();
  run(folder, ['-', '-o', name], { input: ONE });
  expect(contentOf(folder, name).slice(0, start.length)).toBe(start);
});

test('help has examples, and styles are listed', () => {
  for (const args of [[], ['extract'], ['tags']])
    expect(run('.', [...args, '--help']).stdout).toContain('Examples:\n  bibtag ');
  expect(run('.', ['--help']).stdout).toContain('bibtag PAPER.tex');
  expect(run('.', ['styles']).stdout.match(/^\S+/gm)).toEqual(STYLES);
  expect(run('.', ['--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('the manual has every flag', () => {
  const manual = readFileSync('docs/command-line.md', 'utf8');
  const flags = [[], ['extract'], ['tags']].flatMap((args) => run('.', [...args, '--help']).stdout.match(/--[a-z-]+/g));
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});

describe('a failure gets one line, and leaves the output alone', () => {
  const files = {
    'ok.bib': ONE,
    'empty.bib': '',
    'binary.bib': Buffer.from([0, 0, 1, 0, 0, 0, 2, 0, 0]),
    'out.pdf': 'old',
    'bad.js': 'export default 1',
    'bad.csl': '<style',
  };

  test.each([
    ['missing.bib', 1, 'missing.bib: error: cannot read it: there is no such file'],
    ['empty.bib', 1, 'empty.bib: error: the file is empty'],
    ['binary.bib', 1, 'binary.bib: error: '],
    ['ok.bib -o no/out.pdf', 1, 'no/out.pdf: error: cannot write it'],
    ['ok.bib --style aap', 2, 'bibtag: error: unknown style "aap"'],
    ['ok.bib --style bad.js', 2, 'bad.js: error: the module must export a style'],
    ['ok.bib --style bad.csl', 2, 'bad.csl: error: the CSL style cannot be used'],
    ['ok.bib --stile apa', 2, 'bibtag: error: unknown flag --stile; did you mean "--style"?'],
    ['ok.bib -o ok.bib --to text', 2, 'ok.bib: error: the output would replace an input'],
    ['', 2, 'bibtag: error: name a file'],
  ])('%s', (args, status, start) => {
    const folder = folderWith(files);
    const result = run(folder, ['-o', 'out.pdf', ...args.split(' ').filter(Boolean)]);
    expect([result.status, result.stderr.slice(0, start.length), result.stderr.split('\n').length]).toEqual([
      status,
      start,
      2,
    ]);
    expect([contentOf(folder, 'out.pdf'), contentOf(folder, 'ok.bib'), readdirSync(folder).length]).toEqual([
      'old',
      ONE,
      6,
    ]);
  });
});

test('a broken entry gives exit code 1, and the others print', () => {
  const result = run(folderWith({ 'a.bib': `@book{b,\n title={x {y}\n${ONE}` }), ['a.bib', '--to', 'text', '-o', '-']);
  expect(result).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Newts'),
    stderr: expect.stringMatching(/^a\.bib:2:\d+: error: b: /),
  });
});

test('a warning is hidden by --quiet and fatal with --strict', () => {
  const folder = folderWith({ 'a.bib': '@scroll{a, title={T}}' });
  expect([run(folder, ['a.bib', '--strict']).status, existsSync(join(folder, 'a.pdf'))]).toEqual([1, false]);
  expect(run(folder, ['a.bib', '--quiet'])).toMatchObject({ status: 0, stderr: '' });
});

test('a PDF is extracted and its tags are shown', () => {
  const folder = folderWith({ 'a.bib': ONE });
  run(folder, ['a.bib']);
  expect(run(folder, ['extract', 'a.pdf']).stdout).toBe(
    '@book{a,\n  author = {Ash, Bo},\n  date = {2004},\n  title = {Newts},\n}\n',
  );
  run(folder, ['extract', 'a.pdf', '-o', 'a.json']);
  expect(JSON.parse(contentOf(folder, 'a.json'))[0].title).toBe('Newts');
  expect(run(folder, ['tags', 'a.pdf', '--speak']).stdout).toBe('References\nAsh, Bo. 2004. Newts.\n');
  expect(JSON.parse(run(folder, ['tags', 'a.pdf', '--json']).stdout).children[0].type).toBe('Document');
  expect(run(folder, ['tags', 'a.bib'])).toMatchObject({ status: 1, stderr: 'a.bib: error: this is not a PDF file\n' });
});

test('Markdown finds its bibliography, style and images', () => {
  const images = folderWith({ 'b.png': example('badge.png') });
  const folder = folderWith({
    'p.md': '---\ntitle: T\nbibliography: a.bib\ncsl: n.csl\n---\n![Badge](b.png) [@a]',
    'a.bib': ONE,
    'other.bib': ONE.replace('Newts', 'Frogs'),
    'n.csl': fixture('csl/numeric.csl'),
  });
  const text = (...args) =>
    run('.', [join(folder, 'p.md'), '--resource-path', images, '--to', 'text', '-o', '-', ...args]);
  expect(text()).toMatchObject({ stderr: '', stdout: 'T\n\n[Badge] [1]\n\nReferences\n\n[1] B. Ash, Newts, 2004.\n' });
  expect(text('--bib', join(folder, 'other.bib'), '--style', 'apa').stdout).toContain('(2004). Frogs.');
});

test('--watch prints again when an input changes', async () => {
  const folder = folderWith({ 'a.bib': ONE });
  const child = spawn(process.execPath, [BIN, 'a.bib', '-o', 'a.txt', '--watch'], { cwd: folder });
  try {
    await once(child.stderr, 'data');
    expect(contentOf(folder, 'a.txt')).toBe(TEXT);
    writeFileSync(join(folder, 'a.bib'), ONE.replace('Newts', 'Toads and frogs'));
    await until(() => contentOf(folder, 'a.txt') !== TEXT);
    expect(contentOf(folder, 'a.txt')).toContain('Toads and frogs');
  } finally {
    child.kill();
  }
});

test('an interruption leaves no partial file, and a pipe gets no progress', async () => {
  const folder = folderWith({
    'a.bib': Array.from({ length: 20_000 }, (_, index) => ONE.replace('{a,', `{a${index},`)).join('\n'),
  });
  const child = spawn(process.execPath, [BIN, 'a.bib'], { cwd: folder });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  await until(() => readdirSync(folder).length > 1);
  child.kill('SIGINT');
  await once(child, 'close');
  expect([readdirSync(folder), errors]).toEqual([['a.bib'], '']);
});
