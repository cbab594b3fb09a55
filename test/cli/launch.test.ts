import { expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toDocument, toText } from '../../src/index.js';
import { folderWith, run } from '../support/index.js';

test('after an edit of the same length, the compiled form of the old command is not run', () => {
  const folder = folderWith({ 'package.json': '{"type":"module"}' });
  for (const name of ['bin', 'dist'])
    cpSync(name, join(folder, name), { recursive: true, filter: (path) => !/web|types/.test(path) });
  const styles = () =>
    spawnSync(process.execPath, [join(folder, 'bin/bibtag.js'), 'styles'], { encoding: 'utf8' }).stdout;
  const bundle = join(folder, 'dist/command.cjs');
  expect(styles()).toContain('Electrical');
  // The end of a line may split one of the words.
  writeFileSync(
    bundle,
    readFileSync(bundle, 'utf8').replace(/Electrical|Psychological/g, (word) => word.toUpperCase()),
  );
  expect(styles()).toMatch(/ELECTRICAL|PSYCHOLOGICAL/);
});

test.each([['-s', 'pond'], ['--style=pond'], ['-qs', 'pond']])('%s finds a style among TeX’s files', (...style) => {
  const { stdout } = run('fixtures', ['sample.bib', ...style, '--texmf', 'texmf', '--to', 'text', '-o', '-']);
  expect(stdout).toMatch(/^Works\n\n\(1\) /);
});

test('a style is loaded when it is named, and its patterns and words keep their accents', () => {
  const folder = folderWith({
    'a.bib': '@book{a, author={Ørsted, Émile}, title={Ряска}, editor={Ash, Bo}, year=2001}',
  });
  const options = { style: 'apa', lang: 'ru' };
  const { stdout } = run(folder, ['a.bib', '--style', 'apa', '--lang', 'ru', '--to', 'text', '-o', '-']);
  expect(stdout).toBe(toText(toDocument(readFileSync(join(folder, 'a.bib')), options).document));
  expect(stdout).toMatch(/Ørsted, É\..*ред\./i);
});
