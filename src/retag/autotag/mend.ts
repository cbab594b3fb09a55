// Completes what a tagger has left out of a document, and says what is still wrong with it.
import { PdfName } from '@libpdf/core';
import { addressOf, linkAnnotationOf } from '../../pdf/edit/annotations.js';
import { claimsPdfUa, describeFile } from '../../pdf/edit/properties.js';
import { textString } from '../../pdf/edit/update.js';
import { UNKNOWN_TEXT } from '../../pdf/read/encodings.js';
import { PdfDict } from '../../pdf/read/objects.js';
import type { StructureElement } from '../../pdf/read/structure.js';
import { elementsIn, readPassage, roleOf } from '../../reading/text/passage.js';
import { fold } from '../../reading/text/printed-text.js';
import { groupBy } from '../../support/group-by.js';
import { quoted } from '../../support/diagnostics.js';
import { counted } from '../../support/words.js';
import { textOfLink } from '../links.js';
import type { MachineTagging } from '../reference.js';
import { firstOf } from '../summary.js';
import type { TaggedPdf } from '../tagged-pdf.js';
import { declaredTitle, printedLanguage, printedTitle } from './identity.js';

/** OpenDataLoader calls every link within the document "Annotation", and every picture "image 3". */
const PLACEHOLDER = /^(?:annotation|(?:image|figure|formula)\s*\d*)?$/i;

const allIn = (element: StructureElement): StructureElement[] =>
  elementsIn(element).flatMap((inner) => [inner, ...allIn(inner)]);
const isUndescribed = ({ properties }: StructureElement): boolean =>
  PLACEHOLDER.test((properties.alt ?? properties.actualText ?? '').trim());

/** A screen reader would say the placeholder instead of the link's words. */
function nameLink(link: StructureElement, { objects, reader, editor }: TaggedPdf): void {
  const annotations = link.kids.flatMap((kid) => linkAnnotationOf(kid, objects) ?? []);
  const unnamed = annotations.filter((annotation) => PLACEHOLDER.test(objects.text(annotation, 'Contents') ?? ''));
  if (unnamed.length === 0) return;
  const passage = readPassage(link, reader);
  const text = textOfLink(passage, { start: 0, end: passage.text.length }, ' ');
  for (const annotation of unnamed) {
    const name = text || addressOf(annotation, objects);
    if (name) annotation.set('Contents', textString(name));
  }
  if (text && link.properties.alt !== undefined && isUndescribed(link)) editor.describe(link, { alt: text });
}

/** Gives the links that the tagger has passed over an element each, at the end of the document. */
function adoptLinks(elements: readonly StructureElement[], { objects, root, editor }: TaggedPdf): StructureElement[] {
  const tagged = new Set(elements.flatMap(({ kids }) => kids.map((kid) => linkAnnotationOf(kid, objects))));
  const links = objects.pages.flatMap((page) => {
    if (!(page instanceof PdfDict) || objects.list(page, 'Annots').length === 0) return [];
    if (objects.name(page.get('Tabs')) !== 'S') page.set('Tabs', PdfName.of('S'));
    return objects.dictionaries(page, 'Annots').flatMap((annotation) => {
      if (tagged.has(annotation) || objects.name(annotation.get('Subtype')) !== 'Link') return [];
      const link = editor.create({ type: 'Link' }, []);
      // Its key is one in the parent tree that the file had before.
      annotation.delete('StructParent');
      editor.addAnnotation(link, annotation, page);
      return [link];
    });
  });
  const holder = elementsIn(root).at(-1) ?? root;
  if (links.length > 0) editor.setKids(holder, [...holder.kids, editor.create({ type: 'P' }, links)]);
  return links;
}

