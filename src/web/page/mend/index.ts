// The task "Mend a PDF".
import type { Shell, Task } from '../shell.js';

export function startMending(root: HTMLElement, shell: Shell): Task {
  return {
    add(files): void {
      root.textContent = files.map(({ name }) => name).join(', ');
      shell.say('The files are added.');
    },
    reset(): void {
      root.replaceChildren();
    },
  };
}
