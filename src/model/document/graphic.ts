import type { Position } from '../../support/diagnostics.js';
import type { Length } from './length.js';

export const GRAPHIC_MODES = ['alt', 'actualtext', 'artifact', 'text', 'off'] as const;
/** How a graphic is tagged: described, standing for text, decoration, read by its own text, or by what surrounds it. */
export type GraphicMode = (typeof GRAPHIC_MODES)[number];

/** Left, bottom, right and top. */
export type Edges = readonly [Length, Length, Length, Length];

/** One step, which applies to the result of the steps before it. A width may be a percentage of the line. */
export interface Transform {
  /** How much to take from each edge. */
  readonly trim?: Edges;
  /** The part to keep, from the bottom left corner. */
  readonly viewport?: Edges;
  /** Hides what `trim` or `viewport` leaves out. Otherwise it only takes no room. */
  readonly clip?: boolean;
  readonly reflect?: 'horizontal' | 'vertical';
  readonly scale?: number;
  readonly width?: Length;
  readonly height?: Length;
  /** With both a width and a height, the graphic fits inside them undistorted. */
  readonly keepAspectRatio?: boolean;
  /** In degrees, anticlockwise. */
  readonly angle?: number;
}

export interface GraphicOptions extends Transform {
  /** By default, what `alt` or `actualText` implies, and else the default of the document. */
  readonly mode?: GraphicMode;
  readonly alt?: string;
  readonly actualText?: string;
  /** In place of `Figure`. */
  readonly tag?: 'Figure' | 'Formula';
  /** Further steps, after those above. */
  readonly transforms?: readonly Transform[];
  /** Added to the edges of the bounding box that the tags give. */
  readonly adjustBBox?: Edges;
  readonly position?: Position;
}

/** A PNG, JPEG or SVG file: its bytes, or a path for the resolver. */
export interface Image extends GraphicOptions {
  readonly kind: 'image';
  readonly source: string | Uint8Array;
}

export interface Drawing extends GraphicOptions {
  readonly kind: 'drawing';
  /** The width and height of the page that `draw` gets, in points. */
  readonly size: readonly [number, number];
  /** Draws on a PDFKit document, whose type is `PDFKit.PDFDocument` in `@types/pdfkit`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- pdfkit has no types of its own
  readonly draw: (document: any) => void;
}

/** PDF syntax in pieces. A number stands for a reference to the picture's object with that index. */
export type PdfSource = readonly (string | number)[];

/** An image or drawing, ready to be painted. */
export interface Picture {
  /** In points. */
  readonly width: number;
  readonly height: number;
  /** The same as a file that a browser shows. */
  readonly file: { readonly type: string; readonly data: Uint8Array };
  /** The words in a drawing. */
  readonly text: string;
  /** The operators of a content stream, in stretches that set the state, paint, or show text that is to be read. */
  readonly steps: readonly { readonly role: 'state' | 'paint' | 'text'; readonly operators: string }[];
  readonly resources: readonly { readonly category: string; readonly name: string; readonly value: PdfSource }[];
  /** For a stream, `source` is the entries of its dictionary. */
  readonly objects: readonly { readonly source: PdfSource; readonly data?: Uint8Array }[];
}
