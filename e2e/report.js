// The reports of `retag` in a real browser. With $SCREENSHOTS, a picture of each is kept in that folder.
/* global document, window */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { wordThesis } from '../bench/word-thesis.js';
import { reportToHtml } from '../dist/index.js';
import { REPORT } from '../test/support/retag-report.js';
import { launch, temporaryFolder } from './support.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');
const folder = temporaryFolder();
let browser;

before(async () => {
  writeFileSync(join(folder, 'every-kind.html'), reportToHtml(REPORT, { name: 'teich.pdf', dryRun: true }));
  writeFileSync(join(folder, 'thesis.pdf'), wordThesis({ pages: 4, references: 8, citations: 12 }));
  writeFileSync(join(folder, 'damaged.pdf'), '%PDF-1.7');
  const args = ['retag', 'thesis.pdf', 'damaged.pdf', '--out-dir', 'out', '--report', 'overview.html'];
  spawnSync(process.execPath, [resolve('bin/bibtag.js'), ...args], { cwd: folder });
  browser = await launch();
});
after(() => browser.close());

// At 400%, a window of 1280 pixels has room for 320.
const VIEWS = [
  ['light', 1280, 'screen'],
  ['dark', 1280, 'screen'],
  ['light', 320, 'screen'],
  ['dark', 680, 'print'],
];

for (const name of ['every-kind.html', 'overview.html', 'out/thesis.report.html'])
  for (const [colorScheme, width, media] of VIEWS)
    test(`${name}: axe finds nothing, and nothing overflows, in ${colorScheme} ${media} at ${width} pixels`, async () => {
      const page = await browser.newPage({ colorScheme, viewport: { width, height: 800 } });
      const requests = [];
      page.on('request', (request) => requests.push(request.url()));
      await page.emulateMedia({ media });
      await page.goto(pathToFileURL(join(folder, name)).href);
      const { violations } = await page.evaluate(`${AXE}; axe.run()`);
      if (process.env.SCREENSHOTS) {
        const picture = `${name.replace(/\W/g, '-')}-${colorScheme}-${width}.png`;
        await page.screenshot({ path: join(process.env.SCREENSHOTS, picture), fullPage: true });
      }
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
      assert.equal(requests.length, 1);
      await page.close();
    });
