// Carries out the plans: divides the content, makes the elements, and gives the links their annotations.
import { PdfArray } from '@libpdf/core';
import { ContentSplitter } from '../pdf/edit/split-content.js';
import type { Passage } from '../reading/text/passage.js';
import { overlap } from '../reading/text/printed-text.js';
import { linesOf } from './links.js';
import type { Wrapper } from './plan.js';
import type { TaggedPdf } from './tagged-pdf.js';
import { Wrapping } from './wrap.js';

export interface PassagePlan {
  readonly wrappers: Wrapper[];
  /** All of the passage is one reference. */
  readonly isWhole: boolean;
}

function annotate(wrapping: Wrapping, { objects, annotations, editor, update }: TaggedPdf): void {
  for (const [node, { link, properties }] of wrapping.made) {
    if (!link || !node.element) continue;
    const { stretches, target, contents } = link;
    if (properties?.type === 'Link') {
      const lines = linesOf(stretches.filter((stretch) => overlap(stretch, node)));
      if (link.adopted.length === 0) annotations.add(node.element, lines, target, contents);
      for (const present of link.adopted)
        if (!editor.isTagged(present.annotation)) annotations.adopt(node.element, present, contents);
    } else if (objects.isPdf2 && 'element' in target)
      node.element.dictionary.set('Ref', PdfArray.of(update.add(target.element.dictionary)));
  }
}

/** All passages are divided before any is wrapped, so that a page's content is rewritten once. */
export function writeTags(plans: ReadonlyMap<Passage, PassagePlan>, pdf: TaggedPdf): void {
  const { reader, update, editor } = pdf;
  const wrappings = [...plans].flatMap(([passage, { wrappers, isWhole }]) =>
    wrappers.length > 0 ? new Wrapping(passage, wrappers, editor, isWhole) : [],
  );
  const splitter = new ContentSplitter(reader, update);
  for (const wrapping of wrappings) wrapping.divide(splitter);
  splitter.finish();
  for (const wrapping of wrappings) {
    wrapping.apply();
    annotate(wrapping, pdf);
  }
  editor.finish();
}
