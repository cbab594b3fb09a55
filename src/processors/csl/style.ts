import { fromUtf8 } from '../../support/bytes.js';
import type { Resolver } from '../../support/resolver.js';
import { parseXml } from '../../support/xml.js';
import { checkMacroCalls } from './macro-calls.js';
import { allRules, toRule, unusable, type Rule } from './rules.js';

/** A style in the Citation Style Language: the text or bytes of a `.csl` file. */
export interface CslStyle {
  readonly csl: string | Uint8Array;
  /** Finds the parent of a dependent style, such as `nature.csl`. By default the option `resolve` does. */
  readonly resolve?: Resolver;
}

export interface CheckedStyle {
  readonly rules: Rule;
  /** It cites by numbers. */
  readonly isNumeric: boolean;
  /** The language that the style is meant for, if it names one. */
  readonly lang?: string;
}

/** A dependent style has no rules, but the address of its parent. */
type Parsed = CheckedStyle & { readonly parent?: string };

const MOST_STYLES = 8;
const parsed = new Map<string, Parsed>();

function rootOf(source: string): Rule {
  try {
    return toRule(parseXml(source));
  } catch (error) {
    throw unusable(error instanceof Error ? error.message : String(error));
  }
}

/** citeproc's own parser takes anything for XML, and fails later with a message that helps no one. */
function parse(source: string): Parsed {
  const rules = rootOf(source);
  if (rules.name !== 'style') throw unusable(`its root is <${rules.name}>, not <style>`);
  const all = allRules(rules);
  const has = (name: string): boolean => all.some((rule) => rule.name === name);
  const style = { rules, isNumeric: source.includes('citation-number'), lang: rules.attrs['default-locale'] };
  const parent = all.find(({ attrs }) => attrs.rel === 'independent-parent')?.attrs.href;
  if (parent && !has('citation')) return { ...style, parent };
  if (!has('citation') || !has('layout')) throw unusable('it has no <citation> with a <layout>');
  if (!has('bibliography')) throw unusable('it has no <bibliography>; choose a style that prints a reference list');
  checkMacroCalls(rules);
  return style;
}

function parseOnce(content: string | Uint8Array): Parsed {
  const source = typeof content === 'string' ? content : fromUtf8(content);
  const style = parsed.get(source) ?? parse(source.trimStart());
  parsed.delete(source);
  parsed.set(source, style);
  for (const oldest of [...parsed.keys()].slice(0, -MOST_STYLES)) parsed.delete(oldest);
  return style;
}

export function checkStyle({ csl, resolve }: CslStyle, otherwise?: Resolver): CheckedStyle {
  const style = parseOnce(csl);
  if (style.parent === undefined) return style;
  const name = `${/[\w-]*(?=(?:\.csl)?\/?$)/.exec(style.parent)?.[0] ?? ''}.csl`;
  const content = resolve?.(name) ?? otherwise?.(name);
  if (!content)
    throw unusable(
      `it is a dependent style, which has no rules of its own; put ${name} beside it, from ${style.parent}`,
    );
  const parent = parseOnce(content);
  if (parent.parent !== undefined) throw unusable(`its parent, ${name}, is a dependent style too`);
  return { ...parent, lang: style.lang ?? parent.lang };
}
