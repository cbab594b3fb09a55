// What has become of several PDFs, on one page that leads to the report of each.
import { escapeMarkup } from '../../support/escape-markup.js';
import { element } from '../../support/html-element.js';
import { counted } from '../../support/words.js';
import type { Tally } from './findings.js';
import { bullets, pageOf } from './page.js';

/** `output` and `report` are paths from the overview's folder, with slashes. */
export interface RetaggedFile {
  readonly input: string;
  readonly output?: string;
  readonly report: string;
  readonly counts: Tally;
  readonly warnings: readonly string[];
}

export interface Overview {
  readonly dryRun: boolean;
  readonly files: readonly RetaggedFile[];
  readonly failed: readonly { readonly input: string; readonly errors: readonly string[] }[];
}

const COLUMNS = {
  findings: 'To check',
  references: 'References',
  parsed: 'Parsed',
  untagged: 'Not tagged',
  links: 'Links',
  citations: 'Citations',
} as const;

const isolated = (text: string): string => `<bdi>${escapeMarkup(text)}</bdi>`;

/** A file's name may have any of the characters that mean something in an address, such as `#` and `:`. */
function linkTo(path: string, attributes: Record<string, string>, content: string): string {
  const href = path.toWellFormed().split('/').map(encodeURIComponent).join('/');
  return element('a', { href, ...attributes }, content);
}

function rowOf({ input, output, report, counts }: RetaggedFile): string {
  const numbers = Object.keys(COLUMNS).map((name) => `<td>${counts[name as keyof typeof COLUMNS]}</td>`);
  const pdf = output === undefined ? '' : `<td>${linkTo(output, { 'aria-label': `PDF of ${input}` }, 'PDF')}</td>`;
  return `<tr><th scope="row">${linkTo(report, {}, isolated(input))}</th>${numbers.join('')}${pdf}</tr>\n`;
}

function tableOf({ files, dryRun }: Overview): string {
  const names = [...Object.values(COLUMNS), ...(dryRun ? [] : ['Result'])];
  const head = names.map((name) => `<th scope="col" class="number">${name}</th>`).join('');
  const table = `<table>\n<thead><tr><th scope="col">Report</th>${head}</tr></thead>\n<tbody>\n${files.map(rowOf).join('')}</tbody>\n</table>`;
  // In a narrow window the table scrolls by itself, which the keyboard must be able to do.
  const region = element('div', { class: 'wide', role: 'region', 'aria-labelledby': 'files', tabindex: 0 }, table);
  return `<h2 id="files">Reports (${files.length})</h2>\n${region}`;
}

export function overviewToHtml(overview: Overview): string {
  const { files, failed, dryRun } = overview;
  const toCheck = files.filter(({ counts, warnings }) => counts.findings + warnings.length > 0).length;
  const failures = failed.map(({ input, errors }) => `<b>${isolated(input)}</b>: ${errors.map(isolated).join('; ')}`);
  const warned = files
    .filter(({ warnings }) => warnings.length > 0)
    .map(({ input, warnings }) => {
      const title = `${isolated(input)}: ${counted(warnings.length, 'warning')}`;
      return `<details><summary>${title}</summary>${bullets(warnings.map(escapeMarkup))}</details>`;
    });
  return pageOf(`Overview of the references of ${counted(files.length + failed.length, 'PDF')}`, [
    dryRun ? '<p class="check">This was a dry run: no PDF was written. The reports show what would be tagged.</p>' : '',
    `<p>Done: ${files.length}, of which ${counted(toCheck, 'needs', 'need')} attention. Failed: ${failed.length}.</p>`,
    failed.length > 0 ? `<h2>Failed (${failed.length})</h2>\n${bullets(failures)}` : '',
    files.length > 0 ? tableOf(overview) : '',
    warned.length > 0 ? `<h2>Warnings</h2>\n${bullets(warned)}` : '',
  ]);
}
