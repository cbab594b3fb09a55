// Fields without a source, beside one, and corrected by one.
import { describe, expect, test } from '@jest/globals';
import { extract, parse, readTags, retag } from '../../src/index.js';
import { foreignPdf, literal, outline } from '../support/foreign.js';
import { messages, tagsOf } from '../support/index.js';
import { annotationsOf, retagged } from '../support/retagged.js';

const HEADING = ['H1', 'References'];
const OAK = 'Oak, P. et al. (1990). Toads of the north. Pond Letters, vol. 12, pp. 101-108.';
const ASH = 'Ash, B. (2001). Newts of Wales. Kiel: Ufer.';
const ELM = 'Elm, C. (1950). Moss on Stones. Oslo: Fjord.';
const BIB =
  '@book{newt, author = {Ash, Bo}, title = {Newts of Wales}, location = {Kiel}, publisher = {Ufer}, year = 2001}';
const lines = (...texts) => ({ show: texts.map((text) => `${literal(text)}Tj T*`).join(' ') });
const documentOf = (...texts) =>
  foreignPdf([['P', 'See Oak et al. (1990) and Ash (2001).'], HEADING, ...texts.map((text) => ['P', text])]);
const entriesOf = async (pdf) => tagsOf(await readTags(pdf), 'BibEntry');
const withoutComments = (text) => text.replace(/^%.*\n/gm, '');
const sorted = (text) => withoutComments(text).replace(/[{}]/g, '').split('\n').sort();

describe('a word that is broken over two lines', () => {
  const SOURCE = `@article{toad, author = {Oak, Pia}, title = {Toads}, journaltitle = {Journal of Amphibian Research},
    date = {1990-11-27}}`;
  const outlineOf = async (...texts) =>
    outline((await entriesOf((await retag(documentOf(lines(...texts), ASH), SOURCE)).pdf))[0]);

  test('is the month of a date', async () => {
    expect(await outlineOf('Oak, P. Toads. J. Amphib. Res., 27 Novem-', 'ber 1990.')).toMatch(
      /date‹27 Novem-\s?ber 1990›/,
    );
  });

  test("is part of a journal's short name", async () => {
    expect(await outlineOf('Oak, P. (1990). Toads. J. Am-', 'phib. Res.')).toMatch(
      /journaltitle‹J\. Am-\s?phib\. Res\./,
    );
  });
});

