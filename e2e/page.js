// The web page, as `bibtag web` serves it. With $DOWNLOADS, the PDF files that it gives are kept in that folder.
/* global document, window */
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { generate } from '../bench/generate.js';
import { extract, readTags, render } from '../dist/index.js';
import { launch, serve } from './support.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');
const SAMPLE = 'src/web/page/list/sample.bib';
let browser, server;

before(async () => ([browser, server] = await Promise.all([launch(), serve(['bin/bibtag.js', 'web', '--port', '0'])])));
after(() => (server.stop(), browser.close()));

/** A fresh page, on which no request may leave its origin and nothing may go wrong. */
async function open(context, options = {}) {
  const own = await browser.newContext(options);
  const [page, requests, faults] = [await own.newPage(), [], []];
  own.setDefaultTimeout(60_000);
  own.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.after(async () => {
    await own.close();
    assert.deepEqual(
      [...faults, ...requests.filter((url) => !url.startsWith(server.url) && !/^(?:data|blob):/.test(url))],
      [],
    );
  });
  await page.goto(server.url);
  const status = (text) => page.getByRole('status').filter({ hasText: text }).waitFor();
  return {
    page,
    requests,
    status,
    add: (...files) => page.getByLabel('Choose files').setInputFiles(files),
    sample: () =>
      page
        .getByRole('button', { name: 'Load a sample' })
        .click()
        .then(() => status('4 entries')),
    shows: (text) => page.locator('#list').filter({ hasText: text }).waitFor(),
    async download(name) {
      const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
      const content = readFileSync(await download.path());
      if (process.env.DOWNLOADS && name === 'Download PDF')
        writeFileSync(join(process.env.DOWNLOADS, download.suggestedFilename()), content);
      return content;
    },
  };
}

const file = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

test('the sample shows after less than 1.5 MB, with its warning beside its entry', async (context) => {
  const { page, requests, sample } = await open(context);
  await sample();
  assert.match(await page.locator('#list li', { hasText: 'Teal' }).textContent(), /Warning: .*\\tide/);
  const sizes = await Promise.all(requests.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length));
  const size = sizes.reduce((sum, own) => sum + own);
  context.diagnostic(`${size} bytes`);
  assert.ok(requests.some((url) => url.endsWith('worker.js')) && size < 1.5e6);
});

test("the PDF has Node's tags and text, and only the fonts that it needs are fetched", async (context) => {
  const { page, requests, sample, shows, download } = await open(context);
  await sample();
  await page.getByLabel('Style').selectOption('authoryear');
  await page.getByLabel('Language').selectOption('de');
  await shows('Aufl.');
  const { pdf } = await render(readFileSync(SAMPLE), { style: 'authoryear', lang: 'de' });
  assert.deepEqual(await readTags(await download('Download PDF')), await readTags(pdf));
  assert.deepEqual(
    requests.filter((url) => /arabic|hebrew|math|citeproc|pdfkit/i.test(url)),
    [],
  );
  assert.match(String(await download('Download HTML')), /^<!DOCTYPE html>[^]*lang="de"/);
});

