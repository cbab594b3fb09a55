import type { Alignment, CellOf, RowOf, TableOf, TableOptions } from '../../model/document/table.js';
import type { RichText } from '../../model/text/rich-text.js';
import { LIMITS } from '../../support/limits.js';
import type { Typesetter, TypesetterContext } from './typesetter.js';
import { Cursor } from './cursor.js';
import { tikzPicture } from './graphics.js';
import { tidy } from './tidy.js';

const RULES =
  /\\(?:hline|toprule|midrule|bottomrule|addlinespace)\b(?:\[[^\]]*\])?|\\(?:rowcolor|cellcolor)(?:\[[^\]]*\])?\{[^}]*\}|\\(?:cline|cmidrule)(?:\([^)]*\))?\{[^}]*\}/g;
const PARTS = /\\end(?:firsthead|head|lastfoot|foot)\b/y;
const ALIGNMENTS: Readonly<Record<string, Alignment | undefined>> = { c: 'center', r: 'right' };

/** Divides source at a pattern, outside groups and environments. Each segment comes with what ended it. */
function divide(source: string, separator: RegExp): (readonly [text: string, end: string])[] {
  const cursor = new Cursor(source);
  const segments: [string, string][] = [];
  let start = 0;
  let depth = 0;
  while (!cursor.atEnd) {
    const at = cursor.index;
    const found = depth === 0 ? cursor.take(separator) : undefined;
    if (found) {
      segments.push([source.slice(start, at), found[0]]);
      start = cursor.index;
    } else if (cursor.next === '{') cursor.group();
    else if (cursor.next !== '\\') cursor.index++;
    else {
      const name = cursor.command();
      depth += name === 'begin' ? 1 : name === 'end' ? -1 : 0;
    }
  }
  return [...segments, [source.slice(start), '']];
}

/** The source up to the end of the environment that has just begun. */
function bodyOf(cursor: Cursor, name: string): string {
  const [[body, end] = ['', '']] = divide(
    cursor.source.slice(cursor.index),
    new RegExp(`\\\\end\\s*\\{${name.replace('*', '\\*')}\\}`, 'y'),
  );
  cursor.index += body.length + end.length;
  return body;
}

function columnsOf(specification: string): Pick<TableOptions, 'align' | 'widths'> {
  const cursor = new Cursor(
    specification.replace(/\*\{(\d+)\}\{((?:[^{}]|\{[^{}]*\})*)\}/g, (_, count: string, unit: string) =>
      unit.repeat(Math.min(Number(count), LIMITS.columns)),
    ),
  );
  const align: Alignment[] = [];
  const widths: (string | null)[] = [];
  while (!cursor.atEnd) {
    const letter = cursor.argument();
    cursor.optional();
    const argument = /^[pmb@!<>]$/.test(letter) ? cursor.argument().trim() : '';
    if (!/^[a-zA-Z]$/.test(letter)) {
      if (!letter) cursor.index++;
      continue;
    }
    align.push(ALIGNMENTS[letter] ?? 'left');
    widths.push(
      argument.replace(/^([\d.]*)\s*\\\w+width$/, (_, share: string) => `${Number(share || 1) * 100}%`) || null,
    );
  }
  return { align, widths };
}

function cellsOf(context: TypesetterContext, source: string): RowOf<RichText> {
  const cursor = new Cursor(source.trim());
  let cell: Omit<CellOf<RichText>, 'content'> = {};
  for (let found = cursor.take(/\\multi(column|row)\b/y); found; found = cursor.take(/\s*\\multi(column|row)\b/y)) {
    cursor.optional();
    const span = Number(cursor.argument());
    const shape = cursor.argument();
    cell =
      found[1] === 'row'
        ? { ...cell, rowSpan: span }
        : { ...cell, columnSpan: span, align: columnsOf(shape).align?.[0] };
    cursor.source = cursor.argument() + cursor.rest();
    cursor.index = 0;
  }
  const covered = Math.max(0, Math.min(cell.columnSpan || 1, LIMITS.columns) - 1);
  return [
    { ...cell, content: tidy(context.run(cursor.rest())) },
    ...Array.from({ length: Math.floor(covered) }, () => null),
  ];
}

/** A negative `\multirow` stands in the last row that it spans. */
function withSpansDownward(rows: readonly RowOf<RichText>[]): RowOf<RichText>[] {
  const moved = rows.map((row) => [...row]);
  rows.forEach((row, index) => {
    row.forEach((cell, column) => {
      const last = moved[index];
      const first = moved[index + 1 + (cell?.rowSpan ?? 0)];
      if (!cell?.rowSpan || cell.rowSpan > 0 || !last || !first || first[column]?.content.length !== 0) return;
      last[column] = null;
      first[column] = { ...cell, rowSpan: -cell.rowSpan };
    });
  });
  return moved;
}

