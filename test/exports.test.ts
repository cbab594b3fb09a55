import { describe, expect, test } from '@jest/globals';
import { compose, filesIn, readMarkdown, toDocument, toHtml, toJson, toText } from '../src/index.js';
import { example, SAMPLE } from './support/index.js';

const html = (source, options = {}) => toHtml(toDocument(source, options).document);
const paper = compose(readMarkdown(example('paper.md')).manuscript, example('refs.bib'), {
  resolve: filesIn(['docs/examples']),
  options: { backref: true },
}).document;

describe('HTML', () => {
  test.each([
    '<html lang="en-US">',
    '<section role="doc-bibliography">\n<h1>References</h1>\n<ul class="names" role="list"',
    '<span class="bib-title" lang="de"><i>Schilf und Rohr</i></span>',
    '<abbr title="edition">ed.</abbr>',
    '<a href="https://example.org/guides/tides?page=2&amp;lang=en">',
    '<span aria-hidden="true">———</span><span class="spoken"',
  ])('has %s', (part) => {
    expect(html(SAMPLE)).toContain(part);
  });

  test('escapes all text', () => {
    const attack = '"><script>x</script>';
    const page = html(
      JSON.stringify([{ id: attack, type: 'book', title: attack, URL: `https://example.org/${attack}` }]),
      { title: attack },
    );
    expect(page).not.toContain('<script');
    expect(page).toContain('&lt;script&gt;');
  });

  test('can be a fragment', () => {
    expect(toHtml(toDocument(SAMPLE).document, { fragment: true })).toMatch(
      /^<div lang="en-US">\n<section[^]*<\/div>\n$/,
    );
  });

  test('has the parts of a paper, and a target for each link in it', () => {
    const page = toHtml(paper);
    for (const part of [
      /<math alttext="O open/,
      /role="doc-noteref"/,
      /<th id="[^"]+" scope="col" headers="[^"]+" colspan="2"/,
      /<img src="data:image\/jpeg[^"]+" alt="Two reeds/,
      /alt="March: 4 April: 9 May: 6"/,
      /<figcaption>/,
    ])
      expect(page).toMatch(part);
    const targets = [...page.matchAll(/href="#([^"]+)"/g), ...page.matchAll(/headers="([^" ]+)/g)].map(([, id]) => id);
    expect(targets.length).toBeGreaterThan(10);
    expect(targets.filter((id) => page.split(` id="${id}"`).length !== 2)).toEqual([]);
  });
});

test('JSON is the tree, with pictures as files', () => {
  const { document } = toDocument(SAMPLE);
  expect(JSON.parse(toJson(document))).toEqual(document);
  expect(JSON.parse(toJson(paper)).runningHead[0].picture.file).toEqual({
    type: 'image/png',
    data: example('badge.png').toString('base64'),
  });
});

test('plain text shows how far scripts and roots reach', () => {
  const source = String.raw`@book{a, title={$2^{n+1}$, $\sqrt{x+1}$, $x_i^2$, $e^{-x^2}$ and 10\textsuperscript{3}}}`;
  expect(toText(toDocument(source, { style: 'authortitle', heading: '' }).document)).toBe(
    '2^(n+1), √(x + 1), x_i², e^(−x²) and 10³.\n',
  );
});
