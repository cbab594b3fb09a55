// Writes entries as RIS, with the tags that `table.ts` reads best for each type.
import type { DatePoint } from '../../model/bib/date.js';
import { textOf, valueOf, type Entry } from '../../model/bib/entry.js';
import type { Name } from '../../model/bib/name.js';
import { plainText } from '../../model/text/rich-text.js';
import type { Report } from '../../support/diagnostics.js';
import { keysByWord } from '../../support/words.js';
import { COMMON_TAGS, GENERIC, RIS_TYPES, type RisType } from './table.js';

const NEAREST_TYPES = keysByWord({
  book: 'mvbook manual reference mvreference',
  collection: 'mvcollection proceedings mvproceedings',
  incollection: 'inbook bookinbook suppbook suppcollection',
  article: 'review suppperiodical',
  video: 'movie',
});
/** The tags that mean the same for every type. */
const FIXED_TAGS: Partial<Record<string, string>> = {
  doi: 'DO',
  url: 'UR',
  isbn: 'SN',
  issn: 'SN',
  note: 'N1',
  langid: 'LA',
};
/** Fields that are written as part of another, or that only steer a style. */
const NEEDS_NO_TAG = /subtitle$|^(?:eprint(?:type|class)|sort\w+|presort|crossref|options|\w+type)$/;

function typeOf({ type }: Entry): [name: string, type: RisType] {
  const wanted = NEAREST_TYPES.get(type) ?? type;
  return [...RIS_TYPES].find(([, candidate]) => candidate.type === wanted) ?? ['GEN', GENERIC];
}

/** An organisation ends in a comma, so that it is not taken for a person. */
function nameLine({ prefix, family, given, suffix }: Name): string {
  const last = `${plainText(prefix)} ${plainText(family)}`.trim();
  if (!given) return last.includes(' ') ? `${last.replaceAll(',', ',,')},` : last;
  return [last, plainText(given), plainText(suffix)].filter(Boolean).join(', ');
}

const digits = (number: number | undefined): string => (number ? String(number).padStart(2, '0') : '');
const dateLine = ({ year, month, day }: DatePoint): string => `${year ?? ''}/${digits(month)}/${digits(day)}/`;

/** The lines of one field, or nothing if RIS has no tag for it. */
function linesOf(entry: Entry, field: string, { tags }: RisType): (readonly [string, string])[] | undefined {
  const value = entry.fields.get(field);
  if (value?.kind === 'date' && field === 'urldate') return [['Y2', dateLine(value.start)]];
  if (value?.kind === 'date' && field === 'date') {
    const { year, yearText, month } = value.start;
    return [['PY', String(year ?? plainText(yearText))], ...(month ? [['DA', dateLine(value.start)] as const] : [])];
  }
  if (value?.kind === 'ranges') {
    const [first, second] = value.ranges;
    return first?.end && !second
      ? [
          ['SP', plainText(first.start)],
          ['EP', plainText(first.end)],
        ]
      : [['SP', textOf(entry, field)]];
  }
  const isArxiv = field === 'eprint' && /^arxiv$/i.test(textOf(entry, 'eprinttype')) && !entry.fields.has('url');
  if (isArxiv) return [['UR', `https://arxiv.org/abs/${textOf(entry, field)}`]];
  const tag = (tags[field] ?? COMMON_TAGS[field] ?? FIXED_TAGS[field])?.split(' ')[0];
  if (!tag || value?.kind === 'date') return undefined;
  if (value?.kind === 'names')
    return [...value.names.map(nameLine), ...(value.more ? ['et al.'] : [])].map((line) => [tag, line]);
  if (value?.kind === 'keys') return value.keys.map((key) => [tag, key]);
  const subtitle = field.endsWith('title') ? textOf(entry, field.replace(/title$/, 'subtitle')) : '';
  return [[tag, textOf(entry, field) + (subtitle && `: ${subtitle}`)]];
}

export function writeRis(entries: readonly Entry[], report: Report): string {
  const records = entries.map((entry) => {
    const [name, type] = typeOf(entry);
    const fields = [...entry.fields.keys()].filter((field) => field === 'type' || !NEEDS_NO_TAG.test(field));
    const lines = fields.flatMap((field) => {
      const written = linesOf(entry, field, type);
      if (written) return written;
      const value = valueOf(entry, field, 'names')?.names.map(nameLine).join('; ') ?? textOf(entry, field);
      report.warnOnce(
        entry,
        `RIS has no tag for ${field} in this type of entry, so it is ${value ? 'put into a note' : 'left out'}`,
      );
      return value ? [['N1', `${field}: ${value}`] as const] : [];
    });
    const all = [['TY', name], ['ID', entry.key], ...lines, ['ER', '']];
    return all.map(([tag = '', text = '']) => `${tag}  - ${text.replace(/\s+/g, ' ')}\r\n`).join('');
  });
  return records.join('\r\n');
}
