import { plain, type Document, type Inline } from '../model/document/document.js';
import type { Length } from '../model/document/length.js';
import { Report } from '../support/diagnostics.js';
import { type Column } from './block/column.js';
import { BlockFlow } from './block/flow.js';
import { Fonts, type FontSource } from './fonts/fonts.js';
import { Shaper } from './inline/shape.js';
import { pageGeometry, toFontSize, type Geometry } from './page/geometry.js';
import { hasPageReferences, pagesOfCitations, withPageReferences } from './page/page-references.js';
import {
  asArtifact,
  heightOf,
  type Layout,
  type LineBox,
  type Page,
  type PlacedLineBox,
  type StructurePath,
} from './page/page.js';
import { paginate } from './page/paginate.js';

export interface TextOptions {
  /** By default 11 points. */
  readonly fontSize?: Length;
  /** Fonts to try before the bundled ones. Give each style of a family. */
  readonly fonts?: readonly FontSource[];
  /** Whether installed fonts supply the characters that the others lack. By default they do. */
  readonly systemFonts?: boolean;
  /** By default, lines are ragged on the right. */
  readonly justify?: boolean;
}

export interface TypesetOptions extends TextOptions {
  /** `a3`, `a4`, `a5`, `b5`, `letter`, `legal`, or a size such as `6x9in`. By default letter for en-US, else A4. */
  readonly paper?: string;
  /** One length, or up to four in the order top, right, bottom, left. By default an inch. */
  readonly margin?: Length;
  /** By default, pages are numbered. */
  readonly pageNumbers?: boolean;
}

const DEFAULT_FONT_SIZE = 11;
/** Page numbers in the list can move a citation that follows it to another page. */
const MOST_PASSES = 3;

/** `width` and `height` are those of the text on a page. */
export function createFlow(options: TextOptions, width: number, height: number, report: Report): BlockFlow {
  const shaper = new Shaper(new Fonts(options.fonts ?? [], options.systemFonts ?? true, report), report);
  return new BlockFlow(shaper, {
    left: 0,
    width,
    height,
    size: toFontSize(options.fontSize ?? DEFAULT_FONT_SIZE),
    align: options.justify ? 'justify' : 'left',
  });
}

/** One line in the top or bottom margin, if there is room for it. */
function inMargin(
  flow: BlockFlow,
  nodes: readonly Inline[],
  root: StructurePath,
  { height, frame }: Geometry,
  artifact: 'header' | 'footer',
): PlacedLineBox[] {
  const margin = artifact === 'header' ? frame.top : height - frame.bottom;
  const size = flow.page.size * 0.9;
  const column: Column = {
    ...flow.page,
    size,
    height: margin * 0.6,
    align: artifact === 'header' ? 'right' : 'center',
  };
  const rows: LineBox[] = margin > size ? flow.lines(flow.shape(nodes, root, column), column).slice(0, 1) : [];
  const room = margin - heightOf(rows);
  const top = artifact === 'header' ? room - Math.min(room / 2, size) : frame.bottom + Math.min(room / 2, size * 2);
  return room < 0 ? [] : rows.map((row) => ({ left: frame.left, top, row: { ...asArtifact(row), artifact } }));
}

function* pagesOf(document: Document, flow: BlockFlow, geometry: Geometry, isNumbered: boolean): Generator<Page> {
  const root: StructurePath = { node: document, lang: document.lang, isSpoken: document.isSpoken };
  const header = document.runningHead ? inMargin(flow, document.runningHead, root, geometry, 'header') : [];
  function* rows(): Generator<LineBox> {
    yield* flow.blocks(document.children, root, flow.page);
    // Even a document with nothing in it has its element.
    yield { height: 0, marks: [{ kind: 'anchor', scope: root, x: 0, y: 0 }] };
  }
  let number = 0;
  for (const page of paginate(rows(), () => geometry.frame)) {
    const footer = isNumbered ? inMargin(flow, [plain(String(++number))], root, geometry, 'footer') : [];
    yield { ...page, rows: [...header, ...page.rows, ...footer] };
  }
}

/** Lays a document out as pages. */
export function typesetDocument(given: Document, options: TypesetOptions, report: Report): Layout {
  const size = toFontSize(options.fontSize ?? DEFAULT_FONT_SIZE);
  const paper = options.paper ?? (given.lang === 'en-US' ? 'letter' : 'a4');
  const geometry = pageGeometry(paper, options.margin ?? '1in', size);
  const { frame, width, height } = geometry;
  const flowFor = (warnings: Report): BlockFlow => createFlow(options, frame.width, frame.bottom - frame.top, warnings);

  // Back references take up room, which may move the citations that they refer to.
  let document = given;
  let known = '';
  for (let pass = hasPageReferences(given) ? 0 : MOST_PASSES; pass < MOST_PASSES; pass++) {
    const pages = pagesOfCitations(pagesOf(document, flowFor(new Report()), geometry, false));
    const found = JSON.stringify([...pages]);
    if (found === known) break;
    known = found;
    document = withPageReferences(given, pages);
  }
  const flow = flowFor(report);
  const pages = { [Symbol.iterator]: () => pagesOf(document, flow, geometry, options.pageNumbers ?? true) };
  return { title: given.title, authors: given.authors, lang: given.lang, width, height, pages };
}
