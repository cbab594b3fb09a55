import type { ReportedCitation, RetagReport, UnlinkedCitation } from '../../../retag/report/report.js';
import { getOrAdd } from '../../../support/maps.js';
import { make } from '../dom.js';
import { arrange, button } from './controls.js';
import type { Correction } from './corrections.js';
import type { PdfDocument } from './document.js';
import { mention } from './words.js';

const PROBLEMS: Readonly<Record<UnlinkedCitation['problem'], string>> = {
  'no-entry': 'No reference is found for it.',
  ambiguous: 'It is not sure which reference it means.',
  inseparable: 'It is part of something that no tag can divide, such as a formula.',
};

interface Line {
  readonly citation: ReportedCitation;
  readonly isLinked: boolean;
  readonly verdict: string;
}

/** Where a citation is in its context, or -1 if that is not sure. The "1" of "in 1859 [1]" is no digit of the year. */
function onlyPlaceOf(words: string, context: string): number {
  const isInNumber = (at: number): boolean => /\d/.test(context.charAt(at - 1) + context.charAt(at + words.length));
  const places = Array.from({ length: context.length }, (_, at) => at).filter(
    (at) => context.startsWith(words, at) && !isInNumber(at),
  );
  return places.length === 1 ? (places[0] ?? -1) : -1;
}

function linesOf({ references, unlinked }: RetagReport): Map<string, Line> {
  const cited = new Map<string, { citation: ReportedCitation; works: string[] }>();
  for (const reference of references)
    for (const citation of reference.citations)
      getOrAdd(cited, citation.id, () => ({ citation, works: [] })).works.push(mention(reference));
  const lines = new Map<string, Line>();
  for (const [id, { citation, works }] of cited)
    lines.set(id, { citation, isLinked: true, verdict: `It cites ${works.join(', ')}.` });
  for (const citation of unlinked) {
    const candidates = citation.candidates.flatMap((index) => references[index] ?? []).map(mention);
    const guess = candidates.length > 0 ? ` It may mean ${candidates.join(' or ')}.` : '';
    lines.set(citation.id, { citation, isLinked: false, verdict: PROBLEMS[citation.problem] + guess });
  }
  return lines;
}

/** A document's citations, with and without a link, by page. One that is rejected keeps its place, with a button to undo that. */
export class Citations {
  readonly element = make('div', { className: 'citations' });
  readonly #groups = [false, true].map((isLinked) => {
    const summary = make('summary', {});
    const list = make('ul', {});
    // A thesis may have a thousand, so they are shown only when they are asked for.
    const details = make(
      'details',
      {
        ontoggle: () => {
          this.#show();
        },
      },
      summary,
      list,
    );
    return { isLinked, summary, list, details };
  });
  /** All that there have been. */
  readonly #known = new Map<string, Line>();
  readonly #items = new Map<
    string,
    { readonly item: HTMLElement; readonly text: HTMLElement; readonly action: HTMLElement }
  >();
  #present = new Map<string, Line>();
  #lang = '';

  constructor(private readonly document: PdfDocument) {
    this.element.append(...this.#groups.map(({ details }) => details));
  }

  update(report: RetagReport): void {
    this.#present = linesOf(report);
    this.#lang = report.lang;
    for (const [id, line] of this.#present) this.#known.set(id, line);
    this.#show();
  }

  #rejectionOf(id: string): Correction | undefined {
    return this.document.draft.corrections.find(({ edit }) => edit.kind === 'unlink' && edit.citation === id);
  }

  #show(): void {
    const lines = [...this.#known.values()]
      .filter(({ citation: { id } }) => this.#present.has(id) || this.#rejectionOf(id))
      .sort(
        (one, other) =>
          one.citation.page - other.citation.page ||
          one.citation.id.localeCompare(other.citation.id, 'en', { numeric: true }),
      );
    for (const { isLinked, summary, list, details } of this.#groups) {
      const some = lines.filter((line) => line.isLinked === isLinked);
      const count = some.filter(({ citation }) => this.#present.has(citation.id)).length;
      const rejected = count < some.length ? `, and ${some.length - count} rejected` : '';
      summary.textContent = `Citations ${isLinked ? 'that lead to a reference' : 'without a link'} (${count}${rejected})`;
      details.hidden = some.length === 0;
      if (details.open)
        arrange(
          list,
          some.map((line) => this.#itemOf(line)),
        );
    }
  }

  #itemOf({ citation, verdict }: Line): HTMLElement {
    const { id, text: words, context, page } = citation;
    const name = `“${words}” on page ${page}`;
    const { item, text, action } = getOrAdd(this.#items, id, () => {
      const text = make('div', {});
      const action = button('', () => {
        const rejection = this.#rejectionOf(id);
        if (rejection) this.document.undo(rejection);
        else
          this.document.correct({
            edit: { kind: 'unlink', citation: id },
            words: `The citation ${name} is rejected`,
            seen: [],
          });
      });
      return { item: make('li', {}, text, action), text, action };
    });
    const isRejected = this.#rejectionOf(id) !== undefined;
    const at = onlyPlaceOf(words, context);
    const around =
      at < 0 ? [context] : [context.slice(0, at), make('mark', {}, words), context.slice(at + words.length)];
    text.replaceChildren(
      make('p', { className: 'printed', lang: this.#lang, dir: 'auto' }, ...around),
      make('p', { className: 'hint' }, `${name}. ${isRejected ? 'Rejected: it stays plain text.' : verdict}`),
    );
    action.textContent = isRejected ? 'Undo' : 'Reject';
    action.ariaLabel = `${isRejected ? 'Undo: reject' : 'Reject'} the citation ${name}`;
    return item;
  }
}
