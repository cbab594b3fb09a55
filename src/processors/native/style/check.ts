// Refuses the names in a definition that would have no effect, since a misspelt one would otherwise be ignored silently.
import { FIELD_KINDS, kindOfField } from '../../../model/bib/data-model.js';
import { applySourcemap } from '../../../model/bib/data-templates.js';
import { textValue } from '../../../model/bib/entry.js';
import { DEFAULT_OPTIONS } from '../../../model/bib/options.js';
import { checkChoice, checkInnerNames, checkNames } from '../../../support/checks.js';
import { BibtagError } from '../../../support/diagnostics.js';
import type { StyleDefinition } from './definition.js';
import { surveyMacros } from './macros.js';
import type { Style } from './style.js';

const PROPERTIES = {
  templates: `citedBy labelNames labelDates labelTitle labelAlpha lettersYears countsWorks nameKey disambiguatesFirstAuthorOnly sorting unsorted ignoredInSorting typeOptions
    labelNamesByType extraDate uniqueName sortsByCitedNames collation inheritance sourcemap adjust`,
  punctuation:
    'block end betweenMembers dash marksAfterDash followsFont commaAfterQuestion marksInsideQuotes backrefAfterEnd',
  names:
    'inverted cited commaAfterInverted suffixLast keepsPrefixCase and others uncut ellipsis initials parts annotate',
  dates: 'parts months dayFirst startOnly shortensYears doubts periods era time afterFirstYear openEnd',
  citation: `brackets names namesInText label afterNames betweenWorks betweenLabels pagePrefix sorted separateBrackets ranges whenRepeated
    firstNote beforeLocator raised`,
  dataModel: 'fields types options nameParts',
} as const;
const KEYS = [
  ...Object.keys(PROPERTIES),
  ...'extends options stringSet terms itemLabel drivers macros delimiters formats'.split(' '),
];

/** What can be checked before a definition is used. */
export function checkDefinition(definition: StyleDefinition): void {
  checkNames('a style has no property', Object.keys(definition), KEYS);
  checkInnerNames('a style', definition, PROPERTIES);
  const { fields = {}, types = [], options = {} } = definition.dataModel ?? {};
  const misspelt = [...Object.keys(fields), ...types].find((name) => !/^[a-z][a-z\d_-]*$/.test(name));
  if (misspelt !== undefined)
    throw new BibtagError('usage', `"${misspelt}" cannot name a field or a type; use small letters`);
  for (const [field, kind] of Object.entries(fields)) {
    checkChoice(`the kind of the field ${field}`, kind, FIELD_KINDS);
    if ((kindOfField(field) ?? kind) !== kind)
      throw new BibtagError(
        'usage',
        `${field} is one of biblatex's fields, and cannot change its kind; choose another name`,
      );
  }
  const taken = Object.keys(options).find((name) => Object.hasOwn(DEFAULT_OPTIONS, name));
  if (taken) throw new BibtagError('usage', `${taken} is one of biblatex's options; give its default under options`);
}

/** The type that the style turns every entry of a type into, if it does. */
function replacementOf(type: string, { templates, dataModel }: Style): string | undefined {
  const texts = [...dataModel.fields.keys()].map((field) => [field, textValue('x')] as const);
  const types = [[], texts].map((fields) => applySourcemap(templates, { key: '', type, fields: new Map(fields) }).type);
  return types.includes(type) ? undefined : types.at(-1);
}

function checkTypes(what: string, given: readonly string[], style: Style): void {
  const types = given.filter((type) => type !== 'default');
  checkNames(`${what} for the undeclared type`, types, [...style.dataModel.types]);
  for (const type of types) {
    const other = replacementOf(type, style);
    if (other)
      throw new BibtagError('usage', `${what} for @${type}, which it prints as @${other}; name that type instead`);
  }
}

/** `builtIn` is the style that the user's definitions start from. Its opaque parts are known to hide no macro. */
export function checkOverrides(definition: StyleDefinition, style: Style, base: Style, builtIn: Style): void {
  const formats = Object.entries(definition.formats ?? {});
  checkTypes('the style has a driver', Object.keys(definition.drivers ?? {}), style);
  checkNames(
    'the style has a format for the undeclared field',
    formats.map(([field]) => field),
    [...style.dataModel.fields.keys()],
  );
  for (const [, format] of formats) checkTypes('the style has a format', Object.keys(format), style);

  if (definition.delimiters)
    checkNames(
      'the style has no delimiter',
      Object.keys(definition.delimiters),
      [...surveyMacros(style).delimiters].sort(),
    );

  const replaced = Object.keys(definition.macros ?? {});
  if (replaced.length === 0) return;
  const extended = surveyMacros(style);
  const inherited = surveyMacros(base);
  const known = surveyMacros(builtIn);
  const mayHoldMore = [...inherited.opaque].some((part) => !known.opaque.has(part));
  const unknown = replaced.filter((name) => !extended.macros.some((names) => names.includes(name)));
  if (!mayHoldMore)
    checkNames('the style has no macro', unknown, [...new Set(extended.macros.map(([name = '']) => name))].sort());
}
