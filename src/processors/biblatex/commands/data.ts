// The commands that ask for an entry's data and change it: biblatex's manual, 4.6.1 and 4.6.2. As in biblatex, a field is
// the macro `\abx@field@name`, because styles reach for those too.
import { keysOf, textOf, type Entry } from '../../../model/bib/entry.js';
import { nameListIdentity } from '../../../model/bib/name.js';
import { plainText } from '../../../model/text/rich-text.js';
import { wordPairs } from '../../../support/words.js';
import { setToggle } from '../../../tex/processor/etoolbox.js';
import {
  commaList,
  DeferredMacro,
  fromString,
  inGroup,
  macroOf,
  toSource,
  type Macro,
  type Meaning,
  type Token,
  type Tokens,
} from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import { dataOf, type Datum } from './entry-data.js';
import { plainOf } from './values.js';
import { upperFirst } from '../../../model/text/case.js';

function tokensOf(datum: Datum): Tokens {
  if (datum.kind === 'field') return datum.tokens();
  if (datum.kind === 'name') return fromString(nameListIdentity(datum.value));
  return datum.kind === 'list' ? fromString(datum.value.items.map(plainText).join('\n')) : [];
}

/** The meaning of a macro such as `\abx@field@title`. Its tokens are made on first use. */
class DatumMacro extends DeferredMacro {
  /** The characters of the entry's type, which every format asks for. */
  text: string | undefined;

  constructor(
    readonly datum: Datum,
    readonly entry: Entry,
  ) {
    super(() => tokensOf(datum));
  }

  /** Reads the source field, so that tagging, which watches the entry's fields, learns that the style depends on it. */
  override touch(): void {
    if (this.datum.source) this.entry.fields.has(this.datum.source);
  }
}

const EARLIER_NAMES = wordPairs(
  'extrayear extradate, datelabelsource labeldatesource, prefixnumber labelprefix, season yeardivision',
);

/** How many names or items a datum has, which the counter of its name holds. */
function lengthOf(datum: Datum | undefined): number {
  if (datum?.kind === 'name') return datum.value.names.length;
  return datum?.kind === 'list' ? datum.value.items.length : 0;
}

export function lookUp({ slots }: Session, kind: 'field' | 'list' | 'name', name: string): Macro | undefined {
  const { meaning } = slots[kind](EARLIER_NAMES.get(name) ?? name);
  if (meaning instanceof DatumMacro) meaning.touch();
  return meaning?.kind === 'macro' ? meaning : undefined;
}

export function datumOf(session: Session, kind: 'field' | 'list' | 'name', name: string): Datum | undefined {
  const macro = lookUp(session, kind, name);
  return macro instanceof DatumMacro ? macro.datum : undefined;
}

export function fieldText(session: Session, name: string): string | undefined {
  const macro = lookUp(session, 'field', name);
  if (macro instanceof DatumMacro && name === 'entrytype') return (macro.text ??= plainOf(session.tex, macro.body));
  return macro && plainOf(session.tex, macro.body);
}

/** Fills `\abx@annotation@defined`, the list in which styles look up which names have annotations. */
function listAnnotations(session: Session, fields: Entry['fields']): void {
  const { tex } = session;
  tex.define('abx@annotation@defined', []);
  for (const [field, value] of fields) {
    if (value.kind !== 'names') continue;
    [value, ...value.names].forEach(({ annotations }, index) => {
      for (const name of annotations?.keys() ?? []) {
        const place = index === 0 ? `field@${field}@${name}` : `item@${field}@${name}@${index}`;
        session.call('listadd', [tex.cs('abx@annotation@defined')], fromString(place));
      }
    });
  }
}

/** Runs an input handler on `\NewValue`. It may change or clear a field, but a list or names it may only clear. */
function handleInput(session: Session, slot: Token, handler: Tokens): void {
  const { tex } = session;
  const value = tex.bodyOf(slot) ?? [];
  tex.define('NewValue', value);
  tex.run(handler);
  const changed = tex.bodyOf('NewValue') ?? [];
  const [, kind, name = ''] = slot.text.split('@');
  if (changed.length === 0) session.call(`clear${kind ?? ''}`, fromString(name));
  else if (changed !== value && kind === 'field') tex.assign(slot, macroOf(changed));
}

/**
 * Makes an entry's data current until the group ends. With `keepsSaved`, the outer entry's `title` stays as
 * `savedtitle`, and so on.
 */
export function loadData(session: Session, entry: Entry, keepsSaved = false): void {
  const { tex, loadedSlots } = session;
  for (const slot of loadedSlots.value) {
    if (keepsSaved) tex.assign(slot.text.replace(/^abx@\w+@/, '$&saved'), slot.meaning);
    tex.assign(slot, undefined);
    if (slot.text.startsWith('abx@name@') || slot.text.startsWith('abx@list@'))
      session.setCount(slot.text.slice('abx@name@'.length), 0);
  }
  const fields = 'fields' in entry.fields ? (entry.fields.fields as Entry['fields']) : entry.fields;
  const loaded = [...dataOf(session, entry, fields)].map(([name, datum]) => {
    const slot = session.slots[datum.kind](name);
    if (datum.kind === 'flag') setToggle(tex, slot, true);
    else tex.assign(slot, new DatumMacro(datum, entry));
    if (datum.kind === 'name' || datum.kind === 'list') session.setCount(name, lengthOf(datum));
    return slot;
  });
  loadedSlots.set(loaded);
  for (const [slot, handler] of session.declared.inputHandlers) if (slot.meaning) handleInput(session, slot, handler);
  listAnnotations(session, fields);
  session.setCount('uniquelist', entry.labels?.uniqueList ?? 0);
}

