// Loads the package biblatex: first the commands written here, and then biblatex.def and the style's files.
import { BIBLATEX_DATA_MODEL } from '../../model/bib/data-model.js';
import { LABEL_TITLES } from '../../model/bib/data-templates.js';
import { BibtagError } from '../../support/diagnostics.js';
import { appendTo, runPrelude } from '../../tex/processor/latex.js';
import { Category, fromString, keyValues, macroOf, type Tokens } from '../../tex/processor/token.js';
import { otherSymbol } from '../../tex/rich-text/symbols.js';
import { Declarations } from './declarations/declarations.js';
import { addAnnotations } from './commands/annotations.js';
import { addBoxes } from './commands/boxes.js';
import { addCitations } from './commands/citations.js';
import { addData } from './commands/data.js';
import { addDates } from './commands/dates.js';
import { addEntries } from './commands/entries.js';
import { addDeclarations } from './commands/formats.js';
import { addListEnvironments } from './commands/list-environments.js';
import { addNumerals } from './commands/numerals.js';
import { addNameField, addOptions, DEFAULT_OPTIONS, setOptions } from './commands/options.js';
import { addPrinting } from './commands/printing.js';
import { addPunctuation } from './commands/punctuation.js';
import { Quotes } from './commands/quotes.js';
import { addStrings } from './commands/strings.js';
import { addText } from './commands/text.js';
import { addTypography } from './commands/typography.js';
import { addUniquenessTests } from './commands/uniqueness.js';
import { addDataHooks } from '../../documents/latex/data-hooks.js';
import type { Session } from './session.js';

const COUNTERS = `listcount listtotal liststart liststop citecount citetotal multicitecount multicitetotal maxnames minnames maxitems minitems
  instcount uniquename uniquelist parenlevel refsection refsegment citecounter maxextraalpha maxextradate maxextratitle maxextraname
  highnamepenalty lownamepenalty abbrvpenalty mincomprange maxcomprange mincompwidth`;

/**
 * Definitions that biblatex.def and styles expect from biblatex.sty, which is never read. Those for page layout do
 * nothing.
 */
const PRELUDE = String.raw`
\newlength\labelnumberwidth \newlength\labelalphawidth \newlength\shorthandwidth \newlength\shortjournalwidth \newlength\shortserieswidth
\newlength\bibhang \newlength\biblabelsep \newlength\bibitemsep \newlength\bibnamesep \newlength\bibinitsep \newlength\bibparsep
\let\newmuskip\newskip \newcount\blx@tempcnta \newcount\blx@tempcntb \newcount\UrlBreakPenalty \newcount\UrlBigBreakPenalty
\newcount\finalhyphendemerits \newcount\@itempenalty \setcounter{mincomprange}{10}\setcounter{maxcomprange}{100000}\setcounter{mincompwidth}{1}
\def\blx@labelnames{shortauthor,author,shorteditor,editor,translator}\def\blx@labeltitles{${LABEL_TITLES.join()}}
\def\blx@labeldates{date,eventdate,origdate,urldate,+nodate}\def\blx@datamodel@constant@nameparts{family,given,prefix,suffix}
\def\mkbibnamefamily#1{#1}\def\mkbibnamegiven#1{#1}\def\mkbibnameprefix#1{#1}\def\mkbibnamesuffix#1{#1}
\def\blx@finentry@usedrv{\setunit{\relateddelim}}\def\blx@finentry@inset{\let\finentry\blx@endofinner}
\def\blx@endofinner{\unspace\newunit}\def\blx@hook@usedriver{\let\finentry\blx@endofinner\let\newblock\relax}
\let\ifkomabibtotoc\@secondoftwo \let\ifkomabibtotocnumbered\@secondoftwo \let\ifmemoirbibintoc\@secondoftwo
\def\bibname{\biblstring{bibliography}}\def\refname{\biblstring{references}}\def\biblistname{\biblstring{shorthands}}
\let\mkbibfootnote\@gobble \let\mkbibfootnotetext\@gobble \let\mkbibendnote\@gobble \let\mkbibendnotetext\@gobble
\def\abx@version{3.22}\def\abx@str{abx@str}\def\mkbibordinal#1{#1}\def\mkbibmascord{\mkbibordinal}\def\mkbibfemord{\mkbibordinal}
\def\mkbibneutord{\mkbibordinal}\def\abx@dodatetypes{\do{}\do{event}\do{orig}\do{url}}\def\blx@blxinit{}\def\abx@puncthook#1{#1}
\let\blx@imc@stripzeros\stripzeros \let\blx@imc@iffieldundef\iffieldundef \let\blx@imc@thefield\thefield
\protected\def\bibnamedelima{\addhighpenspace}\let\bibnamedelimb\bibnamedelima \let\bibnamedelimc\bibnamedelima \let\bibnamedelimd\bibnamedelima
\protected\def\bibnamedelimi{\isdot\addnbspace}\protected\def\bibinitperiod{\adddot}\protected\def\bibinitdelim{\addnbspace}
\protected\def\bibinithyphendelim{.-}\protected\def\bibrangessep{,\space}\def\bibdatesep{\hyphen}\def\bibdaterangesep{\bibrangedash}
\def\UseBibitemHook{\csuse{blx@hook@bibitem}}\def\UseUsedriverHook{\csuse{blx@hook@usedriver}}\def\UseEveryCiteHook{\csuse{blx@hook@cite}}
\def\UseEveryCitekeyHook{\csuse{blx@hook@citekey}}\def\usefirstlistitem#1#2{\expanded{\unexpanded{#1}{\thefirstlistitem{#2}}}}
\def\strfirstlistitem{\thefirstlistitem}\def\labelalphaothers{+}
\def\blx@etb@inittoggle#1{\providetoggle{#1}\togglefalse{#1}}\def\@bsphack{}\def\@esphack{}
\def\blx@bbx@shorthand{\printfield{labeltitle}}
\def\blx@warning@entry{\blx@warning}\def\blx@warning@noline{\blx@warning}
`;

