// One measurement in a process of its own: node --expose-gc bench/measure.js stages|warm FILE [PDF]
import { readFileSync, writeFileSync } from 'node:fs';

const [mode, file, output] = process.argv.slice(2);
const result = {};

async function time(name, action) {
  const start = performance.now();
  const value = await action();
  result[name] = performance.now() - start;
  return value;
}

const bibtag = await time('load', () => import('../dist/index.js'));
const input = readFileSync(file);
if (mode === 'stages') {
  const { databases } = await time('read', () => bibtag.read(input));
  const { bibliography } = await time('prepare', () => bibtag.prepare(databases[0]));
  const { document } = await time('format', () => bibtag.format(bibliography));
  const { layout } = await time('typeset', () => bibtag.typeset(document));
  writeFileSync(output, (await time('write', () => bibtag.writePdf(layout))).pdf);
} else {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed / 2 ** 20);
  const times = [];
  for (let call = 0; call < 1100; call++) {
    if (call === 100) result.heapBefore = heap();
    await time('call', () => bibtag.render(input));
    if (call >= 100) times.push(result.call);
  }
  Object.assign(result, { call: times.sort((a, b) => a - b)[times.length / 2], heapAfter: heap() });
}
console.log(JSON.stringify(result));
