import { TITLE_FIELDS } from '../../model/bib/data-model.js';
import type { TextValue } from '../../model/bib/entry.js';
import {
  textOf,
  valueOf,
  type Entry,
  type FieldValue,
  type ListValue,
  type RangesValue,
} from '../../model/bib/entry.js';
import { isEastAsian } from '../../model/bib/name.js';
import type { FieldSpan } from '../../model/document/document.js';
import { languageOfScript, languageTag, primaryLanguage } from '../../model/text/languages.js';
import { doiUrl, linkTarget } from '../../model/text/links.js';
import { plainText, type RichText } from '../../model/text/rich-text.js';
import { perStyle } from '../style/style.js';
import type { Content, Part, Printer } from './entry-context.js';
import { writeTermByKey } from './terms.js';
import { writeLink, writeText } from './text.js';

/** The language that an entry says its titles are in. */
function languageOf(entry: Entry): string | undefined {
  const languages = valueOf(entry, 'language', 'list')?.items;
  const declared = textOf(entry, 'langid') || (languages?.length === 1 ? plainText(languages[0]) : '');
  return declared ? languageTag(declared) : undefined;
}

/** Chinese characters alone could be Chinese, Japanese or Korean, which the entry's title may settle. */
function languageByScript(entry: Entry, name: string): string | undefined {
  const text = textOf(entry, name);
  return languageOfScript(text) ?? (isEastAsian(text) ? languageOfScript(textOf(entry, 'title')) : undefined);
}

/** The language of a field, if it is not that of the list. */
export function fieldLanguage(entry: Entry, name: string, listLanguage: string): string | undefined {
  if (name === 'origtitle') return languageTag(textOf(entry, 'origlanguage')) ?? languageOfScript(textOf(entry, name));
  const lang = TITLE_FIELDS.has(name) ? (languageOf(entry) ?? languageByScript(entry, name)) : undefined;
  return lang && primaryLanguage(lang) !== primaryLanguage(listLanguage) ? lang : undefined;
}

/** Tags what is printed as a field. */
export function inField(
  printer: Printer,
  field: string,
  print: () => void,
  more?: Pick<FieldSpan, 'actualText' | 'key'>,
): void {
  const name = printer.entry.source?.names.get(field) ?? field;
  const lang = fieldLanguage(printer.entry, field, printer.lang);
  if (!printer.manner.untagged)
    printer.writer.contain(lang || more ? { kind: 'field', name, lang, ...more } : { kind: 'field', name }, print);
  else if (lang) printer.writer.contain({ kind: 'span', lang }, print);
  else print();
}

function writeTransformed(printer: Printer, text: RichText, breaks?: 'address'): void {
  writeText(printer, printer.manner.transform?.(text, printer) ?? text, breaks);
}

/** Makes what is printed one item of a list. */
export function asItem(printer: Printer, print: () => void): void {
  if (printer.manner.untagged) print();
  else printer.writer.contain({ kind: 'piece', role: 'item' }, print);
  printer.writer.tracker.hint('abbreviation');
}

function writeList(printer: Printer, { items, more }: ListValue): void {
  const { writer, options, manner, job } = printer;
  const shown = items.length > options.maxitems ? items.slice(0, options.minitems) : items;
  const isCut = more || shown.length < items.length;
  const comma = job.vocabulary.locale.typography.serialComma && shown.length > (isCut ? 1 : 2) ? ', ' : ' ';
  shown.forEach((item, index) => {
    const isLast = index === shown.length - 1 && !isCut;
    if (index > 0)
      writer.separate(manner.delimiter ?? (isLast ? `${comma}${job.vocabulary.and(plainText(item))} ` : ', '));
    asItem(printer, () => {
      writeTransformed(printer, item);
    });
  });
  if (!isCut) return;
  writer.separate(comma);
  writeTermByKey(printer, 'andothers', 'short');
}

