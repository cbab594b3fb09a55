// The web page: two tasks, and the files for each.
import { taskFor } from '../routing.js';
import { byId } from './dom.js';
import { acceptFiles } from './intake.js';
import { Listing } from './list/index.js';
import { startMending } from './mend/index.js';
import { shownTask, startShell } from './shell.js';

const shell = startShell();
const tasks = { list: new Listing(shell), mend: startMending(byId('mend', HTMLElement), shell) };

acceptFiles(
  (drop) => {
    const shares = taskFor(drop, tasks.list.files, shownTask());
    for (const name of ['list', 'mend'] as const) {
      if (shares[name].length === 0) continue;
      shell.show(name);
      tasks[name].add(shares[name]);
    }
  },
  (text) => {
    shell.say(text);
  },
);

byId('reset', HTMLElement).onclick = (): void => {
  tasks[shownTask()].reset();
  shell.say('This task is empty again. Add files to begin.');
  byId('file', HTMLElement).focus();
};
