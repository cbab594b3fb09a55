// The fields `extratitle` and `extratitleyear`, which number the entries of a list that have the same title.
import { textOf, valueOf, type Entry } from '../../model/bib/entry.js';
import { labelPeople } from '../../prepare/labels.js';
import { toSource } from '../../tex/processor/token.js';
import type { Session } from '../session.js';

type Counts = ReadonlyMap<string, number>;

/** Each field, the option that asks for it, and what its entries share beside the title. */
const COUNTERS = [
  {
    field: 'extratitle',
    option: 'labeltitle',
    shared: (entry: Entry): string => labelPeople(entry) ?? '',
  },
  {
    field: 'extratitleyear',
    option: 'labeltitleyear',
    shared: (entry: Entry): string => String(valueOf(entry, entry.labels?.dateSource ?? '', 'date')?.start.year ?? ''),
  },
] as const;

const countsByList = new WeakMap<object, Map<string, Counts>>();

/** The fields that a template such as `\DeclareLabeltitle` names for a type. */
export function templateFields(session: Session, macro: string, type: string): string[] {
  return (session.textOf(`${macro}@${type}`) || session.textOf(macro)).split(',');
}

function count(session: Session, entries: readonly Entry[], shared: (entry: Entry) => string): Counts {
  const groups = new Map<string, string[]>();
  for (const entry of entries) {
    const source = templateFields(session, 'blx@labeltitles', entry.type).find((field) => entry.fields.has(field));
    const title = textOf(entry, source ?? '');
    if (!title) continue;
    const identity = `${title}\t${shared(entry)}`;
    if (!groups.get(identity)?.push(entry.key)) groups.set(identity, [entry.key]);
  }
  const repeated = [...groups.values()].filter((keys) => keys.length > 1);
  return new Map(repeated.flatMap((keys) => keys.map((key, index) => [key, index + 1] as const)));
}

export function titleCounts(session: Session, { key, type }: Entry): [field: string, number: number | undefined][] {
  const { list } = session;
  if (!list) return [];
  // The data are loaded before the options of their type are set.
  const isOn = (option: string): boolean => {
    const ofType = session.typeOptions.get(type)?.findLast(([name]) => name === option);
    return ofType ? toSource(ofType[1] ?? []) !== 'false' : session.is(option);
  };
  return COUNTERS.filter(({ option }) => isOn(option)).map(({ field, shared }) => {
    const known = countsByList.get(list.ids) ?? new Map<string, Counts>();
    const counts =
      known.get(field) ??
      count(
        session,
        [...list.ids.keys()].flatMap((own) => list.find(own) ?? []),
        shared,
      );
    countsByList.set(list.ids, known.set(field, counts));
    return [field, counts.get(key)];
  });
}
