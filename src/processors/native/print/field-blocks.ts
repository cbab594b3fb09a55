import { valueOf, type Entry } from '../../../model/bib/entry.js';
import { paragraph, type Block, type Inline } from '../../../model/document/document.js';
import { buildTable } from '../../../model/document/grid.js';
import type { RowOf, TableOf } from '../../../model/document/table.js';
import type { RichNode, RichText } from '../../../model/text/rich-text.js';
import type { ListContext } from '../style/style.js';
import { printingInto } from './entry-context.js';
import { inField } from './fields.js';
import { writeText } from './text.js';

/** Prints text as paragraphs, with any tables between them. The text is tagged as a `field`, if one is given. */
function textAsBlocks(list: ListContext, entry: Entry, text: RichText, id: string, field?: string): Block[] {
  const paragraphs: RichNode[][] = [[]];
  for (const node of text) {
    const isTable = typeof node === 'object' && node.kind === 'embedded' && 'rows' in node.content;
    if (isTable) paragraphs.push([node], []);
    else if (typeof node === 'object' && node.kind === 'paragraphBreak') paragraphs.push([]);
    else paragraphs.at(-1)?.push(node);
  }
  return paragraphs.flatMap((content, index): Block[] => {
    const [head] = content;
    if (typeof head === 'object' && head.kind === 'embedded' && 'rows' in head.content)
      return tableBlocks(list, entry, head.content, `${id}.${index}`, field);
    const children: Inline[] = [];
    const context = printingInto(children, list, entry);
    const print = (): void => {
      writeText(context, content);
    };
    if (field) inField(context, field, print);
    else print();
    context.writer.trimEnd();
    return [...(children.length > 0 ? [paragraph(children)] : []), ...context.item.blocks];
  });
}

/** A `tabular` in a field. `id` tells it from the entry's other tables. */
export function tableBlocks(
  list: ListContext,
  entry: Entry,
  table: TableOf<RichText>,
  id: string,
  field?: string,
): Block[] {
  const convert = (rows: readonly RowOf<RichText>[], part: string): RowOf<Block[]>[] =>
    rows.map((row, index) =>
      row.map(
        (cell, column) =>
          cell && {
            ...cell,
            content: textAsBlocks(list, entry, cell.content, `${id}${part}${index}.${column}`, field),
          },
      ),
    );
  const built = buildTable(
    {
      ...table,
      rows: convert(table.rows, '.'),
      caption: table.caption && textAsBlocks(list, entry, table.caption, `${id}c`, field),
      repeatedHead: table.repeatedHead && convert(table.repeatedHead, 'h'),
      repeatedFoot: table.repeatedFoot && convert(table.repeatedFoot, 'f'),
    },
    `${list.idPrefix}table ${entry.key} ${id}`,
    list.report,
    entry,
  );
  return built ? [built] : [];
}

/** A field that may be longer than a paragraph. */
export function fieldAsBlocks(list: ListContext, entry: Entry, field: string): Block[] {
  return textAsBlocks(list, entry, valueOf(entry, field, 'text')?.text ?? [], field, field);
}
