import type { Inline } from '../model/document.js';
import { printedText } from '../model/document.js';
import type { Entry } from '../model/entry.js';
import { mapUnprotected, plainText, type Citation, type CitedWork } from '../model/rich-text.js';
import { field } from './fields.js';
import { wholeEntry } from './inner-entries.js';
import { paginationTerm } from './manners.js';
import { bold, first, seq, units } from './parts.js';
import { Printer, type Content } from './printer.js';
import { writeTermByKey } from './terms.js';
import { writeText } from './text.js';

interface Work extends CitedWork {
  readonly entry?: Entry;
}

const TITLE = first(field('shorttitle'), field('title'));

/** Prints one citation, of one work or of several. */
class CitationWriter {
  constructor(
    readonly printer: Printer,
    readonly mode: Citation['mode'],
  ) {}

  get #format(): Printer['job']['style']['citation'] {
    return this.printer.job.style.citation;
  }

  write(cited: readonly CitedWork[]): void {
    const { writer, job } = this.printer;
    const works = this.#inOrder(cited.map((work) => ({ ...work, entry: job.bibliography.byKey.get(work.key) })));
    const { brackets, separateBrackets, afterNames } = this.#format;
    const isBracketed = this.mode === 'parenthetical' || (this.mode === 'bare' && afterNames === undefined);
    if (this.mode === 'textual') this.#textual(works);
    else if (isBracketed && separateBrackets) this.#separately(works);
    else if (!isBracketed) this.#series(works, true);
    else {
      writer.bracket(...brackets, () => {
        this.#series(works, true);
      });
    }
  }

  #inOrder(works: readonly Work[]): readonly Work[] {
    if (!this.#format.sorted || works.length < 2) return works;
    const [prefix, locator] = [works[0]?.prefix, works.at(-1)?.locator];
    const hasInnerNotes = works.some(
      (work, index) => (index > 0 && work.prefix) ?? (index < works.length - 1 && work.locator),
    );
    if (hasInnerNotes || locator) return works;
    const place = ({ entry }: Work): number => entry?.labels?.number ?? 0;
    return works
      .toSorted((a, b) => place(a) - place(b))
      .map((work, index) => ({ ...work, prefix: index === 0 ? prefix : undefined }));
  }

  #spell({ entry }: Work): string {
    const nodes: Inline[] = [];
    if (entry) Printer.into(nodes, this.printer.job, entry).print(this.#format.names);
    return printedText(nodes);
  }

  #sharesNames(work: Work, previous: Work | undefined): boolean {
    if (!previous || this.#format.betweenLabels === undefined || work.prefix) return false;
    return this.#spell(work) !== '' && this.#spell(work) === this.#spell(previous);
  }

  #series(works: readonly Work[], withNames: boolean): void {
    const { betweenWorks, betweenLabels = betweenWorks } = this.#format;
    works.forEach((work, index) => {
      const previous = works[index - 1];
      const continues = this.#sharesNames(work, previous);
      if (previous) this.printer.writer.separate(continues && !previous.locator ? betweenLabels : betweenWorks);
      this.#work(work, withNames && !continues && !work.suppressAuthor);
    });
  }

  #separately(works: readonly Work[]): void {
    const { writer } = this.printer;
    const follows = (index: number): boolean => {
      const [previous, work] = [works[index - 1], works[index]];
      const number = previous?.entry?.labels?.number;
      return number !== undefined && work?.entry?.labels?.number === number + 1 && !previous?.locator && !work.prefix;
    };
    works.forEach((work, index) => {
      if (follows(index) && follows(index + 1)) return;
      if (index > 0) writer.separate(follows(index) && follows(index - 1) ? '–' : this.#format.betweenWorks);
      writer.bracket(...this.#format.brackets, () => {
        this.#work(work, false);
      });
    });
  }

  #textual(works: readonly Work[]): void {
    const { writer, job } = this.printer;
    const groups: Work[][] = [];
    works.forEach((work, index) => {
      if (this.#sharesNames(work, works[index - 1])) groups.at(-1)?.push(work);
      else groups.push([work]);
    });
    groups.forEach((group, index) => {
      const comma = groups.length > 2 && job.vocabulary.locale.typography.serialComma ? ',' : '';
      if (index > 0) writer.separate(index < groups.length - 1 ? ', ' : `${comma} ${job.vocabulary.and('')} `);
      const { progress } = writer;
      if (group[0]?.entry)
        this.printer.printInner(group[0].entry, this.#format.namesInText ?? this.#format.names, { untagged: true });
      if (writer.progress !== progress) writer.separate(' ');
      writer.bracket(...this.#format.brackets, () => {
        this.#series(group, false);
      });
    });
  }

  #content(withNames: boolean): Content {
    const { names, label, afterNames } = this.#format;
    if (this.mode === 'author') return names;
    if (this.mode === 'title') return TITLE;
    if (this.mode === 'full') return wholeEntry;
    return withNames && afterNames !== undefined && this.mode !== 'year' ? units(afterNames, names, label) : label;
  }

  #work({ key, entry, prefix, locator }: Work, withNames: boolean): void {
    const { printer } = this;
    const { writer, job } = printer;
    if (prefix) {
      writeText(printer, prefix);
      writer.separate(' ');
    }
    if (!entry) {
      job.report.warnOnce(
        { position: printer.entry.position, key },
        `"${key}" is cited, but no entry has that key; correct it, or add the entry`,
      );
      printer.print(bold(key));
      return;
    }
    const id = job.ids.get(entry.key);
    const print = (): void => {
      printer.printInner(entry, first(this.#content(withNames), seq(key)), { untagged: true });
    };
    if (id) writer.link({ id }, print);
    else print();
    if (!locator) return;
    printer.printInner(entry, (inner) => {
      const text = plainText(locator);
      const term = this.#format.pagePrefix ? paginationTerm(inner, 'pagination', text) : undefined;
      writer.separate(', ');
      if (term) writeTermByKey(inner, term);
      writeText(inner, [
        term ? '\u00a0' : '',
        ...mapUnprotected(locator, (piece) => piece.replace(/(?<=\d)-(?=\d)/g, '–')),
      ]);
    });
  }
}

export function writeCitation(printer: Printer, { mode, works }: Citation): void {
  new CitationWriter(printer, mode).write(works);
}
