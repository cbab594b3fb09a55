import { ContentReader } from '../../src/pdf/read/content.js';
import { Objects } from '../../src/pdf/read/objects.js';
import { readStructureTree } from '../../src/pdf/read/structure.js';
import { elementsIn } from '../../src/reading/text/passage.js';
import { runningTextsOf } from '../../src/reading/text/running-text.js';
import { foreignPdf } from './foreign.js';

const descendantsOf = (element) => elementsIn(element).flatMap((inner) => [inner, ...descendantsOf(inner)]);

/** The running texts of what `foreignPdf` makes. Elements with the title "out" are left out. */
export async function runningTextsIn(children, options = {}) {
  const objects = await Objects.load(foreignPdf(children, options));
  const root = readStructureTree(objects, () => new Error('untagged'));
  const leftOut = descendantsOf(root).filter(({ properties }) => properties.title === 'out');
  return runningTextsOf(root, new ContentReader(objects), new Set(leftOut));
}
