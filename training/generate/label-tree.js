// From an item of the semantic tree to spans with the parser's names.
import { joined, tidied } from './spans.js';

const SOURCES = {
  author: 'author shortauthor holder',
  editor: 'editor editora editorb editorc bookauthor',
  translator: 'translator',
  title: 'title subtitle titleaddon shorttitle',
  journaltitle: 'journaltitle journalsubtitle shortjournal',
  booktitle: 'booktitle booksubtitle booktitleaddon maintitle mainsubtitle eventtitle issuetitle',
  series: 'series shortseries',
  edition: 'edition version',
  volume: 'volume',
  number: 'number issue',
  pages: 'pages eid',
  publisher: 'publisher organization',
  institution: 'institution',
  location: 'location venue',
  type: 'type',
  date: 'date year month day labelyear labeldate extradate eventdate eventyear origdate origyear',
  urldate: 'urldate urlyear',
  url: 'url',
  doi: 'doi',
  eprint: 'eprint',
  isbn: 'isbn',
  issn: 'issn',
  note: 'note addendum howpublished pubstate',
};
const FIELDS = new Map(Object.entries(SOURCES).flatMap(([field, names]) => names.split(' ').map((n) => [n, field])));

const IN_DATE = /^[ ,./–-]{1,2}$/;

/** What may stand between two parts of one value, such as a title and its subtitle. */
const GLUE = { title: /^[.:,;]? ?$/, booktitle: /^[.:,]? $/, journaltitle: /^[.:] $/, date: IN_DATE, urldate: IN_DATE };

function flatten(node, field) {
  if (node.kind === 'text') return [[field, node.text.replaceAll('\u00ad', '')]];
  if (node.kind === 'piece' && node.role === 'separator') return node.children.flatMap((kid) => flatten(kid, null));
  const inner = node.kind === 'field' ? (FIELDS.get(node.name) ?? null) : field;
  return node.children.flatMap((child) => flatten(child, inner));
}

function glued(spans) {
  return spans.map(([field, text], index) => {
    const [before, after] = [spans[index - 1]?.[0], spans[index + 1]?.[0]];
    return [field === null && before === after && GLUE[before]?.test(text) ? before : field, text];
  });
}

/** An organisation that leads a reference is its author, and a dash for repeated names is no one. */
function withLeader(spans) {
  const [field, text] = spans[0] ?? [];
  if (field === 'publisher' || field === 'institution') return [['author', text], ...spans.slice(1)];
  return spans.map(([name, value]) => [/[\p{L}\d]/u.test(value) ? name : null, value]);
}

/** An address is what it looks like, whichever field its entry keeps it in. */
function byLooks([field, text]) {
  if (field === null || !/^https?:\/\/\S+$/i.test(text)) return [field, text];
  return [/\bdoi\.org\/10\./.test(text) ? 'doi' : 'url', text];
}

/** The spans of each entry in a document, without its number or alphabetic label. */
export function referencesIn(node) {
  if (node.kind !== 'list') return (node.children ?? []).flatMap(referencesIn);
  return node.children.map(({ label, body }) => {
    const parts = node.labels === 'names' ? [label, body] : [body];
    return tidied(withLeader(joined(glued(tidied(parts.flatMap((part) => flatten(part, null))))))).map(byLooks);
  });
}
