// A style may define commands for use in fields, and its source maps may put them there. Fields are read before they are
// printed, so they get these in the terms of their own interpreter.
import { simpleMacro, type Macro, type MacroSupplier } from '../../tex/rich-text/macros.js';
import { fromString, inGroup, toSource } from '../../tex/processor/token.js';
import { printedBy } from './commands/strings.js';
import { guarded, type Session } from './session.js';

const FIRST_PLACEHOLDER = 0xe001;

function convert(session: Session, name: string): Macro | undefined {
  const token = session.tex.cs(name);
  const { meaning, firstSeen } = token;
  if (meaning?.kind !== 'macro' || !/\.(?:[bcl]bx|sty)$/.test(firstSeen?.file ?? '')) return undefined;
  const [body, parameters] = [toSource(meaning.body), meaning.delimiters.length - 1];
  // The fields' interpreter knows neither inner commands nor tests.
  if (!/@|\\if/.test(body))
    return {
      ...simpleMacro(body, parameters),
      defaultArgument: meaning.defaultArgument && toSource(meaning.defaultArgument),
    };
  if (meaning.defaultArgument) return undefined;
  // It is run once, with a character that no text has for each argument.
  const values = Array.from({ length: parameters }, (_, index) =>
    inGroup(fromString(String.fromCharCode(FIRST_PLACEHOLDER + index))),
  );
  const text = guarded(session, () => printedBy(session, [token, ...values.flat()], { keepsSpaces: true }));
  return simpleMacro(
    text.replace(/[\ue001-\ue009]/g, (sign) => `#${sign.charCodeAt(0) - FIRST_PLACEHOLDER + 1}`),
    parameters,
  );
}

export function macrosForFields(session: Session): MacroSupplier {
  const known = new Map<string, Macro | undefined>();
  return (name) => {
    if (!known.has(name)) known.set(name, convert(session, name));
    return known.get(name);
  };
}
