// What a citation may know of those before it: biblatex's manual, 4.6.2. An entry in a list knows of none.
import { textOf, type Entry } from '../../model/bib/entry.js';
import { labelPeople } from '../../prepare/labels.js';
import type { CitationHistory, Session } from '../session.js';
import { fieldText } from './data.js';

export function addTrackers(session: Session): void {
  const { tex } = session;
  const [key, names] = [
    (): string => fieldText(session, 'entrykey') ?? '',
    (): string | undefined => fieldText(session, 'fullhash'),
  ];
  const tracked = (test: string, option: string, holds: (history: CitationHistory) => boolean): void => {
    tex.test(
      test,
      () =>
        session.history !== undefined && (session.options.get(option) ?? 'false') !== 'false' && holds(session.history),
    );
  };
  tex.command('blx@track', () => {
    const { history } = session;
    if (!history || session.is('untracked')) return;
    history.seen.set(key(), fieldText(session, 'postnote'));
    history.lastByNames.set(names(), key());
    history.previous = {
      key: key(),
      names: names(),
      isAlone: session.count('citetotal') === 1 && session.count('multicitetotal') <= 1,
    };
  });
  tracked('ifciteseen', 'citetracker', ({ seen }) => seen.has(key()));
  tracked(
    'ifciteibid',
    'ibidtracker',
    ({ previous }) =>
      previous?.key === key() && (previous.isAlone || !(session.options.get('ibidtracker') ?? '').includes('strict')),
  );
  tracked('ifciteidem', 'idemtracker', ({ previous }) => names() !== undefined && previous?.names === names());
  tracked('ifopcit', 'opcittracker', ({ lastByNames }) => lastByNames.get(names()) === key());
  tracked(
    'ifloccit',
    'loccittracker',
    ({ seen }) => seen.get(key()) !== undefined && seen.get(key()) === fieldText(session, 'postnote'),
  );
  tex.test('ifentryseen', () => {
    const other = tex.name();
    return session.history?.seen.has(other) ?? false;
  });
  tex.test('iffootnote', () => session.is('footnote'));
  // There are no pages yet when citations are printed.
  tex.test('iffirstonpage ifciteindex ifbibindex', () => false);
  tex.test('ifsamepage', () => (tex.argument(), tex.argument(), true));
  const isOnly = (identity: (entry: Entry) => string): (() => boolean) => {
    const countsByList = new WeakMap<object, Map<string, number>>();
    return () => {
      const { entry, list } = session;
      if (!entry || !list) return false;
      const counts = countsByList.get(list.ids) ?? new Map<string, number>();
      countsByList.set(list.ids, counts);
      for (const other of counts.size > 0 ? [] : [...list.ids.keys()].flatMap((own) => list.find(own) ?? []))
        counts.set(identity(other), (counts.get(identity(other)) ?? 0) + 1);
      return (counts.get(identity(entry)) ?? 1) === 1;
    };
  };
  const namesOf = (entry: Entry): string => labelPeople(entry) ?? entry.key;
  const titleOf = (entry: Entry): string => session.list?.style.templates.labelTitle?.(entry) ?? textOf(entry, 'title');
  const identities = {
    singletitle: namesOf,
    uniquetitle: titleOf,
    uniquework: (entry: Entry) => namesOf(entry) + titleOf(entry),
  };
  for (const [name, identity] of Object.entries(identities)) {
    const holds = isOnly(identity);
    tex.test(`if${name}`, () => session.is(name) && holds());
  }
  tex.test('ifuniquebaretitle ifuniqueprimaryauthor', () => false);
  tex.ignore('citereset mancite', 's');
  tex.command('citetrackertrue citetrackerfalse', (name) => {
    session.set('untracked', name.endsWith('false'));
  });
  tex.ignore('pagetrackertrue pagetrackerfalse backtrackertrue backtrackerfalse DeferNextCitekeyHook');
}
