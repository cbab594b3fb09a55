// An incremental update: ISO 32000, 7.5.6. The file's own bytes stay as they are, and what has changed is added after them.
import { PdfArray, PdfDict, PdfName, PdfNumber, PdfRef, PdfStream, PdfString, type PdfObject } from '@libpdf/core';
import { concat, fromBinary, sha256, toBinary, viewOf } from '../../support/bytes.js';
import { getOrAdd } from '../../support/maps.js';
import { platform } from '../../support/platform.js';
import { identifierOf } from '../authorship.js';
import { COMPRESSION_LEVEL, OBJECTS_PER_STREAM, objectStream, streamObject } from '../objects/file.js';
import { damagedError } from '../read/errors.js';
import type { Objects } from '../read/objects.js';
import { Serialiser } from './serialise.js';

/**
 * The keys of a trailer that describe its own cross-reference section. An update repeats all others, such as the
 * `AdditionalStreams` through which LibreOffice opens a hybrid PDF for editing.
 */
const OF_ONE_SECTION = 'Size Prev XRefStm ID Type Index W Length Filter DecodeParms F FFilter FDecodeParms DL'.split(
  ' ',
);

/** An object's offset, or the object stream that holds it and its index there. */
interface Place {
  readonly id: number;
  readonly isPacked: boolean;
  readonly first: number;
  readonly second: number;
}

/** A text string: as it is if it is ASCII, otherwise in UTF-16. */
export function textString(text: string): PdfString {
  if (/^[ -~]*$/.test(text)) return new PdfString(fromBinary(text));
  const units = `\ufeff${text.toWellFormed()}`;
  return new PdfString(
    Uint8Array.from({ length: units.length * 2 }, (_, at) => units.charCodeAt(at >> 1) >> (at % 2 ? 0 : 8)),
  );
}

export const numbersOf = (values: readonly number[]): PdfArray =>
  new PdfArray(values.map((value) => PdfNumber.of(value)));

/** A dictionary in which text stands for a name. */
export function dictionaryOf(entries: Readonly<Record<string, PdfObject | string | number | undefined>>): PdfDict {
  const dictionary = new PdfDict();
  for (const [key, value] of Object.entries(entries)) {
    if (typeof value === 'string') dictionary.set(key, PdfName.of(value));
    else if (value !== undefined) dictionary.set(key, typeof value === 'number' ? PdfNumber.of(value) : value);
  }
  return dictionary;
}

/** Saves what is changed in the objects of a file, and what is added to them. */
export class Update {
  readonly #serialiser: Serialiser;
  readonly #trailer: PdfDict;
  readonly #firstNew: number;
  /** The new content of streams, which is compressed while the work goes on. */
  readonly #contents = new Map<PdfStream, Promise<Uint8Array>>();
  readonly #names = new Map<string, PdfRef>();
  readonly #chunks: Uint8Array[] = [];
  readonly #places: Place[] = [];
  #size: number;
  #length: number;

  constructor(
    readonly objects: Objects,
    readonly original: Uint8Array,
  ) {
    const { context } = objects.pdf;
    this.#serialiser = new Serialiser(objects.references);
    this.#trailer = context.info.trailer;
    this.#size = Math.max(context.registry.nextObjectNumber, objects.number(this.#trailer.get('Size')) ?? 0);
    this.#firstNew = this.#size;
    this.#length = original.length;
  }

