import { membersOf, type Bibliography, type Entry } from '../model/bib/entry.js';
import { nameOfWork } from '../model/bib/lead.js';
import type { Inline, Section } from '../model/document/document.js';
import type { Citation } from '../model/text/rich-text.js';
import { Catalogue } from '../prepare/catalogue.js';
import { createListContext } from '../processors/native/list-context.js';
import type { ListContext } from '../processors/native/style/style.js';
import type { ListForm, ListRun, PrintedCitation, StyleProcessor } from '../processors/processor.js';
import { formatBibliography, type FormatSettings } from '../references/list.js';
import type { Report, Subject } from '../support/diagnostics.js';
import { addTo } from '../support/maps.js';

export interface ReferenceSettings extends FormatSettings {
  readonly lang: string;
  readonly processorFor: (bibliography: Bibliography) => StyleProcessor;
  readonly form?: ListForm;
}

/** One reference list and the citations of it, linked to one another. */
export class References {
  readonly list: ListContext;
  readonly #run: ListRun;
  /** For the `id` of each entry, those of its citations. */
  readonly #citations = new Map<string, string[]>();
  #count = 0;
  #catalogue: Catalogue | undefined;

  constructor(
    public bibliography: Bibliography,
    readonly settings: ReferenceSettings,
    readonly report: Report,
  ) {
    this.list = createListContext(bibliography, settings, report);
    this.#run = settings.processorFor(bibliography).open(this.list, bibliography.entries);
  }

  /** Changes what is listed to some of the entries, or their order. */
  relist(entries: readonly Entry[]): void {
    this.bibliography = { ...this.bibliography, entries };
    this.#run.relist?.(entries);
  }

  /** The entry with a key, whatever its case, or with that among its `ids`. */
  find(key: string): Entry | undefined {
    return this.list.find(key) ?? (this.#catalogue ??= new Catalogue([...this.bibliography.byKey.values()])).find(key);
  }

  /** `note` is the number of the footnote that the citation is or would be in. */
  cite({ mode, works: given }: Citation, subject: Subject, note = 0, isInNote = false): PrintedCitation {
    const works = given.map((work) => {
      const entry = this.find(work.key);
      if (!entry)
        this.report.warn(
          { ...subject, key: work.key },
          'the key is cited, but no entry has it; correct it, or add the entry',
        );
      return { ...work, key: entry?.key ?? work.key };
    });
    const printed = this.#run.cite({ mode, works }, { note, isInNote });
    const { find, ids } = this.list;
    const byId = new Map(
      works.flatMap((work) => [work, ...membersOf(find(work.key), find)]).map(({ key }) => [ids.get(key), key]),
    );
    return { text: this.#identify(printed.text, byId), note: printed.note && this.#identify(printed.note, byId) };
  }

  endParagraph(): void {
    this.#run.endParagraph?.();
  }

  section(changes: Partial<Pick<FormatSettings, 'heading' | 'headingLevel' | 'columns'>> = {}): Section {
    const { entries } = this.bibliography;
    const printer = entries.length > 0 ? this.#run.printer(entries, this.settings.form) : undefined;
    const settings = { ...this.settings, ...changes, citations: this.#citations };
    return formatBibliography(this.list, this.bibliography, settings, printer);
  }

  /** `keys` are those of the cited works, by the `id` of their items. */
  #identify(nodes: readonly Inline[], keys: ReadonlyMap<string | undefined, string>): Inline[] {
    return nodes.map((node) => {
      if (node.kind !== 'link' || !('id' in node.target)) return node;
      const id = `${this.list.idPrefix}citation ${++this.#count}`;
      addTo(this.#citations, node.target.id, id);
      const entry = this.list.find(keys.get(node.target.id) ?? '');
      return { ...node, id, work: entry && nameOfWork(entry) };
    });
  }
}
