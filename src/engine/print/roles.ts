import { valueOf } from '../../model/bib/entry.js';
import { nameListIdentity } from '../../model/bib/name.js';
import { plainText } from '../../model/text/rich-text.js';
import type { Role } from '../locale/locale.js';
import { units } from '../style/parts.js';
import type { Context, Part, Printer } from './entry-context.js';
import { capitalised } from './field-formats.js';
import { value } from './fields.js';
import { names, type NameFormat } from './names.js';
import { writeTerm, writeTermBefore } from './terms.js';

/** The role that a field implies, where it is not the field's own name. */
const IMPLIED_ROLES: Readonly<Record<string, string | undefined>> = {
  editora: 'editor',
  editorb: 'editor',
  editorc: 'editor',
  namea: 'editor',
  nameb: 'translator',
  namec: 'compiler',
  bookauthor: 'author',
};

const MERGEABLE: readonly string[] = [
  'editor',
  'translator',
  'compiler',
  'commentator',
  'annotator',
  'introduction',
  'foreword',
  'afterword',
] satisfies Role[];

/** Fields that may join a phrase: of each group, the first that names the same people. */
export type Companions = readonly (readonly string[])[];

function roleOf(context: Context, field: string): string {
  return context.text(`${field}type`) || (IMPLIED_ROLES[field] ?? field);
}

/** Takes the fields that name the same people as this one, and returns all their roles. */
function takeRoles(printer: Printer, field: string, companions: Companions): string[] {
  const role = roleOf(printer, field);
  const own = valueOf(printer.entry, field, 'names');
  if (!own || (role !== 'editor' && role !== 'translator' && field !== 'namec')) return [role];
  const isSame = (other: string): boolean => {
    const list = other !== field && printer.pending(other) ? valueOf(printer.entry, other, 'names') : undefined;
    return (
      list !== undefined &&
      nameListIdentity(list) === nameListIdentity(own) &&
      MERGEABLE.includes(roleOf(printer, other))
    );
  };
  const same = companions.flatMap((group) => group.find(isSame) ?? []);
  for (const other of same) printer.printed.add(other);
  return [role, ...same.map((other) => roleOf(printer, other))];
}

/** "edited by" and the names. The roles of `companions` that name the same people join the phrase. */
export function byLine(field: string, companions: Companions = [], format?: NameFormat): Part {
  const people = names(field, format);
  const inOwnWords = units(' ', capitalised(value(`${field}type`)), people);
  return (printer) => {
    if (!printer.pending(field)) return;
    const { vocabulary } = printer.job;
    const roles = takeRoles(printer, field, companions);
    const [role = ''] = roles;
    const origin = printer.pending('origlanguage')
      ? plainText(valueOf(printer.entry, 'origlanguage', 'list')?.items[0])
      : '';
    const phrase =
      roles.length > 1
        ? vocabulary.byRoles(roles as Role[], origin)
        : (vocabulary.get(`by${role}`, origin) ?? vocabulary.get(`with${role}`));

    if (phrase) writeTermBefore(printer, phrase, people);
    else inOwnWords(printer);
  };
}

/** "ed." or "eds. and trans.", for names that have been printed. Authors have no role, unless `authortype` gives one. */
export function role(field: string, companions: Companions = []): Part {
  const ownWords = value(`${field}type`);
  return (printer) => {
    const list = valueOf(printer.entry, field, 'names');
    if (!list || roleOf(printer, field) === 'author') return;
    const { vocabulary } = printer.job;
    const plural = list.more || list.names.length > 1;
    const keys = takeRoles(printer, field, companions).map((key) =>
      plural && vocabulary.get(`${key}s`) ? `${key}s` : key,
    );
    if (keys.every((key) => vocabulary.get(key))) writeTerm(printer, vocabulary.joined(keys));
    else ownWords(printer);
  };
}

/** Whether two fields name the same people. */
export function sameNames(context: Context, field: string, other: string): boolean {
  const [a, b] = [field, other].map((name) => valueOf(context.entry, name, 'names'));
  return a !== undefined && b !== undefined && nameListIdentity(a) === nameListIdentity(b);
}
