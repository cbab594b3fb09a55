// What a file has already: links that its tags lack, tags that lack their links, and names for the elements that a list replaces.
import { describe, expect, test } from '@jest/globals';
import { Objects } from '../../src/pdf/read/objects.js';
import { foreignPdf, literal, NEW_PAGE, outline } from '../support/foreign.js';
import { tagsOf } from '../support/index.js';
import { annotationsOf, retagged } from '../support/retagged.js';

const HEADING = ['H1', 'References'];
const ASH = 'Ash, B. (2001). Newts of Wales. ';
const ELM = 'Elm, C. (1950). Moss on Stones. Oslo: Fjord. ';
const FIR = 'Fir, J. (1960). Ferns of the North. Bern: Aare. ';
const URL = 'https://example.org/newts';
const OTHERS = [ELM, FIR].map((text) => ['P', text]);
const lines = (...texts) => ({ show: texts.map((text) => `${literal(text)}Tj T*`).join(' ') });

/** Replaces some of a file's text with as many bytes, so that its objects keep their places. */
function patched(pdf, from, to) {
  const text = pdf.toString('latin1');
  expect(text).toContain(from);
  return Buffer.from(text.replace(from, to.padEnd(from.length)), 'latin1');
}

async function run(document) {
  const result = await retagged(document);
  return { ...result, annotations: await annotationsOf(result.pdf) };
}

describe('an annotation over the text', () => {
  const RECT = '/Rect[0 0 9 9]/Border[0 0 0]';
  const theirs = { link: 'https://example.org/theirs' };
  const pdf = patched(
    foreignPdf([HEADING, ['P', ASH, URL], ...OTHERS, ['Div', ['Link', theirs]]]),
    RECT,
    '/Rect[20 675 200 690]',
  );

  test('that belongs to an element elsewhere gets no second one on top of it', async () => {
    expect((await run(pdf)).annotations.map(({ url }) => url)).toEqual([theirs.link]);
  });

  test('that is in no element gets one', async () => {
    const [reference] = /<<\/Type\/OBJR[^>]*>>/.exec(pdf.toString('latin1'));
    const { annotations, report } = await run(patched(patched(pdf, reference, ''), '/StructParent 100', ''));
    expect(annotations).toMatchObject([{ url: theirs.link, contents: URL, tabs: 'S' }]);
    expect(report.references[0].links).toEqual([theirs.link]);
  });
});

test('a Link without an annotation gets one, and no Link inside it', async () => {
  const text = ['P', 'See ', ['Link', 'Elm (1950)'], ' and Fir (1960).'];
  const { tags, annotations } = await run([text, HEADING, ['P', ASH, ['Link', URL]], ...OTHERS]);
  expect(tagsOf(tags, 'Link').map(outline)).toEqual(['Link[Elm (1950)]', 'Link[Fir (1960)]', `Link[${URL}]`]);
  expect([tagsOf(tags, 'Reference').length, annotations.length]).toEqual([2, 3]);
});

test('in PDF 2.0, a link of two lines lies below the others on those lines', async () => {
  const text = ['P', lines('See Fir (1960) and Elm', '(1950).')];
  const { annotations } = await run(
    foreignPdf([text, NEW_PAGE, HEADING, ['P', ASH], ...OTHERS], { root: '/Namespaces[]' }),
  );
  expect(annotations.map(({ lines: count }) => count)).toEqual([2, 1]);
});

test('what leads to an element that a list has replaced leads to its item', async () => {
  const parts = ['Div', ...[ASH, ELM, FIR].map((text) => ['Part/ID(part)', ['P', text]])];
  const make = (part, heading) =>
    foreignPdf([[`H1/ID(head)/Ref[${part} 0 R]`, 'References'], parts], {
      root: `/IDTree<</Names[(head)${heading} 0 R(part)${part} 0 R]>>`,
      catalog: `/Names<</Dests<</Names[(elm)<</SD[${part} 0 R/Fit]>>]>>>>`,
    });
  const numbers = (type) =>
    Array.from(
      make(1, 1)
        .toString('latin1')
        .matchAll(new RegExp(`(\\d+) 0 obj\\s*<</S/${type}`, 'g')),
      ([, id]) => id,
    );
  const objects = await Objects.load((await retagged(make(numbers('Part')[1], numbers('H1')[0]))).pdf);
  const root = objects.dictionary(objects.catalog, 'StructTreeRoot');
  const [heading, div] = objects.dictionaries(objects.dictionary(root, 'K'), 'K');
  const [, item] = objects.dictionaries(objects.dictionaries(div, 'K')[0], 'K');
  const [destination] = objects.dictionaries(
    objects.dictionary(objects.dictionary(objects.catalog, 'Names'), 'Dests'),
    'Names',
  );
  expect(objects.list(objects.dictionary(root, 'IDTree'), 'Names').length).toBe(2);
  expect(objects.name(item.get('S'))).toBe('LI');
  expect([
    objects.dictionaries(heading, 'Ref')[0] === item,
    objects.dictionaries(destination, 'SD')[0] === item,
  ]).toEqual([true, true]);
});
