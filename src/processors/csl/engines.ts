// Compiled styles, kept for the next job. citeproc's engine holds a document as well as a style, so it has one user at a time.
import { citeproc, type Engine, type NameOutput } from './citeproc.js';
import { localeSource, localeTag } from './locales.js';
import { Reach, type Shape } from './prune.js';
import { rulesIn } from './rules.js';
import { deferSortKeys } from './sort-keys.js';
import type { CheckedStyle } from './style.js';
import { Tracer } from './tracer.js';

/** A large style takes some tens of megabytes. */
const MOST_ENGINES = 3;
/** The variable of an item that names its lists which end in "and others". */
export const CUT_LISTS = 'bibtag-cut';

export interface EngineUser {
  itemOf(id: string): unknown;
}

/** citeproc looks through the whole style for each call of a macro. */
function withMacroIndex<Result>(action: () => Result): Result {
  const library = citeproc();
  const { setupXml } = library;
  library.setupXml = (source): ReturnType<typeof setupXml> => {
    const xml = setupXml(source);
    const find = xml.getNodesByName.bind(xml);
    const macros = new Map(
      rulesIn(xml.dataObj).flatMap((rule) => (rule.name === 'macro' ? [[rule.attrs.name, rule]] : [])),
    );
    xml.getNodesByName = (root, name, value, found): unknown[] => {
      const macro = root === xml.dataObj && name === 'macro' && value ? macros.get(value) : undefined;
      return macro ? [macro] : find(root, name, value, found);
    };
    return xml;
  };
  try {
    return action();
  } finally {
    library.setupXml = setupXml;
  }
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

/** To tell one work from many alike, citeproc prints them all, and then does so for the next. Their texts are kept instead. */
function rememberAmbiguousCites({ disambiguate: own }: Engine): void {
  const library = citeproc();
  const scan = own.scanItems.bind(own);
  const run = own.run.bind(own);
  const texts = new Map<string, string>();
  own.run = (key): void => {
    texts.clear();
    run(key);
  };
  own.scanItems = (list): void => {
    const print = library.getAmbiguousCite;
    const [, items] = list;
    library.getAmbiguousCite = function (item, settings, ...rest): string {
      const key = item.id + JSON.stringify(settings);
      // Printing the first and the last also leaves state behind.
      const known = item === items[0] || item === items.at(-1) ? undefined : texts.get(key);
      const text = known ?? print.call(this, item, settings, ...rest);
      texts.set(key, text);
      return text;
    };
    try {
      scan(list);
    } finally {
      library.getAmbiguousCite = print;
    }
  };
}

export class CompiledStyle {
  readonly engine: Engine;
  readonly tracer: Tracer;
  /** It is held weakly, so that a finished job's entries can be freed. */
  #user: WeakRef<EngineUser> | undefined;

  constructor(reach: Reach, lang: string) {
    const system = {
      retrieveItem: (id: string): unknown => this.#user?.deref()?.itemOf(id),
      retrieveLocale: (tag: string): string => localeSource(tag) ?? localeSource('en-US') ?? '',
    };
    this.engine = withMacroIndex(() => new (citeproc().Engine)(system, reach.pruned, localeTag(lang) ?? lang, true));
    this.engine.setOutputFormat('text');
    // Variables in a note have been read already.
    this.engine.opt.development_extensions.field_hack = false;
    // citeproc compiles a pattern to look for tags and quotation marks in every comma and space.
    const { flipflopper } = this.engine.fun;
    const processTags = flipflopper.processTags.bind(flipflopper);
    flipflopper.processTags = (blob): void => {
      if (typeof blob.blobs !== 'string' || /[^\w .,:;()[\]/&–-]/.test(blob.blobs)) processTags(blob);
    };
    this.tracer = new Tracer(this.engine, countOthers);
  }

  /** Makes the engine a user's, and says whether it has been emptied for that. */
  lendTo(user: EngineUser): boolean {
    if (this.#user?.deref() === user) return false;
    this.#user = new WeakRef(user);
    this.engine.restoreProcessorState();
    rememberAmbiguousCites(this.engine);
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

/** The last that was used comes first. */
let kept: Kept[] = [];

/** An engine that has all the rules that some items need. */
export function engineFor(style: CheckedStyle, lang: string, shapes: readonly Shape[]): CompiledStyle {
  const own = kept.find((other) => other.style.rules === style.rules && other.lang === lang) ?? {
    style,
    lang,
    reach: new Reach(style.rules),
  };
  kept = [own, ...kept.filter((other) => other !== own)].slice(0, MOST_ENGINES);
  if (own.reach.extend(shapes)) own.compiled = undefined;
  return (own.compiled ??= new CompiledStyle(own.reach, lang));
}

/** An engine that has been stopped by an error is in no state to go on. */
export function discard(compiled: CompiledStyle | undefined): void {
  for (const own of kept) if (own.compiled === compiled) own.compiled = undefined;
}
