import type { Face } from '../../layout/fonts/face.js';
import type { GraphicMark, LineBox, Page, PlacedLineBox, StructurePath, TextMark } from '../../layout/page/page.js';
import { idOf, printedText } from '../../model/document/document.js';
import type { Picture } from '../../model/document/graphic.js';
import { union, type Box } from '../../model/document/placement.js';
import { getOrAdd } from '../../support/maps.js';
import { EmbeddedFont } from '../fonts/font.js';
import { number, ref } from '../objects/syntax.js';
import { Links } from '../structure/links.js';
import type { OutlineItem } from '../structure/outline.js';
import type { Element, Structure } from '../structure/structure.js';
import { Content } from './content.js';
import { embedPicture, enterPicture, type Resource } from './pictures.js';

/** The page that is painted on, and how the document's parent tree numbers what is on it. */
export interface Canvas {
  readonly id: number;
  readonly height: number;
  /** Registers a marked-content sequence of an element, and returns its MCID. */
  addContent(element: number): number;
  /** Registers an annotation of an element, and returns its key in the parent tree. */
  addAnnotation(annotation: number, element: number | undefined): number;
  addResource(resource: Resource): void;
}

const BLACK = '0 g';
const LINK_COLOUR = '0 0.2 0.5 rg';
/**
 * In ems. Firefox ties an annotation to the last text whose middle is left of its own, and says it again if that is outside
 * the link. With more, Chromium would take the next mark into the link.
 */
const LINK_SHIFT = 0.1;
const ARTIFACTS = {
  header: '/Artifact<</Type/Pagination/Subtype/Header>>BDC',
  footer: '/Artifact<</Type/Pagination/Subtype/Footer>>BDC',
  layout: '/Artifact BMC',
};

/** The part of a link that is on one line. */
interface LinkLine {
  readonly scope: StructurePath;
  readonly rectangle: Box;
}

/** Paints pages, and builds the structure of what is on them. */
export class Painter {
  readonly outline: OutlineItem[] = [];
  /** Called for each place that a link can lead to, measured from the top left corner of its page. */
  onTarget: ((id: string, left: number, top: number) => void) | undefined;
  readonly #fonts: EmbeddedFont[] = [];
  readonly #currentFonts = new Map<Face, EmbeddedFont>();
  readonly #pictures = new Map<Picture, readonly Resource[]>();
  readonly #links: Links;
  /** The annotations of the page that is being painted, while they can get more lines. */
  readonly #annotations = new Map<StructurePath, { id: number; key?: number; lines: Box[] }>();

  /** `prefix` keeps our resources apart from others on the same page. */
  constructor(
    readonly structure: Structure,
    readonly prefix: string,
    readonly showsBoxes = false,
  ) {
    this.#links = new Links(structure);
  }

  /** Returns the content stream. */
  paint(page: Page, canvas: Canvas): string {
    const painter = new PagePainter(this, canvas);
    for (const row of page.rows) painter.row(row);
    this.#writeAnnotations();
    return painter.content.finish();
  }

  fontFor(face: Face): EmbeddedFont {
    const known = this.#currentFonts.get(face);
    if (known && !known.isNearlyFull) return known;
    const font = new EmbeddedFont(face, this.structure.sink.reserve(), `${this.prefix}${this.#fonts.length + 1}`);
    this.#fonts.push(font);
    this.#currentFonts.set(face, font);
    return font;
  }

