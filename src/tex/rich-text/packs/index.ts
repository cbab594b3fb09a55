import { ASTRONOMY } from './astronomy.js';
import type { MacroPack } from './pack.js';
import { PACKAGES } from './packages.js';
import { TUGBOAT } from './tugboat.js';

const PACKS: readonly MacroPack[] = [PACKAGES, TUGBOAT, ASTRONOMY];

export function packWith(command: string): MacroPack | undefined {
  return PACKS.find(({ bodies }) => bodies.has(command));
}
