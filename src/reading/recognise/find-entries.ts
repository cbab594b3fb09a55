// Decides which entry each item of a run is.
import type { Entry } from '../../model/bib/entry.js';
import type { ContentReader } from '../../pdf/read/content.js';
import { isTagged, type Run } from '../segment/series.js';
import type { Item } from './reference.js';
import type { Lexicon } from './lexicon.js';
import type { Match, Matcher } from './match.js';
import { Passage, roleOf, type TextNode } from '../text/passage.js';

/** A label that is part of a paragraph's text. */
const LABEL = /^\s*(?:\[[^\]]{1,20}\]|\(\d{1,3}\)|\d{1,4}[.)](?!\d)|\d{1,3}(?=\s+\p{Lu})|[•◦▪])/u;

function contentsOf(node: TextNode): TextNode[] {
  return node.content ? [node] : node.children.flatMap(contentsOf);
}

/** Where the fields may begin. A label holds some only if it has names or a dash. */
function startOf({ text, bodyStart }: Passage): number {
  if (bodyStart === 0) return LABEL.exec(text)?.[0].length ?? 0;
  const label = text.slice(0, bodyStart);
  return !LABEL.test(label) && /\p{L}{2}[^]*[\s,][^]*[\p{L}\d]|^[\s\p{Pd}]*—/u.test(label) ? 0 : bodyStart;
}

export class EntryFinder {
  constructor(
    readonly reader: ContentReader,
    readonly matcher: Matcher,
    readonly lexiconFor: (lang: string | undefined) => Lexicon,
  ) {}

  /** The best reading of an item as one of the entries that are still free. */
  rematch({ passage, start, lang }: Item, isFree: (key: string) => boolean): Match | undefined {
    return this.matcher.match(passage.text, start, this.lexiconFor(lang), undefined, isFree)[0];
  }

  itemsOf({ blocks }: Run): Item[] {
    const items: Item[] = [];
    const entryOf = (item: Item | undefined): Entry | undefined => item?.matches[0]?.alignments[0]?.entry;
    for (const block of blocks) {
      const passage = new Passage(block.element, this.reader);
      const isDone = isTagged(block.element);
      const [last, lexicon] = [items.at(-1), this.lexiconFor(block.lang)];
      const start = startOf(passage);
      const matches = isDone ? [] : this.matcher.match(passage.text, start, lexicon, entryOf(last));
      if (
        last &&
        !isDone &&
        !matches[0]?.isSure &&
        start === 0 &&
        !last.isTagged &&
        !last.rest &&
        turnsPage(last.passage, passage)
      ) {
        const joined = new Passage(
          { ...last.element, kids: [...last.element.kids, ...block.element.kids] },
          this.reader,
        );
        const whole = this.matcher.match(joined.text, startOf(joined), lexicon, entryOf(items.at(-2)));
        if ((whole[0]?.covered ?? 0) > (last.matches[0]?.covered ?? 0) + (matches[0]?.covered ?? 0)) {
          items[items.length - 1] = { ...last, passage: joined, rest: block, matches: whole };
          continue;
        }
      }
      if (
        /[\p{L}\ufffd]/u.test(passage.text.slice(start)) ||
        isDone ||
        passage.bodyStart > 0 ||
        roleOf(block.element) === 'LI'
      )
        items.push({ ...block, passage, start, isTagged: isDone, matches });
    }
    return items;
  }
}

/** LibreOffice ends a paragraph's element with the page, and starts another. */
function turnsPage(before: Passage, after: Passage): boolean {
  return (
    before.element.properties.type === after.element.properties.type &&
    contentsOf(before.root).at(-1)?.content?.page !== contentsOf(after.root)[0]?.content?.page
  );
}
