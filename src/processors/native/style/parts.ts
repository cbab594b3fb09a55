import { changeFont } from '../../../model/text/font.js';
import type { FontChange, Hint } from '../../../model/text/rich-text.js';
import type { Separator } from '../output/writer.js';
import { asPart, delimiting, holding, opaque } from './macros.js';
import type { Content, Context, EntryContext, FormatState, Part } from './style.js';

export type Condition = (context: Context) => boolean;

/** Prints its contents one after another. */
export function seq(...contents: readonly Content[]): Part {
  const [only] = contents;
  return contents.length === 1 && typeof only === 'function' ? only : asPart(...contents);
}

/** Prints the content with some changes to how its values are printed. */
export function withFormatState(changes: FormatState, content: Content): Part {
  return holding([content], (context) => {
    context.printWith(changes, content);
  });
}

function toSeparator(separator: Content, context: EntryContext): Separator {
  if (typeof separator === 'string') return separator;
  return () => {
    separator(context);
  };
}

/** The style's delimiter of a name, if it has one. */
export function delimiterOf(context: EntryContext, name: string): Separator | undefined {
  const delimiter = context.list.style.delimiters.get(name);
  return delimiter === undefined ? undefined : toSeparator(delimiter, context);
}

/** A unit after the delimiter of a name. Unless a style sets that, it is `usual`, or else the separator for blocks. */
export function delimited(name: string, usual: string | undefined, ...contents: readonly Content[]): Part {
  const content = seq(...contents);
  const part = holding(contents, (context) => {
    context.writer.separated(delimiterOf(context, name) ?? usual ?? context.list.style.punctuation.block, false, () => {
      content(context);
    });
  });
  return delimiting(name, part);
}

/** Whatever comes next follows the delimiter of a name, if a style sets that or there is a `usual` one. */
export function nextAfterDelimiter(name: string, usual?: string): Part {
  return delimiting(name, (context) => {
    const separator = delimiterOf(context, name) ?? usual;
    if (separator !== undefined) context.writer.separate(separator, true);
  });
}

function separated(separator: Content, isSticky: boolean, content: Part): Part {
  return holding([separator, content], (context) => {
    context.writer.separated(toSeparator(separator, context), isSticky, () => {
      content(context);
    });
  });
}

/** Puts a separator before the contents, if they print and do not start with a separator of their own. */
export function unit(separator: Content, ...contents: readonly Content[]): Part {
  return separated(separator, false, seq(...contents));
}

/** As `unit`, but no later separator replaces this one. */
export function sticky(separator: Content, ...contents: readonly Content[]): Part {
  return separated(separator, true, seq(...contents));
}

/** A unit that starts with the style's separator for blocks, usually a period. */
export function block(...contents: readonly Content[]): Part {
  const content = seq(...contents);
  return holding(contents, (context) => {
    context.writer.separated(context.list.style.punctuation.block, false, () => {
      content(context);
    });
  });
}

/** Puts a separator between those of the contents that print. */
export function units(separator: Content, ...contents: readonly Content[]): Part {
  const later = contents.map((content) => unit(separator, content));
  return holding([separator, ...contents], (context) => {
    const { progress } = context.writer;
    contents.forEach((content, index) => {
      context.print(context.writer.progress === progress ? content : (later[index] ?? ''));
    });
  });
}

/** Prints each of the contents as a block. */
export function blocks(...contents: readonly Content[]): Part {
  return seq(...contents.map((content) => block(content)));
}

/** If the content prints, whatever comes next follows this separator and no other. */
export function followedBy(content: Content, separator: Content): Part {
  return holding([content, separator], (context) => {
    const { progress } = context.writer;
    context.print(content);
    if (context.writer.progress !== progress) context.writer.separate(toSeparator(separator, context), true);
  });
}

/** Whatever comes next follows this separator and no other. */
export function nextAfter(separator: string): Part {
  return (context) => {
    context.writer.separate(separator, true);
  };
}

/** Prints the first of the contents that has anything to print. */
export function first(...contents: readonly Content[]): Part {
  return holding(contents, (context) => {
    const { progress } = context.writer;
    for (const content of contents) if (context.writer.progress === progress) context.print(content);
  });
}

export function when(condition: Condition, content: Content, otherwise: Content = ''): Part {
  return holding([content, otherwise], (context) => {
    context.print(condition(context) ? content : otherwise);
  });
}

