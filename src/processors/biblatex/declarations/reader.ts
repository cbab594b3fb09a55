// Reads the arguments of the declarations that biblatex hands on to biber.
import { NAME_PARTS, type NamePart } from '../../../model/bib/name.js';
import { fromString, keyValues, toSource, withoutOuterBraces, type Tokens } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import { toRegExp } from './patterns.js';
import type { KeyValues } from './key-values.js';

/** Runs the argument of a declaration. `commands`, such as `\field` in `\DeclareLabelname`, are defined only meanwhile. */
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

/** The text of a value. `\regexp{…}`, or a macro that holds it, loses its spaces, since TeX adds one after each `\s` or `\w`. */
function textOfValue({ tex }: Session, given: Tokens): string {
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
    keyValues(session.tex.optional() ?? []).map(([name, value]) => [
      name,
      value ? textOfValue(session, value) : 'true',
    ]),
  );
}

/** The optional name of a template for names. */
export function readTemplateName({ tex }: Session): string {
  return tex.textOf(tex.optional() ?? fromString('global'));
}

/** The arguments of `\namepart`. A part that a style has added, such as `patronymic`, comes back as none. */
export function readNamePart(session: Session): { readonly part: NamePart | undefined; readonly options: KeyValues } {
  const options = readKeyValues(session);
  const name = session.tex.name();
  return { part: NAME_PARTS.find((part) => part === name), options };
}

/** An argument that is a pattern, to be removed wherever it occurs. */
export function readPattern(session: Session): RegExp | undefined {
  const source = textOfValue(session, session.tex.argument());
  try {
    return toRegExp(source, 'g');
  } catch {
    session.warn(`the pattern ${source.slice(0, 60)} is not understood, and is passed over`);
    return undefined;
  }
}
