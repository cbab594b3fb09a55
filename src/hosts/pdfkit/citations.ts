import { checkOptions } from '../../api/check-options.js';
import { readForCitations } from '../../api/compose.js';
import { createGraphics, formatSettings, prepare } from '../../api/lists.js';
import type { ListOptions } from '../../api/options.js';
import { forPrintedEntries } from '../../api/printed-only.js';
import { forOneJob } from '../../api/processors.js';
import { styleDiagnostics } from '../../api/settings.js';
import { citedKeys, toCitation } from '../../compose/citation.js';
import { Composer } from '../../compose/composer.js';
import { References } from '../../compose/references.js';
import { type Sources } from '../../formats/read.js';
import { withPageReferences } from '../../layout/page/page-references.js';
import { membersOf, type Database, type Entry } from '../../model/bib/entry.js';
import { plain } from '../../model/document/document.js';
import type { BlockContent, ManuscriptCitation, ManuscriptWork } from '../../model/document/manuscript.js';
import { number, ref } from '../../pdf/objects/syntax.js';
import type { Target } from '../../pdf/structure/structure.js';
import { keysCitedByItems } from '../../processors/bibtex/bst-processor.js';
import { checkChoice } from '../../support/checks.js';
import { BibtagError, Report, type Diagnostic } from '../../support/diagnostics.js';
import { getOrAdd } from '../../support/maps.js';
import { checkEmbedOptions, listOptions, type EmbedOptions, type EmbedResult } from './add.js';
import { addBlocks, checkHost, currentFont, type PlaceOptions } from './blocks.js';
import { Host } from './host.js';
import { CitationWriter, type TextPlace } from './running-text.js';

export interface CiteOptions extends TextPlace, Pick<ManuscriptCitation, 'mode'>, Omit<ManuscriptWork, 'key'> {}

const PHRASE = ['string', 'object', 'array'] as const;

/** Citations in a PDFKit document's running text, and later the list of what they cite. */
export class Citations {
  readonly #host: Host;
  readonly #options: EmbedOptions;
  readonly #report = new Report();
  readonly #database: Database;
  readonly #early: Diagnostic[];
  readonly #composer: Composer;
  readonly #references: References;
  /** What may be listed, in the style's order. */
  readonly #candidates: readonly Entry[];
  readonly #isNumberedAsCited: boolean;
  readonly #cited = new Set<Entry>();
  readonly #destinations = new Map<string, string>();
  readonly #pages = new Map<string, number>();
  /** Where each citation is, for the links back to it. */
  readonly #places = new Map<string, Target>();
  #isListed = false;

