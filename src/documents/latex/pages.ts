// Code that depends on pages, of which there are none here. A loop such as "add lines until the page is full" would
// never end, so it is recognised and skipped. Code that waits for the end of a page, as in `\afterpage`, is run at
// once.
import { endlessMacro } from '../../tex/processor/input.js';
import { toSource } from '../../tex/processor/token.js';
import type { Session } from '../../processors/biblatex/session.js';

const PAGE_BREAKS = 'newpage clearpage cleardoublepage';
/** The known commands with which a loop might fill a page. */
const FILLERS = `${PAGE_BREAKS} pagebreak vspace addvspace smallskip medskip bigskip null strut noindent leavevmode par newline \\ hbox mbox
  markboth markright marginpar marginnote phantom hphantom vphantom`;

/** The commands that put code off until the end of a page. */
const AT_END_OF_PAGE = `afterpage AtBeginShipout AtBeginShipoutNext AtBeginShipoutFirst AtNextShipout EveryShipout AddEverypageHook
  AddThispageHook AddToShipoutPicture AddToShipoutPictureBG AddToShipoutPictureFG`;

/** An endless macro counts as waiting for a full page if it has done this much work on the page: see `#noteWork`. */
const LEAST_FOR_A_LOOP = 100;
/**
 * After one such loop, the next is stopped at this much work, since the general expansion limit takes a while to reach.
 */
const MOST_AFTER_A_LOOP = 5000;
/** After this many loops have been skipped, a further one is treated like any other endless macro. */
const MOST_LOOPS = 200;

export class Pages {
  /** The count of work on the page, which starts again with each line of a file. */
  #work = { source: undefined as unknown, line: 0, count: 0 };
  #loops = 0;

  constructor(readonly session: Session) {}

  #workOnThisLine(): { count: number } {
    const { source } = this.session.tex;
    const line = source?.line ?? 0;
    if (this.#work.source !== source || this.#work.line !== line) this.#work = { source, line, count: 0 };
    return this.#work;
  }

  /** Counts one step of work on the page: one of the `FILLERS`, an unknown command, or a use of a length. */
  #noteWork(): void {
    const { printing, loader } = this.session;
    if (printing.isActive || loader.styleDepth > 0) return;
    if (++this.#workOnThisLine().count > MOST_AFTER_A_LOOP && this.#loops > 0) throw endlessMacro();
  }

  /**
   * Says whether the endless macro on this line seems to wait for a full page, and so can be skipped. If so, it warns.
   */
  excusesLoop(): boolean {
    const work = this.#workOnThisLine();
    if (work.count < LEAST_FOR_A_LOOP || ++this.#loops > MOST_LOOPS) return false;
    work.count = 0;
    this.session.warn(
      'a macro does not stop here, where there are no pages, and is passed over; check that it cites nothing',
    );
    return true;
  }

  #watch(name: string): void {
    const { session } = this;
    const meaning = session.tex.scope.meaningOf(name);
    const isBreak = PAGE_BREAKS.split(' ').includes(name);
    if (meaning?.kind !== 'command') return;
    session.tex.command(name, () => {
      this.#noteWork();
      if (isBreak) session.setCount('page', session.count('page') + 1);
      meaning.run();
    });
  }

  addCommands(): void {
    const { tex } = this.session;
    const { listener } = tex;
    tex.listener = {
      ...listener,
      length: (): void => {
        this.#noteWork();
      },
      undefinedCommand: (token): void => {
        this.#noteWork();
        listener.undefinedCommand(token);
      },
    };
    for (const name of FILLERS.split(/\s+/)) this.#watch(name);
    // The code is run at once, for its citations. If it puts itself off again for the next page, it is not run a second
    // time.
    const running = new Set<string>();
    tex.command(AT_END_OF_PAGE, (command) => {
      if (command.startsWith('AddToShipoutPicture')) tex.skipArguments('s');
      const code = tex.argument();
      const source = toSource(code);
      if (running.has(source)) return;
      this.#noteWork();
      running.add(source);
      try {
        tex.grouped(() => {
          tex.run(code);
        });
      } finally {
        running.delete(source);
      }
    });
    // A citation that stands only in the table of contents adds no entry to the list in biblatex either.
    tex.ignore('addtocontents', 'mm');
  }
}
