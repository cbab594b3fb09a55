// The references of a PDF.
import type { Report } from '../../support/diagnostics.js';
import type { Line } from '../text/line.js';
import type { FoundList } from './found.js';
import { listsIn } from './lists.js';

export function listsInLines(lines: readonly Line[], report: Report): FoundList[] {
  const lists = listsIn(lines);
  if (lists.length > 0) report.warn({}, 'each line was read as one reference');
  return lists;
}
