// The file structure of ISO 32000, 7.5, with object streams and a cross-reference stream.
import { concat, fromBinary, viewOf } from '../../support/bytes.js';
import { platform } from '../../support/platform.js';
import { identifierOf } from '../authorship.js';
import { ref, type Sink } from './syntax.js';

export const OBJECTS_PER_STREAM = 1000;
/** Compresses nearly as well as zlib's default level, in half the time. */
export const COMPRESSION_LEVEL = 4;

interface PendingStream {
  readonly id: number;
  readonly bytes: Promise<Uint8Array>;
}

export function streamObject(id: number, entries: string, data: Uint8Array, generation = 0): Uint8Array {
  return concat([
    fromBinary(`${id} ${generation} obj\n<<${entries}/Length ${data.length}>>\nstream\n`),
    data,
    fromBinary('\nendstream\nendobj\n'),
  ]);
}

export function objectStream(
  ids: readonly number[],
  bodies: readonly string[],
): { readonly entries: string; readonly content: string } {
  let index = '';
  let offset = 0;
  ids.forEach((id, place) => {
    index += `${id} ${offset} `;
    offset += (bodies[place]?.length ?? 0) + 1;
  });
  return { entries: `/Type/ObjStm/N ${ids.length}/First ${index.length}`, content: index + bodies.join('\n') };
}

/** Writes objects in the order in which they come. Streams are compressed on other threads meanwhile. */
export class PdfFile implements Sink {
  /** For each object: its offset, or the object stream that holds it and its index there. */
  readonly #places: number[] = [0];
  readonly #indices: number[] = [-1];
  readonly #hash = platform().sha256();
  #waiting: PendingStream[] = [];
  #batch: { readonly ids: number[]; readonly bodies: string[] } = { ids: [], bodies: [] };
  #header: Uint8Array | undefined;
  #length: number;

  constructor(version: '1.7' | '2.0') {
    this.#header = fromBinary(`%PDF-${version}\n%\xe2\xe3\xcf\xd3\n`);
    this.#length = this.#header.length;
  }

  /** How many streams have not been taken yet. */
  get backlog(): number {
    return this.#waiting.length;
  }

  reserve(): number {
    this.#indices.push(-1);
    return this.#places.push(0) - 1;
  }

  object(id: number, body: string): void {
    this.#batch.ids.push(id);
    if (this.#batch.bodies.push(body) === OBJECTS_PER_STREAM) this.#flushBatch();
  }

  stream(id: number, entries: string, data: Uint8Array | string): void {
    const bytes = typeof data === 'string' ? fromBinary(data) : data;
    // Metadata stays readable to programs that know nothing of PDF, and images may bring a filter of their own.
    const isFinal = entries.includes('/Filter') || entries.startsWith('/Type/Metadata');
    const packed = isFinal ? Promise.resolve(bytes) : platform().deflate(bytes, COMPRESSION_LEVEL);
    this.#waiting.push({
      id,
      bytes: packed.then((content) => streamObject(id, isFinal ? entries : `${entries}/Filter/FlateDecode`, content)),
    });
  }

  /** The next bytes of the file: all the streams so far but the last few. */
  async take(leave = 0): Promise<Uint8Array> {
    const parts = this.#waiting.splice(0, this.#waiting.length - leave);
    const chunks = this.#header ? [this.#header] : [];
    this.#header = undefined;
    for (const part of parts) {
      const bytes = await part.bytes;
      this.#places[part.id] = this.#length;
      this.#length += bytes.length;
      this.#hash.update(bytes);
      chunks.push(bytes);
    }
    return concat(chunks);
  }

  /** The rest of the file. Its ID is a digest of its content, so the same document always gives the same bytes. */
  async finish(catalog: number, info?: number): Promise<Uint8Array> {
    this.#flushBatch();
    const body = await this.take();
    const id = this.reserve();
    const start = (this.#places[id] = this.#length);
    const table = new Uint8Array(this.#places.length * 7);
    const view = viewOf(table);
    this.#places.forEach((place, object) => {
      const index = this.#indices[object] ?? -1;
      view.setUint8(object * 7, index >= 0 ? 2 : place > 0 ? 1 : 0);
      view.setUint32(object * 7 + 1, place);
      view.setUint16(object * 7 + 5, object === 0 ? 0xffff : Math.max(index, 0));
    });
    const digest = identifierOf(this.#hash.digest());
    const trailer = `/Size ${id + 1}/Root ${ref(catalog)}${info ? `/Info ${ref(info)}` : ''}/ID[${digest}${digest}]`;
    this.stream(id, `/Type/XRef/W[1 4 2]${trailer}`, table);
    return concat([body, await this.take(), fromBinary(`startxref\n${start}\n%%EOF\n`)]);
  }

  #flushBatch(): void {
    const { ids, bodies } = this.#batch;
    if (ids.length === 0) return;
    this.#batch = { ids: [], bodies: [] };
    const container = this.reserve();
    ids.forEach((id, place) => {
      this.#places[id] = container;
      this.#indices[id] = place;
    });
    const { entries, content } = objectStream(ids, bodies);
    this.stream(container, entries, content);
  }
}
