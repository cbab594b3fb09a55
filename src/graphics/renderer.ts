import type { Drawing, Picture } from '../model/document/graphic.js';

export type Warn = (message: string) => void;

/** Turns the images and drawings of one document into pictures. @throws Error that says why it cannot. */
export interface Renderer {
  bitmap(data: Uint8Array, warn: Warn): Picture;
  /** `load` gives the files that the SVG refers to. */
  svg(source: string, load: (path: string) => Uint8Array, warn: Warn): Picture;
  drawing(drawing: Drawing, warn: Warn): Picture;
}

/** `fonts` are the user's own, for the text in drawings. */
type RendererFactory = (fonts: readonly Uint8Array[]) => Renderer;

let factory: RendererFactory | undefined;

export function useRenderer(given: RendererFactory): void {
  factory = given;
}

export function createRenderer(fonts: readonly Uint8Array[]): Renderer {
  if (!factory) throw new Error('images cannot be drawn on this platform');
  return factory(fonts);
}
