// HarfBuzz's C interface. The package's own wrapper takes longer to load than a short list takes to shape, and
// can be loaded only asynchronously.
import { fromBinary, viewOf } from '../../support/bytes.js';
import { requiredAsset } from '../../support/platform.js';
import { loadWasm, type Wasm } from '../../support/wasm.js';

type Functions =
  | 'malloc'
  | 'free'
  | '__wasm_call_ctors'
  | `hb_blob_${'create' | 'destroy' | 'get_data' | 'get_length'}`
  | `hb_face_${'create' | 'destroy' | 'get_upem' | 'reference_table'}`
  | `hb_font_${'create' | 'destroy' | 'get_nominal_glyph' | 'get_glyph_h_advance' | 'get_glyph_extents'}`
  | `hb_buffer_${'create' | 'clear_contents' | 'add_utf16' | 'set_cluster_level' | 'set_direction' | 'guess_segment_properties'}`
  | `hb_buffer_get_${'length' | 'glyph_infos' | 'glyph_positions'}`
  | 'hb_ot_name_get_utf16'
  | 'hb_shape';

/** A glyph as it is shaped, in the font's units. `cluster` is the index of its first character. */
export interface ShapedGlyph {
  readonly id: number;
  readonly cluster: number;
  x: number;
  readonly y: number;
}

const MEMORY_MODE_WRITABLE = 2;
const MONOTONE_CHARACTERS = 1;
const DIRECTIONS = { leftToRight: 4, rightToLeft: 5 };
const POSTSCRIPT_NAME = 6;
/** Both `hb_glyph_info_t` and `hb_glyph_position_t` are this many 32-bit words. */
const RECORD = 5;
const PAGE = 65_536;

const tagOf = (name: string): number => viewOf(fromBinary(name)).getUint32(0);

class Library {
  readonly hb: Wasm<Functions>;
  readonly buffer: number;
  readonly smallCaps: number;
  /** Room for the text to shape, and for what functions return through pointers. */
  #scratch = 0;
  #scratchSize = 0;
  #words = new Int32Array(0);
  #halves = new Uint16Array(0);

  constructor() {
    const fail = (): never => {
      throw new Error('HarfBuzz has failed');
    };
    const grow = (size: number): number =>
      this.hb.memory.grow(Math.ceil(((size >>> 0) - this.hb.memory.buffer.byteLength) / PAGE) + 16) && 1;
    const env = {
      _emscripten_runtime_keepalive_clear: fail,
      _abort_js: fail,
      _setitimer_js: fail,
      emscripten_resize_heap: grow,
    };
    this.hb = loadWasm(requiredAsset('harfbuzzjs', 'dist/harfbuzz.wasm'), {
      env,
      wasi_snapshot_preview1: { proc_exit: fail },
    });
    this.hb.__wasm_call_ctors();
    this.buffer = this.hb.hb_buffer_create();
    this.hb.hb_buffer_set_cluster_level(this.buffer, MONOTONE_CHARACTERS);
    this.smallCaps = this.hb.malloc(16);
    this.words.set([tagOf('smcp'), 1, 0, -1], this.smallCaps / 4);
  }

  /** A view of WebAssembly memory is detached when the memory grows, so it must not be kept. */
  get words(): Int32Array {
    return this.#words.length > 0 ? this.#words : (this.#words = new Int32Array(this.hb.memory.buffer));
  }

  get halves(): Uint16Array {
    return this.#halves.length > 0 ? this.#halves : (this.#halves = new Uint16Array(this.hb.memory.buffer));
  }

  scratch(size: number): number {
    if (size > this.#scratchSize) {
      this.hb.free(this.#scratch);
      this.#scratch = this.hb.malloc((this.#scratchSize = Math.max(size, 1024)));
    }
    return this.#scratch;
  }
}

let sharedLibrary: Library | undefined;

const unused = new FinalizationRegistry<() => void>((release) => {
  release();
});

function releaser({ hb }: Library, font: number, face: number, blob: number, data: number): () => void {
  return () => {
    hb.hb_font_destroy(font);
    hb.hb_face_destroy(face);
    hb.hb_blob_destroy(blob);
    hb.free(data);
  };
}

/** One font of a file. */
export class HarfBuzzFont {
  readonly unitsPerEm: number;
  readonly #library = (sharedLibrary ??= new Library());
  readonly #face: number;
  readonly #font: number;

