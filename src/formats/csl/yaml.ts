import type * as Yaml from 'yaml';
import type { Entry } from '../../model/bib/entry.js';
import { BibtagError, type Position, type Report } from '../../support/diagnostics.js';
import { lazyPackage } from '../../support/platform.js';
import { Locator } from '../locator.js';
import { isData } from './data.js';
import { fromHayagriva } from './hayagriva.js';
import { cslEntry, isCslItem } from './item.js';
import { withHtml } from './pandoc-markdown.js';

const yaml = lazyPackage('yaml');

/** An item of CSL-YAML, or with a `key` an entry of Hayagriva. */
interface YamlItem {
  readonly key?: string;
  readonly data: unknown;
  readonly position: Position;
}

function itemsOf(document: Yaml.Document.Parsed, locator: Locator): YamlItem[] {
  const { isMap, isSeq, isScalar } = yaml();
  const { contents, errors } = document;
  const [error] = errors;
  if (error) throw new BibtagError('input', `this is not valid YAML: ${error.message}`, locator.at(error.pos[0]));
  const itemOf = (node: Yaml.ParsedNode | null, start = node): YamlItem => {
    const position = locator.at(start?.range[0] ?? 0);
    try {
      return { data: node?.toJS(document), position };
    } catch {
      throw new BibtagError(
        'input',
        'an alias in this YAML has no anchor, or is used too often; write it out',
        position,
      );
    }
  };
  const list = isMap(contents) ? contents.get('references') : contents;
  if (isSeq<Yaml.ParsedNode>(list)) return list.items.map((node) => itemOf(node));
  if (!isMap<Yaml.ParsedNode, Yaml.ParsedNode | null>(contents)) return [];
  if (isScalar(contents.get('type', true))) return [itemOf(contents)];
  return contents.items.map(({ key, value }) => ({
    ...itemOf(value, key),
    key: isScalar(key) ? String(key.value) : '',
  }));
}

/** Reads CSL-YAML and Hayagriva, or gives nothing for any other YAML. */
export function readYaml(text: string, file: string | undefined, report: Report): Entry[] | undefined {
  const locator = new Locator(text, file);
  // Every value stays text, so that volume 010 and version 1.10 keep their digits. Repeated keys are dealt with later.
  const documents = yaml().parseAllDocuments(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  const items = documents.flatMap((document) => itemsOf(document, locator));
  const isReference = ({ key, data }: YamlItem): boolean =>
    isData(data) && (key === undefined ? isCslItem(data) : 'title' in data || ('type' in data && 'author' in data));
  if (!items.some(isReference)) return undefined;
  return items.flatMap((item) => {
    const { key, data, position } = item;
    if (!isData(data) || !(isReference(item) || (key !== undefined && 'type' in data))) {
      report.error({ key, position }, 'the item is not a reference, and is left out');
      return [];
    }
    const warn = (message: string): void => {
      report.warnOnce({ key, position }, message);
    };
    return cslEntry(key === undefined ? withHtml(data) : fromHayagriva(key, data, warn), position, report);
  });
}
