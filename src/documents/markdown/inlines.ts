import type { Token } from 'markdown-it';
import type { Image } from '../../model/document/graphic.js';
import type {
  BlockContent,
  InlineContent,
  ManuscriptCitation,
  ManuscriptInline,
} from '../../model/document/manuscript.js';
import { attempt } from '../../support/attempt.js';
import type { Position, Report } from '../../support/diagnostics.js';
import { graphicOptions } from '../../tex/rich-text/graphics.js';
import { labelOfKey, withoutLabels } from './labels.js';
import { parseInline, type Attributes, type CitedSource } from './syntax.js';

/** What the parts of the reader share. */
export interface MarkdownContext {
  readonly report: Report;
  readonly file: string | undefined;
  readonly source: string;
  readonly environment: { footnotes?: { list?: { tokens?: Token[] }[] } };
  /** The content of the note with a label. */
  readonly note: (label: string, position: Position) => BlockContent;
  /** Warns of syntax that is not read. By default, the outcome is that it is ignored. */
  readonly unsupported: (position: Position, what: string, outcome?: string) => void;
}

export type Nodes = (string | ManuscriptInline)[];
const WRAPPERS: Readonly<Record<string, 'emphasis' | 'bold' | undefined>> = {
  em_open: 'emphasis',
  strong_open: 'bold',
};

/** A prefix that says what is referred to, as in `[Fig. @fig-a]`, so that only the number is to be added. */
const NAMES_KIND = /^\s*(?:fig|tab|eq|sec)\S*\s*$/i;

function toImage(source: string, attributes: Attributes, context: MarkdownContext, position: Position): Image {
  const pairs = attributes
    .filter(([key, value]) => key !== 'id' && !(key === 'fig-align' && value === 'center'))
    .map(([key, value]) =>
      key === 'class' ? ([value, ''] as const) : ([key === 'fig-alt' ? 'alt' : key, value] as const),
    );
  const options = graphicOptions(pairs, (key) => {
    context.unsupported(position, `the attribute "${key}" of an image`);
  });
  return { kind: 'image', source, position, ...options };
}

function decodePath(path: string): string {
  return attempt(() => decodeURI(path)) ?? path;
}

function plainOf(tokens: readonly Token[]): string {
  const words = tokens.map(({ type, content, children, meta }) => {
    if (type === 'citation')
      return meta?.mode === 'textual' ? (meta.works as CitedSource[]).map(({ key }) => key).join(', ') : '';
    const source = (meta?.tex ?? meta?.content) as string | undefined;
    return children ? plainOf(children) : type.endsWith('break') ? ' ' : (source ?? content);
  });
  return words.join('');
}

/** Reads the running text of one block. */
export class InlineReader {
  constructor(
    readonly context: MarkdownContext,
    public line: number,
    /** The words in an image's brackets are read elsewhere, as its caption. */
    readonly takesCaption = false,
  ) {}

