import type { Token } from 'markdown-it';
import { GRAPHIC_MODES } from '../../model/document/graphic.js';
import type { ManuscriptBlock } from '../../model/document/manuscript.js';
import type { Position, Report } from '../../support/diagnostics.js';
import { BibtagError } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import { InlineReader, unsupported, type MarkdownContext } from './inlines.js';
import { parseBlocks, type Attributes } from './syntax.js';
import { CAPTION, readTable, splitAttributes } from './tables.js';

/** A token with those up to the one that closes it. */
interface Node {
  readonly token: Token;
  readonly inside: readonly Token[];
}

function toNodes(tokens: readonly Token[]): Node[] {
  const nodes: Node[] = [];
  for (let start = 0, token = tokens[0]; token; token = tokens[start]) {
    const step = (other: Token | undefined): number =>
      token.type === 'division_open'
        ? other?.level === token.level
          ? Number(other.type === 'division_open') - Number(other.type === 'division_close')
          : 0
        : (other?.nesting ?? 0);
    let end = start + 1;
    for (let depth = step(token); depth > 0 && end <= tokens.length; end++) depth += step(tokens[end]);
    nodes.push({ token, inside: tokens.slice(start + 1, end - 1) });
    start = end;
  }
  return nodes;
}

/** What pandoc reads as more than a paragraph. */
const PANDOC_BLOCKS: readonly (readonly [RegExp, string])[] = [
  [/^\+[-=:+]{3,}\+$|^-{3,}(?: +-{3,})+ *$/m, 'a table that is not a pipe table'],
  [/^[:~] +\S/m, 'a definition list, or a caption without a table,'],
  [/^\(?[a-z][.)] .*\n(?:.*\n)*?\(?[a-z][.)] /, 'a list with letters'],
  [/^% \S/, 'a title block without YAML'],
];

const textOf = (node: Node | undefined): string =>
  node?.token.type === 'paragraph_open' ? (node.inside[0]?.content ?? '') : '';

export class BlockReader {
  readonly context: MarkdownContext;
  readonly #lines: readonly string[];
  readonly #tokens: readonly Token[];
  readonly #definitions = new Map<string, Node>();
  readonly #used = new Set<string>();
  readonly #open = new Set<string>();
  #innerCalls = 0;

  constructor(source: string, file: string | undefined, report: Report) {
    this.context = { report, file, environment: {}, note: (label, position) => this.#note(label, position) };
    this.#lines = source.split('\n');
    this.#tokens = parseBlocks(source, this.context.environment);
    this.#tokens.forEach((token, index) => {
      if (token.type !== 'footnote_reference_open') return;
      let end = index + 1;
      while (end < this.#tokens.length && (this.#tokens[end]?.level ?? 0) > token.level) end++;
      this.#definitions.set(String(token.meta?.label), { token, inside: this.#tokens.slice(index + 1, end) });
    });
  }

