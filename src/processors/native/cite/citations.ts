import { textOf, type Entry } from '../../../model/bib/entry.js';
import { optionsFor } from '../../../model/bib/options.js';
import { printedText, type Inline } from '../../../model/document/document.js';
import { placeInRun } from '../../../model/text/numerals.js';
import {
  mapUnprotected,
  plainText,
  type Citation,
  type CitedWork,
  type RichText,
} from '../../../model/text/rich-text.js';
import type { PrintedCitation } from '../../processor.js';
import { NO_ENTRY, printApart, printingInto } from '../print/entry-context.js';
import { paginationTerm } from '../print/field-formats.js';
import { field, omit } from '../print/fields.js';
import { wholeEntry } from '../print/related.js';
import { term, writeTermByKey } from '../print/terms.js';
import { writeText } from '../print/text.js';
import { bold, first, inFont, seq, units } from '../style/parts.js';
import type { CitationFormat, Content, EntryContext, ListContext, Part } from '../style/style.js';

interface Work extends CitedWork {
  readonly entry?: Entry;
  /** What is printed in place of its label. */
  readonly letter?: string;
}

/** What a document has cited so far. */
export interface History {
  readonly seen: Set<string>;
  /** The key of the citation before, if that had only one. */
  previous?: string;
  /** That citation is in the same paragraph. */
  isNear?: boolean;
}

const TITLE = first(field('shorttitle'), field('title'));

const isBare = ({ prefix, locator }: Work): boolean => !prefix && !locator;
const numberOf = ({ entry }: Work): number | undefined => entry?.labels?.number;

/** The pages that a locator starts with: "3, 5" in "3, 5 and more". */
export function leadingPages(locator: RichText): string {
  return /^(?:\d+|[ivxlc]+\b)(?:\s*[-–,]+\s*(?:\d+|[ivxlc]+\b))*(?![\w.])/i.exec(plainText(locator))?.[0] ?? '';
}

function locatorPart(locator: RichText, format: CitationFormat, place = locator): Part {
  return (context) => {
    const unit = format.pagePrefix ? paginationTerm(context, 'pagination', leadingPages(place)) : undefined;
    context.writer.separate(format.beforeLocator ?? ', ');
    context.writer.begin();
    if (unit) writeTermByKey(context, unit);
    writeText(context, [
      unit ? '\u00a0' : '',
      ...mapUnprotected(locator, (piece) => piece.replace(/(?<=\d)-(?=\d)/g, '–')),
    ]);
  };
}

/** Whether words stand between the works, and not only before the first and after the last. */
export function hasInnerNotes(works: readonly CitedWork[]): boolean {
  return works.slice(1).some(({ prefix }) => prefix) || works.slice(0, -1).some(({ locator }) => locator);
}

/** Prints one citation, of one work or of several. Only a document's own citations have a `history`. */
class CitationWriter {
  readonly #format: CitationFormat;

  constructor(
    readonly context: EntryContext,
    readonly mode: Citation['mode'] | 'note',
    readonly history?: History,
  ) {
    this.#format = context.list.style.citation;
  }

