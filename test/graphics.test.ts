import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { compose, filesIn, readMarkdown, readTags, speakTags, toDocument, toPdf, toText } from '../src/index.js';
import { all, example, folderWith, messages, SEED, tagsOf } from './support/index.js';
import { rawText } from './support/pdf.js';
import { canRender, rendered } from './support/pixels.js';

const BLACK = PNG.sync.write(
  Object.assign(new PNG({ width: 100, height: 50 }), { data: Buffer.alloc(20_000, Buffer.from([0, 0, 0, 255])) }),
);
const resolve = filesIn(['docs/examples']);
const image = (options) => ({ kind: 'image', source: BLACK, ...options });
const svg = (content) => ({
  kind: 'image',
  source: Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40">${content}</svg>`),
});
const show = (children, more = {}, options = {}) =>
  compose({ children: [{ kind: 'paragraph', children }], ...more }, [], { resolve, ...options });
const pdfOf = async (children, more = {}, options = {}) =>
  (await toPdf(show(children, more).document, { pageNumbers: false, ...options })).pdf;
const contentOf = async (children, more = {}) =>
  tagsOf(await readTags(await pdfOf(children, more)), 'Document')[0].children[0]?.children;
const boxesOf = (pdf) =>
  [...rawText(pdf).matchAll(/\/O\/Layout\/BBox\[([^\]]+)\]/g)].map(([, box]) => box.split(' ').map(Number));
const problems = (children, options = {}) => messages(show(children, { title: 'T' }, options));

describe('modes', () => {
  const dial = (doc) =>
    doc
      .circle(9, 9, 9)
      .fill()
      .text('read', 0, 0)
      .markContent('Artifact')
      .text('unread')
      .endMarkedContent()
      .font('Helvetica-Bold')
      .text('too');

  test.each([
    [image({ alt: 'A bar' }), [{ type: 'Figure', alt: 'A bar', children: [] }]],
    [image({ alt: 'x', tag: 'Formula' }), [{ type: 'Formula', alt: 'x', children: [] }]],
    [image({ actualText: '©' }), [{ type: 'Span', actualText: '©', children: [] }]],
    [['a', image({ mode: 'artifact' }), 'b'], ['ab']],
    [image({ source: 'pond.jpg' }), [{ type: 'Figure', alt: 'pond.jpg', children: [] }]],
    [image({ source: 'counts.svg' }), ['March: 4 April: 9 May: 6 ']],
    [
      svg('<g opacity="0.5"><text y="20">in a group</text></g><g role="presentation"><text>no</text></g>'),
      ['in a group '],
    ],
    [{ kind: 'drawing', size: [90, 90], draw: dial }, ['read too ']],
    [
      { kind: 'span', tag: 'Figure', alt: 'Mine', children: image({ mode: 'off' }) },
      [{ type: 'Figure', alt: 'Mine', children: [] }],
    ],
  ])('case %#', async (children, expected) => {
    expect(await contentOf(children)).toEqual(expected);
  });

  test('have a default for a document and for a part of it', () => {
    const children = [
      { kind: 'paragraph', children: [image({}), image({ alt: 'a' })] },
      { kind: 'division', graphics: 'off', children: [image({})] },
    ];
    expect(
      all(compose({ graphics: 'artifact', children }).document, ({ kind }) => kind === 'graphic').map(
        ({ mode }) => mode,
      ),
    ).toEqual(['artifact', 'alt', 'off']);
  });

  test('warn of an image without alt text', () => {
    expect(problems(image({ source: 'pond' }))).toEqual([expect.stringContaining('"pond" has no alt text')]);
  });

  test('leave a logo unread, and store an image once', async () => {
    const pdf = await pdfOf(
      [image({ source: 'pond.jpg', alt: 'one' }), image({ source: example('pond.jpg'), alt: 'two' })],
      { logo: image({ source: 'pond.jpg' }) },
    );
    expect(speakTags(await readTags(pdf))).toBe('onetwo\n');
    expect(
      Buffer.from(pdf)
        .toString('latin1')
        .match(/DCTDecode/g),
    ).toHaveLength(1);
    expect(rawText(pdf)).toContain('/Subtype/Header');
  });
});

