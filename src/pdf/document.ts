// The catalog and the page tree: ISO 32000, 7.7.
import type { Layout, Page } from '../layout/page/page.js';
import { toBinary, toUtf8 } from '../support/bytes.js';
import type { Report } from '../support/diagnostics.js';
import { getOrAdd } from '../support/maps.js';
import { PdfFile } from './objects/file.js';
import { addObject, addStream, bytes, name, number, pdfDate, ref, refs, string } from './objects/syntax.js';
import { writeTree } from './objects/trees.js';
import { Painter } from './paint/painter.js';
import { embedFile, outputIntent, writeFileTree } from './structure/attachments.js';
import { PRODUCER, xmp } from './structure/metadata.js';
import { writeOutline } from './structure/outline.js';
import { Structure, type Namespaces } from './structure/structure.js';
import { NAMESPACES, type Standard } from './structure/tags.js';

export interface PdfOptions {
  /** PDF/UA-1, the default, or PDF/UA-2. */
  readonly standard?: Standard;
  /** The date of creation. Without one, the file has none. */
  readonly date?: Date;
  /** Conforms to PDF/A too: PDF/A-3a with PDF/UA-1, and PDF/A-4 or PDF/A-4f with PDF/UA-2. */
  readonly pdfa?: boolean;
  /** Draws the bounding box that the tags give for each figure. */
  readonly showBBoxes?: boolean;
  /** Called with the number of each finished page. */
  readonly onPage?: (number: number) => void;
}

export interface FileOptions extends PdfOptions {
  /** A `.bib` file to embed. */
  readonly attachment?: string;
}

/** How many streams may wait for the compressor while the next pages are laid out. */
const BACKLOG = 16;

class DocumentWriter {
  readonly file: PdfFile;
  readonly #standard: Standard;
  readonly #pageTree: number;
  readonly #structure: Structure;
  readonly #painter: Painter;
  readonly #pages: number[] = [];
  /** The values of the parent tree, by key. */
  readonly #parents: string[] = [];

  constructor(
    readonly layout: Layout,
    readonly options: FileOptions,
  ) {
    this.#standard = options.standard ?? 'ua-1';
    const file = (this.file = new PdfFile(this.#standard === 'ua-2' ? '2.0' : '1.7'));
    this.#pageTree = file.reserve();
    const namespaces =
      this.#standard === 'ua-2' ? { standard: file.reserve(), old: file.reserve(), bibtag: file.reserve() } : undefined;
    this.#structure = new Structure(file, this.#standard, file.reserve(), namespaces);
    this.#painter = new Painter(this.#structure, 'F', options.showBBoxes);
  }

  addPage(page: Page): void {
    const { file, layout } = this;
    const id = file.reserve();
    const key = this.#parents.push('') - 1;
    const elements: number[] = [];
    const annotations: number[] = [];
    const resources = new Map<string, Map<string, string>>();
    const content = this.#painter.paint(page, {
      id,
      height: layout.height,
      addContent: (element) => elements.push(element) - 1,
      addAnnotation: (annotation, element) => {
        annotations.push(annotation);
        return this.#parents.push(ref(element ?? 0)) - 1;
      },
      addResource: ({ category, name, value }) => getOrAdd(resources, category, () => new Map()).set(name, value),
    });
    this.#parents[key] = ref(addObject(file, refs(elements)));
    const used = [...resources].map(
      ([category, named]) => `/${category}<<${[...named].map(([key, value]) => `/${key} ${value}`).join('')}>>`,
    );
    file.object(
      id,
      `<</Type/Page/Parent ${ref(this.#pageTree)}/MediaBox[0 0 ${number(layout.width)} ${number(layout.height)}]/Resources<<${used.join('')}>>` +
        `/Contents ${ref(addStream(file, '', content))}/StructParents ${key}/Tabs/S${annotations.length > 0 ? `/Annots${refs(annotations)}` : ''}>>`,
    );
    this.#pages.push(id);
  }

