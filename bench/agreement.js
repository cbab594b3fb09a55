import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import * as bibtag from '../dist/index.js';
import { compare, styleFiles } from './agreement/compare.js';

const USAGE = `node bench/agreement.js [STYLE…] [--entries N] [--seed N] [--lang TAG] [--only PATTERN] [--show N] [--latex TOOL]

Compares built-in styles with the installed files of the same name, on generated entries.

  --entries N     how many for each style (default: 1000)
  --seed N        other entries (default: 1)
  --only PATTERN  only the recipes whose names match
  --show N        print the N shortest entries that differ
  --latex TOOL    compare with LaTeX itself. TOOL IN.bib STYLE OUT writes OUT.jsonl, as fixtures/expected has them`;

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { entries: text, seed: text, lang: text, only: text, show: text, latex: text, help: { type: 'boolean' } },
});

function latex(style) {
  return (source) => {
    const folder = mkdtempSync(join(tmpdir(), 'bibtag-agreement-'));
    writeFileSync(join(folder, 'in.bib'), source);
    execFileSync(values.latex, [join(folder, 'in.bib'), style, join(folder, 'out')]);
    const lines = readFileSync(join(folder, 'out.jsonl'), 'utf8').trim().split('\n');
    rmSync(folder, { recursive: true });
    return lines.map((line) => JSON.parse(line));
  };
}

function measure(style) {
  const { entries = 1000, seed = 1, lang, only = '.', show = 0 } = values;
  const referee = values.latex ? latex(style) : styleFiles(bibtag, bibtag.texFilesIn([]), style, lang);
  const settings = { style, lang, count: Number(entries), seed: Number(seed), only: new RegExp(only) };
  const { rows, disordered } = compare(bibtag, referee, settings);
  const differing = rows.filter(({ agrees }) => !agrees).sort((a, b) => a.source.length - b.source.length);
  for (const { source, expected, found } of differing.slice(0, Number(show)))
    console.log(`${source}\n  biblatex: ${expected}\n  bibtag:   ${found}`);
  const share = (100 * (1 - differing.length / rows.length)).toFixed(1);
  console.log(`${style}: ${share}% of ${rows.length} entries agree; ${disordered} lists are in another order`);
}

if (values.help) console.log(USAGE);
else (positionals.length > 0 ? positionals : bibtag.listStyles().map(({ name }) => name)).forEach(measure);