  write(cited: readonly CitedWork[]): void {
    const { writer } = this.context;
    const works = this.#inOrder(this.#worksOf(cited));
    const { brackets, separateBrackets, afterNames } = this.#format;
    const isBracketed = this.mode === 'parenthetical' || (this.mode === 'bare' && afterNames === undefined);
    if (this.mode === 'textual') this.#textual(works);
    else if (!isBracketed) this.#series(works, true);
    else if (this.#isRaised(works)) this.#raised(works);
    else if (separateBrackets && (this.#format.ranges === false || works.every(isBare))) this.#separately(works);
    else {
      writer.bracket(...brackets, () => {
        this.#series(works, true);
      });
    }
  }

  /** A member of a set has no number or label of its own, so it goes by its set's, which is given once. */
  #worksOf(given: readonly CitedWork[]): Work[] {
    const { list, templates } = this.context;
    const byLabel =
      ['parenthetical', 'textual', 'bare'].includes(this.mode) && ['number', 'code'].includes(templates.citedBy);
    const works: Work[] = [];
    for (const work of given) {
      const cited = list.find(work.key);
      const set = cited && byLabel ? list.find(list.ids.get(cited.key)?.slice(list.idPrefix.length) ?? '') : undefined;
      if (set?.type !== 'set' || !cited) works.push({ ...work, entry: cited });
      else if (works.at(-1)?.entry?.key !== set.key || work.prefix || work.locator)
        works.push({
          ...work,
          entry: { ...cited, key: set.key, labels: set.labels, fields: new Map([...set.fields, ...cited.fields]) },
        });
    }
    return works;
  }

  /** A prefix to the first work is one to all of them. Any other words tie the works to their order. */
  #inOrder(works: readonly Work[]): readonly Work[] {
    if (
      !(this.#format.sorted ?? this.context.options.sortcites) ||
      works.some((work, index) => work.locator ?? (index > 0 && work.prefix))
    )
      return works;
    const place = ({ entry }: Work): number =>
      entry?.labels?.[this.context.templates.citedBy === 'number' ? 'number' : 'place'] ?? 0;
    return works
      .toSorted((a, b) => place(a) - place(b))
      .map((work, index) => ({ ...work, prefix: index === 0 ? works[0]?.prefix : undefined }));
  }

  #spell({ entry }: Work): string {
    return entry ? printedText(printApart(this.context.list, entry, this.#format.names)) : '';
  }

  #sharesNames(work: Work, previous: Work | undefined): boolean {
    if (!previous || this.#format.betweenLabels === undefined || work.prefix) return false;
    return this.#spell(work) !== '' && this.#spell(work) === this.#spell(previous);
  }

  #series(works: readonly Work[], withNames: boolean): void {
    const { betweenWorks, betweenLabels = betweenWorks } = this.#format;
    const inRanges = this.#format.ranges === true && !hasInnerNotes(works) ? works.map(numberOf) : [];
    works.forEach((work, index) => {
      const previous = works[index - 1];
      const continues = this.#sharesNames(work, previous);
      const place = placeInRun(inRanges, index);
      if (place === 'inside') return;
      const runsOn = continues && !previous?.locator;
      const letter =
        runsOn && work.entry && previous?.entry ? this.#format.letterAfter?.(work.entry, previous.entry) : undefined;
      const separator = letter ? betweenLabels.trimEnd() : runsOn ? betweenLabels : betweenWorks;
      if (previous) this.context.writer.separate(place === 'end' ? '–' : separator);
      const repeats = works.length === 1 && this.history?.previous === work.entry?.key;
      const isNamed = withNames || (index > 0 && work.inBrackets === true);
      this.#work({ ...work, letter }, isNamed && !continues && !(work.suppressAuthor && this.mode !== 'note'), repeats);
    });
  }

  /** A citation in a field keeps its brackets, where a raised number could be taken for part of a title. */
  #isRaised(works: readonly Work[]): boolean {
    return this.#format.raised === true && this.history !== undefined && works.every(isBare);
  }

  #raised(works: readonly Work[]): void {
    inFont(this.context, 'superscript', () => {
      this.#series(works, false);
    });
  }

