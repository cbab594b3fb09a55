// Tells the user what has been tagged, and what has been left as it was.
import { UNKNOWN_TEXT } from '../pdf/read/encodings.js';
import type { Objects } from '../pdf/read/objects.js';
import { quoted, type Report } from '../support/diagnostics.js';
import type { Alignment } from '../reading/recognise/alignment.js';
import type { PrintedReference } from '../reading/recognise/find-entries.js';
import { contentsOf } from '../reading/text/passage.js';
import type { Plan } from './plan.js';
import { GAP } from '../reading/text/printed-text.js';
import type { RetagSummary } from './result.js';

const readable = (text: string): string =>
  text
    .replace(/(?<=\p{Pd})\u200a/gu, '')
    .replaceAll(GAP, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** The text between the fields that no style would have added. A single letter, like the "a" of "2004a", does not count. */
function untaggedIn(alignment: Alignment): string[] {
  const { printed, lexicon, gaps } = alignment;
  return gaps
    .map(({ start, end }) => printed.text.slice(start, end))
    .filter(
      (text) => text.match(/[\p{L}\p{M}]{2,}|\d+/gu)?.some((word) => !lexicon.knows(word)) && !lexicon.knows(text),
    )
    .map((text) => readable(text).replace(/^[\s.,;:)\]”’]+|[\s.,;:([“‘]+$/g, ''));
}

export class Summary {
  readonly result = {
    entries: [] as RetagSummary['entries'][number][],
    items: 0,
    fields: 0,
    expansions: 0,
    unmatched: [] as string[],
    taggedBefore: 0,
    ownLists: 0,
  };
  readonly #pageNumbers: ReadonlyMap<unknown, number>;

  constructor(
    readonly report: Report,
    objects: Objects,
    readonly keys: ReadonlyMap<Alignment, string>,
    ownLists: number,
  ) {
    this.result.ownLists = ownLists;
    this.#pageNumbers = new Map(objects.pages.map((page, index) => [page, index + 1]));
  }

  addGuess({ matches }: PrintedReference): void {
    const [key, ...others] = matches.map(({ alignments }) => alignments[0]?.entry.key);
    this.report.warn(
      { key },
      `nothing that is printed tells this entry from ${others.join(' or ')}, so its key may be the wrong one`,
    );
  }

  /** One more warning comes if most references have no entry, since the single warnings do not point to a wrong bibliography. */
  finish(): void {
    const { items, unmatched } = this.result;
    // Many authors give an address a paragraph of its own, after the reference that it belongs to.
    const addresses = unmatched.filter((text) => /^(?:https?:|www\.)/.test(text)).length;
    if ((unmatched.length - addresses) * 2 > items - addresses)
      this.report.warn(
        {},
        `no entry is found for ${unmatched.length} of the ${items} references; the bibliography may be the wrong one, or only a part of it`,
      );
  }

  #addUnmatched({ passage, resembles }: PrintedReference, page: string): void {
    const text = readable(passage.text);
    const reason =
      resembles !== undefined
        ? ` (it resembles ${resembles}, which is another item)`
        : text.includes(UNKNOWN_TEXT)
          ? ' (a font does not say what text its glyphs stand for)'
          : '';
    this.result.unmatched.push(text);
    this.report.warn({}, `${page}: no entry is found for ${quoted(text)}${reason}, so it stays as it is`);
  }

  add(reference: PrintedReference, plan: Plan | undefined): void {
    const { passage, isTagged, matches } = reference;
    const { report, result } = this;
    const page = `page ${this.#pageNumbers.get(contentsOf(passage.root)[0]?.page) ?? '?'}`;
    if (!isTagged && !readable(passage.text.slice(passage.bodyStart))) return;
    result.items++;
    if (isTagged) result.taggedBefore++;
    else if (!plan) this.#addUnmatched(reference, page);
    if (!plan) return;
    result.fields += plan.wrappers.filter(({ source }) => source).length;
    result.expansions += plan.wrappers.filter(({ properties }) => properties.expansion !== undefined).length;
    for (const alignment of matches[0]?.alignments ?? []) {
      const { entry, fields } = alignment;
      const { key, formatted } = entry;
      const untagged = formatted ? [] : untaggedIn(alignment);
      const names = fields.toSorted((a, b) => a.start - b.start).map(({ name }) => name);
      result.entries.push({ key, fields: names.filter((name) => !plan.inseparable.includes(name)), untagged });
      const taggedAs = this.keys.get(alignment) ?? key;
      if (taggedAs !== key)
        report.warn({ key }, `${page}: the work is listed again, and gets the key ${taggedAs} there`);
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
