import {
  abbreviated,
  asTerm,
  block,
  brackets,
  date,
  driver,
  field,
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
  type Content,
} from '../../src/style-api.js';
import { TIE } from '../common.js';
import { doiOrUrl } from './parts.js';

// Legal references follow the Bluebook: no author, and titles as they are written.
const title = units(': ', field('title'), field('subtitle'));
const reporters = joinedBy(', ', field('citation'));
const sources = joinedBy(', ', field('location'));
const year = date('date', { parts: 'year' });
const remark = unit(' ', parens(field('note')));
const link = block(doiOrUrl);
const numberedAs = (key: string, name: string): Content => prefixed(seq(term(key), TIE), value(name));

const jurisdiction = driver(
  label(title),
  unit(', ', reporters),
  unit(' ', parens(units(' ', field('organization'), year))),
  remark,
  link,
);

const legislation = driver(
  label(units(' ', title, field('titleaddon'))),
  unit(', ', sources),
  unit(' ', parens(units(seq(' & ', term('revised'), ' '), date('origdate', { parts: 'year' }), year))),
  link,
);

const document = units(' ', asTerm(field('source')), asTerm(field('type')), value('number'));
const legmaterial = driver(
  label(units(', ', italic(title), document)),
  unit(', ', sources),
  unit(' ', parens(year)),
  remark,
  link,
);

const legadminmaterial = driver(
  label(units(', ', title, document)),
  unit(', ', reporters),
  unit(
    ' ',
    parens(
      when(
        ({ entry }) => keysOf(entry, 'keywords').includes('proposed'),
        units(' ', term('proposed'), date('date')),
        year,
      ),
    ),
  ),
  remark,
  link,
);

const constitution = driver(
  label(abbreviated(document)),
  unit(' ', numberedAs('amendment', 'amendment')),
  unit(
    ', ',
    units(', ', numberedAs('article', 'article'), numberedAs('section', 'section'), numberedAs('paragraph', 'part')),
  ),
  unit(' ', parens(prefixed(seq(term('repealed'), ' '), date('eventdate', { parts: 'year' })))),
  link,
);

const legal = driver(
  label(title),
  unit(' ', brackets(field('titleaddon'))),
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
