import { expect, test } from '@jest/globals';
import { valueRange } from '../../../../src/reading/recognise/parser/values.js';

// Braces mark the field's words.
test.each([
  ['title', '“{Why reeds}?” ', 'Why reeds?'],
  ['title', '. {Reeds in C}++. ', 'Reeds in C++'],
  ['title', '. {Reeds (a study}). ', 'Reeds (a study)'],
  ['title', '. ({Un)common reeds}. ', '(Un)common reeds'],
  ['title', '. “{Reed” as a word}. ', '“Reed” as a word'],
  ['title', '. {On "reeds}". ', 'On "reeds"'],
  ['title', '. ¿{Por qué}? ', '¿Por qué?'],
  ['title', ', ‘{The fen’s reeds}’, ', 'The fen’s reeds'],
  ['author', '{Ash, B}. (', 'Ash, B.'],
  ['author', '{Ash B, Elm C}. ', 'Ash B, Elm C'],
  ['author', '{Ash et al}., ', 'Ash et al.'],
  ['author', '{Bo Ash}. ', 'Bo Ash'],
  ['journaltitle', ', {Wetl. Stud}. ', 'Wetl. Stud.'],
  ['journaltitle', ', {Fen Stud}., ', 'Fen Stud.'],
  ['journaltitle', ', {Fen Studies}. ', 'Fen Studies'],
  ['location', '({Washington, D.C}.: ', 'Washington, D.C.'],
  ['date', '({2004}). ', '2004'],
])('the %s in %j', (name, marked, wanted) => {
  const text = marked.replace(/[{}]/g, '');
  const words = { start: marked.indexOf('{'), end: marked.indexOf('}') - 1 };
  const { start, end } = valueRange(text, name, words, { start: 0, end: text.length });
  expect(text.slice(start, end)).toBe(wanted);
});
