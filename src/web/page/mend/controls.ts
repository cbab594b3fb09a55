// Small parts of which the task's views are made.
import type { Diagnostic } from '../../../support/diagnostics.js';
import { make } from '../dom.js';
import { plain } from './words.js';

/** `more` tells the button from others of the same words, for a screen reader. */
export function button(words: string, onclick: () => void, more = ''): HTMLButtonElement {
  const ariaLabel = more ? `${words} ${more}` : null;
  return make('button', { type: 'button', className: 'quiet', onclick, ariaLabel }, words);
}

export const row = (...children: readonly Node[]): HTMLElement => make('div', { className: 'buttons' }, ...children);
export const hint = (text: string): HTMLElement => make('p', { className: 'hint' }, text);
export const note = (text: string): HTMLElement => make('p', { className: 'note' }, text);

export const group = (legend: string, ...children: readonly Node[]): HTMLElement =>
  make('fieldset', {}, make('legend', {}, legend), ...children);

let ids = 0;
export const newId = (): string => `mend-${++ids}`;

/** The label stands beside its control, so that the chosen value is no part of the name. */
export function labelled(words: string, control: HTMLElement): HTMLElement {
  control.id = newId();
  return make('div', {}, make('label', { htmlFor: control.id }, words), control);
}

export function noteOf({ message, key, file, line }: Diagnostic): HTMLElement {
  const place = [key, file, line && `line ${line}`].filter(Boolean).join(', ');
  return note(plain(message) + (place ? ` (${place})` : ''));
}

/** Makes these the children, and leaves in place those that are there already, since a node that is moved loses the focus. */
export function arrange(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** Makes a change. If that takes away what has the focus, the focus goes to what `heir` then gives. */
export function keepingFocus(change: () => void, heir: () => HTMLElement | null | undefined): void {
  const hasFocus = (): boolean =>
    document.activeElement !== document.body && document.activeElement?.checkVisibility() === true;
  const hadFocus = hasFocus();
  change();
  if (hadFocus && !hasFocus()) heir()?.focus();
}
