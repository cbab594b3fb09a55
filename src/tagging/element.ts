import type { Values } from '../model/document/document.js';

/** What a structure element says of itself (ISO 32000, 14.7.2), whether it is written, read or edited. */
export interface ElementProperties {
  readonly type: string;
  /** The standard type that it is mapped to, if it has a type of its own. */
  readonly role?: string;
  readonly title?: string;
  readonly lang?: string;
  readonly expansion?: string;
  readonly alt?: string;
  readonly actualText?: string;
  /** Its user properties. */
  readonly values?: Values;
}

/** The keys of an element's dictionary that hold text, in the order in which they are written. */
export const TEXT_KEYS = Object.entries({
  T: 'title',
  E: 'expansion',
  Lang: 'lang',
  Alt: 'alt',
  ActualText: 'actualText',
} as const);
