// The same tokens are read again for each entry, so what has been found in them is noted on their array. Weak maps would cost
// too much, and so would a property for each kind of note, which gives V8 too many kinds of array.
import { Category, endOfGroup, type Token, type Tokens } from './token.js';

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
  /** The last call that had them as its first argument, and the last that had them as its body. */
  call: Call | undefined;
  ownCall: Call | undefined;
}

type Noted = Tokens & { notes?: Notes };

function notesOf(tokens: Noted): Notes {
  return (tokens.notes ??= {
    text: undefined,
    groups: undefined,
    runs: undefined,
    call: undefined,
    ownCall: undefined,
  });
}

function readCharacters(tokens: Tokens): string | false {
  let text = '';
  for (const token of tokens) {
    if (token.category < Category.space || token.category > Category.other) return false;
    text += token.text;
  }
  return text;
}

/** The text of tokens that are all plain characters, and else `false`. */
export function charactersOf(tokens: Tokens): string | false {
  return tokens.length === 0 ? '' : (notesOf(tokens).text ??= readCharacters(tokens));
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
  if (tokens[start - 1]?.category === Category.beginGroup) groups[start] = group;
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
    if (category !== Category.argument) return;
    if (index > start) runs.push(body.slice(start, index));
    runs.push(text.charCodeAt(0) - 0x31);
    start = index + 1;
  });
  if (start < body.length) runs.push(start === 0 ? body : body.slice(start));
  return runs;
}

function isRepeated(call: Call | undefined, body: Tokens, values: readonly Tokens[]): call is Call {
  return (
    call?.body === body &&
    call.values.length === values.length &&
    call.values.every((earlier, place) => {
      const value = values[place];
      return value === earlier || (value?.length === earlier.length && value.every((own, at) => own === earlier[at]));
    })
  );
}

/** A body with its arguments in their places. The same call gives the same array, so that its notes serve again. */
export function substitute(body: Tokens, values: readonly Tokens[]): Tokens {
  const ofBody = notesOf(body);
  const runs = (ofBody.runs ??= runsOf(body));
  const filled = (run: Tokens | number = body): Tokens => (typeof run === 'number' ? (values[run] ?? []) : run);
  if (runs.length <= 1) return filled(runs[0]);
  const ofArgument = notesOf(values[0] ?? body);
  if (isRepeated(ofArgument.call, body, values)) return ofArgument.call.result;
  if (isRepeated(ofBody.ownCall, body, values)) return ofBody.ownCall.result;
  const result = ([] as Token[]).concat(...runs.map(filled));
  ofArgument.call = ofBody.ownCall = { body, values, result };
  return result;
}
