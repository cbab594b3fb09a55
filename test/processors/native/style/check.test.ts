import { expect, test } from '@jest/globals';
import { checkDefinition } from '../../../../src/processors/native/style/check.js';

test.each([
  [{ driver: {} }, 'did you mean "drivers"?'],
  [{ names: { invert: 'all' } }, 'did you mean "inverted"?'],
  [{ dataModel: { types: ['Film'] } }, 'use small letters'],
  [{ dataModel: { fields: { director: 'people' } } }, 'the kind of the field director'],
  [{ dataModel: { fields: { title: 'names' } } }, 'cannot change its kind'],
  [{ dataModel: { options: { doi: true } } }, "one of biblatex's options"],
])('%j is refused', (definition, message) => {
  expect(() => checkDefinition(definition)).toThrow(message);
});

test("one of biblatex's fields may be declared as what it is", () => {
  expect(() => checkDefinition({ dataModel: { fields: { author: 'names' } } })).not.toThrow();
});
