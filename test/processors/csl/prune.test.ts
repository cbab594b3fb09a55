import { expect, test } from '@jest/globals';
import { Reach } from '../../../src/processors/csl/prune.js';
import { allRules, toRule } from '../../../src/processors/csl/rules.js';
import { parseXml } from '../../../src/support/xml.js';

const style = (condition) =>
  toRule(
    parseXml(`<style><macro name="m"><text value="yes"/><text variable="year-suffix"/></macro><bibliography><layout><choose>
<if ${condition}><text macro="m"/></if><else><text value="no"/></else></choose></layout></bibliography></style>`),
  );
const BOOK = { type: 'book', variables: new Set(['title']) };

test.each([
  ['type="book"', 'yes'],
  ['type="report"', 'no'],
  ['type="report" variable="title" match="any"', 'yes'],
  ['type="report" variable="title"', 'no'],
  ['variable="DOI URL" match="none"', 'yes'],
  ['variable="title" is-numeric="volume"', 'yes,no'],
  ['variable="locator"', 'yes,no'],
])('with %s, a book reaches %s', (condition, values) => {
  const reach = new Reach(style(condition));
  expect([reach.extend([BOOK]), reach.extend([BOOK])]).toEqual([true, false]);
  const rules = allRules(reach.pruned);
  expect(rules.flatMap(({ attrs }) => attrs.value ?? []).join()).toBe(values);
  expect(rules.some(({ attrs }) => attrs.variable === 'year-suffix')).toBe(true);
});
