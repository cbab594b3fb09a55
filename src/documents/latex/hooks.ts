// LaTeX's hooks: code that waits until the document begins or ends, or until a package is loaded.
import { addTo } from '../../support/maps.js';
import type { Tokens } from '../../tex/processor/token.js';
import type { Loader } from '../../processors/biblatex/file-loader.js';
import type { Session } from '../../processors/biblatex/session.js';

interface Deferred {
  readonly code: Tokens;
  /**
   * Who added the code: a style, a class or package, or the author. It later runs under the same rules for guards and
   * warnings.
   */
  readonly depths: Pick<Loader, 'styleDepth' | 'packageDepth'>;
}

const AT_BEGINNING = ['begindocument/before', 'begindocument', 'begindocument/end'] as const;
/** No page is shipped out here, so the `shipout` hooks run once, at the end of the document. */
const AT_END = [
  'enddocument',
  'shipout/firstpage',
  'shipout/before',
  'shipout/background',
  'shipout/foreground',
  'shipout/lastpage',
];
const NAMED = {
  AtEndPreamble: AT_BEGINNING[0],
  'AtBeginDocument AfterPreamble': AT_BEGINNING[1],
  AfterEndPreamble: AT_BEGINNING[2],
  AtEndDocument: 'enddocument',
};

export class Hooks {
  readonly #waiting = new Map<string, Deferred[]>();

  constructor(readonly session: Session) {}

  #add(hook: string, code: Tokens): void {
    const { styleDepth, packageDepth } = this.session.loader;
    const name = hook.replace(/^file\/(.*)\.sty\//, 'package/$1/');
    addTo(this.#waiting, name, { code, depths: { styleDepth, packageDepth } });
  }

  /** Runs and empties a hook. The names are LaTeX's, such as `package/babel/after`. */
  use(hook: string): void {
    const { loader, tex } = this.session;
    const { styleDepth, packageDepth } = loader;
    const waiting = this.#waiting.get(hook) ?? [];
    // Code that a hook adds to itself runs too, except in a `shipout` hook, where it is meant for the next page and
    // would loop.
    for (const { code, depths } of hook.startsWith('shipout') ? [...waiting] : waiting) {
      Object.assign(loader, depths);
      try {
        tex.run(code);
      } catch (error) {
        if (!loader.recovers(error)) throw error;
        tex.renewExpansionLimit();
      } finally {
        Object.assign(loader, { styleDepth, packageDepth });
      }
    }
    this.#waiting.delete(hook);
  }

  beginDocument(): void {
    for (const hook of AT_BEGINNING) this.use(hook);
  }

  endDocument(): void {
    for (const hook of AT_END) this.use(hook);
  }

  addCommands(): void {
    const { tex } = this.session;
    const { loaded } = this.session.loader;
    for (const [commands, hook] of Object.entries(NAMED))
      tex.command(commands, () => {
        tex.optional();
        this.#add(hook, tex.argument());
      });
    tex.command('AddToHook AddToHookNext hook_gput_code:nnn', (command) => {
      const hook = tex.name();
      tex.skipArguments(command.includes(':') ? 'm' : 'o');
      this.#add(hook, tex.argument());
    });
    // The package hooks of KOMA-Script and filehook. With `*`, `!` or `+`, the code runs at once if the package is
    // already loaded.
    tex.command('BeforePackage AfterPackage AfterAtEndOfPackage AtBeginOfPackageFile AtEndOfPackageFile', (command) => {
      const isUrgent = tex.skip('*') || tex.skip('!') || tex.skip('+') || command === 'AfterAtEndOfPackage';
      const name = tex.name();
      const code = tex.argument();
      if (isUrgent && loaded.has(`${name}.sty`)) tex.push(code);
      else this.#add(`package/${name}/${/Before|Begin/.test(command) ? 'before' : 'after'}`, code);
    });
    tex.command('AtEndOfPackage AtEndOfClass', () => {
      this.#add(`end of ${this.session.textOf('@currname')}`, tex.argument());
    });
  }
}
