// The controls for the options.
import type { Choices, IdleChoices, InputFile } from '../../messages.js';
import { papersAmong, roleOf, withRole } from '../../roles.js';
import { nameOfStyle, STYLE_NAMES } from '../../style-names.js';
import { byId, make } from '../dom.js';

/** The build fills this in. */
declare const LANGUAGES: readonly string[];

/** The controls of the choices that some input leaves without effect. */
const CONTROLS = {
  style: ['style'],
  lang: ['lang'],
  options: ['initials', 'undashed', 'no-links'],
  annotations: ['annotations'],
};

const select = (id: string): HTMLSelectElement => byId(id, HTMLSelectElement);
const valueOf = (id: string): string | undefined => select(id).value || undefined;
const isTicked = (id: string): boolean => byId(id, HTMLInputElement).checked;

/** What each control held before it was switched off. Meanwhile it shows no choice, since none applies. */
const suspended = new Map<string, string | boolean>();

function switchControl(id: string, isOff: boolean): void {
  const control = byId(id, HTMLElement) as HTMLInputElement | HTMLSelectElement;
  if (control.disabled === isOff) return;
  control.disabled = isOff;
  const held = suspended.get(id);
  if (control instanceof HTMLInputElement) {
    suspended.set(id, control.checked);
    control.checked = !isOff && held === true;
  } else {
    suspended.set(id, control.value);
    control.selectedIndex = Math.max(0, isOff ? 0 : [...control.options].findIndex(({ value }) => value === held));
    control.options[0]?.replaceChildren(isOff ? "The document's own" : 'Automatic');
  }
  if (!isOff) suspended.delete(id);
}

export function showIdleChoices(idle: IdleChoices | undefined): void {
  for (const [name, ids] of Object.entries(CONTROLS))
    for (const id of ids) switchControl(id, idle?.names.some((own) => own === name) ?? false);
  byId('idle', HTMLElement).textContent = idle?.reason ?? '';
}

export function fillChoices(): void {
  const languages = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  select('style').append(...Object.entries(STYLE_NAMES).map(([value, name]) => make('option', { value }, name)));
  select('lang').append(...LANGUAGES.map((tag) => make('option', { value: tag }, languages.of(tag) ?? tag)));
}

export function resetChoices(): void {
  showIdleChoices(undefined);
  byId('options', HTMLFormElement).reset();
}

/** Replaces the options that stand for files. The first option of all is chosen if the wanted one is gone. */
function offerFiles(
  control: HTMLSelectElement,
  files: readonly InputFile[],
  nameOf: (file: InputFile) => string,
  wanted: string,
): void {
  for (const option of control.querySelectorAll('.file')) option.remove();
  control.append(...files.map((file) => make('option', { value: file.name, className: 'file' }, nameOf(file))));
  control.value = wanted;
  if (control.selectedIndex < 0) control.selectedIndex = 0;
}

/** Offers the styles and papers among the files, and chooses those that are new. */
export function updateChoices(files: readonly InputFile[], added: readonly InputFile[]): void {
  const papers = papersAmong(files);
  const newPaper = papers.find((paper) => added.includes(paper));
  offerFiles(select('document'), papers, ({ name }) => name, newPaper?.name ?? select('document').value);
  byId('document-choice', HTMLElement).hidden = papers.length < 2;
  // Of several styles, as in a folder, the user or the paper must choose.
  const newStyles = withRole(added, 'csl', 'bst');
  const newStyle = newStyles.length === 1 && !(newPaper && roleOf(newPaper) === 'latex') ? newStyles[0] : undefined;
  const style = select('style');
  offerFiles(style, withRole(files, 'csl', 'bst'), nameOfStyle, style.disabled ? '' : (newStyle?.name ?? style.value));
}

/** A control that is off still gives what it held, since the next input may let that apply. */
export function readChoices(): Choices {
  const chosen = (id: string): string | undefined => {
    const held = suspended.get(id);
    return [...select(id).options].find(({ value }) => value && value === held)?.value ?? valueOf(id);
  };
  const ticked = (id: string): boolean => suspended.get(id) === true || isTicked(id);
  return {
    document: valueOf('document'),
    style: chosen('style'),
    lang: chosen('lang'),
    abbreviations: valueOf('abbreviations') as Choices['abbreviations'],
    standard: valueOf('standard') as Choices['standard'],
    layout: valueOf('layout') as Choices['layout'],
    groupBy: valueOf('group-by') as Choices['groupBy'],
    title: byId('title', HTMLInputElement).value.trim() || undefined,
    annotations: ticked('annotations'),
    options: {
      ...(ticked('initials') && { giveninits: true }),
      ...(ticked('undashed') && { dashed: false }),
      ...(ticked('no-links') && { doi: false, url: false }),
    },
  };
}
