// Word's .docx and OpenDocument's .odt: the data that reference managers leave in them, and their paragraphs.
import type { Entry } from '../../model/bib/entry.js';
import type { TextParagraph } from '../../reading/text/paragraph.js';
import { toBinary } from '../../support/bytes.js';
import { BibtagError, type Report } from '../../support/diagnostics.js';
import { Archive } from './archive.js';
import type { Body } from './body.js';
import { child, localName } from './elements.js';
import { entriesOf } from './entries.js';
import { readOdtBody } from './odt-body.js';
import { partsRelatedTo, readWordBody } from './word-body.js';

export interface WordFile {
  /** The works that the file has data for, in the order of their first citation. */
  readonly entries: Entry[];
  readonly paragraphs: () => TextParagraph[];
  /** The language that most of its text is marked as, such as "de-DE". */
  readonly lang?: string;
}

const ZIP = [0x50, 0x4b, 3, 4];
/** The container of Office's files before 2007, and of any that has a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];
const HAS_PASSWORD = 'the file has a password; save a copy without one';

const startsWith = (bytes: Uint8Array, start: readonly number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

/** Whether the bytes are in one of the containers that Word uses. `readWordFile` refuses those that hold something else. */
export function isWordFile(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
}

function adviceForCompoundFile(bytes: Uint8Array): string {
  const content = toBinary(bytes);
  const hasStream = (name: string): boolean => content.includes(name.replace(/./g, '$&\0'));
  if (hasStream('EncryptedPackage')) return HAS_PASSWORD;
  return hasStream('WordDocument')
    ? 'this is a Word file of the old kind (.doc); open it, and save it as .docx'
    : 'this is an old Office file, but no Word document; give a .docx or an .odt';
}

function bodyOf(archive: Archive): Body {
  const part = partsRelatedTo(archive, '')('officeDocument') ?? 'word/document.xml';
  const root = archive.xml(part);
  if (localName(root) === 'document') return readWordBody(archive, part, root);
  if (archive.text('META-INF/manifest.xml')?.includes('encryption-data')) throw archive.refusal(HAS_PASSWORD);
  const content = archive.xml('content.xml');
  if (child(content, 'body', 'text')) return readOdtBody(archive, content);
  throw archive.refusal(
    'this archive is neither a Word file (.docx) nor an OpenDocument text (.odt); if it holds one, unpack it',
  );
}

/** @throws BibtagError if the file is of another kind, damaged, or too large. */
export function readWordFile(bytes: Uint8Array, name: string | undefined, report: Report): WordFile {
  if (startsWith(bytes, COMPOUND_FILE)) throw new BibtagError('input', adviceForCompoundFile(bytes), { file: name });
  const archive = new Archive(bytes, name);
  const body = bodyOf(archive);
  return { entries: entriesOf(archive, body, report), paragraphs: () => body.paragraphs, lang: body.lang };
}
