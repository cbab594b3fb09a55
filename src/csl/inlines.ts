import type { Inline } from '../model/document/document.js';
import { PLAIN } from '../model/text/font.js';
import type { TracedText } from './tracer.js';

/** What CSL has no markup for passes through citeproc as a character of this private plane. */
const FIRST_PLACEHOLDER = 0x100000;
const PLACEHOLDER = /([\u{100000}-\u{10fffd}])/u;

/** Turns runs into nodes of the semantic tree. */
export class InlineMaker {
  readonly #held: (readonly Inline[])[] = [];

  constructor(readonly spellsOut: boolean) {}

  /** The placeholder for finished nodes, such as a formula. */
  hold(nodes: readonly Inline[]): string {
    return String.fromCodePoint(FIRST_PLACEHOLDER + Math.min(this.#held.push(nodes) - 1, 0xfffd));
  }

  make(runs: readonly TracedText[], breaks?: 'spaces' | 'address'): Inline[] {
    return runs.flatMap((run): Inline[] => {
      const { text, term } = run;
      const isShort =
        term !== undefined && /[\p{L}§¶]/u.test(text) && text.trim().toLowerCase() !== term.long.toLowerCase();
      if (!isShort) return this.#text(run, text, breaks);
      if (!this.spellsOut) return [{ kind: 'span', expansion: term.long, children: this.#text(run, text, breaks) }];
      return this.#text(
        run,
        /^\p{Lu}/u.test(text) ? term.long.replace(/^./u, (letter) => letter.toUpperCase()) : term.long,
        breaks,
      );
    });
  }

  /** Each name of a list is an item. */
  makeNames(runs: readonly TracedText[]): Inline[] {
    return groupBy(runs, (run) => run.name).flatMap(([name, own]): Inline[] =>
      name ? [{ kind: 'piece', role: 'item', children: this.make(own, 'spaces') }] : this.make(own),
    );
  }

  #text({ font }: TracedText, content: string, breaks?: 'spaces' | 'address'): Inline[] {
    return content.split(PLACEHOLDER).flatMap((text, index): readonly Inline[] => {
      const held = index % 2 === 1 ? this.#held[(text.codePointAt(0) ?? 0) - FIRST_PLACEHOLDER] : undefined;
      // Structured cloning gives each use nodes of its own.
      if (held) return structuredClone(held);
      return text ? [{ kind: 'text', text, ...(font !== PLAIN && { font }), ...(breaks && { breaks }) }] : [];
    });
  }
}

/** Gathers the runs from the first to the last that have the same key, with those between them that have none. */
export function groupBy<Key>(
  runs: readonly TracedText[],
  keyOf: (run: TracedText) => Key | undefined,
): [Key | undefined, TracedText[]][] {
  const groups: [Key | undefined, TracedText[]][] = [];
  for (const run of runs) {
    const key = keyOf(run);
    const [before, last] = [groups.at(-2), groups.at(-1)];
    if (last && last[0] === key) last[1].push(run);
    else if (key !== undefined && before?.[0] === key && last?.[0] === undefined)
      before[1].push(...(groups.pop()?.[1] ?? []), run);
    else groups.push([key, [run]]);
  }
  return groups;
}
