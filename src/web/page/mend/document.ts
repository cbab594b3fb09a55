import type { MendChoices, Mended, Product, Recipe, Untagged } from '../../mend-messages.js';
import type { InputFile } from '../../messages.js';
import { Agenda, type Run } from './agenda.js';
import { canUndo, stillApplies, type Correction } from './corrections.js';
import { Stopped } from './queue.js';
import { describeReport, isRefusal, plain } from './words.js';

export type Outcome =
  | { readonly kind: 'unread' }
  | { readonly kind: 'refused'; readonly reason: string }
  | ({ readonly kind: 'untagged'; readonly list?: Product; readonly noList?: string } & Untagged)
  | ({ readonly kind: 'mended'; readonly recipe: Recipe } & Mended);

/** The corrections that were made with some sources. With others, the references may have other IDs. */
interface Draft {
  readonly sources: readonly InputFile[];
  corrections: readonly Correction[];
}

const isSame = (some: readonly InputFile[], others: readonly InputFile[]): boolean =>
  some.length === others.length &&
  some.every(({ name, content }) =>
    others.some(
      (other) =>
        other.name === name &&
        other.content.length === content.length &&
        other.content.every((byte, index) => byte === content[index]),
    ),
  );

/** A PDF, with all that belongs to it and to no other. */
export class PdfDocument {
  files: readonly InputFile[] = [];
  /** The files that are no sources, each with the reason. */
  setAside: ReadonlyMap<InputFile, string> = new Map();
  choices: MendChoices = {};
  outcome: Outcome = { kind: 'unread' };
  draft: Draft = { sources: [], corrections: [] };
  readonly drafts = [this.draft];
  readonly changes = new EventTarget();
  readonly agenda = new Agenda(() => this.changes.dispatchEvent(new Event('change')));
  /** The outcome is not yet that of the files and choices that are shown. */
  #isStale = true;

  constructor(
    readonly pdf: InputFile,
    readonly name: string,
    private readonly announce: (text: string) => void,
  ) {}

  get state(): string {
    const { outcome, agenda } = this;
    if (agenda.doing) return `${agenda.doing}…`;
    if (outcome.kind === 'mended') return describeReport(outcome.report);
    return { unread: 'Stopped', refused: 'Cannot be mended', untagged: 'Lacks tags' }[outcome.kind];
  }

  say(text: string): void {
    this.announce(`${this.name}: ${text}`);
  }

  /** A file replaces an earlier one of its name. */
  addFiles(added: readonly InputFile[]): void {
    this.files = [...this.files.filter(({ name }) => !added.some((file) => file.name === name)), ...added];
    this.read();
  }

  /** Reads the PDF with the files and choices as they are now, after any work that was asked for before. */
  read(): void {
    const { files, choices } = this;
    const isOutdated = (): boolean => files !== this.files || choices !== this.choices;
    const step = async (run: Run): Promise<void> => {
      if (isOutdated()) return;
      const faults = files.length > 0 ? await run('sift', files) : [];
      this.setAside = new Map(files.flatMap((file, index) => (faults[index] ? [[file, faults[index]]] : [])));
      const sources = files.filter((file) => !this.setAside.has(file));
      const before = this.draft;
      this.draft = this.drafts.find((draft) => isSame(draft.sources, sources)) ?? { sources, corrections: [] };
      if (!this.drafts.includes(this.draft)) this.drafts.push(this.draft);
      const recipe = { sources, choices, edits: this.draft.corrections.map(({ edit }) => edit) };
      const made = await run('retag', { pdf: this.pdf, ...recipe });
      if ('lack' in made) return this.#list(made, run);
      this.outcome = { kind: 'mended', recipe, ...made };
      const aside = this.setAside.size > 0 ? ' Some files are set aside; see Sources.' : '';
      const kept =
        before !== this.draft && before.corrections.length > 0
          ? ' Your corrections stay with the sources that you had.'
          : '';
      this.say(`${describeReport(made.report)}.${aside}${kept}`);
    };
    this.#isStale = true;
    this.agenda.add(
      'reading',
      'Reading',
      async (run) => {
        await step(run);
        this.#isStale = isOutdated();
      },
      (message) => {
        this.outcome = { kind: 'refused', reason: plain(message) };
        this.#isStale = isOutdated();
        this.say(plain(message));
      },
    );
  }

  stop(): void {
    if (this.#isStale) this.outcome = { kind: 'unread' };
    this.agenda.stop();
  }

  async #list(untagged: Untagged, run: Run): Promise<void> {
    this.outcome = { kind: 'untagged', ...untagged };
    this.say(`${plain(untagged.lack)} Its references cannot be mended in place, so a list is being made of them.`);
    const list = await run('list', { pdf: this.pdf, to: 'fragment' }).catch((error: unknown) => error as Error);
    if (list instanceof Stopped) throw list;
    if (!(list instanceof Error)) {
      this.outcome = { kind: 'untagged', ...untagged, list };
      this.say('It lacks tags. An accessible list of its references is ready, with the ways on.');
    } else if (isRefusal(list.message)) throw list;
    else {
      this.outcome = { kind: 'untagged', ...untagged, noList: plain(list.message) };
      this.say('It lacks tags, and no list could be made of its references.');
    }
  }

  correct(correction: Correction): void {
    this.#revise(correction.words, (all, { report }) => {
      if (stillApplies(correction, report)) return [...all, correction];
      throw new Error('the reference has changed meanwhile; look at it, and try again');
    });
  }

  undo(correction: Correction): void {
    this.#revise(`Undone: ${correction.words}`, (all) => {
      if (canUndo(correction, all)) return all.filter((other) => other !== correction);
      throw new Error('later corrections build on this one; undo those first, with “Undo the last correction”');
    });
  }

  /** The corrections change only together with the file that has them. */
  #revise(news: string, change: (all: readonly Correction[], mended: Mended) => readonly Correction[]): void {
    const { draft } = this;
    this.ask('Correcting', async (run) => {
      const { outcome } = this;
      if (outcome.kind !== 'mended' || draft !== this.draft) throw new Error('the sources have changed meanwhile');
      const corrections = change(draft.corrections, outcome);
      const recipe = { ...outcome.recipe, edits: corrections.map(({ edit }) => edit) };
      const made = await run('retag', { pdf: this.pdf, ...recipe });
      if ('lack' in made) throw new Error(made.lack);
      draft.corrections = corrections;
      this.outcome = { kind: 'mended', recipe, ...made };
      this.changes.dispatchEvent(new Event('change'));
      this.say(`${news}.`);
    });
  }

  /** Does what a button asks for. If that fails, all stays as it was. */
  ask(doing: string, step: (run: Run) => Promise<void>): void {
    this.say(`${doing}…`);
    this.agenda.add('asked', doing, step, (message) => {
      this.say(`That did not work. ${plain(message)}`);
    });
  }
}
