import type { Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { wordSet } from '../../support/words.js';
import { scanRecords, type TaggedValue, type TagSyntax } from '../tagged/records.js';
import { risEntry } from './entry.js';

/** Mail programs and word processors turn the spaces and the hyphen into others. */
const TAG = /^\s*([A-Z][A-Z\d]|DOI|PMC?ID)(\s*)[-–—](?:\s+|$|(?<=\s.))/;

/** With other spacing than two blanks, a line such as "UK - a review" is more likely the rest of a title. */
const FREQUENT_TAGS =
  wordSet(`TY ER ID AU A1 A2 A3 A4 ED TI T1 T2 T3 BT JF JO JA J2 PY Y1 Y2 DA VL IS SP EP PB CY SN DO DOI UR AB
  N1 N2 KW LA ET AD AN C7 DB DP M1 M3 L1 L2 ST PMID PMCID`);

function split(line: string): TaggedValue | undefined {
  if (/^\s*ER$/.test(line)) return { tag: 'ER', value: '' };
  const [head, tag = '', gap = ''] = TAG.exec(line) ?? [];
  if (!head || (gap.length < 2 && !FREQUENT_TAGS.has(tag))) return undefined;
  return { tag: tag === 'PMCID' ? 'C2' : tag, value: line.slice(head.length) };
}

const SYNTAX: TagSyntax = {
  split,
  // A few exporters put the key or the title before the type.
  starts: (tag, { tags }) => tag === 'TY' && (tags.has('TY') || tags.has('PY')),
  end: 'ER',
  listTags: /^(?:A[U1-4]|ED|KW|UR|SN)$/,
  filler:
    /^\s*(?:\d+\.$|Record #\d+|Link to the |(?:Provider|Database|Content|Tagformat|Exported? ?\w*):|Scopus$|EXPORT DATE|EF$)/i,
};

export function readRis(text: string, file: string | undefined, report: Report): Entry[] {
  // A file that lacks its last line end runs into the one that is joined to it.
  const separated = text.replace(/^(ER +- *)\ufeff?(?=TY +-)/gm, '$1\n');
  const records = scanRecords(separated, file, SYNTAX, report);
  const last = records.at(-1);
  if (last && !/^\s*ER\b/m.test(separated.slice(separated.lastIndexOf('\nTY') + 1)))
    report.warn(last, 'the last record has no end (ER), so the file may be cut off; check it');
  // Ovid has a tag of its own after the end of a record.
  return records
    .filter(({ values }) => values.some(({ tag }) => tag !== 'NL'))
    .flatMap((record) => risEntry(record, report));
}
