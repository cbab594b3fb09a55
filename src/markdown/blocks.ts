import type { Token } from 'markdown-it';
import type { Position, Report } from '../model/diagnostics.js';
import { BibtagError } from '../model/diagnostics.js';
import { GRAPHIC_MODES } from '../model/graphic.js';
import { LIMITS } from '../model/limits.js';
import type { ManuscriptBlock } from '../model/manuscript.js';
import { InlineReader, unsupported, type Context } from './inlines.js';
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

const textOf = (node: Node | undefined): string =>
  node?.token.type === 'paragraph_open' ? (node.inside[0]?.content ?? '') : '';

export class BlockReader {
  readonly context: Context;
  readonly #lines: readonly string[];
  readonly #tokens: readonly Token[];
  readonly #definitions = new Map<string, Node>();
  readonly #used = new Set<string>();
  #depth = 0;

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

  /** Only a note's first call from within a note prints it, so that notes cannot multiply. */
  #note(label: string, position: Position): ManuscriptBlock[] {
    if (this.#depth > 0 && this.#used.has(label)) {
      this.context.report.warn(
        { position },
        `the footnote [^${label}] is called again from a footnote, and is printed only once`,
      );
      return [];
    }
    this.#used.add(label);
    if (++this.#depth > LIMITS.nesting) throw new BibtagError('input', 'footnotes are nested too deeply', position);
    const blocks = this.#blocks(this.#definitions.get(label)?.inside ?? []);
    this.#depth--;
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
      case 'paragraph_open': {
        const tokens = inside[0]?.children ?? [];
        const children = reader.read(tokens);
        const [graphic] = children;
        if (children.length > 1 || typeof graphic !== 'object' || graphic.kind !== 'image')
          return [{ kind: 'paragraph', children }];
        // The words in brackets describe the image, unless an attribute does that. Then they are its caption.
        const isDescribed = (tokens[0]?.meta?.attributes as Attributes | undefined)?.some(([key]) => key === 'alt');
        const title = String(tokens[0]?.attrGet('title') ?? '');
        return [
          {
            kind: 'figure',
            graphic,
            caption: title ? reader.parse(title) : isDescribed ? reader.read(tokens[0]?.children ?? []) : undefined,
          },
        ];
      }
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
