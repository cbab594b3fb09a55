import type { Engine } from './citeproc.js';
import type { Run } from './tracer.js';

/** Where terms share an abbreviation, these are the likeliest. */
const PREFERRED = ['page', 'editor', 'volume', 'issue', 'translator'];

/** Finds the abbreviations that a style has typed out, as in `prefix="pp. "`, among the terms of its locale. */
export class Abbreviations {
  readonly #long = new Map<string, string>();
  readonly #pattern: RegExp;
  readonly #etAl: string;

  constructor(
    engine: Engine,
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
  expand(run: Run): Run[] {
    const bare = (text: string): string => text.replaceAll('.', '').trim();
    if (!run.name && run.text.length < 12 && bare(run.text) === bare(this.#etAl))
      return [{ ...run, term: { key: 'et-al', long: this.andOthers } }];
    if (run.variable ?? run.term) return [run];
    return run.text.split(this.#pattern).flatMap((text, index) => {
      const long = index % 2 === 1 ? this.#long.get(text.toLowerCase()) : undefined;
      return text ? [{ ...run, text, term: long === undefined ? undefined : { key: text, long } }] : [];
    });
  }
}
