import { describe, expect, test } from '@jest/globals';
import { compose, readMarkdown, readTags, toHtml, toPdf, toText } from '../src/index.js';
import { all, example, messages, tagsOf } from './support/index.js';
import { linesOf, linksOf } from './support/pdf.js';

const BIB =
  '@book{a, author={Ash, Ann}, title={Frogs}, year=2004} @book{b, author={Elm, Eve}, title={Toads}, year=1999}';

function paper(markdown, options = {}) {
  const { manuscript, diagnostics } = readMarkdown({ name: 'paper.md', content: markdown });
  const composed = compose({ ...manuscript, title: 'T' }, BIB, { resolve: () => example('badge.png'), ...options });
  return { document: composed.document, diagnostics: [...diagnostics, ...composed.diagnostics] };
}

const lines = (markdown, options = {}) =>
  toText(paper(markdown, options).document).replaceAll('\u00a0', ' ').split(/\n+/).slice(1, -1);
const nodes = (markdown, kind) => all(paper(markdown).document, (node) => node.kind === kind);

describe('front matter', () => {
  test('has authors with affiliations, as JOSS writes them, even after a blank line', () => {
    const source = `
---
authors:
  - { name: Ann Ash, affiliation: 1 }
  - { given-names: Eve, surname: Elm, affiliation: 2 }
affiliations:
  - { name: Pond Institute, index: 1 }
  - { name: Marsh College, index: 2 }
---
`;
    expect(lines(source)).toEqual(['Ann Ash¹, Eve Elm²', '¹ Pond Institute', '² Marsh College']);
    expect(readMarkdown(source).manuscript.authors).toEqual(['Ann Ash', 'Eve Elm']);
  });

  test.each(['last-modified', 'today', 'now', '\\today', '"`r Sys.Date()`"'])(
    'has the date %s only if one is given',
    (date) => {
      const source = `---\ntitle: T\ndate: ${date}\n---\n`;
      const undated = readMarkdown(source);
      expect(undated.manuscript.children).toEqual([]);
      expect(messages(undated)).toEqual([expect.stringContaining('give --date')]);
      expect(readMarkdown(source, { date: new Date('2024-05-06') }).manuscript.children).toMatchObject([
        { children: ['2024-05-06'] },
      ]);
    },
  );

  test("prints an author's footnote once, and keeps it out of the metadata", () => {
    const source = '---\nauthors:\n- name: Ann Ash ^[Keeps the pond]\n  email: a@example.org\n- name: Eve Elm\n---\n';
    const { manuscript, diagnostics } = readMarkdown(source);
    expect([manuscript.authors, diagnostics]).toEqual([['Ann Ash', 'Eve Elm'], []]);
    expect(nodes(source, 'note')).toHaveLength(1);
  });

  test('has entries of its own', () => {
    const source = `---
references:
  - { id: fir, type: book, title: Newts, author: [{ family: Fir }], issued: { date-parts: [[2010]] } }
---

[@fir; @a]`;
    expect(lines(source)[0]).toBe('(Fir 2010; Ash 2004)');
  });
});

test.each([
  [`"It's" 1--2 --- so... (c)`, '“It’s” 1–2 — so… (c)'],
  ['`"a" -- b`', '"a" -- b'],
  ['@a [see also @b]', 'Ash (2004; see also Elm 1999)'],
  ['@a [p. 3; @b]', 'Ash (2004, 3; Elm 1999)'],
  ['\\[a_b\\]', '[a_b]'],
])('%s is printed as %s', (markdown, text) => {
  expect(lines(markdown)[0]).toBe(text);
});

test('a callout is a quotation, and a chunk is shown', () => {
  expect(nodes('::: {.callout-tip}\nListen.\n:::', 'quotation')).toHaveLength(1);
  expect(lines('```{r, echo=FALSE}\nstop()\n```')).toEqual(['stop()']);
});

test('a table of spaces and dashes is reported', () => {
  expect(messages(paper('pond  calls\n----  -----\nMere  41'))).toEqual([expect.stringContaining('not a pipe table')]);
  expect(messages(paper('a\n\n- - -\n\nb'))).toEqual([]);
});

describe('a figure', () => {
  test('has its words as a numbered caption, and as its description', () => {
    const source = '![A *pond* [@a].](x.png)\n\n![A mere](x.png){fig-alt="Still water"}';
    expect(lines(source).slice(0, 4)).toEqual([
      '[A pond.]',
      'Figure 1: A pond (Ash 2004).',
      '[Still water]',
      'Figure 2: A mere',
    ]);
  });

  test("is named in the document's language", () => {
    expect(lines('![Ein Teich](x.png)', { lang: 'de' })[1]).toBe('Abbildung 1: Ein Teich');
  });
});

