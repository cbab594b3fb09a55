// Abbreviations for which a style has no long form, or that it prints as plain text.
import { cut, type Piece } from './pieces.js';

const WORDS = new Map(
  Object.entries({
    'art.': 'article',
    'chap.': 'chapter',
    'eds.': 'editors',
    'ed.': 'editor',
    'hrsg.': 'herausgegeben',
    'no.': 'number',
    'p.': 'page',
    'pp.': 'pages',
    'rep.': 'report',
    'rev.': 'revised',
    'tech.': 'technical',
    'trans.': 'translated',
    'vol.': 'volume',
    'vols.': 'volumes',
    doi: 'Digital Object Identifier',
    isbn: 'International Standard Book Number',
    issn: 'International Standard Serial Number',
    isrn: 'International Standard Technical Report Number',
  }),
);
const CANDIDATE = /(?<![\p{L}.])(?:DOI|IS[BSR]N|\p{L}+\.)(?!\p{L})/gu;
const MAY_HAVE_ONE = /\w\.|DOI|IS[BSR]N/;

function wordFor(word: string, before: string, after: string): string {
  if (word.toLowerCase() !== 'ed.') return WORDS.get(word.toLowerCase()) ?? word;
  return /^\s*by\b/.test(after) ? 'edited' : /(?:\d\S{0,2}|rev\.|revised)\s*$/i.test(before) ? 'edition' : 'editor';
}

export function spelledOut(text: string): string {
  return text.replace(CANDIDATE, (word, at: number) => wordFor(word, text.slice(0, at), text.slice(at + word.length)));
}

/** Gives an expansion to those that stand outside every field and term. */
export function expandLoose(pieces: Piece[]): void {
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    if (!piece || piece.isTagged || !MAY_HAVE_ONE.test(piece.text) || piece.path.some(({ kind }) => kind === 'span'))
      continue;
    const match = [...piece.text.matchAll(CANDIDATE)].find(([word]) => WORDS.has(word.toLowerCase()));
    if (!match) continue;
    cut(pieces, index, match.index || match[0].length);
    const own = pieces[index];
    if (!own || match.index > 0) continue;
    const [before, after] = [pieces.slice(Math.max(0, index - 3), index), pieces.slice(index + 1, index + 3)].map(
      (near) => near.map(({ text }) => text).join(''),
    );
    own.path = [...own.path, { kind: 'span', expansion: wordFor(match[0], before ?? '', after ?? '') }];
  }
}
