// The web page's task "Mend a PDF", in Chromium.
/* global document, window */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after, before, test } from 'node:test';
import { PDF } from '@libpdf/core';
import { describeTags, extract, readTags } from '../dist/index.js';
import { launch, serve } from './support.js';
import { ASH, ELM, OAK, printed, thesis } from './theses.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');
const ASH_BIB = `@article{reeds, author={Ash, Bonifatius}, title={On the growth of reeds}, journal={Journal of Wetland Ecology},
  year=2019, volume=12, number=3, pages={45--67}}`;
const MENDED = 'Download the mended PDF';
let browser, server, first, second, untagged;

before(async () => {
  [browser, server] = await Promise.all([launch(), serve(['bin/bibtag.js', 'web', '--port', '0'])]);
  first = await printed(browser, thesis([ASH, ELM, OAK]));
  second = await printed(browser, thesis([ASH, OAK]));
  untagged = await printed(browser, thesis([ASH, ELM, OAK]), { tagged: false });
});
after(() => (server.stop(), browser.close()));

const file = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
const bibOf = async (pdf) => (await extract(pdf)).text;
const tagsOf = async (pdf) => describeTags(await readTags(pdf));
const count = (text, pattern) => text.match(pattern)?.length ?? 0;

/** A fresh page, on which no request may leave its origin and nothing may go wrong. */
async function open(context, options = {}) {
  const own = await browser.newContext(options);
  const page = await own.newPage();
  const [requests, faults] = [[], []];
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
  const button = (name, within = page) => within.getByRole('button', { name, exact: typeof name === 'string' });
  const press = (name, within) => button(name, within).click();
  return {
    page,
    requests,
    button,
    press,
    add: (...files) => page.getByLabel('Choose files').setInputFiles(files),
    status: (text) => page.getByRole('status').filter({ hasText: text }).waitFor(),
    state: (name, text) => page.locator('.documents li', { has: button(name), hasText: text }).waitFor(),
    card: (text) => page.locator('.references > li', { has: page.locator('.printed', { hasText: text }) }),
    focused: () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    async download(name, fileName) {
      const [download] = await Promise.all([page.waitForEvent('download'), press(name)]);
      if (fileName) assert.equal(download.suggestedFilename(), fileName);
      return readFileSync(await download.path());
    },
  };
}

test("each of several PDFs equals a fresh page's result, also under one name", async (context) => {
  const drops = [
    [file('thesis.pdf', first), file('refs.bib', ASH_BIB)],
    [file('thesis.pdf', second)],
    [file('no ending', first)],
  ];
  const names = ['thesis-tagged.pdf', 'thesis (2)-tagged.pdf', 'no ending-tagged.pdf'];
  const { add, download, press, state } = await open(context);
  const results = [];
  for (const [index, drop] of drops.entries()) {
    await add(...drop);
    await state(['thesis.pdf', 'thesis (2).pdf', 'no ending'][index], /\d references/);
    results.push(await download(MENDED, names[index]));
    const fresh = await open(context);
    await fresh.add(...drop);
    assert.ok(results[index].equals(await fresh.download(MENDED)), names[index]);
    await fresh.page.close();
  }
  const bibs = await Promise.all(results.map(bibOf));
  assert.deepEqual(
    bibs.map((bib) => bib.includes('Bonifatius')),
    [true, false, false],
  );
  await press('thesis.pdf');
  assert.ok(results[0].equals(await download(MENDED, names[0])));
  assert.equal(String(await download('Download the .bib', 'thesis-references.bib')), bibs[0]);
  await press('thesis (2).pdf');
  assert.match(
    String(await download('Download the report', 'thesis (2)-report.html')),
    /of thesis \(2\)\.pdf[^]*with 2 references/,
  );
});

