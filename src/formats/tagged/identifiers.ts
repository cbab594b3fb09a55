// DOIs, addresses and standard numbers, which databases wrap in remarks and links of their own.
import { linkTarget } from '../../model/text/links.js';
import type { EntryBuilder } from '../plain/entry-builder.js';

const DOI = /10\.\d+(?:\.\d+)*(?:\/|%2F)\S+/i;
/** A library's proxy puts hyphens into the resolver's name. */
const RESOLVER = /^(?:https?:\/\/)?(?:dx[.-]|www[.-])?doi[.-]org[^/]*\//i;
/** These lead to a database's own record of the work, and need a subscription. */
const RECORD_LINK =
  /scopus[.-]com[^/]*\/(?:inward|record|pages)|ebsco(?:host)?[.-]com|ovid[.-]com|embase[.-]com|webof(?:science|knowledge)[.-]com|proquest[.-]com|engineeringvillage|app\.dimensions\.ai|openurl|[?&](?:sid|url_ver)=/i;

/** Only a library's own members get through its proxy. */
const PROXY = /^https?:\/\/[^/]+\/login\?q?url=(?=https?:\/\/)/;

/** EBSCO lists the authors' mail addresses and ORCIDs among the addresses of a work. */
const NOT_THE_WORK = /^(?:<Go to ISI>|internal-pdf:|file:|ORCID\b|https?:\/\/orcid\.org\/|[^\s/@]+@[^\s/]+$)/i;
/** An alias from shortdoi.org. */
const SHORT_DOI = /^(?:doi:? *|https?:\/\/doi\.org\/)?10\/[a-z\d]+$/i;

/** ERIC puts a number's kind before it, even where there is no number: "EISSN-". */
const NUMBER_LABEL = /^E?-?IS[BS]N-(?:N\/A$)?/i;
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

interface Links {
  /** From the tag for a DOI. */
  readonly dois: readonly string[];
  /** From the tags for a URL. */
  readonly addresses: readonly string[];
  /** From tags that may hold anything. */
  readonly others?: readonly string[];
}

export function addLinks(entry: EntryBuilder, { dois, addresses, others = [] }: Links): void {
  // Repositories put their own identifier of a record, or its address, into the tag for a DOI.
  const notDois = dois.filter((text) => !DOI.test(text) && !SHORT_DOI.test(text));
  if (notDois.some((text) => !/^https?:/.test(text)))
    entry.warn('a DOI does not have the form 10.1000/abc, and is left out; correct it, or give it as an address');
  const urls = [...addresses, ...notDois.filter((text) => /^https?:/.test(text))]
    .flatMap((line) => line.split(/[;,]?\s+(?=https?:\/\/)|;(?=https?:\/\/)/))
    .map((url) => url.replace(PROXY, '').replace(/^\/\/(?=\w)/, 'https://'))
    .filter((url) => !NOT_THE_WORK.test(url));
  const fullDois = [...dois, ...[...urls, ...others].filter(isDoi)].map(doiIn);
  entry.setAll('doi', [...fullDois, dois.find((text) => SHORT_DOI.test(text))]);
  const pages = urls.filter((url) => !isDoi(url) && !(entry.has('doi') && RECORD_LINK.test(url)));
  const links = pages.filter(linkTarget);
  entry.set('url', links.find((url) => !RECORD_LINK.test(url)) ?? links[0] ?? pages[0]);
}

/** PubMed's number leads to the work only where nothing better does. */
export function addPubmedId(entry: EntryBuilder, id: string | undefined): void {
  if (!id || !/^\d+$/.test(id) || entry.has('doi') || entry.has('eprint')) return;
  entry.set('eprint', id);
  entry.set('eprinttype', 'pubmed');
}

/** Tells ISBNs from ISSNs by their shape, and takes the first of each. */
export function addStandardNumbers(entry: EntryBuilder, values: readonly string[]): void {
  for (const value of values.map((labelled) => labelled.replace(NUMBER_LABEL, '')).filter(Boolean)) {
    const isbn = ISBN.exec(value);
    const issn = ISSN.exec(value);
    entry.set('isbn', isbn?.[0]);
    if (issn) entry.set('issn', issn.slice(1).join('-'));
    if (!isbn && !issn)
      entry.warn('a standard number is neither an ISBN nor an ISSN, and is left out; check its digits');
  }
}

export function isIssn(value: string): boolean {
  return ISSN.test(value) && !ISBN.test(value);
}

export function isStandardNumber(value: string): boolean {
  return /IS[BS]N|^97[89][\d-]{10,14}(?![\d-])/.test(value);
}
