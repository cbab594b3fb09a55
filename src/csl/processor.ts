import { toCslItem, toMarkup, type MarkupHost, type Restated } from '../formats/csl/write.js';
import { kindOfField } from '../model/bib/data-model.js';
import { textOf, type Entry } from '../model/bib/entry.js';
import { plain, printedText, type Inline, type List } from '../model/document/document.js';
import { doiUrl, linkTarget } from '../model/text/links.js';
import { plainText, type CitedWork, type RichNode } from '../model/text/rich-text.js';
import { BibtagError } from '../support/diagnostics.js';
import { passOnNotLoaded } from '../support/loading.js';
import { citeproc, type Cite, type Engine } from './citeproc.js';
import { labelLength, slice, textOfRuns, toStretches, type Stretch } from './fields.js';
import { groupBy, InlineMaker } from './inlines.js';
import { startEngine, unusable, type CheckedStyle } from './style.js';
import { Abbreviations } from './terms.js';
import { RESERVED, Tracer, type TracedText } from './tracer.js';

/** What the processor needs of the rest of bibtag. */
export interface CslHost {
  readonly lang: string;
  readonly spellsOut: boolean;
  /** The full words for one of biblatex's terms. */
  readonly term: (key: string) => string | undefined;
  /** Prints what CSL has no markup for. */
  readonly print: (entry: Entry | undefined, node: RichNode) => Inline[];
  readonly languageOf: (entry: Entry, field: string) => string | undefined;
}

function guarded<Result>(action: () => Result): Result {
  // citeproc logs to the console through a function that it shares with any other user in the process.
  const { debug } = citeproc();
  citeproc().debug = () => undefined;
  try {
    return action();
  } catch (error) {
    passOnNotLoaded(error);
    if (error instanceof BibtagError) throw error;
    const message = error instanceof Error ? error.message : String(error);
    throw unusable(error instanceof RangeError ? 'a macro calls itself' : message.replace(/^citeproc-js error: /, ''));
  } finally {
    citeproc().debug = debug;
  }
}

/** Prints a list and its citations in a CSL style. */
export class CslProcessor {
  readonly #engine: Engine;
  readonly #tracer: Tracer;
  readonly #abbreviations: Abbreviations;
  readonly #inlines: InlineMaker;
  /** citeproc keeps items in plain objects, so they go by their numbers rather than their keys. */
  readonly #items: (Restated & { readonly entry: Entry })[] = [];
  readonly #ids = new Map<string, string>();
  /** The number of the note in which each item was first cited. */
  readonly #firstNotes = new Map<string, number>();
  #previous: Cite | undefined;

  constructor(
    style: CheckedStyle,
    readonly host: CslHost,
  ) {
    this.#inlines = new InlineMaker(host.spellsOut);
    this.#engine = guarded(() => startEngine(style, host.lang, (id) => ({ ...this.#itemOf(id)?.item, id })));
    this.#abbreviations = new Abbreviations(this.#engine, host.term('andothers') ?? '');
    this.#tracer = new Tracer(this.#engine);
  }

  get citesInNotes(): boolean {
    return this.#engine.opt.xclass === 'note';
  }

