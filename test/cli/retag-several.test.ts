import { describe, expect, test } from '@jest/globals';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { extract } from '../../src/index.js';
import { foreignPdf } from '../support/foreign.js';
import { BIN, folderWith, run } from '../support/index.js';

const TITLES = ['Reeds and Rushes', 'Newts of Wales', 'Moss on Stones'];
const bibOf = (title, key = 'work') => `@book{${key}, author = {Cedar, Dev}, title = {${title}}, year = 1998}\n`;
const pdfOf = (title) =>
  foreignPdf([
    ['H1', 'References'],
    ['P', `Cedar, D. (1998). ${title}.`],
  ]);
const [REED, NEWT, MOSS] = TITLES.map(pdfOf);
const BIB = TITLES.map((title, index) => bibOf(title, `key${index}`)).join('');
const USUAL = ['in', '--bib', 'refs.bib', '--out-dir', 'out'];

/** Loaded before the command, this makes a worker do `action` when it is about to put a certain file in place. */
const trapFor = (name, action) => `if (process.send) {
  const fs = require('node:fs'), { renameSync } = fs;
  fs.renameSync = (from, to) => { if (to.endsWith('${name}')) { ${action} } renameSync(from, to); };
}`;
const TRAPPED = { env: { ...process.env, NODE_OPTIONS: '--require ./trap.cjs --max-old-space-size=200' } };

function setUp(files = { 'in/a.pdf': REED, 'in/b.pdf': NEWT }) {
  const folder = folderWith();
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries({ 'refs.bib': BIB, ...files })) write(name, content);
  return {
    folder,
    path,
    write,
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    list: (name = 'out') =>
      fs
        .readdirSync(path(name), { recursive: true })
        .filter((file) => !file.endsWith('.jsonl'))
        .sort(),
    retag: (args = USUAL, options = {}) => run(folder, ['retag', ...args], options),
    entries: async (name) => (await extract(fs.readFileSync(path(name)))).text,
  };
}

