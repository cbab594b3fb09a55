// The text of a Word file, as it is with its tracked changes accepted.
import type { TextParagraph } from '../../reading/text/paragraph.js';
import { wordPairs, wordSet } from '../../support/words.js';
import type { XmlNode } from '../../support/xml.js';
import type { Archive } from './archive.js';
import { BULLET, takeCodeOfBookmark, Languages, listMadeBy, ParagraphBuilder } from './body.js';
import type { Body, Look, MadeAs, Mark } from './body.js';
import { attribute, child, childrenNamed, localName, setting, textIn } from './elements.js';
import { Fields } from './word-fields.js';
import { WordNumbering, WordStyles } from './word-styles.js';

/** What is deleted, what only describes its parent, and the reading that stands above a word. */
const UNPRINTED = wordSet('del moveFrom pPr rPr sdtPr sdtEndPr tblPr trPr tcPr sectPr rt');
const CHARACTERS = new Map(Object.entries({ tab: ' ', ptab: ' ', br: '\n', cr: '\n', noBreakHyphen: '-' }));

/** The font Symbol has Greek in the places of Latin letters, and Word moves its codes up to F000. */
const SYMBOLS = wordPairs(
  'a α, b β, c χ, d δ, e ε, f φ, g γ, h η, i ι, k κ, l λ, m μ, n ν, o ο, p π, q θ, r ρ, s σ, t τ, u υ, w ω, x ξ, y ψ, z ζ, D Δ, F Φ, G Γ, L Λ, P Π, Q Θ, S Σ, W Ω, X Ξ, Y Ψ, ´ ×, ¢ ′, £ ≤, ³ ≥, ® →, ¾ —, · •, Ò ®, â ®, Ô ™, ä ™',
);

