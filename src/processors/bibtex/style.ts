// A `.bst` file, and one run of BibTeX with it.
import { decode } from '../../formats/decode.js';
import type { Source } from '../../formats/read.js';
import { concat, fromValidUtf8, toUtf8 } from '../../support/bytes.js';
import type { Bytes } from '../../support/byte-array.js';
import type { Report } from '../../support/diagnostics.js';
import type { TracedSource } from '../../tex/rich-text/traced-source.js';
import { BUILT_INS } from './bst/built-ins.js';
import { Machine, type BstEntry } from './bst/machine.js';
import { parseStyle } from './bst/parse.js';
import type { Program } from './bst/program.js';
import { isFiller, withFillers, withoutFillers, type Traced } from './bst/traced.js';
import type { RecordedEntry } from './records.js';

export class BstStyle {
  readonly program: Program;
  /** For a file in a code page, the byte of each character beyond ASCII. BibTeX copies those bytes as they are. */
  readonly #bytes = new Map<string, number>();

  /** @throws BibtagError */
  constructor({ name = '<style>', content }: Source) {
    const text = decode(content, name);
    if (typeof content !== 'string' && fromValidUtf8(content) === undefined) {
      const characters = text.match(/[^\0-\x7f]/g) ?? [];
      const bytes = content.filter((byte) => byte > 0x7f);
      if (bytes.length === characters.length)
        characters.forEach((sign, index) => this.#bytes.set(sign, bytes[index] ?? 0));
    }
    this.program = parseStyle(this.#bytes.size > 0 ? text : withFillers(text), name);
  }

  /** The strings that the style defines for a `.bib` file. */
  get macros(): Map<string, string> {
    return new Map(Array.from(this.program.macros, ([name, value]) => [name, withoutFillers(value)]));
  }

  /** The lines of the `.bbl` file. @throws BibtagError if the style does not come to an end */
  run(records: readonly RecordedEntry[], preamble: string, report: Report): Traced[] {
    const { program } = this;
    const ofStyle = new Map(Array.from(program.macros.values(), (value) => [withoutFillers(value), value]));
    const entries = records.map(({ key, position, bibtex: { type, fields } }): BstEntry => {
      const declared = program.fields.flatMap((name) => {
        const value = fields.get(name);
        return value === undefined ? [] : [[name, ofStyle.get(value) ?? withFillers(value)] as const];
      });
      if (!program.types.has(type))
        report.warnOnce({ key, position }, `the style has no type @${type}, and prints the entry in its default way`);
      return { key: withFillers(key), type, fields: new Map(declared), position };
    });
    const machine = new Machine(program, BUILT_INS, entries, withFillers(preamble), report);
    machine.run();
    return machine.output.lines;
  }

  /** The lines as TeX source that knows its fields. */
  sourceOf(lines: readonly Traced[]): TracedSource {
    const origins: (string | undefined)[] = [];
    const names = [undefined, ...this.program.fields];
    for (const [number, line] of lines.entries()) {
      const { text } = line;
      const previous = origins.at(-2);
      // The end of a line and its indent are a space, which is inside a field if both its neighbours are.
      const indent = /^ */.exec(text)?.[0].length ?? 0;
      const joint = number > 0 && previous === names[line.originAt(indent)] ? previous : undefined;
      if (number > 0) origins[origins.length - 1] = joint;
      for (let index = 0; index < text.length; index++)
        if (!isFiller(text[index])) origins.push(index < indent ? joint : names[line.originAt(index)]);
      origins.push(undefined);
    }
    return { text: withoutFillers(lines.map(({ text }) => `${text}\n`).join('')).toWellFormed(), origins };
  }

  /** The lines as the bytes of a file. */
  bytesOf(lines: readonly Traced[]): Bytes {
    const text = lines.map((line) => `${line.text}\n`).join('');
    const parts = this.#bytes.size > 0 ? text.split(/([^\0-\x7f\uffff](?!\uffff))/u) : [text];
    return concat(
      parts.map((part) => {
        const byte = this.#bytes.get(part);
        return byte === undefined ? toUtf8(withoutFillers(part)) : Uint8Array.of(byte);
      }),
    );
  }
}
