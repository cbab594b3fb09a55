// What the page's tasks share: the tabs that choose one, and the line that says what has happened.
import type { InputFile } from '../messages.js';
import { byId } from './dom.js';

const TASKS = ['mend', 'list'] as const;
export type TaskName = (typeof TASKS)[number];

export interface Shell {
  /** Shows news in the status line, which a screen reader speaks. */
  say(text: string): void;
  show(task: TaskName): void;
}

export interface Task {
  add(files: readonly InputFile[]): void;
  /** Stops all work, and forgets all files and choices. */
  reset(): void;
}

const tabOf = (task: TaskName): HTMLElement => byId(`${task}-tab`, HTMLElement);

export const shownTask = (): TaskName => (tabOf('list').ariaSelected === 'true' ? 'list' : 'mend');

function show(shown: TaskName): void {
  const hadFocus = document.activeElement?.closest(`#${shownTask()}`);
  if (shown !== shownTask()) say('');
  for (const task of TASKS) {
    tabOf(task).ariaSelected = String(task === shown);
    tabOf(task).tabIndex = task === shown ? 0 : -1;
    byId(task, HTMLElement).hidden = byId(`${task}-formats`, HTMLElement).hidden = task !== shown;
  }
  byId('panel', HTMLElement).setAttribute('aria-labelledby', `${shown}-tab`);
  if (hadFocus && hadFocus.id !== shown) tabOf(shown).focus();
  history.replaceState(null, '', `#task=${shown}`);
}

function say(text: string): void {
  // A new node is spoken even if its words are the same as the last.
  byId('status', HTMLElement).replaceChildren(...(text ? [text] : []));
}

/** The status line stays at the foot of the window. Whatever has the focus is kept above it, however tall it grows. */
function keepFocusInSight(): void {
  const bar = byId('status-bar', HTMLElement);
  new ResizeObserver(() => {
    document.documentElement.style.scrollPaddingBottom = `${bar.offsetHeight + 8}px`;
    const { top } = bar.getBoundingClientRect();
    const focused = document.activeElement?.getBoundingClientRect();
    const isCovered = focused && focused.bottom > top && focused.top < innerHeight;
    if (isCovered && focused.height < top) scrollBy(0, focused.bottom - top + 8);
  }).observe(bar);
}

export function startShell(): Shell {
  for (const task of TASKS) {
    const other = task === 'mend' ? 'list' : 'mend';
    const targets: Record<string, TaskName | undefined> = {
      ArrowLeft: other,
      ArrowRight: other,
      Home: 'mend',
      End: 'list',
    };
    tabOf(task).onclick = (): void => {
      show(task);
    };
    tabOf(task).onkeydown = (event): void => {
      const target = event.altKey ? undefined : targets[event.key];
      if (!target) return;
      event.preventDefault();
      show(target);
      tabOf(target).focus();
    };
  }
  if (location.hash === '#task=list') show('list');
  keepFocusInSight();
  return { say, show };
}
