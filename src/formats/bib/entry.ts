import { DataModel } from '../../model/bib/data-model.js';
import { hasMonth, type DateValue } from '../../model/bib/date.js';
import { textValue, type Entry, type FieldValue } from '../../model/bib/entry.js';
import { parseEntryOptions } from '../../model/bib/options.js';
import { plainText } from '../../model/text/rich-text.js';
import type { Diagnostic, Report, Subject, Warn } from '../../support/diagnostics.js';
import type { Interpreter } from '../../tex/rich-text/interpreter.js';
import { FIELD_ALIASES, mayBePrinted, TYPE_ALIASES } from './aliases.js';
import { annotate, parseAnnotations } from './annotations.js';
import { dateFromYearAndMonth, parseInformalDate, parseIsoDate, parseYear } from './dates.js';
import { DeferredText, parseValue } from './field-values.js';
import { parseNames } from './names.js';
import type { RawEntry } from './raw-entry.js';

/** Fields that become part of something else. biblatex ignores `day`. */
const ABSORBED = new Set(['year', 'month', 'day', 'origyear', 'options']);

const LONGEST_SHARED = 100;
const UNIQUE_FIELDS = new Set(['title', 'url', 'doi']);

function parseDate(field: string, source: string, tex: Interpreter, warn: Warn): DateValue | undefined {
  const iso = parseIsoDate(source.trim().replace('\\%', '%'));
  if (iso) return iso;
  const text = tex.interpret(source);
  const informal = parseIsoDate(plainText(text)) ?? parseInformalDate(plainText(text));
  if (informal || text.length === 0) return informal;
  warn(`${field} "${plainText(text).slice(0, 40)}" is not a date, and is printed as it is; write it as 2004-05-26`);
  return { kind: 'date', start: parseYear(text) };
}

function addYearAndMonth(raw: RawEntry, fields: Map<string, FieldValue>, tex: Interpreter, known: KnownValues): void {
  const year = tex.interpret(raw.fields.get('year') ?? '');
  const month = tex.interpret(raw.fields.get('month') ?? '');
  const origyear = tex.interpret(raw.fields.get('origyear') ?? '');
  const date = fields.get('date');
  if (date?.kind !== 'date') {
    const source = `${raw.fields.get('year') ?? ''}\n${raw.fields.get('month') ?? ''}`;
    const value =
      year.length + month.length > 0 &&
      known.get('year', source, () => ({ ...dateFromYearAndMonth(year, month), isFromYear: true }), []);
    if (value) fields.set('date', value);
  } else if (month.length > 0 && !hasMonth(date) && !date.end) {
    const start = { ...date.start, ...dateFromYearAndMonth([], month).start };
    fields.set('date', { ...date, start, isFromYear: true });
  }
  if (origyear.length > 0 && !fields.has('origdate')) fields.set('origdate', dateFromYearAndMonth(origyear, []));
}

/** Reads fields such as `author+an:role = {1=director; 2="Principal Investigator"}`. */
function addAnnotations(name: string, source: string, fields: Map<string, FieldValue>, tex: Interpreter): void {
  const [field = '', annotation = 'default'] = name.split(/\+an:?/).filter(Boolean);
  for (const parsed of parseAnnotations(source))
    annotate(fields, field, annotation, parsed, (text) => tex.interpret(text));
}

function readField(
  name: string,
  source: string,
  tex: Interpreter,
  model: DataModel,
  warn: Warn,
): FieldValue | undefined {
  const kind = model.fields.get(name) ?? 'text';
  if (kind === 'date') return parseDate(name, source, tex, warn);
  if (kind === 'text' && !mayBePrinted(name, model))
    return /\S/.test(source) ? new DeferredText(source, tex) : undefined;
  if (kind !== 'names') return parseValue(name, kind, source, tex);
  const list = parseNames(source, tex, warn);
  for (const { otherParts } of list.names)
    for (const part of otherParts?.keys() ?? [])
      if (!model.nameParts.includes(part))
        warn(`a name has "${part}", which the style does not know, and is printed without it`);
  return list.names.length > 0 ? list : undefined;
}

/** Values that have been read without a warning, by field and source. Names, journals and dates recur in most files. */
export class KnownValues {
  readonly #byField = new Map<string, Map<string, FieldValue>>();

  get(
    field: string,
    source: string,
    read: () => FieldValue | undefined,
    warnings: readonly string[],
  ): FieldValue | undefined {
    if (source.length > LONGEST_SHARED || UNIQUE_FIELDS.has(field)) return read();
    let known = this.#byField.get(field);
    if (!known) this.#byField.set(field, (known = new Map<string, FieldValue>()));
    let value = known.get(source);
    if (value) return value;
    value = read();
    if (value && warnings.length === 0) known.set(source, value);
    return value;
  }
}

/** Gives an entry's fields their biblatex names and their meanings. @throws LimitError */
export function interpretEntry(
  raw: RawEntry,
  tex: Interpreter,
  known: KnownValues,
  model: DataModel,
  report: Report,
): Entry {
  const warnings: string[] = [];
  const warn = (message: string): void => {
    warnings.push(message);
    report.warnOnce(raw, message);
  };
  const fields = new Map<string, FieldValue>();
  const annotations: string[] = [];
  raw.fields.forEach((source, written) => {
    const name = FIELD_ALIASES.get(written) ?? written;
    if (name.includes('+an')) annotations.push(name);
    else if (!ABSORBED.has(name) && (name === written || !raw.fields.get(name)?.trim())) {
      const value = known.get(name, source, () => readField(name, source, tex, model, warn), warnings);
      if (value) fields.set(name, value);
    }
  });
  for (const name of annotations) addAnnotations(name, raw.fields.get(name) ?? '', fields, tex);
  addYearAndMonth(raw, fields, tex, known);

  const [type, typeField] = TYPE_ALIASES.get(raw.type) ?? [raw.type];
  if (typeField && !fields.has('type')) fields.set('type', textValue(typeField));
  const options = raw.fields.get('options');
  return {
    key: raw.key,
    type: knownType(type, model, raw, report),
    fields,
    position: raw.position,
    ...(raw.bibtex && { bibtex: raw.bibtex }),
    ...(options && { options: parseEntryOptions(options, model.options) }),
  };
}

export function knownType(type: string, model: DataModel, subject: Subject, report: Report): string {
  if (model.types.has(type)) return type;
  report.warnOnce(subject, `@${type} is not one of biblatex's types, and is printed as @misc; choose a type that fits`);
  return 'misc';
}

/** Whether a warning says how biber would read an entry, which is no concern of a `.bst` style. */
export function isAboutBiblatexModel({ message }: Diagnostic): boolean {
  return /is not one of biblatex's types|is not a date|^(?:as in biber|a name )|commas/.test(message);
}
