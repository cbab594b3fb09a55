import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { lexiconFor } from '../../src/api/lexicons.js';
import { readNotes } from '../../src/reading/recognise/notes/index.js';

const read = (text, lang = 'en') => readNotes([text], lang, lexiconFor(lang))[0];

const wrapped = (text, ranges, wrap) =>
  ranges.reduceRight(
    (done, range) =>
      done.slice(0, range.start) + wrap(range, text.slice(range.start, range.end)) + done.slice(range.end),
    text,
  );
// A reference is written as ⟦…⟧, and a field as {name|value}.
const withFields = (text) =>
  wrapped(
    text,
    read(text).references,
    ({ fields }, words) => `⟦${wrapped(words, fields, ({ name }, value) => `{${name}|${value}}`)}⟧`,
  );
const withReferences = (text) => wrapped(text, read(text).references, (_, words) => `⟦${words}⟧`);
const plain = (marked) => marked.replace(/\{\w+\||[}⟦⟧]/g, '');

describe('fields', () => {
  test.each([
    '1 ⟦{author|Bo Ash}, {title|Newts of Wales} ({location|London}: {publisher|Pond Press}, {date|2004})⟧, 12.',
    '2. ⟦{author|Bo Ash}, “{title|Why Newts Swim},” {journaltitle|Journal of Ponds} {volume|12}, no. {number|3} ({date|2004}): {pages|45–67}⟧.',
    '3 ⟦{author|B. Ash}, ‘{title|Newts in Law}’ ({date|2004}) {volume|12}({number|3}) {journaltitle|Journal of Pond Law} {pages|45}⟧, 47.',
    '4 ⟦{author|B. Ash}, ‘{title|Newts}’ in {booktitle|Ponds of Wales}, ed. {editor|C. Elm} ({date|1995})⟧ 77.',
    '5 Vgl. ⟦{author|Esche, Bodo}: {title|Die Molche der Eifel}, {location|Köln} {date|1998}⟧, S. 3.',
    '6 ⟦{author|Esche}, {title|Molche im Baurecht}, {journaltitle|ZfT} {date|2004}, {pages|45}⟧ (47).',
    '7 Voir ⟦{author|Anne Frêne}, {title|Les tritons du Jura}, {location|Paris}, {publisher|Gallimard}, {date|1987}⟧, p. 12-14.',
    '8 Véase ⟦{author|Ana Fresno}, {title|Los tritones de Castilla}, {location|Madrid}, {publisher|Alianza}, {date|1992}⟧, p. 45.',
    '9 ⟦{author|Bo Ash}, {title|Newts and the Constitution}, {volume|12} {journaltitle|Pond L. Rev.} {pages|45}, 47 ({date|2004})⟧.',
    '10 ⟦{editor|C. Elm} (ed.), {title|Pond Life} ({date|1988})⟧. For more, read on.',
    '12 ⟦{author|R. Elm}, {title|Law’s Ponds} ({date|1995})⟧ 296.',
    '13 Vgl. ⟦{author|Esche}, {title|Der Teichvertrag}, {date|1994}⟧, S. 17.',
    '14 ⟦{author|Esche, Bodo}: {title|Molche}, in: {editor|Ulme, Carl} (Hg.): {booktitle|Handbuch der Teiche}, {location|Berlin} {date|2001}, S. {pages|45–67}⟧.',
    '15 ⟦{author|B. Ash}, ‘{title|Newts}’, in {editor|C. Elm} (ed.), {booktitle|Ponds of Wales} ({location|Leeds}: {publisher|Fen}, {date|2015}) {pages|266-278}⟧, at 274.',
    '16 ⟦{author|B. Ash}, “{title|Newts},” in {booktitle|Perspectives on Ponds} (Eds.) {editor|Cy Elm and Di Oak} ({location|Leeds}: {publisher|Fen}, {date|1999})⟧, 2.',
    '17 See ⟦{author|FRANK A. ASH}, {title|POND LAW} 38-40 ({edition|2d} ed. {date|2000})⟧.',
    '11 ⟦{author|B. Ash}, {title|Newts and Welsh Society, 1887–1914} ({location|Oxford}: {publisher|Pond Press}, {date|1971})⟧.',
  ])('%s', (marked) => expect(withFields(plain(marked))).toBe(marked));
});

