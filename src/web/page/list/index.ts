// The task "Make a list": its inputs, and the jobs that follow from changing them.
import { PASTED, type InputFile, type Outcome, type Place, type Request } from '../../messages.js';
import { withRole } from '../../roles.js';
import { afterTyping, byId } from '../dom.js';
import type { Shell, Task } from '../shell.js';
import { fillChoices, readChoices, resetChoices, showIdleChoices, updateChoices } from './choices.js';
import { offerDownloads, type Downloads } from './downloads.js';
import { askForEdit } from './editor.js';
import { FileList } from './file-list.js';
import { followLinksWithin, goTo } from './preview.js';
import { newsOf, NO_OUTCOME, showResult } from './result.js';
import { Work } from './work.js';

/** The build fills this in. */
declare const SAMPLE: string;

const element = (id: string): HTMLElement => byId(id, HTMLElement);
const fileOf = (name: string, text: string): InputFile => ({ name, content: new TextEncoder().encode(text) });

const hasWork = (files: readonly InputFile[]): boolean => withRole(files, 'entries', 'markdown', 'latex').length > 0;

export class Listing implements Task {
  readonly #pasted = byId('pasted', HTMLTextAreaElement);
  readonly #sample = fileOf('sample.bib', SAMPLE);
  readonly #fileList = new FileList(this.#update.bind(this));
  readonly #lister = new Work('the list', () => element('result'));
  readonly #excerpter = new Work('the text to edit', () => element('result'));
  readonly #downloads: Downloads;
  /** The sample, or what the user has made of it. */
  #shownSample: InputFile | undefined;
  #outcome = NO_OUTCOME;
  /** Where the focus goes when the list is next shown. */
  #edited: Place | undefined;

  constructor(readonly shell: Shell) {
    this.#downloads = offerDownloads(shell, this.#requestFor.bind(this), () => this.#outcome.diagnostics);
    fillChoices();
    followLinksWithin(element('list'));
    afterTyping(this.#pasted, () => {
      this.#take(
        [],
        this.files.filter(({ name }) => name === PASTED),
      );
    });
    afterTyping(element('title'), () => {
      this.#update();
    });
    element('options').onsubmit = (event): void => {
      event.preventDefault();
    };
    element('options').onchange = ({ target }): void => {
      if (target !== element('title')) this.#update();
    };
    element('retry').onclick = (): void => {
      this.#update();
    };
    element('sample').onclick = (): void => {
      this.#shownSample = this.#sample;
      this.#fileList.add([this.#sample]);
    };
    element('colours').onchange = (): void =>
      void element('preview').classList.toggle('colours', byId('colours', HTMLInputElement).checked);
  }

  get files(): InputFile[] {
    const { value } = this.#pasted;
    return [...this.#fileList.files, ...(value.trim() ? [fileOf(PASTED, value)] : [])];
  }

  add(files: readonly InputFile[]): void {
    this.#take(files, files);
  }

  reset(): void {
    this.#pasted.value = '';
    this.#downloads.drop();
    this.#excerpter.drop();
    resetChoices();
    this.#fileList.remove(this.#fileList.files);
  }

  /** The sample makes way for the user's own work, but stays to try a style or a font on. */
  #take(files: readonly InputFile[], news: readonly InputFile[]): void {
    const outdated = hasWork(news) && this.#shownSample ? [this.#shownSample] : [];
    this.#fileList.add(files, outdated, news);
  }

  #requestFor(task: Request['task']): Request {
    return { task, files: this.files, choices: readChoices() };
  }

  #update(added: readonly InputFile[] = []): void {
    const { files } = this;
    this.#downloads.outdate();
    updateChoices(
      files,
      files.filter((file) => added.some(({ name }) => name === file.name)),
    );
    // Beside the user's own work, the sample's entries would get into the list.
    element('sample').hidden = hasWork(files.filter((file) => file !== this.#shownSample));
    if (files.length > 0) void this.#preview();
    else {
      this.#lister.drop();
      this.#show(NO_OUTCOME);
      this.shell.say('');
    }
  }

  #show(outcome: Outcome): number {
    this.#outcome = outcome;
    const entries = showResult(outcome, (place) => void this.#edit(place));
    this.#fileList.showSetAside(outcome.setAside);
    showIdleChoices(outcome.idle);
    if (this.#edited) goTo(entries.get(this.#edited.key ?? '')?.querySelector('.edit') ?? element('result'));
    this.#edited = undefined;
    return entries.size;
  }

  async #preview(): Promise<void> {
    element('preview').ariaBusy = 'true';
    const outcome = await this.#lister.run(this.#requestFor('list'), () => {
      this.shell.say('Making the list…');
    });
    if (outcome === 'dropped') return;
    if (outcome !== 'stopped') {
      this.shell.say(newsOf(outcome, this.#show(outcome)));
      return;
    }
    // The list that is shown is of other files.
    this.#show(NO_OUTCOME);
    element('empty').hidden = true;
    element('retry').hidden = false;
    this.shell.say('Stopped making the list.');
  }

  async #edit(place: Place): Promise<void> {
    if (this.#excerpter.isBusy) return;
    const request = { ...this.#requestFor('excerpt'), place };
    const outcome = await this.#excerpter.run(request, () => {
      this.shell.say('Finding the text to edit…');
    });
    this.shell.say('');
    if (typeof outcome === 'string') return;
    const { excerpt } = outcome;
    if (!excerpt) {
      this.shell.say(newsOf(outcome, 0));
      return;
    }
    const pasted = new TextDecoder().decode(request.files.find(({ name }) => name === PASTED)?.content);
    const old = request.files.find(({ name }) => name === excerpt.file);
    const text = await askForEdit(excerpt);
    if (text === undefined || !old) return;
    const isCurrent = old.name === PASTED ? pasted === this.#pasted.value : this.#fileList.files.includes(old);
    if (!isCurrent) {
      this.shell.say(`${old.name} has changed meanwhile, so your edit is not applied.`);
      return;
    }
    this.#edited = place;
    if (old.name === PASTED) {
      this.#pasted.value = text;
      this.#update();
      return;
    }
    const edited = fileOf(excerpt.convertedTo ?? old.name, text);
    if (old === this.#shownSample) this.#shownSample = edited;
    this.#fileList.edit(old, edited);
  }
}
