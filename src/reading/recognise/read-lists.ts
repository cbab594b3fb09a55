// Lists of printed references, with the fields that the parser finds in them.
import type { Entry } from '../../model/bib/entry.js';
import { quoted } from '../../support/diagnostics.js';
import type { FoundList, FoundReference } from '../segment/found.js';
import { mayBeReference } from '../segment/reference-signs.js';
import { entryOf } from './entries/entry.js';
import type { Lexicon } from './lexicon.js';
import { parseReferences } from './parser/index.js';
import type { ParsedReference } from './parser/parsed.js';

export interface ReadReference extends FoundReference, ParsedReference {}

export interface ReadList {
  readonly heading?: string;
  readonly references: readonly ReadReference[];
}

/** The share of a document's items that must look like references. */
const LEAST_SHARE = 0.5;

function looksLikeReference({ text, fields }: ReadReference): boolean {
  const has = (names: RegExp): boolean => fields.some(({ name }) => names.test(name));
  const isPlaced = has(/^(?:date|url|doi|eprint|isbn)$/);
  return (
    (isPlaced && has(/^(?:volume|pages|doi|isbn|eprint)$/)) ||
    (mayBeReference(text) && (isPlaced || fields.length >= 3))
  );
}

/** Within a list of references, a title and any other field are enough. */
export function isDoubtfulItem(reference: ReadReference): boolean {
  const { fields } = reference;
  return !(fields.length > 1 && fields.some(({ name }) => name === 'title')) && !looksLikeReference(reference);
}

/** Finds the fields of each reference. There are no lists if the text is something else. */
export function parseLists(lists: readonly FoundList[]): ReadList[] {
  // The parts of a list share their style, so the parser gets them together.
  const all = lists.flatMap(({ references }) => references);
  const parsed = parseReferences(all.map(({ text }) => text));
  const read = all.map((reference, index) => ({ ...reference, fields: [], unsure: [], ...parsed[index] }));
  // A list with labels has shown enough to be found, also in a language that the parser knows little of.
  const isLikely = (reference: ReadReference): boolean =>
    reference.label !== undefined || looksLikeReference(reference);
  if (read.filter(isLikely).length < Math.max(1, read.length * LEAST_SHARE)) return [];
  return lists.map(({ heading, references }) => ({ heading, references: read.splice(0, references.length) }));
}

/** What a message calls a reference: its label or its first words. */
export function nameOf({ label, text }: FoundReference): string {
  return label ?? quoted(text.split(' ', 5).join(' '));
}

/** A phrase for each stretch that is too doubtful to be a field. */
export function doubtsOf({ text, unsure }: ReadReference): string[] {
  return unsure
    .filter(({ name }) => name !== 'note')
    .map(({ name, start, end }) => `${quoted(text.slice(start, end))} may be the ${name}`);
}

/** An entry for each reference, as yet without a key. */
export function entriesOfReferences(references: readonly ReadReference[], lexicon: Lexicon, file?: string): Entry[] {
  let above: Entry | undefined;
  return references.map(({ text, fields, line }) => {
    const position = { file, line };
    [above = { key: '', type: 'misc', fields: new Map(), position }] = entryOf(text, fields, position, lexicon, above);
    return above;
  });
}
