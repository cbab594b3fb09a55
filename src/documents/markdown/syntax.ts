// What pandoc adds to CommonMark, as rules for markdown-it.
import type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from 'markdown-it';
import { LIMITS } from '../../support/limits.js';
import { lazyPackage } from '../../support/platform.js';

const markdownIt = lazyPackage('markdown-it');
const footnotes = lazyPackage('markdown-it-footnote');

export interface CitedSource {
  readonly key: string;
  readonly prefix: string;
  readonly locator: string;
  /** What follows a locator in braces. */
  readonly suffix?: string;
  readonly suppressAuthor: boolean;
}

export type Attributes = readonly (readonly [key: string, value: string])[];

const LONGEST_CITATION = 5000;
/** Punctuation is part of a key only singly and inside it, so `@ash---a poet` cites `ash`. */
const KEY = String.raw`@(?:\{([^{}\s]+)\}|([\p{L}\p{N}_](?:[\p{L}\p{N}_]|[:.#$%&+?<>~/-](?=[\p{L}\p{N}_])|[:/](?=\/))*))`;
const WORK = new RegExp(String.raw`^([^]*?)(?<![^\s(])(-?)${KEY}([^]*)$`, 'u');
const TEXTUAL = new RegExp(
  String.raw`(?<![\p{L}\p{N}/])-?${KEY}(?:\s?\[(?!\^)((?:\\[^]|[^\][\\]){0,${LONGEST_CITATION}})\](?![({]))?`,
  'uy',
);
const BRACED_LOCATOR = /^\s*\{((?:[^{}]|\{[^{}]*\})*)\}([^]*)$/;
/** A semicolon parts two works, unless it is escaped or in braces. */
const BETWEEN_WORKS = /(?<!\\);(?![^{}]*\})/;
/** R Markdown also has `\[`, which elsewhere is a bracket. So it must start a line, and hold what looks like TeX. */
const DISPLAY =
  /(?:\$\$((?:\\[^]|[^$\\]|\$(?!\$))+)\$\$|(\\begin\{((?:equation|displaymath|align|eqnarray|flalign|gather|multline)\*?)\}[^]*?\\end\{\3\})|(?<![^\n])\\\[(?=[^\]]*[\\^=][^\]])([^]*?)\\\])(?:\s*\{#([\w:.-]+)\})?/y;
const REFERENCE = /\\(ref|eqref|autoref|[cC]ref|label)\{([^{}]*)\}|\\@ref\(([^()]*)\)/y;
const MATH = /\$(?!\s)((?:\\[^]|[^$\\])+)(?<!\s)\$(?!\d)/y;
const SCRIPT = /(?<![~/])([\^~])([^\s^~[\]/]+)\1(?!~)/y;
const ATTRIBUTES = /\{((?:"[^"]*"|[^{}"])*)\}/y;
const MARKS: Readonly<Record<string, string | undefined>> = { '---': '—', '--': '–', '...': '…' };

