// Authors and their affiliations, as pandoc, JOSS and Quarto write them in the front matter.
import type { InlineContent } from '../../model/document/manuscript.js';
import { dataOf, isData, listOf, scalarOf, type Data } from '../../formats/csl/data.js';
import type { Nodes } from './inlines.js';

export interface Authors {
  /** Each name as it is typed, and as running text without its footnotes. */
  readonly names: readonly { readonly source: string; readonly text: InlineContent }[];
  /** The names with their footnotes and the numbers of their affiliations, if they have any. */
  readonly byline?: InlineContent;
  /** The lines below the names. */
  readonly lines: readonly InlineContent[];
  /** The keys that are not printed. */
  readonly ignored: readonly string[];
}

const NAME_PARTS = [
  'given',
  'given-names',
  'dropping-particle',
  'non-dropping-particle',
  'family',
  'surname',
  'suffix',
];
const PLACE_PARTS = ['group', 'department', 'name', 'address', 'city', 'region', 'state', 'country'];
const AFFILIATIONS = ['affiliation', 'affiliations', 'institute'];
const CONTACTS = ['email', 'url', 'orcid', 'address', 'note', 'degrees'];
const FLAGS = {
  corresponding: 'corresponding author',
  'equal-contrib': 'equal contribution',
  'equal-contributor': 'equal contribution',
};

const joined = (data: Data, keys: readonly string[], separator: string): string =>
  keys
    .map((key) => scalarOf(data[key]))
    .filter(Boolean)
    .join(separator);

function nameOf(author: unknown): string {
  if (!isData(author)) return scalarOf(author);
  return scalarOf(author.literal) || nameOf(author.name) || joined(author, NAME_PARTS, ' ');
}

const placeOf = (given: unknown): string => (isData(given) ? joined(given, PLACE_PARTS, ', ') : scalarOf(given));

const isNote = (node: Nodes[number]): boolean => typeof node !== 'string' && node.kind === 'footnote';

/** `declared` are the affiliations that are listed apart, and `parse` reads Markdown. */
export function readAuthors(given: unknown, declared: unknown, parse: (text: string) => Nodes): Authors {
  const authors = listOf(given).filter(nameOf);
  const givenPlaces = authors.map((author) => AFFILIATIONS.flatMap((key) => listOf(dataOf(author)[key])));
  const byId = new Map(
    [...listOf(declared), ...givenPlaces.flat()].flatMap((place, index) => {
      const id =
        scalarOf(dataOf(place).index ?? dataOf(place).id) || (index < listOf(declared).length ? String(index + 1) : '');
      return id && placeOf(place) ? [[id, placeOf(place)] as const] : [];
    }),
  );
  const placesOf = (place: unknown): string[] => {
    const ids = scalarOf(dataOf(place).ref ?? place).split(/\s*,\s*/);
    return ids.every((id) => byId.has(id)) ? ids.map((id) => byId.get(id) ?? '') : [placeOf(place) || ids.join()];
  };
  const affiliations = givenPlaces.map((places) => places.flatMap(placesOf).filter(Boolean));
  const places = [...new Set([...listOf(declared).map(placeOf), ...affiliations.flat()])].filter(Boolean);
  const isShared = affiliations.every(({ length }) => length === places.length);
  const mark = (numbers: readonly number[]): InlineContent =>
    isShared || numbers.length === 0 ? [] : { kind: 'superscript', children: numbers.join() };
  // A name is read once, because each reading would print its footnotes again.
  const names = authors.map(nameOf).map((source) => {
    const withNotes = parse(source.replace(/ (?=\^\[|\[\^)/g, ''));
    return { source, withNotes, text: withNotes.filter((node) => !isNote(node)) };
  });
  const contacts = authors.flatMap((author, index) => {
    const data = dataOf(author);
    const details = [
      ...CONTACTS.map((key) => scalarOf(data[key]).replace(/^(?=\d{4}-\d{4}-)/, 'ORCID ')),
      ...Object.entries(FLAGS).map(([key, words]) => (scalarOf(data[key]) === 'true' ? words : '')),
    ].filter(Boolean);
    return details.length > 0 ? [[authors.length > 1 ? [names[index]?.text ?? '', ': '] : [], details.join(', ')]] : [];
  });
  const known = ['name', 'literal', ...NAME_PARTS, ...AFFILIATIONS, ...CONTACTS, ...Object.keys(FLAGS)];
  const byline = names.map(({ withNotes }, index) => [
    index > 0 ? ', ' : '',
    withNotes,
    mark(affiliations[index]?.map((place) => places.indexOf(place) + 1) ?? []),
  ]);
  return {
    names,
    byline: isShared && !names.some(({ withNotes }) => withNotes.some(isNote)) ? undefined : byline,
    lines: [...places.map((place, index) => [mark([index + 1]), isShared ? '' : ' ', parse(place)]), ...contacts],
    ignored: authors.flatMap((author) => Object.keys(dataOf(author))).filter((key) => !known.includes(key)),
  };
}
