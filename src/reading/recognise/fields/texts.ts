// Finds fields that are printed as they are written: titles, addresses, lists of places and publishers.
import type { ListValue, TextValue, VerbatimValue } from '../../../model/bib/entry.js';
import { plainText, type RichText } from '../../../model/text/rich-text.js';
import { lazyPackage } from '../../../support/platform.js';
import { LONGEST_DELIMITER, type Alignment, type FieldMatch, type Found } from '../alignment.js';
import { fold, type Range } from '../../text/printed-text.js';
import { othersAfter } from './names.js';

/** The share of a title's letters that may differ, as they do where a formula or a TeX command is in it. */
const MOST_ERRORS = 0.25;
const SHORTEST_APPROXIMATE = 16;
const LONGEST_APPROXIMATE = 1000;
const TERM_PREFIXES: Readonly<Record<string, string | undefined>> = { language: 'lang', origlanguage: 'lang' };

const approximate = lazyPackage('approx-string-match');

const digitsOf = (folded: string): string => folded.replace(/\D/g, '');
const alike = (mark: string): string => mark.replace(/[‘’“”„‚«»‹›`']/, '"').replace(/\p{Pd}/u, '-');

function withQuotes(text: RichText): string {
  const pieces = text.map((node) => {
    if (typeof node === 'string' || !('children' in node)) return plainText([node]);
    return node.kind === 'quoted' ? `"${withQuotes(node.children)}"` : withQuotes(node.children);
  });
  return pieces.join('');
}

/** Adds the marks at the edges of a value, as in "Who?", where they are printed too. */
function withEdges(alignment: Alignment, range: Range, value: string): Range {
  const { text } = alignment.printed;
  let { start, end } = range;
  for (const mark of Array.from(/^[^\p{L}\p{N}]*/u.exec(value)?.[0].replace(/\s/g, '') ?? '').reverse()) {
    const at = text[start - 2] !== undefined && /\s/.test(text.charAt(start - 1)) ? start - 2 : start - 1;
    if (alike(text.charAt(at)) !== alike(mark) || !alignment.isFree({ start: at, end })) break;
    start = at;
  }
  for (const mark of /(?<=[\p{L}\p{N}\p{M}])[^\p{L}\p{N}\p{M}]*$/u.exec(value)?.[0].replace(/[\s,;:]/g, '') ?? '') {
    // A style may move its comma or period inside the value's closing quotation mark.
    const skipped = (alike(mark) === '"' ? /^[.,]?\s*/ : /^\s*/).exec(text.slice(end, end + 3))?.[0].length ?? 0;
    if (alike(text.charAt(end + skipped)) !== alike(mark) || !alignment.isFree({ start, end: end + skipped + 1 }))
      break;
    end += skipped + 1;
  }
  return { start, end };
}

/** A value such as `phdthesis` names a term, whose words are printed in its place. */
function findTerm(alignment: Alignment, key: string, offset: number): Found | undefined {
  const forms = alignment.lexicon
    .phrases(key)
    .flatMap((phrase) => [phrase.long, phrase.short].map((form) => ({ form, phrase })));
  for (const { form, phrase } of forms.sort((a, b) => b.form.length - a.form.length)) {
    const found = alignment.first(fold(form), offset);
    if (!found) continue;
    const range = withEdges(alignment, found, form);
    return form === phrase.long
      ? range
      : { ...range, expansions: [{ ...range, expansion: phrase.long, lang: phrase.lang }] };
  }
  return undefined;
}

function findText(alignment: Alignment, name: string, value: RichText, offset = 0): Found | undefined {
  const text = plainText(value);
  const prefix = TERM_PREFIXES[name] ?? '';
  const isKey = /^[a-z]+$/.test(text) && !name.endsWith('title');
  const term = isKey ? findTerm(alignment, text.startsWith(prefix) ? text : prefix + text, offset) : undefined;
  const range = term ? undefined : alignment.first(fold(text), offset);
  return term ?? (range && withEdges(alignment, range, withQuotes(value)));
}

export function alignText(alignment: Alignment, name: string, value: TextValue, offset = 0): FieldMatch | undefined {
  const found = findText(alignment, name, value.text, offset);
  return found && { ...found, name, value };
}

/** Where a title is printed with a few letters more, fewer or different. */
export function alignApproximately(alignment: Alignment, name: string, value: TextValue): FieldMatch | undefined {
  const { printed } = alignment;
  const text = plainText(value.text);
  const folded = fold(text);
  if (folded.length < SHORTEST_APPROXIMATE || folded.length > LONGEST_APPROXIMATE) return undefined;
  for (const gap of alignment.gaps) {
    const from = printed.indexAt(gap.start);
    const [match] = approximate().default(
      printed.folded.slice(from, printed.indexAt(gap.end)),
      folded,
      Math.floor(folded.length * MOST_ERRORS),
    );
    if (!match) continue;
    let start = from + match.start;
    let end = from + match.end;
    while (!printed.isBoundary(start)) start--;
    while (!printed.isBoundary(end)) end++;
    const range = printed.rangeOf(start, end);
    // "Report, part 2" is another work than "Report, part 12". Only a formula may be printed with other digits.
    const hasFormula = value.text.some((node) => typeof node !== 'string' && node.kind === 'math');
    if (alignment.isFree(range) && (hasFormula || digitsOf(printed.folded.slice(start, end)) === digitsOf(folded)))
      return { ...withEdges(alignment, range, withQuotes(value.text)), name, value, isApproximate: true };
  }
  return undefined;
}

export function alignVerbatim(alignment: Alignment, name: string, value: VerbatimValue): FieldMatch | undefined {
  // Some styles leave out the scheme of an address.
  const text = [value.value, value.value.replace(/^https?:\/\//, '')].find((form) => alignment.first(fold(form)));
  const found = alignment.first(fold(text ?? ''));
  if (!found || text === undefined) return undefined;
  const { start, end } = withEdges(alignment, found, text);
  // An identifier may be printed as the address that it has at its archive.
  const resolver = name === 'url' ? undefined : /https?:\s?\/\s?\/[\S\u200a]*$/.exec(alignment.before(start));
  return { start: start - (resolver?.[0].length ?? 0), end, name, value };
}

/** Finds a list such as "Kiel and Wien" from its first item on, as far as the items follow each other. */
export function alignList(alignment: Alignment, name: string, value: ListValue): FieldMatch | undefined {
  const items: Found[] = [];
  for (const item of value.items) {
    const last = items.at(-1);
    const found = findText(alignment, name, item, last?.end);
    const between = found && last && { start: last.end, end: found.start };
    if (!found || (between && (alignment.printed.countIn(between) > LONGEST_DELIMITER || !alignment.isFree(between))))
      break;
    items.push(found);
  }
  const first = items[0];
  const last = items.at(-1);
  if (!first || !last) return undefined;
  const others = value.more || items.length < value.items.length ? othersAfter(alignment, last.end) : undefined;
  const expansions = [...items, ...(others ? [others] : [])].flatMap((item) => item.expansions ?? []);
  return { start: first.start, end: (others ?? last).end, name, value, expansions };
}
