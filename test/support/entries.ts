import fc from 'fast-check';

const TYPES =
  `article book mvbook inbook booklet collection incollection inreference manual misc online patent periodical
  proceedings inproceedings report thesis unpublished dataset software review audio video letter`.split(/\s+/);

const NAMES = [
  'Ash, Bo',
  'Ash, Bea and Birch, Cleo',
  'van Dam, Ria and Hale, Jr., Tom and {Fish and Game Board}',
  "d'Orme, Jean-Luc and others",
  'M{\\"u}ller, J. P. and de la Mare, Ana and Elm, E. and Fir, F. and Gorse, G.',
];
const TITLES = [
  'Still Waters',
  'Why Reeds?',
  'The {DNA} of \\emph{Rana}',
  'On \\mkbibquote{Mud}',
  'Sums of $x^n + y_i$',
  '50\\% \\& More',
];

const VALUES = {
  author: NAMES,
  editor: NAMES,
  translator: NAMES,
  title: TITLES,
  subtitle: TITLES,
  booktitle: TITLES,
  maintitle: ['Works'],
  journaltitle: ['Pond Letters', 'Proc. Bog Soc.'],
  series: ['2', 'Studies in Water'],
  edition: ['2', 'Revised edition'],
  volume: ['3', '7-8'],
  number: ['4'],
  pages: ['7', '10--20, 31'],
  publisher: ['Heron', 'Heron and Coot, Inc.'],
  institution: ['Fen College'],
  location: ['Ely', 'Ely and Kiel and Wien and Bern'],
  date: ['2004', '2004-05', '2004-05-26', '1950/1956', '1850~', '2004-22'],
  type: ['phdthesis'],
  note: ['A note', 'Really!'],
  addendum: ['With maps'],
  doi: ['10.1000/a_b'],
  url: ['https://example.org/a?b=c'],
  urldate: ['2020-01-02'],
  isbn: ['0-1-2'],
  langid: ['ngerman', 'english'],
  sortkey: ['zz'],
};

/** A type, and any subset of the fields. */
export const anyEntry = fc.record({
  type: fc.constantFrom(...TYPES),
  fields: fc
    .subarray(Object.keys(VALUES), { minLength: 1 })
    .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, fc.constantFrom(...VALUES[name])])))),
});

export function toBib(entries) {
  const source = ({ type, fields }, index) =>
    `@${type}{key${index},\n${Object.entries(fields)
      .map(([name, value]) => `  ${name} = {${value}},\n`)
      .join('')}}\n`;
  return entries.map(source).join('\n');
}
