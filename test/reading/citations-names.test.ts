import { describe, expect, test } from '@jest/globals';
import { cited, parsedWorks } from '../support/citations.js';

const REFERENCES = [
  'Ash, B. (2004). Newts of Wales. Cardiff: Ufer.',
  'Ash, B. (2006). Newts of Kent. Cardiff: Ufer.',
  'Ash, B., & Elm, C. (2004a). Frogs. Pond Letters, 3, 1–9.',
  'Ash, B., & Elm, C. (2004b). Toads. Pond Letters, 4, 1–9.',
  'Fir, J., Gummer, K., & Yew, I. (2001). Reeds. Pond Letters, 1, 4–8.',
  'van der Linde, P. (1999). Ditches. Leiden: Sloot.',
  'World Pond Organization. (2010). Ponds of the world. https://example.org/ponds',
  'Teichamt (o.D. - a): Teiche. https://example.org/a',
  'Teichamt (o.D. - b): Seen. https://example.org/b',
  'Müller, A. (2012). Molche. Bonn: Ufer.',
  'Roble Pino, M. (2015). Charcas. Madrid: Orilla.',
  'Oak, P. (1990). Moss on stones. London: Bank.',
  'Oak, T. (1990). Lichen on trees. London: Bank.',
];
const WORKS = parsedWorks(REFERENCES);
const CITING = 'Reeds (Fir et al., 2001) line ditches (van der Linde, 1999).';
const inOne = async (text, works = WORKS) => (await cited([text, CITING], works))[0].join(' · ');

describe('author and year', () => {
  test.each([
    ['As Ash (2004) shows', 'Ash (2004)→1'],
    ['Ash’s (2004) newts', 'Ash’s (2004)→1'],
    ['(Ash & Elm, 2004a, b; Fir et al. 2001: 12)', 'Ash & Elm, 2004a→3 · b→4 · Fir et al. 2001→5'],
    ['(vgl. Ash/Elm 2004b, S. 3)', 'Ash/Elm 2004b→4'],
    ['(Fir u. a. 2001), (Fir dkk., 2001)', 'Fir u. a. 2001→5 · Fir dkk., 2001→5'],
    ['(FIR; GUMMER; YEW, 2001)', 'FIR; GUMMER; YEW, 2001→5'],
    ['Fir, Gum-¦mer, and¦Yew (2001)', 'Fir, Gum-¦mer, and¦Yew (2001)→5'],
    ['Fir, Gumer and Yew (2001)', 'Fir, Gumer and Yew (2001)→5'],
    ['(Ash, 2004, p. 3, 2006)', 'Ash, 2004→1 · 2006→2'],
    ['Van der Linde (1999), (Linde 1999)', 'Van der Linde (1999)→6 · Linde 1999→6'],
    ['(World Pond Organization [WPO], 2010), (WPO, 2010)', 'World Pond Organization [WPO], 2010→7 · WPO, 2010→7'],
    ['Vgl. Teichamt (o. D. – b): Seen', 'Teichamt (o. D. – b)→9'],
    ['(M¨uller 2012), Müllers (2012)', 'M¨uller 2012→10 · Müllers (2012)→10'],
    ['(Roble, 2015)', 'Roble, 2015→11'],
    ['(Oak, Lichen on trees, 1990)', 'Oak, Lichen on trees, 1990→13'],
    ['(Fir & al., 2001), (Teichamt, kein Datum)', 'Fir & al., 2001→5 · Teichamt, kein Datum→8|9'],
    ['as Ash (Ash, 2004) shows', 'Ash, 2004→1'],
    ['(T. Oak, 1990)', 'Oak, 1990→13'],
    ['Oak (1990): Moss on stones, p. 3', 'Oak (1990)→12'],
  ])('%s', async (text, expected) => expect(await inOne(text)).toBe(expected));

  test('an ambiguous one has several works', async () => {
    expect(await inOne('(Oak 1990; Ash & Elm 2004)')).toBe('Oak 1990→12|13 · Ash & Elm 2004→3|4');
  });

  test.each([
    ['(Birch, 2004)', 'Birch, 2004→'],
    ['Birch et al. (2004)', 'Birch et al. (2004)→'],
    ['Birch and Ash (2006)', 'Birch and Ash (2006)→'],
    ['(Ash & Birch, 2006)', 'Ash & Birch, 2006→'],
    ['Ash (2005)', 'Ash (2005)→'],
    ['(Ash & Elm, 2004c)', 'Ash & Elm, 2004c→'],
    ['(Lake Organization, 2010)', 'Lake Organization, 2010→'],
  ])('%s has no entry', async (text, expected) => expect(await inOne(text)).toBe(expected));

  test.each([
    'in Wales (2004)',
    '(March, 2004)',
    'We met Ash in 2004.',
    'We met Ash. 2004 was wet.',
    '(ISO 2004)',
    'Ash newts (2004)',
    'in Kent (Ash 12)',
  ])('none in "%s"', async (text) => expect(await inOne(text)).toBe(''));

  test('the printed reference is enough', async () => {
    const works = REFERENCES.map((text) => ({ text, position: 9 }));
    expect(await inOne('(Ash, 2006; Ash & Elm, 2004b)', works)).toBe('Ash, 2006→2 · Ash & Elm, 2004b→4');
  });

  test('where numbers do the citing, names are no fault, and a number beside names is the citation', async () => {
    const works = WORKS.map((work, index) => ({ ...work, label: `${index + 1}.` }));
    expect(await inOne('Ash (2004) [1] and Birch et al. (2004) [2–7]', works)).toBe('1→1 · 2→2 · 7→7+3+4+5+6');
  });

  test('where names do the citing, a stray number in brackets is none', async () => {
    const works = WORKS.map((work, index) => ({ ...work, label: `${index + 1}.` }));
    const found = await inOne('(Ash, 2004, 2006; Roble, 2015) in pond [2]', works);
    expect(found).toBe('Ash, 2004→1 · 2006→2 · Roble, 2015→11');
  });

  test('a work that two chapters list is that of its own chapter', async () => {
    const works = [...parsedWorks(REFERENCES.slice(0, 2), 1), ...parsedWorks(REFERENCES.slice(0, 2), 6)];
    const found = await cited(['(Ash, 2004)', 'a', 'b', 'c', 'd', '(Ash, 2004)'], works);
    expect(found.flat()).toEqual(['Ash, 2004→1', 'Ash, 2004→3']);
  });
});

