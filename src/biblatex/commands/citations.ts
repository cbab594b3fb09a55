// Citation commands: biblatex's manual, 4.3.1. In a document they note what is cited, and in an entry they print.
import { CATEGORY, fromString, macroOf, toBody, type Tokens } from '../../tex/processor/token.js';
import type { Session } from '../session.js';
import { asField, withEntry } from './entries.js';
import { commandFor } from './printing.js';

interface CiteCommand {
  readonly wrapper: Tokens;
  readonly before: Tokens;
  readonly each: Tokens;
  readonly between: Tokens;
  readonly after: Tokens;
}

const SINGLE = `cite Cite parencite Parencite footcite footcitetext smartcite Smartcite textcite Textcite supercite autocite Autocite
  citeauthor Citeauthor citetitle citeyear citedate citeurl fullcite footfullcite notecite Notecite pnotecite Pnotecite fnotecite
  citet Citet citep Citep citealt Citealt citealp Citealp citeyearpar citenum citefullauthor`;
const MULTIPLE = `cites Cites parencites Parencites footcites footcitetexts smartcites Smartcites textcites Textcites supercites autocites Autocites`;
const WITH_VOLUME =
  'volcite Volcite pvolcite Pvolcite fvolcite ftvolcite svolcite Svolcite tvolcite Tvolcite avolcite Avolcite';

function print(
  session: Session,
  name: string,
  command: CiteCommand,
  notes: readonly (Tokens | undefined)[],
  keys: readonly string[],
): void {
  const { tex, output } = session;
  const [prenote, postnote] = notes[1] ? notes : [undefined, notes[0]];
  const entries = keys.flatMap((key) => session.list?.find(key) ?? []);
  if (entries.length < keys.length)
    session.warn(`a key of \\${name}{${keys.join(',')}} is not among the entries; correct it`);
  const printAll = commandFor(() => {
    entries.forEach((entry, index) => {
      if (session.innerEntries++ > 200) return;
      withEntry(session, entry, () => {
        for (const [field, note] of Object.entries({ prenote, postnote }))
          tex.assign(`abx@field@${field}`, note?.length ? macroOf(note) : undefined);
        session.setCount('citecount', index + 1);
        session.setCount('citetotal', entries.length);
        tex.run([
          ...(index === 0 ? command.before : command.between),
          ...command.each,
          ...(index === entries.length - 1 ? command.after : []),
        ]);
      });
    });
  });
  asField(session, output.valueOf ?? 'crossref', undefined, () => {
    session.set('citation', true);
    session.set('separating', false);
    session.call('delimcontext', fromString(name.toLowerCase()));
    session.call('blx@hook@cbxinit');
    tex.run([...command.wrapper, printAll]);
  });
}

export function addCitations(session: Session): void {
  const { tex } = session;
  const declared = new Map<string, CiteCommand>();
  const cite = (name: string, printedAs = name): void => {
    const [isStarred, notes, keys] = [tex.skip('*'), [tex.optional(), tex.optional()], tex.names(tex.argument())];
    const command =
      (isStarred ? declared.get(`${printedAs}*`) : undefined) ??
      declared.get(printedAs) ??
      declared.get(printedAs.toLowerCase()) ??
      declared.get('cite');
    if (!session.entry) session.onCited?.(keys);
    else if (command) print(session, name, command, notes, keys);
  };
  const citeSeveral = (name: string): void => {
    while (tex.optional('(', ')'));
    for (let count = 0; ; count++) {
      const next = count === 0 ? tex.nextNonSpace() : tex.next();
      tex.back(next);
      if (next.category !== CATEGORY.beginGroup && next.text !== '[') return;
      if (count > 0 && session.entry) session.call('multicitedelim');
      cite(name, name.replace(/s$/, ''));
    }
  };
  tex.command(SINGLE, cite);
  tex.command(MULTIPLE, citeSeveral);
  tex.command(WITH_VOLUME, (name) => {
    tex.optional();
    tex.argument();
    cite(name);
  });
  tex.command('citename citelist citefield', (name) => {
    cite(name);
    tex.optional();
    tex.argument();
  });
  tex.command('nocite', () => {
    const keys = tex.names(tex.argument());
    if (!session.entry) session.onCited?.(keys);
  });
  tex.command('DeclareCiteCommand', () => {
    const [isStarred, { text: name }, wrapper = []] = [tex.skip('*'), tex.target(), tex.optional()];
    const [before = [], each = [], between = [], after = []] = [1, 2, 3, 4].map(() => toBody(tex.argument()));
    declared.set(isStarred ? `${name}*` : name, { wrapper, before, each, between, after });
    tex.assign(name, {
      kind: 'command',
      run: () => {
        cite(name);
      },
    });
  });
  tex.command('DeclareMultiCiteCommand', () => {
    const [{ text: name }] = [tex.target(), tex.optional(), tex.argument(), tex.argument()];
    tex.assign(name, {
      kind: 'command',
      run: () => {
        citeSeveral(name);
      },
    });
  });
  tex.ignore('DeclareAutoCiteCommand', 'momm');
  tex.command(
    'OnManualCitation AtEveryCite AtEveryCitekey AtEveryMultiCite AtNextCite AtNextCitekey AtNextMultiCite AtEachCitekey AtVolcite DeclareAutoPunctuation',
    () => (tex.skip('*'), tex.argument()),
  );
  session.hook('InitializeCitationStyle', 'blx@hook@cbxinit');
  tex.ignore('citereset mancite', 's');
  tex.ignore('pagetrackertrue pagetrackerfalse citetrackertrue citetrackerfalse backtrackertrue backtrackerfalse');
  // A list has no pages yet, and no citation before this one.
  tex.test(
    'ifciteseen ifciteibid ifciteidem ifopcit ifloccit iffirstonpage iffootnote ifciteindex ifbibindex ifsingletitle ifuniquetitle ifuniquebaretitle ifuniquework ifuniqueprimaryauthor',
    () => false,
  );
  tex.test('ifentryseen', () => tex.name() === '');
  tex.test('ifsamepage', () => (tex.argument(), tex.argument(), true));
  tex.test('iffirstcitekey', () => session.count('citecount') === 1);
  tex.test('iflastcitekey', () => session.count('citecount') === session.count('citetotal'));
}
