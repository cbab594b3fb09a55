import { describe, expect, test } from '@jest/globals';
import { compose, extract, readMarkdown, readTags, toPdf, toText } from '../src/index.js';
import { all, fixture, messages, SAMPLE, STYLES, tagsOf, textOf } from './support/index.js';
import { linesOf, linksOf, rawText } from './support/pdf.js';

function paper(markdown, options = {}) {
  const { manuscript, diagnostics } = readMarkdown({ name: 'paper.md', content: markdown });
  const composed = compose({ title: 'T', ...JSON.parse(JSON.stringify(manuscript)) }, SAMPLE, options);
  return { document: composed.document, diagnostics: [...diagnostics, ...composed.diagnostics] };
}

/** The text of a node, with each footnote in its place. */
function spell(node) {
  if (node.kind === 'note') return `‹${node.blocks.map(spell).join('')}›`;
  return (
    node.text?.replaceAll('\u00a0', ' ') ??
    (node.target?.id?.startsWith('note') ? '' : node.children.map(spell).join(''))
  );
}

const paragraphs = (markdown, options = {}) =>
  paper(markdown, options)
    .document.children.filter(({ kind, role }) => kind === 'paragraph' && !role)
    .map(spell);
const pdfOf = async (markdown, options = {}) => (await toPdf(paper(markdown, options).document, options)).pdf;

