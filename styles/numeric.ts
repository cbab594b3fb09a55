import { brackets, defineStyle, field, first, labelNumber, type StyleDefinition } from '../src/style-api.js';
import { standard } from './standard/base.js';

const number = first(field('shorthand'), labelNumber);

export const numeric: StyleDefinition = defineStyle({
  extends: standard,
  options: { sorting: 'nty', dashed: false },
  templates: { citedBy: 'number' },
  itemLabel: brackets(number),
  citation: { brackets: ['[', ']'], label: number, betweenWorks: ', ' },
});
