// The fields that a note's punctuation settles. The parser has learnt from lists, which have other habits.
import { overlap, type Range } from '../../../text/printed-text.js';
import type { ParsedField, ParsedReference } from '../../parser/parsed.js';
import { bareBook, persons, quotedTitle, titleAfterNames, titleBeforePage } from './names-and-title.js';
import { isNames, type Printed } from './rule.js';
import * as sources from './sources.js';

const RULES = [
  persons,
  quotedTitle,
  sources.bookBeforeEditors,
  sources.bookAfterEditors,
  sources.journalAfterYear,
  sources.journalBeforeYear,
  sources.journalByYear,
  sources.imprint,
  sources.yearAfterName,
  sources.lastYear,
  sources.rangeAfterImprint,
  bareBook,
  titleAfterNames,
  titleBeforePage,
];

/** Where the parser's names go on beyond a rule's, they have taken the first words of its title. */
function hasCutTitle([first]: readonly ParsedField[], [ruled]: readonly ParsedField[]): boolean {
  return first !== undefined && ruled?.start === 0 && isNames(first) && isNames(ruled) && first.end > ruled.end + 1;
}

/** No field goes on into the bracket of the year. In "… im 19. Jahrhundert (Köln, 1998)", the title before it is cut short too. */
function withinBrackets({ fields, unsure }: ParsedReference, { outline, yearAt }: Printed): ParsedReference {
  const bracket = /\([^()]*$/.exec(outline.slice(0, yearAt ?? 0))?.index ?? -1;
  const crosses = ({ start, end }: Range): boolean => start < bracket && end > bracket;
  const before = fields[fields.findIndex(crosses) - 1];
  const kept = fields.filter((found) => !crosses(found) && !(found === before && found.name === 'title'));
  return { fields: kept, unsure: unsure.filter((found) => !crosses(found)) };
}

/** What a rule finds replaces whatever it overlaps. */
export function withRuledFields(printed: Printed, parsed: ParsedReference): ParsedReference {
  return RULES.reduce(
    ({ fields, unsure }, rule) => {
      const ruled = rule(printed, fields);
      const isFree = (range: Range): boolean => !ruled.some((found) => overlap(found, range));
      const kept = fields.filter((found) => isFree(found) && !(found.name === 'title' && hasCutTitle(fields, ruled)));
      return { fields: [...kept, ...ruled].sort((a, b) => a.start - b.start), unsure: unsure.filter(isFree) };
    },
    withinBrackets(parsed, printed),
  );
}
