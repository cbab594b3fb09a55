// Divides a `thebibliography` into its items, and takes their labels apart.
import { Cursor } from '../../tex/rich-text/cursor.js';
import { stripComments } from '../../tex/rich-text/field-expander.js';
import { replaceInSource, sliceSource, type TracedSource } from '../../tex/rich-text/traced-source.js';

const BOUNDARY =
  /\\(?:bibitem|harvarditem)(?![a-zA-Z])|\\(?:begin|end)\s*\{(?:mcite)?thebibliography\}|\\endthebibliography|\\[^]|%.*/g;
const STARTS_ITEM = /^\\(?:bib|harvard)item$/;

/** The TeX source of what an author-year citation shows. */
interface NamesAndYear {
  readonly names: string;
  readonly year: string;
}

export interface ItemSource {
  readonly key: string;
  /** Where it starts in the text. */
  readonly offset: number;
  readonly label?: string;
  readonly cited?: NamesAndYear;
  /** The label means something only to a package, as `Ash(2021)Ash and Birch` does. `Ash, 2021` can be printed too. */
  readonly isPacked?: boolean;
  readonly body: TracedSource;
  /** What follows it and belongs to no item, such as a subheading. */
  readonly after: string;
}

function argumentsOf(command: RegExp, source: string): string[] | undefined {
  const cursor = new Cursor(source);
  if (!cursor.take(command)) return undefined;
  const values: string[] = [];
  for (; cursor.take(/\s*(?=\{)/y) && values.length < 3;) values.push(cursor.group());
  return [...values, cursor.rest()].filter((value) => value.trim());
}

/** The forms that natbib, chicago, named, astron and authordate pack names and a year into. */
function unpacked(written: string): NamesAndYear | undefined {
  const inner = new Cursor(written.trim());
  const content = inner.next === '{' ? inner.group() : written;
  const label = inner.atEnd ? content : written;
  const values = argumentsOf(/\s*(?:\\protect\s*)?\\(?:citeauthoryear|astroncite|citename)/y, label);
  const [names = '', year] = values?.slice(0, 3).slice(-2) ?? [];
  if (year !== undefined) return { names: names.replace(/,\s*$/, ''), year };
  const cursor = new Cursor(label);
  const before = cursor.until('(');
  const inside = before === undefined ? undefined : cursor.until(')');
  return before === undefined || inside === undefined ? undefined : { names: before, year: inside };
}

/** apalike's `Ash et~al., 2021`, and abnTeX's `Ash e Birch 2021`. */
function namesAndYearIn(label: string): NamesAndYear | undefined {
  const [, names, year] = /^([^]+?)(?:,\s|\s(?=\d{4}[a-z]?$))([^,]*)$/.exec(label) ?? [];
  return names === undefined || year === undefined ? undefined : { names, year };
}

const SUBHEADING = /\\(?:(?:sub)*section|paragraph|item)(?![a-zA-Z])/;

/** A style leaves a blank line after each item, and what it writes after that without any field is no part of the item. */
function bodyFrom(source: TracedSource, start: number): Pick<ItemSource, 'body' | 'after'> {
  const { text, origins } = sliceSource(source, start);
  const lastOfField = origins?.findLastIndex(Boolean) ?? -1;
  const blank = lastOfField < 0 ? -1 : text.indexOf('\n\n', lastOfField);
  const subheading = origins ? -1 : text.search(SUBHEADING);
  const end = blank >= 0 ? blank : subheading >= 0 ? subheading : text.length;
  return { body: sliceSource({ text, origins }, 0, end), after: text.slice(end) };
}

function itemOf(command: string, source: TracedSource, offset: number): ItemSource {
  const cursor = new Cursor(source.text);
  const label = cursor.optional();
  if (command === '\\harvarditem') {
    const names = cursor.argument();
    const cited = { names: label || names, year: cursor.argument() };
    return { key: cursor.argument().trim(), offset, cited, isPacked: true, ...bodyFrom(source, cursor.index) };
  }
  const packed = label ? unpacked(label) : undefined;
  const cited = packed ?? (label ? namesAndYearIn(label) : undefined);
  const key = cursor.argument().trim();
  return { key, offset, label, cited, isPacked: packed !== undefined, ...bodyFrom(source, cursor.index) };
}

/** `header` is what stands before the first item. */
export function divide(list: TracedSource): { readonly header: string; readonly items: ItemSource[] } {
  const boundaries = [...list.text.matchAll(BOUNDARY)].filter(([match]) => match.length > 2 && match.startsWith('\\'));
  const items = boundaries.flatMap(({ 0: match, index }, number) => {
    // `\let\oldbibitem\bibitem` starts no item.
    if (!STARTS_ITEM.test(match) || !/^\s*[[{%]/.test(list.text.slice(index + match.length, index + 80))) return [];
    if (/\\(?:def|(?:re)?newcommand|providecommand)\*?\s*$/.test(list.text.slice(Math.max(0, index - 20), index)))
      return [];
    const { text, origins } = sliceSource(list, index + match.length, boundaries[number + 1]?.index);
    const source = stripComments({ text: `${text}\n`, origins });
    // TeX skips the indent of a line, so after `\penalty0` a broken line is no space.
    return itemOf(
      match,
      replaceInSource(source, /\n[ \t]+(?=\S)/g, () => ' '),
      index,
    );
  });
  return { header: list.text.slice(0, items[0]?.offset), items };
}
