// The task "Mend a PDF". Its code is fetched with the first file, since a visitor may only want a list.
import { make } from '../dom.js';
import type { Shell, Task } from '../shell.js';

function introduction(): HTMLElement {
  const steps = [
    'Add a PDF. It is read at once, and its references get tags, with a field for each author, title and year.',
    'Check the references that are unsure, each beside a picture of its place, and correct what is wrong.',
    'Download the mended PDF, which looks as it did, with a report and a .bib file.',
  ];
  return make(
    'div',
    { className: 'card' },
    make('h2', {}, 'How it works'),
    make('ol', {}, ...steps.map((step) => make('li', {}, step))),
  );
}

export function startMending(root: HTMLElement, shell: Shell): Task {
  let desk: Promise<Task> | undefined;
  const use = (action: (task: Task) => void): void => {
    desk?.then(action, () => {
      desk = undefined;
      shell.say('A part of this page could not be fetched. Check your connection, and load the page again.');
    });
  };
  const empty = introduction();
  root.append(empty);
  return {
    add(files): void {
      desk ??= import('./desk.js').then(({ Desk }) => new Desk(root, empty, shell));
      use((task) => {
        task.add(files);
      });
    },
    reset(): void {
      use((task) => {
        task.reset();
      });
    },
  };
}
