import { readFileSync } from 'node:fs';
import type { FormatOptions } from '../../api/options.js';
import type { FontSource } from '../../layout/fonts/fonts.js';
import { toPoints } from '../../layout/page/geometry.js';
import type { Frame, StructurePath } from '../../layout/page/page.js';
import { NO_ELEMENT } from '../../layout/page/page.js';
import { paginate } from '../../layout/page/paginate.js';
import { createFlow, type TextOptions } from '../../layout/typeset.js';
import type { Block } from '../../model/document/document.js';
import type { Length } from '../../model/document/length.js';
import { Painter } from '../../pdf/paint/painter.js';
import { Structure } from '../../pdf/structure/structure.js';
import { BibtagError, type Report } from '../../support/diagnostics.js';
import type { Host, KitElement } from './host.js';

export interface PlaceOptions extends TextOptions {
  /** The structure element to go under, from `doc.struct()`. By default the root of the document's tags. */
  readonly parent?: object;
  /** By default, from the current position to the right margin. */
  readonly width?: Length;
  /** Allows a document that is not tagged, and gives it text without tags. */
  readonly untagged?: boolean;
}

/** How the blocks are linked with the caller's text. */
interface Links {
  /** The page and point of each citation. */
  readonly places: ReadonlyMap<string, string>;
  /** Called with the position of each item, while its page is the current one. */
  readonly onTarget: Painter['onTarget'];
}

/** PDFKit's state for text, which a caller's `pageAdded` listener may change. */
interface TextState {
  _font: unknown;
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
    const source =
      typeof font === 'string' && Object.hasOwn(state._registeredFonts, font)
        ? state._registeredFonts[font]?.src
        : undefined;
    return ArrayBuffer.isView(source)
      ? (source as Uint8Array)
      : typeof source === 'string' && /[./\\]/.test(source)
        ? readFileSync(source)
        : font;
  });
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
  const left = kit.x;
  const width = options.width === undefined ? page.width - page.margins.right - left : toPoints(options.width, 'width');
  const flow = createFlow(
    {
      ...options,
      fontSize: options.fontSize ?? Math.min(Math.max(_fontSize, 4), 96),
      fonts: fontsOf(state, options.fonts),
    },
    width,
    page.height - page.margins.top - page.margins.bottom,
    report,
  );
  if (width < flow.page.size * 4)
    throw new BibtagError('usage', 'there is no room for text at the current position; move it, or give a width');

  const structure = isTagged
    ? host.structure(options.parent as KitElement | undefined)
    : new Structure(host, undefined, 0);
  const painter = new Painter(structure, `Bibtag${host.nextNumber()}F`);
  painter.onTarget = links?.onTarget;
  for (const [id, place] of links?.places ?? []) structure.target(id).place = place;
  let pages = 0;
  const nextFrame = (): Frame => {
    if (pages++ > 0) kit.addPage({ size: page.size, layout: page.layout, margins: page.margins });
    const { margins, height } = host.page;
    // A `pageAdded` listener may have drawn a header, which we start below, or a footer, whose position we ignore.
    const top = pages === 1 || (kit.y > margins.top && kit.y < height / 2) ? kit.y : margins.top;
    return { left, top, width, bottom: height - margins.bottom };
  };
  const root: StructurePath = { node: NO_ELEMENT, lang, isSpoken: options.abbreviations === 'spoken' };
  if (kit.options.lang !== lang) structure.rootLanguage = lang;
  for (const own of paginate(flow.blocks(blocks, root, flow.page), nextFrame, kit.y > page.margins.top + 1)) {
    host.paint(painter.paint(own, host.canvas()));
    kit.y = own.end;
  }
  painter.finish();
  if (isTagged) host.merge(structure);
  Object.assign(state, { _font, _fontSize, _fontSource, _fontFamily });
  if (pages > 1) state.fillColor(...(_fillColor ?? ['black']));
  [kit.x, kit.y] = [left, kit.y + flow.page.size * 0.6];
}
