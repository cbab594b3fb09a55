// Tagged PDFs as other programs write them.
import { handWritten } from './pdf.js';

const WIN_ANSI = { '–': 0x96, '—': 0x97, '“': 0x93, '”': 0x94, '’': 0x92 };

const HELVETICA = '/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding';

/** A string in a content stream. */
export const literal = (text) =>
  `(${text.replace(/[()\\]/g, '\\$&').replace(/[–—“”’]/g, (mark) => String.fromCharCode(WIN_ANSI[mark]))})`;

/** A child that starts a new page. */
export const NEW_PAGE = { isNewPage: true };

/**
 * An element is `[type, ...children]`, where the type may be followed by entries of its dictionary. A child is an element,
 * a line of text, `{ show }` with operators for a text object, `{ paint }` with any operators, or `{ link }` with an address.
 * `forms` are the contents of the forms X0, X1 and so on. `encode` applies the `filter` to a page. `font` has the entries
 * of the font F, and `more` are further objects, from number 5 on.
 */
export function foreignPdf(
  children,
  {
    lang = 'en',
    catalog = '',
    root = '',
    forms = [],
    filter,
    encode = (text) => text,
    font: fontEntries = HELVETICA,
    more = [],
  } = {},
) {
  const objects = ['', '', '', `<</Type/Font${fontEntries}>>`, ...more];
  const add = (body = '') => objects.push(body);
  const stream = (entries, content) => add(`<<${entries}/Length ${content.length}>>\nstream\n${content}\nendstream`);
  const font = '/Font<</F 4 0 R>>';
  const painted = forms.map(
    (content, index) => `/X${index} ${stream(`/Subtype/Form/BBox[0 0 900 800]/Resources<<${font}>>`, content)} 0 R`,
  );
  const [pages, parents] = [[], []];
  const newPage = () => pages.push({ id: add(), content: '', parents: [], annotations: [], y: 770 });
  newPage();

  const kidOf = (child, parent) => {
    const page = pages.at(-1);
    if (Array.isArray(child)) {
      const [head, ...rest] = child;
      const id = add();
      const kids = rest.map((own) => kidOf(own, id)).join(' ');
      objects[id - 1] = `<</S/${head}/P ${parent} 0 R/K[${kids}]>>`;
      return `${id} 0 R`;
    }
    if (child.isNewPage) return newPage() && '';
    if (typeof child.link === 'string') {
      const key = 100 + parents.length;
      parents.push(`${key} ${parent} 0 R`);
      const id = add(
        `<</Type/Annot/Subtype/Link/Rect[0 0 9 9]/Border[0 0 0]/StructParent ${key}/A<</S/URI/URI(${child.link})>>>>`,
      );
      page.annotations.push(`${id} 0 R`);
      return `<</Type/OBJR/Pg ${page.id} 0 R/Obj ${id} 0 R>>`;
    }
    const mcid = page.parents.push(`${parent} 0 R`) - 1;
    const operators =
      child.paint ?? `q BT/F 9 Tf 11 TL 20 ${(page.y -= 30)} Td ${child.show ?? `${literal(child)}Tj`} ET Q`;
    page.content += `/P<</MCID ${mcid}${child.properties ?? ''}>>BDC ${operators} EMC\n`;
    return `<</Type/MCR/Pg ${page.id} 0 R/MCID ${mcid}>>`;
  };
  const top = kidOf(['Document', ...children], 3);

  pages.forEach(({ id, content, annotations }, key) => {
    const resources = `/Resources<<${font}/XObject<<${painted.join('')}>>>>`;
    objects[id - 1] =
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 900 800]${resources}/StructParents ${key}/Annots[${annotations.join(' ')}]/Contents ${stream(filter ? `/Filter${filter}` : '', encode(content))} 0 R>>`;
  });
  const numbers = [...pages.map((page, key) => `${key}[${page.parents.join(' ')}]`), ...parents];
  objects[0] = `<</Type/Catalog/Pages 2 0 R/StructTreeRoot 3 0 R/MarkInfo<</Marked true>>/Lang(${lang})${catalog}>>`;
  objects[1] = `<</Type/Pages/Kids[${pages.map(({ id }) => `${id} 0 R`).join(' ')}]/Count ${pages.length}>>`;
  objects[2] = `<</Type/StructTreeRoot/K ${top}/ParentTree<</Nums[${numbers.join(' ')}]>>${root}>>`;
  return handWritten(objects);
}

/** Tags in one line: `name‹text›` for a field, `text{words}` for an expansion, and `Type[…]` for any other element. */
export function outline(tag) {
  if (typeof tag === 'string') return tag;
  const inner = tag.children.map(outline).join('');
  if (tag.type.startsWith('Bib-')) return `${tag.type.slice(4)}‹${inner}${tag.actualText ? `=${tag.actualText}` : ''}›`;
  if (tag.expansion) return `${inner}{${tag.expansion}}`;
  return tag.type === 'BibEntry' ? `@${tag.title}[${inner}]` : `${tag.type}[${inner}]`;
}
