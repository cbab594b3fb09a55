// Paragraphs that are footnotes or endnotes, though their tags do not say so.
import type { StructureElement } from '../../pdf/read/structure.js';
import { FORMAT_PROPERTY } from '../../tagging/v1/infer.js';
import { roleOf } from './passage.js';

/** InDesign and LibreOffice give a paragraph the name of its style. "EndNote Bibliography" is that of a list. */
const STYLE_OF_NOTE = /^(?!.*bibliogra).*(?:(?:foot|end|fu(?:ss|ß))[\W_]?note|not[ae]s?[\W_].{0,8}(?:pie|bas|rodap))/i;

/** In a list, bibtag's `BibEntry` is the first thing after any `Lbl`. In a note, the mark comes before it. */
function hasEntryOfNote({ kids }: StructureElement): boolean {
  const inner = kids.filter((kid) => !('kids' in kid) || roleOf(kid) !== 'Lbl');
  return inner.findIndex((kid) => 'kids' in kid && kid.properties.values?.[FORMAT_PROPERTY] !== undefined) > 0;
}

/** Its style says so, or an earlier retagging has taken it for one. */
export function isNoteParagraph(element: StructureElement): boolean {
  return roleOf(element) === 'P' && (STYLE_OF_NOTE.test(element.properties.type) || hasEntryOfNote(element));
}
