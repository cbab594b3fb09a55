import type { Engine } from './citeproc.js';
import type { TracedText } from './tracer.js';

/** Where several terms have the same abbreviation, it is expanded as one of these. */
const PREFERRED = ['page', 'editor', 'volume', 'issue', 'translator'];

/** Finds the abbreviations that a style has typed out, as in `prefix="pp. "`, among the terms of its locale. */
export class Abbreviations {
  readonly #long = new Map<string, string>();
  readonly #pattern: RegExp;
  readonly #etAl: string;

  constructor(
    readonly engine: Engine,
    readonly andOthers: string,
  ) {
    this.#etAl = engine.getTerm('et-al') ?? 'et al.';
    for (const key of [...PREFERRED, ...Object.keys(engine.locale[engine.opt.lang]?.terms ?? {})]) {
      for (const plural of [0, 1]) {
        const [short, long] = [engine.getTerm(key, 'short', plural), engine.getTerm(key, 'long', plural)];
        if (
          typeof short === 'string' &&
          long &&
          short.endsWith('.') &&
          short !== long &&
          !this.#long.has(short.toLowerCase())
        )
          this.#long.set(short.toLowerCase(), long);
      }
    }
    const choices = [...this.#long.keys()]
      .sort((a, b) => b.length - a.length)
      .map((short) => short.replace(/[^\p{L}\s-]/gu, '[$&]'));
    this.#pattern = new RegExp(`(?<![\\p{L}.])(${choices.join('|') || '(?!)'})(?!\\p{L})`, 'iu');
  }

  /** Gives each abbreviation outside the variables a run of its own, with its term. */
  expand(runs: readonly TracedText[]): TracedText[] {
    const joined: TracedText[] = [];
    for (const run of runs) {
      const last = joined.at(-1);
      // A style may give the period of an abbreviation as a suffix.
      const continues =
        last &&
        run.text.startsWith('.') &&
        !(last.variable ?? last.term ?? run.variable) &&
        last.font === run.font &&
        this.#long.has(`${last.text.toLowerCase()}.`);
      if (continues) joined[joined.length - 1] = { ...last, text: last.text + run.text };
      else joined.push(run);
    }
    return joined.flatMap((run, index) =>
      this.#expand(
        run,
        joined.slice(Math.max(0, index - 2), index).some(({ variable }) => variable?.name === 'edition'),
      ),
    );
  }

  #expand(run: TracedText, followsEdition: boolean): TracedText[] {
    const bare = (text: string): string => text.replaceAll('.', '').trim();
    if (!run.name && run.text.length < 12 && bare(run.text) === bare(this.#etAl))
      return [{ ...run, term: { key: 'et-al', long: this.andOthers } }];
    if (run.variable ?? run.term) return [run];
    return run.text.split(this.#pattern).flatMap((text, index) => {
      const isEdition = followsEdition && text.toLowerCase() === this.engine.getTerm('edition', 'short')?.toLowerCase();
      const long = isEdition
        ? this.engine.getTerm('edition')
        : index % 2 === 1
          ? this.#long.get(text.toLowerCase())
          : undefined;
      return text ? [{ ...run, text, term: long === undefined ? undefined : { key: text, long } }] : [];
    });
  }
}
