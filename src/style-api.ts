// What a style is written with. The built-in styles and locales import nothing else.
export { date, labelDate } from './processors/native/print/dates.js';
export { again, field, omit, value } from './processors/native/print/fields.js';
export { eachRelated, referredTo, wholeEntry } from './processors/native/print/related.js';
export { citedNames, dashIfRepeated, extraDate, labelAlpha, labelNumber } from './processors/native/print/labels.js';
export { defineLocale, type LocaleDefinition } from './processors/native/locale/definition.js';
export { bibmacro } from './processors/native/style/macros.js';
export type { DataModelDefinition } from './model/bib/data-model.js';
export type { DatePatterns, Locale, Role, StringSet, Terms, Typography } from './processors/native/locale/locale.js';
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
} from './processors/native/print/field-formats.js';
export { names } from './processors/native/print/names.js';
export { richText } from './processors/native/print/text.js';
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
} from './processors/native/style/parts.js';
export { byLine, role, sameNames, type Companions } from './processors/native/print/roles.js';
export type { Punctuation } from './processors/native/output/punctuation.js';
export { defineStyle, type StyleDefinition } from './processors/native/style/definition.js';
export type {
  CitationFormat,
  Content,
  Context,
  DateFormat,
  Format,
  NameFormat,
  Part,
} from './processors/native/style/style.js';
export { term, termBefore, termCounting, termsIn } from './processors/native/print/terms.js';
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
} from './processors/native/style/macros.js';
export type {
  /** @deprecated Use `DataTemplates`. */
  DataTemplates as Conventions,
} from './model/bib/data-templates.js';
export {
  /** @deprecated Use `usesName`. */
  usesName as mayLead,
} from './model/bib/options.js';
