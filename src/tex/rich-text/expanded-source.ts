import { LimitError, LIMITS } from '../../support/limits.js';
import { commonSymbol } from './symbols.js';

/** The TeX source that is left of a field when its macros are expanded. Reading it again must give the same tokens. */
export class ExpandedSource {
  text = '';
  endsInSpace = false;
  /** A group that starts here is an argument, as in `\href{…}{…}`, and not a group of the text. */
  expectsArgument = false;
  /** The field that the next characters come from. */
  field: string | undefined;
  #endsInWord = false;

  /** With `origins`, it notes the field of each character there. */
  constructor(readonly origins?: (string | undefined)[]) {}

  add(characters: string): void {
    this.text += this.#endsInWord && /^[a-zA-Z]/.test(characters) ? ` ${characters}` : characters;
    while (this.origins && this.origins.length < this.text.length) this.origins.push(this.field);
    this.#endsInWord = false;
    this.expectsArgument = characters === ']' || (this.expectsArgument && characters === '*');
    this.endsInSpace = characters === ' ';
    if (this.text.length > LIMITS.fieldSize)
      throw new LimitError(`macros expand to more than ${LIMITS.fieldSize} characters; check whether one calls itself`);
  }

  /** A plain space would be skipped after a control word: `\TeX\space is` must not become `\TeX is`. */
  addSpace(): void {
    if (this.#endsInWord) this.add('\\');
    this.add(' ');
  }

  addCommand(name: string): void {
    this.add(`\\${name}`);
    this.#endsInWord = /^[a-zA-Z]/.test(name);
    this.expectsArgument = !commonSymbol(name) && !/^(?:relax|(?:La)?TeX|[-/,; ])$/.test(name);
  }
}
