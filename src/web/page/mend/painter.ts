// Draws parts of a PDF's pages with pdf.js, from the page's own files alone.
import {
  AnnotationMode,
  getDocument,
  GlobalWorkerOptions,
  VerbosityLevel,
  type PageViewport,
  type PDFDocumentLoadingTask,
} from 'pdfjs-dist';
import { fileOfPart } from '../../../platform/chunks.js';
import { make } from '../dom.js';
import { POINTS_PER_REM, type Cutting } from './cutting.js';

GlobalWorkerOptions.workerSrc = new URL('picture-worker.js', import.meta.url).href;

/** Pixels to a point, and to a page's longer side, which matters for a poster. */
const SCALE = 2.5;
const MOST_PIXELS = 3000;
/** Across a picture, for when the window is made wider. */
const LEAST_PIXELS = 560;
const KEPT_PAGES = 3;

interface Sheet {
  readonly canvas: HTMLCanvasElement;
  readonly viewport: PageViewport;
}

/** Gives pdf.js the CMaps that the build has made chunks of for bibtag's own reader. The page's policy allows no `fetch`. */
class ChunkCMaps {
  async fetch({ name }: { name: string }): Promise<{ cMapData: Uint8Array; isCompressed: boolean }> {
    const url = new URL(`parts/${fileOfPart(`pdfjs-dist/cmaps/${name}.bcmap`)}.js`, import.meta.url);
    const chunk = (await import(url.href)) as { default: string };
    const packed = new Blob([Uint8Array.from(atob(chunk.default), (character) => character.charCodeAt(0))]);
    const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream('deflate')));
    return { cMapData: new Uint8Array(await unpacked.arrayBuffer()), isCompressed: true };
  }
}

/** Left, top, width and height in the pixels of a page, however that is turned. */
function inPixels(box: Cutting['box'], viewport: PageViewport): [number, number, number, number] {
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = viewport.convertToViewportRectangle([...box]) as number[];
  return [Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1)];
}

export class Painter {
  readonly #loading: PDFDocumentLoadingTask;
  readonly #sheets = new Map<number, Sheet>();
  readonly #closing = new AbortController();

  constructor(pdf: Uint8Array) {
    this.#loading = getDocument({
      // pdf.js takes the bytes away to its worker.
      data: pdf.slice(),
      isEvalSupported: false,
      verbosity: VerbosityLevel.ERRORS,
      CMapReaderFactory: ChunkCMaps,
    });
  }

  async paint({ page, box, area }: Cutting, target: HTMLCanvasElement): Promise<void> {
    const { canvas, viewport } = this.#sheets.get(page) ?? (await this.#untilClosed(this.#draw(page)));
    const [left, top, width, height] = inPixels(area, viewport);
    // A browser that shrinks a canvas by itself drops the thin strokes of letters.
    const shrinking = Math.min(1, (Math.max(target.clientWidth, LEAST_PIXELS) * devicePixelRatio) / width);
    Object.assign(target, { width: Math.round(width * shrinking), height: Math.round(height * shrinking) });
    // A page may be turned.
    target.style.aspectRatio = `${width} / ${height}`;
    target.style.maxWidth = `${width / viewport.scale / POINTS_PER_REM}rem`;
    const context = target.getContext('2d');
    if (!context) return;
    context.imageSmoothingQuality = 'high';
    context.scale(shrinking, shrinking);
    context.translate(-Math.round(left), -Math.round(top));
    context.drawImage(canvas, 0, 0);
    const [x, y, across, down] = inPixels(box, viewport);
    const room = 1.5 * viewport.scale;
    const frame = [x - room, y - room, across + 2 * room, down + 2 * room] as const;
    // What is around the reference is paler.
    context.rect(left, top, width, height);
    context.rect(...frame);
    Object.assign(context, { fillStyle: '#fff9', strokeStyle: '#17508f', lineWidth: 2 });
    context.fill('evenodd');
    context.strokeRect(...frame);
  }

  close(): Promise<void> {
    this.#closing.abort();
    return this.#loading.destroy();
  }

  /** pdf.js may never answer for a document that is closed. */
  #untilClosed(drawing: Promise<Sheet>): Promise<Sheet> {
    return new Promise((resolve, reject) => {
      this.#closing.signal.onabort = reject;
      this.#closing.signal.throwIfAborted();
      drawing.then(resolve, reject);
    });
  }

  async #draw(number: number): Promise<Sheet> {
    const page = await (await this.#loading.promise).getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const viewport = page.getViewport({ scale: Math.min(SCALE, MOST_PIXELS / Math.max(width, height)) });
    const canvas = make('canvas', { width: viewport.width, height: viewport.height });
    const canvasContext = canvas.getContext('2d');
    if (!canvasContext) throw new Error('there is no memory for a picture');
    await page.render({ canvasContext, viewport, annotationMode: AnnotationMode.DISABLE }).promise;
    page.cleanup();
    const sheet = { canvas, viewport };
    this.#sheets.set(number, sheet);
    for (const old of [...this.#sheets.keys()].slice(0, -KEPT_PAGES)) this.#sheets.delete(old);
    return sheet;
  }
}
