import { isData, type Data } from '../../formats/csl/data.js';
import { EntryBuilder } from '../../formats/plain/entry-builder.js';
import { literalName, personName } from '../../formats/plain/names.js';
import type { Entry } from '../../model/bib/entry.js';
import type { Name } from '../../model/bib/name.js';
import { attempt } from '../../support/attempt.js';
import type { Report } from '../../support/diagnostics.js';

/** One mention of a work in a citation. */
export interface Work {
  /** What its program knows it by. Only the first mention that has data is read. */
  readonly id: string;
  /** What a message calls it, if it has no data. */
  readonly name?: string;
  readonly read?: (report: Report) => Entry[];
}

/** A work whose program has fields of its own. */
export function builtWork(id: string, key: string, fill: (entry: EntryBuilder) => void): Work {
  return { id, read: (report) => new EntryBuilder(key, {}, report).build(fill) };
}

/** The object in a code, without what stands before and after it. */
export function jsonIn(code: string): Data | undefined {
  const json = code.slice(code.indexOf('{'), code.lastIndexOf('}') + 1).replace(/\p{Cc}/gu, ' ');
  const data = attempt((): unknown => JSON.parse(json));
  return isData(data) ? data : undefined;
}

/** These programs keep an organisation as a person who has only one name. */
export function nameOfParts(parts: { family: string; given: string; prefix?: string; suffix?: string }): Name[] {
  const { family, given, prefix = '', suffix = '' } = parts;
  if (family && given) return [personName({ family, given, prefix, suffix })];
  return family || given ? [literalName([prefix, family || given].filter(Boolean).join(' '))] : [];
}

/** As the other formats do, with a warning where the type is unknown. */
export function setType(entry: EntryBuilder, name: string, types: ReadonlyMap<string, string>): void {
  const [type, subtype] = types.get(name)?.split('/') ?? [];
  entry.type = type ?? 'misc';
  entry.set('entrysubtype', subtype);
  if (!type) entry.warn(`the type "${name.slice(0, 40)}" is unknown, and is printed as @misc; choose a type that fits`);
}

/** The field for who has issued a work of a type. */
export const issuerOf = ({ type }: EntryBuilder): string =>
  /^(?:report|thesis|jurisdiction)$/.test(type)
    ? 'institution'
    : /^(?:online|misc)$/.test(type)
      ? 'organization'
      : 'publisher';
