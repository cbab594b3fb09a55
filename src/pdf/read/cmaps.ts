// A CMap parts the bytes of a string into codes, and maps those to character identifiers (CIDs) or to text: ISO 32000, 9.7.5
// and 9.10.3.
import { lazyPackage, platform } from '../../support/platform.js';
import { bytesOf, forEachOperator, fromUtf16, type Operand } from './tokens.js';

const pdfjs = lazyPackage('pdfjs-fonts');

/** A file could repeat huge ranges without end. The largest of Adobe's own CMaps has under 100,000 codes. */
const MOST_CODES = 4 * 0x10000;

interface CodeSpace {
  readonly length: number;
  readonly low: number;
  readonly high: number;
}

export function valueOfCode(code: string): number {
  let value = 0;
  for (let index = 0; index < code.length; index++) value = value * 256 + code.charCodeAt(index);
  return value;
}

/** Each byte of a code has its own range: <8140> to <9ffc> does not hold <8200>. */
function isInSpace(code: string, { length, low, high }: CodeSpace): boolean {
  const byteOf = (value: number, index: number): number => (value >>> (8 * (length - 1 - index))) & 0xff;
  if (code.length !== length) return false;
  const bytes = Array.from(code, (byte) => byte.charCodeAt(0));
  return bytes.every((byte, at) => byte >= byteOf(low, at) && byte <= byteOf(high, at));
}

/** The methods that fill it have the names by which pdf.js calls them. */
export class CMap {
  readonly #spaces: CodeSpace[] = [];
  /** A CID, or text in UTF-16 with a character for each byte. */
  readonly #targets = new Map<number, number | string>();
  #size = 0;
  /** The CMap that this one adds to. */
  base: CMap | undefined;

  addCodespaceRange(length: number, low: number, high: number): void {
    if (length >= 1 && length <= 4 && this.#spaces.length < 100) this.#spaces.push({ length, low, high });
  }

  mapOne(code: number, target: number | string): void {
    this.#size++;
    this.#targets.set(code, target);
  }

  mapCidRange(low: number, high: number, first: number): void {
    for (let code = low; code <= high && this.#size < MOST_CODES; code++) this.mapOne(code, first + code - low);
  }

  /** The last unit of the text counts up with the code. */
  mapBfRange(low: number, high: number, first: string): void {
    const start = first.slice(0, -2);
    for (let code = low, unit = valueOfCode(first.slice(-2)); code <= high && this.#size < MOST_CODES; code++, unit++)
      this.mapOne(code, start + String.fromCharCode((unit >> 8) & 0xff, unit & 0xff));
  }

  /** The length of the code at an offset. Bytes that are no code count as one of the shortest length. */
  codeLengthAt(bytes: string, at: number): number {
    const spaces = this.#spaces;
    const lengths = spaces.filter((space) => isInSpace(bytes.slice(at, at + space.length), space));
    if (lengths.length === 0 && this.base) return this.base.codeLengthAt(bytes, at);
    return spaces.length === 0 ? 2 : Math.min(...(lengths.length > 0 ? lengths : spaces).map(({ length }) => length));
  }

  cidOf(code: number): number | undefined {
    const target = this.#targets.get(code);
    return typeof target === 'number' ? target : this.base?.cidOf(code);
  }

  textOf(code: number): string | undefined {
    const target = this.#targets.get(code);
    return typeof target === 'string' ? fromUtf16(target) : this.base?.textOf(code);
  }
}

const predefined = new Map<string, CMap>();

/** One of Adobe's CMaps, such as `90ms-RKSJ-H` or `Adobe-Japan1-UCS2`, if there is one of that name. */
export function predefinedCMap(name: string): CMap | undefined {
  if (predefined.has(name) || !/^[\w-]+$/.test(name)) return predefined.get(name);
  const cmap = new CMap();
  if (name.startsWith('Identity-')) cmap.mapCidRange(0, 0xffff, 0);
  else {
    const data = platform().asset('pdfjs-dist', `cmaps/${name}.bcmap`);
    if (!data) return undefined;
    const base = pdfjs().readCMap(data, cmap);
    cmap.base = base === undefined ? undefined : predefinedCMap(base);
  }
  predefined.set(name, cmap);
  return cmap;
}

function addRange(cmap: CMap, low: number, high: number, target: Operand | undefined): void {
  if (typeof target === 'number') cmap.mapCidRange(low, high, target);
  else if (!Array.isArray(target)) cmap.mapBfRange(low, high, bytesOf(target) ?? '');
  else for (const [index, text] of target.entries()) cmap.mapOne(low + index, bytesOf(text) ?? '');
}

/** A CMap that is embedded in a file. */
export function parseCMap(source: string): CMap {
  const cmap = new CMap();
  forEachOperator(source, (operator, operands) => {
    const codeAt = (at: number): number => valueOfCode(bytesOf(operands[at]) ?? '');
    const [name] = operands.slice(-1);
    if (operator === 'usecmap' && typeof name === 'string') cmap.base = predefinedCMap(name.slice(1));
    else if (operator === 'endcodespacerange')
      for (let at = 0; at < operands.length; at += 2)
        cmap.addCodespaceRange(bytesOf(operands[at])?.length ?? 0, codeAt(at), codeAt(at + 1));
    else if (operator === 'endbfchar' || operator === 'endcidchar')
      for (let at = 0; at < operands.length; at += 2)
        cmap.mapOne(codeAt(at), bytesOf(operands[at + 1]) ?? Number(operands[at + 1]));
    else if (operator === 'endbfrange' || operator === 'endcidrange')
      for (let at = 0; at < operands.length; at += 3) addRange(cmap, codeAt(at), codeAt(at + 1), operands[at + 2]);
  });
  return cmap;
}
