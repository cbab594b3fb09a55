// Where a reference stands on the pages, so that a picture of it can be shown.
import { union } from '../../model/document/placement.js';
import { nodeRange } from '../../reading/text/passage.js';
import { stretchesIn } from '../../reading/text/placement.js';
import { linesOf } from '../links.js';
import type { Reference } from '../reference.js';
import type { TaggedPdf } from '../tagged-pdf.js';
import type { ReportedBox } from './report.js';

/** In points. Lines that are further apart are in two columns. */
const MOST_APART = 40;

/** They are measured before the content is divided. */
export function boxesOf({ passage, place, start, end }: Reference, { reader, objects }: TaggedPdf): ReportedBox[] {
  const range = place === 'list' ? passage.root : nodeRange(passage, { start, end });
  const boxes: ReportedBox[] = [];
  for (const { page: dictionary, box } of linesOf(stretchesIn(passage.root, range, reader))) {
    const page = objects.numberOf(dictionary) ?? 0;
    const last = boxes.at(-1);
    const isNear = last?.page === page && Math.max(last.box[1] - box[3], box[1] - last.box[3]) < MOST_APART;
    if (isNear) boxes.pop();
    const [left, bottom, right, top] = isNear ? union([...last.box], box) : box;
    boxes.push({ page, box: [Math.floor(left), Math.floor(bottom), Math.ceil(right), Math.ceil(top)] });
  }
  return boxes;
}