function writeRanges(printer: Printer, { ranges }: RangesValue): void {
  ranges.forEach(({ start, end }, index) => {
    if (index > 0) printer.writer.separate(', ');
    writeTransformed(printer, start);
    if (!end) return;
    printer.writer.write(printer.job.vocabulary.locale.typography.rangeDash ?? '–');
    writeTransformed(printer, end);
  });
}

function writeVerbatim(printer: Printer, name: string, value: string): void {
  // Some exporters put several addresses into one field.
  const addresses = name === 'url' && /[ ,;]/.test(value) ? value.split(/[ ,;]+(?=(?:https?|ftp):\/\/)/) : [value];
  addresses.forEach((address, index) => {
    if (index > 0) printer.writer.separate(' ');
    writeLink(
      printer,
      printer.manner.link?.(printer) ??
        (name === 'doi' ? doiUrl(address) : name === 'url' ? linkTarget(address) : undefined),
      () => {
        writeTransformed(printer, [address], 'address');
      },
    );
  });
  // Whatever an address ends in belongs to it.
  printer.writer.tracker.hint('midSentence');
}

function writeValue(printer: Printer, name: string, value: FieldValue): void {
  switch (value.kind) {
    case 'text':
      writeLink(printer, printer.manner.link?.(printer), () => {
        writeTransformed(printer, value.text);
      });
      break;
    case 'list':
      writeList(printer, value);
      break;
    case 'ranges':
      writeRanges(printer, value);
      break;
    case 'verbatim':
      writeVerbatim(printer, name, value.value);
      break;
    case 'keys':
      printer.writer.write(value.keys.join(', '));
      break;
    default:
      printer.job.report.warnOnce(
        printer.entry,
        `the style prints ${name} as text; use ${value.kind === 'date' ? 'date' : 'names'}() for it`,
      );
  }
}

/** The full name of a journal whose name is abbreviated in a field. MathSciNet gives it as `fjournal`. */
function longForm({ entry }: Printer, name: string): TextValue | undefined {
  const full = name === 'shortjournal' ? 'journaltitle' : name === 'journaltitle' ? 'fjournal' : undefined;
  return full && textOf(entry, full).length > textOf(entry, name).length ? valueOf(entry, full, 'text') : undefined;
}

/** A field without the style's format for it. A field is printed only once in an entry. */
export function value(name: string): Part {
  return (printer) => {
    const content = printer.pending(name) ? printer.entry.fields.get(name) : undefined;
    if (!content) return;
    printer.printed.add(name);
    if (printer.manner.transform) printer.item.transformed.add(printer.entry.source?.names.get(name) ?? name);
    const long = longForm(printer, name);
    inField(printer, name, () => {
      const write = (): void => {
        writeValue(printer, name, long && printer.job.spellsOut ? long : content);
      };
      if (long && !printer.job.spellsOut)
        printer.writer.contain({ kind: 'span', expansion: plainText(long.text) }, write);
      else write();
    });
  };
}

/** Prints something in the style's format for a field. */
export function formatted(name: string, bare: Part): Part {
  const byTypeIn = perStyle(
    (style) => new Map([...(style.formats.get(name) ?? [])].map(([type, format]) => [type, format?.(bare)])),
  );
  return (printer) => {
    if (!printer.pending(name)) return;
    const byType = byTypeIn(printer.job.style);
    printer.print(byType.size === 0 ? bare : (byType.get(printer.entry.type) ?? byType.get('default') ?? bare));
  };
}

/** A text, list, range or address, in the style's format for it. */
export function field(name: string): Part {
  return formatted(name, value(name));
}

/** Keeps fields from being printed in the rest of the entry. */
export function omit(...fields: readonly string[]): Part {
  return (printer) => {
    for (const name of fields) printer.printed.add(name);
  };
}

/** Prints fields even if they have been printed already. */
export function again(content: Content): Part {
  return (printer) => {
    printer.printWith({ repeats: true }, content);
  };
}
