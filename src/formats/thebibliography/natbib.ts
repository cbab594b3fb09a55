// The options of natbib, and the commands that change them: its manual, sections 2.9 and 5.
import type { Citing } from '../../model/bib/formatted.js';
import { keysByWord } from '../../support/words.js';

type Settings = Partial<Citing>;

const SQUARE: Settings = { brackets: ['[', ']'] };
const ROUND: Settings = { brackets: ['(', ')'] };

/** In the order in which natbib applies them, whatever the document's order. */
const OPTIONS: ReadonlyMap<string, Settings> = new Map(
  Object.entries<Settings>({
    numbers: { mode: 'numbers' },
    super: { mode: 'super' },
    authoryear: { mode: 'authoryear' },
    round: ROUND,
    square: SQUARE,
    angle: { brackets: ['<', '>'] },
    curly: { brackets: ['{', '}'] },
    comma: { betweenWorks: ',' },
    semicolon: { betweenWorks: ';' },
    colon: { betweenWorks: ';' },
    sort: { sorts: true },
    compress: { compresses: true },
    'sort&compress': { sorts: true, compresses: true },
  }),
);

export const NATBIB_OPTIONS: readonly string[] = [...OPTIONS.keys()];

/** What natbib does for a `.bst` style that it knows by name, unless the document has chosen. */
const NAMED_STYLES = keysByWord({
  numbers: 'plain alpha abbrv unsrt cospar esa',
  super: 'nature',
  square: 'plainnat abbrvnat unsrtnat named agu',
});

export class Natbib {
  settings: Settings = {};
  /** Whether the name of the `.bst` style still counts. Choosing punctuation or numbers ends that. */
  #followsStyle = true;

  /** Applies the options of the package, and passes over those of others. */
  setOptions(options: readonly string[]): void {
    for (const [name, settings] of OPTIONS) {
      if (!options.includes(name)) continue;
      this.#change(settings);
      if (!/sort|compress/.test(name)) this.#followsStyle = name === 'authoryear';
    }
  }

  /** One option of `\setcitestyle`. */
  setStyle(name: string, value: string | undefined): void {
    const [opening = '(', closing = ')'] = this.settings.brackets ?? [];
    const valued: Partial<Record<string, Settings>> = {
      open: { brackets: [value ?? '', closing] },
      close: { brackets: [opening, value ?? ''] },
      citesep: { betweenWorks: value },
      aysep: { afterNames: value },
      yysep: { betweenYears: value },
      notesep: { beforeNote: value },
    };
    this.#change((value === undefined ? OPTIONS.get(name) : valued[name]) ?? {});
    this.#followsStyle = false;
  }

  /** The seven arguments of `\bibpunct`. */
  setPunctuation([
    beforeNote,
    opening = '',
    closing = '',
    betweenWorks,
    kind,
    afterNames,
    betweenYears,
  ]: string[]): void {
    const mode = kind === 'n' ? 'numbers' : kind === 's' ? 'super' : 'authoryear';
    this.#change({ beforeNote, brackets: [opening, closing], betweenWorks, mode, afterNames, betweenYears });
    this.#followsStyle = false;
  }

  /** `\citestyle`, which takes the name of a `.bst` style. */
  setNamedStyle(name: string): void {
    this.#change(OPTIONS.get(NAMED_STYLES.get(name) ?? '') ?? {});
    this.#followsStyle = false;
  }

  settingsFor(style: string): Settings {
    const named = this.#followsStyle ? OPTIONS.get(NAMED_STYLES.get(style) ?? '') : undefined;
    return { mode: 'authoryear', ...this.settings, ...named };
  }

  #change(settings: Settings): void {
    this.settings = { ...this.settings, ...settings };
  }
}
