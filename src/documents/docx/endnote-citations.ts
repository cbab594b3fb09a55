// EndNote's citations, which hold records of its XML: in the field's code if they are short, and else beside it.
import { readEndnoteXml } from '../../formats/endnote/xml.js';
import { attempt } from '../../support/attempt.js';
import { concat, fromBase64, fromUtf8 } from '../../support/bytes.js';
import type { Archive } from './archive.js';
import type { Mark } from './body.js';
import type { Work } from './work.js';

function workOf(cite: string, archive: Archive): Work {
  const textOf = (name: string): string => new RegExp(`<${name}>([^<]*)`).exec(cite)?.[1] ?? '';
  const name = `${textOf('Author')} ${textOf('Year')} #${textOf('RecNum')}`.trim();
  const start = cite.indexOf('<record>');
  if (start < 0) return { id: name, name };
  const record = cite.slice(start);
  // A record's number is unique only in one library, and a paper by several authors draws on several.
  const id = `${/db-id="([^"]*)"/.exec(record)?.[1] ?? record} ${name}`;
  return { id, name, read: (report) => readEndnoteXml(archive.admit(record), undefined, report) };
}

/** Nothing if the citation is damaged. */
export function worksInEndnoteField({ code, data = [] }: Mark, archive: Archive): Work[] | undefined {
  const xml = code.includes('<Cite') ? code : attempt(() => fromUtf8(concat(data.map(fromBase64))));
  const cites = xml?.split(/<Cite[\s>]/).slice(1) ?? [];
  if (cites.length === 0) return undefined;
  // A note among the references is no work.
  return cites.filter((cite) => /<(?:record|RecNum|Author)>/.test(cite)).map((cite) => workOf(cite, archive));
}
