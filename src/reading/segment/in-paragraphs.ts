// The references of a word processor's file.
import type { Report } from '../../support/diagnostics.js';
import type { TextParagraph } from '../text/paragraph.js';
import type { FoundList } from './found.js';
import { labelOf } from './labels.js';
import { findLists } from './lists.js';
import { clipped, typedRow, type Row } from './row.js';

function roleOf({ madeAs, headingLevel, row }: TextParagraph): Row['role'] {
  if (madeAs === 'contents') return 'contents';
  if (headingLevel) return 'heading';
  if (madeAs === 'bibliography') return 'entry';
  return row ? 'cell' : undefined;
}

/** A label in a table's first cell, without brackets or a dot, as "Ash04" or "Ash 2004" is. */
const isKey = (text: string): boolean => /^\S{1,20}(?:\s\d{2,4}[a-z]?)?$/.test(text) && /\d/.test(text);

function rowsOf(paragraphs: readonly TextParagraph[]): Row[] {
  const rows: Row[] = [];
  let isAfterBlank = false;
  /** The label that has a cell to itself, and waits for the next. */
  let waiting: string | undefined;
  for (const [index, paragraph] of paragraphs.entries()) {
    const { text, italics, isBold, row: tableRow } = paragraph;
    const isFirstCell = tableRow && tableRow !== paragraphs[index - 1]?.row && tableRow === paragraphs[index + 1]?.row;
    const bare = text.trim();
    if (isFirstCell && (!bare || isKey(bare) || labelOf(typedRow(bare, [], false))?.end === bare.length)) {
      waiting = bare || paragraph.label;
      continue;
    }
    let label = waiting ?? paragraph.label;
    let offset = 0;
    for (const line of text.split('\n')) {
      if (line.trim()) {
        const row = typedRow(line, clipped(italics, offset, offset + line.length), isAfterBlank);
        rows.push({ ...row, label, isBold, role: roleOf(paragraph), block: tableRow ?? paragraph });
        label = waiting = undefined;
      }
      isAfterBlank = !line.trim();
      offset += line.length + 1;
    }
  }
  return rows;
}

export function listsInParagraphs(paragraphs: readonly TextParagraph[], report?: Report): FoundList[] {
  return findLists(rowsOf(paragraphs), report);
}
