// The lists of abbreviations, which `\printbiblist` and `\printshorthands` ask for: biblatex's manual, 3.8.3.
import type { EntryTest } from '../processors/biblatex/declarations/list-filters.js';
import { withEntry } from '../processors/biblatex/commands/entries.js';
import type { LatexDocument } from '../documents/latex/document.js';
import { optionText } from '../documents/latex/lists.js';
import type { ListRequest } from '../documents/latex/requests.js';
import type { ReferenceSettings } from '../compose/references.js';
import { createListContext } from '../processors/native/list-context.js';
import { printingInto } from '../processors/native/print/entry-context.js';
import { value } from '../processors/native/print/fields.js';
import { names } from '../processors/native/print/names.js';
import { wholeEntry } from '../processors/native/print/related.js';
import type { Content, ListContext } from '../processors/native/style/style.js';
import { sortSteps, type SortStep } from '../model/bib/data-templates.js';
import type { Bibliography, Entry } from '../model/bib/entry.js';
import { plain, type Inline, type List, type ListItem } from '../model/document/document.js';
import { sortEntries } from '../prepare/sort.js';
import type { Report } from '../support/diagnostics.js';
import { tagPieces } from '../references/tag-pieces.js';
import type { Settings } from './settings.js';

type PrintedItem = Readonly<Record<'label' | 'body', readonly Inline[]>>;

/** biblatex's fields for abbreviations, each with the field that it stands for. A shorthand stands for its whole entry. */
const FULL_FORMS = new Map(
  Object.entries({
    shorthand: undefined,
    shortjournal: 'journaltitle',
    shortseries: 'series',
    shorttitle: 'title',
    shortauthor: 'author',
    shorteditor: 'editor',
  }),
);

const BY_SHORTHAND: readonly SortStep[] = [{ fields: ['sortshorthand'], final: true }, { fields: ['shorthand'] }];

/** Drops the tags of entries and fields. The reference list has them, and `extract` must not find an entry twice. */
function untagged(nodes: readonly Inline[]): Inline[] {
  return nodes.flatMap((node): Inline | Inline[] => {
    if (node.kind === 'link' || node.kind === 'span') return { ...node, children: untagged(node.children) };
    if (node.kind === 'field' && (node.lang ?? node.actualText))
      return { kind: 'span', lang: node.lang, expansion: node.actualText, children: untagged(node.children) };
    return node.kind === 'entry' || node.kind === 'field' || node.kind === 'piece' ? untagged(node.children) : node;
  });
}

export class Biblist {
  /** `name` is the argument of `\printbiblist`. It is that of the list's filter, order, environment and driver too. */
  constructor(
    readonly name: string,
    readonly request: ListRequest,
    readonly document: LatexDocument,
    readonly settings: ReferenceSettings & Settings,
    readonly report: Report,
  ) {}

  #option(option: string): string {
    return optionText(this.document.session, this.request, option) ?? this.name;
  }

  /** A field for abbreviations is a filter without being declared. */
  #filter(): EntryTest {
    const { listFilters, fields } = this.document.declarations;
    const name = this.#option('biblistfilter');
    const isField = FULL_FORMS.has(name) || Object.hasOwn(fields, name);
    if (!isField && name !== this.name && !listFilters.has(name))
      this.report.warn(
        this.request,
        `there is no filter "${name}", so it is not applied; declare it with \\DeclareBiblistFilter`,
      );
    return listFilters.get(name) ?? ((entry): boolean => !isField || entry.fields.has(name));
  }

  #steps(): readonly SortStep[] {
    const { templates } = this.document.declarations.sorting;
    const { style, options } = this.settings;
    return (
      templates.get(this.name)?.() ??
      (this.name === 'shorthand' ? BY_SHORTHAND : undefined) ??
      templates.get(this.request.context?.get('sorting') ?? '')?.() ??
      sortSteps(style.templates, options)
    );
  }

  #isSkipped(entry: Entry): boolean {
    const { session } = this.document;
    // The option `dataonly` has been read as `skipbib` with `skiplab`, and implies `skipbiblist`.
    let isSkipped = entry.options?.skipbib === true && entry.options.skiplab === true;
    withEntry(session, entry, () => {
      isSkipped ||= session.is('skipbiblist');
    });
    return isSkipped;
  }

  /** The entries of this list, sorted. A cited entry that `skipbib` keeps out of the reference list is among them. */
  entriesOf({ entries, byKey }: Bibliography): Entry[] {
    const { usage } = this.request.section.log;
    const unlisted = [...byKey.values()].filter(
      ({ key, options }) => options?.skipbib && (usage.has(key) || usage.has('*')),
    );
    const wanted = [...new Set([...entries, ...unlisted])]
      .filter(this.#filter())
      .filter((entry) => !this.#isSkipped(entry));
    return sortEntries(wanted, { ...this.settings, templates: this.settings.style.templates, steps: this.#steps() });
  }

  #byDriver(list: ListContext, entries: readonly Entry[]): PrintedItem[] {
    const biblist = { name: this.name, driver: this.#option('driver') };
    const printer = this.settings.processor
      .open(list, entries)
      .printer(entries, { environment: this.#option('env'), biblist });
    return entries.map((entry, index) => tagPieces(printer.print(entry, list, { number: index + 1 }), entry, list));
  }

  /** Each item has the abbreviation, and what it stands for. */
  #builtIn(list: ListContext, entries: readonly Entry[]): PrintedItem[] {
    const field = [this.#option('driver'), this.name].find((name) => FULL_FORMS.has(name)) ?? 'shorthand';
    const fullForm = FULL_FORMS.get(field);
    const { tex } = this.document.session;
    const hasHooks = ['init', 'item'].some((hook) => tex.isDefined(`blx@hook@biblist${hook}@${this.name}`));
    if (this.name !== 'shorthand' || this.#option('env') !== this.name || hasHooks)
      this.report.warn(
        this.request,
        `the list ${this.name} gets a built-in form; install biblatex to have the document's`,
      );
    const contentOf = (name: string): Content =>
      list.style.dataModel.fields.get(name) === 'names' ? names(name) : value(name);
    return entries.map((entry) => {
      const label: Inline[] = [];
      const body: Inline[] = [];
      printingInto(label, list, entry).print(entry.fields.has(field) ? contentOf(field) : value('title'));
      const context = printingInto(body, list, entry);
      if (fullForm) context.print(contentOf(fullForm));
      else {
        // Like a related entry, it is not filed under its names, so they are not inverted.
        context.printRelated(entry, wholeEntry);
        context.writer.mark('.');
      }
      return { label: [...label, plain(' ')], body };
    });
  }

  print(bibliography: Bibliography, entries: readonly Entry[]): List {
    // No item is the target of a link.
    const list = createListContext({ ...bibliography, entries: [] }, this.settings, this.report);
    const items = this.settings.processor.followsDocument
      ? this.#byDriver(list, entries)
      : this.#builtIn(list, entries);
    const children = items.map(({ label, body }): ListItem => ({
      kind: 'listItem',
      label: { kind: 'label', children: untagged(label) },
      body: { kind: 'body', children: untagged(body) },
    }));
    return { kind: 'list', labels: 'letters', children };
  }
}
