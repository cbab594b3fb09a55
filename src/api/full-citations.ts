// A CV prints its references with `\fullcite` or `\bibentry`, and has no list. Each of its divisions becomes one.
import { References, type ReferenceSettings } from '../compose/references.js';
import type { FullCitations, Heading } from '../documents/latex/headings.js';
import type { Bibliography } from '../model/bib/entry.js';
import { plain, type Block } from '../model/document/document.js';
import { Catalogue } from '../prepare/catalogue.js';
import type { Report } from '../support/diagnostics.js';

export function fullCitationLists(
  divisions: readonly FullCitations[],
  bibliography: Bibliography,
  settings: ReferenceSettings,
  report: Report,
): Block[] {
  const catalogue = new Catalogue([...bibliography.byKey.values()]);
  const printed = new Set<Heading>();
  return divisions.flatMap(({ headings, keys }, index): Block[] => {
    const entries = [...new Set(keys.flatMap((key) => catalogue.find(key) ?? []))];
    if (entries.length === 0) return [];
    const titles = headings.map((heading, depth) => ({
      heading,
      text: heading.title(),
      level: Math.min(6, settings.headingLevel + depth),
    }));
    const unprinted = titles.filter(({ heading, text }) => text && !printed.has(heading));
    for (const heading of headings) printed.add(heading);
    const last = unprinted.pop();
    const changes = {
      heading: last?.text ?? (index === 0 ? settings.heading : ''),
      headingLevel: last?.level ?? settings.headingLevel,
      idPrefix: `${index + 1}:`,
      form: { isUnlabelled: true },
    };
    return [
      ...unprinted.map(({ text, level }): Block => ({ kind: 'heading', level, children: [plain(text)] })),
      new References({ ...bibliography, entries }, { ...settings, ...changes }, report).section(),
    ];
  });
}
