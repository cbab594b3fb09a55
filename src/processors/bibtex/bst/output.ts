// `write$` and `newline$`, which break the lines of a `.bbl` file.
import { EMPTY, isWhite, Traced } from './traced.js';

const LONGEST_LINE = 79;
const SHORTEST_LINE = 3;
const INDENT = new Traced('  ');

/** The last space that keeps a line short enough, or failing that, the end of the first run of spaces. -1 if there is none. */
function breakPoint(text: string): number {
  for (let index = LONGEST_LINE; index >= SHORTEST_LINE; index--) if (isWhite(text[index])) return index;
  let index = LONGEST_LINE + 1;
  while (index < text.length && !isWhite(text[index])) index++;
  while (isWhite(text[index + 1])) index++;
  return index < text.length ? index : -1;
}

export class Output {
  readonly lines: Traced[] = [];
  /** What is left here at the end is never written. */
  pending = EMPTY;

  write(value: Traced): void {
    let rest = this.pending.concat(value);
    while (rest.text.length > LONGEST_LINE) {
      const at = breakPoint(rest.text);
      if (at < 0) break;
      this.#addLine(rest.slice(0, at));
      rest = INDENT.concat(rest.slice(at + 1));
    }
    this.pending = rest;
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
