// Back references: the pages on which a work is cited. Only LaTeX knows them, and writes them to the `.aux` files.
import { withAuxInputs } from '../../formats/latex/aux-file.js';
import { withFields, type Entry } from '../../model/bib/entry.js';
import type { LatexDocument } from './document.js';

const BACK_REFERENCE = /\\abx@aux@backref *\{\d+\}\{([^{}]*)\}\{(\d+)\}\{([^{}]*)\}/g;

/** With the option `backref`, the entries of a `refsection` get their pages as the list `pageref`. */
export function withBackReferences(
  { session }: LatexDocument,
  job: string,
  section: number,
  entries: readonly Entry[],
): readonly Entry[] {
  if (!session.is('backref')) return entries;
  const textOf = (name: string): string => {
    const text = session.loader.find(name)?.text;
    if (text === undefined)
      session.report.warnOnce({}, `there is no file ${name}, so the back references are missing; run LaTeX first`);
    return text ?? '';
  };
  const text = withAuxInputs(textOf(`${job}.aux`), textOf);
  const pages = new Map<string, Set<string>>();
  for (const [, key = '', number, page = ''] of text.matchAll(BACK_REFERENCE))
    if (Number(number) === section) pages.set(key, (pages.get(key) ?? new Set<string>()).add(page));
  return entries.map((entry) => {
    const items = [...(pages.get(entry.key) ?? [])].map((page) => [page]);
    return items.length > 0 ? withFields(entry, { pageref: { kind: 'list', items, more: false } }) : entry;
  });
}
