// The sources of Word's own "Citations & Bibliography" (ECMA-376, part 1, 22.6), which CITATION fields name by their tags.
import type { EntryBuilder } from '../../formats/plain/entry-builder.js';
import { literalName } from '../../formats/plain/names.js';
import { addStandardNumbers, isDoi, isStandardNumber } from '../../formats/tagged/identifiers.js';
import type { Name } from '../../model/bib/name.js';
import { plainText } from '../../model/text/rich-text.js';
import { nonBlank, wordPairs, wordSet } from '../../support/words.js';
import type { XmlNode } from '../../support/xml.js';
import type { Archive } from './archive.js';
import { child, childrenNamed, localName, textIn } from './elements.js';
import { builtWork, issuerOf, nameOfParts, setType, type Work } from './work.js';

const TYPES =
  wordPairs(`Book book, BookSection incollection, JournalArticle article, ArticleInAPeriodical article/magazine,
  ConferenceProceedings inproceedings, Report report, InternetSite online, DocumentFromInternetSite online,
  ElectronicSource misc, Art artwork, SoundRecording music, Performance performance, Film video, Interview misc,
  Patent patent, Case jurisdiction, Misc misc`);
/** Of two elements for one field, the earlier wins. */
const FIELDS = wordPairs(`Title title, ShortTitle shorttitle, Volume volume, NumberVolumes volumes, Issue number,
  PatentNumber number, CaseNumber number, AbbreviatedCaseNumber number, RecordingNumber number, Pages pages,
  ChapterNumber chapter, Edition edition, Version version, ThesisType type, Type type, Medium howpublished, URL url, DOI doi, ISBN isbn, ISSN issn,
  Theater venue, Reporter citation, Comments annotation`);
const CONTAINERS =
  'JournalName PeriodicalTitle BookTitle ConferenceName InternetSiteTitle PublicationTitle AlbumTitle BroadcastTitle';
const CONTAINER_FIELDS =
  wordPairs(`article journaltitle, incollection booktitle, inproceedings booktitle, online organization,
  music maintitle, artwork howpublished`);
const ISSUERS = 'Court Institution Department Publisher ProductionCompany Distributor Broadcaster Station';
const BOOKKEEPING = wordSet('Tag SourceType Guid LCID RefOrder Author');
const NAME_FIELDS = wordPairs(`Author author, Artist author, Inventor author, Interviewee author, Editor editor,
  Translator translator, BookAuthor bookauthor`);
/** In the order in which they stand in for an author. */
const ROLES = wordPairs(`Composer composer, Writer writer, Director director, Performer performer, Conductor conductor,
  Compiler compiler, ProducerName producer, Interviewer interviewer, Counsel counsel`);

function namesOf(role: XmlNode | undefined): Name[] {
  const corporate = textIn(child(role, 'Corporate')).trim();
  if (corporate) return [literalName(corporate)];
  return childrenNamed(child(role, 'NameList'), 'Person').flatMap((person) => {
    const parts = (...names: string[]): string =>
      nonBlank(names.flatMap((name) => childrenNamed(person, name).map(textIn))).join(' ');
    return nameOfParts({ family: parts('Last'), given: parts('First', 'Middle') });
  });
}

/** Word takes a typed "et al." for a person. */
const isOthers = ({ given = [], family }: Name): boolean =>
  /^(?:et\.? ?al|u\. ?a|others)\.?$/i.test(`${plainText(given)} ${plainText(family)}`.trim());

function addPeople(entry: EntryBuilder, source: XmlNode): void {
  const inRole = (role: string): Name[] =>
    childrenNamed(source, 'Author').flatMap((roles) => childrenNamed(roles, role).flatMap(namesOf));
  for (const [role, field] of NAME_FIELDS) {
    const names = inRole(role);
    entry.addNames(
      field,
      names.filter((name) => !isOthers(name)),
      names.some(isOthers),
    );
  }
  for (const [element, role] of ROLES) {
    const leads = !entry.has('author') && !entry.has('editor') && !/^(?:interviewer|counsel)$/.test(role);
    if (leads) entry.addNames('author', inRole(element));
    else entry.addRole(role, inRole(element));
  }
}

