import { readFileSync } from 'node:fs';
import type { FormatOptions } from '../../api/options.js';
import type { FontSource } from '../../layout/fonts/fonts.js';
import { NO_ELEMENT, type StructurePath } from '../../layout/page/page.js';
import { paginate } from '../../layout/page/paginate.js';
import { createFlow, type TextOptions } from '../../layout/typeset.js';
import type { Block } from '../../model/document/document.js';
import { Painter } from '../../pdf/paint/painter.js';
import { Structure, type Target } from '../../pdf/structure/structure.js';
import { toBinary } from '../../support/bytes.js';
import { checkChoice } from '../../support/checks.js';
import { BibtagError, type Report } from '../../support/diagnostics.js';
import { Frames, type FrameOptions } from './frames.js';
import type { Host, KitElement } from './host.js';

/** In ems. */
const LEAST_COLUMN = 6;

export interface PlaceOptions extends TextOptions, FrameOptions {
  /** The structure element to go under, from `doc.struct()`. By default the root of the document's tags. */
  readonly parent?: object;
  /** Of paragraphs. By default `left`, or `justify` if that option is set. */
  readonly align?: 'left' | 'center' | 'right' | 'justify';
  /** Allows a document that is not tagged, and gives it text without tags. */
  readonly untagged?: boolean;
}

/** How the blocks are linked with the caller's text. */
interface Links {
  /** What is known of the places outside the blocks. */
  readonly targets: Iterable<readonly [id: string, target: Target]>;
  /** Called with the position of each item and citation, while its page is the current one. */
  readonly onTarget: Painter['onTarget'];
}

/** PDFKit's state for text, which a caller's `pageAdded` listener may change. */
interface TextState {
  /** Of an embedded font, fontkit has the file. */
  _font: { readonly font?: { readonly stream?: { readonly buffer?: Uint8Array } } } | undefined;
  _fontSize: number;
  _fontSource?: unknown;
  _fontFamily?: unknown;
  _fillColor?: readonly unknown[];
  _registeredFonts: Readonly<Record<string, { readonly src: unknown } | undefined>>;
  fillColor(...colour: readonly unknown[]): unknown;
}

/** Whether the document is tagged. @throws BibtagError if it is not ready for our content. */
export function checkHost(host: Host, { untagged }: Pick<PlaceOptions, 'untagged'>): boolean {
  if (!host.isTagged && !untagged)
    throw new BibtagError(
      'usage',
      'the document is not tagged; create it with { tagged: true }, or give { untagged: true } for text without tags',
    );
  if (host.page.markings.length > 0)
    throw new BibtagError(
      'usage',
      'the document has marked content open; call bibtag outside the callback of doc.struct(), and give the element as the parent',
    );
  return host.isTagged;
}

/** A name that the caller has registered stands for that font. */
function fontsOf(state: TextState, fonts: readonly FontSource[] = []): FontSource[] {
  return fonts.map((font) => {
    if (typeof font !== 'string' || !Object.hasOwn(state._registeredFonts, font)) return font;
    const source = state._registeredFonts[font]?.src;
    if (ArrayBuffer.isView(source)) return source as Uint8Array;
    return typeof source === 'string' && /[./\\]/.test(source) ? readFileSync(source) : font;
  });
}

/** The file of the document's current font, unless it is one of PDF's standard fonts or a web font. */
export function currentFont({ kit }: Host): Uint8Array | undefined {
  const data = (kit as unknown as TextState)._font?.font?.stream?.buffer;
  return data && !toBinary(data.subarray(0, 4)).startsWith('wOF') ? data : undefined;
}

/** Sets blocks from the current position on, and leaves the position below them. */
export function addBlocks(
  host: Host,
  blocks: readonly Block[],
  lang: string,
  options: PlaceOptions & Pick<FormatOptions, 'abbreviations'>,
  report: Report,
  links?: Links,
): void {
  const isTagged = checkHost(host, options);
  const { kit, page } = host;
  const state = kit as unknown as TextState;
  const { _font, _fontSize, _fontSource, _fontFamily, _fillColor } = state;
  checkChoice('the alignment', options.align, ['left', 'center', 'right', 'justify']);
  const frames = new Frames(host, options);
  const { width } = frames;
  const height = page.height - page.margins.top - page.margins.bottom;
  const fontSize = options.fontSize ?? Math.min(Math.max(_fontSize, 4), 96);
  const flow = createFlow({ ...options, fontSize, fonts: fontsOf(state, options.fonts) }, width, height, report);
  if (width < flow.page.size * 4)
    throw new BibtagError('usage', 'there is no room for text at the current position; move it, or give a width');

  const structure = isTagged
    ? host.structure(options.parent as KitElement | undefined)
    : new Structure(host, undefined, 0);
  const painter = new Painter(structure, `Bibtag${host.nextNumber()}F`);
  painter.onTarget = links?.onTarget;
  for (const [id, target] of links?.targets ?? []) Object.assign(structure.target(id), target);
  const root: StructurePath = { node: NO_ELEMENT, lang, isSpoken: options.abbreviations === 'spoken' };
  if (kit.options.lang !== lang) structure.rootLanguage = lang;
  const rows = flow.blocks(blocks, root, { ...flow.page, align: options.align ?? flow.page.align });
  for (const part of paginate(rows, () => frames.next(flow.page.size * LEAST_COLUMN), kit.y > page.margins.top + 1)) {
    host.paint(painter.paint(part, host.canvas()));
    frames.fill(part.end);
  }
  painter.finish();
  if (isTagged) host.merge(structure);
  Object.assign(state, { _font, _fontSize, _fontSource, _fontFamily });
  if (host.page !== page) state.fillColor(...(_fillColor ?? ['black']));
  kit.y += flow.page.size * 0.6;
}
