// The title and the language of a document that does not say them.
import { informationOf, metadataOf, titleIn } from '../../pdf/edit/properties.js';
import type { Objects } from '../../pdf/read/objects.js';
import { joinRows } from '../../reading/segment/join-rows.js';
import { Vocabulary } from '../../reading/segment/vocabulary.js';
import { commonest } from '../../reading/text/bands.js';
import type { Line } from '../../reading/text/line.js';
import { lazyPackage } from '../../support/platform.js';

/** What programs write where the author has given no title: "Microsoft Word - thesis.docx", "untitled" or "main.dvi". */
const NO_TITLE = /^(?:Microsoft Word - |untitled\b|\(?anonymous\)?$|\S*\.\w{2,4}$|\P{L}*$)/iu;
const TITLE_LENGTH = { least: 8, most: 300 };
/** In ems. Titles are set double-spaced too. */
const MOST_LEADING = 2.5;
const INSTITUTION =
  /^(?:\S+\s){0,3}(?:uni[vw]ers|hochschule|fa[ck]ult|institut|departa?ment|école|escuela)|^(?:bachelor|master|doctoral|senior|ph\.?d)\S*(?:\s\S+)?$/iu;
/** The detector reads only the start of a text, so it is given several stretches. Fewer letters than these say too little. */
const SAMPLES = { count: 9, lines: 25, letters: 100 };

const detector = lazyPackage('franc-min');
const entities = lazyPackage('entities/decode');

export function declaredTitle(objects: Objects): string | undefined {
  const titles = [
    objects.text(informationOf(objects), 'Title'),
    entities().decodeXML(titleIn(metadataOf(objects)) ?? ''),
  ];
  return titles.map((title) => title?.trim() ?? '').find((title) => !NO_TITLE.test(title));
}

/** Lines in one type with no more than a blank line between them. */
function blocksOf(lines: readonly Line[]): Line[][] {
  const blocks: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1];
    const goesOn =
      above?.size === line.size &&
      above.isBold === line.isBold &&
      line.baseline - above.baseline < MOST_LEADING * line.size;
    if (goesOn) blocks.at(-1)?.push(line);
    else blocks.push([line]);
  }
  return blocks;
}

/** What stands out most on the first page that has text, or else comes first there. A title page often starts with its university. */
export function printedTitle(lines: readonly Line[]): string | undefined {
  const candidates = blocksOf(lines.filter(({ page }) => page === lines[0]?.page))
    .map((block) => ({ ...block[0], text: joinRows(block, 0, () => new Vocabulary(lines)).text }))
    .filter(
      ({ text }) =>
        text.length >= TITLE_LENGTH.least &&
        text.length <= TITLE_LENGTH.most &&
        !INSTITUTION.test(text) &&
        !NO_TITLE.test(text),
    );
  return candidates.sort((a, b) => (b.size ?? 0) - (a.size ?? 0) || Number(b.isBold) - Number(a.isBold))[0]?.text;
}

/** The language of most stretches of the text, so that an English abstract or list does not count. Nothing if none has most. */
export function printedLanguage(lines: readonly Line[]): string | undefined {
  const found = Array.from({ length: SAMPLES.count }, (_, index) => {
    const start = Math.floor((lines.length * index) / (SAMPLES.count + 1));
    const sample = lines.slice(start, start + SAMPLES.lines).map(({ text }) => text);
    return detector().franc(sample.join(' '), { minLength: SAMPLES.letters });
  }).filter((code) => code !== 'und');
  const best = commonest(found, (code) => code);
  // The detector's codes have three letters, and BCP 47 wants those with two.
  return best && found.filter((code) => code === best).length * 2 > found.length
    ? new Intl.Locale(best).language
    : undefined;
}
