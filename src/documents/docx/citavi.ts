// Citavi's placeholders: Base64 of JSON since version 6, and of XML before, either of which may be packed with gzip.
import { dataOf, isData, listOf, scalarOf, type Data } from '../../formats/csl/data.js';
import type { EntryBuilder } from '../../formats/plain/entry-builder.js';
import type { Name } from '../../model/bib/name.js';
import { attempt } from '../../support/attempt.js';
import { fromBase64 } from '../../support/bytes.js';
import { nonBlank, wordPairs } from '../../support/words.js';
import { parseXml, type XmlNode } from '../../support/xml.js';
import { textOfBytes, type Archive } from './archive.js';
import { textIn } from './elements.js';
import { builtWork, issuerOf, nameOfParts, setType, type Work } from './work.js';

const TYPES = wordPairs(`ArchiveMaterial unpublished, AudioBook audio, AudioOrVideoDocument video, Book book,
  BookEdited collection, Broadcast video, CollectedWorks book, ComputerProgram software, ConferenceProceedings proceedings,
  Contribution incollection, ContributionInLegalCommentary incollection, CourtDecision jurisdiction, File unpublished,
  InternetDocument online, InterviewMaterial misc, JournalArticle article, Lecture unpublished, LegalCommentary book,
  Manuscript unpublished, Map misc, Movie video, MusicAlbum music, MusicTrack music, NewsAgencyReport report,
  NewspaperArticle article/newspaper, Patent patent, PersonalCommunication letter, PressRelease report, RadioPlay audio,
  SpecialIssue periodical, Standard standard, StatuteOrRegulation legislation, Thesis thesis, Unknown misc,
  UnpublishedWork report`);
const TYPES_BY_PARENT = wordPairs('ConferenceProceedings inproceedings, CollectedWorks inbook, SpecialIssue article');
const OWN_FIELDS = wordPairs('Title title, Subtitle subtitle, Doi doi, OnlineAddress url, Abstract abstract');
const PARENT_FIELDS = wordPairs('Title title, Subtitle subtitle, TitleSupplement titleaddon');
/** What a contribution takes from the work that it is in, unless it has its own. */
const SHARED_FIELDS = wordPairs('Edition edition, NumberOfVolumes volumes, Isbn isbn, Number number');

function gunzipped(bytes: Uint8Array, archive: Archive): Uint8Array | undefined {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const flags = bytes[3] ?? 0;
  // The header may go on with extra data, a name, a comment and a checksum (RFC 1952).
  let start = flags & 4 ? 12 + (bytes[10] ?? 0) + 256 * (bytes[11] ?? 0) : 10;
  for (const flag of [8, 16]) if (flags & flag) start = bytes.indexOf(0, start) + 1;
  return archive.inflate(bytes.subarray(start + (flags & 2)));
}

/** The XML in the shape of the JSON, where a list such as Authors has no names for its members. */
function valueOfXml(node: XmlNode): unknown {
  const elements = node.children?.filter(({ name }) => name) ?? [];
  if (elements.length === 0) return textIn(node);
  if (/^(?:Entries|Authors|Editors|Collaborators|Organizations|Translators|Publishers)$/.test(node.name ?? ''))
    return elements.map(valueOfXml);
  return Object.fromEntries(elements.map((element) => [element.name, valueOfXml(element)]));
}

/** An object is written once, with an `$id`, and is a `$ref` wherever it recurs. */
function parseLinkedJson(json: string): unknown {
  const objects = new Map<unknown, Data>();
  const links: Record<string, unknown>[] = [];
  const root: unknown = JSON.parse(json, (_, value: unknown) => {
    if (isData(value) && '$id' in value) objects.set(value.$id, value);
    if (isData(value) && '$ref' in value) links.push(value);
    return value;
  });
  for (const link of links) Object.setPrototypeOf(link, objects.get(link.$ref) ?? null);
  return root;
}

function namesOf(people: unknown): Name[] {
  return listOf(people).flatMap((person) => {
    const part = (name: string): string => scalarOf(dataOf(person)[name]);
    const given = `${part('FirstName')} ${part('MiddleName')}`.trim();
    return nameOfParts({ family: part('LastName'), given, prefix: part('Prefix'), suffix: part('Suffix') });
  });
}

/** A range is an object, or XML in a string whose last `os` has it as it was typed. */
function rangeOf(value: unknown): string {
  if (isData(value))
    return (
      scalarOf(value.OriginalString ?? value.os) || nonBlank([value.StartPage, value.EndPage].map(rangeOf)).join('–')
    );
  const text = scalarOf(value);
  return text.startsWith('<') ? ([...text.matchAll(/<os>([^<]*)/g)].at(-1)?.[1] ?? '') : text;
}

const typeOf = (reference: Data): string => scalarOf(reference.ReferenceType ?? reference.ReferenceTypeId);