describe('without a year', () => {
  const works = parsedWorks([
    'Ash, Bo. The Newts of Wales: A Survey. Cardiff: Ufer, 2004.',
    'Ash, Bo. Toads of Kent. Cardiff: Ufer, 2006.',
    'Elm, Cy, and Jo Fir. Moss on Stones. London: Bank, 1950.',
    'Yew, Ida. Reeds and Rushes. London: Bank, 1980.',
  ]);
  const inNote = async (text) => (await cited([['Note', text]], works))[0].join(' · ');

  test.each([
    ['1 Bo Ash, The Newts of Wales: A Survey (Cardiff: Ufer, 2004), 3.', 'Ash→1'],
    ['2 See Ash, Newts, 5; Ash, Toads, 7.', 'Ash→1 · Ash→2'],
    ['3Elm and Fir, Moss, p. 9.', 'Elm→3'],
    ['4 Vgl. Yew, S. 9.', 'Yew→4'],
    ['5 Ash, Frogs of Devon (Pond Press, 2009).', ''],
    ['6 Ash saw newts.', ''],
  ])('the note "%s"', async (text, expected) => expect(await inNote(text)).toBe(expected));

  test('a name alone, where the document cites so', async () => {
    const text = 'Moss grows (Elm and Fir; Yew) by ponds (Ash), as ash trees do (Yew trees).';
    expect(await cited([text], works)).toEqual([['Elm and Fir→3', 'Yew→4', 'Ash→1|2']]);
  });

  test.each([
    ['in a document that cites by year', 'Moss (Elm and Fir 1950), newts (Ash 2004) and a poison (Yew).', 2],
    ['once in a document', 'A poison (Yew).', 0],
    ['of an organisation', 'The World Pond Organization (WPO) has a program (Pondsoft).', 0],
  ])('but not a name alone %s', async (_, text, count) => {
    const more = parsedWorks([
      'Ash, Bo. Newts of Wales. Cardiff: Ufer, 2004.',
      'Elm, Cy, and Jo Fir. Moss on Stones. London: Bank, 1950.',
      'Yew, Ida. Reeds and Rushes. London: Bank, 1980.',
      'World Pond Organization (WPO). Ponds of the World. 2010. https://example.org/ponds',
      'Pondsoft. User Manual. 2012. https://example.org/manual',
    ]);
    expect((await cited([text], more))[0]).toHaveLength(count);
  });

  test('the title of a work without an author', async () => {
    const anonymous = parsedWorks([
      '“Toad Song.” Pond Wiki, 3 May 2020, example.org/song. Accessed 4 June 2021.',
      '“Newts in Winter - Pond Wiki.” Pond Wiki, https://example.org/newts-in-winter. Accessed 4 June 2021.',
      'Yew, Ida. “Reeds and Rushes.” Pond Letters, vol. 3, 1980, pp. 1-9.',
    ]);
    const texts = [
      ['P', 'Toads sing (“Toad Song”), at night (Toad song is loud).'],
      [
        'Note',
        '1 “Newts in Winter - Pond Wiki.” Pond Wiki, https://example.org/newts-in-winter. Accessed 4 June 2021.',
      ],
    ];
    expect(await cited(texts, anonymous)).toEqual([['Toad Song→1'], ['Newts in Winter - Pond Wiki→2']]);
  });

  test('author and page, where the document cites so', async () => {
    expect(
      await cited(['Moss grows (Elm and Fir 12–14; see Yew 3), as newts do (Ash, Newts 5) (Table 2).'], works),
    ).toEqual([['Elm and Fir→3', 'Yew→4', 'Ash→1']]);
  });
});

describe('in tags', () => {
  test('a footnote cites', async () => {
    expect(await cited([['P', 'Newts', ['Note', '1 Vgl. Ash 2006, S. 3.']]], WORKS)).toEqual([[], ['Ash 2006→2']]);
  });

  test('a citation that has two links is the last, and one in our own tags is the same', async () => {
    const found = await cited(
      [['P', ['Link', 'Ash'], '(', ['Link', '2006'], ')', ['Reference', ['Link', 'Ash (2004)']]]],
      WORKS,
    );
    expect(found).toEqual([['2006→2', 'Ash (2004)→1']]);
  });
});
