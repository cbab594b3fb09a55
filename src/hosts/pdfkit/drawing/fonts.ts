import { bundledFontAsset, type BundledFamily } from '../../../support/font-files.js';
import { requiredAsset } from '../../../support/platform.js';
import type { Kit, KitFont } from './kit.js';

const STANDARD_FONT = /^(?:(Courier)|Helvetica|Times|Symbol|ZapfDingbats)(?:-\w+)?$/;
const FALLBACKS: readonly BundledFamily[] = [
  'Libertinus Math',
  'Noto Sans Mono',
  'Noto Serif Hebrew',
  'Noto Naskh Arabic',
];
/** Replaces a character that a font lacks. Every bundled font has it. */
const MISSING = '?';

/** A font, and the name under which a drawing knows it. */
type NamedFont = readonly [name: string, load: () => Uint8Array];

function bundledFont(family: BundledFamily, bold = false, italic = false): NamedFont {
  const asset = bundledFontAsset(family, bold, italic);
  return [asset.join('/'), () => requiredAsset(...asset)];
}

const firstChoice = (monospace: boolean, bold: boolean, italic: boolean): NamedFont =>
  monospace ? bundledFont('Noto Sans Mono', bold) : bundledFont('Noto Serif', bold, italic);

const covers = ({ font }: KitFont, character: string): boolean =>
  /\s/.test(character) || (font.hasGlyphForCodePoint?.(character.codePointAt(0) ?? 0) ?? true);

/** The fonts of a drawing. PDF's standard fonts are not embedded, which PDF/UA forbids, so ours stand in for them. */
export class DrawingFonts {
  /** The IDs of the fonts that are used for artifact text. */
  readonly #artifacts = new Set<string>();
  readonly #select: Kit['font'];

  constructor(
    readonly kit: Kit,
    readonly userFonts: readonly Uint8Array[],
    readonly warn: (message: string) => void,
  ) {
    this.#select = kit.font.bind(kit);
    kit.font = (source, ...rest) => {
      const standard = typeof source === 'string' ? STANDARD_FONT.exec(source) : null;
      if (!standard) return this.#select(source, ...rest);
      const name = standard[0];
      const [file, load] = firstChoice(Boolean(standard[1]), name.includes('Bold'), /Italic|Oblique/.test(name));
      if (!Object.hasOwn(kit._fontFamilies, file)) this.#load(file, load());
      return this.#select(file, ...rest.filter((value) => typeof value === 'number'));
    };
  }

  /** Selects and names the first font that has all of a text, or else the most. */
  choose(text: string, style: { bold: boolean; italic: boolean; monospace: boolean; isArtifact: boolean }): string {
    const first = firstChoice(style.monospace, style.bold, style.italic);
    let best = { name: '', missing: Infinity };
    const given = this.userFonts.map((data, index): NamedFont => [String(index), () => data]);
    for (const [file, load] of [first, ...given, ...FALLBACKS.map((family) => bundledFont(family))]) {
      const name = `${file} ${String(style.isArtifact)}`;
      if (!Object.hasOwn(this.kit._fontFamilies, name)) this.#load(name, load());
      this.#select(name);
      if (style.isArtifact) this.#artifacts.add(this.kit._font.id);
      const missing = Array.from(text).filter((character) => !covers(this.kit._font, character)).length;
      if (missing < best.missing) best = { name, missing };
      if (missing === 0) break;
    }
    this.#select(best.name);
    return best.name;
  }

  /** Whether the operator that selects a font selects one for artifacts. */
  isArtifact(operator: string | undefined): boolean {
    return this.#artifacts.has(/^\/(\S+)/.exec(operator ?? '')?.[1] ?? this.kit._font.id);
  }

  /** A text without the characters that a font lacks, which would be shown as its forbidden glyph 0. */
  printable(text: string, font: KitFont): string {
    return text.replace(/[^ -~]/gu, (character) => {
      if (covers(font, character)) return /\s/.test(character) ? ' ' : character;
      this.warn(`the font in a drawing lacks "${character}", so "${MISSING}" is drawn; give a font that has it`);
      return MISSING;
    });
  }

  /** PDFKit would reuse a font that it has loaded under another name, but artifacts are told apart by their font. */
  #load(name: string, data: Uint8Array): void {
    const families = this.kit._fontFamilies as Record<string, KitFont>;
    this.kit.registerFont(name, data);
    this.#select(name);
    for (const [key, font] of Object.entries(families))
      if (font === this.kit._font && key !== name) Reflect.deleteProperty(families, key);
    families[name] = this.kit._font;
  }
}