test('pasted RIS is printed in a dropped CSL style', async (context) => {
  const { page, status, shows } = await open(context);
  await page.getByLabel('Or paste').fill('TY  - BOOK\nTI  - Reeds\nAU  - Ash, Bo\nPY  - 2004\nER  - ');
  await status('1 entry');
  const style = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title></info>
    <citation><layout/></citation><bibliography><layout><text variable="title" prefix="Own: "/></layout></bibliography></style>`;
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new window.DataTransfer();
    data.items.add(new File([text], 'own.csl'));
    return data;
  }, style);
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await shows('Own: Reeds');
  await page.getByRole('button', { name: 'Remove own.csl' }).click();
  await shows('Ash, Bo. 2004.');
});

test('a dropped .bst file is a style, and serves a LaTeX document', async (context) => {
  const { page, add, shows } = await open(context);
  await add(
    file(
      'refs.bib',
      '@book{ash,author={Ash, Bo},title={Reeds},year=2004} @book{elm,author={Elm, Cy},title={Mud},year=1999}',
    ),
  );
  await shows('Ash, Bo. 2004.');
  await page.locator('#initials').evaluate((box) => box.click());
  await add('fixtures/texmf/pondnat.bst');
  await shows('B. Ash (2004). Reeds.');
  assert.ok(await page.locator('#initials').isDisabled());
  await page.getByLabel('Style').selectOption({ index: 0 });
  await shows('Ash, B. 2004.');
  const body = String.raw`\cite{elm}\bibliographystyle{pondnat}\bibliography{refs}`;
  await add(
    file('a.tex', String.raw`\documentclass{article}\usepackage[numbers]{natbib}\begin{document}${body}\end{document}`),
  );
  await shows('[1] C. Elm (1999). Mud.');
});

test('a Markdown paper is made with its images, and a LaTeX document in its own style', async (context) => {
  const { page, add, shows, download } = await open(context);
  await add(...['paper.md', 'refs.bib', 'pond.jpg', 'badge.png', 'counts.svg'].map((name) => `docs/examples/${name}`));
  await shows('Frogs by Ear');
  assert.equal(await page.locator('.note').count(), 0);
  assert.match(JSON.stringify(await readTags(await download('Download PDF'))), /"Figure".*March: 4/);
  await page.getByRole('button', { name: 'Remove paper.md' }).click();
  await add(
    file(
      'a.tex',
      String.raw`\documentclass{article}\usepackage[style=alphabetic]{biblatex}\addbibresource{refs.bib}\begin{document}\cite{teal2021}\printbibliography\end{document}`,
    ),
  );
  await shows('[Tea21]');
});

test('a PDF gives its tags and its entries, and is retagged', async (context) => {
  const { page, add, status, download } = await open(context);
  const { pdf } = await render(readFileSync(SAMPLE));
  await add(file('own.pdf', pdf));
  await page.getByRole('button', { name: 'Show its tags' }).click();
  await page.getByRole('region', { name: 'Tags' }).filter({ hasText: 'Bib-title' }).waitFor();
  assert.equal(String(await download('Extract')), (await extract(pdf)).text);

  const printer = await browser.newPage();
  await printer.setContent(
    '<html lang="en"><h1>References</h1><ul><li>Müller, J.-P. (1998). Schilf und Rohr (2nd ed.). Uferverlag.</ul>',
  );
  await add(file('theirs.pdf', await printer.pdf({ tagged: true })));
  assert.match((await extract(await download('Tag its references'))).text, /^% parsed.*\n@book\{muller1998/);
  await add(SAMPLE);
  assert.match((await extract(await download('Tag its references'))).text, /@book\{mueller1998/);
  await status('tagged 1 entry');
});

test('a printed list is parsed, whether pasted or in an untagged PDF', async (context) => {
  const { page, add, download } = await open(context);
  const reference = 'Ash, B. (2019). On the growth of reeds. Journal of Wetland Ecology, 12(3), 45-67.';
  await page.getByLabel('Or paste').fill(reference);
  await page.locator('#list .bib-journaltitle').filter({ hasText: 'Journal of Wetland Ecology' }).waitFor();

  const printer = await browser.newPage();
  await printer.setContent(`<h1>References</h1><p>${reference}`);
  await add(file('theirs.pdf', await printer.pdf({ tagged: false })));
  assert.match(String(await download('Read its printed list')), /^@article\{ash2019,/);
});

test('bad input gets a message, and markup in it stays text', async (context) => {
  const { page, add, status, shows } = await open(context);
  await add(file('noise.bin', [0, 1, 2, 0, 0, 255]));
  await status('That did not work');
  await page.getByRole('button', { name: 'Remove noise.bin' }).click();
  await page.getByLabel('Or paste').fill('@book{a, title={Reeds <b id=x>}, url={javascript:void 0}}');
  await shows('Reeds');
  assert.equal(await page.locator('#x, #list [href^="javascript"]').count(), 0);
});

test('a long job shows its progress, and can be stopped', async (context) => {
  const { page, add, status } = await open(context);
  await add(file('long.bib', generate(4000)));
  await status('4000 entries');
  await page.locator('#get-pdf').click();
  await page.locator('#pages', { hasText: /Page \d/ }).waitFor();
  await page.locator('#stop').press('Enter');
  await status('Stopped');
  assert.equal(await page.evaluate(() => document.activeElement.id), 'get-pdf');
});

test('the keyboard alone leads to a PDF', async (context) => {
  const { page, status } = await open(context);
  const tabTo = async (id) => {
    for (let count = 0; (await page.evaluate(() => document.activeElement.id)) !== id; count++) {
      assert.ok(count < 20, `${id} is not reached`);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
  };
  await tabTo('sample');
  await status('4 entries');
  await tabTo('get-pdf');
  await status('is downloaded');
});

// A width of 640 is that of a laptop at 200%.
for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 1280],
  ['light', 640],
  ['dark', 320],
])
  test(`axe finds nothing, and nothing overflows, in ${colorScheme} at ${width} pixels`, async (context) => {
    const { page, add, sample } = await open(context, { colorScheme, viewport: { width, height: 800 } });
    const check = async () => {
      const { violations } = await page.evaluate(`${AXE}; axe.run()`);
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
    };
    await check();
    await sample();
    await add(file('own.pdf', (await render(readFileSync(SAMPLE))).pdf));
    for (const name of ['More options', 'Show the fields in colour', 'Show its tags'])
      await page.getByText(name).click();
    await page.locator('#tags').waitFor();
    await page.locator('#list:not([aria-busy])').waitFor();
    await check();
  });
