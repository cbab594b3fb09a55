// The manual's examples, run against the packed package with only the dependencies that it declares, and pdfmake.
import { beforeAll, expect, test } from '@jest/globals';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { extract, readTags } from '../src/index.js';
import { example, folderWith, tagsOf } from './support/index.js';
import { linksOf } from './support/pdf.js';

const folder = folderWith({ 'package.json': '{ "type": "module" }' });
const installed = join(folder, 'node_modules/bibtag');
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
const bibtag = (...args) => node(join(installed, 'bin/bibtag.js'), ...args);
const output = (name) => readFileSync(join(folder, name));
const keysIn = async (pdf) => (await extract(pdf)).text.match(/(?<=^@\w+\{).*(?=,)/gm);

beforeAll(() => {
  const { files, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const staged = folderWith({
    'package.json': JSON.stringify({ ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} }),
  });
  // Packing the checkout itself would build it again while other tests use it.
  for (const path of files) cpSync(path, join(staged, path), { recursive: true });
  const tarball = execFileSync('npm', ['pack', '--silent'], { cwd: staged, encoding: 'utf8' }).trim();
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(staged, tarball), '-C', installed, '--strip-components=1']);
  for (const name of [...Object.keys(dependencies), 'pdfmake']) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name));
  }
  cpSync('docs/examples', folder, { recursive: true });
});

test('the manual shows the examples as they are', () => {
  expect(readFileSync('docs/own-style.md', 'utf8')).toContain(example('house-style.js').toString());
  for (const name of ['report.js', 'server.js', 'pdfmake.js', 'any-generator.js'])
    expect(readFileSync('docs/embedding.md', 'utf8')).toContain(example(name).toString());
});

test('the links in the manual lead to files and headings', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => join('docs', name)),
  ];
  const prose = (page) => readFileSync(page, 'utf8').replace(/```[^]*?```/g, '');
  const anchors = (page) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const targets = pages.flatMap((page) =>
    [
      ...prose(page)
        .replace(/`[^`]*`/g, '')
        .matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g),
    ].map(([, path, anchor]) => [path ? join(dirname(page), path) : page, anchor]),
  );
  expect(targets.length).toBeGreaterThan(100);
  expect(targets.filter(([path, anchor]) => !existsSync(path) || (anchor && !anchors(path).includes(anchor)))).toEqual(
    [],
  );
});

test('the house style prints what its tutorial says', () => {
  expect(readFileSync('docs/own-style.md', 'utf8')).toContain(
    `\`\`\`\n${bibtag('refs.bib', '--style', './house-style.js', '--heading', '', '--to', 'text', '-o', '-')}\`\`\``,
  );
});

test('the report has its list between its paragraphs, and its citations land there', async () => {
  node('report.js');
  const pdf = output('report.pdf');
  expect(tagsOf(await readTags(pdf), 'Document')[0].children.map(({ type }) => type)).toEqual([
    'H1',
    'P',
    'Biblio',
    'P',
  ]);
  expect((await linksOf(pdf)).slice(0, 2).map(({ target }) => target.slice(0, 6))).toEqual(['Ash, B', 'Müller']);
  expect(await keysIn(pdf)).toEqual(['ash2023', 'mueller1998']);
});

test.each([
  ['pdfmake.js', 'pdfmake.pdf'],
  ['any-generator.js', 'retagged.pdf'],
])('%s gives a list that can be extracted', async (script, pdf) => {
  node(script);
  expect(await keysIn(output(pdf))).toEqual(['ash2023', 'mueller1998', 'teal2021']);
});

test('the server answers with a PDF, or with the fault', async () => {
  const server = spawn(process.execPath, ['server.js'], { cwd: folder, env: { ...process.env, PORT: '0' } });
  try {
    const [port] = /\d+/.exec(String(await once(server.stdout, 'data')));
    const post = (query) => fetch(`http://127.0.0.1:${port}/${query}`, { method: 'POST', body: example('refs.bib') });
    expect(await keysIn(Buffer.from(await (await post('?style=apa')).arrayBuffer()))).toEqual([
      'ash2023',
      'mueller1998',
      'teal2021',
    ]);
    expect((await post('?style=none')).status).toBe(400);
  } finally {
    server.kill();
  }
});

test("the paper's citations land on their entries", async () => {
  bibtag('paper.md', '--strict');
  const citations = (await linksOf(output('paper.pdf'))).filter(({ text }) => /(?:^| )\d{4}: /.test(text));
  expect(citations.map(({ text, target }) => target.includes(/\d{4}/.exec(text)[0]))).toEqual([
    true,
    true,
    true,
    true,
    true,
  ]);
  expect(bibtag('extract', 'paper.pdf').match(/^@/gm)).toHaveLength(3);
});

test('the gallery has its tables and figures', async () => {
  node('gallery.js');
  const root = await readTags(output('gallery-ua-2.pdf'));
  expect(['Table', 'Figure', 'Formula'].map((type) => tagsOf(root, type).length)).toEqual([3, 5, 1]);
});
