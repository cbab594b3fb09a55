// Draws with a PDFKit document that is never written out, and keeps what it would have put on its page.
import type { PdfSource, Picture } from '../../../model/document/graphic.js';
import { concat, fromBinary, toHex } from '../../../support/bytes.js';
import { lazyPackage } from '../../../support/platform.js';
import { DrawingFonts } from './fonts.js';
import type { Kit, KitReference } from './kit.js';

type KitClass = new (options: object) => Kit;
const load = lazyPackage('pdfkit');
const pdfkit = (): KitClass & { readonly default?: KitClass } => load() as KitClass;

const PATH = /(?:^| )(?:m|l|c|v|y|h|re|W\*?)$/;
const PAINT = /(?:^| )(?:[SsfFBbn]\*?|Do|sh)$/;
type Step = Picture['steps'][number];

export class Recorder {
  readonly kit: Kit;
  readonly fonts: DrawingFonts;
  /** The lines of the page's content stream. */
  readonly lines: string[] = [];
  /** Each piece of text that a callback has drawn, and the number of lines before it. */
  readonly fragments: { readonly text: string; readonly line: number; readonly isArtifact: boolean }[] = [];
  readonly #steps: Step[] = [];
  readonly #references = new Map<KitReference, number | undefined>();
  readonly #objects: Picture['objects'][number][] = [];
  #open: string[] = [];
  #marks: string[] = [];
  /** Text has been drawn in a group that is yet to be painted. */
  #groupHasText = false;

  /** `name` keeps the picture's resources apart from others on a page. */
  constructor(
    readonly name: string,
    ownFonts: readonly Uint8Array[],
    warn: (message: string) => void,
  ) {
    const kit = (this.kit = new (pdfkit().default ?? pdfkit())({ autoFirstPage: false, compress: false, font: null }));
    const ref = kit.ref.bind(kit);
    kit.ref = (data) => {
      const reference = Object.assign(ref(data), { finalize: () => undefined });
      this.#references.set(reference, undefined);
      return reference;
    };
    kit.markContent = (tag) => (this.#marks.push(tag), kit);
    kit.endMarkedContent = () => (this.#marks.pop(), kit);
    this.fonts = new DrawingFonts(kit, ownFonts, warn);
    const fragment = kit._fragment.bind(kit);
    kit._fragment = (text, ...rest) => {
      this.fragments.push({ text, line: this.lines.length, isArtifact: this.#marks.includes('Artifact') });
      fragment(this.fonts.printable(text, kit._font), ...rest);
    };
  }

  record(
    width: number,
    height: number,
    draw: (kit: Kit) => void,
  ): Pick<Picture, 'width' | 'height' | 'steps' | 'resources' | 'objects'> {
    const { kit } = this;
    const addContent = kit.addContent.bind(kit);
    let page: Kit['page'] | undefined;
    kit.addContent = (operators) => {
      if (kit.page === (page ??= kit.page)) this.#add(operators.trim());
      else if (operators === 'ET' && this.#isRead) this.#groupHasText = true;
      return addContent(operators);
    };
    kit.addPage({ size: [width, height], margin: 0 });
    kit.addPage = () => {
      throw new Error('it does not fit its size');
    };
    draw(kit);
    const depth = this.lines.filter((line) => line === 'q').length - this.lines.filter((line) => line === 'Q').length;
    if (depth < 0) throw new Error('it calls restore() more often than save()');
    this.#steps.push({ role: 'state', operators: 'Q\n'.repeat(depth) });
    for (const font of new Set(Object.values(kit._fontFamilies))) font.finalize();

    const named = Object.entries(page?.resources.data ?? {}).filter(([category]) => category !== 'ProcSet');
    const resources = named.flatMap(([category, values]) =>
      Object.entries(values as object).map(([name, value]) => ({ category, name, value: this.#convert(value) })),
    );
    const names = new Set(resources.map(({ name }) => name));
    const rename = (operators: string): string =>
      operators.replace(/\/(\w+)/g, (match, name: string) => (names.has(name) ? `/${this.name}${name}` : match));
    return {
      width,
      height,
      steps: this.#steps.map(({ role, operators }) => ({ role, operators: rename(operators) })),
      resources: resources.map((resource) => ({ ...resource, name: this.name + resource.name })),
      objects: this.#objects,
    };
  }

  get #isRead(): boolean {
    return !this.#marks.includes('Artifact') && !this.fonts.isArtifact(this.#open.find((line) => line.endsWith(' Tf')));
  }

  /** A path or a text object has to lie in one marked-content sequence, so its lines are gathered to its end. */
  #add(line: string): void {
    this.lines.push(line);
    this.#open.push(line);
    const isInText = this.#open[0] === 'BT';
    if (isInText ? line !== 'ET' : PATH.test(this.#open[0] ?? '') && !PAINT.test(line)) return;
    const isText = isInText ? this.#isRead : line.endsWith(' Do') && this.#groupHasText;
    if (line.endsWith(' Do')) this.#groupHasText = false;
    const role = isText ? 'text' : isInText || (PAINT.test(line) && !/(?:^| )n$/.test(line)) ? 'paint' : 'state';
    this.#steps.push({ role, operators: `${this.#open.join('\n')}\n` });
    this.#open = [];
  }

  #convert(value: unknown): PdfSource {
    if (this.#references.has(value as KitReference)) return [this.#indexOf(value as KitReference)];
    if (typeof value === 'string') return [`/${value}`];
    if (typeof value === 'number') return [String(Math.round(value * 1e6) / 1e6)];
    if (Object.prototype.toString.call(value) === '[object String]') return [`<${toHex(fromBinary(String(value)))}>`];
    if (ArrayBuffer.isView(value)) return [`<${toHex(value as Uint8Array)}>`];
    if (Array.isArray(value)) return ['[', ...value.flatMap((item) => [...this.#convert(item), ' ']), ']'];
    if (typeof value === 'object' && value) return ['<<', ...this.#entries(value), '>>'];
    return [typeof value === 'boolean' ? String(value) : 'null'];
  }

  #entries(dictionary: object): PdfSource {
    return Object.entries(dictionary).flatMap(([key, value]) =>
      value === undefined || key === 'Length' || key === 'CIDSet' ? [] : [`/${key} `, ...this.#convert(value), ' '],
    );
  }

  #indexOf(reference: KitReference): number {
    let index = this.#references.get(reference);
    if (index !== undefined) return index;
    this.#references.set(reference, (index = this.#objects.push({ source: [] }) - 1));
    const isStream = reference.buffer.length > 0 || ('Subtype' in reference.data && reference.data.Subtype === 'Form');
    this.#objects[index] = isStream
      ? { source: this.#entries(reference.data), data: concat(reference.buffer) }
      : { source: this.#convert(reference.data) };
    return index;
  }
}
