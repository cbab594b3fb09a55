import { sourceOf, type BibFields } from '../formats/bib/write-fields.js';
import type { FieldValue } from '../model/bib/entry.js';
import { plainText, type RichText } from '../model/text/rich-text.js';
import { withoutBraces } from '../tex/rich-text/write.js';
import { inferField } from './v1/infer.js';

/** Text that `inferField` gives back as it is, apart from escapes. */
const ORDINARY = /^[!-~\u00c0-\u024f–—‘’“”]+(?: [!-~\u00c0-\u024f–—‘’“”]+)*$/;

/** The last answer for each value. Entries share the values that recur. */
const answers = new WeakMap<
  FieldValue,
  { readonly field: string; readonly printed: string; readonly source: BibFields | undefined }
>();

function hasOnlyBraces(text: RichText): boolean {
  return text.every((node) => typeof node === 'string' || (node.kind === 'protected' && hasOnlyBraces(node.children)));
}

function agree(wanted: BibFields, guessed: BibFields, ignoresBraces: boolean): boolean {
  const same = (a = '', b = ''): boolean => a === b || (ignoresBraces && withoutBraces(a) === withoutBraces(b));
  const names = Object.keys(wanted);
  return names.length === Object.keys(guessed).length && names.every((name) => same(wanted[name], guessed[name]));
}

/**
 * The source of a field, unless the texts that show it give it back. Its braces count only if the style `changesCase`.
 * A field that the entry lacks has an empty source.
 */
export function sourceOverride(
  field: string,
  value: FieldValue | undefined,
  texts: readonly string[],
  changesCase: boolean,
): BibFields | undefined {
  if (!value) return { [field]: '' };
  const printed = texts.length === 1 ? (texts[0] ?? '') : texts.join('\n');
  const isText = value.kind === 'text';
  const isAsWritten = isText
    ? !changesCase && hasOnlyBraces(value.text) && plainText(value.text) === printed
    : value.kind === 'verbatim' && field !== 'doi' && value.value === printed;
  if (isAsWritten && ORDINARY.test(printed)) return undefined;
  const known = answers.get(value);
  if (known?.field === field && known.printed === printed) return known.source;
  const wanted = sourceOf(field, value);
  const source = agree(wanted, inferField(field, texts), isText && !changesCase) ? undefined : wanted;
  if (!isText) answers.set(value, { field, printed, source });
  return source;
}
