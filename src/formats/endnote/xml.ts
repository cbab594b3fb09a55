// EndNote's XML, as EndNote, Zotero and Mendeley write it, which is restated as RIS.
import type { Entry } from '../../model/bib/entry.js';
import { BibtagError, type Report } from '../../support/diagnostics.js';
import { wordPairs } from '../../support/words.js';
import { parseXml, type XmlNode } from '../../support/xml.js';
import { Locator } from '../locator.js';
import type { TaggedValue } from '../tagged/records.js';
import { endnoteEntry, risTypeOf } from './reader.js';

const RIS_TAGS =
  wordPairs(`authors AU, secondary-authors A2, tertiary-authors A3, subsidiary-authors A4, translated-authors TA, auth-address AD,
  auth-affiliaton AD, title TI, secondary-title T2, tertiary-title T3, alt-title J2, short-title ST, translated-title TT,
  full-title JO, abbr-1 JA, abbr-2 J1, abbr-3 J1, pages SP, volume VL, number IS, issue IS, secondary-volume SV,
  secondary-issue M1, num-vols NV, edition ET, section SE, reprint-edition RP, reprint-status RP, keywords KW, year PY,
  pub-dates DA, pub-location CY, publisher PB, orig-pub OP, isbn SN, accession-num AN, call-num CN, report-id M1, coden U1,
  electronic-resource-num DO, abstract AB, label LB, image L4, caption CA, notes N1, research-notes RN, work-type M3,
  reviewed-item RI, availability AV, remote-source DB, meeting-place CY, work-location AV, related-urls UR, web-urls UR,
  pdf-urls L1, text-urls L2, image-urls L4, access-date Y2, modified-date U1, custom1 C1, custom2 C2, custom3 C3, custom4 C4,
  custom5 C5, custom6 C6, custom7 C7, custom8 C8, misc1 M1, misc2 M2, misc3 M3, remote-database-name DB,
  remote-database-provider DP, language LA, database DB, source-app DB, rec-number U1, foreign-keys U1, alt-periodical U1`);
const ELEMENTS = new Map([...RIS_TAGS].reverse().map(([element, tag]) => [tag, `<${element}>`]));
const elementOf = (tag: string): string => ELEMENTS.get(tag) ?? (tag === 'TY' ? '<ref-type>' : tag);
const LISTS = /authors$|^keywords$|-urls$|^pub-dates$/;
const FACES = Object.entries({ italic: 'i', bold: 'b', superscript: 'sup', subscript: 'sub' });

/** The text of an element, with EndNote's faces as HTML tags. */
function textOf(node: XmlNode): string {
  const text = node.text ?? (node.children ?? []).map(textOf).join('');
  const face = node.name === 'style' ? (node.attributes?.face ?? '') : '';
  return FACES.reduce((inner, [name, tag]) => (face.includes(name) ? `<${tag}>${inner}</${tag}>` : inner), text);
}

function elementsIn(node: XmlNode): XmlNode[] {
  return (node.children ?? []).filter((child) => child.name !== undefined && child.name !== 'style');
}

function valuesOf(node: XmlNode): TaggedValue[] {
  const name = node.name ?? '';
  if (name === 'ref-type') {
    const typeName = node.attributes?.name ?? '';
    const number = textOf(node).trim();
    return [{ tag: 'TY', value: risTypeOf(typeName) ?? risTypeOf(number) ?? (typeName || number) }];
  }
  const tag = RIS_TAGS.get(name);
  const children = elementsIn(node);
  if (!tag && children.length > 0) return children.flatMap(valuesOf);
  const texts = (LISTS.test(name) && children.length > 0 ? children : [node]).map(textOf);
  // A face on a whole value is only how it looked in the library.
  const plain = texts.map((text) => (/^T[IT23]$/.test(tag ?? '') ? text : text.replace(/<\/?(?:[ib]|su[bp])>/g, '')));
  return plain
    .flatMap((text) => (tag === 'SN' || tag === 'UR' ? text.split(/[\r\n]+/) : text))
    .map((text) => ({ tag: tag ?? `<${name}>`, value: text.trim() }));
}

/** Each record is parsed alone, so that a broken one costs only itself, and joined files can be read. */
export function readEndnoteXml(text: string, file: string | undefined, report: Report): Entry[] {
  const locator = new Locator(text, file);
  const starts = [...text.matchAll(/<record[\s>]/g)].map(({ index }) => index);
  if (starts.length === 0) throw new BibtagError('input', 'the file holds no records', { file });
  return starts.flatMap((start, index) => {
    const position = locator.at(start);
    const source = text.slice(start, starts[index + 1]);
    const end = source.lastIndexOf('</record>');
    let values: TaggedValue[];
    try {
      const record = end < 0 ? source : `${source.slice(0, end)}</record>`;
      // EndNote writes control codes that XML forbids.
      const xml = record.replace(/[^\P{Cc}\t\n]|&#x?0*(?:[1-8B]|1[1-9A-F]);/gu, ' ');
      values = elementsIn(parseXml(xml)).flatMap(valuesOf);
    } catch (error) {
      report.error({ position }, `the record is left out: ${error instanceof Error ? error.message : ''}`);
      return [];
    }
    return endnoteEntry({ position, values }, report, elementOf);
  });
}
