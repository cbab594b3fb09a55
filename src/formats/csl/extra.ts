// Zotero's Extra field, which is exported as the note. Its `key: value` lines hold what Zotero has no field for.
import { nonBlank } from '../../support/words.js';
import { isEmpty, listOf, scalarOf, type Data } from './data.js';
import { ALIASES, holdsNames, VARIABLES } from './variables.js';

/** Zotero's own names for its fields, as its translators write them. */
const ZOTERO_NAMES = new Map(
  Object.entries({
    place: 'publisher-place',
    date: 'issued',
    pages: 'page',
    series: 'collection-title',
    'series-number': 'collection-number',
    'conference-name': 'event-title',
    'book-title': 'container-title',
    'publication-title': 'container-title',
    'journal-abbreviation': 'container-title-short',
    'num-pages': 'number-of-pages',
    'version-number': 'version',
    'article-number': 'number',
    arxiv: 'arxiv',
  }),
);

/** What translators and plug-ins note for themselves. */
const BOOKKEEPING =
  /^(?:tex\.|_?eprint|oclc|zscc|gscc|mag-id|s2id|qid|lccn|google-books-id|open-library-id|ads-bibcode|accepted|citation-count|cited-by|read-status|web-of-science-id|wos|container-title-short|export-date|times-cited)/;

const LINE = /^([\p{L}_][\p{L}\d_. -]{0,40}):(?:\s+|(?<=arXiv:))(\S.*)$/u;
const IN_BRACES = /\{:([\w-]+):\s*([^{}]*)\}/g;

function variableOf(key: string): string | undefined {
  const name = ALIASES.get(key) ?? ZOTERO_NAMES.get(key) ?? key;
  return VARIABLES.has(name) || name === 'arxiv' ? name : undefined;
}

/** The item with the lines of its note as variables. As in citeproc-js, only a date or type replaces the item's own. */
export function withExtra(item: Data, warn: (message: string) => void): Data {
  const note = scalarOf(item.note);
  if (!/:|^\d+ citation/m.test(note)) return item;
  const result: Record<string, unknown> = { ...item };
  const lines = nonBlank(note.replace(IN_BRACES, '\n$1: $2\n').split(/[\r\n]+/));
  const pairs = lines.map((line) => {
    const [, key = '', value = ''] = LINE.exec(line) ?? [];
    const name = key.toLowerCase().replaceAll(' ', '-');
    return { line, key, value, variable: variableOf(name), isBookkeeping: BOOKKEEPING.test(name) };
  });
  const isExtra = pairs.some(({ variable, isBookkeeping }) => variable ?? isBookkeeping);
  const prose = pairs.flatMap(({ line, key, value, variable, isBookkeeping }) => {
    if (variable === 'note') return value;
    if (variable && holdsNames(variable) && isEmpty(item[variable])) {
      const [family, given] = value.split('||');
      result[variable] = [...listOf(result[variable]), given === undefined ? { literal: family } : { family, given }];
    } else if (variable) {
      if (isEmpty(result[variable]) || /^(?:type|issued|accessed|.*-date)$/.test(variable)) result[variable] = value;
    } else if (/^\d+ citations? \(/.test(line)) return [];
    else if (!key || !isExtra) return line;
    else if (!isBookkeeping) warn(`the line "${key}:" of the note is no variable of CSL, and is left out`);
    return [];
  });
  return { ...result, note: prose.join(' ') };
}