  #separately(works: readonly Work[]): void {
    const { writer } = this.context;
    const inRanges = this.#format.ranges === false ? [] : works.map(numberOf);
    works.forEach((work, index) => {
      const place = placeInRun(inRanges, index);
      if (place === 'inside') return;
      if (index > 0) writer.separate(place === 'end' ? '–' : this.#format.betweenWorks);
      writer.bracket(...this.#format.brackets, () => {
        this.#work(work, false, false);
      });
    });
  }

  #textual(works: readonly Work[]): void {
    const { writer, list } = this.context;
    const groups: Work[][] = [];
    works.forEach((work, index) => {
      if ((index > 0 && work.inBrackets) || this.#sharesNames(work, works[index - 1])) groups.at(-1)?.push(work);
      else groups.push([work]);
    });
    groups.forEach((group, index) => {
      const comma = groups.length > 2 && list.strings.locale.typography.serialComma ? ',' : '';
      if (index > 0) writer.separate(index < groups.length - 1 ? ', ' : `${comma} ${list.strings.and('')} `);
      const { progress } = writer;
      if (group[0]?.entry)
        this.context.printRelated(group[0].entry, this.#format.namesInText ?? this.#format.names, { untagged: true });
      // The rest goes into a footnote.
      if (this.history && this.#format.firstNote) return;
      if (this.#isRaised(group)) {
        this.#raised(group);
        return;
      }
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

  #work({ key, entry, prefix, locator, place: markedPlace, letter }: Work, withNames: boolean, repeats: boolean): void {
    const { context, history } = this;
    const { writer, list } = context;
    const { firstNote, whenRepeated } = this.#format;
    if (prefix) {
      writeText(context, this.mode === 'note' ? [{ kind: 'autocap', children: prefix }] : prefix);
      writer.separate(' ');
    }
    if (!entry) {
      if (!history)
        list.report.warnOnce(
          { position: context.entry.position, key },
          `"${key}" is cited, but no entry has that key; correct it, or add the entry`,
        );
      context.print(bold(history ? `${key}?` : key));
      if (locator) context.print(locatorPart(locator, this.#format, markedPlace));
      return;
    }
    const id = list.ids.get(entry.key);
    const link =
      (content: Content): Part =>
      (inner) => {
        writer.link(id ? { id } : undefined, () => {
          inner.print(content);
        });
      };
    const place = locator ? locatorPart(locator, this.#format, markedPlace) : '';
    // A style may have no label but the names, which the sentence has given.
    const lastResort = !withNames && (this.mode === 'textual' || locator) && this.#format.afterNames ? '' : key;
    let content = seq(link(letter ?? first(this.#content(withNames), lastResort)), place);
    if (this.mode === 'note' && firstNote && !history?.seen.has(entry.key))
      content = seq(locator ? omit('pages') : '', link(first(firstNote.before, key)), place, firstNote.after);
    else if (repeats && withNames && whenRepeated === 'names')
      content = seq(link(first(this.#format.names, this.#content(true), key)), place);
    else if (repeats && withNames && whenRepeated === 'ibidem' && this.mode !== 'author' && this.mode !== 'year')
      content = seq(link(term('ibidem')), place);
    else if (repeats && withNames && whenRepeated === 'locator' && locator && !prefix && history?.isNear)
      content = link(place);
    const { maxcitenames: maxbibnames, mincitenames: minbibnames } = optionsFor(entry, list.options);
    const cited = this.mode === 'note' ? { ...entry, options: { ...entry.options, maxbibnames, minbibnames } } : entry;
    context.printRelated(cited, content, { untagged: true });
    // A note that gives a part in full has given the whole too.
    if (this.mode === 'note') history?.seen.add(entry.key).add(textOf(entry, 'crossref'));
  }
}

/** A citation in a field. */
export function writeCitation(context: EntryContext, { mode, works }: Citation): void {
  new CitationWriter(context, mode).write(works);
}

/** A citation in a document. */
export function printCitation(
  list: ListContext,
  { mode, works }: Citation,
  history: History,
  isInNote: boolean,
): PrintedCitation {
  const print = (form: Citation['mode'] | 'note'): Inline[] => {
    const nodes: Inline[] = [];
    const context = printingInto(nodes, list, NO_ENTRY);
    context.item.relatedLeft = Infinity;
    if (form !== 'note') context.writer.tracker.hint('midSentence');
    new CitationWriter(context, form, history).write(works);
    if (form === 'note' && !isInNote) context.writer.mark('.');
    return nodes;
  };
  const printed = list.style.citation.firstNote
    ? { text: mode === 'textual' ? print(mode) : [], note: print('note') }
    : { text: print(mode) };
  history.previous = works.length === 1 ? list.find(works[0]?.key ?? '')?.key : undefined;
  history.isNear = true;
  return printed;
}
