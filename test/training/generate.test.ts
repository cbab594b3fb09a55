import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as library from '../../src/index.js';
import { PARSED_FIELDS } from '../../src/reading/recognise/parser/parsed.js';
import { generate } from '../../training/generate/index.js';
import { referencesIn } from '../../training/generate/label-tree.js';
import { seededRandom } from '../../training/generate/random.js';
import { expand } from '../../training/generate/typed/grammar.js';

const corpus = mkdtempSync(join(tmpdir(), 'bibtag-corpus-'));
mkdirSync(join(corpus, 'bib'));
copyFileSync('fixtures/sample.bib', join(corpus, 'bib', 'sample.bib'));
afterAll(() => rmSync(corpus, { recursive: true }));

describe('generated references', () => {
  it('depend on the seed alone', async () => {
    const from = (seed) => generate({ seed, count: 60, corpus, library });
    const first = await from(1);
    expect(first).toHaveLength(60);
    expect(await from(1)).toEqual(first);
    expect(await from(2)).not.toEqual(first);
  });

  it('have every field of the parser and no other, in spans that are well formed', async () => {
    const references: [string | null, string][][] = await generate({
      seed: 1,
      count: 2000,
      corpus,
      library,
      printedShare: 0,
    });
    expect(new Set(references.flat().map(([field]) => field))).toEqual(new Set([null, ...PARSED_FIELDS]));
    const isFaulty = ([field, text], index, spans) =>
      text === '' ||
      /[‹›{}$~]|undefined/.test(text) ||
      field === spans[index - 1]?.[0] ||
      (field !== null && /^[\s,;:]|[\s,;:]$/.test(text));
    expect(references.filter((spans) => spans.some(isFaulty))).toEqual([]);
  });

  it('need a corpus', async () => {
    await expect(generate({ seed: 1, count: 1, corpus: join(corpus, 'bib'), library })).rejects.toThrow('no .bib file');
  });

  it("take their labels from the semantic tree, without a style's words", () => {
    const source = `@article{a, author={Ash, Bo and Elm, Di}, title={Reeds}, subtitle={A survey}, journal={Fen Notes},
      year=2005, pages={3--9}, url={https://doi.org/10.1000/1}}`;
    const [spans] = referencesIn(library.toDocument(source, { style: 'numeric' }).document);
    expect(spans.filter(([field]) => field !== null)).toEqual([
      ['author', 'Bo Ash and Di Elm'],
      ['title', 'Reeds. A survey'],
      ['journaltitle', 'Fen Notes'],
      ['date', '2005'],
      ['pages', '3–9'],
      ['doi', 'https://doi.org/10.1000/1'],
    ]);
  });
});

describe('a template', () => {
  const context = { random: seededRandom(1), rules: { title: '$plant~s', plant: () => 'Reed', year: ['2005'] } };

  it('gives a field to all that its rules expand to', () => {
    expect(expand('{title}‹, |, ›{date:$year}', context)).toEqual([
      ['title', 'Reed'],
      ['title', 's'],
      [null, ', '],
      ['date', '2005'],
    ]);
  });

  it.each(['‹a|b', 'a›', '{date:$year', '$unknown'])('is refused if it is %s', (template) => {
    expect(() => expand(template, context)).toThrow(template);
  });
});
