// The notices of the packages that have gone into dist/web.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CSL_LOCALE_NOTICE } from './locales.js';

const CMAP_NOTICE = `Adobe's CMaps\n\n${readFileSync('node_modules/pdfjs-dist/cmaps/LICENSE', 'utf8').trim()}`;
const PARSER_NOTICE = `The weights of the parser of printed references

They were trained on references labelled by Sylvester Keil and AnyStyle's contributors (BSD-2-Clause,
https://github.com/inukshuk/anystyle), and on a converted part of those labelled by Patrice Lopez and GROBID's contributors
(CC BY 4.0, https://creativecommons.org/licenses/by/4.0/, https://github.com/kermitt2/grobid).`;

/** `inputs` are the paths of the files that were used. */
export function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license = 'see below' } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const texts = readdirSync(folder)
      .filter((file) => /^(?:licen[cs]e|copying|notice|ofl|cpal|agpl)/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  return [readFileSync('LICENSE', 'utf8').trim(), ...notices, CSL_LOCALE_NOTICE, CMAP_NOTICE, PARSER_NOTICE].join(
    `\n\n${'-'.repeat(80)}\n\n`,
  );
}
