// The page around a report or an overview: one file, which loads nothing and runs nothing.
import { escapeMarkup } from '../../support/escape-markup.js';
import { element } from '../../support/html-element.js';

/** By this the command knows a page that it may replace. */
export const GENERATOR = '<meta name="generator" content="bibtag">';

/** The colours are those of the web page, in `web/page/page.css`. Paper is always light. */
const STYLE_SHEET = `:root{color-scheme:light dark;--page:#fff;--text:#1c1d21;--faint:#55585f;--edge:#c4c2bb;--accent:#17508f;--warning:#8a5a00;--tint:88%}
@media screen and (prefers-color-scheme:dark){:root{--page:#141518;--text:#ebecef;--faint:#b3b7c0;--edge:#4a4d55;--accent:#a5ccff;--warning:#f0c060;--tint:20%}}
body{max-width:54em;margin:1.5em auto;padding:0 1em;font:1rem/1.5 system-ui,sans-serif;color:var(--text);background:var(--page);overflow-wrap:anywhere}
h1{font-size:1.6em;line-height:1.25}h2{margin-top:1.6em;border-bottom:2px solid var(--edge)}h3{margin-bottom:.25em}h1,h2,h3,h4{break-after:avoid}
a{color:var(--accent)}:focus-visible,:target{outline:3px solid var(--accent);outline-offset:2px}
ul{padding-inline-start:1.4em}li{margin:.3em 0}dd{margin:0}.advice{margin:0;color:var(--faint);break-after:avoid}
nav ul{display:flex;flex-wrap:wrap;gap:0 1.5em;padding:0;list-style:none}
table{border-collapse:collapse}th,td{padding:.25em 1em .25em 0;border-bottom:1px solid var(--edge);text-align:start;vertical-align:top}
tbody th{font-weight:400}td,.number{text-align:end;white-space:nowrap}.wide{overflow-x:auto}.wide table{width:100%}.wide tbody th{min-width:10em}
.references{padding:0;list-style:none}.references>li{margin:0;padding:.7em 0;border-top:1px solid var(--edge);break-inside:avoid}
.references h4,.references p{margin:.2em 0}.references h4{font-size:.9em}.references h4 span{font-weight:400;color:var(--faint)}
.printed{font:1.05rem/1.6 "Noto Serif",Georgia,serif}.detail,.fields{font-size:.9em}
.fields{display:flex;flex-wrap:wrap;gap:.2em 1.2em;margin:.4em 0}.fields dt,.fields dd{display:inline}.fields dt{padding:0 .3em;font-weight:600}
[data-field]{border-radius:.2em;background:hsl(var(--hue,280) 70% var(--tint));-webkit-print-color-adjust:exact;print-color-adjust:exact}
.printed [data-field]{border-bottom:1px solid var(--faint)}
[data-field$=author],[data-field^=editor],[data-field=translator]{--hue:210}[data-field$=title]{--hue:130}
[data-field^=journal],[data-field^=book],[data-field^=main]{--hue:175}[data-field$=year],[data-field$=date],[data-field=month]{--hue:45}
[data-field=volume],[data-field=number],[data-field=pages],[data-field=edition]{--hue:10}
.check{padding-inline-start:.6em;border-inline-start:4px solid var(--warning)}
.signature{break-inside:avoid}.signature p{max-width:30em;margin:2.2em 0 0;border-bottom:1px solid}
@page{margin:18mm}@media print{:root{color-scheme:light;font-size:10pt}body{max-width:none;margin:0;padding:0}nav{display:none}a{color:inherit}a[href^="#"]{text-decoration:none}.wide{overflow:visible}}`;

export function bullets(items: readonly string[]): string {
  return element('ul', {}, `\n${items.map((item) => `<li>${item}</li>\n`).join('')}`);
}

/** The page's own words are English. `title` is plain text. */
export function pageOf(title: string, blocks: readonly string[]): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
${GENERATOR}
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style>
${STYLE_SHEET}
</style>
</head>
<body>
<main>
<h1>${escapeMarkup(title)}</h1>
${blocks.filter(Boolean).join('\n')}
</main>
</body>
</html>
`;
}
