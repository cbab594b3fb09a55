// Several people on one line, with only commas between them. Most commas part a family name from given names instead.
import { nonBlank } from '../../support/words.js';

/** The commonest family names of China. Japanese given names rarely start with one, so "高橋, 和也" stays one person. */
const CHINESE_NAME =
  /^[王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何高林罗羅郑鄭梁谢謝宋唐许許韩韓冯馮邓鄧曹彭曾肖田董袁潘于蒋蔣蔡余杜叶葉程苏蘇魏吕呂丁任沈姚卢盧姜崔钟鍾谭譚陆陸汪范金石廖贾賈夏韦傅方白邹孟熊秦邱江尹薛闫段雷侯龙史陶黎贺顾毛郝龚邵万钱严][\u4e00-\u9fff]{1,2}$/;
const KOREAN_NAME = /^[\uac00-\ud7a3]{3}$/;
const EAST_ASIAN_NAME = /^(?:[\u4e00-\u9fff\uac00-\ud7a3々] ?){2,5}$/;

/** No family name has an initial before its last word, as "Kit R. Gum" and "K. Gum" do. */
const hasInitialBeforeFamily = (name: string): boolean => /(?:^|[ .-])\p{Lu}\. ?[^.]*\p{L}{2}$/u.test(name);
const isGivenThenFamily = (name: string): boolean => /^\p{Lu}[^ .]*[ .].*\p{L}{2}$/u.test(name);

function areEastAsianPeople(pieces: readonly string[]): boolean {
  if (pieces.length > 2) return pieces.every((piece) => EAST_ASIAN_NAME.test(piece));
  return [CHINESE_NAME, KOREAN_NAME].some((name) => pieces.every((piece) => name.test(piece)));
}

/**
 * Two names need an initial, because "Vargas Llosa, Jorge Mario" is one person. Of more, only an even number could be
 * pairs of family and given names, and such pairs do not end in "and".
 */
function areWesternPeople(pieces: readonly string[], endsInAnd: boolean): boolean {
  if (!pieces.every(isGivenThenFamily)) return false;
  const hasInitial = pieces.some((piece, index) => index % 2 === 0 && hasInitialBeforeFamily(piece));
  return hasInitial || (pieces.length > 2 && (endsInAnd || pieces.length % 2 === 1));
}

/** The people in "Kit R. Gum, Eva Oak and Kay Yew" or "李雨,陈雪", if each piece is evidently a whole name. */
export function wholeNamesIn(line: string): string[] | undefined {
  const pieces = nonBlank(line.split(/,? (?:and|&) |[,，、]/));
  if (pieces.length < 2) return undefined;
  return areEastAsianPeople(pieces) || areWesternPeople(pieces, / (?:and|&) /.test(line)) ? pieces : undefined;
}
