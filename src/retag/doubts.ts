// What a person should check in a reference, as phrases for the warnings and the report.
import { UNKNOWN_TEXT } from '../pdf/read/encodings.js';
import type { Alignment } from '../reading/recognise/alignment.js';
import { isStockPhrase, isStyleWord } from '../reading/recognise/entries/stock-words.js';
import { doubtsOf as doubtsOfParser, isDoubtfulItem } from '../reading/recognise/read-lists.js';
import { GAP, overlap } from '../reading/text/printed-text.js';
import { quoted } from '../support/diagnostics.js';
import { fieldOfTag } from '../tagging/v1/infer.js';
import type { Plan } from './plan.js';
import type { Reference, RetagJob } from './reference.js';

export const readable = (text: string): string =>
  text
    .replace(/(?<=\p{Pd})\u200a/gu, '')
    .replaceAll(GAP, ' ')
    .replace(/\s+/g, ' ')
    .trim();

const LINE_END_HYPHEN = /(?<=\p{L})[-\u00ad]\s?(?=\p{Ll})/gu;

/** The text between the fields that no style would have added. A single letter, like the "a" of "2004a", does not count. */
export function untaggedIn({ entry, printed, lexicon, gaps }: Alignment): string[] {
  const isStrange = (text: string): boolean =>
    text.match(/[\p{L}\p{M}]{2,}|\d+/gu)?.some((word) => !isStyleWord(word, lexicon)) === true &&
    !lexicon.knows(text) &&
    !isStockPhrase(text, lexicon);
  return (entry.formatted ? [] : gaps)
    .map(({ start, end }) => printed.text.slice(start, end))
    .filter((text) => isStrange(text) && isStrange(text.replace(LINE_END_HYPHEN, '')))
    .map((text) => readable(text).replace(/^[\s.,;:)\]”’]+|[\s.,;:([“‘]+$/g, ''));
}

function ofUnmatched({ passage, resembles, alignments }: Reference, job: RetagJob): string[] {
  const reason =
    resembles !== undefined
      ? ` (it resembles ${resembles}, which is another item)`
      : passage.text.includes(UNKNOWN_TEXT)
        ? ' (a font does not say what text its glyphs stand for)'
        : '';
  if (alignments.length > 0)
    return job.entries ? [`no entry is found for it${reason}, so its fields are read from the printed text`] : [];
  return [`no ${job.entries ? 'entry is found for it' : 'field is recognised'}${reason}, so it gets no fields`];
}

function ofParsed({ parsed }: Reference): string[] {
  if (!parsed) return [];
  if (parsed.fields.length === 0) return ['no field is recognised'];
  const doubts = doubtsOfParser(parsed).map((doubt) => `${doubt}, and stays plain text`);
  return isDoubtfulItem(parsed) ? ['it may be no reference', ...doubts] : doubts;
}

function ofMatched(alignment: Alignment, keys: ReadonlyMap<Alignment, string>, isListed: boolean): string[] {
  const untagged = untaggedIn(alignment);
  const key = keys.get(alignment);
  return [
    ...(isListed && key !== alignment.entry.key
      ? [`the work is listed again, and gets the key ${key ?? ''} here`]
      : []),
    ...(isListed && untagged.length > 0 ? [`no field is found for ${untagged.map(quoted).join(', ')}`] : []),
    ...alignment.fields
      .filter(({ isApproximate }) => isApproximate)
      .map(({ name }) => `the ${name} is printed with other letters than it has; check that this is the right entry`),
  ];
}

/** A stretch that cannot be the field that a person has chosen, as "spring" cannot be a date. */
function ofMarks({ marks, wording, alignments: [alignment] }: Reference): string[] {
  const names = new Set(alignment?.fields.map(({ name }) => fieldOfTag(name)));
  return marks.flatMap((mark, index) => {
    const { name, start, end } = mark;
    const isOutdated = marks.slice(index + 1).some((later) => overlap(later, mark));
    const isTagged = !name || names.has(name) || (name === 'publisher' && names.has('organization'));
    return isOutdated || isTagged
      ? []
      : `${quoted(wording.text.slice(start, end))} cannot be read as the ${name}, and stays plain text`;
  });
}

export interface DoubtContext {
  readonly job: RetagJob;
  readonly keys: ReadonlyMap<Alignment, string>;
  /** The references that several entries fit equally well. */
  readonly guessed: ReadonlySet<Reference>;
}

export function doubtsOf(reference: Reference, plan: Plan, { job, keys, guessed }: DoubtContext): string[] {
  const { isTagged, matches, alignments, place, deadLinks = [] } = reference;
  if (isTagged) return [...deadLinks];
  const [key, ...others] = guessed.has(reference) ? matches.map((match) => match.alignments[0]?.entry.key) : [];
  return [
    ...(matches.length > 0
      ? alignments.flatMap((alignment) => ofMatched(alignment, keys, place === 'list'))
      : [...ofUnmatched(reference, job), ...ofParsed(reference)]),
    ...(key
      ? [`nothing that is printed tells ${key} from ${others.join(' or ')}, so its key may be the wrong one`]
      : []),
    ...(plan.inseparable.length > 0
      ? [`${plan.inseparable.join(', ')} cannot be tagged, because the text there cannot be divided`]
      : []),
    ...ofMarks(reference),
    ...deadLinks,
    ...plan.unsure.map((text) => `"${text}" has several readings, so it gets no expansion`),
  ];
}
