// The main paths of the web page in Firefox, on the path or in $FIREFOX. Playwright drives only its own build of Firefox, so
// these tests speak WebDriver BiDi, through Puppeteer.
/* global document */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { extract, readTags, render } from '../dist/index.js';
import { launch, serve, temporaryFolder } from './support.js';
import { ASH, ELM, OAK, printed, thesis } from './theses.js';

const PATIENCE = 120_000;
const downloads = temporaryFolder();
let browser, server;

before(async () => {
  server = await serve(['bin/bibtag.js', 'web', '--port', '0']);
  browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath:
      process.env.FIREFOX ??
      execFileSync('sh', ['-c', 'command -v firefox-esr || command -v firefox'], { encoding: 'utf8' }).trim(),
    timeout: PATIENCE,
    extraPrefsFirefox: {
      'browser.download.dir': downloads,
      'browser.download.folderList': 2,
      'browser.download.alwaysOpenPanel': false,
      // A downloaded PDF would open in a tab.
      'pdfjs.disabled': true,
      // Firefox itself has no need of the network here.
      'network.dns.disabled': true,
    },
  });
});
after(async () => {
  server?.stop();
  await browser?.close();
});

/** Firefox makes an empty file first, and writes into another that ends in `.part`. */
async function finished(path) {
  const isWhole = () =>
    existsSync(path) && statSync(path).size > 0 && !readdirSync(downloads).some((name) => name.endsWith('.part'));
  for (const end = Date.now() + PATIENCE; !isWhole(); await pause(50))
    assert.ok(Date.now() < end, `${path} is not downloaded`);
  const content = readFileSync(path);
  rmSync(path);
  return content;
}

/** A fresh page at a task, `mend` or `list`, on which nothing may go wrong. */
async function open(context, task) {
  const page = await browser.newPage();
  const faults = [];
  page.setDefaultTimeout(PATIENCE);
  page.on('pageerror', (error) => faults.push(error.message));
  context.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(`${server.url}#task=${task}`);
  const shows = (selector, text) =>
    page.waitForFunction(
      (own, words) => [...document.querySelectorAll(own)].some(({ textContent }) => textContent.includes(words)),
      { polling: 'mutation' },
      selector,
      text,
    );
  /** Clicks the first button in sight whose name starts so. */
  const press = async (name) => {
    const button = await page.waitForFunction(
      (start) =>
        [...document.querySelectorAll('button')].find(
          (own) =>
            own.checkVisibility() && !own.disabled && (own.ariaLabel ?? own.textContent).trim().startsWith(start),
        ),
      { polling: 'mutation' },
      name,
    );
    await button.click();
  };
  return {
    page,
    shows,
    press,
    status: (text) => shows('#status', text),
    /** Each file is a path, or a name and a content. */
    async add(...files) {
      const folder = temporaryFolder();
      for (const [name, content] of files.filter(Array.isArray)) writeFileSync(join(folder, name), content);
      const paths = files.map((file) => (Array.isArray(file) ? join(folder, file[0]) : resolve(file)));
      await (await page.$('#file')).uploadFile(...paths);
    },
    async download(button, name) {
      await press(button);
      return finished(join(downloads, name));
    },
  };
}

test('a paper is made with its pictures, past a file of no use', async (context) => {
  const { add, shows, status, download } = await open(context, 'list');
  const files = ['paper.md', 'refs.bib', 'pond.jpg', 'badge.png', 'counts.svg'].map((name) => `docs/examples/${name}`);
  await add(...files, ['Makefile', 'all:']);
  await status('Makefile is set aside');
  await shows('#preview', 'Frogs by Ear');
  assert.match(JSON.stringify(await readTags(await download('Download PDF', 'paper.pdf'))), /"Figure".*March: 4/);
});

test('pasted text is parsed, and an entry is mended in place', async (context) => {
  const { page, press, shows, download } = await open(context, 'list');
  await page.type('#pasted', 'Ash, B. (2019). On reeds. Journal of Wetland Ecology, 12(3), 45-67.');
  await shows('#preview:not([aria-busy]) .bib-pages', '67');
  await press('Edit ash2019');
  await page.waitForSelector('#editor-text:focus');
  await page.keyboard.type('M');
  await press('Apply');
  await shows('#preview .bib-author', 'MAsh');
  assert.match(String(await download('Download HTML', 'references.html')), /MAsh/);
});

test("the sample's PDF has Node's tags and text", async (context) => {
  const { press, status, download } = await open(context, 'list');
  await press('Load a sample');
  await status('4 entries');
  const { pdf } = await render(readFileSync('src/web/page/list/sample.bib'));
  assert.deepEqual(await readTags(await download('Download PDF', 'sample.pdf')), await readTags(pdf));
});

test('two PDFs are mended, each with its own sources, a correction reaches the tags, and an untagged one gets its list', async (context) => {
  const printer = await launch();
  const pdf = await printed(printer, thesis([ASH, ELM, OAK]));
  const untagged = await printed(printer, thesis([ASH, ELM, OAK]), { tagged: false });
  await printer.close();
  const { page, add, press, shows, status, download } = await open(context, 'mend');
  const bib = '@book{moss, author={Elm, Cyprian}, title={Moss on stones}, year=1950}';
  const mended = async (name) => (await extract(await download('Download the mended PDF', name))).text;
  await add(['a.pdf', pdf], ['a.bib', bib], ['b.pdf', pdf], ['c.pdf', untagged]);
  await status('c.pdf: It lacks tags');
  assert.match(await mended('a-tagged.pdf'), /Cyprian/);

  await press('b.pdf');
  await press('Edit reference 1');
  await page.select('.editor .pairs > :last-child select', 'editor');
  await press('Set the field');
  await status('is the editor');
  await page.waitForFunction(() => document.querySelector('canvas').width > 0);
  assert.match(await mended('b-tagged.pdf'), /^(?![^]*Cyprian)[^]*editor = \{Ash, B\.\}/);

  await press('c.pdf');
  await shows('.printed-list', 'Moss on stones');
  assert.match(String(await download('Download the .bib', 'c-references.bib')), /Moss on stones/);
});
