// The private parts of PDFKit that drawing needs, which its published types leave out. Its version is pinned for them.

export interface KitReference {
  readonly data: Record<string, unknown>;
  readonly buffer: Uint8Array[];
  finalize(): void;
}

/** As much of PDFKit's document as we use. */
export interface Kit {
  readonly page: { readonly resources: KitReference };
  readonly _fontFamilies: Readonly<Record<string, KitFont>>;
  _font: KitFont;
  addPage(options: object): void;
  addContent(operators: string): Kit;
  ref(data?: object): KitReference;
  font(...values: unknown[]): Kit;
  registerFont(name: string, source: Uint8Array): void;
  text(...values: unknown[]): Kit;
  _fragment(text: string, ...rest: unknown[]): void;
  markContent(tag: string): Kit;
  endMarkedContent(): Kit;
  openImage(source: Uint8Array): { readonly width: number; readonly height: number; readonly orientation?: number };
  image(source: unknown, x: number, y: number, options: object): void;
}

export interface KitFont {
  readonly id: string;
  readonly font: { hasGlyphForCodePoint?(codePoint: number): boolean };
  finalize(): void;
}
