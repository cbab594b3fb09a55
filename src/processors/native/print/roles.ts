import { valueOf } from '../../../model/bib/entry.js';
import { nameListIdentity } from '../../../model/bib/name.js';
import { plainText } from '../../../model/text/rich-text.js';
import type { Role } from '../locale/locale.js';
import { units } from '../style/parts.js';
import type { Context, EntryContext, NameFormat, Part } from '../style/style.js';
import { capitalised } from './field-formats.js';
import { value } from './fields.js';
import { names } from './names.js';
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

/** Fields that may join a phrase: of each group, the first that names the same people. */
export type Companions = readonly (readonly string[])[];

function roleOf(context: Context, field: string): string {
  return context.text(`${field}type`) || (IMPLIED_ROLES[field] ?? field);
}

/** Takes the fields that name the same people as this one, and returns all their roles. */
function takeRoles(context: EntryContext, field: string, companions: Companions): string[] {
  const role = roleOf(context, field);
  if (role !== 'editor' && role !== 'translator' && field !== 'namec') return [role];
  const { roleWords } = context.list.strings.locale;
  const isSame = (other: string): boolean =>
    other !== field &&
    context.pending(other) &&
    sameNames(context, field, other) &&
    Object.hasOwn(roleWords, roleOf(context, other));
  const same = companions.flatMap((group) => group.find(isSame) ?? []);
  for (const other of same) context.printed.add(other);
  return [role, ...same.map((other) => roleOf(context, other))];
}

/** "edited by" and the names. The roles of `companions` that name the same people join the phrase. */
export function byLine(field: string, companions: Companions = [], format?: NameFormat): Part {
  const people = names(field, format);
  const withTypeAsWritten = units(' ', capitalised(value(`${field}type`)), people);
  return (context) => {
    if (!context.pending(field)) return;
    const { strings } = context.list;
    const roles = takeRoles(context, field, companions);
    const [role = ''] = roles;
    const origin = context.pending('origlanguage')
      ? plainText(valueOf(context.entry, 'origlanguage', 'list')?.items[0])
      : '';
    const phrase =
      roles.length > 1
        ? strings.byRoles(roles as Role[], origin)
        : (strings.get(`by${role}`, origin) ?? strings.get(`with${role}`));

    if (phrase) writeTermBefore(context, phrase, people);
    else withTypeAsWritten(context);
  };
}

/** "ed." or "eds. and trans.", for names that have been printed. Authors have no role, unless `authortype` gives one. */
export function role(field: string, companions: Companions = []): Part {
  const typeAsWritten = value(`${field}type`);
  return (context) => {
    const nameList = valueOf(context.entry, field, 'names');
    if (!nameList || roleOf(context, field) === 'author') return;
    const { strings } = context.list;
    const plural = nameList.more || nameList.names.length > 1;
    const keys = takeRoles(context, field, companions).map((key) =>
      plural && strings.get(`${key}s`) ? `${key}s` : key,
    );
    if (keys.every((key) => strings.get(key))) writeTerm(context, strings.joined(keys));
    else typeAsWritten(context);
  };
}

/** Whether two fields name the same people. */
export function sameNames(context: Context, field: string, other: string): boolean {
  const a = valueOf(context.entry, field, 'names');
  const b = valueOf(context.entry, other, 'names');
  return a !== undefined && b !== undefined && nameListIdentity(a) === nameListIdentity(b);
}
