// Formats, macros, drivers and delimiters, which a style declares by name: biblatex's manual, 4.4.2, 4.2.2 and 4.6.4.
import { readLatexMacro } from '../../../tex/processor/latex.js';
import { patch } from '../../../tex/processor/packages.js';
import type { Processor } from '../../../tex/processor/processor.js';
import { inGroup, macroOf, macroWith, type Macro, type Meaning } from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import { fieldText } from './data.js';

/** biblatex's short names for the kinds of format. */
const KINDS = { Field: 'ffd', List: 'lfd', Name: 'nfd', ListWrapper: 'lwd', NameWrapper: 'nwd' } as const;
export type FormatKind = (typeof KINDS)[keyof typeof KINDS];

export interface Alias {
  readonly type: string | undefined;
  readonly format: string;
}

const LONGEST_CHAIN = 20;

function declared({ slots }: Session, kind: FormatKind, type: string, name: string): Meaning | undefined {
  const formats = slots.format(kind);
  return formats(type)(name).meaning ?? formats('*')(name).meaning;
}

/**
 * The first of some formats that is declared, or else `default`, with aliases followed. An empty format counts as none.
 */
export function formatFor(session: Session, kind: FormatKind, ...names: readonly string[]): Macro | undefined {
  const type = fieldText(session, 'entrytype') ?? '*';
  let meaning: Meaning | undefined;
  for (const name of names) meaning ??= name ? declared(session, kind, type, name) : undefined;
  for (let steps = 0; meaning?.kind !== 'macro' && steps < LONGEST_CHAIN; steps++) {
    const alias = meaning?.kind === 'value' ? (meaning.value as Alias) : { type: undefined, format: 'default' };
    meaning = declared(session, kind, alias.type ?? type, alias.format);
  }
  return meaning?.kind === 'macro' && meaning.body.length > 0 ? meaning : undefined;
}

/** A style's files may try patches that they expect to fail. An author who writes one expects it to work. */
function patchOrWarn(session: Session, slot: string, action: string): boolean {
  const isPatched = patch(session.tex, session.tex.cs(slot), action);
  if (!isPatched && session.loader.styleDepth === 0)
    session.warn(
      `\\${action}{${slot.split('@').at(-1) ?? ''}} does not find what it is to change, so it is not applied`,
    );
  return isPatched;
}

/** Defines a pair such as `\savebibmacro` and `\restorebibmacro`. `readSlot` reads the name of the macro that they act on. */
function addSaving(tex: Processor, kind: string, readSlot: () => string): void {
  tex.command(`save${kind} restore${kind}`, (command) => {
    const slot = readSlot();
    if (command.startsWith('save')) tex.assign(`${slot}@saved`, tex.scope.meaningOf(slot));
    else tex.assign(slot, tex.scope.meaningOf(`${slot}@saved`));
  });
}

/** Defines xpatch's three commands for a kind of definition, such as `\xpatchbibmacro`, `\xapptobibmacro` and `\xpretobibmacro`. */
function addPatching(session: Session, kind: string, readSlot: () => string): void {
  const patches = (action: string): boolean => patchOrWarn(session, readSlot(), action);
  session.tex.test(`xpatch${kind} xappto${kind} xpreto${kind}`, patches, false);
}

function addFormats(session: Session): void {
  const { tex } = session;
  /** The entry types that have had a format declared for them. A starred declaration removes those formats. */
  const specialTypes = new Set<string>();
  for (const [name, kind] of Object.entries(KINDS)) {
    const declare = (read: () => Meaning): void => {
      const isForAll = tex.skip('*');
      const types = tex.names(tex.optional());
      const format = tex.name().trim();
      const meaning = read();
      if (isForAll) for (const type of specialTypes) tex.assign(`abx@${kind}@${type}@${format}`, undefined);
      if (isForAll) session.declared.starredFormats.add(format);
      for (const type of types) if (type !== '*') specialTypes.add(type);
      for (const type of types.length > 0 ? types : ['*']) tex.assign(`abx@${kind}@${type}@${format}`, meaning);
      session.declared.listener?.(kind, format);
    };
    tex.command(`Declare${name}Format`, () => {
      declare(() => macroWith(1, tex.deferredArgument()));
    });
    tex.command(`Declare${name}Alias`, () => {
      declare(() => ({
        kind: 'value',
        value: { type: tex.names(tex.optional())[0], format: tex.name().trim() } satisfies Alias,
      }));
    });
    const lower = name.toLowerCase();
    const slot = (): string => `abx@${kind}@${tex.names(tex.optional())[0] ?? '*'}@${tex.name()}`;
    tex.ignore(`DeclareIndex${name}Format`, 'somm');
    tex.ignore(`DeclareIndex${name}Alias`, 'omom');
    tex.assign(`Deprecate${name}FormatWithReplacement`, tex.scope.meaningOf(`Declare${name}Alias`));
    tex.ignore(`DeprecateIndex${name}FormatWithReplacement`, 'omom');
    tex.test(`if${lower}formatundef`, () => !tex.isDefined(slot()), false);
    addSaving(tex, `${lower}format`, slot);
    addPatching(session, `${lower}format`, slot);
  }
}

