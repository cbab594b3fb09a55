import { keysOf, sourceKey } from '../../model/bib/entry.js';
import { parseEntryOptions } from '../../model/bib/options.js';
import type { Content, Part } from './entry-context.js';
import { inField } from './fields.js';

/** The whole entry, as the driver for its type prints it. */
export const wholeEntry: Part = (printer) => {
  const { drivers } = printer.job.style;
  printer.print(drivers.get(printer.entry.type) ?? drivers.get('default') ?? '');
};

/** Prints the content for each entry that the `related` field names. */
export function eachRelated(separator: string, content: Content): Part {
  return (printer) => {
    if (!printer.pending('related')) return;
    printer.printed.add('related');
    const options = parseEntryOptions(printer.text('relatedoptions'));
    const { progress } = printer.writer;
    for (const key of keysOf(printer.entry, 'related')) {
      const entry = printer.job.find(key);
      if (!entry) continue;
      const print = (): void => {
        inField(
          printer,
          'related',
          () => {
            printer.printInner(
              {
                ...entry,
                options: { ...entry.options, ...options },
                labels: { ...entry.labels, extraDate: undefined },
              },
              content,
            );
          },
          { key: sourceKey(entry) },
        );
      };
      if (printer.writer.progress === progress) print();
      else printer.writer.separated(separator, true, print);
    }
  };
}

/** Prints the content for the entry that a field such as `crossref` or `userf` names, as a link if it is in the list. */
export function referredTo(field: string, content: Content): Part {
  return (printer) => {
    const entry = printer.pending(field) ? printer.job.find(printer.text(field)) : undefined;
    if (!entry) return;
    printer.printed.add(field);
    const id = field === 'crossref' || field === 'xref' ? printer.job.ids.get(entry.key) : undefined;
    inField(printer, field, () => {
      const print = (): void => {
        printer.printInner(entry, content, { untagged: true });
      };
      if (id) printer.writer.link({ id }, print);
      else print();
    });
  };
}
