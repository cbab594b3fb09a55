// The headings that a place in a document stands under, for lists that have none of their own: a CV's full citations.
import { inBrackets, inGroup, type Tokens } from '../../tex/processor/token.js';
import type { Session } from '../../processors/biblatex/session.js';
import { WORK_OF_A_RECORD } from '../../tex/processor/input.js';
import { extendCommand, textSetBy } from './foreign-code.js';

/** The commands that start a division, from the outermost. Classes for CVs have their own. */
const LEVELS = ['part', 'chapter', 'section cvsection', 'subsection cvsubsection', 'subsubsection'];

export interface Heading {
  readonly level: number;
  readonly title: () => string;
}

/** The works that `\fullcite` or `\bibentry` prints in one division. */
export interface FullCitations {
  /** From the outermost. Divisions that share a heading share the object. */
  readonly headings: readonly Heading[];
  readonly keys: string[];
}

export class Headings {
  readonly fullCitations: FullCitations[] = [];
  /** Hears of each division by its command. */
  onDivision: ((command: string) => void) | undefined;
  #open: readonly Heading[] = [];

  constructor(readonly session: Session) {}

  get innermost(): Heading | undefined {
    return this.#open.at(-1);
  }

  noteFullCitation(keys: readonly string[]): void {
    if (this.fullCitations.at(-1)?.headings !== this.#open) this.fullCitations.push({ headings: this.#open, keys: [] });
    this.fullCitations.at(-1)?.keys.push(...keys);
  }

  #begin(command: string, level: number): void {
    const { session } = this;
    const { tex } = session;
    tex.spend(WORK_OF_A_RECORD / 10);
    const star = tex.skip('*') ? tex.tokenize('*') : [];
    const short = tex.optional();
    const next = tex.nextNonSpace();
    tex.back(next);
    // In `\titleformat{\section}`, the command is only named.
    const title: Tokens | undefined = next.text === '{' ? tex.argument() : undefined;
    tex.push([...star, ...(short ? inBrackets(short) : []), ...(title ? inGroup(title) : [])]);
    if (!title) return;
    this.#open = [
      ...this.#open.filter((open) => open.level < level),
      { level, title: () => textSetBy(session, title) },
    ];
    this.onDivision?.(command);
  }

  addCommands(): void {
    const { tex } = this.session;
    LEVELS.forEach((commands, level) => {
      for (const command of commands.split(' '))
        extendCommand(tex, command, () => {
          this.#begin(command, level);
        });
    });
    this.session.printing.onCitedInFull = (keys): void => {
      // apacite's `\fullcite` is an ordinary citation, with all the names.
      if (!this.session.loader.loaded.has('apacite.sty')) this.noteFullCitation(keys);
    };
  }
}
