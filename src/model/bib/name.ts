import { plainText, type RichText } from '../text/rich-text.js';
import { isInCapitals, spaceInitials } from './initials.js';
import type { BiblatexOptions, EntryOptions } from './options.js';

export const NAME_PARTS = ['family', 'given', 'prefix', 'suffix'] as const;
export type NamePart = (typeof NAME_PARTS)[number];

/** A person, or an organisation, which has only a `family` part. */
export interface Name extends Readonly<Partial<Record<NamePart, RichText>>> {
  /** Initials that the source spells out, such as "Ph." for Philippe. Others are derived. */
  readonly initials?: Readonly<Partial<Record<NamePart, string>>>;
  /** The name in a second script, which follows it in brackets: the 王小明 of "Wang, Xiaoming (王小明)". */
  readonly native?: string;
  /** Those that a style adds, such as a `patronymic`, by their names. */
  readonly otherParts?: ReadonlyMap<string, RichText>;
  readonly options?: EntryOptions;
  /** biblatex's data annotations, such as a `role`, by their names. */
  readonly annotations?: ReadonlyMap<string, RichText>;
}

export interface NameList {
  readonly kind: 'names';
  readonly names: readonly Name[];
  /** The source ends the list with "and others". */
  readonly more: boolean;
  /** Data annotations of the list as a whole. */
  readonly annotations?: Name['annotations'];
}

/** A part of a name, as it goes into a key for sorting or for identity. */
export interface NameKeyPart {
  readonly part: NamePart;
  /** In sorting, the part counts only if the option `useprefix` has this value. */
  readonly usesPrefix?: boolean;
  readonly initials?: boolean;
}

/** Gives a string that two names share exactly when they are taken for the same person. */
export type NameIdentity = (name: Name) => string;

export function identityBy(parts: readonly NameKeyPart[]): NameIdentity {
  return (name) => {
    let identity = '';
    for (const { part, initials } of parts)
      identity += `${initials ? initialsOf(name, part) : plainText(name[part])}\t`;
    return identity.slice(0, -1);
  };
}

export const nameIdentity = identityBy([{ part: 'prefix' }, { part: 'family' }, { part: 'given' }, { part: 'suffix' }]);

export function nameListIdentity({ names, more }: NameList, identityOf = nameIdentity): string {
  return names.map(identityOf).join('\n') + (more ? '\n+' : '');
}

/** No East Asian letter comes before it, which spares most names the pattern. */
const FIRST_HANGUL = 0x1100;
const isInEastAsianScript = (text: string): boolean =>
  /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\s]+$/u.test(text);

/** Whether a text is in Chinese, Japanese or Korean script alone. */
export function isEastAsian(text: string): boolean {
  return text.charCodeAt(0) >= FIRST_HANGUL && isInEastAsianScript(text);
}

/** Such a name has its family name first in every style, and no initials. */
export function isEastAsianName({ family, given }: Name): boolean {
  return given !== undefined && isEastAsian(plainText(given)) && isEastAsian(plainText(family));
}

const bracketsInOtherScript = (name: string): RegExpExecArray[] => [
  ...name.matchAll(/\s*\{?[(（[]\s*((?:[^\P{L}\p{sc=Latin}]|[\p{M}\s,.・·-]){1,60})[)）\]]\}?/gu),
];

/** Takes a second script in brackets out of a name in Latin letters. There may be several such brackets. */
export function splitNativeName(name: string): { readonly rest: string; readonly native?: string } {
  if (!/[(（[]/.test(name)) return { rest: name };
  const brackets = bracketsInOtherScript(name).filter(
    ([match, inner = '']) => /\p{L}/u.test(inner) && match.includes('{') === match.includes('}'),
  );
  const rest = brackets.reduce((text, [match]) => text.replace(match, ''), name);
  if (brackets.length === 0 || !/\p{sc=Latin}/u.test(rest)) return { rest: name };
  const texts = brackets.map(([, inner = '']) => inner.trim());
  return { rest, native: texts.join(texts.every(isEastAsian) ? '' : ' ') };
}

/** The words of a part of a name. What braces hold together yields one initial, unless it is only a hyphen. */
function wordsOf(text: RichText): string {
  const texts = text.map((node) => {
    if (typeof node === 'string') return node;
    const held = plainText([node]);
    return /^\p{Pd}$/u.test(held) ? held : held.replace(/[\s\p{Pd}]/gu, '').replace(/(?<=\p{Lu}.*)\p{Lu}/gu, 'x');
  });
  return texts.join('').replace(/\s*(\p{Pd})\s+|\s+(\p{Pd})/gu, '$1$2');
}

const withoutSilentLetters = (text: string): string =>
  /-|[^ -ÿ]/.test(text) ? text.replace(/(?<![\p{L}\p{M}])\p{Ll}{2}\p{Pd}(?=\S)|[ʿ‘]/gu, '') : text;

function initialOf(word: string): string {
  const letter = /\p{Lm}?[\p{L}\p{N}]\p{M}*/u.exec(word);
  return letter ? `${letter[0]}.` : '';
}

/** The initials of one part of a name: "J.-P. M." for Jean-Paul Marie, and "S. R." for SR. */
export function initialsOf(name: Name, part: NamePart): string {
  const text = plainText(name[part]);
  if (isEastAsian(text)) return text;
  // Most given names are one plain word, and need none of the patterns below.
  if (!name.initials && /^[A-Z][a-z]+$/.test(text)) return `${text.charAt(0)}.`;
  return (
    name.initials?.[part] ??
    withoutSilentLetters(spaceInitials(wordsOf(name[part] ?? []), isInCapitals(plainText(name.family))))
      .split(/\s+/)
      .map((word) =>
        word
          .split(/\p{Pd}/u)
          .map(initialOf)
          .filter(Boolean)
          .join('-'),
      )
      .filter(Boolean)
      .join(' ')
  );
}

/** How many names of a list are shown. A list that is cut still shows as many as it takes to be `unique`. */
export function visibleCount({ names }: NameList, max: number, min: number, unique?: number): number {
  return names.length > max ? Math.min(names.length, unique ?? min) : names.length;
}

export function usesPrefix(name: Name, options: { readonly useprefix: boolean }): boolean {
  return name.options?.useprefix ?? options.useprefix;
}

/** An option as it holds for a name. What a list says of itself is kept on each of its names. */
export function optionOf<Option extends keyof BiblatexOptions>(
  name: Name | undefined,
  option: Option,
  options: BiblatexOptions,
): BiblatexOptions[Option] {
  return name?.options?.[option] ?? options[option];
}
