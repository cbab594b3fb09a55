import { DataModel } from '../../model/bib/data-model.js';
import type { Entry, FieldValue, Labels } from '../../model/bib/entry.js';
import { parseEntryOptions } from '../../model/bib/options.js';
import { plainText } from '../../model/text/rich-text.js';
import type { Position, Report, Subject } from '../../support/diagnostics.js';
import { Cursor } from '../../tex/rich-text/cursor.js';
import type { Interpreter } from '../../tex/rich-text/interpreter.js';
import { FIELD_ALIASES, mayBePrinted } from '../bib/aliases.js';
import { annotate } from '../bib/annotations.js';
import { knownType } from '../bib/entry.js';
import { DeferredText, parseValue } from '../bib/field-values.js';
import { assembleDate, DATE_PART } from './dates.js';
import { groupsOf, parseBblName } from './names.js';

/** What biber adds for biblatex's own bookkeeping. */
const DERIVED = /^(?:label(?!$)|extra|sortinit)|hash(?:raw)?$/;
const UNIQUENESS = ['none', 'initials', 'full'] as const;

/** Reads what stands between `\entry` and `\endentry`. */
export class BblEntryReader {
  readonly #cursor: Cursor;
  readonly #fields = new Map<string, FieldValue>();
  /** Date parts, flags and labels. */
  readonly #derived = new Map<string, string>();
  readonly #disambiguation = new Map<string, Pick<Labels, 'uniqueList' | 'uniqueNames'>>();
  #isSetMember = false;

  constructor(
    source: string,
    readonly position: Position,
    readonly tex: Interpreter,
    readonly model: DataModel,
    readonly report: Report,
  ) {
    this.#cursor = new Cursor(source);
  }

  /** @throws LimitError */
  read(): Entry {
    const [key = '', type = '', options = ''] = this.#groups();
    const subject = { key: key.trim(), position: this.position };
    while (this.#cursor.take(/[^\\]*/y) && !this.#cursor.atEnd) this.#command(this.#cursor.command() ?? '', subject);

    for (const [field, kind] of this.model.fields) {
      if (kind !== 'date') continue;
      const prefix = field.replace(/date$/, '');
      const date = assembleDate(this.#derived, prefix, this.tex);
      if (date) this.#fields.set(`${prefix}date`, date);
    }
    for (const [name, value] of this.#fields) {
      if ('more' in value && this.#derived.has(`more${name}`)) this.#fields.set(name, { ...value, more: true });
    }
    return {
      ...subject,
      type: knownType(type.trim().toLowerCase(), this.model, subject, this.report),
      fields: this.#fields,
      options: {
        ...parseEntryOptions(options, this.model.options),
        ...(this.#isSetMember && { skipbib: true, skiplab: true }),
      },
      labels: this.#labels(),
    };
  }

  /** All the arguments of a command. Their number differs between formats. */
  #groups(): string[] {
    const groups: string[] = [];
    while (this.#cursor.take(/\s*(?=\{)/y)) groups.push(this.#cursor.group().replace(/(?<!\\)%\n\s*/g, ''));
    return groups;
  }

  #command(command: string, subject: Subject): void {
    const groups = this.#groups();
    const name = groups[0] ?? '';
    const last = groups.at(-1) ?? '';
    if (command === 'field' || command === 'strng') this.#field(name, last);
    else if (command === 'name') this.#names(name, groups.length > 3 ? (groups[2] ?? '') : '', last);
    else if (command === 'list') this.#list(name, groupsOf(last));
    else if (command === 'verb') this.#field(name, this.#verbatimLines('endverb').join(''));
    else if (command === 'lverb') this.#list(name, this.#verbatimLines('endlverb'));
    else if (command === 'true') this.#derived.set(name, 'true');
    else if (command === 'keyw') this.#field('keywords', last);
    else if (command === 'set') this.#field('entryset', last);
    else if (command === 'inset') this.#isSetMember = true;
    else if (command === 'annotation') {
      // Early versions of biber give an annotation no name.
      const [, field = '', annotation = '', item, part = '', literal] =
        groups.length > 6 ? groups : groups.toSpliced(2, 0, 'default');
      const parsed = { item: Number(item), part, source: last, isLiteral: literal === '1' };
      annotate(this.#fields, field, annotation, parsed, (text) => this.tex.interpret(text));
    } else if (command === 'warn') {
      const note = name.replace(/\\item\s*/g, '').replace(/\s+/g, ' ');
      this.report.warn(subject, `biber noted: ${note.trim()}`);
    }
  }

  #verbatimLines(terminator: string): string[] {
    const { source, index } = this.#cursor;
    const found = source.indexOf(`\\${terminator}`, index);
    this.#cursor.index = found < 0 ? source.length : found;
    return [...source.slice(index, this.#cursor.index).matchAll(/\\l?verb ?(.*)/g)].map(([, line = '']) => line);
  }

  #field(written: string, source: string): void {
    const name = FIELD_ALIASES.get(written) ?? written;
    const kind = this.model.fields.get(name) ?? 'text';
    if (DATE_PART.test(name) || DERIVED.test(name)) this.#derived.set(name, source);
    else if (kind === 'text' && !mayBePrinted(name, this.model))
      this.#fields.set(name, new DeferredText(source, this.tex));
    else if (kind !== 'names' && kind !== 'date' && !(name === 'entryset' && this.#isSetMember)) {
      const value = parseValue(name, kind, source, this.tex);
      if (value) this.#fields.set(name, value);
    }
  }

  #list(name: string, sources: readonly string[]): void {
    const items = sources.map((item) => this.tex.interpret(item)).filter((item) => item.length > 0);
    if (items.length > 0) this.#fields.set(name, { kind: 'list', items, more: false });
  }

  #names(field: string, settings: string, source: string): void {
    if (DERIVED.test(field)) return;
    const parsed = groupsOf(source)
      .map((name) => parseBblName(name, this.tex))
      .filter(({ name }) => name.family ?? name.given);
    if (parsed.length === 0) return;
    const { useprefix } = parseEntryOptions(settings);
    const names = parsed.map(({ name }) =>
      useprefix === undefined ? name : { ...name, options: { useprefix, ...name.options } },
    );
    this.#fields.set(field, { kind: 'names', names, more: false });
    const uniqueList = /\b(?:ul|uniquelist)=(\d+)/.exec(settings)?.[1];
    this.#disambiguation.set(field, {
      ...(uniqueList && { uniqueList: Number(uniqueList) }),
      ...(parsed[0]?.uniqueness !== undefined && {
        uniqueNames: parsed.map(({ uniqueness = 0 }) => UNIQUENESS[uniqueness] ?? 'full'),
      }),
    });
  }

  #labels(): Labels {
    const get = (name: string): string | undefined => this.#derived.get(name);
    const number = (text: string | undefined): number | undefined =>
      /^[1-9]\d{0,8}$/.test(text ?? '') ? Number(text) : undefined;
    const nameSource = get('labelnamesource');
    const dateSource = get('labeldatesource') ?? get('datelabelsource');
    const alpha = get('labelalpha');
    return {
      nameSource,
      dateSource: dateSource === undefined ? undefined : `${dateSource.replace(/^(?:no)?date$|year$/, '')}date`,
      extraDate: number(get('extradate') ?? get('extrayear') ?? (nameSource ? undefined : get('extratitleyear'))),
      alpha: alpha && plainText(this.tex.interpret(alpha.replace(/\\labelalphaothers\s*/, '+'))),
      extraAlpha: number(get('extraalpha')),
      ...this.#disambiguation.get(nameSource ?? 'author'),
    };
  }
}