const MAY_CITE = /^(?!Set|Declare|At|.*(?:@|style|delim|punct|color))[a-zA-Z]*[cC]ite/;

const PRINTS_DATA = /^(?:blx@imc@|mk(?:bib|page|comp|norm)|print(?:field|names|list|text|\w*date))/;

/** The prefix of biblatex's inner names: `\blx@imc@mkbibquote` is the original behind `\mkbibquote`. */
const INNER = 'blx@imc@';

/** Commands that get their original meaning back when a list begins, even if the preamble has redefined them. */
const RESTORED = ['mkbibquote', 'mkbibemph', 'mkbibitalic', 'mkbibbold'];

/** Commands whose definitions in biblatex.def are ignored in favour of those written here. */
const BUILT_IN =
  'mkbibquote mkbibemph mkbibitalic mkbibbold mkbibsuperscript mkbibparens mkbibbrackets addslash hyphen nbhyphen slash noligature hyphenate';

function addLists(session: Session): void {
  const { tex } = session;
  session.hook('AtBeginBibliography', 'blx@hook@bibinit');
  session.hook('AtEveryBibitem', 'blx@hook@bibitem');
  session.hook('InitializeBibliographyStyle', 'blx@hook@bbxinit');
  session.hook('AtUsedriver', 'blx@hook@usedriver');
  tex.command('defbibenvironment', () => {
    const name = tex.name();
    for (const part of ['env', 'endenv', 'item']) tex.define(`blx@${part}@${name}`, tex.argument());
  });
  tex.command('defbibcheck defbibfilter', (kind) => {
    tex.define(`blx@${kind.slice('defbib'.length)}@${tex.name()}`, tex.argument());
  });
  tex.command('defbibheading', () => {
    const name = tex.name();
    const title = tex.optional();
    const code = tex.argument();
    // The title is the argument of the code's `\section` or the like, unless that contains `#1`. Then it is the default
    // for `#1`.
    const at = code.findIndex(
      ({ category, text }) =>
        category === Category.command && /^(?:(?:sub)*section|chapter|addsec|addchap)$/.test(text),
    );
    const readTitle = (): Tokens => {
      tex.skipArguments('so');
      return tex.argument();
    };
    const written = at < 0 ? [] : tex.within(code.slice(at + 1), readTitle);
    const isLiteral = written.length > 0 && written.every(({ category }) => category !== Category.parameter);
    const heading = isLiteral ? written : title;
    if (heading) tex.define(`blx@heading@${name}`, heading);
  });
  tex.command('skipentry', () => {
    session.set('skipentry', true, true);
  });
  tex.command('addtocategory', () => {
    const category = tex.name();
    for (const key of tex.names(tex.argument())) tex.define(`blx@catg@${category}@${key}`, [], true);
  });
  tex.ignore(`blx@ibidreset blx@idemreset blx@setsfcodes blx@hyphenreset blx@bibstringnormal blx@bibstringsimple blx@postpunct
    resetpunctfont allowhyphens nohyphenation abx@dosingleaccents abx@dodoubleaccents UseEveryMultiCiteHook UseNextCiteHook UseNextCitekeyHook
    UseNextMultiCiteHook UseVolciteHook UndeclareBibstringSets blx@anchor abx@donames abx@dolists abx@dofields abx@doentrytypes abx@dointernalfields`);
  tex.ignore(
    'BibliographyWarning blx@err@patch blx@warning blx@info setpunctfont UndeclareBibstringSet UndeclareBibstringSetFormat GenRefcontextData',
    'm',
  );
  tex.command('AtBeginBiblist AtEveryBiblistitem', (command) => {
    const hook = `blx@hook@biblist${command === 'AtBeginBiblist' ? 'init' : 'item'}@${tex.name()}`;
    appendTo(tex, tex.cs(hook), tex.argument(), { isGlobal: true });
  });
  session.hook('AtBeginShorthands', 'blx@hook@biblistinit@shorthand');
  session.hook('AtEveryLositem', 'blx@hook@biblistitem@shorthand');
  tex.test(
    'ifhyperref',
    () => session.loader.loaded.has('hyperref.sty') && session.options.global.get('hyperref') !== 'false',
  );
  session.hook('AtEveryEntrykey', 'blx@hook@entrykey');
  tex.command('defbibnote', () => {
    tex.define(`blx@note@${tex.name()}`, tex.argument());
  });
  tex.command('DeclarePrintbibliographyDefaults', () => {
    tex.define('blx@printbib@defaults', tex.argument(), true);
  });
  tex.ignore('DeclareCitePunctuationPosition DeprecateField DeprecateList DeprecateName', 'mm');
  tex.ignore('RequireBiber', 'o');
}

