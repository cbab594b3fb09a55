import {
  abbreviated,
  alwaysCapitalised,
  asTerm,
  block,
  brackets,
  date,
  driver,
  extraDate,
  field,
  first,
  has,
  italic,
  joinedBy,
  keysOf,
  label,
  parens,
  prefixed,
  seq,
  term,
  unit,
  units,
  value,
  when,
  type Condition,
  type Content,
} from '../../src/style-api.js';
import { TIE } from '../common.js';
import { capitalTerm, doiOrUrl, yearFirst } from './parts.js';

// Legal references follow the Bluebook: no author, and titles as they are written.
const title = field('title');
const fullTitle = units(': ', title, field('subtitle'));
const reporters = joinedBy(', ', field('citation'));
const sources = joinedBy(', ', field('location'));
const dated = first(yearFirst('date'), term('nodate'));
const remark = unit(' ', parens(field('note')));
const link = block(doiOrUrl);
const numberedAs = (key: string, name: string): Content => prefixed(seq(term(key), TIE), value(name));
const isMarked =
  (keyword: string): Condition =>
  ({ entry }) =>
    keysOf(entry, 'keywords').includes(keyword);

const jurisdiction = driver(
  label(title),
  unit(', ', reporters),
  unit(' ', parens(units(' ', field('organization'), dated))),
  link,
);

const enacted = first(
  units(', ', seq(date('date', { parts: 'year' }), extraDate), date('date', { parts: 'withoutYear' })),
  term('nodate'),
);

const legislation = driver(
  label(units(' ', title, field('titleaddon'))),
  unit(', ', sources),
  unit(' ', parens(units(seq(' & ', term('revised'), ' '), date('origdate', { parts: 'year' }), enacted))),
  link,
);

const kind = units(' ', asTerm(field('source')), asTerm(field('type')));
const isNumberedByTerm: Condition = (context) => /^(?:report|execorder)$/.test(context.text('type'));

/** "S. Res. 438" or "S. Rep. No. 114", for what has no title. */
const document = units(
  ' ',
  kind,
  when(isNumberedByTerm, prefixed(seq(capitalTerm('number'), TIE), value('number')), value('number')),
);

const legmaterial = driver(
  label(when(has('title'), italic(fullTitle), document)),
  unit(', ', sources),
  unit(' ', parens(dated)),
  remark,
  link,
);

const legadminmaterial = driver(
  label(when(has('title'), fullTitle, document)),
  unit(', ', reporters),
  unit(' ', parens(when(isMarked('proposed'), units(' ', term('proposed'), date('date')), dated))),
  remark,
  link,
);

const constitution = driver(
  label(abbreviated(kind)),
  unit(' ', numberedAs('amendment', 'amendment')),
  unit(
    ', ',
    units(', ', numberedAs('article', 'article'), numberedAs('section', 'section'), numberedAs('paragraph', 'part')),
  ),
  when(isMarked('repealed'), unit(' ', parens(units(' ', term('repealed'), date('eventdate', { parts: 'year' }))))),
  unit(' ', doiOrUrl),
);

const legal = driver(
  label(title),
  unit(' ', brackets(alwaysCapitalised(field('titleaddon')))),
  unit(', ', units(', ', date('date'), doiOrUrl)),
);

export const LAW_DRIVERS: Readonly<Record<string, Content>> = {
  jurisdiction,
  legislation,
  legmaterial,
  legadminmaterial,
  constitution,
  legal,
};
