import {
  citedNames,
  defineStyle,
  field,
  first,
  has,
  plainText,
  SORT_STEPS,
  textOf,
  valueOf,
  when,
  withFields,
  type Entry,
  type StyleDefinition,
} from '../src/style-api.js';
import { chicago } from './chicago/base.js';
import { citedYear } from './chicago/dates.js';
import { FIRST_STEPS, sourcemap } from './chicago/templates.js';
import { shortTitle } from './chicago/titles.js';

const EVENT_FIRST = ['eventdate', 'origdate', 'date', 'urldate'];

/** An entry is filed under its shorthand, and a comment on a blog is cited in the text only. */
function adjustForYears(original: Entry): Entry {
  const entry = sourcemap(original);
  if (textOf(entry, 'relatedtype') === 'commenton' && entry.options?.skipbib === undefined)
    return { ...entry, options: { ...entry.options, skipbib: true, skiplab: true } };
  const shorthand = valueOf(entry, 'shorthand', 'text')?.text;
  if (!shorthand || entry.fields.has('sortname')) return entry;
  return withFields(entry, { sortname: { kind: 'names', names: [{ family: [plainText(shorthand)] }], more: false } });
}

export const chicagoAuthorDate: StyleDefinition = defineStyle({
  extends: chicago,
  options: { uniquelist: 'minyear' },
  punctuation: { followsFont: true },
  templates: {
    citedBy: 'year',
    labelTitle: (entry) =>
      textOf(entry, 'entrysubtype') === 'magazine'
        ? textOf(entry, 'journaltitle')
        : textOf(entry, 'shorttitle') || textOf(entry, 'title'),
    labelDates: {
      default: ['date', 'eventdate', 'origdate', 'urldate'],
      music: EVENT_FIRST,
      review: EVENT_FIRST,
      standard: EVENT_FIRST,
      suppperiodical: EVENT_FIRST,
      video: EVENT_FIRST,
    },
    sorting: [
      ...FIRST_STEPS,
      { fields: ['sortyear', 'labelyear', 'year', 'origyear'], numeric: true },
      SORT_STEPS.title,
      { fields: ['endyear', 'eventendyear', 'origendyear'], numeric: true },
      SORT_STEPS.volume,
    ],
    sourcemap: adjustForYears,
  },
  citation: {
    names: when(has('shorthand'), field('shorthand'), first(citedNames(), shortTitle)),
    label: citedYear(),
    afterNames: ' ',
    betweenLabels: ', ',
    pagePrefix: false,
    whenRepeated: 'locator',
  },
});
