import { Printer } from '../engine/printer.js';
import { writeText } from '../engine/text.js';
import type { Graphics } from '../graphics/graphics.js';
import { BibtagError, type Report } from '../model/diagnostics.js';
import {
  paragraph,
  plain,
  type Block,
  type Font,
  type Inline,
  type ListItem,
  type Section,
} from '../model/document.js';
import { changeFont, PLAIN } from '../model/font.js';
import type { GraphicMode } from '../model/graphic.js';
import { buildTable } from '../model/grid.js';
import { languageTag } from '../model/languages.js';
import { LIMITS } from '../model/limits.js';
import { linkTarget } from '../model/links.js';
import type {
  ManuscriptBlock,
  ManuscriptCitation,
  ManuscriptInline,
  ManuscriptRow,
  ManuscriptTable,
  OwnTag,
  Passage,
  Phrase,
} from '../model/manuscript.js';
import type { RowOf } from '../model/table.js';
import { DeferredText } from '../read/field-values.js';
import { Interpreter } from '../tex/interpreter.js';
import { cleanText } from '../tex/ligatures.js';
import { toCitation } from './citation.js';
import { checkChoice, checkInteger } from './options.js';
import type { References } from './references.js';
import { startsRaised } from './references.js';

const BLOCK_KINDS = /^(?:heading|paragraph|list|quotation|codeBlock|rule|division|figure|table|bibliography)$/;
const OWN_TAGS =
  'Art BlockQuote Caption Code Div Figure Formula L LBody LI Lbl P Part Quote Sect Span TD TH TR Table'.split(' ');

/** What holds for everything inside a node. */
interface Setting {
  readonly font: Font;
  readonly depth: number;
  readonly graphics?: GraphicMode;
  readonly isInNote?: boolean;
  readonly isInLink?: boolean;
}

const text = (content: string, font: Font): Inline[] =>
  content ? [font === PLAIN ? plain(content) : { kind: 'text', text: content, font }] : [];
const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

function ownTag({ tag, alt }: OwnTag): OwnTag {
  checkChoice('a tag', tag, OWN_TAGS);
  return { ...(tag && { tag }), ...(alt && { alt }) };
}

function deeper(setting: Setting, changes: Partial<Setting> = {}): Setting {
  if (setting.depth > LIMITS.nesting * 4) throw new BibtagError('input', 'the document is nested too deeply');
  return { ...setting, ...changes, depth: setting.depth + 1 };
}

