import { plain, type Inline } from '../model/document/document.js';
import {
  GRAPHIC_MODES,
  type Drawing,
  type GraphicMode,
  type GraphicOptions,
  type Image,
  type Picture,
  type Transform,
} from '../model/document/graphic.js';
import { place } from '../model/document/placement.js';
import { fromBase64, fromUtf8, sha256, toHex } from '../support/bytes.js';
import type { Report, Subject } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import { getOrAdd } from '../support/maps.js';
import type { Resolver } from '../support/resolver.js';
import { createRenderer, type Renderer, type Warn } from './renderer.js';

/** As for LaTeX's `\includegraphics`, a name may lack its extension. */
const EXTENSIONS = ['', '.png', '.jpg', '.jpeg', '.svg'];

const withoutDots = (path: string): string =>
  path
    .split('/')
    .filter((part) => part && part !== '.')
    .join('/');

function transformsOf(options: GraphicOptions): Transform[] {
  const { trim, viewport, clip, reflect, scale, width, height, keepAspectRatio, angle } = options;
  return [
    { trim, viewport, clip, reflect, scale, width, height, keepAspectRatio, angle },
    ...(options.transforms ?? []),
  ];
}

/** Loads the images and drawings of one document. Equal images become one picture. */
export class Graphics {
  readonly #pictures = new Map<string | Drawing['draw'], Picture>();
  #ownRenderer: Renderer | undefined;

  constructor(
    readonly resolve?: Resolver,
    readonly fonts: readonly Uint8Array[] = [],
  ) {}

  /** The graphic or, with a warning, the text that describes it. */
  load(graphic: Image | Drawing, subject: Subject, report: Report, defaultMode?: GraphicMode): Inline[] {
    const path = graphic.kind === 'image' && typeof graphic.source === 'string' ? graphic.source : undefined;
    const name = path?.startsWith('data:') === false ? path : undefined;
    const fileName = name ? name.replace(/^.*\//, '') : graphic.kind;
    const called = name ? `the ${graphic.kind} "${name}"` : `the ${graphic.kind}`;
    const { alt = '', actualText, adjustBBox } = graphic;
    const warn = (message: string): void => {
      report.warnOnce(subject, message);
    };
    try {
      const picture = graphic.kind === 'image' ? this.#image(graphic.source, warn) : this.#drawing(graphic, warn);
      const transforms = transformsOf(graphic);
      place(picture, transforms, { width: 500, height: 500 }, adjustBBox);
      const isDrawing = picture.file.type === 'image/svg+xml';
      const implied = actualText === undefined ? (alt.trim() ? 'alt' : undefined) : 'actualtext';
      const mode = graphic.mode ?? implied ?? defaultMode ?? (isDrawing ? 'text' : 'alt');
      if (!GRAPHIC_MODES.includes(mode)) throw new Error(`its mode must be one of ${GRAPHIC_MODES.join(', ')}`);
      const text = mode === 'actualtext' ? (actualText ?? alt) : mode === 'alt' ? alt.trim() : '';
      const lacksText = !text && (mode === 'alt' || mode === 'actualtext');
      if (lacksText)
        warn(`${called} has no alt text, so it is described as "${fileName}"; describe it, or mark it as an artifact`);
      const tag = graphic.tag === 'Formula' ? graphic.tag : undefined;
      return [
        {
          kind: 'graphic',
          picture,
          mode,
          text: lacksText ? fileName : text,
          tag,
          transforms,
          adjustBBox,
          children: [],
        },
      ];
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      report.warn(subject, `${called} cannot be shown, so its alt text is printed: ${reason}`);
      return graphic.mode === 'artifact' ? [] : [plain(actualText || `[${alt.trim() || fileName}]`)];
    }
  }

  logo(graphic: Image | Drawing | undefined, report: Report): Inline[] | undefined {
    return graphic && this.load({ ...graphic, mode: 'artifact' }, graphic, report);
  }

  #read(path: string, folder = ''): Uint8Array {
    const embedded = /^data:[^,]*;base64,([^]*)$/.exec(path)?.[1];
    if (embedded !== undefined) return fromBase64(embedded);
    if (/^[a-z][\w+.-]+:|^\/\//i.test(path)) throw new Error('URLs are not fetched; save the file beside the input');
    if (/^[/\\~]|^[a-z]:|(?:^|[/\\])\.\.(?:[/\\]|$)|\0/i.test(path))
      throw new Error("its path leads out of the input's folder; move it there, or give a resource path");
    if (!this.resolve) throw new Error('files are read only through a resolver, and there is none');
    for (const extension of EXTENSIONS) {
      const data = this.resolve(withoutDots(folder + path + extension));
      if (data && data.length > LIMITS.imageSize) throw new Error(`it is larger than ${LIMITS.imageSize / 2 ** 20} MB`);
      if (data) return data;
    }
    throw new Error('there is no such file');
  }

  #image(source: Image['source'], warn: Warn): Picture {
    const data = typeof source === 'string' ? this.#read(source) : source;
    if (data.length > LIMITS.imageSize) throw new Error(`it is larger than ${LIMITS.imageSize / 2 ** 20} MB`);
    const folder = typeof source === 'string' && !source.startsWith('data:') ? source.replace(/[^/]*$/, '') : '';
    const isXml = /^\s*</.test(fromUtf8(data.subarray(0, 200)));
    const key = toHex(sha256(data)) + (isXml ? folder : '');
    return getOrAdd(this.#pictures, key, () =>
      isXml
        ? this.#renderer.svg(fromUtf8(data), (path) => this.#read(path, folder), warn)
        : this.#renderer.bitmap(data, warn),
    );
  }

  #drawing(drawing: Drawing, warn: Warn): Picture {
    const [width, height] = drawing.size;
    if (!(width > 0 && height > 0)) throw new Error('its size must be a width and a height in points');
    const known = this.#pictures.get(drawing.draw);
    if (known?.width === width && known.height === height) return known;
    const picture = this.#renderer.drawing(drawing, warn);
    this.#pictures.set(drawing.draw, picture);
    return picture;
  }

  get #renderer(): Renderer {
    return (this.#ownRenderer ??= createRenderer(this.fonts));
  }
}
