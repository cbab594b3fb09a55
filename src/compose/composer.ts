import type { Graphics } from '../graphics/graphics.js';
import { paragraph, plain, type Block, type Inline, type ListItem, type Section } from '../model/document/document.js';
import type { GraphicMode } from '../model/document/graphic.js';
import { buildTable } from '../model/document/grid.js';
import type {
  BlockContent,
  InlineContent,
  Labelled,
  ManuscriptBlock,
  ManuscriptRow,
  ManuscriptTable,
} from '../model/document/manuscript.js';
import type { RowOf } from '../model/document/table.js';
import { PLAIN } from '../model/text/font.js';
import { checkInteger } from '../support/checks.js';
import { type Report } from '../support/diagnostics.js';
import { CrossReferences } from './cross-references.js';
import { displayFormula } from './equation.js';
import { deeper, InlineComposer, isList, ownTag, type InlineState } from './inlines.js';
import type { References } from './references.js';

const BLOCK_KINDS = /^(?:heading|paragraph|list|quotation|codeBlock|rule|division|figure|equation|table|bibliography)$/;

/** Makes the semantic tree of a manuscript. */
export class Composer {
  readonly #phrases: InlineComposer;
  readonly #crossReferences: CrossReferences;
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
    readonly graphics: Graphics,
    readonly report: Report,
    readonly topLevel = 1,
    numbersSections = false,
  ) {
    this.#crossReferences = new CrossReferences(references.settings.lang, references.list.idPrefix, numbersSections);
    this.#phrases = new InlineComposer(references, graphics, report, this.#crossReferences, (passage, setting) =>
      this.#passage(passage, setting),
    );
  }

  compose(blocks: BlockContent, graphics: GraphicMode | undefined, listsAtEnd: boolean): Block[] {
    this.#crossReferences.survey(blocks);
    for (const id of this.#crossReferences.repeated)
      this.report.warnOnce({}, `the label "${id}" is given twice, so references lead to the first`);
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
        if (block.kind === 'heading') return [this.#heading(block, children)];
        return [block.centred ? { kind: 'paragraph', role: 'centred', children } : paragraph(children)];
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
      case 'division': {
        const tag = ownTag(block);
        const content = this.#passage(block.children, { ...setting, graphics: block.graphics ?? setting.graphics });
        const children = [...content, ...this.#caption(block, setting)];
        return [{ kind: 'division', ...tag, ...this.#crossReferences.anchorOf(block), children }];
      }
      case 'figure': {
        const picture = paragraph(this.#phrases.compose(block.graphic, setting));
        const caption = this.#caption(block, setting);
        const children = [picture, ...(caption.length > 0 ? [{ kind: 'caption', children: caption } as const] : [])];
        return [{ kind: 'figure', ...this.#crossReferences.anchorOf(block), children }];
      }
      case 'equation':
        return [this.#equation(block, setting)];
      case 'table':
        return this.#table(block, setting);
      case 'bibliography':
        if (!this.#place) return [this.#bibliography(block)];
        this.report.warn({}, 'the document has a second place for its reference list, which stays empty; remove it');
        return [];
    }
  }

  #heading(block: Extract<ManuscriptBlock, { kind: 'heading' }>, title: readonly Inline[]): Block {
    const number = this.#crossReferences.numberOf(block);
    const children = number ? [plain(`${number} `), ...title] : title;
    return { kind: 'heading', level: this.#level(block.level), ...this.#crossReferences.anchorOf(block), children };
  }

  /** With the block's number before it, if it has one. */
  #caption(block: Labelled & { readonly caption?: BlockContent }, setting: InlineState): Block[] {
    const blocks = this.#passage(block.caption ?? [], setting);
    const number = this.#crossReferences.numberOf(block);
    if (!block.numberedAs || !number) return blocks;
    const label = `${this.#crossReferences.nameOf(block.numberedAs)} ${number}`;
    const [first, ...rest] = blocks;
    return first?.kind === 'paragraph'
      ? [{ ...first, children: [plain(`${label}: `), ...first.children] }, ...rest]
      : [paragraph([plain(label)]), ...blocks];
  }

  #equation(block: Extract<ManuscriptBlock, { kind: 'equation' }>, setting: InlineState): Block {
    const { tex, position } = block;
    const { formula, problem } = displayFormula(
      tex,
      this.#phrases.compose({ kind: 'math', tex, position }, setting),
      (source) => this.graphics.load({ kind: 'image', source, mode: 'off' }, block, this.report)[0],
    );
    if (problem)
      this.report.warn(
        block,
        `a formula cannot be laid out in two dimensions, so it is set as a line of text: ${problem}`,
      );
    const number = this.#crossReferences.numberOf(block);
    return {
      kind: 'paragraph',
      role: 'equation',
      ...this.#crossReferences.anchorOf(block),
      children: number ? [formula, plain(` (${number})`)] : [formula],
    };
  }

  #bibliography({
    heading,
    level = this.#levels[0] ?? 1,
  }: Extract<ManuscriptBlock, { kind: 'bibliography' }>): Section {
    const placed = heading === '' ? this.#levels.length + this.topLevel : this.#level(level);
    this.#place = { section: { kind: 'bibliography', children: [] }, heading, level: placed };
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
          const described =
            cell !== null && typeof cell === 'object' && 'content' in cell ? cell : { content: cell ?? '' };
          return { ...described, content: this.#passage(described.content, setting) };
        }),
      );
    const caption = this.#caption(table, setting);
    const rows = convert(table.rows);
    const repeatedHead = table.repeatedHead && convert(table.repeatedHead);
    const repeatedFoot = table.repeatedFoot && convert(table.repeatedFoot);
    const built = buildTable({ ...table, caption, rows, repeatedHead, repeatedFoot }, id, this.report);
    if (!built) return [];
    return [
      built.caption ? { ...built, caption: { ...built.caption, ...this.#crossReferences.anchorOf(table) } } : built,
    ];
  }
}
