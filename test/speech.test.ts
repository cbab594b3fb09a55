import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { extract, readTags, render, speakTags, toDocument, toHtml, translateFormulas } from '../src/index.js';
import { divideText } from '../src/layout/inline/stand-ins.js';
import { list, SAMPLE, SEED, STYLES, tagged, tagsOf, textOf } from './support/index.js';
import { linesOf, open, rawText } from './support/pdf.js';

const BIB = String.raw`
@book{a, author={Ash, Bo}, title={Reeds}, edition={2}, location={Kiel}, year={2004}}
@article{b, author={Ash, Bo}, title={Newts at $\sqrt{x+1}$}, journal={Pond Lett.}, fjournal={Pond Letters},
  volume={3}, pages={4--9}, doi={10.1000/pond.1}, year={2005}}
@collection{c, editor={Elm, Cy and Fir, Jo}, title={Rushes}, year={1999}}`;
const style = 'authoryear';
const spoken = { style, abbreviations: 'spoken' };
const IN_WORDS = [
  'Ash, Bo (2004). Reeds. 2nd edition. Kiel.',
  'Ash, Bo (2005). “Newts at square root of x plus 1, end root.” In: Pond Letters 3, pages 4–9. Digital Object Identifier: 10.1000/pond.1.',
  'Elm, Cy and Jo Fir, editors (1999). Rushes.',
];

/** The pieces of text that Firefox makes lines of. It reads glyphs, and no replacement text. */
async function piecesOf(source, options) {
  const page = await (
    await open((await render(source, { heading: '', pageNumbers: false, ...options })).pdf)
  ).getPage(1);
  return (await page.getTextContent()).items.map((item) => item.str).filter((text) => text.trim());
}

describe('by default, in a PDF', () => {
  test('the glyphs of a dash are the names, and abbreviations stay as they are printed', async () => {
    const pieces = await piecesOf(BIB, { style });
    expect(pieces.filter((text) => text === 'Ash, Bo')).toHaveLength(2);
    expect(pieces).toContain('pp.');
  });

  test.each(['Li', 'Ash, B.', Array.from({ length: 30 }, (_, n) => `Name${n}, Given`).join(' and ')])(
    'the names %s come back from behind a dash',
    async (author) => {
      const bib = `@book{a, author={${author}}, title={A}, year=2000} @book{b, author={${author}}, title={B}, year=2001}`;
      const options = { options: { maxnames: 99 } };
      const { pdf } = await render(bib, options);
      expect(list((await extract(pdf)).text, options)).toEqual(list(bib, options));
      const [first, second] = tagsOf(await readTags(pdf), 'Lbl').map(textOf);
      expect(second).toBe(first.replace('2000', '2001'));
    },
  );

  test('a link is described as its annotation is, in words', async () => {
    const root = await tagged(BIB + String.raw`@misc{d, title={See \cite{crowd2019}}}` + SAMPLE, {
      cite: ['b', 'd', 'crowd2019'],
    });
    expect(tagsOf(root, 'Link').map(({ alt }) => alt)).toEqual(
      expect.arrayContaining(['https://doi.org/10.1000/pond.1', 'Alder and others 2019']),
    );
  });

  test.each([
    [{ style: 'numeric' }, 'Bib-labelnumber', '[1]'],
    [{ style: 'alphabetic' }, 'Bib-labelalpha', '[Ash04]'],
    [{ style: 'ieee', layout: 'table' }, 'Bib-labelnumber', '[1]'],
  ])('a label is one piece with %j', async (options, type, label) => {
    expect(tagsOf(await tagged(BIB, options), type)[0].children).toEqual([label]);
    expect(await piecesOf(BIB, options)).toContain(label);
  });

  test('Span is named by a reference, which Chromium does not follow', async () => {
    const text = rawText((await render(BIB, { style })).pdf);
    expect(text).toMatch(/\/Bib-author \d+ 0 R/);
    expect(text).not.toContain('/S/Span');
  });
});

describe('with spoken abbreviations', () => {
  test('the text is the words', async () => {
    expect(tagsOf(await tagged(BIB, spoken), 'LI').map(textOf)).toEqual(IN_WORDS);
  });

  test('words are not divided, and there are fewer pieces', async () => {
    const pieces = await piecesOf(BIB, spoken);
    expect(pieces).toEqual(
      expect.arrayContaining(['square root of x plus 1, end root', 'Elm, Cy and Jo Fir', ', editors (']),
    );
    expect(pieces.length).toBeLessThan((await piecesOf(BIB, { style })).length - 8);
  });

  test('lines start where they did', async () => {
    const starts = async (options) =>
      (await linesOf((await render(SAMPLE, options)).pdf)).flat().map(({ left, y }) => [left, y]);
    expect(await starts(spoken)).toEqual(await starts({ style }));
  });

  test.each(STYLES)('%s extracts whole', async (own) => {
    const { pdf } = await render(SAMPLE + BIB, { style: own, lang: 'de', abbreviations: 'spoken' });
    expect(list((await extract(pdf)).text, { style: own })).toEqual(
      list((await extract((await render(SAMPLE + BIB, { style: own, lang: 'de' })).pdf)).text, { style: own }),
    );
  });

  test('a text is divided among glyphs without loss', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[a-c]( ?[a-c]){0,150}$/), fc.integer({ min: 1, max: 12 }), (text, count) => {
        const pieces = divideText(text, count);
        expect(pieces.join('')).toBe(text);
        expect(pieces.filter((piece) => /^ ./.test(piece) || piece.length > 63)).toEqual([]);
        expect(pieces.length).toBeGreaterThanOrEqual(Math.min(count, text.length));
      }),
      { seed: SEED },
    );
  });
});

