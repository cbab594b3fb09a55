import { describe, expect, test } from '@jest/globals';
import { extract, readTags, retag } from '../../src/index.js';
import { foreignPdf, outline } from '../support/foreign.js';
import { tagsOf } from '../support/index.js';

const FROG = String.raw`@article{frog, author = {Ash, Bo Erik and van Birch, Cleo}, title = {Frogs of the {Nile} Delta},
  journaltitle = {Pond Letters}, volume = 12, number = 3, date = {2023-03-05}, pages = {101--108}, doi = {10.1000/frog},
  abstract = {A private abstract}, file = {/home/frog.pdf}}`;
const book = (fields) => `@book{reed, author = {Cedar, Dev}, title = {Reeds and Rushes}, year = 1998, ${fields}}`;

async function run(bib, lines, { lang, ...options } = {}) {
  const result = await retag(
    foreignPdf([['H1', 'References'], ...[lines].flat().map((line) => ['P', line])], { lang }),
    bib,
    { fieldsOnly: true, ...options },
  );
  const tags = await readTags(result.pdf);
  const entries = tagsOf(tags, 'BibEntry').map(outline);
  return { ...result, tags, entries, last: entries.at(-1), warnings: result.diagnostics.map(({ message }) => message) };
}

/** The printed text of an outline. */
const printed = (marked) => marked.replace(/^@\w+\[|\]$|\{[^}]*\}|[a-z]+‹|=[^›]*›|›/g, '');
const check = async (bib, marked, options) => expect((await run(bib, printed(marked), options)).last).toBe(marked);

describe('an article is found in any style', () => {
  test.each([
    'author‹Ash, Bo Erik and Cleo van Birch› (year‹2023›). “title‹Frogs of the Nile Delta›”. In: journaltitle‹Pond Letters› volume‹12›.number‹3›, pp.{pages} pages‹101–108›.',
    'author‹B. E. Ash and C. van Birch›, “title‹Frogs of the nile delta›,” journaltitle‹Pond Letters›, vol.{volume} volume‹12›, no.{number} number‹3›, date‹Mar.{March} 2023›.',
    'author‹Ash BE, van Birch C.› title‹FROGS OF THE NILE DELTA›. journaltitle‹Pond Letters›. date‹2023 Mar{March} 5›;volume‹12›(number‹3›):pages‹101-8›.',
    'author‹Ash, B. E., & Birch, C. van› (date‹2023, March 5›). title‹Frogs of the Nile Delta›. doi‹https://doi.org/10.1000/frog›',
    'author‹Ash, B. et al.{and others}› year‹2023›. title‹Frogs of the Nile Del-ta›. journaltitle‹PondLetters›, month‹March 5›. DOI{Digital Object Identifier}: doi‹10.1000/frog›.',
    '[7] author‹B. Ash and C. van Birch›, journaltitle‹Pond Letters› volume‹12›, pages‹101› (year‹2023›).',
  ])('%s', (marked) => check(FROG, `@frog[${marked}]`));
});