describe('several PDFs', () => {
  test('a folder is mirrored, without hidden files and earlier results, and each PDF is as it would be alone', () => {
    const { retag, list, read } = setUp({ 'in/a.pdf': REED, 'in/x/b.PDF': NEWT, 'in/._a.pdf': '', 'in/c.txt': '' });
    const args = ['in', 'in/a.pdf', '--bib', 'refs.bib', '--out-dir', 'in/out'];
    expect(retag(args)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^in.out: 2 of 2 PDFs retagged, with 2 references.*\n$/),
    });
    expect(list('in/out')).toEqual(['a.pdf', 'x', 'x/b.pdf']);
    expect(retag(USUAL).stderr).toContain('2 of 2 PDFs');
    retag(['in/a.pdf', '--bib', 'refs.bib', '-o', 'alone.pdf']);
    expect(read('out/a.pdf')).toBe(read('alone.pdf'));
  });

  test('each gets a report, and the overview leads to them and names what has failed', () => {
    const { retag, list, read } = setUp({ 'in/a.pdf': 'no PDF', 'in/b.pdf': NEWT });
    const { status, stderr } = retag([
      ...USUAL,
      'gone.pdf',
      '--report',
      'all.html',
      '--report',
      'out/all.json',
      '-j',
      '1',
    ]);
    expect([status, ...stderr.split('\n')]).toEqual([
      1,
      expect.stringMatching(/^in.a.pdf: error: /),
      'gone.pdf: error: cannot read it: there is no such file',
      expect.stringMatching(/^out: 1 of 3 PDFs retagged.*; 2 failed; see all.html$/),
      '',
    ]);
    expect(list()).toEqual(['all.json', 'b.pdf', 'b.report.html', 'b.report.json']);
    expect(read('all.html')).toContain('href="out/b.report.html"');
    expect(JSON.parse(read('out/all.json'))).toMatchObject({
      files: [{ input: 'in/b.pdf', output: 'b.pdf', report: 'b.report.json', counts: { matched: 1 } }],
      failed: [{ input: 'gone.pdf', errors: ['cannot read it: there is no such file'] }, { input: 'in/a.pdf' }],
    });
  });

  test.each([
    ['runs out of memory', 'for (const all = []; ; ) all.push(new Array(1e6).fill(0.5));', 'not enough memory'],
    ['is killed', "process.kill(process.pid, 'SIGKILL');", 'was killed'],
    ['meets a fault', "throw new TypeError('odd');", 'odd (this is a fault in bibtag'],
  ])('a worker that %s costs only its file', (_, action, message) => {
    const { retag, write, list } = setUp();
    write('trap.cjs', trapFor('a.pdf', action));
    const { status, stderr } = retag([...USUAL, '--jobs', '1'], TRAPPED);
    expect([status, stderr.split('\n').length, stderr]).toEqual([1, 3, expect.stringContaining(message)]);
    expect(list()).toEqual(['b.pdf']);
  });

  test('inputs with one name get different ones, and keep them in later runs', async () => {
    const { retag, list, entries } = setUp({ 'x/t.pdf': REED, 'y/T.pdf': NEWT, 'z/t.pdf': MOSS, 'z/t-2.pdf': MOSS });
    const on = (...inputs) => retag([...inputs, ...USUAL.slice(1)]).stderr;
    expect(on('x/t.pdf', 'y/T.pdf', 'z/t-2.pdf')).toContain(
      "y/T.pdf: warning: another input has the same name, so this one's result is T-3.pdf",
    );
    on('z/t.pdf');
    expect(on('z', 'y', 'x')).toContain('4 were done already');
    expect(list()).toEqual(['T-3.pdf', 't-2.pdf', 't-4.pdf', 't.pdf']);
    expect(await entries('out/t.pdf')).toContain(TITLES[0]);
  });

  test('in a folder of sources, each PDF takes those with its name', async () => {
    const { retag, write, entries } = setUp();
    write('in/a.bib', bibOf(TITLES[0], 'mine'));
    const { stderr } = retag(['in', '--bib', 'in', '--out-dir', 'out', '--fields-only']);
    expect(stderr).toContain('b.pdf: error: --fields-only needs its entries');
    expect(await entries('out/a.pdf')).toContain('{mine,');
  });

  test('a dry run writes nothing but reports, and does not count as the real one', () => {
    const { retag, list } = setUp();
    expect(retag([...USUAL, '--dry-run']).stderr).toContain('2 of 2 PDFs can be retagged');
    expect(list('.')).not.toContain('out');
    retag([...USUAL, '--dry-run', '--report', 'all.html']);
    expect(list()).toEqual(['a.report.html', 'b.report.html']);
    expect(retag([...USUAL, '--report', 'all.html']).stderr).not.toContain('already');
    expect(list()).toHaveLength(4);
  });

  test('with --strict, a file with a warning is not written', () => {
    const { retag, write, list } = setUp();
    write('in/a.bib', bibOf(String.raw`\unknown ${TITLES[0]}`));
    write('in/b.bib', bibOf(TITLES[1]));
    expect(retag(['in', '--bib', 'in', '--out-dir', 'out', '--fields-only', '--strict']).status).toBe(1);
    expect(list()).toEqual(['b.pdf']);
  });

  test('a terminal is shown a progress bar, which is cleared before the summary', () => {
    const { retag, write } = setUp();
    write('trap.cjs', 'process.stderr.isTTY = true;');
    const { stderr } = retag(USUAL, { env: { ...TRAPPED.env, TERM: 'xterm' } });
    expect(stderr).toContain('[##########----------] 1 of 2 files');
    expect(stderr.split('\r\u001b[K').at(-1)).toMatch(/^out: 2 of 2/);
  });
});

