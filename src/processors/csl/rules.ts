import { BibtagError } from '../../support/diagnostics.js';
import type { XmlNode } from '../../support/xml.js';

/** An element of a style or a locale, in the form in which citeproc takes XML as JSON. */
export interface Rule {
  readonly name: string;
  readonly attrs: Readonly<Record<string, string | undefined>>;
  readonly children: readonly (Rule | string)[];
}

export function unusable(reason: string): BibtagError {
  return new BibtagError('usage', `the CSL style cannot be used: ${reason}`);
}

export const rulesIn = ({ children }: Rule): Rule[] => children.filter((child) => typeof child !== 'string');

/** A rule and all those inside it. */
export function allRules(rule: Rule, found: Rule[] = []): Rule[] {
  found.push(rule);
  for (const child of rule.children) if (typeof child !== 'string') allRules(child, found);
  return found;
}

/** The macros of a style by their names. */
export function macrosOf(style: Rule): Map<string | undefined, Rule> {
  return new Map(rulesIn(style).flatMap((rule) => (rule.name === 'macro' ? [[rule.attrs.name, rule]] : [])));
}

export const textOfRule = ({ children }: Rule): string =>
  children.filter((child) => typeof child === 'string').join('');

export function toRule({ name = '', attributes = {}, children = [] }: XmlNode): Rule {
  const elements = children.filter((child) => child.name);
  const text = children.map((child) => child.text ?? '').join('');
  const hasText = elements.length === 0 && (text.trim() !== '' || /^(?:term|single|multiple)$/.test(name));
  return { name, attrs: { ...attributes }, children: hasText ? [text] : elements.map(toRule) };
}
