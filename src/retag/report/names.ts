// What a report calls things, as a file and on the web page.
import { wordPairs } from '../../support/words.js';

export const ORIGINS = {
  matched: 'matched with a source',
  parsed: 'parsed from the text',
  untagged: 'not tagged',
} as const;

/** Plain words for those of biblatex's names that are none. */
const FIELD_NAMES = wordPairs(
  `journaltitle=journal, shortjournal=journal, booktitle=book title, booksubtitle=book subtitle, bookauthor=book author,
  maintitle=main title, eventtitle=event, eventdate=event date, issuetitle=issue title, titleaddon=title addition,
  location=place, urldate=access date, origdate=original date, pagetotal=number of pages, howpublished=medium,
  pubstate=status, eid=article number, eprinttype=archive, url=URL, doi=DOI, isbn=ISBN, issn=ISSN`,
  '=',
);

export const nameOfField = (name: string): string => FIELD_NAMES.get(name) ?? name;
