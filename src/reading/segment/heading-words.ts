// The headings that announce references, divide them and follow them, in many languages.

/** The words are written without accents. Each of these makes a heading by itself. */
const LIST_NAMES = [
  'referenc(?:es?|ias?|ies|ij[ae]|er)|referen[sz](?:e[rn]?|i|list[ae]|liste?n)|referenties|referinte|riferimenti|refs',
  'bibliogra(?:ph|f)[a-z]{1,7}|(?:works?|obras|opere|ouvrages|travaux|trabajos|trabalhos)(?:cit[a-z]{1,4}|consult[a-z]{1,4})|citedworks',
  'litt?erat(?:ur[aeiy]?|uur|uras)|letteratura|schrifttums?|quellen?|sources|fuentes|fontes|fonti|fonts|zitate',
  'kallor|kall(?=forteckning)|kilder?|lahteet|lahde(?=luettelo)|kirjallisuus|viitteet|heimild(?:ir|askra)|bronnen|bron(?=vermelding)|bronne',
  'pustaka|kepustakaan|rujukan|kaynak(?:ca|lar)|irodalom|hivatkozasok|forrasok|pismiennictwo|zdroj[eu]|zdrojov|pramen[yu]|zrod[lł]a|zrode[lł]',
  'viri|izvori|kirjandus|allikad|saltini(?:ai|u)|tailieuthamkhao|erreferentziak|sanggunian|marejeleo|adabiyotlar|edebiyyat',
  'л[иі]тератур[аыиі]|источник(?:и|ов)|джерела?|б[иі]бл[иі]ограф[а-яіј]{1,7}|посилан(?:ь|ня)|ссылки|референце|извори|източници',
  'βιβλιογραφ[α-ω]{2,4}|αναφορες|παραπομπες|πηγες|ביבליוגרפיה|מקורות|(?:ال)?مراجع|(?:ال)?مصادر|منابع',
  '[参參]考(?:文[献獻]|[资資]料|[书書]目)|引用文[献獻]|文[献獻]|참고문헌|참고자료|เอกสารอ้างอิง|บรรณานุกรม|รายการอ้างอิง|संदर्भ|सन्दर्भ|তথ্যসূত্র',
];
/** The kinds of source that a part of a list is named for. */
const KIND_NAMES = [
  'internet|online|web(?:sites?|pages?|links?|seiten?|ove)?|links?|urls?|(?:web|sito|sit|neto|linko|cyber|ciber)(?:o)?gra(?:ph|f)[iy][ae]?',
  'books?|articles?|journals?|papers|theses|reports|standards|patents|legislation|laws|cases|resources|readings?|software|videos|datasets',
  '(?:fach|lehr)?bucher|monogra(?:ph|f)i[ea][ns]?|(?:zeitschriften|zeitungs|fach)(?:artikel)?|artikel|aufsatze|sammelbande|normen|gesetze(?:stexte)?|rechtsprechung|urteile',
  'libros|articulos|paginas|sitios|enlaces|recursos|normativa|legislacion|livros|artigos|sites|legislacao|livres|ouvrages|libri|articoli|siti|buku|jurnal|knihy|clanky|ksiazki|strony',
  'интернет|ресурсы|книги|статьи',
];
const QUALIFIERS = [
  'list(?:e|a|en|ado)?|of|and|the|notes|cited|consulted|used|selected|select|further|additional|other|general|main|primary|secondary|supplementary|electronic|printed|published|unpublished|normative|informative|chapter',
  'und|der|verzeichnis(?:se)?|angaben|nachweise?|hinweise|(?:verwendete|zitierte|weiterfuhrende|weitere|sonstige|elektronische|gedruckte)[nr]?|primar|sekundar',
  'y|e|i|a|et|de|des|di|du|dei|(?:consult|cit|utiliz|recomend)ad[ao]s?|citees?|consultees?|consultat[aei]|basica|complementa[rt][a-z]{0,3}|otr[ao]s|electroni[a-z]{2,4}|primari[ae]s?|secundari[ae]s?|informacion|documentales',
  'lijst|vermelding|en|geraadpleegde|forteckning|fortegnelse|och|og|luettelo|ja|kasutatud|jegyzek|felhasznalt|daftar|senarai|dan|ve',
  'seznam|zoznam|soupis|pouzit[a-z]{1,3}|citovan[ae]|odborn[ae]|(?:informacni|dalsi|internetovy|elektronicky)ch|internetow?v?e|odkaz(?:y|u|ov)|spis|wykaz|popis|in|sarasas|saraksts|izmantota|danhmuc|foydalanilgan',
  'список|списък|перел[иі]к|перечень|(?:использ|використ|използ|цитир)[а-я]{2,8}|и|та|на|электронные|информации',
  'και|רשימת|قايمة|قائمة|و|فهرست|主要|一覧|目录|सूची|ग्रंथ',
];
/** How the headings that follow a list start. */
const CLOSING_NAMES = [
  'appendi|annex|anexo|apendice|anhang|anhange|anlage|allegat|bijlage|bilag|vedlegg|liite|priloh|prilog|za[lł]aczni|dodat[eak]|lampiran|fuggelek|melleklet|ekler$|phuluc|приложени|додат|παραρτημα|附[录錄]|付録|부록',
  'acknowledg|agradecimi?ent|remerciement|ringraziament|danksagung|podekovani|致[谢謝]|謝辞',
  'declaration|declarac|statutorydecl|affidavit|(?:eidesstattliche|ehrenwortliche|selbst?st?andigkeits|eigenstandigkeits)?(?:erklarung|versicherung)|prohlaseni|oswiadczenie',
  '(?:list|table|index)of(?!ref|lit|sour|work|cit|used)|(?:abbildungs|tabellen|abkurzungs|stichwort|formel|symbol|bild(?:er)?|(?:quell)?code|listing)(?:verzeichnis|quellen|nachweis)|(?:indice|lista|liste|table)des?(?:fig|tab|abr|ilu|ill|mat)',
  'seznam(?:obr|tab|pril|zkr|pouzitych(?:zkr|sym))|spis(?:rys|tab|ilu)|daftar(?:gambar|tabel|riwayat)|glossar|glosario|index$|abbreviations|nomenclature|figure(?:legends|captions|s$)|tables$',
  'curriculumvita|lebenslauf|vita$|biograph|biodata|abouttheauthor|authors?(?:biograph|contribution|information|details)|publishers?note|disclaimer|supplementa[lr]y?(?:mat|info)|supportinginfo|conflicts?ofinterest|competinginterest|howtocite|作者简[介历]|个人简历|在[校学读]期间|攻读',
];
const LONGEST_HEADING = 70;
/** "第5章", "제5장" and "五、". */
const EAST_ASIAN_NUMBER =
  /^(?:[第제]?\s*[\d０-９一二三四五六七八九十]{1,3}\s*[章장]|[一二三四五六七八九十]{1,3}[、．.])\s*/;

