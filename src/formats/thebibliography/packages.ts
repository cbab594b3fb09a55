// What the packages that styles rely on would define. Each definition holds only if neither the list nor its document has
// one, so an installed package that has been run comes first.
import type { Citing } from '../../model/bib/formatted.js';

/** Replacement texts by their commands' names. `name/2` takes two arguments, though its text may not show them, and `name/[]` an optional one. */
type Definitions = Readonly<Record<string, string>>;

const tex = String.raw;

/** LaTeX, natbib, url, harvard, mciteplus, and the classes of ACM, REVTeX, Elsevier and the AMS. */
const COMMON: Definitions = {
  'bibinfo bibfield href@noop': '#2',
  'natexlab bibnamefont bibfnamefont citenamefont showarticletitle showDOI showURL': '#1',
  'abntrefinfo/3 authorindexentries/1 urlstyle/1 BibitemOpen bibpreamble raggedright sloppy': '',
  'BIBentryALTinterwordspacing BIBentrySTDinterwordspacing latintext allowhyphens': '',
  enquote: '“#1”',
  og: '«~',
  fg: tex`\unskip~»`,
  bsc: tex`\textsc{#1}`,
  MakeTextUppercase: tex`\MakeUppercase{#1}`,
  MakeTextLowercase: tex`\MakeLowercase{#1}`,
  BIBforeignlanguage: tex`\foreignlanguage{#1}{#2}`,
  Url: tex`\nolinkurl{#1}\endgroup`,
  Eprint: tex`\href`,
  urlprefix: 'URL ',
  doibase: 'https://doi.org/',
  doi: tex`doi: \nolinkurl{#1}`,
  eprint: tex`\nolinkurl{#1}`,
  'NAT@biblabelnum': tex`\bibnumfmt{#1}`,
  htmladdnormallink: tex`\href{#2}{#1}`,
  MR: 'MR #1',
  bysame: tex`\hrulefill`,
  BibitemShut: tex`\ifstrequal{#1}{NoStop}{.}{}`,
  'bibAnnote/3 bibAnnoteFile/2': tex`\BibitemShut{#1}`,
  harvardurl: tex`\textbf{URL:} \textit{\url{#1}}`,
  'mcitedefaultendpunct mcite@end': '.',
  'mcitedefaultmidpunct mcitedefaultseppunct': '',
  mciteBstWouldAddEndPuncttrue: tex`\let\mcite@adds\@firstofone`,
  mciteBstWouldAddEndPunctfalse: tex`\let\mcite@adds\@gobble`,
  'mciteSetBstMidEndSepPunct/3': tex`\def\mcite@end{#2}`,
  'mciteSetBstSublistMode/1 mciteSetBstMaxWidthForm/2 mciteSetBstSublistLabelBeginEnd/3 mcite@adds/1': '',
  EndOfBibitem: tex`\unskip\mcite@adds\mcite@end`,
};

const MONTH = tex`\ifcase#1\or january\or february\or march\or april\or may\or june\or july\or august\or september\or october\or november\or december\fi`;
const APA_PLACE = tex`\ifblank{#1}{#2}{#1\ifblank{#2}{}{: #2}}`;
const APA_SCHOOL = tex`\ifblank{#2}{#1}{#2\ifblank{#1}{}{, #1}}`;

/** The words are English, whatever the document's language. */
const APACITE: Definitions = {
  'APACinsertmetastar/1 PrintBackRefs/1 AX/1 CurrentBib BBOQ BBCQ BAP': '',
  'APACrefauthors endAPACrefauthors endAPACrefURL endAPACrefDOI endAPACrefURLmsg APACrefURLmsg': '',
  'APACyear APACexlab APAChowpublished APACciteatitle APACcitebtitle': '#1',
  'BCBL BCBT': ',',
  'BBA BBAA': tex`\&`,
  BAnd: 'and',
  BPBI: '.~',
  BHBI: '.-',
  'BOthers/1 BOthersPeriod/1': 'et al.',
  BDBL: tex`, \dots\ `,
  BCnt: tex`\@alph{#1}`,
  'BCntND BCntIP': tex`-\@alph{#1}`,
  bibnodate: 'n.d.',
  BIP: 'in press',
  BIn: 'In',
  BED: 'Ed.',
  BEDS: 'Eds.',
  BEd: 'ed.',
  BTRANS: 'Trans.',
  BTRANSS: 'Trans.',
  BVOL: 'Vol.',
  BVOLS: 'Vols.',
  BNUM: 'No.',
  BNUMS: 'Nos.',
  BPG: 'p.',
  BPGS: 'pp.',
  BCHAP: 'chap.',
  BCHAPS: 'chaps.',
  BTR: 'Tech. Rep.',
  BPhD: 'Doctoral dissertation',
  BUPhD: 'Unpublished doctoral dissertation',
  BMTh: 'Master’s thesis',
  BUMTh: 'Unpublished master’s thesis',
  PrintOrdinal: tex`\nth{#1}`,
  APACmonth: tex`\ifcase#1\or January\or February\or March\or April\or May\or June\or July\or August\or September\or October\or November\or December\or Winter\or Spring\or Summer\or Fall\fi`,
  'APACrefYear APACrefnote': '(#1)',
  APACrefYearMonthDay: tex`(#1\ifblank{#2}{}{, #2\ifblank{#3}{}{~#3}})`,
  APACrefatitle: '#2',
  APACrefbtitle: tex`\emph{#2}`,
  'APACrefaetitle APACrefbetitle': '[#2]',
  APACjournalVolNumPages: tex`\emph{#1}\ifblank{#2}{}{, \emph{#2}}\ifblank{#3}{}{(#3)}\ifblank{#4}{}{, #4}`,
  'APACaddressPublisher APACaddressInstitution': APA_PLACE,
  'APACaddressPublisherEqAuth/2 APACaddressInstitutionEqAuth/2': tex`\ifblank{#1}{}{#1: }Author`,
  APACaddressSchool: APA_SCHOOL,
  APACtypeAddressSchool: tex`(#1\ifblank{#2#3}{}{\ifblank{#1}{}{, }\APACaddressSchool{#2}{#3}})`,
  APACbVolEdTR: tex`(#1\ifblank{#2}{}{\ifblank{#1}{}{; }#2})`,
  APACorigyearnote: tex`(Original work published #1\ifblank{#2}{}{; #2})`,
  'APACrefURL/[]': tex`Retrieved \ifblank{#1}{}{#1, }from `,
  APACrefDOI: '',
};

