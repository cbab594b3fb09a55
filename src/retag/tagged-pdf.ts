// A tagged PDF that is open for changes.
import { Annotations } from '../pdf/edit/annotations.js';
import { StructureEditor } from '../pdf/edit/structure-editor.js';
import { Update } from '../pdf/edit/update.js';
import { ContentReader } from '../pdf/read/content.js';
import { encryptedError } from '../pdf/read/errors.js';
import { Objects } from '../pdf/read/objects.js';
import { readStructureTree, type StructureElement } from '../pdf/read/structure.js';
import { blocksIn, type Blocks } from '../reading/text/blocks.js';
import type { Line } from '../reading/text/line.js';
import { linesOf } from '../reading/text/pdf-lines.js';
import { checkIsUnsigned, untaggedError } from './refusals.js';

const NO_BLOCKS: Blocks = new Map();

export interface TaggedPdf {
  readonly objects: Objects;
  readonly root: StructureElement;
  readonly reader: ContentReader;
  readonly update: Update;
  readonly editor: StructureEditor;
  readonly annotations: Annotations;
  /** The text as the pages show it. */
  readonly lines: () => readonly Line[];
}

/** A machine has only guessed its tags from the page, so they do not help in reading that. @throws BibtagError if the file is untagged, encrypted, signed or too damaged. */
export async function openTaggedPdf(bytes: Uint8Array, isMachineTagged: boolean): Promise<TaggedPdf> {
  const objects = await Objects.load(bytes);
  if (objects.pdf.isEncrypted) throw encryptedError();
  checkIsUnsigned(objects);
  const root = readStructureTree(objects, untaggedError);
  const update = new Update(objects, bytes);
  const editor = new StructureEditor(update, root.dictionary);
  let known: readonly Line[] | undefined;
  const lines = (): readonly Line[] => (known ??= linesOf(objects, isMachineTagged ? NO_BLOCKS : blocksIn(root)));
  return {
    objects,
    root,
    reader: new ContentReader(objects),
    update,
    editor,
    annotations: new Annotations(editor),
    lines,
  };
}
