// A work as the Crossref API describes it, which is close to CSL-JSON but has other types and lists for its titles.
import { keysByWord } from '../../support/words.js';
import { dataOf, listOf, scalarOf, type Data } from './data.js';
import { withFormulas } from './pandoc-markdown.js';

const CSL_TYPES = keysByWord({
  'article-journal': 'journal-article',
  chapter: 'book-chapter book-section book-part book-track',
  'paper-conference': 'proceedings-article',
  book: 'monograph edited-book reference-book book-set book-series proceedings proceedings-series',
  'entry-encyclopedia': 'reference-entry',
  periodical: 'journal journal-issue journal-volume',
  thesis: 'dissertation',
  article: 'posted-content peer-review',
  report: 'report-series report-component',
  dataset: 'database',
  document: 'component grant other',
});

export function isCrossrefWork(item: Data): boolean {
  return (
    CSL_TYPES.has(scalarOf(item.type)) || (item.DOI !== undefined && (Array.isArray(item.title) || 'deposited' in item))
  );
}

const SHARED =
  'id citation-key author editor translator chair volume issue page publisher DOI ISBN ISSN language abstract';

/** Older records have lost the spaces around their tags. Only around the name of a species is that certain. */
function spaceSpecies(title: string): string {
  return title.replace(
    /([a-z,:]?)(<i>[A-Z](?:[a-z]+|\.) [a-z]+<\/i>)(?=([a-z]{2})?)/g,
    (_, before: string, name: string, after?: string) => `${before && `${before} `}${name}${after ? ' ' : ''}`,
  );
}

/** Publishers deposit TeX as it is. Between single dollar signs, only its commands and scripts tell it from prices. */
function titleOf(value: unknown): string {
  const title = spaceSpecies(scalarOf(value));
  if (/<(?:\w+:)?tex/.test(title)) return title;
  // Springer follows the TeX of a formula by the same in MathML.
  const once = title.replace(/(\$\$[^$]+\$\$)\s*<mml:math\b[^$]*?<\/mml:math>/g, '$1');
  const inDollars = once.replace(/\\\((.{1,2000}?)\\\)/g, (_, tex: string) => `$$${tex}$$`);
  return withFormulas(inDollars, (source) => (/[\\^_{]|^\p{L}$/u.test(source) ? source : undefined));
}

/** The rest of a reply is about Crossref's record: its dates, licences, funders and the works that it cites. */
export function fromCrossref(work: Data): Data {
  const type = CSL_TYPES.get(scalarOf(work.type)) ?? scalarOf(work.type);
  const title = titleOf(work.title) || titleOf(work['original-title']);
  const subtitle = titleOf(work.subtitle);
  const colon = /(?:^|[?!:.])(?:<\/\w+>)*$/.test(title) ? '' : ':';
  // A chapter in a series has the series first, and the book after it.
  const containers = listOf(work['container-title']).map(scalarOf).filter(Boolean);
  const [container, series] = type === 'article-journal' ? containers : containers.toReversed();
  const event = dataOf(work.event);
  const institution = scalarOf(dataOf(listOf(work.institution)[0]).name);
  const dates = ['published-print', 'issued', 'published', 'published-online', 'posted', 'approved'].map(
    (name) => work[name],
  );
  return {
    ...Object.fromEntries(SHARED.split(' ').map((name) => [name, work[name]])),
    id: work.id ?? work.DOI,
    type,
    title: title.includes(subtitle) ? title : `${title}${colon} ${subtitle}`,
    issued: dates.find((date) => scalarOf(listOf(dataOf(date)['date-parts'])[0])),
    [type === 'book' ? 'collection-title' : 'container-title']: container ?? (type === 'article' ? institution : ''),
    ...(series && type !== 'book' && type !== 'article-journal' && { 'collection-title': series }),
    'container-title-short':
      type === 'article-journal' ? (work['short-container-title'] ?? work['container-title-short']) : '',
    number: work['article-number'] ?? work.number,
    edition: /^[01]$/.test(scalarOf(work['edition-number'])) ? '' : work['edition-number'],
    'publisher-place': work['publisher-location'] ?? work['publisher-place'],
    'event-title': event.name ?? scalarOf(work.event),
    'event-place': event.location,
    ...(type === 'thesis' && { genre: work.degree, publisher: institution || work.publisher }),
    URL: work.DOI ? '' : work.URL,
  };
}
