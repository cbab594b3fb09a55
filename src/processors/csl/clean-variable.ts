// A variable of CSL-JSON is cleaned as it would be for any other style (`&amp;` becomes &), and then written back for citeproc.
import { dataOf, listOf, scalarOf, type Data } from '../../formats/csl/data.js';
import { parseCslDate } from '../../formats/csl/dates.js';
import { parseCslNames } from '../../formats/csl/names.js';
import { holdsNames } from '../../formats/csl/variables.js';
import { dateOf, nameOf, toMarkup, type MarkupHost } from '../../formats/csl/write.js';
import { EntryBuilder } from '../../formats/plain/entry-builder.js';
import { unreadText } from '../../formats/plain/text.js';
import { textOf, type FieldValue } from '../../model/bib/entry.js';
import { Report } from '../../support/diagnostics.js';

interface CleanVariable {
  /** What citeproc is given. */
  readonly value: unknown;
  /** The same value as a field, for the tags. */
  readonly field: FieldValue;
}

const DATES = /^(?:issued|accessed|submitted|.*-date)$/;
/** The fields that are read otherwise than as text: "Vol. 7" is 7, and a DOI loses its resolver. */
const WITH_RULES = /^(?:volume|number|eid|edition|pages|doi|url)$/;
const NAME_FLAGS = ['comma-suffix', 'static-ordering', 'parse-names'];
const PARTICLES = ['dropping-particle', 'non-dropping-particle'];
/** Problems in a value were reported when the file was read, and are not reported again. */
const ignore = (): void => undefined;

/** What CSL can say of a name, and biblatex cannot. */
function detailsOf(name: Data): Data {
  const details: Record<string, unknown> = {};
  // YAML has its truth values as text.
  for (const flag of NAME_FLAGS)
    if (flag in name) details[flag] = name[flag] === true || /^(?:true|1)$/.test(scalarOf(name[flag]));
  // Zotero's quotation marks keep a particle in the family name.
  if (/^".*"$/.test(scalarOf(name.family))) details['parse-names'] = false;
  // biblatex has one prefix, where Jean de La Fontaine has two.
  if (PARTICLES.every((particle) => scalarOf(name[particle])))
    for (const particle of PARTICLES) details[particle] = scalarOf(name[particle]);
  return details;
}

function cleanNames(written: unknown): CleanVariable | undefined {
  const value = listOf(written).flatMap((source) =>
    parseCslNames(source, ignore).names.map((name) => ({ ...nameOf(name, {}), ...detailsOf(dataOf(source)) })),
  );
  return value.length > 0 ? { value, field: parseCslNames(written, ignore) } : undefined;
}

function cleanByRules(written: string, name: string, host: MarkupHost): CleanVariable | undefined {
  const [entry] = new EntryBuilder('', {}, new Report()).build((builder) => {
    builder.set(name, written);
  });
  const field = entry?.fields.get(name);
  if (!entry || !field) return undefined;
  if (field.kind === 'text') return { value: toMarkup(field.text, host), field };
  return { value: field.kind === 'ranges' ? textOf(entry, name).replaceAll('–', '-') : textOf(entry, name), field };
}

/** `usualField` is the one that biblatex has for the variable, if any. */
export function cleanVariable(
  variable: string,
  written: unknown,
  usualField: string | undefined,
  host: MarkupHost,
): CleanVariable | undefined {
  if (holdsNames(variable)) return cleanNames(written);
  if (DATES.test(variable)) {
    const date = parseCslDate(written, ignore);
    return date && { value: dateOf(date, host), field: date };
  }
  if (usualField && WITH_RULES.test(usualField)) return cleanByRules(scalarOf(written), usualField, host);
  const isList = /publisher|^authority$/.test(variable);
  const source = isList ? [...new Set(listOf(written).map(scalarOf))].filter(Boolean).join('; ') : scalarOf(written);
  const { text } = unreadText(source);
  return text.length > 0 ? { value: toMarkup(text, host, true), field: { kind: 'text', text } } : undefined;
}
