import { runsRightToLeft } from '../../../model/text/direction.js';
import { nameOfField } from '../../../retag/report/names.js';
import type { ReportedReference } from '../../../retag/report/report.js';
import { make } from '../dom.js';
import { partsOf, type Stretch } from './stretches.js';

/** A reference's text, with each field in colour after its name. It knows where in the text each of its nodes is. */
export class Printed {
  readonly element = make('p', { className: 'printed colours' });
  #texts: readonly { readonly node: Text; readonly start: number }[] = [];

  /** `chosen` is marked. */
  show(reference: ReportedReference, lang: string, chosen?: Stretch): void {
    const { text, label } = reference;
    const texts: { node: Text; start: number }[] = [];
    const textOf = (start: number, end: number): Text => {
      const node = new Text(text.slice(start, end));
      texts.push({ node, start });
      return node;
    };
    const marked = ({ start, end }: Stretch): Node[] => {
      const from = Math.max(start, chosen?.start ?? end);
      const to = Math.min(end, chosen?.end ?? start);
      if (from >= to) return [textOf(start, end)];
      return [textOf(start, from), make('mark', {}, textOf(from, to)), textOf(to, end)];
    };
    const nodes = partsOf(reference).flatMap((part) => {
      if (!part.name) return marked(part);
      const name = make('span', { className: 'name', lang: 'en' }, `${nameOfField(part.name)}:\u00a0`);
      const field = make('span', {}, name, ...marked(part));
      Object.assign(field.dataset, { field: part.name, start: part.start, end: part.end });
      return [field];
    });
    this.#texts = texts;
    Object.assign(this.element, { lang, dir: runsRightToLeft(text) ? 'rtl' : 'ltr' });
    this.element.replaceChildren(label ? `${label} ` : '', ...nodes);
  }

  /** Calls back with what a pointer selects, or with the field that it clicks. A listener for clicks would be spoken as "clickable". */
  onPointing(choose: (stretch: Stretch) => void): void {
    this.element.onpointerdown = ({ target }): void => {
      const { start, end } = (target as Element).closest<HTMLElement>('[data-field]')?.dataset ?? {};
      const finish = (): void => {
        const stretch = this.selected ?? (end ? { start: Number(start), end: Number(end) } : undefined);
        if (stretch) choose(stretch);
      };
      // A selection may end anywhere on the page.
      addEventListener('pointerup', finish, { once: true });
    };
  }

  /** What is selected of the text, without the names of fields. */
  get selected(): Stretch | undefined {
    const selection = getSelection();
    if (!selection || selection.isCollapsed) return undefined;
    const range = selection.getRangeAt(0);
    const touched = this.#texts.filter(({ node }) => range.intersectsNode(node));
    const first = touched[0];
    const last = touched.at(-1);
    if (!first || !last) return undefined;
    return {
      start: first.start + (range.startContainer === first.node ? range.startOffset : 0),
      end: last.start + (range.endContainer === last.node ? range.endOffset : last.node.length),
    };
  }
}