  constructor(bytes: Uint8Array, index: number) {
    const { hb } = this.#library;
    const data = hb.malloc(bytes.length);
    new Uint8Array(hb.memory.buffer).set(bytes, data);
    const blob = hb.hb_blob_create(data, bytes.length, MEMORY_MODE_WRITABLE, 0, 0);
    this.#face = hb.hb_face_create(blob, index);
    this.#font = hb.hb_font_create(this.#face);
    this.unitsPerEm = hb.hb_face_get_upem(this.#face);
    unused.register(this, releaser(this.#library, this.#font, this.#face, blob, data));
  }

  /** At most `limit` bytes from the start of a table. */
  table(tag: string, limit: number): Uint8Array | undefined {
    const { hb } = this.#library;
    const blob = hb.hb_face_reference_table(this.#face, tagOf(tag));
    const length = Math.min(hb.hb_blob_get_length(blob), limit);
    const table =
      length > 0 ? new Uint8Array(hb.memory.buffer, hb.hb_blob_get_data(blob, 0), length).slice() : undefined;
    hb.hb_blob_destroy(blob);
    return table;
  }

  get name(): string {
    const library = this.#library;
    const at = library.scratch(260);
    library.words[at / 4] = 127;
    library.hb.hb_ot_name_get_utf16(this.#face, POSTSCRIPT_NAME, 0, at, at + 4);
    return String.fromCharCode(...library.halves.subarray(at / 2 + 2, at / 2 + 2 + (library.words[at / 4] ?? 0)));
  }

  covers(codePoint: number): boolean {
    const library = this.#library;
    const at = library.scratch(4);
    return library.hb.hb_font_get_nominal_glyph(this.#font, codePoint, at) !== 0 && library.words[at / 4] !== 0;
  }

  advance(glyph: number): number {
    return this.#library.hb.hb_font_get_glyph_h_advance(this.#font, glyph);
  }

  /** How far the middle of a glyph's outline is from its origin. */
  middle(glyph: number): number {
    const library = this.#library;
    const at = library.scratch(16);
    library.hb.hb_font_get_glyph_extents(this.#font, glyph, at);
    return (library.words[at / 4] ?? 0) + (library.words[at / 4 + 2] ?? 0) / 2;
  }

  /** The glyphs from left to right, and their whole advance. */
  shape(
    text: string,
    direction: keyof typeof DIRECTIONS,
    smallCaps: boolean,
  ): { glyphs: ShapedGlyph[]; advance: number } {
    const library = this.#library;
    const { hb, buffer } = library;
    const at = library.scratch(text.length * 2);
    const { halves } = library;
    for (let index = 0; index < text.length; index++) halves[at / 2 + index] = text.charCodeAt(index);
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_add_utf16(buffer, at, text.length, 0, text.length);
    hb.hb_buffer_set_direction(buffer, DIRECTIONS[direction]);
    hb.hb_buffer_guess_segment_properties(buffer);
    hb.hb_shape(this.#font, buffer, library.smallCaps, Number(smallCaps));
    const infos = hb.hb_buffer_get_glyph_infos(buffer, 0) / 4;
    const positions = hb.hb_buffer_get_glyph_positions(buffer, 0) / 4;
    const { words } = library;
    const glyphs: ShapedGlyph[] = [];
    let advance = 0;
    for (let offset = 0, end = hb.hb_buffer_get_length(buffer) * RECORD; offset < end; offset += RECORD) {
      const x = advance + (words[positions + offset + 2] ?? 0);
      glyphs.push({
        id: words[infos + offset] ?? 0,
        cluster: words[infos + offset + 2] ?? 0,
        x,
        y: words[positions + offset + 3] ?? 0,
      });
      advance += words[positions + offset] ?? 0;
    }
    return { glyphs, advance };
  }
}