  /** Makes an object indirect, if it is not yet. */
  add<Added extends PdfDict | PdfArray>(object: Added): Added {
    if (!this.objects.references.has(object)) this.objects.register(PdfRef.of(this.#size++), object);
    return object;
  }

  /** A name as an indirect object. */
  addName(name: string): PdfRef {
    const reference = getOrAdd(this.#names, name, () => PdfRef.of(this.#size++));
    this.objects.register(reference, PdfName.of(name));
    return reference;
  }

  setContent(stream: PdfStream, content: string): PdfStream {
    this.#contents.set(stream, platform().deflate(fromBinary(content), COMPRESSION_LEVEL));
    this.objects.newContents.set(stream, content);
    stream.dirty = true;
    return this.add(stream);
  }

  addStream(content: string): PdfStream {
    return this.setContent(new PdfStream(), content);
  }

  /** The whole file, which is the original itself if nothing has changed. */
  async save(): Promise<Uint8Array> {
    const { pdf, references } = this.objects;
    const changed = [...references].filter(
      ([object, { objectNumber }]) => objectNumber >= this.#firstNew || this.#hasChanged(object),
    );
    if (changed.length === 0) return this.original;
    const previous = /startxref\s+(\d+)(?![^]*startxref)/.exec(toBinary(this.original.subarray(-2048)))?.[1];
    if (pdf.recoveredViaBruteForce || previous === undefined) throw damagedError('its cross-reference table is broken');

    // A file without cross-reference streams may be of a version or a standard that allows none.
    const packed: (readonly [number, string])[] = [];
    this.#write(fromBinary('\n'));
    const names = [...this.#names].map(([name, added]) => [PdfName.of(name), added] as const);
    for (const [object, reference] of [...changed, ...names]) {
      const { objectNumber: id, generation } = reference;
      if (object instanceof PdfStream) await this.#writeChangedStream(reference, object);
      else if (pdf.usesXRefStreams && generation === 0) packed.push([id, this.#serialiser.object(object)]);
      else this.#write(fromBinary(`${id} ${generation} obj\n${this.#serialiser.object(object)}\nendobj\n`), reference);
    }
    for (let start = 0; start < packed.length; start += OBJECTS_PER_STREAM)
      await this.#writePacked(packed.slice(start, start + OBJECTS_PER_STREAM));
    const start = this.#length;
    const entries = `${this.#trailerEntries()}/Prev ${previous}`;
    if (pdf.usesXRefStreams) await this.#writeCrossReferenceStream(entries);
    else this.#writeCrossReferenceTable(entries);
    return concat([this.original, ...this.#chunks, fromBinary(`startxref\n${start}\n%%EOF\n`)]);
  }

  #hasChanged(object: PdfObject): boolean {
    const isDirect = (inner: PdfObject): boolean => !this.objects.references.has(inner) && this.#hasChanged(inner);
    if (object instanceof PdfArray) return object.dirty || object.toArray().some(isDirect);
    if (!(object instanceof PdfDict)) return false;
    for (const [, value] of object) if (isDirect(value)) return true;
    return object.dirty;
  }

  #write(bytes: Uint8Array, reference?: PdfRef): void {
    if (reference) this.#placeHere(reference);
    this.#chunks.push(bytes);
    this.#length += bytes.length;
  }

  #placeHere({ objectNumber, generation }: PdfRef): void {
    this.#places.push({ id: objectNumber, isPacked: false, first: this.#length, second: generation });
  }

  async #writeChangedStream(reference: PdfRef, stream: PdfStream): Promise<void> {
    const content = await this.#contents.get(stream);
    const entries = content
      ? `${this.#serialiser.entries(stream, ['Length', 'Filter', 'DecodeParms', 'DL'])}/Filter/FlateDecode`
      : this.#serialiser.entries(stream, ['Length']);
    this.#write(streamObject(reference.objectNumber, entries, content ?? stream.data, reference.generation), reference);
  }

  async #writeNewStream(id: number, entries: string, data: Uint8Array): Promise<void> {
    const content = await platform().deflate(data, COMPRESSION_LEVEL);
    this.#write(streamObject(id, `${entries}/Filter/FlateDecode`, content), PdfRef.of(id));
  }

  #writePacked(objects: readonly (readonly [number, string])[]): Promise<void> {
    const container = this.#size++;
    objects.forEach(([id], index) => this.#places.push({ id, isPacked: true, first: container, second: index }));
    const ids = objects.map(([id]) => id);
    const bodies = objects.map(([, body]) => body);
    const { entries, content } = objectStream(ids, bodies);
    return this.#writeNewStream(container, entries, fromBinary(content));
  }

  /** The second part of the file's ID changes with its content. */
  #trailerEntries(): string {
    const digest = identifierOf(sha256(concat(this.#chunks)));
    const [first] = this.objects.list(this.#trailer, 'ID');
    return `${this.#serialiser.entries(this.#trailer, OF_ONE_SECTION)}/ID[${first ? this.#serialiser.object(first) : digest}${digest}]`;
  }

  /** The objects' places, grouped by consecutive numbers as the subsections of a cross-reference table are. */
  #subsections(): Place[][] {
    const runs: Place[][] = [];
    for (const place of this.#places.sort((a, b) => a.id - b.id)) {
      const run = runs.at(-1);
      if (run?.at(-1)?.id === place.id - 1) run.push(place);
      else runs.push([place]);
    }
    return runs;
  }

  #writeCrossReferenceTable(entries: string): void {
    const line = ({ first, second }: Place): string =>
      `${String(first).padStart(10, '0')} ${String(second).padStart(5, '0')} n \n`;
    const table = this.#subsections().map((run) => `${run[0]?.id ?? 0} ${run.length}\n${run.map(line).join('')}`);
    this.#write(
      fromBinary(`xref\n0 1\n0000000000 65535 f \n${table.join('')}trailer\n<<${entries}/Size ${this.#size}>>\n`),
    );
  }

  #writeCrossReferenceStream(entries: string): Promise<void> {
    const id = this.#size++;
    this.#placeHere(PdfRef.of(id));
    const index = this.#subsections().map((run) => `${run[0]?.id ?? 0} ${run.length}`);
    const table = new Uint8Array(this.#places.length * 7);
    const view = viewOf(table);
    this.#places.forEach(({ isPacked, first, second }, row) => {
      view.setUint8(row * 7, isPacked ? 2 : 1);
      view.setUint32(row * 7 + 1, first);
      view.setUint16(row * 7 + 5, second);
    });
    const dictionary = `/Type/XRef/W[1 4 2]/Index[${index.join(' ')}]${entries}/Size ${this.#size}`;
    return this.#writeNewStream(id, dictionary, table);
  }
}
