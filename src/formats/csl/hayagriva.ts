// Hayagriva, Typst's format, restated as CSL. A work's journal, book or series is its parent.
import { dataOf, isData, listOf, scalarOf, withoutEmpty, type Data } from './data.js';
import { withFormulas } from './pandoc-markdown.js';

type Warn = (message: string) => void;

function tableOf(rows: string): ReadonlyMap<string, string> {
  return new Map(rows.split(/,\s+/).map((row) => row.split(' ') as [string, string]));
}

/** A type after a sign is that of the parent. */
const TYPES =
  tableOf(`article article-journal, article>proceedings paper-conference, article>conference paper-conference,
  article>newspaper article-newspaper, article>blog post-weblog, article>web webpage, article>book chapter,
  article>anthology chapter, article>repository article, chapter chapter, anthos chapter, entry entry-encyclopedia,
  entry>repository dataset, report report, thesis thesis, web webpage, scene motion_picture, video motion_picture,
  video>video broadcast, audio song, artwork graphic, patent patent, case legal_case, legislation legislation,
  manuscript manuscript, post post, tweet post, thread post, blog post-weblog, misc document, performance performance,
  periodical periodical, newspaper periodical, proceedings book, book book, anthology book, reference book, original book,
  repository software, conference event, exhibition event`);

const VARIABLES = tableOf(`title title, abstract abstract, genre genre, issue issue, volume volume, edition edition,
  volume-total number-of-volumes, page-range page, page-total number-of-pages, chapter chapter-number, language language,
  archive archive, archive-location archive-place, call-number call-number, note note, annote annote, doi DOI, isbn ISBN,
  issn ISSN, location publisher-place, organization authority`);

const SERIAL_NUMBERS = tableOf(
  'doi DOI, isbn ISBN, issn ISSN, pmid PMID, pmcid PMCID, arxiv arxiv, version version, serial number',
);

const ROLES =
  tableOf(`translator translator, director director, composer composer, producer producer, writer script-writer,
  executiveproducer executive-producer, castmember performer, illustrator illustrator, narrator narrator, compiler compiler,
  organizer organizer, collaborator contributor`);

const STRUCTURED = /^(?:type|parent|author|editor|affiliated|date|publisher|url|serial-number)$/;
const DEEPEST = 5;

/** Braces keep the case of their content, as does `verbatim`. */
function textOf(value: unknown): string {
  const text = scalarOf(isData(value) ? value.value : value);
  const marked = withFormulas(text)
    .replace(/(?<!\\)\{([^{}]*)\}/g, '<span class="nocase">$1</span>')
    .replace(/\\([{}$\\])/g, '$1');
  return dataOf(value).verbatim === 'true' ? `<span class="nocase">${marked}</span>` : marked;
}

function namesOf(value: unknown): Data[] {
  return listOf(value).map((person): Data => {
    if (isData(person)) {
      const { name: family, prefix, suffix } = person;
      return { family, given: person['given-name'], 'non-dropping-particle': prefix, suffix };
    }
    const [family, given, ...suffix] = scalarOf(person).split(',');
    return given === undefined ? { literal: family } : { family, given, suffix: suffix.join(',') };
  });
}

/** The variables that one entry gives, without its parents. */
function ownVariables(entry: Data, warn: Warn): Record<string, unknown> {
  const { publisher, url, title } = entry;
  const item: Record<string, unknown> = {
    author: namesOf(entry.author),
    editor: namesOf(entry.editor),
    issued: entry.date,
    publisher: textOf(dataOf(publisher).name ?? publisher),
    'publisher-place': textOf(dataOf(publisher).location),
    URL: dataOf(url).value ?? url,
    accessed: dataOf(url).date,
    'title-short': textOf(dataOf(title).short),
  };
  for (const [field, value] of Object.entries(entry)) {
    const variable = VARIABLES.get(field);
    if (variable) item[variable] = field === 'doi' ? value : textOf(value);
    else if (!STRUCTURED.test(field))
      warn(`the field "${field.slice(0, 40)}" has no place in an entry, and is left out`);
  }
  const numbers = entry['serial-number'];
  for (const [kind, number] of Object.entries(isData(numbers) ? numbers : { serial: numbers }))
    item[SERIAL_NUMBERS.get(kind.toLowerCase()) ?? 'number'] = number;
  for (const { role, names } of listOf(entry.affiliated).flat().map(dataOf)) {
    const variable = ROLES.get(scalarOf(role).toLowerCase().replace(/[ -]/g, ''));
    if (variable) item[variable] = [...listOf(item[variable]), ...namesOf(names)];
    else warn(`the role "${scalarOf(role).slice(0, 40)}" has no place in an entry, and is left out`);
  }
  return withoutEmpty(item);
}

function kindOf(entry: Data): string {
  return scalarOf(entry.type).toLowerCase();
}

/** What a parent's variables mean to its child. `level` is 1 for a journal or book, and 2 for a series. */
function asParent(parent: Data, level: number, warn: Warn): Data {
  const { title, author, 'title-short': short, ...rest } = ownVariables(parent, warn);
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

function inherited(entry: Data, level: number, warn: Warn): Data {
  const parents = listOf(entry.parent).map(dataOf);
  if (level > DEEPEST && parents.length > 0) warn(`parents that are more than ${DEEPEST} deep are left out`);
  const layers =
    level > DEEPEST
      ? []
      : parents.flatMap((parent) => [asParent(parent, level, warn), inherited(parent, level + 1, warn)]);
  return Object.fromEntries(layers.toReversed().flatMap((layer) => Object.entries(withoutEmpty(layer))));
}

export function fromHayagriva(key: string, entry: Data, warn: Warn): Data {
  const kind = kindOf(entry);
  const byParent = listOf(entry.parent).map((parent) => TYPES.get(`${kind}>${kindOf(dataOf(parent))}`));
  const type = byParent.find(Boolean) ?? TYPES.get(kind) ?? kind;
  const { authority, ...item } = {
    ...inherited(entry, type === 'book' ? 2 : 1, warn),
    ...ownVariables(entry, warn),
  } as Record<string, unknown>;
  // Most styles name a conference only as the title of its proceedings.
  if (type === 'paper-conference' && !item['container-title'])
    [item['container-title'], item['event-title']] = [item['event-title'], undefined];
  if (!item.author && !item.title) [item.author, item['container-author']] = [item['container-author'], undefined];
  const isIssuer = (type === 'thesis' || type === 'report') && !item.publisher;
  return { ...item, [isIssuer ? 'publisher' : 'authority']: authority, id: key, type };
}
