// Decides which runs of a document are reference lists, and which entry each of their items is.
import type { Entry } from '../model/bib/entry.js';
import type { ContentReader } from '../pdf/read/content.js';
import { isMarkedAsEntry, isTagged, type Block, type Run } from './blocks.js';
import type { Lexicon } from './lexicon.js';
import type { Match, Matcher } from './match.js';
import { Passage, type TextNode } from './passage.js';

/** A label that is part of a paragraph's text. */
const LABEL = /^\s*(?:\[[^\]]{1,20}\]|\(\d{1,3}\)|\d{1,4}[.)](?!\d)|\d{1,3}(?=\s+\p{Lu})|[•◦▪])/u;

export interface Item extends Block {
  readonly passage: Passage;
  /** The paragraph on the next page in which it goes on. */
  readonly rest?: Block;
  readonly isTagged: boolean;
  /** The readings that fit equally well. */
  matches: readonly Match[];
}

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

  /** The items of a run that belong to a reference list, whether an entry is found for them or not. */
  itemsOf(run: Run): Item[] {
    const items = this.#match(run);
    const isEntry = ({ isTagged: isDone, matches }: Item): boolean => isDone || matches.length > 0;
    const isSure = ({ isTagged: isDone, matches }: Item): boolean => isDone || matches[0]?.isSure === true;
    const [first, last, sure] = [items.findIndex(isSure), items.findLastIndex(isSure), items.filter(isSure).length];
    const isNamed = run.isAnnounced || items.some(({ element }) => isMarkedAsEntry(element));
    const isDense = sure * 2 > last - first && (sure > 1 || /^\s*\[/.test(items[first]?.passage.text ?? ''));
    if (!items.some(isEntry) || !(isNamed || isDense)) return [];
    if (run.isList) return items;
    // Prose may come before and after the paragraphs of a list.
    let [from, to] = sure > 0 ? [first, last] : [items.findIndex(isEntry), items.findLastIndex(isEntry)];
    const belongs = (item: Item | undefined): boolean =>
      item !== undefined &&
      (isMarkedAsEntry(item.element) || (run.isAnnounced && (isEntry(item) || /\d{4}/.test(item.passage.text))));
    while (belongs(items[from - 1])) from--;
    while (belongs(items[to + 1])) to++;
    return items.slice(from, to + 1);
  }

  #match({ blocks }: Run): Item[] {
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
        /\p{L}/u.test(passage.text.slice(start)) ||
        isDone ||
        passage.bodyStart > 0 ||
        block.element.properties.type === 'LI'
      )
        items.push({ ...block, passage, isTagged: isDone, matches });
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

/** Where entries are printed alike, each item gets one that no other has. Returns the items whose key is thus a guess. */
export function settleTies(items: readonly Item[]): Item[] {
  const keyOf = ({ alignments }: Match): string => alignments.map(({ entry }) => entry.key).join();
  const taken = new Set(items.flatMap(({ matches }) => (matches.length === 1 ? matches.map(keyOf) : [])));
  const guessed: Item[] = [];
  for (const item of items.filter(({ matches }) => matches.length > 1)) {
    const all = [...new Map(item.matches.map((match) => [keyOf(match), match])).values()];
    const free = all.filter((match) => !taken.has(keyOf(match)));
    item.matches = free.length > 0 ? free : all;
    if (item.matches.length > 1) guessed.push(item);
    for (const match of item.matches.slice(0, 1)) taken.add(keyOf(match));
  }
  return guessed;
}
