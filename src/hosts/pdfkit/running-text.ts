import { enter, type StructurePath } from '../../layout/page/page.js';
import type { Link } from '../../model/document/document.js';
import { printedText, type Inline } from '../../model/document/document.js';
import { union, type Box } from '../../model/document/placement.js';
import { string } from '../../pdf/objects/syntax.js';
import { linkEntries } from '../../pdf/structure/links.js';
import type { Element } from '../../pdf/structure/structure.js';
import { checkHost } from './blocks.js';
import type { Host, KitElement } from './host.js';

export interface TextPlace {
  /** The structure element of the running text, such as a `P` from `doc.struct()`. */
  readonly parent?: object;
  /** As for `doc.text()`: more text follows on the same line. By default it does. */
  readonly continued?: boolean;
  /** The name of a font of the document's for titles. By default they are in the current font. */
  readonly italicFont?: string;
}

interface KitText {
  _font: unknown;
  _fontSize: number;
  _wrapper: unknown;
  _textOptions: unknown;
  addPage(options?: object): unknown;
  font(name: string): unknown;
  text(text: string, options: object): unknown;
  goTo(x: number, y: number, width: number, height: number): unknown;
  markStructureContent(tag: string): {
    readonly refs: readonly { readonly pageRef: Parameters<Host['adopt']>[0]; readonly mcid: number }[];
  };
  endMarkedContent(): unknown;
}

function* textsIn(
  nodes: readonly Inline[],
  scope: StructurePath,
): Generator<{ readonly text: string; readonly isItalic: boolean; readonly scope: StructurePath }> {
  for (const node of nodes) {
    // A no-break space shares its glyph with the space, and PDFKit gives a glyph the text of its first use. Every space
    // could then be extracted as a no-break one.
    if (node.kind === 'text')
      yield {
        text: node.text.replace(/[\u00a0\u202f]/g, ' ').replaceAll('\u00ad', ''),
        isItalic: node.font?.italic ?? false,
        scope,
      };
    else yield* textsIn(node.children, enter(scope, node));
  }
}

/** Writes a citation with the document's own text function. `destinationOf` names the place of an entry. */
export function writeCitation(
  host: Host,
  nodes: readonly Inline[],
  lang: string,
  options: TextPlace & { readonly untagged?: boolean },
  destinationOf: (id: string) => string,
): void {
  const structure = checkHost(host, options) ? host.structure(options.parent as KitElement | undefined) : undefined;
  const kit = host.kit as unknown as KitText;
  const texts = [...textsIn(nodes, { node: { kind: 'span', children: nodes }, lang })];
  const elementOf = (scope: StructurePath): Element | undefined => structure?.elementOf(scope, () => undefined);
  const replaced = (['goTo', 'addPage'] as const).map(
    (name) => [name, Object.getOwnPropertyDescriptor(kit, name)] as const,
  );
  const addPage = kit.addPage.bind(kit);
  // A `pageAdded` listener may write a header in the middle of a citation. PDFKit's text state is set aside meanwhile,
  // or the header would continue the citation.
  kit.addPage = (pageOptions) => {
    const { _wrapper, _textOptions, _font, _fontSize } = kit;
    Object.assign(kit, { _wrapper: null, _textOptions: null });
    addPage(pageOptions);
    return Object.assign(kit, { _wrapper, _textOptions, _font, _fontSize });
  };
  const font = kit._font;
  const lines: { readonly id: number; readonly link: Link; readonly key?: number; box: Box }[] = [];
  for (const [index, { text, isItalic, scope }] of texts.entries()) {
    const link = scope.link?.node.kind === 'link' ? scope.link.node : undefined;
    const [element, linkElement] = [elementOf(scope), scope.link && elementOf(scope.link)];
    // PDFKit calls this for each line of a link, but its own annotation would have no description.
    kit.goTo = (x, y, width, height) => {
      const { height: pageHeight, dictionary } = host.page;
      const box: Box = [x, pageHeight - y - height, x + width, pageHeight - y];
      const last = lines.at(-1);
      if (last && last.link === link && Math.abs(last.box[3] - box[3]) < height / 2) last.box = union(last.box, box);
      else if (link) {
        const id = host.reserve();
        const key = host.annotate(id, linkElement?.id);
        lines.push({ id, link, box, key: linkElement && key });
        if (linkElement) structure?.addAnnotation(linkElement, dictionary.id, id);
      }
    };
    const content = element && kit.markStructureContent(element.tag.type);
    if (isItalic && options.italicFont) kit.font(options.italicFont);
    const pending = {
      continued: index < texts.length - 1 || (options.continued ?? true),
      goTo: link ? 'entry' : null,
      link: null,
      structParent: null,
    };
    kit.text(text, pending);
    kit._font = font;
    if (content) kit.endMarkedContent();
    for (const { pageRef, mcid } of content?.refs ?? []) {
      if (!element) continue;
      structure?.addContent(element, pageRef.id, mcid);
      host.adopt(pageRef, mcid, element.id);
    }
  }
  for (const [name, own] of replaced) {
    if (own) Object.defineProperty(kit, name, own);
    else Reflect.deleteProperty(kit, name);
  }
  for (const { id, link, box, key } of lines) {
    const action =
      'url' in link.target ? `/URI/URI${string(link.target.url)}` : `/GoTo/D${string(destinationOf(link.target.id))}`;
    host.object(id, `<<${linkEntries(string(printedText(link.children)), box, key)}/A<</S${action}>>>>`);
  }
  structure?.finish();
}
