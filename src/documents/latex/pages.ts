// What a document does for its pages. There are none here, so a loop that waits for a full page never ends, and code that is put
// off until a page is done has no time to run at. Neither may cost the document its lists.
import { endlessMacro } from '../../tex/processor/input.js';
import { toSource } from '../../tex/processor/token.js';
import type { Session } from '../../processors/biblatex/session.js';

const PAGE_BREAKS = 'newpage clearpage cleardoublepage';
/** Of the commands that are known here, those with which a loop would fill a page. */
const FILLERS = `${PAGE_BREAKS} pagebreak vspace addvspace smallskip medskip bigskip null strut noindent leavevmode par newline \\ hbox mbox
  markboth markright marginpar marginnote phantom hphantom vphantom`;

/** The commands that put code off until the end of a page, each with the arguments that come before the code. */
const AT_END_OF_PAGE = `afterpage AtBeginShipout AtBeginShipoutNext AtBeginShipoutFirst AtNextShipout EveryShipout AddEverypageHook
  AddThispageHook AddToShipoutPicture AddToShipoutPictureBG AddToShipoutPictureFG`;

/** A runaway macro is taken to wait for a page if it has done this many things to one. */
const LEAST_FOR_A_LOOP = 100;
/** The general limit takes a while to reach. Once a document has had one such loop, the next is stopped after this many. */
const MOST_AFTER_A_LOOP = 5000;
const MOST_LOOPS = 200;

export class Pages {
  /** What has been done to the page while one line of a file is run. */
  #work = { source: undefined as unknown, line: 0, count: 0 };
  #loops = 0;

  constructor(readonly session: Session) {}

  #workOnThisLine(): { count: number } {
    const { source } = this.session.tex;
    const line = source?.line ?? 0;
    if (this.#work.source !== source || this.#work.line !== line) this.#work = { source, line, count: 0 };
    return this.#work;
  }

  /** Hears of a command that changes the page, of an unknown one that may do so, or of a length that may be the page's. */
  #noteWork(): void {
    const { printing, loader } = this.session;
    if (printing.isActive || loader.styleDepth > 0) return;
    if (++this.#workOnThisLine().count > MOST_AFTER_A_LOOP && this.#loops > 0) throw endlessMacro();
  }

  /** Says whether a macro that does not stop here may well stop in LaTeX, and can be passed over. */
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
    // The code is run at once, for its citations. Code that puts itself off again, for the page after, has no others.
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
    // biblatex asks for no entry that is cited only in the table of contents.
    tex.ignore('addtocontents', 'mm');
  }
}
