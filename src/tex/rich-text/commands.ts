import { languageTag } from '../../model/text/languages.js';
import { linkTarget } from '../../model/text/links.js';
import { plainText, type Citation, type FontChange, type Hint, type RichText } from '../../model/text/rich-text.js';
import { commandTable, type Typesetter } from './typesetter.js';
import { begin, tagPdfSetup } from './environments.js';
import { includeGraphics, tikz, TRANSFORM_BOXES } from './graphics.js';
import { cleanText } from './ligatures.js';
import { ACCENTS } from './symbols.js';

const print =
  (text: string): Typesetter =>
  () =>
    text;
export const ignore =
  (count: number): Typesetter =>
  ({ cursor }) => {
    for (let index = 0; index < count; index++) cursor.argument();
    return [];
  };

const font =
  (change: FontChange): Typesetter =>
  (context) => [{ kind: 'font', change, children: context.argument(change === 'monospace' || undefined) }];

const declaration =
  (change: FontChange): Typesetter =>
  (context) => [
    { kind: 'font', change, children: context.run(context.cursor.rest(), change === 'monospace' || undefined) },
  ];

const enclose =
  (open: string, close: string): Typesetter =>
  (context) => [open, ...context.argument(), close, { kind: 'hint', hint: 'midSentence' }];
const hint =
  (name: Hint): Typesetter =>
  () => [{ kind: 'hint', hint: name }];
const logo =
  (text: string): Typesetter =>
  () => [{ kind: 'protected', children: [text] }];

const mark =
  (character: string, ...after: RichText): Typesetter =>
  (context) => {
    context.unskip();
    return [{ kind: 'punctuation', mark: character }, ...after];
  };

const space =
  (character: string): Typesetter =>
  (context) => {
    context.unskip();
    return character;
  };

const term =
  (form?: 'long' | 'short'): Typesetter =>
  ({ cursor }) => {
    cursor.optional();
    return [{ kind: 'term', key: cursor.argument().trim(), ...(form && { form }) }];
  };

const SPACING_ACCENTS: Record<string, string> = {
  '\u0302': '^',
  '\u0303': '~',
  '\u0300': '`',
  '\u0301': '´',
  '\u0308': '¨',
};

const accent =
  (combining: string): Typesetter =>
  (context) => {
    const [base, ...rest] = plainText(context.run(context.cursor.argument())).trim();
    if (base === undefined) return SPACING_ACCENTS[combining] ?? `\u00a0${combining}`;
    const letter = base === 'ı' ? 'i' : base === 'ȷ' ? 'j' : base;
    const [, marks = '', following = ''] = /^(\p{M}*)([^]*)/u.exec(rest.join('')) ?? [];
    return (letter + marks + combining + following).normalize('NFC');
  };

