// The files that cannot be retagged, and what to do about each.
import { PdfDict, type Objects } from '../pdf/read/objects.js';
import { BibtagError } from '../support/diagnostics.js';
import { LackOfTags } from './lack-of-tags.js';
import { adviceOnTagging } from './producers.js';

export const untaggedError = (objects: Objects): LackOfTags =>
  new LackOfTags('the PDF has no tags', adviceOnTagging(objects));

export function noListError(): BibtagError {
  return new BibtagError(
    'input',
    'no references are found in the PDF; a list is known by a heading such as "References", by its labels, or by the entries of a bibliography',
  );
}

/** `count` is the number of items that look like references. */
export function noEntryError(count: number): BibtagError {
  const found = count === 1 ? ', which has 1 reference' : count > 1 ? `, which has ${count} references` : '';
  return new BibtagError(
    'input',
    `no entry of the bibliography is found in a list in the PDF${found}; check that it is the one that the document cites`,
  );
}

export function checkIsUnsigned(objects: Objects): void {
  const seen = new Set<unknown>();
  const isSigned = (field: unknown): boolean => {
    if (!(field instanceof PdfDict) || seen.has(field)) return false;
    seen.add(field);
    if (objects.dictionary(field, 'V')?.has('ByteRange')) return true;
    return [...objects.list(field, 'Fields'), ...objects.list(field, 'Kids')].some((kid) =>
      isSigned(objects.resolve(kid)),
    );
  };
  // Each entry of the permissions is a signature. Some programs leave the dictionary behind when they remove those.
  const [permission] = objects.dictionary(objects.catalog, 'Perms') ?? [];
  if (permission || isSigned(objects.get(objects.catalog, 'AcroForm')))
    throw new BibtagError(
      'input',
      'the PDF is signed, and a change would break its signature; retag it before it is signed',
    );
}