/** `#id` and `.class` come back under the keys `id` and `class`. */
export function parseAttributes(source: string): Attributes {
  return [...source.matchAll(/([#.]?)([\w:.-]+)(?:=(?:"([^"]*)"|(\S*)))?/g)].map(([, sign, name = '', quoted, bare]) =>
    sign ? [sign === '#' ? 'id' : 'class', name] : [name, quoted ?? bare ?? ''],
  );
}

function match(pattern: RegExp, state: StateInline, at = state.pos): RegExpExecArray | undefined {
  pattern.lastIndex = at;
  const found = pattern.exec(state.src);
  return found && pattern.lastIndex <= state.posMax ? found : undefined;
}

function emit(state: StateInline, silent: boolean, type: string, length: number, meta: Record<string, unknown>): true {
  if (!silent) state.push(type, '', 0).meta = meta;
  state.pos += length;
  return true;
}

/** Braces say where a locator ends: `{pp. 3, 5} and more`. Empty ones say that there is none: `{}, 40 years on`. */
function toLocator(source: string): Pick<CitedSource, 'locator' | 'suffix'> {
  const text = source.replace(/^\s*,/, '');
  const [, locator, suffix = ''] = BRACED_LOCATOR.exec(text) ?? [];
  if (locator === undefined) return { locator: text };
  return { locator, suffix: locator.trim() ? suffix : suffix.replace(/^\s*,/, '') };
}

function toWorks(source: string): CitedSource[] | undefined {
  const works = source.length > LONGEST_CITATION ? [null] : source.split(BETWEEN_WORKS).map((item) => WORK.exec(item));
  if (works.includes(null)) return undefined;
  return works.map((work) => ({
    key: work?.[3] ?? work?.[4] ?? '',
    prefix: work?.[1] ?? '',
    ...toLocator(work?.[5] ?? ''),
    suppressAuthor: work?.[2] === '-',
  }));
}

/** The content is read in place, as a link's is. Read anew, the innermost text would be read once for each span. */
function emitSpan(state: StateInline, end: number, attributes: Attributes): void {
  const { posMax } = state;
  state.push('span_open', 'span', 1);
  state.pos++;
  state.posMax = end;
  state.md.inline.tokenize(state);
  state.posMax = posMax;
  state.push('span_close', 'span', -1).meta = { attributes };
}

/** `[see @key, p. 3]`, or a span such as `[Wort]{lang=de}`. */
function brackets(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '[' || state.src[state.pos + 1] === '^' || state.src[state.pos - 1] === '^')
    return false;
  const end = state.md.helpers.parseLinkLabel(state, state.pos, false);
  if (end < 0 || state.src[end + 1] === '(') return false;
  const attributes = match(ATTRIBUTES, state, end + 1);
  if (attributes) {
    if (!silent) emitSpan(state, end, parseAttributes(attributes[1] ?? ''));
    state.pos = end + 1 + attributes[0].length;
    return true;
  }
  const content = state.src.slice(state.pos + 1, end);
  const works = content.length <= LONGEST_CITATION && content.includes('@') ? toWorks(content) : undefined;
  return works !== undefined && emit(state, silent, 'citation', end + 1 - state.pos, { mode: 'parenthetical', works });
}

function textualCitation(state: StateInline, silent: boolean): boolean {
  if (state.linkLevel !== 0 || !state.src.startsWith(state.src[state.pos] === '-' ? '-@' : '@', state.pos))
    return false;
  const found = match(TEXTUAL, state);
  if (!found) return false;
  const [locator = '', ...more] = (found[3] ?? '').split(BETWEEN_WORKS);
  // What brackets start with is a locator, unless it cites.
  const cites = locator.includes('@');
  const others = cites ? toWorks(found[3] ?? '') : more.length > 0 ? toWorks(more.join(';')) : [];
  const suppressAuthor = found[0].startsWith('-');
  const stands = others !== undefined;
  const works = [
    { key: found[1] ?? found[2], prefix: '', ...toLocator(stands && !cites ? locator : ''), suppressAuthor },
    ...(others ?? []),
  ];
  const length = stands ? found[0].length : found[0].slice(0, -(found[3] ?? '').length - 2).trimEnd().length;
  return emit(state, silent, 'citation', length, { mode: suppressAuthor ? 'parenthetical' : 'textual', works });
}

function math(state: StateInline, silent: boolean): boolean {
  if (!'$\\'.includes(state.src.charAt(state.pos))) return false;
  const display = match(DISPLAY, state);
  if (display) {
    const tex = display[1] ?? display[2] ?? display[4];
    return emit(state, silent, 'display', display[0].length, { tex, label: display[5] });
  }
  const found = match(MATH, state);
  return found !== undefined && emit(state, silent, 'math', found[0].length, { tex: found[1] });
}

function reference(state: StateInline, silent: boolean): boolean {
  const found = state.src[state.pos] === '\\' ? match(REFERENCE, state) : undefined;
  if (!found) return false;
  const [{ length }, command = 'ref', label = found[3]] = found;
  const isBracketed = command === 'eqref' || found[3]?.startsWith('eq:');
  const form = isBracketed ? 'bracketed' : command === 'ref' ? 'number' : 'named';
  return emit(state, silent, command === 'label' ? 'label' : 'reference', length, { label, form });
}

/** Lines of a formula may look like a list or a heading, so a paragraph that starts with one goes on to its end. */
function displayBlock(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  DISPLAY.lastIndex = start;
  const found = state.blkIndent === 0 && state.parentType !== 'blockquote' ? DISPLAY.exec(state.src)?.[0] : undefined;
  if (!found || /\n\s*\n/.test(found)) return false;
  const last = line + found.split('\n').length - 1;
  if (last >= end || state.src.slice(start + found.length, state.eMarks[last]).trim()) return false;
  if (silent) return true;
  state.line = last + 1;
  state.push('paragraph_open', 'p', 1).map = [line, state.line];
  Object.assign(state.push('inline', '', 0), { content: found, map: [line, state.line], children: [] });
  state.push('paragraph_close', 'p', -1);
  return true;
}

/** Dashes and ellipses, as pandoc makes them. The parser's own rule also makes © of (c). */
function dashes({ tokens }: StateCore): void {
  const change = (children: readonly Token[]): void => {
    for (const [index, token] of children.entries()) {
      if (token.children) change(token.children);
      else if (token.type === 'text' && children[index - 1]?.markup !== 'autolink')
        token.content = token.content.replace(/(?<!\S)\S*:\/\/\S*|---|--|\.\.\./g, (marks) => MARKS[marks] ?? marks);
    }
  };
  change(tokens);
}

function script(state: StateInline, silent: boolean): boolean {
  const found = '^~'.includes(state.src.charAt(state.pos)) ? match(SCRIPT, state) : undefined;
  if (!found) return false;
  return emit(state, silent, found[1] === '^' ? 'superscript' : 'subscript', found[0].length, { content: found[2] });
}

function imageAttributes(state: StateInline, silent: boolean): boolean {
  const image = state.tokens.at(-1);
  const found = !silent && !state.pending && image?.type === 'image' ? match(ATTRIBUTES, state) : undefined;
  if (!found || !image) return false;
  image.meta = { attributes: parseAttributes(found[1] ?? '') };
  state.pos += found[0].length;
  return true;
}

/** A line of colons opens a division if it has attributes, and else closes one. */
function fence(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const text = state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
  const found = text.startsWith(':::') ? /^:{3,}\s*(?:\{(.*)\}|([\w-]+))?[\s:]*$/.exec(text) : null;
  if (!found || silent) return found !== null;
  const token = state.push((found[1] ?? found[2]) ? 'division_open' : 'division_close', '', 0);
  token.meta = { attributes: parseAttributes(found[1] ?? `.${found[2] ?? ''}`) };
  token.map = [line, (state.line = line + 1)];
  return true;
}

let parser: MarkdownIt | undefined;

function createParser(): MarkdownIt {
  const markdown = new (markdownIt())({ html: true, typographer: true, maxNesting: LIMITS.nesting });
  markdown.use(footnotes());
  // Notes are read where they are defined, and what may be linked is decided later, with a warning.
  markdown.core.ruler.disable('footnote_tail');
  markdown.core.ruler.at('replacements', dashes);
  markdown.validateLink = () => true;
  markdown.normalizeLink = (url) => url;
  markdown.inline.ruler.before('link', 'brackets', brackets);
  markdown.inline.ruler.before('escape', 'math', math);
  markdown.inline.ruler.before('escape', 'reference', reference);
  markdown.block.ruler.before('table', 'display', displayBlock, { alt: ['paragraph'] });
  markdown.inline.ruler.push('textualCitation', textualCitation);
  markdown.inline.ruler.push('script', script);
  markdown.inline.ruler.push('imageAttributes', imageAttributes);
  markdown.block.ruler.before('fence', 'division', fence, { alt: ['paragraph', 'blockquote', 'list'] });
  return markdown;
}

/** `environment` gathers the definitions of links and notes. */
export function parseBlocks(source: string, environment: Record<string, unknown>): Token[] {
  return (parser ??= createParser()).parse(source, environment);
}

export function parseInline(source: string, environment: Record<string, unknown>): Token[] {
  return (parser ??= createParser()).parseInline(source, environment)[0]?.children ?? [];
}
