import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { generate, SHAPES } from './generate.js';
import { wordThesis } from './word-thesis.js';

const USAGE = `npm run bench -- [FILE.bib] [--entries N] [--runs N] [--scaling] [--warm] [--style NAME] [--bst NAME] [--retag] [--word] [--folder] [--parse]

  FILE.bib     measure this file, and not generated entries
  --entries N  how many to generate (default: 2000)
  --runs N     report the median of so many (default: 3)
  --scaling    compare N entries with ten times as many, in each shape
  --warm       time a thousand library calls for 50 entries in one process
  --style NAME time a style's files beside LaTeX, biber and LaTeX; with --scaling, alone
  --bst NAME   time a .bst style beside pdfLaTeX, BibTeX and pdfLaTeX twice; with --scaling, alone
  --retag      retag a thesis of 300 pages with 500 of 10,000 entries; with --scaling, also one twice as large
  --word       retag, with no source, a thesis like Word's: 300 pages, 500 references, 2,000 citations; with --scaling, also twice that
  --folder     retag folders of 10 and of 100 such theses, each a third as large
  --parse      parse N printed references, and that thesis; with --scaling, also twice as much`;

const flag = { type: 'boolean' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    entries: { type: 'string', default: '2000' },
    runs: { type: 'string', default: '3' },
    scaling: flag,
    warm: flag,
    retag: flag,
    word: flag,
    folder: flag,
    parse: flag,
    style: { type: 'string' },
    bst: { type: 'string' },
    help: flag,
  },
});
const own = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'bibtag-bench-'));
const [bib, pdf] = [join(folder, 'refs.bib'), join(folder, 'out.pdf')];
const median = (numbers) => numbers.sort((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** A whole process, from start to exit. Nothing if it fails. */
function timeProcess([command, ...args]) {
  const env = { ...process.env, BENCH_USAGE: join(folder, 'usage.jsonl') };
  writeFileSync(env.BENCH_USAGE, '');
  const start = performance.now();
  const { status } = spawnSync(command, args, { cwd: folder, env, stdio: 'ignore' });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) return undefined;
  const lines = readFileSync(env.BENCH_USAGE, 'utf8').split('\n').filter(Boolean);
  const processes = lines.map((line) => JSON.parse(line));
  const peakOf = (some) => Math.max(0, ...some.map(({ megabytes }) => megabytes));
  return {
    seconds,
    cpu: processes.reduce((sum, { cpu }) => sum + cpu, 0),
    megabytes: peakOf(processes.filter(({ isWorker }) => !isWorker)),
    workerMegabytes: peakOf(processes.filter(({ isWorker }) => isWorker)),
  };
}

/** The medians of each command, or nothing if it fails. They take turns, so that a busy spell slows them all. */
function timeInTurn(...commands) {
  const rounds = Array.from({ length: Number(values.runs) }, () => commands.map(timeProcess));
  return commands.map((_, index) => {
    const runs = rounds.map((round) => round[index]);
    if (!runs.every(Boolean)) return undefined;
    return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]));
  });
}

const bibtag = [process.execPath, '--require', own('peak-memory.cjs'), own('../bin/bibtag.js')];

const styleFile = values.bst ? `${values.bst}.bst` : values.style && `${values.style}.bbx`;

function timeBibtag(...rivalCommands) {
  const [render, extract, ...rivals] = timeInTurn(
    [...bibtag, bib, '-o', pdf, ...(styleFile ? ['--style', styleFile] : [])],
    [...bibtag, 'extract', pdf],
    ...rivalCommands,
  );
  if (!render || !extract) throw new Error(`bibtag failed to ${render ? 'extract' : 'print'} the entries`);
  return { render, extract, rivals };
}

function measure(mode) {
  return JSON.parse(
    spawnSync(process.execPath, ['--expose-gc', own('measure.js'), mode, bib, pdf], { encoding: 'utf8' }).stdout,
  );
}