export type HeadingKind = 'list' | 'part' | 'closing';

const either = (words: readonly string[]): string => `(?:${folded(words.join('|'))})`;
const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ı', 'i');

type Patterns = Record<'words' | 'list' | 'kind' | 'closing', RegExp>;
let patterns: Patterns | undefined;

/** "7.1 Sources", "VII. Sources", "B Sources" and "Chapter 7: Sources" are all "Sources". Markdown's marks go too. */
export function withoutNumber(heading: string): string {
  const number =
    /^(?:(?:chapter|kapitel|cap[ií]tulo|chapitre|capitolo|bab|appendix|anhang|annexe?|anexo)\s*)?(?:\d+(?:\.\d+)*\.?(?![\d.])|(?:[ivx]+|[a-z])(?:\.\d+)*(?=[.):]|\s+\S\S))[\s.):|–—-]*/i;
  const bare = heading.replace(/^[\s#*_=■•]+|(?<![\s#*_=:：])[\s#*_=:：]+$/g, '');
  return bare.replace(EAST_ASIAN_NUMBER, '').replace(number, '') || bare;
}

const lettersOf = (words: string): string => folded(words.toLowerCase()).replace(/[^\p{L}\p{N}]/gu, '');

function patternsOnce(): Patterns {
  return (patterns ??= {
    words: new RegExp(`^${either([...LIST_NAMES, ...KIND_NAMES, ...QUALIFIERS])}{1,8}$`),
    list: new RegExp(either(LIST_NAMES)),
    kind: new RegExp(either(KIND_NAMES)),
    closing: new RegExp(`^${either(CLOSING_NAMES)}`),
  });
}

/** As "Sources that this report draws on" does, but "Literature Review" too. */
export const mentionsReferences = (text: string): boolean =>
  text.length < LONGEST_HEADING && patternsOnce().list.test(lettersOf(text));

/** Spaces do not count, since a heading may be spaced out, and German joins what other languages part. */
export function kindOfHeading(text: string): HeadingKind | undefined {
  if (text.length >= LONGEST_HEADING) return undefined;
  const { words, list, kind, closing } = patternsOnce();
  const letters = lettersOf(withoutNumber(text).replace(/\s\([^()\d]*\)$/, ''));
  if (words.test(letters)) {
    if (list.test(letters)) return 'list';
    if (kind.test(letters)) return 'part';
  }
  return closing.test(letters) || closing.test(lettersOf(text)) ? 'closing' : undefined;
}
