// What a reference's picture shows of its page.
import type { ReportedBox } from '../../../retag/report/report.js';

/** At most, a picture's type is about as large as the page's own. */
export const POINTS_PER_REM = 9;

/** In points: what is shown around a reference, and the least width, at which a short one is not blown up. */
const MARGIN = { across: 8, down: 16 };
const LEAST_WIDTH = 300;

export interface Cutting extends ReportedBox {
  /** The part of the page that is shown, which has the box in it. */
  readonly area: ReportedBox['box'];
}

export function cuttingOf({ page, box }: ReportedBox): Cutting {
  const [left, bottom, right, top] = box;
  const end = Math.max(right + MARGIN.across, left + LEAST_WIDTH);
  return { page, box, area: [left - MARGIN.across, bottom - MARGIN.down, end, top + MARGIN.down] };
}
