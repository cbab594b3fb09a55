import type { Report } from '../model/diagnostics.js';
import { lazyPackage } from '../model/lazy.js';
import { fromCslItem } from './csl-json.js';
import { Locator } from './locator.js';
import type { RawEntry } from './raw-entry.js';

/** Mail programs and word processors turn the spaces and the hyphen into others. */
const TAG = /^[ \t]*([A-Z][A-Z\d])[ \t\u00a0]{1,2}[-–—][ \u00a0]?/gm;

type Item = Record<string, unknown>;

interface CitationJs {
  readonly plugins: { readonly input: { chain(text: string, options: object): Item[] } };
}

const citationJs = lazyPackage<CitationJs>('@citation-js/core');
const registerRis = lazyPackage('@citation-js/plugin-ris');

function convert(record: string): Item {
  registerRis();
  // Naming the format keeps the library from guessing, which can mean fetching what looks like a DOI.
  const [item] = citationJs().plugins.input.chain(record, {
    forceType: '@ris/file',
    generateGraph: false,
  });
  return item ?? {};
}

function tagValue(record: string, tags: string): string | undefined {
  return new RegExp(`^(?:${tags})  - (.+)`, 'm').exec(record)?.[1]?.trim();
}

/** Records are converted one by one, so that each has a line number and a broken one costs only itself. */
export function scanRis(text: string, file: string | undefined, report: Report): RawEntry[] {
  const locator = new Locator(text, file);
  const starts = [...text.matchAll(TAG)].filter(([, tag]) => tag === 'TY').map(({ index }) => index);
  return starts.flatMap((start, number) => {
    const position = locator.at(start);
    const record = text.slice(start, starts[number + 1]).replace(TAG, '$1  - ');
    try {
      let item = convert(record);
      if (!item.type) {
        report.warnOnce(
          { position },
          `the RIS type "${tagValue(record, 'TY') ?? ''}" is unknown, and is printed as @misc`,
        );
        item = convert(record.replace(/.*/, 'TY  - GEN'));
      }
      // The library prefers a journal's abbreviation to its name, and drops what it finds malformed.
      const journal = tagValue(record, 'JF') ?? item['container-title'];
      const issued = item.issued ?? tagValue(record, 'PY|Y1|DA');
      return [
        fromCslItem({ ...item, 'container-title': journal, issued, DOI: item.DOI ?? tagValue(record, 'DO') }, position),
      ];
    } catch {
      report.error({ position }, 'the record is not valid RIS, and is left out');
      return [];
    }
  });
}
