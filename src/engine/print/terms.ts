import { printedText, type Inline } from '../../model/document/document.js';
import type { Term } from '../locale/bib-strings.js';
import { inFont, prefixed } from '../style/parts.js';
import { upperFirst } from './case.js';
import { Printer, type Content, type Part } from './entry-context.js';

/** Writes text in which `^` raises the rest of a word. */
export function writeRaised(printer: Printer, text: string): void {
  if (!text.includes('^')) {
    printer.writer.write(text);
    return;
  }
  text.split(/\^(\p{L}+)/u).forEach((piece, index) => {
    const write = (): void => {
      printer.writer.write(piece);
    };
    if (index % 2 === 0) write();
    else inFont(printer, 'superscript', write);
  });
}

/** Prints a term, with a capital at the start of a sentence, and with its expansion if it is abbreviated. */
export function writeTerm(printer: Printer, term: Term, form = printer.manner.termForm): void {
  const { writer } = printer;
  const text = printer.job.spellsOut ? term.long : form === 'long' ? (term.fuller ?? term.long) : term.short;
  if (!text) return;
  writer.begin();
  const write = (): void => {
    writeRaised(printer, writer.tracker.startsSentence && !term.keepsCase ? upperFirst(text) : text);
  };
  if (text === term.long) write();
  else writer.contain({ kind: 'span', expansion: term.long }, write);
  writer.tracker.hint('abbreviation');
}

export function writeTermByKey(printer: Printer, key: string, form?: 'long' | 'short'): void {
  const found = printer.job.vocabulary.get(key);
  if (!found)
    printer.job.report.warnOnce(
      printer.entry,
      `there is no term "${key}", so its name is printed; write the words out`,
    );
  writeTerm(printer, found ?? { long: key, short: key, keepsCase: true }, form);
}

/** One of the language's words, by biblatex's name for it. It is abbreviated unless `form` says otherwise. */
export function term(key: string, form?: 'long' | 'short'): Part {
  return (printer) => {
    writeTermByKey(printer, key, form);
  };
}

/** Terms in the content take this form, unless they ask for another. */
export function termsIn(form: 'long' | 'short', content: Content): Part {
  return (printer) => {
    printer.printWith({ termForm: form }, content);
  };
}

function elided(printer: Printer, term: Term, next: Content): Term {
  const { elide } = printer.job.vocabulary.locale;
  if (!elide) return term;
  const nodes: Inline[] = [];
  Printer.into(nodes, printer.job, printer.entry).print(next);
  const text = printedText(nodes);
  return { ...term, long: elide(term.long, text), short: elide(term.short, text) };
}

/** Prints a term, a space and some content, or where the language elides, no space: "sous la direction d’Anne". */
export function writeTermBefore(printer: Printer, term: Term, content: Content): void {
  const joined = elided(printer, term, content);
  const prefix: Part = () => {
    writeTerm(printer, joined);
    if (joined.long && !joined.long.endsWith('’')) printer.writer.separate(' ', true);
  };
  prefixed(prefix, content)(printer);
}

/** A term such as "reprinted from" before the content, if that prints. */
export function termBefore(key: string, content: Content): Part {
  return (printer) => {
    writeTermBefore(printer, printer.job.vocabulary.get(key) ?? { long: key, short: key }, content);
  };
}
