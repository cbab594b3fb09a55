import type { UniqueNamePart } from '../model/bib/data-templates.js';
import type { Labels } from '../model/bib/entry.js';
import { initialsOf, optionOf, usesPrefix, type Name, type NameList } from '../model/bib/name.js';
import type { BiblatexOptions } from '../model/bib/options.js';
import { plainText } from '../model/text/rich-text.js';
import { uniqueListLengths } from './unique-lists.js';

export interface CitedNames {
  readonly list: NameList;
  readonly year: string;
  readonly options: BiblatexOptions;
}

export interface Disambiguation extends Pick<Labels, 'uniqueList' | 'uniqueNames'> {
  /** Each name as a citation spells it. */
  readonly spelled: readonly string[];
}

const LEVELS = ['none', 'initials', 'full'] as const;
/** Ends a form to which a template has added initials. */
const AS_INITIALS = '.';

/** Passes over names and lists feed one another, and settle after two or three. */
const MOST_PASSES = 6;

interface Subject extends CitedNames {
  /** For each name, its ever fuller forms. */
  readonly forms: readonly (readonly string[])[];
  /** For each name, who it is. */
  readonly people: readonly string[];
  uniqueList?: number;
  /** For each name, the form that tells it from the names that citations show, and from all names. */
  amongShown: readonly number[];
  amongAll: readonly number[];
}

/** The ever fuller forms of a name, as a template has them. */
function formsBy(template: readonly UniqueNamePart[], name: Name, options: BiblatexOptions): string[] {
  const parts = template.filter(
    ({ part, needsUseprefix }) => name[part] && (!needsUseprefix || usesPrefix(name, options)),
  );
  const forms = [parts.map(({ part, isBase }) => (isBase ? plainText(name[part]) : '')).join('')];
  const mode = optionOf(name, 'uniquename', options);
  const usual = mode === 'false' ? 'none' : mode.endsWith('init') ? 'init' : 'initorfull';
  for (const { part, disambiguation = usual } of parts.filter(({ isBase }) => !isBase)) {
    const last = forms.at(-1) ?? '';
    if (disambiguation.startsWith('init'))
      forms.push(`${last}\t${initialsOf(name, part).replaceAll('.', '')}${AS_INITIALS}`);
    if (disambiguation.endsWith('full')) forms.push(`${last}\t${plainText(name[part]).replaceAll('\u00a0', ' ')}\t`);
  }
  return forms;
}

function toSubject(cited: CitedNames, bySuffix: boolean, template?: readonly UniqueNamePart[]): Subject {
  const { uniquename } = cited.options;
  const base = (name: Name): string =>
    (usesPrefix(name, cited.options) ? plainText(name.prefix) : '') + plainText(name.family);
  const forms = cited.list.names.map((name) => {
    if (template) return formsBy(template, name, cited.options);
    const family = base(name);
    if (!name.given || optionOf(name, 'uniquename', cited.options) === 'false') return [family];
    const initials = `${family}\t${initialsOf(name, 'given').replaceAll('.', '')}`;
    if (bySuffix && name.suffix) return [family, initials, `${initials}\t${plainText(name.suffix)}`];
    return uniquename.endsWith('init')
      ? [family, initials]
      : [family, initials, `${family}\t${plainText(name.given).replaceAll('\u00a0', ' ')}`];
  });
  const isMinimal = uniquename.startsWith('min');
  const people = cited.list.names.map((name, index) =>
    isMinimal ? `${base(name)}\t${plainText(name.given)}` : (forms[index]?.at(-1) ?? ''),
  );
  return {
    list: cited.list,
    year: cited.year,
    options: cited.options,
    uniqueList: undefined,
    forms,
    people,
    amongShown: [],
    amongAll: [],
  };
}

function shownCount({ list, options, uniqueList = 0 }: Subject): number {
  const showsAll = options.uniquename.startsWith('all') || list.more || list.names.length <= options.maxcitenames;
  return showsAll ? list.names.length : Math.max(options.mincitenames, uniqueList);
}

/** Remembers, for each form of a name, whether it stands for one owner or for several. */
class Owners {
  readonly #byScope = new Map<string, Map<string, string | null>>();

  in(scope: string): Map<string, string | null> {
    const owners = this.#byScope.get(scope) ?? new Map<string, string | null>();
    this.#byScope.set(scope, owners);
    return owners;
  }
}