  resourcesOf(picture: Picture): readonly Resource[] {
    return getOrAdd(this.#pictures, picture, () => embedPicture(picture, this.structure.sink));
  }

  /** In PDF 2.0, a link has one annotation on a page however many lines it has (erratum 133 to ISO 32000-2). */
  annotate({ scope, rectangle }: LinkLine, element: Element | undefined, canvas: Canvas): void {
    const begun = this.#annotations.get(scope);
    if (begun) {
      begun.lines.push(rectangle);
      return;
    }
    const id = this.structure.sink.reserve();
    const key = canvas.addAnnotation(id, element?.id);
    this.#annotations.set(scope, { id, key: element && key, lines: [rectangle] });
    if (element) this.structure.addAnnotation(element, canvas.id, id);
    if (this.structure.standard !== 'ua-2') this.#writeAnnotations();
  }

  #writeAnnotations(): void {
    for (const [{ node }, { id, key, lines }] of this.#annotations)
      if (node.kind === 'link') this.#links.add(id, node, lines, key);
    this.#annotations.clear();
  }

  finish(): void {
    this.structure.finish();
    this.#links.finish();
    for (const font of this.#fonts) font.write(this.structure.sink);
  }
}

class PagePainter {
  readonly content = new Content();
  /** What the open marked-content sequence belongs to. */
  #marked: StructurePath | string | undefined;
  #font: EmbeddedFont | undefined;
  #link: LinkLine | undefined;
  #placed: PlacedLineBox | undefined;

  constructor(
    readonly painter: Painter,
    readonly canvas: Canvas,
  ) {}

  row(placed: PlacedLineBox): void {
    const { left, top, row } = (this.#placed = placed);
    const { content, canvas } = this;
    if (row.startsNote) this.#placeNote(row);
    for (const mark of row.marks) {
      const x = left + mark.x;
      const y = canvas.height - top - mark.y;
      if (mark.kind === 'rule') {
        content.mark(ARTIFACTS.layout, false);
        this.#marked = undefined;
        content.colour(`${mark.gray ?? 0} g`);
        content.raw(`${[x, y - mark.height, mark.width, mark.height].map(number).join(' ')} re f`);
      } else if (mark.kind === 'graphic') this.#graphic(mark, x, y);
      else if (mark.kind === 'text' && mark.words[0]?.glyphs.length) this.#text(mark, mark.words[0].face, x, y);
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

  #text(mark: TextMark, face: Face, x: number, y: number): void {
    const { content, canvas, painter } = this;
    const { scope, words, size } = mark;
    if (scope?.link !== this.#link?.scope) this.#endLink();
    const owner = scope ?? ARTIFACTS[this.#placed?.row.artifact ?? 'layout'];
    if (owner !== this.#marked) {
      this.#marked = owner;
      content.mark(typeof owner === 'string' ? owner : this.#tagged(owner), true);
      content.colour(scope?.link ? LINK_COLOUR : BLACK);
    }
    if (face !== this.#font?.face) {
      this.#font = painter.fontFor(face);
      canvas.addResource({ category: 'Font', name: this.#font.resource, value: ref(this.#font.id) });
    }
    content.show(this.#font, words, size, x, y);
    if (!scope?.link) return;
    const left = x + size * LINK_SHIFT;
    this.#extendLink(scope.link, [left, y - size * 0.28, left + mark.width, y + size * 0.88]);
  }

  #graphic({ graphic: { picture, mode }, placement, scope, space }: GraphicMark, x: number, y: number): void {
    const { content, painter } = this;
    if (scope?.link !== this.#link?.scope) this.#endLink();
    for (const resource of painter.resourcesOf(picture)) this.canvas.addResource(resource);
    const artifact = ARTIFACTS[this.#placed?.row.artifact ?? 'layout'];
    const isRead = scope !== undefined && mode === 'text';
    const steps = picture.steps.map(({ role, operators }) => {
      if (!isRead || role === 'state') return operators;
      const font = painter.fontFor(space.face);
      if (role === 'text') this.canvas.addResource({ category: 'Font', name: font.resource, value: ref(font.id) });
      return role === 'text'
        ? `${this.#tagged(scope)} ${operators}BT/${font.resource} 1 Tf[${font.encode(space).operand}]TJ ET EMC\n`
        : `${artifact} ${operators}EMC\n`;
    });
    const painted = `${enterPicture(placement, x, y)}\n${steps.join('')}Q`;
    content.apart(isRead ? painted : `${scope ? this.#tagged(scope) : artifact} ${painted} EMC`);
    this.#marked = undefined;
    if (!scope) return;
    const box = placement.box.map((edge, index) => edge + (index % 2 === 0 ? x : y)) as Box;
    painter.structure.enclose(scope, box);
    if (scope.link) this.#extendLink(scope.link, box);
    const [left, bottom, right, top] = box;
    if (painter.showsBoxes && mode === 'alt')
      content.apart(
        `${ARTIFACTS.layout} q 1 0 0 RG 0.5 w ${[left, bottom, right - left, top - bottom].map(number).join(' ')} re S Q EMC`,
      );
  }

  #tagged(scope: StructurePath): string {
    const element = this.#elementOf(scope);
    if (!element) return '/Span BMC';
    const mcid = this.canvas.addContent(element.id);
    this.painter.structure.addContent(element, this.canvas.id, mcid);
    return `/${element.tag.role ?? element.tag.type}<</MCID ${mcid}>>BDC`;
  }

  #elementOf(scope: StructurePath): Element | undefined {
    const { structure } = this.painter;
    // Link targets are normally noted as elements are created. An untagged document has none, so they are noted here.
    for (let outer: StructurePath | undefined = scope; outer && !structure.standard; outer = outer.parent) {
      const id = idOf(outer.node);
      if (id !== undefined && !structure.target(id).place) this.#notePlace({ id: 0, scope: outer });
    }
    return structure.elementOf(scope, this.#notePlace);
  }

  readonly #notePlace = ({ id, scope: { node } }: Pick<Element, 'id' | 'scope'>): void => {
    const target = idOf(node);
    if (target === undefined && node.kind !== 'heading') return;
    const { left = 0, top = 0 } = this.#placed ?? {};
    const place = `${ref(this.canvas.id)}/XYZ ${number(left)} ${number(this.canvas.height - top)} null`;
    if (target !== undefined) {
      this.painter.structure.target(target).place = place;
      this.painter.onTarget?.(target, left, top);
    }
    if (node.kind === 'heading')
      this.painter.outline.push({
        title: printedText(node.children),
        level: node.level,
        target: { element: id, place },
      });
  };

  /** A footnote's element is made where it is called, but links lead to where it is. */
  #placeNote({ marks: [mark] }: LineBox): void {
    let scope = mark?.kind === 'text' ? mark.scope : undefined;
    while (scope && scope.node.kind !== 'note') scope = scope.parent;
    const element = scope && this.#elementOf(scope);
    if (element) this.#notePlace(element);
  }

  #extendLink(scope: StructurePath, box: Box): void {
    this.#link = { scope, rectangle: union(this.#link?.rectangle ?? box, box) };
  }

  #endLink(): void {
    const element = this.#link && this.#elementOf(this.#link.scope);
    if (this.#link) this.painter.annotate(this.#link, element, this.canvas);
    this.#link = undefined;
  }
}
