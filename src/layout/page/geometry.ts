import { parseLength, type Length } from '../../model/document/length.js';
import type { Size } from '../../model/document/placement.js';
import { BibtagError } from '../../support/diagnostics.js';
import { suggest } from '../../support/suggest.js';
import type { Frame } from './page.js';

const PAPERS = new Map([
  ['a3', '297x420mm'],
  ['a4', '210x297mm'],
  ['a5', '148x210mm'],
  ['b5', '176x250mm'],
  ['letter', '8.5x11in'],
  ['legal', '8.5x14in'],
]);

/** PDF's limit, in points. */
const LARGEST_PAGE = 14_400;

export function toPoints(length: Length, what: string, defaultUnit = 'pt'): number {
  const points = parseLength(length, defaultUnit);
  if (!(points >= 0))
    throw new BibtagError('usage', `the ${what} cannot be "${length}"; give a length such as 11pt, 25mm or 1in`);
  return points;
}

export function toFontSize(length: Length): number {
  const size = toPoints(length, 'font size');
  if (size < 4 || size > 96)
    throw new BibtagError('usage', `the font size cannot be "${length}"; give one from 4 to 96 points`);
  return size;
}

function paperSize(paper: string): Size {
  const [, width, height, unit] =
    /^([\d.]+(?:pt|mm|cm|in)?)x([\d.]+)([a-z]*)$/.exec(PAPERS.get(paper.toLowerCase()) ?? paper.toLowerCase()) ?? [];
  if (!width || !height)
    throw new BibtagError(
      'usage',
      `unknown paper "${paper}"; ${suggest(paper.toLowerCase(), [...PAPERS.keys()])} (or give a size such as 6x9in)`,
    );
  const inPoints = (length: string): number => toPoints(length, 'paper size', unit === '' ? 'pt' : unit);
  const size = { width: inPoints(width), height: inPoints(height) };
  if (Math.max(size.width, size.height) > LARGEST_PAGE)
    throw new BibtagError('usage', `the paper "${paper}" is larger than PDF allows, which is 200 inches`);
  return size;
}

export interface Geometry extends Size {
  readonly frame: Frame;
}

/** `margin` is one to four lengths, in the order of CSS: top, right, bottom, left. */
export function pageGeometry(paper: string, margin: Length, fontSize: number): Geometry {
  const { width, height } = paperSize(paper);
  const margins = String(margin)
    .trim()
    .split(/\s*,\s*|\s+(?=[\d.])/)
    .map((length) => toPoints(length, 'margin'));
  const [top = 0, right = top, bottom = top, left = right] = margins;
  if (margins.length > 4) throw new BibtagError('usage', 'give at most four margins: top, right, bottom and left');
  if (width - left - right < fontSize * 8 || height - top - bottom < fontSize * 6) {
    throw new BibtagError(
      'usage',
      'the margins leave no room for text of this size; make them smaller, or the paper larger',
    );
  }
  return { width, height, frame: { left, top, width: width - left - right, bottom: height - bottom } };
}
