import { printedText, type Block, type Document } from '../model/document.js';

function paragraphsOf(block: Block): string[] {
  switch (block.kind) {
    case 'bibliography':
      return block.children.flatMap(paragraphsOf);
    case 'heading':
    case 'paragraph':
      return [printedText(block.children)];
    case 'list':
      return block.children.map(({ label, body }) => {
        const below = (body.blocks ?? []).flatMap(paragraphsOf).map((text) => text.replace(/^/gm, '    '));
        return [(printedText(label.children) + printedText(body.children)).trimEnd(), ...below].join('\n');
      });
  }
}

/** The document as plain text, with a blank line between entries. */
export function toText(document: Document): string {
  return document.children
    .flatMap(paragraphsOf)
    .map((text) => `${text.replace(/[\u00a0\u202f]/g, ' ')}\n`)
    .join('\n');
}
