// Databases give the language of a work, but often an English translation of its title.
import { languageTag, primaryLanguage } from '../../model/text/languages.js';
import type { EntryBuilder } from '../plain/entry-builder.js';

const ENGLISH = /\b(?:the|and|with|from|between|among|their|its|using|during|towards?|study|analysis|effects?)\b/i;
/** English words that are words of these languages too. */
const SHARED_WORDS: readonly (readonly [RegExp, RegExp])[] = [
  [/\bof\b/i, /^(?:nl|af|is)$/],
  [/\bfor\b/i, /^(?:da|nb|nn)$/],
];
const OTHER_SCRIPT = /^(?:ar|be|bg|el|fa|he|hi|hy|ja|ka|ko|mr|ru|th|uk|ur|yi|zh)$/;

function isInLanguage(title: string, language: string): boolean {
  if (language === 'en') return true;
  if (OTHER_SCRIPT.test(language)) return /[^\P{L}\p{sc=Latin}]{2}/u.test(title);
  const isEnglish =
    ENGLISH.test(title) || SHARED_WORDS.some(([word, others]) => word.test(title) && !others.test(language));
  return !isEnglish && !title.startsWith('[');
}

/** Marks the titles with the first of the languages, unless the title is evidently in another. */
export function addLanguage(entry: EntryBuilder, languages: string | undefined): void {
  const name = languages?.split(/[;,]|(?<=^[a-z]{3}) (?=[a-z]{3}\b)/, 1)[0]?.trim() ?? '';
  const tag = languageTag(name);
  if (!tag || isInLanguage(entry.text('title'), primaryLanguage(tag))) entry.setLanguage(name);
}
