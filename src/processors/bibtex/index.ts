// References that BibTeX has formatted, as in a `thebibliography`. They are printed as they are, and cited by their labels.
import type { Entry } from '../../model/bib/entry.js';
import { plain, printedText, type Inline, type List } from '../../model/document/document.js';
import { plainText, type RichText } from '../../model/text/rich-text.js';
import { finished, type PrintedEntry } from '../../references/pieces.js';
import { nativeProcessor } from '../native/index.js';
import { printApart } from '../native/print/entry-context.js';
import { richText, writeText } from '../native/print/text.js';
import type { ListContext, Part, Style } from '../native/style/style.js';
import type { EntryPlace, StyleProcessor } from '../processor.js';

/** Labels longer than this run on into the text, rather than standing in a column of their own. */
const LONGEST_CODE = 12;

const citedAs: Part = (context) => {
  const { formatted, labels } = context.entry;
  writeText(context, formatted?.label?.length ? formatted.label : [String(labels?.number)]);
};

function labelKind(entries: readonly Entry[]): List['labels'] {
  const labels = entries.map((entry) => plainText(entry.formatted?.label));
  if (labels.every((label) => /^\d*$/.test(label))) return 'numbers';
  return labels.some((label) => label.length > LONGEST_CODE) ? 'names' : 'letters';
}

function print(entry: Entry, list: ListContext, { number }: EntryPlace): PrintedEntry {
  const nodesOf = (text: RichText = []): Inline[] => printApart({ ...list, citedAs }, entry, richText(text));
  const code = nodesOf(entry.formatted?.label);
  const isNumbered = !printedText(code).trim();
  const name = isNumbered || /^\d+$/.test(printedText(code)) ? 'labelnumber' : 'labelalpha';
  const field: Inline = { kind: 'field', name, children: isNumbered ? [plain(String(number))] : code };
  return { label: finished([plain('['), field, plain('] ')]), pieces: finished(nodesOf(entry.formatted?.body)) };
}

/** `base` gives the brackets and separators of citations. */
export function bibtexProcessor(base: Style): StyleProcessor {
  const native = nativeProcessor(base);
  return {
    ...native,
    open: (list, listed) => ({
      ...native.open({ ...list, citedAs }, listed),
      printer: (entries) => ({ entries, labels: labelKind(entries), print, isPreformatted: true }),
    }),
  };
}
