// The buttons that download the list.
import type { Diagnostic } from '../../../support/diagnostics.js';
import type { Request } from '../../messages.js';
import { byId, download, make } from '../dom.js';
import type { Shell } from '../shell.js';
import { inWords, isError, showNotes, tally } from './notes.js';
import { Work } from './work.js';

const FORMATS = [
  { task: 'pdf', what: 'the PDF', type: 'application/pdf' },
  { task: 'html', what: 'the HTML', type: 'text/html' },
] as const;

function verdictOn(diagnostics: readonly Diagnostic[]): string {
  const lacks = [
    ...(diagnostics.some(isError) ? ['entries are missing or incomplete'] : []),
    ...(diagnostics.some(({ message }) => message.startsWith('no font has')) ? ['some characters are boxes'] : []),
  ];
  const counts = tally(diagnostics).join(' and ');
  if (lacks.length > 0) return `is not complete: ${lacks.join(', and ')}. It is downloaded with ${counts}.`;
  return counts ? `is downloaded, with ${counts}.` : 'is downloaded.';
}

export interface Downloads {
  /** The files or the options have changed. A download that has begun goes on. */
  outdate(): void;
  drop(): void;
}

/** `previewed` gives the notes that are shown already. */
export function offerDownloads(
  shell: Pick<Shell, 'say'>,
  requestFor: (task: Request['task']) => Request,
  previewed: () => readonly Diagnostic[],
): Downloads {
  let version = 0;
  const offers = FORMATS.map(({ task, what, type }) => {
    const button = byId(`get-${task}`, HTMLElement);
    const notes = make('div', { id: `${task}-notes` });
    const work = new Work(what, () => (button.checkVisibility() ? button : byId('result', HTMLElement)));
    byId('download-notes', HTMLElement).append(notes);

    const get = async (): Promise<void> => {
      const begun = version;
      shell.say(`Making ${what}…`);
      const outcome = await work.run(requestFor(task));
      if (outcome === 'dropped') return;
      if (outcome === 'stopped') {
        shell.say(`Stopped making ${what}.`);
        return;
      }
      const { content, diagnostics, name = 'references' } = outcome;
      const known = new Set(previewed().map(inWords));
      if (begun === version)
        showNotes(
          notes,
          diagnostics.filter((own) => !known.has(inWords(own))),
          new Map(),
        );
      if (content === undefined) {
        shell.say(`That did not work: ${diagnostics.slice(0, 1).map(inWords).join()}.`);
        return;
      }
      download(`${name}.${task}`, content, type);
      shell.say(
        `${name}.${task} ${verdictOn(diagnostics)}${begun === version ? '' : ' It is from before your last change.'}`,
      );
    };
    button.onclick = (): void => {
      if (work.isBusy) shell.say(`Still making ${what}. Stop it to begin again.`);
      else void get();
    };
    return { work, notes };
  });
  return {
    outdate(): void {
      version++;
      for (const { notes } of offers) notes.replaceChildren();
    },
    drop(): void {
      for (const { work } of offers) work.drop();
    },
  };
}
