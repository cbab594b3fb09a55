/** By the name of a style of biblatex or BibTeX. The first that matches counts, and else `numeric`. */
const NEAREST: readonly (readonly [RegExp, string])[] = [
  [/chicago-notes/, 'chicago-notes'],
  [/chicago/, 'chicago-authordate'],
  [/^apa(?!like)/, 'apa'],
  [/^ieee(?!-alpha)/i, 'ieee'],
  [/^mla/, 'mla'],
  [/^(?:vancouver|nejm|ama$)/, 'vancouver'],
  [/nature/, 'nature'],
  [/^(?:aps|aip)/, 'phys'],
  [/alpha/, 'alphabetic'],
  [/year|author-?date|harvard|apalike|nat$|agsm|abnt$|bath/, 'authoryear'],
  [/title|verbose|notes|reading|oscola/, 'authortitle'],
];

/** These differ from a built-in style only in how they cite. */
const SAME_LIST = /^(?:authortitle-(?:ti?comp|terse)|verbose(?:-(?:ibid|i?note|trad\d))?|ieee-comp)$/;

export function nearestStyle(
  name: string,
  isBuiltIn: (name: string) => boolean,
): { readonly name: string; readonly hasSameList: boolean } {
  if (isBuiltIn(name)) return { name, hasSameList: true };
  return { name: NEAREST.find(([pattern]) => pattern.test(name))?.[1] ?? 'numeric', hasSameList: SAME_LIST.test(name) };
}
