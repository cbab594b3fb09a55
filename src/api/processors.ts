// The one place that tells the kinds of style apart. A new kind needs a folder in `processors`, and a line here.
import type { Database } from '../model/bib/entry.js';
import { formattedProcessor } from '../processors/bibtex/index.js';
import { CSL_BASE, cslProcessor } from '../processors/csl/index.js';
import { checkStyle } from '../processors/csl/style.js';
import { nativeProcessor } from '../processors/native/index.js';
import type { StyleProcessor } from '../processors/processor.js';
import { lexiconFor } from './lexicons.js';
import { cslLocale } from './locales.js';
import type { FormatOptions, LoadedStyle, StyleOptions } from './options.js';
import { compileStyle, DEFAULT_STYLE } from './styles.js';

function isLoaded(style: StyleOptions['style']): style is LoadedStyle {
  return 'processor' in Object(style);
}

export function processorOf({
  style = DEFAULT_STYLE,
  resolve,
}: Pick<FormatOptions, 'style' | 'resolve'>): StyleProcessor {
  if (isLoaded(style)) return style.processor();
  if (typeof style === 'object' && 'csl' in style)
    return { ...cslProcessor(compileStyle(CSL_BASE), () => checkStyle(style, resolve)), otherLocale: cslLocale };
  return nativeProcessor(compileStyle(style));
}

/** References that BibTeX has formatted keep their text, whatever the style. */
export function processorForList(processor: StyleProcessor, list: Pick<Database, 'entries'>): StyleProcessor {
  return list.entries[0]?.formatted ? formattedProcessor(processor.base, lexiconFor, list) : processor;
}

/** A processor as the option `style`, for the steps of a job that has it to itself. */
export function asStyle(processor: StyleProcessor): LoadedStyle {
  return { processor: () => processor };
}

/**
 * A style whose processor serves one job, because TeX's counters and definitions stay changed. The `first` job pays for no
 * second loading, and each later one calls `load`.
 */
export function loadedForEachJob(first: StyleProcessor, load: () => StyleProcessor): LoadedStyle {
  let unused: StyleProcessor | undefined = first;
  const processor = (): StyleProcessor => (unused ??= load());
  const take = (): StyleProcessor => {
    const taken = processor();
    unused = undefined;
    return taken;
  };
  return { processor, take };
}

/** The options for one job that prints, with a style that no other job shares. Calling it again changes nothing. */
export function forOneJob<Options extends StyleOptions>(options: Options): Options {
  const { style } = options;
  return isLoaded(style) && style.take ? { ...options, style: asStyle(style.take()) } : options;
}
