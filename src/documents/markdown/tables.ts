import type { Token } from 'markdown-it';
import type { ManuscriptRow, ManuscriptTable } from '../../model/document/manuscript.js';
import type { Alignment, TableOptions } from '../../model/document/table.js';
import type { Position } from '../../support/diagnostics.js';
import { InlineReader, type MarkdownContext } from './inlines.js';
import { idIn, withoutLabels } from './labels.js';
import { parseAttributes, type Attributes } from './syntax.js';

export const CAPTION = /^(?:[Tt]able)?:(?:\s+|(?=\{))/;

/** Takes the attributes off the end of a caption or heading. Those of an image or span stay with it. */
export function splitAttributes(source: string): [text: string, attributes: Attributes] {
  const found = /(?:^|\s)\{((?:\s*(?:[#.][\w:.-]+|[\w-]+=(?:"[^"]*"|[^\s{}"]*)|-)(?=[\s}]))+)\s*\}\s*$/.exec(
    source.slice(-1000),
  );
  return found ? [source.slice(0, -found[0].length), parseAttributes(found[1] ?? '')] : [source, []];
}

const numbers = (value: string): number[] =>
  value
    .split(/[\s,]+/)
    .filter((item) => item && item !== 'none')
    .map(Number);

function tableOptions(attributes: Attributes, context: MarkdownContext, position: Position): TableOptions {
  let options: TableOptions = {};
  for (const [key, value] of attributes) {
    const tagging = (['table', 'presentation', 'off'] as const).find(
      (name) => name === value && (key === 'tagging' || key === 'class'),
    );
    const rules = (['horizontal', 'grid', 'none'] as const).find((name) => name === value && key === 'rules');
    if (key === 'header-rows') options = { ...options, headerRows: numbers(value) };
    else if (key === 'header-columns') options = { ...options, headerColumns: numbers(value) };
    else if (key === 'foot-rows') options = { ...options, footRows: Number(value) };
    else if (key === 'widths')
      options = { ...options, widths: value.split(/[\s,]+/).map((width) => (width === 'auto' ? null : width)) };
    else if (tagging ?? rules) options = { ...options, ...(tagging ? { tagging } : { rules }) };
    else if (key !== 'id') context.unsupported(position, `"${key}=${value}" on a table`);
  }
  return options;
}

function toCell(source: string, context: MarkdownContext, line: number): ManuscriptRow[number] {
  const [text, attributes] = splitAttributes(source);
  const given = new Map(attributes);
  for (const [key] of attributes)
    if (!/^(?:colspan|rowspan|align)$/.test(key))
      context.unsupported({ file: context.file, line }, `the attribute "${key}" of a cell`);
  const span = (key: string): number | undefined => (given.has(key) ? Number(given.get(key)) : undefined);
  const align = (['left', 'center', 'right'] as const).find((name) => name === given.get('align'));
  const content = new InlineReader(context, line).parse(text);
  return { content, columnSpan: span('colspan'), rowSpan: span('rowspan'), align };
}

/** The parser drops the cells of a row that the header has no column for. */
function extraCells(line: string, count: number): string[] {
  return line
    .replace(/^[\s>]*\|?|(?<!\\)\|\s*$/g, '')
    .split(/(?<!\\)\|/)
    .slice(count)
    .map((cell) => cell.trim());
}

/** `lines` are those of the source, and `beside` is the line of text beside the table that describes it. */
export function readTable(
  tokens: readonly Token[],
  beside: string,
  lines: readonly string[],
  context: MarkdownContext,
  position: Position,
): ManuscriptTable {
  const rows: ManuscriptRow[number][][] = [];
  const align: Alignment[] = [];
  let line = 0;
  let caption = beside;
  let isInCaption = false;
  for (const token of tokens) {
    const row = rows.at(-1) ?? [];
    const source = token.type === 'tr_open' ? (lines[token.map?.[0] ?? 0] ?? '').trim() : '';
    // The parser takes a caption straight below the table for one more row.
    if (rows.length > 0 && CAPTION.test(source) && !source.includes('|')) {
      caption = `${caption} ${source.replace(CAPTION, '')}`.trim();
      isInCaption = true;
    }
    if (isInCaption) {
      isInCaption = token.type !== 'tr_close';
      continue;
    }
    if (token.type === 'tr_open') {
      line = (token.map?.[0] ?? 0) + 1;
      rows.push([]);
    } else if (token.type === 'th_open')
      align.push((/center|right/.exec(String(token.attrGet('style') ?? ''))?.[0] ?? 'left') as Alignment);
    else if (token.type === 'inline') row.push(toCell(token.content, context, line));
    else if (token.type === 'tr_close' && rows.length > 1)
      row.push(...extraCells(lines[line - 1] ?? '', row.length).map((source) => toCell(source, context, line)));
    if (token.type === 'tr_close' && row.length > align.length)
      context.report.warn({ position: { ...position, line } }, 'the row has more cells than the header; add a column');
  }
  const [labelledText, attributes] = splitAttributes(caption.replace(CAPTION, ''));
  const [text, [id = idIn(attributes)]] = withoutLabels(labelledText);
  // A pipe table must have a header, so an empty one stands for none.
  const headers = tokens.filter(({ type }) => type === 'inline').slice(0, align.length);
  const isHeadless = rows.length > 1 && headers.every(({ content }) => !content);
  return {
    kind: 'table',
    rows: isHeadless ? rows.slice(1) : rows,
    ...(isHeadless && { headerRows: [] }),
    align,
    caption: new InlineReader(context, position.line ?? 0).parse(text),
    position,
    ...(id !== undefined && { id, numberedAs: 'table' }),
    ...tableOptions(attributes, context, position),
  };
}
