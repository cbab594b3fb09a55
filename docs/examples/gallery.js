import { writeFileSync } from 'node:fs';
import { compose, filesIn, formatDiagnostic, toHtml, toPdf } from 'bibtag';

const heading = (children) => ({ kind: 'heading', level: 1, children });
const paragraph = (...children) => ({ kind: 'paragraph', children });
const image = (source, options) => ({ kind: 'image', source, ...options });

const dial = (doc) => {
  doc.circle(40, 40, 36).lineWidth(2).stroke('#063');
  doc.moveTo(40, 40).lineTo(62, 20).stroke('#a00');
  doc.fontSize(10).text('Level: high', 14, 48, { lineBreak: false });
  doc.markContent('Artifact').text('0', 10, 30, { lineBreak: false }).endMarkedContent();
};

const spans = {
  kind: 'table',
  caption: 'Spans, nesting, and headers on three sides',
  headerRows: [1, 2, -1],
  headerColumns: [1],
  rules: 'grid',
  widths: ['25%'],
  rows: [
    [
      { content: 'Pond', rowSpan: 2 },
      { content: 'Residents', columnSpan: 2, align: 'center' },
    ],
    [null, 'Frogs', 'Newts'],
    ['Mill Pond', { content: 'Not surveyed', rowSpan: 2, columnSpan: 2, align: 'center' }],
    ['Long Mere'],
    [
      'Ditch',
      [{ kind: 'list', items: ['common', 'edible'] }],
      [
        {
          kind: 'table',
          rows: [
            ['Sex', 'Count'],
            ['female', '3'],
          ],
        },
      ],
    ],
    ['Fen', ['As in ', { kind: 'citation', mode: 'textual', works: ['ash2023'] }]],
    ['Pond', 'Frogs', 'Newts'],
  ],
};

const long = {
  kind: 'table',
  caption: 'A table over several pages',
  repeatedHead: [['Night (continued)', 'Notes']],
  repeatedFoot: [[{ content: 'Continued on the next page', columnSpan: 2, align: 'right' }]],
  footRows: 1,
  rows: [
    ['Night', 'Notes'],
    ...Array.from({ length: 12 }, (_, night) => [String(night + 1), 'Calm.']),
    ['13', 'It rained, and nothing could be heard but the rain. '.repeat(75)],
    ['All', 'Thirteen nights.'],
  ],
};

const manuscript = {
  title: 'Tables and graphics',
  logo: image('badge.png'),
  children: [
    heading('Graphics'),
    paragraph(
      image('pond.jpg', { alt: 'A pond', width: '3cm' }),
      ' ',
      image('pond.jpg', { alt: 'The pond, tilted', width: '3cm', angle: 20 }),
      ' ',
      image('pond.jpg', { alt: 'Its sun, mirrored', viewport: [150, 80, 230, 160], clip: true, reflect: 'horizontal' }),
      ' ',
      image('pond.jpg', { alt: 'A slice', scale: 0.4, angle: 45, transforms: [{ trim: [0, 30, 0, 30], clip: true }] }),
    ),
    paragraph('A symbol ', image('badge.png', { actualText: '(certified)', height: 9 }), ' stands for text.'),
    { kind: 'figure', graphic: image('counts.svg'), caption: 'A drawing whose text is read' },
    { kind: 'division', graphics: 'artifact', children: [image('badge.png', { width: 16 })] },
    paragraph(
      { kind: 'drawing', size: [80, 80], draw: dial },
      image('counts.svg', { alt: 'Four, nine and six', tag: 'Formula', scale: 0.5, adjustBBox: [5, 5, -5, 0] }),
      {
        kind: 'span',
        tag: 'Figure',
        alt: 'Two badges',
        children: [1, 2].map(() => image('badge.png', { mode: 'off', width: 24 })),
      },
    ),
    heading('Tables'),
    spans,
    {
      kind: 'table',
      tagging: 'presentation',
      rows: [
        ['Surveyor:', 'Bo Ash'],
        ['Season:', 'spring'],
      ],
    },
    long,
  ],
};

const resolve = filesIn(['.']);
const { document, diagnostics } = compose(manuscript, resolve('refs.bib'), { resolve });
for (const diagnostic of diagnostics) console.warn(formatDiagnostic(diagnostic));
for (const standard of ['ua-1', 'ua-2']) {
  const { pdf } = await toPdf(document, { standard, showBBoxes: true });
  writeFileSync(`gallery-${standard}.pdf`, pdf);
}
writeFileSync('gallery.html', toHtml(document));
