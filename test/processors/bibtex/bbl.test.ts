// The expected files are BibTeX's.
import { loadBibtexStyle, toBbl } from '../../../src/index.js';

const style = loadBibtexStyle({
  name: 'fields.bst',
  content: `ENTRY { title year } {} {}
MACRO {jan} {"Jan."}
FUNCTION {show} { duplicate$ missing$ { pop$ "-" } 'skip$ if$ "|" swap$ * write$ }
FUNCTION {misc} { cite$ write$ title show year show crossref show newline$ }
READ
FUNCTION {start} { preamble$ empty$ 'skip$ { preamble$ write$ newline$ } if$ }
EXECUTE {start}
ITERATE {call.type$}
`,
});
const textOf = ({ content }) => Buffer.from(content).toString();

test.each([
  [
    'a parent of one is not listed',
    '@misc{a, crossref={P}}\n@misc{b, title={}, crossref={p}}\n@misc{p, title={T}, crossref={g}}\n@misc{g, year=1}',
    'a',
    'a|T|-|-\n',
  ],
  [
    'a parent of two is listed',
    '@misc{a, crossref={P}}\n@misc{b, title={}, crossref={p}}\n@misc{p, title={T}, crossref={g}}\n@misc{g, year=1}',
    'a,b',
    'a|T|-|p\nb||-|p\np|T|1|-\n',
  ],
  [
    'a parent cited first passes on what it inherits',
    '@misc{a, crossref={P}}\n@misc{b, title={}, crossref={p}}\n@misc{p, title={T}, crossref={g}}\n@misc{g, year=1}',
    'p,a',
    'p|T|1|-\na|T|1|p\n',
  ],
  ['a parent before its child is not found', '@misc{p, title={T}}\n@misc{a, crossref={p}}', 'a', 'a|-|-|-\n'],
  ['an empty crossref is dropped', '@misc{a, crossref={}}', '*', 'a|-|-|-\n'],
  [
    'keys after * keep the order of the file',
    '@misc{a,title={A}}\n@misc{b,title={B}}\n@misc{c,title={C}}',
    'c,*,B',
    'c|C|-|-\na|A|-|-\nB|B|-|-\n',
  ],
  [
    'strings and preambles are joined',
    '@string{s = " x  y "}\n@preamble{"p" # s}\n@preamble{"q"}\n@misc{a, title = s # 1 # s}',
    '*',
    'p x y q\na|x y 1 x y|-|-\n',
  ],
  [
    "a month is the style's until it is redefined",
    '@misc{a, title=jan}\n@string{jan="J"}\n@misc{b, title=jan # feb}',
    '*',
    'a|Jan.|-|-\nb|J|-|-\n',
  ],
  ['the first of two fields holds', '@misc{a, title={}, title={B}}', '*', 'a||-|-\n'],
  ['the first of two entries holds', '@misc{a, title={A}}\n@misc{a, title={B}}\n@misc{A, title={C}}', '*', 'a|A|-|-\n'],
  [
    'blocks in comments are read',
    '%@string{s="S"}\n@comment{@misc{a, title=s}}\n% @misc{b, title={B}}',
    '*',
    'a|S|-|-\nb|B|-|-\n',
  ],
])('%s', (_, bib, keys, expected) => {
  expect(textOf(toBbl(bib, { style, cite: keys.split(',') }))).toBe(expected);
});

test.each([
  ['%@misc{a, title={A}}', '*', /even in a comment/],
  ['@misc{p, title={T}} @misc{a, crossref={p}}', 'a', /comes later/],
  ['@misc{a, title={A}} @misc{A, title={B}}', '*', /leaves this one out/],
])('%s is reported', (bib, key, message) => {
  expect(toBbl(bib, { style, cite: [key] }).diagnostics).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(message) }),
  );
});

test('an entry with a % on each line stays out', () => {
  expect(textOf(toBbl('%@misc{a,\n% title={A}\n%}\n@misc{b, title={B}}', { style }))).toBe('b|B|-|-\n');
});
