// Prints the lists that a LaTeX document asks for, one after the other.
import { beginList } from '../processors/biblatex/list-printer.js';
import type { KeyValues } from '../processors/biblatex/declarations/key-values.js';
import { runDataHooks } from '../documents/latex/data-hooks.js';
import type { FullCitations } from '../documents/latex/headings.js';
import { headingOf, noteOf, optionText, selectEntries } from '../documents/latex/lists.js';
import type { RefSection } from '../documents/latex/refsections.js';
import type { ListRequest } from '../documents/latex/requests.js';
import { guarded, type Session } from '../processors/biblatex/session.js';
import { References } from '../compose/references.js';
import { createListContext } from '../processors/native/list-context.js';
import { withLabels, type Bibliography, type Entry } from '../model/bib/entry.js';
import { parseEntryOptions } from '../model/bib/options.js';
import { plain, type Block } from '../model/document/document.js';
import { getOrAdd } from '../support/maps.js';
import { fullCitationLists } from './full-citations.js';
import { Biblist } from './latex-biblists.js';
import type { Sections } from './latex-sections.js';
import type { formatSettings } from './lists.js';

/** The numbers that have been given in one `refsection`, with one prefix. */
interface Series {
  readonly numbers: Map<string, number>;
  next: number;
}

/** Definitions that make a difference to a list, as far as their names tell. */
const OF_BIBLATEX = /^(?:abx@|blx@(?:hook@bib|bbx@|printdelim)|mkbib)|(?:punct|delim)$/;

export class Lists {
  readonly #session: Session;
  readonly #series = new Map<string, Series>();
  readonly #seen = new Set<RefSection>();
  #count = 0;
  #hasMainHeading = false;

  /** `heading` replaces the document's own. */
  constructor(
    readonly sections: Sections,
    readonly settings: ReturnType<typeof formatSettings>,
    readonly heading: string | undefined,
    readonly areSeveral: boolean,
  ) {
    this.#session = sections.document.session;
  }

  #option(request: ListRequest, name: string): string | undefined {
    return optionText(this.#session, request, name);
  }