describe('cross-references', () => {
  const TARGETS = String.raw`

# Our method {#sec-m}

![One](x.png){#fig-a}

![Two\label{fig:b}](x.png)

| n |
|---|
| 1 |

: Counts {#tbl-n}

$$a = 1$$ {#eq-a}

\begin{equation}b = 2\label{eq:b}\end{equation}

## Results`;

  test.each([
    ['@fig-a', 'Figure 1'],
    ['[-@fig-a]', '1'],
    ['@tbl-n', 'Table 1'],
    ['@eq-a', 'Equation 1'],
    ['@sec-m', 'Our method'],
    ['\\autoref{fig:b}', 'Figure 2'],
    ['\\ref{fig:b}', '2'],
    ['\\@ref(fig:b)', '2'],
    ['\\eqref{eq:b}', '(2)'],
    ['\\@ref(eq:b)', '(2)'],
    ['[below](#results)', 'below'],
  ])('%s is a link that says %s', async (source, text) => {
    const { document, diagnostics } = paper(source + TARGETS);
    expect(diagnostics).toEqual([]);
    expect(lines(source + TARGETS)[0]).toBe(text);
    const { pdf } = await toPdf(document);
    expect(await linksOf(pdf)).toHaveLength(1);
    expect(tagsOf(await readTags(pdf), 'Link')).toHaveLength(1);
    const html = toHtml(document);
    expect(html).toContain(` id="${/href="#([^"]+)"/.exec(html)[1]}"`);
  });

  test('give the numbers of sections that have them', () => {
    const source = '---\nnumber-sections: true\n---\n\n@sec-c\n\n# A\n\n# B\n\n## C {#sec-c}\n\nText';
    expect(lines(source)[0]).toBe('Section 2.1');
  });

  test('that lead nowhere are reported', () => {
    expect(messages(paper('\\ref{lost}'))).toEqual([expect.stringContaining('nothing has the label "lost"')]);
  });
});

describe('display mathematics', () => {
  test.each([
    ['$$a = 1$$\n$$b = 2$$', ['a = 1', 'b = 2']],
    ['$$\na\n- b\n$$ {#eq-a}', ['a − b (1)']],
    ['\\[\na = 1\n\\]', ['a = 1']],
    ['$$\\begin{split}a &= 1\\\\ c &= b\\end{split}$$', ['a = 1; c = b']],
    ['\\begin{align}a &= 1 \\label{a}\\\\ b &= 2 \\label{b}\\end{align}', ['a = 1 (1)', 'b = 2 (2)']],
  ])('%j stands on lines of its own', (source, expected) => {
    expect(lines(source).map((line) => line.replace(/\s+/g, ' '))).toEqual(expected);
    expect(paper(source).diagnostics).toEqual([]);
  });

  test('is set in two dimensions', async () => {
    const gap = async (tex) => {
      const { pdf } = await toPdf(paper(`Above\n\n$$${tex}$$\n\nBelow`).document);
      const page = (await linesOf(pdf)).flat();
      const place = (word) => page.find(({ text }) => text === word).y;
      return Math.abs(place('Above') - place('Below'));
    };
    const row = await gap('\\begin{matrix}a & b & c\\end{matrix}');
    expect(await gap('\\begin{matrix}a \\\\ b \\\\ c\\end{matrix}')).toBeGreaterThan(row + 20);
  });

  test('keeps its tag, its description and its MathML', async () => {
    const { document } = paper('$$\\frac{a}{b}$$');
    const formulas = tagsOf(await readTags((await toPdf(document)).pdf), 'Formula');
    expect(formulas.map(({ alt }) => alt)).toEqual(['a over b']);
    expect(toHtml(document)).toContain('<mfrac');
  });

  test('that cannot be laid out is reported, and printed as text', () => {
    expect(messages(paper('$$\\pond{a}$$'))).toContainEqual(expect.stringContaining('in two dimensions'));
    expect(lines('$$\\pond{a}$$')).toEqual(['a']);
  });
});

describe('a set', () => {
  const cited = (style) => {
    const { manuscript } = readMarkdown('[@s] [@b] [@a; @b] @b');
    const { document } = compose(manuscript, `${BIB} @set{s, entryset={a,b}}`, { style });
    return toText(document).replaceAll('\u00a0', ' ').split('\n')[0];
  };

  test('gives its label to a citation of a member', () => {
    expect(cited('ieee')).toBe('[1] [1] [1] Elm [1]');
    expect(cited('alphabetic')).toBe('[Ash04] [Ash04] [Ash04] Elm [Ash04]');
  });

  test('is cited as its members in a CSL style', () => {
    const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title></info>
      <citation><layout prefix="(" suffix=")" delimiter="; "><text variable="title"/></layout></citation>
      <bibliography><layout><text variable="title"/></layout></bibliography></style>`;
    expect(cited({ csl })).toMatch(/^\(Frogs; Toads\) \(Toads\)/);
  });
});

test('a CSL style takes for a locator only what braces allow', () => {
  const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title></info>
    <citation><layout><text variable="title"/><text variable="locator" prefix=" (" suffix=")"/></layout></citation>
    <bibliography><layout><text variable="title"/></layout></bibliography></style>`;
  expect(lines('[@a{}, 40 on] [@b{3}, 40 on]', { style: { csl } })[0]).toBe('Frogs, 40 on Toads (3), 40 on');
});
