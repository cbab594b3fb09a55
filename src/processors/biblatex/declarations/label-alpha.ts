// The codes of alphabetic styles, by a template: biblatex's manual, 4.5.5.
import { forType, type ByType, type DataTemplates } from '../../../model/bib/data-templates.js';
import { textOf, valueOf, type Entry } from '../../../model/bib/entry.js';
import { NAME_PARTS, usesPrefix, visibleCount, type Name, type NameList } from '../../../model/bib/name.js';
import { optionsFor, type BiblatexOptions } from '../../../model/bib/options.js';
import { plainText } from '../../../model/text/rich-text.js';
import { datePartOf } from '../../../prepare/date-parts.js';
import { isOn, type KeyValues } from './key-values.js';
import { padded, substring } from '../../../prepare/substrings.js';
import { listWidths, wordWidths, type Widths } from '../../../prepare/varying-widths.js';

/** A field or a part of a name, with the options that say how much of it is taken. */
export interface Taken {
  readonly field: string;
  readonly settings: KeyValues;
}

/** One way to make a piece of a code. Of those in an element, the first that gives anything counts. */
export type LabelChoice = Taken | { readonly literal: string };
export type LabelElements = readonly (readonly LabelChoice[])[];

export interface AlphaRules {
  readonly elements: ByType<LabelElements>;
  readonly nameParts: readonly Taken[];
  /** What is removed from a text first, and what is kept but does not count towards its width. */
  readonly removed: readonly RegExp[];
  readonly uncounted: readonly RegExp[];
  /** It stands for the names that are left out. */
  readonly others: string;
  readonly hasLabelDates: boolean;
  readonly titleOf: (entry: Entry) => string;
}

const taken = (field: string, settings: Readonly<Record<string, string>> = {}): Taken => ({
  field,
  settings: new Map(Object.entries(settings)),
});

export function usualRules(): Pick<AlphaRules, 'nameParts' | 'removed'> & { readonly elements: LabelElements } {
  return {
    elements: [
      [
        taken('shorthand', { final: 'true' }),
        taken('label'),
        taken('labelname', { strwidth: '3', ifnames: '1' }),
        taken('labelname', { strwidth: '1' }),
      ],
      [taken('year', { strwidth: '2', strside: 'right' })],
    ],
    nameParts: [taken('prefix', { use: 'true', pre: 'true', strwidth: '1', compound: 'true' }), taken('family')],
    removed: [/[\p{Pc}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}\p{S}\p{C}]/gu],
  };
}

/** These are taken as they are written. */
const UNCHANGED = /^(?:label|shorthand|sortkey|citekey|entrykey)$/;
const VARYING = ['varwidth', 'varwidthnorm', 'varwidthlist'];

/** "2", "2-4", "-4" or "2-", as its two ends. */
function rangeOf(text: string, open: number, visible: number): readonly [number, number] {
  const [first = '', last = first] = text.split(/-+/);
  return [Number(first || 1), last === '+' ? visible : /^\d+$/.test(last) ? Number(last) : open];
}

class Labeller {
  readonly #widths = new Map<Taken, Map<string, Widths>>();

  /** `listed` are the entries that a code has to be told from. */
  constructor(
    readonly rules: AlphaRules,
    readonly listed: readonly Entry[],
  ) {}

  codeOf(entry: Entry, options: BiblatexOptions): string {
    let code = '';
    for (const choices of forType(this.rules.elements, entry.type)) {
      for (const choice of choices) {
        const piece = 'literal' in choice ? choice.literal : this.#pieceOf(entry, choice, options);
        code += piece;
        if (piece && 'settings' in choice && isOn(choice.settings, 'final')) return code;
        if (piece) break;
      }
    }
    return code;
  }

