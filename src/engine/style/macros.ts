// Parts are functions, so each notes what it holds. That is how a style knows its macros before it prints anything.
import { perStyle, type Content, type Part, type Style } from './style.js';

const contentsOf = new WeakMap<Part, readonly Content[]>();
const macroOf = new WeakMap<
  Part,
  { readonly names: readonly string[]; readonly contentIn: (style: Style) => Content }
>();
const opaqueParts = new WeakSet<Part>();

/** Notes the contents that a part may print. */
export function holding(contents: readonly Content[], part: Part): Part {
  contentsOf.set(part, contents);
  return part;
}

/** Notes that a part decides what it holds only when it is printed. */
export function opaque(part: Part): Part {
  opaqueParts.add(part);
  return part;
}

function asPart(...contents: readonly Content[]): Part {
  return holding(contents, (context) => {
    for (const content of contents) context.print(content);
  });
}

/** Gives a part a name by which a style that extends this one can replace it. After its name may come earlier ones. */
export function bibmacro(name: string | readonly string[], ...contents: readonly Content[]): Part {
  const names = [name].flat();
  const original = asPart(...contents);
  const contentIn = perStyle(({ macros }) =>
    macros.reduce((content, [own, replace]) => (names.includes(own) ? asPart(replace(content)) : content), original),
  );
  const part: Part = (context) => {
    contentIn(context.list.style)(context);
  };
  macroOf.set(part, { names, contentIn });
  return part;
}

export interface MacroSurvey {
  /** For each macro that the style can print, its name and any earlier ones. */
  readonly macros: readonly (readonly string[])[];
  /** The parts that may hold further macros. */
  readonly opaque: ReadonlySet<Part>;
}

export function surveyMacros(style: Style): MacroSurvey {
  const [macros, opaqueFound]: [(readonly string[])[], Set<Part>] = [[], new Set()];
  const { citation } = style;
  const formats = [...style.formats.values()].flatMap((byType) =>
    [...byType.values()].map((format) => format?.(asPart())),
  );
  // A set is visited in the order of insertion, so this reaches all that is added on the way.
  const reached = new Set<Content | undefined>([
    ...style.drivers.values(),
    ...formats,
    style.itemLabel,
    ...[citation.names, citation.namesInText, citation.label, citation.firstNote?.before, citation.firstNote?.after],
  ]);
  for (const part of reached) {
    if (typeof part !== 'function') continue;
    const macro = macroOf.get(part);
    if (macro) macros.push(macro.names);
    if (opaqueParts.has(part)) opaqueFound.add(part);
    for (const content of macro ? [macro.contentIn(style)] : (contentsOf.get(part) ?? [])) reached.add(content);
  }
  return { macros, opaque: opaqueFound };
}
