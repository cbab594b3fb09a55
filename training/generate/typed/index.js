// References as people type them, or get them from a word processor.
import { peopleOf, textsOf } from '../entries.js';
import { joined, tidied } from '../spans.js';
import { ABNT, GB, GOST } from './forms/national.js';
import { PARTS } from './forms/parts.js';
import { ARTICLES, BOOKS, PAPERS, THESES } from './forms/scholarly.js';
import { TOOLS } from './forms/tools.js';
import { OFFICIAL, OFFICIAL_PARTS, WEB } from './forms/web.js';
import { expand, expandToText } from './grammar.js';
import { chinese, indonesian, turkish } from './languages/asian.js';
import { english } from './languages/english.js';
import { dutch, german, swedish } from './languages/germanic.js';
import { finnish, ukrainian } from './languages/others.js';
import { french, italian, portuguese, spanish } from './languages/romance.js';
import { czech, polish, russian, serbian } from './languages/slavic.js';
import { NUMBERS } from './numbers.js';
import { PEOPLE } from './people.js';
import { WORDING } from './wording.js';

const FORMS = { WEB, TOOLS, OFFICIAL, ARTICLES, PAPERS, BOOKS, THESES, ABNT, GOST, GB };
const USUAL = { WEB: 29, TOOLS: 19, OFFICIAL: 7, ARTICLES: 23, PAPERS: 10, BOOKS: 11, THESES: 3 };

const SHARED = {
  ...NUMBERS,
  ...PEOPLE,
  ...WORDING,
  ...PARTS,
  ...OFFICIAL_PARTS,
  ...english,
  foreignShare: 0.2,
  who: '{author:‹$medicalNames|$names›}',
  capitalBody: (context) => expandToText('$organisation', context).toUpperCase(),
};

/** The words of a style, which stay in the writer's language when the work that is cited is in English. */
const TERMS = `tag and etAl in eds editedBy translatedBy pp vol no ed undated days online available accessed retrieved
  thesis`.split(/\s+/);

function language(share, own, forms = USUAL) {
  const terms = Object.fromEntries(TERMS.filter((term) => term in own).map((term) => [term, own[term]]));
  const ofEnglishWork = { ...SHARED, foreignShare: english.foreignShare, ...terms, isEnglish: true };
  return { share, forms, ofEnglishWork, ofOwnWork: own === english ? ofEnglishWork : { ...SHARED, ...own } };
}

const LANGUAGES = [
  language(54, english, { ...USUAL, GOST: 1 }),
  language(14, german),
  language(6, spanish),
  language(4, portuguese, { ...USUAL, ABNT: 130 }),
  language(3, french),
  language(2, italian),
  language(2, dutch),
  language(2, czech),
  language(2, polish),
  language(4, russian, { WEB: 1, GOST: 9 }),
  language(1, serbian),
  language(2, indonesian),
  language(1, turkish),
  language(1, swedish),
  language(1, finnish),
  language(1, ukrainian, { WEB: 1, GOST: 4 }),
  language(2, { ...chinese, tag: 'en', who: '{author:$names}' }, { GB: 1 }),
].flatMap((entry) => Array(entry.share).fill(entry));

/** The distinct values of real entries, which take the place of made ones now and then. */
function realValues(entries) {
  const isPlain = (text) => text.length < 160 && !/[\\{}]|Lecture Notes/.test(text);
  const of = (field) => [...new Set(entries.flatMap((entry) => textsOf(entry, field)))].filter(isPlain);
  const fields = ['title', 'journaltitle', 'booktitle', 'publisher', 'location'];
  const values = Object.fromEntries(fields.map((field) => [field, of(field).filter((text) => /^[A-Z]/.test(text))]));
  const words = [...new Set(values.title.flatMap((title) => title.toLowerCase().match(/\b[a-z]{4,}\b/g) ?? []))];
  const people = new Map(entries.flatMap(peopleOf).map((person) => [person.family, person]));
  return { ...values, words, people: [...people.values()] };
}

/** A template's full stop is left out after an initial or a question, as a writer would. */
function withoutDoubledStops(spans) {
  return joined(spans).map(([field, text], index, all) => {
    const isDoubled = field === null && /[.?!]$/.test(all[index - 1]?.[1] ?? '');
    return [field, (isDoubled ? text.replace(/^\./, '') : text).replace(/(?<!\.)\.\.(?!\.)/, '.')];
  });
}

export function typedReferences({ entries, random, count }) {
  const real = realValues(entries);
  return Array.from({ length: count }, () => {
    const { forms, ofEnglishWork, ofOwnWork } = random.pick(LANGUAGES);
    const rules = random.chance(0.3) ? ofEnglishWork : ofOwnWork;
    return tidied(withoutDoubledStops(expand(random.pick(FORMS[random.weighted(forms)]), { rules, random, real })));
  });
}

/** The spans of a note such as "(cited on page 4)". */
export const backReference = (random) => expand('$citedOn', { rules: SHARED, random });

/** The spans of a label such as "[3]" or "12.". */
export const label = (random) => expand('$labels', { rules: SHARED, random });
