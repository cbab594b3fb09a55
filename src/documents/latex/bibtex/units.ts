// Each run of BibTeX has its own citations, style and files. A document has one such unit, and chapterbib, multibib and bibunits
// add more.
import type { Session } from '../../../processors/biblatex/session.js';
import type { Position } from '../../../support/diagnostics.js';
import { WORK_OF_A_RECORD } from '../../../tex/processor/input.js';
import { commaList, type Tokens } from '../../../tex/processor/token.js';
import { textSetBy } from '../foreign-code.js';
import type { Resource } from '../refsections.js';

export class Unit {
  readonly keys = new Set<string>();
  style: { readonly name: string; readonly position: Position } | undefined;
  resources: readonly Resource[] = [];

  /** `name` is that of its `.aux` and `.bbl` files. The document's own unit has the job's. */
  constructor(readonly name?: string) {}
}

/** What the packages need from the document. */
interface Host {
  readonly session: Session;
  /** Reads the argument of `\bibliography`. */
  readonly readResources: () => Resource[];
  readonly setStyle: (unit: Unit) => void;
  readonly requestList: (unit: Unit, changes?: { heading?: string; continues?: boolean }) => void;
}

const CITING = ['cite', 'citep', 'citet', 'citealp', 'citealt', 'citeauthor', 'citeyear', 'nocite'];

export class Units {
  readonly main = new Unit();
  /** What holds for a unit of bibunits that names no style or files. */
  readonly defaults = new Unit();
  /** The unit of the chapter or the `bibunit` that is being read. */
  #inner: Unit | undefined;
  /** With chapterbib, a list outside the chapters has what they all cite. */
  #citesInMainToo = true;
  #count = 0;
  #dividedBy: string | undefined;

  constructor(readonly host: Host) {}

  get current(): Unit {
    return this.#inner ?? this.main;
  }

  /** The unit that `\bibliography` and `\bibliographystyle` speak of. */
  get named(): Unit {
    return this.#citesInMainToo ? this.current : this.main;
  }

  cite(keys: readonly string[]): void {
    for (const key of keys) {
      // mcite's `\cite{a,*b}` puts two works into one item. Here they stay two.
      const name = key.replace(/^\*(?=.)/, '');
      this.current.keys.add(name);
      if (this.#citesInMainToo) this.main.keys.add(name);
    }
  }

  /** Reads a file of `\include`. */
  include(name: string, read: () => void): void {
    const outer = this.#inner;
    if (this.host.session.loader.loaded.has('chapterbib.sty')) this.#inner = new Unit(name.replace(/\.tex$/, ''));
    read();
    if (this.#citesInMainToo) this.#inner = outer;
  }

  divide(command: string): void {
    if (command === this.#dividedBy) this.#beginUnit();
  }

  #beginUnit(): Unit {
    this.host.session.tex.spend(WORK_OF_A_RECORD);
    return (this.#inner = new Unit(`bu${++this.#count}`));
  }

  addChapterbib(): void {
    const { tex } = this.host.session;
    tex.command('cbunit', () => (this.#inner = new Unit(`${tex.textOf([tex.cs('jobname')])}${++this.#count}`)));
    tex.command('endcbunit', () => (this.#inner = undefined));
    tex.cs('cbinput').meaning = tex.scope.meaningOf('include');
  }

  addBibunits(): void {
    const { session, readResources, setStyle, requestList } = this.host;
    const { tex } = session;
    this.#citesInMainToo = false;
    tex.command('defaultbibliography', () => (this.defaults.resources = readResources()));
    tex.command('defaultbibliographystyle', () => {
      this.defaults.style = undefined;
      setStyle(this.defaults);
    });
    tex.command('bibunit', () => {
      const style = tex.optional();
      this.#beginUnit().style = style && { name: tex.textOf(style), position: tex.position };
    });
    tex.command('endbibunit', () => (this.#inner = undefined));
    tex.command('bibliographyunit', () => {
      this.#dividedBy = tex.optional()?.[0]?.text;
      this.#inner = undefined;
    });
    tex.command('putbib', () => {
      const unit = this.current;
      const files = tex.optional();
      if (files) tex.push([...tex.tokenize('{'), ...files, ...tex.tokenize('}')]);
      unit.resources = files ? readResources() : this.defaults.resources;
      unit.style ??= this.defaults.style;
      requestList(unit);
    });
  }

  /** `\newcites{own}{Our papers}` defines `\citeown`, `\bibliographystyleown` and `\bibliographyown`. */
  addMultibib(options: readonly string[]): void {
    const { session } = this.host;
    const { tex } = session;
    if (options.includes('labeled'))
      session.warn("multibib's option labeled is not followed, so the labels are plain numbers");
    tex.command('newcites', () => {
      const names = tex.names(tex.argument());
      const headings = commaList(tex.argument());
      names.forEach((name, index) => {
        this.#addList(name, headings[index] ?? [], !options.includes('resetlabels'));
      });
    });
  }

  #addList(name: string, heading: Tokens, continues: boolean): void {
    const { session, readResources, setStyle, requestList } = this.host;
    const { tex } = session;
    const unit = new Unit(name);
    tex.spend(WORK_OF_A_RECORD);
    session.assignCommands(
      CITING.map((command) => command + name),
      () => {
        tex.skipArguments('soo');
        for (const key of tex.names(tex.argument())) unit.keys.add(key);
      },
    );
    session.assignCommands([`bibliographystyle${name}`], () => {
      setStyle(unit);
    });
    session.assignCommands([`bibliography${name}`], () => {
      unit.resources = readResources();
      requestList(unit, { heading: textSetBy(session, heading), continues });
    });
  }
}
