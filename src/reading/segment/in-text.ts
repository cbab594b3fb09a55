// The references of a text file.
import type { FoundList } from './found.js';
import { labelOf, mayBeFirst, type Label } from './labels.js';
import { findLists, referenceOf } from './lists.js';
import { typedRow, type Row } from './row.js';
import { Vocabulary } from './vocabulary.js';

/** What underlines a heading, or parts two sections. */
const RULE = /^\s*(?:={3,}|-{5,}|\*{3,})\s*$/;

function rowsOf(text: string, isByLine: boolean): Row[] {
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/);
  return lines.flatMap((line, index) => {
    if (!line.trim() || (!isByLine && RULE.test(line))) return [];
    const row = typedRow(line.replace(/^[\f\ufeff]+/, ''), [], !lines[index - 1]?.trim());
    const isHeading = /^#+\s/.test(line) || /^\s*(?:={3,}|-{5,})\s*$/.test(lines[index + 1] ?? '');
    return { ...row, line: index + 1, ...(isHeading ? { role: 'heading' as const } : {}) };
  });
}

/** A bare number is a label only beside its neighbour in the sequence, since "3 Reefs" may be a title. */
function labelAmong(labels: readonly (Label | undefined)[], index: number): Label | undefined {
  const label = labels[index];
  if (!label || (mayBeFirst(label) && !/^\p{L}*0$/u.test(label.shape))) return label;
  return [-1, 1].some((step) => labels[index + step]?.number === (label.number ?? NaN) + step) ? label : undefined;
}

/** With `isByLine`, each line that is not blank is one reference, whatever it says. */
export function listsInText(text: string, isByLine = false): FoundList[] {
  const rows = rowsOf(text, isByLine);
  if (!isByLine) return findLists(rows).lists;
  const labels = rows.map(labelOf);
  const references = rows.map((row, index) => {
    const label = labelAmong(labels, index);
    return referenceOf(
      { rows: [row], label: label && label.end < row.text.length ? label : undefined },
      () => new Vocabulary([]),
    );
  });
  return references.length > 0 ? [{ references }] : [];
}
