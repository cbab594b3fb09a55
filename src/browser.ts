// The entry point for browsers and their workers.
import parts from 'bibtag:imported-parts';
import { useRenderer } from './graphics/renderer.js';
import { PdfkitRenderer } from './hosts/pdfkit/drawing/renderer.js';
import * as library from './library.js';
import { browserPlatform } from './platform/browser/platform.js';
import { failingOnMiss } from './support/loading.js';
import { usePlatform } from './support/platform.js';

usePlatform(browserPlatform(parts));
useRenderer((fonts) => new PdfkitRenderer(fonts));

export * from './library.js';
// These may catch the error for something that is not loaded, and must not return what they have made without it.
export const compose = failingOnMiss(library.compose);
export const format = failingOnMiss(library.format);
export const latexToDocument = failingOnMiss(library.latexToDocument);
export const loadBiblatexStyle = failingOnMiss(library.loadBiblatexStyle);
export const prepare = failingOnMiss(library.prepare);
export const read = failingOnMiss(library.read);
export const readMarkdown = failingOnMiss(library.readMarkdown);
export const toDocument = failingOnMiss(library.toDocument);