describe('references among other words', () => {
  test.each([
    '1 See ⟦Bo Ash, Newts of Wales (London: Pond, 2004)⟧, 12; Elm, Reeds, 3; and ⟦D. Oak, Moss (Leeds: Fen, 1990)⟧.',
    '2 The point is old. ⟦B. Ash, Newts of Wales (London: Pond, 2004)⟧, p. 3, says so too.',
    '3 Elm, Reeds, 12. ⟦Bo Ash, Newts of Wales (London: Pond, 2004)⟧.',
    '4 ⟦Bo Ash, ‘Newts; or, What Was Lost in 1990’, Pond Studies 17 (2012), pp. 3–30⟧ (p. 7).',
    '5 ⟦Bo Ash, ‘The Keepers’ Newts’, Pond Studies 17 (2012), pp. 3–30⟧.',
    '6 ⟦Ash, B. (2004). Newts of Wales. London: Pond Press⟧. This is the best account.',
    '7 ⟦Bo Ash, “Newts,” Pond Blog, March 3, 2020, https://example.org/newts⟧. It has pictures.',
    '8 ⟦Esche, Bodo: Molche, in: Ulme, Carl (Hg.): Handbuch der Teiche, Berlin 2001, S. 45–67⟧, hier S. 50.',
    '9 ⟦Esche, Bodo: Die Molche der Eifel, Köln 1998⟧.',
    '10 Newts are rare (see ⟦B. Ash, Newts of Wales (London: Pond, 2004)⟧, 12).',
    '11 ⟦ASH, B.; ELM, C. Os tritões do litoral. São Paulo: Lagoa, 2004⟧.',
    '13 ⟦Bo Ash, Hard Frogs: Violence in Ponds since 1750 (London: Pond, 2005)⟧.',
    '14 There is a survey of the literature ⟦B. Ash, Newts of Wales (Pond Press, 2008)⟧ p. 184.',
    '15 ⟦Bo H Ash, Newts of Wales (Pond, Leiden, 2018)⟧, p. 234.',
    '16 ⟦B. Ash, Newts, London: Pond 1955⟧, p. 3. 17 Ibid. 18⟦C. Elm, Reeds of the Fens, Leeds: Fen 1988⟧, p. 19 19 Ash, 4.',
    '17 ⟦Ash B., 2008, Newts of Wales: A Survey, Journal of Ponds, nr 29, s. 1-28⟧ 18 ⟦Elm C., 1983, Reeds of the Fens, PWN, Warszawa⟧',
    '18 ⟦G Ash, The Cost of Newts (New Haven 1970)⟧; ⟦A Elm, ―Reeds,‖ Journal of Ponds, April 1980⟧.',
    '19 ⟦Fresno, La Laguna o el Estado, Editorial Iberia S.A., Barcelona, 1966⟧, p. 168.',
    '20 ⟦Ash, Newts and the Law (Chicago 1972)⟧.',
    '21 For example, ⟦N. Ash, ‘Newts in Debt’ (1995) 4 Pond Law J. 93⟧.',
    '12 Elm uses it in Reeds of the Fens (New York: Pond Press, 1988).',
  ])('%s', (marked) => expect(withReferences(plain(marked))).toBe(marked));
});

