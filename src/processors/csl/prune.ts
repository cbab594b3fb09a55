// A large style is mostly rules for kinds of work that a given list does not have, and compiling them is most of a short job.
// So the branches that none of its items can reach are left out.
import { allRules, macrosOf, rulesIn, type Rule } from './rules.js';

/** What is known of an item before citeproc runs: its type, and which variables it has. */
export interface Shape {
  readonly type: string;
  readonly variables: ReadonlySet<string>;
}

/** Variables that citeproc may derive or rename, so that an item's shape does not tell whether it has them. */
const DERIVED =
  /^(?:locator|first-|citation-|year-suffix|page-first|event|hereinafter|language|authority|section|part|printing|supplement)|-(?:short|main|sub)$/;
/** Variables whose mere mention changes citeproc's behaviour. Without `year-suffix`, say, it adds the letter to the first year by itself. */
const SWITCHES = /^(?:year-suffix|citation-number|citation-label)$/;

const MOST_SHAPES = 1000;

const namesIn = (list?: string): string[] => list?.match(/\S+/g) ?? [];

/** Whether a condition holds for a shape, or `undefined` if only citeproc can tell, as with `is-numeric` or `position`. */
function holds({ name, attrs }: Rule, { type, variables }: Shape): boolean | undefined {
  if (name === 'else') return true;
  const { match = 'all', type: types, variable, ...others } = attrs;
  const ofType = namesIn(types).map((wanted) => wanted === type);
  const tests = [
    // A book fails `type="book report" match="all"` by the specification, but passes in citeproc, so both branches stay.
    ...(ofType.length > 1 && match === 'all' ? [ofType.includes(true) ? undefined : false] : ofType),
    ...namesIn(variable).map((wanted) => (DERIVED.test(wanted) ? undefined : variables.has(wanted))),
    ...Object.keys(others).map(() => undefined),
  ];
  if (tests.length === 0 || !/^(?:all|any|none)$/.test(match)) return undefined;
  // One true test decides `any` and `none`, and one false test decides `all`.
  const decides = match !== 'all';
  const result = tests.includes(decides) ? decides : tests.includes(undefined) ? undefined : !decides;
  return match === 'none' && result !== undefined ? !result : result;
}

/** The branches and macros of a style that the items seen so far can get to. */
export class Reach {
  readonly #reached = new Set<Rule>();
  readonly #macros: ReadonlyMap<string | undefined, Rule>;
  /** Most items share their shape with another, and the style is walked once for each shape. */
  readonly #shapes = new Set<string>();

  constructor(readonly style: Rule) {
    this.#macros = macrosOf(style);
  }

  /** Adds what some items reach, and says whether that is more than before. */
  extend(shapes: readonly Shape[]): boolean {
    const before = this.#reached.size;
    for (const shape of shapes) {
      const key = [shape.type, ...shape.variables].join();
      if (this.#shapes.has(key)) continue;
      if (this.#shapes.size < MOST_SHAPES) this.#shapes.add(key);
      const seen = new Set<Rule>();
      for (const area of rulesIn(this.style)) if (area.name !== 'macro') this.#visit(area, shape, seen);
    }
    return this.#reached.size > before;
  }

  /** A copy of the style with only what has been reached. */
  get pruned(): Rule {
    const pruned = this.#copy(this.style);
    const children = pruned.children.map((area) => {
      if (typeof area === 'string' || !/^(?:citation|bibliography)$/.test(area.name)) return area;
      const kept = switchesIn(pruned, area.name);
      const mentions = [...switchesIn(this.style, area.name)].filter((variable) => !kept.has(variable));
      return mentions.length > 0 ? withMentions(area, mentions) : area;
    });
    return { ...pruned, children };
  }

  #visit(rule: Rule, shape: Shape, seen: Set<Rule>): void {
    const macro = rule.attrs.macro === undefined ? undefined : this.#macros.get(rule.attrs.macro);
    if (macro && !seen.has(macro)) {
      seen.add(macro);
      this.#reached.add(macro);
      this.#visit(macro, shape, seen);
    }
    for (const child of rule.children) {
      if (typeof child === 'string') continue;
      const result = rule.name === 'choose' ? holds(child, shape) : undefined;
      if (result === false) continue;
      if (rule.name === 'choose') this.#reached.add(child);
      this.#visit(child, shape, seen);
      if (result) return;
    }
  }

  /** A `<choose>` must begin with an `<if>`, so an `<if>` that is never reached stays, empty. */
  #copy(rule: Rule): Rule {
    const children = rule.children.flatMap((child) => {
      if (typeof child === 'string') return child;
      const isDead = (rule.name === 'choose' || child.name === 'macro') && !this.#reached.has(child);
      if (!isDead) return this.#copy(child);
      return child.name === 'if' ? never([]) : [];
    });
    return { name: rule.name, attrs: { ...rule.attrs }, children };
  }
}

const never = (children: readonly Rule[]): Rule => ({ name: 'if', attrs: { type: 'nothing' }, children });

/** Which of the switches are printed somewhere in the citations or the bibliography of a style. */
function switchesIn(style: Rule, area: string): Set<string> {
  const macros = macrosOf(style);
  const rules = new Set(rulesIn(style).flatMap((rule) => (rule.name === area ? allRules(rule) : [])));
  for (const { attrs } of rules) {
    const macro = attrs.macro === undefined ? undefined : macros.get(attrs.macro);
    if (macro && !rules.has(macro)) for (const inner of allRules(macro)) rules.add(inner);
  }
  return new Set(
    [...rules].flatMap(({ name, attrs: { variable = '' } }) =>
      /^(?:text|number)$/.test(name) && SWITCHES.test(variable) ? variable : [],
    ),
  );
}

/** Puts back the `SWITCHES` that pruning has removed, in a branch that is never taken. */
function withMentions(area: Rule, variables: readonly string[]): Rule {
  const mention = {
    name: 'choose',
    attrs: {},
    children: [never(variables.map((variable) => ({ name: 'text', attrs: { variable }, children: [] })))],
  };
  return {
    ...area,
    children: rulesIn(area).map((rule) =>
      rule.name === 'layout' ? { ...rule, children: [...rule.children, mention] } : rule,
    ),
  };
}
