// The template for the codes of alphabetic styles, such as Knu86. The options have the names of biblatex's manual, 4.5.5.
import type { ByType } from '../model/bib/data-templates.js';
import type { Entry } from '../model/bib/entry.js';
import type { NamePart } from '../model/bib/name.js';
import type { VaryingWidth } from './varying-widths.js';

/** How a text is shortened. Without `strwidth`, a field is taken whole. */
export interface Cut {
  readonly strwidth?: number;
  readonly strside?: string;
  readonly padside?: string;
  readonly padchar?: string;
  /** Each word is cut separately: "van der" gives "vd" at the width 1. */
  readonly compound?: boolean;
}

/** Places in a list of names, from 1. `visible` is the last name that `maxalphanames` and `minalphanames` let through. */
export interface NameRange {
  readonly first: number;
  readonly last: number | 'visible';
}

export interface LabelField extends Cut {
  readonly field: string;
  /** If the field gives any text, the code ends with it. */
  readonly final?: boolean;
  readonly letterCase?: 'upper' | 'lower';
  readonly varying?: VaryingWidth;
  /** The field is used only if its number of visible names is in this range. */
  readonly ifnames?: NameRange;
  /** The names that are taken. By default they are the visible ones. */
  readonly names?: NameRange;
  readonly namessep?: string;
  readonly noalphaothers?: boolean;
}

/** The alternatives for one stretch of a code. The first that gives any text is used. */
export type LabelElement = readonly (LabelField | { readonly literal: string })[];

export interface LabelNamePart {
  readonly part: NamePart;
  readonly needsUseprefix?: boolean;
  /** The part comes before the others, and the field's width does not apply to it. */
  readonly pre?: boolean;
  /** These options override the field's. */
  readonly cut?: Cut;
}

export interface AlphaTemplate {
  readonly elements: ByType<readonly LabelElement[]>;
  readonly nameParts: readonly LabelNamePart[];
  /** `\DeclareNolabel`: what is removed from a text before it is cut. */
  readonly removed: readonly RegExp[];
  /** `\DeclareNolabelwidthcount`: what stays in a text, but does not count towards its width. */
  readonly uncounted: readonly RegExp[];
  /** The sign for names that are left out. */
  readonly others: string;
  /** Whether `labelyear`, `labelmonth` and `labelday` exist, which the option `labeldateparts` decides. */
  readonly hasLabelDates?: boolean;
  readonly labelTitle?: (entry: Entry) => string;
}

/** biblatex's default: Knu86 for one author, GMS94 for up to three, Her+06 for more. */
export function defaultAlphaTemplate(): AlphaTemplate {
  const name: LabelElement = [
    { field: 'shorthand', final: true },
    { field: 'label' },
    { field: 'labelname', strwidth: 3, ifnames: { first: 1, last: 1 } },
    { field: 'labelname', strwidth: 1 },
  ];
  return {
    elements: { default: [name, [{ field: 'year', strwidth: 2, strside: 'right' }]] },
    nameParts: [
      { part: 'prefix', needsUseprefix: true, pre: true, cut: { strwidth: 1, compound: true } },
      { part: 'family' },
    ],
    removed: [/[\p{Pc}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}\p{S}\p{C}]/gu],
    uncounted: [],
    others: '+',
  };
}
