// The files that a LaTeX document names, or that LaTeX has left beside it, in their declared encodings.
import type { LatexDocument } from '../documents/latex/document.js';
import type { Resource } from '../documents/latex/refsections.js';
import { decodeDeclared, isCodePage } from '../formats/latex/encodings.js';
import { toSource, type Source, type Sources } from '../formats/read.js';
import type { Report } from '../support/diagnostics.js';
import type { TexResolver } from '../support/resolver.js';
import type { ListOptions } from './options.js';

export interface LatexOptions extends Omit<ListOptions, 'style' | 'lang' | 'locale' | 'cite' | 'section'> {
  /** Gives the files that the document inputs or that LaTeX has left, and those of biblatex and the style. Without these, the built-in styles serve. */
  readonly texFiles?: TexResolver;
  /** Gives a `.bib` file that the document names. With `isGlob`, the name is a pattern that may stand for several. */
  readonly bibliography?: (name: string, isGlob?: boolean) => Source | readonly Source[] | undefined;
  /** In place of the files that the document names. */
  readonly sources?: Sources;
}

export class DocumentFiles {
  constructor(
    readonly document: LatexDocument,
    readonly options: LatexOptions,
    readonly report: Report,
  ) {}

  /** A bibliography is in the encoding that is given for it, or else in the document's, as a `.bbl` file always is. */
  #decoded(source: Source, encoding = this.document.session.options.global.get('bibencoding') ?? 'auto'): Source {
    const isAsDocument = /^(?:auto|inputenc)$/.test(encoding) || /\.bbl$/i.test(source.name ?? '');
    const declared = isAsDocument ? this.document.encoding : encoding;
    if (this.options.encoding !== undefined || !isCodePage(declared)) return source;
    return { name: source.name, content: decodeDeclared(source, declared, this.report) };
  }

  /** The sources that the caller has given in place of the document's. */
  given(): Source[] | undefined {
    const { sources } = this.options;
    return sources === undefined ? undefined : [sources].flat().map((source) => this.#decoded(toSource(source)));
  }

  /** A file that the document writes, or one in its folder or a TeX tree. */
  installed(name: string): Source | undefined {
    const content = this.document.written.get(name.normalize());
    if (content !== undefined) return { name, content };
    // The loader refuses names that lead out of the allowed folders, so it is asked first.
    return this.document.session.loader.find(name) && this.options.texFiles?.(name);
  }

  /** Nothing if there is no such file. */
  bibliography({ name, isGlob, encoding }: Resource): Source[] | undefined {
    const isWritten = this.document.written.has(name.normalize());
    const found = isWritten ? [] : [this.options.bibliography?.(name, isGlob) ?? []].flat();
    const files = found.length > 0 ? found : [this.installed(name) ?? []].flat();
    return files.length > 0 ? files.map((file) => this.#decoded(file, encoding)) : undefined;
  }

  /** A `.bbl` file. */
  leftover(name: string): Source | undefined {
    const file = this.installed(name) ?? [this.options.bibliography?.(name) ?? []].flat()[0];
    return file && this.#decoded(file);
  }
}