function addPeople(entry: EntryBuilder, reference: Data, parent: Data): void {
  entry.addNames('author', namesOf(reference.Authors));
  entry.addNames(entry.type === 'patent' ? 'holder' : 'editor', namesOf(reference.Editors));
  entry.addNames('bookauthor', namesOf(parent.Authors));
  if (!entry.has('editor')) entry.addNames('editor', namesOf(parent.Editors));
  entry.addNames('translator', namesOf(reference.Translators));
  // Those of a thesis are its supervisors, whom no list prints.
  if (entry.type !== 'thesis') entry.addRole('collaborator', namesOf(reference.Collaborators));
  const bodies = [reference, parent].flatMap(({ Organizations }) => listOf(Organizations));
  const isByBody = !entry.has('author') && !entry.has('editor') && entry.type !== 'jurisdiction';
  if (isByBody) entry.addNames('author', namesOf(bodies));
  else {
    const field = issuerOf(entry) === 'institution' ? 'institution' : 'organization';
    entry.setAll(
      field,
      bodies.map((body) => scalarOf(dataOf(body).LastName)),
    );
  }
}

/** The facts of publication, from the work itself or from the one that it is in. */
function addPublication(entry: EntryBuilder, source: Data): void {
  const periodical = dataOf(source.Periodical);
  entry.set('journaltitle', scalarOf(periodical.Name));
  entry.set('shortjournal', scalarOf(periodical.StandardAbbreviation));
  entry.set('issn', scalarOf(periodical.Issn));
  entry.set('series', scalarOf(dataOf(source.SeriesTitle).Name));
  for (const [name, field] of SHARED_FIELDS) entry.set(field, scalarOf(source[name]));
  entry.set('volume', scalarOf(source.Volume));
  entry.setAll('location', scalarOf(source.PlaceOfPublication).split(';'));
  const publishers = listOf(source.Publishers).map((publisher) => scalarOf(dataOf(publisher).Name));
  entry.setAll(entry.has(issuerOf(entry)) ? 'publisher' : issuerOf(entry), publishers);
  const [year, date] = [scalarOf(source.Year), scalarOf(source.Date)];
  // Beside a year, the date of proceedings is that of the meeting.
  entry.set('date', year, typeOf(source) === 'ConferenceProceedings' && year ? '' : date);
}

function fill(entry: EntryBuilder, reference: Data): void {
  const parent = dataOf(reference.ParentReference);
  setType(entry, typeOf(reference), TYPES);
  if (entry.type === 'incollection') entry.type = TYPES_BY_PARENT.get(typeOf(parent)) ?? entry.type;
  for (const [name, field] of OWN_FIELDS) entry.set(field, scalarOf(reference[name]));
  entry.set(entry.type === 'thesis' ? 'type' : 'titleaddon', scalarOf(reference.TitleSupplement));
  const container = entry.type === 'article' ? 'issue' : entry.type.startsWith('in') ? 'book' : 'main';
  for (const [name, field] of PARENT_FIELDS) entry.set(container + field, scalarOf(parent[name]));
  addPeople(entry, reference, parent);
  for (const source of [reference, parent]) addPublication(entry, source);
  entry.set('pages', rangeOf(reference.PageRange));
  if (entry.has('url')) entry.set('urldate', scalarOf(reference.AccessDate));
  entry.set('eprint', scalarOf(reference.ArxivId));
  if (entry.has('eprint')) entry.set('eprinttype', 'arxiv');
  entry.setLanguage(scalarOf(reference.LanguageCode) || scalarOf(reference.Language));
}

/** Nothing if the placeholder is damaged. */
export function worksInCitaviField(code: string, archive: Archive): Work[] | undefined {
  const packed = code.replace(/^\s*ADDIN\s+Citavi\.?Placeholder\s*(?:\{?[\da-f]{8}-[\da-f-]{27}\}?)?/i, '');
  const bytes = attempt(() => fromBase64(packed.replace(/[{}]/g, '')));
  const text = textOfBytes((bytes && gunzipped(bytes, archive)) ?? new Uint8Array());
  const isXml = text.startsWith('<');
  if (isXml) archive.admit(text);
  const placeholder = attempt(() => (isXml ? valueOfXml(parseXml(text)) : parseLinkedJson(text)));
  if (!isData(placeholder)) return undefined;
  return listOf(placeholder.Entries || []).map((cited) => {
    const { Reference: reference, ReferenceId } = dataOf(cited);
    const id = scalarOf(ReferenceId) || scalarOf(dataOf(reference).Id);
    if (!isData(reference)) return { id, name: scalarOf(placeholder.Text) || id };
    return builtWork(
      id || `${scalarOf(reference.Title)} ${scalarOf(reference.ShortTitle)}`,
      scalarOf(reference.BibTeXKey),
      (entry) => {
        fill(entry, reference);
      },
    );
  });
}
