import { describe, expect, test } from '@jest/globals';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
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
    'a.json': '[{"id": "reed", "type": "book", "title": "Reeds and Rushes", "author": [{"family": "Cedar"}]}]',
    'a.tex': String.raw`\documentclass{article}\usepackage{biblatex}\newcommand\plants{Reeds}\addbibresource{a.bib}\begin{document}\end{document}`,
  };
  const command = (...args) => {
    const folder = folderWith(files);
    return {
      ...runCommand(folder, ['retag', 'a.pdf', '--texmf', 'none', ...args]),
      folder,
      output: join(folder, 'a-tagged.pdf'),
    };
  };

  test('takes the entries and macros of a .tex file, and says what it has done', async () => {
    const { status, stderr, output } = command('--bib', 'a.tex', '--fields-only');
    expect([status, stderr.split('\n')]).toEqual([
      0,
      [
        'a.pdf: warning: page 1: "Elm, C. (1950). Moss.": no entry is found for it, so it gets no fields',
        'a-tagged.pdf: tagged 1 entry, with 3 fields and 0 expansions; 1 item matches no entry, out of 2',
        '',
      ],
    ]);
    expect((await extract(readFileSync(output))).text).toContain('title = {Reeds and Rushes}');
  });

  test('needs no source, and writes a report in each format', async () => {
    const { status, output, folder } = command('--report', 'r.html', '--report', 'r.json');
    expect([status, (await extract(readFileSync(output))).text]).toEqual([
      0,
      expect.stringContaining('title = {Moss}'),
    ]);
    expect(readFileSync(join(folder, 'r.html'), 'utf8')).toContain('<h1>Report on the references of a.pdf</h1>');
    expect(JSON.parse(readFileSync(join(folder, 'r.json'), 'utf8')).references).toMatchObject([
      { text: REED, origin: 'parsed', page: 1 },
      { origin: 'parsed' },
    ]);
  });

  test('a dry run writes the report, which says so, and no PDF', () => {
    const { status, stderr, output, folder } = command('--bib', 'a.tex', '--dry-run', '--report', 'r.html');
    expect([status, stderr, existsSync(output)]).toEqual([0, expect.stringContaining('a.pdf (dry run'), false]);
    expect(readFileSync(join(folder, 'r.html'), 'utf8')).toContain('no PDF was written');
  });

  test.each([
    [['--bib', 'a.tex', '-o', 'a.pdf'], 2, 'would replace an input'],
    [['--bib', 'a.tex', '-o', 'a.bib'], 2, 'would replace an input'],
    [['--fields-only'], 2, 'name the entries'],
    [['--report', 'a.txt'], 2, 'end its name in .html or .json'],
    [['--report', 'gone/a.html'], 1, 'its folder does not exist'],
    [['--report', 'b.html', '-o', './b.html'], 2, 'the report would replace the PDF'],
    [['--bib', 'a.json', '--report', 'a.json'], 2, 'would replace an input; name another with --report'],
    [['--bib', 'a.tex', '--fields-only', '--strict', '--report', 'a.html'], 1, 'nothing was written'],
  ])('%j writes nothing', (args, code, message) => {
    const { status, stderr, folder } = command(...args);
    expect([status, stderr, readdirSync(folder).length]).toEqual([
      code,
      expect.stringContaining(message),
      Object.keys(files).length,
    ]);
  });
});
