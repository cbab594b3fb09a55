// The part of a file that has an entry, for the user to edit on the page.
import { isWordFile } from '../documents/docx/index.js';
import { decode } from '../formats/decode.js';
import { read } from '../api/read.js';
import { BibtagError } from '../support/diagnostics.js';
import { whenLoaded } from '../support/loading.js';
import type { Excerpt, InputFile, Place } from './messages.js';
import { roleOf } from './roles.js';
import { entriesOf } from './selection.js';

/** The lines, counted from 0, at which the parts of a text begin: its entries, even broken ones, or else its paragraphs. */
async function startsIn(file: InputFile, lines: readonly string[]): Promise<number[]> {
  const where = (begins: (line: string, index: number) => boolean): number[] =>
    lines.flatMap((line, index) => (begins(line, index) ? index : []));
  if (roleOf(file) !== 'entries') return where((line, index) => line.trim() !== '' && !lines[index - 1]?.trim());
  const ofBibtex = where((line) => /^\s*@\w+\s*[{(]/.test(line));
  const entries = ofBibtex.length > 0 ? [] : await entriesOf(file);
  if (entries instanceof BibtagError) return [];
  return [...ofBibtex, ...entries.flatMap(({ position }) => (position?.line ? position.line - 1 : []))];
}

/** Without a line, as in JSON, it is the whole text. */
async function around(file: InputFile, line: number | undefined): Promise<Omit<Excerpt, 'file'>> {
  const lines = decode(file.content, file.name).split(/(?<=\n)/);
  const starts = line === undefined ? [] : await startsIn(file, lines);
  const start = starts.findLast((own) => own < (line ?? 0)) ?? 0;
  const end = starts.find((own) => own > start) ?? lines.length;
  const part = lines.slice(start, end).join('');
  const text = part.trimEnd();
  return { before: lines.slice(0, start).join(''), text, after: part.slice(text.length) + lines.slice(end).join('') };
}

/** A key may have been made up, or changed to tell two entries apart, so the sources are read together, as the job read them. */
async function placeOfEntry(key: string | undefined, sources: readonly InputFile[]): Promise<Place | undefined> {
  if (key === undefined || sources.length === 0) return undefined;
  const { databases } = await whenLoaded(() => read(sources));
  const entry = databases.flatMap(({ entries }) => entries).find((own) => own.key === key);
  return entry && { file: sources[0]?.name, ...entry.position };
}

/** `sources` are those of the `files` that the entries came from. @throws BibtagError */
export async function excerptAt(
  place: Place,
  files: readonly InputFile[],
  sources: readonly InputFile[],
): Promise<Excerpt> {
  const { file: name, line } = place.line === undefined ? ((await placeOfEntry(place.key, sources)) ?? place) : place;
  const file = files.find((own) => own.name === name);
  if (!file) throw new BibtagError('input', 'the text of this entry is not found in your files');
  if (!isWordFile(file.content)) return { file: file.name, ...(await around(file, line)) };

  const { parse } = await import('../api/parse.js');
  const converted = { name: `${file.name}.bib`, content: new TextEncoder().encode((await parse(file)).text) };
  const inConverted = await placeOfEntry(place.key, [converted]);
  return { file: file.name, convertedTo: converted.name, ...(await around(converted, inConverted?.line)) };
}