/** Chooses what to print from the entry. Naming the `candidates` lets a misspelt replacement of a macro be refused. */
export function choose(choice: (context: Context) => Content | undefined, ...candidates: readonly Content[]): Part {
  const part: Part = (context) => {
    context.print(choice(context) ?? '');
  };
  return candidates.length > 0 ? holding(candidates, part) : opaque(part);
}

/** The entry has at least one of the fields. */
export function has(...fields: readonly string[]): Condition {
  return (context) => {
    for (const field of fields) if (context.has(field)) return true;
    return false;
  };
}

export function isType(...types: readonly string[]): Condition {
  return (context) => types.includes(context.entry.type);
}

/** Prints a prefix, such as a term and a space, only if the content prints. */
export function prefixed(prefix: Content, ...contents: readonly Content[]): Part {
  const content = seq(...contents);
  return holding([prefix, ...contents], (context) => {
    const { writer, formatState } = context;
    const { font } = writer;
    const open = (): void => {
      const { font: innerFont } = writer;
      const { formatState: innerState } = context;
      writer.font = font;
      context.formatState = formatState;
      context.print(prefix);
      writer.font = innerFont;
      context.formatState = innerState;
    };
    writer.enclose(open, () => {
      content(context);
    });
  });
}

function bracketed(opening: string, closing: string, contents: readonly Content[]): Part {
  const content = seq(...contents);
  return holding(contents, (context) => {
    context.writer.bracket(opening, closing, () => {
      content(context);
    });
  });
}

export function parens(...contents: readonly Content[]): Part {
  return bracketed('(', ')', contents);
}

export function brackets(...contents: readonly Content[]): Part {
  return bracketed('[', ']', contents);
}

/** In the quotation marks of the language. Nested ones alternate. */
export function quoted(...contents: readonly Content[]): Part {
  const content = seq(...contents);
  return holding(contents, (context) => {
    context.writer.quote(false, () => {
      content(context);
    });
  });
}

export function inFont(context: EntryContext, change: FontChange, print: () => void): void {
  const { writer } = context;
  const { font } = writer;
  writer.font = changeFont(font, change);
  print();
  writer.font = font;
}

function fontPart(change: FontChange, contents: readonly Content[]): Part {
  const content = seq(...contents);
  return holding(contents, (context) => {
    inFont(context, change, () => {
      content(context);
    });
  });
}

/** Italic, or upright within italic text. */
export function italic(...contents: readonly Content[]): Part {
  return fontPart('emphasis', contents);
}

export function bold(...contents: readonly Content[]): Part {
  return fontPart('bold', contents);
}

export function smallCaps(...contents: readonly Content[]): Part {
  return fontPart('smallCaps', contents);
}

export function raised(...contents: readonly Content[]): Part {
  return fontPart('superscript', contents);
}

/** Tells the punctuation tracker something about what the content has printed. */
function thenHint(content: Content, hint: Hint): Part {
  return holding([content], (context) => {
    const { progress } = context.writer;
    context.print(content);
    if (context.writer.progress !== progress) context.writer.tracker.hint(hint);
  });
}

/** A period at the end of the content is an abbreviation's, so a comma may follow it. */
export function abbreviated(content: Content): Part {
  return thenHint(content, 'abbreviation');
}

/** Whatever mark has been printed last, the sentence goes on: any mark may follow, and no capital does. */
export const midSentence: Part = (context) => {
  context.writer.tracker.hint('midSentence');
};

/** No mark follows the content, as none may follow a URL in some styles. */
export function unpunctuated(content: Content): Part {
  return thenHint(content, 'noPunctuation');
}

/** A term or capitalised value at the start of the content gets its capital wherever it stands. */
export function asSentence(content: Content): Part {
  return prefixed((context) => {
    context.writer.tracker.hint('newSentence');
  }, content);
}

/** What a reader looks the entry up by. It counts only at the start of an entry that has no other label. */
export function label(...contents: readonly Content[]): Part {
  const content = seq(...contents);
  return holding(contents, (context) => {
    const { item, writer } = context;
    const counts = !item.hasLabel && writer.progress === 0 && writer.isAtTopLevel;
    content(context);
    if (!counts || writer.progress === 0) return;
    item.hasLabel = true;
    writer.continueIn(item.body);
  });
}