test.each([
  '1 Ash, Newts, 12.',
  '2 Vgl. Esche 2004, S. 3.',
  '3 Vgl. Esche, Bodo (2021): Seite 14',
  '4 Vgl. Teichamt (2023): Molche werden seltener',
  '5 Ash and Elm (2004), p. 3; Oak, 1990, p. 7.',
  '15 Vgl. Fresno, Ana María (2004), S. 3.',
  '16 Vgl. Esche, ZfT 2016, 482.',
  '17 The case is Cons. Stato, Sec. VI, 23 April 2002, n° 2199, Foro amm. CdS, 2002, 1007.',
  '18 They engage in “mental pond travel” (Ash, 2016, p. 82).',
  '19 Ash (2005) adds “a pond is a small lake”. Elm (Oak and Fir, 2007, p. 3) agrees.',
  '20 Wales (J. Ash & Elm, 2003), Northern Cyprus (Oak, Fir, & Yew, 2011; Larch, 2007).',
  '21 Following Ash and Elm (1997), PND is “the study of ponds”. Pond Science, Leeds.',
  '6 https://example.org/newts',
  '7 B. Ash, Newts of Wales, op. cit., 2004, p. 3.',
  '8 Bo Ash, Mayor of Leeds, was elected in 1990.',
  '9 Bo Ash, however, left for London, 1990, and stayed.',
  '10 In Wales, Parliament passed the Newt Act (1832).',
  '11 Later, Rome fell (1527).',
  '12 Bo Ash (1901–1980), Professor of Zoology, Leeds.',
  '13 See Pond Court, Ash v. Elm, No. 12, Trial Chamber, 26 November 2013, para. 72.',
  '14 B. Ash, Professor at Leeds, was the first who saw one (London, 1990).',
])('no full reference: %s', (text) => expect(read(text).references).toEqual([]));

describe('expansions', () => {
  const expanded = (text, lang) =>
    wrapped(
      text,
      read(text, lang).expansions,
      (found, words) => `${words}{${[found.expansion, found.lang ?? []].flat().join('@')}}`,
    );
  test.each([
    ['en', '1 Ibid.{in the same place}, pp.{pages} 3–9; cf.{compare} Ash, op. cit.{in the work cited}, p.{page} 4.'],
    ['en', '2 ibid{in the same place} 12; Elm, loc. cit.{in the place cited}; ebd.{ebenda@de}'],
    ['de', '3 Vgl.{vergleiche} ebd.{ebenda}, S.{Seite} 3; Esche, a. a. O.{am angegebenen Ort}, S.{Seiten} 4 ff.'],
    ['fr', '4 Ibid.{au même endroit}, p.{page} 3 ; Frêne, op. cit.{ouvrage cité}'],
    ['de', '2Ebd.{ebenda}'],
    ['DE-AT', '4 Vgl{vergleiche} Esche.'],
    ['nl', '5 Vgl.{vergelijk} Es.'],
    ['de', '6 § 3 Abs. 1 S. 2 BGB; S. Esche.'],
    ['en', '7 347 U.S. 483, s. 12; Cf 252; “ibid. is Latin”; https://example.org/ibid.html'],
    ['en', '8 Cf.{compare} Bo Ash, ‘Newts’, Pond Studies 17 (2012), pp. 3–30 (p.{page} 7).'],
    ['fi', '9 Cf. Ash, op. cit.'],
  ])('%s: %s', (lang, marked) => expect(expanded(marked.replace(/\{.*?\}/g, ''), lang)).toBe(marked));
});

test('in any text, the ranges are in order and in their place', () => {
  const pieces =
    'B. Ash|Bo Ash|, |. |; |: |(|)|‘|’|“|”|Newts of Wales|London|2004|p. 3|45–67| in |See |ibid.| |https://example.org/a|(London: Pond, 2004)';
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces.split('|')), { maxLength: 30, size: 'max' }), (parts) => {
      const text = parts.join('');
      const expectInOrder = (ranges, length) => {
        const edges = [0, ...ranges.flatMap(({ start, end }) => [start, end]), length];
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      };
      const { references, expansions } = read(text);
      expectInOrder(
        [...references, ...expansions].sort((a, b) => a.start - b.start),
        text.length,
      );
      for (const { start, end, fields } of references) expectInOrder(fields, end - start);
    }),
    { numRuns: 2000 },
  );
});
