// The entry types of biblatex's manual, with the fields that it gives for each (section 2.1.1).
export const DATE = 'date/date/year/year+month';
export const LINKS = 'doi url url+urldate eprint+eprinttype=arxiv;pubmed;jstor eprint+eprinttype=arxiv+eprintclass';
const ANY = `titleaddon language note addendum pubstate langid shorttitle ${LINKS}`;
const EDITORS = 'editor+editortype editor+editora+editoratype editor+editora+editoratype+editorb+editorbtype';
const HELPERS = `${EDITORS} translator translator+origlanguage annotator commentator`;
const BOOK_HELPERS = `${HELPERS} introduction foreword afterword`;
const MAIN = 'maintitle+volume maintitle+mainsubtitle+volume maintitle+maintitleaddon volume volume+part';
const SERIES = 'series series+number';
const IMPRINT = 'publisher location publisher+location';
const BOOK = `${ANY} edition volumes ${SERIES} isbn`;
const PART = `${MAIN} booksubtitle booktitleaddon chapter eid`;
const EVENT = 'eventtitle eventtitle+eventdate+venue eventtitle+eventtitleaddon venue eventdate';
const MEETING = `${ANY} ${EVENT} ${SERIES} volumes organization isbn`;
const ISSUE = 'issuetitle issuetitle+issuesubtitle issuetitle+issuetitleaddon series@journalSeries issue issn';
const RELATED = `related>book+relatedtype=reprintof;translationof;translationas;reprintas;origpubas;origpubin related>article`;

const article = `author title journaltitle ${DATE} | volume volume+number pages doi |
  subtitle ${ANY} ${HELPERS} editor ${ISSUE} journalsubtitle journaltitleaddon number eid version
  related>book+relatedtype=reviewof related>article+relatedtype=reprintfrom`;
const inBook = `author title booktitle ${DATE} | pages ${IMPRINT} | subtitle bookauthor editor ${BOOK} ${BOOK_HELPERS} ${PART}`;
const collection = `editor title ${DATE} | subtitle ${IMPRINT} | ${BOOK} ${BOOK_HELPERS} ${MAIN} pagetotal`;
const volumes = `editor title date@years | subtitle volumes ${IMPRINT} | ${BOOK} ${BOOK_HELPERS} pagetotal`;
const inCollection = `author title booktitle editor ${DATE} | pages ${IMPRINT} | subtitle ${BOOK} ${BOOK_HELPERS} ${PART}`;
const misc = `author/author/editor title ${DATE} | howpublished url | subtitle ${ANY} type version organization location`;

export const BIBLATEX = {
  article,
  'article again': article,
  book: `author title ${DATE} | subtitle ${IMPRINT} | editor ${BOOK} ${BOOK_HELPERS} ${MAIN} chapter pages pagetotal shorthand ${RELATED}`,
  mvbook: `author title date@years | subtitle volumes ${IMPRINT} | editor ${BOOK} ${BOOK_HELPERS} pagetotal`,
  'book in a set': `title volume date crossref>mvbook | | subtitle note pagetotal`,
  inbook: inBook,
  'inbook with a parent': 'title crossref>book | pages | subtitle chapter',
  bookinbook: inBook,
  suppbook: inBook,
  booklet: `author/editor title ${DATE} | howpublished location | subtitle ${ANY} type chapter pages pagetotal`,
  collection,
  mvcollection: volumes,
  incollection: inCollection,
  'incollection with a parent': 'author title crossref>collection | pages | subtitle chapter',
  suppcollection: inCollection,
  dataset: `author/editor title ${DATE} | version publisher doi | subtitle ${ANY} edition type ${SERIES} organization location`,
  manual: `author/editor title ${DATE} | organization version |
    subtitle ${ANY} edition type ${SERIES} ${IMPRINT} isbn chapter pages pagetotal`,
  misc,
  online: `author/author/editor title ${DATE} url | urldate organization | subtitle ${ANY} version`,
  patent: `author title number@code ${DATE} | type=patent;patentus;patenteu;patreqde holder |
    subtitle ${ANY} version location=countryde;countryfr_and_countryuk`,
  periodical: `editor title ${DATE} | volume volume+number | subtitle ${ANY} ${EDITORS} ${ISSUE}`,
  suppperiodical: article,
  proceedings: `title ${DATE} | editor ${IMPRINT} | subtitle ${MEETING} ${MAIN} pagetotal`,
  mvproceedings: `title date@years | editor volumes ${IMPRINT} | subtitle ${MEETING} pagetotal`,
  inproceedings: `author title booktitle ${DATE} | editor pages ${IMPRINT} | subtitle ${MEETING} ${PART}`,
  'inproceedings with a parent': 'author title crossref>proceedings | pages | subtitle doi',
  reference: collection,
  mvreference: volumes,
  inreference: inCollection,
  report: `author title type=techreport;resreport;Working_paper institution ${DATE} | number@code location |
    subtitle ${ANY} version isrn chapter pages pagetotal`,
  software: misc,
  thesis: `author title type=phdthesis;mathesis;Diploma_thesis institution ${DATE} | location | subtitle ${ANY} isbn chapter pages pagetotal`,
  unpublished: `author title ${DATE} | note | subtitle ${ANY} type ${EVENT} howpublished location`,
};
