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
/** A title is larger than the text by this much at least. */
const LEAST_ENLARGEMENT = 1.1;
const PAGES_WITH_TITLE = 3;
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

/** The lines in the largest type on the first page that has any. */
export function printedTitle(lines: readonly Line[]): string | undefined {
  const usual =
    commonest(
      lines,
      ({ size }) => size,
      ({ text }) => text.length,
    ) ?? 0;
  const large = lines.filter(
    ({ page, size, text }) => page <= PAGES_WITH_TITLE && size > usual * LEAST_ENLARGEMENT && /\p{L}{3}/u.test(text),
  );
  const onPage = large.filter(({ page }) => page === large[0]?.page);
  const largest = onPage.reduce((most, { size }) => Math.max(most, size), 0);
  const first = lines.findIndex((line) => line.size === largest && onPage.includes(line));
  const after = lines.findIndex(
    ({ size, page }, index) => index > first && (size !== largest || page !== onPage[0]?.page),
  );
  const rows = first < 0 ? [] : lines.slice(first, after < 0 ? undefined : after);
  const { text } = joinRows(rows, 0, () => new Vocabulary(lines));
  return text.length >= TITLE_LENGTH.least && text.length <= TITLE_LENGTH.most ? text : undefined;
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
