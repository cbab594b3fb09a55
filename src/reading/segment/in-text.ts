// The references of a text file.
import type { FoundList } from './found.js';
import { listsIn } from './lists.js';

export function listsInText(text: string, isByLine = false): FoundList[] {
  return listsIn(
    text.split(/\r\n?|\n/).map((line) => ({ text: line })),
    isByLine,
  );
}
