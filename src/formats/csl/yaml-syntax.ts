// YAML as plain values. The package's own conversion searches the whole document for each alias, so it is done here.
import type * as Yaml from 'yaml';
import { BibtagError, type Position } from '../../support/diagnostics.js';
import { Growth, LIMITS } from '../../support/limits.js';
import { lazyPackage } from '../../support/platform.js';
import { Locator } from '../locator.js';
import { dataOf, listOf } from './data.js';

const yaml = lazyPackage('yaml');

/** Reading a value takes about as long as reading so many characters, even if it is empty. */
const COST_OF_VALUE = 24;

export interface YamlValue {
  /** Scalars stay text, so that volume 010 and version 1.10 keep their digits. */
  readonly value: unknown;
  /** The key under which it stands in a mapping. */
  readonly key?: string;
  readonly position: Position;
  /** The items of a list, or the values of a mapping, even those whose key is repeated. */
  readonly members: readonly YamlValue[];
  /** In characters, with every alias written out. */
  readonly size: number;
}

/** The package composes by recursion, so depth is refused while its parser still has only a stack. */
function* tokensOf(text: string, locator: Locator): Generator<Yaml.CST.Token> {
  const { Lexer, Parser } = yaml();
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > LIMITS.nesting)
      throw new BibtagError('input', `this YAML is nested more than ${LIMITS.nesting} deep`, locator.at(parser.offset));
  }
  yield* parser.end();
}

/** `<<: *defaults` gives a mapping the keys of others. Its own come first, and then those of the earlier ones. */
function mappingOf(members: readonly YamlValue[]): unknown {
  const merged = members.flatMap(({ key, value }) => (key === '<<' ? listOf(value) : [])).reverse();
  return Object.fromEntries([
    ...merged.flatMap((other) => Object.entries(dataOf(other))),
    ...members.filter(({ key }) => key !== '<<').map(({ key = '', value }) => [key, value] as const),
  ]);
}

class Converter {
  readonly #anchors = new Map<string, YamlValue>();
  readonly #growth = new Growth();

  constructor(
    readonly locator: Locator,
    length: number,
  ) {
    this.#growth.allowFor(length);
  }

  convert(node: Yaml.ParsedNode | null): YamlValue {
    const position = this.locator.at(node?.range[0] ?? 0);
    if (yaml().isAlias(node)) return this.#resolve(node.source, position);
    const members = this.#membersOf(node);
    const value = this.#valueOf(node, members);
    const length = typeof value === 'string' ? value.length : 0;
    const size = members.reduce((sum, member) => sum + member.size, COST_OF_VALUE + length);
    const converted = { value, position, members, size };
    if (node?.anchor) this.#anchors.set(node.anchor, converted);
    return converted;
  }

  #resolve(name: string, position: Position): YamlValue {
    const anchored = this.#anchors.get(name);
    if (!anchored)
      throw new BibtagError('input', `the alias *${name.slice(0, 40)} has no anchor that ends before it`, position);
    this.#growth.add(anchored.size, 'the aliases in this YAML', position);
    return { ...anchored, position };
  }

  #membersOf(node: Yaml.ParsedNode | null): YamlValue[] {
    if (yaml().isSeq<Yaml.ParsedNode>(node)) return node.items.map((item) => this.convert(item));
    if (!yaml().isMap<Yaml.ParsedNode, Yaml.ParsedNode | null>(node)) return [];
    return node.items.map((pair) => {
      const { value: key, position } = this.convert(pair.key);
      return { ...this.convert(pair.value), key: typeof key === 'string' ? key : '', position };
    });
  }

  #valueOf(node: Yaml.ParsedNode | null, members: readonly YamlValue[]): unknown {
    if (yaml().isSeq(node)) return members.map(({ value }) => value);
    if (yaml().isMap(node)) return mappingOf(members);
    if (!yaml().isScalar(node)) return null;
    // Programs write these for what they do not have. "Null" stays, because it is a family name.
    return node.type === 'PLAIN' && /^(?:~|null)$/.test(node.source) ? null : node.value;
  }
}

/** The keys that occur more than once in a mapping, or in one inside it. */
export function repeatedKeys({ members }: YamlValue): string[] {
  const seen = new Set<string>();
  return members.flatMap((member) => {
    const { key } = member;
    if (key === undefined || key === '<<') return repeatedKeys(member);
    if (seen.has(key)) return [key];
    seen.add(key);
    return repeatedKeys(member);
  });
}

/** The documents in a text. @throws BibtagError if it is no YAML, is nested too deeply, or its aliases multiply. */
export function parseYaml(text: string, file: string | undefined): YamlValue[] {
  const locator = new Locator(text, file);
  const converter = new Converter(locator, text.length);
  const composer = new (yaml().Composer)({ schema: 'failsafe', uniqueKeys: false, logLevel: 'error' });
  return Array.from(composer.compose(tokensOf(text, locator)), ({ contents, errors: [error] }) => {
    if (error) throw new BibtagError('input', `this is not valid YAML: ${error.message}`, locator.at(error.pos[0]));
    return converter.convert(contents);
  });
}
