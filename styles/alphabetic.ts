import { brackets, defineStyle, labelAlpha, type StyleDefinition } from '../src/style-api.js';
import { standard } from './standard/base.js';

export const alphabetic: StyleDefinition = defineStyle({
  extends: standard,
  options: { sorting: 'anyt', dashed: false },
  templates: { citedBy: 'code' },
  itemLabel: brackets(labelAlpha),
  citation: { brackets: ['[', ']'], label: labelAlpha },
});
