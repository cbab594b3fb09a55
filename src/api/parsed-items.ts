// A `thebibliography` with no `.bib` file gets its fields from the parser.
import { isOnlyText, type Database, type Entry } from '../model/bib/entry.js';
import { plainText, type RichText } from '../model/text/rich-text.js';
import { withParsedFields } from '../reading/recognise/entries/as-printed.js';
import { parseLists } from '../reading/recognise/read-lists.js';
import type { Report } from '../support/diagnostics.js';
import { entriesOfLists, reportParsing } from './printed-lists.js';

/** Some styles mark their fields with `\bibinfo`, which is exact. A marked DOI alone is not enough. */
function hasMarkedFields(text: RichText): boolean {
  return text.some(
    (node) =>
      typeof node !== 'string' &&
      ((node.kind === 'field' && !/^(?:doi|url|eprint)$/.test(node.name)) ||
        ('children' in node && hasMarkedFields(node.children))),
  );
}

const needsParsing = (entry: Entry): boolean =>
  isOnlyText(entry) && !entry.formatted?.isParsed && !hasMarkedFields(entry.formatted?.body ?? []);

export function withItemsParsed(database: Database, lang: string, report: Report): Database {
  const items = database.entries[0]?.formatted ? database.entries.filter(needsParsing) : [];
  if (items.length === 0) return database;
  const references = items.map(({ formatted, position }) => ({
    text: plainText(formatted?.body),
    line: position?.line,
  }));
  const lists = parseLists([{ references }]);
  const [list] = lists;
  if (!list) return database;
  const file = items[0]?.position?.file;
  reportParsing(lists, file, report);
  const [entries = []] = entriesOfLists(lists, file, lang);
  const parsed = new Map(
    items.map((item, index): [Entry, Entry] => {
      const { type, fields } = entries[index] ?? item;
      const formatted = item.formatted && withParsedFields(item.formatted, list.references[index]?.fields ?? []);
      return [item, { ...item, type, fields, formatted }];
    }),
  );
  return { ...database, entries: database.entries.map((entry) => parsed.get(entry) ?? entry) };
}