describe('the bounding box', () => {
  test.each([
    [{}, [100, 50]],
    [{ width: '50%' }, [234, 117]],
    [{ width: 40, height: 40, keepAspectRatio: true }, [40, 20]],
    [{ scale: 2, angle: 90 }, [100, 200]],
    [{ trim: [10, 10, 10, 10], clip: true }, [80, 30]],
    [{ trim: [10, 10, 10, 10] }, [100, 50]],
    [{ viewport: [-50, 0, 30, 20], clip: true }, [30, 20]],
    [{ angle: 30, transforms: [{ angle: -30 }] }, [100, 50]],
    [{ adjustBBox: [5, 0, -5, 10] }, [90, 60]],
    [{ scale: 100 }, [468, 234]],
  ])('with %j is %j', async (options, size) => {
    const [[left, bottom, right, top]] = boxesOf(await pdfOf(image({ alt: 'a', ...options })));
    expect([right - left, top - bottom].map(Math.round)).toEqual(size);
  });

  test('is absent for replacement text, and painted on request', async () => {
    expect(boxesOf(await pdfOf(image({ actualText: 'a' })))).toEqual([]);
    expect(rawText(await pdfOf(image({ alt: 'a' }), {}, { showBBoxes: true }))).toMatch(/1 0 0 RG .* 100 50 re S/);
  });

  (canRender ? test : test.skip)('encloses exactly the pixels that pdftoppm paints', async () => {
    const step = fc.oneof(
      fc.record({ angle: fc.integer({ min: -180, max: 180 }) }),
      fc.record({ reflect: fc.constantFrom('horizontal', 'vertical') }),
      fc.record({ width: fc.integer({ min: 60, max: 120 }), height: fc.integer({ min: 60, max: 120 }) }),
      fc.record({ trim: fc.constantFrom(['10%', 0, 0, '20%'], [0, '15%', '15%', 0]), clip: fc.boolean() }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 4 }), async (transforms) => {
        const pdf = await pdfOf(image({ alt: 'a', transforms }));
        const { width, height, data } = rendered(pdf, 144);
        const painted = [Infinity, Infinity, 0, 0];
        for (let pixel = 0; pixel < width * height; pixel++) {
          if (data[pixel * 4] > 240) continue;
          const [x, y] = [(pixel % width) / 2, (height - 1 - Math.floor(pixel / width)) / 2];
          painted.splice(
            0,
            4,
            Math.min(painted[0], x),
            Math.min(painted[1], y),
            Math.max(painted[2], x + 0.5),
            Math.max(painted[3], y + 0.5),
          );
        }
        boxesOf(pdf)[0].forEach((edge, index) => expect(Math.abs(edge - painted[index])).toBeLessThan(1.5));
      }),
      { seed: SEED, numRuns: 15 },
    );
  });
});

