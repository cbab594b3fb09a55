import type { EntryOptions } from './options.js';
import { plainText, type RichText } from './rich-text.js';

export const NAME_PARTS = ['family', 'given', 'prefix', 'suffix'] as const;
export type NamePart = (typeof NAME_PARTS)[number];

/** A person, or an organisation, which has only a `family` part. */
export interface Name extends Readonly<Partial<Record<NamePart, RichText>>> {
  /** Initials that the source spells out, such as "Ph." for Philippe. Others are derived. */
  readonly initials?: Readonly<Partial<Record<NamePart, string>>>;
  readonly options?: EntryOptions;
  /** biblatex's data annotations, such as a `role`, by their names. */
  readonly annotations?: ReadonlyMap<string, RichText>;
}

export interface NameList {
  readonly kind: 'names';
  readonly names: readonly Name[];
  /** The source ends the list with "and others". */
  readonly more: boolean;
}

/** A string that two names share exactly when they are the same name. */
function nameIdentity(name: Name): string {
  return `${plainText(name.prefix)}\t${plainText(name.family)}\t${plainText(name.given)}\t${plainText(name.suffix)}`;
}

export function nameListIdentity({ names, more }: NameList): string {
  return names.map(nameIdentity).join('\n') + (more ? '\n+' : '');
}

/** Joins what braces hold together, so that it yields one initial. */
function words(text: RichText): string {
  return text.map((node) => (typeof node === 'string' ? node : plainText([node]).replace(/[\s\p{Pd}]/gu, ''))).join('');
}

const SILENT_IN_INITIALS = /(?<![\p{L}\p{M}])\p{Ll}{2}\p{Pd}(?=\S)|[ʿ‘]/gu;

function initialOf(word: string): string {
  const letter = /\p{Lm}?[\p{L}\p{N}]\p{M}*/u.exec(word);
  return letter ? `${letter[0]}.` : '';
}

/** The initials of one part of a name: "J.-P. M." for Jean-Paul Marie. */
export function initialsOf(name: Name, part: NamePart): string {
  return (
    name.initials?.[part] ??
    words(name[part] ?? [])
      .replace(SILENT_IN_INITIALS, '')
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
