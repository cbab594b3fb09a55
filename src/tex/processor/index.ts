import { addConditionals } from './conditionals.js';
import { addEtoolbox } from './etoolbox.js';
import { addExpl3 } from './expl3/index.js';
import { addKeyval } from './keys/keyval.js';
import { addLatex } from './latex.js';
import { addPackages } from './packages.js';
import { addPrimitives } from './primitives.js';
import { Processor } from './processor.js';

/** A processor that knows the programming commands of TeX, LaTeX and the packages that styles rely on. */
export function createProcessor(): Processor {
  const tex = new Processor();
  for (const add of [addPrimitives, addConditionals, addLatex, addEtoolbox, addPackages, addKeyval, addExpl3]) add(tex);
  return tex;
}
