// The real tagger, on an untagged paper of our own. It needs Java, so `npm test` leaves it out.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import PDFDocument from 'pdfkit';
import { extract, openDataLoader, retag } from '../dist/index.js';

const NAMES = 'Ash Beech Cedar Dock Elder Fir Gum Hazel Ivy Juniper Kapok Larch'.split(' ');
const PROSE =
  'The newts of these ponds were counted every spring for as long as there was anyone left who could tell them apart';

/** A manuscript with line numbers, whose references have nothing but a hanging indent between them. */
function untaggedPaper() {
  const document = new PDFDocument({ size: 'A4' });
  let count = 0;
  const line = (text, indent = 0) => {
    const y = 110 + 15 * count++;
    document.fontSize(6).text(String(count), 40, y + 3, { lineBreak: false });
    document.fontSize(9).text(text, 72 + indent, y, { lineBreak: false });
  };
  document.fontSize(20).text('Life in the Ponds of Kent', 72, 60);
  for (const name of NAMES) line(`${PROSE} (${name}, 2001).`.slice(4));
  line('References');
  for (const name of NAMES) {
    line(`${name}, B. (2001). Newts and salamanders of the northern ponds, with a key to their larvae and notes on`);
    line(`their decline. Pond Letters, 12(3), 101-108. https://example.org/${name.toLowerCase()}`, 15);
  }
  document.end();
  return buffer(document);
}

test('the command tags an untagged paper, and then its references', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'autotag-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  writeFileSync(path('paper.pdf'), await untaggedPaper());
  execFileSync(process.execPath, [
    'bin/bibtag.js',
    'retag',
    path('paper.pdf'),
    '--autotag',
    '-q',
    '--report',
    path('report.json'),
  ]);

  const { references, machineTagged } = JSON.parse(readFileSync(path('report.json'), 'utf8'));
  assert.deepEqual(
    references.map(({ key, links, citations }) => [key, links, citations.length]),
    NAMES.map((name) => [`${name.toLowerCase()}2001`, [`https://example.org/${name.toLowerCase()}`], 1]),
  );
  assert.match(machineTagged.join('\n'), /title "Life in the Ponds of Kent"[^]*language "en"/);
  const pdf = readFileSync(path('paper-tagged.pdf'));
  assert.doesNotMatch(pdf.toString('latin1'), /pdfuaid/);
  assert.equal((await extract(pdf)).text.match(/notes on their decline\}/g).length, NAMES.length);
  const pixels = (name) => execFileSync('pdftoppm', ['-r', '60', '-gray', path(name)]);
  assert.ok(pixels('paper.pdf').equals(pixels('paper-tagged.pdf')));
});

test('the library takes the same tagger, with its time limit', async () => {
  const autotag = openDataLoader({ timeout: 0.01 });
  await assert.rejects(retag(await untaggedPaper(), [], { autotag }), /has not finished/);
});
