// Images and drawings in a content stream: ISO 32000, 8.5 and 8.9.
import type { PdfSource, Picture } from '../../model/document/graphic.js';
import type { Placement } from '../../model/document/placement.js';
import { number, ref, type Sink } from '../objects/syntax.js';

export interface Resource {
  readonly category: string;
  readonly name: string;
  readonly value: string;
}

/** Writes the objects of a picture, and returns what a page that shows it needs. */
export function embedPicture({ objects, resources }: Picture, sink: Sink): Resource[] {
  const ids = objects.map(() => sink.reserve());
  const resolve = (source: PdfSource): string =>
    source.map((piece) => (typeof piece === 'string' ? piece : ref(ids[piece] ?? 0))).join('');
  objects.forEach(({ source, data }, index) => {
    if (data) sink.stream(ids[index] ?? 0, resolve(source), data);
    else sink.object(ids[index] ?? 0, resolve(source));
  });
  return resources.map((resource) => ({ ...resource, value: resolve(resource.value) }));
}

/** Clips to what can be seen of a picture, and enters its coordinates. `x` and `y` are those of its bottom left corner. */
export function enterPicture({ matrix: [a, b, c, d, e, f], outline }: Placement, x: number, y: number): string {
  const path = outline.map(
    ([across, up], index) => `${number(x + across)} ${number(y + up)} ${index === 0 ? 'm' : 'l'}`,
  );
  return `q ${path.join(' ')} h W n 0 g ${[a, b, c, d].map((factor) => factor.toFixed(6)).join(' ')} ${number(x + e)} ${number(y + f)} cm`;
}
