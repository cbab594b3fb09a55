import fc from 'fast-check';
import { parseStyle } from '../../../../src/processors/bibtex/bst/parse.js';
import { BibtagError } from '../../../../src/support/diagnostics.js';
import { SEED } from '../../../support/index.js';

const HEAD = 'ENTRY {title} {} {}\n';

test('names ignore case, and only a function before READ is a type', () => {
  const program = parseStyle(`${HEAD}macro {Jan} {"J%"} % {\nFunction {Book} {} READ FUNCTION {late} {} SORT`, 'a.bst');
  expect(program).toMatchObject({ fields: ['crossref', 'title'], commands: [{ name: 'sort' }], faults: [] });
  expect([...program.macros]).toEqual([['jan', 'J%']]);
  expect([...program.types.keys()]).toEqual(['book']);
});

test.each([
  ['FUNCTION {f} {\nf }', 3, /no function that is defined above/],
  ['FUNCTION {f} { #x }', 2, /no integer/],
  ['FUNCTION {f} { "a\n}', 2, /does not end on its line/],
  ['\nINTEGERS {title}', 3, /defined twice/],
  ['SORT', 2, /must come after/],
  ['}', 2, /no command/],
])('%j is a fault in line %i, after which the rest is read', (source, line, message) => {
  const { faults } = parseStyle(`${HEAD}${source}\n\nREAD`, 'a.bst');
  expect(faults).toMatchObject([{ file: 'a.bst', line, message: expect.stringMatching(message) }]);
});

test.each([
  ['', /no READ/],
  [`${HEAD}FUNCTION {f} { { }`, /never closed/],
  [`${HEAD}FUNCTION {f} ${'{'.repeat(50_000)}`, /nested too deeply/],
])('a file beyond use is refused (%#)', (source, message) => {
  expect(() => parseStyle(source, 'a.bst')).toThrow(message);
});

test('any text is parsed, or refused with its file', () => {
  const words = `ENTRY READ FUNCTION MACRO STRINGS EXECUTE SORT {f} {} { } " "a" #1 # ' f % \n \n\n \r \0 é`.split(' ');
  const word = fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...words, ' ') }, fc.string({ unit: 'binary' }));
  const property = fc.property(
    fc.constantFrom('', HEAD, `${HEAD}READ `),
    fc.array(word, { size: 'medium' }),
    (head, rest) => {
      let file;
      try {
        ({ file } = parseStyle(head + rest.join(''), 'a.bst'));
      } catch (error) {
        if (!(error instanceof BibtagError)) throw error;
        file = error.position.file;
      }
      expect(file).toBe('a.bst');
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 500 });
});
