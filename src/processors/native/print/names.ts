import { valueOf } from '../../../model/bib/entry.js';
import {
  initialsOf,
  isEastAsianName,
  optionOf,
  usesPrefix,
  visibleCount,
  type Name,
  type NameList,
  type NamePart,
} from '../../../model/bib/name.js';
import { languageOfScript } from '../../../model/text/languages.js';
import { plainText, type RichText } from '../../../model/text/rich-text.js';
import { delimiterOf } from '../style/parts.js';
import type { Separator } from '../output/writer.js';
import { perStyle, type EntryContext, type NameFormat, type Part } from '../style/style.js';
import { asItem, formatted, inField, warnOfKind } from './fields.js';
import { term } from './terms.js';
import { writeText, writeTransformed } from './text.js';

const AND_OTHERS = term('andothers', 'short');
const TERSE = ['', '', ''] as const;

/** Keeps initials together, and with a first name. */
function tieInitials(text: RichText): RichText {
  return text.map((node) => (typeof node === 'string' ? node.replace(/ (?=\p{Lu}\p{M}*(?:\.|$))/gu, '\u00a0') : node));
}

function thenSpace(context: EntryContext, delimiter: string): Separator {
  return () => {
    context.print(context.list.style.delimiters.get(delimiter) ?? '');
    context.print(' ');
  };
}

function writeName(
  context: EntryContext,
  name: Name,
  given: RichText | undefined,
  inverted: boolean,
  format: NameFormat,
): void {
  const { writer } = context;
  const { family, prefix, suffix } = name;
  const { progress } = writer;
  const write = (separator: Separator, text: RichText | undefined, part: NamePart): void => {
    if (!text) return;
    if (writer.progress !== progress) writer.separate(separator);
    const partFormat = format.parts?.[part];
    if (partFormat)
      context.print(
        partFormat(() => {
          writeTransformed(context, text, 'spaces');
        }),
      );
    else writeText(context, text, 'spaces');
    writer.tracker.hint('abbreviation');
  };
  if (isEastAsianName(name)) {
    // Katakana spells foreign names, whose parts must stay apart.
    write('', family, 'family');
    write(/\p{sc=Katakana}/u.test(plainText(family)) ? ' ' : '', given && name.given, 'given');
    write(' ', suffix, 'suffix');
    return;
  }
  const leads = usesPrefix(name, context.options);
  const afterPrefix = prefix && /[’-]$/.test(plainText(prefix)) ? '' : ' ';
  if (!inverted) {
    const showsPrefix = !format.cited || leads || given !== undefined;
    write('', given, 'given');
    write(' ', showsPrefix ? prefix : undefined, 'prefix');
    write(showsPrefix ? afterPrefix : ' ', family, 'family');
    write(' ', format.cited && !given ? undefined : suffix, 'suffix');
    return;
  }
  if (leads && prefix) write('', format.keepsPrefixCase ? prefix : [{ kind: 'autocap', children: prefix }], 'prefix');
  write(afterPrefix, family, 'family');
  if (!format.suffixLast) write(' ', suffix, 'suffix');
  const comma = context.list.style.delimiters.has('revsdnamepunct') ? thenSpace(context, 'revsdnamepunct') : ', ';
  write(comma, given, 'given');
  if (!leads) write(given ? ' ' : comma, prefix, 'prefix');
  if (format.suffixLast) write(', ', suffix, 'suffix');
}

function writeNativeName({ writer }: EntryContext, native: string): void {
  const lang = languageOfScript(native);
  const write = (): void => {
    writer.write(native, 'spaces');
  };
  writer.separate(' ');
  writer.bracket('(', ')', () => {
    if (lang) writer.contain({ kind: 'span', lang }, write);
    else write();
  });
}

