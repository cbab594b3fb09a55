import type { Picture } from '../../../model/document/graphic.js';
import { parseLength } from '../../../model/document/length.js';
import { toBase64, toUtf8 } from '../../../support/bytes.js';
import { escapeMarkup } from '../../../support/escape-markup.js';
import { LIMITS } from '../../../support/limits.js';
import { lazyPackage } from '../../../support/platform.js';
import { elementsOf, parseXml, type XmlNode } from '../../../support/xml.js';
import { inspectBitmap } from './bitmap.js';
import { complexSelector, cssVariables, plainCss } from './css.js';
import type { Kit } from './kit.js';
import type { Recorder } from './recorder.js';

type SvgToPdf = (kit: Kit, svg: string, x: number, y: number, options: object) => void;
const svgToPdf = lazyPackage('svg-to-pdfkit') as () => SvgToPdf;

const POINTS_PER_PIXEL = 0.75;
const LEFT_OUT = /^(?:script|foreignObject|metadata|title|desc)$/;
const PAINTS = /^(?:style|fill|stroke|color|stop-color)$/;
const NOT_DRAWN = /^(?:defs|clipPath|mask|pattern|marker|symbol|style)$/;
/**
 * The renderer's font callback is not told which text it is for, so each text gets a made-up family: this prefix and
 * its index.
 */
const FAMILY = 'bibtag-text-';

const hrefOf = ({ attributes }: XmlNode): string => (attributes?.href ?? attributes?.['xlink:href'] ?? '').trim();
const textIn = (node: XmlNode): string =>
  node.text ??
  (node.children ?? [])
    .filter(({ name = '' }) => !LEFT_OUT.test(name))
    .map(textIn)
    .join('');

function isHidden({ attributes = {} }: XmlNode): boolean {
  return attributes['aria-hidden'] === 'true' || attributes.role === 'presentation' || attributes.role === 'none';
}

