// What could not become part of a list, and why.
import type { Objects } from '../../pdf/read/objects.js';
import { quoted } from '../../support/diagnostics.js';
import { counted } from '../../support/words.js';
import { LackOfTags } from '../lack-of-tags.js';
import { untaggedError } from '../refusals.js';
import { placeOf } from '../summary.js';
import type { Lists } from './items.js';

/** The file's producer is then seldom the program that wrote the tags, so its name says nothing of what to do. */
const ADVICE = 'start from the file as it was first exported, since programs that join or edit PDFs often lose tags';

function describeMissingTags({ missing, lastTaggedPage }: Lists): string {
  const [first = { text: '' }] = missing;
  if (lastTaggedPage < (first.page ?? 0))
    return `the tags stop on page ${lastTaggedPage}, before the ${counted(missing.length, 'reference')} from page ${first.page ?? 0} on`;
  const others = missing.length > 1 ? ` and ${missing.length - 1} more` : '';
  return `${placeOf(first)}${others}: the tags lack some or all of the printed text, so nothing there can be tagged`;
}

/** Word 2010 may put the rest of a document inside a picture's tag, and InDesign tags a placed page as one figure. */
function enclosedError({ inseparable }: Lists): LackOfTags {
  const references = `${counted(inseparable.length, 'reference')} from page ${inseparable[0]?.page ?? 0} on`;
  return new LackOfTags(
    `the tags have the ${references} inside an element that cannot be divided, such as a figure`,
    'export it again, with a newer program if you can',
  );
}

/** For a file whose references are mostly `missing` or `inseparable`. */
export function unusableTagsError(lists: Lists, objects: Objects): LackOfTags {
  if (lists.inseparable.length > lists.missing.length) return enclosedError(lists);
  return lists.lastTaggedPage === 0 ? untaggedError(objects) : new LackOfTags(describeMissingTags(lists), ADVICE);
}

export const countOutOfReach = ({ missing, inseparable }: Lists): number => missing.length + inseparable.length;

export function remarksOn(lists: Lists): string[] {
  const { missing, inseparable, passedOver } = lists;
  return [
    ...(missing.length > 0 ? [describeMissingTags(lists)] : []),
    ...inseparable.map(
      (wording) =>
        `${placeOf(wording)}: its tags cannot be parted from those of the text around it, so it stays as it is`,
    ),
    ...passedOver.map(
      ({ page, text }) => `page ${page ?? '?'}: ${quoted(text)} is not taken for a reference, so it stays as it is`,
    ),
  ];
}
