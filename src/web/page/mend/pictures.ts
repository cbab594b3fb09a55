import type { ReportedBox } from '../../../retag/report/report.js';
import { make } from '../dom.js';
import { cuttingOf, POINTS_PER_REM, type Cutting } from './cutting.js';
import type { Painter } from './painter.js';

/** The pictures of one document's references. Only those that are in view have pixels, and pdf.js is fetched for the first. */
export class Pictures {
  readonly #cuttings = new WeakMap<Element, Cutting>();
  readonly #wanted = new Set<HTMLCanvasElement>();
  #painter: Promise<Painter> | undefined;
  #isPainting = false;
  readonly #observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const canvas = target as HTMLCanvasElement;
        if (isIntersecting) this.#wanted.add(canvas);
        else this.#clear(canvas);
      }
      if (!this.#isPainting) void this.#paintWanted();
    },
    { rootMargin: '300px' },
  );

  constructor(private readonly pdf: Uint8Array) {}

  /** It has its size before it is painted, so that nothing moves then. */
  pictureOf(box: ReportedBox): HTMLCanvasElement {
    const cutting = cuttingOf(box);
    const [left, bottom, right, top] = cutting.area;
    const canvas = make('canvas', { width: 0, height: 0, role: 'img', ariaLabel: `Its place on page ${box.page}` });
    canvas.style.aspectRatio = `${right - left} / ${top - bottom}`;
    canvas.style.maxWidth = `${(right - left) / POINTS_PER_REM}rem`;
    this.#cuttings.set(canvas, cutting);
    this.#observer.observe(canvas);
    return canvas;
  }

  forgetAll(): void {
    this.#observer.disconnect();
    this.#wanted.clear();
  }

  close(): void {
    this.#wanted.clear();
    this.#painter?.then((painter) => painter.close()).catch(() => undefined);
    this.#painter = undefined;
  }

  #clear(canvas: HTMLCanvasElement): void {
    this.#wanted.delete(canvas);
    canvas.width = canvas.height = 0;
  }

  async #paintWanted(): Promise<void> {
    this.#isPainting = true;
    for (const canvas of this.#wanted) {
      const cutting = this.#cuttings.get(canvas);
      const painter = (this.#painter ??= import('./painter.js').then(({ Painter }) => new Painter(this.pdf)));
      try {
        if (cutting) await (await painter).paint(cutting, canvas);
        if (!this.#wanted.has(canvas)) this.#clear(canvas);
      } catch {
        const isClosed = painter !== this.#painter;
        if (!isClosed)
          canvas.replaceWith(make('p', { className: 'hint' }, `Page ${cutting?.page ?? ''} cannot be drawn.`));
      }
      this.#wanted.delete(canvas);
    }
    this.#isPainting = false;
  }
}
