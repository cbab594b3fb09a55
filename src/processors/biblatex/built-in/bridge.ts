// The bridge runs an author's TeX as a part of a built-in style. Meanwhile commands such as `\printfield` and
// `\addcomma` go straight to the built-in style's writer. Plain text gathers in the session's output, and is handed to
// the writer before each such command, so that the order is kept. See README.md.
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

/**
 * An empty piece that starts the session's output in place of the writer's text. A space at the very start would be
 * dropped.
 */
const PLACEHOLDER: Piece = { text: '', font: PLAIN, path: [], isTagged: true };

export class Bridge {
  /** Whether the last printing command printed anything. `\setunit*` depends on it. */
  hasPrinted = false;
  /** The entry to which commands are redirected. While it is undefined, they have their usual meanings. */
  #context: EntryContext | undefined;

  constructor(readonly session: Session) {}

  /** Makes commands call `run` while a part runs. The usual meaning of `\x` stays available as `x of biblatex`. */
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

  /** Built-in content as a TeX command, which can stand for `#1` in an author's format. */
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

  /** TeX code as a part of a built-in style. */
  part(tokens: Tokens): Part {
    return (context) => {
      this.#inEntry(context, context, () => {
        this.session.tex.run(tokens);
        this.#handOver(context);
      });
    };
  }

  /**
   * A field in a format that has been declared in TeX. The format may look into the value, as with `\ifinteger{#1}`, so
   * biblatex's usual commands print the whole field, and only the result is handed over.
   */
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
        // TeX's space factor tells how the field has ended, such as in the dot of an abbreviation.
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

  /**
   * Runs an action with the entry's fields defined in TeX. Calls may nest, so the outer state is restored afterwards.
   */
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

  /** Moves the text that TeX has printed so far to the writer. */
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
