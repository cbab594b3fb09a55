// Runs a LaTeX document for the sake of its bibliographies. Whatever it would typeset is dropped, and so is any unknown command.
import { BibtagError, Report, type Position } from '../../support/diagnostics.js';
import { passOnNotLoaded } from '../../support/loading.js';
import { Variable } from '../../tex/processor/scope.js';
import { fromString, keyValues, type Tokens } from '../../tex/processor/token.js';
import type { Declarations } from '../biber/declarations.js';
import { CitationLog } from '../citation-log.js';
import { setOptions } from '../commands/options.js';
import { addBiblatex, loadStyleFiles, stylesIn } from '../package.js';
import { guarded, Session, type FileFinder, type TexFile } from '../session.js';
import { guardCommands } from './foreign-code.js';
import { Packages } from './packages.js';

/** A `\printbibliography`. */
export interface ListRequest {
  readonly options: readonly (readonly [name: string, value: Tokens | undefined])[];
  readonly position: Position;
  readonly section: RefSection;
  /** The options of the `refcontext` that it is in. */
  readonly context?: ReadonlyMap<string, string>;
}

export interface RefSection {
  readonly log: CitationLog;
  readonly resources: Resource[];
}

export interface Resource {
  readonly name: string;
  readonly position: Position;
  readonly isGlobal?: boolean;
}

const VERBATIM = /^(?:[vV]erbatim\*?|BVerbatim|lstlisting|minted|comment|luacode\*?|pycode|sagesilent|CCSXML)$/;
const OUTSIDE = /^[/\\~|]|^[a-z]:|(?:^|[/\\])\.\.(?:[/\\]|$)/i;

class EndOfDocument extends Error {}

export class LatexDocument {
  readonly session: Session;
  readonly declarations: Declarations;
  readonly sections: RefSection[] = [{ log: new CitationLog(0), resources: [] }];
  readonly lists: ListRequest[] = [];
  /** What `filecontents` would write. */
  readonly written = new Map<string, string>();
  /** The name of the bibliography style, once biblatex is loaded, and whether its files are installed. */
  style: { readonly name: string; readonly isInstalled: boolean } | undefined;
  /** That of `\bibliographystyle`. */
  bibtexStyle: string | undefined;
  /** The files of the author, in which the fields' macros may be defined. */
  readonly ownFiles: TexFile[] = [];
  #section = 0;
  #segments = { current: 0, count: 0 };
  #subfiles = 0;

  /** `onBiblatex` hears that the package is loaded, before its options are set. */
  constructor(find: FileFinder, onBiblatex?: (document: LatexDocument) => void) {
    const own: FileFinder = (name) => {
      const text = this.written.get(name);
      const file = text === undefined ? this.#find(find, name) : { path: name, text, isLocal: true };
      if (
        file?.isLocal &&
        !/\.(?:aux|bib|[bcdl]bx)$/.test(name) &&
        !this.ownFiles.some(({ path }) => path === file.path)
      )
        this.ownFiles.push(file);
      return file;
    };
    const session = (this.session = new Session(own, new Report()));
    const { declarations, quotes } = addBiblatex(session);
    this.declarations = declarations;
    new Packages(session, quotes, (options) => {
      releaseMacros();
      this.style = { name: stylesIn(session, options).bbx, isInstalled: loadStyleFiles(session, options) };
      onBiblatex?.(this);
      setOptions(session, options);
      session.call('@endofpackagehook');
    }).addCommands();
    session.onCited = (keys, isSilent = false): void => {
      this.#current.log.add(keys, this.#segments.current, isSilent);
    };
    this.#addFiles();
    this.#addEnvironments();
    this.#addBibliographies();
    const releaseMacros = guardCommands(session);
  }

