// The words around a citation, in the languages that theses are written in.
const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

/** What leads up to a citation: the "see also" of "[see also 3]". */
const LEAD_WORD = anyOf(String.raw`
  see also cf compare e\.\s?g i\.\s?e eg for example instance in from and refs? references? sources? after adapted based on
  reviewed by vgl siehe s(?=\.) auch z\.\s?b u\.\s?a bspw etwa dazu hierzu nach quellen? aus und ver véase vease veja voir aussi vedi
  cfr fuente fonte según segundo apud zie bijv se jf jfr ks viz srov zob por lihat dalam sumber bkz см див напр`);
export const LEAD_IN = new RegExp(String.raw`^\s*(?:${LEAD_WORD}[.,:\s]+){0,4}`, 'iu');
const ONE_LEAD_WORD = new RegExp(`^${LEAD_WORD}$`, 'iu');
export const isLeadWord = (word: string): boolean => ONE_LEAD_WORD.test(word);

/** What names a place in a work: the "p." of "[3, p. 5]". */
export const PAGE_WORD = anyOf(String.raw`
  pp? pgs? pages? ss? seiten? págs? pags? str hal hlm blz sid сс? стр cc? ch chap chapter cap kap kapitel sec sect section
  fig tab table abb § ¶`);

/** These are folded. They join two names. */
export const AND_WORDS = new Set('and und et y e i a en og och ja ve dan és es si и та και 和 与 與 及'.split(' '));

/** "et al." and its like, at the end of a text. */
export const OTHERS = new RegExp(
  String.raw`(?:(?<!\p{L})${anyOf(String.raw`
    et[.\s]{0,3}al(?:ii|l)? at\s+al &\s+al a\s+další u\.\s?a (?:and|&)\s+(?:others|colleagues|co-?workers) und\s+(?:andere|kollegen)
    [ye]\s+(?:cols?|colaboradores|otros|outros|altri) et\s+coll dkk d\.k\.k vd ve\s+(?:ark|diğ|diğerleri) i\s+in i\s+wsp a\s+kol
    i\s+(?:dr|sur) m\.\s?fl e\.\s?a ym и\s+др и\s+соавт та\s+ін κ\.\s?ά`)}(?:\.?['’]s)?|等人?|ほか|ら|외)[\s.,:([（]{0,6}$`,
  'iu',
);

/** These are folded. They may stand between the names and the year: "Ash (Ed.), 2004". */
export const ROLE_WORDS = new Set('ed eds hrsg hg org orgs coord dir red jr sr s'.split(' '));

export const PARTICLES = new Set(
  'van von der den de del della di da das do dos du la le ten ter zu al el bin'.split(' '),
);

export const NO_DATE = anyOf(String.raw`
  [nN]\.\s?[dD]\.? o\.\s?[DJdj]\.? [sS]\.\s?[fdaFD]\.? s/[fd] b\.\s?[dr]\.? t\.\s?t\.? t\.y\.? z\.[dj]\.? u\.å\.? б\.\s?[гд]\.? nd
  [nN]o\s+date [uU]ndated ohne\s+(?:Jahr|Datum) sin\s+fecha sem\s+data sans\s+date tanpa\s+tahun
  kein\s+Datum brak\s+daty nedatováno tarih\s+yok t\.thn\.? u\.d\.`);

export const IN_PRESS = anyOf(String.raw`
  [iI]n\s+press [fF]orthcoming im\s+(?:Druck|Erscheinen) en\s+prensa no\s+prelo sous\s+presse`);
