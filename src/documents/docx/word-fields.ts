// Word's fields. One has a beginning, a code, perhaps a separator and a result, and an end, in any number of runs and paragraphs.
import { listMadeBy, type MadeAs, type Mark } from './body.js';

interface Field {
  code: string;
  readonly data?: string;
  /** What the fields inside its code hold. */
  readonly innerData: string[];
  isInCode: boolean;
  madeAs: MadeAs;
}

export class Fields {
  readonly #open: Field[] = [];
  /** Those whose code has begun in this paragraph, and goes on. */
  readonly #hiding = new Set<Field>();

  constructor(readonly marks: Mark[]) {}

  get isPrinting(): boolean {
    return this.#hiding.size === 0;
  }

  get madeAs(): MadeAs {
    return this.#open.at(-1)?.madeAs;
  }

  begin(data?: string): void {
    const field = { code: '', data, innerData: [], isInCode: true, madeAs: this.madeAs };
    this.#open.push(field);
    this.#hiding.add(field);
  }

  addCode(code: string): void {
    const field = this.#open.at(-1);
    if (field?.isInCode) field.code += code;
  }

  separate(): void {
    const field = this.#open.at(-1);
    if (!field?.isInCode) return;
    const { code, data, innerData } = field;
    field.isInCode = false;
    this.#hiding.delete(field);
    field.madeAs ??= listMadeBy(code);
    // EndNote divides a long citation among fields inside its own.
    const outer = this.#open.at(-2);
    if (outer?.isInCode && code.includes('EN.CITE.DATA')) outer.innerData.push(data ?? '');
    else this.marks.push({ code, data: innerData.some(Boolean) ? innerData : data ? [data] : [] });
  }

  end(): void {
    this.separate();
    this.#open.pop();
  }

  /** A field that has lost its end must not hide the rest of the document. */
  endParagraph(): void {
    this.#hiding.clear();
  }

  endAll(): void {
    while (this.#open.length > 0) this.end();
  }
}
