// Errors and warnings: each beside the entry that it is about, and all of them above the list, with links.
import type { Diagnostic } from '../../../support/diagnostics.js';
import { counted } from '../../../support/words.js';
import type { Place } from '../../messages.js';
import { make } from '../dom.js';

/** More notes of one kind than these are folded away, so that the list stays near. */
const MOST_UNFOLDED = 5;

export type Edit = (place: Place) => void;

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

const placeOf = ({ key, file, line }: Place): string => [key, file, line && `line ${line}`].filter(Boolean).join(', ');

export const inWords = (diagnostic: Diagnostic): string =>
  diagnostic.message + (placeOf(diagnostic) && ` (${placeOf(diagnostic)})`);

/** Such as `['1 error', '2 warnings']`. */
export function tally(diagnostics: readonly Diagnostic[]): string[] {
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  return [...(errors ? [counted(errors, 'error')] : []), ...(warnings ? [counted(warnings, 'warning')] : [])];
}

export function editButton(place: Place, edit: Edit): HTMLElement {
  const onclick = (): void => {
    edit(place);
  };
  return make(
    'button',
    { type: 'button', className: 'edit', lang: 'en', ariaLabel: `Edit ${placeOf(place)}`, onclick },
    'Edit',
  );
}

function noteOf(diagnostic: Diagnostic, ...more: readonly (Node | string)[]): HTMLElement {
  const label = make('strong', {}, isError(diagnostic) ? 'Error: ' : 'Warning: ');
  return make(
    'p',
    { className: `note ${diagnostic.severity}`, lang: 'en', dir: 'ltr' },
    label,
    inWords(diagnostic),
    ...more,
  );
}

function folded(notes: readonly HTMLElement[], noun: string): HTMLElement[] {
  const rest = notes.slice(MOST_UNFOLDED);
  const fold = make('details', {}, make('summary', {}, counted(rest.length, `more ${noun}`)), ...rest);
  return [...notes.slice(0, MOST_UNFOLDED), ...(rest.length > 0 ? [fold] : [])];
}

/** The errors come first. A note leads to its entry, or if that is not in the list, to its line in the file. */
export function showNotes(
  container: HTMLElement,
  diagnostics: readonly Diagnostic[],
  entries: ReadonlyMap<string, HTMLElement>,
  edit?: Edit,
): void {
  const notesOn = (some: readonly Diagnostic[]): HTMLElement[] =>
    some.map((diagnostic, index) => {
      const { key = '', file, line } = diagnostic;
      const entry = entries.get(key);
      if (!entry) return noteOf(diagnostic, ...(edit && file && line ? [' ', editButton({ file, line }, edit)] : []));
      const id = `${container.id}-${diagnostic.severity}-${index}`;
      entry.append(Object.assign(noteOf({ ...diagnostic, key: undefined }), { id }));
      return noteOf(diagnostic, ' ', make('a', { href: `#${id}` }, `Go to ${key}`));
    });
  container.replaceChildren(
    ...folded(notesOn(diagnostics.filter(isError)), 'error'),
    ...folded(notesOn(diagnostics.filter((diagnostic) => !isError(diagnostic))), 'warning'),
  );
}

export function showSetAside(container: HTMLElement, reasons: ReadonlyMap<string, string> = new Map()): void {
  const notes = [...reasons].map(([name, reason]) =>
    make('p', { className: 'note aside' }, make('strong', {}, 'Set aside: '), `${name} (${reason})`),
  );
  container.replaceChildren(...folded(notes, 'unused file'));
}
