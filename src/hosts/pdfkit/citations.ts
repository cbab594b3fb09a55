import { readForCitations } from '../../api/compose.js';
import { formatSettings, prepare } from '../../api/lists.js';
import type { ListOptions } from '../../api/options.js';
import { toCitation } from '../../compose/citation.js';
import { References } from '../../compose/references.js';
import { type Sources } from '../../formats/read.js';
import { withPageReferences } from '../../layout/page/page-references.js';
import { keysOf, type Entry } from '../../model/bib/entry.js';
import { plain } from '../../model/document/document.js';
import type { ManuscriptCitation, ManuscriptWork } from '../../model/document/manuscript.js';
import { number, ref } from '../../pdf/objects/syntax.js';
import { styleDiagnostics } from '../../api/settings.js';
import { BibtagError, Report, type Diagnostic } from '../../support/diagnostics.js';
import { addBlocks, type PlaceOptions } from './blocks.js';
import { Host } from './host.js';
import { writeCitation, type TextPlace } from './running-text.js';

import { withLanguage, type EmbedOptions, type EmbedResult } from './add.js';

export interface CiteOptions extends TextPlace, Pick<ManuscriptCitation, 'mode'>, Omit<ManuscriptWork, 'key'> {}

/** Citations in a PDFKit document's running text, and later the list of what they cite. */
export class Citations {
  readonly #host: Host;
  readonly #options: EmbedOptions;
  readonly #report = new Report();
  readonly #early: readonly Diagnostic[];
  readonly #references: References;
  /** What may be listed, in the style's order. */
  readonly #candidates: readonly Entry[];
  readonly #isNumberedAsCited: boolean;
  readonly #cited = new Set<Entry>();
  readonly #destinations = new Map<string, string>();
  readonly #pages = new Map<string, number>();
  /** Where each citation is, for the links back to it. */
  readonly #places = new Map<string, string>();
  #isListed = false;

  constructor(document: object, sources: Sources, given: EmbedOptions = {}) {
    this.#host = Host.of(document);
    const options = (this.#options = withLanguage(this.#host, given));
    const settings = { ...formatSettings(options), idPrefix: `${this.#host.nextNumber()}:` };
    const { database, diagnostics } = readForCitations(sources, options);
    const prepared = prepare(database, options);
    this.#early = [...diagnostics, ...prepared.diagnostics];
    this.#candidates = prepared.bibliography.entries;
    this.#references = new References(prepared.bibliography, settings, this.#report);
    // Citations are printed before the list. Unless `cite` gives all the keys in advance, works are numbered as they
    // are cited.
    const isNumbered = settings.csl
      ? settings.csl.source.includes('citation-number')
      : settings.style.templates.citedBy === 'number';
    this.#isNumberedAsCited = isNumbered && (!options.cite || (settings.options.sorting === 'none' && !settings.csl));
  }

  /** Writes a citation at the current position of the text, in the current font. */
  cite(works: string | readonly (string | ManuscriptWork)[], options: CiteOptions = {}): this {
    if (this.#isListed) throw new BibtagError('usage', 'the list has been added already; cite before that');
    const references = this.#references;
    const { prefix, locator, suppressAuthor } = options;
    const citation = toCitation({
      mode: options.mode,
      works: typeof works === 'string' ? [{ key: works, prefix, locator, suppressAuthor }] : works,
    });
    for (const { key } of citation.works) {
      const own = references.find(key)?.key ?? key;
      const entry = this.#candidates.find(
        (candidate) => candidate.key === own || keysOf(candidate, 'entryset').includes(own),
      );
      if (entry) this.#cited.add(entry);
      else if (references.find(key))
        this.#report.warn({ key }, 'the key is cited, but the options leave its entry out of the list');
    }
    if (this.#isNumberedAsCited) this.#relist([...this.#cited]);
    references.endParagraph();
    const { text, note } = references.cite(citation, {});
    const nodes = note ?? text;
    for (const node of nodes) {
      if (node.kind !== 'link' || !node.id) continue;
      const { page, pageNumber, kit } = this.#host;
      this.#pages.set(node.id, pageNumber);
      this.#places.set(node.id, `${ref(page.dictionary.id)}/XYZ null ${number(page.height - kit.y)} null`);
    }
    const destinationOf = (id: string): string => {
      // PDF needs destination names in byte order, but PDFKit sorts them by locale. For zero-padded numbers the two
      // agree.
      const name = this.#destinations.get(id) ?? `bibtag${String(this.#host.nextNumber()).padStart(7, '0')}`;
      this.#destinations.set(id, name);
      return name;
    };
    writeCitation(
      this.#host,
      nodes.length > 0 ? nodes : [plain(' ')],
      references.settings.lang,
      { ...options, untagged: this.#options.untagged },
      destinationOf,
    );
    return this;
  }

  /** Adds the list at the current position. The diagnostics are those of the citations too. */
  addList(place: PlaceOptions & Pick<ListOptions, 'heading' | 'headingLevel'> = {}): EmbedResult {
    if (this.#isListed) throw new BibtagError('usage', 'the list has been added already');
    const [host, references, options] = [this.#host, this.#references, { ...this.#options, ...place }];
    const listed = this.#candidates.filter((entry) => options.cite ?? this.#cited.has(entry));
    this.#relist(this.#isNumberedAsCited ? [...new Set([...this.#cited, ...listed])] : listed);
    const { heading, headingLevel } = formatSettings(options);
    const list = withPageReferences(references.section({ heading, headingLevel }), this.#pages);
    addBlocks(host, [list], references.settings.lang, options, this.#report, {
      places: this.#places,
      onTarget: (id, left, top) => {
        const name = this.#destinations.get(id);
        if (name) host.kit.addNamedDestination(name, 'XYZ', left, top, null);
      },
    });
    this.#isListed = true;
    return { diagnostics: [...styleDiagnostics(options), ...this.#early, ...this.#report.diagnostics] };
  }

  #relist(entries: readonly Entry[]): void {
    let count = 0;
    if (this.#isNumberedAsCited)
      for (const { fields, labels = {} } of entries)
        if (!fields.has('shorthand')) Object.assign(labels, { number: ++count });
    this.#references.relist(entries);
  }
}
