import { isData } from '../../formats/csl/data.js';
import { GRAPHIC_MODES } from '../../model/document/graphic.js';
import type { InlineContent, Manuscript, ManuscriptBlock } from '../../model/document/manuscript.js';
import { BibtagError, type Diagnostic, type Report } from '../../support/diagnostics.js';
import { parseYaml } from '../../formats/csl/yaml-syntax.js';
import { wordSet } from '../../support/words.js';
import { readAuthors } from './authors.js';
import { BlockReader } from './blocks.js';
import { InlineReader, type Nodes } from './inlines.js';

export interface MarkdownResult {
  readonly manuscript: Manuscript;
  /** The paths of the bibliographies and the CSL style that the front matter names. */
  readonly bibliographies: readonly string[];
  readonly csl?: string;
  readonly diagnostics: readonly Diagnostic[];
}

const FRONT_MATTER = /^\s*---[ \t]*\n(?!\s*\n)([^]*?)\n(?:---|\.\.\.)[ \t]*(?=\n|$)/;
/** Quarto's keywords, TeX's command, and R code that asks the clock. */
const COMPUTED_DATE =
  /^(?:today|now|last-modified|\\today(?:\{\})?|`\{?r\}? [^`]*(?:Sys\.(?:Date|time)|today|now|date)\(\)[^`]*`)$/;
const KEYS = wordSet(`title subtitle date abstract author authors affiliations institute keywords tags references
  number-sections lang bibliography nocite csl logo graphics reference-section-title`);

function parseFrontMatter(source: string, file: string | undefined): Map<string, unknown> | undefined {
  try {
    // The empty line stands for the dashes above the front matter, so that errors have the file's line numbers.
    const data = parseYaml(`\n${source}`, file)[0]?.value;
    return isData(data) ? new Map(Object.entries(data)) : undefined;
  } catch (error) {
    if (!(error instanceof BibtagError)) throw error;
    throw new BibtagError('input', error.message.replace(/^this(?: YAML)?/, 'the front matter'), error.position);
  }
}

/** One value or several. */
function strings(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(strings);
  return typeof value === 'string' && value.trim() ? [value.trim()] : [];
}

/** The characters of running text, if it is no more than marked-up words. */
function wordsOf(phrase: InlineContent): string | undefined {
  if (typeof phrase === 'string') return phrase;
  if ('kind' in phrase) {
    if (phrase.kind === 'code') return phrase.text;
    const isWords = phrase.kind !== 'footnote' && phrase.kind !== 'reference' && 'children' in phrase;
    return isWords ? wordsOf(phrase.children) : undefined;
  }
  const words = phrase.map(wordsOf);
  return words.includes(undefined) ? undefined : words.join('');
}

const centred = (children: InlineContent): ManuscriptBlock => ({ kind: 'paragraph', centred: true, children });

/** As in pandoc, a heading just before the list, or at the very end, is the list's. */
function withHeadedList(
  blocks: readonly ManuscriptBlock[],
  title: string | undefined,
  hasList: boolean,
): readonly ManuscriptBlock[] {
  const found = blocks.findIndex(({ kind }) => kind === 'bibliography');
  if (found < 0 && (!hasList || JSON.stringify(blocks).includes('"kind":"bibliography"'))) return blocks;
  const place = found < 0 ? blocks.length : found;
  const before = blocks[place - 1];
  const heading = before?.kind === 'heading' ? wordsOf(before.children) : undefined;
  if (heading && before?.kind === 'heading')
    return blocks.toSpliced(place - 1, 2, { kind: 'bibliography', heading, level: before.level });
  return title === undefined ? blocks : blocks.toSpliced(place, 1, { kind: 'bibliography', heading: title });
}

/**
 * Reads CommonMark with pandoc's citations, footnotes, tables and front matter. `name` is what diagnostics call it, and
 * `today` is what a date such as `last-modified` stands for.
 */
export function parseMarkdown(text: string, name: string | undefined, report: Report, today?: Date): MarkdownResult {
  const source = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const [head = '', data] = FRONT_MATTER.exec(source) ?? [];
  const settings = data === undefined ? undefined : parseFrontMatter(data, name);
  // Blank lines in place of the front matter keep the line numbers.
  const body = settings ? head.replace(/[^\n]/g, '') + source.slice(head.length) : source;
  const reader = new BlockReader(body, name, report);
  const { unsupported } = reader.context;
  const position = { file: name, line: 1 };
  for (const key of settings?.keys() ?? []) if (!KEYS.has(key)) unsupported(position, `"${key}" in the front matter`);
  const get = (key: string): string[] => strings(settings?.get(key));
  const parse = (value: string): Nodes => new InlineReader(reader.context, 1).parse(value);
  const words = (value: string, text: InlineContent = parse(value)): string => {
    const plain = wordsOf(text);
    if (plain === undefined)
      unsupported(position, 'a formula, citation or note in a title or name', 'it is printed as it is typed');
    return plain ?? value;
  };
  const affiliations = settings?.get('affiliations') ?? settings?.get('institute');
  const authors = readAuthors(settings?.get('author') ?? settings?.get('authors'), affiliations, parse);
  for (const key of authors.ignored) unsupported(position, `"${key}" of an author`);
  const keywords = [...get('keywords'), ...get('tags')].join(', ');
  const lines = authors.lines.flatMap((line, index): InlineContent[] =>
    index > 0 ? [{ kind: 'lineBreak' }, line] : [line],
  );
  const dates = get('date').flatMap((date) => {
    if (!COMPUTED_DATE.test(date)) return date;
    if (today) return today.toISOString().slice(0, 10);
    report.warn(
      { position },
      `the date "${date.slice(0, 40)}" would differ from run to run, and is left out; write it out, or give --date`,
    );
    return [];
  });
  const front = [
    ...(lines.length > 0 ? [centred(lines)] : []),
    ...dates.map(parse).map(centred),
    ...get('abstract').map((abstract): ManuscriptBlock => ({
      kind: 'quotation',
      children: abstract.split(/\n\s*\n/).map((part) => ({ kind: 'paragraph', children: parse(part) })),
    })),
    ...(keywords ? [centred({ kind: 'emphasis', children: keywords })] : []),
  ];
  const [logo] = get('logo');
  const [mode] = get('graphics');
  const graphics = GRAPHIC_MODES.find((candidate) => candidate === mode);
  if (mode && !graphics) unsupported(position, `"graphics: ${mode}"`);
  const nocite = get('nocite').flatMap((keys) => keys.match(/[^\s,;@[\]]+/g) ?? []);
  const blocks = [...front, ...reader.read()];
  const manuscript: Manuscript = {
    title: [...get('title'), ...get('subtitle')].map((part) => words(part)).join(': ') || undefined,
    authors: authors.names.map(({ source, text }) => words(source, text)),
    ...(authors.byline && { byline: authors.byline }),
    ...(settings?.has('references') && { references: { name, content: head.replace(/(?:---|\.\.\.)\s*$/, '') } }),
    ...(get('number-sections')[0] === 'true' && { numberSections: true }),
    lang: get('lang')[0],
    nocite,
    graphics,
    logo: logo === undefined ? undefined : { kind: 'image', source: logo, position },
    children: withHeadedList(blocks, get('reference-section-title')[0], nocite.length > 0 || source.includes('@')),
  };
  return { manuscript, bibliographies: get('bibliography'), csl: get('csl')[0], diagnostics: report.diagnostics };
}
