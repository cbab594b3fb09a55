import type { InlineContent, ManuscriptCitation, ManuscriptWork } from '../model/document/manuscript.js';
import type { Citation, CitedWork, RichText } from '../model/text/rich-text.js';
import { BibtagError } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import { cleanText } from '../tex/rich-text/ligatures.js';
import { tidy } from '../tex/rich-text/tidy.js';

/** How authors name the kinds of place in a work. A page needs no term, since each style has its own way with those. */
const PLACES: readonly (readonly [words: RegExp, term: string])[] = [
  [/^(?:pp?\.?|pages?|S\.)$/, ''],
  [/^(?:chaps?\.|ch\.|chapters?)$/, 'chapter'],
  [/^(?:secs?\.|sections?|§§?)$/, 'section'],
  [/^(?:vols?\.|volumes?)$/, 'volume'],
  [/^(?:cols?\.|columns?)$/, 'column'],
  [/^(?:ll?\.|lines?)$/, 'line'],
  [/^(?:vv?\.|verses?)$/, 'verse'],
  [/^(?:paras?\.|paragraphs?|¶¶?)$/, 'paragraph'],
];

function toRichText(phrase: InlineContent): RichText {
  if (typeof phrase === 'string') return [cleanText(phrase)];
  if (!Array.isArray(phrase) && typeof (phrase as { kind?: unknown } | null)?.kind !== 'string')
    throw new BibtagError('usage', 'a prefix or a locator must be a string, or running text of the document model');
  if (!('kind' in phrase)) return phrase.flatMap(toRichText);
  if (phrase.kind === 'code') return [{ kind: 'font', change: 'monospace', children: [cleanText(phrase.text)] }];
  if (phrase.kind === 'math') return [phrase.tex];
  if (phrase.kind === 'reference') return toRichText(phrase.children ?? phrase.id);
  if (phrase.kind === 'link' || phrase.kind === 'span') return toRichText(phrase.children);
  if (phrase.kind === 'footnote' || !('children' in phrase)) return [' '];
  return [{ kind: 'font', change: phrase.kind, children: toRichText(phrase.children) }];
}

function toLocator(phrase: InlineContent): RichText {
  const text = tidy(toRichText(phrase));
  const [head, ...rest] = text;
  const [, word = '', place = ''] =
    (typeof head === 'string' && /^([^\d\s]+?)(?:\s+|(?=\d))((?:\d|[ivxlc]+\b)[^]*)$/.exec(head)) || [];
  const term = PLACES.find(([words]) => words.test(word))?.[1];
  if (term === undefined) return text;
  const isPlural = /^[\w.]+\s*[-–,]\s*\d/.test(place) && term !== 'chapter';
  return term ? [{ kind: 'term', key: isPlural ? `${term}s` : term }, `\u00a0${place}`, ...rest] : [place, ...rest];
}

/** Words that are spelled with the letters of Roman numerals, as in "civil war" and "I think", name no page. */
function startsWithWord([head]: RichText): boolean {
  if (typeof head !== 'string' || !/^[ivxlc]+\b/i.test(head)) return false;
  return /^I (?!and\b)[a-z]{2}/.test(head) || !/^c{0,3}(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})(?![a-z])/i.test(head);
}

function toCitedWork({ suffix, ...work }: ManuscriptWork): CitedWork {
  const given = (text: RichText): RichText | undefined => (text.length > 0 ? text : undefined);
  const place = toLocator(work.locator ?? '');
  return {
    ...work,
    prefix: given(tidy(toRichText(work.prefix ?? ''))),
    locator: given(tidy([...place, ...toRichText(suffix ?? '')])),
    place: startsWithWord(place) ? [] : suffix === undefined ? undefined : place,
  };
}

export function toCitation({ mode = 'parenthetical', works }: Omit<ManuscriptCitation, 'kind'>): Citation {
  const hasKey = (work: unknown): boolean =>
    typeof work === 'string' || typeof (work as { key?: unknown } | null)?.key === 'string';
  const all: unknown = works;
  if (!Array.isArray(all) || !all.every(hasKey))
    throw new BibtagError('usage', 'a citation needs keys, or works that have one');
  if (works.length === 0) throw new BibtagError('usage', 'a citation needs at least one key');
  return { mode, works: works.map((work) => (typeof work === 'string' ? { key: work } : toCitedWork(work))) };
}

/** The keys that a part of a manuscript cites, in order. */
export function citedKeys(node: unknown, keys: string[] = [], depth = 0): string[] {
  if (typeof node !== 'object' || !node || ArrayBuffer.isView(node)) return keys;
  if (depth > LIMITS.nesting * 4) throw new BibtagError('input', 'the document is nested too deeply');
  if ('kind' in node && node.kind === 'citation')
    keys.push(...(node as ManuscriptCitation).works.map((work) => (typeof work === 'string' ? work : work.key)));
  // A table's caption is read first.
  else
    for (const child of 'rows' in node && 'caption' in node ? [node.caption, node.rows] : Object.values(node))
      citedKeys(child, keys, depth + 1);
  return keys;
}