  /** A resolver throws for a file that it will not read, such as a link that leads elsewhere. */
  #find(find: FileFinder, name: string): TexFile | undefined {
    try {
      return OUTSIDE.test(name) ? undefined : find(name);
    } catch (error) {
      passOnNotLoaded(error);
      if (!(error instanceof Error) || error instanceof BibtagError) throw error;
      throw new BibtagError('input', `the file ${name} cannot be read: ${error.message}`, this.session.tex.position);
    }
  }

  get #current(): RefSection {
    return this.sections[this.#section] ?? { log: new CitationLog(0), resources: [] };
  }

  /** A section's own files come on top of the global ones, but in place of those that were only added to the document. */
  resourcesOf({ resources }: RefSection): readonly Resource[] {
    const common = this.sections[0]?.resources ?? [];
    return resources.length === 0 || resources === common
      ? common
      : [...resources, ...common.filter(({ isGlobal }) => isGlobal)];
  }

  /** @throws BibtagError */
  run(file: TexFile, job?: string): void {
    if (job) this.session.tex.define('jobname', fromString(job));
    this.ownFiles.push(file);
    guarded(this.session, () => {
      try {
        this.session.runFile(file);
      } catch (error) {
        if (!(error instanceof EndOfDocument)) throw error;
      }
      while (this.session.tex.scope.depth > 0) this.session.tex.scope.endGroup();
    });
  }

  #input(name: string, isRequired: boolean): boolean {
    const { session } = this;
    // A package may ask for files of LaTeX's own, whose names it works out.
    if (session.packageDepth > 0 && !/^\/|\.\./.test(name) && !session.find(`${name}.tex`) && !session.find(name))
      return false;
    if (OUTSIDE.test(name) && isRequired)
      throw new BibtagError(
        'input',
        `the file ${name} is outside the document's folder; move it there, or give a resource path`,
        session.tex.position,
      );
    const file = session.find(`${name}.tex`) ?? session.find(name);
    if (file?.isLocal === true || (file && session.styleDepth > 0)) session.runFile(file);
    else if (!file && isRequired && !name.startsWith('glyphtounicode'))
      session.warn(`the file ${name} is not found, so any citations in it are missing`);
    return file !== undefined;
  }

  #addFiles(): void {
    const { tex } = this.session;
    tex.command('input include subfile import subimport', (command) => {
      const next = tex.nextNonSpace();
      tex.back(next);
      const name =
        next.text === '{'
          ? tex.name() + (command.endsWith('import') ? `/${tex.name()}` : '')
          : tex.textOf(tex.until(tex.tokenize(' ')));
      this.#subfiles += Number(command === 'subfile');
      this.#input(name.trim().replaceAll('//', '/'), true);
      this.#subfiles -= Number(command === 'subfile');
    });
    tex.command('InputIfFileExists', () => {
      tex.branch(this.#input(tex.name(), false));
    });
    tex.command('verb lstinline', () => {
      const source = tex.directSource;
      if (source && /[*[]/.test(source.peek())) source.verbatim(source.peek() === '[' ? ']' : '*');
      const opening = source?.peek() ?? '';
      source?.verbatim(opening);
      source?.verbatim(opening === '{' ? '}' : opening);
    });
    // A percent sign in a URL starts no comment.
    for (const name of ['url', 'href']) {
      const printing = tex.scope.meaningOf(name);
      tex.command(name, () => {
        const source = this.session.isPrinting ? undefined : tex.directSource;
        if (source?.peek() === '{') source.verbatim('}');
        else if (printing?.kind === 'command') printing.run();
      });
    }
  }

  #addEnvironments(): void {
    const { session } = this;
    const { tex } = session;
    tex.command('begin', () => {
      const name = tex.name();
      const skipped = (): string => tex.directSource?.verbatim(`\\end{${name}}`) ?? '';
      if (name.startsWith('filecontents'))
        this.written.set((tex.optional(), tex.name()), skipped().replace(/^.*\n/, ''));
      else if (VERBATIM.test(name)) skipped();
      else if (name !== 'document') tex.push([tex.cs('begingroup'), ...(tex.isDefined(name) ? [tex.cs(name)] : [])]);
      else if (this.#subfiles === 0) {
        const language = session.options.get('language') ?? 'auto';
        if (!language.startsWith('auto')) session.languages.main = language;
        session.styleDepth++;
        for (const hook of ['@endpreamblehook', '@begindocumenthook']) session.call(hook);
        session.styleDepth--;
      }
    });
    tex.command('end', () => {
      const name = tex.name();
      if (name !== 'document')
        tex.push([...(tex.isDefined(`end${name}`) ? [tex.cs(`end${name}`)] : []), tex.cs('endgroup')]);
      else if (this.#subfiles === 0) throw new EndOfDocument();
    });
  }

  #addBibliographies(): void {
    const { session } = this;
    const { tex } = session;
    const resources = (tokens: Tokens | undefined, extension: string): Resource[] =>
      tex
        .names(tokens)
        .map((name) => ({ name: /\.\w{2,4}$/.test(name) ? name : name + extension, position: tex.position }));
    tex.command('addbibresource addglobalbib addsectionbib bibliography', (name) => {
      tex.optional();
      this.sections[0]?.resources.push(
        ...resources(tex.argument(), name === 'bibliography' ? '.bib' : '').map((own) => ({
          ...own,
          isGlobal: name === 'addglobalbib',
        })),
      );
    });
    tex.command('bibliographystyle', () => (this.bibtexStyle = tex.name()));
    const newSection = (own?: Tokens): void => {
      this.#section =
        this.sections.push({ log: new CitationLog(this.sections.length), resources: resources(own, '.bib') }) - 1;
    };
    const newSegment = (): void => {
      this.#segments.current = ++this.#segments.count;
    };
    tex.command('refsection newrefsection', () => {
      newSection(tex.optional());
    });
    tex.command('endrefsection', () => (this.#section = 0));
    tex.command('refsegment newrefsegment', newSegment);
    tex.command('endrefsegment', () => (this.#segments.current = 0));
    tex.expandable('therefsection', () => tex.tokenize(String(this.#section)));
    tex.expandable('therefsegment', () => tex.tokenize(String(this.#segments.current)));
    tex.command('part chapter section subsection', (level) => {
      if (tex.skip('*')) return;
      if (session.textOf('blx@refsection').startsWith(level)) newSection();
      if (session.textOf('blx@refsegment').startsWith(level)) newSegment();
    });
    this.#addLists();
  }

  #addLists(): void {
    const { session } = this;
    const { tex } = session;
    const context = new Variable<ReadonlyMap<string, string> | undefined>(tex.scope, undefined);
    const categories: string[] = [];
    const request = (source: Tokens): void => {
      const options = [tex.bodyOf('blx@printbib@defaults') ?? [], source]
        .flatMap((own) => keyValues(own))
        .map(([name, value]) => [name, value && name.startsWith('se') ? tex.expandAll(value) : value] as const);
      const number = options.find(([name]) => name === 'section')?.[1];
      const section = (number && this.sections[Number(tex.textOf(number))]) ?? this.#current;
      this.lists.push({ options, position: tex.position, section, context: context.value });
    };
    tex.command('printbibliography', () => {
      request(tex.optional() ?? []);
    });
    tex.command('DeclareBibliographyCategory', () => categories.push(tex.name()));
    tex.command('bibbysection bibbysegment bibbycategory', (name) => {
      const given = tex.optional() ?? [];
      const numbers = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
      const filters =
        name === 'bibbycategory'
          ? categories.map((category) => `category=${category},heading=${category}`)
          : name === 'bibbysection'
            ? numbers(this.sections.length - 1).map((number) => `section=${number}`)
            : numbers(this.#segments.count).map((number) => `segment=${number}`);
      for (const filter of filters) request([...tex.tokenize(`${filter},`), ...given]);
    });
    const optionsIn = (source: Tokens = []): [string, string][] =>
      keyValues(source).map(([name, value = []]) => [name, tex.textOf(value)]);
    tex.command('DeclareRefcontext', () => {
      tex.define(`blx@refcontext@${tex.name()}`, tex.argument(), true);
    });
    tex.command('refcontext newrefcontext', () => {
      const [given, next] = [tex.optional(), tex.nextNonSpace()];
      tex.back(next);
      const declared = next.text === '{' ? tex.bodyOf(`blx@refcontext@${tex.name()}`) : undefined;
      context.set(new Map([...optionsIn(declared), ...optionsIn(given)]));
    });
    tex.command('endrefcontext', () => {
      context.set(undefined);
    });
    tex.command('printbiblist printshorthands defbibentryset includeonly', (name) => {
      session.warn(`\\${name} is not followed, so the lists may differ from LaTeX's`);
    });
  }
}
