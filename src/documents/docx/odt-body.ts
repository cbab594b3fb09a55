// The text of an OpenDocument file, as it is with its tracked changes accepted.
import type { TextParagraph } from '../../reading/text/paragraph.js';
import { wordPairs, wordSet } from '../../support/words.js';
import type { XmlNode } from '../../support/xml.js';
import type { Archive } from './archive.js';
import { takeCodeOfBookmark, Languages, listMadeBy, ParagraphBuilder } from './body.js';
import type { Body, Look, MadeAs, Mark } from './body.js';
import { attribute, child, childrenNamed, localName, textIn } from './elements.js';
import { OdtStyles } from './odt-styles.js';

/** Deleted text is kept apart, in `tracked-changes`. `title` and `desc` describe a picture; `number` is a copy of a label. */
const UNPRINTED = wordSet('tracked-changes annotation title desc binary-data number ruby-text');
const CHARACTERS = new Map(Object.entries({ s: ' ', tab: ' ', 'line-break': '\n' }));
const INDEXES = wordPairs(`bibliography bibliography, table-of-content contents, illustration-index contents,
  table-index contents, alphabetical-index contents`) as ReadonlyMap<string, MadeAs>;

interface List {
  readonly style: string | undefined;
  /** The number of the latest item at each depth. */
  readonly counters: number[];
  readonly depth: number;
}

interface Place {
  readonly look: Look;
  /** Where finished paragraphs go. */
  readonly paragraphs: TextParagraph[];
  readonly paragraph?: ParagraphBuilder;
  readonly row?: object;
  readonly madeAs?: MadeAs;
  readonly list?: List;
  /** Only the first paragraph of an item has its label. */
  readonly item?: { label?: string };
}

class OdtReader {
  readonly marks: Mark[] = [];
  readonly languages = new Languages();
  readonly endnotes: TextParagraph[][] = [];
  /** For the lists that go on from an earlier one, by its id or its style. */
  readonly #counters = new Map<string, number[]>();
  #bookmarkOfList: string | undefined;

  constructor(
    readonly styles: OdtStyles,
    readonly properties: Map<string, string>,
  ) {}

  read(root: XmlNode | undefined): TextParagraph[] {
    const paragraphs: TextParagraph[] = [];
    this.#visitAll(root, { look: this.styles.defaults, paragraphs });
    return paragraphs;
  }

