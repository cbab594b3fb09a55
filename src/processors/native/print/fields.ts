import { textOf, type FieldValue, type ListValue, type RangesValue } from '../../../model/bib/entry.js';
import { fullJournalName, JOURNAL_FIELDS, type FullName } from '../../../model/bib/journals.js';
import type { FieldSpan, Span } from '../../../model/document/document.js';
import { primaryLanguage } from '../../../model/text/languages.js';
import { plainText } from '../../../model/text/rich-text.js';
import { addressOf, fieldLanguage } from '../../../references/fields.js';
import { holding } from '../style/macros.js';
import { delimiterOf, withFormatState } from '../style/parts.js';
import { perStyle, type Content, type EntryContext, type Part } from '../style/style.js';
import { writeTermByKey } from './terms.js';
import { writeLink, writeTransformed } from './text.js';

/** Tags what is printed as a field. */
export function inField(
  context: EntryContext,
  field: string,
  print: () => void,
  more?: Pick<FieldSpan, 'actualText' | 'key'>,
): void {
  const name = context.entry.source?.names.get(field) ?? field;
  const lang = fieldLanguage(context.entry, field, context.lang);
  if (!context.formatState.untagged)
    context.writer.contain(lang || more ? { kind: 'field', name, lang, ...more } : { kind: 'field', name }, print);
  else if (lang) context.writer.contain({ kind: 'span', lang }, print);
  else print();
}

/** Makes what is printed one item of a list. */
export function asItem(context: EntryContext, print: () => void): void {
  if (context.formatState.untagged) print();
  else context.writer.contain({ kind: 'piece', role: 'item' }, print);
  context.writer.tracker.hint('abbreviation');
}

function writeList(context: EntryContext, { items, more }: ListValue): void {
  const { writer, options, formatState, list } = context;
  const shown = items.length > options.maxitems ? items.slice(0, options.minitems) : items;
  const isCut = more || shown.length < items.length;
  const comma = list.strings.locale.typography.serialComma && shown.length > (isCut ? 1 : 2) ? ', ' : ' ';
  context.item.shownItems = shown.length;
  shown.forEach((item, index) => {
    const isLast = index === shown.length - 1 && !isCut;
    if (index > 0)
      writer.separate(
        formatState.delimiter ??
          delimiterOf(context, isLast ? 'finallistdelim' : 'multilistdelim') ??
          (isLast ? `${comma}${list.strings.and(plainText(item))} ` : ', '),
      );
    asItem(context, () => {
      writeTransformed(context, item);
    });
  });
  if (!isCut) return;
  writer.separate(comma);
  writeTermByKey(context, context.hasTerm('andmore') ? 'andmore' : 'andothers', 'short');
}

function writeRanges(context: EntryContext, { ranges }: RangesValue): void {
  ranges.forEach(({ start, end }, index) => {
    if (index > 0) context.writer.separate(', ');
    writeTransformed(context, start);
    const shortened = end && context.formatState.rangeEnd?.(plainText(start), plainText(end));
    if (!end || shortened === '') return;
    context.writer.write(context.list.strings.locale.typography.rangeDash ?? '–');
    writeTransformed(context, shortened && shortened !== plainText(end) ? [shortened] : end);
  });
}

function writeVerbatim(context: EntryContext, name: string, value: string): void {
  // Some exporters put several addresses into one field.
  const addresses = name === 'url' && /[ ,;]/.test(value) ? value.split(/[ ,;]+(?=(?:https?|ftp):\/\/)/) : [value];
  addresses.forEach((address, index) => {
    if (index > 0) context.writer.separate(' ');
    writeLink(context, context.formatState.link?.(context) ?? addressOf(context.entry, name, address), () => {
      writeTransformed(context, [address], 'address');
    });
  });
  // Whatever an address ends in belongs to it.
  context.writer.tracker.hint('midSentence');
}

function writeValue(context: EntryContext, name: string, value: FieldValue): void {
  switch (value.kind) {
    case 'text':
      writeLink(context, context.formatState.link?.(context), () => {
        writeTransformed(context, value.text);
      });
      break;
    case 'list':
      writeList(context, value);
      break;
    case 'ranges':
      writeRanges(context, value);
      break;
    case 'verbatim':
      writeVerbatim(context, name, value.value);
      break;
    case 'keys':
      context.writer.write(value.keys.join(', '));
      break;
    default:
      context.list.report.warnOnce(
        context.entry,
        `the style prints ${name} as text; use ${value.kind === 'date' ? 'date' : 'names'}() for it`,
      );
  }
}

/** The element for a journal's abbreviated name, in a field whose language is `lang`. */
export function journalSpan({ text, isInferred }: FullName, lang: string): Omit<Span, 'children'> {
  const span = { kind: 'span', expansion: plainText(text) } as const;
  return isInferred && primaryLanguage(lang) !== 'en' ? { ...span, lang: 'en' } : span;
}

/** A field without the style's format for it. A field is printed only once in an entry. */
export function value(name: string): Part {
  return (context) => {
    const content = context.pending(name) ? context.entry.fields.get(name) : undefined;
    if (!content) return;
    context.printed.add(name);
    if (context.formatState.transform) context.item.transformed.add(context.entry.source?.names.get(name) ?? name);
    const { entry, list } = context;
    const full = JOURNAL_FIELDS.has(name)
      ? fullJournalName(entry, name, textOf(entry, name), list.journals)
      : undefined;
    inField(context, name, () => {
      if (!full) writeValue(context, name, content);
      else if (list.spellsOut && !full.isInferred) writeValue(context, name, { kind: 'text', text: full.text });
      else
        context.writer.contain(journalSpan(full, fieldLanguage(entry, name, context.lang) ?? context.lang), () => {
          writeValue(context, name, content);
        });
    });
  };
}

/** Prints something in the style's format for a field. */
export function formatted(name: string, bare: Part): Part {
  const byTypeIn = perStyle(
    (style) => new Map([...(style.formats.get(name) ?? [])].map(([type, format]) => [type, format?.(bare)])),
  );
  return holding([bare], (context) => {
    if (!context.pending(name)) return;
    const byType = byTypeIn(context.list.style);
    context.print(byType.size === 0 ? bare : (byType.get(context.entry.type) ?? byType.get('default') ?? bare));
  });
}

/** A text, list, range or address, in the style's format for it. */
export function field(name: string): Part {
  return formatted(name, value(name));
}

/** Keeps fields from being printed in the rest of the entry. */
export function omit(...fields: readonly string[]): Part {
  return (context) => {
    for (const name of fields) context.printed.add(name);
  };
}

/** Prints fields even if they have been printed already. */
export function again(content: Content): Part {
  return withFormatState({ repeats: true }, content);
}

/** A field that a style has not declared is text, which cannot be printed as names or as a date. */
export function warnOfKind({ list, entry }: EntryContext, name: string, kind: 'names' | 'date'): void {
  list.report.warnOnce(
    entry,
    `${name} is not printed, because the style takes it for ${kind === 'date' ? 'a date' : kind}; declare it in its dataModel, as fields: { ${name}: '${kind}' }`,
  );
}
