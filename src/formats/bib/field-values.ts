import type { FieldKind, FieldValue, RangesValue, TextValue } from '../../model/bib/entry.js';
import type { RichText } from '../../model/text/rich-text.js';
import { attempt } from '../../support/attempt.js';
import { LimitError } from '../../support/limits.js';
import { nonBlank } from '../../support/words.js';
import { unescapeUrl } from '../../tex/rich-text/commands.js';
import { splitOutsideGroups } from '../../tex/rich-text/cursor.js';
import type { Interpreter } from '../../tex/rich-text/interpreter.js';
import { cleanText } from '../../tex/rich-text/ligatures.js';
import { splitList } from './names.js';

/** A text that is interpreted only if someone asks for it, as few do for an abstract. */
export class DeferredText implements TextValue {
  readonly kind = 'text';
  readonly #reader: Pick<Interpreter, 'interpret'>;
  #content: string | RichText;

  constructor(source: string, reader: Pick<Interpreter, 'interpret'>) {
    this.#content = source;
    this.#reader = reader;
  }

  get text(): RichText {
    if (typeof this.#content !== 'string') return this.#content;
    try {
      this.#content = this.#reader.interpret(this.#content);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.#content = [{ kind: 'doubtful', problem: error.message, children: [] }];
    }
    return this.#content;
  }

  toJSON(): TextValue {
    return { kind: this.kind, text: this.text };
  }
}

const RANGE_SEPARATOR = /[,;]|\\bibrangessep\b/y;
const LONG_DASH = /[-–—−‒]{2,}|[–—−‒]|\\(?:bibrangedash|textendash)\b(?:\{\})?/y;
const HYPHEN = /[-‐‑]/y;

function splitRange(source: string): string[] {
  const atDash = splitOutsideGroups(source, LONG_DASH);
  if (atDash.length > 1) return atDash.length === 2 ? atDash : [source];
  const segments = splitOutsideGroups(source, HYPHEN);
  // In "A-1-A-4", the middle hyphen is the dash.
  const half = segments.length / 2;
  return Number.isInteger(half) ? [segments.slice(0, half).join('-'), segments.slice(half).join('-')] : [source];
}

function parseRanges(source: string, tex: Interpreter): RangesValue {
  const [, first, last] = /^(\d+)(?:--?(\d+))?$/.exec(source) ?? [];
  if (first) return { kind: 'ranges', ranges: [last ? { start: [first], end: [last] } : { start: [first] }] };
  const ranges = splitOutsideGroups(source.replaceAll('{\\textendash}', '--'), RANGE_SEPARATOR).flatMap((range) => {
    const [start = [], end] = splitRange(range).map((segment) => tex.interpret(segment));
    if (start.length > 0) return [end ? { start, end } : { start }];
    return end?.length ? [{ start: tex.interpret(range) }] : [];
  });
  return { kind: 'ranges', ranges };
}

export function parseDoi(address: string): string {
  const doi = address.replace(/^(?:doi:?\s*)?(?:(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/)*/i, '');
  if (!/doi\.org\//i.test(address)) return doi;
  return attempt(() => cleanText(decodeURIComponent(doi))) ?? doi;
}

function parseVerbatim(field: string, source: string): string {
  if (field !== 'doi' && field !== 'url' && field !== 'eprint') return cleanText(source).trim();
  const address = unescapeUrl(source)
    .replace(/^(?:\\url)?\{([^{}]*)\}$/, '$1')
    .replace(/\{?\\textless(?:\{\}| )?\}?/g, '<')
    .replace(/\{?\\textgreater(?:\{\}| )?\}?/g, '>');
  return field === 'doi' ? parseDoi(address) : address;
}

/** The value of a field that is neither names nor a date. An empty field has none. */
export function parseValue(
  field: string,
  kind: Exclude<FieldKind, 'names' | 'date'>,
  source: string,
  tex: Interpreter,
): FieldValue | undefined {
  switch (kind) {
    case 'text': {
      const text = tex.interpret(source);
      return text.length > 0 ? { kind, text } : undefined;
    }
    case 'verbatim': {
      const value = parseVerbatim(field, source);
      return value ? { kind, value } : undefined;
    }
    case 'keys': {
      const keys = nonBlank(cleanText(source).split(field === 'keywords' ? /[,;]/ : ','));
      return keys.length > 0 ? { kind, keys } : undefined;
    }
    case 'list': {
      const { items, more } = splitList(source);
      const texts = items.map((item) => tex.interpret(item)).filter((text) => text.length > 0);
      return texts.length > 0 ? { kind, items: texts, more } : undefined;
    }
    case 'ranges': {
      const value = parseRanges(source.trim(), tex);
      return value.ranges.length > 0 ? value : undefined;
    }
  }
}
