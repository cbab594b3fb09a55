// Reads the arguments of the declarations that biblatex hands on to biber.
import { keyValues, toSource, withoutOuterBraces, type Tokens } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import { toRegExp } from './patterns.js';
import type { KeyValues } from './key-values.js';

/** Runs the argument of a declaration, in which some commands have a meaning of their own. */
export function readWith(
  { tex }: Session,
  commands: Readonly<Record<string, (name: string) => unknown>>,
  body = tex.argument(),
): void {
  tex.grouped(() => {
    for (const [name, run] of Object.entries(commands))
      tex.assign(name, { kind: 'command', run: () => void run(name) });
    tex.run(body);
  });
}

/** A pattern may be given by a macro. It has no spaces, but TeX writes one after each command. */
function settingOf({ tex }: Session, given: Tokens): string {
  const named = given.length === 1 ? tex.bodyOf(given[0]) : undefined;
  const tokens = named?.[0]?.text === 'regexp' ? named : given;
  const isPattern = tokens[0]?.text === 'regexp';
  return isPattern
    ? toSource(withoutOuterBraces(tokens.slice(1)))
        .replace(/\s+/g, '')
        .replaceAll('##', '#')
    : toSource(tokens).trim();
}

/** The pairs in an optional argument. */
export function readKeyValues(session: Session): KeyValues {
  return new Map(
    keyValues(session.tex.optional() ?? []).map(([name, value]) => [name, value ? settingOf(session, value) : 'true']),
  );
}

/** An argument that is a pattern, to be removed wherever it occurs. */
export function readPattern(session: Session): RegExp | undefined {
  const source = settingOf(session, session.tex.argument());
  try {
    return toRegExp(source, 'g');
  } catch {
    session.warn(`the pattern ${source.slice(0, 60)} is not understood, and is passed over`);
    return undefined;
  }
}
