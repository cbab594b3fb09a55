// Whether a file is still exactly as bibtag left it. Both of our writers put a digest of what they have written into the
// file's ID, so a thesis from LaTeX fails the test, and so does one of our own files to which someone has added a comment.
import { sha256, toBinary, toHex } from '../support/bytes.js';

/** The identifier of a file, or of an update, with this content. */
export function identifierOf(digest: Uint8Array): string {
  return `<${toHex(digest).slice(0, 32)}>`;
}

/** Whether the bytes from an offset up to the last cross-reference section have the digest that its trailer gives. */
function isAsWritten(pdf: Uint8Array, findStart: (body: string) => number): boolean {
  const text = toBinary(pdf);
  const end = Number(/startxref\n(\d+)\n%%EOF\n$/.exec(text.slice(-40))?.[1]);
  const identifier = /\/ID\[[^]{0,300}?(<[\da-f]{32}>)\]/.exec(text.slice(end))?.[1];
  return end > 0 && identifier === identifierOf(sha256(pdf.subarray(findStart(text.slice(0, end)), end)));
}

/** Whether bibtag has written all of a file. */
export function isWrittenByBibtag(pdf: Uint8Array): boolean {
  return isAsWritten(pdf, (body) => body.search(/(?<=\n)\d+ 0 obj\n/));
}

/** Whether the last change to a file was an update from `retag`. */
export function isLastChangedByBibtag(pdf: Uint8Array): boolean {
  return isAsWritten(pdf, (body) => {
    const endOfOriginal = body.lastIndexOf('%%EOF');
    return endOfOriginal + body.slice(endOfOriginal).search(/\n\d+ \d+ obj\n/);
  });
}
