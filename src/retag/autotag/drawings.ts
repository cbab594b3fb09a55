// A tagger looks for tables among a page's lines, in a time that grows with the square of their number. So on a plot of twenty
// thousand points, OpenDataLoader runs out of memory. While it works, a picture of one pixel stands in for each such drawing.
import { PdfStream } from '@libpdf/core';
import { dictionaryOf, Update } from '../../pdf/edit/update.js';
import { Objects, PdfDict } from '../../pdf/read/objects.js';
import { ContentStream } from '../../pdf/read/operations.js';
import { LIMITS } from '../../support/limits.js';

/** A drawing that strokes or fills more paths than this is set aside. A page of ruled tables has a few hundred. */
const MOST_PATHS = 5000;
const PAINTS_PATH = /^[SsfFBb]\*?$/;
/** The key by which the stand-in carries the drawing through the tagger. */
const DRAWING = 'BibtagDrawing';

/** Each form or picture that a page may paint, by the dictionary that names it. */
function* namedOnPages(objects: Objects): Generator<{ names: PdfDict; name: string; object: PdfStream; page: number }> {
  for (const [index, page] of objects.pages.entries()) {
    const resources =
      page instanceof PdfDict ? objects.dictionary(objects.holderOf(page, 'Resources'), 'Resources') : undefined;
    const names = objects.dictionary(resources, 'XObject');
    for (const [{ value: name }, value] of [...(names ?? [])]) {
      const object = objects.resolve(value);
      if (names && object instanceof PdfStream) yield { names, name, object, page: index + 1 };
    }
  }
}

function pathsIn(form: PdfStream, objects: Objects, known: Map<PdfStream, number>, depth = 0): number {
  let count = known.get(form);
  if (count !== undefined || depth > LIMITS.nesting) return count ?? 0;
  known.set(form, (count = 0));
  const stream = new ContentStream(objects, form);
  stream.forEach((operation) => {
    const inner = operation.operator === 'Do' ? stream.formOf(operation) : undefined;
    count =
      (count ?? 0) + (inner ? pathsIn(inner, objects, known, depth + 1) : Number(PAINTS_PATH.test(operation.operator)));
  });
  known.set(form, count);
  return count;
}

/** Changes what the pages name, and gives the new file with the pages that have changed. */
async function replaced(
  pdf: Uint8Array,
  replacementOf: (object: PdfStream, update: Update) => PdfStream | undefined,
): Promise<{ readonly pdf: Uint8Array; readonly pages: number[] }> {
  const update = new Update(await Objects.load(pdf), pdf);
  const pages: number[] = [];
  for (const { names, name, object, page } of namedOnPages(update.objects)) {
    const replacement = replacementOf(object, update);
    if (!replacement) continue;
    names.set(name, replacement);
    pages.push(page);
  }
  return { pdf: await update.save(), pages };
}

/** Runs a tagger. `drawings` has the page of each drawing that it has not seen. */
export async function tagWithoutDrawings(
  pdf: Uint8Array,
  tagger: (pdf: Uint8Array) => Promise<Uint8Array>,
): Promise<{ readonly pdf: Uint8Array; readonly drawings: readonly number[] }> {
  const known = new Map<PdfStream, number>();
  const light = await replaced(pdf, (object, update) => {
    const { objects } = update;
    if (objects.name(object.get('Subtype')) !== 'Form' || objects.damage) return undefined;
    if (pathsIn(object, objects, known) <= MOST_PATHS) return undefined;
    const entries = {
      Subtype: 'Image',
      Width: 1,
      Height: 1,
      BitsPerComponent: 8,
      ColorSpace: 'DeviceGray',
      [DRAWING]: object,
    };
    return update.add(new PdfStream(dictionaryOf(entries), Uint8Array.of(0)));
  });
  const tagged = await tagger(light.pdf);
  if (light.pages.length === 0) return { pdf: tagged, drawings: [] };
  const whole = await replaced(tagged, (object, { objects }) => {
    const drawing = objects.get(object, DRAWING);
    return drawing instanceof PdfStream ? drawing : undefined;
  });
  // A tagger that writes its pictures anew has lost the drawings, and must work with them after all.
  if (whole.pages.length < light.pages.length) return { pdf: await tagger(pdf), drawings: [] };
  return { pdf: whole.pdf, drawings: light.pages };
}
