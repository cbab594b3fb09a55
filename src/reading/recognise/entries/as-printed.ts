// A parsed reference as an item whose text is finished, so that its list can be set again just as it was printed.
import { citingIn } from '../../../formats/thebibliography/conventions.js';
import type { Formatted } from '../../../model/bib/formatted.js';
import { plainText, type RichNode, type RichText } from '../../../model/text/rich-text.js';
import type { FoundReference } from '../../segment/found.js';
import type { Range } from '../../text/printed-text.js';
import type { ParsedField } from '../parser/parsed.js';

/** Cuts a text that starts at an offset wherever a range starts or ends, and wraps what lies in one. */
function wrapped<Some extends Range>(
  text: string,
  offset: number,
  ranges: readonly Some[],
  wrap: (range: Some, words: string) => RichNode,
): RichText {
  const inner = ranges
    .flatMap(({ start, end }) => [start - offset, end - offset])
    .filter((at) => at > 0 && at < text.length);
  const starts = [...new Set([0, ...inner])].sort((a, b) => a - b);
  return starts.map((start, index) => {
    const words = text.slice(start, starts[index + 1]);
    const range = ranges.find((some) => some.start <= offset + start && offset + start < some.end);
    return range ? wrap(range, words) : words;
  });
}

/** Puts the fields of an item into `field` nodes. Their ranges count in its `plainText`. */
export function withParsedFields(item: Formatted, fields: readonly ParsedField[]): Formatted {
  const whole = plainText(item.body);
  // A date that is only a year is `Bib-year`, as in the lists that bibtag prints.
  const fieldOf = ({ name, start, end }: ParsedField, ...children: RichText): RichNode => ({
    kind: 'field',
    name: name === 'date' && /^\d{4}$/.test(whole.slice(start, end)) ? 'year' : name,
    children,
  });
  let offset = 0;
  const mark = (text: RichText): RichText =>
    text.flatMap((node): RichText => {
      if (typeof node !== 'string' && 'children' in node && node.kind !== 'math' && node.kind !== 'field')
        return [{ ...node, children: mark(node.children) }];
      const start = offset;
      offset += plainText([node]).length;
      if (typeof node === 'string') return wrapped(node, start, fields, fieldOf);
      const field = fields.find((range) => range.start <= start && start < range.end);
      return [field ? fieldOf(field, node) : node];
    });
  return { ...item, body: mark(item.body), isParsed: true };
}

export function asPrinted({ label = '', text, italics = [] }: FoundReference): Formatted {
  const [, before = '', code, after = ''] = /^([[(]?)(.+?)([\]).:]*)$/.exec(label) ?? [];
  return {
    list: { citing: citingIn('numbers'), aroundLabel: code === undefined ? undefined : [before, after] },
    ...(code !== undefined && { label: [code] }),
    body: wrapped(text, 0, italics, (_, words) => ({ kind: 'font', change: 'italic', children: [words] })),
  };
}