describe('fields', () => {
  const start = 'author‹Cedar, D.› (year‹1998›). title‹Reeds and Rushes›';
  test.each([
    ['edition = 2, editor = {Elm, Cy}', '. Ed.{edited} by editor‹Cy Elm›. edition‹2nd› ed.{edition}'],
    ['editor = {Elm, Cy}', ' (editor‹C. Elm›, Ed.{editor}).'],
    ['translator = {Elm, Cy and Fir, Jo}', ' (translator‹C. Elm & J. Fir›, Trans.{translators}).'],
    [
      'location = {Kiel and Wien}, publisher = {Kiel University Press}',
      '. location‹Kiel and Wien›: publisher‹Kiel University Press›.',
    ],
    ['volumes = 3, pagetotal = 200', '. volumes‹3› vols.{volumes} pagetotal‹200› pp.{pages}'],
    ['volumes = 3', ' (Vols.{volumes} volumes‹1–3›).'],
    ['type = {techreport}, number = {99-02}', '. type‹Tech. rep.{technical report}› number‹99-02›.'],
    ['volume = 3, number = 3', ', volume‹3›(number‹3›).'],
    ['volume = 3, number = 3', ', no.{number} number‹3›.'],
    ['number = 3, chapter = 3', ', 3.'],
    ['subtitle = {Who Cuts Them?}', ': subtitle‹Who cuts them?›'],
    ['url = {http://a.org/r}, urldate = {1998-10-01}', '. url‹http://a.org/r› (visited on urldate‹10/01/1998›).'],
    ['eprint = {1008.2849}, eprinttype = {arxiv}', '. eprint‹https://arxiv.org/abs/1008.2849›'],
    ['shortjournal = {Pond Lett.}, journaltitle = {Pond Letters}', '. shortjournal‹Pond Lett.{Pond Letters}›'],
  ])('%s: %s', (fields, rest) => check(book(fields), `@reed[${start}${rest}]`));

  test('accents may be printed in pieces', () =>
    check(
      String.raw`@book{a, author = {M\"uller, \'Emile}, title = {\"Uber Schilf}, year = 2001}`,
      '@a[author‹M¨uller, ´E.› title‹¨Uber Schilf›. year‹2001›.]',
    ));

  test('an organisation may be both author and publisher', () =>
    check(
      '@book{a, author = {{Pond Trust of Wales}}, publisher = {Pond Trust of Wales}, title = {Newts}, year = 2001}',
      '@a[author‹Pond Trust of Wales›. year‹2001›. title‹Newts›. publisher‹Pond Trust of Wales›.]',
    ));

  test('a title with a formula is found, and reported', async () => {
    const { last, warnings } = await run(
      String.raw`@book{a, author = {Ash, Bo}, title = {Growth of newts at $\alpha$ levels of salt}, year = 2001}`,
      'Ash, B. 2001. Growth of newts at alpha levels of salt.',
    );
    expect(last).toContain('title‹Growth of newts at alpha levels of salt›');
    expect(warnings).toEqual([expect.stringContaining('the title is printed with other letters')]);
  });

  test('what belongs to no field stays as it is, and is reported', async () => {
    const { last, warnings, summary } = await run(book(''), 'Cedar, D. (1998). Reeds and Rushes. Ufer.');
    expect(last).toBe(`@reed[${start}. Ufer.]`);
    expect(warnings).toEqual(['page 1: "Cedar, D. (1998). Reeds and": no field is found for "Ufer"']);
    expect(summary.entries).toEqual([{ key: 'reed', fields: ['author', 'year', 'title'], untagged: ['Ufer'] }]);
  });
});

describe('languages', () => {
  test.each([
    ['de', '. Hrsg.{herausgegeben} von editor‹Cy Elm›. edition‹2.› Aufl.{Auflage}, S.{Seiten} pages‹4–9›.'],
    ['fi', ', s.{sivut} pages‹4–9›.'],
  ])('abbreviations are read in %s', (lang, rest) =>
    check(
      book('edition = 2, editor = {Elm, Cy}, pages = {4--9}'),
      `@reed[author‹Cedar, D.› title‹Reeds and Rushes›${rest}]`,
      { lang },
    ),
  );

  test('a title in another language has that language', async () => {
    const { tags } = await run(book('langid = {german}'), 'Cedar, D. (1998). Reeds and Rushes.');
    expect([tagsOf(tags, 'Bib-title')[0].lang, tagsOf(tags, 'Bib-author')[0].lang]).toEqual(['de', undefined]);
  });
});

describe('several entries', () => {
  const two = `${book('')} @book{sedge, author = {Cedar, Dev}, title = {Sedges}, year = 2001}`;

  test.each([
    ['— (2001). Sedges.', 'author‹Cedar, Dev› (year‹2001›). title‹Sedges›.'],
    ['. 2001. Sedges.', 'author‹Cedar, Dev›. year‹2001›. title‹Sedges›.'],
  ])('the dash or rule in "%s" stands for the names', async (line, marked) => {
    expect((await run(two, ['Cedar, Dev (1998). Reeds and Rushes.', line])).last).toBe(`@sedge[${marked}]`);
  });

  test('each member of a set is an entry', async () => {
    const { entries, pdf } = await run(
      `${FROG} ${book('')}`,
      'Ash, B. and C. van Birch (2023). Frogs of the Nile Delta; Cedar, D. (1998). Reeds and Rushes.',
    );
    expect(entries.map((entry) => entry.slice(0, 5))).toEqual(['@frog', '@reed']);
    expect((await extract(pdf)).text.match(/^@.*/gm)).toEqual(['@article{frog,', '@book{reed,']);
  });

  test('a related entry holds its own fields', () =>
    check(
      `${book('related = {old}, relatedtype = {reprintof}')} @book{old, author = {Cedar, Dev}, title = {Tall Grasses}, year = 1950}`,
      '@reed[author‹Cedar, D.› (year‹1998›). title‹Reeds and Rushes›. Repr.{reprint} of related‹title‹Tall Grasses›, year‹1950››.]',
    ));

  test('entries that are printed alike get different keys, with a warning', async () => {
    const line = 'Cedar, D. (1998). Reeds and Rushes.';
    const { summary, warnings } = await run(book('') + book('isbn = {123-4}').replace('reed', 'copy'), [line, line]);
    expect(summary.entries.map(({ key }) => key)).toEqual(['reed', 'copy']);
    expect(warnings).toEqual([expect.stringContaining('nothing that is printed tells reed from copy')]);
  });

  test('fields are inherited', () =>
    check(
      '@incollection{a, author = {Ash, Bo}, title = {Newts}, crossref = {b}} @collection{b, title = {Ponds}, year = 2001}',
      '@a[author‹Ash, B.› title‹Newts›. In booktitle‹Ponds›, year‹2001›.]',
    ));
});

