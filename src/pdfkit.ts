// bibtag/pdfkit: reference lists, citations and other content in a PDFKit document of the caller's.
export { addBibliography, addContent, type EmbedOptions, type EmbedResult } from './embed/add.js';
export type { PlaceOptions } from './embed/blocks.js';
export { Citations, type CiteOptions } from './embed/citations.js';
