// References whose text is finished, as in a `thebibliography`. They are printed as they are, and cited as natbib would.
import { withLabels, type Bibliography, type Database, type Entry } from '../../model/bib/entry.js';
import { Catalogue } from '../../prepare/catalogue.js';
import { select, type Selection } from '../../prepare/select.js';
import type { Lexicon } from '../../reading/recognise/lexicon.js';
import type { Report } from '../../support/diagnostics.js';
import { nativeProcessor } from '../native/index.js';
import type { Style } from '../native/style/style.js';
import type { StyleProcessor } from '../processor.js';
import { withCiting } from './citing.js';
import { itemPrinter } from './items.js';

/** Gives the words that styles print in a language, which this layer cannot import. */
export type LexiconSource = (lang: string) => Lexicon;

/** A list with its items in the order given. */
export function numbered(items: readonly Entry[], first = 1): Bibliography {
  const entries = items.map((item, index) => withLabels(item, { number: first + index, place: index + 1 }));
  return { entries, byKey: new Map(entries.map((entry) => [entry.key, entry])) };
}

function selected({ entries, heading }: Database, selection: Selection, report: Report): Bibliography {
  const wanted = new Set(select(new Catalogue(entries), selection, Infinity, report));
  return { ...numbered(entries.filter((entry) => wanted.has(entry))), heading };
}

/** The `entries` tell how the list is cited. */
export function formattedProcessor(
  base: Style,
  lexiconOf: LexiconSource,
  { entries }: Pick<Database, 'entries'>,
): StyleProcessor {
  const shared = entries[0]?.formatted?.list;
  const isNumbered = shared?.citing.mode !== 'authoryear' && !entries.some(({ formatted }) => formatted?.label);
  return {
    base,
    prepare: selected,
    numbersAsCited: (_, knowsAllKeys) => isNumbered && !knowsAllKeys,
    open: (given, listed) => {
      const list = withCiting(given, shared?.citing);
      const { cite, endParagraph } = nativeProcessor(list.style).open(list, listed);
      return {
        cite,
        endParagraph,
        printer: (items, form) => itemPrinter(items, lexiconOf(list.strings.locale.tag), form),
      };
    },
  };
}
