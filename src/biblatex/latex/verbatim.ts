// Text that is not read as TeX, so that nothing in it cites.
import { fromString, inGroup } from '../../tex/processor/token.js';
import type { Session } from '../session.js';

const VERBATIM = /[vV]erbatim\*?$|^(?:lstlisting|minted|comment|luacode\*?|pycode|sagesilent|CCSXML)$/;
/** The commands that declare such an environment, each with the arguments that follow its name. */
const DECLARERS = {
  'excludecomment excludeversion': '',
  'DefineVerbatimEnvironment CustomVerbatimEnvironment': 'mm',
  lstnewenvironment: 'oomm',
};

export function isVerbatim({ tex }: Session, environment: string): boolean {
  const declared = tex.bodyOf(`verbatim@is@${environment}`);
  return declared ? declared.length > 0 : VERBATIM.test(environment);
}

function addEnvironments(session: Session): void {
  const { tex } = session;
  const declare = (name: string, isSo = true): void => {
    tex.define(`verbatim@is@${name}`, fromString(isSo ? '1' : ''), true);
  };
  for (const [commands, shape] of Object.entries(DECLARERS))
    tex.command(commands, () => {
      declare((tex.optional(), tex.name()));
      tex.skipArguments(shape);
    });
  tex.command('includecomment includeversion', () => {
    declare(tex.name(), false);
  });
  tex.command('newminted', () => {
    const [name, language] = [tex.optional(), tex.name()];
    declare(name ? tex.textOf(name) : `${language}code`);
    tex.argument();
  });
  // With this, an environment of the author's own is read verbatim.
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
      const source = session.isPrinting ? undefined : tex.directSource;
      if (source?.peek() === '{') source.verbatim('}');
      else if (printing?.kind === 'command') printing.run();
    });
  }
}
