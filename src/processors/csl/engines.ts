// Compiled styles, kept for the next job. citeproc's engine holds a document as well as a style, so it has one user at a time.
import { citeproc, type Engine, type NameOutput } from './citeproc.js';
import { localeSource, localeTag } from './locales.js';
import { Reach, type Shape } from './prune.js';
import { deferSortKeys } from './sort-keys.js';
import type { CheckedStyle } from './style.js';
import { Tracer } from './tracer.js';

/** A large style takes some tens of megabytes. */
const MOST_ENGINES = 3;
/** A private variable of an item. It lists those of the item's name variables that end in "and others". */
export const CUT_LISTS = 'bibtag-cut';

export interface EngineUser {
  itemOf(id: string): unknown;
}

/** CSL-JSON cannot say that a list goes on, so citeproc is made to count one name more than it has. */
function countOthers(names: NameOutput): void {
  const constrain = names.constrainNames.bind(names);
  names.constrainNames = (): void => {
    for (const variable of (names.Item[CUT_LISTS] as string[] | undefined) ?? []) {
      if (!names.freeters_count[variable]) continue;
      names.freeters_count[variable]++;
      names.etal_use_last = false;
    }
    constrain();
  };
}

export class CompiledStyle {
  readonly engine: Engine;
  readonly tracer: Tracer;
  /** The job that the engine works for. It is held weakly, so that a finished job's entries can be freed. */
  #user: WeakRef<EngineUser> | undefined;

  constructor(reach: Reach, lang: string) {
    const system = {
      retrieveItem: (id: string): unknown => this.#user?.deref()?.itemOf(id),
      retrieveLocale: (tag: string): string => localeSource(tag) ?? localeSource('en-US') ?? '',
    };
    this.engine = new (citeproc().Engine)(system, reach.pruned, localeTag(lang) ?? lang, true);
    this.engine.setOutputFormat('text');
    // Lines such as "original-date: 1850" in a note became variables when the file was read, so citeproc need not look for them.
    this.engine.opt.development_extensions.field_hack = false;
    this.tracer = new Tracer(this.engine, countOthers);
  }

  /** Returns true if the user has changed. The engine has then been emptied, and must be given that user's items again. */
  lendTo(user: EngineUser): boolean {
    if (this.#user?.deref() === user) return false;
    this.#user = new WeakRef(user);
    this.engine.restoreProcessorState();
    // Emptying the engine has made a new registry.
    deferSortKeys(this.engine);
    return true;
  }
}

interface Kept {
  readonly style: CheckedStyle;
  readonly lang: string;
  readonly reach: Reach;
  compiled?: CompiledStyle;
}

/** The most recently used style comes first. */
let kept: Kept[] = [];

/** An engine with all the rules that these items need. It is compiled anew only if they reach further than earlier ones. */
export function engineFor(
  style: CheckedStyle,
  lang: string,
  items: readonly { readonly shape: Shape }[],
): CompiledStyle {
  const cached = kept.find((other) => other.style.rules === style.rules && other.lang === lang) ?? {
    style,
    lang,
    reach: new Reach(style.rules),
  };
  kept = [cached, ...kept.filter((other) => other !== cached)].slice(0, MOST_ENGINES);
  if (cached.reach.extend(items.map(({ shape }) => shape))) cached.compiled = undefined;
  return (cached.compiled ??= new CompiledStyle(cached.reach, lang));
}

/** An engine that has been stopped by an error is in no state to go on. */
export function discard(compiled: CompiledStyle | undefined): void {
  for (const cached of kept) if (cached.compiled === compiled) cached.compiled = undefined;
}
