// Tells the user what has been tagged, and what has been left as it was.
import type { Objects } from '../pdf/read/objects.js';
import type { Report } from '../support/diagnostics.js';
import type { Alignment } from './alignment.js';
import type { Item } from './find-entries.js';
import type { TextNode } from './passage.js';
import type { Plan } from './plan.js';
import { fold, GAP } from './printed-text.js';
import type { RetagSummary } from './result.js';

const LONGEST_QUOTATION = 60;

const readable = (text: string): string =>
  text
    .replace(/(?<=\p{Pd})\u200a/gu, '')
    .replaceAll(GAP, ' ')
    .replace(/\s+/g, ' ')
    .trim();
const quoted = (text: string): string =>
  `"${text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text}"`;

/** The gaps that have more than a style's words, and the letter after a year. */
function untaggedIn(alignment: Alignment): string[] {
  const { printed, lexicon, gaps } = alignment;
  return gaps
    .map(({ start, end }) => printed.text.slice(start, end))
    .filter(
      (text) => text.match(/[\p{L}\p{M}]{2,}|\d+/gu)?.some((word) => !lexicon.knows(word)) && !lexicon.knows(text),
    )
    .map((text) => readable(text).replace(/^[\s.,;:)\]”’]+|[\s.,;:([“‘]+$/g, ''));
}

function firstContent(node: TextNode): TextNode['content'] {
  return node.content ?? node.children.map(firstContent).find(Boolean);
}

export class Summary {
  readonly result: {
    entries: RetagSummary['entries'][number][];
    fields: number;
    expansions: number;
    unmatched: string[];
    taggedBefore: number;
    ownLists: number;
  };
  readonly #pageNumbers: ReadonlyMap<unknown, number>;

  constructor(
    readonly report: Report,
    objects: Objects,
    ownLists: number,
  ) {
    this.result = { entries: [], fields: 0, expansions: 0, unmatched: [], taggedBefore: 0, ownLists };
    this.#pageNumbers = new Map(objects.pages.map((page, index) => [page, index + 1]));
  }

  addGuess({ matches }: Item): void {
    const [key, ...others] = matches.map(({ alignments }) => alignments[0]?.entry.key);
    this.report.warn(
      { key },
      `nothing that is printed tells this entry from ${others.join(' or ')}, so its key may be the wrong one`,
    );
  }

  add({ passage, isTagged, matches }: Item, plan: Plan | undefined): void {
    const { report, result } = this;
    const page = `page ${this.#pageNumbers.get(firstContent(passage.root)?.page) ?? '?'}`;
    if (isTagged) result.taggedBefore++;
    else if (!plan && fold(passage.text.slice(passage.bodyStart))) {
      result.unmatched.push(readable(passage.text));
      report.warn({}, `${page}: no entry is found for ${quoted(readable(passage.text))}, so it stays as it is`);
    }
    if (!plan) return;
    result.fields += plan.fields;
    result.expansions += plan.expansions;
    for (const alignment of matches[0]?.alignments ?? []) {
      const {
        entry: { key, formatted },
        fields,
      } = alignment;
      const untagged = formatted ? [] : untaggedIn(alignment);
      const names = fields.toSorted((a, b) => a.start - b.start).map(({ name }) => name);
      result.entries.push({ key, fields: names.filter((name) => !plan.inseparable.includes(name)), untagged });
      if (untagged.length > 0)
        report.warn({ key }, `${page}: no field is found for ${untagged.map(quoted).join(', ')}`);
      for (const { name } of fields.filter(({ isApproximate }) => isApproximate))
        report.warn(
          { key },
          `${page}: the ${name} is printed with other letters than it has; check that this is the right entry`,
        );
    }
    const subject = { key: matches[0]?.alignments[0]?.entry.key };
    if (plan.inseparable.length > 0)
      report.warn(
        subject,
        `${page}: ${plan.inseparable.join(', ')} cannot be tagged, because the text there cannot be divided`,
      );
    for (const text of plan.unsure) report.warnOnce(subject, `"${text}" has several readings, so it gets no expansion`);
  }
}
