// Citations of the items of a `thebibliography`: by number or code, or by the names and the year in natbib's labels.
import { citingIn } from '../../formats/thebibliography/conventions.js';
import type { Citing } from '../../model/bib/formatted.js';
import { writeText } from '../native/print/text.js';
import type { CitationFormat, ListContext, Part } from '../native/style/style.js';

const names: Part = (context) => {
  writeText(context, context.entry.formatted?.names ?? []);
};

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