test('a source goes to the PDF of its name or is asked about, and other files are set aside', async (context) => {
  const { page, add, press, state, download, status } = await open(context);
  const others = [
    file('b.gif', 'GIF89a\0\0'),
    file('b.csv', 'a,b,c\n1,2,3\n'),
    file('b.bib', ''),
    file(
      'b.tex',
      '\\documentclass{article}\\begin{document}\\cite{x}\\bibliographystyle{plain}\\bibliography{lost}\\end{document}',
    ),
  ];
  const elm = '@book{moss, author={Elm, Cyprian}, title={Moss on stones}, year=1950}';
  await add(file('a.pdf', first), file('b.pdf', second), file('a.bib', ASH_BIB), file('more.bib', elm), ...others);
  await state('b.pdf', '2 references');
  assert.match(await bibOf(await download(MENDED, 'a-tagged.pdf')), /^(?![^]*Cyprian)[^]*Bonifatius/);
  await press('Use for a.pdf');
  assert.match(await bibOf(await download(MENDED)), /Bonifatius[^]*Cyprian/);
  await press('b.pdf');
  assert.doesNotMatch(await bibOf(await download(MENDED, 'b-tagged.pdf')), /Bonifatius|Cyprian/);
  assert.equal(await page.getByText(/^b\.\w+ is set aside/).count(), 4);
  await page.getByText(/b\.tex is set aside.*lost/).waitFor();
  await press('Start again');
  await status('empty again');
  await page.getByRole('heading', { name: 'How it works' }).waitFor();
  assert.equal(await page.locator('.documents, .document').count(), 0);
});

