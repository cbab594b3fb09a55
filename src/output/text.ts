import { printedText, type Block, type Document, type Inline, type Note } from '../model/document/document.js';
import { formulaText, scriptCharacters } from './text-formula.js';

const indented = (text: string): string => text.replace(/^(?=.)/gm, '    ');

class TextWriter {
  readonly notes: Note[] = [];

  inline(nodes: readonly Inline[]): string {
    const pieces = nodes.map((node, index): string => {
      if (node.kind === 'text') {
        const script = node.font?.scripts?.[0];
        return (script && scriptCharacters(node.text, script)) ?? node.text;
      }
      if (node.kind === 'formula') return formulaText(node.children);
      if (node.kind === 'note') this.notes.push(node);
      if (node.kind === 'graphic')
        return node.mode === 'alt' ? `[${node.text}]` : node.mode === 'text' ? node.picture.text : node.text;
      return nodes[index + 1]?.kind === 'note' ? `[${printedText(node.children)}]` : this.inline(node.children);
    });
    return pieces.join('');
  }

  paragraphs(blocks: readonly Block[]): string[] {
    return blocks.flatMap((block) => {
      switch (block.kind) {
        case 'heading':
        case 'paragraph':
          return this.inline(block.children);
        case 'rule':
          return '* * *';
        case 'list':
          return block.children.map(({ label, body }) =>
            [
              (this.inline(label.children) + this.inline(body.children)).trimEnd(),
              ...this.paragraphs(body.blocks ?? []).map(indented),
            ].join('\n'),
          );
        case 'table': {
          const caption = this.paragraphs(block.caption?.children ?? []);
          const rows = block.children.map((row) =>
            row.children.map((cell) => this.paragraphs(cell.children).join(' ').replace(/\s+/g, ' ').trim()).join('\t'),
          );
          return [...caption, rows.join('\n')];
        }
        default:
          return this.paragraphs(block.children).map((text) => (block.kind === 'quotation' ? indented(text) : text));
      }
    });
  }
}

/** The document as plain text, with a blank line between entries and paragraphs, and tabs between cells. */
export function toText(document: Document): string {
  const writer = new TextWriter();
  const paragraphs = writer.paragraphs(document.children);
  for (const { label, blocks } of writer.notes)
    paragraphs.push(printedText(label.children) + writer.paragraphs(blocks).join('\n\n'));
  return paragraphs.map((text) => `${text.replace(/[\u00a0\u202f]/g, ' ').replaceAll('\u00ad', '')}\n`).join('\n');
}
