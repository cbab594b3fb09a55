// Citation commands: biblatex's manual, 4.3.1. In a LaTeX document they note what is cited, and elsewhere they print.
import type { Entry } from '../../../model/bib/entry.js';
import { LIMITS } from '../../../support/limits.js';
import { appendTo } from '../../../tex/processor/latex.js';
import { commandFor } from '../../../tex/processor/processor.js';
import { Category, fromString, macroOf, macroWith, type Macro, type Tokens } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import { asField, withEntry } from './entries.js';
import { setLimits } from './options.js';
import { addTrackers } from './trackers.js';

interface CiteCommand {
  readonly wrapper: Tokens;
  readonly before: Macro;
  readonly each: Macro;
  readonly between: Macro;
  readonly after: Macro;
}

/** A command such as `\parencites`, which puts one wrapper around several uses of a `single` command. */
interface MultiCiteCommand {
  readonly wrapper: Tokens;
  readonly single: string;
  readonly between: Tokens;
}

/** The arguments of one use of a command. */
interface Cited {
  readonly prenote: Tokens | undefined;
  readonly postnote: Tokens | undefined;
  readonly keys: readonly string[];
}

const SINGLE = `cite Cite parencite Parencite footcite footcitetext smartcite Smartcite textcite Textcite supercite autocite Autocite
  citeauthor Citeauthor citetitle citeyear citedate citeurl fullcite footfullcite notecite Notecite pnotecite Pnotecite fnotecite
  citet Citet citep Citep citealt Citealt citealp Citealp citetalias citepalias
  citeyearpar citenum citefullauthor nptextcite shortcite headlesscite gentextcite`;
/** The commands of csquotes for a quotation with its source. */
const QUOTING = 'textcquote blockcquote displaycquote';
const QUOTING_IN_A_LANGUAGE = `foreigntextcquote hyphentextcquote foreignblockcquote hyphenblockcquote hybridblockcquote
  foreigndisplaycquote hyphendisplaycquote`;
const MULTIPLE = `cites Cites parencites Parencites footcites footcitetexts smartcites Smartcites textcites Textcites supercites autocites Autocites`;
const WITH_VOLUME =
  'volcite Volcite pvolcite Pvolcite fvolcite ftvolcite svolcite Svolcite tvolcite Tvolcite avolcite Avolcite';

function readCited({ tex }: Session): Cited {
  // apacite's words before a citation, or beamer's slides.
  tex.optional('<', '>');
  const first = tex.optional();
  const second = tex.optional();
  return { prenote: second && first, postnote: second ?? first, keys: tex.names(tex.argument()) };
}

function entriesOf(session: Session, { keys }: Cited): Entry[] {
  const entries = keys.flatMap((key) => session.printing.list?.find(key) ?? []);
  if (entries.length < keys.length)
    session.warn(`a key in the citation of ${keys.join(', ')} is not among the entries; correct it`);
  const place = ({ labels }: Entry): number => labels?.place ?? labels?.number ?? 0;
  return session.is('sortcites') ? entries.sort((a, b) => place(a) - place(b)) : entries;
}

function printWorks(session: Session, command: CiteCommand, cited: Cited): void {
  const { tex } = session;
  const entries = entriesOf(session, cited);
  session.setCount('citetotal', entries.length);
  entries.forEach((entry, index) => {
    if (session.printing.entry && session.printing.innerEntries++ > LIMITS.innerEntries) return;
    withEntry(session, entry, () => {
      for (const field of ['prenote', 'postnote'] as const)
        tex.assign(`abx@field@${field}`, cited[field]?.length ? macroOf(cited[field]) : undefined);
      session.setCount('citecount', index + 1);
      tex.run((index === 0 ? command.before : command.between).body);
      session.call('blx@hook@citekey');
      tex.run(command.each.body);
      session.call('blx@track');
      if (index === entries.length - 1) tex.run(command.after.body);
    });
  });
}

function printCitation(session: Session, name: string, wrapper: Tokens, print: () => void): void {
  const { tex, output } = session;
  const isInEntry = session.printing.entry !== undefined;
  asField(session, output.valueOf ?? 'crossref', undefined, () => {
    session.set('citation', true);
    session.set('separating', false);
    setLimits(session);
    session.call('delimcontext', fromString(name.toLowerCase()));
    if (isInEntry) session.call('blx@hook@cbxinit');
    session.call('blx@hook@cite');
    tex.run([...wrapper, commandFor(print)]);
  });
}