  finish(report: Report): Promise<Uint8Array> {
    const { file, layout } = this;
    const { outline } = this.#painter;
    this.#painter.finish();
    this.#writeStructureRoot();
    file.object(this.#pageTree, `<</Type/Pages/Kids${refs(this.#pages)}/Count ${this.#pages.length}>>`);

    const skipsLevel =
      this.#standard === 'ua-1' && outline.some(({ level }, index) => level > (outline[index - 1]?.level ?? 0) + 1);
    if (skipsLevel)
      report.warn(
        {},
        'the headings skip a level, so the file does not claim to be PDF/UA-1; start at level 1, or give a title and a heading',
      );
    const { date, pdfa, attachment } = this.options;
    const hasFiles = attachment !== undefined || this.#structure.files.length > 0;
    const archival = this.#standard === 'ua-1' ? '3A' : hasFiles ? '4F' : '4';
    const metadata = xmp({
      ...layout,
      date,
      standard: skipsLevel ? undefined : this.#standard,
      archival: pdfa ? archival : undefined,
    });
    const source =
      attachment === undefined
        ? undefined
        : embedFile(file, {
            name: 'references.bib',
            type: 'text/x-bibtex',
            description: 'The references in BibLaTeX format',
            relationship: 'Source',
            text: attachment,
            date,
          });
    const named = [...(pdfa ? this.#structure.files : []), ...(source ? [source] : [])];
    const catalog = addObject(
      file,
      `<</Type/Catalog/Pages ${ref(this.#pageTree)}/Lang${string(layout.lang)}/MarkInfo<</Marked true/UserProperties true>>/StructTreeRoot ${ref(this.#structure.top)}` +
        `/ViewerPreferences<</DisplayDocTitle true>>/Metadata ${ref(addStream(file, '/Type/Metadata/Subtype/XML', toUtf8(metadata)))}` +
        (source ? `/AF[${ref(source.id)}]` : '') +
        (named.length > 0 ? `/Names<</EmbeddedFiles ${ref(writeFileTree(file, named))}>>` : '') +
        (pdfa ? `/OutputIntents[${outputIntent(file)}]` : '') +
        `${outline.length > 0 ? `/Outlines ${ref(writeOutline(outline, this.#structure))}` : ''}>>`,
    );
    return file.finish(catalog, this.#standard === 'ua-1' ? this.#writeInformation() : undefined);
  }

  /** PDF 2.0 deprecates the information dictionary in favour of XMP, but older programs read only the dictionary. */
  #writeInformation(): number {
    const date = this.options.date && pdfDate(this.options.date);
    return addObject(
      this.file,
      `<</Title${string(this.layout.title)}/Producer${string(PRODUCER)}${date ? `/CreationDate${date}/ModDate${date}` : ''}>>`,
    );
  }

  #writeStructureRoot(): void {
    const { file } = this;
    const { top, roots, roles, identified, namespaces } = this.#structure;
    const byKey = this.#parents.map((value, key) => [String(key), value] as const);
    const parents = writeTree(file, 'Nums', byKey);
    const byId = [...identified]
      .map(([id, element]) => ({ id, element, order: toBinary(toUtf8(id)) }))
      .sort((a, b) => (a.order < b.order ? -1 : 1))
      .map(({ id, element }) => [bytes(id), ref(element)] as const);
    const ids = byId.length > 0 ? `/IDTree ${ref(writeTree(file, 'Names', byId))}` : '';
    const roleMap = [...roles].map(([type, role]) => name(type) + this.#structure.nameOf(role)).join('');
    file.object(
      top,
      `<</Type/StructTreeRoot/K${refs(roots.map(({ id }) => id))}/ParentTree ${ref(parents)}/ParentTreeNextKey ${this.#parents.length}${ids}` +
        `/RoleMap<<${roleMap}>>${namespaces ? `/Namespaces${this.#writeNamespaces(namespaces)}` : ''}>>`,
    );
  }

  #writeNamespaces({ standard, old, bibtag }: Namespaces): string {
    const roleMap = [...this.#structure.roles]
      .map(([type, role]) => `${name(type)}[/${role} ${ref(standard)}]`)
      .join('');
    this.file.object(standard, `<</Type/Namespace/NS(${NAMESPACES.standard})>>`);
    this.file.object(old, `<</Type/Namespace/NS(${NAMESPACES.old})>>`);
    this.file.object(bibtag, `<</Type/Namespace/NS(${NAMESPACES.bibtag})/RoleMapNS<<${roleMap}>>>>`);
    return refs([standard, old, bibtag]);
  }
}

/** The bytes of a PDF file, piece by piece, as its pages are laid out. */
export async function* writePdfChunks(
  layout: Layout,
  options: FileOptions,
  report: Report,
): AsyncGenerator<Uint8Array> {
  const writer = new DocumentWriter(layout, options);
  let count = 0;
  for (const page of layout.pages) {
    writer.addPage(page);
    count++;
    options.onPage?.(count);
    if (writer.file.backlog > BACKLOG) yield await writer.file.take(BACKLOG / 2);
  }
  yield await writer.finish(report);
}
