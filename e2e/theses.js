// Small theses for the tests of mending, as Chromium prints them.

export const ASH = 'Ash, B. (2019). On the growth of reeds. Journal of Wetland Ecology, 12(3), 45-67.';
export const ELM = 'Elm, C. (1950). Moss on stones. Oxford: Clarendon Press.';
export const OAK = 'Oak, D. (2004). Tides and mud. London: Routledge.';
export const CITING = 'Reeds grow fast (Ash, 2019), and moss does not (Elm, 1950). Nobody knows why (Yew, 1988).';

/** `options` are those of Playwright's `pdf`. */
export async function printed(browser, html, options = { tagged: true }) {
  const page = await browser.newPage();
  await page.setContent(`<html lang="en"><title>Wetlands</title>${html}`);
  const pdf = await page.pdf(options);
  await page.close();
  return pdf;
}

export const thesis = (references, text = CITING) =>
  `<h1>Wetlands</h1><p>${text}</p><h2>References</h2>${references.map((reference) => `<p>${reference}</p>`).join('')}`;
