// The web page's shell and its task "Make a list", as `bibtag web` serves them. With $DOWNLOADS, the PDF files that it gives are
// kept in that folder, and with $SCREENSHOTS, a picture of each state.
/* global document, window */
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { after, before, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { generate } from '../bench/generate.js';
import { readTags, render } from '../dist/index.js';
import { launch, serve, temporaryFolder } from './support.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');
const SAMPLE = 'src/web/page/list/sample.bib';
let browser, server;

before(async () => ([browser, server] = await Promise.all([launch(), serve(['bin/bibtag.js', 'web', '--port', '0'])])));
after(() => (server.stop(), browser.close()));

/** A fresh page, on which no request may leave its origin and nothing may go wrong. */
async function open(context, { task = 'list', mayFail = /^$/, ...options } = {}) {
  const own = await browser.newContext(options);
  const [page, requests, faults] = [await own.newPage(), [], []];
  own.setDefaultTimeout(90_000);
  own.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) => message.type() === 'error' && !mayFail.test(message.text()) && faults.push(message.text()),
  );
  context.after(async () => {
    await own.close();
    assert.deepEqual(
      [...faults, ...requests.filter((url) => !url.startsWith(server.url) && !/^(?:data|blob):/.test(url))],
      [],
    );
  });
  await page.goto(task ? `${server.url}#task=${task}` : server.url);
  const status = (text) => page.locator('#status').filter({ hasText: text }).waitFor();
  return {
    page,
    requests,
    status,
    add: (...files) => page.locator('#file').setInputFiles(files),
    press: (name) => page.getByRole('button', { name }).click(),
    focused: () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id),
    /** Keeps the scripts of some addresses from arriving, until the function that it gives is called. */
    async hold(pattern) {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await own.route(pattern, (route) => released.then(() => route.continue()).catch(() => undefined));
      return release;
    },
    sample: () =>
      page
        .getByRole('button', { name: 'Load a sample' })
        .click()
        .then(() => status('4 entries')),
    shows: (text) => page.locator('#preview:not([aria-busy])').filter({ hasText: text }).waitFor(),
    async download(name, isFaulty = false) {
      const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
      const content = readFileSync(await download.path());
      if (process.env.DOWNLOADS && name === 'Download PDF' && !isFaulty)
        writeFileSync(join(process.env.DOWNLOADS, download.suggestedFilename()), content);
      return content;
    },
  };
}

const file = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

test('the sample shows after less than 1 MB, with its warning beside its entry', async (context) => {
  const { page, requests, sample } = await open(context);
  await sample();
  assert.match(await page.locator('#preview li', { hasText: 'Teal' }).textContent(), /Warning: .*\\tide/);
  const sizes = await Promise.all(requests.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length));
  const size = sizes.reduce((sum, own) => sum + own);
  context.diagnostic(`${size} bytes`);
  assert.ok(requests.some((url) => url.endsWith('worker.js')) && size < 1e6);
});

test("the PDF has Node's tags and text, and only the fonts that it needs are fetched", async (context) => {
  const { page, requests, sample, shows, download } = await open(context);
  await sample();
  await page.locator('#style').selectOption('authoryear');
  await page.locator('#lang').selectOption('de');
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
  await page.getByLabel('Paste references').fill('TY  - BOOK\nTI  - Reeds\nAU  - Ash, Bo\nPY  - 2004\nER  - ');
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
  assert.equal(await page.locator('#style :checked').textContent(), 'T (own.csl)');
  assert.ok(await page.locator('#initials').isDisabled());
  assert.match(await page.locator('#idle').textContent(), /CSL/);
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
  await page.locator('#style').selectOption({ index: 0 });
  await shows('Ash, B. 2004.');
  const body = String.raw`\cite{elm}\bibliographystyle{pondnat}\bibliography{refs}`;
  await add(
    file('a.tex', String.raw`\documentclass{article}\usepackage[numbers]{natbib}\begin{document}${body}\end{document}`),
  );
  await shows('[1] C. Elm (1999). Mud.');
});