/** Removes the escapes that authors add to an address to get it past TeX. */
export function unescapeUrl(source: string): string {
  if (!/[\\&{\u00ad]/.test(source)) return cleanText(source).trim();
  return cleanText(source)
    .replace(/\{?\\(?:textasciitilde|~)(?:\{\})?\}?|\$\\sim\$/g, '~')
    .replace(/\{\\textunderscore\}|\\textunderscore(?:\{\}| )?/g, '_')
    .replace(/\{\\([_%&#$])\}|\\+([_%&#$])/g, '$1$2')
    .replace(/\{([~_%&#])\}|(~)\{\}|\u00ad/g, '$1$2')
    .replaceAll('&amp;', '&')
    .trim();
}

/** An address, printed as it is. It is a link only if its scheme is a safe one. */
export function printedUrl(text: string, url = linkTarget(text)): RichText {
  return [{ kind: 'link', url: url ?? '', verbatim: true, children: [text] }];
}

const href: Typesetter = (context) => {
  context.cursor.optional();
  const url = linkTarget(unescapeUrl(context.cursor.argument()));
  const children = context.argument();
  return url ? [{ kind: 'link', url, children }] : children;
};

const verbatim: Typesetter = ({ cursor }) => [
  { kind: 'font', change: 'monospace', children: [{ kind: 'protected', children: [cleanText(cursor.verbatim())] }] },
];

function characterWithCode(source: string): string {
  const [, quoted, hex, octal, decimal] = /^\s*(?:`\\?([^])|"([\dA-F]+)|'([0-7]+)|(\d+))/u.exec(source) ?? [];
  if (quoted) return cleanText(quoted);
  const code = hex ? parseInt(hex, 16) : octal ? parseInt(octal, 8) : Number(decimal);
  return code <= 0x10ffff ? cleanText(String.fromCodePoint(code)) : '';
}

const foreign: Typesetter = (context) => {
  context.cursor.optional();
  const lang = languageTag(context.cursor.argument());
  const children = context.argument();
  return lang ? [{ kind: 'language', lang, children }] : children;
};

const quoted =
  (closed: boolean): Typesetter =>
  (context) => {
    const inner = context.cursor.skip('*');
    return [{ kind: 'quoted', ...(closed && { closed }), ...(inner && { inner }), children: context.argument() }];
  };

/** A formula and an address keep their case. */
function inCase(text: RichText, change: (text: string) => string): RichText {
  return text.map((node) => {
    if (typeof node === 'string') return change(node);
    const isKept = node.kind === 'math' || (node.kind === 'link' && node.verbatim);
    return 'children' in node && !isKept ? { ...node, children: inCase(node.children, change) } : node;
  });
}

const changeCase =
  (change: (text: string) => string): Typesetter =>
  (context) => [{ kind: 'protected', children: inCase(context.run(context.cursor.argument()), change) }];

const cite =
  (mode: Citation['mode'], suppressAuthor = false): Typesetter =>
  (context) => {
    const { cursor } = context;
    const starred = cursor.skip('*');
    const first = cursor.optional();
    const second = cursor.optional();
    const [prefix, locator] = second === undefined ? [undefined, first] : [first, second];
    const keys = cursor.argument().split(',');
    const works = keys.map((key, index) => ({
      key: key.trim(),
      ...(prefix && index === 0 && { prefix: context.run(prefix) }),
      ...(locator && index === keys.length - 1 && { locator: context.run(locator) }),
      ...((suppressAuthor || starred) && { suppressAuthor: true }),
    }));
    return [{ kind: 'citation', mode, works }];
  };

const skipGlue: Typesetter = ({ cursor }) => {
  do cursor.skipDimension();
  while (cursor.take(/\s*(?:plus|minus)/y));
  return [];
};

const box: Typesetter = (context) => {
  if (context.cursor.take(/to|spread/y)) context.cursor.skipDimension();
  return context.argument();
};

const ordinal: Typesetter = ({ cursor }) => {
  const number = cursor.argument().trim();
  const suffixes: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };
  return cleanText(number) + (suffixes[new Intl.PluralRules('en', { type: 'ordinal' }).select(Number(number))] ?? 'th');
};

const lastOf =
  (count: number): Typesetter =>
  (context) => {
    context.cursor.optional();
    ignore(count - 1)(context);
    return context.argument();
  };

const firstOfTwo: Typesetter = (context) => {
  const first = context.argument();
  context.cursor.argument();
  return first;
};

const horizontalSpace: Typesetter = ({ cursor }) => {
  cursor.skip('*');
  return /^\s*(-|0+[a-z])/.test(cursor.argument()) ? [] : ' ';
};

const skipNumber: Typesetter = ({ cursor }) => {
  cursor.take(/=?-?\d+ ?/y);
  return [];
};

const lineBreak: Typesetter = ({ cursor }) => {
  cursor.skip('*');
  cursor.take(/\[[-\d.]+[a-z]{2}\]/y);
  return ' ';
};

const sortOnly: Typesetter = (context) => [{ kind: 'sortOnly', text: plainText(context.argument()) }];

/** The commands of TeX, LaTeX, biblatex and the packages that bibliographies commonly rely on. */
export const COMMANDS: ReadonlyMap<string, Typesetter> = commandTable([
  ...[...ACCENTS].map(([name, combining]) => [name, accent(combining)] as const),
  ['emph mkbibemph', font('emphasis')],
  ['textit textsl mkbibitalic', font('italic')],
  ['textup', font('upright')],
  ['textbf mkbibbold', font('bold')],
  ['textmd', font('medium')],
  ['textsc', font('smallCaps')],
  ['texttt', font('monospace')],
  ['textrm textsf', font('proportional')],
  ['textnormal', font('normal')],
  ['textsuperscript mkbibsuperscript', font('superscript')],
  ['textsubscript', font('subscript')],
  ['em', declaration('emphasis')],
  ['it sl itshape slshape', declaration('italic')],
  ['upshape', declaration('upright')],
  ['bf bfseries', declaration('bold')],
  ['mdseries', declaration('medium')],
  ['sc scshape', declaration('smallCaps')],
  ['tt ttfamily', declaration('monospace')],
  ['rmfamily sffamily', declaration('proportional')],
  ['rm sf normalfont', declaration('normal')],
  ['mbox text llap rlap smash underline uline fbox mkbibacro NoCaseChange ensuretext', (context) => context.argument()],
  ['hbox', box],
  ['raisebox textcolor colorbox hyperlink', lastOf(2)],
  ['discretionary', lastOf(3)],
  ['texorpdfstring', firstOfTwo],
  ['MakeUppercase uppercase', changeCase((text) => text.toUpperCase())],
  ['MakeLowercase lowercase', changeCase((text) => text.toLowerCase())],

  ['mkbibquote', quoted(false)],
  ['enquote textquote', quoted(true)],
  ['mkbibparens parentext', enclose('(', ')')],
  ['mkbibbrackets brackettext', enclose('[', ']')],
  ['bibopenparen bibleftparen', print('(')],
  ['bibcloseparen bibrightparen', print(')')],
  ['bibopenbracket bibleftbracket', print('[')],
  ['bibclosebracket bibrightbracket', print(']')],
  ['foreignlanguage textlang', foreign],

  ['bibstring bibcpstring bibncpstring biblcstring', term()],
  ['biblstring', term('long')],
  ['bibsstring', term('short')],
  ['autocap', (context) => [{ kind: 'autocap', children: context.run(context.cursor.argument()) }]],
  ['noopsort NOOPSORT noop sortnoop SortNoop', sortOnly],
  ['adddot', mark('.', { kind: 'hint', hint: 'abbreviation' })],
  ['adddotspace', mark('.', { kind: 'hint', hint: 'abbreviation' }, ' ')],
  ['addperiod', mark('.')],
  ['addcomma', mark(',')],
  ['addsemicolon', mark(';')],
  ['addcolon', mark(':')],
  ['addexclam', mark('!')],
  ['addquestion', mark('?')],
  ['isdot', hint('abbreviation')],
  ['midsentence', hint('midSentence')],
  ['bibsentence', hint('newSentence')],
  ['nopunct', hint('noPunctuation')],
  ['addspace addlowpenspace addhighpenspace addabbrvspace', space(' ')],
  ['addnbspace', space('\u00a0')],
  ['addthinspace addnbthinspace', space('\u202f')],
  ['unskip unspace', space('')],
  ['bibnamedelima bibnamedelimb bibnamedelimc bibnamedelimd bibnamedelimi bibinitdelim', print(' ')],
  ['bibrangessep', print(', ')],
  ['bibellipsis', print('[…]')],

  ['cite citealp citealt Cite', cite('bare')],
  ['parencite autocite citep footcite Parencite Autocite', cite('parenthetical')],
  ['textcite citet Textcite', cite('textual')],
  ['citeauthor', cite('author')],
  ['citeyear citedate', cite('year')],
  ['citetitle', cite('title')],
  ['fullcite', cite('full')],
  ['headlessfullcite', cite('full', true)],

  ['url', ({ cursor }) => printedUrl(unescapeUrl(cursor.verbatim()))],
  ['nolinkurl path', ({ cursor }) => printedUrl(unescapeUrl(cursor.verbatim()), '')],
  ['href', href],
  ['verb', verbatim],
  ['char', ({ cursor }) => characterWithCode(cursor.take(/(?:`\\?[^]|"[\dA-F]+|'[0-7]+|\d+) ?/uy)?.[0] ?? '')],
  ['symbol', ({ cursor }) => characterWithCode(cursor.argument())],
  ['nth', ordinal],
  ['ensuremath', (context) => context.math(context.cursor.argument())],
  ['(', (context) => context.math(context.cursor.until('\\)') ?? '')],
  ['[', (context) => context.math(context.cursor.until('\\]') ?? '')],

  ['space quad qquad enspace enskip ; : > newblock hfil hfill item', print(' ')],
  ['nobreakspace', print('\u00a0')],
  [', thinspace', print('\u202f')],
  ['\\ newline linebreak', lineBreak],
  ['par', () => [{ kind: 'paragraphBreak' }]],
  ['hspace', horizontalSpace],
  ['hskip', (context) => [...(skipGlue(context) as RichText), ' ']],
  ['kern raise lower vskip spaceskip', skipGlue],
  ['penalty looseness spacefactor', skipNumber],
  [
    'label index vspace hyphenation typeout special phantom hphantom vphantom selectlanguage color nocite end',
    ignore(1),
  ],
  [
    `- / @ ! relax protect allowbreak break nobreak nolinebreak ignorespaces noindent leavevmode null strut hss sloppy
    smallskip medskip bigskip negthinspace textcompwordmark boldmath cal mit centering cyrchar
    unboldmath tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge frenchspacing selectfont`,
    ignore(0),
  ],

  ['begin', begin],
  ['tagpdfsetup', tagPdfSetup],
  ['includegraphics', includeGraphics],
  ['tikz', tikz],
  ...TRANSFORM_BOXES,
  ['TeX', logo('TeX')],
  ['LaTeX', logo('LaTeX')],
  ['LaTeXe', logo('LaTeX2ε')],
]);
