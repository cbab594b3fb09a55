import { lazyPackage } from '../support/platform.js';

/** A node of citeproc's output before it becomes a string. */
export interface Blob {
  blobs: string | Blob[];
  decorations: string[][];
  /** Set for a number, which may still join a range. */
  readonly num?: unknown;
}

export interface Queue {
  readonly queue: Blob[];
  readonly current: { value(): Blob | Blob[] | undefined };
  append(...values: unknown[]): boolean;
  string(state: Engine, blobs: Blob[], parent?: unknown): unknown;
}

/** An element of a compiled style. */
export interface Token {
  readonly name: string;
  readonly tokentype: number;
  readonly variables_real?: readonly string[];
  /** These must return nothing: citeproc takes a return value for the index of the next token. */
  readonly execs: ((state: Engine, item: { readonly id: string }) => void)[];
}

export interface NameOutput {
  _applyLabels(blob: Blob, variable: string): Blob;
  _renderPersonalName(...values: unknown[]): Blob | false;
  _renderInstitutionName(...values: unknown[]): Blob | false;
}

export interface Cite {
  readonly id: string;
  readonly [property: string]: unknown;
}

type Decorate = (state: Engine, text: string | undefined, parameter: string) => string;

/** As much of citeproc's engine as we use. Its documented interface ends at `makeCitationCluster`. */
export interface Engine {
  setOutputFormat(format: 'text'): void;
  updateItems(ids: readonly string[]): void;
  makeBibliography(): false | [{ readonly entry_ids: string[][] }, string[]];
  makeCitationCluster(cites: readonly Cite[]): string;
  getTerm(term: string, form?: string, plural?: number, ...rest: unknown[]): string | undefined;
  readonly opt: { readonly lang: string; readonly xclass?: string };
  readonly locale: Readonly<Record<string, { readonly terms: Readonly<Record<string, unknown>> } | undefined>>;
  readonly tmp: { readonly just_looking?: boolean; readonly suppress_decorations?: boolean };
  readonly fun: { readonly decorate: Record<string, Record<string, Decorate>> };
  readonly citation: { readonly tokens: Token[] };
  readonly bibliography: { readonly tokens: Token[]; readonly opt: Readonly<Record<string, unknown>> };
  readonly macros: Readonly<Record<string, Token[]>>;
  readonly output: Queue;
  readonly dateput: Queue;
}

interface System {
  retrieveItem(id: string): unknown;
  retrieveLocale(tag: string): string;
}

interface Citeproc {
  readonly Engine: new (system: System, style: string, lang: string, forcesLang: boolean) => Engine;
  readonly END: number;
  readonly SINGLETON: number;
  readonly POSITION_FIRST: number;
  readonly POSITION_SUBSEQUENT: number;
  readonly POSITION_IBID: number;
  readonly POSITION_IBID_WITH_LOCATOR: number;
  debug: (message: string) => void;
}

const load = lazyPackage('citeproc');
export const citeproc = (): Citeproc => load() as Citeproc;
