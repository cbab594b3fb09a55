// Link annotations and destinations: ISO 32000, 12.3.2 and 12.5.6.5.
import { printedText, type Link } from '../model/document.js';
import type { Box } from '../model/placement.js';
import type { Structure, Target } from './structure.js';
import { number, ref, string } from './syntax.js';

const PRINTABLE = 4;

/** The action that goes to a target, by its element too where the standard asks for that. */
export function goTo({ element, place = '' }: Target, structure: Structure): string {
  const byElement =
    structure.standard === 'ua-2' && element ? `/SD[${ref(element)}${place.slice(place.indexOf('/'))}]` : '';
  return `/A<</S/GoTo/D[${place}]${byElement}>>`;
}

/** Those of a link annotation, apart from its action. */
export function linkEntries(description: string, rectangle: Box, parentKey: number | undefined): string {
  const parent = parentKey === undefined ? '' : `/StructParent ${parentKey}`;
  return `/Type/Annot/Subtype/Link/Rect[${rectangle.map(number).join(' ')}]/Border[0 0 0]/F ${PRINTABLE}${parent}/Contents${string(description)}`;
}

/** Writes link annotations. Those that lead into the document wait until its end, when all places are known. */
export class Links {
  readonly #waiting: { readonly id: number; readonly entries: string; readonly target: Target }[] = [];

  constructor(readonly structure: Structure) {}

  add(id: number, link: Link, rectangle: Box, parentKey: number | undefined): void {
    const { target } = link;
    const text = printedText(link.children).trim();
    const entries = linkEntries(text || ('url' in target ? target.url : target.id), rectangle, parentKey);
    if ('url' in target) this.structure.sink.object(id, `<<${entries}/A<</S/URI/URI${string(target.url)}>>>>`);
    else this.#waiting.push({ id, entries, target: this.structure.target(target.id) });
  }

  finish(): void {
    for (const { id, entries, target } of this.#waiting.splice(0)) {
      this.structure.sink.object(id, `<<${entries}${target.place ? goTo(target, this.structure) : ''}>>`);
    }
  }
}