  get #position(): Position {
    return { file: this.context.file, line: this.line };
  }

  parse(source: string): Nodes {
    return this.read(parseInline(source, this.context.environment));
  }

  read(tokens: readonly Token[]): Nodes {
    const open: Nodes[] = [[]];
    for (const token of tokens) {
      const nodes = open.at(-1) ?? [];
      const children: Nodes = [];
      const wrapper = WRAPPERS[token.type];
      if (wrapper) nodes.push({ kind: wrapper, children });
      else if (token.type === 'link_open') nodes.push(this.#link(String(token.attrGet('href') ?? ''), children));
      else if (/^(?:em|strong|link)_close$/.test(token.type)) open.pop();
      else if (token.type === 'span_open') open.push(children);
      else if (token.type === 'span_close') {
        open.pop();
        for (const node of this.#span(nodes, token.meta?.attributes as Attributes)) open.at(-1)?.push(node);
      } else nodes.push(...this.#leaf(token));
      if (wrapper ?? token.type === 'link_open') open.push(children);
    }
    return open[0] ?? [];
  }

  #link(url: string, children: Nodes): ManuscriptInline {
    const position = this.#position;
    if (url.startsWith('#')) return { kind: 'reference', id: decodePath(url.slice(1)), children, position };
    return { kind: 'link', url, children, position };
  }

  #leaf(token: Token): Nodes {
    const { context } = this;
    const position = this.#position;
    const meta = (token.meta ?? {}) as {
      attributes?: Attributes;
      content?: string;
      tex?: string;
      label?: string;
      id?: number;
      form?: 'number';
      mode?: ManuscriptCitation['mode'];
      works?: CitedSource[];
    };
    switch (token.type) {
      case 'softbreak':
      case 'hardbreak':
        this.line++;
        return [token.type === 'softbreak' ? ' ' : { kind: 'lineBreak' }];
      case 'code_inline':
        return [{ kind: 'code', text: token.content }];
      case 'math':
      case 'display':
        return [{ kind: 'math', tex: withoutLabels(meta.tex ?? '')[0], position }];
      case 'reference':
        return [{ kind: 'reference', id: meta.label ?? '', form: meta.form, position }];
      case 'label':
        return [];
      case 'image': {
        const image = toImage(decodePath(String(token.attrGet('src') ?? '')), meta.attributes ?? [], context, position);
        // A description is only words, so what is more than that follows the image.
        const more = (token.children ?? []).filter(({ type }) => type === 'citation' || type === 'footnote_ref');
        const alt = plainOf(token.children ?? []).replace(/ +(?=[.,]?$)/, '');
        return [{ alt, ...image }, ...(this.takesCaption ? [] : this.read(more))];
      }
      case 'superscript':
      case 'subscript':
        return [{ kind: token.type, children: this.parse(meta.content ?? '') }];
      case 'citation':
        return this.#citation(meta.works ?? [], meta.mode);
      case 'footnote_ref': {
        const inlineNote = context.environment.footnotes?.list?.[meta.id ?? 0]?.tokens ?? [];
        const children = meta.label === undefined ? this.read(inlineNote) : context.note(meta.label, position);
        return [{ kind: 'footnote', children }];
      }
      case 's_open':
      case 's_close':
        if (token.type === 's_open') context.unsupported(position, 'struck-out text', 'it is printed with its tildes');
        return [token.markup];
      case 'html_inline':
        if (/^<br\s*\/?>$/i.test(token.content)) return [{ kind: 'lineBreak' }];
        if (token.content.startsWith('<!--')) return [];
        context.unsupported(position, 'HTML', 'it is printed as text');
        return [token.content];
      default:
        if (/\[\^[^\s\]]+\]/.test(token.content))
          context.report.warn({ position }, 'a footnote is not defined, so its label is printed; define it');
        if (/\]\{(?:lang=|title=|\.smallcaps)/.test(token.content))
          context.report.warnOnce(
            { position },
            'a span is not opened, or is nested too deeply, so it is printed as it is typed',
          );
        if (/\\[a-zA-Z]{2,}/.test(token.content))
          context.unsupported(position, 'TeX outside a formula', 'it is printed as text');
        return [token.content];
    }
  }

  /** A key may be the label of a figure, a table, an equation or a section. */
  #citation(cited: readonly CitedSource[], mode: ManuscriptCitation['mode']): Nodes {
    const position = this.#position;
    const ids = cited.map(({ key }) => labelOfKey(key, this.context.source));
    const works = cited.map(({ suffix, ...work }, index) => ({
      ...work,
      ...(suffix !== undefined && { suffix: this.parse(suffix) }),
      ...(mode === 'textual' && index > 0 && { inBrackets: true }),
      prefix: this.parse(work.prefix),
      locator: this.parse(work.locator),
    }));
    const references = works.flatMap(({ prefix, locator, suffix = [], suppressAuthor }, index): Nodes => {
      const id = ids[index];
      if (id === undefined) return [];
      const isNamedByPrefix = prefix.some((part) => typeof part !== 'string' || NAMES_KIND.test(part));
      const form = suppressAuthor || isNamedByPrefix ? 'number' : 'named';
      const place = cited[index]?.locator.trim() ? [' ', ...locator] : [];
      return [', ', ...prefix, { kind: 'reference', id, form, position }, ...place, ...suffix];
    });
    const others = works.filter((_, index) => ids[index] === undefined);
    const citation: Nodes = others.length > 0 ? [{ kind: 'citation', mode, position, works: others }] : [];
    return [...references.slice(1), ...(references.length > 0 && others.length > 0 ? [' '] : []), ...citation];
  }

  #span(content: Nodes, attributes: Attributes): Nodes {
    let children: InlineContent = content;
    for (const [key, value] of attributes) {
      if (key === 'lang') children = { kind: 'span', lang: value, children };
      else if (key === 'title') children = { kind: 'span', expansion: value, children };
      else if (key === 'class' && value === 'smallcaps') children = { kind: 'smallCaps', children };
      else this.context.unsupported(this.#position, `the attribute "${key === 'class' ? value : key}" of a span`);
    }
    return [children].flat() as Nodes;
  }
}