  /** The options of a list's `refcontext` that choose among templates. */
  #choicesOf({ context = new Map(), position }: ListRequest): KeyValues {
    const { document, report } = this.sections;
    const choices = new Map<string, string>();
    for (const [name, value] of context) {
      const isScheme = name === 'sorting' && parseEntryOptions(`sorting=${value}`).sorting !== undefined;
      if (isScheme || document.declarations.hasTemplate(name, value)) choices.set(name, value);
      else if (name !== 'labelprefix')
        report.warn({ position }, `the option ${name}=${value} of the refcontext is not followed`);
    }
    return choices;
  }

  /** With `defernumbers` or a prefix, entries are numbered as they are printed. */
  #numbered(request: ListRequest, entries: readonly Entry[]): readonly Entry[] {
    const prefix = request.context?.get('labelprefix');
    if (!this.#session.is('defernumbers') && !prefix) return entries;
    if (this.#option(request, 'omitnumbers') === 'true')
      return entries.map((entry) => withLabels(entry, { ...entry.labels, number: undefined }));
    const id = `${request.section.log.section} ${prefix ?? ''}`;
    const reset = this.#option(request, 'resetnumbers') ?? 'false';
    if (reset !== 'false') this.#series.delete(id);
    const series = getOrAdd(this.#series, id, () => ({ numbers: new Map(), next: Number(reset) || 1 }));
    return entries.map((entry) => {
      if (entry.fields.has('shorthand')) return entry;
      const number = getOrAdd(series.numbers, entry.key, () => series.next++);
      return withLabels(entry, { ...entry.labels, number, prefix });
    });
  }

  #bibliographyOf(request: ListRequest): Bibliography {
    const { sections, settings } = this;
    const bibliography = sections.bibliographyOf(request.section, this.#choicesOf(request));
    if (!this.#seen.has(request.section))
      runDataHooks(this.#session, createListContext(bibliography, settings, sections.report), bibliography.entries);
    this.#seen.add(request.section);
    return bibliography;
  }

  /** A built-in style is put together once, from what holds at the end of the document. */
  #warnOfSurroundings(request: ListRequest): void {
    const session = this.#session;
    const isOtherLanguage = (request.language ?? session.languages.main) !== session.languages.main;
    if (isOtherLanguage || session.printing.surroundings.some(([{ text }]) => OF_BIBLATEX.test(text)))
      this.sections.report.warn(
        request,
        'a change for this list alone is not applied to the built-in style; install biblatex to have it',
      );
  }

  /** A list with a subheading stands below the last that has a main one. */
  #levelOf(request: ListRequest, heading: string): number {
    const isSub = this.#option(request, 'heading')?.startsWith('sub') === true;
    const level = this.settings.headingLevel + Number(isSub && this.#hasMainHeading);
    this.#hasMainHeading ||= !isSub && heading !== '';
    return Math.min(6, level);
  }

  /** `request` stands for all that the document cites. */
  ofFullCitations(request: ListRequest, divisions: readonly FullCitations[]): Block[] {
    return fullCitationLists(divisions, this.#bibliographyOf(request), this.settings, this.sections.report);
  }

  /** Nothing if the list is empty. */
  blocksOf(request: ListRequest): Block[] {
    const { settings, sections } = this;
    const session = this.#session;
    const idPrefix = this.areSeveral ? `${++this.#count}:` : '';
    const bibliography = request.isHeading ? undefined : this.#bibliographyOf(request);
    const biblist =
      request.biblist === undefined
        ? undefined
        : new Biblist(request.biblist, request, sections.document, settings, sections.report);
    session.printing.surroundings = request.surroundings?.() ?? [];
    const builtInTerm = (key: string): string | undefined =>
      settings.strings.get(key.replace('bibliography', 'references'))?.long;
    const { selected, ofDocument, notes } = guarded(session, () => {
      beginList(session, undefined);
      const candidates = bibliography && (biblist?.entriesOf(bibliography) ?? bibliography.entries);
      return {
        selected: selectEntries(session, request, candidates ?? []),
        ofDocument: headingOf(session, request, settings.processor.followsDocument ? undefined : builtInTerm),
        notes: [noteOf(session, request, 'prenote'), noteOf(session, request, 'postnote')],
      };
    });
    if (bibliography && selected.length === 0) {
      sections.report.warn(request, 'the list is empty, because no entry that is cited belongs in it');
      return [];
    }
    const hasUsualHeading = biblist && (this.#option(request, 'heading') ?? 'biblist').startsWith('biblist');
    const usual = hasUsualHeading ? settings.strings.get('shorthands')?.short : undefined;
    const heading = (biblist ? undefined : this.heading) ?? ofDocument ?? usual ?? settings.heading;
    const headingLevel = this.#levelOf(request, heading);
    const headings: Block[] = heading ? [{ kind: 'heading', level: headingLevel, children: [plain(heading)] }] : [];
    if (!bibliography) return headings;
    const [before = [], after = []] = notes.map((text): Block[] =>
      text ? [{ kind: 'paragraph', children: [plain(text)] }] : [],
    );
    if (biblist)
      return [
        { kind: 'division', children: [...headings, ...before, biblist.print(bibliography, selected), ...after] },
      ];
    if (!settings.processor.followsDocument) this.#warnOfSurroundings(request);
    const changes = { heading, headingLevel, idPrefix, form: { environment: this.#option(request, 'env') } };
    const entries = this.#numbered(request, selected);
    const references = new References({ ...bibliography, entries }, { ...settings, ...changes }, sections.report);
    const section = references.section();
    return [{ ...section, children: [...section.children.toSpliced(heading ? 1 : 0, 0, ...before), ...after] }];
  }
}
