// Hayagriva, Typst's format, restated as CSL. A work's journal, book or series is its parent.
import type { Warn } from '../../support/diagnostics.js';
import { wordPairs } from '../../support/words.js';
import { dataOf, isData, listOf, scalarOf, withoutEmpty, type Data } from './data.js';
import { withFormulas } from './pandoc-markdown.js';
import { typstAsTex } from './typst-math.js';

/** A type after a sign is that of the parent, which may have none. */
const TYPES =
  wordPairs(`article article-journal, article>proceedings paper-conference, article>conference paper-conference,
  article>newspaper article-newspaper, article>blog post-weblog, article>web webpage, article>book chapter,
  article>anthology chapter, article>repository article, chapter chapter, anthos chapter, entry entry-encyclopedia,
  entry>repository dataset, report report, thesis thesis, web webpage, scene motion_picture, video motion_picture,
  video>video broadcast, video> broadcast, audio song, artwork graphic, patent patent, case legal_case, legislation legislation,
  manuscript manuscript, post post, tweet post, thread post, blog post-weblog, misc document, performance performance,
  periodical periodical, newspaper periodical, proceedings book, book book, anthology book, reference book, original book,
  repository software, conference event, exhibition event`);

const VARIABLES = wordPairs(`title title, abstract abstract, genre genre, issue issue, volume volume, edition edition,
  volume-total number-of-volumes, page-range page, page-total number-of-pages, chapter chapter-number, language language,
  archive archive, archive-location archive-place, call-number call-number, note note, annote annote, doi DOI, isbn ISBN,
  issn ISSN, location publisher-place, organization authority`);

const SERIAL_NUMBERS = wordPairs(
  'doi DOI, isbn ISBN, issn ISSN, pmid PMID, pmcid PMCID, arxiv arxiv, version version, serial number',
);

const ROLES =
  wordPairs(`translator translator, director director, composer composer, producer producer, writer script-writer,
  executiveproducer executive-producer, castmember performer, illustrator illustrator, narrator narrator, compiler compiler,
  organizer organizer, collaborator contributor`);

const STRUCTURED = /^(?:type|parent|author|editor|affiliated|date|publisher|url|serial-number)$/;
const DEEPEST = 5;

/** No style gets what is left out here, not even one in CSL. */
const leftOut = (what: string, name: string, where = 'of an entry'): string =>
  `${what} "${name.slice(0, 40)}" ${where} cannot be printed, and is left out`;

const NO_CASE = '<span class="nocase">';

/** Braces keep the case of their content, as does `verbatim`. */
function textOf(value: unknown): string {
  const text = withFormulas(scalarOf(isData(value) ? value.value : value), typstAsTex);
  const marked = text.replace(
    /\\([{}$\\])|\{((?:\\.|[^{}\\]|\{[^{}]*\})*)\}/g,
    (_, escaped?: string, inner = '') =>
      escaped ?? `${NO_CASE}${String(inner).replace(/\\([{}$\\])|[{}]/g, '$1')}</span>`,
  );
  return dataOf(value).verbatim === 'true' ? `${NO_CASE}${marked}</span>` : marked;
}

/** A name is "Family", "Family, Given" or "Family, Suffix, Given". People also put the suffix last. */
function nameFromText(text: string): Data {
  const parts = text.split(',').map((part) => part.trim());
  const [family, second, third] = parts;
  if (/^\{[^{}]*\}$/.test(text)) return { literal: text.slice(1, -1) };
  if (parts.length === 1 || parts.length > 3) return { literal: text };
  const isSuffixLast = third === undefined || /^(?:[JS]n?r\.?|II|III|IV)$/.test(third);
  return isSuffixLast ? { family, given: second, suffix: third } : { family, given: third, suffix: second };
}

function namesOf(value: unknown, warn: Warn): Data[] {
  const people = listOf(value).filter(Boolean);
  return people.map((person): Data => {
    if (!isData(person)) return nameFromText(scalarOf(person));
    const { name: family, 'given-name': given, prefix, suffix, ...others } = person;
    for (const part of Object.keys(others)) warn(leftOut('the part', part, 'of a name'));
    return { family, given, 'non-dropping-particle': prefix, suffix };
  });
}

