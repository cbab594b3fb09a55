// Every entry point for Node imports this first.
import { useRenderer } from './graphics/renderer.js';
import { PdfkitRenderer } from './hosts/pdfkit/drawing/renderer.js';
import { nodePlatform } from './platform/node/platform.js';
import { usePlatform } from './support/platform.js';

usePlatform(nodePlatform);
useRenderer((fonts) => new PdfkitRenderer(fonts));
