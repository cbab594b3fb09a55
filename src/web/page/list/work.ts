import type { Outcome, Request } from '../../messages.js';
import { byId, make } from '../dom.js';
import { Runner } from '../runner.js';

/** Milliseconds before the progress shows, so that it does not flash at each change of a short list. */
const GRACE = 400;

/** One kind of job, with a worker, a line of progress and a Stop button of its own. So none cancels another. */
export class Work {
  readonly #runner = new Runner();
  readonly #detail = make('span', { ariaHidden: 'true' });
  readonly #progress: HTMLProgressElement;
  readonly #line: HTMLElement;
  #latest: Request | undefined;

  /** `what` is a noun, such as "the PDF". `home` gets the focus if the Stop button has it when the job ends. */
  constructor(
    what: string,
    readonly home: () => HTMLElement,
  ) {
    const onclick = (): void => {
      this.#runner.stop();
    };
    const stop = make(
      'button',
      { type: 'button', className: 'quiet', ariaLabel: `Stop making ${what}`, onclick },
      'Stop',
    );
    this.#progress = make('progress', { ariaLabel: `Making ${what}` });
    const label = make('span', { ariaHidden: 'true' }, `Making ${what}…`);
    this.#line = make('p', { className: 'buttons', hidden: true }, label, this.#progress, stop, this.#detail);
    byId('working', HTMLElement).append(this.#line);
  }

  get isBusy(): boolean {
    return this.#runner.isBusy;
  }

  /** A job is `stopped` by the user, and `dropped` by the next one, or by `drop`. */
  async run(request: Request, onSlow?: () => void): Promise<Outcome | 'stopped' | 'dropped'> {
    this.#latest = request;
    this.#detail.textContent = this.#progress.ariaValueText = null;
    const slow = setTimeout(() => {
      this.#line.hidden = false;
      onSlow?.();
    }, GRACE);
    const outcome = await this.#runner.run(request, (page) => {
      this.#detail.textContent = this.#progress.ariaValueText = `Page ${page}`;
    });
    clearTimeout(slow);
    if (this.#latest !== request) return 'dropped';
    this.#hide();
    return outcome ?? 'stopped';
  }

  drop(): void {
    this.#latest = undefined;
    this.#runner.stop();
    this.#hide();
  }

  #hide(): void {
    if (this.#line.contains(document.activeElement)) this.home().focus();
    this.#line.hidden = true;
  }
}
