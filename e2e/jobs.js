// Jobs that between them load every kind of part. They run unchanged in Node, in a bundle and in a browser.
import { compose, extract, readMarkdown, readTags, render, toPdf, whenLoaded } from 'bibtag';
import { defineStyle, field } from 'bibtag/style';

const BIB = String.raw`@article{a, author={Müller, Bo}, title={Schifffahrtsgesellschaften und Wasserstandsmeldungen bei $\sqrt{x^2}$ \textnumero},
  journal={Pond Lett.}, url={https://example.org/a-long/address}, year=2004, langid={german}}
@book{b, author={Cohen, Al}, title={שלום and سلام in \texttt{code} &eacute;}, year=1999}`;
const CSL = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title></info>
  <citation><layout/></citation><bibliography><layout><text variable="title"/><text term="no date" form="short"/></layout></bibliography></style>`;
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><text y="20">Mere</text></svg>';
/** One pixel, with a transparent colour. */
const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABAQMAAAAl21bKAAAAA1BMVEUAAACnej3aAAAAAXRSTlMAQObYZgAAAApJREFUCNdjYAAAAAIAAeIhvDMAAAAASUVORK5CYII=';
const PAPER = `---\ntitle: Paper\n---\n\nSee [@a].[^1] ![Dot](data:image/png;base64,${PNG}) ![](a.svg)\n\n$$\\frac{a}{b}$$\n\n[^1]: A note.`;

export async function runJobs() {
  const options = { systemFonts: false };
  const resolve = (path) => (path === 'a.svg' ? new TextEncoder().encode(SVG) : undefined);
  const paper = await whenLoaded(() => compose(readMarkdown(PAPER).manuscript, BIB, { resolve }));
  const cyrillic = Uint8Array.from(
    '@book{c, title={\xd2\xf0\xee\xf1\xf2\xed\xe8\xea \xe8 \xea\xe0\xec\xfb\xf8 \xed\xe0 \xe1\xee\xeb\xee\xf2\xe5}}',
    (letter) => letter.charCodeAt(0),
  );
  const results = [
    await render(BIB, { ...options, lang: 'de', paper: '6x20cm', margin: '5mm', justify: true, pdfa: true }),
    await render(BIB, { ...options, style: { csl: CSL }, lang: 'fr' }),
    await render(BIB, {
      ...options,
      style: defineStyle({ extends: 'authoryear', drivers: { default: field('title') } }),
    }),
    await render([cyrillic, '- {id: y, type: book, title: Reeds}'], options),
    await toPdf(paper.document, options),
  ];
  const outcomes = results.map(async ({ pdf, diagnostics }) => [
    await readTags(pdf),
    (await extract(pdf)).text,
    diagnostics,
  ]);
  return JSON.stringify([paper.diagnostics, ...(await Promise.all(outcomes))]);
}
