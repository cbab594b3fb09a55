import { describe, expect, test } from '@jest/globals';
import { cited, labelledWorks, numberedWorks } from '../support/citations.js';
import { literal } from '../support/foreign.js';

const NINE = numberedWorks(9);
const inOne = async (text, works = NINE) => (await cited([text], works))[0].join(' ');

describe('numbers in square brackets', () => {
  test.each([
    ['Newts swim [3].', '3→3'],
    ['Newts swim[3][4].', '3→3 4→4'],
    ['Newts swim [3, p. 5] and dive [4: 7].', '3→3 4→4'],
    ['Molche [vgl. 3, S. 5–7; 4 S. 2]', '3→3 4→4'],
    ['Newts [e.g.,¦2–4,¦7]', '2→2 4→4+3 7→7'],
    ['Newts [2]–[5]', '2→2 5→5+3+4'],
    ['Newts [3, Theorem 2]', '3→3'],
    ['Newts [11]', '11→'],
  ])('%s', async (text, expected) => expect(await inOne(text)).toBe(expected));

  test.each([
    'values in [0, 1]',
    'the interval [1, 5]',
    'with x ∈ [1, 2]',
    'from [1, n] on',
    'a width [5 mm]',
    'sizes [4, 8, 256]',
    'the pair [1, 1]',
    'the matrix [[1, 2], [3, 4]]',
    'the element x[1]',
    'take rowSums[2] here',
    'total = add(sums[2]);',
    'so sums[2] = 4',
    'new long [rows][3]',
    'Figure 2: Newts [3] ............ 12',
  ])('none in "%s"', async (text) => expect(await inOne(text)).toBe(''));

  test('none in the labels of another list', async () => {
    const texts = ['[1]. A prize [5]', '[2]. A patent', '[3] found newts.', '[4] found toads', '[7]. They swim.'];
    expect(await cited(texts, NINE)).toEqual([['5→5'], [], ['3→3'], ['4→4'], ['7→7']]);
  });

  test('none in a Code element', async () => {
    expect(await cited([['P', 'Newts [1]', ['Code', 'print [2]'], 'swim [3]']], NINE)).toEqual([['1→1', '3→3']]);
  });

  test('none in a monospaced font, unless the prose is in one', async () => {
    const options = { font: '/Subtype/Type1/BaseFont/Courier/Encoding/WinAnsiEncoding' };
    expect(await cited([['P', 'print [2]']], NINE, options)).toEqual([[]]);
    expect(await cited([['P', `${'Newts swim. '.repeat(20)}[2]`]], NINE, options)).toEqual([['2→2']]);
  });
});

describe('numbers in parentheses or between slashes', () => {
  const CITING = 'Newts swim (1), and dive (2,3).';
  const besideCitations = async (...texts) => (await cited([CITING, ...texts], NINE)).slice(1).flat();

  test('are citations where the document cites so', async () => {
    expect(await inOne(CITING)).toBe('1→1 2→2 3→3');
    expect(await inOne('Newts swim /1/, and dive /2, 3/.')).toBe('1→1 2→2 3→3');
  });

  test('are none beside square brackets, or if they reach few works', async () => {
    expect(await inOne(`${CITING} Frogs [4, 5]`)).toBe('4→4 5→5');
    expect(await inOne(CITING, numberedWorks(40))).toBe('');
  });

  test('are none if only tables have them', async () => {
    expect(await cited([['TD', 'Scale (1, 3, 5)']], NINE)).toEqual([[]]);
  });

  test.each([
    ['We saw: (1) newts, (2) frogs and (3) toads.'],
    ['(4) Toads'],
    ['See Eq. (4).'],
    ['Under section 12A(4) it is banned.'],
    ['y = 2 x (4)', 'It follows from (4) that newts swim.'],
    ['The value f(4) is small.'],
    ['Their age was 12.5 (4) years.'],
  ])('none in "%s"', async (...texts) => expect(await besideCitations(...texts)).toEqual([]));
});

