// What citeproc gets for an entry, and which field each variable is to be tagged as.
import { isData, listOf, scalarOf } from '../../formats/csl/data.js';
import { CSL_TYPES } from '../../formats/csl/types.js';
import { fieldOfVariable, VARIABLES } from '../../formats/csl/variables.js';
import { toCslItem, type CslItem, type MarkupHost, type Restated } from '../../formats/csl/write.js';
import { textOf, valueOf, withFields, type Entry, type FieldValue } from '../../model/bib/entry.js';
import { cleanVariable } from './clean-variable.js';
import { CUT_LISTS } from './engines.js';
import type { Shape } from './prune.js';
import { RESERVED } from './tracer.js';

export interface CslEntry extends Restated {
  /** The entry, with an added field for each variable that biblatex has no field for, so that `extract` gives it back too. */
  readonly entry: Entry;
  readonly shape: Shape;
}

const letters = (value: unknown): string =>
  typeof value === 'string' ? value.replace(/<[^>]*>|[^\p{L}\p{N}]/gu, '') : '';

/** An entry that was read as CSL keeps all its variables, whether they have a field or not. */
function asGiven(entry: Entry, given: NonNullable<Entry['csl']>, host: MarkupHost): Omit<CslEntry, 'shape'> {
  const restated = toCslItem(entry, { ...host, lang: undefined });
  const type = CSL_TYPES.find(([name]) => name === scalarOf(given.type).toLowerCase())?.[0] ?? restated.item.type;
  // CSL has no variable for arXiv's number, but styles print its address.
  const item: CslItem = { id: entry.key, type, ...(given.arxiv !== undefined && { URL: restated.item.URL }) };
  const sources = new Map(restated.sources);
  const added: Record<string, FieldValue> = {};
  for (const [variable, written] of Object.entries(given)) {
    if (!VARIABLES.has(variable) || variable === 'type') continue;
    const usual = fieldOfVariable(variable, entry.type);
    const { value, field } = cleanVariable(variable, written, usual, host) ?? {};
    if (!field) continue;
    item[variable] = value;
    if (variable in restated.item && letters(restated.item[variable]) === letters(value)) continue;
    const isUsual =
      usual &&
      (!entry.fields.has(usual) || (typeof value === 'string' && letters(textOf(entry, usual)) === letters(value)));
    const name = isUsual ? usual : variable.toLowerCase().replace(/[-_]/g, '');
    sources.set(variable, [{ field: name, text: scalarOf(value) }]);
    if (!entry.fields.has(name)) added[name] = field;
  }
  return { item, sources, entry: withFields(entry, added) };
}

export function itemOf(given: Entry, host: MarkupHost): CslEntry {
  const { item, sources, entry } = given.csl
    ? asGiven(given, given.csl, host)
    : { ...toCslItem(given, host), entry: given };
  const cut = [...sources].flatMap(([variable, [source]]) =>
    valueOf(entry, source?.field ?? '', 'names')?.more ? variable : [],
  );
  for (const variable of cut)
    item[variable] = listOf(item[variable]).filter((name) => !isData(name) || name.literal !== 'others');
  // citeproc would print the report 87-14 as a range, and in some styles as 87–114.
  if (typeof item.number === 'string') item.number = item.number.replace(/\\*-/g, '\\-');
  const safe = JSON.parse(JSON.stringify({ ...item, 'citation-key': entry.key }).replace(RESERVED, '')) as CslItem;
  const variables = new Set(Object.keys(safe).filter((variable) => listOf(safe[variable]).some(Boolean)));
  return { item: { ...safe, [CUT_LISTS]: cut }, sources, entry, shape: { type: String(item.type), variables } };
}
