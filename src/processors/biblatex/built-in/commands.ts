// biblatex's commands for style authors, such as `\printfield` and `\setunit`, defined with the parts of the built-in
// styles.
import { capitalise } from '../../../model/text/case.js';
import { date, labelDate } from '../../native/print/dates.js';
import { asTerm, sentenceCase, transformed } from '../../native/print/field-formats.js';
import { field } from '../../native/print/fields.js';
import { extraDate } from '../../native/print/labels.js';
import { names } from '../../native/print/names.js';
import { term } from '../../native/print/terms.js';
import { brackets, parens, quoted, seq } from '../../native/style/parts.js';
import type { Content, EntryContext, NameFormat } from '../../native/style/style.js';
import type { Hint, RichText } from '../../../model/text/rich-text.js';
import { runPrelude } from '../../../tex/processor/latex.js';
import { substitute } from '../../../tex/processor/token-cache.js';
import { fromString, type Tokens } from '../../../tex/processor/token.js';
import { HINT_COMMANDS } from '../../../tex/rich-text/write.js';
import { formatFor, type Alias } from '../commands/formats.js';
import type { Session } from '../session.js';
import { TOGGLED_OPTIONS, type Bridge } from './bridge.js';

/**
 * The built-in styles' defaults as TeX definitions, so that an author's code can use `\newunitpunct` or redefine it.
 */
const PRELUDE = String.raw`
\def\newunitpunct{\addperiod\space}\def\newblockpunct{}\def\finentrypunct{\addperiod}\def\bibnamedash{\textemdash}
\def\labelnamepunct{\newunitpunct}\def\subtitlepunct{\newunitpunct}\def\intitlepunct{\addcolon\space}
\def\bibpagespunct{\addcomma\space}\let\bibeidpunct\bibpagespunct \let\revsdnamepunct\addcomma \def\revsdnamedelim{}
\let\multinamedelim\bibpagespunct \let\multilistdelim\bibpagespunct \let\authortypedelim\bibpagespunct
\let\editortypedelim\bibpagespunct \let\translatortypedelim\bibpagespunct
\def\blx@serial#1{\ifnum\value{liststop}>#1 \finalandcomma\fi\addspace}\def\andothersdelim{\blx@serial1}
\def\finalnamedelim{\blx@serial2\bibstring{and}\space}\let\finallistdelim\finalnamedelim
\def\nameyeardelim{\addspace}\DeclareDelimFormat[bib]{nameyeardelim}{\addspace}
\let\nametitledelim\bibpagespunct \DeclareDelimFormat[bib]{nametitledelim}{\labelnamepunct}\def\blx@delimcontext{bib}
\let\mkbibacro\@firstofone \def\mkbibordedition{\mkbibordinal}\def\mkbibordseries{\mkbibordinal}\def\bibfont{}\def\bibsetup{}
\forcsvlist{\blx@format{#1}}{default,noformat,titlecase}\blx@format{\mkbibparens{#1}}{parens}
\blx@format{\mkbibbrackets{#1}}{brackets}\blx@format{\mkbibbold{#1}}{bold}\blx@format{\textsc{#1}}{smallcaps}
\forcsvlist{\blx@format{\mkbibemph{#1}}}{emph,italic,title,booktitle,maintitle,journaltitle,issuetitle}
\blx@format{\mkbibmonth{#1}}{month}\blx@format{\mknumalph{#1}}{extradate}
\DeclareFieldFormat[article,inbook,incollection,inproceedings,patent,thesis,unpublished]{title}{\mkbibquote{#1\isdot}}
\DeclareFieldFormat[suppbook,suppcollection,suppperiodical]{title}{#1}
\DeclareNameAlias{sortname}{family-given/given-family}\DeclareNameAlias{bookauthor}{author}
\newbibmacro{url}{\printfield{url}}\newbibmacro{pageref}{}\newbibmacro{bibindex}{}
`;

const INVERSIONS: ReadonlyMap<string, NameFormat['inverted']> = new Map([
  ['given-family', 'none'],
  ['first-last', 'none'],
  ['family-given', 'all'],
  ['last-first', 'all'],
  ['family-given/given-family', 'first'],
  ['last-first/first-last', 'first'],
] as const);

/**
 * Which names a format prints with the family name first, by its aliases: `sortname` leads to
 * `family-given/given-family`, and so gives `first`. The result is undefined if the aliases go in a circle, or end in a
 * format that the author has written.
 */
export function inversionOf({ tex }: Session, format: string, type = '*'): NameFormat['inverted'] {
  const seen = new Set<string>();
  for (let name = format; !seen.has(name);) {
    seen.add(name);
    const meaning = tex.scope.meaningOf(`abx@nfd@${type}@${name}`) ?? tex.scope.meaningOf(`abx@nfd@*@${name}`);
    if (!meaning && INVERSIONS.has(name)) return INVERSIONS.get(name);
    if (meaning && meaning.kind !== 'value') return undefined;
    name = meaning ? (meaning.value as Alias).format : name === 'default' ? 'given-family' : 'default';
  }
  return undefined;
}

/** Changes all text but mathematics. Text in braces changes too, since braces protect only from sentence case. */
function mapAll(text: RichText, change: (text: string) => string): RichText {
  return text.map((node) =>
    typeof node === 'string'
      ? change(node)
      : 'children' in node && node.kind !== 'math'
        ? { ...node, children: mapAll(node.children, change) }
        : node,
  );
}

const CASES: Readonly<Record<string, (text: RichText) => RichText>> = {
  MakeCapital: capitalise,
  MakeUppercase: (content) => mapAll(content, (text) => text.toUpperCase()),
  MakeLowercase: (content) => mapAll(content, (text) => text.toLowerCase()),
};
const MARKS = {
  addcomma: ',',
  addsemicolon: ';',
  addcolon: ':',
  addperiod: '.',
  adddot: '.',
  addexclam: '!',
  addquestion: '?',
};

