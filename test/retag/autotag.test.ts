// A PDF without tags, with a tagger that the tests play themselves. `.ci/autotag` runs the real one.
import { describe, expect, jest, test } from '@jest/globals';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTags, reportToHtml, retag } from '../../src/index.js';
import { metadataOf } from '../../src/pdf/edit/properties.js';
import { Objects } from '../../src/pdf/read/objects.js';
import { foreignPdf, literal, NEW_PAGE } from '../support/foreign.js';
import { folderWith, messages, run as runCommand, tagsOf, textOf } from '../support/index.js';
import { canRender, rendered } from '../support/pixels.js';
import { annotationsOf, checkIsSound } from '../support/retagged.js';

const at = (x, y, text, size = 9) => ({ paint: `BT/F ${size} Tf ${x} ${y} Td ${literal(text)}Tj ET` });
const ENGLISH =
  'The newts of these ponds were counted every spring for as long as there was anyone left who could tell them apart.';
const GERMAN =
  'Die Molche dieser Teiche wurden in jedem Jahr gezaehlt, solange es noch jemanden gab, der sie unterscheiden konnte.';
const REFERENCES = ['Ash', 'Elm', 'Fir'].map((name) => `${name}, B. (2001). Newts of Wales. Kiel: Ufer. `);
const LIST = [
  ['H1', at(20, 400, 'References')],
  ...REFERENCES.map((text, index) => ['P', at(20, 380 - 20 * index, text)]),
];
const start = (prose = ENGLISH) => [
  ['P', at(20, 760, 'Life in the ', 18), at(20, 740, 'Ponds of Kent', 18)],
  ...Array.from({ length: 12 }, (_, index) => ['P', at(20, 700 - 12 * index, prose)]),
];
const binary = (pdf) => Buffer.from(pdf).toString('latin1');
const changed = (pdf, from, to) => Buffer.from(binary(pdf).replace(from, to), 'latin1');
const withoutTags = (pdf) => changed(pdf, '/StructTreeRoot 3', '/NoSuchTreeRoot 3');

/** The tagger gives the document with these elements, and with neither a language nor a mark that it is tagged. */
async function autotagged(children, options, ofFile) {
  const tagged = changed(foreignPdf(children, { lang: '', ...ofFile }), '/MarkInfo', '/NoneInfo');
  const result = await retag(withoutTags(tagged), [], { autotag: () => tagged, ...options });
  await checkIsSound(result.pdf);
  if (canRender) expect(rendered(result.pdf, 72).data.equals(rendered(tagged, 72).data)).toBe(true);
  expect((await retag(result.pdf, [], { autotag: () => tagged })).pdf).toBe(result.pdf);
  return { ...result, tags: await readTags(result.pdf), objects: await Objects.load(result.pdf) };
}

describe('the tagger is asked', () => {
  const tagged = foreignPdf([...start(), ...LIST]);
  const loose = (y, text) => `EMC BT/F 9 Tf 20 ${y} Td ${literal(text)}Tj ET/Artifact BMC`;
  const paint = ['References', ...REFERENCES].map((text, index) => loose(700 - 20 * index, text)).join(' ');
  test.each([
    ['for a file without tags', withoutTags(tagged), 1],
    ['for one whose tags stop before the references', foreignPdf([...start(), NEW_PAGE, ['P', { paint }]]), 1],
    ['not for one with tags', tagged, 0],
  ])('%s', async (_, pdf, calls) => {
    const autotag = jest.fn(() => tagged);
    const { summary } = await retag(pdf, [], { autotag });
    expect([autotag.mock.calls.length, summary.items, summary.machineTagged !== undefined]).toEqual([
      calls,
      3,
      calls > 0,
    ]);
  });

  test.each([
    ['is a scan', withoutTags(foreignPdf([['Figure', { paint: '9 9 5 5 re f' }]])), 'OCR'],
    ['is signed', withoutTags(foreignPdf(LIST, { catalog: '/Perms<</UR3<</Type/Sig>>>>' })), 'signed'],
  ])('not if the file %s', async (_, pdf, message) => {
    const autotag = jest.fn();
    await expect(retag(pdf, [], { autotag })).rejects.toThrow(message);
    expect(autotag).not.toHaveBeenCalled();
  });

  test.each([
    [(pdf) => pdf, 'the tagger has left the references without tags'],
    [() => 'out.pdf', 'the tagger must give the bytes of a PDF'],
    [true, 'autotag must be a function'],
  ])('and must do its job: %#', async (autotag, message) => {
    await expect(retag(withoutTags(tagged), [], { autotag })).rejects.toThrow(message);
  });

  test('and without one, the refusal names the three ways on', async () => {
    await expect(retag(withoutTags(tagged))).rejects.toThrow(/export it again.*--autotag.*-o references\.html/);
  });
});

