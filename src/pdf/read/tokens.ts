// The syntax that content streams and CMaps share: ISO 32000, 7.2, 7.3 and 7.8.2. Each character stands for a byte.

/** A string is its bytes, a name starts with a slash, and a dictionary is a list of its keys and values. */
export type Operand = number | string | { readonly bytes: string } | Operand[];

const TOKEN = /%[^\r\n]*|<<|>>|[[\](]|<[^<>]*>|\/?[^\0\t\n\f\r ()<>[\]{}/%]+/g;
const ESCAPES: Readonly<Record<string, string | undefined>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

function literalEnd(source: string, start: number): number {
  let [index, depth] = [start, 1];
  for (; index < source.length && depth > 0; index++) {
    const character = source[index];
    if (character === '\\') index++;
    else if (character === '(' || character === ')') depth += character === '(' ? 1 : -1;
  }
  return index;
}

function unescape(literal: string): string {
  return literal.replace(/\\(?:([0-7]{1,3})|\r\n?|\n|([^]))/g, (_, octal?: string, other?: string) =>
    octal ? String.fromCharCode(parseInt(octal, 8) & 0xff) : other ? (ESCAPES[other] ?? other) : '',
  );
}

function fromHex(digits: string): string {
  let bytes = '';
  for (let index = 0; index < digits.length; index += 2)
    bytes += String.fromCharCode(parseInt(digits.slice(index, index + 2).padEnd(2, '0'), 16));
  return bytes;
}

/** Calls `act` for each operator. */
export function forEachOperator(source: string, act: (operator: string, operands: readonly Operand[]) => void): void {
  const pattern = new RegExp(TOKEN);
  const open: Operand[][] = [];
  let operands: Operand[] = [];
  for (let found = pattern.exec(source); found; found = pattern.exec(source)) {
    const [token] = found;
    const first = token.charAt(0);
    if (token === '[' || token === '<<') {
      open.push(operands);
      operands.push((operands = []));
    } else if (token === ']' || token === '>>') operands = open.pop() ?? operands;
    else if (first === '<') {
      const digits = token.slice(1, -1).replace(/\s/g, '');
      operands.push({ bytes: fromHex(digits) });
    } else if (first === '(') {
      const start = pattern.lastIndex;
      operands.push({ bytes: unescape(source.slice(start, (pattern.lastIndex = literalEnd(source, start)) - 1)) });
    } else if (first === '/' || (open.length > 0 && first > '9')) operands.push(token);
    else if (first <= '9' && first >= '+') operands.push(Number(token));
    else if (first !== '%') {
      // The data of an inline image is not made of tokens.
      if (token === 'ID') pattern.lastIndex += source.slice(pattern.lastIndex).search(/\sEI(?:\s|$)|$/);
      act(token, operands);
      operands = [];
    }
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
