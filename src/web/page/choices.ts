// The controls for the options.
import { kindOf } from '../../job/files.js';
import type { Choices, InputFile } from '../messages.js';
import { byId, make } from './dom.js';

/** The build fills these in. */
declare const BUILT_IN_STYLES: readonly { readonly name: string; readonly description: string }[];
declare const LANGUAGES: readonly string[];

const select = (id: string): HTMLSelectElement => byId(id, HTMLSelectElement);
const valueOf = (id: string): string | undefined => select(id).value || undefined;
const isTicked = (id: string): boolean => byId(id, HTMLInputElement).checked;

export function fillChoices(): void {
  const languages = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  select('style').append(
    ...BUILT_IN_STYLES.map(({ name, description }) => make('option', { value: name, title: description }, name)),
  );
  select('lang').append(...LANGUAGES.map((tag) => make('option', { value: tag }, languages.of(tag) ?? tag)));
}

/** Offers the CSL styles among the files, and chooses one that is new. A LaTeX document has its own style and language. */
export function updateChoices(files: readonly InputFile[], added: readonly InputFile[]): void {
  const isStyle = (file: InputFile): boolean => kindOf(file) === 'csl';
  const style = select('style');
  const chosen = added.findLast(isStyle)?.name ?? style.value;
  for (const option of style.querySelectorAll('.own')) option.remove();
  style.append(...files.filter(isStyle).map(({ name }) => make('option', { value: name, className: 'own' }, name)));
  style.value = chosen;
  if (style.selectedIndex < 0) style.selectedIndex = 0;
  style.disabled = select('lang').disabled = files.some((file) => kindOf(file) === 'latex');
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
    options: {
      ...(isTicked('initials') && { giveninits: true }),
      ...(isTicked('undashed') && { dashed: false }),
      ...(isTicked('no-links') && { doi: false, url: false }),
    },
  };
}
