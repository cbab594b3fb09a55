// Tells the formats apart by their content.

/** A line that only this format has. */
const SIGNATURES = [
  ['bib', /^[ \t\u00a0\u200b\ufeff]*@[\w\u200b]+[ \t\u00a0]*[{(]/m],
  ['bbl', /^[ \t]*\\entry\{|^% \$ biblatex (?:auxiliary|bbl)/m],
  ['thebibliography', /^[ \t]*\\(?:bibitem|harvarditem|begin\s*\{(?:mcite)?thebibliography\})/m],
  ['ris', /^[ \t\ufeff]*TY[ \t\u00a0]{0,3}[-–—]/m],
  ['pubmed', /^\ufeff?(?:PMID\s?[-–—]\s*\d|OWN - )/m],
  ['endnote', /^\ufeff?%0 +\p{L}/mu],
  ['webOfScience', /^\ufeff?(?:FN [^\n]*\n+VR \d|PT [A-Z] *\n+[A-Z][A-Z\d] )/m],
  ['webOfScienceTable', /^(?=(?:[ "]*[A-Z][A-Z\d][ "]*\t){4})(?:.*\t)?[ "]*PT[ "]*(?:\t|$)/im],
  ['endnoteXml', /^\s*(?:<[?!][^>]*>\s*)*(?:<xml>\s*)?<records?[\s>]/],
  ['json', /^\s*(?:\[\s*[{\]]|\{\s*")/],
] as const;

/** What is left to go by in a file without any of those. */
const HINTS = [
  ['ris', /^ER {2}-/m],
  ['pubmed', /^FAU - /m],
  ['endnote', /^%A \S[^]*^%T \S|^%T \S[^]*^%A \S/m],
] as const;

export type InputFormat = (typeof SIGNATURES)[number][0] | 'yaml';

export const FORMAT_NAMES: Readonly<Record<InputFormat, string>> = {
  bib: '.bib',
  bbl: '.bbl',
  thebibliography: '.bbl',
  ris: 'RIS',
  pubmed: 'PubMed',
  endnote: 'EndNote',
  endnoteXml: 'EndNote XML',
  webOfScience: 'Web of Science',
  webOfScienceTable: 'Web of Science',
  json: 'JSON',
  yaml: 'YAML',
};

/** After any comments and marks of a document, a key and a colon, or the first item of a list. */
const YAML = /^(?:[ \t]*(?:#.*|%YAML.*|---[ \t]*)?\n)*[ \t]*(?:- +\{?|-\n\s+)?[^\s#%@<\\][^\n]{0,200}:(?:\s|$)/;
const YAML_ITEM = /^[ \t]*(?:- +)?(?:title|type|references):|\{.{0,200}\btitle:/m;
/** In YAML, other formats can only be quoted, and so are indented. */
const UNINDENTED_SIGNATURE = /^(?:@\w+[ \t]*[{(]|TY {1,2}-|%0 |PMID-|\\(?:bibitem|entry))/m;

export function formatOf(text: string, name = ''): InputFormat | undefined {
  const isYaml = YAML.test(text.slice(0, 20_000)) && YAML_ITEM.test(text) && !UNINDENTED_SIGNATURE.test(text);
  if (isYaml && !/^\s*[[{]/.test(text) && !/\.bib$/i.test(name)) return 'yaml';
  // The signature that comes first decides, because a field may quote any other.
  let found: InputFormat | undefined;
  let head = text;
  for (const [format, pattern] of SIGNATURES) {
    const offset = head.search(pattern);
    if (offset < 0) continue;
    found = format;
    head = head.slice(0, offset);
  }
  // In a .bib file, a line that starts with % is a comment.
  if (found === 'endnote' && !/^%[AT] /m.test(text)) found = SIGNATURES[0][1].test(text) ? 'bib' : found;
  // The styles of a web page have lines such as "@media (".
  if (found === 'bib' && /^\s*</.test(text) && !/@\w+\{[^\s,]+,\s*\w+\s*=/.test(text)) return undefined;
  if (found) return found;
  if (/\.json$/i.test(name)) return 'json';
  const hinted = HINTS.find(([, pattern]) => pattern.test(text.slice(0, 5000)))?.[0];
  if (hinted || /^\s*</.test(text)) return hinted;
  const hasOnlyComments = !/^[ \t]*[^\s%]/m.test(text);
  return hasOnlyComments || /@\s*\w+\s*[{(]\s*[^\s,]*\s*[,=]/.test(text) ? 'bib' : isYaml ? 'yaml' : undefined;
}

/** The first line of another format that has been joined to a file. */
export function foreignPart(text: string, main: InputFormat): { format: InputFormat; offset: number } | undefined {
  if (main === 'json' || main === 'yaml' || main === 'endnoteXml' || main === 'bbl' || main === 'thebibliography')
    return undefined;
  const heads = [
    ['bib', /^@\w+\{[^\s,]*,\s*\w+\s*=/m],
    ['ris', /^\ufeff?TY {2}- [A-Z]+ *\n[A-Z][A-Z\d] {2}- /m],
    ['pubmed', /^\ufeff?PMID- \d+\n(?:OWN|STAT|DP|TI|VI|IS) *- /m],
    ['endnote', /^\ufeff?%0 .+\n%\S /m],
    ['webOfScience', /^PT [A-Z]\nAU /m],
  ] as const;
  const found = heads.map(([format, pattern]) => ({ format, offset: format === main ? -1 : text.search(pattern) }));
  return found.filter(({ offset }) => offset > 0).sort((a, b) => a.offset - b.offset)[0];
}
