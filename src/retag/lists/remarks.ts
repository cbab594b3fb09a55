// What could not become part of a list, and why.
import { quoted } from '../../support/diagnostics.js';
import { counted } from '../../support/words.js';
import { placeOf } from '../summary.js';
import type { Lists } from './items.js';

/** The file's producer is then seldom the program that wrote the tags, so its name says nothing of what to do. */
const ADVICE = 'programs that join or edit PDFs often lose tags, so start from the file as it was first exported';

export function describeMissingTags({ missing, lastTaggedPage }: Lists): string {
  const [first = { text: '' }] = missing;
  const references = counted(missing.length, 'reference');
  if (lastTaggedPage < (first.page ?? 0))
    return `the tags stop on page ${lastTaggedPage}, before the ${references} from page ${first.page ?? 0} on; ${ADVICE}`;
  return `${placeOf(first)}: the tags leave out ${missing.length > 1 ? `${references}, from this one on` : 'this reference'}; ${ADVICE}`;
}

export function remarksOn(lists: Lists): string[] {
  const { missing, inseparable, passedOver } = lists;
  return [
    ...(missing.length > 0 ? [describeMissingTags(lists)] : []),
    ...inseparable.map(
      (wording) =>
        `${placeOf(wording)}: its tags cannot be parted from those of the text around it, so it stays as it is`,
    ),
    ...passedOver.map(
      ({ page, text }) =>
        `page ${page ?? '?'}: ${quoted(text)} stands in the list but seems to be no reference, so it stays as it is`,
    ),
  ];
}
