import { getOrAdd } from '../../support/maps.js';
import type { Font } from '../document/document.js';
import type { FontChange } from './rich-text.js';

export const PLAIN: Font = {};

const MOST_SCRIPT_LEVELS = 3;

function apply(font: Font, change: FontChange): Font {
  switch (change) {
    case 'emphasis':
      return { ...font, italic: !font.italic };
    case 'upright':
      return { ...font, italic: false, smallCaps: false };
    case 'medium':
      return { ...font, bold: false };
    case 'proportional':
      return { ...font, monospace: false };
    case 'normal':
      return { scripts: font.scripts };
    case 'superscript':
    case 'subscript':
      return { ...font, scripts: [...(font.scripts ?? []), change].slice(0, MOST_SCRIPT_LEVELS) };
    default:
      return { ...font, [change]: true };
  }
}

const fonts = new Map<string, Font>([['[]', PLAIN]]);
const changes = new WeakMap<Font, Map<FontChange, Font>>();

/** Equal fonts are the same object, so that they are quick to compare and to look up. */
export function changeFont(font: Font, change: FontChange): Font {
  const known = getOrAdd(changes, font, () => new Map());
  return getOrAdd(known, change, () => {
    const features = Object.entries(apply(font, change)).filter(([, value]) => value);
    features.sort();
    return getOrAdd(fonts, JSON.stringify(features), () => Object.fromEntries(features));
  });
}
