// Rules of the built-in styles that the sample does not show. Each text is what biblatex prints.
import { describe, expect, test } from '@jest/globals';
import { toDocument } from '../src/index.js';
import { all, list } from './support/index.js';

const BO = 'author={Ash, Bo}, title={Reeds}';
const PARENT = '@collection{p, editor={Elm, Eli}, title={Ponds}, year=2001, volume=3, publisher={P}}';

/** Each line is an entry, an arrow, and its text. */
function table(style, lines, options = {}) {
  const rows = lines
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' → '));
  test.each(rows)(`${style}: %s`, (source, text) => {
    const found = list(source.replace('BO', BO).replace('PARENT', PARENT), { style, ...options });
    expect(found[0].replace(/[\u00a0\u202f]/g, ' ')).toBe(text);
  });
}

table(
  'ieee',
  `@article{a, BO, journal={J}, volume=6, year=2001, eid={55}, doi={10.1/x}} → [1] B. Ash, “Reeds,” J, vol. 6, 2001, Art. no. 55. DOI: 10.1/x
  @online{a, BO, url={http://a.org}, urldate={2020-06-09}} → [1] B. Ash. “Reeds,” Accessed: Jun. 9, 2020. [Online]. Available: http://a.org
  @book{a, author={A, A and B, B and C, C and D, D and E, E and F, F and G, G}, title={T}} → [1] A. A et al., T.`,
);

table(
  'apa',
  `@book{a, BO, maintitle={Works}, volume=2, year=2001} → Ash, B. (2001). Works: Vol. 2. Reeds.
  @report{a, BO, year=2001, issue={Series B}, number=7} → Ash, B. (2001). Reeds (Series B 7).
  @presentation{a, BO, year=2001, maintitle={Ponds}, editora={Elm, Eli}, editoratype={chair}} → Ash, B. (2001). Reeds. In E. Elm (Chair), Ponds.
  @inreference{a, title={Reeds}, booktitle={Ponds}, editor={Elm, Eli}, date={2001-05}} → Reeds. (2001). In E. Elm (Ed.), Ponds.
  @legmaterial{a, source={senate}, type={report}, number=11, year=1983} → S. Rep. No. 11 (1983).
  @jurisdiction{a, title={A v. B}, citation={1 U.S. 2}, organization={D. Kan.}} → A v. B, 1 U.S. 2 (D. Kan. n.d.).
  @constitution{a, source={us}, type={constitution}, amendment={XVIII}, keywords={repealed}, eventdate={1933}} → U.S. Const. amend. XVIII (repealed 1933).`,
);

table(
  'chicago-authordate',
  `@book{a, title={Seeds}, shorthand={SD}, year=2001} → SD. Seeds. 2001.
  @book{a, BO, shorthand={BA}, nameaddon={pseud.}, year=2001} → BA (Ash, Bo [pseud.]). 2001. Reeds.
  @misc{a, entrysubtype={music}, title={Partita}, titleaddon={score}, date=1966} → 1966. Partita, score.
  @periodical{a, title={Dykes}, entrysubtype={magazine}, note={special issue}, issue={summer}, year=1978} → Dykes. 1978. Special issue, summer.
  @patent{a, title={Rake}, holder={{Gull Ltd}}, number=17, type={patentus}, year=1964} → Rake. 1964. U.S. patent 17, filed 1964.
  @music{a, BO, number={CD 1}, year=2001} → Ash, Bo. 2001. Reeds. CD 1.
  @audio{a, BO, booktitle={Album}, maintitle={All}, volumes=2, year=2001} → Ash, Bo. 2001. “Reeds,” Album. In All. 2 vols.
  @book{a, BO, date=1952, origdate=1898, publisher={P}, pubstate={reprint}, options={cmsdate=both}} → Ash, Bo. (1898) 1952. Reeds. Reprint, P.
  @book{a, BO, date=1952, origdate=1898, publisher={P}, options={cmsdate=on}} → Ash, Bo. 1898. Reeds. P, 1952.
  @book{a, BO, date=1898, origdate=1952, publisher={P}} → Ash, Bo. 1898. Reeds. P, 1952.
  @book{a, BO, options={nodates=false}} → Ash, Bo. Reeds.
  @article{a, BO, journal={J}, entrysubtype={magazine}, location={blog}, maintitle={Fen Times}, date={2001-02-03T14:05:00}} → Ash, Bo. 2001. “Reeds.” J (blog). Fen Times, February 3, 2001, 2:05 p.m.
  @audio{a, BO, booktitle={Ponds}, eventdate={1999-05-06}, note={podcast}} → Ash, Bo. 1999. “Reeds.” May 6, 1999. In Ponds. Podcast.
  @online{a, BO, url={http://a.org}, urldate={2001-02-03T14:05:00}, userd={modified}} → Ash, Bo. 2001. “Reeds.” Modified February 3, 2001, 14:05. http://a.org.
  @incollection{a, BO, crossref={p}, chapter=4, pages={1--9}, url={http://a.org}} PARENT → Ash, Bo. 2001. “Reeds.” In Elm 2001, chap. 4.
  @incollection{a, BO, crossref={p}, options={longcrossref=true}} PARENT → Ash, Bo. 2001. “Reeds.” In Ponds, edited by Eli Elm, vol. 3. P.`,
);

