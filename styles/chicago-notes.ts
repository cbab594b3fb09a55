import { citedNames, defineStyle, seq, SORT_STEPS, type StyleDefinition } from '../src/style-api.js';
import { chicago } from './chicago/base.js';
import { noteAddresses, noteForm } from './chicago/notes.js';
import { FIRST_STEPS } from './chicago/templates.js';
import { shortTitle } from './chicago/titles.js';

export const chicagoNotes: StyleDefinition = defineStyle({
  extends: chicago,
  templates: { sorting: [...FIRST_STEPS, SORT_STEPS.title, SORT_STEPS.year, SORT_STEPS.volume] },
  macros: { innerEntry: () => seq(noteForm, noteAddresses) },
  citation: {
    names: citedNames(),
    label: shortTitle,
    afterNames: ', ',
    pagePrefix: false,
    whenRepeated: 'names',
    firstNote: { before: noteForm, after: noteAddresses },
  },
});