/**
 * The name of the macro that is a type's driver. Aliases may form a circle, so only `LONGEST_CHAIN` of them are
 * followed.
 */
function driverFor(tex: Processor, type: string, steps = 0): string | undefined {
  const driver = [`blx@bbx@${type}`, 'blx@bbx@*'].find((name) => tex.isDefined(name));
  const body = tex.bodyOf(driver);
  if (body?.[0] !== tex.cs('blx@driver')) return driver;
  return steps < LONGEST_CHAIN ? driverFor(tex, tex.textOf(body.slice(2, -1)), steps + 1) : undefined;
}

function addMacros(session: Session): void {
  const { tex } = session;
  const slot = (): string => `abx@macro@${tex.name()}`;
  tex.command('newbibmacro renewbibmacro providebibmacro', (command) => {
    tex.skip('*');
    const name = tex.name();
    const macro = readLatexMacro(tex);
    if (command === 'providebibmacro' && tex.isDefined(`abx@macro@${name}`)) return;
    tex.assign(`abx@macro@${name}`, macro);
    if (command === 'renewbibmacro') session.declared.listener?.('macro', name);
  });
  tex.command('usebibmacro', () => {
    const isOptional = tex.skip('*');
    const name = tex.name();
    const macro = session.slots.macro(name);
    if (macro.meaning) tex.push([macro]);
    else if (!isOptional) session.warn(`the style uses the macro "${name}", which it does not define`);
  });
  tex.command('letbibmacro', () => {
    tex.skip('*');
    tex.assign(slot(), tex.scope.meaningOf(slot()));
  });
  tex.test('ifbibmacroundef', () => !tex.isDefined(slot()));
  addSaving(tex, 'bibmacro', slot);
  addSaving(tex, 'command', () => tex.target().text);
  addPatching(session, 'bibmacro', slot);

  tex.command('DeclareBibliographyDriver', () => {
    const type = tex.name();
    tex.assign(`blx@bbx@${type}`, macroWith(0, tex.deferredArgument()));
    session.declared.listener?.('driver', type);
  });
  tex.command('DeclareBibliographyAlias', () => {
    const alias = tex.name();
    tex.define(`blx@bbx@${alias}`, [tex.cs('blx@driver'), ...inGroup(tex.argument())]);
  });
  tex.command('blx@driver', () => {
    const type = tex.name();
    const driver = driverFor(tex, type);
    if (driver) tex.push([tex.cs(driver)]);
    else session.warn(`the style has no driver for @${type}; give the entry another type`);
  });
  tex.test('ifdriver', () => tex.isDefined(`blx@bbx@${tex.name()}`));
  addPatching(session, 'bibdriver', () => `blx@bbx@${tex.name()}`);
}

function addDelimiters(session: Session): void {
  const { tex } = session;
  const contexts = new Set<string>();
  const declare = (read: () => Macro): void => {
    const isForAll = tex.skip('*');
    const given = tex.names(tex.optional());
    const names = tex.names(tex.argument());
    const macro = read();
    for (const name of names) {
      session.declared.listener?.('delimiter', name);
      if (isForAll) for (const context of contexts) tex.assign(`blx@printdelim@${context}@${name}`, undefined);
      for (const context of given) {
        contexts.add(context);
        tex.assign(`blx@printdelim@${context}@${name}`, macro);
      }
      if (given.length === 0) tex.assign(name, macro);
    }
  };
  tex.command('DeclareDelimFormat', () => {
    declare(() => macroWith(0, tex.deferredArgument()));
  });
  tex.command('DeclareDelimAlias', () => {
    declare(() => {
      const context = tex.optional();
      const option = context ? tex.tokenize(`[${tex.textOf(context)}]`) : [];
      return macroOf([tex.cs('printdelim'), ...option, ...inGroup(tex.argument())]);
    });
  });
  tex.command('DeclareDelimcontextAlias', () => {
    tex.define(`blx@delimcontextalias@${tex.name()}`, tex.argument());
  });
  tex.command('delimcontext', () => {
    const name = tex.name();
    tex.define('blx@delimcontext', tex.bodyOf(`blx@delimcontextalias@${name}`) ?? tex.tokenize(name));
  });
  tex.command('printdelim', () => {
    const given = tex.optional();
    const name = tex.name();
    const inContext = `blx@printdelim@${given?.length ? tex.textOf(given) : session.textOf('blx@delimcontext')}@${name}`;
    tex.push([tex.cs(tex.isDefined(inContext) ? inContext : name)]);
  });
}

export function addDeclarations(session: Session): void {
  addFormats(session);
  addMacros(session);
  addDelimiters(session);
}
