import type { Entry } from '../../model/bib/entry.js';
import { BibtagError, type Report } from '../../support/diagnostics.js';
import { fromCrossref, isCrossrefWork } from './crossref.js';
import { dataOf, isData, listOf, scalarOf } from './data.js';
import { cslEntry, isCslItem } from './item.js';
import { parseJson } from './json-syntax.js';

/** The items in a file or a reply, without what is wrapped around them. */
function itemsOf(data: unknown, file: string | undefined): readonly unknown[] {
  if (!isData(data)) return listOf(data);
  if ('message' in data && ('message-type' in data || 'status' in data)) {
    const kind = scalarOf(data['message-type'] ?? 'work').slice(0, 40);
    if (!isData(data.message) || !/^work(?:-list)?$/.test(kind))
      throw new BibtagError('input', `this reply of Crossref holds no works, but "${kind}"; ask for /works`, { file });
    return itemsOf(data.message, file);
  }
  return [data.items, data.references].find(Array.isArray) ?? [data];
}

/** Reads CSL-JSON, and replies of the Crossref API. */
export function readJson(text: string, file: string | undefined, report: Report): Entry[] {
  const items = itemsOf(parseJson(text, file), file).flatMap((item) =>
    'message-type' in dataOf(item) ? itemsOf(item, file) : [item],
  );
  const isReference = (item: unknown): boolean => isData(item) && isCslItem(item) && !('itemType' in item);
  if (items.length > 0 && !items.some(isReference))
    throw new BibtagError('input', 'this JSON is neither CSL-JSON nor a reply of Crossref; export it as CSL-JSON', {
      file,
    });
  return items.flatMap((item, index) => {
    if (isData(item) && isReference(item))
      return cslEntry(isCrossrefWork(item) ? fromCrossref(item) : item, { file }, report);
    report.error({ position: { file } }, `item ${index + 1} is not a reference in CSL-JSON, and is left out`);
    return [];
  });
}
