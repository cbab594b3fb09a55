import type { Graphics } from '../graphics/graphics.js';
import { paragraph, plain, type Block, type ListItem, type Section } from '../model/document/document.js';
import type { GraphicMode } from '../model/document/graphic.js';
import { buildTable } from '../model/document/grid.js';
import type {
  BlockContent,
  InlineContent,
  ManuscriptBlock,
  ManuscriptRow,
  ManuscriptTable,
} from '../model/document/manuscript.js';
import type { RowOf } from '../model/document/table.js';
import { PLAIN } from '../model/text/font.js';
import { checkInteger } from '../support/checks.js';
import { type Report } from '../support/diagnostics.js';
import { deeper, InlineComposer, isList, ownTag, type InlineState } from './inlines.js';
import type { References } from './references.js';

const BLOCK_KINDS = /^(?:heading|paragraph|list|quotation|codeBlock|rule|division|figure|table|bibliography)$/;

/** Makes the semantic tree of a manuscript. */
export class Composer {
  readonly #phrases: InlineComposer;
  #tables = 0;
  /** The levels of the headings that the current one is under, as they were given. */
  readonly #levels: number[] = [];
  /** The list is printed last, when all its citations are known. */
  #place:
    | {
        readonly section: { kind: 'bibliography'; children: readonly Block[] };
        readonly heading?: string;
        readonly level: number;
      }
    | undefined;

  /** `topLevel` is the level that the highest headings get. */
  constructor(
    readonly references: References,
    graphics: Graphics,
    readonly report: Report,
    readonly topLevel = 1,
  ) {
    this.#phrases = new InlineComposer(references, graphics, report, (passage, setting) =>
      this.#passage(passage, setting),
    );
  }

  compose(blocks: BlockContent, graphics: GraphicMode | undefined, listsAtEnd: boolean): Block[] {
    const children = this.#passage(blocks, { font: PLAIN, depth: 0, graphics });
    if (!this.#place && listsAtEnd) children.push(this.#bibliography({ kind: 'bibliography' }));
    if (this.#place) {
      const { section, heading, level } = this.#place;
      section.children = this.references.section({
        headingLevel: level,
        ...(heading !== undefined && { heading }),
      }).children;
    }
    return children;
  }

  #passage(passage: BlockContent, outer: InlineState): Block[] {
    const setting = deeper(outer);
    const blocks: Block[] = [];
    let phrase: InlineContent[] = [];
    const endParagraph = (): void => {
      if (phrase.length > 0) blocks.push(...this.#block({ kind: 'paragraph', children: phrase }, setting));
      phrase = [];
    };
    for (const node of isList(passage) ? passage : [passage]) {
      if (typeof node === 'string' || !BLOCK_KINDS.test(node.kind)) phrase.push(node as InlineContent);
      else {
        endParagraph();
        blocks.push(...this.#block(node as ManuscriptBlock, setting));
      }
    }
    endParagraph();
    return blocks;
  }

  /** PDF/UA lets no level be skipped, so a heading is one below the last that is above it. */
  #level(given: number): number {
    checkInteger('the level of a heading', given, 6);
    while ((this.#levels.at(-1) ?? 0) >= given) this.#levels.pop();
    return Math.min(this.#levels.push(given) + this.topLevel - 1, 6);
  }

  #block(block: ManuscriptBlock, setting: InlineState): Block[] {
    switch (block.kind) {
      case 'heading':
      case 'paragraph': {
        if (!setting.isInNote) this.references.endParagraph();
        const children = this.#phrases.compose(block.children, setting);
        if (children.length === 0) return [];
        return [
          block.kind === 'heading'
            ? { kind: 'heading', level: this.#level(block.level), children }
            : block.centred
              ? { kind: 'paragraph', role: 'centred', children }
              : paragraph(children),
        ];
      }
      case 'list': {
        const { start } = block;
        const children = block.items.map((item, index) =>
          this.#item(start === undefined ? '• ' : `${start + index}. `, item, setting),
        );
        return children.length > 0
          ? [{ kind: 'list', labels: start === undefined ? 'bullets' : 'numbers', children }]
          : [];
      }
      case 'quotation':
        return [{ kind: 'quotation', children: this.#passage(block.children, setting) }];
      case 'codeBlock': {
        const lines = block.text
          .replace(/\r?\n$/, '')
          .split(/\r?\n/)
          .map((line) => line.replaceAll('\t', '    ').replace(/[\p{Cc}\p{Cs}]/gu, ''));
        return [{ kind: 'paragraph', role: 'code', children: [this.#phrases.code(lines.join('\n'), setting)] }];
      }
      case 'rule':
        return [block];
      case 'division':
        return [
          {
            kind: 'division',
            ...ownTag(block),
            children: this.#passage(block.children, { ...setting, graphics: block.graphics ?? setting.graphics }),
          },
        ];
      case 'figure': {
        const picture = paragraph(this.#phrases.compose(block.graphic, setting));
        const caption = this.#passage(block.caption ?? [], setting);
        return [
          {
            kind: 'figure',
            children: caption.length > 0 ? [picture, { kind: 'caption', children: caption }] : [picture],
          },
        ];
      }
      case 'table':
        return this.#table(block, setting);
      case 'bibliography':
        if (!this.#place) return [this.#bibliography(block)];
        this.report.warn({}, 'the document has a second place for its reference list, which stays empty; remove it');
        return [];
    }
  }

  #bibliography({
    heading,
    level = this.#levels[0] ?? 1,
  }: Extract<ManuscriptBlock, { kind: 'bibliography' }>): Section {
    const own = heading === '' ? this.#levels.length + this.topLevel : this.#level(level);
    this.#place = { section: { kind: 'bibliography', children: [] }, heading, level: own };
    return this.#place.section;
  }

  #item(label: string, item: BlockContent, setting: InlineState): ListItem {
    const [first, ...rest] = this.#passage(item, setting);
    const runsOn = first?.kind === 'paragraph' && !first.role;
    const blocks = runsOn || !first ? rest : [first, ...rest];
    return {
      kind: 'listItem',
      label: { kind: 'label', children: [plain(label)] },
      body: { kind: 'body', children: runsOn ? first.children : [], ...(blocks.length > 0 && { blocks }) },
    };
  }

  #table(table: ManuscriptTable, setting: InlineState): Block[] {
    const id = `${this.references.list.idPrefix}table ${++this.#tables}`;
    const convert = (rows: readonly ManuscriptRow[]): RowOf<Block[]>[] =>
      rows.map((row) =>
        row.map((cell) => {
          const own = cell !== null && typeof cell === 'object' && 'content' in cell ? cell : { content: cell ?? '' };
          return { ...own, content: this.#passage(own.content, setting) };
        }),
      );
    const caption = this.#passage(table.caption ?? [], setting);
    const [rows, repeatedHead, repeatedFoot] = [
      convert(table.rows),
      table.repeatedHead && convert(table.repeatedHead),
      table.repeatedFoot && convert(table.repeatedFoot),
    ];
    const built = buildTable({ ...table, caption, rows, repeatedHead, repeatedFoot }, id, this.report);
    return built ? [built] : [];
  }
}
