// What the printed text of a field says about its value. A PDF has attributes exactly where this guess is wrong, so
// the guess is part of the file format: to change it, keep this one for the files of format 1.
import { listItemSource, nameSource, type BibFields } from '../../formats/bib/write-fields.js';
import { escapeTex, safeUrl } from '../../tex/rich-text/write.js';

export const FORMAT_VERSION = 1;
/** The user property of a `Biblio` element that gives it. */
export const FORMAT_PROPERTY = 'bibtag-format';

/** The fields that format 1 does not take for text, whatever a style declares. */
const KINDS = new Map(
  Object.entries({
    names: `afterword annotator author bookauthor commentator editor editora editorb editorc execproducer foreword groupauthor
      holder introduction namea nameb namec narrator shortauthor shorteditor sortname translator with`,
    list: `citation institution language lista listb listc listd liste listf location organization origlanguage origlocation
      origpublisher publisher`,
    date: 'date eventdate origdate urldate',
    ranges: 'pages',
    verbatim:
      'clonesourcekey crossref doi entryset eprint file groups ids keywords related url verba verbb verbc xdata xref',
  }).flatMap(([kind, fields]) => fields.split(/\s+/).map((field) => [field, kind] as const)),
);

/** Tags for what is worked out from the fields. */
const DERIVED = new Set(['entrykey', 'entrysetcount', 'extradate', 'labelalpha', 'labelnumber', 'pageref', 'related']);
const DATE_PARTS = new Map(
  ['', 'orig', 'event', 'url'].flatMap((kind) => ['year', 'month'].map((part) => [kind + part, `${kind}date`])),
);
const OTHERS = /,? (?:et al\.?|u\. ?a\.|e\.a\.|and others)$/;
const AND = /,? (?:and|&|und|et|y|e|en) /;
const INITIALS = /^(?:\p{Lu}\p{M}*\.[ -]?)+(?: \p{Ll}\S*)*$/u;
const SUFFIX = /^(?:[JS]r\.?|I{2,3}|IV)$/;
/** No style may change the case of DNA or TeX. */
const WITH_INNER_CAPITAL = /(?<![\p{L}\d])(?=[\p{L}\d]+\p{Lu})[\p{L}\p{M}\d]+/gu;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** The field whose value a tag shows: `date` for `year`. Nothing for a tag that shows no value. */
export function fieldOfTag(name: string): string | undefined {
  return DERIVED.has(name) ? undefined : (DATE_PARTS.get(name) ?? name);
}

/** Words in lower case at the start of a family name or the end of a given name are its prefix. */
function inverted(head: string, tail: string, suffix = ''): string {
  const [, before = '', family = head] = /^((?:\p{Ll}\S* )+)(.+)$/u.exec(head) ?? [];
  const [, given = tail, after = ''] = /^(.+?)((?: \p{Ll}\S*)+)$/u.exec(tail) ?? [];
  return nameSource({ family, given, prefix: (before + after).trim(), suffix });
}

function natural(text: string): string {
  const words = text.split(' ');
  const suffix = words.length > 2 && SUFFIX.test(words.at(-1) ?? '') ? words.pop() : '';
  const lower = words.findIndex((word, index) => index > 0 && /^\p{Ll}/u.test(word));
  const start = lower < 0 ? words.length - 1 : lower;
  return inverted(words.slice(start).join(' '), words.slice(0, start).join(' '), suffix);
}

function inferNames(text: string): string {
  const names: string[] = [];
  for (const segment of text.replace(OTHERS, '').split(AND)) {
    const pieces = segment.split(', ').map(escapeTex);
    for (let piece = pieces.shift(); piece !== undefined; piece = pieces.shift()) {
      const [next] = pieces;
      const isInverted =
        next !== undefined && (INITIALS.test(next) || (names.length === 0 && /^(?:\p{Ll}\S* )*\S+$/u.test(piece)));
      if (isInverted)
        names.push(inverted(piece, pieces.shift() ?? '', SUFFIX.test(pieces[0] ?? '') ? pieces.shift() : ''));
      else if (piece) names.push(natural(piece));
    }
  }
  return names.join(' and ') + (OTHERS.test(text) ? ' and others' : '');
}

function inferList(text: string): string {
  const segments = text.replace(OTHERS, '').split(/,? (?:and|\/) /);
  const items =
    segments.length > 1 && text.includes(', and ') ? segments.flatMap((segment) => segment.split(', ')) : segments;
  return items.map((item) => listItemSource(escapeTex(item))).join(' and ') + (OTHERS.test(text) ? ' and others' : '');
}

function inferDate(field: string, texts: readonly string[]): BibFields {
  const text = texts.join(' ');
  const [, first, last] = /^(\d{4})–(\d{2}|\d{4})$/.exec(text) ?? [];
  if (first && last) return { [field]: `${first}/${first.slice(0, 4 - last.length)}${last}` };
  const year = /(?<!\d)\d{4}(?:-\d\d){0,2}(?!\d)/.exec(text)?.[0];
  if (!year) return { [field === 'date' ? 'year' : field]: escapeTex(text) };
  const month = year.length > 4 ? 0 : MONTHS.indexOf(/\p{L}{3}/u.exec(text)?.[0].toLowerCase() ?? '') + 1;
  const day = Number(/(?<!\d)\d\d?(?!\d)/.exec(text)?.[0]);
  const parts = month ? [month, ...(day >= 1 && day <= 31 ? [day] : [])] : [];
  return { [field]: [year, ...parts.map((part) => String(part).padStart(2, '0'))].join('-') };
}

/** Line breaking adds soft hyphens, and French adds spaces before some marks. */
function clean(text: string): string {
  return /[^ -~]| {2}/.test(text)
    ? text
        .replace(/\u00ad|[\u00a0\u202f](?=[;:!?])/g, '')
        .replace(/[^\S\u00a0\u202f]+|\p{Cc}/gu, ' ')
        .trim()
    : text.trim();
}

/** The value of a field, from the text of each element that shows it. */
export function inferField(field: string, printed: readonly string[]): BibFields {
  const texts = printed.length === 1 ? printed.map(clean) : [...new Set(printed.map(clean))];
  const text = texts[0] ?? '';
  switch (KINDS.get(field)) {
    case 'names':
      return { [field]: texts.map((own) => inferNames(own.replaceAll('\u00a0', ' '))).join(' and ') };
    case 'list':
      return { [field]: texts.map((own) => inferList(own.replaceAll('\u00a0', ' '))).join(' and ') };
    case 'date':
      return inferDate(field, texts);
    case 'ranges':
      return { [field]: escapeTex(text).replaceAll('–', '--') };
    case 'verbatim':
      return { [field]: safeUrl(field === 'doi' ? text.replace(/^https?:\/\/(?:dx\.)?doi\.org\//, '') : text) };
    default:
      if (field.endsWith('title') && /[^\s][A-Z]|[^ -~]/.test(text))
        return { [field]: escapeTex(text).replace(WITH_INNER_CAPITAL, '{$&}') };
      return { [field]: field === 'annotation' ? texts.map(escapeTex).join('\\par ') : escapeTex(text) };
  }
}
