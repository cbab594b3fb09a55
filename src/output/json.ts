import type { Document } from '../model/document/document.js';
import type { Picture } from '../model/document/graphic.js';
import { toBase64 } from '../support/bytes.js';

/** The semantic tree as JSON. A picture is given as its size, its text and its file in base 64. */
export function toJson(document: Document): string {
  const replace = (key: string, value: unknown): unknown => {
    if (key !== 'picture' || typeof value !== 'object') return value;
    const { width, height, text, file } = value as Picture;
    return { width, height, text, file: { type: file.type, data: toBase64(file.data) } };
  };
  return `${JSON.stringify(document, replace)}\n`;
}
