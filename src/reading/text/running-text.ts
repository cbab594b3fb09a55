// A document's prose, block by block: what may cite a work.
import type { ContentReader } from '../../pdf/read/content.js';
import type { Kid, StructureElement } from '../../pdf/read/structure.js';
import { elementsIn, readPassage, roleOf, type Passage } from './passage.js';
import { stretchesOf, type PlacedStretch } from './placement.js';
import { BLOCK_LEVEL, SECTIONS, type Role } from './roles.js';

export interface RunningText {
  /** Without the notes, blocks and figures inside it. A formula or code within its lines is part of it. */
  readonly passage: Passage;
  readonly lang: string | undefined;
  readonly kind: 'paragraph' | 'heading' | 'cell' | 'caption' | 'note';
  /** The footnote or endnote that it is, or is a paragraph of. */
  readonly note?: StructureElement;
  /** The text of that note's `Lbl`, which may be in no passage. */
  readonly noteLabel?: string;
  /** Where its text stands, and in which face. */
  readonly stretches: () => PlacedStretch[];
}

export interface RunningTexts {
  readonly texts: RunningText[];
  /** For each element that is left out, the index of the first text after it. */
  readonly positions: Map<StructureElement, number>;
}

type Setting = Omit<RunningText, 'passage' | 'stretches'>;

const KINDS: Partial<Record<Role, RunningText['kind']>> = {
  H: 'heading',
  Title: 'heading',
  TD: 'cell',
  TH: 'cell',
  Caption: 'caption',
  Note: 'note',
  FENote: 'note',
};
const NO_PROSE = new Set<Role>(['TOC', 'TOCI', 'Index', 'Formula', 'Code', 'Figure', 'Artifact']);
/** These are never part of the text around them. */
const APART = new Set<Role>([...BLOCK_LEVEL, 'LBody', 'Title', 'Caption', 'Note', 'FENote', 'TOCI', 'Index', 'Figure']);

function settingOf(element: StructureElement, outer: Setting, reader: ContentReader): Setting {
  const lang = element.properties.lang || outer.lang;
  const kind = KINDS[roleOf(element)];
  if (kind !== 'note') return { ...outer, lang, kind: outer.note ? 'note' : (kind ?? outer.kind) };
  const label = elementsIn(element).find((inner) => roleOf(inner) === 'Lbl');
  return { lang, kind, note: element, noteLabel: label && readPassage(label, reader).text };
}

/** The innermost blocks of text, in the order of the tags. No content is in two of them. */
export function runningTextsOf(
  root: StructureElement,
  reader: ContentReader,
  leftOut: ReadonlySet<StructureElement>,
): RunningTexts {
  const texts: RunningText[] = [];
  const positions = new Map<StructureElement, number>();
  const isApart = (element: StructureElement): boolean => leftOut.has(element) || APART.has(roleOf(element));

  const isProse = (kid: Kid): boolean => {
    if (!('kids' in kid)) return 'mcid' in kid;
    const role = roleOf(kid);
    return !isApart(kid) && role !== 'Lbl' && !NO_PROSE.has(role) && kid.kids.some(isProse);
  };
  // Loose pieces in a section may be pages apart, so they make no text together.
  const isSection = (element: StructureElement): boolean =>
    SECTIONS.has(roleOf(element)) && element.kids.every((kid) => 'kids' in kid) && elementsIn(element).some(isApart);

  const passOver = (element: StructureElement): void => {
    if (leftOut.has(element)) positions.set(element, texts.length);
    elementsIn(element).forEach(passOver);
  };
  /** `isRead` says that the element's own content is in the text of an outer one. */
  const visit = (element: StructureElement, outer: Setting, isRead: boolean): void => {
    if (leftOut.has(element) || NO_PROSE.has(roleOf(element)) || element.properties.actualText !== undefined) {
      passOver(element);
      return;
    }
    const setting = settingOf(element, outer, reader);
    const isPart = isRead && !isApart(element);
    const isText = !isPart && roleOf(element) !== 'Lbl' && !isSection(element) && element.kids.some(isProse);
    if (isText) {
      const passage = readPassage(element, reader, isApart);
      texts.push({ ...setting, passage, stretches: () => stretchesOf(passage, reader) });
    }
    for (const inner of elementsIn(element)) visit(inner, setting, isPart || isText);
  };
  for (const element of elementsIn(root)) visit(element, { kind: 'paragraph', lang: root.properties.lang }, false);
  return { texts, positions };
}
