// The paragraph, list item, heading or cell of the tags that each marked-content sequence is in.
import type { PdfDict } from '../../pdf/read/objects.js';
import type { StructureElement } from '../../pdf/read/structure.js';
import { getOrAdd } from '../../support/maps.js';
import type { TaggedBlock } from './line.js';
import { isNoteParagraph } from './note-paragraphs.js';
import { roleOf } from './passage.js';
import { BLOCK_LEVEL, type Role } from './roles.js';

/** By page or form, and then by MCID. */
export type Blocks = Map<PdfDict, Map<number, TaggedBlock>>;

interface Block {
  role: TaggedBlock['role'];
  readonly parent?: object;
}

const OWN_BLOCKS: Partial<Record<Role, Block['role']>> = {
  H: 'heading',
  Title: 'heading',
  LI: 'item',
  TD: 'cell',
  TH: 'cell',
  Note: 'note',
  FENote: 'note',
  TOCI: 'contents',
  Caption: 'other',
};
/** The paragraphs in these are parts of one whole. */
const UNDIVIDED = new Set<Block['role']>(['heading', 'item', 'entry', 'note', 'contents']);

function blockOf(role: Role, outer: Block, parent: object | undefined): Block {
  const own = OWN_BLOCKS[role];
  if (own) return { role: outer.role === 'contents' ? outer.role : own, parent };
  if (role === 'BibEntry') {
    if (outer.role === 'note') return outer;
    if (outer.role !== 'item') return { role: 'entry', parent };
    outer.role = 'entry';
    return outer;
  }
  if (!BLOCK_LEVEL.has(role) || UNDIVIDED.has(outer.role)) return outer;
  // One cell may hold a whole list of references, so each of its paragraphs is a block.
  return { role: outer.role === 'cell' ? 'cell' : role === 'P' ? 'paragraph' : 'other', parent };
}

export function blocksIn(tree: StructureElement): Blocks {
  const blocks: Blocks = new Map();
  const visit = (element: StructureElement, outer: Block, parent: object | undefined): void => {
    const role = element.properties.type === 'BibEntry' ? 'BibEntry' : roleOf(element);
    const block = blockOf(!UNDIVIDED.has(outer.role) && isNoteParagraph(element) ? 'Note' : role, outer, parent);
    const inner = role === 'L' || role === 'TR' || role === 'TOC' ? {} : parent;
    for (const kid of element.kids)
      if ('kids' in kid) visit(kid, block, inner);
      else if ('mcid' in kid) getOrAdd(blocks, kid.owner, () => new Map()).set(kid.mcid, block);
  };
  visit(tree, { role: 'other' }, undefined);
  return blocks;
}
