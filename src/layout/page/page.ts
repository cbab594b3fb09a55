import type { Container, Document, Graphic } from '../../model/document/document.js';
import type { Placement } from '../../model/document/placement.js';
import type { Word } from '../fonts/face.js';

/** A container of the semantic tree, with the way to it from the root. */
export interface StructurePath {
  readonly node: Container | Document;
  readonly parent?: StructurePath;
  /** The link that it is, or is in. */
  readonly link?: StructurePath;
  readonly lang: string;
  /** The text of abbreviations and formulas is their words. */
  readonly isSpoken?: boolean;
}

/** The words that some glyphs stand for. */
export interface StandIn {
  readonly words: string;
  /** They are replacement text too, so that they are copied exactly. */
  readonly isOpaque: boolean;
}

/** A container whose content belongs to what is around it. */
export const NO_ELEMENT: Container = { kind: 'piece', role: 'item', children: [] };

export function enter(parent: StructurePath, node: Container): StructurePath {
  const scope = {
    node,
    parent,
    link: parent.link,
    lang: (node.kind === 'field' || node.kind === 'span' ? node.lang : undefined) ?? parent.lang,
    isSpoken: parent.isSpoken,
  };
  if (node.kind === 'link') scope.link = scope;
  return scope;
}

/** Lengths are in points. `x` counts from the left of the frame, and `y` down from the top of the row. */
interface Placed {
  x: number;
  y: number;
}

export interface TextMark extends Placed {
  readonly kind: 'text';
  /** Nothing for an artifact, such as a page number. */
  readonly scope: StructurePath | undefined;
  /** In one font, each at the end of the one before. */
  readonly words: Word[];
  readonly size: number;
  width: number;
  readonly standIn?: StandIn;
}

/** A filled rectangle, which is always an artifact. */
export interface RuleMark extends Placed {
  readonly kind: 'rule';
  readonly width: number;
  readonly height: number;
  /** From 0 for black to 1 for white. */
  readonly gray?: number;
}

/** Gives a container that has nothing to show its place in the structure. */
export interface AnchorMark extends Placed {
  readonly kind: 'anchor';
  readonly scope: StructurePath;
}

/** `x` and `y` are those of its bottom left corner. */
export interface GraphicMark extends Placed {
  readonly kind: 'graphic';
  readonly graphic: Graphic;
  readonly placement: Placement;
  /** Nothing for an artifact. */
  readonly scope: StructurePath | undefined;
  /** Keeps the texts in a drawing apart. */
  readonly space: Word;
}

export type Mark = TextMark | RuleMark | AnchorMark | GraphicMark;

/** A line, or anything else that is not divided between pages. Its marks are in reading order. */
export interface LineBox {
  readonly height: number;
  readonly marks: readonly Mark[];
  /** Dropped at the top of a page. */
  spaceBefore?: number;
  keepsWithNext?: boolean;
  /** What its marks are, if they are part of the page rather than of the document. */
  readonly artifact?: 'header' | 'footer';
  /** The containers that end with this row, so that their elements can be written and freed. */
  completes?: StructurePath[];
  /** The rows of the footnotes that it calls. */
  notes?: LineBox[];
  startsNote?: boolean;
  /** For a row of a table, what goes around a page break before it. */
  readonly repeats?: { readonly head: readonly LineBox[]; readonly foot: readonly LineBox[] };
  /** The height to keep free below it, for the table foot that a page break would add. */
  readonly roomAfter?: number;
}

export function heightOf(rows: readonly LineBox[]): number {
  let height = 0;
  for (const row of rows) height += row.height + (row.spaceBefore ?? 0);
  return height;
}

/** Sets the space before some rows. */
export function spaced(rows: LineBox[], space: number): LineBox[] {
  const [first] = rows;
  if (first) first.spaceBefore = space;
  return rows;
}

export const keptWithNext = (rows: readonly LineBox[]): LineBox[] =>
  rows.map((row) => ({ ...row, keepsWithNext: true }));

/** A row that looks the same, and is no part of the structure. */
export function asArtifact({ height, marks }: LineBox): LineBox {
  return {
    height,
    marks: marks.flatMap((mark) =>
      mark.kind === 'anchor' ? [] : mark.kind === 'rule' ? mark : { ...mark, scope: undefined },
    ),
  };
}

/** Where the text of a page goes, from the top left corner of the paper. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly bottom: number;
}

export interface PlacedLineBox {
  readonly left: number;
  readonly top: number;
  readonly row: LineBox;
}

export interface Page {
  readonly rows: readonly PlacedLineBox[];
  /** Where the text ends. */
  readonly end: number;
}

/** A document as pages, which are laid out one by one as they are asked for. */
export interface Layout {
  readonly title: string;
  readonly authors?: readonly string[];
  readonly lang: string;
  readonly width: number;
  readonly height: number;
  readonly pages: Iterable<Page>;
}
