// Options for the package, for entry types and for entries: biblatex's manual, 3.1 and 4.2.1.
import { IDLE_OPTIONS } from '../../../model/bib/options.js';
import { wordSet } from '../../../support/words.js';
import { defineKey } from '../../../tex/processor/keys/keyval.js';
import { fromString, inGroup, keyValues, type Tokens } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';

/** biblatex's families of keys, by the scope of their options. */
const FAMILIES = { global: 'blx@opt@pre', type: 'blx@opt@typ', entry: 'blx@opt@ent' } as const;
export type OptionScope = keyof typeof FAMILIES;

const SWITCHES =
  wordSet(`abbreviate backref clearlang dateabbrev datecirca dateuncertain datezeros defernumbers familyinits giveninits julian
  labelalpha labeldateparts labelnumber labeltitle labeltitleyear natbib nohashothers nosortothers parentracker pluralothers prefixinits punctfont seconds
  singletitle skipbib skipbiblist skiplab sortcase sortcites sortsets sortupper suffixinits terseinits timezeros timezones uniquebaretitle
  uniqueprimaryauthor uniquetitle uniquework`);

/** Options whose value is only stored, in a macro such as `\blx@maxbibnames`. */
const VALUES =
  /^(?:m(?:ax|in)(?:(?:bib|cite|sort|alpha)names|items|crossrefs|xrefs)|noinherit|sorting|sortlocale|(?:sortingnamekey|uniquename|labelalphaname)templatename|uniquename|uniquelist|autolang|language|dateera|dateeraauto|refsection|refsegment)$/;

/** Options that choose or set up the style's files, so that nothing is left to do for them here. */
const FOR_LOADING = wordSet('style bibstyle citestyle datamodel backrefstyle blxprefix');

/** Options that ask biber for something that `prepare` does not do. */
const NOT_FOLLOWED = wordSet('gregorianstart noroman namehashtemplatename nametemplates');

const SHORTHANDS = new Map(
  Object.entries({
    maxnames: 'maxbibnames maxcitenames maxsortnames',
    minnames: 'minbibnames mincitenames minsortnames',
    firstinits: 'giveninits',
    labelyear: 'labeldateparts',
    babel: 'autolang',
    datelabel: 'labeldate',
    defernums: 'defernumbers',
    skiplos: 'skipbiblist',
    dataonly: 'skipbib skipbiblist skiplab',
    alldates: 'date labeldate eventdate origdate urldate',
    alltimes: 'time labeltime eventtime origtime urltime',
    alldatesusetime: 'dateusetime labeldateusetime eventdateusetime origdateusetime urldateusetime',
  }),
);

export const DEFAULT_OPTIONS = `sorting=nty,sortcase,sortupper,maxnames=3,minnames=1,maxalphanames=3,minalphanames=1,maxitems=3,minitems=1,
  mincrossrefs=2,usetranslator=false,useprefix=false,abbreviate,dateabbrev,dateera=astronomical,clearlang,autolang=none,date=comp,
  labeldate=year,origdate=comp,eventdate=comp,urldate=short,datezeros,timezeros,parentracker,uniquename=false,uniquelist=false`;

/** Sets one of biblatex's standard options. Returns false if the name is none of them. */
function setNative(session: Session, name: string, value: string): boolean {
  const { tex } = session;
  const isOn = value !== 'false';
  if (name === 'labeldate' && /^(?:true|false)$/.test(value)) session.set('labeldateparts', isOn);
  else if (
    SWITCHES.has(name) ||
    /^use[a-z]+$|usetime$/.test(name) ||
    session.declared.otherNameParts.some((part) => name === `${part}inits`)
  )
    session.set(name, isOn);
  else if (VALUES.test(name)) tex.define(`blx@${name}`, fromString(value));
  else if (tex.isDefined(`print${name}`) && /(?:date|time)$/.test(name))
    tex.define(`blx@${name.slice(-4)}format@${name}`, fromString(value));
  else if (!NOT_FOLLOWED.has(name)) return IDLE_OPTIONS.has(name) || FOR_LOADING.has(name);
  else if (isOn && !session.isReadingDefaults && session.loader.loaded.has('biblatex.def'))
    session.warn(`the option ${name} is not followed, so labels or the order may differ from LaTeX's`);
  if (name === 'terseinits' && isOn)
    for (const macro of ['bibinitperiod', 'bibinitdelim', 'bibinithyphendelim']) tex.define(macro, []);
  if (/^m..bibnames$/.test(name)) setNative(session, name.replace('bib', 'sort'), value);
  return true;
}

