// Restates an item of CSL as an entry of biblatex.
import type { Entry } from '../../model/bib/entry.js';
import type { Diagnostic, Position, Report } from '../../support/diagnostics.js';
import { EntryBuilder, EXPORT_MODEL } from '../plain/entry-builder.js';
import { isEmpty, listOf, scalarOf, withoutEmpty, type Data } from './data.js';
import { parseCslDate } from './dates.js';
import { withExtra } from './extra.js';
import { parseCslNames } from './names.js';
import { CSL_TYPES } from './types.js';
import { ALIASES, ARCHIVE_VARIABLES, fieldOfVariable, PLACED_VARIABLES, ROLES, VARIABLES } from './variables.js';
import { upperFirst } from '../../model/text/case.js';

/** What a processor or a program keeps for itself. */
const BOOKKEEPING = /^(?:id|citation-key|type|schema|_graph|citation-number|first-reference-note-number)$/;

const NO_PLACE = 'has no place in an entry';

/** Whether a diagnostic is of a variable that biblatex has no field for, and that a CSL style still gets. */
export const isAboutUnplacedVariable = ({ message }: Diagnostic): boolean => message.includes(NO_PLACE);

/** The variables of an item that have not found their place yet. */
type Unplaced = Map<string, unknown>;

function take(item: Unplaced, variable: string): unknown {
  const value = item.get(variable);
  item.delete(variable);
  return value;
}

function setType(entry: EntryBuilder, item: Unplaced): void {
  const name = scalarOf(item.get('type'));
  const [, type, subtype] = CSL_TYPES.find(([csl]) => csl === name.toLowerCase()) ?? [];
  entry.type = type ?? (EXPORT_MODEL.types.has(name) ? name : 'misc');
  entry.set('entrysubtype', subtype);
  // CSL's plain article is a preprint, but people write it for one in a journal.
  if (name === 'article' && item.has('container-title') && (item.has('volume') || item.has('page')))
    entry.type = 'article';
  const fault = name ? `the type "${name.slice(0, 40)}" is unknown` : 'the item has no type';
  if (!type && !EXPORT_MODEL.types.has(name)) entry.warn(`${fault}, and is printed as @misc; choose a type that fits`);
}

function setField(entry: EntryBuilder, field: string, variable: string, value: unknown): void {
  const kind = EXPORT_MODEL.fields.get(field);
  if (kind === 'names') {
    const { names, more } = parseCslNames(value, entry.warn);
    entry.addNames(field, names, more);
  } else if (kind === 'date') entry.setValue(field, parseCslDate(value, entry.warn));
  else if (!scalarOf(value)) entry.warn(`the value of "${variable}" is not text, and is left out`);
  else entry.setAll(field, listOf(value).map(scalarOf));
}

function addRoles(entry: EntryBuilder, item: Unplaced): void {
  const both = take(item, 'editor-translator');
  for (const field of ['editor', 'translator']) setField(entry, field, field, both);
  for (const [variable, role] of ROLES) {
    const { names, more } = parseCslNames(take(item, variable), entry.warn);
    const leads = !entry.has('author') && !entry.has('editor') && !/^(?:interviewer|contributor)$/.test(variable);
    const label = /^(?:director|host|writer|producer)$/.test(role) ? role : upperFirst(role);
    const annotations = new Map([['role', [label]]]);
    const annotated = names.map((name) => (role === 'composer' ? name : { ...name, annotations }));
    if (leads) entry.addNames('author', annotated, more);
    else entry.addRole(role, names);
  }
}

/** A law or a case is found by its code or reporter: 347 U.S. 483. */
function addLegalCitation(entry: EntryBuilder, item: Unplaced): void {
  const field = entry.type === 'jurisdiction' ? 'citation' : 'location';
  if (!item.has('container-title')) {
    entry.set(field, scalarOf(take(item, 'number')));
    return;
  }
  const section = scalarOf(take(item, 'section')).replace(/^(?=\d)/, '§ ');
  const [volume, source, page] = ['volume', 'container-title', 'page'].map((variable) =>
    scalarOf(take(item, variable)),
  );
  entry.set(field, [volume, source, section, page].filter(Boolean).join(' '));
}

function addEprint(entry: EntryBuilder, item: Unplaced): void {
  const arxiv = /^(?:arXiv:)?(\S+)(?: \[(\S+)\])?$/i.exec(scalarOf(take(item, 'arxiv')));
  const pubmed = scalarOf(take(item, 'PMID'));
  item.delete('PMCID');
  if (arxiv) {
    entry.set('eprint', arxiv[1]);
    entry.set('eprintclass', arxiv[2]);
    entry.set('eprinttype', 'arxiv');
  } else if (pubmed && !entry.has('doi') && !entry.has('url')) {
    entry.set('eprint', pubmed);
    entry.set('eprinttype', 'pubmed');
  }
}

function fill(entry: EntryBuilder, data: Data): void {
  const item: Unplaced = new Map(Object.entries(withoutEmpty(data)));
  for (const variable of ['PMID', 'PMCID']) entry.set(variable.toLowerCase(), scalarOf(item.get(variable)));
  setType(entry, item);
  if (entry.type === 'jurisdiction' || entry.type === 'legislation') addLegalCitation(entry, item);
  if (item.has('page')) item.delete('page-first');
  for (const variable of PLACED_VARIABLES) {
    const field = fieldOfVariable(variable, entry.type);
    const value = item.get(variable);
    if (!field || value === undefined) continue;
    const isTaken =
      entry.has(field) && EXPORT_MODEL.fields.get(field) !== 'names' && entry.text(field) !== scalarOf(value);
    if (!isTaken) setField(entry, field, variable, take(item, variable));
  }
  addRoles(entry, item);
  addEprint(entry, item);
  entry.setLanguage(scalarOf(take(item, 'language')));
  // With an address, the archive is only the site that Zotero took the item from.
  if (!entry.has('url') && !entry.has('doi') && item.has('archive')) {
    const places = ARCHIVE_VARIABLES.map((variable) => scalarOf(take(item, variable)));
    entry.set('addendum', places.filter(Boolean).join(', '));
  }
  for (const variable of item.keys()) {
    if (BOOKKEEPING.test(variable)) continue;
    const fault = VARIABLES.has(variable)
      ? `${NO_PLACE} of the type @${entry.type}`
      : 'is not a variable that describes a work';
    entry.warn(`"${variable.slice(0, 40)}" ${fault}, and is left out`);
  }
}

function withCurrentNames(item: Data): Data {
  const renamed = Object.entries(item).map(([name, value]): [string, unknown] => {
    const current = ALIASES.get(name);
    return current && (isEmpty(item[current]) || item[current] === value) ? [current, value] : [name, value];
  });
  return Object.fromEntries(renamed.filter(([, value]) => !isEmpty(value)));
}

export function isCslItem(item: Data): boolean {
  return Object.keys(item).some(
    (name) => name !== 'type' && name !== 'version' && VARIABLES.has(ALIASES.get(name) ?? name),
  );
}

export function cslEntry(written: Data, position: Position, report: Report): Entry[] {
  const problems: string[] = [];
  const item = withExtra(withCurrentNames(written), (message) => problems.push(message));
  return new EntryBuilder(scalarOf(item['citation-key'] ?? item.id), position, report)
    .build((entry) => {
      problems.forEach(entry.warn);
      fill(entry, item);
    })
    .map((entry) => ({ ...entry, csl: item }));
}