test('a Markdown paper is made with its images, and a LaTeX document in its own style', async (context) => {
  const { page, add, shows, status, download } = await open(context);
  await page.locator('#style').selectOption({ label: 'APA, 7th edition' });
  await add(...['paper.md', 'refs.bib', 'pond.jpg', 'badge.png', 'counts.svg'].map((name) => `docs/examples/${name}`));
  await shows('Frogs by Ear');
  assert.equal(await page.locator('.note').count(), 0);
  assert.match(JSON.stringify(await readTags(await download('Download PDF'))), /"Figure".*March: 4/);
  await status(/^paper\.pdf is downloaded\.$/);
  await page.getByRole('button', { name: 'Remove paper.md' }).click();
  await add(
    file(
      'a.tex',
      String.raw`\documentclass{article}\usepackage[style=alphabetic]{biblatex}\addbibresource{refs.bib}\begin{document}\cite{teal2021}\printbibliography\end{document}`,
    ),
  );
  await shows('[Tea21]');
  assert.match(await page.locator('#files').textContent(), /gives its reference lists alone/);
  assert.ok(await page.locator('#style').isDisabled());
  assert.equal(await page.locator('#style :checked').textContent(), "The document's own");
  await page.getByRole('button', { name: 'Remove a.tex' }).click();
  await shows('Teal, ');
  await page.locator('#style:enabled').waitFor();
  assert.equal(await page.locator('#style').inputValue(), 'apa');
});

const BOOK = '@book{ash, author={Ash, Bo}, title={Reeds}, year=2004}\n';
const BROKEN = '@book{elm, author={Elm, Cy}, title={Mud, year=1999\n';
const PRINTED = 'Ash, B. (2019). On the growth of reeds. Journal of Wetland Ecology, 12(3), 45-67.';
const WIDE = `# Frogs\n\nSee [the counts](#counts), and [the ponds](https://example.org/ponds).\n\n$$${'a_1 + '.repeat(60)}b$$\n\nSo $${'x + '.repeat(60)}y$.\n\n${'Frogs call.\n\n'.repeat(30)}## Counts\n\n|${'Temperature|'.repeat(12)}\n|${'-|'.repeat(12)}\n|${'Unmeasurable|'.repeat(12)}`;

test('mending comes first, and a PDF goes to it by its content', async (context) => {
  const { page, add, sample, shows } = await open(context, { task: null });
  const shown = (name) => page.getByRole('tab', { name, selected: true }).waitFor();
  await shown('Mend a PDF');
  await page.getByRole('tab').first().press('ArrowRight');
  await sample();
  const { pdf } = await render(BOOK);
  await add(file('download', pdf), file('own.bib', BOOK));
  await shown('Mend a PDF');
  await add(file('p.md', '# Plots\n\n![A plot](plot.pdf)'), file('plot.pdf', pdf));
  await shown('Make a list');
  await shows('Plots');
  assert.doesNotMatch(await page.locator('#files').textContent(), /own\.bib|download/);
});

test('the sample makes way, and starting again forgets files, text and options', async (context) => {
  const { page, add, sample, status, press, shows } = await open(context);
  await sample();
  await add(file('own.bib', BOOK));
  await status('1 entry');
  await page.locator('#style').selectOption('ieee');
  await page.getByLabel('Paste references').fill('# Mine\nFrom last year:\n@book{fir, title={Ferns}}');
  await status('2 entries');
  await press('Start again');
  assert.equal(await page.locator('#files li, #preview *').count(), 0);
  await sample();
  await shows('Teal, ');
  await page.getByLabel('Paste references').fill(PRINTED);
  await status('1 entry');
  await page.locator('#preview .bib-journaltitle').filter({ hasText: 'Journal of Wetland Ecology' }).waitFor();
});

