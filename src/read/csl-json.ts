import { CSL_TYPES, CSL_VARIABLES, fieldOfVariable } from '../model/csl.js';
import { BibtagError, type Position, type Report } from '../model/diagnostics.js';
import { kindOfField } from '../model/fields.js';
import { Locator } from './locator.js';
import type { RawEntry } from './raw-entry.js';

type Json = Readonly<Record<string, unknown>>;

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function scalar(value: unknown): string {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return typeof first === 'string' || typeof first === 'number' ? String(first).trim() : '';
}

/** CSL's text is literal apart from a few HTML tags, which the TeX interpreter reads too. */
function toTex(value: unknown): string {
  return scalar(value).replace(/[\\{}$~]/g, (character) => `\\symbol{${character.charCodeAt(0)}}`);
}

function nameSource(name: unknown): string {
  if (!isObject(name)) return `{${toTex(name)}}`;
  if (name.literal === 'others') return 'others';
  if (!name.family) return `{${toTex(name.literal ?? name.name ?? name.given)}}`;
  const particles = [name['dropping-particle'], name['non-dropping-particle']].map(toTex).filter(Boolean).join(' ');
  const parts = { family: toTex(name.family), given: toTex(name.given), prefix: particles, suffix: toTex(name.suffix) };
  const pairs = Object.entries(parts)
    .filter(([, text]) => text)
    .map(([part, text]) => `${part}=${text.replace(/,|"|\band\b/gi, '{$&}')}`);
  return [...pairs, ...(name['non-dropping-particle'] ? ['useprefix=true'] : [])].join(', ');
}

function isoPoint(parts: unknown, season: unknown): string {
  const [year = '', month = '', day = ''] = Array.isArray(parts) ? parts.map(scalar) : [];
  if (!/^-?[1-9]\d*$/.test(year)) return '';
  const division = month || (/^[1-4]$/.test(scalar(season)) ? `2${scalar(season)}` : '');
  const rest = [division, day].filter(Boolean).map((part) => part.padStart(2, '0'));
  return [year.replace(/\d+/, (digits) => digits.padStart(4, '0')), ...rest].join('-');
}

function dateSource(date: unknown): string {
  if (!isObject(date)) return toTex(date);
  const parts = date['date-parts'];
  const points = (Array.isArray(parts) ? parts : []).map((point) => isoPoint(point, date.season));
  if (!points[0]) return toTex(date.raw ?? date.literal ?? (Array.isArray(parts) ? parts[0] : undefined));
  return points.map((point) => (point && date.circa ? `${point}~` : point)).join('/');
}

function fieldSource(field: string, value: unknown): string {
  switch (kindOfField(field)) {
    case 'names':
      return (Array.isArray(value) ? value : [value]).map(nameSource).join(' and ');
    case 'date':
      return dateSource(value);
    case 'list':
      return toTex(value).replace(/\band\b/gi, '{$&}');
    case 'verbatim':
    case 'keys':
      return scalar(value);
    default:
      return toTex(value);
  }
}

/** Restates an item of CSL-JSON in the terms of a `.bib` file. */
export function fromCslItem(item: Json, position: Position): RawEntry {
  const cslType = scalar(item.type)
    .replace(/^journal-article$/, 'article-journal')
    .replace(/^book-chapter$/, 'chapter')
    .replace(/^proceedings-article$/, 'paper-conference');
  const [, type = cslType.toLowerCase().replace(/\W/g, '') || 'misc', subtype] =
    CSL_TYPES.find(([name]) => name === cslType) ?? [];
  const fields = new Map<string, string>(subtype ? [['entrysubtype', subtype]] : []);
  for (const variable of CSL_VARIABLES) {
    const field = fieldOfVariable(variable, type) ?? '';
    const source = item[variable] === undefined || item[variable] === null ? '' : fieldSource(field, item[variable]);
    if (source && !fields.has(field)) fields.set(field, source);
  }
  const isEdited = type === 'book' && fields.has('editor') && !fields.has('author');
  return { type: isEdited ? 'collection' : type, key: scalar(item['citation-key'] ?? item.id), fields, position };
}

export function scanCslJson(text: string, file: string | undefined, report: Report): RawEntry[] {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const offset = /position (\d+)/.exec(String(error))?.[1];
    const position = offset ? new Locator(text, file).at(Number(offset)) : { file };
    throw new BibtagError('input', 'this is not valid JSON; check its commas, brackets and quotation marks', position);
  }
  const list = isObject(data) && Array.isArray(data.items) ? data.items : data;
  return (Array.isArray(list) ? list : [list]).flatMap((item: unknown, index) => {
    if (isObject(item) && CSL_VARIABLES.some((variable) => variable in item)) return [fromCslItem(item, { file })];
    report.error({ position: { file } }, `item ${index + 1} is not a reference in CSL-JSON, and is left out`);
    return [];
  });
}
