// The words that lists print around their fields, and that a bibliography can do without.
import { wordSet } from '../../../support/words.js';
import { fold } from '../../text/printed-text.js';
import type { Lexicon } from '../lexicon.js';

/** Folded. Most are those of web sources, which authors type in many ways. */
const STOCK =
  wordSet(`in and et al ed eds editor editors edited by p pp page pages vol volume no nr number issue doi isbn issn url uri arxiv
  crossref pubmed google scholar preprint online internet web available at from on retrieved accessed access last visited viewed cited consulted date of n d
  hrsg hg s seite seiten bd band jg heft aufl auflage verfugbar unter abgerufen abrufbar am von zugriff zugegriffen letzter aufruf
  aufgerufen zuletzt gepruft besucht stand abruf abrufdatum eingesehen o j
  en de disponible recuperado obtenido consultado accedido acceso ultimo el linea fecha consulta visitado f pag pags
  disponivel em acesso acedido sur consulte le ligne a l adresse disponibile su consultato il
  beschikbaar op geraadpleegd van hamtad tillganglig hentet fra dostupne z cit dostepny dostep dostupno na pristupljeno
  diakses pada tersedia dari электронныи ресурс режим доступа дата обращения с т`);

/** What stands before a DOI or an arXiv number to make an address of it. */
const RESOLVER = /(?:https?:\/\/)?(?:www\.|dx\.)?(?:doi\.org|arxiv\.org\/abs)\/\s*$/i;

/** Whether a text says nothing that its reference's fields do not. */
export function isStockPhrase(text: string, lexicon: Lexicon): boolean {
  const words = text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.every((word) => STOCK.has(fold(word)) || (!/\d/.test(word) && lexicon.keysOf(word).some(isOfField)));
}

/** The text before a field, without the words that introduce that field: "Tree Blog." of "Tree Blog. Retrieved from". */
export function withoutLeadIn(text: string, lexicon: Lexicon): string {
  // The period in "3. Aufl." ends no phrase.
  const phrases = text.replace(RESOLVER, '').split(/(?<=[.,;\])]\s)(?<!\b\d\d?\.\s)/);
  return phrases.slice(0, phrases.findLastIndex((phrase) => !isStockPhrase(phrase, lexicon)) + 1).join('');
}

/** A term that only introduces a field, unlike "forthcoming" or "reprint". */
const isOfField = (key: string): boolean =>
  /^(?:by)?(?:editor|translator|page|volume|jourvol|number|edition|in$|and|url|retrieved|accessed|available|from|nodate)/.test(
    key,
  );

/** Whether a style, or an author who types a list, may have put a word between the fields. */
export const isStyleWord = (word: string, lexicon: Lexicon): boolean => lexicon.knows(word) || STOCK.has(fold(word));
