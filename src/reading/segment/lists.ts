// The lists among a document's rows.
import type { FoundList } from './found.js';
import { announcesReferences, mayBeReference } from './reference-signs.js';

export function listsIn(rows: readonly { readonly text: string }[], isByLine = false): FoundList[] {
  const heading = isByLine ? -1 : rows.map(({ text }) => announcesReferences(text)).lastIndexOf(true);
  const references = rows.slice(heading + 1).flatMap(({ text: whole }) => {
    const [, label, text = ''] = /^\s*(\[[^\]]{1,20}\]|\d{1,3}\.(?=\s))?\s*(.*)/s.exec(whole) ?? [];
    return (isByLine ? whole.trim() : mayBeReference(whole)) ? [{ label, text: text.trim() }] : [];
  });
  return references.length > 0 ? [{ heading: rows[heading]?.text, references }] : [];
}
