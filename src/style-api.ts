// What a style is written with. The built-in styles and locales import nothing else.
export { date, labelDate } from './engine/print/dates.js';
export { again, field, omit, value } from './engine/print/fields.js';
export { eachRelated, referredTo, wholeEntry } from './engine/print/related.js';
export { citedNames, dashIfRepeated, extraDate, labelAlpha, labelNumber } from './engine/print/labels.js';
export { defineLocale, type LocaleDefinition } from './engine/locale/definition.js';
export { bibmacro } from './engine/style/macros.js';
export type { DataModelDefinition } from './model/bib/data-model.js';
export type { DatePatterns, Locale, Role, StringSet, Terms, Typography } from './engine/locale/locale.js';
export {
  alwaysCapitalised,
  asTerm,
  capitalised,
  isInteger,
  isNumeric,
  isPlural,
  joinedBy,
  linkedTo,
  ordinal,
  rangeStarts,
  sentenceCase,
  shortRanges,
  transformed,
  withPagePrefix,
  withPageSuffix,
} from './engine/print/field-formats.js';
export { names, richText } from './engine/print/names.js';
export {
  abbreviated,
  asSentence,
  block,
  blocks,
  bold,
  brackets,
  choose,
  delimited,
  seq as driver,
  first,
  followedBy,
  has,
  isType,
  italic,
  label,
  midSentence,
  nextAfter,
  nextAfterDelimiter,
  parens,
  prefixed,
  quoted,
  raised,
  seq,
  smallCaps,
  sticky,
  unit,
  units,
  unpunctuated,
  when,
  type Condition,
} from './engine/style/parts.js';
export { byLine, role, sameNames, type Companions } from './engine/print/roles.js';
export type { Punctuation } from './engine/output/punctuation.js';
export { defineStyle, type StyleDefinition } from './engine/style/definition.js';
export type { CitationFormat, Content, Context, DateFormat, Format, NameFormat, Part } from './engine/style/style.js';
export { term, termBefore, termCounting, termsIn } from './engine/print/terms.js';
export {
  SORT_STEPS,
  titleInheritance,
  type ByType,
  type DataTemplates,
  type InheritanceRule,
  type SortStep,
} from './model/bib/data-templates.js';
export { hasMonth, type DateValue } from './model/bib/date.js';
export { keysOf, textOf, textValue, valueOf, withFields, type Entry, type FieldValue } from './model/bib/entry.js';
export { languageTag, primaryLanguage } from './model/text/languages.js';
export { DOI_RESOLVER, eprintUrl, linkTarget } from './model/text/links.js';
export { usesName, type BiblatexOptions } from './model/bib/options.js';
export { mapUnprotected, plainText, type RichText } from './model/text/rich-text.js';

// Earlier names.
export {
  /** @deprecated Use `bibmacro`. */
  bibmacro as shared,
} from './engine/style/macros.js';
export type {
  /** @deprecated Use `DataTemplates`. */
  DataTemplates as Conventions,
} from './model/bib/data-templates.js';
export {
  /** @deprecated Use `usesName`. */
  usesName as mayLead,
} from './model/bib/options.js';