/** Makes the semantic tree of a manuscript. */
export class Composer {
  #notes = 0;
  #tables = 0;
  readonly #citationNotes = new Set<Inline | undefined>();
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
  ) {}

  compose(blocks: Passage, graphics: GraphicMode | undefined, listsAtEnd: boolean): Block[] {
    const children = this.#passage(blocks, { font: PLAIN, depth: 0, graphics });
    if (!this.#place && listsAtEnd) children.push(this.#bibliography({ kind: 'bibliography' }));
    if (this.#place) {
      const { section, heading, level } = this.#place;
      section.children = this.references.list({
        headingLevel: level,
        ...(heading !== undefined && { heading }),
      }).children;
    }
    return children;
  }

  #passage(passage: Passage, outer: Setting): Block[] {
    const setting = deeper(outer);
    const blocks: Block[] = [];
    let phrase: Phrase[] = [];
    const endParagraph = (): void => {
      if (phrase.length > 0) blocks.push(...this.#block({ kind: 'paragraph', children: phrase }, setting));
      phrase = [];
    };
    for (const node of isList(passage) ? passage : [passage]) {
      if (typeof node === 'string' || !BLOCK_KINDS.test(node.kind)) phrase.push(node as Phrase);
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

  #block(block: ManuscriptBlock, setting: Setting): Block[] {
    switch (block.kind) {
      case 'heading':
      case 'paragraph': {
        if (!setting.isInNote) this.references.endParagraph();
        const children = this.#phrase(block.children, setting);
        if (children.length === 0) return [];
        return [
          block.kind === 'heading'
            ? { kind: 'heading', level: this.#level(block.level), children }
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
        return [{ kind: 'paragraph', role: 'code', children: [this.#code(lines.join('\n'), setting)] }];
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
        const picture = paragraph(this.#phrase(block.graphic, setting));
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

  #item(label: string, item: Passage, setting: Setting): ListItem {
    const [first, ...rest] = this.#passage(item, setting);
    const runsOn = first?.kind === 'paragraph' && !first.role;
    const blocks = runsOn || !first ? rest : [first, ...rest];
    return {
      kind: 'listItem',
      label: { kind: 'label', children: [plain(label)] },
      body: { kind: 'body', children: runsOn ? first.children : [], ...(blocks.length > 0 && { blocks }) },
    };
  }

  #table(table: ManuscriptTable, setting: Setting): Block[] {
    const id = `${this.references.job.idPrefix}table ${++this.#tables}`;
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

  #phrase(phrase: Phrase, setting: Setting): Inline[] {
    if (typeof phrase === 'string') return text(cleanText(phrase), setting.font);
    if (!isList(phrase)) return this.#inline(phrase, deeper(setting));
    const nodes: Inline[] = [];
    for (const part of phrase) {
      const own = this.#phrase(part, deeper(setting));
      const isMark =
        typeof part === 'object' && 'kind' in part && (part.kind === 'citation' || part.kind === 'footnote');
      const [before, [head]] = [nodes.at(-1), own];
      if (before?.kind === 'text' && isMark && startsRaised(own))
        nodes[nodes.length - 1] = { ...before, text: before.text.trimEnd() };
      // The mark of a citation's note follows the punctuation after the citation.
      const punctuation =
        head?.kind === 'text' && this.#citationNotes.has(before) ? /^[.,;:!?]+/.exec(head.text)?.[0] : undefined;
      if (punctuation && head?.kind === 'text') {
        nodes.splice(-2, 0, { ...head, text: punctuation });
        own.splice(0, 1, ...text(head.text.slice(punctuation.length), head.font ?? PLAIN));
      }
      for (const node of own) nodes.push(node);
    }
    return nodes;
  }

  #code(content: string, { font }: Setting): Inline {
    return { kind: 'span', tag: 'Code', children: text(content, changeFont(font, 'monospace')) };
  }

  #inline(node: ManuscriptInline, setting: Setting): Inline[] {
    switch (node.kind) {
      case 'emphasis':
      case 'bold':
      case 'smallCaps':
      case 'superscript':
      case 'subscript':
        return this.#phrase(node.children, { ...setting, font: changeFont(setting.font, node.kind) });
      case 'code':
        return [this.#code(cleanText(node.text), setting)];
      case 'lineBreak':
        return [plain('\n')];
      case 'span': {
        const lang =
          node.lang &&
          (languageTag(node.lang) ?? (/^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i.test(node.lang) ? node.lang : undefined));
        return [
          {
            kind: 'span',
            ...ownTag(node),
            lang: lang || undefined,
            expansion: node.expansion,
            children: this.#phrase(node.children, setting),
          },
        ];
      }
      case 'math': {
        const nodes: Inline[] = [];
        const printer = Printer.into(nodes, this.references.job, {
          key: '',
          type: 'misc',
          fields: new Map(),
          position: node.position,
        });
        writeText(printer, new DeferredText(`\\(${node.tex}\\)`, new Interpreter()).text);
        return nodes;
      }
      case 'link': {
        const url = setting.isInLink ? undefined : linkTarget(/^[a-z]+:|^www\./i.test(node.url) ? node.url : '');
        if (!url)
          this.report.warn(
            node,
            `"${node.url.slice(0, 80)}" is not linked, since only http, https, ftp and mailto addresses are; its text is printed`,
          );
        const children = this.#phrase(node.children, { ...setting, isInLink: setting.isInLink ?? url !== undefined });
        const [only] = children;
        const isAddress = children.length === 1 && only?.kind === 'text' && only.text.includes('://');
        return url && children.length > 0
          ? [{ kind: 'link', target: { url }, children: isAddress ? [{ ...only, breaks: 'address' }] : children }]
          : children;
      }
      case 'footnote':
        return this.#note(setting, (inner) => this.#passage(node.children, inner));
      case 'citation':
        return this.#citation(node, setting);
      case 'image':
      case 'drawing':
        return this.graphics.load(node, node, this.report, setting.graphics);
      default:
        throw new BibtagError(
          'usage',
          `running text cannot hold a node of kind "${String((node as { kind?: unknown }).kind)}"`,
        );
    }
  }

  #note(setting: Setting, content: (setting: Setting) => Block[]): Inline[] {
    const number = String(++this.#notes);
    const id = `${this.references.job.idPrefix}note ${number}`;
    const blocks = content({ ...setting, font: PLAIN, isInNote: true, isInLink: undefined });
    const mark = text(number, changeFont(PLAIN, 'superscript'));
    return [
      { kind: 'link', id: `${id} mark`, target: { id }, children: mark },
      {
        kind: 'note',
        id,
        mark: `${id} mark`,
        label: { kind: 'label', children: [plain(`${number}. `)] },
        blocks,
        children: [],
      },
    ];
  }

  #citation(citation: ManuscriptCitation, setting: Setting): Inline[] {
    const printed = this.references.cite(toCitation(citation), citation, this.#notes + (setting.isInNote ? 0 : 1));
    const { note } = printed;
    if (!note) return printed.text;
    if (!setting.isInNote) {
      const nodes = this.#note(setting, () => [paragraph(note)]);
      this.#citationNotes.add(nodes[1]);
      return [...printed.text, ...nodes];
    }
    // Within a note, the citation is part of the author's sentence.
    const last = note.at(-1);
    const open =
      last?.kind === 'text' ? [...note.slice(0, -1), ...text(last.text.replace(/\.$/, ''), last.font ?? PLAIN)] : note;
    return [...printed.text, plain(printed.text.length > 0 ? ' (' : '('), ...open, plain(')')];
  }
}
