import {
  abbreviated,
  citedNames,
  defineStyle,
  DOI_RESOLVER,
  first,
  isPlural,
  shortRanges,
  transformed,
  unit,
  when,
  withPagePrefix,
  type RichText,
  type StyleDefinition,
} from '../src/style-api.js';
import { after, edition, forTypes, journalSeries, volumeCount } from './common.js';
import { DRIVERS } from './mla/drivers.js';
import { shortTitle, titleIfNeeded } from './mla/parts.js';
import { MLA_STRINGS } from './mla/strings.js';

/** "Revised edition" becomes "Revised ed." */
function shortEdition(text: RichText): RichText {
  const last = text.at(-1);
  return typeof last === 'string' && last.endsWith(' edition')
    ? [...text.with(-1, last.slice(0, -'edition'.length)), { kind: 'term', key: 'edition' }]
    : text;
}

const dashed = (text: RichText): RichText =>
  text.map((node) => (typeof node === 'string' ? node.replaceAll('-', '–') : node));

export const mla: StyleDefinition = defineStyle({
  options: {
    maxnames: 2,
    minnames: 1,
    sorting: 'style',
    uniquename: 'init',
    useprefix: true,
    usetranslator: true,
    related: false,
  },
  stringSet: MLA_STRINGS,
  templates: {
    countsWorks: true,
    typeOptions: { default: {}, online: { url: true }, inreference: { useeditor: false } },
  },
  punctuation: { dash: '———', marksAfterDash: true, commaAfterQuestion: true, betweenMembers: '.' },
  names: { commaAfterInverted: true, suffixLast: true, parts: { suffix: (suffix) => unit(', ', suffix) } },
  drivers: DRIVERS,
  formats: {
    chapter: after('chapter'),
    doi: (content) => transformed((text) => [DOI_RESOLVER, ...text], content),
    edition: edition((content) => abbreviated(transformed(shortEdition, content))),
    number: (content) =>
      when(isPlural('number'), after('numbers')(transformed(dashed, content)), after('number')(content)),
    pages: (content) => withPagePrefix('pages', shortRanges(2, content)),
    series: forTypes('article periodical', journalSeries),
    version: after('version'),
    volume: after('volume'),
    volumes: volumeCount,
  },
  citation: {
    names: first(citedNames(), shortTitle),
    label: titleIfNeeded,
    afterNames: ', ',
    beforeLocator: ' ',
    pagePrefix: false,
    whenRepeated: 'locator',
  },
});
