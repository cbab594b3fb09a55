// Lets TeX that an author has written be a part of a built-in style. While such a part runs, the commands that print and
// punctuate go to the engine's writer, and other text is handed to it before each of them. A field in a format of the author's
// is printed whole by the ordinary commands, since the format may look into the value, and is then handed over.
import type { Content, EntryContext, Part } from '../../native/style/style.js';
import { PLAIN } from '../../../model/text/font.js';
import { commandFor } from '../../../tex/processor/processor.js';
import type { Tokens } from '../../../tex/processor/token.js';
import { withEntry } from '../commands/entries.js';
import { printField } from '../commands/printing.js';
import { SPACE_FACTOR } from '../output/output.js';
import { toInlines, type Piece } from '../../../references/pieces.js';
import { tagLoose } from '../output/tagging.js';
import { guarded, type Session } from '../session.js';

/** The options that biblatex's own styles keep in toggles, such as `bbx:url`. */
export const TOGGLED_OPTIONS = ['doi', 'eprint', 'isbn', 'url', 'related'] as const;

/** Stands for what the writer has, so that a space after it is not dropped. */
const PLACEHOLDER: Piece = { text: '', font: PLAIN, path: [], isTagged: true };

export class Bridge {
  /** Whether the last command that could print something did. */
  hasPrinted = false;
  #context: EntryContext | undefined;

  constructor(readonly session: Session) {}

  /** Gives commands another meaning while a part runs. */
  redirect(names: string, run: (context: EntryContext, name: string) => void): void {
    const { tex } = this.session;
    for (const name of names.split(/\s+/)) {
      const original = tex.cs(`${name} of biblatex`);
      original.meaning = tex.cs(name).meaning;
      tex.command(name, () => {
        const context = this.#context;
        if (!context) tex.push([original]);
        else
          this.#inFont(context, () => {
            run(context, name);
          });
      });
    }
  }

  print(context: EntryContext, content: Content): void {
    const { progress } = context.writer;
    context.print(content);
    this.hasPrinted = context.writer.progress !== progress;
  }

  /** A command that prints a part, to be the argument of a format. */
  tokensOf(content: Content): Tokens {
    return [
      commandFor(() => {
        const context = this.#context;
        if (context)
          this.#inFont(context, () => {
            this.print(context, content);
          });
      }),
    ];
  }

  part(tokens: Tokens): Part {
    return (context) => {
      this.#inEntry(context, context, () => {
        this.session.tex.run(tokens);
        this.#handOver(context);
      });
    };
  }

  /** A field in a format that has been declared in TeX. */
  field(name: string, format = ''): Part {
    const { session } = this;
    const { output } = session;
    return (context) => {
      const { writer, formatState } = context;
      if (context.has(name) && !context.pending(name)) return;
      this.#inEntry(context, undefined, () => {
        if (!session.tex.isDefined(`abx@field@${name}`)) return;
        writer.begin();
        session.units.reset();
        session.set('untagged', formatState.untagged === true);
        output.spaceFactor = writer.tracker.startsSentence ? SPACE_FACTOR.par : SPACE_FACTOR.word;
        printField(session, format, name);
        context.printed.add(name);
        context.item.transformed.add(name);
        this.#handOver(context);
        if (output.spaceFactor === SPACE_FACTOR.dot) writer.tracker.hint('abbreviation');
        if (output.spaceFactor === SPACE_FACTOR.word) writer.tracker.hint('midSentence');
        if (output.spaceFactor === SPACE_FACTOR.nopunct) writer.tracker.hint('noPunctuation');
      });
    };
  }

  #inFont(context: EntryContext, print: () => void): void {
    const { writer } = context;
    const { font } = writer;
    this.#handOver(context);
    writer.font = this.session.output.font.value;
    print();
    writer.font = font;
  }

  #inEntry(context: EntryContext, redirected: EntryContext | undefined, action: () => void): void {
    const { session } = this;
    const { tex, output } = session;
    const { isActive, key } = session.printing;
const { pieces } = output;
const outerContext = this.#context;
    if (!session.printing.entry) tex.renewExpansionLimit();
    this.#context = redirected;
    session.printing.isActive = true;
    session.printing.key = context.entry.key;
    output.pieces = [{ ...PLACEHOLDER }];
    session.printing.list = context.list;
    const run = (): void => {
      output.font.set(context.writer.font);
      for (const counter of ['liststop', 'listtotal']) session.setCount(counter, context.item.shownItems);
      action();
    };
    try {
      guarded(session, () => {
        if (session.printing.entry === context.entry) tex.grouped(run);
        else
          withEntry(session, context.entry, () => {
            for (const option of TOGGLED_OPTIONS)
              session.call(`toggle${String(context.options[option])}`, tex.tokenize(`bbx:${option}`));
            run();
          });
      });
    } finally {
      this.#context = outerContext;
session.printing.isActive = isActive;
session.printing.key = key;
output.pieces = pieces;
    }
  }

  #handOver({ writer, formatState }: EntryContext): void {
    const { session } = this;
    const pieces = session.output.pieces.splice(1);
    if (!formatState.untagged) tagLoose(session, pieces, 0);
    if (pieces.some(({ path, nodes }) => path.length > 0 || nodes)) {
      writer.insert(toInlines(pieces), pieces.at(-1)?.admitsMarks);
      writer.tracker.saw(pieces.map(({ text }) => text).join(''));
      return;
    }
    const { font } = writer;
    for (const piece of pieces) {
      writer.font = piece.font;
      if (piece.text === ' ') writer.space();
      else writer.write(piece.text);
    }
    writer.font = font;
  }
}
