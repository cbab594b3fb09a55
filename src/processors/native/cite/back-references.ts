import { valueOf, type Entry } from '../../../model/bib/entry.js';
import { plain, type Inline } from '../../../model/document/document.js';
import { placeInRun } from '../../../model/text/numerals.js';
import { plainText } from '../../../model/text/rich-text.js';
import { printApart } from '../print/entry-context.js';
import { term } from '../print/terms.js';
import { midSentence, seq } from '../style/parts.js';
import type { ListContext } from '../style/style.js';

/** Three or more pages in a row become a range. */
function pageList(pages: readonly string[]): string {
  const numbers = pages.map(Number);
  return pages.reduce((text, page, index) => {
    const place = placeInRun(numbers, index);
    return place === 'inside' ? text : text + (index === 0 ? '' : place === 'end' ? '–' : ', ') + page;
  }, '');
}

/** Ends an entry with the pages of its `citations`, or with those that it has from LaTeX. */
export function addBackReferences(
  list: ListContext,
  entry: Entry,
  body: Inline[],
  citations: readonly string[] | undefined,
): void {
  const pages = valueOf(entry, 'pageref', 'list')?.items.map(plainText);
  if (!citations && !pages) return;
  const last = body.at(-1);
  const nodes = last?.kind === 'entry' ? (last.children as Inline[]) : body;
  const end = nodes.at(-1);
  const isInSentence = end?.kind === 'text' && end.text.endsWith('.') && !list.style.punctuation.backrefAfterEnd;
  const endsInAbbreviation = end?.kind === 'span' && !list.style.punctuation.backrefAfterEnd;
  const words = (key: string): Inline[] => {
    const content = seq(isInSentence || endsInAbbreviation ? midSentence : '', term(key));
    return [plain(' ('), ...printApart(list, entry, content), plain('\u00a0')];
  };
  const beforeOne = words('backrefpage');
  const beforeSeveral = words('backrefpages');
  const after = isInSentence ? ')' : ').';
  const references: Inline[] = citations
    ? [{ kind: 'pageReferences', citations, beforeOne, beforeSeveral, after, children: [] }]
    : [
        ...(pages?.length === 1 ? beforeOne : beforeSeveral),
        { kind: 'field', name: 'pageref', children: [plain(pageList(pages ?? []))] },
        plain(after),
      ];
  if (isInSentence) {
    const withoutPeriod = end.text === '.' ? [] : [{ ...end, text: end.text.slice(0, -1) }];
    nodes.splice(-1, 1, ...withoutPeriod, ...references, plain('.'));
  } else nodes.push(...references);
}
