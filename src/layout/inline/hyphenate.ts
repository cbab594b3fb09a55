import { primaryLanguage } from '../../model/text/languages.js';
import { getOrAdd } from '../../support/maps.js';
import type { Packages } from '../../support/packages.js';
import { lazyPackage, platform } from '../../support/platform.js';
import { withActualText, type Face, type Word } from '../fonts/face.js';
import { makeItem, PENALTY, type Item } from './items.js';

type Patterns = Parameters<Packages['hyphen']>[0];
type Hyphenator = (word: string) => string;

const createHyphenator = lazyPackage('hyphen');

const SOFT_HYPHEN = '\u00ad';
const HYPHENABLE = /^(\P{L}*)(\p{L}\p{Ll}{5,40})(\P{L}*)$/u;

/** Pattern files that are not named for their language alone. */
const PATTERNS: Readonly<Record<string, string | undefined>> = {
  en: 'en-us',
  'en-GB': 'en-gb',
  de: 'de-1996',
  el: 'el-monoton',
  sr: 'sr-cyrl',
  // The package's file for Church Slavonic is not valid JavaScript.
  cu: '',
};

/** The hyphenator caches every word without limit, so it is replaced after this many. */
const MOST_WORDS = 50_000;
const hyphenators = new Map<
  string,
  { hyphenate: Hyphenator | undefined; readonly words: Map<string, readonly string[]> }
>();
const hyphens = new WeakMap<Face, Word>();

function load(lang: string): Hyphenator | undefined {
  const name = PATTERNS[lang] ?? PATTERNS[primaryLanguage(lang)] ?? primaryLanguage(lang);
  const patterns = /^[a-z\d-]+$/.test(name) ? platform().hyphenationPatterns(name) : undefined;
  // A language without patterns is not hyphenated.
  return patterns ? (createHyphenator()(patterns as Patterns, { html: false }) as Hyphenator) : undefined;
}

function syllablesOf(word: string, lang: string): readonly string[] {
  let state = hyphenators.get(lang);
  if (!state || state.words.size >= MOST_WORDS)
    hyphenators.set(lang, (state = { hyphenate: load(lang), words: new Map() }));
  let syllables = state.words.get(word);
  if (!syllables) {
    const all = state.hyphenate?.(word).split(SOFT_HYPHEN) ?? [word];
    // At least three letters go to the next line.
    if (all.length > 1 && (all.at(-1)?.length ?? 0) < 3) all.push(all.splice(-2).join(''));
    state.words.set(word, (syllables = all));
  }
  return syllables;
}

const hyphenIn = (face: Face): Word => getOrAdd(hyphens, face, () => withActualText(face.shape('-'), SOFT_HYPHEN));

/** A word as its syllables. Names, addresses, code and formulas stay whole. */
export function hyphenate(item: Item): Item[] {
  const { run, word } = item;
  const isProse = !run.breaks && !run.font.monospace && !run.font.smallCaps && item.level === 0 && !word.isOpaque;
  const [, before = '', letters, after = ''] = (isProse && HYPHENABLE.exec(word.text)) || [];
  const syllables = letters ? syllablesOf(letters, run.scope.lang) : [];
  if (syllables.length < 2) return [item];
  return syllables.map((syllable, index) => {
    const isLast = index === syllables.length - 1;
    const text = (index === 0 ? before : '') + syllable + (isLast ? after : '');
    const part = makeItem(run, word.face.shape(text), isLast ? item.penalty : PENALTY.hyphenation);
    return { ...part, kerning: index === 0 ? item.kerning : 0, hyphen: isLast ? undefined : hyphenIn(word.face) };
  });
}

/** Joins the syllables that have stayed on one line, so that they get their ligatures back, and adds a hyphen at its end. */
export function rejoin(line: readonly Item[]): Item[] {
  const joined: Item[] = [];
  for (const item of line) {
    const last = joined.at(-1);
    if (!last?.hyphen) joined.push(item);
    else {
      const whole = makeItem(last.run, last.word.face.shape(last.word.text + item.word.text), item.penalty);
      joined[joined.length - 1] = { ...whole, kerning: last.kerning, hyphen: item.hyphen };
    }
  }
  const last = joined.at(-1);
  if (last?.hyphen) joined.push(makeItem(last.run, last.hyphen, PENALTY.hyphenation));
  return joined;
}
