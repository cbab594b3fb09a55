import { expect, test } from '@jest/globals';
import { styleOf } from '../../support/csl.js';
import { list } from '../../support/index.js';

const CHOICE = '<choose><if is-numeric="title">@</if><else>@</else></choose>';

/** Each macro has the body, with a call of the next for each @. */
function printed(count, body, { last = '<text variable="title"/>', sort = '' } = {}) {
  const bodies = Array.from({ length: count }, (_, index) => body.replaceAll('@', `<text macro="m${index + 1}"/>`));
  const head = [...bodies, last].map((content, index) => `<macro name="m${index}">${content}</macro>`).join('');
  return list('@book{a, title={Reeds}}', { style: styleOf('<text macro="m0"/>', { head, sort }) });
}

test.each([
  [26, '@@', {}, /macros multiply.*for one work/],
  [26, CHOICE, { sort: '<key macro="m0"/>' }, /macros multiply.*<sort>/],
  [500, '@', {}, /nested more than 200 deep/],
  [2, '@', { last: '<text macro="m1"/>' }, /the macro "m1" calls itself/],
])('%i macros of %s are refused', (count, body, options, message) => {
  expect(() => printed(count, body, options)).toThrow(message);
});

test('branches that exclude each other do not add up', () => {
  expect(printed(26, CHOICE)).toEqual(['Reeds']);
});