describe('HTML', () => {
  const html = toHtml(toDocument(BIB, { style, heading: '' }).document, { fragment: true });
  const lines = (markup) =>
    markup
      .replace(/<[^>]*>/g, '')
      .replaceAll('\u00a0', ' ')
      .trim()
      .split('\n')
      .filter(Boolean);

  test('is heard in words', () => {
    const heard = html.replace(
      /<span aria-hidden="true">.*?<\/span>(?=<span class="spoken")|<mrow aria-hidden.*?<\/math>/g,
      '',
    );
    expect(lines(heard)).toEqual(IN_WORDS);
    expect(html).not.toContain('role="img"');
  });

  test('hides the words from sight and from copying without a style sheet, and keeps the MathML', () => {
    const seen = html.replace(/<span class="spoken"[^>]*clip-path[^>]*user-select:none">.*?<\/span>/g, '');
    expect(lines(seen)[0]).toBe('Ash, Bo (2004). Reeds. 2nd ed. Kiel.');
    expect(seen).toMatch(/<math alttext="square root[^>]*><mrow aria-hidden="true"><msqrt>/);
  });
});

describe('what the tags ask for', () => {
  const say = async (bib, options) =>
    speakTags(await tagged(bib, { heading: '', ...options }))
      .trim()
      .split('\n');

  test('has the stop after an abbreviation', async () => {
    expect(await say(BIB, { style })).toEqual(IN_WORDS);
    expect((await say(BIB, { cite: ['c'] }))[0]).toBe('Elm, Cy, and Jo Fir, editors. 1999. Rushes.');
  });

  test('has none between a term and what it introduces', async () => {
    const bib = '@book{a, author={Ash, Bo}, translator={Elm, Cy}, title={Reeds}, volume={II}, year=2004}';
    expect(await say(bib, { style: 'ieee' })).toEqual([expect.stringContaining('volume II')]);
    expect(await say(bib, { style: 'chicago-notes' })).toEqual([expect.stringMatching(/olume II/)]);
  });

  test('has one period after an initial', async () => {
    const bib = '@book{a, author={Ash, B.}, title={A}, year=2000} @book{b, author={Ash, B.}, title={B}, year=2001}';
    expect(await say(bib, {})).toEqual(['Ash, B. 2000. A.', 'Ash, B. 2001. B.']);
    const old = { type: 'P', children: [{ type: 'Span', actualText: 'Ash, B.', children: ['———'] }, '. 2001.'] };
    expect(speakTags(old)).toBe('Ash, B. 2001.\n');
  });
});

describe('formulas', () => {
  const bib = String.raw`@book{a, title={Molche bei $\sqrt{x+1}$}, year=2004}`;

  test.each([
    ['de', 'Quadratwurzel aus x plus 1', undefined],
    ['fr', 'la racine carrée de x plus 1', undefined],
    ['nl', 'square root of x plus 1, end root', 'en'],
  ])('in %s are said as "%s"', async (lang, alt, own) => {
    const [formula] = tagsOf(await tagged(bib, { lang, abbreviations: 'spoken' }), 'Formula');
    expect([formula.alt, formula.lang, textOf(formula)]).toEqual([alt, own, alt]);
  });

  test('keep their languages apart in jobs that run at once', async () => {
    const jobs = ['de', 'it', 'es'].map(async (lang) =>
      toHtml(await translateFormulas(toDocument(bib, { lang }).document)),
    );
    expect(await Promise.all(jobs)).toEqual(
      [/lang="de"[^>]*>Quadratwurzel/, /lang="it"[^>]*>radice/, /lang="es"[^>]*>[^<]*raíz/].map((words) =>
        expect.stringMatching(words),
      ),
    );
  });

  test.each([
    ['Drops of H₂O and CO₂-Rich Air', 'Drops of H₂O and CO₂-rich air'],
    ['Drops of H$_2$SO$_4$ With Ca$^{2+}$', 'Drops of H₂SO₄ with Ca²⁺'],
    [String.raw`Drops of \emph{H\textsubscript{2}O} With $^{13}$C`, 'Drops of H₂O with ¹³C'],
    ['Drops in Ponds² Again', 'Drops in ponds² again'],
  ])('keep their capitals in "%s"', (title, printed) => {
    expect(list(`@book{a, title={${title}}, year=2004}`, { style: 'apa' })[0]).toContain(printed);
  });
});

test('a link annotation is a little to the right of its text, so that Firefox ties it to that', async () => {
  const page = await (
    await open((await render('@online{a, url={https://x.org}}', { style: 'numeric' })).pdf)
  ).getPage(1);
  const [{ rect }] = await page.getAnnotations();
  const { transform, width } = (await page.getTextContent()).items.find(({ str }) => str === 'https://x.org');
  expect((rect[0] + rect[2]) / 2 - (transform[4] + width / 2)).toBeCloseTo(1.1, 1);
});

test('a spoken formula has no MathML, which Firefox would read instead', async () => {
  const hasMathml = async (options) =>
    rawText((await render(BIB, { standard: 'ua-2', ...options })).pdf).includes('<msqrt>');
  expect([await hasMathml({}), await hasMathml(spoken)]).toEqual([true, false]);
});
