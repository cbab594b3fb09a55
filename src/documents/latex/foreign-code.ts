// A class or a package beside the document is run, because it may load biblatex and customise it. Most of its code is about
// typesetting and counts on commands that are not here, so it must not be able to keep the citations from being found.
import { LimitError } from '../../support/limits.js';
import type { Token } from '../../tex/processor/token.js';
import type { Session } from '../../processors/biblatex/session.js';
import type { Pages } from './pages.js';

/** Whatever a class makes of these, their arguments are just text that may have citations. */
const TYPESETTING = `maketitle tableofcontents listoffigures listoftables appendix frontmatter mainmatter backmatter subsubsection paragraph
  caption footnote footnotetext thanks title author date abstract endabstract figure endfigure table endtable itemize enditemize
  enumerate endenumerate description enddescription document enddocument titlepage endtitlepage`;

/** These take the command that they are part of, which would else call itself. By the shape of their arguments. */
const NAMING_COMMANDS = {
  m: '@nomath',
  mm: 'not@math@alphabet l@addto@macro',
  mmm: '@setfontsize DeclareOldFontCommand',
  mmmm: '@setsize',
  smmm: 'defcaptionname providecaptionname newcaptionname renewcaptionname',
};

/** Each loop takes a moment to find, so after so many, a package is read no further than its next. */
const MOST_RECOVERIES = 4;

/** Guards the commands that a session has so far. Gives what is to be called when biblatex is loaded. */
export function guardCommands(session: Session, pages: Pages): () => void {
  const { tex } = session;
  tex.ignore(TYPESETTING);
  for (const [shape, names] of Object.entries(NAMING_COMMANDS)) tex.ignore(names, shape);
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
  // From then on, an author may change biblatex's macros and the commands with which it marks text up.
  const isForAuthors = ({ text, meaning }: Token): boolean =>
    meaning?.kind === 'macro' || /^(?:mkbib|finaland)|^(?:list|enumerate|itemize|description)$/.test(text);
  return () => {
    for (const token of guarded) token.isGuarded = !isForAuthors(token);
  };
}
