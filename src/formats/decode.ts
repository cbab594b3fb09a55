import { fromBinary, fromUtf8, fromValidUtf8, toBinary, toHex } from '../support/bytes.js';
import { BibtagError, Report } from '../support/diagnostics.js';
import { countHigh, decodeAs, guessLegacyEncoding, isEncoding, isShiftJis, SAMPLE_SIZE } from './code-pages.js';

const BYTE_ORDER_MARKS = [
  ['efbbbf', 'UTF-8'],
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
] as const;

/** Written by JabRef, and by TeX editors. */
const DECLARATION = /^%.*\b(?:Encoding:|TeX encoding\s*=)[ \t]*([\w-]+)/im;

const UTF8_SEQUENCE = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+/g;

/** UTF-16 without a byte order mark shows by the zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const even = zeros(0);
  const odd = zeros(1);
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 32) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

function decodeInvalidUtf8(bytes: Uint8Array, marked: boolean, warn: (message: string, line?: number) => void): string {
  const latin1 = toBinary(bytes);
  const declared = DECLARATION.exec(latin1.slice(0, 1000))?.[1];
  if (declared && !/^utf/i.test(declared) && isEncoding(declared)) return decodeAs(bytes, declared);

  const invalid = latin1.replace(UTF8_SEQUENCE, (valid) => ' '.repeat(valid.length));
  const strays = countHigh(invalid);
  if (!marked && (strays * 2 > countHigh(latin1) || (strays * 4 > countHigh(latin1) && isShiftJis(latin1)))) {
    const encoding = guessLegacyEncoding(latin1);
    warn(`the file is not UTF-8, and was read as ${encoding}; if its letters come out wrong, name its encoding`);
    return decodeAs(bytes, encoding);
  }
  const line = invalid.slice(0, invalid.search(/[\x80-\xff]/)).split('\n').length;
  const count = `${strays} ${strays === 1 ? 'byte is' : 'bytes are'}`;
  warn(`${count} not UTF-8, and read as windows-1252; retype the letters`, line);
  return latin1.replace(new RegExp(`${UTF8_SEQUENCE.source}|[\\x80-\\xff]`, 'g'), (run) => {
    const piece = fromBinary(run);
    return run.length > 1 ? fromUtf8(piece) : decodeAs(piece, 'windows-1252');
  });
}

function decodeBytes(
  bytes: Uint8Array,
  file: string | undefined,
  encoding: string | undefined,
  report: Report,
): string {
  if (encoding !== undefined) {
    if (isEncoding(encoding)) return decodeAs(bytes, encoding);
    throw new BibtagError('usage', `unknown encoding "${encoding}"; give one such as utf-8, windows-1252 or gbk`);
  }
  const head = toHex(bytes.subarray(0, 4));
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  const wide = marked === 'UTF-8' ? undefined : (marked ?? unmarkedUtf16(bytes));
  if (wide) return decodeAs(bytes, wide);
  const text = fromValidUtf8(bytes);
  if (text !== undefined || isBinary(toBinary(bytes.subarray(0, SAMPLE_SIZE)))) return text ?? fromUtf8(bytes);
  return decodeInvalidUtf8(bytes, marked !== undefined, (message, line) => {
    report.warn({ position: { file, line } }, message);
  });
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  const controls = sample.match(/[^\P{Cc}\s\x7f-\x9f]/gu)?.length ?? 0;
  return (
    sample.startsWith('%PDF-') ||
    controls > 2 + sample.length / 50 ||
    (controls > 0 && !/[@\\]|^(?:[A-Z]{2,4} *-|%\S|PT) |<record>/m.test(sample))
  );
}

/** The text of a source, with line feeds as line ends. */
export function decode(content: string | Uint8Array, file?: string, encoding?: string, report = new Report()): string {
  const text =
    typeof content === 'string'
      ? content
      : decodeBytes(new Uint8Array(content.buffer, content.byteOffset, content.byteLength), file, encoding, report);
  if (isBinary(text)) throw new BibtagError('input', 'this is a binary file, not a bibliography', { file });
  const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  return lines.startsWith('\ufeff') ? lines.slice(1) : lines;
}