table(
  'chicago-notes',
  `@suppbook{a, title={Otters}, foreword={yes}, year=2003} → Foreword to Otters. 2003.
  @letter{a, title={Gum to Elm}, origdate={1882-09-17}, booktitle={Dykes}, year=1986} → Gum to Elm, 17 September 1882. In Dykes. 1986.
  @misc{a, entrysubtype={letter}, title={Gum to Elm}, origdate={1866-03-04}, organization={Fen Papers}} → Gum to Elm, 4 March 1866. Fen Papers.
  @book{a, BO, date=2001, origdate=1901, note={with a map}, publisher={P}} → Ash, Bo. Reeds. 1901. With a map. P, 2001.
  @incollection{a, BO, crossref={p}, chapter=4, pages={1--9}} PARENT → Ash, Bo. “Reeds.” Chap. 4 in Elm, Ponds, 3:1–9.
  @book{a, BO, titleaddon={a study}, options={ptitleaddon=comma}} → Ash, Bo. Reeds, a study.
  @artwork{a, BO, date=2001, origdate=1901, note={40 by 60 cm}, location={Ely}} → Ash, Bo. Reeds. 1901. Printed 2001, 40 by 60 cm, Ely.
  @music{a, BO, date=2001, origdate=1961, pubstate={reprint}, publisher={P}} → Ash, Bo. Reeds. P, 2001. Originally released in 1961.
  @customc{a, author={Ash, Bo}, title={Elm, Eli}, nameaddon={seealso}} → Ash, Bo. See also Elm, Eli.
  @book{a, BO, reprinttitle={b}} @article{b, BO, journal={J}, volume=5, year=1990} → Ash, Bo. Reeds. Reprinted from J 5 (1990).`,
);

table(
  'mla',
  `@book{a, BO, publisher={Fen University Press and Punt Books, Inc.}, year=2001, edition={Revised edition}} → Ash, Bo. Reeds. Revised ed., Fen UP / Punt Books, 2001.
  @article{a, BO, journal={J}, year=2001, pages={101--108}, url={https://www.jstor.org/stable/1}} → Ash, Bo. “Reeds.” J, 2001, pp. 101–08. JSTOR, www.jstor.org/stable/1.
  @article{a, BO, journal={J}, volume=2, number={2-3}, year=2001} → Ash, Bo. “Reeds.” J, vol. 2, nos. 2–3, 2001.
  @book{a, BO, origpublisher={Old University Press}, origdate=1900, year=2001} → Ash, Bo. Reeds. Old University Press, 1900. 2001.
  @video{a, BO, maintitle={Ponds}, namea={Elm, Eli}, nameatype={director}, number=7, date=2001} → Ash, Bo. “Reeds.” Ponds, directed by Eli Elm, episode 7, 2001.`,
);

table('nature', '@article{a, BO, journal={J}, volume=5, pages={1--9}, year=2001} → 1. Ash, B. J 5, 1–9 (2001).', {
  options: { articletitle: false },
});

table('phys', '@article{a, BO, journal={J}, volume=5, pages={1--9}, year=2001} → [1] B. Ash, J 5, 1 (2001).', {
  options: { articletitle: false, biblabel: 'brackets', pageranges: false },
});

describe('expansions', () => {
  const expansions = (fields, options) =>
    all(toDocument(`@book{a, ${fields}}`, { style: 'numeric', ...options }).document, ({ expansion }) => expansion).map(
      ({ expansion }) => expansion,
    );

  test.each([
    ['pl', 'volumes=3, pagetotal=22', ['tomy', 'strony']],
    ['pl', 'volumes=5, pagetotal=112', ['tomów', 'stron']],
    ['ru', 'volumes=21, pagetotal=101', ['том', 'страница']],
    ['ru', 'volumes=2, pagetotal=528', ['тома', 'страниц']],
    ['cs', 'volumes=3, pagetotal=4', ['svazky', 'strany']],
    ['cs', 'volumes=22, pagetotal=300', ['svazků', 'stran']],
    ['sv', 'pages={1--9}, pagetotal=300', ['sidorna', 'sidor']],
    ['ru', 'date={2001-09}', ['сентябрь']],
    ['ru', 'date={2001-09-03}', ['сентября']],
    ['pl', 'translator={Elm, Eli}, origlanguage={german}', ['tłumaczenie z\u00a0niemieckiego']],
    ['cs', 'translator={Elm, Eli}, origlanguage={spanish}', ['přeloženo ze španělštiny']],
  ])('in %s agree with their context: %s', (lang, fields, words) => {
    expect(expansions(fields, { lang })).toEqual(words);
  });

  test("are given for MLA's short names of presses", () => {
    expect(expansions('publisher={University of Ely Press}', { style: 'mla' })).toEqual(['University', 'Press']);
  });

  test("are given for Vancouver's months", () => {
    expect(expansions('date={2001-09}', { style: 'vancouver' })).toEqual(['September']);
  });
});

test("a language without a plural for editors does not take the style's English one", () => {
  const source = '@book{a, editor={Ash, Bo and Elm, Eli}, title={T}}';
  expect(list(source, { style: 'ieee', lang: 'de' })[0]).toContain('Hrsg.');
});