test("a folder's pictures are told apart, and its other files are set aside", async (context) => {
  const { page, status } = await open(context);
  const folder = join(temporaryFolder(), 'frogs');
  for (const [name, content] of Object.entries({
    'paper.md': '---\ntitle: Frogs\nbibliography: refs.bib\n---\n![One](exp1/plot.png)\n\n![Two](exp2/plot.png)',
    'exp1/plot.png': readFileSync('docs/examples/badge.png'),
    'exp2/plot.png': readFileSync('fixtures/one-bit.png'),
    Makefile: 'all:\n\ttrue',
    '.git/config': '[core]',
  })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  await page.locator('#folder').setInputFiles(folder);
  await status('frogs/Makefile is set aside');
  assert.match(await page.locator('#notes').textContent(), /refs\.bib is not found/);
  assert.equal(new Set(await page.locator('#preview img').evaluateAll((all) => all.map(({ src }) => src))).size, 2);
});

test('an entry is mended in place, and a download says when entries are lost', async (context) => {
  const { page, add, status, press, download, focused } = await open(context);
  await add(file('own.bib', BOOK + BROKEN));
  await status('1 error');
  await download('Download PDF');
  await status('own.pdf is not complete');
  await download('Download HTML');
  await page.locator('#notes .edit, #preview li:has(.error) .edit').first().click();
  await page.getByLabel('Text of the entry').fill('@book{elm, author={Elm, Cy}, title={Mud}, year=1999}');
  await press('Apply');
  await status(/^2 entries\.$/);
  assert.equal(await page.locator('.note').count(), 0);

  await press('Edit ash');
  await page.getByRole('dialog').waitFor();
  assert.equal(await page.getByLabel('Text of the entry').inputValue(), BOOK.trim());
  await page.getByLabel('Text of the entry').fill(BOOK.trim().replace('Reeds', 'Rushes'));
  await press('Apply');
  await page.locator('#preview', { hasText: 'Rushes' }).waitFor();
  assert.equal(await focused(), 'Edit ash');
  assert.match(JSON.stringify(await readTags(await download('Download PDF'))), /Rushes.*Mud/);
  assert.match(String(await download('Save the edited own.bib')), /^@book\{ash.*Rushes.*\n@book\{elm.*\}\n$/);
});

test('a Word file gives its list, whose entries can be mended too', async (context) => {
  const { page, add, shows, press } = await open(context);
  const body = ['References', PRINTED].map((text) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`).join('');
  const xml = `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>${body}</w:body></w:document>`;
  await add(file('thesis.docx', zipSync({ 'word/document.xml': strToU8(xml) })));
  await shows('On the growth of reeds');
  await press('Edit ash2019');
  await page.getByRole('dialog').waitFor();
  const box = page.getByLabel('Text of the entry');
  await box.fill((await box.inputValue()).replace('2019}', '2018}'));
  await press('Apply');
  await shows('2018');
});

/** A bundled font, whose table of characters now gives one of its glyphs to a single other character. */
function fontWith(character) {
  const font = readFileSync('node_modules/@expo-google-fonts/noto-serif/400Regular/NotoSerif_400Regular.ttf');
  const code = character.codePointAt(0);
  const start = font.readUInt32BE(font.indexOf('cmap') + 8);
  // One subtable, for Windows and all of Unicode, in format 12, with one range.
  [1, 0x3000a, 12, 0xc0000, 28, 0, 1, code, code, 40].forEach((word, index) =>
    font.writeUInt32BE(word, start + 4 * index),
  );
  return font;
}

test('the advice on a Chinese name can be followed', async (context) => {
  const { page, add, status, download } = await open(context);
  await add(file('wang.bib', '@book{wang, author={{王}}, title={Reeds}, year=2004}'));
  await status('1 entry');
  await download('Download PDF', true);
  await status('some characters are boxes');
  assert.match(await page.locator('#download-notes').textContent(), /add a font file.*download the HTML/);
  await add(file('font.ttf', fontWith('王')));
  await status('1 entry');
  assert.equal(await page.locator('.note').count(), 0);
  await download('Download PDF', true);
  await status(/^wang\.pdf is downloaded\.$/);
});

test('bad input gets a message, and markup in it stays text', async (context) => {
  const { page, add, status, shows } = await open(context);
  await add(file('noise.bin', [0, 1, 2, 0, 0, 255]));
  await status('There are no references yet. noise.bin is set aside');
  await page.getByLabel('Paste references').fill('@book{a, title={Reeds <b id=x>}, url={javascript:void 0}}');
  await shows('Reeds');
  assert.equal(await page.locator('#x, #preview [href^="javascript"]').count(), 0);
});

test('a script that does not arrive is named in plain words, and can be tried again', async (context) => {
  const { page, add, status, press, shows } = await open(context, { mayFail: /Failed to load/ });
  await page.context().route(/markdown-it/, (route) => route.abort());
  await add(file('p.md', '# Frogs'));
  await status('a part of this page could not be loaded');
  await page.context().unrouteAll();
  await press('Try again');
  await shows('Frogs');
});

test('an error far down has a link, and a long PDF shows its pages and can be stopped', async (context) => {
  const { page, add, status, focused } = await open(context);
  await add(file('long.bib', `${generate(1500)}\n@book{last, author={Zz, Al}, title={Mud}, year=1999, note={a} b}`));
  await status('1 error');
  await page.locator('#notes').getByRole('link', { name: 'Go to last' }).first().click();
  assert.ok(await page.evaluate(() => document.activeElement.matches('#preview .error') && window.scrollY > 19_000));
  // The button is pressed from within the page, since the job may end before a round trip does.
  await page.evaluate(() => {
    const stop = document.querySelector('[aria-label="Stop making the PDF"]');
    new window.MutationObserver(() => {
      if (stop.parentNode.hidden || !/Page \d/.test(stop.parentNode.textContent)) return;
      stop.focus();
      stop.click();
    }).observe(stop.parentNode, { subtree: true, childList: true, attributes: true });
  });
  await page.locator('#get-pdf').click();
  await status('Stopped making the PDF');
  assert.equal(await focused(), 'get-pdf');
});

test('a slow preview can be stopped, and made again', async (context) => {
  const { page, add, status, press, hold, shows } = await open(context);
  const release = await hold(/markdown-it/);
  await add(file('p.md', '# Frogs'));
  await page.getByRole('progressbar', { name: 'Making the list' }).waitFor();
  await press('Stop making the list');
  await status('Stopped');
  release();
  await press('Try again');
  await shows('Frogs');
});

test("no button cancels another's work", async (context) => {
  const { page, add, sample, status, press, hold, download } = await open(context);
  await sample();
  const release = await hold(/noto-serif/);
  await press('Download PDF');
  await download('Download HTML');
  await press('Download PDF');
  await status('Still making the PDF');
  await add(file('own.bib', BOOK));
  await status('1 entry');
  const downloaded = page.waitForEvent('download');
  release();
  assert.equal((await downloaded).suggestedFilename(), 'sample.pdf');
  await status('from before your last change');
});

test("a paper's links keep the page, and its wide parts scroll by themselves", async (context) => {
  const { page, add, shows } = await open(context, { viewport: { width: 360, height: 640 } });
  await add(file('p.md', WIDE));
  await shows('Counts');
  assert.equal(await page.getByRole('link', { name: 'the ponds' }).getAttribute('target'), '_blank');
  await page.getByRole('link', { name: 'the counts' }).click();
  assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Counts');
  const { height } = await page.getByText('Unmeasurable').first().boundingBox();
  assert.ok(height < 40, 'a word is broken');
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
  await page.getByRole('group', { name: 'Wide table' }).waitFor();
});

// At 400%, a window of 1280 by 720 pixels has room for 320 by 180.
test('the keyboard alone leads to a PDF, and at 400% the status is in sight and covers no focus', async (context) => {
  const { page, status, focused } = await open(context, { viewport: { width: 320, height: 180 } });
  const isInSight = () =>
    page.waitForFunction(() => {
      const [focus, bar] = [document.activeElement, document.querySelector('#status')].map((own) =>
        own.getBoundingClientRect(),
      );
      const isTall = focus.height > window.innerHeight / 2;
      return (
        bar.bottom <= window.innerHeight + 1 && focus.bottom > 0 && (isTall ? focus.top : focus.bottom) <= bar.top + 1
      );
    });
  const tabTo = async (id) => {
    for (let count = 0; (await focused()) !== id; count++) {
      assert.ok(count < 20, `${id} is not reached`);
      await page.keyboard.press('Tab');
      await isInSight();
    }
    await page.keyboard.press('Enter');
  };
  await tabTo('sample');
  await status('4 entries');
  await isInSight();
  await tabTo('get-pdf');
  await status('is downloaded');
  await isInSight();
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 320],
])
  test(`axe finds nothing in any state, and nothing overflows, in ${colorScheme} at ${width} pixels`, async (context) => {
    const { page, add, sample, shows, status, press, hold } = await open(context, {
      colorScheme,
      viewport: { width, height: 800 },
    });
    await page.evaluate(AXE);
    const check = async (state) => {
      const { violations } = await page.evaluate('axe.run()');
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `list-${state}-${width}.png`), fullPage: true });
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${state}: ${id}: ${nodes[0].html}`),
        [],
      );
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth), state);
    };
    await check('empty');
    await sample();
    for (const name of ['More options', 'Show the fields in colour']) await page.getByText(name).click();
    await check('sample');
    await press('Edit ash2023');
    await page.getByRole('dialog').waitFor();
    await check('editor');
    await page.keyboard.press('Escape');
    await add(
      file('a.tex', String.raw`\documentclass{article}\begin{document}\cite{a}\bibliography{refs}\end{document}`),
    );
    await status('refs.bib is not found');
    await check('failure');
    await add(file('refs.bib', BOOK.replace('ash', 'a') + BROKEN), file('frog.gif', 'GIF89a'));
    await shows('Reeds');
    await check('latex');
    const release = await hold(/markdown-it/);
    await add(file('p.md', WIDE));
    await page.getByRole('progressbar').waitFor();
    await check('busy');
    release();
    await shows('Counts');
    await page.getByRole('group', { name: 'Wide table' }).waitFor();
    await check('paper');
  });