/** The elements of a source that have not found their field yet. */
type Unplaced = Map<string, string>;

function take(values: Unplaced, names: string): string[] {
  return names.split(' ').map((name) => {
    const value = values.get(name) ?? '';
    values.delete(name);
    return value;
  });
}

/** Each part of a date is free text. */
function addDate(entry: EntryBuilder, field: string, [year = '', month = '', day = '']: readonly string[]): void {
  const inYear = /^\d+\.?$/.test(month) ? `/${month}/${day}`.replaceAll('.', '') : month && `${day} ${month}`;
  entry.set(field, year, inYear);
}

function addNumber(entry: EntryBuilder, [number = '']: readonly string[]): void {
  if (isDoi(number)) entry.set('doi', number);
  else if (isStandardNumber(number.replace(/^IS[BS]N\S* */i, ''))) addStandardNumbers(entry, [number]);
  else entry.set(entry.has('number') ? 'note' : 'number', number);
}

function fill(entry: EntryBuilder, source: XmlNode, values: Unplaced): void {
  setType(entry, textIn(child(source, 'SourceType')).trim(), TYPES);
  // Word has no type for a thesis, and offers this field of a report for it.
  if (entry.type === 'report' && /thes[ie]s|diss|ph\.? ?d|master|bachelor|diplom/i.test(values.get('ThesisType') ?? ''))
    entry.type = 'thesis';
  addPeople(entry, source);
  for (const [name, field] of FIELDS) if (!entry.has(field)) entry.setAll(field, take(values, name));
  // A source that was first given another type keeps that type's fields, so there may be several.
  const own = entry.type === 'inproceedings' ? 'ConferenceName ' : entry.type === 'online' ? 'InternetSiteTitle ' : '';
  const container = `${own}${CONTAINERS}`.split(' ').find((name) => values.has(name));
  if (container && entry.type !== 'book')
    entry.setAll(CONTAINER_FIELDS.get(entry.type) ?? 'organization', take(values, container));
  const issuers = nonBlank(take(values, ISSUERS));
  entry.set(entry.has(issuerOf(entry)) ? 'publisher' : issuerOf(entry), [...new Set(issuers)].join(', '));
  entry.set('location', nonBlank(take(values, 'City StateProvince CountryRegion')).join(', '));
  addDate(entry, 'date', take(values, 'Year Month Day'));
  addDate(entry, 'urldate', take(values, 'YearAccessed MonthAccessed DayAccessed'));
  addNumber(entry, take(values, 'StandardNumber'));
  for (const name of values.keys())
    entry.warn(`Word's field "${name.slice(0, 40)}" does not fit an entry of the type @${entry.type}, and is left out`);
}

const idOf = (tag: string): string => `word ${tag.toLowerCase()}`;

/** A placeholder has only a tag. */
function workOf(source: XmlNode): Work {
  const tag = textIn(child(source, 'Tag')).trim();
  const values = (source.children ?? [])
    .map((element) => [localName(element), textIn(element).trim()] as const)
    .filter(([name, text]) => name && text && !BOOKKEEPING.has(name));
  if (values.length === 0 && !textIn(child(source, 'Author')).trim()) return { id: idOf(tag), name: tag };
  return builtWork(idOf(tag || textIn(source)), tag, (entry) => {
    fill(entry, source, new Map(values));
  });
}

export function wordSources(archive: Archive): Work[] {
  const roots = archive.namesLike(/^customxml\/item\d*\.xml$/).map((part) => archive.xml(part, /<(?:\w+:)?Sources\b/));
  return roots.flatMap((root) => childrenNamed(root, 'Source')).map(workOf);
}

/** `CITATION Ash04 \p 7 \m Elm99` names two sources. Their data comes from `wordSources`. */
export function worksInCitationField(code: string): Work[] {
  const words = code.match(/"[^"]*"|\S+/g) ?? [];
  const tags = words
    .filter((_, index) => index === 1 || words[index - 1] === '\\m')
    .map((tag) => tag.replaceAll('"', ''));
  return tags.map((tag) => ({ id: idOf(tag), name: tag }));
}
