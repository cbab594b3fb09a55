// The types of citeproc, including the private members that this folder relies on. Its version is pinned for that reason.
import { lazyPackage } from '../../support/platform.js';
import type { Rule } from './rules.js';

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

/** An element of a compiled style, or its start or end. citeproc calls it a token. */
export interface CompiledElement {
  readonly name: string;
  readonly tokentype: number;
  readonly variables_real?: readonly string[];
  /** The functions that run the element. They must return nothing, since citeproc would jump to the index that they return. */
  readonly execs: ((state: Engine, item: { readonly id: string }) => void)[];
}

export interface NameOutput {
  readonly Item: Readonly<Record<string, unknown>>;
  /** For each variable, its number of names before "et al." shortens the list. */
  readonly freeters_count: Record<string, number>;
  etal_use_last: unknown;
  constrainNames(): void;
  _applyLabels(blob: Blob, variable: string): Blob;
  _renderPersonalName(...values: unknown[]): Blob | false;
  _renderInstitutionName(...values: unknown[]): Blob | false;
}

export interface Cite {
  readonly id: string;
  readonly [property: string]: unknown;
}

export interface Cluster {
  readonly citationID: string;
  readonly citationItems: readonly Cite[];
  readonly properties: { readonly noteIndex: number };
}

interface Reference {
  readonly id: string;
}

interface Sorted {
  sortkeys: unknown[];
}

type Decorate = (state: Engine, text: string | undefined, parameter: string) => string;

/** As much of citeproc's engine as we use. Its documented interface ends at `restoreProcessorState`. */
export interface Engine {
  setOutputFormat(format: 'text'): void;
  updateItems(ids: readonly string[]): void;
  makeBibliography(): false | [{ readonly entry_ids: string[][] }, string[]];
  makeCitationCluster(cites: readonly Cite[]): string;
  /** Gives the texts that have changed, each with the place and the name of its citation. */
  processCitationCluster(
    cluster: Cluster,
    before: readonly (readonly [id: string, note: number])[],
    after: readonly never[],
    flag: number,
  ): [unknown, [index: number, text: string, id: string][]];
  restoreProcessorState(): void;
  getTerm(term: string, form?: string, plural?: number, ...rest: unknown[]): string | undefined;
  readonly opt: {
    readonly lang: string;
    readonly xclass?: string;
    readonly update_mode: number;
    readonly development_extensions: { field_hack: boolean };
  };
  retrieveItem(id: string): Reference;
  readonly bibliography_sort: { tokens: CompiledElement[] };
  readonly registry: {
    readonly mylist: readonly string[];
    readonly registry: Readonly<Record<string, Sorted | undefined>>;
    readonly sorter: { readonly compareKeys: (a: Sorted, b: Sorted) => number };
    setsortkeys(): void;
  };
  readonly locale: Readonly<Record<string, { readonly terms: Readonly<Record<string, unknown>> } | undefined>>;
  readonly tmp: { readonly just_looking?: boolean; readonly suppress_decorations?: boolean };
  readonly fun: {
    readonly decorate: Record<string, Record<string, Decorate>>;
  };
  readonly citation: { readonly tokens: CompiledElement[] };
  readonly bibliography: { readonly tokens: CompiledElement[]; readonly opt: Readonly<Record<string, unknown>> };
  readonly macros: Readonly<Record<string, CompiledElement[]>>;
  readonly output: Queue;
  readonly dateput: Queue;
}

interface System {
  retrieveItem(id: string): unknown;
  retrieveLocale(tag: string): string;
}

interface Citeproc {
  readonly Engine: new (system: System, style: Rule, lang: string, forcesLang: boolean) => Engine;
  readonly END: number;
  readonly SINGLETON: number;
  readonly POSITION: number;
  readonly ASSUME_ALL_ITEMS_REGISTERED: number;
  getSortKeys: (this: Engine, item: Reference, area: 'bibliography_sort') => unknown[];
  debug: (message: string) => void;
}

const load = lazyPackage('citeproc');
export const citeproc = (): Citeproc => load() as Citeproc;
