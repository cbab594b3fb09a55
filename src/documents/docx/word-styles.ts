// What a paragraph or a run of a Word file gets from its styles, and from automatic numbering.
import { getOrAdd } from '../../support/maps.js';
import { wordPairs } from '../../support/words.js';
import type { XmlNode } from '../../support/xml.js';
import { BULLET, LONGEST_CHAIN, LONGEST_LABEL, numeral, type Look } from './body.js';
import { attribute, child, childrenNamed, localName, setting } from './elements.js';

const LEVELS = 9;
const FORMATS = wordPairs('lowerLetter a, upperLetter A, lowerRoman i, upperRoman I, decimalZero 01');

const FLAGS = new Map(Object.entries({ i: 'isItalic', b: 'isBold', vanish: 'isHidden' } as const));
const LANGUAGES = Object.entries({ val: 'lang', eastAsia: 'asianLang', bidi: 'complexLang' } as const);

/** Only what a run's properties set. */
function lookOf(properties: XmlNode | undefined): Look {
  const look: { -readonly [Name in keyof Look]: Look[Name] } = {};
  for (const element of properties?.children ?? []) {
    const name = localName(element);
    const flag = FLAGS.get(name);
    if (flag) look[flag] = !/^(?:0|false|off)$/.test(attribute(element, 'val') ?? '');
    for (const [written, script] of name === 'lang' ? LANGUAGES : []) {
      const lang = attribute(element, written);
      if (lang) look[script] = lang;
    }
  }
  return look;
}

const byAttribute = (nodes: readonly XmlNode[], name: string): ReadonlyMap<string | undefined, XmlNode> =>
  new Map(nodes.map((node) => [attribute(node, name), node]));

export interface ParagraphFormat {
  readonly look: Look;
  readonly headingLevel?: number;
  readonly isContents: boolean;
  /** The number of its automatic list, and its level there from 0. */
  readonly list?: string;
  readonly level: number;
}

export class WordStyles {
  readonly #styles: ReadonlyMap<string | undefined, XmlNode>;
  readonly #defaultStyle: string | undefined;
  readonly #defaults: Look;
  readonly #looks = new Map<string | undefined, Look>();

  constructor(root: XmlNode) {
    const styles = childrenNamed(root, 'style');
    const isDefault = (style: XmlNode): boolean =>
      attribute(style, 'type') === 'paragraph' && /^(?:1|true|on)$/.test(attribute(style, 'default') ?? '');
    this.#styles = byAttribute(styles, 'styleId');
    this.#defaultStyle = attribute(styles.find(isDefault), 'styleId');
    this.#defaults = lookOf(child(root, 'docDefaults', 'rPrDefault', 'rPr'));
  }

  /** A style, and those that it is based on. */
  #chain(id: string | undefined): XmlNode[] {
    const chain: XmlNode[] = [];
    let style = this.#styles.get(id);
    for (; style && chain.length < LONGEST_CHAIN; style = this.#styles.get(setting(style, 'basedOn') ?? ''))
      chain.push(style);
    return chain;
  }

  #lookOfStyle(id: string | undefined): Look {
    return getOrAdd(this.#looks, id, () =>
      this.#chain(id).reduceRight<Look>((look, style) => ({ ...look, ...lookOf(child(style, 'rPr')) }), {}),
    );
  }

  ofParagraph(properties: XmlNode | undefined): ParagraphFormat {
    const id = setting(properties, 'pStyle') ?? this.#defaultStyle;
    const chain = this.#chain(id);
    const sets = [properties, ...chain.map((style) => child(style, 'pPr'))];
    const inherited = (...path: string[]): string | undefined => sets.map((set) => setting(set, ...path)).find(Boolean);
    // The file has the English name of a built-in style, whatever the language of Word.
    const name = setting(chain[0], 'name') ?? id ?? '';
    const outline = inherited('outlineLvl');
    const headingLevel = outline ? Number(outline) + 1 : Number(/^heading ?(\d)$/i.exec(name)?.[1]);
    return {
      look: { ...this.#defaults, ...this.#lookOfStyle(id) },
      headingLevel: headingLevel <= LEVELS ? headingLevel : undefined,
      isContents: /^(?:toc ?\d|table of figures)$/i.test(name),
      list: inherited('numPr', 'numId'),
      level: Number(inherited('numPr', 'ilvl') ?? 0),
    };
  }

  /** An italic style of characters is upright in an italic paragraph, but what is set on the run itself holds as it is. */
  ofRun(properties: XmlNode | undefined, paragraph: Look): Look {
    if (!properties) return paragraph;
    const styled = this.#lookOfStyle(setting(properties, 'rStyle'));
    const look = { ...paragraph, ...styled };
    for (const flag of FLAGS.values()) look[flag] = !styled[flag] !== !paragraph[flag];
    return Object.assign(look, lookOf(properties));
  }
}

export class WordNumbering {
  readonly #lists: ReadonlyMap<string | undefined, XmlNode>;
  readonly #definitions: ReadonlyMap<string | undefined, XmlNode>;
  readonly #definitionsByStyle: ReadonlyMap<string | undefined, XmlNode>;
  /** Lists with one definition count together, unless one says where it starts. */
  readonly #counters = new Map<XmlNode, number[]>();
  readonly #started = new Set<XmlNode>();

  constructor(root: XmlNode) {
    const definitions = childrenNamed(root, 'abstractNum');
    this.#lists = byAttribute(childrenNamed(root, 'num'), 'numId');
    this.#definitions = byAttribute(definitions, 'abstractNumId');
    this.#definitionsByStyle = new Map(definitions.map((some) => [setting(some, 'styleLink'), some]));
  }

  /** Counts a paragraph, and gives its label. */
  next({ list: id, level }: ParagraphFormat): string | undefined {
    const list = id === undefined ? undefined : this.#lists.get(id);
    const named = this.#definitions.get(setting(list, 'abstractNumId') ?? '');
    const definition = this.#definitionsByStyle.get(setting(named, 'numStyleLink') ?? '') ?? named;
    if (!definition || !Number.isInteger(level) || level < 0 || level >= LEVELS) return undefined;
    const at = (parent: XmlNode | undefined, name: string, depth: number): XmlNode | undefined =>
      childrenNamed(parent, name).find((some) => attribute(some, 'ilvl') === String(depth));
    const levelAt = (depth: number): XmlNode | undefined =>
      child(at(list, 'lvlOverride', depth), 'lvl') ?? at(definition, 'lvl', depth);
    const startAt = (depth: number): number =>
      Number(setting(at(list, 'lvlOverride', depth), 'startOverride') ?? setting(levelAt(depth), 'start') ?? 0);

    const counters = getOrAdd(this.#counters, definition, () => []);
    const restart = child(at(list, 'lvlOverride', level), 'startOverride');
    const last = restart && !this.#started.has(restart) ? undefined : counters[level];
    if (restart) this.#started.add(restart);
    counters.length = level;
    counters[level] = last === undefined ? startAt(level) : last + 1;

    if (setting(levelAt(level), 'numFmt') === 'bullet') return BULLET;
    const pattern = setting(levelAt(level), 'lvlText')?.slice(0, LONGEST_LABEL).trim();
    return pattern?.replace(/%([1-9])/g, (_, digit: string) => {
      const depth = Number(digit) - 1;
      const format = setting(levelAt(depth), 'numFmt') ?? '';
      return format === 'none' ? '' : numeral(counters[depth] ?? startAt(depth), FORMATS.get(format) ?? '1');
    });
  }
}
