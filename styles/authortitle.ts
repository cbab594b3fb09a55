import { citedNames, defineStyle, field, first, has, when, type StyleDefinition } from '../src/style-api.js';
import { citedTitle, standard } from './standard/base.js';

export const authorTitle: StyleDefinition = defineStyle({
  extends: standard,
  options: { sorting: 'nty', uniquename: 'full', uniquelist: 'true' },
  citation: {
    names: when(has('shorthand'), '', citedNames()),
    label: first(field('shorthand'), citedTitle),
    afterNames: ', ',
  },
});