/** Refuses a file whose nested `use` elements would expand to too many: a few can stand for billions. */
function checkExpansion(root: XmlNode): void {
  const byId = new Map(elementsOf(root).map((element) => [`#${element.attributes?.id ?? ''}`, element]));
  let count = 0;
  const visit = (node: XmlNode, depth: number): void => {
    if (++count > LIMITS.svgElements || depth > LIMITS.nesting * 2)
      throw new Error('it has too many elements, or they refer to one another in a circle');
    const urls = Object.values(node.attributes ?? {}).flatMap(
      (value) => value?.match(/(?<=url\(\s*['"]?)#[^)'"\s]+/g) ?? [],
    );
    const used = [...(node.name === 'a' ? [] : [hrefOf(node)]), ...urls].flatMap((id) =>
      id.length > 1 ? (byId.get(id) ?? []) : [],
    );
    for (const child of [...(node.children ?? []), ...used]) if (child.name) visit(child, depth + 1);
  };
  visit(root, 0);
}

function sizeOf({ attributes = {} }: XmlNode): [number, number] {
  const viewBox = attributes.viewBox?.trim().split(/[\s,]+/) ?? [];
  const [, , boxWidth = 300, boxHeight = 150] = viewBox.map(Number);
  const width = parseLength(attributes.width ?? '', 'px');
  const height = parseLength(attributes.height ?? '', 'px');
  const across = width || (height * boxWidth) / boxHeight || boxWidth * POINTS_PER_PIXEL;
  const down = height || (across * boxHeight) / boxWidth;
  if (!(across > 0 && down > 0 && across + down < 1e6)) throw new Error('its width and height are not usable');
  return [across, down];
}

/** Rewrites an SVG file so that it needs nothing from outside, and draws it. */
export class SvgDrawing {
  readonly #texts: { readonly text: string; readonly isArtifact: boolean; readonly monospace: boolean }[] = [];
  readonly #spoken: string[] = [];
  #variables = new Map<string, string>();

  /** `load` gives the bytes of a file that the drawing names, or of a `data:` address. */
  constructor(
    readonly recorder: Recorder,
    readonly load: (path: string) => Uint8Array,
    readonly warn: (message: string) => void,
  ) {}

  draw(source: string): Picture {
    const root = parseXml(source);
    if (root.name !== 'svg') throw new Error('it is not PNG, JPEG or SVG');
    checkExpansion(root);
    this.#variables = cssVariables(source);
    const [width, height] = sizeOf(root);
    const { attributes = {} } = root;
    const viewBox = attributes.viewBox ?? `0 0 ${width / POINTS_PER_PIXEL} ${height / POINTS_PER_PIXEL}`;
    const outermost = { xmlns: 'http://www.w3.org/2000/svg', viewBox, width: `${width}pt`, height: `${height}pt` };
    const sized = { ...root, attributes: { ...attributes, ...outermost } };
    const { fonts } = this.recorder;
    const drawn = this.#write(sized, true, false, true);
    const recorded = this.recorder.record(width, height, (kit) => {
      svgToPdf()(kit, drawn, 0, 0, {
        width,
        height,
        warningCallback: (message: string) => {
          this.warn(`part of a drawing is not understood (${message.replace(/^\w+: /, '').slice(0, 80)})`);
        },
        fontCallback: (family: string, bold: boolean, italic: boolean) => {
          const known = this.#texts[Number(family.slice(FAMILY.length))];
          const { text = '', isArtifact = false, monospace = false } = known ?? {};
          return fonts.choose(text, { bold, italic, monospace, isArtifact });
        },
      });
    });
    const data = toUtf8(this.#write(sized, false, false, false));
    return { ...recorded, text: this.#spoken.join(' '), file: { type: 'image/svg+xml', data } };
  }

  #inlined(href: string): string {
    const bitmap = inspectBitmap(this.load(href));
    if (!bitmap) throw new Error('it is not PNG or JPEG');
    return `data:${bitmap.type};base64,${toBase64(bitmap.data)}`;
  }

  /** An element's attributes, or nothing if it refers to what it may not. */
  #attributes(node: XmlNode, reports: boolean): Record<string, string | undefined> | undefined {
    const attributes = Object.fromEntries(
      Object.entries(node.attributes ?? {}).filter(([name]) => !/^on|(?:^|:)href$/i.test(name)),
    );
    const href = node.name === 'a' ? '' : hrefOf(node);
    try {
      if (href && !href.startsWith('#') && node.name !== 'image')
        throw new Error('only images can come from other files');
      return href ? { ...attributes, href: href.startsWith('#') ? href : this.#inlined(href) } : attributes;
    } catch (error) {
      if (reports)
        this.warn(
          `"${href.slice(0, 60)}" in a drawing is left out: ${error instanceof Error ? error.message : String(error)}`,
        );
      return undefined;
    }
  }

  /** Only text that is drawn has a `family`. Any other may be CSS, which must not refer to other files. */
  #content(text: string, forPdf: boolean, family: string): string {
    if (family) return this.recorder.fonts.printable(text, this.recorder.kit._font);
    const local = text.replace(/@import[^;]*;?|url\(\s*(?!['"]?#)[^)]*\)/g, '');
    return forPdf ? plainCss(local, this.#variables) : local;
  }

  #write(node: XmlNode, forPdf: boolean, isInHidden: boolean, isDrawn: boolean, family = ''): string {
    const { name, text } = node;
    if (!name)
      return escapeMarkup(this.#content(text ?? '', forPdf, family))
        .replaceAll('&quot;', '"')
        .replaceAll('&gt;', '>');
    if (forPdf && name === 'foreignObject')
      this.warn('a foreignObject in a drawing is left out; export its text as SVG text');
    const selector = forPdf && name === 'style' ? complexSelector(textIn(node)) : undefined;
    if (selector)
      this.warn(
        `the selector "${selector.slice(0, 40)}" in a drawing is not understood; use a single class, or attributes`,
      );
    const attributes = LEFT_OUT.test(name) ? undefined : this.#attributes(node, forPdf);
    if (!attributes) return '';
    const isArtifact = isInHidden || (name !== 'svg' && isHidden(node));
    const shows = isDrawn && !NOT_DRAWN.test(name);
    const isText = forPdf && /^(?:text|tspan|textPath)$/.test(name);
    if (isText) {
      const style = {
        text: textIn(node),
        isArtifact,
        monospace: /mono|courier/i.test(`${attributes['font-family'] ?? ''} ${attributes.style ?? ''}`),
      };
      family = FAMILY + String(this.#texts.push(style) - 1);
      attributes.style = `${(attributes.style ?? '').replace(/font-family\s*:[^;]*/g, '')};font-family:${family}`;
      if (name === 'text' && shows && !isArtifact) this.#spoken.push(style.text.replace(/\s+/g, ' ').trim());
    }
    const chosen =
      name === 'switch'
        ? node.children?.filter((child) => child.name && !LEFT_OUT.test(child.name)).slice(0, 1)
        : node.children;
    const children = (chosen ?? []).map((child) => {
      if (isText)
        this.recorder.fonts.choose(textIn(node), { bold: false, italic: false, monospace: false, isArtifact });
      return this.#write(child, forPdf, isArtifact, shows, family);
    });
    const written = Object.entries(attributes).map(
      ([key, value = '']) =>
        ` ${key}="${escapeMarkup(forPdf && PAINTS.test(key) ? plainCss(value, this.#variables) : value)}"`,
    );
    // A link in a drawing would need a place of its own in the structure.
    const tag = name === 'a' ? (family ? 'tspan' : 'g') : name === 'switch' ? 'g' : name;
    return `<${tag}${written.join('')}>${children.join('')}</${tag}>`;
  }
}
