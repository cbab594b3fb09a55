export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A text runs the way that most of its letters do, its addresses aside. */
export function runsRightToLeft(text: string): boolean {
  if (!RIGHT_TO_LEFT.test(text)) return false;
  const letters = text.replace(/\S+:\/\/\S+/g, '').match(/\p{L}/gu) ?? [];
  return letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length * 2 > letters.length;
}

export function isRightToLeftLanguage(tag: string): boolean {
  return /^(?:ar|he|fa|ur|ps|yi|dv|ckb|sd|ug|syr)(?:$|-(?!Latn))|-(?:Arab|Hebr)\b/i.test(tag);
}
