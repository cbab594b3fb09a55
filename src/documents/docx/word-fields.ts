// Word's fields. One has a beginning, a code, perhaps a separator and a result, and an end, in any number of runs and paragraphs.
import { listMadeBy, type MadeAs, type Mark } from './body.js';

interface Field {
  code: string;
  readonly data?: string;
  /** What the fields inside its code hold. */
  readonly innerData: string[];
  isInCode: boolean;
  /** Whether its result is printed: one inside another's code is not. */
  readonly isPrinted: boolean;
  madeAs: MadeAs;
}

export class Fields {
  readonly #open: Field[] = [];

  constructor(readonly marks: Mark[]) {}

  get isPrinting(): boolean {
    const field = this.#open.at(-1);
    return !field || (field.isPrinted && !field.isInCode);
  }

  get madeAs(): MadeAs {
    return this.#open.at(-1)?.madeAs;
  }

  begin(data?: string): void {
    this.#open.push({ code: '', data, innerData: [], isInCode: true, isPrinted: this.isPrinting, madeAs: this.madeAs });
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
}