function claim(owners: Map<string, string | null>, forms: readonly string[], owner: string): void {
  for (const form of forms) owners.set(form, owners.has(form) && owners.get(form) !== owner ? null : owner);
}

function disambiguateNames(subjects: readonly Subject[]): void {
  const [shownOwners, allOwners] = [new Owners(), new Owners()];
  const claims = subjects.map((subject) => {
    const { forms, people, list, options } = subject;
    const shown = shownCount(subject);
    const join = (names: readonly string[]): string =>
      names.slice(0, shown).join('\n') + (shown < names.length || list.more ? '\n+' : '');
    // The minimal modes tell a name only from those in lists that would be cited alike.
    const isMinimal = options.uniquename.startsWith('min');
    const scope = isMinimal ? join(forms.map(([family = '']) => family)) : '';
    const listOwner = isMinimal ? join(people) : undefined;
    const [amongShown, amongAll] = [shownOwners.in(scope), allOwners.in(scope)];
    forms.forEach((own, index) => {
      const owner = listOwner ?? people[index] ?? '';
      if (list.names[index]?.options?.uniquename === 'false') return;
      if (index < shown) claim(amongShown, own, owner);
      claim(amongAll, own, owner);
    });
    return { subject, shown, amongShown, amongAll };
  });
  for (const { subject, shown, amongShown, amongAll } of claims) {
    const level = (forms: readonly string[], owners: Map<string, string | null>): number =>
      Math.max(
        0,
        forms.findIndex((form) => owners.get(form) !== null),
      );
    subject.amongShown = subject.forms.map((forms, index) => (index < shown ? level(forms, amongShown) : 0));
    subject.amongAll = subject.forms.map((forms) => level(forms, amongAll));
  }
}

function spell({ forms }: Subject, levels: readonly number[]): string[] {
  return forms.map((own, index) => own[levels[index] ?? 0] ?? '');
}

/** Returns whether any list changed. */
function disambiguateLists(subjects: readonly Subject[], byYear: boolean): boolean {
  if (subjects.every(({ list, options }) => list.names.length <= options.maxcitenames)) return false;
  const lists = subjects.map((subject) => ({
    names: spell(subject, subject.amongAll),
    scope: byYear ? subject.year : '',
    max: subject.options.maxcitenames,
    min: subject.options.mincitenames,
  }));
  let changed = false;
  uniqueListLengths(lists, byYear).forEach((length, index) => {
    const subject = subjects[index];
    if (!subject || length === undefined || length === subject.uniqueList) return;
    subject.uniqueList = length;
    changed = true;
  });
  return changed;
}

/** Finds how much of each name, and how many names of each list, a citation needs to point to one set of authors. */
export function disambiguate(
  cited: readonly CitedNames[],
  options: BiblatexOptions,
  firstOnly: boolean,
  template?: readonly UniqueNamePart[],
): Disambiguation[] {
  const subjects = cited.map((names) => toSubject(names, firstOnly, template));
  const byName = subjects.filter((subject) => subject.options.uniquename !== 'false');
  const byList = subjects.filter(({ list, options }) => optionOf(list.names[0], 'uniquelist', options) !== 'false');
  disambiguateNames(byName);
  for (let pass = 0; pass < MOST_PASSES && disambiguateLists(byList, options.uniquelist === 'minyear'); pass++) {
    disambiguateNames(byName);
  }
  const firstAuthors = new Map<string, string | null>();
  for (const { forms, people } of firstOnly ? subjects : [])
    claim(firstAuthors, forms[0]?.slice(0, 1) ?? [], people[0] ?? '');
  const isSpelledOut = ({ forms }: Subject, index: number): boolean =>
    !firstOnly || (index === 0 && firstAuthors.get(forms[0]?.[0] ?? '') === null);
  const levelOf = (subject: Subject, level: number, index: number): (typeof LEVELS)[number] => {
    if (level === 0 || !isSpelledOut(subject, index)) return 'none';
    if (!template) return LEVELS[level] ?? 'full';
    return subject.forms[index]?.[level]?.endsWith(AS_INITIALS) ? 'initials' : 'full';
  };
  return subjects.map((subject) => ({
    spelled: spell(subject, subject.amongShown),
    uniqueList: subject.uniqueList,
    uniqueNames: subject.amongShown.map((level, index) => levelOf(subject, level, index)),
  }));
}