export function addCitations(session: Session): void {
  const { tex } = session;
  const declared = new Map<string, CiteCommand>();
  const multiple = new Map<string, MultiCiteCommand>();
  const automatic = new Map<string, readonly [single: string, multiple: string]>();
  const meant = (name: string): string =>
    /^[aA]utocite/.test(name)
      ? (automatic.get(session.options.global.get('autocite') ?? 'plain')?.[Number(name.endsWith('s'))] ?? name)
      : name;
  const find = (name: string, isStarred = false): CiteCommand | undefined =>
    [isStarred ? `${name}*` : name, name, name.toLowerCase(), 'cite'].map((form) => declared.get(form)).find(Boolean);

  const cite = (name: string): void => {
    const command = find(meant(name), tex.skip('*'));
    const cited = readCited(session);
    if (!session.printing.isActive && name === 'fullcite') session.printing.onCitedInFull?.(cited.keys);
    if (!session.printing.isActive) session.printing.onCited?.(cited.keys);
    else if (command)
      printCitation(session, meant(name), command.wrapper, () => {
        printWorks(session, command, cited);
      });
  };
  const citeSeveral = (name: string): void => {
    while (tex.optional('(', ')'));
    const all: Cited[] = [];
    for (let next = tex.nextNonSpace(); ; next = tex.next()) {
      tex.back(next);
      if (next.category !== Category.beginGroup && next.text !== '[') break;
      all.push(readCited(session));
    }
    const multi = multiple.get(meant(name));
    const single = multi?.single ?? name.replace(/s$/, '');
    const command = find(single);
    if (!session.printing.isActive) for (const { keys } of all) session.printing.onCited?.(keys);
    else if (command)
      printCitation(session, single, (multi ?? command).wrapper, () => {
        session.setCount('multicitetotal', all.length);
        all.forEach((cited, index) => {
          session.setCount('multicitecount', index + 1);
          if (index > 0) tex.run(multi?.between ?? [tex.cs('multicitedelim')]);
          printWorks(session, command, cited);
        });
      });
  };

  tex.command(SINGLE, cite);
  tex.command(MULTIPLE, citeSeveral);
  tex.command(QUOTING, cite);
  tex.command(QUOTING_IN_A_LANGUAGE, (name) => {
    tex.skip('*');
    tex.argument();
    cite(name);
  });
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
    if (!session.printing.isActive) session.printing.onCited?.(keys, true);
  });
  tex.command('DeclareCiteCommand', () => {
    const isStarred = tex.skip('*');
    const { text: name } = tex.target();
    const wrapper = tex.optional() ?? [];
    const code = (): Macro => macroWith(0, tex.deferredArgument());
    const command = { wrapper, before: code(), each: code(), between: code(), after: code() };
    declared.set(isStarred ? `${name}*` : name, command);
    session.assignCommands([name], cite);
  });
  tex.command('DeclareMultiCiteCommand', () => {
    const { text: name } = tex.target();
    const wrapper = tex.optional() ?? [];
    const { text: single } = tex.target();
    const between = tex.argument();
    multiple.set(name, { wrapper, single, between });
    session.assignCommands([name], citeSeveral);
  });
  tex.command('DeclareAutoCiteCommand', () => {
    const name = tex.name();
    tex.optional();
    const single = tex.target();
    const several = tex.target();
    automatic.set(name, [single.text, several.text]);
  });
  session.hook('AtEveryCite', 'blx@hook@cite');
  tex.command('AtEveryCitekey AtEachCitekey', () => {
    const code = tex.argument();
    appendTo(tex, tex.cs('blx@hook@citekey'), code, { isGlobal: true });
    // For a LaTeX document's citations, only the author's code is run. A style's code relies on the style's citation
    // commands, which are not run there.
    if (session.loader.styleDepth === 0) appendTo(tex, tex.cs('blx@hook@citekey@own'), code, { isGlobal: true });
  });
  session.hook('InitializeCitationStyle', 'blx@hook@cbxinit');
  tex.ignore(
    'OnManualCitation AtEveryMultiCite AtNextCite AtNextCitekey AtNextMultiCite AtVolcite DeclareAutoPunctuation',
    'sm',
  );
  tex.ignore('defcitealias', 'mm');
  tex.test('iffirstcitekey', () => session.count('citecount') === 1 && session.count('multicitecount') <= 1);
  tex.test(
    'iflastcitekey',
    () =>
      session.count('citecount') === session.count('citetotal') &&
      session.count('multicitecount') === session.count('multicitetotal'),
  );
  addTrackers(session);
}
