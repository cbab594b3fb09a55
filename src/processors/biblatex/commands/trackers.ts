// What a citation may know of those before it: biblatex's manual, 4.6.2. An entry in a list knows only whether it is cited.
import type { Session } from '../session.js';
import type { CitationHistory } from '../state.js';
import { fieldText } from './data.js';

export function addTrackers(session: Session): void {
  const { tex } = session;
  const key = (): string => fieldText(session, 'entrykey') ?? '';
  const names = (): string | undefined => fieldText(session, 'fullhash');
  const tracked = (test: string, option: string, holds: (history: CitationHistory) => boolean): void => {
    const { printing } = session;
    tex.test(test, () => printing.history !== undefined && session.hasOption(option) && holds(printing.history));
  };
  tex.command('blx@track', () => {
    const { history } = session.printing;
    if (!history || session.is('untracked')) return;
    history.seen.set(key(), fieldText(session, 'postnote'));
    history.lastByNames.set(names(), key());
    history.previous = {
      key: key(),
      names: names(),
      isAlone: session.count('citetotal') === 1 && session.count('multicitetotal') <= 1,
    };
  });
  const isSeen = (entryKey: string): boolean =>
    session.printing.history?.seen.has(entryKey) ??
    (session.hasOption('citetracker') && Boolean(session.printing.citationLog?.usage.get(entryKey)?.count));
  tex.test('ifciteseen', () => session.hasOption('citetracker') && isSeen(key()));
  tracked(
    'ifciteibid',
    'ibidtracker',
    ({ previous }) =>
      previous?.key === key() &&
      (previous.isAlone || !(session.options.global.get('ibidtracker') ?? '').includes('strict')),
  );
  tracked('ifciteidem', 'idemtracker', ({ previous }) => names() !== undefined && previous?.names === names());
  tracked('ifopcit', 'opcittracker', ({ lastByNames }) => lastByNames.get(names()) === key());
  tracked(
    'ifloccit',
    'loccittracker',
    ({ seen }) => seen.get(key()) !== undefined && seen.get(key()) === fieldText(session, 'postnote'),
  );
  tex.test('ifentryseen', () => isSeen(tex.name()));
  tex.test('iffootnote', () => session.is('footnote'));
  // There are no pages yet when citations are printed.
  tex.test('iffirstonpage ifciteindex ifbibindex', () => false);
  tex.test('ifsamepage', () => {
    tex.skipArguments('mm');
    return true;
  });
  tex.ignore('citereset mancite', 's');
  tex.command('citetrackertrue citetrackerfalse', (name) => {
    session.set('untracked', name.endsWith('false'));
  });
  tex.ignore('pagetrackertrue pagetrackerfalse backtrackertrue backtrackerfalse DeferNextCitekeyHook');
}
