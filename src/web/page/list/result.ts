// The part of the page that shows the list, and what the status line says of it.
import { counted } from '../../../support/words.js';
import type { Outcome } from '../../messages.js';
import { byId } from '../dom.js';
import { editButton, inWords, showNotes, showSetAside, tally, type Edit } from './notes.js';
import { showPreview } from './preview.js';

const element = (id: string): HTMLElement => byId(id, HTMLElement);

export const NO_OUTCOME: Outcome = { diagnostics: [] };

/** Returns the element of each entry, by its key. */
export function showResult({ content, diagnostics, setAside }: Outcome, edit: Edit): ReadonlyMap<string, HTMLElement> {
  const hadFocus = element('result').contains(document.activeElement);
  const html = typeof content === 'string' ? content : '';
  const entries = showPreview(element('preview'), html);
  for (const [key, entry] of entries) {
    const text = entry.querySelector(':scope > p') ?? entry;
    (entry.matches('li') ? entry : text).append(' ', editButton({ key }, edit));
  }
  showNotes(element('notes'), diagnostics, entries, edit);
  showSetAside(element('set-aside'), setAside);
  element('preview').ariaBusy = null;
  element('actions').hidden = element('to-result').hidden = !html;
  element('empty').hidden = Boolean(html) || diagnostics.length > 0;
  element('retry').hidden = Boolean(html) || diagnostics.length === 0;
  if (hadFocus && !document.activeElement?.closest('#result')?.checkVisibility()) element('result').focus();
  return entries;
}

export function newsOf({ content, diagnostics, setAside }: Outcome, entries: number): string {
  const [first] = diagnostics;
  if (content === undefined && first) return `That did not work: ${inWords(first)}.`;
  const [[name, reason] = [], second] = setAside ?? [];
  const aside = second
    ? ` ${setAside?.size ?? 0} files are set aside.`
    : name
      ? ` ${name} is set aside: ${reason ?? ''}.`
      : '';
  if (content === undefined) return `There are no references yet.${aside}`;
  return `${[entries > 0 ? counted(entries, 'entry', 'entries') : 'Ready, with no entries', ...tally(diagnostics)].join(', ')}.${aside}`;
}
