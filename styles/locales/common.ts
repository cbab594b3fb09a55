import type { Role, Terms } from '../../src/style-api.js';

/** Names that are the same in every language. */
export const COMMON_TERMS: Terms = {
  eprintarxiv: '=arXiv',
  eprintgooglebooks: 'Google Books',
  eprintjstor: 'JSTOR',
  eprinthdl: 'Handle|HDL',
  eprintpubmed: 'PubMed ID|PMID',
  eprint: '=eprint',
  datacd: 'CD-ROM',
  bynone: '',
  none: '',
};

export const isAddedText = (role: Role): boolean => ['introduction', 'foreword', 'afterword'].includes(role);
