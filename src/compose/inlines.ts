import { NO_ENTRY, printApart } from '../processors/native/print/entry-context.js';
import { richText } from '../processors/native/print/text.js';
import { DeferredText } from '../formats/bib/field-values.js';
import type { Graphics } from '../graphics/graphics.js';
import {
  paragraph,
  plain,
  printedText,
  startsRaised,
  type Block,
  type Font,
  type Inline,
} from '../model/document/document.js';
import type { GraphicMode } from '../model/document/graphic.js';
import { textNode } from '../model/document/inline-edit.js';
import type {
  BlockContent,
  InlineContent,
  ManuscriptCitation,
  ManuscriptInline,
  OwnTag,
} from '../model/document/manuscript.js';
import { changeFont, PLAIN } from '../model/text/font.js';
import { languageTag } from '../model/text/languages.js';
import { linkTarget } from '../model/text/links.js';
import { checkChoice } from '../support/checks.js';
import { BibtagError, type Report } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import { Interpreter } from '../tex/rich-text/interpreter.js';
import { cleanText } from '../tex/rich-text/ligatures.js';
import { toCitation } from './citation.js';
import type { CrossReferences } from './cross-references.js';
import type { References } from './references.js';

const OWN_TAGS =
  'Art BlockQuote Caption Code Div Figure Formula L LBody LI Lbl P Part Quote Sect Span TD TH TR Table'.split(' ');

/** What holds for everything inside a node. */
export interface InlineState {
  readonly font: Font;
  readonly depth: number;
  readonly graphics?: GraphicMode;
  readonly isInNote?: boolean;
  readonly isInLink?: boolean;
}

const text = (content: string, font: Font): Inline[] => (content ? [textNode(content, font)] : []);
export const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

export function ownTag({ tag, alt }: OwnTag): OwnTag {
  checkChoice('a tag', tag, OWN_TAGS);
  return { ...(tag && { tag }), ...(alt && { alt }) };
}

export function deeper(setting: InlineState, changes: Partial<InlineState> = {}): InlineState {
  if (setting.depth > LIMITS.nesting * 4) throw new BibtagError('input', 'the document is nested too deeply');
  return { ...setting, ...changes, depth: setting.depth + 1 };
}

/** Makes the nodes of a manuscript's running text. */
export class InlineComposer {
  #notes = 0;
  readonly #citationNotes = new Set<Inline | undefined>();

  /** `passage` composes the blocks of a footnote. */
  constructor(
    readonly references: References,
    readonly graphics: Graphics,
    readonly report: Report,
    readonly crossReferences: CrossReferences,
    readonly passage: (passage: BlockContent, setting: InlineState) => Block[],
  ) {}

  compose(phrase: InlineContent, setting: InlineState): Inline[] {
    if (typeof phrase === 'string') return text(cleanText(phrase), setting.font);
    if (!isList(phrase)) return this.#inline(phrase, deeper(setting));
    const nodes: Inline[] = [];
    for (const part of phrase) {
      const composed = this.compose(part, deeper(setting));
      const isMark =
        typeof part === 'object' && 'kind' in part && (part.kind === 'citation' || part.kind === 'footnote');
      const before = nodes.at(-1);
      const [head] = composed;
      // A raised citation that starts with a word keeps the space before it.
      if (before?.kind === 'text' && isMark && startsRaised(composed) && !/^\p{L}{2}/u.test(printedText(composed)))
        nodes[nodes.length - 1] = { ...before, text: before.text.trimEnd() };
      // The mark of a citation's note follows the punctuation after the citation.
      const punctuation =
        head?.kind === 'text' && this.#citationNotes.has(before) ? /^[.,;:!?]+/.exec(head.text)?.[0] : undefined;
      if (punctuation && head?.kind === 'text') {
        nodes.splice(-2, 0, { ...head, text: punctuation });
        composed.splice(0, 1, ...text(head.text.slice(punctuation.length), head.font ?? PLAIN));
      }
      for (const node of composed) nodes.push(node);
    }
    return nodes;
  }

