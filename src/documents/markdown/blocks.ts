import type { Token } from 'markdown-it';
import { GRAPHIC_MODES } from '../../model/document/graphic.js';
import type { ManuscriptBlock } from '../../model/document/manuscript.js';
import { BibtagError, type Position, type Report } from '../../support/diagnostics.js';
import { LIMITS } from '../../support/limits.js';
import { InlineReader, type MarkdownContext } from './inlines.js';
import { chunkOptions, equationsOf, idIn, idOfHeading, labelled, withoutLabels } from './labels.js';
import { parseBlocks, type Attributes } from './syntax.js';
import { CAPTION, readTable, splitAttributes } from './tables.js';
import { upperFirst } from '../../model/text/case.js';

/** A token with those up to the one that closes it. */
interface Node {
  readonly token: Token;
  readonly inside: readonly Token[];
}

/** 1 if a token opens a level inside `opener`, and -1 if it closes one. The parser does not pair the fences of divisions. */
function nestingOf(token: Token | undefined, opener: Token): number {
  if (opener.type !== 'division_open') return token?.nesting ?? 0;
  if (token?.level !== opener.level) return 0;
  return Number(token.type === 'division_open') - Number(token.type === 'division_close');
}

function toNodes(tokens: readonly Token[]): Node[] {
  const nodes: Node[] = [];
  for (let start = 0, token = tokens[0]; token; token = tokens[start]) {
    let end = start + 1;
    for (let depth = nestingOf(token, token); depth > 0 && end <= tokens.length; end++)
      depth += nestingOf(tokens[end], token);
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

/** A callout is a quotation under its title, which may be its first heading, or else its kind. */
function calloutOf(kind: string, attributes: Attributes, blocks: readonly ManuscriptBlock[]): ManuscriptBlock {
  const [first, ...rest] = blocks;
  const given = attributes.find(([key]) => key === 'title')?.[1];
  const heading = given === undefined && first?.kind === 'heading' ? first : undefined;
  const title = given ?? heading?.children ?? upperFirst(kind);
  return {
    kind: 'quotation',
    children: [{ kind: 'paragraph', children: { kind: 'bold', children: title } }, ...(heading ? rest : blocks)],
  };
}

export class BlockReader {
  readonly context: MarkdownContext;
  readonly #lines: readonly string[];
  readonly #tokens: readonly Token[];
  readonly #definitions = new Map<string, Node>();
  readonly #used = new Set<string>();
  readonly #open = new Set<string>();
  /** How many headings have had each of the ids that are made of their words. */
  readonly #headings = new Map<string, number>();
  #innerCalls = 0;

  constructor(source: string, file: string | undefined, report: Report) {
    this.context = {
      report,
      file,
      source,
      environment: {},
      note: (label, position) => this.#note(label, position),
      unsupported: (position, what, outcome = 'it is ignored') => {
        report.warnOnce({ position }, `${what} is not supported, so ${outcome}`);
      },
    };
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
      if (node.token.type !== 'table_open') return;
      const neighbours = [nodes[index - 1], nodes[index + 1]];
      const caption = neighbours.find((other) => !taken.has(other) && CAPTION.test(textOf(other)));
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
        return [this.#heading(Number(token.tag.slice(1)), inside[0]?.content ?? '', reader)];
      case 'paragraph_open':
        return this.#withEquations(inside[0], position) ?? [this.#paragraph(inside[0], position)];
      case 'bullet_list_open':
      case 'ordered_list_open': {
        const start = token.type === 'ordered_list_open' ? Number(token.attrGet('start') ?? 1) : undefined;
        return [{ kind: 'list', start, items: toNodes(inside).map((item) => this.#blocks(item.inside, depth)) }];
      }
      case 'blockquote_open':
        return [{ kind: 'quotation', children: this.#blocks(inside, depth) }];
      case 'fence':
      case 'code_block': {
        const code = { kind: 'codeBlock', text: token.content } as const;
        // Code is never run, so it stands in for the figure or table that it would make.
        const { id, caption: words = '' } = chunkOptions(token.info, token.content);
        return [id ? { kind: 'division', ...labelled(id), children: [code], caption: reader.parse(words) } : code];
      }
      case 'hr':
        // The line under the head of pandoc's simple table is a rule to CommonMark.
        if (/-{3} +-{3}/.test(this.#lines[(position.line ?? 0) - 1] ?? ''))
          context.unsupported(position, 'a table that is not a pipe table', 'it is printed as paragraphs');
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
        if (text) context.unsupported(position, 'HTML', 'it is printed as text');
        return text ? [{ kind: 'codeBlock', text }] : [];
      }
      default:
        return [];
    }
  }

  #heading(level: number, source: string, reader: InlineReader): ManuscriptBlock {
    const [labelledText, attributes] = splitAttributes(source);
    const [text, [given = idIn(attributes)]] = withoutLabels(labelledText);
    const implied = idOfHeading(text);
    const count = this.#headings.get(implied) ?? 0;
    if (given === undefined) this.#headings.set(implied, count + 1);
    const unnumbered = attributes.some(([key, value]) => key === '-' || value === 'unnumbered');
    return {
      kind: 'heading',
      level,
      id: given ?? (count > 0 ? `${implied}-${count}` : implied),
      ...(unnumbered && { unnumbered }),
      children: reader.parse(text),
    };
  }

  /** Display mathematics divides its paragraph. */
  #withEquations(inline: Token | undefined, position: Position): ManuscriptBlock[] | undefined {
    const tokens = inline?.children ?? [];
    const isDisplay = ({ type, level }: Token): boolean => type === 'display' && level === 0;
    if (!tokens.some(isDisplay)) return undefined;
    const reader = new InlineReader(this.context, position.line ?? 0);
    const blocks: ManuscriptBlock[] = [];
    let start = 0;
    for (const [index, token] of [...tokens, undefined].entries()) {
      if (token && !isDisplay(token)) continue;
      const children = reader.read(tokens.slice(start, index));
      const first = children.findIndex((node) => typeof node !== 'string' || node.trim());
      const head = children[first];
      const opening = typeof head === 'string' ? head.trimStart() : head;
      if (opening) blocks.push({ kind: 'paragraph', children: [opening, ...children.slice(first + 1)] });
      const { tex, label } = (token?.meta ?? {}) as { tex?: string; label?: string };
      if (tex) blocks.push(...equationsOf(tex, label, { ...position, line: reader.line }));
      start = index + 1;
    }
    return blocks;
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
      if (other) context.unsupported(position, other[1], 'it is printed as a paragraph');
      return { kind: 'paragraph', children };
    }
    // The words in brackets are the caption. Beside a title, which then is, they only describe the image, unless they cite.
    const inner = image.children ?? [];
    const cites = inner.some(({ type }) => type === 'citation' || type === 'footnote_ref');
    const title = reader.parse(String(image.attrGet('title') ?? ''));
    const words = cites || title.length === 0 ? reader.read(inner) : [];
    const caption = words.length > 0 && title.length > 0 ? [...words, ' ', ...title] : [...words, ...title];
    const label = inner.find(({ type }) => type === 'label')?.meta?.label as string | undefined;
    const id = label ?? idIn((image.meta?.attributes as Attributes | undefined) ?? []);
    const isNumbered = words.length > 0 || (id !== undefined && (label ?? labelled(id).numberedAs) !== undefined);
    return {
      kind: 'figure',
      graphic,
      caption,
      ...(id !== undefined && { id }),
      ...(isNumbered && { numberedAs: 'figure' }),
    };
  }

  #division(attributes: Attributes, children: ManuscriptBlock[], position: Position): ManuscriptBlock[] {
    const has = (name: string, wanted: string): boolean =>
      attributes.some(([key, value]) => key === name && value === wanted);
    if (has('id', 'refs')) return [...children, { kind: 'bibliography' }];
    const callout = attributes
      .map(([key, value]) => (key === 'class' ? /^callout-?(.*)/.exec(value) : null))
      .find(Boolean)?.[1];
    if (callout !== undefined) return [calloutOf(callout, attributes, children)];
    const label = labelled(idIn(attributes));
    // In Quarto, the last paragraph of a labelled division is its caption, and the figures in it have no numbers of their own.
    const last = label.numberedAs && children.length > 1 ? children.at(-1) : undefined;
    const caption = last?.kind === 'paragraph' ? [last] : undefined;
    const content = (caption ? children.slice(0, -1) : children).map((block) =>
      label.numberedAs && block.kind === 'figure' && block.id === undefined
        ? { ...block, numberedAs: undefined }
        : block,
    );
    const graphics = GRAPHIC_MODES.find((mode) => has('graphics', mode));
    for (const [key, value] of attributes) {
      if (key === 'id' || (key === 'graphics' && graphics)) continue;
      const name = key === 'class' ? value : key;
      this.context.unsupported(position, `"${name}" on a division`, 'its content is printed plainly');
    }
    return [{ kind: 'division', graphics, ...label, ...(caption && { caption }), children: content }];
  }
}
