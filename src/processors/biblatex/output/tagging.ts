// Which element the value of one of biblatex's fields goes into.
import type { Head } from '../../../model/document/inline-edit.js';
import { fieldLanguage } from '../../native/print/fields.js';
import { textOf } from '../../../model/bib/entry.js';
import { doiUrl, eprintUrl, linkTarget } from '../../../model/text/links.js';
import type { Session } from '../session.js';
import { tag, valueAmong, type Piece } from '../../../references/pieces.js';

const DATE_PART = /(?:end)?(year|month|day|yeardivision|hour|minute|second|timezone)$/;
const OTHER_NAMES = new Map(Object.entries({ urlraw: 'url', extraalpha: 'labelalpha', labelprefix: 'labelnumber' }));

/** The field is named for what it shows, and for the entry's field that it comes from. */
function elementName({ entry }: Session, field: string, source: string | undefined): string {
  const match = DATE_PART.exec(field);
  const [prefix, part] = [match && field.slice(0, match.index), match?.[1]];
  const date = source ?? (prefix === 'label' ? entry?.labels?.dateSource : `${prefix ?? ''}date`);
  if (part && date?.endsWith('date') && entry?.fields.has(date))
    return part === 'year' || part === 'month' ? date.replace(/date$/, part) : date;
  return OTHER_NAMES.get(field) ?? (field.startsWith('label') && source && entry?.fields.has(source) ? source : field);
}

function headsOf(session: Session, name: string): Head[] {
  const { entry, list } = session;
  if (!entry || !list) return [];
  const lang = fieldLanguage(entry, name, list.strings.locale.tag);
  const text = (): string => textOf(entry, name);
  const url =
    name === 'doi'
      ? doiUrl(text())
      : name === 'url'
        ? linkTarget(text())
        : name === 'eprint'
          ? eprintUrl(textOf(entry, 'eprinttype'), text())
          : undefined;
  const field: Head = { kind: 'field', name, ...(lang && { lang }) };
  return url ? [field, { kind: 'link', target: { url } }] : [field];
}

/** Prints a field and tags its value. With `isWhole`, the words of the style in it belong to it too, as "and" does to names. */
export function tagging(
  session: Session,
  field: string | ((text: string) => string),
  source: string | undefined,
  isWhole: boolean,
  print: () => void,
): void {
  const { output } = session;
  const before = output.pieces.at(-1);
  output.mark();
  const depth = output.path.length;
  print();
  output.mark();
  // A space before it may have been taken back.
  const start = before
    ? output.pieces.lastIndexOf(before) + 1 || output.pieces.findLastIndex(({ isTagged }) => isTagged) + 1
    : 0;
  const pieces = valueAmong(output.pieces.slice(start), isWhole);
  const name =
    typeof field === 'string' ? field : field(pieces.flatMap(({ text, isTagged }) => (isTagged ? [] : text)).join(''));
  if (!session.is('untagged')) tag(pieces, depth, headsOf(session, elementName(session, name, source)));
}

/** Tags the values that a style has printed by itself, as with `\thefield`. */
export function tagLoose(session: Session, pieces: readonly Piece[], depth: number): void {
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    const { field, isTagged } = pieces[start] ?? {};
    if (!field || isTagged) continue;
    while (pieces[end]?.field === field) end++;
    tag(pieces.slice(start, end), depth, headsOf(session, elementName(session, field, undefined)));
  }
}
