// A running text as the rules for citations see it: its characters, and what its tags and fonts say about them.
import { inText, nodesIn, roleOfNode, type Passage } from '../../text/passage.js';
import type { PlacedStretch } from '../../text/placement.js';
import { firstAfter, type Range } from '../../text/printed-text.js';
import type { Role } from '../../text/roles.js';
import type { RunningText } from '../../text/running-text.js';

/** A line of a list of figures that is not tagged as one repeats a caption, and leads to that. */
const LEADER = /(?:\. ?){8}\s{0,3}\d{1,4}\s{0,3}$/;

/** Whether one of some sorted ranges overlaps another range. */
export const touches = (ranges: readonly Range[], { start, end }: Range): boolean =>
  (ranges[firstAfter(ranges, start)]?.start ?? end) < end;

/** Where the outermost elements with some roles are in a passage's text. */
function rangesOfRoles(passage: Passage, roles: readonly Role[]): Range[] {
  const nodes = nodesIn(passage.root, (node) => roles.includes(roleOfNode(node))).filter(
    ({ start, end }) => end > start,
  );
  return inText(passage, nodes).map(({ start, end }) => ({ start, end }));
}

export class Prose {
  /** As long as the passage's text, with a plain space for each gap, and for its label. */
  readonly text: string;
  readonly kind: RunningText['kind'];
  #stretches: readonly PlacedStretch[] | undefined;
  #verbatim: readonly Range[] | undefined;
  #links: readonly Range[] | undefined;

  constructor(
    readonly source: RunningText,
    /** Its place among the document's texts. */
    readonly index: number,
  ) {
    const { text, bodyStart } = source.passage;
    const body = text.slice(bodyStart).replace(/[\s\u200b\u2060]/g, ' ');
    this.text = LEADER.test(body.slice(-30)) ? '' : ' '.repeat(bodyStart) + body;
    this.kind = source.kind;
  }

  get stretches(): readonly PlacedStretch[] {
    return (this.#stretches ??= this.source.stretches());
  }

  get links(): readonly Range[] {
    return (this.#links ??= rangesOfRoles(this.source.passage, ['Link']));
  }

  stretchAt(offset: number): PlacedStretch | undefined {
    return this.stretches[firstAfter(this.stretches, offset)];
  }

  /** Whether the tags call it code or a formula. */
  isVerbatim(range: Range): boolean {
    return touches((this.#verbatim ??= rangesOfRoles(this.source.passage, ['Code', 'Formula'])), range);
  }

  /** Enough of the text before an offset for a rule to judge by, and little enough for a pattern that ends in `$`. */
  before(offset: number, length = 40): string {
    return this.text.slice(Math.max(0, offset - length), offset);
  }

  after(offset: number, length = 40): string {
    return this.text.slice(offset, offset + length);
  }
}
