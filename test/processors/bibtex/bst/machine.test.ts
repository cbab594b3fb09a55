import fc from 'fast-check';
import { BUILT_INS } from '../../../../src/processors/bibtex/bst/built-ins.js';
import { Machine } from '../../../../src/processors/bibtex/bst/machine.js';
import { parseStyle } from '../../../../src/processors/bibtex/bst/parse.js';
import { BibtagError, Report } from '../../../../src/support/diagnostics.js';
import { SEED } from '../../../support/index.js';

const FIELDS = { author: 'Bo Ash', title: 'A {\\ss}-B', edition: '2', pages: '12--19' };

/** `origins` has the initial of each character's field, or a dot for the style's own. */
function run(body, commands = 'ITERATE {f}', entries = [FIELDS]) {
  const head = 'ENTRY {author title edition pages note} {n} {e} STRINGS {s} INTEGERS {i}';
  const program = parseStyle(`${head}\nFUNCTION {f} { ${body} }\nREAD ${commands}`, 'a.bst');
  const report = new Report();
  const given = entries.map((fields, index) => ({
    key: `k${index}`,
    type: 'misc',
    fields: new Map(Object.entries(fields)),
  }));
  const machine = new Machine(program, BUILT_INS, given, '', report);
  machine.run();
  const { lines } = machine.output;
  const initials = (line) => Array.from(line.text, (_, index) => program.fields[line.originAt(index) - 1]?.[0] ?? '.');
  return { lines, text: lines.map(({ text }) => text).join('\n'), origins: lines.flatMap(initials).join(''), report };
}

test.each([
  ['"pp. " pages * add.period$', 'pp. 12--19.', '....pppppp.'],
  ['author #1 "{ll}{, f.}:" format.name$', 'Ash, B.:', 'aaaaaaa.'],
  ['"x" title * "u" change.case$', 'XA {SS}-B', '.tttttttt'],
  ['"x" title * purify$', 'xA ss B', '.tttttt'],
  ['pages #-1 #1 substring$ chr.to.int$ #48 - int.to.str$', '9', 'p'],
  ['edition "2" = { "2nd" } { "" } if$ " ed" *', '2nd ed', 'eee...'],
  ['pages "12--19" = { "yes" } { "" } if$', 'yes', '...'],
])('each character of %s knows its field', (body, text, origins) => {
  expect(run(`${body} write$ newline$`)).toMatchObject({ text, origins });
});

test('SORT keeps the order of citation among equal keys, and REVERSE goes backwards', () => {
  const commands = "FUNCTION {key} { title 'sort.key$ := } ITERATE {key} SORT ITERATE {f} REVERSE {f}";
  const { text } = run('cite$ write$ newline$', commands, [{ title: 'a' }, { title: 'B' }, { title: 'a' }]);
  expect(text.split('\n')).toEqual(['k1', 'k0', 'k2', 'k2', 'k0', 'k1']);
});

test.each([
  ['pop$', /stack is empty/],
  ['"a" #1 + pop$', /a string stands where an integer is needed/],
  ['note write$', /a missing field stands/],
])('%s is reported once, with its line, and the run goes on', (body, message) => {
  const { text, report } = run(`${body} "x" write$ newline$`, undefined, [FIELDS, FIELDS]);
  expect(text).toBe('x\nx');
  expect(report.diagnostics).toMatchObject([{ file: 'a.bst', line: 2, message: expect.stringMatching(message) }]);
});

test.each([
  ['{ #1 } { "a" warning$ } while$', /loop does not end/],
  ['"" { #1 } { "x" * } while$', /loop does not end/],
  ['"x" { #1 } { duplicate$ * } while$', /grows without end|loop does not end/],
  ['{ #1 } { #1 } while$', /stack grows/],
])('%s is refused', (body, message) => {
  expect(() => run(body, 'EXECUTE {f}')).toThrow(message);
});

test('a style may go through 3,000 authors byte by byte', () => {
  const author = Array(3000).fill('Ash, Bo').join(' and ');
  const body = `author 's := { s empty$ #0 = } { s #2 global.max$ substring$ 's := i #1 + 'i := } while$`;
  expect(run(`${body} i int.to.str$ write$ newline$`, undefined, [{ author }]).text).toBe(String(author.length));
});

test('any program runs or is refused, and its lines have an origin for each character or for none', () => {
  const operands = `author title note n e s i 's 'i 'e 'title #0 #1 #-3 #2147483647 "" "t" "{" "}" "{\\" "{ff~}{l" {pop$} {#0}`;
  const functions = [...BUILT_INS.keys()].filter((name) => name !== 'while$');
  const word = fc.oneof(fc.constantFrom(...operands.split(' ')), fc.constantFrom(...functions));
  const property = fc.property(
    fc.array(word, { size: 'medium' }),
    fc.constantFrom('ITERATE', 'EXECUTE'),
    (words, command) => {
      try {
        const { lines } = run(`${words.join(' ')} write$ newline$`, `${command} {f}`);
        for (const { text, origins } of lines) expect([0, text.length]).toContain(origins.length);
      } catch (error) {
        if (!(error instanceof BibtagError)) throw error;
      }
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 500 });
});
