import type { Report } from '../model/diagnostics.js';
import type { Document } from '../model/document.js';
import { Flow } from './flow.js';
import { Fonts, type FontSource } from './fonts.js';
import { pageGeometry, toFontSize, type Geometry, type Length } from './geometry.js';
import type { Layout, Page, PlacedRow, Scope } from './page.js';
import { paginate } from './paginate.js';
import { collectRuns, layOutParagraph, LEADING, shapeRuns } from './paragraph.js';
import { Shaper } from './shape.js';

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

export function createFlow(options: TextOptions, report: Report): { flow: Flow; size: number } {
  const shaper = new Shaper(new Fonts(options.fonts ?? [], options.systemFonts ?? true), report);
  return { flow: new Flow(shaper), size: toFontSize(options.fontSize ?? DEFAULT_FONT_SIZE) };
}

/** The page number, in the bottom margin if there is room for it. */
function folio(number: number, { height, frame }: Geometry, size: number, root: Scope, shaper: Shaper): PlacedRow[] {
  const room = height - frame.bottom - size * LEADING;
  if (room < 0) return [];
  const text = shapeRuns(collectRuns([{ kind: 'text', text: String(number) }], root, size, []), shaper);
  return layOutParagraph(text, { size, left: 0, width: frame.width, align: 'center' }, shaper).map((row) => ({
    left: frame.left,
    top: frame.bottom + Math.min(room / 2, size * 2),
    row: {
      height: row.height,
      marks: row.marks.map((mark) => (mark.kind === 'text' ? { ...mark, scope: undefined } : mark)),
      artifact: 'footer',
    },
  }));
}

/** Lays a document out as pages. */
export function typesetDocument(document: Document, options: TypesetOptions, report: Report): Layout {
  const { flow, size } = createFlow(options, report);
  const geometry = pageGeometry(
    options.paper ?? (document.lang === 'en-US' ? 'letter' : 'a4'),
    options.margin ?? '1in',
    size,
  );
  const root: Scope = { node: document, lang: document.lang };

  function* pages(): Generator<Page> {
    const rows = flow.blocks(document.children, root, {
      left: 0,
      width: geometry.frame.width,
      size,
      justified: options.justify ?? false,
    });
    let number = 0;
    for (const page of paginate(rows, () => geometry.frame)) {
      const footer = options.pageNumbers === false ? [] : folio(++number, geometry, size * 0.9, root, flow.shaper);
      yield { ...page, rows: [...page.rows, ...footer] };
    }
  }
  return {
    title: document.title,
    lang: document.lang,
    width: geometry.width,
    height: geometry.height,
    pages: { [Symbol.iterator]: pages },
  };
}
