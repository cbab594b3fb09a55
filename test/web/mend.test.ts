import { describe, expect, test } from '@jest/globals';
import type { ReportedReference, RetagReport } from '../../src/retag/report/report.js';
import {
  canUndo,
  fieldCorrection,
  joining,
  parting,
  rejection,
  stillApplies,
} from '../../src/web/page/mend/corrections.js';
import { figuresAmong, ownerOf, unusedName } from '../../src/web/page/mend/names.js';
import { choosablePartsOf, wordsOf, type Stretch } from '../../src/web/page/mend/stretches.js';

const reference = (id: string, text: string, fields: readonly Stretch[] = []): ReportedReference =>
  ({ id, text, fields }) as ReportedReference;
const file = (name: string, text = '') => ({ name, content: new TextEncoder().encode(text) });

describe('the names of documents', () => {
  test('no two have downloads of one name', () => {
    expect(unusedName('b/Thesis.pdf', ['a/thesis.pdf', 'thesis (2)'])).toBe('b/Thesis (3).pdf');
  });

  test.each([
    ['a.bib', ['a.pdf', 'b.pdf'], 'a.pdf'],
    ['refs.bib', ['a.pdf'], undefined],
    ['a.bib', ['a.pdf', 'a.pdf'], undefined],
    ['x/thesis.bib', ['x/thesis.pdf', 'y/thesis.pdf'], 'x/thesis.pdf'],
    ['x/chapters/one.tex', ['x/main.pdf', 'y/main.pdf'], 'x/main.pdf'],
    ['x/refs.bib', ['x/a.pdf', 'x/b.pdf'], undefined],
    ['z/thesis.bib', ['x/thesis.pdf', 'y/b.pdf'], undefined],
  ])('%s among %j is for %s', (source, names, owner) => {
    expect(
      ownerOf(
        source,
        names.map((name) => ({ name })),
      )?.name,
    ).toBe(owner);
  });

  test("a LaTeX document's figure is no document", () => {
    const pdfs = [file('x/main.pdf'), file('x/figures/plot.pdf')];
    const latex = file('x/main.tex', String.raw`\includegraphics[width=3cm]{figures/plot}`);
    expect(figuresAmong(pdfs, [...pdfs, latex])).toEqual([pdfs[1]]);
  });
});

describe('stretches', () => {
  const texts = (text: string, stretches: readonly Stretch[]) =>
    stretches.map(({ start, end }) => text.slice(start, end));

  test('a number, a mark and a Chinese character can each be chosen', () => {
    const text = 'Reeds 2019;12(3) 芦苇';
    expect(texts(text, wordsOf(reference('r1', text))).join(' ')).toBe('Reeds 2019 ; 12 ( 3 ) 芦 苇');
  });

  test("text in no field is offered without the punctuation around it, but with an initial's dot", () => {
    const text = 'Ash, B. (2019). Reeds.';
    const parts = choosablePartsOf(reference('r1', text, [{ name: 'year', start: 9, end: 13 }]));
    expect(texts(text, parts)).toEqual(['Ash, B.', '2019', 'Reeds']);
  });
});

describe('corrections', () => {
  const ash = reference('r1', 'Ash. Reeds.');
  const elm = reference('r2', 'Elm. Moss.');
  const field = fieldCorrection(ash, { start: 0, end: 3 }, 'author');

  test('one is undone out of turn only if no bounds have moved with it or since', () => {
    const part = parting(elm, 5);
    expect(canUndo(field, [part, field, rejection(elm)])).toBe(true);
    expect(canUndo(field, [field, part])).toBe(false);
    expect(canUndo(part, [part, field])).toBe(false);
    expect(canUndo(part, [field, part])).toBe(true);
  });

  test('one that has waited is not made to other text than was seen', () => {
    const applies = (correction: typeof field, ...references: ReportedReference[]) =>
      stillApplies(correction, { references } as unknown as RetagReport);
    expect(applies(joining(ash, elm), ash, elm)).toBe(true);
    expect(applies(joining(ash, elm), ash, reference('r3', 'Oak.'))).toBe(false);
    expect(applies(field, reference('r1', 'Ash.'))).toBe(false);
  });
});
