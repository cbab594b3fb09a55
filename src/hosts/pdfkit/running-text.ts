import { scriptPlace } from '../../layout/inline/runs.js';
import { enter, type StructurePath } from '../../layout/page/page.js';
import type { Inline, Link, Text } from '../../model/document/document.js';
import { union, type Box } from '../../model/document/placement.js';
import { string } from '../../pdf/objects/syntax.js';
import { contentsOf, linkEntries } from '../../pdf/structure/links.js';
import type { Element, Structure } from '../../pdf/structure/structure.js';
import { BibtagError, type Report } from '../../support/diagnostics.js';
import { checkHost } from './blocks.js';
import { ContinuedText, type KitText, type TextFragment } from './continued-text.js';
import type { Host, KitElement } from './host.js';

export interface TextPlace {
  /** The structure element of the running text, such as a `P` from `doc.struct()`. */
  readonly parent?: object;
  /** As for `doc.text()`: more text follows on the same line. By default it does. */
  readonly continued?: boolean;
  /** The name of a font of the document's for titles. By default they are in the current font. */
  readonly italicFont?: string;
}

interface KitMarks {
  goTo(x: number, y: number, width: number, height: number): unknown;
  markStructureContent(tag: string): {
    readonly refs: readonly { readonly pageRef: Parameters<Host['adopt']>[0]; readonly mcid: number }[];
  };
  endMarkedContent(): unknown;
}

function* textsIn(nodes: readonly Inline[], scope: StructurePath): Generator<readonly [Text, StructurePath]> {
  for (const node of nodes) {
    if (node.kind === 'text') yield [node, scope];
    else yield* textsIn(node.children, enter(scope, node));
  }
}

/** Runs an action while an object has other methods. */
function withMethods<Target extends object>(target: Target, methods: Partial<Target>, action: () => void): void {
  const saved = Object.keys(methods).map((name) => [name, Object.getOwnPropertyDescriptor(target, name)] as const);
  Object.assign(target, methods);
  try {
    action();
  } finally {
    for (const [name, descriptor] of saved) {
      if (descriptor) Object.defineProperty(target, name, descriptor);
      else Reflect.deleteProperty(target, name);
    }
  }
}

/** Writes a citation with the document's own text function. */
export class CitationWriter {
  readonly #kit: KitText & KitMarks;
  readonly #structure: Structure | undefined;
  readonly #lines: { readonly id: number; readonly link: Link; readonly key?: number; box: Box }[] = [];

  /** @throws BibtagError if the place is wrong, before anything is written. */
  constructor(
    readonly host: Host,
    readonly place: TextPlace & { readonly untagged?: boolean },
    readonly report: Report,
  ) {
    const kit = (this.#kit = host.kit as unknown as KitText & KitMarks);
    this.#structure = checkHost(host, place) ? host.structure(place.parent as KitElement | undefined) : undefined;
    const { _font } = kit;
    try {
      if (place.italicFont) kit.font(place.italicFont);
    } catch {
      throw new BibtagError(
        'usage',
        `the italicFont "${place.italicFont ?? ''}" is no font of the document's; register it first`,
      );
    }
    kit._font = _font;
  }

  /** `destinationOf` names the place of an entry. */
  write(nodes: readonly Inline[], lang: string, destinationOf: (id: string) => string): void {
    const kit = this.#kit;
    const pieces = [...textsIn(nodes, { node: { kind: 'span', children: nodes }, lang })].map(
      ([node, scope]): TextFragment => ({
        text: node.text.replaceAll('\u00ad', ''),
        font: node.font?.italic ? this.place.italicFont : undefined,
        ...scriptPlace(node.font),
        around: (write) => {
          this.#tag(scope, write);
        },
      }),
    );
    const text = new ContinuedText(kit);
    if (text.losesAlignment)
      this.report.warnOnce(
        {},
        'PDFKit cannot align a line that has a citation in it; write the paragraph with addText',
      );
    const nextPage = kit.addPage.bind(kit);
    // A `pageAdded` listener may write a header in the middle of a citation. PDFKit's text state is set aside meanwhile,
    // or the header would continue the citation.
    const addPage = (options?: object): unknown => {
      const { _wrapper, _textOptions, _font, _fontSize } = kit;
      Object.assign(kit, { _wrapper: null, _textOptions: null });
      nextPage(options);
      return Object.assign(kit, { _wrapper, _textOptions, _font, _fontSize });
    };
    try {
      withMethods(kit, { addPage }, () => {
        text.add(pieces, this.place.continued ?? true);
      });
    } finally {
      // The document cannot end while an object that we have reserved is unwritten.
      for (const { id, link, box, key } of this.#lines) {
        const { target } = link;
        const action = 'url' in target ? `/URI/URI${string(target.url)}` : `/GoTo/D${string(destinationOf(target.id))}`;
        this.host.object(id, `<<${linkEntries(string(contentsOf(link)), [box], key)}/A<</S${action}>>>>`);
      }
      this.#structure?.finish();
    }
  }

  #tag(scope: StructurePath, write: Parameters<TextFragment['around']>[0]): void {
    const kit = this.#kit;
    const structure = this.#structure;
    const link = scope.link?.node.kind === 'link' ? scope.link.node : undefined;
    const element = structure?.elementOf(scope, () => undefined);
    const linkElement = scope.link && structure?.elementOf(scope.link, () => undefined);
    // PDFKit calls this for each line of a link, but its own annotation would have no description.
    const goTo: KitMarks['goTo'] = (x, y, width, height) => {
      const top = this.host.page.height - y;
      if (link) this.#annotate(link, linkElement, [x, top - height, x + width, top]);
    };
    const content = element && kit.markStructureContent(element.tag.type);
    try {
      withMethods(kit, { goTo }, () => {
        write({ goTo: link ? 'entry' : null, link: null, structParent: null });
      });
    } finally {
      if (content) kit.endMarkedContent();
    }
    if (!element) return;
    for (const { pageRef, mcid } of content?.refs ?? []) {
      structure?.addContent(element, pageRef.id, mcid);
      this.host.adopt(pageRef, mcid, element.id);
    }
  }

  #annotate(link: Link, element: Element | undefined, box: Box): void {
    const { host } = this;
    const last = this.#lines.at(-1);
    if (last?.link === link && Math.abs(last.box[3] - box[3]) < (box[3] - box[1]) / 2) {
      last.box = union(last.box, box);
      return;
    }
    const id = host.reserve();
    const key = host.annotate(id, element?.id);
    this.#lines.push({ id, link, box, key: element && key });
    if (element) this.#structure?.addAnnotation(element, host.page.dictionary.id, id);
  }
}
