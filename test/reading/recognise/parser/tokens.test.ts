import { expect, test } from '@jest/globals';
import { identifiersIn } from '../../../../src/reading/recognise/parser/identifiers.js';
import { tokensOf } from '../../../../src/reading/recognise/parser/tokens.js';

test.each([
  ['12(3):101-118', '12|3|101|118'],
  ['Nucl.Phys.B396', 'Nucl|Phys|B|396'],
  ['InProceedings of ACL', 'In|Proceedings|of|ACL'],
  ['Mu\u0308ller, É. (2004a)', 'Mu\u0308ller|É|2004|a'],
  ['葦の研究. 第3巻', '葦の研究|第|3|巻'],
  ['2ª ed., nº 4', '2|ed|n|4'],
  ['Fens. doi:10.1000/fen.7, p. 3', 'Fens|doi:10.1000/fen.7|p|3'],
  [' — ', ''],
])('the tokens of %j', (text, wanted) => {
  const tokens = tokensOf(text, identifiersIn(text));
  expect(tokens.map(({ start, end }) => text.slice(start, end)).join('|')).toBe(wanted);
});
