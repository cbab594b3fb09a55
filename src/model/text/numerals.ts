const ROMAN_NUMERAL = /^(?=.)m{0,4}(cm|cd|d?c{0,3})(xc|xl|l?x{0,3})(ix|iv|v?i{0,3})$/i;
const ROMAN_DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

/** The value of an Arabic or Roman numeral. */
export function numeralValue(text: string): number | undefined {
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  if (!ROMAN_NUMERAL.test(text)) return undefined;
  const digits = Array.from(text.toLowerCase(), (digit) => ROMAN_DIGITS[digit] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}

/** 1 is a, 26 is z, 27 is aa. */
export function toLetters(number: number): string {
  const letter = String.fromCharCode(97 + ((number - 1) % 26));
  return number > 26 ? toLetters(Math.floor((number - 1) / 26)) + letter : letter;
}

/** biblatex's test: digits, periods and the letters of Roman numerals, in any order. */
export function isNumeral(text: string): boolean {
  return /^[\d.ivxlcdm]+$/i.test(text);
}

/** A numeral, or a range or list of them. */
export function isNumerals(text: string): boolean {
  return /^[\d.ivxlcdm]+(?:[\s,;+/\p{Pd}]+[\d.ivxlcdm]+)*\p{Pd}?$/iu.test(text);
}

const ROMAN_STEPS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

/** In small letters. Nothing for a number below 1, or absurdly high. */
export function toRoman(number: number): string {
  let roman = '';
  let rest = number < 100_000 ? number : 0;
  for (const [letters, value] of ROMAN_STEPS) for (; rest >= value; rest -= value) roman += letters;
  return roman;
}

/**
 * Where a number stands in a run of three or more, unless it starts one. In 1, 2, 3, which is printed as 1–3, the 2 is
 * `inside` and the 3 is the `end`.
 */
export function placeInRun(numbers: readonly (number | undefined)[], index: number): 'inside' | 'end' | undefined {
  const follows = (place: number): boolean => numbers[place] === (numbers[place - 1] ?? NaN) + 1;
  if (!follows(index)) return undefined;
  return follows(index + 1) ? 'inside' : follows(index - 1) ? 'end' : undefined;
}

/**
 * The end of a range without the digits that it shares with the start, but with at least `least` of its own. There is no
 * such end unless both are numbers of one length.
 */
export function withoutSharedDigits(start: string, end: string, least: number): string | undefined {
  if (!/^\d+$/.test(start + end) || start.length !== end.length) return undefined;
  let shared = 0;
  while (end.length - shared > least && start[shared] === end[shared]) shared++;
  return end.slice(shared);
}