  code(content: string, { font }: InlineState): Inline {
    return { kind: 'span', tag: 'Code', children: text(content, changeFont(font, 'monospace')) };
  }

  #inline(node: ManuscriptInline, setting: InlineState): Inline[] {
    switch (node.kind) {
      case 'emphasis':
      case 'bold':
      case 'smallCaps':
      case 'superscript':
      case 'subscript':
        return this.compose(node.children, { ...setting, font: changeFont(setting.font, node.kind) });
      case 'code':
        return [this.code(cleanText(node.text), setting)];
      case 'lineBreak':
        return [plain('\n')];
      case 'span': {
        const lang =
          node.lang &&
          (languageTag(node.lang) ?? (/^[a-z]{2,3}(?:-[a-z\d]{2,8})*$/i.test(node.lang) ? node.lang : undefined));
        const span = { kind: 'span', ...ownTag(node), lang: lang || undefined, expansion: node.expansion } as const;
        return [{ ...span, children: this.compose(node.children, setting) }];
      }
      case 'math': {
        const formula = new DeferredText(`\\(${node.tex}\\)`, new Interpreter()).text;
        return printApart(this.references.list, { ...NO_ENTRY, position: node.position }, richText(formula));
      }
      case 'link': {
        const url = setting.isInLink ? undefined : linkTarget(/^[a-z]+:|^www\./i.test(node.url) ? node.url : '');
        if (!url)
          this.report.warn(
            node,
            `"${node.url.slice(0, 80)}" is not linked, since only http, https, ftp and mailto addresses are; its text is printed`,
          );
        const children = this.compose(node.children, { ...setting, isInLink: setting.isInLink ?? url !== undefined });
        const [only] = children;
        const isAddress = children.length === 1 && only?.kind === 'text' && only.text.includes('://');
        return url && children.length > 0
          ? [{ kind: 'link', target: { url }, children: isAddress ? [{ ...only, breaks: 'address' }] : children }]
          : children;
      }
      case 'reference':
        return this.#reference(node, setting);
      case 'footnote':
        return this.#note(setting, (inner) => this.passage(node.children, inner));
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

  #reference(node: Extract<ManuscriptInline, { kind: 'reference' }>, setting: InlineState): Inline[] {
    const { crossReferences } = this;
    const { id, form = 'named' } = node;
    const target = crossReferences.find(id);
    if (!target) this.report.warn(node, `nothing has the label "${id}", so the reference is not linked; correct it`);
    const { kind = 'section', number, title } = target ?? {};
    const forms = number && {
      named: `${crossReferences.nameOf(kind)}\u00a0${number}`,
      number,
      bracketed: `(${number})`,
    };
    // A title may hold a reference to itself.
    const words = node.children ?? (forms ? forms[form] : setting.isInLink ? undefined : title);
    const children = this.compose(words ?? { kind: 'bold', children: target ? id : `${id}?` }, {
      ...setting,
      isInLink: true,
    });
    if (!target || setting.isInLink || children.length === 0) return children;
    return [{ kind: 'link', isCrossReference: true, target: { id: crossReferences.anchor(id) }, children }];
  }

  #note(setting: InlineState, content: (setting: InlineState) => Block[]): Inline[] {
    const number = String(++this.#notes);
    const id = `${this.references.list.idPrefix}note ${number}`;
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

  #citation(citation: ManuscriptCitation, setting: InlineState): Inline[] {
    const noteNumber = setting.isInNote ? this.#notes : this.#notes + 1;
    const printed = this.references.cite(toCitation(citation), citation, noteNumber, setting.isInNote);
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
      last?.kind === 'text'
        ? [...note.slice(0, -1), ...text(last.text.replace(/\.(?=[”’]*$)/, ''), last.font ?? PLAIN)]
        : note;
    return [...printed.text, plain(printed.text.length > 0 ? ' (' : '('), ...open, plain(')')];
  }
}
