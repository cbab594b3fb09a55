// Runs sample jobs through the command, and saves the code that V8 has compiled for them. See src/cli/launch.ts.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import v8 from 'node:v8';
import { runBundle, savedCodeFor } from '../dist/launch.cjs';

const JOBS = [
  ['sample.bib', 'chicago-authordate'],
  ['sample.bbl', 'authoryear'],
  ['sample.bib', 'apa'],
  ['sample.bib', join('build', 'warm-up.bbx'), '--texmf', join('fixtures', 'texmf'), '--quiet'],
  ['sample.bib', join('build', 'warm-up.bst'), '--quiet'],
];

// V8 accepts saved code only under the flags that it was saved with, and the command starts with none.
v8.setFlagsFromString = () => undefined;
const source = readFileSync('dist/command.cjs');
const { command, script } = runBundle(source);
const folder = mkdtempSync(join(tmpdir(), 'bibtag-build-'));
for (const [input, style, ...more] of JOBS) {
  const code = await command.main([join('fixtures', input), '--style', style, ...more, '-o', join(folder, 'out.pdf')]);
  if (code !== 0) throw new Error(`the built command fails on ${input}`);
}
writeFileSync(savedCodeFor(source), script.createCachedData());
rmSync(folder, { recursive: true });
