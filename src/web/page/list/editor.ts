// The dialog in which an entry is mended. It edits the entry's own text, so that the file can be saved and used again.
import { PASTED, type Excerpt } from '../../messages.js';
import { byId } from '../dom.js';

/**
 * Milliseconds for which the heading has the focus. Orca in Firefox misses the focus that comes with a modal dialog: it says
 * nothing, and takes what is typed for its own commands. It does notice the next move.
 */
const SETTLING = 300;

/** Gives the new text of the whole file, or nothing if the user has cancelled or changed nothing. */
export function askForEdit({ file, before, text, after, convertedTo }: Excerpt): Promise<string | undefined> {
  const dialog = byId('editor', HTMLDialogElement);
  const box = byId('editor-text', HTMLTextAreaElement);
  const heading = byId('editor-heading', HTMLElement);
  heading.textContent = `Edit ${convertedTo ?? file}`;
  byId('editor-hint', HTMLElement).textContent = convertedTo
    ? `A Word file cannot be edited here. If you apply a change, its references become ${convertedTo}, which is printed in the chosen style.`
    : file === PASTED
      ? 'The change is made in the text that you have pasted.'
      : 'The change is made on this page only. To keep it, save the file from the list of your files.';
  box.value = text;
  box.setSelectionRange(0, 0);
  dialog.returnValue = '';
  dialog.showModal();
  box.scrollTop = 0;
  setTimeout(() => {
    if (document.activeElement === heading) box.focus();
  }, SETTLING);
  for (const answer of ['apply', 'cancel'])
    byId(`editor-${answer}`, HTMLElement).onclick = (): void => {
      dialog.close(answer);
    };
  return new Promise((resolve) => {
    dialog.onclose = (): void => {
      resolve(dialog.returnValue === 'apply' && box.value !== text ? before + box.value + after : undefined);
    };
  });
}
