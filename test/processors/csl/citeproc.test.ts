import { expect, test } from '@jest/globals';
import { citeproc } from '../../../src/processors/csl/citeproc.js';
import { fixture, list } from '../../support/index.js';

test("citeproc's log is left as it was", () => {
  const { debug } = citeproc();
  expect(list('@book{a, title={Reeds}}', { style: { csl: fixture('csl/numeric.csl') } })).toHaveLength(1);
  expect(citeproc().debug).toBe(debug);
});
