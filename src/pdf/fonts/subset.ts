import type { Face } from '../../layout/fonts/face.js';
import { fromBinary, viewOf } from '../../support/bytes.js';
import { BibtagError } from '../../support/diagnostics.js';
import { fontPosition } from '../../support/font-files.js';
import { requiredAsset } from '../../support/platform.js';
import { loadWasm, type Wasm } from '../../support/wasm.js';

/** The C functions of HarfBuzz's subsetter that we call. */
type Subsetter = Wasm<
  | 'malloc'
  | 'free'
  | '_initialize'
  | `hb_blob_${'create' | 'destroy' | 'get_data' | 'get_length'}`
  | `hb_face_${'create' | 'destroy' | 'reference_blob'}`
  | `hb_subset_input_${'create_or_fail' | 'destroy' | 'glyph_set' | 'set' | 'set_flags'}`
  | 'hb_set_add'
  | 'hb_subset_or_fail'
>;

const MEMORY_MODE_WRITABLE = 2;
const FLAG_RETAIN_GIDS = 0x2;
const SET_OF_DROPPED_TABLES = 3;

/** The text is shaped already, and a variable font is embedded as its default instance. */
const DROPPED_TABLES =
  'GSUB GPOS GDEF BASE MATH STAT fvar gvar avar cvar HVAR VVAR MVAR vhea vmtx VORG COLR CPAL'.split(' ');

let code: Uint8Array | undefined;
let subsetter: Subsetter | undefined;

export function fetchSubsetter(): Uint8Array {
  return (code ??= requiredAsset('harfbuzzjs', 'dist/harfbuzz-subset.wasm'));
}

/** It is started only when it is needed, because its large memory sets off a full collection of garbage. */
function loadSubsetter(): Subsetter {
  if (subsetter) return subsetter;
  const hb: Subsetter = loadWasm(fetchSubsetter());
  hb._initialize();
  return (subsetter = hb);
}

/** A font file with only the given glyphs, which keep their numbers. */
export function subsetFont(face: Face, glyphs: Iterable<number>): Uint8Array {
  const hb = loadSubsetter();
  const fontError = (fault: string): BibtagError =>
    new BibtagError('input', `the font ${face.name} ${fault}`, fontPosition(face.data));
  const pointer = hb.malloc(face.data.length);
  if (pointer === 0) throw fontError('is too large to embed; use a smaller one');
  new Uint8Array(hb.memory.buffer).set(face.data, pointer);
  const blob = hb.hb_blob_create(pointer, face.data.length, MEMORY_MODE_WRITABLE, 0, 0);
  const source = hb.hb_face_create(blob, face.index);

  const input = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_set_flags(input, FLAG_RETAIN_GIDS);
  for (const glyph of glyphs) hb.hb_set_add(hb.hb_subset_input_glyph_set(input), glyph);
  for (const tag of DROPPED_TABLES)
    hb.hb_set_add(hb.hb_subset_input_set(input, SET_OF_DROPPED_TABLES), viewOf(fromBinary(tag)).getUint32(0));

  const subset = hb.hb_subset_or_fail(source, input);
  const result = subset && hb.hb_face_reference_blob(subset);
  const data = result
    ? new Uint8Array(hb.memory.buffer, hb.hb_blob_get_data(result, 0), hb.hb_blob_get_length(result)).slice()
    : undefined;

  for (const used of [result, blob]) hb.hb_blob_destroy(used);
  for (const used of [subset, source]) hb.hb_face_destroy(used);
  hb.hb_subset_input_destroy(input);
  hb.free(pointer);
  if (!data?.length) throw fontError('is damaged, and cannot be embedded');
  return data;
}