/** The variables that one entry gives, without its parents. */
function variablesOf(entry: Data, warn: Warn): Record<string, unknown> {
  const { publisher, url, title } = entry;
  const item: Record<string, unknown> = {
    author: namesOf(entry.author, warn),
    editor: namesOf(entry.editor, warn),
    issued: entry.date,
    publisher: listOf(dataOf(publisher).name ?? publisher).map(textOf),
    'publisher-place': textOf(dataOf(publisher).location),
    URL: dataOf(url).value ?? url,
    accessed: dataOf(url).date,
    'title-short': textOf(dataOf(title).short),
  };
  for (const [field, value] of Object.entries(entry)) {
    const variable = VARIABLES.get(field);
    if (variable && !item[variable]) item[variable] = field === 'doi' ? value : textOf(value);
    else if (!STRUCTURED.test(field)) warn(leftOut('the field', field));
  }
  const numbers = entry['serial-number'];
  for (const [kind, number] of Object.entries(isData(numbers) ? numbers : { serial: numbers })) {
    const variable = SERIAL_NUMBERS.get(kind.toLowerCase());
    if (variable) item[variable] = number;
    else if (item.number ?? dataOf(numbers).serial) warn(leftOut('the serial number', kind));
    else item.number = number;
  }
  for (const { role, names } of listOf(entry.affiliated).flat().map(dataOf)) {
    const variable = ROLES.get(scalarOf(role).toLowerCase().replace(/[ -]/g, ''));
    if (variable) item[variable] = [...listOf(item[variable]), ...namesOf(names, warn)];
    else warn(leftOut('the role', scalarOf(role)));
  }
  return withoutEmpty(item);
}

function kindOf(entry: Data): string {
  return scalarOf(entry.type).toLowerCase();
}

/** What a parent's variables mean to its child. `level` is 1 for a journal or book, and 2 for a series. */
function asParent(parent: Data, level: number, warn: Warn): Data {
  const { title, author, 'title-short': short, ...rest } = variablesOf(parent, warn);
  if (kindOf(parent) === 'original') {
    const { issued, publisher, 'publisher-place': place } = rest;
    return {
      'original-title': title,
      'original-date': issued,
      'original-publisher': publisher,
      'original-publisher-place': place,
    };
  }
  if (/^(?:conference|exhibition)$/.test(kindOf(parent))) {
    const { 'publisher-place': place, ...others } = rest;
    return { ...others, 'event-title': title, 'event-place': place };
  }
  if (level === 1)
    return { ...rest, 'container-title': title, 'container-title-short': short, 'container-author': author };
  const { volume, issue, editor, ...others } = rest;
  return { ...others, 'collection-title': title, 'collection-number': issue ?? volume, 'collection-editor': editor };
}

/** What each ancestor gives to an entry, the nearest first. */
function layersOf(entry: Data, level: number, warn: Warn): Data[] {
  const parents = listOf(entry.parent).map(dataOf);
  if (level > DEEPEST && parents.length > 0) {
    warn(`parents that are more than ${DEEPEST} deep are left out`);
    return [];
  }
  return parents.flatMap((parent) => {
    // The original of the book is not the original of its chapter, though the chapter is as old.
    const above = kindOf(parent) === 'original' ? [] : layersOf(parent, level + 1, warn);
    return [asParent(parent, level, warn), ...above.map((layer) => ({ ...layer, 'original-title': undefined }))];
  });
}

function titlesAbove(entry: Data, level: number): string[] {
  const parents = level > DEEPEST ? [] : listOf(entry.parent).map(dataOf);
  return parents.flatMap((parent) => [textOf(parent.title), ...titlesAbove(parent, level + 1)]).filter(Boolean);
}

function move(item: Record<string, unknown>, from: string, to: string): void {
  item[to] = item[from];
  item[from] = undefined;
}

export function fromHayagriva(key: string, entry: Data, warn: Warn): Data {
  const kind = kindOf(entry);
  const byParent = listOf(entry.parent).map((parent) => TYPES.get(`${kind}>${kindOf(dataOf(parent))}`));
  const type = byParent.find(Boolean) ?? TYPES.get(kind) ?? kind;
  const level = type === 'book' ? 2 : 1;
  const layers = [variablesOf(entry, warn), ...layersOf(entry, level, warn)];
  const { authority, ...item } = Object.fromEntries(
    layers.toReversed().flatMap((layer) => Object.entries(withoutEmpty(layer))),
  );
  for (const title of titlesAbove(entry, level))
    if (!Object.values(item).includes(title)) warn(leftOut('the title', title.replace(/<[^>]*>/g, ''), 'of a parent'));
  // Most styles name a conference only as the title of its proceedings.
  if (type === 'paper-conference' && !item['container-title']) move(item, 'event-title', 'container-title');
  if (!item.author && !item.title) move(item, 'container-author', 'author');
  const isIssuer = (type === 'thesis' || type === 'report') && !item.publisher;
  return { ...item, [isIssuer ? 'publisher' : 'authority']: authority, id: key, type };
}
