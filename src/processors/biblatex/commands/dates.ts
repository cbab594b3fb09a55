// Dates and ranges of them. A language's file says how one date looks; here its ends are put together. biblatex's manual, 3.1.2.1.
import { MONTHS } from '../../../model/bib/date.js';
import { isToggled } from '../../../tex/processor/etoolbox.js';
import { runPrelude } from '../../../tex/processor/latex.js';
import { fromString, type Tokens } from '../../../tex/processor/token.js';
import { tagging } from '../output/tagging.js';
import type { Session } from '../session.js';
import { datumOf, fieldText } from './data.js';
import { printField, printText } from './printing.js';
import { printString } from './strings.js';
import { asValue, fieldOf, plainOf } from './values.js';

const FLAGS = ['circa', 'uncertain', 'julian', 'unknown'];
const FINER_PARTS = ['yeardivision', 'month', 'day', 'hour', 'minute', 'second', 'timezone'];

/** Each way of printing a range: the form of its dates, and whether the first loses what it shares with the second. */
const RANGES = {
  long: ['long', false],
  short: ['short', false],
  comp: ['long', true],
  terse: ['short', true],
  year: ['short', false],
  ymd: ['ymd', false],
  iso: ['iso', false],
  edtf: ['iso', false],
  iso8601: ['iso', false],
} as const;

const RANGE_MACROS = {
  mkdaterangefull: 'full',
  mkdaterangefullextra: 'fullextra',
  'mkdaterangetrunc@i': 'trunc',
  'mkdaterangetruncextra@i': 'truncextra',
};
/**
 * The code for a date without a year and for the end of a range, in biblatex's wording, since styles patch it by that.
 */
const RANGE_STEPS = String.raw`{\iffieldundef{#2year} {\blx@nounit}{}}{\csuse{mkbibdate#1}{#2endyear}{#2endmonth}{#2endday}}`;

const PRELUDE = String.raw`
\newcommand\blx@ymddate[3][]{\dateeraprintpre{#2#3year}\mkyearzeros{\thefield{#2#3year}}\ifblank{#1}{}{\printfield{#1}}
\iffieldundef{#2#3month}{}{\bibdatesep\mkmonthzeros{\thefield{#2#3month}}\iffieldundef{#2#3day}{}{\bibdatesep\mkdayzeros{\thefield{#2#3day}}}}}
\def\blx@printtime#1#2{\blx@if@printanytimes{#1}{\iffieldundef{#1#2hour}{}{\bibdatetimesep\printtext[#1time]{
\blx@timeparts{#1}{#2}}}}{}}
\def\datecircaprint{\ifboolexpr{togl{blx@datecirca} and test{\ifdatecirca}}{\bibstring{circa}\printdelim{datecircadelim}}{}}
\def\enddatecircaprint{\ifboolexpr{togl{blx@datecirca} and test{\ifenddatecirca}}{\bibstring{circa}\printdelim{datecircadelim}}{}}
\def\dateuncertainprint{\ifboolexpr{togl{blx@dateuncertain} and test{\ifdateuncertain}}{\bibdateuncertain}{}}
\def\enddateuncertainprint{\ifboolexpr{togl{blx@dateuncertain} and test{\ifenddateuncertain}}{\bibdateuncertain}{}}
\def\datecircaprintiso{}\def\enddatecircaprintiso{}\def\datecircaprintedtf{}\def\enddatecircaprintedtf{}
\def\mkbibtimezone#1{#1}\def\mkbibseason{\mkbibyeardivision}\def\blx@dateeraauto{0}\def\bibdatetimesep{\addspace}
\def\bibdateuncertain{?}\def\bibtimesep{:}\def\bibtimerangesep{\bibrangedash}\def\bibtimezonesep{}
\def\blx@isosigns{\def\bibdatesep{\hyphen}\def\bibdaterangesep{\addslash}\def\bibdatetimesep{T}\toggletrue{blx@datezeros}}
\def\blx@isodate#1#2{{\blx@isosigns\blx@ymddate{#1}{#2}}}
\def\mkdaterangetrunc{\mkdaterangetrunc@i}\def\mkdaterangetruncextra{\mkdaterangetruncextra@i}
`;

/** Makes `\ifdatecirca` and its kin ask about one date, such as `origdate`, until the group ends. */
function useFlagsOf({ tex }: Session, prefix: string): void {
  for (const end of ['', 'end'])
    for (const flag of [...FLAGS, 'era'])
      tex.assign(
        `if${end}date${flag}`,
        tex.scope.meaningOf(`if${prefix}${end}date${flag}`) ?? tex.scope.meaningOf(`if${end}date${flag}`),
      );
}

/** For the format `year`: until the group ends, 2001-03/2001-05 is 2001, and 2001-03/2002-05 is 2001–2002. */
function keepOnlyYears(session: Session, prefix: string): void {
  const cleared = FINER_PARTS.flatMap((part) => [part, `end${part}`]);
  if (fieldText(session, `${prefix}year`) === fieldText(session, `${prefix}endyear`)) cleared.push('endyear');
  for (const part of cleared) session.tex.assign(`abx@field@${prefix}${part}`, undefined);
}

