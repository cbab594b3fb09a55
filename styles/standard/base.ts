import {
  abbreviated,
  choose,
  citedNames,
  defineStyle,
  field,
  first,
  italic,
  quoted,
  seq,
  value,
  withPagePrefix,
  withPageSuffix,
  type Part,
  type StyleDefinition,
} from '../../src/style-api.js';
import { after, edition, forTypes, journalSeries, labelled, volumeCount } from '../common.js';
import { DRIVERS } from './drivers.js';
import { IN_QUOTES } from './parts.js';

const shortTitle = first(value('shorttitle'), value('title'));

/** The title as a citation gives it. */
export const citedTitle: Part = choose(({ entry }) =>
  IN_QUOTES.test(entry.type) ? quoted(shortTitle) : italic(shortTitle),
);

export const citedWho: Part = first(citedNames(), field('label'), citedTitle);

/** What biblatex's own styles have in common. */
export const standard: StyleDefinition = defineStyle({
  drivers: DRIVERS,
  formats: {
    chapter: after('chapter'),
    doi: labelled('doi'),
    edition: edition(abbreviated),
    isbn: labelled('isbn'),
    isrn: labelled('isrn'),
    issn: labelled('issn'),
    note: abbreviated,
    pages: (content) => withPagePrefix('pages', content),
    pagetotal: (content) => withPageSuffix('pagetotal', content),
    part: (content) => seq('.', content),
    series: forTypes('article periodical', journalSeries),
    url: labelled('url'),
    version: after('version'),
    volume: { default: after('volume'), ...forTypes('article periodical', (content) => content) },
    volumes: volumeCount,
  },
  citation: { names: citedWho },
});
