// A feature is known only by a hash, which is made from numbers, so that no string is built for it.

/** The lowest bit of a hash says that the feature speaks for fields that end or begin in a gap. */
export const OF_GAP = 1;
/** The next says that it names particular words. Training often hides those, so that the model can do without them. */
export const OF_WORDS = 2;

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ Math.imul(value, 0x9e3779b1), 0x85ebca6b);
  // Thirty bits make a small integer in every engine.
  return ((mixed ^ (mixed >>> 15)) + 0x632be5ab) & 0x3fffffff;
}

export function hashOf(text: string): number {
  let hash = 1;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

function doubled(numbers: Int32Array): Int32Array {
  const larger = new Int32Array(2 * numbers.length);
  larger.set(numbers);
  return larger;
}

/** Collects the features of a reference. A `template` is any number that no other kind of a token's or gap's features has. */
export class Features {
  count = 0;
  hashes: Int32Array = new Int32Array(4096);
  /** The token that each is of, or whose gap it is of. */
  tokens: Int32Array = new Int32Array(4096);
  private token = 0;
  private flags = 0;

  moveTo(token: number, isGap: boolean): void {
    this.token = token;
    this.flags = isGap ? OF_GAP : 0;
  }

  add(template: number, a = 0, b = 0, flags = this.flags): void {
    if (this.count === this.hashes.length) [this.hashes, this.tokens] = [doubled(this.hashes), doubled(this.tokens)];
    this.tokens[this.count] = this.token;
    this.hashes[this.count++] = (mix(mix(template, a), b) & ~3) | flags;
  }

  addWords(template: number, a: number, b = 0): void {
    this.add(template, a, b, this.flags | OF_WORDS);
  }

  /** One feature for each bit that is set. */
  addEach(template: number, bits: number, b = 0): void {
    for (let rest = bits; rest !== 0; rest &= rest - 1) this.add(template, rest & -rest, b);
  }
}
