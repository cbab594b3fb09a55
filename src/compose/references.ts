import { CslProcessor } from '../processors/csl/processor.js';
import type { CheckedStyle } from '../processors/csl/style.js';
import { printCitation, type History, type PrintedCitation } from '../processors/native/cite/citations.js';
import {
  createListContext,
  formatBibliography,
  type BibliographyBackend,
  type FormatSettings,
} from '../references/list.js';
import { capitalise } from '../model/text/case.js';
import { printingInto } from '../processors/native/print/entry-context.js';
import { fieldLanguage } from '../processors/native/print/fields.js';
import { writeText } from '../processors/native/print/text.js';
import type { ListContext } from '../processors/native/style/style.js';
import { nameOfWork } from '../model/bib/lead.js';
import { keysOf, type Bibliography, type Entry } from '../model/bib/entry.js';
import { plain, printedText, type Inline, type Section } from '../model/document/document.js';
import { changeFont, PLAIN } from '../model/text/font.js';
import type { Citation, CitedWork } from '../model/text/rich-text.js';
import { Catalogue } from '../prepare/catalogue.js';
import type { Report, Subject } from '../support/diagnostics.js';

export interface ReferenceSettings extends FormatSettings {
  readonly lang: string;
  readonly csl?: CheckedStyle;
  /** Prints the list by the files of a biblatex style, in one of its environments. */
  readonly backend?: (list: ListContext, entries: readonly Entry[], environment?: string) => BibliographyBackend;
  readonly environment?: string;
  /** Prints citations by the same files. */
  readonly citing?: (list: ListContext) => (citation: Citation, isInNote: boolean) => PrintedCitation;
}

const NO_ENTRY: Entry = { key: '', type: 'misc', fields: new Map() };

/** A raised citation or the mark of a note follows its word without a space. */
export function startsRaised([first]: readonly Inline[]): boolean {
  return first?.kind === 'text'
    ? first.font?.scripts !== undefined
    : first !== undefined && startsRaised(first.children);
}

/** One reference list and the citations of it, in a native or a CSL style. */
export class References {
  readonly list: ListContext;
  readonly #history: History = { seen: new Set() };
  /** For the `id` of each entry, those of its citations. */
  readonly #citations = new Map<string, string[]>();
  #count = 0;
  #catalogue: Catalogue | undefined;
  readonly #csl: CslProcessor | undefined;
  readonly #citeByFiles: ReturnType<NonNullable<ReferenceSettings['citing']>> | undefined;

