// The expected values are BibTeX's.
import { formatName, splitNames } from '../../../../src/processors/bibtex/bst/names.js';
import { Traced } from '../../../../src/processors/bibtex/bst/traced.js';

const FORMATS = ['{ff}|{vv}|{ll}|{jj}', '{f.~}{vv~}{ll}{, jj}', '{v{}}{l{}}'];

test.each([
  ['Ash', '||Ash|', 'Ash', 'A'],
  ['Ida Bo Cy Ash', 'Ida Bo~Cy||Ash|', 'I.~B.~C. Ash', 'A'],
  ['Jean-Luc de la Yew', 'Jean-Luc|de~la|Yew|', 'J.-L. de~la Yew', 'dlY'],
  ['van der Ash, Jr., Bo', 'Bo|van~der|Ash|Jr.', 'B.~van~der Ash, Jr.', 'vdA'],
  ['Ida Yew-Ash', 'Ida||Yew-Ash|', 'I.~Yew-Ash', 'YA'],
  ['{Ash and Sons}', '||{Ash and Sons}|', '{Ash and Sons}', 'A'],
  ["{\\'E}va {\\'e}l Ash", "{\\'E}va|{\\'e}l|Ash|", "{\\'E}.~{\\'e}l~Ash", "{\\'e}A"],
  ['Bo {van} Ash', 'Bo~{van}||Ash|', 'B.~v. Ash', 'A'],
  ['bo ash', '|bo|ash|', 'bo~ash', 'ba'],
  [', Bo', 'Bo|||', 'B.~', ''],
])('format.name$ of %s', (name, ...expected) => {
  expect(FORMATS.map((format) => formatName(new Traced(name), format, () => undefined).text)).toEqual(expected);
});

test.each([
  ['', 0],
  ['A and B AND C', 3],
  ['{A and B}', 1],
  ['Sand andy', 1],
  ['A and and B', 3],
])('num.names$ of %j', (list, count) => {
  expect(splitNames(list)).toHaveLength(count);
});

test.each([
  ['Ash, Bo,', /ends in a comma/],
  ['Ash, Bo, Yew, Ida', /too many commas/],
])('%s is reported', (name, message) => {
  const warnings = [];
  formatName(new Traced(name), '{ll}', (warning) => warnings.push(warning));
  expect(warnings).toEqual([expect.stringMatching(message)]);
});
