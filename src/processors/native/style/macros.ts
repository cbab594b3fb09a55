// A part is a function, which cannot be looked into. So each has notes on what it holds, from which a style's macros are listed.
import { BibtagError } from '../../../support/diagnostics.js';
import { perStyle, type Content, type Part, type Style } from './style.js';

/** Some parts are made anew for each entry, so the notes are properties, which cost less than a weak map. */
interface NotedPart extends Part {
  contents?: readonly Content[];
  macro?: { readonly names: readonly string[]; readonly contentIn: (style: Style) => Content };
  delimiter?: string;
  isOpaque?: boolean;
}

/** Lists of names and of items have these in every style. */
const LIST_DELIMITERS =
  'multinamedelim finalnamedelim andothersdelim revsdnamepunct revsdnamedelim multilistdelim finallistdelim';

/** Notes the contents that a part may print. */
export function holding(contents: readonly Content[], part: NotedPart): Part {
  part.contents = contents;
  return part;
}

/** Notes the name of a delimiter that a part asks for. */
export function delimiting(name: string, part: NotedPart): Part {
  part.delimiter = name;
  return part;
}

/** Notes that a part decides what it holds only when it is printed. */
export function opaque(part: NotedPart): Part {
  part.isOpaque = true;
  return part;
}

/** One part that prints all the contents. */
export function asPart(...contents: readonly Content[]): Part {
  return holding(contents, (context) => {
    for (const content of contents) context.print(content);
  });
}

/** Gives a part a name by which a style that extends this one can replace it. After its name may come earlier ones. */
export function bibmacro(name: string | readonly string[], ...contents: readonly Content[]): Part {
  const names = [name].flat();
  const original = asPart(...contents);
  const contentIn = perStyle(({ macros }) =>
    macros.reduce(
      (content, [replaced, replace]) => (names.includes(replaced) ? asPart(replace(content)) : content),
      original,
    ),
  );
  const part: NotedPart = (context) => {
    contentIn(context.list.style)(context);
  };
  part.macro = { names, contentIn };
  return part;
}

const MOST_MACROS = 10_000;

export interface MacroSurvey {
  /** For each macro that the style can print, its name and any earlier ones. */
  readonly macros: readonly (readonly string[])[];
  /** What each prints in this style, by its name. */
  readonly contents: ReadonlyMap<string, Content>;
  readonly delimiters: ReadonlySet<string>;
  /** The parts that may hold further macros. */
  readonly opaque: ReadonlySet<Part>;
}

export function surveyMacros(style: Style): MacroSurvey {
  const macros: (readonly string[])[] = [];
  const opaqueFound = new Set<Part>();
  const byName = new Map<string, Content>();
  const delimiters = new Set(LIST_DELIMITERS.split(' '));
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
    if (macros.length > MOST_MACROS)
      throw new BibtagError(
        'usage',
        'the replacement for a macro contains that macro; use the content that it is given',
      );
    const { macro, delimiter, isOpaque, contents = [] }: NotedPart = part;
    if (macro) macros.push(macro.names);
    if (macro && !byName.has(macro.names[0] ?? '')) byName.set(macro.names[0] ?? '', macro.contentIn(style));
    if (delimiter) delimiters.add(delimiter);
    if (isOpaque) opaqueFound.add(part);
    for (const content of macro ? [macro.contentIn(style)] : contents) reached.add(content);
  }
  return { macros, contents: byName, delimiters, opaque: opaqueFound };
}
