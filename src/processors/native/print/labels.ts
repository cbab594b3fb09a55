import { textOf, valueOf } from '../../../model/bib/entry.js';
import { nameListIdentity } from '../../../model/bib/name.js';
import { toLetters } from '../../../model/text/numerals.js';
import { holding } from '../style/macros.js';
import type { Content, EntryContext, NameFormat, Part } from '../style/style.js';
import { printingInto } from './entry-context.js';
import { inField } from './fields.js';
import { names } from './names.js';

function derived(name: string, textOfLabel: (context: EntryContext) => string | undefined): Part {
  return (context) => {
    const text = textOfLabel(context);
    if (!text) return;
    inField(context, name, () => {
      context.writer.write(text, 'spaces');
    });
  };
}

const letters = (number: number | undefined): string | undefined => (number ? toLetters(number) : undefined);

/** The letter of 2004a. */
export const extraDate: Part = derived('extradate', ({ entry }) => letters(entry.labels?.extraDate));

/** The entry's number in the list. */
export const labelNumber: Part = derived('labelnumber', ({ entry: { labels } }) =>
  labels?.number === undefined ? undefined : `${labels.prefix ?? ''}${labels.number}`,
);

/** The code of alphabetic styles, such as Knu86a. */
export const labelAlpha: Part = derived(
  'labelalpha',
  ({ entry }) => (entry.labels?.alpha ?? '') + (letters(entry.labels?.extraAlpha) ?? ''),
);

/** The names that the entry is cited by, as a citation gives them. */
export function citedNames(format: NameFormat = {}): Part {
  return (context) => {
    context.printWith({ repeats: true }, names(context.entry.labels?.nameSource ?? '', { ...format, cited: true }));
  };
}

/** Prints the content that leads an entry, or a dash if the entry before was led by the same `field`. */
export function dashIfRepeated(field: string, content: Content): Part {
  return holding([content], (context) => {
    const { entry, item, writer, list } = context;
    if (!context.pending(field)) return;
    const nameList = valueOf(entry, field, 'names');
    const leads = !context.parent && writer.progress === 0 && item.labelName === undefined;
    if (leads) item.labelName = nameList ? nameListIdentity(nameList) : textOf(entry, field);
    if (!leads || !context.options.dashed || item.labelName !== item.previousLabelName) {
      context.print(content);
      return;
    }
    // The dash stands for every field in the content, so none of them is left to be printed.
    const aside = printingInto([], list, entry);
    aside.print(content);
    for (const name of aside.printed) context.printed.add(name);
    const write = (): void => {
      writer.write(list.style.punctuation.dash, 'spaces');
    };
    inField(context, field, write, { actualText: '' });
    context.isDashed = true;
    if (!list.style.punctuation.marksAfterDash) writer.tracker.hint('noPunctuation');
  });
}