function addPunctuation(bridge: Bridge): void {
  const { tex } = bridge.session;
  for (const [name, mark] of Object.entries(MARKS))
    bridge.redirect(name, ({ writer }) => {
      writer.mark(mark);
      if (name === 'adddot') writer.tracker.hint('abbreviation');
    });
  for (const [hint, name] of Object.entries(HINT_COMMANDS))
    bridge.redirect(name, ({ writer }) => {
      writer.tracker.hint(hint as Hint);
    });
  bridge.redirect('unspace', ({ writer }) => {
    writer.trimEnd();
  });
  bridge.redirect('ifcapital ifterm', ({ writer }) => {
    tex.branch(writer.tracker.startsSentence);
  });
  bridge.redirect('newunit finentry', ({ writer, list }) => {
    writer.separate(list.style.punctuation.block);
  });
  bridge.redirect('setunit printunit', (context, name) => {
    const isConditional = tex.skip('*');
    const separator = bridge.part(tex.argument());
    if (isConditional && !bridge.hasPrinted) return;
    context.writer.separate(() => {
      separator(context);
    }, name === 'printunit');
  });
  for (const [name, enclose] of Object.entries({
    mkbibparens: parens,
    mkbibbrackets: brackets,
    mkbibquote: quoted,
    enquote: quoted,
  }))
    bridge.redirect(name, (context) => {
      bridge.print(context, enclose(bridge.part(tex.argument())));
    });
}

function addPrinting(bridge: Bridge): void {
  const { session } = bridge;
  const { tex } = session;
  const optionalName = (): string => tex.textOf(tex.optional() ?? []);
  const isDeclared = (format: string): boolean => tex.isDefined(`abx@ffd@*@${format}`);
  const printing = (commands: string, read: (context: EntryContext, name: string) => Content): void => {
    bridge.redirect(commands, (context, name) => {
      bridge.print(context, read(context, name));
    });
  };
  const asUsual = (name: string): Content =>
    /^(?:type|pubstate|issue|language)$/.test(name)
      ? asTerm(field(name), name === 'language' ? 'lang' : '')
      : field(name);
  printing('printfield', (context) => {
    const format = optionalName();
    const name = tex.name();
    return isDeclared(format || name) || !context.has(name) ? bridge.field(name, format) : asUsual(name);
  });
  printing('printlist printnames', ({ entry }, command) => {
    const format = optionalName();
    const range = tex.optional();
    const name = tex.name();
    if (range)
      session.warn(`the built-in style prints as much of ${name} as the options say, whatever \\${command} asks for`);
    return command === 'printlist'
      ? asUsual(name)
      : names(name, { inverted: inversionOf(session, format || name, entry.type) ?? 'none' });
  });
  printing('printtext', () => {
    const name = optionalName();
    const content = tex.argument();
    const format = formatFor(session, 'ffd', name);
    return format ? bridge.part(substitute(format.body, [content])) : '';
  });
  printing('bibstring biblstring bibsstring bibcpstring', (_, name) => {
    tex.optional();
    return term(tex.name(), name === 'biblstring' ? 'long' : name === 'bibsstring' ? 'short' : undefined);
  });
  for (const prefix of ['', 'label', 'orig', 'event', 'url']) {
    const printDate =
      prefix === 'label'
        ? labelDate({ parts: 'year' })
        : date(`${prefix}date`, prefix === 'url' ? { months: 'numeric' } : {});
    printing(`print${prefix}date`, () => printDate);
    printing(`print${prefix}dateextra`, () => seq(printDate, extraDate));
  }
  printing('MakeSentenceCase', () => {
    tex.skip('*');
    return sentenceCase(bridge.part(tex.argument()));
  });
  for (const [name, change] of Object.entries(CASES))
    printing(name, () => transformed(change, bridge.part(tex.argument())));
  bridge.redirect('clearfield clearlist clearname', ({ printed }, command) => {
    const name = tex.argument();
    printed.add(tex.textOf(name));
    session.call(`${command} of biblatex`, name);
  });
}

/**
 * Defines the commands. Each of the style's `macros` becomes a bibmacro, which a preamble can use, patch or replace.
 */
export function addBuiltInCommands(bridge: Bridge, macros: ReadonlyMap<string, Content>): void {
  const { session } = bridge;
  const { tex } = session;
  addPunctuation(bridge);
  addPrinting(bridge);
  tex.command('blx@format', () => {
    const body = tex.argument();
    session.call('DeclareFieldFormat', tex.argument(), body);
  });
  runPrelude(tex, PRELUDE);
  tex.expandable('finalandcomma', () =>
    session.printing.list?.strings.locale.typography.serialComma ? [tex.cs('addcomma')] : [],
  );
  tex.command('mkbibordinal', () => {
    const tokens = tex.expandAll(tex.argument());
    const ending =
      session.printing.list?.strings.locale.ordinal(Number(tex.textOf(tokens))).replace(/^\d+|\^/g, '') ?? '';
    tex.push([...tokens, ...fromString(ending), tex.cs('isdot')]);
  });
  for (const option of TOGGLED_OPTIONS) session.call('newtoggle', fromString(`bbx:${option}`));
  for (const [name, content] of macros) tex.define(`abx@macro@${name}`, bridge.tokensOf(content));
  session.set('bibliography', true);
  session.languages.builtIn = (key) => {
    const found = session.printing.list?.strings.get(key);
    const tokens = (text: string): Tokens => [...fromString(text.replace('^', '')), tex.cs('isdot')];
    return found && { long: tokens(found.fuller ?? found.long), short: tokens(found.short) };
  };
}