/** Prints a date or a range. `steps` are the two pieces of code in `RANGE_STEPS`, which a style may have patched. */
function printRange(
  session: Session,
  prefix: string,
  form: string,
  truncates: boolean,
  withExtra: boolean,
  steps: readonly Tokens[] = [],
): void {
  const [withoutYear, second] = steps;
  const part = (name: string): string | undefined => fieldText(session, prefix + name);
  const call = (name: string, ...fields: readonly string[]): void => {
    session.call(name, ...fields.map((field) => fromString(field && prefix + field)));
  };
  const point = (end: string, omitted = 0): void => {
    const year = omitted > 0 ? '' : `${end}year`;
    const month = omitted > 1 ? '' : `${end}month`;
    session.call(`${end}datecircaprint`);
    if (part(`${end}yeardivision`))
      call(`mkbibyeardivisiondate${form === 'ymd' ? 'short' : form}`, year, `${end}yeardivision`);
    else if (form === 'ymd') session.call('blx@ymddate', fromString(prefix), fromString(end));
    else if (end && second) session.tex.run(second);
    else call(`mkbibdate${form}`, year, month, `${end}day`);
    session.call('blx@printtime', fromString(prefix), fromString(end));
    session.call(`${end}dateuncertainprint`);
    if (year && (end || !truncates || part('dateera') !== part('enddateera'))) call('dateeraprint', year);
  };
  if (part('year') === undefined) {
    if (withoutYear) session.tex.run(withoutYear);
    else session.units.skip();
    return;
  }
  const isSameYear = truncates && part('year') === part('endyear') && part('dateera') === part('enddateera');
  session.tex.grouped(() => {
    useFlagsOf(session, prefix);
    printText(session, `${prefix}date`, () => {
      point('', isSameYear ? (part('month') === part('endmonth') ? 2 : 1) : 0);
      if (withExtra && !part('endyear')) printField(session, '', 'extradate');
      if (part('endyear') !== undefined) session.call('bibdaterangesep');
      if (part('endyear')) point('end');
      if (withExtra && part('endyear')) printField(session, '', 'extradate');
    });
  });
}

/**
 * Prints a date as one field, with any words in it. The text decides the name: "1986" is a year, and "May 4, 1986" a
 * day.
 */
function printTagged(session: Session, prefix: string, print: () => void): void {
  const source = datumOf(session, 'field', `${prefix}year`)?.source;
  session.tex.grouped(() => {
    session.set('indate', true);
    const nameFor = (text: string): string =>
      prefix + (/^\D{0,4}\d{3,4}(?:\W+\d{2,4})?\D{0,6}$/.test(text) || !source?.endsWith('date') ? 'year' : 'day');
    // A style that has printed the year elsewhere clears it, as in "12 (March)".
    const isMonthAlone = ['year', 'day', 'month'].find((part) => datumOf(session, 'field', prefix + part)) === 'month';
    tagging(session, isMonthAlone ? `${prefix}month` : nameFor, source, false, print);
  });
}

/** Defines the commands for one of the data model's dates, such as `orig` for `origdate`. */
export function addDateField(session: Session, prefix: string): void {
  const { tex } = session;
  tex.command(`print${prefix}date print${prefix}dateextra`, (name) => {
    const range = `mkdaterange${session.textOf(`blx@dateformat@${prefix}date`) || 'comp'}${name.endsWith('extra') ? 'extra' : ''}`;
    printTagged(session, prefix, () => {
      session.call(range, fromString(prefix));
    });
  });
  tex.command(`print${prefix}time`, () => {
    if (fieldText(session, `${prefix}hour`) === undefined) session.units.skip();
    else
      printTagged(session, prefix, () => {
        printText(session, `${prefix}time`, () => {
          session.call('blx@timeparts', fromString(prefix), []);
          if (!fieldText(session, `${prefix}endhour`)) return;
          session.call('bibtimerangesep');
          session.call('blx@timeparts', fromString(prefix), fromString('end'));
        });
      });
  });
  tex.define(`blx@timeformat@${prefix}time`, fromString('24h'));
  for (const head of [prefix, `${prefix}end`]) {
    for (const flag of FLAGS) tex.test(`if${head}date${flag}`, () => isToggled(tex, `abx@bool@${head}date${flag}`));
    tex.test(`if${head}dateera`, () => tex.name() === fieldText(session, `${head}dateera`));
  }
}

function addEras(session: Session): void {
  const { tex, output } = session;
  const eraOf = (year: string): string | undefined => fieldText(session, year.replace(/year$/, 'dateera'));
  tex.command('dateeraprintpre', () => {
    if (eraOf(tex.name()) === 'bce' && session.textOf('blx@dateera') === 'astronomical') output.text('−');
  });
  tex.command('dateeraprint', () => {
    const year = tex.name();
    const style = session.textOf('blx@dateera');
    const isEarly =
      eraOf(year) === 'ce' && Number(fieldText(session, year)) < Number(session.textOf('blx@dateeraauto'));
    if (style === 'astronomical' || (eraOf(year) !== 'bce' && !isEarly)) return;
    const [before, after] = style === 'christian' ? ['beforechrist', 'annodomini'] : ['beforecommonera', 'commonera'];
    tex.push(tex.tokenize(`\\printdelim{dateeradelim}\\bibstring{${isEarly ? after : before}}`));
  });
}