/** A `table` gives its caption to the table in it. Any other caption is a paragraph. */
function float(context: TypesetterContext, name: string): RichText {
  context.cursor.optional();
  const cursor = new Cursor(bodyOf(context.cursor, name));
  const before = cursor.until('\\caption');
  cursor.optional();
  const source = before === undefined ? '' : cursor.argument();
  const caption = tidy(context.run(source));
  const content = tidy(context.run((before ?? '') + cursor.rest()));
  const index = content.findIndex(
    (node) => typeof node === 'object' && node.kind === 'embedded' && 'rows' in node.content,
  );
  const table = content[index];
  if (typeof table !== 'object' || table.kind !== 'embedded' || caption.length === 0)
    return [...content, { kind: 'paragraphBreak' }, ...caption];
  return content.with(index, {
    ...table,
    tex: `\\begin{table}\\caption{${source}}${table.tex}\\end{table}`,
    content: { ...table.content, caption } as TableOf<RichText>,
  });
}

function tabular(context: TypesetterContext, name: string, options: TableOptions): TableOf<RichText> {
  const { cursor } = context;
  if (name === 'tabular*' || name === 'tabularx') cursor.argument();
  cursor.optional();
  const specification = cursor.argument();
  let caption: RichText | undefined;
  const rowsOf = (source: string): RowOf<RichText>[] =>
    divide(source, /\\\\\*?(?:\[[^\]]*\])?|\\tabularnewline\b/y).flatMap(([line]) => {
      const row = line.replace(RULES, '').trim();
      if (/^\\caption\b/.test(row)) caption ??= tidy(context.run(new Cursor(row, '\\caption'.length).argument()));
      return row && !/^\\caption\b/.test(row) ? [divide(row, /&/y).flatMap(([cell]) => cellsOf(context, cell))] : [];
    });
  const parts = new Map(
    divide(bodyOf(cursor, name), PARTS).map(([source, end]) => [end.slice('\\end'.length), rowsOf(source)]),
  );
  const head = parts.get('firsthead') ?? parts.get('head') ?? [];
  const foot = parts.get('lastfoot') ?? parts.get('foot') ?? [];
  return {
    ...columnsOf(specification),
    rules: specification.includes('|') ? 'grid' : undefined,
    headerRows: head.length > 0 ? head.map((_, index) => index + 1) : undefined,
    ...options,
    rows: withSpansDownward([...head, ...(parts.get('') ?? []), ...foot]),
    footRows: foot.length,
    repeatedHead: parts.get('head'),
    repeatedFoot: parts.get('foot') ?? [],
    caption,
  };
}

/** The keys by which LaTeX's tagging is told about the next table. */
function taggingOptions(keys: string): TableOptions {
  const numbers = (key: string): number[] | undefined =>
    new RegExp(`table/header-${key}\\s*=\\s*(?:\\{([^}]*)\\}|(-?\\d+))`)
      .exec(keys)
      ?.slice(1)
      .join('')
      .split(',')
      .filter((number) => number.trim())
      .map(Number);
  const tagging = /table\/tagging\s*=\s*(\w+)/.exec(keys)?.[1];
  const options = {
    headerRows: numbers('rows'),
    headerColumns: numbers('columns'),
    tagging: tagging === 'presentation' || tagging === 'div' ? 'presentation' : tagging === 'false' ? 'off' : undefined,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value));
}

function environment(context: TypesetterContext, options: TableOptions, before: string): RichText {
  const { cursor } = context;
  const start = cursor.index;
  const name = cursor.argument().trim();
  if (name === 'tikzpicture') {
    const keys = cursor.optional();
    bodyOf(cursor, name);
    return tikzPicture(context, keys);
  }
  if (/^(?:table|figure)\*?$/.test(name)) return float(context, name);
  if (!/^(?:tabular[*x]?|longtable)$/.test(name)) return [];
  const content = tabular(context, name, options);
  return [{ kind: 'embedded', content, tex: `${before}\\begin${cursor.source.slice(start, cursor.index)}` }];
}

/** Tables and TikZ pictures. Of any other environment, the content is printed. */
export const begin: Typesetter = (context) => environment(context, {}, '');

export const tagPdfSetup: Typesetter = (context) => {
  const keys = context.cursor.argument();
  return context.cursor.take(/\s*\\begin\b/y)
    ? environment(context, taggingOptions(keys), `\\tagpdfsetup{${keys}}`)
    : [];
};
