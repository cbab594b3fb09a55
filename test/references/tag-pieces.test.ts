import { describe, expect, test } from '@jest/globals';
import { loadBiblatexStyle, toDocument } from '../../src/index.js';
import { all } from '../support/index.js';
import { installed } from '../support/latex.js';

/** Fields as `<name text>`, with the words of a dash after `=`, and links as `{text}`. */
function shown(node) {
  if (node.kind === 'text') return node.text.replaceAll('\u00a0', ' ');
  const content = node.children.map(shown).join('');
  if (node.kind === 'field') return `<${node.name}${node.actualText ? `=${node.actualText}` : ''} ${content}>`;
  return node.kind === 'link' ? `{${content}}` : content;
}

const items = (bib, options) =>
  all(toDocument(bib, options).document, ({ kind }) => kind === 'listItem').map(
    ({ label, body }) => `${shown(label)}|${shown(body)}`,
  );

/** A style from files, with one driver and no numbers. */
const driven = (driver, more = '') =>
  loadBiblatexStyle('pond', {
    texFiles: installed,
    preamble: String.raw`\defbibenvironment{bibliography}{\list{}{}}{}{\item}\DeclareBibliographyDriver{*}{${driver}}${more}`,
  });

const csl = (layout, attributes = '') => ({
  style: {
    csl: `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>x</title><id>x</id></info>
      <citation><layout><text variable="title"/></layout></citation>
      <bibliography ${attributes}><layout>${layout}</layout></bibliography></style>`,
  },
});

describe('the label', () => {
  test.each([
    [
      'title = {Reeds}, subtitle = {A Guide}',
      String.raw`\printfield{title}: \printfield{subtitle}. \printfield{note}`,
      '<title Reeds>: <subtitle A Guide>. |<note N>',
    ],
    ['editor = {Ufer}', String.raw`\printnames{editor}, ed. \printfield{note}`, '<editor Ufer>, ed. |<note N>'],
    [
      'author = {Ufer}',
      String.raw`\printnames{author}, see also. \printfield{note}`,
      '<author Ufer>, |see also. <note N>',
    ],
    [
      'author = {Kant}, shorthand = {KU}',
      String.raw`\printfield{shorthand} (\printnames{author}). \printfield{note}`,
      '<shorthand KU> (<author Kant>). |<note N>',
    ],
  ])('of an entry with %s is found in what a style has printed', (fields, driver, expected) => {
    expect(items(`@book{k, ${fields}, note = {N}}`, driven(driver))).toEqual([expected]);
  });

  test('of a CSL style follows the same rules', () => {
    const layout = '<text variable="title" suffix=". "/><text variable="note"/>';
    expect(items('@book{k, title = {Reeds}, subtitle = {Guide}, note = {N}}', csl(layout))).toEqual([
      '<title Reeds>: <subtitle Guide>. |<note N>',
    ]);
  });

  test('of a built-in style takes in its closing quotation mark', () => {
    const bib = '@periodical{k, title = {Ponds}, issuetitle = {Frogs}, date = 2011}';
    expect(items(bib, { style: 'chicago-notes' })[0]).toContain('<issuetitle Frogs>.” |<title Ponds>');
  });

  test('of a built-in style leaves an opening bracket to what it encloses', () => {
    const bib = '@mvcollection{k, title = {Ponds}, editor = {Ash, Bo}, date = 2011, options = {useeditor=false}}';
    expect(items(bib, { style: 'apa' })[0]).toContain('<title Ponds> |(<editor');
  });
});

