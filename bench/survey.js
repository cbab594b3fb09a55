import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { agree, referencesIn } from './agreement/compare.js';

const USAGE = `node bench/survey.js --latex TOOL [--only PATTERN] [--keep FOLDER] [--show N]

Prints biblatex's example file with LaTeX and with bibtag, in every style (.bbx) that is installed beside biblatex and in
each of biblatex's languages (.lbx), and counts the lists that agree. kpsewhich must find the files that TOOL uses.

  --latex TOOL    TOOL NAME.tex runs LaTeX, writes NAME.jsonl as fixtures/expected has them, and puts TeX's errors on stderr
  --only PATTERN  only the documents whose names match, such as ^style-nature$ or ^language-
  --keep FOLDER   keep the documents and LaTeX's results there, and use those results again in the next run
  --show N        print N entries that differ for each list`;

/** A list agrees if this share of its entries do, and its order is the same. */
const LEAST_SHARE = 0.95;
const COMMAND = fileURLToPath(new URL('../bin/bibtag.js', import.meta.url));

const text = { type: 'string' };
const { values } = parseArgs({
  options: { latex: text, only: text, keep: text, show: text, help: { type: 'boolean' } },
});

/** @throws if the program cannot be started. */
function run(program, ...args) {
  const result = spawnSync(program, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (result.error) throw result.error;
  return result;
}

function installed(file) {
  const path = run('kpsewhich', file).stdout.trim();
  if (!path) throw new Error(`kpsewhich does not find ${file}; install biblatex`);
  return path;
}

const sourceOf = (language, style) => String.raw`\documentclass{article}
\usepackage[${language}]{babel}
\usepackage[autostyle]{csquotes}
\usepackage[${style}]{biblatex}
\addbibresource{examples.bib}
\begin{document}
\nocite{*}
\printbibliography
\end{document}
`;

function documents() {
  const biblatex = dirname(installed('biblatex.sty'));
  const filesIn = (folder) => readdirSync(folder, { recursive: true });
  const namesOf = (files, ending) =>
    files.filter((file) => file.endsWith(ending)).map((file) => basename(file, ending));
  // biblatex-ms is a fork of biblatex, and its styles need that fork.
  const packageFiles = filesIn(dirname(biblatex)).filter((file) => !file.startsWith('biblatex-ms'));
  const citationStyles = new Set(namesOf(packageFiles, '.cbx'));
  const styles = [...new Set(namesOf(packageFiles, '.bbx'))].sort().map((style) => ({
    kind: 'style',
    name: `style-${style}`,
    source: sourceOf('american', `${citationStyles.has(style) ? 'style' : 'bibstyle'}=${style}`),
  }));
  const languages = namesOf(filesIn(biblatex), '.lbx')
    .sort()
    .map((language) => ({
      kind: 'language',
      name: `language-${language}`,
      source: sourceOf(language, 'style=authoryear'),
    }));
  return [...styles, ...languages];
}

/** The entries that LaTeX prints, or its errors. Both are left beside the document for the next run. */
function byLatex(stem) {
  if (!existsSync(`${stem}.errors`)) {
    const { status, stderr } = run(values.latex, `${stem}.tex`);
    writeFileSync(`${stem}.errors`, stderr.trim() || (status === 0 ? '' : `exit code ${status}`));
  }
  const errors = readFileSync(`${stem}.errors`, 'utf8');
  if (errors) return { errors };
  const lines = readFileSync(`${stem}.jsonl`, 'utf8').split('\n').filter(Boolean);
  return lines.length > 0 ? { expected: lines.map((line) => JSON.parse(line)) } : { errors: 'the list is empty' };
}

/** `agrees` is undefined if LaTeX fails, since there is then nothing to compare with. */
function survey(stem) {
  const { expected, errors } = byLatex(stem);
  if (errors) return { remark: `LaTeX: ${errors.split('\n')[0]}` };
  const { stdout, stderr } = run(process.execPath, COMMAND, `${stem}.tex`, '--to', 'json', '-o', '-', '--quiet');
  if (!stdout) return { agrees: false, remark: `bibtag: ${stderr.split('\n')[0]}` };
  const printed = referencesIn(JSON.parse(stdout));
  const found = new Map(printed.map((reference) => [reference.key, reference.text]));
  const differing = expected.filter((reference) => !agree(found.get(reference.key) ?? '', reference.text));
  const keysOf = (references) => references.map(({ key }) => key).join();
  const isInOrder = keysOf(printed) === keysOf(expected);
  const same = expected.length - differing.length;
  const examples = differing
    .slice(0, Number(values.show ?? 0))
    .map((reference) => `\n  LaTeX:  ${reference.text}\n  bibtag: ${found.get(reference.key) ?? ''}`);
  return {
    agrees: isInOrder && same >= LEAST_SHARE * expected.length,
    remark: `${same} of ${expected.length} entries${isInOrder ? '' : ', in another order'}${examples.join('')}`,
  };
}

function surveyAll(folder) {
  copyFileSync(installed('biblatex-examples.bib'), join(folder, 'examples.bib'));
  const wanted = new RegExp(values.only ?? '');
  const results = { style: [], language: [] };
  for (const { kind, name, source } of documents().filter((document) => wanted.test(document.name))) {
    writeFileSync(join(folder, `${name}.tex`), source);
    const { agrees, remark } = survey(join(folder, name));
    results[kind].push(agrees);
    const verdict = { true: 'agrees', false: 'differs', undefined: 'left out' }[agrees];
    console.log(`${verdict.padEnd(9)}${name}: ${remark}`);
  }
  for (const [kind, all] of Object.entries(results)) {
    const compared = all.filter((agrees) => agrees !== undefined);
    const agreeing = compared.filter(Boolean);
    console.log(
      `${kind}s: ${all.length} tried, ${compared.length} without an error in LaTeX, ${agreeing.length} agree`,
    );
  }
}

if (values.help || !values.latex) {
  console.log(USAGE);
  process.exitCode = values.help ? 0 : 2;
} else {
  const folder = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), 'bibtag-survey-'));
  mkdirSync(folder, { recursive: true });
  try {
    surveyAll(folder);
  } finally {
    if (!values.keep) rmSync(folder, { recursive: true });
  }
}
