// Runs a LaTeX document to find its citations and lists. Text and unknown commands are dropped. See README.md.
import { languageTag } from '../../model/text/languages.js';
import { BibtagError, Report } from '../../support/diagnostics.js';
import type { DocumentMacros } from '../../tex/rich-text/document-macros.js';
import { fromString, macroOf, type Tokens } from '../../tex/processor/token.js';
import type { Declarations } from '../../processors/biblatex/declarations/declarations.js';
import { setOptions } from '../../processors/biblatex/commands/options.js';
import { addBiblatex, loadStyleFiles, stylesIn } from '../../processors/biblatex/package.js';
import type { FileFinder, TexFile } from '../../processors/biblatex/file-loader.js';
import { guarded, Session } from '../../processors/biblatex/session.js';
import { printedBy } from '../../processors/biblatex/commands/strings.js';
import { BibtexDocument } from './bibtex/document.js';
import { guardCommands, ignoreTypesetting } from './foreign-code.js';
import { Headings } from './headings.js';
import { Hooks } from './hooks.js';
import { Inputs } from './inputs.js';
import { Packages } from './packages.js';
import { Pages } from './pages.js';
import { RefSections } from './refsections.js';
import { addRequests, type ListRequest } from './requests.js';
import { addVerbatim, isVerbatim, readVerbatim } from './verbatim.js';

const BEGIN_DOCUMENT = '\\begin{document}';

class EndOfDocument extends Error {}

export class LatexDocument {
  readonly session: Session;
  readonly declarations: Declarations;
  readonly sections: RefSections;
  readonly lists: ListRequest[] = [];
  /** What `filecontents` would write, by the file's name in Unicode's composed form. */
  readonly written = new Map<string, string>();
  /** The name of the bibliography style, once biblatex is loaded, and whether its files are installed. */
  style: { readonly name: string; readonly isInstalled: boolean } | undefined;
  readonly headings: Headings;
  /** What it asks of BibTeX, if it is run as a document for that. Loading biblatex then ends the run. */
  readonly bibtex: BibtexDocument | undefined;
  /** The encoding that inputenc has at `\begin{document}`. */
  encoding: string | undefined;
  /** The author's files that have been run. They may define macros that the entries' fields use. */
  readonly authorFiles = new Set<TexFile>();
  readonly #hooks: Hooks;
  /** How many `document` environments are open. An included file may have its own, as with the package subfiles. */
  #openDocuments = 0;

  /** `onBiblatex` is called when the document loads biblatex, before the package options are set. */
  constructor(find: FileFinder, isForBibtex = false, onBiblatex?: (document: LatexDocument) => void) {
    const findWrittenFirst: FileFinder = (name) => {
      const text = this.written.get(name.normalize());
      return text === undefined ? this.#find(find, name) : { path: name, text, isLocal: true };
    };
    const session = (this.session = new Session(findWrittenFirst, new Report()));
    session.loader.onFile = (file): void => {
      if (file.isLocal && !/\.[bcdl]bx$/.test(file.path)) this.authorFiles.add(file);
    };
    const { declarations, quotes } = addBiblatex(session);
    this.declarations = declarations;
    this.#hooks = new Hooks(session);
    this.#hooks.addCommands();
    this.headings = new Headings(session);
    const bibtex = (this.bibtex = isForBibtex ? new BibtexDocument(session, this.headings) : undefined);
    const loadBiblatex = (options: Tokens): void => {
      const name = stylesIn(session, options).bbx;
      this.style = { name, isInstalled: false };
      if (bibtex) throw new EndOfDocument();
      releaseMacros();
      this.style = { name, isInstalled: loadStyleFiles(session, options) };
      onBiblatex?.(this);
      setOptions(session, options);
    };
    new Packages(session, quotes, this.#hooks, loadBiblatex, bibtex).addCommands();
    new Inputs(session, bibtex?.units.include.bind(bibtex.units)).addCommands();
    addVerbatim(session);
    this.#addEnvironments();
    this.sections = new RefSections(session);
    this.sections.addCommands();
    addRequests(session, this.sections, this.lists);
    session.tex.ignore('bibliographystyle', 'm');
    bibtex?.addCommands();
    const pages = new Pages(session);
    pages.addCommands();
    ignoreTypesetting(session);
    this.headings.addCommands();
    const releaseMacros = guardCommands(session, pages);
    if (bibtex) releaseMacros();
    bibtex?.addMacros();
  }

  /** A class that is not installed may be what loads biblatex, so asking for one of its lists counts too. */
  get isForBiblatex(): boolean {
    return this.style !== undefined || this.lists.length > 0;
  }

  /** Its definitions, for the fields of its entries. A document or a style may define commands for those. */
  get macros(): DocumentMacros {
    const { session, authorFiles } = this;
    return {
      tex: session.tex,
      language: session.languages.main,
      hasRun: (source) => [...authorFiles].some(({ text }) => text.includes(source)),
      print: (tokens) => guarded(session, () => printedBy(session, tokens, { keepsSpaces: true })),
    };
  }

  /**
   * Turns the refusal of a file, such as a link that leads out of the folder, into an error at the line that asks for
   * it.
   */
  #find(find: FileFinder, name: string): TexFile | undefined {
    try {
      return find(name);
    } catch (error) {
      if (!(error instanceof Error) || error instanceof BibtagError) throw error;
      throw new BibtagError('input', `the file ${name} cannot be read: ${error.message}`, this.session.tex.position);
    }
  }

