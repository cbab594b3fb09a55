// Which entries of a list share their names or their title: the tests of biblatex's manual, 4.6.2, and the fields that number them.
import { valueOf, type Entry } from '../../../model/bib/entry.js';
import { nameIdentity, type Name } from '../../../model/bib/name.js';
import { plainText } from '../../../model/text/rich-text.js';
import { datePartOf } from '../../../prepare/date-parts.js';
import { labelPeople } from '../../../prepare/labels.js';
import { groupBy } from '../../../support/group-by.js';
import { getOrAdd } from '../../../support/maps.js';
import { toSource } from '../../../tex/processor/token.js';
import type { ListContext } from '../../native/style/style.js';
import type { Session } from '../session.js';

/** The text by which entries are compared. An entry without one is like no other. */
type Identity = (entry: Entry, title: string) => string | undefined;

const firstName = (entry: Entry): Name | undefined => valueOf(entry, entry.labels?.nameSource ?? '', 'names')?.names[0];

/** The ways to compare entries, each under the name of the option that asks for it. */
const IDENTITIES = {
  singletitle: labelPeople,
  uniquetitle: (_, title) => title,
  uniquebaretitle: (entry, title) => (firstName(entry) ? undefined : title),
  uniquework: (entry, title) => title && firstName(entry) && `${title}\t${labelPeople(entry) ?? ''}`,
  uniqueprimaryauthor: (entry) => plainText(firstName(entry)?.family),
  labeltitle: (entry, title) => title && `${title}\t${labelPeople(entry) ?? ''}`,
  labeltitleyear: (entry, title) => title && `${title}\t${datePartOf(entry, 'labelyear') ?? ''}`,
} satisfies Record<string, Identity>;

type Option = keyof typeof IDENTITIES;
/** For each entry's key, all entries with the same identity, in the list's order. */
type Groups = ReadonlyMap<string, readonly Entry[]>;

const groupsByList = new WeakMap<object, Map<Option, Groups>>();

function group(session: Session, list: ListContext, identityOf: Identity): Groups {
  // A member of a set has the set's id in place of one made from its key, and is not counted.
  const entries = [...list.ids].flatMap(([key, id]) => (id === list.idPrefix + key && list.find(key)) || []);
  const groups = [...groupBy(entries, (entry) => identityOf(entry, session.labelTitleOf(entry)))];
  return new Map(groups.flatMap(([identity, alike]) => (identity ? alike.map(({ key }) => [key, alike]) : [])));
}

function entriesLike(session: Session, key: string, option: Option): readonly Entry[] {
  const { list } = session.printing;
  if (!list) return [];
  const known = getOrAdd(groupsByList, list.ids, () => new Map());
  return getOrAdd(known, option, () => group(session, list, IDENTITIES[option])).get(key) ?? [];
}

/** The fields `extratitle` and `extratitleyear`. */
export function titleCounts(session: Session, { key, type }: Entry): [field: string, number: number | undefined][] {
  // An entry's data are loaded before its type's options are set, so those options are looked up here.
  const isOn = (option: string): boolean => {
    const ofType = session.options.byType.get(type)?.findLast(([name]) => name === option);
    return ofType ? toSource(ofType[1] ?? []) !== 'false' : session.is(option);
  };
  return (['labeltitle', 'labeltitleyear'] as const).filter(isOn).map((option) => {
    const alike = entriesLike(session, key, option);
    const number = alike.length > 1 ? alike.findIndex((entry) => entry.key === key) + 1 : undefined;
    return [option.replace('label', 'extra'), number];
  });
}

export function addUniquenessTests(session: Session): void {
  const alike = (option: Option): readonly Entry[] =>
    session.is(option) && session.printing.entry ? entriesLike(session, session.printing.entry.key, option) : [];
  for (const option of ['singletitle', 'uniquetitle', 'uniquebaretitle', 'uniquework'] as const)
    session.tex.test(`if${option}`, () => alike(option).length === 1);
  session.tex.test('ifuniqueprimaryauthor', () => {
    const people = alike('uniqueprimaryauthor').map((entry) => nameIdentity(firstName(entry) ?? {}));
    return new Set(people).size === 1;
  });
}
