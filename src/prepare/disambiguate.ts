import type { UniqueNamePart } from '../model/bib/data-templates.js';
import type { Labels } from '../model/bib/entry.js';
import { initialsOf, optionOf, usesPrefix, type Name, type NameList } from '../model/bib/name.js';
import type { BiblatexOptions } from '../model/bib/options.js';
import { plainText } from '../model/text/rich-text.js';
import { memoised } from '../support/memoised.js';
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

/** One way for a citation to spell a name. */
interface Form {
  readonly text: string;
  readonly level: 'none' | 'initials' | 'full';
}

const BASE: readonly UniqueNamePart[] = [
  { part: 'prefix', isBase: true, needsUseprefix: true },
  { part: 'family', isBase: true },
];
/** biblatex's default: Doe, then J. Doe, then John Doe. */
const BY_GIVEN_NAME: readonly UniqueNamePart[] = [...BASE, { part: 'given' }];
/** APA's rule for a name with a suffix: Doe, then J. Doe, then J. Doe Jr. */
const BY_SUFFIX: readonly UniqueNamePart[] = [
  ...BASE,
  { part: 'given', disambiguation: 'init' },
  { part: 'suffix', disambiguation: 'full' },
];

/** Passes over names and lists feed one another, and settle after two or three. */
const MOST_PASSES = 6;

interface Subject extends CitedNames {
  /** For each name, its ever fuller forms. */
  readonly forms: readonly (readonly Form[])[];
  /** For each name, who it is. */
  readonly people: readonly string[];
  uniqueList?: number;
  /** For each name, the form that tells it from the names that citations show, and from all names. */
  amongShown: readonly number[];
  amongAll: readonly number[];
}

/** The ever fuller forms of a name. The first is what every citation has. */
function formsOf(
  name: Name,
  options: BiblatexOptions,
  bySuffix: boolean,
  declared?: readonly UniqueNamePart[],
): Form[] {
  const mode = optionOf(name, 'uniquename', options);
  const usual = mode === 'false' ? 'none' : mode.endsWith('init') ? 'init' : 'initorfull';
  const template = declared ?? (bySuffix && name.given && name.suffix && usual !== 'none' ? BY_SUFFIX : BY_GIVEN_NAME);
  const base = { text: '', level: 'none' as const };
  const forms: Form[] = [base];
  for (const { part, isBase, needsUseprefix } of template)
    if (isBase && (!needsUseprefix || usesPrefix(name, options))) base.text += plainText(name[part]);
  for (const { part, isBase, needsUseprefix, disambiguation = usual } of template) {
    if (isBase || !name[part] || (needsUseprefix && !usesPrefix(name, options))) continue;
    const last = forms.at(-1)?.text ?? '';
    if (disambiguation.startsWith('init'))
      forms.push({ text: `${last}\t${initialsOf(name, part).replaceAll('.', '')}`, level: 'initials' });
    if (disambiguation.endsWith('full'))
      forms.push({ text: `${last}\t${plainText(name[part]).replaceAll('\u00a0', ' ')}`, level: 'full' });
  }
  return forms;
}

const baseOf = (forms: readonly Form[] = []): string => forms[0]?.text ?? '';

function toSubject(cited: CitedNames, bySuffix: boolean, template?: readonly UniqueNamePart[]): Subject {
  const forms = cited.list.names.map((name) => formsOf(name, cited.options, bySuffix, template));
  const isMinimal = cited.options.uniquename.startsWith('min');
  const people = cited.list.names.map((name, index) =>
    isMinimal ? `${baseOf(forms[index])}\t${plainText(name.given)}` : (forms[index]?.at(-1)?.text ?? ''),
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

/** For each form of a name, the one owner that it stands for, or `null` if it stands for several. */
type Owners = Map<string, string | null>;

function claim(owners: Owners, forms: readonly Form[], owner: string): void {
  for (const { text } of forms) {
    const known = owners.get(text);
    if (known !== owner && known !== null) owners.set(text, known === undefined ? owner : null);
  }
}

/** The place of the first form that stands for one owner only. If there is none, the shortest serves. */
function firstUnambiguous(forms: readonly Form[], owners: Owners): number {
  const place = forms.findIndex(({ text }) => owners.get(text) !== null);
  return Math.max(0, place);
}

function disambiguateNames(subjects: readonly Subject[]): void {
  const shownOwnersIn = memoised((): Owners => new Map());
  const allOwnersIn = memoised((): Owners => new Map());
  const claims = subjects.map((subject) => {
    const { forms, people, list, options } = subject;
    const shown = shownCount(subject);
    const join = (names: readonly string[]): string =>
      names.slice(0, shown).join('\n') + (shown < names.length || list.more ? '\n+' : '');
    // The minimal modes tell a name only from those in lists that would be cited alike.
    const isMinimal = options.uniquename.startsWith('min');
    const scope = isMinimal ? join(forms.map(baseOf)) : '';
    const listOwner = isMinimal ? join(people) : undefined;
    const amongShown = shownOwnersIn(scope);
    const amongAll = allOwnersIn(scope);
    forms.forEach((nameForms, index) => {
      const owner = listOwner ?? people[index] ?? '';
      if (list.names[index]?.options?.uniquename === 'false') return;
      if (index < shown) claim(amongShown, nameForms, owner);
      claim(amongAll, nameForms, owner);
    });
    return { subject, shown, amongShown, amongAll };
  });
  for (const { subject, shown, amongShown, amongAll } of claims) {
    subject.amongShown = subject.forms.map((forms, index) => (index < shown ? firstUnambiguous(forms, amongShown) : 0));
    subject.amongAll = subject.forms.map((forms) => firstUnambiguous(forms, amongAll));
  }
}

function spell({ forms }: Subject, levels: readonly number[]): string[] {
  return forms.map((nameForms, index) => nameForms[levels[index] ?? 0]?.text ?? '');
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
  const firstAuthors: Owners = new Map();
  for (const { forms, people } of firstOnly ? subjects : [])
    claim(firstAuthors, forms[0]?.slice(0, 1) ?? [], people[0] ?? '');
  const isSpelledOut = ({ forms }: Subject, index: number): boolean =>
    !firstOnly || (index === 0 && firstAuthors.get(baseOf(forms[0])) === null);
  const levelOf = (subject: Subject, level: number, index: number): Form['level'] =>
    isSpelledOut(subject, index) ? (subject.forms[index]?.[level]?.level ?? 'none') : 'none';
  return subjects.map((subject) => ({
    spelled: spell(subject, subject.amongShown),
    uniqueList: subject.uniqueList,
    uniqueNames: subject.amongShown.map((level, index) => levelOf(subject, level, index)),
  }));
}
