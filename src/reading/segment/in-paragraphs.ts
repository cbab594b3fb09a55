// The references of a word processor's file.
import type { TextParagraph } from '../text/paragraph.js';
import type { FoundList } from './found.js';
import { listsIn } from './lists.js';

export function listsInParagraphs(paragraphs: readonly TextParagraph[]): FoundList[] {
  return listsIn(paragraphs);
}