describe('raised numbers', () => {
  /** "^3^" is raised. */
  const line = (text) => ({
    show: text
      .split('^')
      .map((part, index) => `/F ${index % 2 ? '6 Tf 3' : '9 Tf 0'} Ts ${literal(part)}Tj`)
      .join(' '),
  });
  const CITING = ['P', line('Newts swim.^5,6^ They dive^7–9^ too.')];
  const besideCitations = async (...children) => (await cited([...children, CITING], NINE)).slice(0, -1).flat();

  test('are citations', async () => {
    expect(await cited([CITING], NINE)).toEqual([['5→5', '6→6', '7→7', '9→9+8']]);
    expect(await inOne('Newts swim¹, and dive.²⁻⁴')).toBe('¹→1 ²→2 ⁴→4+3');
    expect(await besideCitations(['P', line('It was seen in 2004^2^ (in Wales)^3^.')])).toEqual(['2→2', '3→3']);
  });

  test.each(['a pond of 4 m^2^', 'about 10^3^ newts', 'so R^2^ is low', 'as (a+b)^2^ grows', 'marked with ^3^H'])(
    'none in "%s"',
    async (text) => expect(await besideCitations(['P', line(text)])).toEqual([]),
  );

  test('are none if they count far past the list', async () => {
    expect(await inOne('Newts¹ and frogs² and toads³ swim²¹ in ponds²² and lakes²³.')).toBe('');
  });

  test('are none if most are marks of notes, also of notes that are tagged as paragraphs', async () => {
    const small = (text) => ['P', { show: `/F 7 Tf ${literal(text)}Tj` }];
    const marked = ['P', line('Newts^1^ and frogs^2^ and toads^3^ swim^4^ in ponds^5^ and lakes^6^.')];
    expect((await cited([marked, small('1 Ash.'), small('2 Elm.'), small('3 Fir.')], NINE)).flat()).toEqual([]);
  });

  test('the mark of a footnote or an affiliation is none', async () => {
    expect(await besideCitations(['P', line('Frogs^1^'), ['Note', '1 Also toads.']])).toEqual([]);
    expect(await besideCitations(['P', line('Frogs^1^'), ['Note', ['Lbl', '1'], ['P', 'Also toads.']]])).toEqual([]);
    const title = [
      ['P', line('Bo Ash^1^')],
      ['P', line('^1^Pond Institute')],
    ];
    expect(await besideCitations(...title, ['P', line('Frogs leap.^1^')])).toEqual(['1→1']);
  });
});

describe('codes', () => {
  const WORKS = labelledWorks(['[Ash04]', '[Ash+2015]', '[POND a]', 'Q1', 'Q2', 'Q3', '[AB04]', '[Ab04]']);

  test.each([
    ['Newts [Ash04]', 'Ash04→1'],
    ['Molche [vgl. Ash+2015, S. 3; POND¦a]', 'Ash+2015→2 POND¦a→3'],
    ['Newts [Q1–Q3]', 'Q1→4 Q3→6+5'],
    ['Newts [AB04, Ab04]', 'AB04→7 Ab04→8'],
    ['Newts [Elm99]', 'Elm99→'],
    ['Newts [own drawing] in spring (Q1)', ''],
    ['so x = [Q1]', ''],
    ['In Q2 (Newts of Wales), but not in Q3 of that year', 'Q2→5'],
    ['Newts (Ash04), frogs (Q1) and toads (Q2)', 'Ash04→1 Q1→4 Q2→5'],
  ])('%s', async (text, expected) => expect(await inOne(text, WORKS)).toBe(expected));

  test('the "+" of a code may be a formula', async () => {
    expect(await cited([['P', 'Newts [Ash', ['Formula', '+'], '2015]']], WORKS)).toEqual([['Ash¦+¦2015→2']]);
  });
});

describe('several lists', () => {
  const chapter = (text) => [text, 'Ponds.', 'Lakes.', 'Seas.'];

  test('each chapter cites the list after it', async () => {
    const works = [...numberedWorks(3, 4), ...numberedWorks(2, 8)];
    const found = await cited([...chapter('Newts [1, 3]'), ...chapter('Frogs [1, 2, 3]')], works);
    expect(found.flat()).toEqual(['1→1', '3→3', '1→4', '2→5', '3→']);
  });

  test('a list that counts on after other text is one list', async () => {
    const works = [...numberedWorks(2, 4), ...labelledWorks(['[3]', '[4]'], 8), ...numberedWorks(2, 12)];
    const found = await cited([...chapter('Newts [1, 4]'), ...chapter('Table'), ...chapter('Frogs [2]')], works);
    expect(found.flat()).toEqual(['1→1', '4→4', '2→6']);
  });

  test('a number that two lists in one place have is ambiguous', async () => {
    expect(await inOne('Newts [1, 3]', [...numberedWorks(3, 1), ...numberedWorks(2, 2)])).toBe('1→1|4 3→3');
  });

  test('an appendix cites the main list, and not a short one after it', async () => {
    const works = [...numberedWorks(9, 4), ...numberedWorks(2, 8)];
    const found = await cited([...chapter('Newts [1]'), ...chapter('Frogs [2, 7, 8]')], works);
    expect(found.flat()).toEqual(['1→1', '2→2', '7→7', '8→8']);
  });
});
