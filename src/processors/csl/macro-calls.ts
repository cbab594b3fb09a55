// A few macros that each call the next twice make millions of calls. Such a style is measured here, and never run.
import { allRules, rulesIn, unusable, type Rule } from './rules.js';

/** What an element comes to when every macro in it is written out. */
interface Extent {
  /** The elements that one work can pass through, with the longest branch of each choice. */
  readonly steps: number;
  /** The elements in all branches. citeproc makes a copy of each for a sort key. */
  readonly size: number;
  readonly depth: number;
}

// Chicago's styles, the largest in CSL's repository, take 3,000 steps, sort by 110,000 elements and are 72 deep.
const MOST_STEPS = 10_000;
const LARGEST_SORT = 200_000;
const DEEPEST = 200;

function measurer(style: Rule): (rule: Rule) => Extent {
  const definitions = [...allRules(style), ...rulesIn(style)].filter(({ name }) => name === 'macro');
  const macros = new Map(definitions.map((macro) => [macro.attrs.name, macro]));
  const known = new Map<Rule, Extent>();
  /** The elements that are being measured, from the outermost inwards. */
  const open: Rule[] = [];
  const tooDeep = (): Error => unusable(`its macros and elements are nested more than ${DEEPEST} deep`);

  function calledBy({ attrs: { macro: name } }: Rule): Rule[] {
    if (name === undefined) return [];
    const macro = macros.get(name);
    if (!macro) throw unusable(`it calls the macro "${name}", which it does not define`);
    if (open.includes(macro)) throw unusable(`the macro "${name}" calls itself, directly or through others`);
    return [macro];
  }

  function measure(rule: Rule): Extent {
    const measured = known.get(rule);
    if (measured) return measured;
    open.push(rule);
    if (open.length > DEEPEST) throw tooDeep();
    const extent = { steps: 1, size: 1, depth: 1 };
    for (const { steps, size, depth } of [...rulesIn(rule), ...calledBy(rule)].map(measure)) {
      extent.steps = rule.name === 'choose' ? Math.max(extent.steps, steps) + 1 : extent.steps + steps;
      extent.size += size;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    open.pop();
    if (extent.depth > DEEPEST) throw tooDeep();
    known.set(rule, extent);
    return extent;
  }
  return measure;
}

/** @throws BibtagError if a macro that the style needs is missing, calls itself or multiplies. */
export function checkMacroCalls(style: Rule): void {
  const measure = measurer(style);
  for (const area of rulesIn(style).filter(({ name }) => name === 'citation' || name === 'bibliography')) {
    if (measure(area).steps > MOST_STEPS)
      throw unusable(`its macros multiply, to more than ${MOST_STEPS} elements for one work in <${area.name}>`);
    if (rulesIn(area).some((rule) => rule.name === 'sort' && measure(rule).size > LARGEST_SORT))
      throw unusable(`its macros multiply, to more than ${LARGEST_SORT} elements in a <sort>`);
  }
}
