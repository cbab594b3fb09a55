import { findCitations } from '../../src/reading/recognise/citations/index.js';
import { entriesOfLists } from '../../src/api/printed-lists.js';
import { parseLists } from '../../src/reading/recognise/read-lists.js';
import { GAP } from '../../src/reading/text/printed-text.js';
import { runningTextsIn } from './running-texts.js';

/** Works from printed references, with the fields that the parser finds. */
export function parsedWorks(references, position = 1000) {
  const entries = entriesOfLists(parseLists([{ references: references.map((text) => ({ text })) }]), undefined).flat();
  return references.map((text, index) => ({ text, entry: entries[index], position }));
}

export const labelledWorks = (labels, position = 1000) =>
  labels.map((label) => ({ label, text: 'Newts of Wales.', position }));

export const numberedWorks = (count, position = 1000) =>
  labelledWorks(
    Array.from({ length: count }, (_, index) => `[${index + 1}]`),
    position,
  );

/** A paragraph that needs no PDF. "¦" is a gap. */
const plain = (text) => ({
  kind: 'paragraph',
  passage: { text: text.replaceAll('¦', GAP), bodyStart: 0, root: { start: 0, end: text.length, children: [] } },
  stretches: () => [],
});

/**
 * The citations of each text as `text→work`, with works counted from 1: `3→3`, `4→4+3` with an implied one, `Ash 2004→1|2` if
 * it is ambiguous, and `9→` without an entry. The texts are all strings, or all elements for `foreignPdf`.
 */
export async function cited(children, works, options = {}) {
  const texts = typeof children[0] === 'string' ? children.map(plain) : (await runningTextsIn(children, options)).texts;
  return findCitations(texts, works).map((citations, index) =>
    citations.map(({ start, end, works: found, implied = [] }) => {
      const printed = texts[index].passage.text.slice(start, end).replaceAll(GAP, '¦');
      return `${printed}→${found.map((work) => work + 1).join('|')}${implied.map((work) => `+${work + 1}`).join('')}`;
    }),
  );
}
