// Finds the citations in a document's running text: by label, by author and year, and by author and title or page.
import { groupBy } from '../../../support/group-by.js';
import { firstAfter } from '../../text/printed-text.js';
import type { RunningText } from '../../text/running-text.js';
import { byAuthorAndYear } from './author-year.js';
import { authorshipOf } from './authorship.js';
import type { Citation, Found, ListedWork } from './citation.js';
import { Authors } from './cited-names.js';
import { Lists } from './lists.js';
import { byLabels, reachOf } from './notation.js';
import { Prose, touches } from './prose.js';
import { byAuthorAlone, byAuthorAndPage, byAuthorAndTitle } from './without-year.js';

/** natbib links the names and the year apart. The citation is then the year's link. */
function withinOneLink({ prose, ...citation }: Found): Citation {
  const { links } = prose;
  const first = firstAfter(links, citation.start);
  const last = links.slice(first, first + 9).findLast(({ start }) => start < citation.end);
  if (!last || last === links[first]) return citation;
  return { ...citation, start: last.start, end: Math.min(last.end, citation.end) };
}

/** In "Ash (2004) [3]", the label is the citation. It follows within so many characters. */
const LABEL_FOLLOWS = 4;

/** The `surer` citations, which are sorted, and those of the others that keep a `distance` before them. */
function merged(surer: readonly Found[], others: readonly Found[] = [], distance = 0): Found[] {
  const apart = others.filter(({ start, end }) => !touches(surer, { start, end: end + distance }));
  const kept: Found[] = [];
  for (const citation of [...surer, ...apart].sort((a, b) => a.start - b.start))
    if (citation.start >= (kept.at(-1)?.end ?? 0)) kept.push(citation);
  return kept;
}

const isSure = ({ works }: Found): boolean => works.length === 1;
const byText = (found: readonly Found[]): Map<Prose, Found[]> => groupBy(found, ({ prose }) => prose);

/** The citations of each text, sorted and apart. Their ranges count in the text of its passage. */
export function findCitations(texts: readonly RunningText[], works: readonly ListedWork[]): Citation[][] {
  if (works.length === 0) return texts.map(() => []);
  const all = texts.map((text, index) => new Prose(text, index));
  const lists = new Lists(works);
  const authorships = works.map(authorshipOf);
  const authors = new Authors(authorships);
  const dated = byAuthorAndYear(all, authors, lists);
  const titled = byAuthorAndTitle(all, authors, lists);
  const labelled = byLabels(all, works, lists, reachOf([...dated, ...titled]));
  // Only where names and years do the citing is one without an entry a fault, and only where nothing else does is "(Ash 12)" one.
  const citesByYear = reachOf(dated) >= Math.max(reachOf(labelled), reachOf(titled) / 2);
  const paged = byAuthorAndPage(all, authors, lists);
  const bare = byAuthorAlone(all, authorships, lists);
  const withoutYear = reachOf(bare) + reachOf(paged) > 1 ? [...paged, ...bare] : paged;
  const citesByPage = reachOf(withoutYear) > Math.max(reachOf(labelled), reachOf(dated));

  const labels = byText(labelled);
  const years = byText(dated.filter(isSure));
  const titles = byText(titled);
  const doubts = byText(citesByYear ? dated.filter((citation) => !isSure(citation)) : []);
  const pages = byText(citesByPage ? withoutYear : paged.filter(({ prose }) => prose.kind === 'note'));
  return all.map((prose) => {
    const named = [years, titles, doubts, pages].reduce<Found[]>((surer, next) => merged(surer, next.get(prose)), []);
    return merged(merged([], labels.get(prose)), named, LABEL_FOLLOWS).map(withinOneLink);
  });
}