function givenName(
  { options }: EntryContext,
  name: Name,
  uniqueness: 'none' | 'initials' | 'full',
  format: NameFormat,
): RichText | undefined {
  if (!name.given || uniqueness === 'none') return undefined;
  const initials = uniqueness === 'initials' || optionOf(name, 'giveninits', options) ? initialsOf(name, 'given') : '';
  const signs = optionOf(name, 'terseinits', options) ? TERSE : format.initials;
  if (!initials || !signs) return tieInitials(initials ? [initials] : name.given);
  const [after, between, hyphen] = signs;
  return tieInitials([
    initials.replace(/\.[- ]?/g, (sign) => (sign === '.-' ? hyphen : sign === '.' ? after : after + between)),
  ]);
}

function shownCount(context: EntryContext, field: string, nameList: NameList, format: NameFormat): number {
  const { options, entry } = context;
  if (format.uncut) return nameList.names.length;
  const max = format.cited ? options.maxcitenames : options.maxbibnames;
  const min = format.cited ? options.mincitenames : options.minbibnames;
  const unique =
    field === entry.labels?.nameSource && (format.cited ?? !context.parent) ? entry.labels.uniqueList : undefined;
  return visibleCount(nameList, max, min, Math.max(min, unique ?? 0));
}

function writeNames(context: EntryContext, field: string, nameList: NameList, format: NameFormat): void {
  const { writer, list, entry } = context;
  const shown = nameList.names.slice(0, shownCount(context, field, nameList, format));
  const isCut = nameList.more || shown.length < nameList.names.length;
  const isInverted = (index: number): boolean =>
    !format.cited && (format.inverted === 'all' || (format.inverted === 'first' && index === 0));
  const commaAfter = (index: number): string => {
    const name = shown[index];
    const isTurned = format.commaAfterInverted && isInverted(index) && (name?.given ?? name?.suffix) !== undefined;
    if (isTurned && format.inverted === 'all') return ', ';
    return (isTurned || index > 0) && list.strings.locale.typography.serialComma ? ', ' : ' ';
  };
  const writeOne = (name: Name, index: number): void => {
    const uniqueness = format.cited ? (entry.labels?.uniqueNames?.[index] ?? 'none') : 'full';
    asItem(context, () => {
      writeName(context, name, givenName(context, name, uniqueness, format), isInverted(index), format);
      if (name.native && !format.cited) writeNativeName(context, name.native);
    });
    if (name.annotations && format.annotate) context.print(format.annotate(name.annotations));
  };
  const separate = (name: string, usual: string, index: number): void => {
    const { delimiters } = list.style;
    const afterInverted = index === 1 && format.inverted === 'first' && delimiters.get('revsdnamedelim');
    writer.separate(
      afterInverted
        ? (): void => {
            context.print(afterInverted);
            context.print(delimiters.get(name) ?? usual);
          }
        : (delimiterOf(context, name) ?? usual),
    );
  };

  context.item.shownItems = shown.length;
  shown.forEach((name, index) => {
    const and = (): string =>
      format.and ??
      list.strings.and(plainText(isInverted(index) || format.cited ? name.family : (name.given ?? name.family)));
    if (index > 0 && (index < shown.length - 1 || isCut)) separate('multinamedelim', ', ', index);
    else if (index > 0) separate('finalnamedelim', `${commaAfter(index - 1)}${and()} `, index);
    writeOne(name, index);
  });
  const last = nameList.names.at(-1);
  if (isCut && format.ellipsis && !format.cited && !nameList.more && last) {
    writer.separate(', … ');
    writeOne(last, nameList.names.length - 1);
  } else if (isCut) {
    separate('andothersdelim', commaAfter(shown.length - 1), shown.length);
    context.print(format.others ?? AND_OTHERS);
  }
}

/** A list of names, in the style's format for the field. `format` amends the style's way with names. */
export function names(field: string, format: NameFormat = {}): Part {
  const formatIn = perStyle((style) => ({ ...style.names, ...format }));
  return formatted(field, (context) => {
    const nameList = valueOf(context.entry, field, 'names');
    if (!nameList) {
      warnOfKind(context, field, 'names');
      return;
    }
    context.printed.add(field);
    inField(context, field, () => {
      writeNames(context, field, nameList, formatIn(context.list.style));
    });
  });
}
