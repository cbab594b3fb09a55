import { printedText } from '../../../model/document/document.js';
import type { Term } from '../locale/bib-strings.js';
import { holding } from '../style/macros.js';
import { inFont, prefixed, withFormatState } from '../style/parts.js';
import type { Content, EntryContext, Part } from '../style/style.js';
import { upperFirst } from '../../../model/text/case.js';
import { printApart } from './entry-context.js';

/** Writes text in which `^` raises the rest of a word. */
export function writeRaised(context: EntryContext, text: string): void {
  if (!text.includes('^')) {
    context.writer.write(text);
    return;
  }
  text.split(/\^(\p{L}+)/u).forEach((piece, index) => {
    const write = (): void => {
      context.writer.write(piece);
    };
    if (index % 2 === 0) write();
    else inFont(context, 'superscript', write);
  });
}

/** Prints a term, with a capital at the start of a sentence, and with its expansion if it is abbreviated. */
export function writeTerm(context: EntryContext, term: Term, form?: 'long' | 'short'): void {
  const { writer } = context;
  // The option spares what has no period, such as "DOI".
  const isLong = form
    ? form === 'long'
    : context.formatState.termForm === 'long' || (context.options.abbreviate === false && term.short.includes('.'));
  const text = context.list.spellsOut ? term.long : isLong ? (term.fuller ?? term.long) : term.short;
  if (!text) return;
  writer.begin();
  // A language may have a mark where others have a word.
  if (text === ':' || text === ',') {
    writer.mark(text);
    return;
  }
  const write = (): void => {
    writeRaised(context, writer.tracker.startsSentence && !term.keepsCase ? upperFirst(text) : text);
  };
  if (text === term.long) write();
  else writer.contain({ kind: 'span', expansion: term.long }, write);
  writer.tracker.hint('abbreviation');
}

export function writeTermByKey(context: EntryContext, key: string, form?: 'long' | 'short'): void {
  const found = context.list.strings.get(key);
  if (!found)
    context.list.report.warnOnce(
      context.entry,
      `there is no term "${key}", so its name is printed; write the words out`,
    );
  writeTerm(context, found ?? { long: key, short: key, keepsCase: true }, form);
}

/** One of the language's words, by biblatex's name for it. It is abbreviated unless `form` says otherwise. */
export function term(key: string, form?: 'long' | 'short'): Part {
  return (context) => {
    writeTermByKey(context, key, form);
  };
}

/** A term in the form that agrees with the number in a field, as Polish has "2 tomy" and "5 tomów". */
export function termCounting(key: string, field: string): Part {
  return (context) => {
    writeTermByKey(context, context.list.strings.afterNumber(key, context.text(field)));
  };
}

/** Terms in the content take this form, unless they ask for another. */
export function termsIn(form: 'long' | 'short', content: Content): Part {
  return withFormatState({ termForm: form }, content);
}

function elided(context: EntryContext, term: Term, next: Content): Term {
  const { elide } = context.list.strings.locale;
  if (!elide) return term;
  const text = printedText(printApart(context.list, context.entry, next));
  return { ...term, long: elide(term.long, text), short: elide(term.short, text) };
}

/** Prints a term, a space and some content, or where the language elides, no space: "sous la direction d’Anne". */
export function writeTermBefore(context: EntryContext, term: Term, content: Content): void {
  const joined = elided(context, term, content);
  const prefix: Part = () => {
    writeTerm(context, joined);
    if (joined.long && !joined.long.endsWith('’')) context.writer.separate(' ', true);
  };
  prefixed(prefix, content)(context);
}

/** A term such as "reprinted from" before the content, if that prints. */
export function termBefore(key: string, content: Content): Part {
  return holding([content], (context) => {
    writeTermBefore(context, context.list.strings.get(key) ?? { long: key, short: key }, content);
  });
}
