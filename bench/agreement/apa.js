// The kinds of work in biblatex-apa's manual and examples, with the fields that those give for each.
import { DATE } from './biblatex.js';

const LINKS = 'doi url url+urldate';
const ANY = `titleaddon note addendum langid shorttitle origdate origtitle translator ${LINKS}`;
const WHEN = `${DATE}/date/date/date/date/date@doubtful/pubstate=inpress/langid`;
const IMPRINT = 'publisher location';
const MAIN = 'maintitle+volume maintitle+mainsubtitle+volume maintitle volume volume=1--3 volumes';
const NUMBER = 'number@code number@code+type=Issue_Brief;Project';
const roles = (choices) => `author@person+author&an:role=${choices.map((role) => `1=${role}`).join(';')}`;
const TWO_ROLES =
  'author=Ash,_Bo_and_Elm,_Eli+author&an:role=1=writer¦2=director;=producers;=execproducers;1=guestexpert¦2=host';
const USER = 'author@person+author&an:username=1="@pond"';
const REVIEW = 'related>book+relatedtype=reviewof+relatedstring=Review_of_the_book related>video+relatedtype=reviewof';

const chapter = `author title booktitle ${WHEN} | editor editor pages publisher | subtitle booksubtitle ${ANY} ${MAIN} edition location series`;
const edited = `editor title ${WHEN} | subtitle publisher publisher | ${ANY} ${MAIN} edition location series`;

export const APA = {
  article: `author title journaltitle ${WHEN} | volume volume+number pages doi | subtitle ${ANY} number eid issuetitle editor with
    howpublished=Advance_online_publication keywords=meta ${REVIEW} related>article+relatedtype=reprintfrom;commenton`,
  'article in a magazine': `author/author/langid title journaltitle entrysubtype=nonacademic date@day/date@yearAndMonth/date@season |
    url pages | subtitle ${ANY} volume volume+number ${REVIEW}`,
  periodical: `editor title journaltitle ${DATE} | volume volume+number issuetitle=Special_issue | subtitle pages ${LINKS}`,
  book: `author title ${WHEN} | subtitle publisher publisher | ${ANY} ${MAIN} editor edition narrator with nameaddon=Ada_of_Ely location series series+number
    entrysubtype=Audiobook editor+editortype related>book+relatedtype=reprintfrom`,
  'book without names': `title ${WHEN} | publisher | subtitle ${ANY} edition`,
  mvbook: 'author title date@years | volumes publisher | subtitle editor edition translator doi',
  collection: edited,
  reference: edited,
  proceedings: `editor title ${DATE} | publisher doi | subtitle ${MAIN} series eventtitle venue`,
  inbook: chapter,
  incollection: chapter,
  'incollection with a parent': 'author title crossref>collection | pages | subtitle doi',
  inreference: `author@body/langid title booktitle ${WHEN} | url url+urldate | editor edition publisher pages volume`,
  inproceedings: `author title booktitle ${DATE} | editor pages publisher doi | subtitle ${ANY} ${MAIN} number series eventtitle location`,
  report: `author/author@body/${roles(['"Principal_Investigator"', 'chair'])} title ${WHEN} | ${NUMBER} publisher/institution url |
    subtitle ${ANY} issue=Series_10,_Issue_260 issue=Series_B+number location editor type=techreport institution`,
  presentation: `author/author/${roles(['chair'])} title eventtitle eventdate | titleaddon=Poster_presentation;Conference_session venue url |
    subtitle doi note location editora+editoratype=chair+maintitle+maintitleaddon=Symposium editor+editortype=chair+maintitle`,
  thesis: `author@person title type=phdthesis;mathesis;Unpublished_doctoral_dissertation institution ${WHEN} | url publisher |
    subtitle ${ANY} number@code location`,
  dataset: `author title/title/titleaddon ${WHEN} | entrysubtype=Data_set version publisher doi | subtitle ${ANY} number@code institution organization`,
  software: `author title ${WHEN} | entrysubtype=Computer_software;Mobile_app version publisher url | subtitle ${ANY} appentry@title organization`,
  hardware: 'author@body title date entrysubtype=Apparatus | url publisher | version number@code',
  manual: `author title ${WHEN} | organization publisher url | subtitle ${ANY} edition version`,
  video: `${roles(['director', 'director,writer', 'execproducer'])}/${TWO_ROLES}/author/${USER} title date/date@day |
    entrysubtype=film;tvseries;video;Webinar publisher url | subtitle ${ANY}`,
  'video of an episode': `${roles(['writer,director', 'writer'])}/${TWO_ROLES} title maintitle execproducer date@day entrysubtype=tvepisode |
    publisher titleaddon=Season_2,_Episode_4 | number subtitle mainsubtitle note url`,
  audio: `author/${roles(['host'])} title date/date@day | entrysubtype=album;podcast;interview;speech publisher url | subtitle ${ANY}`,
  'audio of a part': `author/${roles(['host'])} title maintitle date/date@day entrysubtype=song;podcastepisode | publisher url | number origdate note`,
  image: `author title/title/titleaddon ${WHEN} | entrysubtype=painting;map;photograph;Infographic ${IMPRINT} url | subtitle ${ANY}`,
  online: `author/author@body/${USER} title ${WHEN}/date@day url | organization/eprint=Fenbook urldate |
    subtitle ${ANY} entrysubtype=Tweet;Status_update version editor`,
  unpublished: `author title ${WHEN} | howpublished=manunpub;maninprep;mansub institution venue | subtitle ${ANY}`,
  misc: `author title ${WHEN} | organization url howpublished | subtitle ${ANY} publisher version entrysubtype=Press_release`,
  patent: 'author title number@code date | type=patentus;U.S._Patent publisher url | holder note',
  jurisdiction: 'title@case citation year | organization=9th_Cir.;D._Kan. url | note=en_banc origdate shorttitle',
  legislation: 'title@act location@statute year | url | titleaddon=of_1964 origdate shorttitle note',
  legmaterial: `title/source=senate;houseofrepresentatives+number/title+subtitle location=114th_Cong.;114th_Cong._and_162_Cong._Rec._2394 year |
    url note=enacted | shorttitle`,
  'legmaterial of a type': `source=senate;houseofrepresentatives type=resolution;report number year | location=113th_Cong. url | note=enacted title`,
  legadminmaterial: `title/type=execorder+number citation date@day/year | url | note=to_be_codified keywords=proposed shorttitle`,
  constitution: `source=us;southcarolina;unitednations type=constitution;charter article=I;IX/amendment=XIX;I--X | section=3;8 | part keywords=repealed+eventdate@year url`,
  legal: 'title@act date@day | url | titleaddon shorttitle',
};
