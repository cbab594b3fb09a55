// The web page: its inputs, the list, and what can be done with a PDF.
import { kindOf } from '../../../job/files.js';
import { counted } from '../../../support/words.js';
import type { InputFile, Request, Outcome } from '../../messages.js';
import { fillChoices, readChoices, updateChoices } from './choices.js';
import { byId, download } from '../dom.js';
import { FileList } from './file-list.js';
import { showList, showNotes } from './list-view.js';
import type { Shell, Task } from '../shell.js';
import { Runner } from '../runner.js';

/** The build fills this in. */
declare const SAMPLE: string;

/** Milliseconds after the last key, so that a screen reader is not interrupted at each. */
const TYPING_PAUSE = 500;

const element = (id: string): HTMLElement => byId(id, HTMLElement);
const pasted = byId('pasted', HTMLTextAreaElement);
const progress = byId('progress', HTMLProgressElement);
/** A download goes on while the list is changed. */
const lister = new Runner();
const maker = new Runner();
let current: Promise<unknown> | undefined;
const fileList = new FileList(update);

function say(text: string): void {
  element('status').textContent = text;
}

function inputs(): InputFile[] {
  const text = pasted.value.trim() && pasted.value;
  return [...fileList.files, ...(text ? [{ name: 'pasted text', content: new TextEncoder().encode(text) }] : [])];
}

const jobFor = (task: Request['task']): Request => ({ task, files: inputs(), choices: readChoices() });

function describe({ diagnostics }: Outcome): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings = diagnostics.length - errors;
  return (errors ? `, ${counted(errors, 'error')}` : '') + (warnings ? `, ${counted(warnings, 'warning')}` : '');
}

const failure = ({ diagnostics }: Outcome): string => `That did not work: ${diagnostics[0]?.message ?? ''}.`;

async function showPreview(): Promise<void> {
  element('preview').ariaBusy = 'true';
  // What a button has started since is the later news, even if it ends first.
  const before = current;
  const announce = (text: string): void => {
    if (current === before) say(text);
  };
  const slow = setTimeout(announce, 1000, 'Making the list…');
  const outcome = await lister.run(jobFor('list'));
  clearTimeout(slow);
  if (!outcome) return;
  const html = typeof outcome.content === 'string' ? outcome.content : '';
  const count = showList(element('preview'), element('notes'), html, outcome.diagnostics);
  element('preview').ariaBusy = null;
  element('actions').hidden = !html;
  if (html) announce(`${count > 0 ? counted(count, 'entry', 'entries') : 'The list is ready'}${describe(outcome)}.`);
  else say(failure(outcome));
}

function update(added: readonly InputFile[] = []): void {
  const files = inputs();
  updateChoices(files, added);
  const hasList = files.some((file) => /entries|markdown|latex/.test(kindOf(file)));
  element('empty').hidden = hasList;
  if (hasList) {
    void showPreview();
    return;
  }
  lister.stop();
  showList(element('preview'), element('notes'), '', []);
  element('preview').ariaBusy = null;
  element('actions').hidden = true;
}

/** Runs a job that a button has asked for. `deliver` returns what to say of it. */
async function make(
  task: Request['task'],
  notes: HTMLElement,
  deliver: (content: NonNullable<Outcome['content']>) => string,
): Promise<void> {
  const button = document.activeElement;
  say('Working…');
  element('working').hidden = false;
  element('pages').textContent = '';
  const running = (current = maker.run(
    jobFor(task),
    (page) => (progress.ariaValueText = element('pages').textContent = `Page ${page}`),
  ));
  const outcome = await running;
  if (running !== current) return;
  if (element('working').contains(document.activeElement) && button instanceof HTMLElement) button.focus();
  element('working').hidden = true;
  showNotes(notes, outcome?.diagnostics ?? []);
  notes.hidden = false;
  if (!outcome) say('Stopped.');
  else if (outcome.content === undefined) say(failure(outcome));
  else say(`${[deliver(outcome.content), outcome.summary].filter(Boolean).join(': ')}${describe(outcome)}.`);
}

/** Makes a button download a file, which is named after the first input of some kinds. */
function offer(task: Request['task'], kinds: RegExp, ending: string, type: string, notes: string): void {
  element(`get-${task}`).onclick = (): void => {
    const name =
      (fileList.files.find((file) => kinds.test(kindOf(file)))?.name.replace(/\.[^.]*$/, '') ?? 'references') + ending;
    void make(task, element(notes), (content) => {
      download(name, content, type);
      return `${name} is downloaded`;
    });
  };
}

export function startListing(shell: Shell): Task & { files(): readonly InputFile[] } {
  let typing: ReturnType<typeof setTimeout> | undefined;
  const changed = (): void => {
    update(inputs().filter(({ name }) => name === 'pasted text'));
  };
  fillChoices();
  pasted.oninput = element('title').oninput = (): void => {
    clearTimeout(typing);
    typing = setTimeout(changed, TYPING_PAUSE);
  };
  element('options').onchange = ({ target }): void => {
    if (target !== element('title')) update();
  };
  element('sample').onclick = (): void =>
    fileList.add([{ name: 'sample.bib', content: new TextEncoder().encode(SAMPLE) }]);
  element('colours').onchange = (): void =>
    void element('preview').classList.toggle('colours', byId('colours', HTMLInputElement).checked);
  element('stop').onclick = (): void => {
    maker.stop();
  };
  offer('pdf', /entries|markdown|latex/, '-list.pdf', 'application/pdf', 'download-notes');
  offer('html', /entries|markdown|latex/, '.html', 'text/html', 'download-notes');
  update();
  return {
    files: inputs,
    add: (files) => fileList.add(files),
    reset(): void {
      fileList.files = [];
      fileList.add([]);
      shell.say('');
    },
  };
}
