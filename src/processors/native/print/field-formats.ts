import { languageTag, primaryLanguage } from '../../../model/text/languages.js';
import { isNumeral, isNumerals, withoutSharedDigits } from '../../../model/text/numerals.js';
import { plainText, type RichText } from '../../../model/text/rich-text.js';
import { holding } from '../style/macros.js';
import { seq, withFormatState, type Condition } from '../style/parts.js';
import type { Content, Context, EntryContext, Part } from '../style/style.js';
import { capitalise, toSentenceCase } from '../../../model/text/case.js';
import { writeTermByKey } from './terms.js';

/** Changes the text of every value, list item and end of a range in the content. */
export function transformed(transform: (text: RichText, context: Context) => RichText, content: Content): Part {
  return holding([content], (context) => {
    const outer = context.formatState.transform;
    const both = outer && ((text: RichText, inner: Context): RichText => outer(transform(text, inner), inner));
    context.printWith({ transform: both ?? transform }, content);
  });
}

/** Values get a capital at the start of a sentence. */
export function capitalised(content: Content): Part {
  return transformed((text) => [{ kind: 'autocap', children: text }], content);
}

/** Values get a capital wherever they stand. */
export function alwaysCapitalised(content: Content): Part {
  return transformed(capitalise, content);
}

/** English titles lose their capitals, except at the start, in braces and, if asked, after a colon. */
export function sentenceCase(content: Content, { afterColon = false } = {}): Part {
  return transformed((text, context) => {
    const lang = context.has('langid') ? languageTag(context.text('langid')) : context.lang;
    return primaryLanguage(lang ?? '') === 'en' ? toSentenceCase(text, afterColon) : text;
  }, content);
}

/** A value that names a term, such as `phdthesis`, is printed as that term. `prefix` goes before the name. */
export function asTerm(content: Content, prefix = ''): Part {
  return transformed((text, context) => {
    const name = plainText(text);
    const key = name.startsWith(prefix) ? name : prefix + name;
    return /^[a-z]+$/.test(key) && context.hasTerm(key) && typeof text[0] === 'string' ? [{ kind: 'term', key }] : text;
  }, content);
}

/** A whole number is printed as "2nd", in the form that goes with "edition" or another `noun`. */
export function ordinal(content: Content, noun?: 'series'): Part {
  return holding([content], (context) => {
    const { locale } = context.list.strings;
    const toOrdinal = (text: RichText): RichText => {
      const digits = plainText(text);
      if (!/^\d{1,9}$/.test(digits)) return text;
      const [number = '', raised] = locale.ordinal(Number(digits), noun).split('^');
      return [
        number,
        raised ? { kind: 'font', change: 'superscript', children: [raised] } : { kind: 'hint', hint: 'abbreviation' },
      ];
    };
    transformed(toOrdinal, content)(context);
  });
}

/** The items of lists are joined by this alone, with no "and". */
export function joinedBy(delimiter: string, content: Content): Part {
  return withFormatState({ delimiter }, content);
}

/** Ranges lose the digits that their ends share, but keep `least`: "423–91". */
export function shortRanges(least: number, content: Content): Part {
  return withFormatState({ rangeEnd: (start, end) => withoutSharedDigits(start, end, least) ?? end }, content);
}

/** Ranges are given by their starts alone. */
export function rangeStarts(content: Content): Part {
  return withFormatState({ rangeEnd: () => '' }, content);
}

/** Values link to an address. */
export function linkedTo(link: (context: Context) => string | undefined, content: Content): Part {
  return withFormatState({ link }, content);
}

export function isInteger(field: string): Condition {
  return (context) => /^\d+$/.test(context.text(field));
}

/** The field is a number, Arabic or Roman, or a range or list of them. */
export function isNumeric(field: string): Condition {
  return (context) => isNumerals(context.text(field));
}

/** The field is a range or list of numbers. */
export function isPlural(field: string): Condition {
  return (context) => isNumerals(context.text(field)) && !isNumeral(context.text(field));
}

/** The term for what a work's places are counted in, such as "pp." or "col.", if the text is a number. */
export function paginationTerm(
  context: EntryContext,
  kind: 'pagination' | 'bookpagination',
  text: string,
  plural = !isNumeral(text),
): string | undefined {
  const key = (context.text(kind) || 'page') + (plural ? 's' : '');
  return isNumerals(text) && context.hasTerm(key) ? key : undefined;
}

/** "p." or "pp." before the content, if the field is a number or a range of them. */
export function withPagePrefix(field: string, content: Content): Part {
  return holding([content], (context) => {
    const key = paginationTerm(context, 'bookpagination', context.text(field));
    if (key) writeTermByKey(context, key);
    seq(key ? '\u00a0' : '', content)(context);
  });
}

/** "pp." after the content, if the field is a number. */
export function withPageSuffix(field: string, content: Content): Part {
  return holding([content], (context) => {
    const text = context.text(field);
    const key = isNumeral(text) ? paginationTerm(context, 'bookpagination', text, text !== '1') : undefined;
    seq(content, key ? '\u00a0' : '')(context);
    const total = key?.replace(/s?$/, 'total$&');
    if (key && total)
      writeTermByKey(context, context.list.strings.afterNumber(context.hasTerm(total) ? total : key, text));
  });
}
