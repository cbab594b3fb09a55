import { describe, expect, test } from '@jest/globals';
import { parse } from '@retorquere/bibtex-parser';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { BibtagError, read, readCitedKeys, readTags, toDocument, toPdf } from '../src/index.js';
import { plainText } from '../src/model/text/rich-text.js';
import { anyEntry, toBib } from './support/entries.js';
import { all, fixture, list, messages, SAMPLE, SEED, tagsOf } from './support/index.js';

const entries = (source, options = {}) => read(source, options).databases.flatMap((database) => database.entries);
const keys = (source, options = {}) =>
  all(toDocument(source, options).document, (node) => node.kind === 'label').map(({ entry }) => entry.key);
const title = (tex, options = {}) => list(`@book{a, title={${tex}}}`, { style: 'authortitle', ...options })[0];
const article = (fields) =>
  list(`@article{a, author={Ash, Bo}, title={T}, journal={J}, ${fields}}`, { style: 'numeric' })[0].replace(
    '[1] Bo Ash. “T.” In: ',
    '',
  );

describe('.bib syntax', () => {
  test('has strings, concatenation, comments and both delimiters', () => {
    const source =
      'A banner\n@String(p = "Po")\n@comment{ @book{no, title={No}} }\n% @book{no2, title={No}}\n@BOOK(a, Title = p # {nd } # 42)';
    expect(list(source, { style: 'authortitle' })).toEqual(['Pond 42.']);
  });

  test('agrees with an independent parser on well-formed files', () => {
    const TEXTS = 'title subtitle booktitle maintitle journaltitle series edition note addendum number isbn'.split(' ');
    const LISTS = ['publisher', 'institution', 'location'];
    const NAMES = ['author', 'editor', 'translator'];
    // The other parser gives markup as HTML, and each has its own way with quotation marks and spaces in formulas.
    const simple = (text = '') =>
      text
        .normalize('NFKC')
        .replace(/<[^>]+>|["“”]/g, '')
        .replace(/ ?\+ ?/g, '+')
        .replaceAll('’', "'");
    const ourText = (text) => simple(plainText(text));
    const theirName = ({ prefix, lastName, name, firstName, suffix }) =>
      [prefix, lastName ?? name, firstName, suffix].map(simple);
    const ourNames = ({ names, more }) => [
      ...names.map(({ prefix, family, given, suffix }) => [prefix, family, given, suffix].map(ourText)),
      ...(more ? [theirName({ name: 'others' })] : []),
    ];
    fc.assert(
      fc.property(fc.array(anyEntry, { minLength: 1, maxLength: 4 }), (generated) => {
        const source = toBib(generated);
        const theirs = parse(source, { sentenceCase: false }).entries.map(({ key, type, fields }) => [
          key,
          type,
          TEXTS.map((name) => simple(fields[name])),
          LISTS.map((name) => fields[name]?.map(simple)),
          NAMES.map((name) => fields[name]?.map(theirName)),
        ]);
        const ours = entries(source).map(({ key, type, fields }) => [
          key,
          type,
          TEXTS.map((name) => ourText(fields.get(name)?.text)),
          LISTS.map((name) => fields.get(name)?.items.map(ourText)),
          NAMES.map((name) => fields.get(name) && ourNames(fields.get(name))),
        ]);
        expect(ours).toEqual(theirs);
      }),
      { seed: SEED, numRuns: 40 },
    );
  });
});

describe('values', () => {
  test.each([
    ['year=2000, month={ jul }', 'J (July 2000).'],
    ['year=2000, month={Mar--Apr}', 'J (Mar.–Apr. 2000).'],
    ['year={c1975}', 'J (c1975).'],
    ['year={in press}', 'J (in press).'],
    ['date={2004-22}', 'J (Sum. 2004).'],
    ['date={1950/}', 'J (1950–).'],
    ['year=2000, volume={7-8}, pages={e1204}', 'J 7-8 (2000), e1204.'],
  ])('%s', (fields, text) => {
    expect(article(fields)).toBe(text);
  });

  test.each(['10.1000/ab\\_3', 'https://doi.org/10.1000/ab_3'])('doi={%s} links once', (doi) => {
    const [link] = all(toDocument(`@book{a, title={T}, doi={${doi}}}`).document, (node) => node.kind === 'link');
    expect([link.target.url, link.children[0].text]).toEqual([
      'https://doi.org/10.1000/ab_3',
      'https://doi.org/10.1000/ab_3',
    ]);
  });

  test.each(['javascript:alert(1)', 'file:///etc/hosts', 'data:text/html,x'])('%s is no link', (url) => {
    expect(
      all(toDocument(`@online{a, title={\\href{${url}}{T}}, url={${url}}}`).document, (node) => node.kind === 'link'),
    ).toEqual([]);
  });

  test('names have their parts', () => {
    const [entry] = entries(
      '@book{a, author={{\\v S}ime Kova{\\v c} and {van Dam}, Ria and Hale, Jr., Tom and {Fish and Game Board} and given=Ana, prefix=de, family=Mare and others}}',
    );
    const group = (text) => [{ kind: 'protected', children: [text] }];
    expect(entry.fields.get('author')).toMatchObject({
      more: true,
      names: [
        { given: ['Šime'], family: ['Kovač'] },
        { family: group('van Dam') },
        { family: ['Hale'], suffix: ['Jr.'], given: ['Tom'] },
        { family: group('Fish and Game Board') },
        { prefix: ['de'] },
      ],
    });
  });

  test('a year in words sorts by its number', () => {
    expect(
      keys('@book{a, author={A}, year=1980} @book{b, author={A}, year={c1975}} @book{c, author={A}, year=1970}'),
    ).toEqual(['c', 'b', 'a']);
  });
});

describe('TeX', () => {
  test.each([
    ["\\'{E}t\\'e --- ``sun'' 1--2", 'Été — “sun” 1–2.'],
    ['\\enquote{a \\enquote{b}} c', '“a ‘b’” c.'],
    ['50% of R&D_1 #2 for $5', '50% of R&D_1 #2 for $5.'],
    ['<i>In</i> H<sub>2</sub>O &amp; air', 'In H₂O & air.'],
    ['\\noopsort{zz}\\LaTeX{} and \\apjl', 'LaTeX and Astrophysical Journal Letters.'],
    ['$\\alpha$ and H$_2$O', 'α and H₂O.'],
    ['{\\cal A} sets', 'A sets.'],
  ])('%s', (tex, text) => {
    expect(title(tex)).toBe(text);
  });

  test('macros take arguments', () => {
    expect(title('\\swap{a}{b} \\one', { macros: '\\newcommand{\\swap}[2]{#2#1}\\def\\one{1}' })).toBe('ba 1.');
  });

  test('an unknown command stays, with one warning', () => {
    const source = '@book{a, title={\\odd{x}}} @book{b, title={\\odd{y} \\bare}}';
    expect(list(source, { style: 'authortitle' })).toEqual(['x.', 'y bare.']);
    expect(messages(toDocument(source, { style: 'authortitle' }))).toEqual([
      expect.stringMatching(/^\\odd is not defined.*\(2 times\)$/),
      expect.stringMatching(/^\\bare/),
    ]);
  });

  test('a formula has speech and MathML', () => {
    const [formula] = all(toDocument('@book{a, title={$\\sqrt{x^2+1}$}}').document, (node) => node.kind === 'formula');
    expect(formula).toMatchObject({
      speech: expect.stringMatching(/square root of x squared plus 1/),
      mathml: expect.stringContaining('<msqrt>'),
    });
  });
});

describe('nothing is lost', () => {
  test.each([
    ['no key', '@book{, author={Ash, Bo}, title={A}, year=2000}', 1, /no key/],
    ['a repeated key', '@book{a, title={A}} @book{a, title={B}}', 2, /key/],
    ['a duplicate', '@book{a, title={A}} @book{a, title={A}}', 1, /once/],
    ['an undefined string', '@book{a, title=pond}', 1, /pond/],
    ['an unknown type', '@scroll{a, title={A}}', 1, /printed as @misc/],
    ['a forgotten comma', '@book{a, title={A} year=2000}\n@book{b, title={B}}', 2, /comma/],
    ['a circle of crossrefs', '@book{a, title={A}, crossref={b}} @book{b, title={B}, crossref={a}}', 2, /circular/],
  ])('with %s', (_, source, count, message) => {
    expect(list(source)).toHaveLength(count);
    expect(toDocument(source).diagnostics).toEqual([
      expect.objectContaining({ severity: 'warning', message: expect.stringMatching(message) }),
    ]);
  });

  test('a forgotten brace is placed, and costs no other entry', () => {
    const source = { name: 'x.bib', content: '@book{a, title={A}}\n@book{b,\n title={B {open},\n@book{c, title={C}}' };
    expect(keys(source)).toEqual(expect.arrayContaining(['a', 'c']));
    expect(toDocument(source).diagnostics[0]).toMatchObject({ severity: 'error', file: 'x.bib', line: 3, key: 'b' });
  });

  test('keys and fields may have any name', () => {
    expect(keys('@book{__proto__, title={A}, constructor={x}, __proto__={y}} @book{constructor, title={B}}')).toEqual([
      '__proto__',
      'constructor',
    ]);
  });
});

describe('encodings', () => {
  const source = (words) => `@book{a,\r\n title={${words}}}\r\n`;
  const chinese = '池塘里的青蛙和蜻蜓的生活习性研究以及中国南方地区的水生植物';

  test.each([
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${source('Été')}`), 'Été.'],
    ['UTF-16', Buffer.from(`\ufeff${source('Été')}`, 'utf16le'), 'Été.'],
    ['Windows-1252', iconv.encode(source('Été – “œ” x'), 'win1252'), 'Été – “œ” x.'],
    ['GBK', iconv.encode(source(chinese), 'gbk'), `${chinese}.`],
    ['a JabRef comment', iconv.encode(`% Encoding: KOI8-R\n${source('Пруд')}`, 'koi8-r'), 'Пруд.'],
  ])('%s', (_, bytes, text) => {
    expect(list(bytes, { style: 'authortitle' })).toEqual([text]);
  });

  test('a given one is obeyed, and a guess is told', () => {
    const bytes = iconv.encode(source('Łąka'), 'latin2');
    expect(list(bytes, { style: 'authortitle', encoding: 'latin2' })).toEqual(['Łąka.']);
    expect(messages(read(bytes))).toEqual([expect.stringContaining('UTF-8')]);
  });
});

describe('limits', () => {
  const doubling = Array.from({ length: 60 }, (_, step) => `@string{s${step + 1} = s${step} # s${step}}`).join('\n');

  test.each([
    ['a doubling string', `@string{s0 = "xx"}\n${doubling}\n@book{bad, title=s60}`],
    ['a recursive macro', '@preamble{"\\def\\a{\\a\\a}"} @book{bad, title={\\a}}'],
    ['deep nesting', `@book{bad, title={${'{'.repeat(5000)}x${'}'.repeat(5000)}}}`],
  ])('%s costs one entry', (_, bad) => {
    const source = `${bad}\n@book{good, title={G}}`;
    expect(keys(source)).toEqual(['good']);
    expect(toDocument(source).diagnostics.map(({ severity }) => severity)).toContain('error');
  });

  test.each([
    ['', /empty/],
    [Buffer.from([0, 1, 2, 0, 255, 0, 0, 7, 0, 0, 0, 3]), /binary|not a text/],
    ['Dear reader', /no entries found/],
  ])('%j is refused', (source, message) => {
    expect(() => read(source)).toThrow(message);
  });
});

describe("biber's work", () => {
  test('xdata, ids and crossref fill an entry', () => {
    const source =
      '@xdata{x, publisher={Heron}} @book{p, ids={old}, author={Ash, Bo}, title={Whole}, xdata={x}, year=2000} @inbook{c, title={Part}, crossref={old}}';
    expect(list(source, { cite: ['c'], style: 'numeric' })).toEqual(['[1] Bo Ash. “Part.” In: Whole. Heron, 2000.']);
  });

  test('presort, sortname, useprefix and skipbib steer the order', () => {
    const source = `@book{a, author={Ash, Bo}, presort={zz}} @book{b, author={Zed, Al}, sortname={Abe}} @book{c, author={van Ash, Ria}, options={useprefix}}
      @book{d, author={Élm, Eli}} @book{e, author={Fir, Fay}, options={skipbib}}`;
    expect(keys(source, { style: 'authortitle' })).toEqual(['b', 'd', 'c', 'a']);
  });

  test('several inputs make one list', () => {
    expect(keys(['@string{t="Z"} @book{a, title=t}', '@book{b, title={A}}'])).toEqual(['b', 'a']);
  });

  test.each([
    [{ keywords: ['Ecology'] }, ['kovac2011', 'waters2011']],
    [{ types: ['thesis', 'patent'] }, ['gull2001', 'oriole2009']],
    [
      { cite: readCitedKeys({ name: 'a.aux', content: '\\citation{moss,lark1931}\n\\abx@aux@cite{0}{teal2021}' }) },
      ['lark1931', 'moss', 'teal2021'],
    ],
    [{ cite: readCitedKeys({ name: 'a.bcf', content: '<bcf:citekey order="1">moss</bcf:citekey>' }) }, ['moss']],
  ])('%j selects', (options, expected) => {
    expect(keys(SAMPLE, options)).toEqual(expected);
  });

  test('JabRef groups select', () => {
    expect(keys('@book{a, title={A}, groups={Frogs, Newts}} @book{b, title={B}}', { groups: ['Newts'] })).toEqual([
      'a',
    ]);
  });
});

describe('other formats', () => {
  const expected = ['Ash, Bo. 2004. “Newts.” Pond Letters 2:7–9.'];

  test('RIS', () => {
    expect(
      list(
        'TY  - JOUR\nID  - a\nAU  - Ash, Bo\nTI  - Newts\nT2  - Pond Letters\nVL  - 2\nSP  - 7\nEP  - 9\nPY  - 2004\nER  - \n',
      ),
    ).toEqual(expected);
  });

  test('RIS whose separators have been retyped', () => {
    expect(list('TY  - BOOK\nID  - a\nAU\u00a0 - Ash, Bo\nTI  – Newts\nPY  - 2004\nER  - \n')).toEqual([
      'Ash, Bo. 2004. Newts.',
    ]);
  });

  test('CSL-JSON with words for a year', () => {
    expect(list('[{"id":"a","type":"book","title":"Newts","issued":{"date-parts":[["in press"]]}}]')).toEqual([
      'Newts. in press.',
    ]);
  });

  test('CSL-JSON', () => {
    const item = {
      id: 'a',
      type: 'article-journal',
      author: [{ family: 'Ash', given: 'Bo' }],
      title: 'Newts',
      'container-title': 'Pond Letters',
      volume: 2,
      page: '7-9',
      issued: { 'date-parts': [[2004]] },
    };
    expect(list(JSON.stringify([item]))).toEqual(expected);
  });

  test('an old .bbl with two sections', () => {
    const section = (number, name) =>
      `\\refsection{${number}}\n\\entry{k${number}}{book}{}\n\\name{author}{1}{}{%\n{{}{${name}}{A.}{Bo}{B.}{}{}{}{}}%\n}\n\\field{title}{Newts}\n\\field{year}{2004}\n\\endentry\n\\endrefsection\n`;
    const source = section(0, 'Ash') + section(1, 'Alder');
    expect(all(toDocument(source).document, (node) => node.kind === 'bibliography')).toHaveLength(2);
    expect(list(source, { section: 2, style: 'chicago-authordate' })).toEqual(['Alder, Bo. 2004. Newts.']);
  });

  test("BibTeX's .bbl keeps its text and marked fields", () => {
    const source =
      '\\begin{thebibliography}{1}\n\\bibitem[Ash04]{a} B.~Ash.\n\\newblock \\bibinfo{title}{\\emph{Newts}}, 2004.\n\\end{thebibliography}';
    expect(list(source)).toEqual(['[Ash04] B. Ash. Newts, 2004.']);
    expect(all(toDocument(source).document, (node) => node.kind === 'field').map(({ name }) => name)).toEqual([
      'labelalpha',
      'title',
    ]);
  });
});

describe.each(['sample.bib', 'sample.bbl'])('a mutated %s', (name) => {
  const whole = fixture(name);
  const original = whole.slice(0, name.endsWith('bbl') ? 9000 : 4000);
  const mutation = fc.tuple(
    fc.nat(original.length),
    fc.nat(30),
    fc.constantFrom(
      '',
      '{',
      '}',
      '\\',
      '$',
      '"',
      '@',
      ',',
      '%',
      '\n',
      '#',
      '\\begin{tabular}',
      '\u202e',
      '\ud800',
      '\\def\\x{\\x}\\x',
    ),
  );

  test('is refused clearly, or gives a PDF with every entry tagged', async () => {
    const numRuns = 40;
    const intact = entries(original).length;
    let mostlyIntact = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 12 }), async (mutations) => {
        const source = mutations.reduce(
          (text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length),
          original,
        );
        let document;
        try {
          ({ document } = toDocument(source));
        } catch (error) {
          return void expect(error).toBeInstanceOf(BibtagError);
        }
        const tags = await readTags((await toPdf(document, { systemFonts: false })).pdf);
        expect(tagsOf(tags, 'BibEntry').map(({ title }) => title)).toEqual(
          all(document, (node) => node.kind === 'entry').map(({ key }) => key.toWellFormed()),
        );
        if (tagsOf(tags, 'BibEntry').length > intact / 2) mostlyIntact++;
      }),
      { seed: SEED, numRuns },
    );
    // A few slips must not cost the whole file. Refusing everything, or printing nothing, would pass the checks above.
    expect(intact).toBeGreaterThan(3);
    expect(mostlyIntact).toBeGreaterThan(numRuns * 0.75);
  });
});