  /** @throws BibtagError */
  run(file: TexFile, job?: string): void {
    if (job) this.session.tex.cs('jobname').meaning = macroOf(fromString(job));
    this.authorFiles.add(file);
    guarded(this.session, () => {
      try {
        this.session.loader.run(file);
      } catch (error) {
        if (!(error instanceof EndOfDocument)) throw error;
      }
      while (this.session.tex.scope.depth > 0) this.session.tex.scope.endGroup();
    });
    // A preamble alone has no `\begin{document}`.
    if (this.bibtex) this.encoding ??= this.session.textOf('inputencodingname') || undefined;
    for (const list of this.lists) list.surroundings?.();
    this.#takeLanguageOf(this.lists[0] ?? this.bibtex?.lists[0]);
  }

  /**
   * The first list's language becomes that of the output. Sorting keeps the document's main language, as biber does.
   */
  #takeLanguageOf({ language }: Pick<ListRequest, 'language'> = {}): void {
    const { languages } = this.session;
    const options = this.session.options.global;
    if (!language || language === languages.main) return;
    if (!options.has('sortlocale') && languageTag(languages.main)) options.set('sortlocale', languages.main);
    languages.main = language;
  }

  #addEnvironments(): void {
    const { session } = this;
    const { tex } = session;
    tex.command('begin', () => {
      const name = tex.name();
      if (name.startsWith('filecontents')) {
        tex.optional();
        const file = tex.name().normalize();
        this.written.set(file, tex.directSource?.verbatim(`\\end{${name}}`).replace(/^.*\n/, '') ?? '');
      } else if (isVerbatim(session, name)) readVerbatim(session, name);
      else if (name === 'thebibliography' && this.bibtex?.takeTypedList()) return;
      else if (name !== 'document') {
        tex.scope.beginGroup();
        tex.define('@currenvir', fromString(name));
        if (tex.isDefined(name)) tex.push([tex.cs(name)]);
      } else if (this.#openDocuments++ === 0) {
        const { languages } = session;
        for (const macro of ['bbl@selected', 'bbl@main@language']) tex.define(macro, fromString(languages.main));
        if (languages.names.size === 0) languages.main = languages.chosen ?? languages.main;
        this.encoding = session.textOf('inputencodingname') || undefined;
        this.bibtex?.beginDocument();
        this.#hooks.beginDocument();
      }
    });
    tex.command('end', () => {
      const name = tex.name();
      if (name !== 'document')
        tex.push([...(tex.isDefined(`end${name}`) ? [tex.cs(`end${name}`)] : []), tex.cs('endgroup')]);
      else if (--this.#openDocuments > 0) tex.source?.endAfterLine();
      else {
        if (this.#openDocuments === 0) this.#hooks.endDocument();
        throw new EndOfDocument();
      }
    });
    // A `\documentclass` in an included file starts a second preamble, which is skipped.
    const outermost = tex.scope.meaningOf('documentclass');
    tex.command('documentclass', () => {
      if (this.#openDocuments === 0 && outermost?.kind === 'command') outermost.run();
      else if (tex.directSource?.text.includes(BEGIN_DOCUMENT) === true) {
        tex.directSource.verbatim(BEGIN_DOCUMENT);
        this.#openDocuments++;
      }
    });
  }
}
