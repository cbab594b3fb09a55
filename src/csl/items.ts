// What citeproc gets for an entry, and which field each variable is to be tagged as.
import { isData, listOf, scalarOf } from '../formats/csl/data.js';
import { parseCslDate } from '../formats/csl/dates.js';
import { parseCslNames } from '../formats/csl/names.js';
import { CSL_TYPES } from '../formats/csl/types.js';
import { fieldOfVariable, OTHER_NAME_VARIABLES, ROLES, VARIABLES } from '../formats/csl/variables.js';
import { dateOf, nameOf, toCslItem, type CslItem, type MarkupHost, type Restated } from '../formats/csl/write.js';
import { textValue, valueOf, withFields, type Entry, type FieldValue } from '../model/bib/entry.js';
import { CUT_LISTS } from './engines.js';
import type { Shape } from './prune.js';
import { RESERVED } from './tracer.js';

export interface Item extends Restated {
  /** With a field for each variable that has none in biblatex, so that it is extracted too. */
  readonly entry: Entry;
  readonly shape: Shape;
}

const DATES = /^(?:issued|accessed|submitted|.*-date)$/;
const isNames = (variable: string): boolean =>
  ROLES.has(variable) ||
  OTHER_NAME_VARIABLES.includes(variable) ||
  /^(?:(?:container-)?author|editor(?:ial-director)?|translator|executive-producer)$/.test(variable);
/** The reader has reported what it could not read. */
const ignore = (): void => undefined;

/** A variable as citeproc wants it, and as a field. YAML and real exports are looser than CSL-JSON. */
function normalise(variable: string, value: unknown, host: MarkupHost): readonly [unknown, FieldValue] | undefined {
  if (DATES.test(variable)) {
    const date = parseCslDate(value, ignore);
    return date?.kind === 'date' ? [dateOf(date, host), date] : undefined;
  }
  if (!isNames(variable))
    return scalarOf(value) ? [scalarOf(value), textValue(scalarOf(value).replace(/<[^>]*>/g, ''))] : undefined;
  const { names, more } = parseCslNames(value, ignore);
  const isPlain = (name: unknown): boolean =>
    isData(name) &&
    ('family' in name || 'literal' in name) &&
    Object.values(name).every((part) => typeof part !== 'object');
  const given = listOf(value);
  if (names.length === 0) return undefined;
  return [
    given.length === names.length && given.every(isPlain) ? given : names.map((name) => nameOf(name, {})),
    { kind: 'names', names, more },
  ];
}

const letters = (value: unknown): string =>
  typeof value === 'string' ? value.replace(/<[^>]*>|[^\p{L}\p{N}]/gu, '') : '';

/** An entry that was CSL-JSON goes to citeproc with all its variables, whether they have a field or not. */
function asGiven(entry: Entry, given: NonNullable<Entry['csl']>, host: MarkupHost): Omit<Item, 'shape'> {
  const restated = toCslItem(entry, { ...host, lang: undefined });
  const type = CSL_TYPES.find(([name]) => name === scalarOf(given.type).toLowerCase())?.[0] ?? restated.item.type;
  const item: CslItem = { id: entry.key, type };
  const sources = new Map(restated.sources);
  const added: Record<string, FieldValue> = {};
  for (const [variable, raw] of Object.entries(given)) {
    const [value, field] =
      (VARIABLES.has(variable) && variable !== 'type' ? normalise(variable, raw, host) : undefined) ?? [];
    if (!field) continue;
    item[variable] = value;
    if (variable in restated.item && letters(restated.item[variable]) === letters(value)) continue;
    const usual = fieldOfVariable(variable, entry.type);
    const name = usual && !entry.fields.has(usual) ? usual : variable.toLowerCase().replace(/[-_]/g, '');
    sources.set(variable, [{ field: name, text: scalarOf(value) }]);
    if (!entry.fields.has(name)) added[name] = field;
  }
  return { item, sources, entry: withFields(entry, added) };
}

export function itemOf(given: Entry, host: MarkupHost): Item {
  const { item, sources, entry } = given.csl
    ? asGiven(given, given.csl, host)
    : { ...toCslItem(given, host), entry: given };
  const cut = [...sources].flatMap(([variable, [source]]) =>
    valueOf(entry, source?.field ?? '', 'names')?.more ? variable : [],
  );
  for (const variable of cut)
    item[variable] = listOf(item[variable]).filter((name) => !isData(name) || name.literal !== 'others');
  const safe = JSON.parse(JSON.stringify({ ...item, 'citation-key': entry.key }).replace(RESERVED, '')) as CslItem;
  const variables = new Set(Object.keys(safe).filter((variable) => listOf(safe[variable]).some(Boolean)));
  return { item: { ...safe, [CUT_LISTS]: cut }, sources, entry, shape: { type: String(item.type), variables } };
}