test('extraction gives the printed fields back whole, and no others', async () => {
  const { pdf } = await run(FROG, 'Ash, B. et al. 2023. Frogs of the nile del-ta. Pond Letters 12: 101-8.');
  expect((await extract(pdf)).text).toBe(`@article{frog,
  author = {Ash, Bo Erik and van Birch, Cleo},
  date = {2023},
  title = {Frogs of the {Nile} Delta},
  journaltitle = {Pond Letters},
  volume = {12},
  pages = {101--108},
}
`);
});

describe('less usual entries', () => {
  const start = 'author‹Cedar, D.› (year‹1998›).';
  test('a subtype is a field where it is printed', () =>
    check(book('entrysubtype = {Webinar}'), `@reed[${start} title‹Reeds and Rushes› [entrysubtype‹Webinar›].]`));

  test('a work without a title is known by its other fields', () =>
    check(
      '@misc{reed, author = {Cedar, Dev}, year = 1998, titleaddon = {Raw counts of reeds}}',
      `@reed[${start} [titleaddon‹Raw counts of reeds›].]`,
    ));

  test('a long comment after a reference does not hide it', async () => {
    const comment = ' Cedar counted every stalk along the northern shore, which nobody had tried before.'.repeat(4);
    const entry = `${start} title‹Reeds and Rushes›. publisher‹Pond Press›.${comment}`;
    const { entries } = await run(FROG + book('publisher = {Pond Press}'), [
      'Ash, B. and C. van Birch (2023). Frogs of the Nile Delta. Pond Letters 12.',
      printed(entry),
    ]);
    expect(entries[1]).toBe(`@reed[${entry}]`);
  });
});

describe('an abbreviation gets only what its place settles', () => {
  const article = (fields) => `@article{a, author = {Ash, Bo}, title = {Newts of Wales}, year = 2001, ${fields}}`;
  test.each([
    ['', 'Comput. Commun. Rev. 12'],
    ['', 'IEEE Trans. on Ponds'],
    ['', 'Mar. Biol. Ann. Rep.'],
    ['', 'With a preface by N. D. Gum'],
    ['', 'Pond Letters, v. 7'],
    ['volume = 7, number = 2', 'v.{volume} volume‹7›, n.{number} number‹2›'],
    ['pages = {3--9}, bookpagination = {verse}', 'vv.{verses} pages‹3–9›'],
    ['', 'Pond Press, vol.{volume} IV, 2nd ed.{edition}'],
  ])('%s: %s', (fields, rest) =>
    check(article(fields), `@a[author‹Ash, B.› year‹2001›. title‹Newts of Wales›. ${rest}]`),
  );

  test('a person called Ed is no editor', () =>
    check(
      '@book{a, author = {{Gum}}, title = {Newts of Wales}, year = 2001}',
      '@a[author‹Gum›, Ed. year‹2001›. title‹Newts of Wales›.]',
    ));

  test.each([
    ['ACM SIGCOMM Computer Communication Review', 'Comput. Commun. Rev.{}›'],
    ['Proceedings of the National Academy of Sciences', 'Proc Natl Acad Sci{}›'],
    ['Proceedings of the National Academy of Sciences', 'PNAS{}›.'],
    ['Zeitschrift für Physik A: Hadrons', 'Z. Phys. A{}›.'],
    ['J. Appl. Phys.', 'Journal of Applied Physics›,'],
  ])('the journal %s is found as %s', async (journal, marked) => {
    const rest = `journaltitle‹${marked.replace('{}', `{${journal}}`)} volume‹7›`;
    await check(
      article(`journal = {${journal}}, volume = 7`),
      `@a[author‹Ash, B.› year‹2001›. title‹Newts of Wales›. ${rest}]`,
    );
  });

  test('another journal is not taken for it, unless a list says so', async () => {
    const bib = article('journal = {Physical Review Letters}');
    const line = 'Ash, B. 2001. Newts of Wales. Phys. Rev. B';
    expect((await run(bib, line)).last).not.toContain('journaltitle');
    const journals = '"Physical Review Letters","Phys. Rev. B"';
    expect((await run(bib, line, { journals })).last).toContain('journaltitle‹Phys. Rev. B{Physical Review Letters}›');
  });
});
