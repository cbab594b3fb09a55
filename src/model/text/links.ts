const LINKABLE = /^(?:(?:https?|ftp):\/\/|mailto:)\S/i;

/** The address to link to, for the schemes that are safe to follow from a document. */
export function linkTarget(address: string): string | undefined {
  if (/^https?:\/\/[\w./~-]+$/.test(address)) return address;
  const trimmed = address.trim();
  const url = /^(?:[a-z\d-]+\.)+[a-z]{2,}(?:[/?#]\S*)?$/i.test(trimmed) ? `https://${trimmed}` : trimmed;
  return LINKABLE.test(url) ? percentEncode(url) : undefined;
}

/** Encodes what a URI may not hold, and leaves alone what is encoded already. */
function percentEncode(url: string): string {
  return url.replace(/%(?![\da-f]{2})|[^!#-;=?-[\]_a-z~]/giu, (character) =>
    /\p{Cs}/u.test(character) ? '%EF%BF%BD' : encodeURIComponent(character),
  );
}

export const DOI_RESOLVER = 'https://doi.org/';

/** A DOI is not a URI: its `%`, `#` and `?` mean only themselves. */
export function doiUrl(doi: string): string {
  return DOI_RESOLVER + percentEncode(doi.replace(/[%#?]/g, encodeURIComponent));
}

const ARCHIVES = new Map([
  ['arxiv', 'https://arxiv.org/abs/'],
  ['googlebooks', 'https://books.google.com/books?id='],
  ['hdl', 'https://hdl.handle.net/'],
  ['jstor', 'https://www.jstor.org/stable/'],
  ['pubmed', 'https://pubmed.ncbi.nlm.nih.gov/'],
]);

/** The address of an `eprint`, if we know the archive that its `eprinttype` names. */
export function eprintUrl(type: string, id: string): string | undefined {
  if (!id || id.includes('://')) return linkTarget(id);
  const archive = ARCHIVES.get(/^arxiv:/i.test(id) ? 'arxiv' : type.toLowerCase().replace(' ', ''));
  return archive && linkTarget(archive + id.replace(/^arxiv:/i, ''));
}
