// What a document for BibTeX asks for: its lists, each with its citations, style, files and look.
import type { Conventions } from '../../../formats/thebibliography/conventions.js';
import type { Natbib } from '../../../formats/thebibliography/natbib.js';
import type { Session } from '../../../processors/biblatex/session.js';
import type { Position } from '../../../support/diagnostics.js';
import { WORK_OF_A_RECORD } from '../../../tex/processor/input.js';
import { toSource } from '../../../tex/processor/token.js';
import type { Headings } from '../headings.js';
import { resourceNamed, type Resource } from '../refsections.js';
import { addCaptions, noteLanguages, selectLanguage, setCaptions } from './captions.js';
import { addEnvironment, lookOfList, type Look } from './environment.js';
import { loadNatbib } from './natbib.js';
import { bearsOnBibtex, effectsOf, isBuiltIn, type Effects } from './packages.js';
import { Units, type Unit } from './units.js';

/** A `\bibliography` or one of its relatives, or a `thebibliography` that is typed into the document. */
export interface BibtexList extends Look {
  readonly unit: Unit;
  readonly position: Position;
  /** The source of a typed list. */
  readonly typed?: string;
  /** Its numbers go on from those of the list before, as in multibib. */
  readonly continues?: boolean;
  /** The language that `\selectlanguage` has chosen at this place, if any. */
  readonly language?: string;
  /** The heading of the division that it stands in. */
  readonly above?: () => string;
}

/** The commands of apacite, harvard, chicago, abnTeX, cite and REVTeX that cite as `\cite` does. */
const CITING =
  `citeA citeNP citeN citeANP citeyearNP citeauthorNP shortciteA shortciteNP shortciteN shortciteANP shortciteauthor fullciteA
  fullciteNP fullciteauthor citeasnoun possessivecite citeaffixed citeonline citeauthoronline footciteref citen onlinecite
  Citeauthor citeyearonline`.split(/\s+/);
const CITING_SILENTLY = ['nocitemeta', 'bstctlcite', 'citeoption'];
const WITH_CITING_COMMANDS = /^(?:apacite|harvard|a?chicago|abntex2cite|IEEEtran|IEEEtrantools)$/;
const END_OF_LIST = '\\end{thebibliography}';

export class BibtexDocument {
  readonly lists: BibtexList[] = [];
  readonly units: Units;
  /** What the classes and packages have added up to. */
  effects: Effects = {};
  natbib: Natbib | undefined;

  constructor(
    readonly session: Session,
    readonly headings: Headings,
  ) {
    this.units = new Units({
      session,
      readResources: () => this.#readResources(),
      setStyle: (unit) => {
        this.#setStyle(unit);
      },
      requestList: (unit, changes) => {
        this.#request(unit, changes);
      },
    });
  }

  /** Whether the document has named a style or files, or has a list. */
  get isUsed(): boolean {
    const { main } = this.units;
    return this.lists.length > 0 || main.resources.length > 0 || main.style !== undefined;
  }

  /** The name of a unit's style. */
  styleOf(unit: Unit): string | undefined {
    return (unit.style ?? this.units.main.style ?? this.units.defaults.style)?.name ?? this.effects.style;
  }

  conventionsOf({ unit, aroundLabel }: Pick<BibtexList, 'unit' | 'aroundLabel'>): Conventions {
    const { languages, loader } = this.session;
    const style = this.styleOf(unit) ?? '';
    const { mode } = this.effects;
    const citing = this.natbib?.settingsFor(style) ?? (mode && { mode });
    return {
      citing,
      printsAnyLabel: !citing,
      aroundLabel,
      harvardAnd: this.natbib && !/^(?:agsm|kluwer)$/.test(style) ? 'and' : undefined,
      language: languages.main,
      hasCsquotes: loader.loaded.has('csquotes.sty'),
      input: (name) => (loader.find(`${name}.tex`) ?? loader.find(name))?.text,
    };
  }

