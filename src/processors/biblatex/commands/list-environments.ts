// The environments that `\defbibenvironment` puts a list into, as far as they give its items their labels.
import { counter, runPrelude } from '../../../tex/processor/latex.js';
import { fromString, inGroup, keyValues, type Tokens } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';

const PRELUDE = String.raw`\def\labelenumi{\theenumi.}\def\labelitemi{\textbullet}`;
const NUMERALS = new Map(Object.entries({ '1': 'arabic', a: 'alph', A: 'Alph', i: 'roman', I: 'Roman' }));

/** The label in an environment's options. enumitem writes `label=(\roman*)`, and the package enumerate `(i)`. */
function labelIn({ tex }: Session, options: Tokens): Tokens | undefined {
  const [first, ...rest] = keyValues(options);
  const given = [first, ...rest].find((pair) => pair?.[0] === 'label')?.[1];
  const counted = inGroup(fromString('enumi'));
  if (given) return given.flatMap((token) => (token.text === '*' ? counted : token));
  const at =
    first?.[1] || !/^\W*[1aAiI]\W*$/.test(first?.[0] ?? '') ? -1 : options.findIndex(({ text }) => NUMERALS.has(text));
  return at < 0 ? undefined : options.toSpliced(at, 1, tex.cs(NUMERALS.get(options[at]?.text ?? '') ?? ''), ...counted);
}

/** Gives `\item` its meaning for one entry. */
export function defineItem(session: Session): void {
  const { tex } = session;
  session.assignCommands(['item'], () => {
    const label = tex.optional();
    const name = session.textOf('@listctr');
    if (name && !label) counter(tex, name).set?.(session.count(name) + Number(session.textOf('blx@itemstep')), true);
    tex.push(label ?? tex.bodyOf('blx@itemlabel') ?? []);
  });
}

/**
 * Defines `list`, `enumerate` and their kin for a list of `length` entries. Elsewhere in a document they do nothing.
 */
export function defineEnvironments(session: Session, length: number): void {
  const { tex } = session;
  const count = (name: string, before = 0, step = 1): void => {
    tex.define('@listctr', fromString(name));
    tex.define('blx@itemstep', fromString(String(step)));
    counter(tex, name).set?.(before, true);
  };
  session.assignCommands(['list'], () => {
    tex.define('blx@itemlabel', tex.argument());
    const setup = tex.argument();
    const at = setup.indexOf(tex.cs('usecounter'));
    if (at >= 0) count(tex.within(setup.slice(at + 1), () => tex.name()));
  });
  session.assignCommands(['enumerate', 'etaremune', 'itemize', 'description'], (name) => {
    const options = tex.optional() ?? [];
    const start = keyValues(options).find(([key]) => key === 'start')?.[1];
    const usual = name === 'description' ? [] : [tex.cs(name === 'itemize' ? 'labelitemi' : 'labelenumi')];
    tex.define('blx@itemlabel', labelIn(session, options) ?? usual);
    if (name === 'enumerate') count('enumi', start ? Number(tex.textOf(start)) - 1 : 0);
    if (name === 'etaremune') count('enumi', length + 1, -1);
  });
}

export function addListEnvironments({ tex }: Session): void {
  tex.ignore('list', 'mm');
  tex.ignore('endlist trivlist endtrivlist');
  runPrelude(tex, PRELUDE);
}
