// A style runs the same lists of tokens for every entry, so what is worked out about a list is cached in a property of its array.
// A WeakMap is too slow here, and a property for each kind of result would give V8 too many shapes of array.
import { Category, endOfGroup, type Token, type Tokens } from './token.js';

interface Call {
  readonly body: Tokens;
  readonly values: readonly Tokens[];
  readonly result: Tokens;
}

interface Cache {
  /** The list as text, or `false` if it has more than plain characters. */
  text: string | false | undefined;
  /** The contents of the list's groups, by the index after the `{`. */
  groups: (Tokens | undefined)[] | undefined;
  /** A replacement text, cut at its parameters: `a#1b` is the list `a`, the index 0 and the list `b`. */
  segments: readonly (Tokens | number)[] | undefined;
  /** The last calls in which the list was the first argument, and the replacement text. */
  asArgument: Call | undefined;
  asBody: Call | undefined;
}

type Cached = Tokens & { cache?: Cache };

function cacheOf(tokens: Cached): Cache {
  return (tokens.cache ??= {
    text: undefined,
    groups: undefined,
    segments: undefined,
    asArgument: undefined,
    asBody: undefined,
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
  return tokens.length === 0 ? '' : (cacheOf(tokens).text ??= readCharacters(tokens));
}

/** The contents of a group, if it ends in the same list. `start` is just after its `{`. */
export function groupAt(tokens: Tokens, start: number): Tokens | undefined {
  const groups = (cacheOf(tokens).groups ??= []);
  const known = groups[start];
  if (known) return known;
  const end = endOfGroup(tokens, start);
  if (end < 0) return undefined;
  const group = tokens.slice(start, end);
  // `knownGroupAt` takes a cached group as proof of a `{` before it, and one opened by `\bgroup` has none.
  if (tokens[start - 1]?.category === Category.beginGroup) groups[start] = group;
  return group;
}

/** The group that starts at an index, if it has been read before. */
export function knownGroupAt({ cache }: Cached, start: number): Tokens | undefined {
  return cache?.groups?.[start];
}

function segmentsOf(body: Tokens): (Tokens | number)[] {
  const segments: (Tokens | number)[] = [];
  let start = 0;
  body.forEach(({ category, text }, index) => {
    if (category !== Category.argument) return;
    if (index > start) segments.push(body.slice(start, index));
    segments.push(text.charCodeAt(0) - 0x31);
    start = index + 1;
  });
  if (start < body.length) segments.push(start === 0 ? body : body.slice(start));
  return segments;
}

function isRepeated(call: Call | undefined, body: Tokens, values: readonly Tokens[]): call is Call {
  return (
    call?.body === body &&
    call.values.length === values.length &&
    call.values.every((earlier, place) => {
      const value = values[place];
      return (
        value === earlier || (value?.length === earlier.length && value.every((token, at) => token === earlier[at]))
      );
    })
  );
}

/** A replacement text with the arguments put in. A repeated call gives the same array, whose cache then serves again. */
export function substitute(body: Tokens, values: readonly Tokens[]): Tokens {
  const ofBody = cacheOf(body);
  const segments = (ofBody.segments ??= segmentsOf(body));
  const filled = (segment: Tokens | number = body): Tokens =>
    typeof segment === 'number' ? (values[segment] ?? []) : segment;
  if (segments.length <= 1) return filled(segments[0]);
  const ofArgument = cacheOf(values[0] ?? body);
  if (isRepeated(ofArgument.asArgument, body, values)) return ofArgument.asArgument.result;
  if (isRepeated(ofBody.asBody, body, values)) return ofBody.asBody.result;
  const result = ([] as Token[]).concat(...segments.map(filled));
  ofArgument.asArgument = ofBody.asBody = { body, values, result };
  return result;
}
