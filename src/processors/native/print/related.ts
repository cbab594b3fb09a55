import { keysOf, sourceKey } from '../../../model/bib/entry.js';
import { parseEntryOptions } from '../../../model/bib/options.js';
import { linkedItem } from '../../../references/fields.js';
import { holding } from '../style/macros.js';
import type { Content, Part } from '../style/style.js';
import { inField } from './fields.js';

/** The whole entry, as the driver for its type prints it. */
export const wholeEntry: Part = (context) => {
  const { drivers } = context.list.style;
  context.print(drivers.get(context.entry.type) ?? drivers.get('default') ?? '');
};

/** Prints the content for each entry that the `related` field names. */
export function eachRelated(separator: string, content: Content): Part {
  return holding([content], (context) => {
    if (!context.pending('related')) return;
    context.printed.add('related');
    const options = parseEntryOptions(context.text('relatedoptions'));
    const { progress } = context.writer;
    for (const key of keysOf(context.entry, 'related')) {
      const entry = context.list.find(key);
      if (!entry) continue;
      const labels = { ...entry.labels, extraDate: undefined };
      const printEntry = (): void => {
        context.printRelated({ ...entry, options: { ...entry.options, ...options }, labels }, content);
      };
      const print = (): void => {
        inField(context, 'related', printEntry, { key: sourceKey(entry) });
      };
      if (context.writer.progress === progress) print();
      else context.writer.separated(separator, true, print);
    }
  });
}

/** Prints the content for the entry that a field such as `crossref` or `userf` names, as a link if it is in the list. */
export function referredTo(field: string, content: Content): Part {
  return holding([content], (context) => {
    const entry = context.pending(field) ? context.list.find(context.text(field)) : undefined;
    if (!entry) return;
    context.printed.add(field);
    const id = linkedItem(field, entry.key, context.list.ids);
    inField(context, field, () => {
      context.writer.link(id ? { id } : undefined, () => {
        context.printRelated(entry, content, { untagged: true });
      });
    });
  });
}
