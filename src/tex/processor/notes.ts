// The same tokens are read again for each entry, so what has been found in them is noted on their array. Weak maps would cost
// too much, and so would a property for each kind of note, which gives V8 too many kinds of array.
import { CATEGORY, endOfGroup, type Token, type Tokens } from './token.js';

interface Call {
  readonly body: Tokens;
  readonly values: readonly Tokens[];
  readonly result: Tokens;
}

interface Notes {
  /** Their characters, or `false` if they have anything else. */
  text: string | false | undefined;
  /** The groups among them, by where they start. */
  groups: (Tokens | undefined)[] | undefined;
  /** The runs of tokens between the arguments of a body, and the numbers of those. */
  runs: readonly (Tokens | number)[] | undefined;
  /** The last call that had them as its first argument. */
  call: Call | undefined;
}

type Noted = Tokens & { notes?: Notes };

function notesOf(tokens: Noted): Notes {
  return (tokens.notes ??= { text: undefined, groups: undefined, runs: undefined, call: undefined });
}

function readCharacters(tokens: Tokens): string | false {
  let text = '';
  for (const token of tokens) {
    if (token.category < CATEGORY.space || token.category > CATEGORY.other) return false;
    text += token.text;
  }
  return text;
}

/** The text of tokens that are all plain characters, and else `false`. */
export function charactersOf(tokens: Tokens): string | false {
  return (notesOf(tokens).text ??= readCharacters(tokens));
}

/** The group that starts at an index, if it ends among the same tokens. */
export function groupAt(tokens: Tokens, start: number): Tokens | undefined {
  const groups = (notesOf(tokens).groups ??= []);
  const known = groups[start];
  if (known) return known;
  const end = endOfGroup(tokens, start);
  if (end < 0) return undefined;
  const group = tokens.slice(start, end);
  // The brace may have come from elsewhere, as that of `\bgroup` does.
  if (tokens[start - 1]?.category === CATEGORY.beginGroup) groups[start] = group;
  return group;
}

/** The group that starts at an index, if it has been read before. */
export function knownGroupAt({ notes }: Noted, start: number): Tokens | undefined {
  return notes?.groups?.[start];
}

function runsOf(body: Tokens): (Tokens | number)[] {
  const runs: (Tokens | number)[] = [];
  let start = 0;
  body.forEach(({ category, text }, index) => {
    if (category !== CATEGORY.argument) return;
    if (index > start) runs.push(body.slice(start, index));
    runs.push(text.charCodeAt(0) - 0x31);
    start = index + 1;
  });
  if (start < body.length) runs.push(start === 0 ? body : body.slice(start));
  return runs;
}

/** A body with its arguments in their places. The same call gives the same array, so that its notes serve again. */
export function substitute(body: Tokens, values: readonly Tokens[]): Tokens {
  const runs = (notesOf(body).runs ??= runsOf(body));
  const filled = (run: Tokens | number = body): Tokens => (typeof run === 'number' ? (values[run] ?? []) : run);
  if (runs.length <= 1) return filled(runs[0]);
  const notes = notesOf(values[0] ?? body);
  const { call } = notes;
  if (call?.body === body && values.every((value, index) => value === call.values[index])) return call.result;
  const result = ([] as Token[]).concat(...runs.map(filled));
  notes.call = { body, values, result };
  return result;
}