function loadStyle(session: Session, name: string, extension: string): void {
  if (!session.loader.load(name + extension))
    throw new BibtagError(
      'input',
      `the style file ${name}${extension} is not found; install it, or put it beside the document`,
      session.tex.position,
    );
}

/** Defines biblatex's commands for style authors in a session, without reading any file. */
export function addBiblatex(session: Session): { readonly declarations: Declarations; readonly quotes: Quotes } {
  const { tex, output } = session;
  const declarations = new Declarations(session);
  const quotes = new Quotes(session);
  for (const add of [
    addPunctuation,
    addTypography,
    addBoxes,
    addText,
    addData,
    addDeclarations,
    addPrinting,
    addStrings,
    addDates,
    addOptions,
    addEntries,
    addCitations,
    addUniquenessTests,
    addAnnotations,
    addNumerals,
    addLists,
    addListEnvironments,
    addDataHooks,
  ])
    add(session);
  session.languages.addCommands();
  session.units.addCommands();
  declarations.addCommands();
  quotes.addCommands();
  for (const name of COUNTERS.split(/\s+/)) session.count(name);
  for (const [field, kind] of BIBLATEX_DATA_MODEL.fields) {
    if (kind === 'names') addNameField(session, field);
    if (kind === 'names' || kind === 'list') session.count(field);
  }
  tex.command('RequireBibliographyStyle RequireCitationStyle', (command) => {
    loadStyle(session, tex.name(), command === 'RequireCitationStyle' ? '.cbx' : '.bbx');
  });
  tex.command('blx@inputonce', () => {
    const name = tex.name();
    tex.argument();
    const before = tex.argument();
    const after = tex.argument();
    tex.skipArguments('mm');
    tex.run(before);
    if (session.loader.load(name)) tex.run(after);
  });
  // Registering `\x` makes it call `\blx@imc@x`. A command written here is left alone, because it tags what it prints.
  tex.command('blx@regimcs blx@regimc', () => {
    for (const token of tex.argument())
      if (token.category === Category.command && token.meaning?.kind !== 'command')
        tex.assign(token, macroOf([tex.cs(INNER + token.text)]), true);
  });
  runPrelude(tex, PRELUDE);
  for (const name of RESTORED) {
    tex.assign(INNER + name, tex.scope.meaningOf(name));
    appendTo(tex, tex.cs('blx@blxinit'), [tex.cs('let'), tex.cs(name), tex.cs(INNER + name)]);
  }
  setOptions(session, tex.tokenize(DEFAULT_OPTIONS));
  session.options.global.clear();
  tex.listener = {
    character: (token) => {
      if (!session.printing.isActive) return;
      // A style uses mathematics only for a sign, or to raise a label.
      if (token.category === Category.math) session.set('math', !session.is('math'));
      else if (token.category === Category.superscript && session.is('math')) tex.push([tex.cs('textsuperscript')]);
      else if (token.category === Category.subscript && session.is('math')) tex.push([tex.cs('textsubscript')]);
      else output.character(token.text, token.field);
    },
    words: (text, field) => {
      if (session.printing.isActive) output.words(text, field);
    },
    failedPatch: ({ text, meaning }) => {
      if (meaning?.kind !== 'macro' && PRINTS_DATA.test(text))
        session.warn(`\\${text} is built in and cannot be patched; check what the style prints`);
    },
    undefinedCommand: ({ text }) => {
      const symbol = session.printing.isActive ? otherSymbol(text) : undefined;
      const outer = text.slice(INNER.length);
      const hasOuter = text.startsWith(INNER) && tex.scope.meaningOf(outer) !== undefined;
      if (symbol) output.text(symbol);
      else if (hasOuter && tex.bodyOf(outer)?.[0]?.text !== text) tex.push([tex.cs(outer)]);
      else if (session.printing.isActive || session.loader.styleDepth > 0) session.warnOfCommand(text);
      else if (session.loader.packageDepth > 0) session.loader.hasForeignCode = true;
      else if (MAY_CITE.test(text))
        session.warn(`\\${text} is not known here, so what it cites may be missing; add a \\nocite`);
    },
  };
  return { declarations, quotes };
}

