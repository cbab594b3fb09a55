// The options of `\DeclareLabelalphaTemplate` and `\DeclareLabelalphaNameTemplate`, as `prepare` takes them.
import type { NamePart } from '../../../model/bib/name.js';
import type { Cut, LabelField, LabelNamePart, NameRange } from '../../../prepare/alpha-template.js';
import { isOn, type KeyValues } from './key-values.js';

/** Only the options that are given become properties, so that a name part's override no more than they should. */
function cutOf(options: KeyValues): Cut {
  const texts = [...options].filter(([name]) => /^(?:strside|padside|padchar)$/.test(name));
  return {
    ...Object.fromEntries(texts),
    ...(options.has('strwidth') && { strwidth: Number(options.get('strwidth')) || 1 }),
    ...(options.has('compound') && { compound: isOn(options, 'compound') }),
  };
}

/** Reads "2", "2-4", "-4", "2-" or "2-+". */
function rangeOf(text: string): NameRange {
  const [first = '', last = first] = text.split(/-+/);
  if (last === '+') return { first: Number(first || 1), last: 'visible' };
  return { first: Number(first || 1), last: /^\d+$/.test(last) ? Number(last) : Infinity };
}

export function labelFieldOf(field: string, options: KeyValues): LabelField {
  const kind = (['varwidthlist', 'varwidthnorm', 'varwidth'] as const).find((name) => isOn(options, name));
  const names = options.get('names') ?? '+';
  return {
    field,
    ...cutOf(options),
    final: isOn(options, 'final'),
    letterCase: (['upper', 'lower'] as const).find((name) => isOn(options, `${name}case`)),
    varying: kind && {
      kind,
      strwidthmax: Number(options.get('strwidthmax')) || undefined,
      strfixedcount: Number(options.get('strfixedcount')) || undefined,
    },
    ifnames: rangeOf(options.get('ifnames') ?? '-'),
    // `names=2` means the first two, whereas `ifnames=2` means exactly two.
    names: rangeOf(names.includes('-') ? names : `-${names}`),
    namessep: options.get('namessep'),
    noalphaothers: isOn(options, 'noalphaothers'),
  };
}

export function labelNamePartOf(part: NamePart, options: KeyValues): LabelNamePart {
  return { part, needsUseprefix: isOn(options, 'use'), pre: isOn(options, 'pre'), cut: cutOf(options) };
}
