import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { inPlainWords } from '../../src/web/plain-words.js';

/** The page runs none of these, or only to tell a programmer of a mistake. */
const NOT_ON_THE_PAGE = /^(?:cli|hosts|platform\/node|retag\/autotag)\/|^(?:web\/plain-words|support\/platform)\.ts$/;
const NEEDS_A_TERMINAL =
  /(?:^|[ ("])--[a-z]|\bqpdf\b|OCRmyPDF|\bbibtag (?:retag|parse|extract|tags|web|[A-Z]{4}|-)|\b(?:npm|npx|sudo|apt|brew) |\b[Ii]nstall /;

/** The strings of a file that are sentences or parts of them. What a template fills in becomes X. */
function phrasesIn(path: string): string[] {
  const phrases: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node)) phrases.push(node.text);
    if (ts.isTemplateExpression(node))
      phrases.push([node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('X'));
    ts.forEachChild(node, visit);
  };
  const source = readFileSync(path, 'utf8');
  if (/--[a-z]|qpdf|OCR|bibtag |nstall |np[mx] /.test(source))
    visit(ts.createSourceFile(path, source, ts.ScriptTarget.Latest));
  const isStyleSheet = (text: string): boolean => /var\(--|--[\w-]+:/.test(text);
  return phrases.filter((text) => text.includes(' ') && !isStyleSheet(text));
}

test('no message in the source is left with advice that needs a terminal', () => {
  const names = readdirSync('src', { recursive: true, encoding: 'utf8' });
  const found = names
    .filter((name) => name.endsWith('.ts') && !NOT_ON_THE_PAGE.test(name))
    .flatMap((name) => phrasesIn(`src/${name}`))
    .filter((phrase) => NEEDS_A_TERMINAL.test(phrase));
  expect(found.length).toBeGreaterThan(20);
  expect(found.map(inPlainWords).filter((phrase) => NEEDS_A_TERMINAL.test(phrase))).toEqual([]);
});

test.each([
  'Failed to fetch dynamically imported module: http://localhost/parts/citeproc.js',
  'error loading dynamically imported module: http://localhost/parts/citeproc.js',
  'Importing a module script failed.',
])("a browser's %s", (message) => {
  expect(inPlainWords(message)).toBe('a part of this page could not be loaded; check your connection, and try again');
});

test('the fault is kept, and other messages stay as they are', () => {
  expect(inPlainWords('the PDF is encrypted; decrypt it first, as with qpdf --decrypt')).toMatch(
    /^the PDF is encrypted; export it again without a password/,
  );
  expect(inPlainWords('the pages 3--a are odd')).toBe('the pages 3--a are odd');
});
