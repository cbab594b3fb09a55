// DOIs, addresses and standard numbers, which databases wrap in remarks and links of their own.
import type { EntryBuilder } from '../plain/entry-builder.js';

const DOI = /10\.\d+(?:\.\d+)*(?:\/|%2F)\S+/i;
/** A library's proxy puts hyphens into the resolver's name. */
const RESOLVER = /^(?:https?:\/\/)?(?:dx[.-]|www[.-])?doi[.-]org[^/]*\//i;
/** These lead to a database's own record of the work, and need a subscription. */
const RECORD_LINK =
  /scopus[.-]com[^/]*\/(?:inward|record|pages)|ebsco(?:host)?[.-]com|ovid[.-]com|embase[.-]com|webof(?:science|knowledge)[.-]com|proquest[.-]com|engineeringvillage|app\.dimensions\.ai|openurl|[?&](?:sid|url_ver)=/i;

/** Only a library's own members get through its proxy. */
const PROXY = /^https?:\/\/[^/]+\/login\?q?url=(?=https?:\/\/)/;

const ISSN = /(?<![\dX-])(\d{4})-?(\d{3}[\dX])(?![\dX-])/i;
const ISBN = /(?<![\dX-])(?:97[89][- ]?)?(?:\d[- ]?){9}[\dX](?![\dX-])/i;

function doiIn(text: string): string | undefined {
  const doi = DOI.exec(text)?.[0].replace(/[.,;]$/, '');
  return doi && RESOLVER.test(text) ? `https://doi.org/${doi}` : doi;
}

/** Whether a value of a tag for anything is just a DOI. */
export function isDoi(text: string): boolean {
  return /^(?:doi:? *)?10\./i.test(text.replace(/^doi:? */i, '').replace(RESOLVER, '')) && DOI.test(text);
}

/** `dois` are from the tag for a DOI, `addresses` from those for a URL, and `others` may be anything. */
export function addLinks(
  entry: EntryBuilder,
  {
    dois,
    addresses,
    others = [],
  }: { dois: readonly string[]; addresses: readonly string[]; others?: readonly string[] },
): void {
  const urls = addresses
    .flatMap((line) => line.split(/[;,]?\s+(?=https?:\/\/)|;(?=https?:\/\/)/))
    .map((url) => url.replace(PROXY, ''))
    .filter((url) => !/^(?:<Go to ISI>|internal-pdf:|file:)/i.test(url));
  entry.set('doi', ...[...dois, ...[...urls, ...others].filter(isDoi)].map(doiIn), ...dois);
  const own = urls.filter((url) => !isDoi(url));
  entry.set('url', ...own.filter((url) => !RECORD_LINK.test(url)), ...(entry.has('doi') ? [] : own));
}

/** PubMed's number leads to the work only where nothing better does. */
export function addPubmedId(entry: EntryBuilder, id: string | undefined): void {
  if (!id || !/^\d+$/.test(id) || entry.has('doi') || entry.has('eprint')) return;
  entry.set('eprint', id);
  entry.set('eprinttype', 'pubmed');
}

/** Tells ISBNs from ISSNs by their shape, and takes the first of each. */
export function addStandardNumbers(entry: EntryBuilder, values: readonly string[]): void {
  for (const value of values) {
    const [isbn, issn] = [ISBN.exec(value), ISSN.exec(value)];
    entry.set('isbn', isbn?.[0]);
    if (issn) entry.set('issn', issn.slice(1).join('-'));
    if (!isbn && !issn)
      entry.warn('a standard number is neither an ISBN nor an ISSN, and is left out; check its digits');
  }
}

export function isStandardNumber(value: string): boolean {
  return /IS[BS]N|^97[89][\d-]{10,14}(?![\d-])/.test(value);
}
