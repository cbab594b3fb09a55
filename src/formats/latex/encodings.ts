// The encodings that a document declares with inputenc or `bibencoding`.
import { fromValidUtf8 } from '../../support/bytes.js';
import type { Report } from '../../support/diagnostics.js';
import { isEncoding } from '../code-pages.js';
import { decode } from '../decode.js';
import type { Source } from '../read.js';
import { keysByWord } from '../../support/words.js';

/** Those of LaTeX's names that nobody else uses. */
const USUAL_NAMES = keysByWord({
  'windows-1252': 'ansinew',
  cp437: 'cp437de',
  macintosh: 'applemac x-mac-roman',
  maccenteuro: 'macce x-mac-centeuro',
  maccyrillic: 'maccyr x-mac-cyrillic',
  macukraine: 'macukr',
});

/** Whether a name stands for a code page. UTF-8 and ASCII need no declaration. */
export function isCodePage(name: string | undefined): name is string {
  return !!name && !/^(?:(?:lutf|utf-?)8x?|(?:x-|us-)?ascii|auto|inputenc)$/i.test(name);
}

/**
 * The text of a file in the encoding that is declared for it. A file that is valid UTF-8 is read as that all the same: text in
 * a code page hardly ever is, while declarations outlive the conversion of their files.
 */
export function decodeDeclared({ name, content }: Source, declared: string | undefined, report: Report): string {
  if (typeof content === 'string' || !isCodePage(declared)) return decode(content, name, undefined, report);
  const encoding = USUAL_NAMES.get(declared) ?? declared.replace(/^(?:x-)?(?:iso-?)?8859-?/, 'iso-8859-');
  const asUtf8 = fromValidUtf8(content);
  const isUtf16 = content.subarray(0, 4).includes(0);
  const subject = { position: { file: name } };
  if (asUtf8 !== undefined || isUtf16) {
    if (isUtf16 || asUtf8?.length !== content.length)
      report.warnOnce(subject, `a file is in Unicode, and is read so, though the document declares ${declared}`);
  } else if (isEncoding(encoding)) return decode(content, name, encoding, report);
  else report.warnOnce(subject, `the encoding ${declared} is unknown, so the file's is guessed`);
  return decode(content, name, undefined, report);
}
