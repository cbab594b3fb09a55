import { addConditionals } from './conditionals.js';
import { addEtoolbox } from './etoolbox.js';
import { addExpl3 } from './expl3/index.js';
import { addKeyval } from './keys/keyval.js';
import { addPgfkeys } from './keys/pgfkeys.js';
import { addKeyProperties } from './keys/properties.js';
import { addLatex } from './latex.js';
import { addPackages } from './packages.js';
import { addPrimitives } from './primitives.js';
import { Processor } from './processor.js';

/** A processor that knows the programming commands of TeX, LaTeX and the packages that styles rely on. */
export function createProcessor(): Processor {
  const tex = new Processor();
  for (const add of [addPrimitives, addConditionals, addLatex, addEtoolbox, addPackages, addExpl3]) add(tex);
  for (const add of [addKeyval, addKeyProperties, addPgfkeys]) add(tex);
  return tex;
}
