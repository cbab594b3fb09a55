// Verbatim text, which is skipped so that `\verb|\cite{a}|` cites nothing.
import { readLatexMacro } from '../../tex/processor/latex.js';
import { fromString, inGroup, macroWith, type Tokens } from '../../tex/processor/token.js';
import type { Session } from '../../processors/biblatex/session.js';
import { addListingOptions, runListing } from './listings.js';

const VERBATIM = /[vV]erbatim\*?$|^(?:lstlisting|minted|comment|luacode\*?|pycode|sagesilent|CCSXML)$/;
/** The verbatim environments that take options, which may cite: see listings.ts. */
const LISTING = /^(?:[BL]|Save)?Verbatim\*?$|^(?:lstlisting|minted)$/;

/** Names the macro that takes the arguments of a listing which the document has declared. */
const setUpOf = (environment: string): string => `listing@setup@${environment}`;

export function isVerbatim({ tex }: Session, environment: string): boolean {
  const declared = tex.bodyOf(`verbatim@is@${environment}`);
  return declared ? declared.length > 0 : VERBATIM.test(environment);
}

/** Skips a verbatim environment up to and including its `\end`. Only the TeX inside a listing is run. */
export function readVerbatim(session: Session, environment: string): void {
  const text = session.tex.directSource?.verbatim(`\\end{${environment}}`) ?? '';
  const setUp = setUpOf(environment);
  if (LISTING.test(environment) || session.tex.isDefined(setUp)) runListing(session, text, setUp);
}

function addEnvironments(session: Session): void {
  const { tex } = session;
  const declare = (name: string, isSo = true): void => {
    tex.define(`verbatim@is@${name}`, fromString(isSo ? '1' : ''), true);
  };
  /**
   * Declares a listing with default options. A use adds its options in brackets, or in braces if the name ends in a
   * star.
   */
  const declareListing = (name: string, options: Tokens): void => {
    const body = [tex.cs('lstset'), ...inGroup(options), ...tex.tokenize('\\lstset{#1}')];
    const setUp = macroWith(1, () => body, { defaultArgument: name.endsWith('*') ? undefined : [] });
    declare(name);
    tex.assign(setUpOf(name), setUp, true);
  };
  tex.command('excludecomment excludeversion includecomment includeversion', (command) => {
    declare(tex.name(), command.startsWith('exclude'));
  });
  tex.command('DefineVerbatimEnvironment CustomVerbatimEnvironment RecustomVerbatimEnvironment', () => {
    const name = tex.name();
    tex.skipArguments('m');
    declareListing(name, tex.argument());
  });
  tex.command('lstnewenvironment', () => {
    const name = tex.name();
    declare(name);
    tex.assign(setUpOf(name), readLatexMacro(tex), true);
    tex.skipArguments('m');
  });
  tex.command('newminted', () => {
    const name = tex.optional();
    const language = tex.name();
    const environment = name ? tex.textOf(name) : `${language}code`;
    const options = tex.argument();
    for (const star of ['', '*']) declareListing(environment + star, options);
  });
  // `\newenvironment{code}{\verbatim}{\endverbatim}` makes `code` verbatim, so the text up to `\end{code}` is skipped.
  tex.command('verbatim', () => {
    const name = session.textOf('@currenvir');
    const ending = `\\end{${name}}`;
    if (!tex.source?.text.includes(ending)) return;
    tex.source.verbatim(ending);
    tex.push([tex.cs('end'), ...inGroup(fromString(name))]);
  });
}

export function addVerbatim(session: Session): void {
  const { tex } = session;
  addEnvironments(session);
  addListingOptions(session);
  tex.command('verb Verb lstinline mintinline', (command) => {
    const source = tex.directSource;
    if (source && /[*[]/.test(source.peek())) source.verbatim(source.peek() === '[' ? ']' : '*');
    if (command === 'mintinline') source?.verbatim('}');
    const opening = source?.peek() ?? '';
    source?.verbatim(opening);
    source?.verbatim(opening === '{' ? '}' : opening);
  });
  // A percent sign in a URL starts no comment.
  for (const name of ['url', 'href']) {
    const printing = tex.scope.meaningOf(name);
    tex.command(name, () => {
      const source = session.printing.isActive ? undefined : tex.directSource;
      if (source?.peek() === '{') source.verbatim('}');
      else if (printing?.kind === 'command') printing.run();
    });
  }
}
