// The expressions with `and`, `or`, `not` and parentheses that etoolbox, ifthen and biblatex's filters share.
import type { Processor } from './processor.js';
import { Category, END, type Token } from './token.js';

export type Condition = () => boolean;

/** Reads the operand that a word such as `togl` or `equal` starts. Gives nothing for a word that starts none. */
type OperandReader<Operand> = (word: string, token: Token) => Operand | undefined;

/** `and` and `or` are equally strong, and go from left to right. As in etoolbox, every operand is evaluated. */
export function readCondition(
  tex: Processor,
  isClosing: (token: Token) => boolean,
  readOperand: OperandReader<Condition>,
): Condition {
  const terms: { readonly holds: Condition; readonly isOr: boolean; readonly negates: boolean }[] = [];
  let isOr = false;
  let negates = false;
  let word = '';
  for (let token = tex.nextNonSpace(); token !== END && !isClosing(token); token = tex.nextNonSpace()) {
    word = token.category === Category.command ? token.text.toLowerCase() : word + token.text;
    let holds: Condition | undefined;
    if (word === 'and' || word === 'or') isOr = word === 'or';
    else if (word === 'not') negates = !negates;
    else if (word === '(') holds = readCondition(tex, isClosing, readOperand);
    else if (word !== 'par' && !(holds = readOperand(word, token)) && token.category !== Category.command) continue;
    word = '';
    if (!holds) continue;
    terms.push({ holds, isOr, negates });
    negates = false;
  }
  return () =>
    terms.reduce((result, term) => {
      const value = term.holds() !== term.negates;
      return term.isOr ? result || value : result && value;
    }, true);
}

/** Evaluates an expression while it is read. ifthen needs this: only expansion shows where `\value{a}>1` ends. */
export function evaluate(
  tex: Processor,
  isClosing: (token: Token) => boolean,
  operand: OperandReader<boolean>,
): boolean {
  return readCondition(tex, isClosing, (word, token) => {
    const value = operand(word, token);
    return value === undefined ? undefined : (): boolean => value;
  })();
}
