// The entry types and subtypes of biblatex-chicago's manual, with the fields that it gives for each (sections 4.1 and 5.1).
import { DATE } from './biblatex.js';

const LINKS = 'doi url url+urldate url+urldate+userd=last_modified eprint+eprinttype=arxiv;jstor';
const ANY = `subtitle titleaddon note addendum shorttitle ${LINKS}`;
const WHEN = `${DATE}/date/date/date/date/date/date/date@doubtful/pubstate=forthcoming;inpress/langid`;
const AUTHORSHIP = 'nameaddon=pseud. authortype=anon;anon?';
const HELPERS = `translator translator+origlanguage namec editor+editortype editor+editora+editoratype introduction foreword afterword
  annotator editor=Elm,_Eli+translator=Elm,_Eli`;
const MAIN = 'maintitle+volume maintitle+mainsubtitle+volume maintitle+volume+part volume volume+part volumes';
const IMPRINT = 'publisher+location publisher+location publisher';
const REPRINT = `origdate origdate+pubstate=reprint origdate+origlocation+origpublisher+pubstate=reprint
  origdate+options=cmsdate=both;cmsdate=on origdate+pubstate=reprint+options=cmsdate=both;cmsdate=on`;
const BOOK = `${ANY} ${HELPERS} ${MAIN} edition series series+number isbn language usere ${REPRINT}
  pubstate=selfpublished titleaddon+options=ptitleaddon=space;ptitleaddon=comma`;
const PART = `${BOOK} booksubtitle booktitleaddon chapter namea nameb namea+nameatype=compiler pages+bookpagination=column;section
  booktitleaddon+options=ctitleaddon=space reprinttitle>article userf>book`;
const EVENT = 'eventtitle eventtitle+eventdate+venue eventtitle+eventtitleaddon';
const ISSUE = 'issuetitle+editor+note=special_issue issuetitle series@journalSeries issue issn';
const PRESS = 'entrysubtype=magazine;newspaper';
const CREW = `editor+editortype=director;producer;conductor;none;written_by
  editor+editortype=director;conductor+editora+editoratype=none;producer`;
const RELATED = `related>book+relatedtype=reprintof;translationof;origpubas;origpubin;bytranslator;short userf>book userf>book+origlanguage`;

const inBook = `author title booktitle ${WHEN} | editor pages ${IMPRINT} | ${PART} bookauthor`;
const collection = `editor title ${WHEN} | subtitle ${IMPRINT} | ${BOOK}`;
const volumes = `title date@years | subtitle volumes ${IMPRINT} | ${ANY} translator edition series`;
const supplement = `author title ${DATE} introduction=yes/foreword=yes/afterword=yes/type=preface_to | bookauthor pages ${IMPRINT} |
  ${ANY} editor translator edition series`;
const reference = `title ${DATE} | edition editor ${IMPRINT} | ${ANY} volumes`;
const artwork = `author title date | type=oil_on_canvas;albumen_print note=40_by_60_cm institution location |
  subtitle titleaddon version=second_state organization origdate howpublished+eventdate@yearAndMonth entrysubtype=classical url addendum`;

