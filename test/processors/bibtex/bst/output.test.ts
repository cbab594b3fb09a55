// The expected values are BibTeX's.
import { Output } from '../../../../src/processors/bibtex/bst/output.js';
import { Traced } from '../../../../src/processors/bibtex/bst/traced.js';

test.each([
  ['a line of 79', ['a'.repeat(77), ' b'], [79]],
  ['a line of 80', ['a'.repeat(78), ' b'], [78, 3]],
  ['many words', ['word '.repeat(50)], [79, 76, 76, 21]],
  ['a long word', ['a'.repeat(90), '  b ', 'c'.repeat(90), ' d'], [90, 3, 92, 3]],
  ['an early space', ['a ', 'b'.repeat(90)], [92]],
  ['only spaces', ['  '], []],
  ['nothing', [], [0]],
])('the lengths of the lines for %s', (_, texts, lengths) => {
  const output = new Output();
  for (const text of texts) output.write(new Traced(text));
  output.newLine();
  expect(output.lines.map(({ text }) => text.length)).toEqual(lengths);
});

test('a continued line is indented, and keeps its origins', () => {
  const output = new Output();
  output.write(new Traced('a'.repeat(78)).concat(Traced.from(' bc', 2)));
  output.newLine();
  expect(output.lines[1]).toEqual(new Traced('  bc', '\0\0\x02\x02'));
});
