import { expect, test } from '@jest/globals';
import { extract, render, toDocument, toText } from '../../../src/index.js';

const BIB = `@article{a, author={Ash, Bo and van Birch, Cleo and {Pond Trust}}, title={Reeds}, subtitle={Guide}, journaltitle={Mere},
    volume=3, number=2, pages={5--9}, date={2004-05}, doi={10.1000/x}}
  @incollection{b, author={Elm, Cy}, title={Mud}, booktitle={Waters}, editor={Yew, Ida}, publisher={Ufer}, location={Leeds}, date=2011}
  @online{c, author={Fir, Jo}, title={Tides}, url={https://example.org/t}, urldate={2020-01-02}, date=2019}`;
const printed = (source) => toText(toDocument(source, { style: 'apa' }).document);
const asRis = async (bib) => extract((await render(bib, { style: 'apa' })).pdf, { format: 'ris' });

test('RIS that is extracted prints the same list', async () => {
  const { text, diagnostics } = await asRis(BIB);
  expect(text).toMatch(/^TY {2}- JOUR\r\nID {2}- a\r\nAU {2}- Ash, Bo\r\n/);
  expect(printed(text)).toBe(printed(BIB));
  expect(diagnostics).toEqual([]);
});

test('a field that RIS has no tag for goes into a note, with a warning', async () => {
  const { text, diagnostics } = await asRis('@book{a, title={Reeds}, date=2004, addendum={Signed}}');
  expect(text).toContain('N1  - addendum: Signed');
  expect(diagnostics).toEqual([expect.objectContaining({ message: expect.stringContaining('no tag for addendum') })]);
});
