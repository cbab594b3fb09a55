// Finds the authors whom the words before a year name.
import { addTo } from '../../../support/maps.js';
import type { Authorship, Strength } from './authorship.js';
import { isCapitalised, isInitial, isMisspelling, nameWordsIn, type NameWord } from './name-words.js';
import type { Prose } from './prose.js';
import { AND_WORDS, isLeadWord, OTHERS, PARTICLES, ROLE_WORDS } from './words.js';

/** The words that end where a year starts. */
export interface Lead {
  readonly prose: Prose;
  readonly words: readonly NameWord[];
  /** "et al." follows them. */
  readonly hasOthers: boolean;
}

/** One way to read a lead: as the authors of a work. */
export interface Naming {
  readonly authorship: Authorship;
  readonly start: number;
  readonly strength: Strength;
  /** The words after the first author's name. */
  readonly rest: readonly NameWord[];
  /** An initial or a given name before the family name. */
  readonly given?: NameWord;
}

const LONGEST_LEAD = 160;
const MOST_WORDS = 14;
const SHORTEST_MISSPELT = 5;
/** What may stand between the last name and the year. */
const BEFORE_YEAR = /^[\s.,:'’"”“»)\]?!\p{Sk}]{0,5}[([（，]? {0,2}$/u;
/** The endings that German, the Slavic languages and Finnish give a name in a sentence: "Ashs", "Nováka". */
const ENDING = /(?<=\p{L}{3})(?:s|a|em|ovi|ho|go|i?n|а|у|ом|ым)$/u;

/** Nothing if no word stands directly before the year. The words start no earlier than `from`. */
export function leadOf(prose: Prose, from: number, yearStart: number): Lead | undefined {
  const start = Math.max(from, yearStart - LONGEST_LEAD);
  const text = prose.text.slice(start, yearStart);
  if (!/\p{L}/u.test(text.slice(-12))) return undefined;
  const others = OTHERS.exec(text.slice(-30))?.[0] ?? '';
  const words = nameWordsIn(text.slice(0, text.length - others.length), start);
  const last = words.at(-1);
  if (!last || !BEFORE_YEAR.test(prose.text.slice(last.end, yearStart - others.length))) return undefined;
  return { prose, words, hasOthers: others !== '' };
}

export function textBefore({ prose, words }: Lead, index: number): string {
  return prose.text.slice(words[index - 1]?.end ?? words[index]?.start, words[index]?.start);
}

/** Whether a word is a later name in a list of names, as "Ash" is in "Elm & Ash", "Elm and Ash" and "ELM; ASH". */
function isLaterName(lead: Lead, index: number): boolean {
  const between = textBefore(lead, index);
  const before = lead.words[index - 1];
  const further = lead.words[index - 2];
  if (!before) return false;
  if (/^[ ,.]*[&/] *$/.test(between)) return isCapitalised(before);
  if (between.trim() === ';')
    return /^\p{Lu}{3,}$/u.test(before.printed) && !/\p{Ll}/u.test(lead.words[index]?.printed ?? '');
  if (!AND_WORDS.has(before.folded) || isCapitalised(before) || between.trim() !== '' || !further) return false;
  return isCapitalised(further) && !isLeadWord(further.printed) && /^,? *$/.test(textBefore(lead, index - 1));
}

/** Whether a word ends another name than the work's: the "Bank" of "(Pond Bank 2004)" is not that of "World Bank". */
function endsOtherName(lead: Lead, index: number, { folded, words }: Authorship): boolean {
  const before = lead.words[index - 1];
  if (!before || folded.startsWith(lead.words[index]?.folded ?? '') || textBefore(lead, index).trim() !== '')
    return false;
  const startsSentence = /(?:^|[.!?] )\s*$/.test(lead.prose.before(before.start));
  return isCapitalised(before) && !words.has(before.folded) && !isLeadWord(before.printed) && !startsSentence;
}

function belongsTo({ words, aliases, families, titleWords }: Authorship, word: NameWord): boolean {
  const { folded } = word;
  if (titleWords.includes(folded)) return true;
  if (words.has(folded) || aliases.has(folded) || isInitial(word) || words.has(folded.replace(ENDING, ''))) return true;
  if (AND_WORDS.has(folded) || ROLE_WORDS.has(folded) || PARTICLES.has(folded)) return true;
  return folded.length >= SHORTEST_MISSPELT && families.slice(1, 9).some((family) => isMisspelling(folded, family));
}

export class Authors {
  readonly #byAlias = new Map<string, Authorship[]>();
  readonly #byAliasAndYear = new Map<string, Authorship[]>();

  constructor(authorships: readonly Authorship[]) {
    for (const authorship of authorships)
      for (const alias of authorship.aliases.keys()) {
        addTo(this.#byAlias, alias, authorship);
        for (const year of new Set(authorship.years)) addTo(this.#byAliasAndYear, `${alias} ${year}`, authorship);
      }
  }

  /** An author's only work may be cited by any year that its reference prints. */
  #worksOf(alias: string, years: readonly string[] | undefined): readonly Authorship[] {
    const all = this.#byAlias.get(alias);
    if (!all || !years) return all ?? [];
    if (all.length === 1 && years.some((year) => all[0]?.otherYears.includes(year))) return all;
    return years.flatMap((year) => this.#byAliasAndYear.get(`${alias} ${year}`) ?? []);
  }

  /** The works whose first author has a folded name. */
  named(name: string): Authorship[] {
    return this.#byAlias.get(name)?.filter(({ aliases }) => aliases.get(name) === 'whole') ?? [];
  }

  #namingsFrom(lead: Lead, index: number, years: readonly string[] | undefined): Naming[] {
    const { words } = lead;
    const first = words[index];
    const before = words[index - 1];
    const namings: Naming[] = [];
    let name = '';
    for (const [step, word] of words.slice(index, index + MOST_WORDS).entries()) {
      name += word.folded;
      const alias = this.#byAlias.has(name) || step > 0 ? name : name.replace(ENDING, '');
      for (const authorship of this.#worksOf(alias, years)) {
        const rest = words.slice(index + step + 1);
        if (!first || !rest.every((other) => belongsTo(authorship, other))) continue;
        if (isLaterName(lead, index) || endsOtherName(lead, index, authorship)) continue;
        const isClose = before && /^\.? *$/.test(textBefore(lead, index)) && isCapitalised(before);
        const given = isClose && (isInitial(before) || authorship.words.has(before.folded)) ? before : undefined;
        const strength = (alias === name && authorship.aliases.get(alias)) || 'part';
        namings.push({ authorship, start: first.start, strength, rest, given });
      }
    }
    return namings;
  }

  /** Every way in which the words up to the end of a lead name the authors of a work, in one of some years or in any. The longest come first. */
  namingsOf(lead: Lead, years?: readonly string[]): Naming[] {
    return lead.words.flatMap((_, index) => this.#namingsFrom(lead, index, years));
  }
}
