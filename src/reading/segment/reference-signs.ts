// What shows that a text is a reference, a piece of one, or a heading above some, when no entry is at hand to compare it with.
import { kindOfHeading } from './heading-words.js';

const LONGEST_REFERENCE = 1000;
const LONGEST_WITH_NAMES = 3000;
/** Marks of punctuation for each word. Prose has a seventh or so, and a reference about a half. */
const LEAST_MARKS = 0.25;

/** "7 References" announces references, and "Literature Review" does not. A writer's own "Publications" are references too. */
export function announcesReferences(text: string): boolean {
  return (
    kindOfHeading(text) === 'list' ||
    /^[\d.\s]*(?:(?:selected|further|list\s*of)\s*)?(?:publications|reading)\W*$/i.test(text.slice(0, 60))
  );
}

export const hasAddress = (text: string): boolean => /https?:|www\.|\b10\.\d{4,}\//i.test(text);
const hasYear = (text: string): boolean => /(?<!\d)(?:1[5-9]|20)\d\d(?!\d)/.test(text);

/** Nearly every reference has a year or an address, which the cells of a table and the lines of a program lack. */
export const isDated = (text: string): boolean => hasYear(text) || hasAddress(text);

export function isPunctuatedAsReference(text: string): boolean {
  const marks = text.match(/[.,:;(](?!\d)|[。，：]/g)?.length ?? 0;
  const words = text.match(/[\p{L}\d]+/gu)?.length ?? 0;
  const hasParts = hasYear(text) || /[.:)]\s+\S/.test(text);
  return (
    text.length < LONGEST_REFERENCE && (hasAddress(text) || (words > 2 && hasParts && marks >= words * LEAST_MARKS))
  );
}

/** Under a heading that announces references, a label or the punctuation tells "Reef Trust. Atlas of reefs." from a sentence. */
export function mayBeReference(text: string): boolean {
  return /^\s*\[[^\]]{1,20}\]\s*\S/.test(text) || isPunctuatedAsReference(text);
}

/** Only so much of a text's start or end is looked at, which keeps the patterns quick on any input. */
const GLANCE = 120;

/** As "Ash, B.", "van Ash BE,", "Ash B. E.", "Soto Ruiz, B." or "B. Ash" do. */
export function startsWithName(text: string): boolean {
  return /^(?:(?:\p{Ll}{2,3}\s+){0,2}\p{Lu}[\p{L}\p{M}'’-]+(?:,\s*\p{Lu}|\s\p{Lu}[\p{L}'’-]+, \p{Lu}\.|\s+\p{Lu}{1,3}(?:[.,:]|\s\(?\d{4}))|\p{Lu}\.[\s-]*\p{Lu})/u.test(
    text.slice(0, GLANCE),
  );
}

/** A reference that shows itself without a heading has a year or an address, and starts with a name or as "[3]" does. */
export function isLikelyReference(text: string): boolean {
  const hasStart = /^\s*\[[^\]]{1,20}\]/.test(text) || startsWithName(text.trimStart().replace(/^\d+\.?\s*/, ''));
  return hasStart && isDated(text) && isPunctuatedAsReference(text);
}

/** Medical styles have long titles and little punctuation, so there the names show a reference. Any label must be left out. */
export function isDatedReference(text: string): boolean {
  const hasInitials = (): boolean => startsWithName(text) && /^[^.]{0,40}?(?<!\p{L})\p{Lu}{1,3}[.,: ]/u.test(text);
  return isDated(text) && (isPunctuatedAsReference(text) || (text.length < LONGEST_REFERENCE / 2 && hasInitials()));
}

/** Several sentences with hardly any punctuation. A long title and a publisher's name are fewer words. */
export function isProse(text: string): boolean {
  if (
    mayBeReference(text) ||
    startsWithDitto(text) ||
    (startsWithName(text) && isDated(text) && text.length < LONGEST_WITH_NAMES)
  )
    return false;
  const hasDateNearEdge = isDated(text.slice(0, 60)) || isDated(text.slice(-60));
  return text.length > (hasDateNearEdge ? 400 : 150);
}

