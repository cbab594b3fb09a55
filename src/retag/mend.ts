// Mends the faults that producers leave inside a reference list.
import { addressOf, linkAnnotationOf } from '../pdf/edit/annotations.js';
import type { StructureEditor } from '../pdf/edit/structure-editor.js';
import type { ContentReader } from '../pdf/read/content.js';
import type { Kid, StructureElement } from '../pdf/read/structure.js';
import type { TextElement } from '../reading/segment/series.js';
import { elementsIn, readPassage, roleOf } from '../reading/text/passage.js';
import { GAP } from '../reading/text/printed-text.js';
import { LINKS, TEXT_HOLDERS, type Role } from '../reading/text/roles.js';

const hasRole = (kid: Kid, role: Role): boolean => 'kids' in kid && roleOf(kid) === role;

const holdsText = (kid: Kid | undefined): kid is StructureElement =>
  kid !== undefined && 'kids' in kid && TEXT_HOLDERS.has(roleOf(kid));

function lastParagraphOf(element: StructureElement): StructureElement {
  const kid = element.kids.at(-1);
  return holdsText(kid) ? lastParagraphOf(kid) : element;
}

/** Takes the text and the inline elements out of all the paragraphs of an element. */
function takeText(element: StructureElement, editor: StructureEditor): Kid[] {
  const text = element.kids.flatMap((kid) => (holdsText(kid) ? takeText(kid, editor) : [kid]));
  editor.setKids(element, []);
  return text;
}

/** Makes one element of the two that a page break has made of an entry. */
export function join({ element }: TextElement, rest: TextElement, editor: StructureEditor): void {
  const paragraph = lastParagraphOf(element);
  editor.setKids(paragraph, [...paragraph.kids, ...takeText(rest.element, editor)]);
  // An element with an ID stays, though it is empty, since the ID tree or another element may refer to it.
  if (rest.element.dictionary.has('ID')) return;
  const others = rest.parent.kids.filter((kid) => kid !== rest.element);
  editor.setKids(rest.parent, others);
}

/** Gives a list item the `LBody` that it lacks. */
export function addBody(item: StructureElement, editor: StructureEditor): void {
  const rest = item.kids.filter((kid) => !hasRole(kid, 'Lbl'));
  if (roleOf(item) !== 'LI' || rest.length === 0 || rest.some((kid) => hasRole(kid, 'LBody'))) return;
  editor.setKids(item, [...item.kids.filter((kid) => hasRole(kid, 'Lbl')), editor.create({ type: 'LBody' }, rest)]);
}

/**
 * Gives link annotations the description that they lack: their text, or else their address. A `Link` element whose text is
 * an address gets that as its `Alt` too, without which Firefox says the address twice.
 */
export function describeLinks(element: StructureElement, reader: ContentReader, editor: StructureEditor): void {
  const { objects } = reader;
  for (const kid of element.kids) {
    const annotation = linkAnnotationOf(kid, objects);
    if (!annotation) continue;
    const text = LINKS.has(roleOf(element))
      ? readPassage(element, reader).text.replaceAll(GAP, '').replaceAll('\u00ad', '').trim()
      : '';
    const address = addressOf(annotation, objects);
    const description = text || address;
    if (description && !objects.text(annotation, 'Contents'))
      editor.describeAnnotation(element, annotation, description);
    if (address && /^\S+$/.test(text) && !element.dictionary.has('Alt')) editor.describe(element, { alt: text });
  }
  for (const inner of elementsIn(element)) describeLinks(inner, reader, editor);
}