/** Sets an option, by the style's code for it if there is any. Returns false if the option is unknown. */
function setOption(session: Session, scope: OptionScope, name: string, value: Tokens | undefined): boolean {
  const { tex } = session;
  const key = `KV@${FAMILIES[scope]}@${name}`;
  const text = value ? tex.textOf(value).trim() : 'true';
  if (scope === 'global' && !SHORTHANDS.has(name)) session.options.global.set(name, text);
  if (tex.isDefined(key)) {
    tex.run([tex.cs(key), ...inGroup(value ?? tex.bodyOf(`${key}@value`) ?? fromString('true'))]);
    return true;
  }
  const parts = SHORTHANDS.get(name)?.split(' ');
  return parts ? parts.every((part) => setOption(session, scope, part, value)) : setNative(session, name, text);
}

export function setOptions(session: Session, list: Tokens): void {
  for (const [name, value] of keyValues(list))
    if (!setOption(session, 'global', name, value)) session.options.onUnknown(name, value);
}

/** Sets the counters that say how many names and items are printed, which a style may then change. */
export function setLimits(session: Session): void {
  const use = session.is('citation') ? 'cite' : 'bib';
  for (const limit of ['max', 'min']) {
    session.setCount(`${limit}names`, Number(session.textOf(`blx@${limit}${use}names`)));
    session.setCount(`${limit}items`, Number(session.textOf(`blx@${limit}items`)));
  }
  session.setCount('minnames', Math.min(session.count('minnames'), session.count('maxnames')));
}

/** Sets the options of the entry's type, and then those of the entry. */
export function setEntryOptions(session: Session, type: string, ofEntry: object = {}): void {
  const ofType = session.options.byType.get(type) ?? [];
  for (const [name, value] of ofType) setOption(session, 'type', name, value);
  for (const [name, value] of Object.entries(ofEntry)) setOption(session, 'entry', name, fromString(String(value)));
  if ([...ofType, ...Object.entries(ofEntry)].some(([name]) => /^m(?:ax|in)/.test(name))) setLimits(session);
}

/** Defines `\ifuseauthor` and the like for a field of names. */
export function addNameField(session: Session, field: string): void {
  if (!session.hasToggle(`use${field}`)) session.set(`use${field}`, true, true);
  session.tex.test(`ifuse${field}`, () => session.is(`use${field}`));
}

export function addOptions(session: Session): void {
  const { tex } = session;
  const declare = (scopes: readonly string[]): void => {
    tex.optional();
    const name = tex.name();
    const fallback = tex.optional();
    const code = tex.argument();
    for (const [scope, family] of Object.entries(FAMILIES))
      if (scopes.includes(scope)) defineKey(tex, family, name, fallback, code);
    if (scopes.includes('entry')) session.options.ofEntries.add(name);
  };
  for (const [word, scope] of Object.entries({ Bibliography: 'global', Type: 'type', Entry: 'entry' }))
    tex.command(`Declare${word}Option`, () => {
      declare([scope]);
    });
  tex.command('DeclareBiblatexOption', () => {
    declare(tex.names(tex.argument()));
  });
  tex.command('ExecuteBibliographyOptions', () => {
    const types = tex.names(tex.optional());
    const list = tex.argument();
    if (types.length === 0) setOptions(session, list);
    for (const type of types)
      session.options.byType.set(type, [...(session.options.byType.get(type) ?? []), ...keyValues(list)]);
  });
  tex.assign('blx@kv@defkey', tex.scope.meaningOf('define@key'));
  tex.assign('blx@kv@setkeys', tex.scope.meaningOf('setkeys'));
  for (const name of wordSet(
    'giveninits familyinits prefixinits suffixinits terseinits useprefix bibliography citation',
  ))
    tex.test(`if${name}`, () => session.is(name));
  tex.test('ifnatbibmode', () => session.is('natbib'));
  tex.test('iffirstinits', () => session.is('giveninits'));
}
