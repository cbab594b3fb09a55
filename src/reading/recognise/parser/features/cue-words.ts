// The stock words of references. Case and accents do not count.

export const CUE_WORDS = {
  within: 'in en dans em teoksessa içinde în',
  editor: `ed eds editor editors edited hrsg hrg hg hgg herausgeber herausgegeben dir dirs direction éditeur éditeurs coord coords
    org orgs organizador organizadores comp comps compilador editores cura curatori red redaktör redactie toim szerk ред
    редакцией επιμ 编 主编 編 編著`,
  translator: `trans transl translated translator translators translation tr trad traduction traduit tradução traducción
    traduzione übers übersetzt übersetzung vertaald vert övers overs suom přel tłum przeł çev пер перевод 译 訳`,
  and: 'and und et y e och og ja ve и та και al others ua andere ym vd др ін 等 他',
  volume:
    'vol vols volume volumes volumen v bd band bde jg jahrgang jahrg tome tomo t roč ročník sv deel jaargang årg cilt т том 卷 巻',
  issue: 'no nos nr n num number numéro número issue iss heft h fasc č číslo nro sayı suppl supplement вып 期 号',
  pages:
    'p pp page pages pg pgs pag pags página páginas pagine s ss seite seiten str blz sivut sid hal hlm sayfa с стр σελ 页 頁',
  edition: `ed edn edition éd aufl auflage ausgabe ausg edición edição edizione druk uppl upplaga utg udg painos vyd vydání wyd
    baskı edisi изд вид 版 revised rev überarbeitete aktualisierte erweiterte überarb erw st nd rd th second third fourth`,
  access: `accessed access retrieved visited viewed cited cit consulted seen downloaded last zugriff zugegriffen abgerufen
    aufgerufen abruf aufruf abrufdatum zugriffsdatum besucht eingesehen stand zuletzt letzter geprüft consulté consultée consultation
    consultado consulta recuperado accedido acceso obtenido citado acesso acessado acedido consultato visitato accesso
    geraadpleegd bekeken opgehaald hämtad hämtat besökt hentet lest lokaliseret viitattu luettu haettu dostęp dostępu
    citováno erişim diakses accesat pristupljeno letöltve обращения звернення ανακτήθηκε truy 参照 閲覧`,
  available: `available online internet url web from verfügbar abrufbar unter disponible disponível disponibile ligne línea linha
    beschikbaar tillgänglig tilgjengelig tilgængelig saatavilla saatavissa dostupné dostępny tersedia режим доступа доступу
    электронный ресурс електронний link doi isbn issn arxiv`,
  undated: 'nd sd sf oj od undated ohne sans sin date datum jahr fecha',
  grammar: `the a an of for on to with by at as is are its into how what why der die das des dem den ein eine einer für von vom zur
    zum zu im mit auf am bei über le la les un une du de d l au aux sur pour par el los las del para por con una o os do da dos
    na um uma com il di della dei delle per het een van voor op av för til på om w z ve dan pada untuk в на по для с`,
} as const;
