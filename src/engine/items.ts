import { printedText, type Block, type Inline, type List, type ListItem } from '../model/document.js';
import { keysOf, valueOf, type Entry } from '../model/entry.js';
import { toLetters } from '../model/numerals.js';
import type { RichNode } from '../model/rich-text.js';
import { inField } from './fields.js';
import { wholeEntry } from './inner-entries.js';
import { newItem, Printer, type Item, type Job } from './printer.js';
import { writeText } from './text.js';

const SPACE: Inline = { kind: 'text', text: ' ' };

/** Prints an entry through its driver, and ends it with a mark. */
function printEntry(printer: Printer, mark: string): void {
  const { entry, writer, job } = printer;
  wholeEntry(printer);
  if (writer.progress === 0) {
    job.report.warn(entry, 'the entry has nothing that the style prints, so its key is printed; add a title');
    inField(printer, 'entrykey', () => {
      writer.write(entry.key);
    });
  }
  writer.dropSeparator();
  if (mark === ';') writer.tracker.hint('abbreviation');
  if (mark) writer.mark(mark);
}

/** An entry whose driver named no label is looked up by its first field. */
function splitAfterFirstField(item: Item): void {
  const end = item.label.findIndex((node) => node.kind === 'field') + 1;
  const cut = item.label[end]?.kind === 'text' ? end + 1 : end;
  if (cut > 0) item.body.push(...item.label.splice(cut));
}

function listItem(
  entry: Entry,
  id: string,
  label: Inline[],
  children: Inline[],
  blocks: readonly Block[] = [],
): ListItem {
  return {
    kind: 'listItem',
    id,
    label: { kind: 'label', entry: { key: entry.key, type: entry.type }, children: label },
    body: blocks.length > 0 ? { kind: 'body', children, blocks } : { kind: 'body', children },
  };
}

/** Makes the list items of one list, in order, since each may refer to the one before by a dash. */
export class ItemMaker {
  #previousLead: string | undefined;

  constructor(
    readonly job: Job,
    readonly annotates: boolean,
  ) {}

  /** After a heading, no dash stands for the names above it. */
  startList(): void {
    this.#previousLead = undefined;
  }

  make(entry: Entry, number: number): ListItem {
    const id = this.job.ids.get(entry.key) ?? entry.key;
    if (entry.formatted) return this.#preformatted(entry, id, number);
    const members = keysOf(entry, 'entryset').flatMap((key) => this.job.bibliography.byKey.get(key) ?? []);
    const item = newItem(this.#previousLead);
    const { itemLabel } = this.job.style;
    if (itemLabel !== undefined) {
      Printer.into(item.label, this.job, entry).print(itemLabel);
      item.hasLabel = item.label.length > 0;
      if (item.hasLabel) item.label.push(SPACE);
    }
    const hasSubentries = members.length > 0 && item.hasLabel && this.job.options.subentry;
    const children = hasSubentries ? [] : this.#runOn(members.length > 0 ? members : [entry], entry, item);
    this.#previousLead = members.length > 0 ? undefined : item.lead;
    const blocks = [...(hasSubentries ? [this.#subentries(members, id)] : []), ...this.#annotation(entry)];
    return listItem(entry, id, item.label, children, blocks);
  }

  /** The members of a set follow one another, and the first lends the set its label. */
  #runOn(members: readonly Entry[], owner: Entry, item: Item): Inline[] {
    return members.flatMap((member, index): Inline[] => {
      const isLast = index === members.length - 1;
      const own = index === 0 ? item : { ...newItem(), hasLabel: true };
      const labelled =
        index === 0 && member !== owner
          ? { ...member, labels: { ...member.labels, extraDate: owner.labels?.extraDate } }
          : member;
      printEntry(
        Printer.into(own.hasLabel ? own.body : own.label, this.job, labelled, own),
        isLast ? this.job.style.punctuation.end : ';',
      );
      if (!own.hasLabel) splitAfterFirstField(own);
      return [{ kind: 'entry', key: member.key, children: own.body }, ...(isLast ? [] : [SPACE])];
    });
  }

  #subentries(members: readonly Entry[], id: string): List {
    const children = members.map((member, index) => {
      const letter: Inline = {
        kind: 'field',
        name: 'entrysetcount',
        children: [{ kind: 'text', text: toLetters(index + 1) }],
      };
      const label: Inline[] = [{ kind: 'text', text: '(' }, letter, { kind: 'text', text: ') ' }];
      const body: Inline[] = [];
      printEntry(
        Printer.into(body, this.job, member),
        index === members.length - 1 ? this.job.style.punctuation.end : ';',
      );
      return listItem(member, `${id}/${index + 1}`, label, [{ kind: 'entry', key: member.key, children: body }]);
    });
    return { kind: 'list', labels: 'letters', children };
  }

  #annotation(entry: Entry): Block[] {
    const paragraphs: RichNode[][] = [[]];
    for (const node of (this.annotates ? valueOf(entry, 'annotation', 'text')?.text : undefined) ?? []) {
      if (typeof node === 'object' && node.kind === 'paragraphBreak') paragraphs.push([]);
      else paragraphs.at(-1)?.push(node);
    }
    return paragraphs.flatMap((text): Block[] => {
      const children: Inline[] = [];
      if (text.length === 0) return [];
      const printer = Printer.into(children, this.job, entry);
      inField(printer, 'annotation', () => {
        writeText(printer, text);
      });
      return children.length > 0 ? [{ kind: 'paragraph', children }] : [];
    });
  }

  #preformatted(entry: Entry, id: string, number: number): ListItem {
    const [code, body]: [Inline[], Inline[]] = [[], []];
    writeText(Printer.into(code, this.job, entry), entry.formatted?.label ?? []);
    writeText(Printer.into(body, this.job, entry), entry.formatted?.body ?? []);
    const isNumbered = !printedText(code).trim();
    const name = isNumbered || /^\d+$/.test(printedText(code)) ? 'labelnumber' : 'labelalpha';
    const field: Inline = {
      kind: 'field',
      name,
      children: isNumbered ? [{ kind: 'text', text: String(number) }] : code,
    };
    return listItem(
      entry,
      id,
      [{ kind: 'text', text: '[' }, field, { kind: 'text', text: '] ' }],
      [{ kind: 'entry', key: entry.key, children: body }],
    );
  }
}