export function addDates(session: Session): void {
  const { tex } = session;
  const has = (field: string): boolean => fieldText(session, field) !== undefined;
  for (const [name, [form, truncates]] of Object.entries(RANGES)) {
    tex.command(`mkdaterange${name} mkdaterange${name}extra`, (command) => {
      const prefix = tex.name();
      const extra = command.endsWith('extra') ? 'extra' : '';
      tex.grouped(() => {
        if (name === 'year') keepOnlyYears(session, prefix);
        if (form === 'iso') session.call('blx@isosigns');
        if (form === 'ymd' || form === 'iso') printRange(session, prefix, 'ymd', false, extra !== '');
        else session.call(`mkdaterange${truncates ? 'trunc' : 'full'}${extra}`, fromString(form), fromString(prefix));
      });
    });
  }
  tex.command('blx@daterange', () => {
    const kind = tex.name();
    const form = tex.name();
    const prefix = tex.name();
    printRange(session, prefix, form, kind.includes('trunc'), kind.endsWith('extra'), [tex.argument(), tex.argument()]);
  });
  for (const [macro, kind] of Object.entries(RANGE_MACROS))
    runPrelude(tex, String.raw`\protected\def${'\\'}${macro}#1#2{\blx@daterange{${kind}}{#1}{#2}${RANGE_STEPS}}`);
  tex.command('blx@timeparts', () => {
    const prefix = tex.name();
    const end = tex.name();
    const parts = ['hour', 'minute', session.is('seconds') ? 'second' : '', session.is('timezones') ? 'timezone' : ''];
    session.call(
      `mkbibtime${session.textOf(`blx@timeformat@${prefix}time`)}`,
      ...parts.map((part) => fromString(part && prefix + end + part)),
    );
  });
  tex.command('blx@metadateinfo', () => {
    useFlagsOf(session, tex.name());
  });
  tex.test('blx@if@printanytimes', () => {
    const prefix = tex.name();
    return session.is(`${prefix}dateusetime`) && (has(`${prefix}hour`) || has(`${prefix}endhour`));
  });
  tex.command('mkbibmonth mkbibyeardivision abx@bibmonth abx@bibyeardivision', (name) => {
    const tokens = tex.expandAll(tex.argument());
    const text = plainOf(tex, tokens);
    const key = name === 'mkbibmonth' ? MONTHS[Number(text) - 1] : text;
    if (key)
      asValue(session, fieldOf(tokens), () => {
        printString(session, key, { form: session.is('dateabbrev') ? 'short' : 'long' });
      });
    else tex.push(tokens);
  });
  const areEqual = (parts: readonly string[], a: string, b: string): boolean =>
    has(`${a}year`) && parts.every((part) => fieldText(session, a + part) === fieldText(session, b + part));
  const whole = ['year', 'dateera', ...FINER_PARTS];
  tex.test('ifdateyearsequal', () => areEqual(['year', 'dateera'], tex.name(), tex.name()));
  tex.test('ifdatesequal', () => areEqual(whole, tex.name(), tex.name()));
  tex.test('ifdaterangesequal', () =>
    areEqual([...whole, ...whole.map((part) => `end${part}`)], tex.name(), tex.name()),
  );
  const isYearOnly = (prefix: string): boolean =>
    has(`${prefix}year`) &&
    (session.textOf(`blx@dateformat@${prefix}date`) === 'year' ||
      (!has(`${prefix}month`) && !has(`${prefix}yeardivision`)));
  const hasTime = (prefix: string): boolean => session.is(`${prefix}dateusetime`) && has(`${prefix}hour`);
  tex.test('ifdatehasyearonlyprecision', () => isYearOnly(tex.name()));
  tex.test('ifdatehastime', () => hasTime(tex.name()));
  tex.test('ifdateshavedifferentprecision', () => {
    const a = tex.name();
    const b = tex.name();
    return isYearOnly(a) !== isYearOnly(b) || hasTime(a) !== hasTime(b);
  });
  tex.test('iflabeldateisdate', () => /^(?:year)?$/.test(fieldText(session, 'labeldatesource') ?? '-'));
  for (const prefix of ['', 'label', 'event', 'orig', 'url']) addDateField(session, prefix);
  tex.test('blx@ifstrendswith', () => tex.name().endsWith(tex.name()));
  tex.command('blx@stripfromendinto', () => {
    const whole = tex.name();
    const end = tex.name();
    tex.define(tex.target().text, fromString(whole.endsWith(end) ? whole.slice(0, -end.length) : whole));
  });
  addEras(session);
  runPrelude(tex, PRELUDE);
}
