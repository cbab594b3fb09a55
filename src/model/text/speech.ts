// Words that are said in place of what is printed must fit into the sentence. The period of "2nd ed. Kiel" is a full stop
// too, and has to stay; that of "ed. Bo Ash" is not. The marks look alike, so the fields around them decide.

/** A stretch of one paragraph. */
export interface Stretch {
  readonly printed: string;
  /** What is said instead. */
  readonly words?: string;
  /** The name of the innermost field that it is in. */
  readonly field?: string;
}

const NAMES = /^(?:.*author|editor[abc]?|translator|.*tator|introduction|foreword|afterword|holder|name[abc])$/;
const NUMBERS = /^(?:volume|number|issue|pages|part|chapter|eid|version|series|pageref)$/;
const DATES = /(?:year|date)$/;
const startsSentence = (text: string): boolean => /^\s+[\p{Lu}\p{Pi}„‚]/u.test(text);
/** How many stretches on either side can matter. */
export const REACH = 3;

const hasWords = ({ printed }: Stretch): boolean => /[\p{L}\d]/u.test(printed);

function endsSentence(stretch: Stretch, before: readonly Stretch[], after: readonly Stretch[]): boolean {
  const rest = after.map(({ printed }) => printed).join('');
  if (rest.trim() === '') return after.length < REACH;
  const next = after.find(hasWords)?.field;
  const previous = stretch.field ?? before.findLast(hasWords)?.field;
  if (next !== undefined && next === stretch.field) return false;
  if (/^\s+\d/.test(rest)) return NAMES.test(previous ?? '') && DATES.test(next ?? '');
  if (!startsSentence(rest)) return false;
  if (next === undefined) return previous !== undefined;
  return !NUMBERS.test(next) && (stretch.field !== undefined || !NAMES.test(next));
}

/** What is said for each stretch. */
export function inSentence(stretches: readonly Stretch[]): string[] {
  return stretches.map((stretch, index) => {
    const { printed, words } = stretch;
    if (words === undefined) return printed;
    const before = stretches.slice(Math.max(0, index - REACH), index);
    const after = stretches.slice(index + 1, index + 1 + REACH);
    // Words do not stand for the spaces around them.
    const [, start = '', shown = '', end = ''] = /^(\s*)([^]*?)(\s*)$/.exec(printed) ?? [];
    const next = end + (after[0]?.printed ?? '');
    if (words.endsWith('.')) return start + (next.startsWith('.') ? words.slice(0, -1) : words) + end;
    if (shown.endsWith('.') && /^[\p{L}\d]/u.test(next)) return `${start}${words} `;
    const hasStop = shown.endsWith('.') && endsSentence(stretch, before, end ? [{ printed: end }, ...after] : after);
    return start + words + (hasStop ? '.' : '') + end;
  });
}
