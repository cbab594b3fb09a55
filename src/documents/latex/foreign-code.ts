// A class or a package may load biblatex and customise it, so it is run. But most of its code typesets, with commands
// that are not defined here. This file keeps such code from redefining `\cite` or `\section`, and from stopping the job
// with a loop.
import { Report } from '../../support/diagnostics.js';
import { LimitError } from '../../support/limits.js';
import { commandFor, type Processor } from '../../tex/processor/processor.js';
import type { Token, Tokens } from '../../tex/processor/token.js';
import { printedBy } from '../../processors/biblatex/commands/strings.js';
import type { Session } from '../../processors/biblatex/session.js';
import type { Pages } from './pages.js';

/**
 * Commands that do nothing here, however a class defines them. Their arguments are read as text, so
 * `\caption{\cite{a}}` cites.
 */
const TYPESETTING = `maketitle tableofcontents listoffigures listoftables appendix frontmatter mainmatter backmatter subsubsection paragraph
  caption footnote footnotetext thanks title author date abstract endabstract figure endfigure table endtable itemize enditemize
  enumerate endenumerate description enddescription document enddocument titlepage endtitlepage`;

/**
 * Commands that are passed over with their arguments, by the shape that `skipArguments` takes. One argument names a
 * command without calling it. In `\def\small{\@setfontsize\small{9}{11}}`, dropping only `\@setfontsize` would make
 * `\small` call itself for ever.
 */
const NAMING_COMMANDS = {
  m: '@nomath',
  mm: 'not@math@alphabet l@addto@macro',
  mmm: '@setfontsize DeclareOldFontCommand',
  mmmm: '@setsize',
  smmm: 'defcaptionname providecaptionname newcaptionname renewcaptionname',
};

/**
 * How many endless macros of classes and packages are skipped one by one. Each has to run up to the expansion limit
 * before it is noticed. From the fifth on, the rest of the package's file is skipped too, and one in the document
 * itself is an error.
 */
const MOST_RECOVERIES = 4;

export function ignoreTypesetting({ tex }: Session): void {
  tex.ignore(TYPESETTING);
  for (const [shape, names] of Object.entries(NAMING_COMMANDS)) tex.ignore(names, shape);
}

/** Lets a built-in command do something more, before or after what it does already. */
export function extendCommand(tex: Processor, name: string, before?: () => void, after?: () => void): void {
  const inner = tex.scope.meaningOf(name);
  tex.command(name, () => {
    before?.();
    if (inner?.kind === 'command') inner.run();
    after?.();
  });
}

/**
 * The text of a heading or a label. A class's code for those is full of commands that only a typesetter knows, so nothing is
 * reported, and an endless macro gives no text. `setUp` runs first, in the same group.
 */
export function textSetBy(session: Session, tokens: Tokens, setUp?: () => void): string {
  const { report, printing, tex } = session;
  const { isActive } = printing;
  session.report = new Report();
  try {
    return printedBy(session, setUp ? [commandFor(setUp), ...tokens] : tokens);
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof RangeError)) throw error;
    tex.renewExpansionLimit();
    return '';
  } finally {
    session.report = report;
    printing.isActive = isActive;
  }
}

/**
 * Protects the commands defined so far from being redefined, except by a style. The result is to be called when
 * biblatex is loaded: it releases those that authors customise.
 */
export function guardCommands(session: Session, pages: Pages): () => void {
  const { tex } = session;
  const switches = [tex.scope.meaningOf('iftrue'), tex.scope.meaningOf('iffalse')];
  const guarded = [...tex.scope.commands].filter(
    ({ text, meaning }) => meaning && !text.includes('@') && !switches.includes(meaning),
  );
  for (const token of guarded) token.isGuarded = true;
  tex.isGuarding = (): boolean => session.loader.styleDepth === 0 && !session.printing.isActive;

  let recoveries = 0;
  session.loader.recovers = (error): boolean => {
    const isLoop = error instanceof LimitError || error instanceof RangeError;
    if (!isLoop || session.printing.isActive || session.loader.styleDepth > 0) return false;
    if (session.loader.packageDepth === 0 && pages.excusesLoop()) return true;
    if (!session.loader.hasForeignCode) return false;
    const isHopeless = ++recoveries > MOST_RECOVERIES;
    if (isHopeless && session.loader.packageDepth === 0) return false;
    if (isHopeless) tex.source?.endAfterLine();
    session.warn('a command of a class or a package cannot be followed here, and is passed over; check the list');
    return true;
  };
  // Authors may redefine biblatex's macros, its markup such as `\mkbibemph`, and the list environments.
  const isForAuthors = ({ text, meaning }: Token): boolean =>
    meaning?.kind === 'macro' || /^(?:mkbib|finaland)|^(?:list|enumerate|itemize|description)$/.test(text);
  return () => {
    for (const token of guarded) token.isGuarded = !isForAuthors(token);
  };
}
