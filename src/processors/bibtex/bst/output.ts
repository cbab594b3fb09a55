// `write$` and `newline$`, which break the lines of a `.bbl` file.
import { EMPTY, isWhite, Traced } from './traced.js';

const LONGEST_LINE = 79;
const SHORTEST_LINE = 3;
const INDENT = new Traced('  ');

/**
 * The last space that keeps a line short enough, or failing that, the end of the first run of spaces. -1 if there is none.
 * `margin` is the index of the line's first column.
 */
function breakPoint(text: string, margin: number): number {
  let index = margin + LONGEST_LINE;
  for (; index >= margin + SHORTEST_LINE; index--) if (isWhite(text[index])) return index;
  index = margin + LONGEST_LINE + 1;
  while (index < text.length && !isWhite(text[index])) index++;
  while (isWhite(text[index + 1])) index++;
  return index < text.length ? index : -1;
}

export class Output {
  readonly lines: Traced[] = [];
  /** What is left here at the end is never written. */
  pending = EMPTY;

  write(value: Traced): void {
    const all = this.pending.concat(value);
    let indent = EMPTY;
    let start = 0;
    while (indent.text.length + all.text.length - start > LONGEST_LINE) {
      const at = breakPoint(all.text, start - indent.text.length);
      if (at < 0) break;
      this.#addLine(indent.concat(all.slice(start, at)));
      indent = INDENT;
      start = at + 1;
    }
    this.pending = start === 0 ? all : indent.concat(all.slice(start));
  }

  newLine(): void {
    this.#addLine(this.pending);
    this.pending = EMPTY;
  }

  /** A line of nothing but spaces is dropped, and an empty one is kept. */
  #addLine(line: Traced): void {
    let end = line.text.length;
    while (isWhite(line.text[end - 1])) end--;
    if (end > 0 || line.text === '') this.lines.push(line.slice(0, end));
  }
}
