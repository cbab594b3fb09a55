// biblatex's variants of its own styles. Each prints the list of the style that it is named after, and differs in how it cites.
import type { CitationFormat, StyleDefinition } from '../src/style-api.js';
import { alphabetic } from './alphabetic.js';
import { authorTitle } from './authortitle.js';
import { authorYear } from './authoryear.js';
import { numeric } from './numeric.js';

const COMPACT: Partial<CitationFormat> = { sorted: true, betweenLabels: ', ' };
const IBIDEM: Partial<CitationFormat> = { whenRepeated: 'ibidem' };
const VERBOSE: Partial<CitationFormat> = { separateBrackets: true, ranges: false, betweenWorks: '; ' };

const variant = (base: StyleDefinition, citation: Partial<CitationFormat>): StyleDefinition => ({
  extends: base,
  citation,
});

export const VARIANTS: ReadonlyMap<string, StyleDefinition> = new Map([
  ['numeric-comp', variant(numeric, { sorted: true, ranges: true })],
  ['numeric-verb', variant(numeric, VERBOSE)],
  ['alphabetic-verb', variant(alphabetic, VERBOSE)],
  ...Object.entries({ authoryear: authorYear, authortitle: authorTitle }).flatMap(([name, base]) => [
    [`${name}-comp`, variant(base, COMPACT)] as const,
    [`${name}-ibid`, variant(base, IBIDEM)] as const,
    [`${name}-icomp`, variant(base, { ...COMPACT, ...IBIDEM })] as const,
  ]),
]);