const term = (key: string, form: 'l' | 's'): string => tex`\bib${form}string{${key}}`;
/** The full stop of an initial, as in "Ash, B. and", starts no sentence. */
const small = (text: string): string => tex`\midsentence${text}`;
const capital = (text: string): string => tex`\autocap{${text}}`;

/** babelbib has each word long and short, and with a capital. Here they are those of the built-in styles. */
const BABELBIB: Definitions = {
  'btxnamefont btxlastnamefont btxjournalfont btxpublisherfont btxvolumefont btxetalfont btxISBNfont btxISSNfont': '#1',
  'btxtitlefont btxjtitlefont': tex`\emph{#1}`,
  btxurlfont: tex`\url{#1}`,
  'btxifchangecase/2 ifbtxprintISBN ifbtxprintISSN': '#1',
  'btxselectlanguage/1 selectbiblanguage/1 btxfallbacklanguage btxandcomma/1 btxannotation/1': '',
  btxauthorcolon: ':',
  'btxfnamespacelong btxfnamespaceshort': '~',
  btxISBN: 'ISBN',
  btxISSN: 'ISSN',
  'btxandlong/1 btxandshort/1': small(term('and', 'l')),
  'btxetalshort/1 btxetallong/1': 'et al.',
  'btxphdthesis/1': term('phdthesis', 'l'),
  'btxmastthesis/1': term('mathesis', 'l'),
  btxeditionnumlong: tex`#1~${term('edition', 'l')}#2`,
  'btxeditionnumshort/2': tex`#1~${term('edition', 's')}`,
  'btxprintmonthyear/4': tex`\ifblank{#2}{}{\biblstring{${MONTH.replace('#1', '#2')}} }#3`,
  ...Object.fromEntries(
    'editor editors volume number chapter page pages edition in ofseries techrep:techreport'
      .split(' ')
      .flatMap((pair) => {
        const [name = '', key = name] = pair.split(':');
        return (['long', 'short'] as const).flatMap((form) => {
          const word = term(key, form === 'long' ? 'l' : 's');
          return [
            [`btx${name}${form}/1`, small(word)],
            [`Btx${name}${form}/1`, capital(word)],
          ];
        });
      }),
  ),
};

function provided(definitions: Definitions): string {
  const commands = Object.entries(definitions).flatMap(([names, body]) =>
    names.split(' ').map((written) => {
      const [
        name = '',
        count = Math.max(0, ...Array.from(body.match(/#\d/g) ?? [], (parameter) => Number(parameter[1]))),
      ] = written.split('/');
      const parameters = count === '[]' ? '[1][]' : `[${count}]`;
      return tex`\providecommand${'\\'}${name}${parameters}{${body}}`;
    }),
  );
  return commands.join('');
}

/** TeX source that defines what a list needs and still lacks. */
export function packageDefinitions(list: string, { brackets: [opening, closing] }: Citing, and: string): string {
  const harvard = {
    'harvardyearleft harvardleft': opening.replace(/[{}]/, '\\$&'),
    'harvardyearright harvardright': closing.replace(/[{}]/, '\\$&'),
    harvardand: and,
  };
  const needed = [COMMON, harvard, list.includes('\\APAC') ? APACITE : {}, list.includes('\\btx') ? BABELBIB : {}];
  return needed.map(provided).join('');
}