describe('without a source', () => {
  test('the fields are parsed, and abbreviations get their words', async () => {
    const { pdf, summary, warnings } = await retagged(documentOf(OAK, ASH));
    expect(outline((await entriesOf(pdf))[0])).toBe(
      '@oak1990[author‹Oak, P. et al.{and others}› (year‹1990›). title‹Toads of the north›. journaltitle‹Pond Letters›, vol.{volume} volume‹12›, pp.{pages} pages‹101-108›.]',
    );
    expect([summary.parsed, summary.unmatched, warnings]).toEqual([2, [], []]);
  });

  test('extract gives what parse does, and marks it', async () => {
    const source = documentOf(OAK, `${ASH} With 12 plates.`, ELM);
    const extracted = await extract((await retagged(source)).pdf);
    expect(sorted(extracted.text)).toEqual(sorted((await parse(source)).text));
    expect(extracted.text).toContain(
      '% parsed from the printed text, and may be wrong: entrytype, author, date, title, location, publisher\n@book{elm1950,',
    );
    expect(messages(extracted)).toEqual([expect.stringContaining('3 entries have fields that were parsed')]);
  });

  test('a hyphen at the end of a line is no part of a value', async () => {
    const { pdf } = await retagged(documentOf(OAK, lines('Ash, B. (2001). Newts and sala-', 'manders. Kiel: Ufer.')));
    expect((await extract(pdf)).text).toContain('title = {Newts and salamanders}');
  });

  test('a dash gets the names above it', async () => {
    const { pdf } = await retag(documentOf(OAK, ASH, '———. (2003). Frogs of Kent. Kiel: Ufer.'));
    expect(outline((await entriesOf(pdf))[2])).toMatch(/^@ash2003\[author‹Ash, B/);
  });

  test('fieldsOnly is wrong usage', async () => {
    await expect(retag(documentOf(OAK), [], { fieldsOnly: true })).rejects.toMatchObject({ kind: 'usage' });
  });

  test("the abbreviations are in the language of the text, not that of the program's menus", async () => {
    const children = [HEADING, ...[OAK, ASH].map((text) => ['P', ['Span/Lang(EN-GB)', text]])];
    const { tags } = await retagged(children, undefined, {}, { lang: 'de-DE' });
    expect(tagsOf(tags, 'Span').find(({ expansion }) => expansion)).toMatchObject({ expansion: 'and others' });
  });

  test('an entry gets a language if the file has none', async () => {
    const { tags } = await retagged([HEADING, ['P', OAK], ['P', ASH]], undefined, {}, { lang: '' });
    expect(tagsOf(tags, 'BibEntry')[0].lang).toBe('en-US');
  });
});

describe('with a source', () => {
  test('its entries are exact and in format 1, and the others are parsed', async () => {
    const { pdf, report, warnings } = await retagged(documentOf(OAK, ASH), BIB);
    expect((await entriesOf(pdf)).map(({ title, values }) => [title, values['bibtag-format']])).toEqual([
      ['oak1990', '2'],
      ['newt', '1'],
    ]);
    expect(report.references.map(({ origin }) => origin)).toEqual(['parsed', 'matched']);
    expect(warnings).toEqual([
      'page 1: "Oak, P. et al. (1990).": no entry is found for it, so its fields are read from the printed text',
    ]);
  });

  test('an address that it lacks is parsed, and stock phrases get no warning', async () => {
    const url =
      'https://example.org/2001/a-very-long-address/that-has-more-letters/than-all-the-rest-of-the-reference/ufer';
    const { pdf, report, warnings } = await retagged(
      documentOf(`Ash, B. Newts of Wales. [Online]. Available: ${url} Zugriff am`),
      BIB,
    );
    const { text, fields } = report.references[0];
    expect(fields.map(({ name, start, end, origin }) => [name, text.slice(start, end), origin])).toEqual([
      ['author', 'Ash, B.', 'matched'],
      ['title', 'Newts of Wales', 'matched'],
      ['url', url, 'parsed'],
    ]);
    expect((await extract(pdf)).text).toMatch(/^% parsed [^\n]*: url\n@book\{newt,/);
    expect(warnings.filter((warning) => !warning.includes('citation'))).toEqual([]);
  });

  test.each([
    ['[Online]. Available: https://example.org/toads.', 'web'],
    ['[Online]. Available: https://example.org/toads/2', undefined],
  ])('%s is the entry %s', async (text, key) => {
    const bib = `${BIB} @online{web, title = {Pond life}, url = {https://example.org/toads}}`;
    const { pdf } = await retag(foreignPdf([HEADING, ['L', ['LI', ASH], ['LI', text]]]), bib, { fieldsOnly: true });
    expect((await entriesOf(pdf))[1]?.title).toBe(key);
  });

  test('the year of a date of access is not taken for that of the work', async () => {
    const {
      lines: [, list],
    } = await retagged(documentOf('Ash, B. Newts of Wales. Kiel: Ufer (Zugriff am: 20. Juni 2001).'), BIB);
    expect(list).toContain('publisher‹Ufer› (Zugriff am: 20. Juni 2001)');
  });

  test("a parsed entry does not get the key of another of the source's", async () => {
    const { pdf } = await retagged(
      documentOf(OAK, ASH),
      `${BIB} @book{oak1990, author = {Oak, Pia}, title = {Herons}, year = 1990}`,
    );
    expect((await entriesOf(pdf))[0].title).toBe('oak1990-2');
  });
});

describe('a correction', () => {
  const source = documentOf(OAK, `${ASH} https://example.org/sala-mander`, ELM);
  const corrected = async (...changes) =>
    changes.reduce((text, [from, to]) => text.replace(from, to), (await parse(source)).text);
  const SERIES = ['journaltitle = {Pond', 'series = {Pond'];

  test('wins over the parser, on a retagged file as on the first', async () => {
    const bib = await corrected(SERIES, ['sala-mander', 'salamander']);
    const direct = await retagged(source, bib);
    const later = await retagged((await retag(source)).pdf, bib);
    expect(later.lines[1]).toContain('series‹Pond Letters›');
    expect(later.lines).toEqual(direct.lines);
    expect(await extract(later.pdf)).toEqual(await extract(direct.pdf));
    expect((await extract(later.pdf)).text).not.toContain('%');
    expect((await annotationsOf(later.pdf)).flatMap(({ url }) => url ?? [])).toEqual([
      'https://example.org/salamander',
    ]);
  });

  test('wins over an earlier correction, and renames the citations', async () => {
    const first = await retag(source, await corrected(SERIES));
    const {
      lines: [, list],
      pdf,
    } = await retagged(first.pdf, await corrected(['Toads of the north', 'Toads']));
    expect(list).toContain('title‹Toads› of the north. journaltitle‹Pond Letters›');
    expect((await annotationsOf(pdf)).find(({ to }) => to).contents).toBe('Oak et al. (1990): Oak, 1990, Toads');
  });

  test('of one entry leaves the others parsed', async () => {
    const { report } = await retagged((await retag(source)).pdf, BIB);
    expect(report.references.map(({ key, origin }) => `${key} ${origin}`)).toEqual([
      'oak1990 parsed',
      'newt matched',
      'elm1950 parsed',
    ]);
  });

  test('may have a key that the parser has given to another work', async () => {
    const { report } = await retagged((await retag(source)).pdf, BIB.replace('{newt,', '{oak1990,'));
    expect(report.references.map(({ key, origin }) => `${key} ${origin}`).slice(0, 2)).toEqual([
      'oak1990-2 parsed',
      'oak1990 matched',
    ]);
  });

  test('that leaves no title is known by its key', async () => {
    const bib = await corrected(['title = {Moss', 'note = {Moss'], ['author = {Elm, C.}', 'organization = {Elm, C.}']);
    expect((await retagged(source, bib)).lines[1]).toContain(
      '@elm1950[organization‹Elm, C.› (year‹1950›). note‹Moss on Stones›',
    );
  });

  test('is not needed to finish what fieldsOnly has begun', async () => {
    const {
      lines: [text, list],
    } = await retagged((await retag(source, BIB, { fieldsOnly: true })).pdf);
    expect([text.match(/Reference/g).length, list.match(/(?<=LI\[LBody\[P\[@)\w+/g)]).toEqual([
      2,
      ['oak1990', 'newt', 'elm1950'],
    ]);
  });
});

describe('what parse has written', () => {
  const originsOf = ({ report }) => report.references.map(({ key, origin }) => `${key} ${origin}`);

  test('matches by its key though most words are in its note, unless they are another work’s', async () => {
    const source = documentOf(OAK, ASH, 'Pond Standard (2003), Survey of 2002-2003.');
    const { key } = (await retag(source)).report.references[2];
    const originWith = async (note) =>
      (await retagged(source, `${BIB} @misc{${key}, date = 2003, note = {${note}}}`)).report.references[2].origin;
    expect(await originWith('Pond Standard. Survey of 2002-2003')).toBe('matched');
    expect(await originWith('Lake Herald. Census of Toads')).toBe('parsed');
  });

  test('gives a work that is printed in two lists its two entries', async () => {
    const list = (...texts) => [HEADING, ...texts.map((text) => ['P', text])];
    const source = foreignPdf([...list(ASH, ELM), ['H1', 'Toads'], ['P', 'Toads are no newts.'], ...list(ASH, OAK)]);
    const result = await retagged(source, BIB + BIB.replace('newt', 'newt-2'));
    expect(originsOf(result).filter((origin) => origin.startsWith('newt'))).toEqual(['newt matched', 'newt-2 matched']);
  });

  test('does not part a reference from an address in the next paragraph', async () => {
    const address = 'https://example.org/newts/of/wales doi:10.1000/newt [accessed 9 February 2024]';
    const bib = BIB.replace(
      /}$/,
      ', url = {https://example.org/newts/of/wales}, urldate = {2024-02-09}, doi = {10.1000/newt}}',
    );
    const paint = `BT/F 9 Tf 40 669 Td ${literal(address)}Tj ET`;
    const source = foreignPdf([HEADING, ['P', ELM], ['P', ASH], ['P', { paint }], ['P', OAK]]);
    expect((await retagged(source, bib)).report.references.map(({ text }) => text)).toEqual([
      ELM,
      `${ASH} ${address}`,
      OAK,
    ]);
  });

  test('gets no warning for a stock phrase that a line’s end has cut', async () => {
    const source = foreignPdf([HEADING, ['P', lines(`${ASH} [Online]. Avail-`, 'able at')]]);
    expect((await retagged(source, BIB)).warnings).toEqual([]);
  });
});
