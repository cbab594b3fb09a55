import { tallyOf } from '../../../retag/report/findings.js';
import type { RetagReport } from '../../../retag/report/report.js';
import { getOrAdd } from '../../../support/maps.js';
import { counted } from '../../../support/words.js';
import { make } from '../dom.js';
import { Card, type CardState } from './card.js';
import { Citations } from './citations.js';
import { arrange, button, hint, keepingFocus, note, row } from './controls.js';
import { isAbout } from './corrections.js';
import type { PdfDocument } from './document.js';
import type { Pictures } from './pictures.js';
import { describeReport, needsCheck, plain } from './words.js';

const MOST_OPEN_REMARKS = 3;

interface Group {
  readonly title: string;
  readonly heading: HTMLElement;
  readonly list: HTMLElement;
  /** Of all the references that it has ever had, so that one comes back to its place after an undo. */
  readonly ids: string[];
}

// Safari hides that a list without markers is one, unless it has the role.
const groupOf = (title: string): Group => ({
  title,
  heading: make('h3', {}),
  list: make('ul', { className: 'references', role: 'list' }),
  ids: [],
});

/** A document's references and citations, for one set of sources. The unsure ones come first, and none moves when it is corrected. */
export class Review {
  readonly draft: PdfDocument['draft'];
  readonly summary = make('div', {});
  readonly element: HTMLElement;
  readonly #unsure = groupOf('References to check');
  readonly #others = groupOf('References with no doubt noted');
  readonly #cards = new Map<string, Card>();
  readonly #citations: Citations;
  readonly #last = hint('');
  readonly #undo = button('Undo the last correction', () => {
    const last = this.draft.corrections.at(-1);
    if (last) this.document.undo(last);
    else this.document.say('There is no correction to undo.');
  });

  constructor(
    private readonly document: PdfDocument,
    private readonly pictures: Pictures,
    downloads: HTMLElement,
  ) {
    this.draft = document.draft;
    this.#citations = new Citations(document);
    const groups = [this.#unsure, this.#others].flatMap(({ heading, list }) => [heading, list]);
    const back = button('Back to the downloads', () => {
      downloads.focus();
    });
    this.element = make('div', {}, this.#citations.element, row(this.#undo, this.#last), ...groups, row(back));
  }

  update(report: RetagReport): void {
    const { corrections } = this.draft;
    this.#summarise(report);
    this.#undo.ariaDisabled = String(corrections.length === 0);
    const last = corrections.at(-1);
    this.#last.textContent = last
      ? `${counted(corrections.length, 'correction')}. The last: ${last.words}.`
      : 'No correction so far.';
    this.#citations.update(report);
    this.#place(report);
    const states = this.#statesOf(report);
    const focused = [...this.#cards].find(([, card]) => card.element.matches(':focus-within'))?.[0];
    const show = (): void => {
      for (const { title, heading, list, ids } of [this.#unsure, this.#others]) {
        const cards = ids.flatMap((id) => states.get(id) ?? []).map((state) => this.#cardOf(state).element);
        arrange(list, cards);
        heading.textContent = `${title} (${cards.length})`;
        heading.hidden = list.hidden = cards.length === 0;
      }
    };
    // A reference that is joined to the one before it lives on in that one.
    const heir = last?.seen.some(({ id }) => id === focused) ? last.seen[0]?.id : undefined;
    keepingFocus(show, () => this.#cards.get(heir ?? '')?.control ?? this.#undo);
  }

  #cardOf(state: CardState): Card {
    const card = getOrAdd(this.#cards, state.reference.id, () => new Card(state, this.document, this.pictures));
    card.update(state);
    return card;
  }

  /** At first a reference's doubts choose its group. One that comes later, by parting, follows the one before it. */
  #place({ references }: RetagReport): void {
    const isFirst = this.#cards.size === 0;
    for (const [index, reference] of references.entries()) {
      if (this.#cards.has(reference.id)) continue;
      const before = isFirst ? '' : (references[index - 1]?.id ?? '');
      const beside = [this.#unsure, this.#others].find(({ ids }) => ids.includes(before));
      if (beside) beside.ids.splice(beside.ids.indexOf(before) + 1, 0, reference.id);
      else (needsCheck(reference) ? this.#unsure : this.#others).ids.push(reference.id);
    }
  }

  #statesOf({ references, lang }: RetagReport): Map<string, CardState> {
    const { corrections } = this.draft;
    const rejected = corrections.flatMap((correction): CardState[] =>
      correction.edit.kind === 'reject' ? correction.seen.map((reference) => ({ reference, lang, correction })) : [],
    );
    const present = references.map((reference, index): CardState => ({
      reference,
      previous: references[index - 1],
      next: references[index + 1],
      number: index + 1,
      lang,
      correction: corrections.findLast((correction) => isAbout(correction, reference.id)),
    }));
    return new Map([...rejected, ...present].map((state) => [state.reference.id, state]));
  }

  #summarise(report: RetagReport): void {
    const { matched, parsed } = tallyOf(report);
    const origins = [
      matched > 0 && `${counted(matched, 'has its', 'have their')} fields from a source.`,
      parsed > 0 &&
        `${counted(parsed, 'is', 'are')} read from the printed text, and may be wrong even where no doubt is noted.`,
      'Pages count from the first page of the file.',
    ];
    const remarks = report.remarks.map((remark) => note(plain(remark)));
    const isOpen = this.summary.querySelector('details')?.open ?? remarks.length <= MOST_OPEN_REMARKS;
    const title = make('summary', {}, `Remarks on the file (${remarks.length})`);
    this.summary.replaceChildren(
      make('p', {}, make('strong', {}, `${describeReport(report)}.`), ` ${origins.filter(Boolean).join(' ')}`),
      ...(remarks.length > 0 ? [make('details', { open: isOpen }, title, ...remarks)] : []),
    );
  }
}
