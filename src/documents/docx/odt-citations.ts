// LibreOffice's own citations (text:bibliography-mark), whose attributes are BibTeX's fields as free text.
import type { EntryBuilder } from '../../formats/plain/entry-builder.js';
import { nonBlank, wordPairs } from '../../support/words.js';
import type { XmlNode } from '../../support/xml.js';
import { attribute } from './elements.js';
import { builtWork, issuerOf, setType, type Work } from './work.js';

const TYPES =
  wordPairs(`article article, book book, booklet booklet, conference inproceedings, email letter, inbook inbook,
  incollection incollection, inproceedings inproceedings, journal article, manual manual, mastersthesis thesis, misc misc,
  phdthesis thesis, proceedings proceedings, techreport report, unpublished unpublished, www online, custom1 misc,
  custom2 misc, custom3 misc, custom4 misc, custom5 misc`);
const FIELDS = wordPairs(`title title, booktitle booktitle, journal journaltitle, address location, annote annotation,
  chapter chapter, edition edition, howpublished howpublished, institution institution, school institution, note note,
  number number, organizations organization, pages pages, report-type type, series series, volume volume, url url,
  isbn isbn, issn issn`);
const THESES = wordPairs('phdthesis phdthesis, mastersthesis mathesis');

/** Commas are between people in "Ash B, Elm C, Oak D", and inside names in "Ash, B. C., van Elm, D.". */
function peopleIn(text: string): string[] {
  return text.split(/;|,? (?:and|&) /).flatMap((group) => {
    const pieces = nonBlank(group.split(','));
    const wholeNames = pieces.filter((piece) => piece.includes(' ') && /\p{Ll}/u.test(piece));
    return pieces.length > 2 && wholeNames.length > pieces.length / 2 ? pieces : group;
  });
}

function fill(entry: EntryBuilder, textOf: (name: string) => string): void {
  const type = textOf('bibliography-type');
  setType(entry, type, TYPES);
  for (const field of ['author', 'editor']) entry.setAll(field, peopleIn(textOf(field)));
  // The form offers both, and many take this one for the title of a book.
  if (!textOf('title')) entry.set('title', textOf('booktitle'));
  for (const [name, field] of FIELDS) if (name !== 'booktitle' || textOf('title')) entry.set(field, textOf(name));
  entry.set(entry.has(issuerOf(entry)) ? 'publisher' : issuerOf(entry), textOf('publisher'));
  entry.set('type', THESES.get(type));
  entry.set('date', textOf('year'), textOf('month'));
  if ([1, 2, 3, 4, 5].some((number) => textOf(`custom${number}`)))
    entry.warn("LibreOffice's user-defined fields have no fixed meaning, and are left out");
}

export function workInBibliographyMark(mark: XmlNode): Work {
  // LibreOffice prints fields without punctuation, so people type it before the value.
  const textOf = (name: string): string => attribute(mark, name)?.replace(/^[\s,;]+|[\s,;]$/g, '') ?? '';
  const name = textOf('identifier');
  const id = `odt ${name}`;
  // Of a citation that was made in Word, LibreOffice keeps the code and what it printed, as the title.
  const hasData = ['author', 'editor', 'url', 'booktitle', name.startsWith('CITATION ') ? 'year' : 'title'].some(
    textOf,
  );
  if (!hasData) return { id, name };
  return builtWork(name ? id : JSON.stringify(mark.attributes), name, (entry) => {
    fill(entry, textOf);
  });
}
