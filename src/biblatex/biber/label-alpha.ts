// The codes of alphabetic styles, by a template: biblatex's manual, 4.5.5.
import type { DataTemplates } from '../../model/bib/data-templates.js';
import { textOf, valueOf, type Entry } from '../../model/bib/entry.js';
import { usesPrefix, visibleCount, type NameList } from '../../model/bib/name.js';
import type { BiblatexOptions } from '../../model/bib/options.js';
import { plainText } from '../../model/text/rich-text.js';
import type { Settings } from './sourcemap.js';

/** One way to make a piece of a code. Of those in an element, the first that gives anything counts. */
export type LabelChoice = { readonly field: string; readonly settings: Settings } | { readonly literal: string };

const choice = (field: string, settings: Readonly<Record<string, string>> = {}): LabelChoice => ({
  field,
  settings: new Map(Object.entries(settings)),
});

export const USUAL_ELEMENTS: readonly (readonly LabelChoice[])[] = [
  [
    choice('shorthand', { final: 'true' }),
    choice('label'),
    choice('labelname', { strwidth: '3', ifnames: '1' }),
    choice('labelname', { strwidth: '1' }),
  ],
  [choice('year', { strwidth: '2', strside: 'right' })],
];

/** These make a piece as long as it takes to tell entries apart, which we do not. */
export const UNSUPPORTED_SETTINGS = /^varwidth/;

function cut(text: string, settings: Settings): string {
  const width = Number(settings.get('strwidth') ?? Infinity);
  const piece = (word: string): string => {
    const letters = word.replace(/[\p{Pc}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}\p{S}\p{C}]/gu, '').match(/\P{M}\p{M}*/gu) ?? [];
    return (settings.get('strside') === 'right' ? letters.slice(-width) : letters.slice(0, width)).join('');
  };
  const whole = settings.has('compound')
    ? text
        .split(/[\s\p{Pd}]+/u)
        .map(piece)
        .join('')
    : settings.has('strwidth')
      ? piece(text)
      : text;
  const pad = settings.get('padchar')?.replace('\\', '');
  const padded =
    !pad || width === Infinity
      ? whole
      : settings.get('padside') === 'left'
        ? whole.padStart(width, pad)
        : whole.padEnd(width, pad);
  return settings.has('uppercase') ? padded.toUpperCase() : settings.has('lowercase') ? padded.toLowerCase() : padded;
}

/** "2", "2-4", "-4" or "2-", as its two ends. */
function rangeOf(text: string, open: number): readonly [number, number] {
  const [first = '', last = first] = text.split('-');
  return [Number(first || 1), /^\d+$/.test(last) ? Number(last) : open];
}

function fromNames(list: NameList, settings: Settings, options: BiblatexOptions, others: string): string {
  const visible = visibleCount(list, options.maxalphanames, options.minalphanames);
  const [least, most] = rangeOf(settings.get('ifnames') ?? '-', Infinity);
  if (visible < least || visible > most) return '';
  const wanted = settings.get('names') ?? '-';
  const [first, last] = rangeOf(wanted.includes('-') ? wanted : `-${wanted}`, visible);
  const codes = list.names.slice(first - 1, last).map((name) => {
    const particles = usesPrefix(name, options) ? plainText(name.prefix).split(/[\s\p{Pd}]+/u) : [];
    return particles.map((particle) => particle.charAt(0)).join('') + cut(plainText(name.family), settings);
  });
  const isCut = (last < list.names.length || list.more) && !settings.has('noalphaothers');
  return codes.join(settings.get('namessep') ?? '') + (isCut ? others : '');
}

function textIn(entry: Entry, field: string): string {
  const [, prefix = '', end, part] = /^(?:label)?(.*?)(end)?(year|month|day)$/.exec(field) ?? [];
  const point = valueOf(entry, `${prefix}date`, 'date')?.[end ? 'end' : 'start'];
  if (part)
    return String(point?.[part as 'year' | 'month' | 'day'] ?? plainText(part === 'year' ? point?.yearText : []));
  if (field === 'labeltitle') return textOf(entry, 'shorttitle') || textOf(entry, 'title');
  return /^(?:entry|cite)key$/.test(field) ? entry.key : textOf(entry, field);
}

/** `others` stands for the names that are left out. */
export function alphaLabeller(
  elements: readonly (readonly LabelChoice[])[],
  others: string,
): NonNullable<DataTemplates['labelAlpha']> {
  return (entry, nameSource, options) => {
    const pieceOf = (own: LabelChoice): string => {
      if ('literal' in own) return own.literal;
      const names = valueOf(entry, own.field === 'labelname' ? (nameSource ?? '') : own.field, 'names');
      const text = names ? '' : textIn(entry, own.field);
      return names ? fromNames(names, own.settings, options, others) : text && cut(text, own.settings);
    };
    const chosen = elements.flatMap((choices) => choices.find(pieceOf) ?? []);
    const final = chosen.find((own) => 'settings' in own && own.settings.has('final'));
    return (final ? [final] : chosen).map(pieceOf).join('');
  };
}
