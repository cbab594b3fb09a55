// The parts of a listing that are TeX after all, and may cite: its caption, and what its escape characters enclose.
// The options are those of the packages listings, minted and fancyvrb.
import { fromString, inGroup, keyValues, toSource, type Tokens } from '../../tex/processor/token.js';
import { Tokenizer } from '../../tex/processor/tokenizer.js';
import type { Session } from '../../processors/biblatex/session.js';

/** The options whose value is printed, and so may cite. `label` is such a text in fancyvrb and minted. */
const PRINTED = /^(?:caption|title|label)$/;
const OPENING = 'listing@escape@opening';
const CLOSING = 'listing@escape@closing';
const COMMAND_SIGNS = 'listing@commandchars';

/** The characters that an option names. A special one is written with a backslash, as in `escapechar=\%`. */
const signsOf = (tokens: Tokens): string => toSource(tokens).replace(/\\(\W)|\s/g, '$1');

function setEscapes({ tex }: Session, name: string, value: Tokens): void {
  const isPair = name === 'escapeinside';
  const [opening = value, closing = value] = isPair ? tex.within(value, () => [tex.argument(), tex.argument()]) : [];
  tex.define(OPENING, fromString(signsOf(opening)));
  tex.define(CLOSING, fromString(signsOf(closing)));
}

function applyOptions(session: Session, options: Tokens): void {
  const { tex } = session;
  for (const [name, value = []] of keyValues(options)) {
    if (PRINTED.test(name)) tex.run(inGroup(value));
    else if (name === 'escapechar' || name === 'escapeinside') setEscapes(session, name, value);
    else if (name === 'commandchars') tex.define(COMMAND_SIGNS, fromString(signsOf(value)));
    else if (name === 'style') session.call('lstset', tex.bodyOf(`listing@style@${tex.textOf(value)}`) ?? []);
  }
}

/** The arguments that follow `\begin{…}` on its line. `written` is the `content` with its brackets or braces. */
function argumentsIn({ tex }: Session, source: Tokenizer): { readonly content: Tokens; readonly written: Tokens }[] {
  const found = [];
  for (let sign = source.peek(); sign && '[{ \t'.includes(sign); sign = source.peek()) {
    if (sign === '[') {
      const content = tex.optional() ?? [];
      found.push({ content, written: [...fromString('['), ...inGroup(content), ...fromString(']')] });
    } else if (sign === '{') {
      const content = tex.argument();
      found.push({ content, written: inGroup(content) });
    } else source.verbatim(sign);
  }
  return found;
}

/** The stretches of a listing that are TeX: with `escapechar=|`, `x = 1 |\cite{a}|` gives `\cite{a}`. */
function escapesIn(session: Session, code: string): string[] {
  const [escape, open, close] = session.textOf(COMMAND_SIGNS);
  if (escape && open && close) {
    const signs = new Map(
      Object.entries({ '\\': ' ', '{': ' ', '}': ' ', '%': ' ', [escape]: '\\', [open]: '{', [close]: '}' }),
    );
    return [code.replace(/[^]/g, (sign) => signs.get(sign) ?? sign)];
  }
  const opening = session.textOf(OPENING);
  const closing = session.textOf(CLOSING);
  if (!opening || !closing) return [];
  const escapes = code.split(opening).slice(1);
  return opening === closing
    ? escapes.filter((_, index) => index % 2 === 0)
    : escapes.map((escape) => escape.split(closing, 1).join(''));
}

/**
 * Runs what is TeX in a listing. `text` is all between `\begin{…}` and `\end{…}`. `setUp` names the macro that takes the
 * arguments of an environment of the author's own. Without one, each argument is a list of options.
 */
export function runListing(session: Session, text: string, setUp: string): void {
  const { tex } = session;
  const source = new Tokenizer(text, undefined, tex.scope);
  tex.grouped(() => {
    const given = tex.within([], () => argumentsIn(session, source), source);
    if (tex.isDefined(setUp)) tex.run([tex.cs(setUp), ...given.flatMap(({ written }) => written)]);
    else for (const { content } of given) applyOptions(session, content);
    source.verbatim('\n');
    for (const escape of escapesIn(session, source.verbatim('\0'))) tex.run(inGroup(tex.tokenize(escape)));
  });
}

export function addListingOptions(session: Session): void {
  const { tex } = session;
  tex.command('lstset fvset setminted', () => {
    tex.optional();
    applyOptions(session, tex.argument());
  });
  tex.command('lstdefinestyle', () => {
    tex.define(`listing@style@${tex.name()}`, tex.argument());
  });
}
