import { printedText } from '../model/document.js';
import type { Face } from '../typeset/face.js';
import type { Page, PlacedRow, Scope, TextMark } from '../typeset/page.js';
import { Content } from './content.js';
import { EmbeddedFont } from './font.js';
import { Links, type Rectangle } from './links.js';
import type { OutlineItem } from './outline.js';
import type { Element, Structure } from './structure.js';
import { name, number, ref } from './syntax.js';

/** The page that is painted on, and how the document's parent tree numbers what is on it. */
export interface Canvas {
  readonly id: number;
  readonly height: number;
  /** Registers a marked-content sequence of an element, and returns its MCID. */
  addContent(element: number): number;
  /** Registers an annotation of an element, and returns its key in the parent tree. */
  addAnnotation(annotation: number, element: number): number;
  addResource(kind: 'Font' | 'XObject', resource: string, id: number): void;
}

const BLACK = '0 g';
const LINK_COLOUR = '0 0.2 0.5 rg';
const ARTIFACTS = {
  header: '/Artifact<</Type/Pagination/Subtype/Header>>BDC',
  footer: '/Artifact<</Type/Pagination/Subtype/Footer>>BDC',
  layout: '/Artifact BMC',
};

/** The part of a link that is on one line. */
interface LinkLine {
  readonly scope: Scope;
  readonly rectangle: Rectangle;
}

/** Paints pages, and builds the structure of what is on them. */
export class Painter {
  readonly outline: OutlineItem[] = [];
  readonly #fonts = new Map<Face, EmbeddedFont>();
  readonly #links: Links;

  /** `prefix` keeps our resources apart from others on the same page. */
  constructor(
    readonly structure: Structure,
    readonly prefix = 'F',
  ) {
    this.#links = new Links(structure);
  }

  /** Returns the content stream. */
  paint(page: Page, canvas: Canvas): string {
    const painter = new PagePainter(this, canvas);
    for (const row of page.rows) painter.row(row);
    return painter.content.finish();
  }

  fontFor(face: Face): EmbeddedFont {
    let font = this.#fonts.get(face);
    if (!font)
      this.#fonts.set(
        face,
        (font = new EmbeddedFont(face, this.structure.sink.reserve(), `${this.prefix}${this.#fonts.size + 1}`)),
      );
    return font;
  }

  annotate({ scope, rectangle }: LinkLine, element: Element, canvas: Canvas): void {
    if (scope.node.kind !== 'link') return;
    const id = this.structure.sink.reserve();
    this.#links.add(id, scope.node, rectangle, canvas.addAnnotation(id, element.id));
    this.structure.addAnnotation(element, canvas.id, id);
  }

  finish(): void {
    this.structure.finish();
    this.#links.finish();
    for (const font of this.#fonts.values()) font.write(this.structure.sink);
  }
}

class PagePainter {
  readonly content = new Content();
  /** What the open marked-content sequence belongs to. */
  #marked: Scope | string | undefined;
  #font: EmbeddedFont | undefined;
  #link: LinkLine | undefined;
  #placed: PlacedRow | undefined;

  constructor(
    readonly painter: Painter,
    readonly canvas: Canvas,
  ) {}

  row(placed: PlacedRow): void {
    const { left, top, row } = (this.#placed = placed);
    const { content, canvas } = this;
    for (const mark of row.marks) {
      const [x, y] = [left + mark.x, canvas.height - top - mark.y];
      if (mark.kind === 'rule') {
        content.mark(ARTIFACTS.layout, false);
        this.#marked = undefined;
        content.colour(`${mark.gray ?? 0} g`);
        content.raw(`${[x, y - mark.height, mark.width, mark.height].map(number).join(' ')} re f`);
      } else if (mark.kind === 'text' && mark.word.glyphs.length > 0) this.#text(mark, x, y);
      else if (mark.scope) {
        this.#elementOf(mark.scope);
        this.#marked = undefined;
      }
    }
    this.#endLink();
    if (!row.completes) return;
    for (const scope of row.completes) this.painter.structure.complete(scope);
    this.#marked = undefined;
  }

  #text(mark: TextMark, x: number, y: number): void {
    const { content, canvas, painter } = this;
    const { scope, word, size } = mark;
    if (scope?.link !== this.#link?.scope) this.#endLink();
    const owner = scope ?? ARTIFACTS[this.#placed?.row.artifact ?? 'layout'];
    if (owner !== this.#marked) {
      this.#marked = owner;
      content.mark(typeof owner === 'string' ? owner : this.#tagged(owner), true);
      content.colour(scope?.link ? LINK_COLOUR : BLACK);
    }
    if (word.face !== this.#font?.face) {
      this.#font = painter.fontFor(word.face);
      canvas.addResource('Font', this.#font.resource, this.#font.id);
    }
    content.show(this.#font, word, size, x, y);
    if (scope?.link) this.#extendLink(scope.link, [x, y - size * 0.28, x + mark.width, y + size * 0.88]);
  }

  #tagged(scope: Scope): string {
    const element = this.#elementOf(scope);
    const mcid = this.canvas.addContent(element.id);
    this.painter.structure.addContent(element, this.canvas.id, mcid);
    return `${name(element.tag.role ?? element.tag.type)}<</MCID ${mcid}>>BDC`;
  }

  #elementOf(scope: Scope): Element {
    return this.painter.structure.elementOf(scope, this.#notePlace);
  }

  readonly #notePlace = ({ id, scope: { node } }: Element): void => {
    if (node.kind !== 'listItem' && node.kind !== 'heading') return;
    const { left = 0, top = 0 } = this.#placed ?? {};
    const place = `${ref(this.canvas.id)}/XYZ ${number(left)} ${number(this.canvas.height - top)} null`;
    if (node.kind === 'listItem') this.painter.structure.target(node.id).place = place;
    else
      this.painter.outline.push({
        title: printedText(node.children),
        level: node.level,
        target: { element: id, place },
      });
  };

  #extendLink(scope: Scope, box: Rectangle): void {
    const [left, bottom, right, top] = this.#link?.rectangle ?? box;
    this.#link = {
      scope,
      rectangle: [Math.min(left, box[0]), Math.min(bottom, box[1]), Math.max(right, box[2]), Math.max(top, box[3])],
    };
  }

  #endLink(): void {
    if (this.#link) this.painter.annotate(this.#link, this.#elementOf(this.#link.scope), this.canvas);
    this.#link = undefined;
  }
}
