import type { Restated } from '../../formats/csl/write.js';
import type { TracedText } from './tracer.js';

/** Runs that make one field, or that lie between fields. */
export interface Stretch {
  readonly field?: string;
  readonly runs: readonly TracedText[];
}

const DERIVED: Readonly<Record<string, string | undefined>> = {
  'citation-number': 'labelnumber',
  'citation-label': 'labelalpha',
  'citation-key': 'entrykey',
  'year-suffix': 'extradate',
  'page-first': 'pages',
  event: 'eventtitle',
};

export const textOfRuns = (runs: readonly TracedText[]): string => runs.map(({ text }) => text).join('');
const letters = (text: string): string => text.replace(/<[^>]*>|[^\p{L}\p{N}]/gu, '').toLowerCase();

/** The runs between two offsets of their text. */
export function slice(runs: readonly TracedText[], start: number, end = Infinity): TracedText[] {
  let offset = 0;
  return runs.flatMap((run) => {
    const text = run.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += run.text.length;
    return text ? [{ ...run, text }] : [];
  });
}

/** The offsets between which a variable is printed, with whatever joins its pieces. */
export interface PrintedVariable {
  readonly variable: NonNullable<TracedText['variable']>;
  readonly start: number;
  end: number;
}

export function variablesIn(runs: readonly TracedText[]): PrintedVariable[] {
  const found: PrintedVariable[] = [];
  let offset = 0;
  for (const { variable, text } of runs) {
    const last = found.at(-1);
    if (variable && last?.variable === variable) last.end = offset + text.length;
    else if (variable) found.push({ variable, start: offset, end: offset + text.length });
    offset += text.length;
  }
  return found;
}

function dateTag(field: string, text: string): string {
  if (!/\d/.test(text) && text.length < 20 && field === 'date') return 'month';
  return /^\d{1,4}(?:[–-]\d*)?$/.test(text) ? field.replace(/date$/, 'year') : field;
}

/** The fields in the text of one variable, with the offset at which each ends. */
function fieldsIn(
  variable: string,
  text: string,
  { sources, item }: Restated,
): (readonly [field: string, start: number, end: number])[] {
  const short = sources.get(`${variable}-short`)?.[0];
  const parts = short && letters(short.text) === letters(text) ? [short] : (sources.get(variable) ?? []);
  const [main] = parts;
  if (!main) return DERIVED[variable] ? [[DERIVED[variable], 0, text.length]] : [];
  if (typeof item[variable] === 'object') {
    const isYear = 'literal' in (item[variable] ?? {});
    return [[main.field.endsWith('date') ? dateTag(main.field, isYear ? '0' : text) : main.field, 0, text.length]];
  }
  // citeproc moves a period inside quotation marks, and so into the variable.
  const end = text.endsWith('.') && !/\.(?:<[^>]*>)*$/.test(parts.at(-1)?.text ?? '') ? text.length - 1 : text.length;
  // Case and quotation marks may have changed, so a part ends at the first joint after as many letters as it has.
  const offsets = Array.from(text.matchAll(/[\p{L}\p{N}]/gu), ({ index }) => index);
  const fields: ReturnType<typeof fieldsIn> = [];
  let start = 0;
  let count = 0;
  for (const [index, { field, text: source }] of parts.entries()) {
    count += Array.from(letters(source)).length;
    const from = Math.max(start, offsets[count - 1] ?? Infinity);
    const joint = index + 1 < parts.length ? /\s?: |(?<=[?!][”’]*) |\.(?: |(?=\w))/.exec(text.slice(from)) : null;
    fields.push([field, start, joint ? from + joint.index : end]);
    if (!joint) break;
    start = from + joint.index + joint[0].length;
  }
  return fields;
}

/** Divides an entry into the biblatex fields that its variables were made from, and what is between them. */
export function toStretches(runs: readonly TracedText[], restated: Restated): Stretch[] {
  const whole = textOfRuns(runs);
  const stretches: Stretch[] = [];
  let done = 0;
  for (const { variable, start, end } of variablesIn(runs)) {
    for (const [field, from, to] of fieldsIn(variable.name, whole.slice(start, end), restated)) {
      const [, before = '', text = ''] =
        /^([\s,;:]*)([^]*?)[\s,;:]*$/.exec(whole.slice(start + from, start + to)) ?? [];
      let first = start + from + before.length;
      let last = first + text.length;
      // A value's own quotation marks belong to it.
      if (/[“‘]/.test(text) && !/[”’]/.test(text) && /[”’]/.test(whole.charAt(last))) last++;
      else if (text.includes('”') && !text.includes('“') && whole.charAt(first - 1) === '“') first--;
      if (!text || first < done) continue;
      stretches.push({ runs: slice(runs, done, first) }, { field, runs: slice(runs, first, last) });
      done = last;
    }
  }
  return [...stretches, { runs: slice(runs, done) }].filter((stretch) => stretch.runs.length > 0);
}
