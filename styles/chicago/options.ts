// biblatex-chicago's own options and fields.
import {
  choose,
  unit,
  type Condition,
  type Content,
  type DataModelDefinition,
  type Part,
} from '../../src/style-api.js';

const SEPARATORS: Readonly<Record<string, string>> = {
  period: '. ',
  comma: ', ',
  space: ' ',
  colon: ': ',
  semicolon: '; ',
  none: '',
};

const separators = (usual: string): string[] => [...new Set([usual, ...Object.keys(SEPARATORS)])];

export const DATA_MODEL: DataModelDefinition = {
  fields: { timezone: 'text', eventtimezone: 'text', urltimezone: 'text' },
  options: {
    cmsdate: ['off', 'on', 'both', 'new', 'old', 'full'],
    switchdates: false,
    nodates: true,
    longcrossref: ['false', 'true', 'none', 'notes', 'bib'],
    booklongxref: ['true', 'false', 'notes', 'bib'],
    xrefurl: false,
    hidevolumes: true,
    juniorcomma: false,
    journalabbrev: ['notes', 'false', 'true', 'bib'],
    ptitleaddon: separators('period'),
    ctitleaddon: separators('comma'),
    jtitleaddon: separators('space'),
  },
};

/** The option is on, or has one of some values. */
export const optionIs =
  (name: string, ...values: readonly string[]): Condition =>
  (context) =>
    (values.length > 0 ? values : ['true']).includes(String(context.option(name)));

/** After the separator that an option names. */
export function afterOption(name: string, content: Content): Part {
  const units = new Map(Object.entries(SEPARATORS).map(([value, separator]) => [value, unit(separator, content)]));
  return choose((context) => units.get(String(context.option(name))), content);
}
