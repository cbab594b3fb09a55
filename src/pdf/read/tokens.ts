// The syntax that content streams and CMaps share: ISO 32000, 7.2, 7.3 and 7.8.2. Each character stands for a byte.
import { endOfInlineImage } from './inline-images.js';

/** A string is its bytes, a name starts with a slash, and a dictionary is a list of its keys and values. */
export type Operand = number | string | { readonly bytes: string } | Operand[];

const ESCAPES: Readonly<Record<string, string | undefined>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

function literalEnd(source: string, start: number): number {
  let index = start;
  let depth = 1;
  for (; index < source.length && depth > 0; index++) {
    const character = source[index];
    if (character === '\\') index++;
    else if (character === '(' || character === ')') depth += character === '(' ? 1 : -1;
  }
  return index;
}

function unescape(literal: string): string {
  let text = '';
  let from = 0;
  for (let at = literal.indexOf('\\'); at >= 0; at = literal.indexOf('\\', from)) {
    text += literal.slice(from, at);
    let code = 0;
    for (from = at + 1; from < at + 4 && literal.charAt(from) >= '0' && literal.charAt(from) <= '7'; from++)
      code = code * 8 + literal.charCodeAt(from) - 0x30;
    if (from > at + 1) text += String.fromCharCode(code & 0xff);
    else {
      const next = literal.charAt(from++);
      if (next === '\r' && literal[from] === '\n') from++;
      else if (next !== '\r' && next !== '\n') text += ESCAPES[next] ?? next;
    }
  }
  return text + literal.slice(from);
}

const BLANK = 1;
const DELIMITER = 2;
/** For each byte, whether it is white space, a delimiter, or a regular character (0). */
const CLASSES = new Uint8Array(256);
for (const character of '\0\t\n\f\r ') CLASSES[character.charCodeAt(0)] = BLANK;
for (const character of '()<>[]{}/%') CLASSES[character.charCodeAt(0)] = DELIMITER;

function fromHex(source: string, start: number, end: number): string {
  let bytes = '';
  let high = -1;
  for (let index = start; index < end; index++) {
    const code = source.charCodeAt(index);
    if (CLASSES[code] === BLANK) continue;
    const digit = (code & 15) + (code > 0x40 ? 9 : 0);
    if (high >= 0) bytes += String.fromCharCode(high * 16 + digit);
    high = high >= 0 ? -1 : digit;
  }
  return high >= 0 ? bytes + String.fromCharCode(high * 16) : bytes;
}

function endOf(source: string, start: number, pattern: RegExp): number {
  pattern.lastIndex = start;
  return pattern.exec(source)?.index ?? source.length;
}

/** Calls `act` for each operator. From `start` to `end` are its operands and itself. */
export function forEachOperator(
  source: string,
  act: (operator: string, operands: readonly Operand[], start: number, end: number) => void,
): void {
  const open: Operand[][] = [];
  let operands: Operand[] = [];
  let start = 0;
  for (let index = 0; index < source.length;) {
    const from = index;
    const first = source.charAt(index++);
    const kind = CLASSES[source.charCodeAt(from)];
    if (kind === BLANK) continue;
    if (kind !== DELIMITER || first === '/') {
      while (CLASSES[source.charCodeAt(index)] === 0) index++;
      const token = source.slice(from, index);
      if (first === '/' || (open.length > 0 && first > '9') || token === 'true' || token === 'false')
        operands.push(token);
      else if (first <= '9' && first >= '+') operands.push(Number(token));
      else {
        // The data of an inline image is not made of tokens.
        if (token === 'ID') index = endOfInlineImage(source, index + 1, operands);
        act(token, operands, start, index);
        operands = [];
        start = index;
      }
    } else if (first === '(') {
      index = literalEnd(source, index);
      operands.push({ bytes: unescape(source.slice(from + 1, index - 1)) });
    } else if (first === '<' && source[index] !== '<') {
      const end = source.indexOf('>', index);
      index = end < 0 ? source.length : end + 1;
      operands.push({ bytes: fromHex(source, from + 1, index - 1) });
    } else if (first === '[' || first === '<') {
      if (first === '<') index++;
      open.push(operands);
      operands.push((operands = []));
    } else if (first === ']' || (first === '>' && source[index] === '>')) {
      if (first === '>') index++;
      operands = open.pop() ?? operands;
    } else if (first === '%') index = endOf(source, index, /[\r\n]/g);
  }
}

export function bytesOf(operand: Operand | undefined): string | undefined {
  return typeof operand === 'object' && 'bytes' in operand ? operand.bytes : undefined;
}

export function fromUtf16(bytes: string): string {
  const even = bytes.length % 2 === 0 ? bytes : `\0${bytes}`;
  let text = '';
  for (let index = 0; index < even.length; index += 2)
    text += String.fromCharCode(even.charCodeAt(index) * 256 + even.charCodeAt(index + 1));
  return text;
}
