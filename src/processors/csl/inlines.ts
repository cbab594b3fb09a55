import type { Inline } from '../../model/document/document.js';
import { textNode } from '../../model/document/inline-edit.js';
import { wordsIn } from '../../model/document/speech.js';
import { upperFirst } from '../../model/text/case.js';
import type { Term, TracedText } from './tracer.js';

/** What CSL has no markup for passes through citeproc as a character of this private plane. */
const FIRST_PLACEHOLDER = 0x100000;
const PLACEHOLDER = /([\u{100000}-\u{10fffd}])/u;

/** Turns runs into nodes of the semantic tree. */
export class InlineMaker {
  readonly #held: (readonly Inline[])[] = [];
  readonly #abbreviations = new WeakMap<Inline, Term>();

  constructor(readonly spellsOut: boolean) {}

  /** The placeholder for finished nodes, such as a formula. */
  hold(nodes: readonly Inline[]): string {
    return String.fromCodePoint(FIRST_PLACEHOLDER + Math.min(this.#held.push(nodes) - 1, 0xfffd));
  }

  make(runs: readonly TracedText[], breaks?: 'spaces' | 'address'): Inline[] {
    return runs.flatMap((run): Inline[] => {
      const children = this.#text(run, run.text, breaks);
      if (!run.term) return children;
      const span = { kind: 'span', expansion: run.term.long, children } as const;
      this.#abbreviations.set(span, run.term);
      return [span];
    });
  }

  /**
   * Some nodes of a paragraph, with the words of each abbreviation in its place if the job wants that. The paragraph decides
   * whether a period was a full stop too: "2nd ed. Kiel" keeps it, and "ed. Bo Ash" does not.
   */
  finish(nodes: readonly Inline[], paragraph = nodes): Inline[] {
    if (!this.spellsOut) return [...nodes];
    const words = wordsIn(paragraph, (node) => this.#abbreviations.has(node));
    const spellOut = (node: Inline): Inline => {
      if (!('children' in node)) return node;
      const term = this.#abbreviations.get(node);
      const full = term?.endsSentence ? `${term.long}.` : words.get(node);
      const [short] = node.children;
      if (full === undefined || short?.kind !== 'text') return { ...node, children: node.children.map(spellOut) };
      return { ...short, text: /^\p{Lu}/u.test(short.text) ? upperFirst(full) : full };
    };
    return nodes.map(spellOut);
  }

  /** Each name of a list is an item. */
  makeNames(runs: readonly TracedText[]): Inline[] {
    return gatherRuns(runs, (run) => run.name).flatMap(([name, parts]): Inline[] =>
      name ? [{ kind: 'piece', role: 'item', children: this.make(parts, 'spaces') }] : this.make(parts),
    );
  }

  #text({ font }: TracedText, content: string, breaks?: 'spaces' | 'address'): Inline[] {
    return content.split(PLACEHOLDER).flatMap((text, index): readonly Inline[] => {
      const held = index % 2 === 1 ? this.#held[(text.codePointAt(0) ?? 0) - FIRST_PLACEHOLDER] : undefined;
      // Structured cloning gives each use nodes of its own.
      if (held) return structuredClone(held);
      return text ? [textNode(text, font, breaks)] : [];
    });
  }
}

/** Gathers the runs from the first to the last that have the same key, with those between them that have none. */
export function gatherRuns<Key>(
  runs: readonly TracedText[],
  keyOf: (run: TracedText) => Key | undefined,
): [Key | undefined, TracedText[]][] {
  const groups: [Key | undefined, TracedText[]][] = [];
  for (const run of runs) {
    const key = keyOf(run);
    const before = groups.at(-2);
    const last = groups.at(-1);
    if (last && last[0] === key) last[1].push(run);
    else if (key !== undefined && before?.[0] === key && last?.[0] === undefined)
      before[1].push(...(groups.pop()?.[1] ?? []), run);
    else groups.push([key, [run]]);
  }
  return groups;
}