describe('sources', () => {
  const graphics = (document) => all(document, ({ kind }) => kind === 'graphic');

  test('Markdown gives attributes and captions', () => {
    const { manuscript } = readMarkdown(
      '![Caption](pond.jpg){alt="A pond" angle=90 width=2cm}\n\nA ![](badge.png){.artifact} b',
    );
    const { document } = compose(manuscript, [], { resolve });
    expect(graphics(document)).toMatchObject([
      { text: 'A pond', transforms: [{}, { angle: 90 }, { width: '2cm' }] },
      { mode: 'artifact' },
    ]);
    expect(toText(document)).toBe('[A pond]\n\nFigure 1: Caption\n\nA  b\n');
  });

  test("a field gives LaTeX's keys and boxes", () => {
    const { document } = toDocument(
      '@book{a, title={T}, note={\\reflectbox{\\includegraphics[alt={A cover, green}, width=.2\\linewidth]{pond}}}}',
      { resolve },
    );
    expect(graphics(document)).toMatchObject([
      { text: 'A cover, green', transforms: [{}, { width: '20%' }, { reflect: 'horizontal' }] },
    ]);
  });

  test('SVG may have entities, a switch and newer colours', async () => {
    const source =
      '<!DOCTYPE svg [<!ENTITY c "hsl(120,100%,50%)">]><svg width="80" height="40"><switch><foreignObject/><text y="20" fill="&c;">Box</text></switch></svg>';
    const drawing = image({ source: Buffer.from(source) });
    expect([await contentOf(drawing), problems(drawing)]).toEqual([['Box '], []]);
    expect(rawText(await pdfOf(drawing))).toContain('0 1 0 scn');
    expect(problems(svg('<style>g > .c { fill: red }</style>'))).toEqual([
      expect.stringContaining('the selector "g > .c"'),
    ]);
  });

  test('a PNG with transparency and one bit to the pixel keeps its pixels', () => {
    const [{ picture }] = graphics(show(image({ source: readFileSync('fixtures/one-bit.png') })).document);
    expect(picture.objects.flatMap(({ data }) => (data ? [[...inflateSync(data)]] : []))).toEqual([
      [255, 0, 0, 0, 0, 0],
      [255, 0],
    ]);
  });

  test('TikZ prints its description', () => {
    const result = toDocument(
      '@book{a, title={T}, note={\\begin{tikzpicture}[alt={A circle}]\\draw (0,0) circle (1);\\end{tikzpicture}}}',
      { heading: '', style: 'authortitle' },
    );
    expect(toText(result.document)).toBe('T. A circle.\n');
    expect(messages(result)).toEqual([expect.stringContaining('export the picture as SVG')]);
  });
});

describe('what cannot be shown', () => {
  const huge = Buffer.from(BLACK).fill(0x7f, 16, 24);

  test.each([
    ['missing.png', /no such file/],
    ['../examples/pond.jpg', /leads out/],
    ['/pond.jpg', /leads out/],
    ['https://example.org/a.png', /URLs are not fetched/],
    ['refs.bib', /not PNG, JPEG or SVG/],
    [BLACK.subarray(0, 60), /damaged/],
    [example('pond.jpg').subarray(0, 400), /damaged/],
    [huge, /million pixels/],
    [Buffer.from('<svg><g></svg>'), /not well-formed/],
    [svg('<g id="a"><use href="#a"/></g>').source, /in a circle/],
  ])('case %# prints its alt text', (source, message) => {
    const result = show(image({ source, alt: 'A pond' }), { title: 'T' });
    expect(toText(result.document)).toBe('T\n\n[A pond]\n');
    expect(messages(result)).toEqual([expect.stringMatching(message)]);
  });

  test('no file is read without a resolver', () => {
    expect(problems(image({ source: 'docs/examples/pond.jpg' }), { resolve: undefined })).toEqual([
      expect.stringContaining('only through a resolver'),
    ]);
  });

  test('a link out of the folder is not followed', () => {
    const folder = folderWith({ 'outside.png': BLACK });
    mkdirSync(join(folder, 'in'));
    symlinkSync('../outside.png', join(folder, 'in/link.png'));
    expect(problems(image({ source: 'link.png' }), { resolve: filesIn([join(folder, 'in')]) })).toEqual([
      expect.stringContaining('a link that leads out'),
    ]);
  });

  test('an SVG file has the same bounds', () => {
    const inside = (href) => problems(svg(`<image href="${href}" width="9" height="9"/>`));
    expect(inside('pond.jpg')).toEqual([]);
    for (const href of ['../examples/pond.jpg', '/pond.jpg', 'https://example.org/a.png'])
      expect(inside(href)).toEqual([expect.stringContaining('in a drawing is left out')]);
  });
});