  #visitAll(parent: XmlNode | undefined, place: Place): void {
    for (const node of parent?.children ?? []) {
      const name = localName(node);
      const text = node.text?.replace(/[ \t\r\n]+/g, ' ') ?? CHARACTERS.get(name);
      if (text !== undefined) this.#print(text, place);
      else if (!UNPRINTED.has(name)) this.#visit(node, name, place);
    }
  }

  #print(text: string, { paragraph, look, madeAs }: Place): void {
    paragraph?.add(text, look, madeAs ?? (this.#bookmarkOfList === undefined ? undefined : 'bibliography'));
    if (paragraph) this.languages.count(text, look);
  }

  #visit(node: XmlNode, name: string, place: Place): void {
    const madeAs = this.#mark(node, name) ?? INDEXES.get(name) ?? place.madeAs;
    if (name === 'p' || name === 'h') this.#visitParagraph(node, place);
    else if (name === 'span')
      this.#visitAll(node, { ...place, look: { ...place.look, ...this.styles.of(node, 'text').look } });
    else if (name === 'list') this.#visitList(node, place);
    else if (name === 'table-row') this.#visitAll(node, { ...place, row: {} });
    else if (name === 'note') this.#visitNote(node);
    else if (name === 'index-title') this.#visitAll(node, { ...place, madeAs: undefined });
    else if (name === 'frame') this.#visitAll(node, { look: this.styles.defaults, paragraphs: place.paragraphs });
    else this.#visitAll(node, { ...place, madeAs });
  }

  /** Notes what a program has left in an element, and tells if that makes it a list. */
  #mark(node: XmlNode, kind: string): MadeAs {
    const name = attribute(node, 'name') ?? '';
    if (kind === 'bibliography-mark') this.marks.push({ code: '', element: node });
    // LibreOffice keeps a field of Word's that it does not know in this way.
    else if (name === 'vnd.oasis.opendocument.field.code') this.marks.push({ code: attribute(node, 'value') ?? '' });
    else if (kind === 'bookmark-end' && name === this.#bookmarkOfList) this.#bookmarkOfList = undefined;
    else if (/^(?:(?:reference-|book)mark(?:-start)?|section)$/.test(kind)) {
      const code = kind.startsWith('bookmark') ? takeCodeOfBookmark(name, this.properties) : name;
      // People name these too, so "Bibliography" or "Citation 2" is not the code of a field.
      if (/^[a-z]+(?![\w.])/i.test(code) && !code.startsWith('ADDIN')) return undefined;
      this.marks.push({ code });
      if (kind === 'bookmark-start' && listMadeBy(code)) this.#bookmarkOfList = name;
      return listMadeBy(code);
    }
    return undefined;
  }

  #visitParagraph(node: XmlNode, place: Place): void {
    const style = this.styles.of(node, 'paragraph');
    const { item, row, madeAs } = place;
    const label = item?.label;
    if (item) item.label = undefined;
    const paragraph = new ParagraphBuilder();
    const boxed: TextParagraph[] = [];
    this.#visitAll(node, { look: { ...this.styles.defaults, ...style.look }, paragraph, paragraphs: boxed, madeAs });
    const outline = localName(node) === 'h' ? Number(attribute(node, 'outline-level') ?? 1) : undefined;
    place.paragraphs.push(paragraph.finish({ label, headingLevel: outline ?? style.headingLevel, row }));
    for (const inner of boxed) place.paragraphs.push(inner);
  }

  #listOf(node: XmlNode, outer: List | undefined): List {
    if (outer) return { ...outer, depth: outer.depth + 1 };
    const first = child(node, 'list-item', 'p');
    const style = attribute(node, 'style-name') ?? (first && this.styles.of(first, 'paragraph').listStyle);
    const sameStyle = attribute(node, 'continue-numbering') === 'true' ? `style ${style}` : '';
    const counters = this.#counters.get(attribute(node, 'continue-list') ?? sameStyle) ?? [];
    this.#counters.set(`style ${style}`, counters).set(attribute(node, 'id') ?? 'without id', counters);
    return { style, counters, depth: 0 };
  }

  #visitList(node: XmlNode, place: Place): void {
    const list = this.#listOf(node, place.list);
    const { style, counters, depth } = list;
    for (const item of node.children ?? []) {
      // An item that only holds a deeper list goes on from the item before it.
      const isWrapper = localName(item.children?.find(({ name }) => name) ?? {}) === 'list' && depth in counters;
      const isCounted = localName(item) === 'list-item' && !isWrapper;
      if (isCounted) {
        const next = (counters[depth] ?? this.styles.startOf(style, depth) - 1) + 1;
        counters.length = depth;
        counters[depth] = Number(attribute(item, 'start-value') ?? next);
      }
      this.#visitAll(item, { ...place, list, item: isCounted ? { label: this.styles.labelOf(style, counters) } : {} });
    }
  }

  #visitNote(node: XmlNode): void {
    const [first, ...rest] = this.read(child(node, 'note-body'));
    if (first && attribute(node, 'note-class') === 'endnote')
      this.endnotes.push([{ ...first, label: textIn(child(node, 'note-citation')) }, ...rest]);
  }
}

/** Endnotes follow the body, as in print. */
export function readOdtBody(archive: Archive, root: XmlNode): Body {
  const styles = new OdtStyles([child(archive.xml('styles.xml'), 'styles'), child(root, 'automatic-styles')]);
  const properties = childrenNamed(child(archive.xml('meta.xml'), 'meta'), 'user-defined');
  const reader = new OdtReader(
    styles,
    new Map(properties.map((some) => [attribute(some, 'name') ?? '', textIn(some)])),
  );
  const paragraphs = reader.read(child(root, 'body', 'text')).concat(reader.endnotes.flat());
  return { paragraphs, marks: reader.marks, lang: reader.languages.commonest };
}
