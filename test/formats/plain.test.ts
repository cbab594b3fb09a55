import { describe, expect, test } from '@jest/globals';
import { read } from '../../src/index.js';
import { all, list, messages, STYLES } from '../support/index.js';
import { entriesOf, entryOf, problemsOf, ris } from '../support/readers.js';

const titled = (title, options = {}) =>
  list(JSON.stringify({ id: 'k', type: 'book', title }), { style: 'numeric', ...options })[0].slice(4, -1);
const inArticle = (title, options) => list(ris('JOUR', `TI ${title}`), options)[0].replaceAll('\u00a0', ' ');
const titleNodes = (title) => read(ris('BOOK', `TI ${title}`)).databases[0].entries[0].fields.get('title');

describe('the case of a title', () => {
  const title = 'Frog DNA from New Zealand: The mRNA of p53 in İzmir';
  test.each(STYLES)('is not lowered by %s', (style) => {
    expect(inArticle(title, { style })).toMatch(/Frog DNA from New Zealand: The mRNA of p53 in İzmir/);
  });

  test('is not lowered by a CSL style, which prints no markup', () => {
    const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>t</title><id>t</id></info>
      <citation><layout><text variable="title"/></layout></citation>
      <bibliography><layout><text variable="title" text-case="sentence"/></layout></bibliography></style>`;
    expect(inArticle(`The 'New Zealand' Frog's DNA in the '90s, "IN" short`, { style: { csl } })).toBe(
      'The “New Zealand” Frog’s DNA in the ’90s, “IN” short',
    );
  });
});

describe('quotation marks', () => {
  test.each([
    [`Are 'quiet' ponds quiet`, 'Are “quiet” ponds quiet'],
    [`"A 'quiet' pond" again`, '“A ‘quiet’ pond” again'],
    [`The frog's and the newts' pond`, 'The frog’s and the newts’ pond'],
    [`'The frogs' pond' revisited`, '“The frogs’ pond” revisited'],
    [`'Frogs' and 'newts' compared`, '“Frogs” and “newts” compared'],
    [`Rock 'n' roll in the '90s`, 'Rock ’n’ roll in the ’90s'],
    [`The 5'-end and the 3' end of a 12" pipe`, 'The 5′-end and the 3′ end of a 12″ pipe'],
    [`The 1960's pond`, 'The 1960’s pond'],
    ["A ``quiet'' pond", 'A “quiet” pond'],
    [`L'"étang" du roi`, 'L’“étang” du roi'],
    [`An "open pond`, 'An “open pond'],
    [`Der „stille“ und der „laute“ Teich`, 'Der „stille“ und der „laute“ Teich'],
    [`On "<i>Rana</i>" and <i>Bufo</i>'s pond`, 'On “Rana” and Bufo’s pond'],
    [`Ponds--a study of --verbose`, 'Ponds–a study of --verbose'],
  ])('%s', (title, expected) => {
    expect(titled(title)).toBe(expected);
  });

  test('nest inside those of the style, and leave punctuation where it is', () => {
    expect(inArticle('The “quiet”, still pond', {})).toContain('“The ‘quiet’, still pond.”');
    expect(inArticle('A pond called "still"', {})).toContain('“A pond called ‘still.’”');
  });
});

describe('markup', () => {
  const fonts = (title) => all(titleNodes(title), (node) => node.kind === 'font').map(({ change }) => change);

  test.each([
    ['H<sub>2</sub>O and Ca<SUP>2+</SUP>', 'H₂O and Ca²⁺', ['subscript', 'superscript']],
    ['<jats:italic>Rana</jats:italic> &amp; CO<inf>2</inf>', 'Rana & CO₂', ['emphasis', 'subscript']],
    ['&lt;i&gt;Rana&lt;/i&gt; &amp;amp; newts', 'Rana & newts', ['emphasis']],
    ['The <b> element, and p < 0.05 > q', 'The <b> element, and p < 0.05 > q', []],
    ['<i>One <b>two</i> three', 'One <b>two three', ['emphasis']],
    [
      '<mml:math><mml:msub> <mml:mi>T</mml:mi> <mml:mi>c</mml:mi> </mml:msub><mml:annotation>T_c</mml:annotation></mml:math> rises',
      'Tc rises',
      ['subscript'],
    ],
    ['Gap in<mml:math><mml:mi>X</mml:mi></mml:math>and Y', 'Gap in X and Y', []],
    ['A \\relax {b} $5 ~ 10% #1', 'A \\relax {b} $5 ~ 10% #1', []],
  ])('%s', (title, text, changes) => {
    expect(titled(title)).toBe(text);
    expect(fonts(title)).toEqual(changes);
  });

  test('that is nested too deeply costs one entry', () => {
    const result = read(ris('BOOK', `TI ${'<i>'.repeat(200)}`) + ris('BOOK', 'TI Reeds'));
    expect(messages(result)).toEqual(['the entry is left out: tags are nested more than 100 deep']);
    expect(result.databases[0].entries).toHaveLength(1);
  });
});