  #readResources(): Resource[] {
    const { session } = this;
    return session.tex.names(session.tex.argument()).map((name) => resourceNamed(session, name, '.bib'));
  }

  /** BibTeX takes the first style that it is given. */
  #setStyle(unit: Unit): void {
    const { session } = this;
    const { tex } = session;
    const name = tex
      .name()
      .trim()
      .replace(/\.bst$/, '');
    if (unit.style && unit.style.name !== name && session.loader.packageDepth === 0)
      session.warn(`the style ${unit.style.name} is named before ${name}, and BibTeX takes the first; remove one`);
    unit.style ??= { name, position: tex.position };
  }

  #request(unit: Unit, changes: Partial<BibtexList> = {}): void {
    const { session } = this;
    session.tex.spend(WORK_OF_A_RECORD);
    if (changes.typed === undefined && this.lists.some((list) => list.unit === unit && list.typed === undefined))
      return;
    const { position } = session.tex;
    const above = this.headings.innermost?.title;
    this.lists.push({ unit, position, ...lookOfList(session), language: session.languages.inText, above, ...changes });
  }

  /** Takes a `thebibliography` whose `\begin` has been read, and says whether its source was at hand. */
  takeTypedList(): boolean {
    const { tex } = this.session;
    const source = tex.directSource;
    if (!source?.text.includes(END_OF_LIST, source.index)) return false;
    const { position } = tex;
    this.#request(this.units.current, { position, typed: `\\begin{thebibliography}${source.verbatim(END_OF_LIST)}` });
    return true;
  }

  /** Takes the items of a list that some macro has begun, up to the end of its environment. */
  #takeItems(): void {
    const { session } = this;
    const { tex } = session;
    const { position, directSource: source } = tex;
    const environment = session.textOf('@currenvir');
    const typed = source?.text.includes(`\\end{${environment}}`, source.index)
      ? source.verbatim(`\\end{${environment}}`)
      : toSource(tex.until([tex.cs('end')]));
    if (source?.text.endsWith('}', source.index)) tex.push(tex.tokenize(`{${environment}}`));
    tex.push([tex.cs('end')]);
    this.#request(this.units.current, { position, typed: `\\bibitem${typed}` });
  }

  /** Whether a file is followed without being run, even if it lies beside the document. */
  replaces(file: string): boolean {
    return isBuiltIn(file);
  }

  bearsOnLists(file: string): boolean {
    return bearsOnBibtex(this.session.loader.find, file);
  }

  onLoaded(name: string, options: readonly string[], ofClass: readonly string[]): void {
    const { session, units } = this;
    const effects = effectsOf(name, options);
    this.effects = { ...this.effects, ...effects };
    const natbib = name === 'natbib' ? [...ofClass, ...options] : effects.natbib;
    if (natbib && !this.natbib) {
      this.natbib = loadNatbib(session, natbib);
      session.loader.loaded.add('natbib.sty');
    }
    if (effects.language) {
      session.languages.main = effects.language;
      setCaptions(session, effects.language);
    }
    if (name === 'chapterbib') units.addChapterbib();
    if (name === 'bibunits') units.addBibunits();
    if (name === 'multibib') units.addMultibib(options);
    if (name === 'bibtopic') session.notFollowed('btSect', 'om', 'the lists');
    if (name === 'babel') noteLanguages(session);
    if (WITH_CITING_COMMANDS.test(name)) this.#addCitingCommands(() => true);
  }

  /** An author may have defined a command of such a name, with other arguments. */
  #addCitingCommands(isWanted: (name: string) => boolean): void {
    const { tex } = this.session;
    for (const name of CITING.filter(isWanted)) tex.cs(name).meaning = tex.scope.meaningOf('cite');
    for (const name of [...CITING_SILENTLY, 'apud', 'apudonline'].filter(isWanted))
      tex.command(name, () => {
        tex.optional();
        const keys = [tex.argument(), name.startsWith('apud') ? tex.argument() : []].map((list) => tex.names(list));
        // Of `\apud{original}{source}`, only the source is listed.
        this.units.cite(keys.findLast(({ length }) => length > 0) ?? []);
      });
  }

  /** Comes before the hooks of `\AtBeginDocument`, as babel's own does. */
  beginDocument(): void {
    const { session } = this;
    this.#addCitingCommands((name) => !session.tex.isDefined(name));
    if (session.languages.names.size > 0) selectLanguage(session, session.languages.main);
  }

  /** These come before the guard, so that no class replaces them. */
  addCommands(): void {
    const { session, units, headings } = this;
    const { tex } = session;
    session.printing.onCited = (keys): void => {
      units.cite(keys);
    };
    headings.onDivision = (command): void => {
      units.divide(command);
    };
    // The starred forms give the defaults of bibunits.
    tex.command('bibliographystyle', () => {
      this.#setStyle(tex.skip('*') ? units.defaults : units.named);
    });
    tex.command('bibliography', () => {
      const unit = tex.skip('*') ? units.defaults : units.named;
      const resources = this.#readResources();
      if (unit.resources.length === 0) unit.resources = resources;
      if (unit !== units.defaults) this.#request(unit);
    });
    tex.command('nobibliography', () => {
      if (!tex.skip('*')) units.named.resources = this.#readResources();
    });
    tex.command('bibentry', () => {
      const keys = tex.names(tex.argument());
      units.cite(keys);
      headings.noteFullCitation(keys);
    });
    tex.command('bibitem', () => {
      if (session.loader.packageDepth === 0 && tex.scope.depth > 0) this.#takeItems();
    });
  }

  /** These come after the guard, since documents redefine them. */
  addMacros(): void {
    addCaptions(this.session);
    addEnvironment(this.session);
  }
}