/** The names of the bibliography style and the citation style among the package's options. */
export function stylesIn(
  session: Session,
  options: Tokens,
): { readonly bbx: string; readonly cbx: string; readonly dbx?: string } {
  const given = new Map(keyValues(options).map(([name, value]) => [name, session.tex.textOf(value ?? [])]));
  const style = given.get('style') ?? 'numeric';
  return { bbx: given.get('bibstyle') ?? style, cbx: given.get('citestyle') ?? style, dbx: given.get('datamodel') };
}

/** Reads biblatex.def and the style's files. Returns false, having read nothing, if biblatex is not installed. */
export function loadStyleFiles(session: Session, options: Tokens): boolean {
  const { tex } = session;
  const { bbx, cbx, dbx } = stylesIn(session, options);
  if (!session.loader.find('biblatex.def')) return false;
  tex.define('blx@bbxfile', fromString(bbx));
  tex.define('blx@cbxfile', fromString(cbx));
  for (const name of [dbx, bbx, cbx]) if (name) session.loader.load(`${name}.dbx`);
  session.loader.load('biblatex-dm.cfg');
  const fixed = [BUILT_IN, ...RESTORED.map((name) => INNER + name)].join(' ');
  tex.fix(fixed);
  session.loader.load('biblatex.def');
  tex.fix(fixed, false);
  loadStyle(session, bbx, '.bbx');
  // A style with a `.bbx` file and no `.cbx` file cites as `numeric` does.
  if (!session.loader.load(`${cbx}.cbx`)) loadStyle(session, cbx === bbx ? 'numeric' : cbx, '.cbx');
  session.loader.load('biblatex.cfg');
  return true;
}