const describe = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2)} s${megabytes ? `, ${megabytes.toFixed(0)} MB` : ''}`;
const sizeOf = (file) => `a file of ${Math.round(statSync(file).size / 1000)} kB`;

function writeInput() {
  if (positionals[0]) copyFileSync(positionals[0], bib);
  else writeFileSync(bib, generate(Number(values.entries)));
}

function compareWithLatex() {
  writeInput();
  const preamble = `\\documentclass{article}\\usepackage[style=${values.style}]{biblatex}\\addbibresource{refs.bib}`;
  writeFileSync(join(folder, 'job.tex'), `${preamble}\\begin{document}\\nocite{*}\\printbibliography\\end{document}`);
  const engines = ['lualatex', 'pdflatex'];
  const commands = engines.map((engine) => {
    const latex = `${engine} -interaction=batchmode job`;
    return ['sh', '-c', `rm -f job.aux job.bbl job.pdf; ${latex}; biber --quiet job && { ${latex}; test -s job.pdf; }`];
  });
  const { render, rivals } = timeBibtag(...commands);
  console.log(`bibtag   ${describe(render)}`);
  engines.forEach((engine, index) =>
    console.log(`${engine} ${rivals[index] ? describe(rivals[index]) : 'is not installed, or refuses the file'}`),
  );
}

function compareWithBibtex() {
  writeInput();
  const list = `\\nocite{*}\\bibliographystyle{${values.bst}}\\bibliography{refs}`;
  const preamble = '\\documentclass{article}\\usepackage[numbers]{natbib}\\usepackage{url}';
  writeFileSync(join(folder, 'job.tex'), `${preamble}\\begin{document}${list}\\end{document}`);
  const latex = 'pdflatex -interaction=batchmode job';
  const runs = `rm -f job.aux job.bbl job.pdf; ${latex}; bibtex job; ${latex}; ${latex}; test -s job.bbl -a -s job.pdf`;
  const { render, rivals } = timeBibtag(['sh', '-c', runs]);
  console.log(`bibtag   ${describe(render)}`);
  console.log(`pdflatex ${rivals[0] ? describe(rivals[0]) : 'is not installed, or refuses the file'}`);
}

function compare() {
  writeInput();
  for (const [stage, time] of Object.entries(measure('stages')))
    console.log(`${stage.padEnd(9)}${time.toFixed(0).padStart(6)} ms`);
  const [typ, typstPdf] = [join(folder, 'main.typ'), join(folder, 'typst.pdf')];
  writeFileSync(typ, '#bibliography("refs.bib", full: true, style: "chicago-author-date")');
  const { render, extract, rivals } = timeBibtag(['typst', 'compile', typ, typstPdf]);
  const [typst] = rivals;
  console.log(`bibtag   ${describe(render)}, ${sizeOf(pdf)}`);
  console.log(`extract  ${describe(extract)}`);
  console.log(
    `Typst    ${typst ? `${describe(typst)}, ${sizeOf(typstPdf)}` : 'is not installed, or refuses the file'}`,
  );
}

function scale() {
  for (const shape of SHAPES) {
    const counts = (shape === 'many-authors' ? [500] : [Number(values.entries)]).flatMap((count) => [
      count,
      count * 10,
    ]);
    const [small, large] = counts.map((count) => {
      writeFileSync(bib, generate(count, shape));
      return timeBibtag();
    });
    for (const job of ['render', 'extract']) {
      const ratio = (what) => (large[job][what] / small[job][what]).toFixed(1);
      console.log(
        `${shape} ${job}, ${counts.join(' → ')}: ${describe(small[job])} → ${describe(large[job])} (time ×${ratio('seconds')}, memory ×${ratio('megabytes')})`,
      );
    }
  }
}

async function eachThesis(describeJob) {
  const { theses } = await import('./thesis.js');
  for (const factor of values.scaling ? [1, 2] : [1]) {
    const entries = generate(10_000 * factor);
    writeFileSync(bib, entries);
    for (const [program, { file, text, command }] of Object.entries(theses(entries, 270 * factor, 500 * factor))) {
      writeFileSync(join(folder, file), text);
      rmSync(join(folder, 'thesis.pdf'), { force: true });
      spawnSync('sh', ['-c', command], { cwd: folder, stdio: 'ignore' });
      const result = describeJob();
      const { stdout } = spawnSync('pdfinfo', ['thesis.pdf'], { cwd: folder, encoding: 'utf8' });
      const pages = /Pages: +(\d+)/.exec(stdout ?? '')?.[1] ?? 'some';
      console.log(`${program}: ${result ? `${pages} pages, ${result}` : 'is not installed, or has failed'}`);
    }
  }
}

function timeRetagging(...flags) {
  const job = [...bibtag, 'retag', 'thesis.pdf', ...flags, '-o', pdf];
  const [time] = timeInTurn(job);
  if (!time) return undefined;
  const { stderr } = spawnSync(job[0], job.slice(3), { cwd: folder, encoding: 'utf8' });
  return `${describe(time)}, ${time.cpu.toFixed(2)} s of processor time; ${stderr.trim().split(': ').at(-1)}`;
}

function retagWord() {
  for (const factor of values.scaling ? [1, 2] : [1]) {
    const size = { pages: 300 * factor, references: 500 * factor, citations: 2000 * factor };
    writeFileSync(join(folder, 'thesis.pdf'), wordThesis(size));
    console.log(`${size.pages} pages: ${timeRetagging('--report', 'report.html') ?? 'has failed'}`);
  }
}

/** Each folder is retagged once, since a second run would find the work done. */
function retagFolders() {
  for (const count of [10, 100]) {
    const [inputs, outputs] = [`in-${count}`, `out-${count}`];
    mkdirSync(join(folder, inputs));
    // The theses differ, so that a cache that keeps something of each would show.
    for (let seed = 1; seed <= count; seed++)
      writeFileSync(
        join(folder, inputs, `${seed}.pdf`),
        wordThesis({ pages: 100, references: 167, citations: 667, seed }),
      );
    const job = [...bibtag, 'retag', inputs, '--out-dir', outputs, '--report', join(outputs, 'index.html')];
    const [first, again] = [timeProcess(job), timeProcess(job)];
    if (!first || !again) throw new Error('bibtag failed to retag the folder');
    console.log(
      `${count} files: ${describe(first)}, and ${first.workerMegabytes.toFixed(0)} MB in the largest worker; ${first.cpu.toFixed(1)} s of processor time; again: ${again.seconds.toFixed(2)} s`,
    );
  }
}

function timeParsing(file) {
  const result = join(folder, 'parsed.bib');
  const [time] = timeInTurn([...bibtag, 'parse', file, '-o', result]);
  return time && `${describe(time)}; ${readFileSync(result, 'utf8').match(/^@/gm).length} references`;
}

async function parse() {
  for (const factor of values.scaling ? [1, 2] : [1]) {
    writeFileSync(bib, generate(Number(values.entries) * factor));
    timeProcess([...bibtag, bib, '--style', 'apa', '-o', 'list.txt']);
    console.log(`text: ${timeParsing('list.txt') ?? 'has failed'}`);
  }
  await eachThesis(() => timeParsing('thesis.pdf'));
}

function warm() {
  writeFileSync(bib, generate(50));
  const { call, heapBefore, heapAfter } = measure('warm');
  console.log(
    `${call.toFixed(1)} ms a call; heap ${heapBefore.toFixed(1)} MB before a thousand calls, ${heapAfter.toFixed(1)} MB after`,
  );
}

try {
  if (values.help) console.log(USAGE);
  else if (values.retag) await eachThesis(() => timeRetagging('--bib', bib));
  else if (values.word) retagWord();
  else if (values.folder) retagFolders();
  else if (values.parse) await parse();
  else if (values.bst && !values.scaling) compareWithBibtex();
  else (values.scaling ? scale : values.warm ? warm : values.style ? compareWithLatex : compare)();
} finally {
  rmSync(folder, { recursive: true });
}
