// The entry point for browsers and their workers.
import parts from 'bibtag:imported-parts';
import { useRenderer } from './graphics/renderer.js';
import { PdfkitRenderer } from './hosts/pdfkit/drawing/renderer.js';
import { browserPlatform } from './platform/browser/platform.js';
import { usePlatform } from './support/platform.js';

usePlatform(browserPlatform(parts));
useRenderer((fonts) => new PdfkitRenderer(fonts));

export * from './library.js';
