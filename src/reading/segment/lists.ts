// The lists among a document's rows, whatever kind of file they come from.
import { quoted, type Report } from '../../support/diagnostics.js';
import type { FoundList, FoundReference } from './found.js';
import { withoutNumber } from './heading-words.js';
import { joinRows } from './join-rows.js';
import { textOf, type Row } from './row.js';
import { withRunInsParted } from './run-in.js';
import { partsIn } from './sections.js';
import type { Item } from './stretch.js';
import { Vocabulary } from './vocabulary.js';

export function referenceOf({ rows, label }: Item, vocabulary: () => Vocabulary): FoundReference {
  const { text, italics } = joinRows(rows, label?.end ?? 0, vocabulary);
  const { page, line } = rows[0] ?? {};
  return {
    ...(label?.text ? { label: label.text } : {}),
    text,
    ...(italics.length > 0 ? { italics } : {}),
    ...(page ? { page } : {}),
    ...(line ? { line } : {}),
  };
}

function reportPassedOver(run: readonly Row[], report: Report): void {
  const { page, line } = run[0] ?? {};
  const what = `${quoted(textOf(run))}${page ? ` on page ${page}` : ''}`;
  report.warn(
    line ? { position: { line } } : {},
    `${what} stands in the list but seems to be no reference, so it is left out`,
  );
}

/** What interrupts a list, such as a footnote or a caption, is reported. */
export function findLists(rows: readonly Row[], report: Report | undefined): FoundList[] {
  let words: Vocabulary | undefined;
  const vocabulary = (): Vocabulary => (words ??= new Vocabulary(rows));
  const lists: { heading?: string; references: FoundReference[] }[] = [];
  for (const part of partsIn(withRunInsParted(rows))) {
    const passedOver = [...part.passedOver];
    for (const [index, item] of part.items.entries()) {
      const heading = index === 0 ? part.heading : item.heading;
      if (heading || index === 0)
        lists.push({ ...(heading ? { heading: withoutNumber(heading.text) } : {}), references: [] });
      const reference = referenceOf(item, vocabulary);
      if (reference.text) lists.at(-1)?.references.push(reference);
      else passedOver.push(item.rows);
    }
    if (report) for (const run of passedOver) reportPassedOver(run, report);
  }
  return lists.filter(({ references }) => references.length > 0);
}
