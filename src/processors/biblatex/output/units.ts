// Blocks and units: a style's separators wait until there is something for them to separate. biblatex's manual, 4.7.1.
import { isToggled, setToggle } from '../../../tex/processor/etoolbox.js';
import type { Processor } from '../../../tex/processor/processor.js';
import { macroOf, type Macro, type Token } from '../../../tex/processor/token.js';
import type { Output } from './output.js';

/** The state is kept in biblatex's toggles, such as `blx@unit`, because styles read and set them directly. */
export class Units {
  readonly #block: Token;
  readonly #unit: Token;
  /** Whether something has been printed that a separator may follow. */
  readonly #insert: Token;
  /** Whether the last command has printed anything, which `\setunit*` asks. */
  readonly #last: Token;
  /** Whether the waiting separator comes from `\printunit`, and so cannot be replaced. */
  readonly #keep: Token;
  /** Whether a separator is being printed, so that a `\bibstring` in it starts no unit. */
  readonly #separating: Token;
  readonly #separator: Token;
  readonly #usualSeparator: Macro;

  constructor(
    readonly tex: Processor,
    readonly output: Output,
  ) {
    this.#block = tex.toggle('blx@block');
    this.#unit = tex.toggle('blx@unit');
    this.#insert = tex.toggle('blx@insert');
    this.#last = tex.toggle('blx@lastins');
    this.#keep = tex.toggle('blx@keepunit');
    this.#separating = tex.toggle('blx@separating');
    this.#separator = tex.cs('blx@unitpunct');
    this.#usualSeparator = macroOf([tex.cs('newunitpunct')]);
  }

  #set(toggle: Token, isOn: boolean): void {
    setToggle(this.tex, toggle, isOn, true);
  }

  #is(toggle: Token): boolean {
    return isToggled(this.tex, toggle);
  }

  reset(): void {
    for (const toggle of [this.#block, this.#unit, this.#insert, this.#last, this.#keep]) this.#set(toggle, false);
    this.tex.assign(this.#separator, this.#usualSeparator, true);
  }

  #separate(toggle: Token, macro: Token): boolean {
    if (!this.#is(toggle)) return false;
    const { tex } = this;
    if (macro.meaning)
      tex.grouped(() => {
        setToggle(tex, this.#separating, true);
        tex.run([macro]);
      });
    this.#set(toggle, false);
    return true;
  }

  #begin(): void {
    if (this.#is(this.#separating)) return;
    const { output } = this;
    if (this.#is(this.#insert)) {
      const { valueOf } = output;
      output.valueOf = undefined;
      const hadUnit = this.#separate(this.#unit, this.#separator);
      if (this.#separate(this.#block, this.tex.cs('newblockpunct')) || hadUnit) this.#set(this.#insert, false);
      output.valueOf = valueOf;
    }
    output.markFont = undefined;
  }

  #end(): void {
    if (this.#is(this.#separating)) return;
    this.#set(this.#insert, true);
    this.#set(this.#last, true);
  }

  /** Notes that a command has had nothing to print. */
  skip(): void {
    this.#set(this.#last, false);
  }

  /** Prints something after the separators that are waiting. */
  print(action: () => void): void {
    this.#begin();
    this.tex.grouped(action);
    this.#end();
  }

  #await(separator: Macro): void {
    this.tex.assign(this.#separator, separator, true);
    this.#set(this.#unit, true);
  }

  addCommands(): void {
    const { tex } = this;
    tex.command('newblock', () => {
      this.#set(this.#block, true);
    });
    tex.command('newunit', () => {
      if (!this.#is(this.#keep)) this.#await(this.#usualSeparator);
    });
    tex.command('setunit printunit', (name) => {
      const isConditional = tex.skip('*');
      const separator = tex.argument();
      if (isConditional && !this.#is(this.#last)) return;
      if (name === 'printunit') {
        this.#await(macroOf([...separator, tex.cs('blx@releaseunit')]));
        this.#set(this.#keep, true);
      } else if (!this.#is(this.#keep)) this.#await(macroOf(separator));
    });
    tex.command('blx@releaseunit', () => {
      this.#set(this.#keep, false);
    });
    tex.command('blx@initunit', () => {
      this.reset();
    });
    tex.command('finentry', () => {
      this.output.unspace();
      if (tex.isDefined('finentrypunct')) tex.run([tex.cs('finentrypunct')]);
      this.reset();
    });
    tex.command('blx@begunit', () => {
      this.#begin();
      tex.scope.beginGroup();
    });
    tex.command('blx@endunit', () => {
      tex.endGroup();
      this.#end();
    });
    tex.command('blx@endnounit blx@nounit', (name) => {
      if (name === 'blx@endnounit') tex.endGroup();
      this.skip();
    });
  }
}
