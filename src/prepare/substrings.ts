// Templates cut and pad a text by its letters, each with its accents.

export function lettersOf(text: string): string[] {
  return text.match(/\P{M}\p{M}*/gu) ?? [];
}

export function substring(text: string, width: number, side = 'left'): string {
  const start = side === 'right' ? -width : 0;
  const end = side === 'right' ? undefined : width;
  return /[^ -~]/.test(text) ? lettersOf(text).slice(start, end).join('') : text.slice(start, end);
}

/** The widest padding. A style's file must not be able to fill the memory by asking for more. */
const WIDEST = 1000;

export function padded(text: string, width: number, side: string, sign: string): string {
  const padding = sign.replace('\\', '').repeat(Math.max(0, Math.min(width, WIDEST) - lettersOf(text).length));
  return side === 'left' ? padding + text : text + padding;
}
