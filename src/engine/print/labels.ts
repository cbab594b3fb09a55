import { textOf, valueOf } from '../../model/bib/entry.js';
import { nameListIdentity } from '../../model/bib/name.js';
import { printedText, type Inline } from '../../model/document/document.js';
import { toLetters } from '../../model/text/numerals.js';
import { Printer, type Content, type Part } from './entry-context.js';
import { inField } from './fields.js';
import { names, type NameFormat } from './names.js';

function derived(name: string, textOfLabel: (printer: Printer) => string | undefined): Part {
  return (printer) => {
    const text = textOfLabel(printer);
    if (!text) return;
    inField(printer, name, () => {
      printer.writer.write(text, 'spaces');
    });
  };
}

const letters = (number: number | undefined): string | undefined => (number ? toLetters(number) : undefined);

/** The letter of 2004a. */
export const extraDate: Part = derived('extradate', ({ entry }) => letters(entry.labels?.extraDate));

/** The entry's number in the list. */
export const labelNumber: Part = derived('labelnumber', ({ entry }) => entry.labels?.number?.toString());

/** The code of alphabetic styles, such as Knu86a. */
export const labelAlpha: Part = derived(
  'labelalpha',
  ({ entry }) => (entry.labels?.alpha ?? '') + (letters(entry.labels?.extraAlpha) ?? ''),
);

/** The names that the entry is cited by, as a citation gives them. */
export function citedNames(format: NameFormat = {}): Part {
  return (printer) => {
    printer.printWith({ repeats: true }, names(printer.entry.labels?.nameSource ?? '', { ...format, cited: true }));
  };
}

/** Prints the content that leads an entry, or a dash if the entry before was led by the same `field`. */
export function dashIfRepeated(field: string, content: Content): Part {
  return (printer) => {
    const { entry, item, writer, job } = printer;
    if (!printer.pending(field)) return;
    const list = valueOf(entry, field, 'names');
    const leads = !printer.outer && writer.progress === 0 && item.lead === undefined;
    if (leads) item.lead = list ? nameListIdentity(list) : textOf(entry, field);
    if (!leads || !printer.options.dashed || item.lead !== item.previousLead) {
      printer.print(content);
      return;
    }
    const spoken: Inline[] = [];
    const aside = Printer.into(spoken, job, entry);
    aside.print(content);
    for (const name of aside.printed) printer.printed.add(name);
    const write = (): void => {
      writer.write(job.style.punctuation.dash, 'spaces');
    };
    inField(printer, field, write, { actualText: printedText(spoken) });
    printer.isDashed = true;
    if (!job.style.punctuation.marksAfterDash) writer.tracker.hint('noPunctuation');
  };
}