  constructor(
    public bibliography: Bibliography,
    readonly settings: ReferenceSettings,
    readonly report: Report,
  ) {
    const list = (this.list = createListContext(bibliography, settings, report));
    this.#citeByFiles = bibliography.entries[0]?.formatted ? undefined : settings.citing?.(list);
    if (!settings.csl || bibliography.entries[0]?.formatted) return;
    this.#csl = new CslProcessor(settings.csl, {
      lang: settings.lang,
      spellsOut: settings.spellsOut,
      report,
      term: (key) => settings.strings.get(key)?.long,
      languageOf: (entry, field) => fieldLanguage(entry, field, settings.lang),
      print: (entry = NO_ENTRY, node) => {
        const nodes: Inline[] = [];
        writeText(printingInto(nodes, list, entry), [node]);
        return nodes;
      },
    });
    this.relist(bibliography.entries);
  }

  /** Changes what is listed to some of the entries, or their order. CSL knows no sets, so it lists their members. */
  relist(entries: readonly Entry[]): void {
    this.bibliography = { ...this.bibliography, entries };
    if (!this.#csl) return;
    const flat = entries.flatMap((entry) =>
      entry.type === 'set' ? keysOf(entry, 'entryset').flatMap((key) => this.list.find(key) ?? []) : entry,
    );
    for (const { key } of flat) this.list.ids.set(key, this.list.idPrefix + key);
    this.#csl.register(flat);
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
    // A style's files have no way to show an unknown key.
    const byFiles = works.every(({ key }) => this.list.find(key)) ? this.#citeByFiles : undefined;
    const printed = this.#csl
      ? this.#citeInCsl(this.#csl, { mode, works: works.flatMap((work) => this.#asMembers(work)) }, note)
      : (byFiles?.({ mode, works }, isInNote) ?? printCitation(this.list, { mode, works }, this.#history, isInNote));
    const byId = new Map(
      works.flatMap((work) => [work, ...this.#asMembers(work)]).map(({ key }) => [this.list.ids.get(key), key]),
    );
    return { text: this.#identify(printed.text, byId), note: printed.note && this.#identify(printed.note, byId) };
  }

  endParagraph(): void {
    this.#history.isNear = false;
  }

  section(changes: Partial<Pick<FormatSettings, 'heading' | 'headingLevel' | 'columns'>> = {}): Section {
    const { entries } = this.bibliography;
    const { backend, environment } = this.settings;
    const isPrintable = entries.length > 0 && !entries[0]?.formatted;
    const other = isPrintable ? (this.#csl?.list() ?? backend?.(this.list, entries, environment)) : undefined;
    return formatBibliography(
      this.list,
      this.bibliography,
      { ...this.settings, ...changes, citations: this.#citations },
      other,
    );
  }

  /** CSL knows no sets, so a citation of one is that of its members. */
  #asMembers(work: CitedWork): CitedWork[] {
    const entry = this.list.find(work.key);
    const keys = entry?.type === 'set' ? keysOf(entry, 'entryset') : [];
    if (keys.length === 0) return [work];
    return keys.map((key, index) => ({
      ...work,
      key,
      prefix: index === 0 ? work.prefix : undefined,
      locator: index === keys.length - 1 ? work.locator : undefined,
    }));
  }

  /** `keys` are those of the cited works, by the `id` of their items. */
  #identify(nodes: readonly Inline[], keys: ReadonlyMap<string | undefined, string>): Inline[] {
    return nodes.map((node) => {
      if (node.kind !== 'link' || !('id' in node.target)) return node;
      const id = `${this.list.idPrefix}citation ${++this.#count}`;
      const citations = this.#citations.get(node.target.id) ?? [];
      this.#citations.set(node.target.id, citations);
      citations.push(id);
      const entry = this.list.find(keys.get(node.target.id) ?? '');
      return { ...node, id, work: entry && nameOfWork(entry) };
    });
  }

  /** CSL has no textual citations, so the names are ours, and the style is told to leave them out. */
  #citeInCsl(csl: CslProcessor, { mode, works }: Citation, note: number): PrintedCitation {
    const { list } = this;
    const known = works.filter(({ key }) => csl.has(key));
    const unknown = works.filter(({ key }) => !csl.has(key)).map(({ key }) => `${key}?`);
    const names: Inline[] = [];
    const lead = mode === 'textual' && known[0] ? list.find(known[0].key) : undefined;
    const own = lead && !csl.citesInNotes ? csl.authorOf(lead.key) : [];
    if (lead && own.length === 0)
      printingInto(names, list, lead).printWith({ untagged: true }, list.style.citation.names);
    names.push(...own);
    const cited = known.map((work, index) =>
      index > 0
        ? work
        : csl.citesInNotes
          ? { ...work, prefix: work.prefix && capitalise(work.prefix) }
          : lead
            ? { ...work, suppressAuthor: true }
            : work,
    );
    const nodes = cited.length > 0 ? csl.cite(cited, (key) => list.ids.get(key), note) : [];
    if (unknown.length > 0)
      nodes.push({
        kind: 'text',
        text: `${nodes.length > 0 ? ' ' : ''}(${unknown.join('; ')})`,
        font: changeFont(PLAIN, 'bold'),
      });
    if (csl.citesInNotes) return { text: names, note: nodes };
    return {
      text: printedText(names) && !startsRaised(nodes) ? [...names, plain(' '), ...nodes] : [...names, ...nodes],
    };
  }
}