describe('files that are not ours', () => {
  test.each([
    ['out/a.pdf', MOSS],
    ['out/a.report.html', '<p>My notes'],
  ])('%s stays, and nothing is written for its input', (name, content) => {
    const { retag, write, read, list } = setUp();
    write(name, content);
    expect(retag([...USUAL, '--report', 'all.html'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('not replaced'),
    });
    expect([read(name), list().length]).toEqual([content.toString(), 3]);
  });

  test("a result that has been edited stays, and so does another PDF's", () => {
    const { retag, path, read, write } = setUp();
    retag();
    fs.appendFileSync(path('out/a.pdf'), '% mended by hand\n');
    write('other.pdf', MOSS);
    retag(['other.pdf', '--bib', 'refs.bib', '-o', 'out/b.pdf']);
    const before = [read('out/a.pdf'), read('out/b.pdf')];
    expect(retag().stderr).toContain('2 failed');
    expect([read('out/a.pdf'), read('out/b.pdf')]).toEqual(before);
  });

  test.each([
    [['in/a.pdf', 'in/b.pdf'], 2, '--out-dir tagged'],
    [['in', '--out-dir', 'in'], 2, 'which is an input'],
    [['in/a.pdf', '--out-dir', 'in'], 2, 'would replace an input'],
    [[...USUAL, '-o', 'x.pdf'], 2, '-o names one output'],
    [[...USUAL, '-'], 2, 'standard input'],
    [[...USUAL, '--bib', '-'], 2, 'cannot be a pipe'],
    [[...USUAL, '--bib', 'gone.bib'], 1, 'no such file'],
    [[...USUAL, '--jobs', '0'], 2, '--jobs'],
    [[...USUAL, '--lang', '?'], 2, 'is not known'],
    [[...USUAL, '--report', 'out/a.report.html'], 2, 'name another overview'],
    [[...USUAL, '--report', 'index.html'], 1, 'not an earlier overview'],
    [['empty', '--out-dir', 'out'], 1, 'there is no PDF in empty'],
    [['in', '--out-dir', 'index.html'], 1, 'it is not a folder'],
  ])('%j is refused once, and changes no file', (args, code, message) => {
    const { retag, list } = setUp({
      'in/a.pdf': REED,
      'in/b.pdf': NEWT,
      'index.html': '<p>Home',
      'empty/x': '',
      'out/x': '',
    });
    const before = list('.');
    const { status, stderr } = retag(args);
    expect([status, stderr.split('\n'), list('.')]).toEqual([code, [expect.stringContaining(message), ''], before]);
  });
});

describe('a second run', () => {
  test('does only what has changed', async () => {
    const { retag, write, read, path, entries } = setUp();
    const kept = (...more) => Number(/(\d) \w+ done already/.exec(retag([...USUAL, ...more]).stderr)?.[1] ?? 0);
    expect([kept(), kept('--jobs', '1')]).toEqual([0, 2]);
    write('in/a.pdf', MOSS);
    expect([kept(), await entries('out/a.pdf')]).toEqual([1, expect.stringContaining(TITLES[2])]);
    fs.rmSync(path('out/b.pdf'));
    expect(kept()).toBe(1);
    expect([kept('--report', 'all.json'), kept('--report', 'all.json'), kept()]).toEqual([0, 2, 2]);
    write('refs.bib', BIB.replace('key2', 'renamed'));
    expect([kept(), read('out/a.report.json')]).toEqual([0, expect.stringContaining('renamed')]);
    expect(kept('--abbreviations', 'spoken')).toBe(0);
  });

  test('notices a change in a file that a source names', () => {
    const { retag, write } = setUp();
    write(
      'a.tex',
      String.raw`\documentclass{article}\usepackage{biblatex}\addbibresource{refs.bib}\begin{document}\end{document}`,
    );
    const again = () => retag(['in', '--bib', 'a.tex', '--texmf', 'none', '--out-dir', 'out']).stderr;
    again();
    expect(again()).toContain('2 were done already');
    write('refs.bib', `${BIB}\n`);
    expect(again()).not.toContain('already');
  });

  test('knows the inputs after their folder has been renamed', () => {
    const { retag, path, list } = setUp();
    retag();
    fs.renameSync(path('in'), path('moved'));
    expect(retag(['moved', ...USUAL.slice(1)]).stderr).toContain('2 were done already');
    expect(list()).toEqual(['a.pdf', 'b.pdf']);
  });

  test.each(['SIGINT', 'SIGKILL'])('goes on after %s in the middle of a file', async (signal) => {
    const { folder, retag, write, list, path } = setUp();
    write(
      'trap.cjs',
      trapFor('b.pdf', `process.kill(process.ppid, '${signal}'); process.kill(process.pid, 'SIGKILL');`),
    );
    const child = spawn(process.execPath, [BIN, 'retag', ...USUAL, '-j', '1'], {
      ...TRAPPED,
      cwd: folder,
      stdio: 'ignore',
    });
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(list().filter((name) => !name.startsWith('.'))).toEqual(['a.pdf']);
    fs.appendFileSync(path('out/.bibtag-retag.jsonl'), '{"name":"b","inp');
    expect(retag(['in/b.pdf', ...USUAL, '-j', '1']).stderr).toMatch(/2 of 2 PDFs retagged.*1 was done already/);
    expect(retag().stderr).toContain('2 were done already');
    expect(list().filter((name) => !name.startsWith('.'))).toEqual(['a.pdf', 'b.pdf']);
  });

  test("removes a killed process's half-written file, and no other", () => {
    const { retag, write, list } = setUp();
    const { pid } = retag(['--help']);
    const others = [`.a.pdf.${process.pid}.tmp`, `.notes.${pid}.tmp`];
    for (const name of [`.a.pdf.${pid}.tmp`, ...others]) write(`out/${name}`, '%PDF');
    retag();
    expect(list()).toEqual([...others, 'a.pdf', 'b.pdf']);
  });
});