test('a LaTeX document is a source, with the files that it names', async (context) => {
  const { add, download } = await open(context);
  const latex = String.raw`\documentclass{article}\usepackage{biblatex}\addbibresource{names.bib}\addbibresource{empty.bib}
    \addbibresource{refs.bib}\begin{document}\cite{reeds}\printbibliography\end{document}`;
  const bibs = {
    names: '@string{ash = {Ash, Bonifatius}}',
    empty: '',
    refs: ASH_BIB.replace('{Ash, Bonifatius}', 'ash'),
  };
  await add(
    file('a.pdf', first),
    file('main.tex', latex),
    ...Object.entries(bibs).map(([name, text]) => file(`${name}.bib`, text)),
  );
  assert.match(await bibOf(await download(MENDED)), /@article\{reeds,\s*author = \{Ash, Bonifatius\}/);
});

test('PDFs wait their turn, and stopping or removing one leaves the others', async (context) => {
  const { page, add, press, state, download, focused } = await open(context);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.context().route('**/mend-worker.js', (route) => held.then(() => route.continue()).catch(() => {}));
  await add(...['a', 'b', 'c', 'd'].map((name) => file(`${name}.pdf`, name === 'd' ? second : first)));
  await state('a.pdf', 'Reading');
  await state('b.pdf', 'Waiting its turn');
  await press('Stop b.pdf');
  assert.equal(await focused(), 'b.pdf');
  await state('a.pdf', 'Reading');
  await press('Remove c.pdf');
  await press('Stop a.pdf');
  await state('d.pdf', 'Reading');
  release();
  await state('d.pdf', '2 references');
  await state('a.pdf', 'Stopped');
  await state('b.pdf', 'Stopped');
  await press('Read it again');
  assert.match(await bibOf(await download(MENDED, 'a-tagged.pdf')), /Moss on stones/);
});

test('a field is corrected by keyboard alone, and the focus stays', async (context) => {
  const { page, add, state, status, focused } = await open(context);
  await add(file('a.pdf', first));
  await state('a.pdf', '3 references');
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const tabTo = async (name, key = 'Tab') => {
    for (let presses = 0; (await focused()) !== name; presses++) {
      assert.ok(presses < 60, `${name} is not reached`);
      await keys(key);
    }
  };
  await tabTo('Edit reference 2');
  await keys('Enter');
  await page.getByLabel('From', { exact: true }).waitFor();
  for (const typed of ['', '', 'Clarendon', 'Press', 'series']) {
    await keys('Tab');
    await page.keyboard.type(typed);
  }
  await keys('Tab', 'Enter');
  await status('“Clarendon Press” is the series.');
  assert.equal(await focused(), 'Set the field');
  await keys('Escape');
  assert.equal(await focused(), 'Edit reference 2');
  await tabTo(MENDED, 'Shift+Tab');
  const [download] = await Promise.all([page.waitForEvent('download'), keys('Enter')]);
  assert.match(await bibOf(readFileSync(await download.path())), /series = \{Clarendon Press\}/);
});

test('each kind of correction reaches the tags, and can be undone', async (context) => {
  const { page, add, press, status, card, download, focused } = await open(context);
  await add(file('a.pdf', first));
  const original = await download(MENDED);
  await press('Show the tags');
  const tags = page.getByRole('region', { name: 'Tags', exact: true });
  await tags.filter({ hasText: 'Bib-publisher' }).waitFor();

  await press('Edit reference 3');
  const word = await card('Tides').locator('[data-field=publisher]').boundingBox();
  await page.mouse.dblclick(word.x + word.width - 10, word.y + word.height / 2);
  await card('Tides').getByLabel('Field', { exact: true }).selectOption('institution');
  await press('Set the field');
  // The download waits for the correction that was asked for before it.
  assert.match(await bibOf(await download(MENDED)), /institution = \{Routledge\}/);
  await tags.filter({ hasText: 'Bib-institution' }).waitFor();
  await card('Tides').locator('[data-field=location]').click();
  await card('Tides').getByLabel('Field', { exact: true }).selectOption('no field');
  await press('Set the field');
  assert.equal(count(await tagsOf(await download(MENDED)), /Bib-(?:location|note)/g), 1);

  await press('Join with the one before');
  await status('are one reference');
  assert.equal(await focused(), 'Edit reference 2');
  assert.equal(count(await tagsOf(await download(MENDED)), /^\s*LI\b/gm), 2);
  await press('Edit reference 2');
  const cut = card('Moss').getByLabel('The second starts at');
  await cut.selectOption(await cut.getByText(/^Oak/).textContent());
  await press('Part it there', card('Moss'));
  assert.equal(count(await tagsOf(await download(MENDED)), /^\s*LI\b/gm), 3);

  await page.getByText('Citations without a link (1)').click();
  await page.getByText('Nobody knows why').first().waitFor();
  await page.getByText('Citations that lead to a reference (2)').click();
  const links = count(await tagsOf(await download(MENDED)), /^\s*Link\b/gm);
  await press(/^Reject the citation.*Elm/);
  assert.equal(count(await tagsOf(await download(MENDED)), /^\s*Link\b/gm), links - 1);
  await press('Not a reference: reject number 1');
  await status('is no reference');
  assert.match(await focused(), /^Undo: “Ash/);
  assert.doesNotMatch(await bibOf(await download(MENDED)), /reeds/);

  await press(/^Undo: reject the citation/);
  await press(/^Undo: “Ash/);
  for (const left of ['4 corrections', '3 corrections', '2 corrections', '1 correction.']) {
    await page.getByText(left).waitFor();
    await press('Undo the last correction');
  }
  assert.ok(original.equals(await download(MENDED)));
});

test('corrections stay with the sources that they were made with', async (context) => {
  const { page, add, press, status, download } = await open(context);
  await add(file('a.pdf', first));
  await press('Not a reference: reject number 3');
  await status('is no reference');
  await add(file('a.bib', ASH_BIB));
  await page.getByText('Not in use: 1 correction').waitFor();
  assert.match(await bibOf(await download(MENDED)), /Bonifatius[^]*Tides/);
  await press('Remove a.bib');
  assert.doesNotMatch(await bibOf(await download(MENDED)), /Bonifatius|Tides/);
});

test('unsure references come first and keep their place, and only the pictures in view are drawn', async (context) => {
  const { page, requests, add, press, status } = await open(context);
  assert.deepEqual(
    requests.filter((url) => /worker/.test(url)),
    [],
  );
  const many = Array.from({ length: 60 }, (_, index) => ELM.replace('1950', 1900 + index));
  const bib = many.map(
    (_, index) =>
      `@book{e${index}, author={Elm, C.}, title={Moss on stones}, year=${1900 + index}, location={Oxford}, publisher={Clarendon Press}}`,
  );
  await add(file('a.pdf', await printed(browser, thesis([...many, OAK]))), file('a.bib', bib.join('\n')));
  await status('61 references, 1 to check');
  const order = () => page.locator('.references h4').evaluateAll((all) => all.map((one) => one.firstChild.data));
  const before = await order();
  assert.deepEqual(before.slice(0, 2), ['Reference 61', 'Reference 1']);
  await press('Edit reference 61');
  await press('Set the field');
  await status('is the author');
  assert.deepEqual(await order(), before);

  const last = page.locator('canvas').last();
  const hasInk = (canvas) =>
    canvas.width > 0 &&
    canvas
      .getContext('2d')
      .getImageData(0, 0, canvas.width, canvas.height)
      .data.some((_, at, all) => at % 4 === 0 && all[at + 2] < 60 && all[at + 3] > 0);
  await page.waitForFunction(hasInk, await page.locator('canvas').first().elementHandle());
  assert.equal(await last.getAttribute('width'), '0');
  await last.scrollIntoViewIfNeeded();
  await page.waitForFunction(hasInk, await last.elementHandle());
  await page.waitForFunction(() => document.querySelector('canvas').width === 0);
});

test('an untagged PDF gets its list and the ways on, and one that cannot be mended gets plain words', async (context) => {
  const { page, add, press, state, download } = await open(context);
  await add(file('plain.pdf', untagged));
  await page.getByText(/^The PDF has no tags/).waitFor();
  assert.match(
    String(await download('Download the list as HTML', 'plain-references.html')),
    /bib-title[^]*Moss on stones/,
  );
  assert.match(await bibOf(await download('Download the list as PDF', 'plain-references.pdf')), /Moss on stones/);
  assert.match(String(await download('Download the .bib')), /title = \{Moss on stones\}/);
  assert.doesNotMatch(await page.locator('main').innerText(), /--\w|qpdf|module|bibtag \w+\.pdf/);

  const locked = await PDF.load(first);
  locked.setProtection({ userPassword: 'reed', ownerPassword: 'moss' });
  const signed = first.toString('latin1').replace(/\/Type \/Catalog/, '/Perms<</A 1>>');
  const refused = [
    ['locked.pdf', await locked.save(), 'locked with a password'],
    ['signed.pdf', Buffer.from(signed, 'latin1'), 'is signed'],
    ['damaged.pdf', first.subarray(0, 200), 'is damaged'],
    ['scan.pdf', await printed(browser, '<hr>', { tagged: false }), 'as a scan has'],
  ];
  await add(...refused.map(([name, content]) => file(name, content)));
  for (const [name, , words] of refused) {
    await state(name, 'Cannot be mended');
    await press(name);
    assert.match(await page.locator('.document .error').innerText(), new RegExp(`^This PDF .*${words}`));
  }
});

for (const [colorScheme, width, height] of [
  ['light', 1280, 800],
  ['dark', 320, 256],
]) {
  test(`axe finds nothing, and nothing overflows, in ${colorScheme} at ${width} pixels`, async (context) => {
    const { page, add, press, state, status } = await open(context, { colorScheme, viewport: { width, height } });
    await page.evaluate(AXE);
    const check = async () => {
      const { violations } = await page.evaluate('axe.run()');
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
    };
    await check();
    await add(
      file('a.pdf', first),
      file('b.pdf', untagged),
      file('c.pdf', '%PDF-1.7'),
      file('a.bib', ASH_BIB),
      file('a.gif', 'GIF89a'),
      file('x.bib', ''),
    );
    await check();
    await state('c.pdf', 'Cannot be mended');
    await press('Not a reference: reject number 3');
    await status('is no reference');
    for (const name of ['Edit reference 2', 'Show the tags']) await press(name);
    for (const summary of await page.locator('.citations summary').all()) await summary.click();
    await status('The tags');
    await check();
    for (const name of ['b.pdf', 'c.pdf']) {
      await press(name);
      await check();
    }
  });
}
