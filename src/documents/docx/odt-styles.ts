// What a paragraph or a span of an OpenDocument text gets from its styles, and the labels of its lists.
import { getOrAdd } from '../../support/maps.js';
import type { XmlNode } from '../../support/xml.js';
import { BULLET, LONGEST_CHAIN, LONGEST_LABEL, numeral, type Look } from './body.js';
import { attribute, child, childrenNamed, localName } from './elements.js';

export interface OdtStyle {
  /** Only what the style sets. */
  readonly look: Look;
  readonly headingLevel?: number;
  readonly listStyle?: string;
}

function lookOf(style: XmlNode | undefined): Look {
  const properties = child(style, 'text-properties');
  const [slant, weight, display] = ['font-style', 'font-weight', 'display'].map((name) => attribute(properties, name));
  const [lang, asianLang, complexLang] = ['', '-asian', '-complex'].map((script) => {
    const [language, country = 'none'] = ['language', 'country'].map((name) => attribute(properties, name + script));
    return language && country !== 'none' ? `${language}-${country}` : language;
  });
  return {
    ...(slant && { isItalic: slant !== 'normal' }),
    ...(weight && { isBold: /^(?:bold|[6-9]00)$/.test(weight) }),
    ...(display && { isHidden: display === 'none' }),
    ...(lang && { lang }),
    ...(asianLang && { asianLang }),
    ...(complexLang && { complexLang }),
  };
}

export class OdtStyles {
  readonly defaults: Look;
  readonly #styles = new Map<string, XmlNode>();
  readonly #resolved = new Map<string, OdtStyle>();

  /** Of two styles with one name, the later holds. */
  constructor(groups: readonly (XmlNode | undefined)[]) {
    const all = groups.flatMap((group) => group?.children ?? []);
    for (const style of all)
      this.#styles.set(`${attribute(style, 'family') ?? localName(style)} ${attribute(style, 'name') ?? ''}`, style);
    const defaults = groups.flatMap((group) => childrenNamed(group, 'default-style'));
    this.defaults = lookOf(defaults.find((style) => attribute(style, 'family') === 'paragraph'));
  }

  of(node: XmlNode, family: 'paragraph' | 'text'): OdtStyle {
    const named = (name: string | undefined): XmlNode | undefined =>
      name ? this.#styles.get(`${family} ${name}`) : undefined;
    const name = attribute(node, 'style-name');
    return getOrAdd(this.#resolved, `${family} ${name}`, () => {
      const chain: XmlNode[] = [];
      for (
        let style = named(name);
        style && chain.length < LONGEST_CHAIN;
        style = named(attribute(style, 'parent-style-name'))
      )
        chain.push(style);
      const inherited = (wanted: string): string | undefined =>
        chain.map((style) => attribute(style, wanted)).find((value) => value !== undefined);
      return {
        look: chain.reduceRight<Look>((look, style) => ({ ...look, ...lookOf(style) }), {}),
        headingLevel: Number(inherited('default-outline-level')) || undefined,
        listStyle: inherited('list-style-name'),
      };
    });
  }

  #level(listStyle: string | undefined, depth: number): XmlNode | undefined {
    const levels = this.#styles.get(`list-style ${listStyle}`)?.children;
    return levels?.find((level) => attribute(level, 'level') === String(depth + 1));
  }

  startOf(listStyle: string | undefined, depth: number): number {
    return Number(attribute(this.#level(listStyle, depth), 'start-value') ?? 1);
  }

  /** `counters` has the item's number, after those of the items that it is in. */
  labelOf(listStyle: string | undefined, counters: readonly number[]): string | undefined {
    const level = this.#level(listStyle, counters.length - 1);
    if (!level) return undefined;
    if (localName(level) !== 'list-level-style-number') return BULLET;
    const numerals = counters.map((number, depth) => {
      const format = attribute(this.#level(listStyle, depth), 'num-format');
      return format ? numeral(number, format) : '';
    });
    const shown = numerals.slice(-Number(attribute(level, 'display-levels') ?? 1)).filter(Boolean);
    const label = (attribute(level, 'num-prefix') ?? '') + shown.join('.') + (attribute(level, 'num-suffix') ?? '');
    return label.slice(0, LONGEST_LABEL).trim();
  }
}