  #cleaned(text: string): string {
    return this.rules.removed
      .reduce((rest, pattern) => rest.replace(pattern, ''), text)
      .replace(/\s+/g, ' ')
      .trim();
  }

  #namesIn(entry: Entry, field: string): NameList | undefined {
    return valueOf(entry, field === 'labelname' ? (entry.labels?.nameSource ?? '') : field, 'names');
  }

  #textIn(entry: Entry, field: string): string {
    if (UNCHANGED.test(field)) return /^(?:cite|entry)key$/.test(field) ? entry.key : textOf(entry, field);
    if (/^label(?:year|month|day)$/.test(field) && !this.rules.hasLabelDates) return '';
    const text = field === 'labeltitle' ? this.rules.titleOf(entry) : textOf(entry, field);
    // biber has both ends of a range in this one.
    const end = field === 'labelyear' ? datePartOf(entry, 'labelendyear') : undefined;
    if (end && end !== datePartOf(entry, field)) return `${datePartOf(entry, field) ?? ''}–${end}`;
    return this.#cleaned(text || (datePartOf(entry, field) ?? ''));
  }

  /** The parts of a name that go before the rest, or else the rest. */
  #partsOf(name: Name, options: BiblatexOptions, isBefore: boolean): { text: string; settings: KeyValues }[] {
    return this.rules.nameParts.flatMap(({ field, settings }) => {
      const part = NAME_PARTS.find((own) => own === field);
      const isUsed = part && (!isOn(settings, 'use') || usesPrefix(name, options));
      const text = isUsed && isOn(settings, 'pre') === isBefore ? this.#cleaned(plainText(name[part])) : '';
      return text ? { text, settings } : [];
    });
  }

  /** What a varying width has to tell apart: each of the names that count, or the text. */
  #wordsIn(entry: Entry, field: string, common: BiblatexOptions): string[] {
    const [list, options] = [this.#namesIn(entry, field), optionsFor(entry, common)];
    if (!list) return [this.#textIn(entry, field)].filter(Boolean);
    return list.names.slice(0, visibleCount(list, options.maxalphanames, options.minalphanames)).map((name) =>
      this.#partsOf(name, options, false)
        .map(({ text }) => text)
        .join(''),
    );
  }

  #varyingWidth(entry: Entry, choice: Taken, options: BiblatexOptions, place: number): number | undefined {
    const { field, settings } = choice;
    if (!VARYING.some((name) => isOn(settings, name))) return undefined;
    // Authors are told from authors, and editors from editors.
    const source = field === 'labelname' ? (entry.labels?.nameSource ?? '') : field;
    const known = this.#widths.get(choice) ?? new Map<string, Widths>();
    let widths = known.get(source);
    if (!widths) {
      const lists = this.listed.map((other) => this.#wordsIn(other, source, options));
      widths = isOn(settings, 'varwidthlist') ? listWidths(lists) : wordWidths(lists, settings);
      this.#widths.set(choice, known.set(source, widths));
    }
    return widths(this.#wordsIn(entry, field, options), place);
  }

  #cut(text: string, width: number, settings: KeyValues): string {
    const cutWord = (word: string): string => {
      const [uncounted = ''] = this.rules.uncounted.flatMap((pattern) => word.match(pattern) ?? []);
      const at = uncounted ? word.indexOf(uncounted) : 0;
      const piece = substring(word.replace(uncounted, ''), width, settings.get('strside'));
      return at < piece.length ? piece.slice(0, at) + uncounted + piece.slice(at) : piece;
    };
    const cut = isOn(settings, 'compound')
      ? text
          .split(/[\s\p{Pd}]+/u)
          .map(cutWord)
          .join('')
      : cutWord(text);
    return padded(cut, width, settings.get('padside') ?? 'right', settings.get('padchar') ?? '');
  }

  #pieceOf(entry: Entry, choice: Taken, options: BiblatexOptions): string {
    const { field, settings } = choice;
    /** A part of a name may have a width of its own, but only where the field has one. */
    const take = (text: string, place: number, own: KeyValues = settings): string => {
      const varying = this.#varyingWidth(entry, choice, options, place);
      const both = new Map([...settings, ...own]);
      const fixed = settings.has('strwidth') ? this.#cut(text, Number(both.get('strwidth')) || 1, both) : text;
      const piece = varying ? substring(text, varying) : fixed;
      return isOn(settings, 'uppercase')
        ? piece.toUpperCase()
        : isOn(settings, 'lowercase')
          ? piece.toLowerCase()
          : piece;
    };
    const list = this.#namesIn(entry, field);
    if (!list) {
      const text = this.#textIn(entry, field);
      return text && take(text, 0);
    }
    const visible = visibleCount(list, options.maxalphanames, options.minalphanames);
    const [least, most] = rangeOf(settings.get('ifnames') ?? '-', Infinity, visible);
    if (visible < least || visible > most) return '';
    const wanted = settings.get('names') ?? '+';
    const [first, last] = rangeOf(wanted.includes('-') ? wanted : `-${wanted}`, list.names.length, visible);
    const codes = list.names.slice(first - 1, last).map((name, index) => {
      const before = this.#partsOf(name, options, true).map((part) =>
        this.#cut(part.text, Number(part.settings.get('strwidth')) || 1, part.settings),
      );
      const rest = this.#partsOf(name, options, false).map((part) => take(part.text, first - 1 + index, part.settings));
      return [...before, ...rest].join('');
    });
    const isCut = (last < list.names.length || list.more) && !isOn(settings, 'noalphaothers');
    return codes.join(settings.get('namessep') ?? '') + (isCut ? this.rules.others : '');
  }
}

export function alphaLabeller(rules: AlphaRules): NonNullable<DataTemplates['labelAlpha']> {
  let labeller: Labeller | undefined;
  return (entry, _, options, listed = []) => {
    if (labeller?.listed !== listed) labeller = new Labeller(rules, listed);
    return labeller.codeOf(entry, options);
  };
}
