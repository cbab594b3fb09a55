// Untagged PDFs whose text stands where a test says.
import { literal } from './foreign.js';
import { handWritten } from './pdf.js';

export const HEIGHT = 800;

/** Text with its baseline `y` points from the top. R, I and B are Times, C is Courier, and X is the test's own font. */
export const at = (x, y, text, font = 'R', size = 10) => shown(x, y, `${literal(text)}Tj`, font, size);

export const shown = (x, y, operators, font = 'R', size = 10) =>
  `q BT/${font} ${size} Tf ${x} ${HEIGHT - y} Td ${operators} ET Q\n`;

export const stream = (content, entries = '') =>
  `<<${entries}/Length ${content.length}>>\nstream\n${content}\nendstream`;

/** `page` has further entries for the root of the pages. `more` are objects from number 3 on, and `forms` names some of them. */
export function pagesPdf(contents, { page = '', font = '', forms = '', more = [] } = {}) {
  const standard = Object.entries({ R: 'Times-Roman', I: 'Times-Italic', B: 'Times-Bold', C: 'Courier' })
    .map(([key, name]) => `/${key}<</Subtype/Type1/BaseFont/${name}/Encoding/WinAnsiEncoding>>`)
    .join('');
  const numberOf = (index) => 3 + more.length + 2 * index;
  const kids = contents.map((_, index) => `${numberOf(index)} 0 R`).join(' ');
  const resources = `/Resources<</Font<<${standard}/X<<${font}>>>>/XObject<<${forms}>>>>`;
  return handWritten([
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Kids[${kids}]/Count ${contents.length}/MediaBox[0 0 600 ${HEIGHT}]${resources}${page}>>`,
    ...more,
    ...contents.flatMap((content, index) => [
      `<</Type/Page/Parent 2 0 R/Contents ${numberOf(index) + 1} 0 R>>`,
      stream([content].flat(Infinity).join('')),
    ]),
  ]);
}
