// Words that tell what kind of thing a name stands for. Case and accents do not count.

export const NAME_WORDS = {
  month: `january february march april may june july august september october november december jan feb mar apr jun jul aug sep
    sept oct nov dec spring summer autumn fall winter januar februar märz mai juni juli oktober dezember okt dez mrz janvier
    février mars avril juin juillet août septembre octobre novembre décembre janv févr avr juil enero febrero marzo abril mayo
    junio julio agosto septiembre octubre noviembre diciembre ene abr ago dic janeiro fevereiro março maio junho julho setembro
    outubro novembro dezembro fev set out gennaio febbraio aprile maggio giugno luglio settembre ottobre dicembre januari
    februari maart mei augustus maj augusti desember maret agustus tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta
    kesäkuuta heinäkuuta elokuuta syyskuuta lokakuuta marraskuuta joulukuuta stycznia lutego marca kwietnia maja czerwca lipca
    sierpnia września października listopada grudnia ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık
    января февраля марта апреля мая июня июля августа сентября октября ноября декабря 年 月 日`,
  genre: `thesis dissertation diss phd ph doctoral master masters msc bachelor report rep tech technical memo memorandum working
    paper manuscript patent standard manual masterarbeit bachelorarbeit diplomarbeit doktorarbeit bericht thèse mémoire
    doctorat rapport tesis tese dissertação monografia mestrado doutorado informe tesi laurea proefschrift scriptie avhandling
    examensarbete opinnäytetyö práce praca skripsi tezi дис диссертация автореф video film blog podcast software dataset 論文 论文`,
  journal: `journal j jour review reviews rev letters lett transactions trans annals ann annu annual bulletin bull acta archives
    arch quarterly magazine advances adv communications commun comm research res studies reports frontiers trends current curr
    nature science lancet cell plos bmc jama bmj ieee acm siam apj apjs apjl mnras aj pasp pasj aap jhep jcap prl prd pnas jmlr jair ijcv tpami cacm jacm zeitschrift z jahrbuch archiv revue cahiers
    annales revista cadernos anales cuadernos rivista giornale tijdschrift tidskrift tidsskrift časopis jurnal dergisi журнал
    вестник известия вісник int intl am eur br natl acad 学报 杂志 雑誌 学会誌 紀要 研究`,
  subject: `phys chem biol med math sci eng comput appl mol biochem microbiol immunol clin nucl astron astrophys geophys psychol
    physiol pharmacol genet ecol environ technol syst stat anal theor mater mech opt soc econ neurosci surg oncol physics
    chemistry biology medicine mathematics sciences engineering computing computer applied molecular clinical psychology
    economics management education sociology linguistics philosophy systems technology intelligence informatics statistics`,
  meeting: `proceedings proc conference conf symposium symp workshop congress meeting colloquium convention handbook encyclopedia
    companion dictionary essays tagung konferenz tagungsband handbuch lexikon actes colloque congrès conférence actas congreso
    anais congresso simpósio encontro atti convegno seminar prosiding конференции материалы сборник cvpr iccv eccv icml nips
    neurips iclr aaai ijcai aistats uai colt kdd sigir wsdm cikm vldb icde sosp osdi nsdi usenix sigcomm infocom popl pldi oopsla stoc focs soda coling lrec eacl icassp interspeech iros miccai acl emnlp naacl chi sigmod sigplan siggraph icse icra 論文集 论文集 会议`,
  publisher: `press publishing publishers publisher publications publ pub books verlag éditions editions presses editorial ediciones
    editora edizioni editore uitgeverij förlag forlag wydawnictwo nakladatelství yayınları penerbit издательство наука springer
    elsevier wiley sons routledge sage pearson prentice hall mcgraw hill addison wesley kluwer academic blackwell palgrave
    macmillan penguin norton harper harpercollins random reilly packt apress manning crc kaufmann plenum pergamon dover
    birkhäuser gruyter brill benjamins erlbaum guilford polity verso bloomsbury longman freeman cengage wadsworth vintage
    suhrkamp beck hanser vieweg teubner gabler oldenbourg beltz kohlhammer nomos campus reclam rowohlt dpunkt rheinwerk vahlen
    thieme gallimard seuil flammarion dunod hachette puf harmattan eyrolles alianza atlas vozes saraiva einaudi laterza mulino
    westview knopf doubleday scribner houghton mifflin schuster holt rinehart allyn bacon jossey bass mosby saunders lippincott ashgate continuum methuen faber clarendon belknap brepols fayard minuit colin vrin klett metzler niemeyer vandenhoeck mohr akademie up studentlitteratur grada pwn inc ltd co gmbh llc 出版社 书局 書店 書房 出版`,
  university: `university univ college institute inst school department dept faculty laboratory lab centre center academy mit
    universität hochschule fachhochschule institut fakultät tu eth université école universidad facultad universidade faculdade
    instituto escola università politecnico universiteit hogeschool universitet universitetet högskola yliopisto univerzita
    uniwersytet politechnika üniversitesi universitas университет 大学 研究所`,
  body: `association society organization organisation commission committee council agency ministry office bureau foundation
    corporation corp company group team consortium collaboration government nations union bank authority service board
    national federal european contributors developers gesellschaft kommission verein stiftung amt ag ministère ministerio
    ministério asociación associação conselho ministero who oecd unesco iso din nist`,
  place: `london york oxford cambridge boston chicago washington philadelphia princeton berkeley stanford francisco angeles diego
    seattle baltimore hoboken englewood cliffs reading oaks sebastopol piscataway alamitos boca raton ithaca haven toronto
    montreal vancouver edinburgh chichester abingdon harlow dublin berlin heidelberg münchen munich frankfurt stuttgart hamburg
    wiesbaden köln leipzig bonn göttingen tübingen weinheim darmstadt düsseldorf wien vienna zürich basel bern cham geneva genève
    paris lyon bruxelles brussels luxembourg amsterdam dordrecht leiden utrecht hague madrid barcelona lisboa porto paulo janeiro
    brasília aires méxico bogotá roma rome milano torino bologna firenze stockholm lund oslo copenhagen københavn helsinki
    warszawa kraków praha prague brno bratislava budapest athens istanbul ankara moscow москва спб київ tokyo beijing shanghai
    seoul singapore delhi jakarta bandung yogyakarta sydney melbourne usa uk united kingdom states boulder bloomington minneapolis durham ann arbor pittsburgh austin atlanta denver portland madison mahwah hillsdale providence menlo mateo leuven louvain hildesheim freiburg münster mainz opladen strasbourg grenoble toulouse rennes leningrad england germany france italy spain netherlands
    switzerland austria sweden canada australia japan china india brazil california massachusetts texas ny nj ma ca dc il pa tx
    fl wa 北京 上海 東京`,
  givenName: `john james robert michael william david richard thomas charles paul mark peter george daniel andrew stephen steven
    christopher brian kevin eric edward joseph matthew anthony jonathan alan frank martin simon ian tim tom ben alex adam mary
    jane susan sarah elizabeth jennifer linda barbara karen laura anna anne maria julia emily lisa hans klaus jürgen wolfgang
    andreas stefan christian markus matthias karl heinz uwe bernd ulrich jörg florian sabine katharina jean pierre jacques michel
    philippe françois alain marie claude josé juan carlos luis antonio manuel miguel francisco pedro joão ana marco giovanni
    giuseppe andrea lars erik anders johan piotr pavel ivan sergey ali mohammad ahmed wei li yu`,
  particle: 'van von de der den di da del della dos du le la ter ten bin mc mac jr sr filho neto júnior',
  status: `preprint submitted appear forthcoming unpublished preparation accepted reprinted reprint original originally published
    erratum private personal communication eprint prints corr pmid pmcid epub hep astro`,
  site: `wikipedia github youtube medium statista google microsoft amazon apple ibm oracle mozilla mdn stackoverflow bbc cnn
    reuters guardian times forbes news zeitung spiegel heise documentation docs website homepage wiki com org net html`,
} as const;
