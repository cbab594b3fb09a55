// The numbers of figures, tables, equations and sections, which a reference may need before they are set.
import { cslTerms } from '../processors/csl/locales.js';
import type { InlineContent, Labelled, ManuscriptBlock } from '../model/document/manuscript.js';
import { primaryLanguage } from '../model/text/languages.js';
import { LIMITS } from '../support/limits.js';
import { upperFirst } from '../model/text/case.js';

type Kind = NonNullable<Labelled['numberedAs']> | 'section';

export interface Target {
  readonly kind: Kind;
  readonly number?: string;
  /** That of a section. */
  readonly title?: InlineContent;
}

export class CrossReferences {
  readonly #targets = new Map<object, Target>();
  readonly #byId = new Map<string, object>();
  readonly #referred = new Set<string>();
  readonly #counts = new Map<Kind, number>();
  /** The level and the count of each heading that the current one is under. */
  readonly #sections: { readonly level: number; count: number }[] = [];
  /** The ids that several blocks have. */
  readonly repeated = new Set<string>();

  constructor(
    readonly lang: string,
    readonly prefix: string,
    readonly numbersSections = false,
  ) {}

  /** Numbers the blocks in a part of a manuscript. */
  survey(node: unknown, depth = 0): void {
    if (typeof node !== 'object' || !node || ArrayBuffer.isView(node) || depth > LIMITS.nesting * 4) return;
    const { kind, id, numberedAs } = node as Labelled & { readonly kind?: string };
    if (kind === 'reference') this.#referred.add(id ?? '');
    else if (kind === 'heading' || numberedAs !== undefined || (kind !== undefined && id !== undefined)) {
      this.#targets.set(node, kind === 'heading' ? this.#section(node as never) : this.#counted(numberedAs));
      if (id !== undefined && this.#byId.has(id)) this.repeated.add(id);
      else if (id !== undefined) this.#byId.set(id, node);
    }
    for (const child of Object.values(node)) this.survey(child, depth + 1);
  }

  find(id: string): Target | undefined {
    return this.#targets.get(this.#byId.get(id) ?? this);
  }

  numberOf(block: object): string | undefined {
    return this.#targets.get(block)?.number;
  }

  /** The property that makes a block's node a target, if anything refers to it. */
  anchorOf(block: Pick<Labelled, 'id'>): { readonly id?: string } {
    const { id = '' } = block;
    return this.#referred.has(id) && this.#byId.get(id) === block ? { id: this.anchor(id) } : {};
  }

  anchor(id: string): string {
    return `${this.prefix}label ${id}`;
  }

  /** "Figure", in the document's language if CSL has the word. The name of the kind is the English one. */
  nameOf(kind: Kind): string {
    const word =
      primaryLanguage(this.lang) === 'en' ? undefined : cslTerms(this.lang).find(({ key }) => key === kind)?.long;
    return upperFirst(word || kind);
  }

  #counted(kind: Kind | undefined): Target {
    if (!kind) return { kind: 'section' };
    const count = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, count);
    return { kind, number: String(count) };
  }

  #section({ level, unnumbered, children: title }: Extract<ManuscriptBlock, { kind: 'heading' }>): Target {
    if (!this.numbersSections || unnumbered) return { kind: 'section', title };
    const sections = this.#sections;
    let count = 0;
    while ((sections.at(-1)?.level ?? 0) >= level) count = sections.pop()?.count ?? 0;
    sections.push({ level, count: count + 1 });
    return { kind: 'section', title, number: sections.map((section) => section.count).join('.') };
  }
}