/** More lenient than `mayBeReference`: a few words with a year or a name will do, unless they are prose. */
export function readsAsReference(text: string): boolean {
  if (!/\p{L}/u.test(text)) return false;
  const hasWords = /\S\s\S.*\s\S|[。，．]/.test(text.slice(0, GLANCE));
  return mayBeReference(text) || (hasWords && (isDated(text) || startsWithName(text)) && !isProse(text));
}

/** A dash or a rule stands for the names of the reference before. Of a drawn rule, the text may keep only the full stop after it. */
export const startsWithDitto = (text: string): boolean =>
  /^(?:[—―⸺⸻]|[–_-]{2}|[–-]\s*[.,:(]|[.,]\s\(?(?:19|20)\d\d[a-z]?[.)]|(?:Ders|Dies|Idem|Id)[.,])/.test(text);

/** As "Retrieved" or "abgerufen" do, which stand beside an address and are no part of it. */
export function startsWithAccessWord(text: string): boolean {
  return /^[[(]?(?:retrieved|accessed|available|viewed|visited|last\s|cited|online\b|abgerufen|aufgerufen|abruf|zugriff|zugegriffen|zuletzt|letzter|besucht|stand\b|verfügbar|recuperado|consult(?:ado|é|ato|a:)|accedido|dispon[ií]|acesso|acedido|[uú]ltim[oa]\s|dostupn|dostęp|diakses|geraadpleegd|hämtad|hentet|дата\s|режим\s|(?:url|doi|isbn|issn|pmid|pmcid|arxiv)\b)/i.test(
    text.slice(0, GLANCE),
  );
}

/** As the end of a reference does: with a full stop, a number, a bracket or an address. */
export function mayEndReference(text: string): boolean {
  return /[.。．\d)\]]$|[\d)];$|[/.]\S*[\w/]$/.test(text.slice(-GLANCE));
}

/** How strongly the words say that `text` starts a reference and does not go on with `before`, as a logarithm of the odds. */
export function oddsOfStart(before: string, text: string): number {
  // An address goes on with a title before it, but some lists are nothing but addresses.
  if (/^<?(?:https?:|www\.)/.test(text))
    return /^\S+[./]\S*[^\s,;:]$/.test(before.slice(0, GLANCE)) ? -0.5 : oddsOfEnd(before.slice(-GLANCE)) - 4.5;
  return oddsOfEnd(before.slice(-GLANCE)) + oddsOfOpening(text.slice(0, GLANCE));
}

function oddsOfEnd(end: string): number {
  if (/\b\d{2,3} pp?\.$/.test(end)) return 0.5;
  // Chemists end a reference with a semicolon, and others part names with it.
  if (/[\d)];$/.test(end)) return -1;
  if (/(?:[,;:&(\u00ad，、–-]|\s(?:and|und|et|y|in|In|of|the|for|from|pp?\.|[Vv]ol\.))$/.test(end)) return -3;
  if (/(?:^|[\s.])\p{Lu}\.$/u.test(end)) return -1;
  if (/\s\p{Ll}{1,3}$/u.test(end)) return -3;
  return mayEndReference(end) ? 0.5 : -2;
}

function oddsOfOpening(start: string): number {
  if (startsWithDitto(start)) return 4;
  if (startsWithAccessWord(start) || /^(?:In:?\s|[(&/])/.test(start)) return -3.5;
  const hasEarlyYear =
    /^\p{L}[^\d:“"]{1,100}?(?:\(|[.,]\s)(?:(?:1[5-9]|20)\d\d[a-z]?[).,:]|n\.\s?d\.|o\.\s?[DJ]\.|s\.\s?f\.)/u.test(
      start,
    );
  // "London, Paris" looks as much like a name as "Ash, Bo" does.
  const isPlain = /^\p{Lu}\p{Ll}+, \p{Lu}\p{Ll}+[ ,:]/u.test(start) && !hasEarlyYear;
  if (isPlain) return 0;
  if (startsWithName(start))
    return hasEarlyYear || /^(?:[^,]+,\s*\p{Lu}\.|[\p{Lu}'’-]{4,}, \p{Lu}\p{Ll})/u.test(start) ? 2.5 : 1;
  if (/^[\p{Ll}\d\p{P}]/u.test(start)) return -2.5;
  return hasEarlyYear ? 0.5 : -1;
}