function sourceOf(meaning: Meaning | undefined): string | undefined {
  return meaning?.kind === 'macro' ? toSource(meaning.body) : undefined;
}

function addAccess(session: Session, kind: 'field' | 'list' | 'name'): void {
  const { tex } = session;
  const read = (): Macro | undefined => lookUp(session, kind, tex.name());
  const same = (a: Meaning | undefined, b: Meaning | undefined): boolean =>
    a !== undefined && sourceOf(a) === sourceOf(b);
  tex.test(`if${kind}undef`, () => !read());
  tex.test(`if${kind}sequal`, () => same(read(), read()));
  tex.test(`if${kind}equals`, () => same(read(), tex.target().meaning));
  tex.test(`if${kind}equalcs`, () => same(read(), tex.scope.meaningOf(tex.name())));
  tex.test(`ifcurrent${kind}`, () => tex.name() === session.textOf(`current${kind}`));
  tex.test(`if${kind}xref`, () => {
    const field = datumOf(session, kind, tex.name())?.source ?? '';
    const { entry, list } = session.printing;
    const parent = entry && list?.find(textOf(entry, 'crossref') || textOf(entry, 'xref'));
    return (
      parent?.fields.has(field) === true &&
      JSON.stringify(parent.fields.get(field)) === JSON.stringify(entry?.fields.get(field))
    );
  });
  tex.expandable(`the${kind}`, () => {
    tex.push(read()?.body ?? []);
  });
  tex.expandable(`str${kind}`, () => fromString(sourceOf(read()) ?? ''));
  tex.command(`clear${kind}`, () => {
    const name = tex.name();
    const slot = session.slots[kind](name);
    if (!slot.meaning) return;
    tex.assign(slot, undefined);
    if (kind !== 'field') session.setCount(name, 0);
  });
  tex.command(`save${kind} save${kind}cs`, (name) => {
    const isLocal = tex.skip('*');
    const value = read();
    tex.assign(name.endsWith('cs') ? tex.name() : tex.target(), value, !isLocal);
  });
  tex.command(`Declare${upperFirst(kind)}InputHandler`, () => {
    const name = tex.name();
    session.declared.inputHandlers.set(session.slots[kind](name), tex.argument());
    session.declared.listener?.('handler', name);
  });
  tex.command(`restore${kind}`, () => {
    const name = tex.name();
    const { meaning } = tex.target();
    tex.assign(`abx@${kind}@${name}`, meaning);
    if (kind !== 'field') session.setCount(name, meaning instanceof DatumMacro ? lengthOf(meaning.datum) : 0);
  });
}

export function addData(session: Session): void {
  const { tex } = session;
  for (const kind of ['field', 'list', 'name'] as const) addAccess(session, kind);
  tex.expandable('csfield', () => lookUp(session, 'field', tex.name())?.body);
  const equalsString = (): boolean => {
    const body = lookUp(session, 'field', tex.name())?.body;
    const text = tex.argument();
    // A year of `\bibstring{nodate}` is not the text "nodate".
    const isTerm = (tokens: Tokens): boolean => tokens[0] === tex.cs('bibstring');
    return body !== undefined && isTerm(body) === isTerm(text) && plainOf(tex, body) === plainOf(tex, text);
  };
  tex.test('iffieldequalstr', equalsString, false);
  tex.test('ifentrytype', () => tex.name() === fieldText(session, 'entrytype'));
  tex.test('ifkeyword', () => {
    const keyword = tex.name();
    return fieldText(session, 'keywords')?.split(',').includes(keyword) ?? false;
  });
  tex.test('ifentrykeyword', () => {
    const entry = session.printing.list?.find(tex.name());
    const keyword = tex.name();
    return entry !== undefined && keysOf(entry, 'keywords').includes(keyword);
  });
  tex.test('ifentryinbib', () => session.printing.list?.ids.has(tex.name()) ?? false);
  tex.test('ifcategory', () => tex.isDefined(`blx@catg@${tex.name()}@${fieldText(session, 'entrykey') ?? ''}`));
  tex.test('ifentrycategory', () => {
    const key = tex.name();
    return tex.isDefined(`blx@catg@${tex.name()}@${key}`);
  });
  tex.expandable('thefirstlistitem', () => {
    const datum = datumOf(session, 'list', tex.name());
    return fromString(datum?.kind === 'list' ? plainText(datum.value.items[0]) : '');
  });
  tex.expandable('docsvfield forcsvfield', (name) => {
    const handler = name === 'docsvfield' ? [tex.cs('do')] : tex.argument();
    const items = commaList(lookUp(session, 'field', tex.name())?.body ?? []);
    tex.push([...items.flatMap((item) => [...handler, ...inGroup(item)]), tex.cs('@endoflist')]);
  });
  tex.command('usefield', () => {
    tex.push([...tex.argument(), ...inGroup(lookUp(session, 'field', tex.name())?.body ?? [])]);
  });
}
