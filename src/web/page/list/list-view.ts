// Shows a list, with each diagnostic beside the entry that it is about.
import type { Diagnostic } from '../../../support/diagnostics.js';
import { make } from '../dom.js';

/** The list stands under a heading of the page's second level. */
const HEADING_SHIFT = 2;

function noteOf({ severity, message, file, line }: Diagnostic, key?: string): HTMLElement {
  const place = [key, file, line && `line ${line}`].filter(Boolean).join(', ');
  const label = make('strong', {}, severity === 'error' ? 'Error: ' : 'Warning: ');
  return make('p', { className: `note ${severity}`, lang: 'en' }, label, message, place ? ` (${place})` : '');
}

export function showNotes(container: HTMLElement, diagnostics: readonly Diagnostic[]): void {
  container.replaceChildren();
  for (const diagnostic of diagnostics) container.append(noteOf(diagnostic, diagnostic.key));
}

/** Returns the number of entries. The diagnostics that are about none of them go into `notes`. */
export function showList(
  container: HTMLElement,
  notes: HTMLElement,
  html: string,
  diagnostics: readonly Diagnostic[],
): number {
  // bibtag escapes all text, and the page's policy would run no script in it.
  container.innerHTML = html;
  for (const heading of container.querySelectorAll('h1, h2, h3, h4, h5, h6')) {
    const lower = document.createElement(`h${Math.min(6, Number(heading.tagName[1]) + HEADING_SHIFT)}`);
    lower.append(...heading.childNodes);
    heading.replaceWith(lower);
  }
  for (const field of container.querySelectorAll<HTMLElement>('[class^="bib-"]:not(.bib-entry)'))
    field.dataset.field = field.className.slice('bib-'.length);
  const entries = new Map<string | undefined, Element | null>();
  for (const entry of container.querySelectorAll<HTMLElement>('[data-key]'))
    entries.set(entry.dataset.key, entry.closest('li, td, th'));
  for (const diagnostic of diagnostics) entries.get(diagnostic.key)?.append(noteOf(diagnostic));
  const unplaced = diagnostics.filter(({ key }) => !entries.get(key));
  showNotes(notes, unplaced);
  return entries.size;
}
