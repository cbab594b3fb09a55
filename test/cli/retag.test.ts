import { describe, expect, test } from '@jest/globals';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from '../../src/index.js';
import { foreignPdf } from '../support/foreign.js';
import { folderWith, run as runCommand } from '../support/index.js';

const BIB = `@book{reed, author = {Cedar, Dev}, title = {Reeds and Rushes}, year = 1998, url = {http://a.org/r}}
  @book{newt, author = {Ash, Bo}, title = {Newts of Wales}, year = 2001}`;
const REED = 'Cedar, D. (1998). Reeds and Rushes.';
const HEADING = ['H1', 'References'];

describe('the command', () => {
  const files = {
    'a.pdf': foreignPdf([HEADING, ['P', REED], ['P', 'Elm, C. (1950). Moss.']]),
    'a.bib': BIB.replace('{Reeds', String.raw`{\plants{}`),
    'a.tex': String.raw`\documentclass{article}\usepackage{biblatex}\newcommand\plants{Reeds}\addbibresource{a.bib}\begin{document}\end{document}`,
  };
  const command = (...args) => {
    const folder = folderWith(files);
    return {
      ...runCommand(folder, ['retag', 'a.pdf', '--texmf', 'none', ...args]),
      output: join(folder, 'a-tagged.pdf'),
    };
  };

  test('takes the entries and macros of a .tex file, and says what it has done', async () => {
    const { status, stderr, output } = command('--bib', 'a.tex');
    expect([status, stderr.split('\n')]).toEqual([
      0,
      [
        'a.pdf: warning: page 1: no entry is found for "Elm, C. (1950). Moss.", so it stays as it is',
        'a-tagged.pdf: tagged 1 entry, with 3 fields and 0 expansions; 1 item matches no entry, out of 2',
        '',
      ],
    ]);
    expect((await extract(readFileSync(output))).text).toContain('title = {Reeds and Rushes}');
  });

  test.each([
    [['--bib', 'a.tex', '-o', 'a.pdf'], 2, 'would replace an input'],
    [['--bib', 'a.tex', '-o', 'a.bib'], 2, 'would replace an input'],
    [[], 2, 'name the entries'],
    [['--bib', 'a.tex', '--strict'], 1, 'nothing was written'],
  ])('%j writes nothing', (args, code, message) => {
    const { status, stderr, output } = command(...args);
    expect([status, stderr, existsSync(output)]).toEqual([code, expect.stringContaining(message), false]);
  });
});