function symbolOf(node: XmlNode): string {
  const code = Number.parseInt(attribute(node, 'char') ?? '', 16);
  if (attribute(node, 'font') !== 'Symbol') return code < 0xf000 ? String.fromCharCode(code) : BULLET;
  const character = String.fromCharCode(code & 0xff);
  return SYMBOLS.get(character) ?? (/[ !#%&(-?[\]_{-}°±]/.test(character) ? character : '\ufffd');
}

/** Finds the parts that a part refers to, by the last word of the relationship's type. */
export function partsRelatedTo(archive: Archive, part: string): (type: string) => string | undefined {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const all = childrenNamed(archive.xml(`${folder}_rels/${part.slice(folder.length)}.rels`), 'Relationship');
  return (type) => {
    const target = attribute(
      all.find((some) => attribute(some, 'Type')?.endsWith(`/${type}`)),
      'Target',
    );
    return target?.startsWith('/') ? target.slice(1) : target && folder + target.replace(/^\.\//, '');
  };
}

/** What the body, its notes and its text boxes share. */
interface Shared {
  readonly styles: WordStyles;
  readonly numbering: WordNumbering;
  readonly properties: Map<string, string>;
  /** Those that have not been called yet, by names such as "footnote 2". */
  readonly notes: Map<string, XmlNode>;
  readonly marks: Mark[];
  readonly languages: Languages;
  readonly endnotes: TextParagraph[][];
}

interface Place {
  readonly look: Look;
  readonly row?: object;
  readonly madeAs?: MadeAs;
}

/** One flow of text: the body, a note or a text box. */
class Story {
  readonly #paragraphs: TextParagraph[] = [];
  readonly #fields: Fields;
  #paragraph = new ParagraphBuilder();
  /** The paragraphs of text boxes, which follow the one that they are anchored in. */
  #boxed: TextParagraph[][] = [];
  #bookmarkOfList: string | undefined;

  constructor(
    readonly shared: Shared,
    readonly isNote = false,
  ) {
    this.#fields = new Fields(shared.marks);
  }

  read(root: XmlNode | undefined): TextParagraph[] {
    this.#visitAll(root, { look: {} });
    this.#fields.endAll();
    return this.#paragraphs;
  }

  #visitAll(parent: XmlNode | undefined, place: Place): void {
    for (const node of parent?.children ?? []) if (node.name) this.#visit(node, localName(node), place);
  }

  #visit(node: XmlNode, name: string, place: Place): void {
    if (UNPRINTED.has(name)) return;
    const character = name === 'sym' ? symbolOf(node) : CHARACTERS.get(name);
    if (character) this.#print(character, place);
    else if (name === 't') this.#print(textIn(node).replaceAll('\n', ' '), place);
    else if (name === 'r')
      this.#visitAll(node, { ...place, look: this.shared.styles.ofRun(child(node, 'rPr'), place.look) });
    else if (name === 'p') this.#visitParagraph(node, place);
    else if (!this.#visitMark(node, name, place)) this.#visitContainer(node, name, place);
  }

  #print(text: string, { look, madeAs }: Place): void {
    if (!this.#fields.isPrinting) return;
    const marked = this.#bookmarkOfList === undefined ? undefined : 'bibliography';
    this.#paragraph.add(text, look, madeAs ?? this.#fields.madeAs ?? marked);
    this.shared.languages.count(text, look);
  }

  #visitParagraph(node: XmlNode, place: Place): void {
    const properties = child(node, 'pPr');
    const format = this.shared.styles.ofParagraph(properties);
    this.#visitAll(node, { ...place, look: format.look, madeAs: format.isContents ? 'contents' : place.madeAs });
    this.#fields.endParagraph();
    // Where the end of a paragraph is deleted, its text goes on in the next.
    if (child(properties, 'rPr', 'del') ?? child(properties, 'rPr', 'moveFrom')) return;
    const label = this.shared.numbering.next(format);
    this.#paragraphs.push(this.#paragraph.finish({ label, headingLevel: format.headingLevel, row: place.row }));
    for (const paragraph of this.#boxed.flat()) this.#paragraphs.push(paragraph);
    this.#paragraph = new ParagraphBuilder();
    this.#boxed = [];
  }

  /** Tells whether the element is a piece of a field or of a bookmark. */
  #visitMark(node: XmlNode, name: string, place: Place): boolean {
    const fields = this.#fields;
    if (name === 'instrText') fields.addCode(textIn(node));
    else if (name === 'fldChar') {
      const type = attribute(node, 'fldCharType');
      if (type === 'begin') fields.begin(textIn(child(node, 'fldData')));
      else if (type === 'separate') fields.separate();
      else fields.end();
    } else if (name === 'fldSimple') {
      fields.begin(textIn(child(node, 'fldData')));
      fields.addCode(attribute(node, 'instr') ?? '');
      fields.separate();
      this.#visitAll(node, place);
      fields.end();
    } else if (name === 'bookmarkStart') {
      const code = takeCodeOfBookmark(attribute(node, 'name') ?? '', this.shared.properties);
      if (code) this.shared.marks.push({ code });
      if (listMadeBy(code)) this.#bookmarkOfList = attribute(node, 'id');
    } else if (name === 'bookmarkEnd' && attribute(node, 'id') === this.#bookmarkOfList)
      this.#bookmarkOfList = undefined;
    else return false;
    return true;
  }

  #visitContainer(node: XmlNode, name: string, place: Place): void {
    if (name === 'sdt') {
      const code = setting(node, 'sdtPr', 'tag') ?? '';
      if (code.startsWith('MENDELEY_')) this.shared.marks.push({ code });
      this.#visitAll(node, { ...place, madeAs: place.madeAs ?? listMadeBy(code) });
    } else if (name === 'tr') {
      if (!child(node, 'trPr', 'del')) this.#visitAll(node, { ...place, row: {} });
    } else if (name === 'txbxContent') this.#boxed.push(new Story(this.shared, this.isNote).read(node));
    // The same thing is there twice, for newer and for older programs.
    else if (name === 'AlternateContent') this.#visitAll(child(node, 'Choice') ?? child(node, 'Fallback'), place);
    else if (/^(?:foot|end)noteReference$/.test(name)) this.#visitNote(name.replace('Reference', ''), node);
    else this.#visitAll(node, place);
  }

  #visitNote(kind: string, call: XmlNode): void {
    const { notes, endnotes } = this.shared;
    const key = `${kind} ${attribute(call, 'id')}`;
    const note = notes.get(key);
    if (!note || this.isNote) return;
    notes.delete(key);
    const [first, ...rest] = new Story(this.shared, true).read(note);
    if (kind === 'endnote' && first) endnotes.push([{ ...first, label: String(endnotes.length + 1) }, ...rest]);
  }
}

/** Endnotes follow the body, as in print, since some authors keep their references in them. */
export function readWordBody(archive: Archive, part: string, root: XmlNode): Body {
  const related = partsRelatedTo(archive, part);
  const rootOf = (type: string): XmlNode => archive.xml(related(type) ?? `word/${type}.xml`);
  const notes = ['footnote', 'endnote'].flatMap((kind) =>
    childrenNamed(rootOf(`${kind}s`), kind).map((note) => [`${kind} ${attribute(note, 'id')}`, note] as const),
  );
  const properties = childrenNamed(archive.xml('docProps/custom.xml'), 'property');
  const shared: Shared = {
    styles: new WordStyles(rootOf('styles')),
    numbering: new WordNumbering(rootOf('numbering')),
    properties: new Map(properties.map((some) => [attribute(some, 'name') ?? '', textIn(child(some, 'lpwstr'))])),
    notes: new Map(notes),
    marks: [],
    languages: new Languages(),
    endnotes: [],
  };
  const paragraphs = new Story(shared).read(child(root, 'body'));
  return {
    paragraphs: paragraphs.concat(shared.endnotes.flat()),
    marks: shared.marks,
    lang: shared.languages.commonest,
  };
}
