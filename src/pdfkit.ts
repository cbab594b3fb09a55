// bibtag/pdfkit: reference lists, citations and other content in a PDFKit document of the caller's.
import './node.js';

export { addBibliography, addContent, type EmbedOptions, type EmbedResult } from './hosts/pdfkit/add.js';
export type { PlaceOptions } from './hosts/pdfkit/blocks.js';
export { Citations, type CiteOptions } from './hosts/pdfkit/citations.js';