  constructor(document: object, sources: Sources, given: EmbedOptions = {}) {
    this.#host = Host.of(document);
    const unknown = checkEmbedOptions(given);
    this.#options = forOneJob(given);
    const options = listOptions(this.#host, this.#options);
    const settings = { ...formatSettings(options), idPrefix: `${this.#host.nextNumber()}:` };
    const { database, diagnostics } = readForCitations(sources, options);
    const prepared = prepare(database, options);
    this.#database = database;
    this.#early = [...unknown, ...diagnostics, ...prepared.diagnostics];
    this.#candidates = prepared.bibliography.entries;
    this.#references = new References(prepared.bibliography, settings, this.#report);
    this.#composer = new Composer(this.#references, createGraphics(options), this.#report, options.headingLevel);
    // Citations are printed before the list. Unless `cite` gives all the keys in advance, works are numbered as they
    // are cited.
    this.#isNumberedAsCited = settings
      .processorFor(prepared.bibliography)
      .numbersAsCited(settings.options, options.cite !== undefined);
  }

  /** Sets a paragraph, or any blocks, with the citations in it. It starts at the current position, in the current font. */
  addText(content: BlockContent, place: PlaceOptions = {}): this {
    this.#early.push(...checkEmbedOptions(place));
    const host = this.#host;
    const references = this.#references;
    const options = { ...this.#options, ...place };
    checkHost(host, options);
    const entries = this.#note(citedKeys(content));
    const font = currentFont(host);
    if (!font && !options.fonts)
      this.#report.warnOnce(
        {},
        "the document's font cannot be embedded by bibtag, so Noto Serif is used; choose a TrueType or OpenType font",
      );
    const blocks = this.#composer.compose(content, options.graphics, false);
    const ids = entries
      .flatMap((entry) => [entry, ...membersOf(entry, references.list.find)])
      .flatMap(({ key }) => references.list.ids.get(key) ?? []);
    const fonts = [...(font ? [font] : []), ...(options.fonts ?? [])];
    addBlocks(host, blocks, references.settings.lang, { ...options, fonts }, this.#report, {
      targets: ids.map((id) => [id, { destination: this.#destinationOf(id) }]),
      onTarget: (id, _, top) => {
        this.#notePlace(id, top);
      },
    });
    return this;
  }

  /** Writes a citation at the current position of PDFKit's own text, in the current font. */
  cite(works: string | readonly (string | ManuscriptWork)[], options: CiteOptions = {}): this {
    checkOptions(options, {
      parent: ['object'],
      italicFont: ['string'],
      mode: ['string'],
      prefix: PHRASE,
      locator: PHRASE,
    });
    checkChoice('the mode', options.mode, ['parenthetical', 'textual', 'bare', 'author', 'year', 'title', 'full']);
    const references = this.#references;
    const { mode, prefix, locator, suppressAuthor } = options;
    const citation = toCitation({
      mode,
      works: typeof works === 'string' ? [{ key: works, prefix, locator, suppressAuthor }] : works,
    });
    const writer = new CitationWriter(this.#host, { ...options, untagged: this.#options.untagged }, this.#report);
    this.#note(citation.works.map(({ key }) => key));
    references.endParagraph();
    const { text, note } = references.cite(citation, {});
    const nodes = note ?? text;
    for (const node of nodes) if (node.kind === 'link' && node.id) this.#notePlace(node.id, this.#host.kit.y);
    writer.write(nodes.length > 0 ? nodes : [plain(' ')], references.settings.lang, (id) => this.#destinationOf(id));
    return this;
  }

  /** Adds the list at the current position. The diagnostics are those of the citations too. */
  addList(place: PlaceOptions & Pick<ListOptions, 'heading' | 'headingLevel'> = {}): EmbedResult {
    if (this.#isListed) throw new BibtagError('usage', 'the list has been added already');
    const unknown = checkEmbedOptions(place);
    const host = this.#host;
    const references = this.#references;
    const options = { ...this.#options, ...place };
    const listed = this.#candidates.filter((entry) => options.cite ?? this.#cited.has(entry));
    this.#relist(this.#isNumberedAsCited ? [...new Set([...this.#cited, ...listed])] : listed);
    const { heading, headingLevel, columns = references.settings.columns } = formatSettings(listOptions(host, options));
    const list = withPageReferences(references.section({ heading, headingLevel, columns }), this.#pages);
    addBlocks(host, [list], references.settings.lang, options, this.#report, {
      targets: this.#places,
      onTarget: (id, left, top) => {
        const name = this.#destinations.get(id);
        if (name) host.kit.addNamedDestination(name, 'XYZ', left, top, null);
      },
    });
    this.#isListed = true;
    return {
      diagnostics: [
        ...unknown,
        ...styleDiagnostics(listOptions(host, options)),
        ...forPrintedEntries(this.#early, [this.#database], listed, { cite: options.cite ?? [] }),
        ...this.#report.diagnostics,
      ],
    };
  }

  /** Notes that some keys are cited, and returns the entries that the list will have for them. */
  #note(keys: readonly string[]): Entry[] {
    if (this.#isListed) throw new BibtagError('usage', 'the list has been added already; cite before that');
    const entries = keys.flatMap((key) => {
      const { list } = this.#references;
      const cited = this.#references.find(key)?.key;
      const entry = this.#candidates.find((candidate) =>
        [candidate, ...membersOf(candidate, list.find)].some((work) => work.key === cited),
      );
      if (entry) this.#cited.add(entry);
      else if (cited !== undefined)
        this.#report.warn({ key }, 'the key is cited, but the options leave its entry out of the list');
      return entry ?? [];
    });
    // A finished item cannot be reworded, so what it cites, as in "In [4]", must be listed too.
    const more = keysCitedByItems(entries).filter((key) => {
      const entry = this.#references.find(key);
      return entry !== undefined && this.#candidates.includes(entry) && !this.#cited.has(entry);
    });
    if (more.length > 0) this.#note(more);
    if (this.#isNumberedAsCited) this.#relist([...this.#cited]);
    return entries;
  }

  #notePlace(id: string, top: number): void {
    const { page, pageNumber } = this.#host;
    this.#pages.set(id, pageNumber);
    this.#places.set(id, { place: `${ref(page.dictionary.id)}/XYZ null ${number(page.height - top)} null` });
  }

  /** PDF needs destination names in byte order, but PDFKit sorts them by locale. For zero-padded numbers the two agree. */
  #destinationOf(id: string): string {
    return getOrAdd(this.#destinations, id, () => `bibtag${String(this.#host.nextNumber()).padStart(7, '0')}`);
  }

  #relist(entries: readonly Entry[]): void {
    let count = 0;
    if (this.#isNumberedAsCited)
      for (const { fields, labels = {} } of entries)
        if (!fields.has('shorthand')) Object.assign(labels, { number: ++count });
    this.#references.relist(entries);
  }
}
