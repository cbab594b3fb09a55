// The list items and paragraphs of a document, in runs. Any run may be a reference list.
import { announcesReferences, isLikelyReference } from './reference-signs.js';
import type { ContentReader } from '../../pdf/read/content.js';
import type { StructureElement } from '../../pdf/read/structure.js';
import { FORMAT_PROPERTY } from '../../tagging/v1/infer.js';
import { elementsIn, Passage, roleOf } from '../text/passage.js';

export interface Block {
  readonly element: StructureElement;
  readonly parent: StructureElement;
  readonly lang: string | undefined;
}

/** The items of a list, or the paragraphs between two lists or headings. */
export interface Run {
  readonly blocks: Block[];
  readonly isList: boolean;
  /** A heading above it says that references follow. */
  readonly isAnnounced: boolean;
}

/** Citations in these may look like entries. */
const SKIPPED = /^(?:Note|FENote|TOC|TOCI|Caption|Figure|Formula|Artifact|Title|Index)$/;
const BLOCK =
  /^(?:P|L|LI|TOC|Table|T[RDH]|T(?:Head|Body|Foot)|H\d*|Div|Sect|Part|Art|BlockQuote|Aside|Document|DocumentFragment)$/;

const LONGEST_HEADING = 120;

function holds(element: StructureElement, test: (inner: StructureElement) => boolean): boolean {
  return elementsIn(element).some((inner) => test(inner) || (!SKIPPED.test(roleOf(inner)) && holds(inner, test)));
}

/** Chromium writes `NonStruct` both for a `div` and for each piece of text. */
function holdsBlocks(element: StructureElement): boolean {
  const role = roleOf(element);
  if (role === 'LI') return holds(element, (inner) => /^(?:L|Table)$/.test(roleOf(inner)));
  if (role === 'BibEntry') return false;
  if (
    holds(element, (inner) => BLOCK.test(roleOf(inner))) ||
    elementsIn(element).filter((inner) => roleOf(inner) === 'BibEntry').length > Number(role === 'P')
  )
    return true;
  return (
    role !== 'P' &&
    element.kids.every((kid) => 'kids' in kid && roleOf(kid) === 'NonStruct' && elementsIn(kid).length > 0)
  );
}

export function isTagged(element: StructureElement): boolean {
  const isOurs = ({ properties }: StructureElement): boolean =>
    properties.type.startsWith('Bib-') || properties.values?.[FORMAT_PROPERTY] !== undefined;
  return isOurs(element) || holds(element, isOurs);
}

export function isMarkedAsEntry(element: StructureElement): boolean {
  const isEntry = (own: StructureElement): boolean =>
    roleOf(own) === 'BibEntry' || /^bibliogra/i.test(own.properties.type);
  return isEntry(element) || holds(element, isEntry);
}

export class Runs {
  readonly all: Run[] = [];
  /** How many lists bibtag has made in the file. */
  ownLists = 0;
  #current: Run | undefined;
  /** The level of the heading that announces references, while we are under it. */
  #announcedAt: number | undefined;

  constructor(
    root: StructureElement,
    readonly reader: ContentReader,
  ) {
    this.#visit(root, root.properties.lang);
  }

  #visit(parent: StructureElement, outerLang: string | undefined): void {
    for (const element of elementsIn(parent)) {
      const role = roleOf(element);
      const lang = element.properties.lang || outerLang;
      if (element.properties.type === 'Biblio' && element.properties.values?.[FORMAT_PROPERTY]) this.ownLists++;
      else if (/^H\d*$/.test(role) && !this.#isReference(element))
        this.#heading(Number(role.slice(1)) || 1, this.#announces(element));
      else if (role === 'TOC' && this.#isBibliography(element)) this.#addContents(element, lang);
      else if (SKIPPED.test(role) || role === 'Lbl') continue;
      else if (role === 'L') {
        this.#current = undefined;
        this.#visit(element, lang);
        this.#current = undefined;
      } else if (holdsBlocks(element)) this.#visit(element, lang);
      else if (role !== 'LI' && this.#announces(element)) this.#heading(this.#announcedAt ?? Infinity, true);
      else this.#add({ element, parent, lang }, role === 'LI');
    }
  }

  #announces(element: StructureElement): boolean {
    return announcesReferences(new Passage(element, this.reader).text);
  }

  /** Word tags a paragraph as a heading if its style has an outline level, which that of the references may have by mistake. */
  #isReference(heading: StructureElement): boolean {
    if (this.#announcedAt === undefined) return false;
    const { text } = new Passage(heading, this.reader);
    return text.length > LONGEST_HEADING || isLikelyReference(text);
  }

  /** LibreOffice tags every index that it generates as a table of contents, its bibliography too. */
  #isBibliography(contents: StructureElement): boolean {
    const children = elementsIn(contents);
    const caption = children.find((child) => roleOf(child) === 'Caption');
    return children.some(isMarkedAsEntry) || (caption ? this.#announces(caption) : this.#announcedAt !== undefined);
  }

  #addContents(contents: StructureElement, lang: string | undefined): void {
    const blocks = elementsIn(contents)
      .filter((child) => roleOf(child) === 'TOCI')
      .flatMap((item) => {
        const itemLang = item.properties.lang || lang;
        if (!holdsBlocks(item)) return [{ element: item, parent: contents, lang: itemLang }];
        return elementsIn(item).map((element) => ({
          element,
          parent: item,
          lang: element.properties.lang || itemLang,
        }));
      });
    this.all.push({ blocks, isList: true, isAnnounced: true });
    this.#current = undefined;
  }

  #heading(level: number, announces: boolean): void {
    this.#current = undefined;
    if (level <= (this.#announcedAt ?? Infinity)) this.#announcedAt = announces ? level : undefined;
  }

  #add(block: Block, isList: boolean): void {
    if (!this.#current)
      this.all.push((this.#current = { blocks: [], isList, isAnnounced: this.#announcedAt !== undefined }));
    this.#current.blocks.push(block);
  }
}
