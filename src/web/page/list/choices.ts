// The controls for the options.
import { isStyleFile, kindOf } from '../../../job/files.js';
import type { Choices, InputFile } from '../../messages.js';
import { byId, make } from '../dom.js';

/** The build fills these in. */
declare const BUILT_IN_STYLES: readonly { readonly name: string; readonly description: string }[];
declare const LANGUAGES: readonly string[];

const select = (id: string): HTMLSelectElement => byId(id, HTMLSelectElement);
const valueOf = (id: string): string | undefined => select(id).value || undefined;
const isTicked = (id: string): boolean => byId(id, HTMLInputElement).checked;

/** A `.bst` style has none of biblatex's options. */
const takesOptions = (): boolean => !/\.bst$/i.test(select('style').value);

function offerOptions(): void {
  for (const id of ['initials', 'undashed', 'no-links']) byId(id, HTMLInputElement).disabled = !takesOptions();
}

export function fillChoices(): void {
  select('style').addEventListener('change', offerOptions);
  const languages = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  select('style').append(
    ...BUILT_IN_STYLES.map(({ name, description }) => make('option', { value: name, title: description }, name)),
  );
  select('lang').append(...LANGUAGES.map((tag) => make('option', { value: tag }, languages.of(tag) ?? tag)));
}

/** Offers the styles among the files, and chooses one that is new. A LaTeX document has its own style and language. */
export function updateChoices(files: readonly InputFile[], added: readonly InputFile[]): void {
  const style = select('style');
  const chosen = added.findLast(isStyleFile)?.name ?? style.value;
  for (const option of style.querySelectorAll('.own')) option.remove();
  style.append(...files.filter(isStyleFile).map(({ name }) => make('option', { value: name, className: 'own' }, name)));
  style.value = chosen;
  if (style.selectedIndex < 0) style.selectedIndex = 0;
  style.disabled = select('lang').disabled = files.some((file) => kindOf(file) === 'latex');
  offerOptions();
}

export function readChoices(): Choices {
  return {
    style: valueOf('style'),
    lang: valueOf('lang'),
    abbreviations: valueOf('abbreviations') as Choices['abbreviations'],
    standard: valueOf('standard') as Choices['standard'],
    layout: valueOf('layout') as Choices['layout'],
    groupBy: valueOf('group-by') as Choices['groupBy'],
    title: byId('title', HTMLInputElement).value.trim() || undefined,
    annotations: isTicked('annotations'),
    options: takesOptions()
      ? {
          ...(isTicked('initials') && { giveninits: true }),
          ...(isTicked('undashed') && { dashed: false }),
          ...(isTicked('no-links') && { doi: false, url: false }),
        }
      : {},
  };
}
