// A tagged thesis as Word writes one, made without any other program: references are loose paragraphs, every run of a line
// is a marked-content sequence with a clipping path and a kerned array, and every sequence has an element of its own.
import { deflateSync } from 'node:zlib';
import { generate, prose } from './generate.js';

const LINES_PER_PAGE = 38;
const LINE_LENGTH = 90;
const LINES_PER_PARAGRAPH = 7;
/** With its citations, that fills those lines on average. */
const WORDS_PER_PARAGRAPH = 77;
const WORDS_PER_RUN = 4;
const SIZE = 10;
/** In thousandths of the font's size, for every glyph. */
const GLYPH_WIDTH = 500;

/** The generated entries, as their first family name, their year and their text in APA's manner. */
function works(count, seed) {
  return generate(count, 'mixed', seed)
    .replaceAll('é', 'e')
    .trim()
    .split('\n')
    .map((entry) => {
      const field = (name) => new RegExp(`${name}=\\{?((?<=\\{)[^}]*|\\d+)`).exec(entry)?.[1];
      const people = field('author')
        .split(' and ')
        .map((name) => name.split(', '));
      const names = people.map(([family, given]) => `${family}, ${given[0]}.`);
      const source = field('journal')
        ? `${field('journal')}, ${field('volume')}, ${field('pages').replace('--', '-')}. https://doi.org/${field('doi')}`
        : `${field('publisher')}.`;
      const authors = names.length > 1 ? `${names.slice(0, -1).join(', ')}, & ${names.at(-1)}` : names[0];
      const families = people.map(([family]) => family);
      return {
        citation: `(${families.length > 2 ? `${families[0]} et al.` : families.join(' & ')}, ${field('year')})`,
        text: `${authors} (${field('year')}). ${field('title')}. ${source}`,
      };
    });
}

/** Each line is a list of words, with their spaces. */
function linesOf(text) {
  const lines = [[]];
  for (const word of text.match(/\S+ ?/g))
    if (lines.at(-1).join('').length + word.length > LINE_LENGTH) lines.push([word]);
    else lines.at(-1).push(word);
  return lines;
}

function runOf(text, mcid, x, y) {
  const kerned = text.match(/.{1,2}/g).map((pair, index) => `(${pair.replace(/[()]/g, '\\$&')})${index % 2 ? 3 : -3}`);
  const state = `q\n0.000008871 0 595.32 841.92 re\nW* n\nBT\n/F1 ${SIZE} Tf\n1 0 0 1 ${x} ${y} Tm\n0 g\n0 G`;
  return `/Span <</MCID ${mcid}/Lang (en-GB)>> BDC ${state}\n[${kerned.join('')}] TJ\nET\nQ\n EMC `;
}

function serialise(objects) {
  let body = '%PDF-1.7\n';
  let table = '0000000000 65535 f \n';
  objects.forEach((object, index) => {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  const size = objects.length + 1;
  const end = `xref\n0 ${size}\n${table}trailer\n<</Size ${size}/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`;
  return Buffer.from(body + end, 'latin1');
}

/** A block is a structure type, a text, and whether its later lines are indented. */
function typeset(blocks) {
  const widths = `/FirstChar 32/LastChar 126/Widths[${`${GLYPH_WIDTH} `.repeat(95)}]`;
  const objects = [
    '',
    '',
    '',
    '',
    `<</Type/Font/Subtype/Type1/BaseFont/Times-Roman/Encoding/WinAnsiEncoding${widths}>>`,
  ];
  const pages = [];
  let line = LINES_PER_PAGE;
  const elements = blocks.map(([type, text, isHanging]) => {
    const id = objects.push('');
    const kids = linesOf(text).flatMap((words, number) => {
      if (line === LINES_PER_PAGE) pages.push({ id: objects.push(''), content: '', parents: [] });
      line = (line % LINES_PER_PAGE) + 1;
      const page = pages.at(-1);
      let x = isHanging && number > 0 ? 95 : 70;
      return Array.from({ length: Math.ceil(words.length / WORDS_PER_RUN) }, (_, index) => {
        const run = words.slice(index * WORDS_PER_RUN, (index + 1) * WORDS_PER_RUN).join('');
        const mcid = page.parents.length;
        page.content += runOf(run, mcid, x, 790 - 19 * line);
        x += (run.length * SIZE * GLYPH_WIDTH) / 1000;
        page.parents.push(`${objects.push(`<</S/Span/P ${id} 0 R/Pg ${page.id} 0 R/K ${mcid}>>`)} 0 R`);
        return page.parents.at(-1);
      });
    });
    objects[id - 1] = `<</S/${type}/P 4 0 R/K[${kids.join(' ')}]>>`;
    return `${id} 0 R`;
  });
  pages.forEach(({ id, content }, key) => {
    const packed = deflateSync(content).toString('latin1');
    const stream = objects.push(`<</Filter/FlateDecode/Length ${packed.length}>>\nstream\n${packed}\nendstream`);
    objects[id - 1] =
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 595.32 841.92]/Resources<</Font<</F1 5 0 R>>>>/StructParents ${key}/Contents ${stream} 0 R>>`;
  });
  const parents = pages.map((page, key) => `${key} ${objects.push(`[${page.parents.join(' ')}]`)} 0 R`);
  objects[0] = '<</Type/Catalog/Pages 2 0 R/StructTreeRoot 3 0 R/MarkInfo<</Marked true>>/Lang(en-GB)>>';
  objects[1] = `<</Type/Pages/Kids[${pages.map(({ id }) => `${id} 0 R`).join(' ')}]/Count ${pages.length}>>`;
  objects[2] = `<</Type/StructTreeRoot/K 4 0 R/ParentTree<</Nums[${parents.join(' ')}]>>/ParentTreeNextKey ${pages.length}>>`;
  objects[3] = `<</S/Document/P 3 0 R/K[${elements.join(' ')}]>>`;
  return serialise(objects);
}

/** The bytes of a PDF with about so many pages, and with just so many references and citations by author and year. */
export function wordThesis({ pages, references, citations, seed = 1 }) {
  const cited = works(references, seed);
  const list = cited
    .map(({ text }) => text)
    .sort()
    .map((text) => ['P', text, true]);
  const listLines = list.reduce((sum, [, text]) => sum + linesOf(text).length, 0);
  const paragraphs = prose(Math.floor((pages * LINES_PER_PAGE - listLines) / LINES_PER_PARAGRAPH), WORDS_PER_PARAGRAPH);
  for (let index = 0; index < citations; index++) {
    const at = Math.floor((index * paragraphs.length) / citations);
    paragraphs[at] += ` So it seems ${cited[index % references].citation}.`;
  }
  return typeset([['H1', 'Ponds'], ...paragraphs.map((text) => ['P', text]), ['H1', 'References'], ...list]);
}