export const CHICAGO = {
  article: `author title journaltitle ${WHEN} | volume volume+number pages doi | ${ANY} ${AUTHORSHIP} ${ISSUE} number eid editor translator
    namea nameb language usere journalsubtitle journaltitleaddon shortjournal=PL location@town type=video related>book+relatedtype=reviewof
    related>article+relatedtype=reprintfrom reprinttitle>article`,
  'article in a magazine': `author/author/author/langid title journaltitle ${PRESS} date@day/date@day/date@yearAndMonth/date@moment | url pages |
    ${ANY} ${AUTHORSHIP} location@town usera number issue translator related>book+relatedtype=reviewof`,
  'article in a blog': `author title journaltitle ${PRESS} location=blog date@day url | maintitle | subtitle urldate addendum nameaddon=pseud.`,
  review: `author title=review_of_a_play;letter_to_the_editor;obituary journaltitle ${DATE} | volume volume+number pages | ${ANY} ${ISSUE} number`,
  'review in a magazine': `author/author/langid title=review_of_a_play;interview journaltitle ${PRESS} date@day | url pages | ${ANY} usera location@town`,
  'review of an entry': `author journaltitle ${DATE} related>book relatedtype=reviewof | volume+number pages | ${LINKS} ${PRESS}`,
  'review as a comment': `author title=comment_on_a_post journaltitle ${PRESS} date@day eventdate@day/eventdate@moment | url location=blog | nameaddon=(Ely) maintitle`,
  suppperiodical: `author title=editorial journaltitle ${DATE} | volume+number pages | ${ANY} ${PRESS}`,
  periodical: `title ${DATE} | editor+issuetitle volume volume+number note=special_issue | subtitle titleaddon addendum ${LINKS} ${PRESS} issue issn`,
  'periodical as a blog': `title ${PRESS} location=blog url | editor maintitle date | urldate`,
  book: `author title ${WHEN} | subtitle ${IMPRINT} | ${BOOK} ${AUTHORSHIP} editor namea nameb pages shorthand version+type=Android_4
    lista editor+options=useauthor=false translator+options=useauthor=false ${RELATED}`,
  'book without an author': `editor/translator/namec/langid title ${WHEN} | ${IMPRINT} | ${BOOK}`,
  'book with two dates': `author title date@origdate origdate@year | ${IMPRINT} pubstate=reprint options=cmsdate=both;cmsdate=on | subtitle editor note`,
  'book in a set': 'title volume date crossref>mvbook | | subtitle note editor options=booklongxref=false',
  mvbook: `author ${volumes} editor`,
  mvcollection: `editor ${volumes}`,
  collection,
  inbook: inBook,
  'inbook with a parent': 'title crossref>book | pages | subtitle chapter',
  bookinbook: inBook,
  incollection: inBook,
  'incollection with a parent':
    'author title crossref>collection | pages | subtitle chapter translator doi options=longcrossref=true',
  'incollection with an xref': 'author title booktitle date xref>collection | pages | subtitle',
  'bookinbook with a parent': 'title crossref>book | pages | subtitle nameb options=booklongxref=false',
  suppbook: supplement,
  suppcollection: supplement,
  proceedings: `editor title ${DATE} | ${IMPRINT} | ${ANY} ${EVENT} ${MAIN} series series+number organization isbn`,
  inproceedings: `author title booktitle ${WHEN} | editor pages ${IMPRINT} | ${ANY} ${EVENT} ${MAIN} booksubtitle series series+number organization isbn`,
  'inproceedings with a parent': 'author title crossref>proceedings | pages | subtitle doi',
  letter: `author@person title=Bo_Ash_to_Eli_Elm booktitle origdate@earlyDay ${DATE} | editor pages ${IMPRINT} |
    titleaddon=memorandum origlocation note volume edition series translator url`,
  'letter with a parent':
    'author@person title=Bo_Ash_to_Eli_Elm origdate@earlyDay crossref>collection | pages | titleaddon=memorandum origlocation',
  reference,
  mvreference: reference,
  inreference: `title lista ${DATE}/url+urldate/url+urldate@moment+userd=last_modified | edition ${IMPRINT} | ${ANY} author@person editor volumes entrysubtype=online`,
  booklet: `author title ${DATE} | howpublished location | ${ANY} type editor`,
  manual: `author/organization title ${DATE} | organization location | ${ANY} edition version type publisher series editor isbn`,
  report: `author title institution ${WHEN} | type=techreport;Working_paper number@code location | ${ANY} series version isrn editor pages entrysubtype=unpublished`,
  thesis: `author@person title type=phdthesis;mathesis;Diploma_thesis institution ${DATE} | url | ${ANY} location language`,
  unpublished: `author title ${DATE} | note=paper_read_at_a_meeting | ${ANY} ${EVENT} howpublished location editor translator`,
  online: `author/author/langid title/title/titleaddon url | organization date/date@day/date@moment urldate |
    ${ANY} nameaddon=(@pond) editor date@moment+timezone=EST date@day+userd=posted type=video,_2:00`,
  misc: `author title ${DATE} | howpublished | ${ANY} type version organization institution location editor`,
  'misc in an archive': `author@person/author@person/langid title=Bo_Ash_to_Eli_Elm;interview_by_Eli_Elm entrysubtype=letter origdate@earlyDay/date@day/langid |
    note organization institution location | titleaddon origlocation venue url number type howpublished`,
  dataset: `author@body title | number@code number@code+type=accession_number url url+urldate | date howpublished doi version note`,
  patent: `author title number@code type=patentus;patenteu;patent date@day | origdate@earlyDay | holder addendum note url`,
  standard: `organization title ${DATE} | series series+number@code location publisher |
    ${ANY} author editor edition userd=approved howpublished=reaffirmed+eventdate@day`,
  audio: `author title ${DATE} | ${IMPRINT} type=compact_disc;filmstrip | ${ANY} ${CREW} ${REPRINT} booktitle booktitle+maintitle+volume series+number editor entrysubtype=song`,
  'audio as a podcast':
    'author title booktitle eventdate@day note=podcast url | type=MP3_audio,_25:03 | titleaddon editor+editortype=producer publisher date subtitle',
  music: `author/langid title date | series+number@code publisher type=compact_disc;33_rpm |
    ${ANY} ${CREW} origdate origdate+pubstate=reprint howpublished=Spotify entrysubtype=song`,
  'music of a track': `author title booktitle date | chapter publisher series+number@code eventdate@day | ${CREW} note bookauthor type=compact_disc howpublished=Spotify url`,
  video: `author/langid/langid title ${DATE} | editor+editortype=director ${IMPRINT} type=DVD;VHS | ${ANY} ${CREW} origdate eventdate@day booktitle entrysubtype=scene`,
  'video of an episode': `title booktitle entrysubtype=tvepisode eventdate@day | booktitleaddon=season_2,_episode_4 usera editor+editortype=director url |
    ${CREW} date+publisher+type=DVD note`,
  artwork,
  image: artwork,
  performance: `title venue date@day | author location ${CREW} | subtitle titleaddon note url`,
  customc: 'author@person title=Ash,_Bo | | nameaddon=see_also',
};
