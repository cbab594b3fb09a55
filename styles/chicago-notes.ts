import { citedNames, defineStyle, SORT_STEPS, type StyleDefinition } from '../src/style-api.js';
import { chicago } from './chicago/base.js';
import { FIRST_STEPS } from './chicago/conventions.js';
import { shortTitle } from './chicago/ending.js';

export const chicagoNotes: StyleDefinition = defineStyle({
  extends: chicago,
  conventions: { sorting: [...FIRST_STEPS, SORT_STEPS.title, SORT_STEPS.year, SORT_STEPS.volume] },
  citation: { names: citedNames(), label: shortTitle, afterNames: ', ', pagePrefix: false },
});
