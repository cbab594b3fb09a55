// Makes the codes of alphabetic styles by a template, for the built-in styles and for those that declare one.
import { forType, type DataTemplates } from '../model/bib/data-templates.js';
import { textOf, valueOf, type Entry } from '../model/bib/entry.js';
import { usesPrefix, visibleCount, type Name, type NameList } from '../model/bib/name.js';
import { optionsFor, type BiblatexOptions } from '../model/bib/options.js';
import { plainText } from '../model/text/rich-text.js';
import { getOrAdd } from '../support/maps.js';
import type { AlphaTemplate, Cut, LabelField, LabelNamePart, NameRange } from './alpha-template.js';
import { datePartOf } from './date-parts.js';
import { padded, substring } from './substrings.js';
import { varyingWidths, type Widths } from './varying-widths.js';

const VISIBLE_NAMES: NameRange = { first: 1, last: 'visible' };

const sourceOf = (entry: Entry, field: string): string =>
  field === 'labelname' ? (entry.labels?.nameSource ?? '') : field;

const visibleIn = (list: NameList, options: BiblatexOptions): number =>
  visibleCount(list, options.maxalphanames, options.minalphanames);

const lastOf = ({ last }: NameRange, visible: number): number => (last === 'visible' ? visible : last);

class Labeller {
  /** For each field of the template with a varying width, by the entry's field that it reads. */
  readonly #widths = new Map<LabelField, Map<string, Widths>>();

  /** `listed` are the entries that a varying width has to tell apart. */
  constructor(
    readonly template: AlphaTemplate,
    readonly listed: readonly Entry[],
  ) {}

  codeOf(entry: Entry, options: BiblatexOptions): string {
    let code = '';
    for (const element of forType(this.template.elements, entry.type)) {
      for (const choice of element) {
        const text = 'literal' in choice ? choice.literal : this.#fieldCode(entry, choice, options);
        if (!text) continue;
        code += text;
        if ('final' in choice && choice.final) return code;
        break;
      }
    }
    return code;
  }

  #fieldCode(entry: Entry, choice: LabelField, options: BiblatexOptions): string {
    const list = valueOf(entry, sourceOf(entry, choice.field), 'names');
    if (!list) {
      const text = this.#textIn(entry, choice.field);
      return text && this.#shortened(text, choice, this.#varyingWidth(entry, choice, options, 0));
    }
    const { ifnames, names = VISIBLE_NAMES } = choice;
    const visible = visibleIn(list, options);
    if (ifnames && (visible < ifnames.first || visible > lastOf(ifnames, visible))) return '';
    const last = lastOf(names, visible);
    const codes = list.names.slice(names.first - 1, last).map((name, index) => {
      const width = this.#varyingWidth(entry, choice, options, names.first - 1 + index);
      let before = '';
      let rest = '';
      for (const namePart of this.template.nameParts) {
        const text = this.#textOfPart(name, namePart, options);
        if (!text) continue;
        if (namePart.pre) before += this.#cut(text, namePart.cut ?? {});
        else rest += this.#shortened(text, choice, width, namePart.cut);
      }
      return before + rest;
    });
    const hasOthers = (last < list.names.length || list.more) && !choice.noalphaothers;
    return codes.join(choice.namessep ?? '') + (hasOthers ? this.template.others : '');
  }

  #textIn(entry: Entry, field: string): string {
    if (field === 'citekey' || field === 'entrykey') return entry.key;
    if (field === 'label' || field === 'shorthand' || field === 'sortkey') return textOf(entry, field);
    if (field === 'labeltitle') return this.#cleaned(this.template.labelTitle?.(entry) ?? '');
    if (!this.template.hasLabelDates && /^label(?:year|month|day)$/.test(field)) return '';
    const text = textOf(entry, field) || (datePartOf(entry, field) ?? '');
    // biber's `labelyear` holds both ends of a range, as in 1984–1986.
    const end = field === 'labelyear' ? datePartOf(entry, 'labelendyear') : undefined;
    return end && end !== text ? `${text}–${end}` : this.#cleaned(text);
  }

  #textOfPart(name: Name, { part, needsUseprefix }: LabelNamePart, options: BiblatexOptions): string {
    return name[part] && (!needsUseprefix || usesPrefix(name, options)) ? this.#cleaned(plainText(name[part])) : '';
  }

  #cleaned(text: string): string {
    let rest = text;
    for (const pattern of this.template.removed) rest = rest.replace(pattern, '');
    return rest.replace(/\s+/g, ' ').trim();
  }

  /** A name part's options apply only where the field has a fixed width too, as in biber. */
  #shortened(text: string, choice: LabelField, varyingWidth: number | undefined, partCut?: Cut): string {
    let short = text;
    if (varyingWidth) short = substring(text, varyingWidth);
    else if (choice.strwidth) short = this.#cut(text, partCut ? { ...choice, ...partCut } : choice);
    if (choice.letterCase === 'upper') return short.toUpperCase();
    return choice.letterCase === 'lower' ? short.toLowerCase() : short;
  }

  #cut(text: string, { strwidth = 1, strside, padside = 'right', padchar, compound }: Cut): string {
    const cut = compound
      ? text.split(/[\s\p{Pd}]+/u).reduce((code, word) => code + this.#cutWord(word, strwidth, strside), '')
      : this.#cutWord(text, strwidth, strside);
    return padchar ? padded(cut, strwidth, padside, padchar) : cut;
  }

  #cutWord(word: string, width: number, side: string | undefined): string {
    const uncounted = this.template.uncounted.map((pattern) => word.match(pattern)).find(Boolean)?.[0];
    if (!uncounted) return substring(word, width, side);
    const at = word.indexOf(uncounted);
    const counted = substring(word.replace(uncounted, ''), width, side);
    return at < counted.length ? counted.slice(0, at) + uncounted + counted.slice(at) : counted;
  }

  #varyingWidth(entry: Entry, choice: LabelField, options: BiblatexOptions, place: number): number | undefined {
    const { varying } = choice;
    if (!varying) return undefined;
    // Authors are told from authors, and editors from editors.
    const source = sourceOf(entry, choice.field);
    const bySource = getOrAdd(this.#widths, choice, () => new Map());
    const lists = (): string[][] => this.listed.map((other) => this.#wordsIn(other, source, options));
    const widths = getOrAdd(bySource, source, () => varyingWidths(lists(), varying));
    return widths(this.#wordsIn(entry, source, options), place);
  }

  /** The texts that a varying width applies to: each visible name, or the one text of any other field. */
  #wordsIn(entry: Entry, field: string, common: BiblatexOptions): string[] {
    const list = valueOf(entry, field, 'names');
    if (!list) return [this.#textIn(entry, field)].filter(Boolean);
    const options = optionsFor(entry, common);
    const parts = this.template.nameParts.filter(({ pre }) => !pre);
    return list.names
      .slice(0, visibleIn(list, options))
      .map((name) => parts.map((part) => this.#textOfPart(name, part, options)).join(''));
  }
}

export function alphaLabeller(template: AlphaTemplate): NonNullable<DataTemplates['labelAlpha']> {
  let labeller: Labeller | undefined;
  return (entry, _, options, listed = []) => {
    if (labeller?.listed !== listed) labeller = new Labeller(template, listed);
    return labeller.codeOf(entry, options);
  };
}
