import type { StyleProcessor } from '../processors/processor.js';
import type { CslStyle } from '../processors/csl/style.js';
import type { Grouping } from '../references/groups.js';
import type { LocaleDefinition } from '../processors/native/locale/definition.js';
import type { StyleDefinition } from '../processors/native/style/definition.js';
import type { DecodeOptions, Sources } from '../formats/read.js';
import type { TypesetOptions } from '../layout/typeset.js';
import type { OptionValues } from '../model/bib/options.js';
import type { Drawing, GraphicMode, Image } from '../model/document/graphic.js';
import type { PdfOptions } from '../pdf/document.js';
import type { Selection } from '../prepare/select.js';
import type { Resolver } from '../support/resolver.js';

export const ABBREVIATION_MODES = ['short', 'long', 'spoken'] as const;

/** A style that has been set up from its files, as `loadBiblatexStyle` and `loadBibtexStyle` give it. */
export interface LoadedStyle {
  /** The processor that the next job gets. */
  readonly processor: () => StyleProcessor;
  /** Hands that processor over, so that no other job has it. */
  readonly take?: () => StyleProcessor;
}

export interface StyleOptions {
  /** The name of a built-in style, a definition, or a CSL style. By default `chicago-authordate`. */
  readonly style?: string | StyleDefinition | CslStyle | LoadedStyle;
  /** A BCP 47 tag. By default that of a CSL style, or `en-US`. */
  readonly lang?: string;
  /** A language of your own, or changes to a built-in one. It takes the place of `lang`. */
  readonly locale?: LocaleDefinition;
  /** biblatex's options, such as `{ maxnames: 2, doi: false }`. */
  readonly options?: OptionValues;
}

/** The `style` matters only if it declares fields, types or options of its own. */
export interface ReadOptions extends DecodeOptions, Pick<StyleOptions, 'style'> {}

/** The `macros` matter only to a `.bst` style, whose output is TeX. */
export interface PrepareOptions extends StyleOptions, Selection, Pick<DecodeOptions, 'macros'> {}

export interface FormatOptions extends StyleOptions, Pick<Selection, 'keywords'> {
  /** The title of the document, and unless `heading` is given, the heading of the list. By default "References". */
  readonly title?: string;
  /** The heading of the list; empty for none. */
  readonly heading?: string;
  /** From 1, the default, to 6. */
  readonly headingLevel?: number;
  /** `long` prints "edited by" and "pages" in full. `spoken` prints the short forms, with the words as their text in a PDF. */
  readonly abbreviations?: (typeof ABBREVIATION_MODES)[number];
  /** Lists in JabRef's format, which give abbreviated journals their full names. */
  readonly journals?: Sources;
  /** Prints each entry's `annotation` below it. */
  readonly annotations?: boolean;
  /** Divides the list under subheadings. */
  readonly groupBy?: Grouping;
  /** By default `list`, or `table` if there are `columns`. */
  readonly layout?: 'list' | 'table';
  /** The columns of a table: `label`, `reference`, `year`, `source`, `key` or fields. By default the first two. */
  readonly columns?: readonly string[];
  /** Adds a table of the entries' shorthands. */
  readonly shorthands?: boolean;
  /** The mode of graphics that give none and imply none. */
  readonly graphics?: GraphicMode;
  /** Stands at the top of every page, as an artifact. */
  readonly logo?: Image | Drawing;
  /** Gives the images that the input names. Without it, no file is read. */
  readonly resolve?: Resolver;
  /** As for typesetting. Those given as bytes serve the text in drawings too. */
  readonly fonts?: TypesetOptions['fonts'];
}

export interface ListOptions extends ReadOptions, PrepareOptions, FormatOptions {
  /** Picks one list, counted from 1, from a `.bbl` that has several. */
  readonly section?: number;
}

export interface OutputOptions extends TypesetOptions, PdfOptions {
  /** Embeds the printed entries as a `.bib` file. */
  readonly attachSource?: boolean;
}

export interface RenderOptions extends ListOptions, OutputOptions {}
