// The entry types of biblatex-mla's manual, with the fields that it gives for each (section 3).
import { DATE } from './biblatex.js';

const LINKS = 'doi url url+urldate url+eprint=Fenbase eprint+eprinttype=arxiv;jstor';
const ANY = `subtitle titleaddon note addendum shorttitle ${LINKS}`;
const HELPERS =
  'translator annotator commentator introduction foreword afterword editor+editortype editor+editora+editoratype';
const BOOK = `${ANY} ${HELPERS} edition volume volumes series series+number origdate location`;
const CREW =
  'namea+nameatype=director;performer;narrator;producer namea+nameatype=director+nameb+namebtype=performer;composer';

const book = `author title ${DATE} publisher | subtitle | ${BOOK} editor nameaddon=pseud. maintitle+volume origdate+origpublisher`;
const collection = `editor title ${DATE} publisher | subtitle | ${BOOK}`;
const part = `author title booktitle ${DATE} publisher | editor pages | ${BOOK} booksubtitle chapter entrysubtype=play`;
const supplement = `author booktitle entrysubtype=introduction;foreword;afterword ${DATE} publisher | bookauthor pages | title editor translator edition ${LINKS}`;
const recording = `author title date | publisher booktitle url | ${CREW} subtitle origdate maintitle addendum`;

export const MLA = {
  article: `author title journaltitle ${DATE} | volume volume+number pages doi |
    ${ANY} nameaddon=pseud. origdate issue issuetitle issuetitle+editor translator series@journalSeries journalsubtitle`,
  'article in a newspaper': `author/author/langid title journaltitle entrysubtype=newspaper;magazine date@day | pages url |
    ${ANY} location@town version=late_ed. chapter`,
  review: `author booktitle bookauthor journaltitle ${DATE} | title volume+number pages | ${LINKS}`,
  book,
  'book again': book,
  mvbook: 'author title date@years publisher | volumes | subtitle editor translator edition series',
  collection,
  reference: collection,
  manual: book,
  booklet: `author title ${DATE} | publisher | ${ANY}`,
  report: `author title institution ${DATE} | url | ${ANY} publisher`,
  inbook: part,
  incollection: part,
  bookinbook: part,
  'incollection with a parent': 'author title crossref>collection | pages | subtitle',
  inreference: `author/langid title booktitle ${DATE} | edition publisher url | titleaddon editor urldate`,
  suppbook: supplement,
  suppcollection: supplement,
  proceedings: `editor booktitle ${DATE} publisher | eventtitle | organization eventdate venue institution series`,
  inproceedings: `author title booktitle ${DATE} | editor pages publisher | subtitle eventtitle eventdate+venue organization series ${LINKS}`,
  thesis: `author@person title type=phd;ma;phdthesis;mathesis;Diploma_thesis institution ${DATE} | url | subtitle urldate addendum`,
  online: `author/author/langid title url | date/date@day journaltitle urldate | subtitle titleaddon note addendum entrysubtype=website+publisher version editor`,
  unpublished: `author title ${DATE} | note library=County_Record_Office location | subtitle titleaddon type=manuscript number addendum`,
  misc: `author title ${DATE} | url | ${ANY}`,
  dataset: `author title ${DATE} | doi | subtitle url note`,
  software: 'author title date | version publisher | subtitle maintitle url',
  patent: 'author title number@code type=patentus;patenteu;patentde date@day | holder | url subtitle',
  artwork: 'author title date | institution location@town | subtitle url',
  audio: recording,
  music: recording,
  movie: `title date | publisher ${CREW} | subtitle version=extended_cut origdate url addendum`,
  video: `author/langid title date/date@day | maintitle publisher url | ${CREW} subtitle number addendum`,
  performance: `author title eventdate@day | venue location@town organization | ${CREW} subtitle`,
};
