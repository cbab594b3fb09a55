// The fields, types and options that built-in styles add to biblatex's. Every job needs all of them, but only one style.
import type { DataModelDefinition } from '../src/style-api.js';
import { DATA_MODEL as CHICAGO_DATA_MODEL } from './chicago/options.js';

export const APA_DATA_MODEL: DataModelDefinition = {
  fields: {
    execproducer: 'names',
    groupauthor: 'names',
    narrator: 'names',
    with: 'names',
    citation: 'list',
    amendment: 'text',
    appentry: 'text',
    article: 'text',
    section: 'text',
    source: 'text',
  },
  types: ['constitution', 'hardware', 'legadminmaterial', 'legmaterial', 'nameonly', 'presentation'],
};

export const NATURE_DATA_MODEL: DataModelDefinition = { options: { articletitle: true, intitle: false } };

export const PHYS_DATA_MODEL: DataModelDefinition = {
  fields: { collaboration: 'text' },
  options: { articletitle: true, chaptertitle: true, pageranges: true, biblabel: ['superscript', 'brackets'] },
};

export const AUTHORYEAR_DATA_MODEL: DataModelDefinition = {
  options: { mergedate: ['compact', 'true', 'maximum', 'basic', 'minimum', 'false'] },
};

export const DATA_MODELS: readonly DataModelDefinition[] = [
  CHICAGO_DATA_MODEL,
  APA_DATA_MODEL,
  NATURE_DATA_MODEL,
  PHYS_DATA_MODEL,
  AUTHORYEAR_DATA_MODEL,
];
