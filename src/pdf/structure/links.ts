// Link annotations and destinations: ISO 32000, 12.3.2 and 12.5.6.5.
import type { Link } from '../../model/document/document.js';
import { union, type Box } from '../../model/document/placement.js';
import { addObject, number, ref, string } from '../objects/syntax.js';
import type { Structure, Target } from './structure.js';
import { descriptionOf } from './tags.js';

export const PRINTABLE = 4;
const LONGEST_REPEATED = 1000;

interface Description {
  readonly link: Link;
  readonly contents: string;
  readonly action: string;
}

/** The action that goes to a target, by its element too where the standard asks for that. */
export function goTo({ element, place = '' }: Target, structure: Structure): string {
  const byElement =
    structure.standard === 'ua-2' && element ? `/SD[${ref(element)}${place.slice(place.indexOf('/'))}]` : '';
  return `/A<</S/GoTo/D[${place}]${byElement}>>`;
}

/** The description of a link's annotation. That of a citation names the work, since "3" says nothing in a list of links. */
export function contentsOf(link: Link): string {
  return link.work ? `${descriptionOf(link)}: ${link.work}` : descriptionOf(link);
}

/** The corners are in the order that viewers expect, which is not the standard's: those at the top first, each pair from the left. */
export function cornersOf([left, bottom, right, top]: Box): number[] {
  return [left, top, right, top, left, bottom, right, bottom];
}

/**
 * The dictionary entries of a link annotation over one or more lines, apart from its action. `contents` is its description,
 * as a string or a reference.
 */
export function linkEntries(contents: string, lines: readonly Box[], parentKey: number | undefined): string {
  const parent = parentKey === undefined ? '' : `/StructParent ${parentKey}`;
  const quadrilaterals = lines.length > 1 ? `/QuadPoints[${lines.flatMap(cornersOf).map(number).join(' ')}]` : '';
  const rectangle = lines.reduce((all, line) => union(all, line));
  return `/Type/Annot/Subtype/Link/Rect[${rectangle.map(number).join(' ')}]${quadrilaterals}/Border[0 0 0]/F ${PRINTABLE}${parent}/Contents${contents}`;
}

/** Writes link annotations. Those that lead into the document wait until its end, when all places are known. */
export class Links {
  readonly #waiting: { readonly id: number; readonly entries: string; readonly target: Target }[] = [];
  #last: Description | undefined;

  constructor(readonly structure: Structure) {}

  add(id: number, link: Link, lines: readonly Box[], parentKey: number | undefined): void {
    const { target } = link;
    const { contents, action } = this.#last?.link === link ? this.#last : (this.#last = this.#describe(link));
    const entries = linkEntries(contents, lines, parentKey);
    if ('url' in target) this.structure.sink.object(id, `<<${entries}/A${action}>>`);
    else this.#waiting.push({ id, entries, target: this.structure.target(target.id) });
  }

  /** Each line of a link may have an annotation, so a long text or address is written once, and referred to. */
  #describe(link: Link): Description {
    const { target } = link;
    const share = (value: string): string =>
      value.length > LONGEST_REPEATED ? ` ${ref(addObject(this.structure.sink, value))}` : value;
    // PDF/UA-2 (8.9.4.2) wants the same words here as in the element's `/Alt`, which is read out in running text.
    const contents = share(string(this.structure.standard === 'ua-2' ? descriptionOf(link) : contentsOf(link)));
    return { link, contents, action: 'url' in target ? share(`<</S/URI/URI${string(target.url)}>>`) : '' };
  }

  finish(): void {
    for (const { id, entries, target } of this.#waiting.splice(0)) {
      const byName = target.destination ? `/A<</S/GoTo/D${string(target.destination)}>>` : '';
      this.structure.sink.object(id, `<<${entries}${target.place ? goTo(target, this.structure) : byName}>>`);
    }
  }
}
