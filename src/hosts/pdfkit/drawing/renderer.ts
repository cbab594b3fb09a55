import type { Renderer, Warn } from '../../../graphics/renderer.js';
import type { Drawing, Picture } from '../../../model/document/graphic.js';
import { toUtf8 } from '../../../support/bytes.js';
import { inspectBitmap } from './bitmap.js';
import { Recorder } from './recorder.js';
import { SvgDrawing } from './svg.js';
import { toSvg } from './to-svg.js';

export class PdfkitRenderer implements Renderer {
  #count = 0;

  constructor(readonly fonts: readonly Uint8Array[]) {}

  bitmap(data: Uint8Array, warn: Warn): Picture {
    const bitmap = inspectBitmap(data);
    if (!bitmap) throw new Error('it is not PNG, JPEG or SVG');
    const recorder = this.#recorder(warn);
    const image = recorder.kit.openImage(bitmap.data);
    const size = [(image.width * 72) / bitmap.resolution[0], (image.height * 72) / bitmap.resolution[1]];
    // Exif's orientations from 5 on turn the image on its side.
    const [width = 0, height = 0] = (image.orientation ?? 1) > 4 ? size.reverse() : size;
    const recorded = recorder.record(width, height, (kit) => {
      kit.image(image, 0, 0, { width, height });
    });
    return { ...recorded, text: '', file: { type: bitmap.type, data } };
  }

  svg(source: string, load: (path: string) => Uint8Array, warn: Warn): Picture {
    return new SvgDrawing(this.#recorder(warn), load, warn).draw(source);
  }

  drawing({ size: [width, height], draw }: Drawing, warn: Warn): Picture {
    const recorder = this.#recorder(warn);
    const recorded = recorder.record(width, height, (kit) => {
      draw(kit.font('Times-Roman'));
    });
    const text = recorder.fragments.flatMap((fragment) => (fragment.isArtifact ? [] : fragment.text.trim())).join(' ');
    return { ...recorded, text, file: { type: 'image/svg+xml', data: toUtf8(toSvg(recorder, width, height)) } };
  }

  #recorder(warn: Warn): Recorder {
    return new Recorder(`X${++this.#count}`, this.fonts, warn);
  }
}
