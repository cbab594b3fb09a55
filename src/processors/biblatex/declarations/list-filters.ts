// `\DeclareBiblistFilter`, which selects the entries for a list of abbreviations: biblatex's manual, 4.5.7.
import { keysOf, textOf, type Entry } from '../../../model/bib/entry.js';
import type { Session } from '../session.js';
import { readKeyValues, readWith } from './reader.js';

export type EntryTest = (entry: Entry) => boolean;

const TESTS = new Map<string, (entry: Entry, value: string) => boolean>([
  ['type', (entry, value): boolean => entry.type === value.toLowerCase()],
  ['subtype', (entry, value): boolean => textOf(entry, 'entrysubtype') === value.toLowerCase()],
  ['keyword', (entry, value): boolean => keysOf(entry, 'keywords').includes(value)],
  ['field', (entry, value): boolean => entry.fields.has(value)],
]);

function readTest(session: Session): EntryTest {
  const settings = readKeyValues(session);
  const type = settings.get('type') ?? '';
  const holds = TESTS.get(type.replace(/^not/, ''));
  if (!holds) session.warn(`there is no filter of the type "${type}", so it is not applied`);
  return (entry) => !holds || holds(entry, settings.get('filter') ?? '') !== type.startsWith('not');
}

function readTests(session: Session): EntryTest[] {
  const tests: EntryTest[] = [];
  readWith(session, {
    filter: () => tests.push(readTest(session)),
    filteror: () => {
      const alternatives = readTests(session);
      tests.push((entry) => alternatives.some((holds) => holds(entry)));
    },
  });
  return tests;
}

/** An entry has to pass each `\filter`, and one of those in each `\filteror`. */
export function readListFilter(session: Session): EntryTest {
  const tests = readTests(session);
  return (entry) => tests.every((holds) => holds(entry));
}
