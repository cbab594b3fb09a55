// The references of a text file.
import type { Report } from '../../support/diagnostics.js';
import type { FoundList } from './found.js';
import { labelOf, mayBeFirst, type Label } from './labels.js';
import { findLists, referenceOf } from './lists.js';
import { tidied, typedLines } from './typed-lines.js';
import { Vocabulary } from './vocabulary.js';

/** A bare number or key is a label only beside another, since "3 Reefs" and "Office365" may be titles. */
function labelAmong(labels: readonly (Label | undefined)[], index: number): Label | undefined {
  const label = labels[index];
  if (!label || (mayBeFirst(label) && !/^(?:\p{L}?0|key)$/u.test(label.shape))) return label;
  const isNeighbour = (step: number): boolean => {
    const other = labels[index + step];
    return (
      other?.shape === label.shape &&
      other.text !== label.text &&
      (label.number === undefined || other.number === label.number + step)
    );
  };
  return isNeighbour(-1) || isNeighbour(1) ? label : undefined;
}

/** With `isByLine`, each line that is not blank is one reference, whatever it says. */
export function listsInText(text: string, isByLine = false, report?: Report): FoundList[] {
  const rows = typedLines(text);
  if (!isByLine) return findLists(tidied(rows), report);
  const labels = rows.map(labelOf);
  const references = rows.map((row, index) => {
    const label = labelAmong(labels, index);
    const item = { rows: [row], label: label && label.end < row.text.length ? label : undefined };
    return referenceOf(item, () => new Vocabulary(rows));
  });
  return references.length > 0 ? [{ references }] : [];
}