describe('names', () => {
  const names = (name) => entryOf(ris('BOOK', `AU ${name}|TI Reeds`)).author;

  test.each([
    ['Moss, L.N.', 'Moss, L. N.'],
    ['Newt, SR', 'Newt, S. R.'],
    ['Moss C D', 'Moss, C. D.'],
    ['de la Mare JP', 'de la Mare, J. P.'],
    ['Ash, Bo', 'Ash, Bo'],
    ['ASH, BO', 'ASH, BO'],
    ['AL-Omari, J-P', 'AL-Omari, J.-P.'],
    ['Ash, Bo, Jr.', 'Ash, Jr., Bo'],
    ['Ash, Jr., Bo', 'Ash, Jr., Bo'],
    ['Ash Jr., B.', 'Ash, Jr., B.'],
    ['Ash B 3rd', 'Ash, 3rd, B.'],
    ['Berg, Jan van der', 'van der Berg, Jan'],
    ['Ash, Bo, 1901-1980', 'Ash, Bo'],
    ['Ash, Bo, bo@example.org', 'Ash, Bo'],
    ['Ash, Bo [author]', 'Ash, Bo'],
    ['Ash, Bo; Elm, Cy; et al.', 'Ash, Bo and Elm, Cy and others'],
    ['Ash, Bo and Elm, Cy', 'Ash, Bo and Elm, Cy'],
    ['Ash BC, Elm D', 'Ash, B. C. and Elm, D.'],
    ['Wang, Xiaohe (王小河)', 'Wang, Xiaohe (王小河)'],
    ['Bank, Anna', 'Bank, Anna'],
    ['[Anonymous]', undefined],
  ])('%s', (name, expected) => {
    expect(names(name)).toBe(expected);
  });

  test.each([
    ['Pond Trust,', 'Pond Trust'],
    ['World Pond Organization', 'World Pond Organization'],
    ['University of Reedham, Fen Campus', 'University of Reedham, Fen Campus'],
    ['Reed,, Rush and Sedge,', 'Reed, Rush and Sedge'],
    ['Ponds, Inc.', 'Ponds, Inc'],
    ['林小河', '林小河'],
    ['山田, 川子', '山田川子'],
  ])('%s is not shortened', (name, expected) => {
    expect(list(ris('BOOK', `AU ${name}|TI Reeds|PY 2004`), { style: 'apa' })).toEqual([`${expected}. (2004). Reeds.`]);
  });

  test('a name without a comma is a guess, which is reported', () => {
    expect(names('Bo van Ash')).toBe('van Ash, Bo');
    expect(problemsOf(ris('BOOK', 'AU Bo van Ash'))).toEqual([expect.stringContaining('without a comma')]);
  });
});

describe('dates', () => {
  const dateOf = (lines) => {
    const { date, year } = entryOf(ris('JOUR', `TI Reeds|${lines}`));
    return date ?? year;
  };

  test.each([
    ['PY 2023/06//', '2023-06'],
    ['Y1 2021//', '2021'],
    ['PY 2020/00/00', '2020'],
    ['PY 2023///Spring', '2023-21'],
    ['PY 2023/06/15/Thursday edition', '2023-06-15'],
    ['DA SEP 21|PY 2017', '2017-09-21'],
    ['PY 2017|DA JUL-DEC', '2017-07/2017-12'],
    ['PY 2017|DA DEC-JAN', '2017-12/2018-01'],
    ['PY 2017|DA FAL', '2017-23'],
    ['PY 2018|DA 2017 DEC 5', '2018'],
    ['PY 2017|DA 2017/03/04/', '2017-03-04'],
    ['DA 2020 Dec-2021 Jan', '2020-12/2021-01'],
    ['Y1 12-15 May 2019', '2019-05-12/2019-05-15'],
    ['Y1 2023/06//Jun2023', '2023-06'],
    ['DA 20230615', '2023-06-15'],
    ['DA 15.06.2023', '2023-06-15'],
    ['DA 06/15/2023', '2023-06-15'],
    ['DA 2023-06-15T10:00:00Z', '2023-06-15'],
    ['DA 2023/06/15/10:11:12', '2023-06-15'],
    ['DA 3. März 2004', '2004-03-03'],
    ['DA Monday, May 3rd, 2004', '2004-05-03'],
    ['DA 2023年6月15日', '2023-06-15'],
    ['PY 2020-21', '2020/2021'],
    ['PY 2019/2020', '2019/2020'],
    ['PY c1999', 'c1999'],
    ['PY in press', 'in press'],
    ['PY n.d.', undefined],
  ])('%s', (lines, expected) => {
    expect(dateOf(lines)).toBe(expected);
    expect(problemsOf(ris('JOUR', `TI Reeds|${lines}`))).toEqual([]);
  });

  test.each([
    ['DA 05/06/2023', '2023', 'only its year is read'],
    ['PY 2023/02/31/', '2023', 'only its year is read'],
    ['PY 2023|DA Whitsun', '2023', 'is left out'],
    ['PY Whitsun', 'Whitsun', 'is printed as it is'],
    ['DA SEP 21', undefined, 'has no year'],
  ])('%s is reported', (lines, expected, message) => {
    expect(dateOf(lines)).toBe(expected);
    expect(problemsOf(ris('JOUR', `TI Reeds|${lines}`))).toEqual([expect.stringContaining(message)]);
  });
});

describe('pages', () => {
  test.each([
    ['SP 7|EP 9', '7--9'],
    ['SP 32|EP 32', '32'],
    ['SP 123-9', '123--129'],
    ['SP S12|EP 9', 'S12--S19'],
    ['SP 98|EP 102', '98--102'],
    ['SP 7-9|EP 9', '7--9'],
    ['SP 7-9|EP 7-9', '7--9'],
    ['SP A-1|EP A-4', 'A-1--A-4'],
    ['SP 4-1|EP 4-12', '4-1--4-12'],
    ['SP 1203|EP +', '1203'],
    ['SP 7-9, 12', '7--9, 12'],
    ['EP 9', '9'],
    ['SP N.PAG|EP N.PAG', undefined],
    ['SP e62|C7 e62', undefined],
  ])('%s', (lines, expected) => {
    expect(entriesOf(ris('JOUR', `TI Reeds|${lines}`))[0].pages).toBe(expected);
  });
});
