import { concat, toBinary, viewOf } from '../../../support/bytes.js';
import { LIMITS } from '../../../support/limits.js';
import { addTo } from '../../../support/maps.js';
import { lazyPackage, platform } from '../../../support/platform.js';

export interface Bitmap {
  readonly type: 'image/png' | 'image/jpeg';
  /** The file, in a form that PDFKit reads rightly. */
  readonly data: Uint8Array;
  /** Dots per inch, across and down. */
  readonly resolution: readonly [number, number];
}

const pngjs = lazyPackage('pngjs');

/** As in TeX, an image that gives no resolution has a pixel to the point. */
const DEFAULT_RESOLUTION = [72, 72] as const;
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

function checkSize(width: number, height: number): void {
  if (width * height > LIMITS.pixels) throw new Error(`it has more than ${LIMITS.pixels / 1e6} million pixels`);
  if (width * height === 0) throw new Error('it is damaged');
}

/** Checks a PNG file, because PDFKit would embed a damaged one without noticing. */
function inspectPng(data: Uint8Array): Bitmap {
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = 8; !chunks.has('IEND'); at += viewOf(data).getUint32(at) + 12) {
    if (at + 12 > data.length) throw new Error('it is damaged');
    const type = toBinary(data.subarray(at + 4, at + 8));
    addTo(chunks, type, data.subarray(at + 8, at + 8 + viewOf(data).getUint32(at)));
  }
  const [header = new Uint8Array(13)] = chunks.get('IHDR') ?? [];
  const view = viewOf(header);
  const width = view.getUint32(0);
  const height = view.getUint32(4);
  checkSize(width, height);
  const least = height * (1 + Math.ceil((width * view.getUint8(8) * (CHANNELS[view.getUint8(9)] ?? 0)) / 8));
  try {
    if (platform().inflate(concat(chunks.get('IDAT') ?? []), least * 2 + 1024).length < least) throw new RangeError();
  } catch {
    throw new Error('it is damaged');
  }
  const [physical] = chunks.get('pHYs') ?? [];
  const perMetre =
    physical?.length === 9 && physical[8] === 1 ? [viewOf(physical).getUint32(0), viewOf(physical).getUint32(4)] : [];
  const [across = 0, down = 0] = perMetre.map((dots) => Math.round(dots * 0.0254));
  // PDFKit assumes 8 bits a sample in interlaced PNGs and those with a tRNS chunk, so they are encoded again that way.
  const needsDecoding = header[12] === 1 || chunks.has('tRNS');
  return {
    type: 'image/png',
    data: needsDecoding ? pngjs().PNG.sync.write(pngjs().PNG.sync.read(data)) : data,
    resolution: across && down ? [across, down] : DEFAULT_RESOLUTION,
  };
}

function inspectJpeg(data: Uint8Array): Bitmap {
  let resolution: Bitmap['resolution'] = DEFAULT_RESOLUTION;
  for (let at = 2; at + 16 <= data.length && data[at] === 0xff; at += 2 + viewOf(data).getUint16(at + 2)) {
    const marker = viewOf(data).getUint8(at + 1);
    const isJfif = marker === 0xe0 && toBinary(data.subarray(at + 4, at + 8)) === 'JFIF';
    const unit = isJfif ? [0, 1, 2.54][viewOf(data).getUint8(at + 11)] : 0;
    if (unit && viewOf(data).getUint16(at + 12) && viewOf(data).getUint16(at + 14))
      resolution = [viewOf(data).getUint16(at + 12) * unit, viewOf(data).getUint16(at + 14) * unit];
    if (marker < 0xc0 || marker > 0xc2) continue;
    checkSize(viewOf(data).getUint16(at + 7), viewOf(data).getUint16(at + 5));
    if (data.findLastIndex((byte, index) => byte === 0xff && data[index + 1] === 0xd9) < at) break;
    return { type: 'image/jpeg', data, resolution };
  }
  throw new Error('it is damaged');
}

/** Checks a PNG or JPEG file. Nothing for any other. */
export function inspectBitmap(bytes: Uint8Array): Bitmap | undefined {
  // On Node, this makes the Buffer that the decoders ask for.
  const data = concat([bytes]);
  if (toBinary(data.subarray(0, 4)) === '\x89PNG') return inspectPng(data);
  return data[0] === 0xff && data[1] === 0xd8 ? inspectJpeg(data) : undefined;
}