  /** Settles what is listed, in the order of citation. */
  register(entries: readonly Entry[]): void {
    for (const entry of entries) {
      if (this.#ids.has(entry.key)) continue;
      const { item, sources } = toCslItem(entry, this.#wording(entry));
      const safe = JSON.parse(
        JSON.stringify({ ...item, 'citation-key': entry.key }).replace(RESERVED, ''),
      ) as typeof item;
      this.#ids.set(entry.key, `item${this.#items.push({ item: safe, sources, entry }) - 1}`);
    }
    guarded(() => {
      this.#engine.updateItems(entries.map(({ key }) => this.#ids.get(key) ?? ''));
    });
  }

  list(): {
    entries: Entry[];
    labels: List['labels'];
    print: (entry: Entry, startsList: boolean) => { label: Inline[]; body: Inline[] };
  } {
    let order: string[] = [];
    const printed = this.#trace(() => {
      const [{ entry_ids: ids }, texts] = this.#engine.makeBibliography() || [{ entry_ids: [] }, []];
      order = ids.flat();
      return texts;
    });
    const byId = new Map(printed.map((runs) => [runs.find(({ id }) => id)?.id, runs]));
    const references = new Map<string, { readonly stretches: Stretch[]; readonly lead?: Stretch }>();
    let lead: Stretch | undefined;
    const items = order.flatMap((id) => this.#itemOf(id) ?? []);
    for (const item of items) {
      const stretches = toStretches(byId.get(this.#ids.get(item.entry.key)) ?? [], item);
      const own = stretches.find(({ field }) => field && !field.startsWith('label'));
      if (!own?.runs.some(({ isDash }) => isDash)) lead = own;
      references.set(item.entry.key, { stretches, lead });
    }
    const firstField = [...references.values()][0]?.stretches.find(({ field }) => field)?.field;
    return {
      entries: items.map(({ entry }) => entry),
      labels: firstField === 'labelnumber' ? 'numbers' : firstField === 'labelalpha' ? 'letters' : 'names',
      print: ({ key }, startsList) => {
        const entry = this.#itemOf(this.#ids.get(key) ?? '')?.entry;
        const { stretches = [], lead: names } = references.get(key) ?? {};
        if (!entry || stretches.length === 0)
          return { label: [{ kind: 'field', name: 'entrykey', children: [plain(key)] }], body: [] };
        const undashed = stretches.map((stretch) =>
          startsList && names && stretch.runs.every(({ isDash }) => isDash)
            ? { ...stretch, runs: names.runs }
            : stretch,
        );
        return this.#divide(entry, undashed, names);
      },
    };
  }

  has(key: string): boolean {
    return this.#ids.has(key);
  }

  /** The names in a work's citation, if the style cites by names. */
  authorOf(key: string): Inline[] {
    const [runs = []] = this.#trace(() => [
      this.#engine.makeCitationCluster([{ id: this.#ids.get(key) ?? '', 'author-only': true }]),
    ]);
    return runs.some(({ name }) => name) ? this.#inlines.make(runs) : [];
  }

  /** A citation of registered works. `idOf` gives the target of a work's link. */
  cite(works: readonly CitedWork[], idOf: (key: string) => string | undefined, note: number): Inline[] {
    const cites = works.map((work) => this.#toCite(work, works.length === 1, note));
    this.#previous = cites.length === 1 ? cites[0] : undefined;
    const [runs = []] = this.#trace(() => [this.#engine.makeCitationCluster(cites)]);
    if (textOfRuns(runs).includes('[NO_PRINTED_FORM]')) return [];
    return groupBy(runs, ({ id }) => id).flatMap(([item, own]): Inline[] => {
      const id = item && idOf(this.#itemOf(item)?.entry.key ?? '');
      return id ? [{ kind: 'link', target: { id }, children: this.#inlines.make(own) }] : this.#inlines.make(own);
    });
  }

  #itemOf(id: string): (Restated & { readonly entry: Entry }) | undefined {
    return this.#items[Number(id.slice('item'.length))];
  }

  #wording(entry?: Entry): MarkupHost {
    const { term, print } = this.host;
    return {
      term,
      other: (node) =>
        node === '' || (typeof node === 'object' && /^(?:hint|sortOnly|punctuation|paragraphBreak)$/.test(node.kind))
          ? plainText([node])
          : this.#inlines.hold(print(entry, node)),
    };
  }

  #trace(print: () => readonly string[]): TracedText[][] {
    return guarded(() => this.#tracer.trace(print)).map((runs) => {
      const spaced = runs.map((run) => ({ ...run, text: run.text.replace(/\s*\n\s*/g, ' ') }));
      const text = textOfRuns(spaced);
      return this.#abbreviations.expand(slice(spaced, text.length - text.trimStart().length, text.trimEnd().length));
    });
  }

  #toCite({ key, prefix, locator = [], suppressAuthor }: CitedWork, isAlone: boolean, note: number): Cite {
    const id = this.#ids.get(key) ?? '';
    const [head] = locator;
    const label = typeof head === 'object' && head.kind === 'term' ? head.key.replace(/s$/, '') : undefined;
    const words = toMarkup(label ? locator.slice(1) : locator, this.#wording())
      .replace(RESERVED, '')
      .trim();
    const place = /^(?:[\d]|[ivxlc]+\b)[\w.:]*(?:\s*[-–,&]\s*(?:\d|[ivxlc]+\b)[\w.:]*)*/.exec(words)?.[0] ?? '';
    const rest = words.slice(place.length);
    const { POSITION_FIRST, POSITION_SUBSEQUENT, POSITION_IBID, POSITION_IBID_WITH_LOCATOR } = citeproc();
    const firstNote = this.#firstNotes.get(id);
    const repeats = isAlone && this.#previous?.id === id && (place !== '' || !this.#previous.locator);
    const ibid = place === (this.#previous?.locator ?? '') ? POSITION_IBID : POSITION_IBID_WITH_LOCATOR;
    if (firstNote === undefined) this.#firstNotes.set(id, note);
    return {
      id,
      position: firstNote === undefined ? POSITION_FIRST : repeats ? ibid : POSITION_SUBSEQUENT,
      ...(firstNote !== undefined && this.citesInNotes && { 'first-reference-note-number': firstNote }),
      ...(place && { locator: place, label: label ?? 'page' }),
      ...(prefix && { prefix: `${toMarkup(prefix, this.#wording()).replace(RESERVED, '')} ` }),
      ...(rest && { suffix: place ? rest : `, ${rest}` }),
      ...(suppressAuthor && { 'suppress-author': true }),
    };
  }

  #divide(entry: Entry, stretches: readonly Stretch[], lead: Stretch | undefined): { label: Inline[]; body: Inline[] } {
    const [label, body]: [Inline[], Inline[]] = [[], []];
    let room = labelLength(stretches);
    for (const { field, runs } of stretches) {
      if (field) (room > 0 ? label : body).push(this.#field(entry, field, runs, lead));
      else {
        label.push(...this.#inlines.make(slice(runs, 0, Math.max(room, 0))));
        body.push(...this.#inlines.make(slice(runs, Math.max(room, 0))));
      }
      room -= textOfRuns(runs).length;
    }
    return { label, body };
  }

  #field(entry: Entry, name: string, runs: readonly TracedText[], lead: Stretch | undefined): Inline {
    const kind = kindOfField(name);
    const text = textOfRuns(runs);
    const url = kind === 'verbatim' ? (name === 'doi' ? doiUrl(textOf(entry, name)) : linkTarget(text)) : undefined;
    const nodes =
      kind === 'names'
        ? this.#inlines.makeNames(runs)
        : this.#inlines.make(runs, kind === 'verbatim' ? 'address' : undefined);
    const lang = this.host.languageOf(entry, name);
    const isDashed = runs.some(({ isDash }) => isDash);
    const spoken =
      runs.every(({ isDash }) => isDash) && lead
        ? printedText(this.#inlines.make(lead.runs))
        : this.#namesOf(entry, name);
    return {
      kind: 'field',
      name,
      ...(lang && { lang }),
      ...(isDashed && { actualText: spoken }),
      children: url ? [{ kind: 'link', target: { url }, children: nodes }] : nodes,
    };
  }

  #namesOf(entry: Entry, field: string): string {
    const list = entry.fields.get(field);
    if (list?.kind !== 'names') return textOf(entry, field);
    return list.names
      .map(({ given, prefix, family }) => [given, prefix, family].map(plainText).filter(Boolean).join(' '))
      .join(', ');
  }
}
