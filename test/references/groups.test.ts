import { expect, test } from '@jest/globals';
import { toDocument } from '../../src/index.js';
import { all } from '../support/index.js';
import { spell } from '../support/print.js';

const SOURCE = `@misc{a, title={A}} @article{b, title={B}, year=1999, keywords={reeds, Mud}}
  @book{c, title={C}, year=2004, keywords={mud}} @thesis{d, title={D}, year={in press}, keywords={Reeds}}`;

test.each([
  [{ groupBy: 'year' }, 'In press d 2004 c 1999 b No date a'],
  [{ groupBy: 'type' }, 'Books c Articles b Theses d Other works a'],
  [{ groupBy: 'keyword' }, 'Mud c Reeds b d Other works a'],
  [{ groupBy: 'keyword', keywords: ['mud', 'reeds'] }, 'Mud b c Reeds d'],
  [{ groupBy: 'keyword', keywords: ['reeds', 'mud'] }, 'Reeds b d Mud c'],
])('%j gives %s', (options, expected) => {
  const { document } = toDocument(SOURCE, { style: 'authortitle', heading: '', ...options });
  const nodes = all(document, ({ kind }) => kind === 'heading' || kind === 'label');
  expect(nodes.map((node) => node.entry?.key ?? spell(node)).join(' ')).toBe(expected);
});

test.each([
  [{}, [1, 2]],
  [{ heading: '' }, [1]],
  [{ headingLevel: 6 }, [6, 6]],
])('with %j the headings have the levels %j', (options, levels) => {
  const { document } = toDocument('@book{a, title={A}}', { groupBy: 'type', ...options });
  expect(all(document, ({ kind }) => kind === 'heading').map(({ level }) => level)).toEqual(levels);
});
