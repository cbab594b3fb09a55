import { valueOf, type Entry } from '../model/bib/entry.js';
import { plainText } from '../model/text/rich-text.js';

const DATE_PART = /^(.*?)(end|)(year|month|day)$/;

/** What biber has in a field such as `origyear`, `endmonth` or `labelday`. */
export function datePartOf(entry: Entry, field: string): string | undefined {
  const [, prefix, end, part] = DATE_PART.exec(field) ?? [];
  if (!part) return undefined;
  const date = valueOf(entry, prefix === 'label' ? (entry.labels?.dateSource ?? '') : `${prefix ?? ''}date`, 'date');
  const point = end ? date?.end : date?.start;
  const value = point?.[part as 'year' | 'month' | 'day'];
  if (value !== undefined) return String(value);
  return part === 'year' && point?.yearText ? plainText(point.yearText) : undefined;
}