describe('citations', () => {
  const cases = fixture('citations.tsv')
    .trim()
    .split('\n')
    .map((line) => line.split('\t')[1]);

  test.each(STYLES.filter((style) => !/mla|nature|phys/.test(style)))('are those of biblatex in %s', (style) => {
    const printed = paragraphs(cases.map((source) => `|${source}`).join(''), { style })[0]
      .split('|')
      .slice(1);
    expect(printed).toEqual(fixture(`expected/${style}.citations.txt`).trim().split('\n'));
  });

  test('in MLA are the names and the page, and the title where the same people have several works', () => {
    const source = '[@dam1987, 12] [@ash2004a; @ash2004b] @oriole2009 [3] and @teal2021 [@pump2012]';
    expect(paragraphs(source, { style: 'mla' })).toEqual([
      '(van Dam and Hale 12) (Ash, “Are Newts Shy?”; Ash, “The Word ‘Pond’ in Old Charters”) Oriole (3) and Teal (The Model 7 Pump)',
    ]);
  });

  test.each(['nature', 'phys'])('in %s are raised, unless words go with them', (style) => {
    const { document } = paper('Ponds [@dam1987; @moss; @teal2021] and weeds [@moss, 4].', { style });
    const first = document.children.find(({ kind, role }) => kind === 'paragraph' && !role);
    expect(spell(first)).toBe('Ponds1–3 and weeds [2, p. 4].');
    expect(all(first, ({ font }) => font?.scripts).map(({ text }) => text)).toEqual(['1', '–', '3']);
  });

  test('repeat the names in a new paragraph', () => {
    expect(paragraphs('[@moss]\n\n[@moss, 3]')).toEqual(['(Moss, n.d.)', '(Moss, n.d., 3)']);
  });

  test('tell people with one name apart', () => {
    const source = '@book{a, author={Ash, Bo}, title={A}, year=2000} @book{b, author={Ash, Cy}, title={B}, year=2001}';
    const { document } = compose(
      { title: 'T', children: [{ kind: 'paragraph', children: { kind: 'citation', works: ['a', 'b'] } }] },
      source,
      { style: 'apa' },
    );
    expect(spell(document.children[1])).toBe('(B. Ash, 2000; C. Ash, 2001)');
  });

  test("put a note's mark after the punctuation", () => {
    expect(paragraphs('So it is [@moss].', { style: 'chicago-notes' })).toEqual([
      'So it is.‹Ivo Moss, “Notes Towards a History of Peat” (Typescript).›',
    ]);
  });

  test.each([
    ['-@lark1931', '(1931)'],
    ['[@lark1931{ii, A}, passim]', '(Lark, 1931, p. ii, A, passim)'],
    ['[@lark1931{}, 40 summers on]', '(Lark, 1931, 40 summers on)'],
    ['[@lark1931, {} 40]', '(Lark, 1931, 40)'],
    ['[@lark1931, civil wars]', '(Lark, 1931, civil wars)'],
    ['[@lark1931, I think]', '(Lark, 1931, I think)'],
    ['[@lark1931, xiv]', '(Lark, 1931, p. xiv)'],
    ['[@lark1931{}]', '(Lark, 1931)'],
    ['[@lark1931 {3}, 40 summers on]', '(Lark, 1931, p. 3, 40 summers on)'],
    ['[@lark1931, {chap. 3; 5}]', '(Lark, 1931, chap. 3; 5)'],
    ['@lark1931 [{pp. 3, 5} and *more*]', 'Lark (1931, pp. 3, 5 and more)'],
    ['@lark1931 [{}, 40 summers on]', 'Lark (1931, 40 summers on)'],
    ['@lark1931 [584 \\[78\\]]', 'Lark (1931, p. 584 [78])'],
    ['@lark1931---a poet', 'Lark (1931)—a poet'],
    ['[@lark1931, pp. 33, 35 and elsewhere]', '(Lark, 1931, pp. 33, 35 and elsewhere)'],
  ])('read %s', (markdown, text) => {
    expect(paragraphs(markdown, { style: 'apa' })).toEqual([text]);
  });

  test('are sorted as the list is, whatever has a shorthand', () => {
    const source = '@book{a, author={Ash, Bo}, year=2000} @book{e, author={Elm, Cy}, year=2001, shorthand={E}}';
    expect(toText(compose(readMarkdown('[@e; @a]').manuscript, source, { style: 'apa' }).document)).toMatch(
      /^\(Ash, 2000; Elm, 2001\)/,
    );
  });

  test('have no period of their own inside a footnote', () => {
    expect(paragraphs('a[@moss] b^[So [@lark1931] and [@moss] say.]', { style: 'chicago-notes' })[0]).toMatch(
      /\(Moss, “Notes Towards a History of Peat”\) say\.›$/,
    );
  });

  test("make an image's words its caption", () => {
    expect(toText(paper('![From @moss.](none.png)').document)).toContain('From Moss (n.d.).');
  });

  test('show and report an unknown key', () => {
    expect(paragraphs('A\nB [@nobody, 3].')).toEqual(['A B (nobody?, 3).']);
    expect(paper('A\nB [@nobody].').diagnostics).toMatchObject([
      { severity: 'warning', file: 'paper.md', line: 2, key: 'nobody' },
    ]);
  });

  test('are not found in addresses, code or escapes', () => {
    expect(paragraphs('bo@example.org, `@moss`, \\@moss')).toEqual(['bo@example.org, @moss, @moss']);
  });

  test.each([
    ['[@moss]', 1],
    ['---\nnocite: "@lark1931, @teal2021"\n---\n[@moss]', 3],
    ['---\nnocite: "@*"\n---\n', 26],
    ['Nothing', 0],
  ])('%j lists %i', (markdown, count) => {
    expect(all(paper(markdown).document, (node) => node.kind === 'entry')).toHaveLength(count);
  });

  test.each(['list', 'table'])('link to their entries in a %s', async (layout) => {
    const pdf = await pdfOf('---\nnocite: "@*"\n---\n[@ash2023] and @pike1902.', { layout, style: 'numeric' });
    expect(
      (await linksOf(pdf)).slice(0, 2).map(({ text, target }) => target.startsWith(`[${parseInt(text)}]`)),
    ).toEqual([true, true]);
    expect((await extract(pdf)).text).toContain('@book{pike1902,');
  });

  test('lead by structure too in PDF/UA-2', async () => {
    expect(rawText(await pdfOf('[@moss]', { standard: 'ua-2' }))).toMatch(
      /\/S\/Link[^\n]*\/Ref\[(\d+) 0 R\][^]*\/SD\[\1 0 R/,
    );
  });

  test('give entries their pages with backref', async () => {
    const pdf = await pdfOf(`[@moss] [@lark1931]\n\n${'Filler.\n\n'.repeat(40)}[@moss]`, {
      style: 'numeric',
      options: { backref: true },
    });
    expect(tagsOf(await readTags(pdf), 'LI').map((item) => /\(cit.*/.exec(textOf(item))[0])).toEqual([
      '(cit. on p. 1).',
      '(cit. on pp. 1, 2).',
    ]);
    expect((await linksOf(pdf)).at(-1)).toMatchObject({ text: '2', target: '[2]' });
  });
});

describe('Markdown', () => {
  test('has front matter', () => {
    const { manuscript, bibliographies } = readMarkdown(
      '---\ntitle: "A *Pond*"\nauthor:\n- Bo Ash\n- name: Cy Elm\nlang: de\nbibliography: [a.bib, b.bib]\n---\n',
    );
    expect(manuscript).toMatchObject({ title: 'A Pond', authors: ['Bo Ash', 'Cy Elm'], lang: 'de' });
    expect(bibliographies).toEqual(['a.bib', 'b.bib']);
    expect(() => readMarkdown('---\ntitle: [\n---\n')).toThrow(/not valid YAML/);
  });

  test('gives each block its tag, and skips no heading level', async () => {
    const root = await readTags(
      await pdfOf('## A\n\n#### B\n\n- x\n  1. y\n\n> q\n\n```\na\n  b\n```\n\ntext[^n]\n\n[^n]: note'),
    );
    const [{ children }] = tagsOf(root, 'Document');
    expect(children.map(({ type }) => type)).toEqual(['Title', 'H1', 'H2', 'L', 'BlockQuote', 'P', 'P']);
    expect([tagsOf(root, 'LI').length, tagsOf(root, 'Code').map(textOf), tagsOf(root, 'Note').map(textOf)]).toEqual([
      2,
      ['a   b'],
      ['1. note'],
    ]);
  });

  test.each([
    ['---\ndate: May\nabstract: In *short*.\n---\nx', 'May\n\n    In short.\n\nx'],
    ['## Intro {#sec:intro}', 'Intro'],
    ['H~2~O and x^2^', 'H₂O and x²'],
    ['$\\frac{1}{2}x$', '(1/2)x'],
    ['|a|\n|-|\n|b|\nTable: Cap {#tbl:x}', 'Table 1: Cap\n\na\nb'],
  ])('prints %j', (markdown, text) => {
    expect([toText(paper(markdown).document), paper(markdown).diagnostics]).toEqual([`T\n\n${text}\n`, []]);
  });

  test('may be empty', async () => {
    const { pdf } = await toPdf(compose({ children: [] }).document);
    expect((await readTags(pdf)).children).toEqual([{ type: 'Document', children: [] }]);
  });

  test('keeps the lines of code', async () => {
    const [[, first, second]] = await linesOf(await pdfOf('```\none\n    two\n```'));
    expect([first.text, second.text, second.y < first.y]).toEqual(['one', 'two', true]);
  });

  test('takes a last heading, or a marked place, for the list', () => {
    expect(toText(paper('[@moss]\n\n# Sources').document)).toMatch(/\nSources\n\nMoss/);
    expect(toText(paper('[@moss]\n\n::: {#refs}\n:::\n\n# Appendix\n\nEnd').document)).toMatch(
      /References\n\nMoss.*\n\nAppendix/,
    );
  });

  test.each([
    ['a <b>x</b>', 'a <b>x</b>', /HTML is not supported/],
    ['<div>x</div>', '<div>x</div>', /HTML is not supported/],
    ['a\n: b', 'a : b', /definition list/],
    ['\\newpage', '\\newpage', /TeX outside a formula/],
    ['~~x~~', '~~x~~', /struck-out/],
    ['[x](javascript:y)', 'x', /is not linked/],
    ['x[^1]', 'x[^1]', /footnote is not defined/],
    ['x\n\n[^1]: y', 'x', /never called/],
    ['---\nfont: y\n---\nx', 'x', /"font" in the front matter/],
    ['|a|\n|-|\n|b|c|', 'a\t\nb\tc', /more cells than the header/],
  ])('reports %j', (markdown, text, message) => {
    const result = paper(markdown);
    expect(toText(result.document)).toBe(`T\n\n${text}\n`);
    expect(messages(result)).toEqual([expect.stringMatching(message)]);
  });

  test('survives a note that calls itself', () => {
    expect(messages(paper('x[^1]\n\n[^1]: y[^1]'))).toEqual([expect.stringContaining('called again')]);
  });
});

describe('footnotes', () => {
  test('stand at the foot of the page that calls them', async () => {
    const pages = await linesOf(
      await pdfOf(Array.from({ length: 40 }, (_, index) => `Call${index}^[Note${index}]`).join('\n\n'), {
        pageNumbers: false,
      }),
    );
    expect(pages.length).toBeGreaterThan(1);
    for (const lines of pages) {
      const text = lines.map((line) => line.text).join(' ');
      expect(text.match(/Note\d+/g)).toHaveLength(text.match(/Call\d+/g).length);
    }
  });

  test('go on over pages if they must, even from a list', async () => {
    const words = 'word '.repeat(2500).trim();
    const pdf = await pdfOf(`- item^[${words}]\n- next`, { standard: 'ua-2' });
    expect(tagsOf(await readTags(pdf), 'FENote').map(textOf)).toEqual([`1. ${words}`]);
    expect(
      Math.min(
        ...(await linesOf(pdf))
          .flat()
          .filter(({ text }) => text.includes('word'))
          .map(({ y }) => y),
      ),
    ).toBeGreaterThan(72);
  });
});