describe('the document', () => {
  const XMP = (inner) => {
    const text = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="r">${inner}</rdf:RDF></x:xmpmeta>`;
    return {
      catalog: '/Metadata 5 0 R',
      more: [`<</Type/Metadata/Length ${text.length}>>\nstream\n${text}\nendstream`],
    };
  };
  const titled = (title) =>
    `<rdf:Description><dc:title><rdf:Alt><rdf:li>${title}</rdf:li></rdf:Alt></dc:title></rdf:Description>`;
  const titlesOf = (objects) => metadataOf(objects).match(/(?<=<rdf:li[^>]*>)[^<]+/g);

  test('is marked, and gets its title and language from its text, which is said', async () => {
    const { objects, tags, report } = await autotagged([...start(GERMAN), ...LIST]);
    const flag = (outer, key) => objects.dictionary(objects.catalog, outer).get(key).value;
    expect([flag('MarkInfo', 'Marked'), flag('ViewerPreferences', 'DisplayDocTitle'), tags.lang]).toEqual([
      true,
      true,
      'de',
    ]);
    expect([titlesOf(objects), objects.pdf.getTitle()]).toEqual([
      ['Life in the Ponds of Kent'],
      'Life in the Ponds of Kent',
    ]);
    expect(report.machineTagged).toEqual([
      'the title "Life in the Ponds of Kent" is a guess from the text; --title sets another',
      'the language "de" is a guess from the text; --lang sets another',
    ]);
  });

  test.each([
    ['that it declares', 'Newts &amp; Toads', {}, 'Newts &amp; Toads'],
    ["but not a file's name", 'Microsoft Word - draft.docx', {}, 'Life in the Ponds of Kent'],
    ['that the user gives', 'Newts', { title: '$& <Toads>' }, '$&amp; &lt;Toads&gt;'],
  ])('has the title %s', async (_, declared, options, title) => {
    const { objects } = await autotagged([...start(), ...LIST], options, XMP(titled(declared)));
    expect(titlesOf(objects)).toEqual([title]);
  });

  test('has a title from its first page that is not the name of its university', async () => {
    const cover = [
      ['P', at(20, 760, 'University of Kent', 18)],
      ['P', at(20, 700, 'Life in the Ponds', 12), at(20, 676, 'of Kent', 12)],
      ['P', at(20, 600, 'Spring 2024', 12)],
    ];
    const { objects } = await autotagged([...cover, NEW_PAGE, ...start(), ...LIST]);
    expect(titlesOf(objects)).toEqual(['Life in the Ponds of Kent']);
  });

  test('has the language that the user gives', async () => {
    expect((await autotagged([...start(), ...LIST], { lang: 'welsh' })).tags.lang).toBe('cy');
  });

  test.each([
    '<rdf:Description><pdfuaid:part>1</pdfuaid:part></rdf:Description>',
    '<rdf:Description pdfuaid:part="1"/>',
  ])('does not claim PDF/UA: %s', async (claim) => {
    const { objects, report } = await autotagged([...start(), ...LIST], {}, XMP(claim));
    expect(metadataOf(objects)).not.toContain('pdfuaid');
    expect(report.machineTagged).toContainEqual(expect.stringContaining('the claim of PDF/UA is taken out'));
  });

  test('is said to need a check, with what can be seen to be left', async () => {
    const figure = (alt) => [`Figure/Alt(${alt})`, { paint: '9 9 5 5 re f' }];
    const rest = [figure('image 1'), figure('A newt'), ['Table', ['TR', ['TD', at(20, 500, 'x\x01')]]]];
    const result = await autotagged([...start(), ...rest, ...LIST], { title: 'Ponds', lang: 'en' });
    const left = [
      '1 figure has no description, on page 1',
      '1 table has no header cells, on page 1',
      'a font does not say what text some glyphs stand for, on page 1',
    ];
    expect([result.summary.machineTagged, messages(result)]).toEqual([left, left]);
    expect(reportToHtml(result.report)).toMatch(
      /tagged by a machine, and needs a check[^]*1 figure has no description/,
    );
  });

  test('is said to have pages whose text the tagger has hidden', async () => {
    const hidden = ['P', { paint: `/Artifact BMC ${at(20, 500, ENGLISH).paint} EMC` }];
    const { report } = await autotagged([...start(), ...LIST, NEW_PAGE, hidden]);
    expect(report.machineTagged).toContain('most of the text has no tags, on page 2');
  });

  test("keeps its links, with their words in place of the tagger's placeholder", async () => {
    const link = ['Link/Alt(Annotation)', at(20, 500, 'Section 2'), { link: 'https://example.org/a' }];
    const { tags, pdf } = await autotagged([...start(), ['P', link], ...LIST]);
    expect([tagsOf(tags, 'Link')[0].alt, (await annotationsOf(pdf))[0]]).toMatchObject([
      'Section 2',
      { contents: 'Section 2', tabs: 'S' },
    ]);
  });

  test('gets an element for a link that the tagger has passed over', async () => {
    const tagged = changed(
      foreignPdf([...start(), ['P', { link: 'https://example.org/a' }], ...LIST]),
      /<<\/Type\/OBJR[^>]*>>/,
      (all) => ' '.repeat(all.length),
    );
    const { pdf, report } = await retag(withoutTags(tagged), [], { autotag: () => tagged });
    await checkIsSound(pdf);
    expect(tagsOf(await readTags(pdf), 'Link')).toMatchObject([{ url: 'https://example.org/a' }]);
    expect(report.machineTagged).toContainEqual(expect.stringContaining('1 link is tagged at the end of the document'));
  });
});

test('the tagger is told the text of a font that does not say it', async () => {
  const font = '/Subtype/TrueType/BaseFont/Arial/Encoding/WinAnsiEncoding/FontDescriptor<</FontFile2 5 0 R>>';
  const tagged = foreignPdf([...start(), ...LIST], { font, more: ['<</Length 0>>\nstream\n\nendstream'] });
  let map;
  const autotag = async (pdf) => {
    const objects = await Objects.load(pdf);
    const fonts = objects.dictionary(objects.dictionary(objects.pages[0], 'Resources'), 'Font');
    map = objects.content(objects.get(objects.dictionary(fonts, 'F'), 'ToUnicode'));
    return tagged;
  };
  await retag(withoutTags(tagged), [], { autotag });
  expect(map).toMatch(/<96> ?<2013>/);
});

describe('a drawing with very many lines', () => {
  const forms = ['300 450 2 2 re f\n'.repeat(6000)];
  const tagged = foreignPdf([...start(), ['Figure/Alt(A plot)', { paint: '/X0 Do' }], ...LIST], { forms });
  const seenIn = async (pdf) => {
    const objects = await Objects.load(pdf);
    const names = objects.dictionary(objects.dictionary(objects.pages[0], 'Resources'), 'XObject');
    return objects.name(objects.dictionary(names, 'X0').get('Subtype'));
  };

  test('is kept from the tagger, and put back', async () => {
    const seen = [];
    const autotag = async (pdf) => seen.push(await seenIn(pdf)) && changed(pdf, '/NoSuchTreeRoot', '/StructTreeRoot');
    const { pdf, report } = await retag(withoutTags(tagged), [], { autotag });
    expect([seen, await seenIn(pdf)]).toEqual([['Image'], 'Form']);
    expect(report.machineTagged).toContain(
      '1 drawing has too many lines for the tagger, and no description, on page 1',
    );
  });

  test('is given to a tagger that would lose it', async () => {
    const autotag = (pdf) =>
      changed(changed(pdf, '/NoSuchTreeRoot', '/StructTreeRoot'), '/BibtagDrawing', '/SomethingElse');
    expect(await seenIn((await retag(withoutTags(tagged), [], { autotag })).pdf)).toBe('Form');
  });
});

describe("the tagger's list", () => {
  const textsOf = (tags) => tagsOf(tags, 'L').map(({ children }) => children.map(textOf));

  test('is not trusted', async () => {
    const item = (text, index) => [
      'LI',
      ['Lbl', at(20, 380 - 20 * index, text[0])],
      ['LBody', at(26, 380 - 20 * index, text.slice(1))],
    ];
    const { tags } = await autotagged([...start(), LIST[0], ['L', ...REFERENCES.map(item)]]);
    expect([textsOf(tags), tagsOf(tags, 'Lbl')]).toEqual([[REFERENCES], []]);
  });

  test('loses its line numbers', async () => {
    const references = 'Ash Elm Fir Gum Ivy Oak Yew Box'
      .split(' ')
      .map((name) => [`${name}, B. (2001). Newts of the ponds of Wales, `, 'vol. 2. Kiel: Ufer. ']);
    const numbered = ['References', ...references.flat()].map((text, index) => [
      'LI',
      ['Lbl', at(20, 700 - 12 * index, String(index + 1), 6)],
      ['LBody', at(index > 0 && index % 2 === 0 ? 75 : 60, 700 - 12 * index, text)],
    ]);
    const { tags } = await autotagged([['L', ...numbered]]);
    expect(textsOf(tags)).toEqual([['References'], references.map((lines) => lines.join(''))]);
  });
});

describe('the command', () => {
  const tagged = foreignPdf([...start(), ...LIST]);

  /** A script stands in for Java. It notes where and how it was run. */
  function command(script, ...flags) {
    const folder = folderWith({ 'a.pdf': withoutTags(tagged), 'tagged.pdf': tagged });
    if (script) {
      const body = `const fs = require('fs'); fs.writeFileSync(__dirname + '/call', JSON.stringify([process.cwd(), process.pid, ...process.argv]));`;
      writeFileSync(join(folder, 'java'), `#!${process.execPath}\n${body}${script}`);
      chmodSync(join(folder, 'java'), 0o755);
    }
    const result = runCommand(folder, ['retag', 'a.pdf', '--autotag', ...flags], {
      env: { ...process.env, PATH: folder },
    });
    const call = existsSync(join(folder, 'call')) ? JSON.parse(readFileSync(join(folder, 'call'), 'utf8')) : [];
    return { ...result, call, isWritten: existsSync(join(folder, 'a-tagged.pdf')) };
  }

  test('runs the tagger in a folder that it then removes, and never in its hybrid mode', () => {
    const { status, stderr, call } = command("fs.copyFileSync(__dirname + '/tagged.pdf', 'input_tagged.pdf')");
    expect([status, existsSync(call[0])]).toEqual([0, false]);
    expect(call.join(' ')).toContain('--hybrid off');
    expect(stderr).toContain('the rest of the document was tagged by a machine, and needs a check');
  });

  test('stops it at the time limit', () => {
    const { status, stderr, call, isWritten } = command('setInterval(() => {}, 1000)', '--autotag-timeout', '3');
    expect([status, stderr, isWritten, existsSync(call[0])]).toEqual([
      1,
      expect.stringContaining('has not finished in 3 s'),
      false,
      false,
    ]);
    expect(() => process.kill(call[1], 0)).toThrow();
  });

  test('stops it when it is interrupted itself', () => {
    const { signal, call } = command("process.kill(process.ppid, 'SIGINT'); setInterval(() => {}, 1000)");
    expect([signal, existsSync(call[0])]).toEqual(['SIGINT', false]);
  });

  test.each([
    [undefined, 'apt install'],
    ["console.error('java.lang.OutOfMemoryError'); process.exit(1)", 'run out of memory'],
    ["console.error('Error: the file is odd')", 'cannot tag the PDF (Error: the file is odd)'],
  ])('says why it has failed: %#', (script, message) => {
    expect(command(script)).toMatchObject({ status: 1, stderr: expect.stringContaining(message), isWritten: false });
  });

  test.each([
    [['--title', 'A']],
    [['--autotag-timeout', '9']],
    [['--autotag', '--autotag-timeout', '0']],
    [['--autotag', '--title', 'A', 'b.pdf', '--out-dir', 'o']],
  ])('%j is wrong usage', (flags) => {
    expect(runCommand(folderWith({ 'a.pdf': tagged }), ['retag', 'a.pdf', ...flags]).status).toBe(2);
  });
});
