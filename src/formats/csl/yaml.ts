import type { Entry } from '../../model/bib/entry.js';
import type { Report } from '../../support/diagnostics.js';
import { dataOf, isData } from './data.js';
import { fromHayagriva } from './hayagriva.js';
import { cslEntry, isCslItem } from './item.js';
import { withHtml } from './pandoc-markdown.js';
import { parseYaml, repeatedKeys, type YamlValue } from './yaml-syntax.js';

/** The items of CSL-YAML, or with their keys the entries of Hayagriva. */
function itemsOf(document: YamlValue): readonly YamlValue[] {
  const { value, members } = document;
  const list = members.find(({ key }) => key === 'references');
  if (Array.isArray(list?.value)) return list.members;
  return typeof dataOf(value).type === 'string' ? [document] : members;
}

/** Reads CSL-YAML and Hayagriva, or gives nothing for any other YAML. */
export function readYaml(text: string, file: string | undefined, report: Report): Entry[] | undefined {
  const items = parseYaml(text, file).flatMap(itemsOf);
  const isReference = ({ key, value: data }: YamlValue): boolean =>
    isData(data) && (key === undefined ? isCslItem(data) : 'title' in data || ('type' in data && 'author' in data));
  if (!items.some(isReference)) return undefined;
  return items.flatMap((item) => {
    const { key, value: data, position } = item;
    if (!isData(data) || !(isReference(item) || (key !== undefined && 'type' in data))) {
      report.error({ key, position }, 'the item is not a reference, and is left out');
      return [];
    }
    const warn = (message: string): void => {
      report.warnOnce({ key, position }, message);
    };
    for (const name of repeatedKeys(item)) warn(`"${name.slice(0, 40)}" is given twice, and only the last is read`);
    return cslEntry(key === undefined ? withHtml(data) : fromHayagriva(key, data, warn), position, report);
  });
}