  read(): ManuscriptBlock[] {
    const deep = this.#tokens.find(({ level }) => level >= LIMITS.nesting - 1);
    if (deep)
      this.context.report.error(
        { position: this.#positionOf(deep) },
        `blocks are nested more than ${LIMITS.nesting} deep, and the deeper ones are left out`,
      );
    const blocks = this.#blocks(this.#tokens);
    for (const [label, { inside }] of this.#definitions)
      if (!this.#used.has(label))
        this.context.report.warn(
          { position: this.#positionOf(inside[0]) },
          `the footnote [^${label}] is never called, so it is not printed; call it or remove it`,
        );
    return blocks;
  }

  #positionOf(token: Token | undefined): Position {
    return { file: this.context.file, line: (token?.map?.[0] ?? 0) + 1 };
  }

  /** As in pandoc, each call prints the note again. Calls from notes are counted, so that notes cannot multiply. */
  #note(label: string, position: Position): ManuscriptBlock[] {
    if (this.#open.has(label) || (this.#open.size > 0 && ++this.#innerCalls > LIMITS.nesting)) {
      this.context.report.warnOnce(
        { position },
        'a footnote is called again from itself, or too often from others, and stays empty',
      );
      return [];
    }
    this.#used.add(label);
    this.#open.add(label);
    const blocks = this.#blocks(this.#definitions.get(label)?.inside ?? []);
    this.#open.delete(label);
    return blocks;
  }

  #blocks(tokens: readonly Token[], depth = 0): ManuscriptBlock[] {
    if (depth > LIMITS.nesting)
      throw new BibtagError('input', 'blocks are nested too deeply', this.#positionOf(tokens[0]));
    const nodes = toNodes(tokens);
    const captions = new Map<Node, Node>();
    const taken = new Set<Node | undefined>();
    nodes.forEach((node, index) => {
      const caption =
        node.token.type === 'table_open'
          ? [nodes[index - 1], nodes[index + 1]].find((other) => !taken.has(other) && CAPTION.test(textOf(other)))
          : undefined;
      if (caption) captions.set(node, caption);
      taken.add(caption);
    });
    return nodes.flatMap((node) => (taken.has(node) ? [] : this.#block(node, textOf(captions.get(node)), depth + 1)));
  }

  #block({ token, inside }: Node, caption: string, depth: number): ManuscriptBlock[] {
    const { context } = this;
    const position = this.#positionOf(token);
    const reader = new InlineReader(context, position.line ?? 0);
    switch (token.type) {
      case 'heading_open':
        return [
          {
            kind: 'heading',
            level: Number(token.tag.slice(1)),
            children: reader.parse(splitAttributes(inside[0]?.content ?? '')[0]),
          },
        ];
      case 'paragraph_open':
        return [this.#paragraph(inside[0], position)];
      case 'bullet_list_open':
      case 'ordered_list_open': {
        const start = token.type === 'ordered_list_open' ? Number(token.attrGet('start') ?? 1) : undefined;
        return [{ kind: 'list', start, items: toNodes(inside).map((item) => this.#blocks(item.inside, depth)) }];
      }
      case 'blockquote_open':
        return [{ kind: 'quotation', children: this.#blocks(inside, depth) }];
      case 'fence':
      case 'code_block':
        return [{ kind: 'codeBlock', text: token.content }];
      case 'hr':
        return [{ kind: 'rule' }];
      case 'table_open':
        return [readTable(inside, caption, this.#lines, context, position)];
      case 'division_open':
        return this.#division(token.meta?.attributes as Attributes, this.#blocks(inside, depth), position);
      case 'division_close':
        return [{ kind: 'paragraph', children: ':::' }];
      case 'html_block': {
        const text = token.content.replace(/<!--[^]*?-->/g, '').trim();
        if (/^<div id=["']refs["']>\s*<\/div>$/.test(text)) return [{ kind: 'bibliography' }];
        if (text) unsupported(context, position, 'HTML', 'it is printed as text');
        return text ? [{ kind: 'codeBlock', text }] : [];
      }
      default:
        return [];
    }
  }

  #paragraph(inline: Token | undefined, position: Position): ManuscriptBlock {
    const { context } = this;
    const [image, second] = inline?.children ?? [];
    const reader = new InlineReader(context, position.line ?? 0, image?.type === 'image' && !second);
    const children = reader.read(inline?.children ?? []);
    const [graphic] = children;
    if (!image || !reader.takesCaption || typeof graphic !== 'object' || graphic.kind !== 'image') {
      const source = inline?.content ?? '';
      const other = PANDOC_BLOCKS.find(([pattern]) => pattern.test(source));
      if (other) unsupported(context, position, other[1], 'it is printed as a paragraph');
      return { kind: 'paragraph', centred: /^\$\$[^$]+\$\$$/.test(source), children };
    }
    // The words in brackets describe the image. They are its caption if an attribute does that, or if they cite.
    const isDescribed = (image.meta?.attributes as Attributes | undefined)?.some(([key]) => key === 'alt');
    const cites = image.children?.some(({ type }) => type === 'citation' || type === 'footnote_ref');
    const title = reader.parse(String(image.attrGet('title') ?? ''));
    const words = cites || (isDescribed && title.length === 0) ? reader.read(image.children ?? []) : [];
    return {
      kind: 'figure',
      graphic,
      caption: words.length > 0 && title.length > 0 ? [...words, ' ', ...title] : [...words, ...title],
    };
  }

  #division(attributes: Attributes, children: ManuscriptBlock[], position: Position): ManuscriptBlock[] {
    if (attributes.some(([key, value]) => key === 'id' && value === 'refs'))
      return [...children, { kind: 'bibliography' }];
    const graphics = GRAPHIC_MODES.find((mode) =>
      attributes.some(([key, value]) => key === 'graphics' && value === mode),
    );
    for (const [key, value] of attributes)
      if (key !== 'id' && !(key === 'graphics' && graphics))
        unsupported(
          this.context,
          position,
          `"${key === 'class' ? value : key}" on a division`,
          'its content is printed plainly',
        );
    return [{ kind: 'division', graphics, children }];
  }
}
