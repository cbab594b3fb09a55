import { describe, expect, test } from '@jest/globals';
import { compose, read, readMarkdown, toHtml } from '../../src/index.js';
import { messages } from '../support/index.js';
import { entryOf } from '../support/readers.js';

const xml = (...titles) =>
  `<xml><records>${titles.map((title) => `<record><ref-type>6</ref-type><title>${title}</title></record>`).join('')}</records></xml>`;

describe('XML', () => {
  test('that is nested too deeply costs one record', () => {
    const result = read(xml(`${'<style a="/>">'.repeat(20_000)}Reeds${'</style>'.repeat(20_000)}`, 'Rushes'));
    expect(messages(result)).toEqual(['the record is left out: its elements are nested more than 200 deep']);
    expect(result.databases[0].entries).toHaveLength(1);
  });

  test.each([
    ['closed elements', '<style></style>'.repeat(300)],
    ['empty elements', '<style face="a>b"/>'.repeat(300)],
    ['a comment', `<!-- ${'<style>'.repeat(300)} -->`],
  ])('is not deep for %s', (_, markup) => {
    expect(entryOf(xml(`Reeds${markup}`)).title).toBe('Reeds');
  });
});

test('lines in East Asian script are joined without a space', () => {
  expect(entryOf('TY  - BOOK\nTI  - 水\n草\n\n池塘\nponds\nER  - \n').title).toBe('水草池塘 ponds');
});

describe('spans of Markdown', () => {
  test('nest, and keep their markup', () => {
    const { manuscript } = readMarkdown('# T\n\n*[a [b **c**]{lang=fr} d]{lang=de}* e');
    expect(toHtml(compose(manuscript, []).document).replace(/<(?!\/?span)[^>]*>/g, '')).toContain(
      '<span lang="de">a <span lang="fr">b c</span> d</span> e',
    );
  });

  test('that are nested too deeply are reported', () => {
    expect(messages(readMarkdown(`${'['.repeat(300)}x${']{lang=de}'.repeat(300)}`))).toEqual([
      expect.stringContaining('nested too deeply'),
    ]);
  });
});
