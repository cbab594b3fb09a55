import { runsRightToLeft } from '../../model/text/direction.js';
import type { Packages } from '../../support/packages.js';
import { lazyPackage } from '../../support/platform.js';

const bidiFactory = lazyPackage('bidi-js');
let bidi: ReturnType<Packages['bidi-js']> | undefined;

/** The embedding level of each character of a paragraph, which runs the way that most of its letters do. */
export function embeddingLevels(text: string): { readonly levels: Uint8Array; readonly isRightToLeft: boolean } {
  const isRightToLeft = runsRightToLeft(text);
  bidi ??= bidiFactory()();
  return { levels: bidi.getEmbeddingLevels(text, isRightToLeft ? 'rtl' : 'ltr').levels, isRightToLeft };
}

/** The items of a line from left to right, by rule L2 of the Unicode bidirectional algorithm. */
export function visualOrder<Item extends { readonly level: number }>(items: readonly Item[]): Item[] {
  const ordered = [...items];
  for (let level = items.reduce((highest, item) => Math.max(highest, item.level), 0); level > 0; level--) {
    for (let start = 0; start < ordered.length; start++) {
      let end = start;
      while ((ordered[end]?.level ?? 0) >= level) end++;
      ordered.splice(start, end - start, ...ordered.slice(start, end).reverse());
      start = end;
    }
  }
  return ordered;
}
