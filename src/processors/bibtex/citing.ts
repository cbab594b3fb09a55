// Citations of the items of a `thebibliography`: by number or code, or by the names and the year in natbib's labels.
import { citingIn } from '../../formats/thebibliography/conventions.js';
import type { Entry } from '../../model/bib/entry.js';
import type { Citing } from '../../model/bib/formatted.js';
import { plainText } from '../../model/text/rich-text.js';
import { writeText } from '../native/print/text.js';
import type { CitationFormat, ListContext, Part } from '../native/style/style.js';

/** The "et al." of a label gets its expansion, and a comma may follow any period. */
const names: Part = (context) => {
  const { entry, writer, list } = context;
  const text = entry.formatted?.names ?? [];
  const last = text.at(-1);
  const others = typeof last === 'string' ? /\bet\sal\.$/.exec(last) : null;
  const expansion = list.strings.get('andothers')?.long;
  if (!others || !expansion) writeText(context, text);
  else {
    writeText(context, [...text.slice(0, -1), others.input.slice(0, others.index)]);
    if (list.spellsOut) writer.write(expansion);
    else
      writer.contain({ kind: 'span', expansion }, () => {
        writer.write(others[0]);
      });
  }
  writer.tracker.hint('abbreviation');
};

/** natbib gives a year once: "2004a,b". */
function letterAfter(entry: Entry, previous: Entry): string | undefined {
  const [own, before] = [entry, previous].map(({ formatted }) => /^(\d+)([a-z])$/.exec(plainText(formatted?.year)));
  return own?.[1] === before?.[1] ? own?.[2] : undefined;
}

const year: Part = (context) => {
  writeText(context, context.entry.formatted?.year ?? []);
};

const numberOrCode: Part = (context) => {
  const { formatted, labels } = context.entry;
  writeText(context, formatted?.label?.length ? formatted.label : [String(labels?.number)]);
};

function formatOf(citing: Citing): CitationFormat {
  const { mode, brackets, betweenWorks, beforeNote, sorts, compresses } = citing;
  const common = { brackets, names, pagePrefix: true, beforeLocator: beforeNote, sorted: sorts };
  if (mode === 'authoryear')
    return {
      ...common,
      label: year,
      letterAfter,
      betweenWorks: `${betweenWorks} `,
      afterNames: `${citing.afterNames} `,
      betweenLabels: `${citing.betweenYears} `,
    };
  const raised = mode === 'super';
  return {
    ...common,
    label: numberOrCode,
    betweenWorks: betweenWorks + (raised ? '' : ' '),
    raised,
    ranges: compresses,
  };
}

export function withCiting(list: ListContext, citing = citingIn('numbers')): ListContext {
  const { style } = list;
  return {
    ...list,
    style: { ...style, citation: formatOf(citing), templates: { ...style.templates, citedBy: 'title' } },
    // In an author-year list, `\cite` is natbib's `\citet`.
    cite: (context, citation) => {
      const isTextual = citing.mode === 'authoryear' && citation.mode === 'bare';
      list.cite(context, isTextual ? { ...citation, mode: 'textual' } : citation);
    },
  };
}