describe('a field', () => {
  const PREPRINT = '@online{k, title = {T}, eprint = {1008.2849}, eprinttype = {arxiv}, eprintclass = {cs.DS}}';

  test('of an eprint is the same from a built-in style and from files', () => {
    const format = String.raw`\DeclareFieldFormat{eprint}{arXiv: \href{https://arxiv.org/abs/#1}{#1 [\thefield{eprintclass}]}}`;
    const tags = '<eprinttype arXiv>: <eprint {1008.2849}> [<eprintclass cs.DS>]';
    expect(items(PREPRINT, { style: 'numeric' })[0]).toContain(tags);
    expect(items(PREPRINT, driven(String.raw`\printfield{title}. \printfield{eprint}`, format))[0]).toContain(tags);
  });

  test.each([
    [
      'files',
      driven(
        String.raw`\printfield{title}. https://doi.org/\printfield{doi}`,
        String.raw`\DeclareFieldFormat{doi}{#1}`,
      ),
    ],
    ['CSL', csl('<text variable="title" suffix=". "/><text variable="DOI" prefix="https://doi.org/"/>')],
    ['a built-in style', { style: 'apa' }],
  ])("for a DOI from %s has the resolver's address in its one link", (_, style) => {
    expect(items('@book{k, title = {T}, doi = {10.1000/x}}', style)[0]).toContain('<doi {https://doi.org/10.1000/x}>');
  });

  test("that only chooses the style's words has no element", () => {
    const bib = '@book{k, title = {T}, editor = {Ufer}, editortype = {editor}}';
    const style = driven(
      String.raw`\printfield{title}. \bibstring{by\thefield{editortype}} \printnames{editor}`,
      String.raw`\NewBibliographyString{byeditor}\DefineBibliographyStrings{english}{byeditor = {edited by}}`,
    );
    expect(items(bib, style)).toEqual(['<title T>. |Edited by <editor Ufer>']);
  });

  test('for an alphabetic label has its letter', () => {
    const bib = '@book{a, author = {Ash}, title = {A}, date = 2001} @book{b, author = {Ash}, title = {B}, date = 2001}';
    const list = String.raw`\ExecuteBibliographyOptions{labelalpha}
      \defbibenvironment{bibliography}{\list{[\printfield{labelalpha}\printfield{extraalpha}]}{}}{}{\item}
      \DeclareFieldFormat{extraalpha}{\mknumalph{#1}}`;
    expect(items(bib, driven(String.raw`\printfield{title}`, list))[1]).toBe('[<labelalpha Ash01b>] |<title B>');
  });

  test('for a cross-reference leaves out "In", and links to the entry', () => {
    const bib = '@incollection{a, title = {A}, crossref = {b}} @collection{b, title = {B}}';
    const driver = String.raw`\printfield{title}\iffieldundef{crossref}{}{. \entrydata{\thefield{crossref}}{In \printfield{title}}}`;
    expect(items(bib, driven(driver))[0]).toBe('<title A>. |In <crossref {B}>');
  });
});

describe('a dash', () => {
  const BIB = '@book{a, author = {Ash, Bo}, title = {A}} @book{b, author = {Ash, Bo}, title = {B}}';

  test.each([
    ['a built-in style', { style: 'authortitle' }],
    ['files', driven(String.raw`\iffieldequalstr{entrykey}{b}{---}{\printnames{author}}. \printfield{title}`)],
    [
      'CSL',
      csl(
        '<names variable="author" suffix=". "><name initialize-with="."/></names><text variable="title"/>',
        'subsequent-author-substitute="—"',
      ),
    ],
  ])('from %s has the names as they are printed above it', (_, style) => {
    const [first, second] = items(BIB, style);
    const [, names] = /^<author (.*?Ash.*?)>/.exec(first);
    expect(second).toContain(`<author=${names} —>`);
  });

  test("under other names has the entry's own", () => {
    const bib = '@book{a, author = {Ash, Bo}, title = {A}} @book{b, author = {Ash, Bo and Teal, Mia}, title = {B}}';
    const style = driven(String.raw`\iffieldequalstr{entrykey}{b}{---}{\printnames{author}}. \printfield{title}`);
    expect(items(bib, style)[1]).toContain('<author=Ash, Bo and Mia Teal —>');
  });
});
