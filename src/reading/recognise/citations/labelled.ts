// Citations by a code that the list prints as a label: "[Ash04]", "[Ash+2015, S. 3]", "[CARLA a]", "[Q1]".
import { addTo } from '../../../support/maps.js';
import { fold, type Range } from '../../text/printed-text.js';
import { numberOf, type Found, type ListedWork } from './citation.js';
import { isCode } from './code.js';
import type { Lists } from './lists.js';
import { ONLY_DASH } from './number-groups.js';
import type { Prose } from './prose.js';
import { LEAD_IN } from './words.js';

const MOST_WORDS = 10;
const FIRST_LETTERS = 10;
const BARE_LABEL = /(?<![\p{L}\d])\p{Lu}\p{L}{0,20}\+?\d{1,4}[a-z]?(?![\p{L}\d])/gu;
const WORD = /[\p{L}\p{M}\p{N}]+/gu;
/** Letters and a number, as most labels are: "Ash04", "ABC+04a", "Ash 2004". */
const LIKE_LABEL = /^\p{L}[\p{L}\p{M}-]{0,30}[ +]{0,3}\d{1,4}[a-z]?(?= *(?:[,;:]|$))/u;

const exactly = (label: string): string => label.normalize('NFKC').replace(/[^\p{L}\p{N}+]/gu, '');
/** "Ash04" and "ABC+19b" have one shape, "Q1" and "Q12" another, and "Ash 2004" a third. */
const shapeOf = (label: string): string =>
  fold(label).replace(/^(\D+)(\d+)\D?$/, (_, letters: string, digits: string) =>
    letters.length === 1 ? letters : `…${digits.length}`,
  );

export class LabelledWorks {
  readonly #byLabel = new Map<string, number[]>();
  readonly #shapes = new Set<string>();
  readonly count: number = 0;

  constructor(
    readonly works: readonly ListedWork[],
    readonly lists: Lists,
  ) {
    for (const [index, work] of works.entries()) {
      const label = fold(work.label ?? '');
      if (label === '' || numberOf(work) !== undefined) continue;
      addTo(this.#byLabel, label, index);
      this.#shapes.add(shapeOf(label));
      this.count++;
    }
  }

  /** The longest label that a text starts with. Case and "+" count only where they tell labels apart, as "AB04" from "Ab04". */
  #labelAt(text: string): { length: number; works: readonly number[] } | undefined {
    let found: { length: number; works: readonly number[] } | undefined;
    let folded = '';
    for (const { 0: word, index } of [...text.matchAll(WORD)].slice(0, MOST_WORDS)) {
      folded += fold(word);
      const works = this.#byLabel.get(folded);
      if (works) found = { length: index + word.length, works };
    }
    if (!found) return undefined;
    const rest = text.slice(found.length);
    // "[Ash]" is not cited by "[Ash 2004]", nor "[Q1]" by "[Q1.5]".
    if (/^\.\d/.test(rest) || (!/\d/.test(text.slice(0, found.length)) && /^ *(?:\d|\p{L}+(?![\p{L}.]))/u.test(rest)))
      return undefined;
    const printed = exactly(text.slice(0, found.length));
    const exact = found.works.filter((work) => exactly(this.works[work]?.label ?? '') === printed);
    return exact.length > 0 ? { ...found, works: exact } : found;
  }

  #citationAt(prose: Prose, { start: from, end }: Range): Found | undefined {
    const text = prose.text.slice(from, end);
    const starts = [text.length - text.trimStart().length, LEAD_IN.exec(text)?.[0].length ?? 0];
    for (const start of starts) {
      const label = /^[\p{L}\p{N}]/u.test(text.slice(start)) ? this.#labelAt(text.slice(start)) : undefined;
      const works = label && this.lists.nearest(label.works, prose.index);
      if (works) return { prose, start: from + start, end: from + start + label.length, works };
    }
    const start = starts[1] ?? 0;
    const unknown = LIKE_LABEL.exec(text.slice(start))?.[0];
    if (!unknown || !this.#shapes.has(shapeOf(unknown))) return undefined;
    return { prose, start: from + start, end: from + start + unknown.length, works: [] };
  }

  #citationsIn(prose: Prose, { start, end }: Range): Found[] {
    const found: Found[] = [];
    for (const { index } of prose.text.slice(start, end - 1).matchAll(/^.|[,;–-]|(?<=\d) (?=\p{Lu})/gu)) {
      const from = start + index + 1;
      const last = found.at(-1);
      const isAfterDash = index > 0 && /[–-]/.test(prose.text.charAt(from - 1));
      if (from <= (last?.end ?? 0) || (isAfterDash && !last)) continue;
      const citation = this.#citationAt(prose, { start: from, end: end - 1 });
      // A word after a label is its locator or its title: "[Ash04, Fig12]".
      const isLocator =
        citation?.works.length === 0 && last && /^(?:S|p+|Fig|Abb|Kap)\W*\d/.test(prose.after(citation.start));
      if (citation && !isLocator) found.push(withImplied(citation, last));
    }
    return found;
  }

  /** A label without brackets cites only if the first words of its reference follow: "Q3 (Newts of Wales)". */
  withTitles(texts: readonly Prose[]): Found[] {
    return texts.flatMap((prose) =>
      [...prose.text.matchAll(BARE_LABEL)].flatMap(({ 0: label, index: start }) => {
        const end = start + label.length;
        const listed = this.#byLabel.get(fold(label));
        const following = listed ? fold(prose.after(end)).slice(0, FIRST_LETTERS) : '';
        const works = listed?.filter(
          (work) => following === fold(this.works[work]?.text ?? '').slice(0, FIRST_LETTERS),
        );
        return works?.length === 1 ? { prose, start, end, works } : [];
      }),
    );
  }

  /** The citations in the brackets that a pattern finds. */
  citationsOf(texts: readonly Prose[], brackets: RegExp, isTyped: boolean): Found[] {
    return texts.flatMap((prose) =>
      [...prose.text.matchAll(brackets)].flatMap(({ 0: whole, index: start }) => {
        const range = { start, end: start + whole.length };
        const found = this.#citationsIn(prose, range);
        return found.length > 0 && isCode(prose, range, isTyped) ? [] : found;
      }),
    );
  }
}

/** "[Q1–Q3]" cites what is listed between the two as well. */
function withImplied(citation: Found, before: Found | undefined): Found {
  const from = before?.works[0];
  const [to] = citation.works;
  if (!before || from === undefined || to === undefined || to <= from + 1) return citation;
  if (!ONLY_DASH.test(citation.prose.text.slice(before.end, citation.start))) return citation;
  return { ...citation, implied: Array.from({ length: to - from - 1 }, (_, step) => from + step + 1) };
}
