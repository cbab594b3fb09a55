import { toMarkup, type MarkupHost } from '../../formats/csl/write.js';
import { kindOfField } from '../../model/bib/data-model.js';
import type { Entry } from '../../model/bib/entry.js';
import { plain, type Inline } from '../../model/document/document.js';
import { plainText, type CitedWork, type RichText } from '../../model/text/rich-text.js';
import { finished, type Piece, type PrintedEntry } from '../../references/pieces.js';
import { BibtagError } from '../../support/diagnostics.js';
import { NO_ENTRY, printApart } from '../native/print/entry-context.js';
import { richText } from '../native/print/text.js';
import type { ListContext } from '../native/style/style.js';
import type { ListPrinter } from '../processor.js';
import { citeproc, type Cite, type Cluster, type Engine } from './citeproc.js';
import { discard, engineFor, type CompiledStyle } from './engines.js';
import { slice, textOfRuns, toStretches, type Stretch } from './fields.js';
import { gatherRuns, InlineMaker } from './inlines.js';
import { itemOf, type CslEntry } from './items.js';
import { unusable } from './rules.js';
import type { CheckedStyle } from './style.js';
import { Abbreviations } from './terms.js';
import { RESERVED, type TracedText } from './tracer.js';

/** What is left of markup that citeproc has not understood. */
const STRAY_MARKUP = /<\/?(?:i|b|su[bp]|sc|span(?: (?:class|style)="[^"]*")?)>/g;

/** Prints a list and its citations in a CSL style. */
export class CslPrinter {
  #compiled: CompiledStyle | undefined;
  #abbreviations: Abbreviations | undefined;
  readonly #inlines: InlineMaker;
  /** citeproc keeps items in plain objects, so they go by their numbers rather than their keys. */
  readonly #items: CslEntry[] = [];
  readonly #ids = new Map<string, string>();
  #listed: string[] = [];
  readonly #clusters: Cluster[] = [];

  constructor(
    readonly style: CheckedStyle,
    readonly context: ListContext,
  ) {
    this.#inlines = new InlineMaker(context.spellsOut);
  }

  get citesInNotes(): boolean {
    return this.style.rules.attrs.class === 'note';
  }

  /** Settles what is listed, in the order of citation. */
  register(entries: readonly Entry[]): void {
    const fresh = entries.filter(({ key }) => !this.#ids.has(key));
    for (const entry of fresh)
      this.#ids.set(entry.key, `item${this.#items.push(itemOf(entry, this.#wording(entry))) - 1}`);
    this.#listed = entries.map(({ key }) => this.#ids.get(key) ?? '');
    if (fresh.length > 0) this.#compiled = undefined;
    this.#withEngine((engine, isFresh) => {
      if (!isFresh) engine.updateItems(this.#listed);
    });
  }

  /** For citeproc. */
  itemOf(id: string): unknown {
    return { ...this.#itemOf(id)?.item, id };
  }

  /** Another document may have had the engine meanwhile. Then it is given this one's items and citations again. */
  #withEngine<Result>(action: (engine: Engine, isFresh: boolean) => Result): Result {
    // citeproc logs to the console through a function that it shares with any other user in the process.
    const { debug } = citeproc();
    citeproc().debug = () => undefined;
    try {
      this.#compiled ??= engineFor(this.style, this.context.strings.locale.tag, this.#items);
      const { engine } = this.#compiled;
      const isFresh = this.#compiled.lendTo(this);
      if (isFresh) {
        engine.updateItems(this.#listed);
        for (const index of this.#clusters.keys()) this.#process(engine, index);
      }
      return action(engine, isFresh);
    } catch (error) {
      discard(this.#compiled);
      this.#compiled = undefined;
      if (error instanceof BibtagError) throw error;
      const message = error instanceof Error ? error.message : String(error);
      throw unusable(message.replace(/^citeproc-js error: /, ''));
    } finally {
      citeproc().debug = debug;
    }
  }

  /** citeproc works out from the citations before one whether it is the first, an ibid. or near a note. */
  #process(engine: Engine, index: number): string {
    const { POSITION, ASSUME_ALL_ITEMS_REGISTERED } = citeproc();
    const cluster = this.#clusters[index];
    const earlier = engine.opt.update_mode === POSITION ? this.#clusters.slice(0, index) : [];
    const before = earlier.map(({ citationID, properties }) => [citationID, properties.noteIndex] as const);
    const texts =
      cluster && engine.processCitationCluster(structuredClone(cluster), before, [], ASSUME_ALL_ITEMS_REGISTERED)[1];
    return texts?.find(([, , id]) => id === cluster?.citationID)?.[1] ?? '';
  }

  list(): ListPrinter {
    let order: string[] = [];
    const printed = this.#trace((engine) => {
      const [{ entry_ids: ids }, texts] = engine.makeBibliography() || [{ entry_ids: [] }, []];
      order = ids.flat();
      return texts;
    });
    const byId = new Map(printed.map((runs) => [runs.find(({ id }) => id)?.id, runs]));
    const references = new Map<string, { readonly stretches: Stretch[]; readonly lead?: Stretch }>();
    let lead: Stretch | undefined;
    const items = order.flatMap((id) => this.#itemOf(id) ?? []);
    for (const item of items) {
      const stretches = toStretches(byId.get(this.#ids.get(item.entry.key)) ?? [], item);
      const first = stretches.find(({ field }) => field && !field.startsWith('label'));
      if (!first?.runs.some(({ isDash }) => isDash)) lead = first;
      references.set(item.entry.key, { stretches, lead });
    }
    const firstField = [...references.values()][0]?.stretches.find(({ field }) => field)?.field;
    return {
      entries: items.map(({ entry }) => entry),
      labels: firstField === 'labelnumber' ? 'numbers' : firstField === 'labelalpha' ? 'letters' : 'names',
      print: (entry, _, { previous }) => {
        const { stretches = [], lead: names } = references.get(entry.key) ?? {};
        const undashed = stretches.map((stretch) =>
          !previous && names && stretch.runs.every(({ isDash }) => isDash) ? { ...stretch, runs: names.runs } : stretch,
        );
        return this.#toPieces(this.#itemOf(this.#ids.get(entry.key) ?? '')?.entry ?? entry, undashed);
      },
    };
  }

  has(key: string): boolean {
    return this.#ids.has(key);
  }

  /** The names in a work's citation, if the style cites by names. */
  authorOf(key: string): Inline[] {
    const [runs = []] = this.#trace((engine) => [
      engine.makeCitationCluster([{ id: this.#ids.get(key) ?? '', 'author-only': true }]),
    ]);
    return runs.some(({ name }) => name) ? this.#finishInSentence(this.#inlines.make(runs)) : [];
  }

  /** A citation of registered works. */
  cite(works: readonly CitedWork[], note: number): Inline[] {
    const citationItems = works.map((work) => this.#toCite(work));
    const [runs = []] = this.#trace((engine) => {
      const count = this.#clusters.length;
      // A caller that numbers its own notes tells us of none.
      const noteIndex = this.citesInNotes ? note || count + 1 : 0;
      this.#clusters.push({ citationID: `citation${count}`, citationItems, properties: { noteIndex } });
      return [this.#process(engine, count)];
    });
    if (textOfRuns(runs).includes('[NO_PRINTED_FORM]')) return [];
    const nodes = gatherRuns(runs, ({ id }) => id).flatMap(([item, parts]): Inline[] => {
      const id = item && this.context.ids.get(this.#itemOf(item)?.entry.key ?? '');
      return id ? [{ kind: 'link', target: { id }, children: this.#inlines.make(parts) }] : this.#inlines.make(parts);
    });
    return this.citesInNotes ? this.#inlines.finish(nodes) : this.#finishInSentence(nodes);
  }

  /** The text goes on after these nodes, so the period of a last "et al." ends nothing. */
  #finishInSentence(nodes: readonly Inline[]): Inline[] {
    return this.#inlines.finish(nodes, [...nodes, plain(',')]);
  }

  #itemOf(id: string): CslEntry | undefined {
    return this.#items[Number(id.slice('item'.length))];
  }

  #wording(entry = NO_ENTRY): MarkupHost {
    const { strings } = this.context;
    return {
      term: (key) => strings.get(key)?.long,
      lang: strings.locale.tag,
      other: (node) =>
        node === '' || (typeof node === 'object' && /^(?:hint|sortOnly|punctuation|paragraphBreak)$/.test(node.kind))
          ? plainText([node])
          : this.#inlines.hold(printApart(this.context, entry, richText([node]))),
    };
  }

  #trace(print: (engine: Engine) => readonly string[]): TracedText[][] {
    return this.#withEngine((engine) => {
      const andOthers = this.context.strings.get('andothers')?.long ?? '';
      const abbreviations = (this.#abbreviations ??= new Abbreviations(engine, andOthers));
      return (this.#compiled?.tracer.trace(() => print(engine)) ?? []).map((runs) => {
        const spaced = runs.map((run) => ({ ...run, text: this.#tidy(run) }));
        const text = textOfRuns(spaced);
        return abbreviations.expand(slice(spaced, text.length - text.trimStart().length, text.trimEnd().length));
      });
    });
  }

  /** A title from a `.bib` file often ends in a full stop, after which citeproc would move a comma into its quotation marks. */
  #tidy({ text, id, variable }: TracedText): string {
    const line = text.replace(/\s*\n\s*/g, ' ').replace(STRAY_MARKUP, '');
    return variable?.name === 'title' && !this.#itemOf(id ?? '')?.entry.csl
      ? line.replace(/(?<=\p{L}{5}\.),$/u, '')
      : line;
  }

  #toCite({ key, prefix, locator = [], place: marked = locator, suppressAuthor }: CitedWork): Cite {
    const id = this.#ids.get(key) ?? '';
    const [head] = locator;
    const label = typeof head === 'object' && head.kind === 'term' ? head.key.replace(/s$/, '') : undefined;
    const spell = (text: RichText): string =>
      toMarkup(label ? text.slice(1) : text, this.#wording())
        .replace(RESERVED, '')
        .trim();
    const place = /^(?:[\d]|[ivxlc]+\b)[\w.:]*(?:\s*[-–,&]\s*(?:\d|[ivxlc]+\b)[\w.:]*)*/.exec(spell(marked))?.[0] ?? '';
    const rest = spell(locator).slice(place.length);
    return {
      id,
      ...(place && { locator: place, label: label ?? 'page' }),
      ...(prefix && { prefix: `${toMarkup(prefix, this.#wording()).replace(RESERVED, '')} ` }),
      ...(rest && { suffix: place ? rest : `, ${rest}` }),
      ...(suppressAuthor && { 'suppress-author': true }),
    };
  }

  /** What the style puts in the margin is its label. */
  #toPieces(entry: Entry, stretches: readonly Stretch[]): PrintedEntry {
    const label: Inline[] = [];
    const body: Inline[] = [];
    const all = stretches.flatMap(({ runs }) => runs);
    let room = textOfRuns(all.slice(0, all.findLastIndex(({ isInMargin }) => isInMargin) + 1)).length;
    for (const { field, runs } of stretches) {
      if (field) (room > 0 ? label : body).push(this.#value(entry, field, runs));
      else {
        label.push(...this.#inlines.make(slice(runs, 0, Math.max(room, 0))));
        body.push(...this.#inlines.make(slice(runs, Math.max(room, 0))));
      }
      room -= textOfRuns(runs).length;
    }
    const piecesOf = (nodes: readonly Inline[]): Piece[] =>
      this.#inlines
        .finish(nodes, [...label, ...body])
        .flatMap((node) =>
          node.kind === 'field' ? finished(node.children, node.name, node.actualText === '') : finished([node]),
        );
    return { entry, label: piecesOf(label), pieces: piecesOf(body), hasYearInLabel: true };
  }

  #value(entry: Entry, name: string, runs: readonly TracedText[]): Inline {
    const kind = kindOfField(name) ?? entry.fields.get(name)?.kind;
    const children =
      kind === 'names'
        ? this.#inlines.makeNames(runs)
        : this.#inlines.make(runs, kind === 'verbatim' ? 'address' : undefined);
    return { kind: 'field', name, children, ...(runs.some(({ isDash }) => isDash) && { actualText: '' }) };
  }
}