function identify(pdf: TaggedPdf, given: MachineTagging): string[] {
  const { objects, root, update } = pdf;
  const knownTitle = given.title ?? declaredTitle(objects);
  const title = knownTitle ?? printedTitle(pdf.lines());
  const knownLang = given.lang ?? (root.properties.lang || undefined);
  const lang = knownLang ?? printedLanguage(pdf.lines());
  const hadClaim = claimsPdfUa(objects);
  describeFile(update, { title, lang });
  root.properties = { ...root.properties, lang };
  const guess = (what: string, flag: string, value: string | undefined): string =>
    value
      ? `the ${what} ${quoted(value)} is a guess from the text; ${flag} sets another`
      : `the document has no ${what}; give it with ${flag}`;
  return [
    ...(knownTitle ? [] : [guess('title', '--title', title)]),
    ...(knownLang ? [] : [guess('language', '--lang', lang)]),
    ...(hadClaim ? ['the claim of PDF/UA is taken out, since no one has checked these tags'] : []),
  ];
}

const onPages = (pages: readonly (number | undefined)[]): string => {
  const numbers = [...new Set(pages)].flatMap((page) => (page ? String(page) : []));
  return numbers.length > 0 ? `, on ${numbers.length > 1 ? 'pages' : 'page'} ${firstOf(numbers)}` : '';
};

function pageOf({ kids }: StructureElement): PdfDict | undefined {
  const [kid] = kids;
  return kid && ('kids' in kid ? pageOf(kid) : kid.page);
}

/** The pages of whose letters the tagger has made most artifacts. */
function pagesLeftOut(elements: readonly StructureElement[], { objects, reader, lines }: TaggedPdf): number[] {
  const tagged = new Map<number | undefined, number>();
  for (const kid of elements.flatMap(({ kids }) => kids))
    if ('mcid' in kid) {
      const page = objects.numberOf(kid.page);
      tagged.set(page, (tagged.get(page) ?? 0) + fold(reader.read(kid.owner, kid.mcid, kid.page).text).length);
    }
  return [...groupBy(lines(), ({ page }) => page)].flatMap(([page, onPage]) =>
    (tagged.get(page) ?? 0) * 2 < fold(onPage.map(({ text }) => text).join('')).length ? page : [],
  );
}

function faultsOf(
  elements: readonly StructureElement[],
  adopted: readonly StructureElement[],
  pdf: TaggedPdf,
): string[] {
  const { objects } = pdf;
  const some = (found: readonly StructureElement[], one: string, many: string): string[] =>
    found.length > 0
      ? [counted(found.length, one, many) + onPages(found.map((element) => objects.numberOf(pageOf(element))))]
      : [];
  const withRole = (role: string): StructureElement[] => elements.filter((element) => roleOf(element) === role);
  const lacksHeaders = (table: StructureElement): boolean => !allIn(table).some((cell) => roleOf(cell) === 'TH');
  const illegible = pdf.lines().flatMap(({ text, page }) => (text.includes(UNKNOWN_TEXT) ? page : []));
  const leftOut = pagesLeftOut(elements, pdf);
  return [
    ...(leftOut.length > 0 ? [`most of the text has no tags${onPages(leftOut)}`] : []),
    ...some(withRole('Figure').filter(isUndescribed), 'figure has no description', 'figures have no description'),
    ...some(withRole('Formula').filter(isUndescribed), 'formula has no description', 'formulas have no description'),
    ...some(withRole('Table').filter(lacksHeaders), 'table has no header cells', 'tables have no header cells'),
    ...some(
      adopted,
      'link is tagged at the end of the document, away from its text',
      'links are tagged at the end of the document, away from their text',
    ),
    ...(illegible.length > 0 ? [`a font does not say what text some glyphs stand for${onPages(illegible)}`] : []),
    ...(withRole('H').length === 0 ? ['no heading is tagged'] : []),
  ];
}

/** Gives what a person should know, as phrases. */
export function mendMachineTags(pdf: TaggedPdf, given: MachineTagging): string[] {
  const elements = allIn(pdf.root);
  const adopted = adoptLinks(elements, pdf);
  for (const link of [...elements, ...adopted]) nameLink(link, pdf);
  const { drawings } = given;
  const unseen = `${counted(drawings.length, 'drawing has', 'drawings have')} too many lines for the tagger, and no description${onPages(drawings)}`;
  return [...identify(pdf, given), ...faultsOf(elements, adopted, pdf), ...(drawings.length > 0 ? [unseen] : [])];
}
