// English. The other languages have these rules wherever they have none of their own.
import { lines, phrases, words } from '../grammar.js';

export const english = {
  tag: 'en',
  foreignShare: 0.5,
  country: words('co.uk gov edu ac.uk org.au ca gov.uk eu int ai dev'),
  given: words(`James Mary Oliver Priya Wei Ahmed Sarah Daniel Emily Hiroshi Fatima Kevin Laura Rahul Grace Thomas Yuki
    Mohammad Anna Xiaoming Chloe Samuel Ngozi Ian Jean-Luc Min-Jun Rebecca Victor Helen Arjun Omar Zoe Patrick`),
  family: words(`Smith Johnson Walker Patel Chen Wang Li Kim Nguyen O’Brien McAllister Brown Taylor Singh Okafor Khan
    Robinson Hughes Tanaka Zhang Liu Green Cooper Murphy Al-Hassan Kumar Wright Edwards van_Dyke Park Young Hill Wu
    Fletcher Yamamoto Richardson Sharma Bennett Castillo Henderson Rahman Gupta Morrison Abdullah De_Luca`),
  vocabulary: words(`analysis learning data system network model health care patients risk design management software
    security cloud energy climate change policy education students teaching market growth social media performance
    quality deep neural machine detection classification image cancer cell protein expression treatment clinical trial
    outcomes children adults women training exercise muscle pain brain memory behaviour water soil carbon emissions
    urban transport vehicles autonomous control robot sensor wireless mobile web application framework testing user
    experience interface digital transformation business strategy innovation supply chain customer financial economic
    development sustainable public global international national local report survey review systematic evidence study
    effects impact role factors methods approach theory practice history culture language identity politics law rights
    privacy open source database architecture programming guide tutorial introduction overview statistics trends
    annual results standard requirements evaluation optimization simulation prediction real-time large-scale efficient
    automatic novel comparative empirical chronic acute molecular thermal structural materials properties surface
    infection disease therapy diagnosis mortality COVID-19 3D IoT AI 5G science research engineering technology
    medicine psychology biology chemistry physics ecology nursing marketing computing information communication
    tourism agriculture food production industry labour community population species diversity evolution games
    best new first modern basic advanced practical future work life world people home price sales users tools`),
  link: words('of of of in in for for and and on with to of_the in_the for_the using from by as_a based_on is are at'),
  opening: phrases(`A; The; The; An; Towards; On the; A review of; Introduction to; Understanding; Getting started with;
    How to use; The effect of; A survey on; Improving; About; Exploring; Principles of; Handbook of`),
  question: phrases('What is; What is a; What are; How does; Why do; Can; Is; Who needs'),
  brands: words(`Google Microsoft Amazon_Web_Services Apple IBM Oracle Intel NVIDIA Mozilla GitHub Docker Kubernetes
    Python PostgreSQL React Angular TensorFlow PyTorch Unity Arduino Raspberry_Pi Statista Medium YouTube Forbes Reuters
    BBC CNN UNESCO OECD Eurostat NASA Siemens Bosch Cisco Red_Hat Stack_Overflow MathWorks OpenAI Deloitte McKinsey
    Investopedia Britannica Kaggle Spring Android_Developers MDN_Web_Docs Texas_Instruments LinkedIn Atlassian W3C`),
  company: phrases('Inc.; Ltd.; Corporation; Group; Foundation; Team; LLC; Developers; Project; Labs; & Company'),
  bodies: lines(`
    ‹World|National|European|American|International|British› $topic ‹Organization|Association|Agency|Society|Council›
    ‹|U.S. |National ›‹Department|Ministry|Institute|Office|Centre|Bureau› ‹of|for› $topic
    ‹European Commission|United Nations|World Bank|Government of $city|City of $city|$universities›
    The $brand ‹Foundation|Project|Authors|Group|Consortium›
  `),
  city: phrases(`London; New York; Oxford; Cambridge, MA; Boston; Chicago; Geneva; Washington, DC; Thousand Oaks, CA;
    Hoboken, NJ; Sydney; Toronto; Singapore; Cham; Amsterdam; New Delhi; Boca Raton; Berlin, Heidelberg; Abingdon`),
  venue: phrases(`Paris, France; Seoul, Korea; San Diego, CA, USA; Beijing, China; Vienna, Austria; Kyoto, Japan;
    Montreal, QC, Canada; Lisbon, Portugal; Austin, TX, USA; Glasgow, UK; Chennai, India; $brand, Italy`),
  publishers: phrases(`Springer; Routledge; Wiley; John Wiley & Sons; Sage; Pearson Education; O’Reilly Media, Inc.;
    McGraw-Hill; Elsevier; CRC Press; MIT Press; Packt Publishing; $family Press; $brand Books; $brand University Press;
    $family & $family; $brand Publications; Prentice Hall; Springer International Publishing; Addison-Wesley`),
  universities: phrases(`University of $brand; $brand University; $brand Institute of Technology;
    Department of $topic, $family University; $brand State University; $family College`),
  journals: lines(`
    ‹|International |European |American |The |British ›Journal of $topic‹|| $Word| and $topic›
    ‹IEEE|ACM› Transactions on $topic‹| $Word›
    $topic ‹Review|Letters|Research|Quarterly|Reports|Journal|Today|Studies|Reviews|& $Word›
    ‹Frontiers in|Advances in|Annals of|BMC|Nature|Applied|Current|Clinical|Annual Review of|Procedia› $topic
    ‹Nature|Science|PLoS ONE|Sensors|The Lancet|Cell|BMJ|JAMA|IEEE Access|Energies|Neuron|PeerJ|Circulation|$Word›
  `),
  newspapers: phrases('The Guardian; The New York Times; $brand Times; The $brand Post; $brand Magazine; Wired'),
  nth: '‹1st|2nd|3rd|$small~th|$day~th›',
  meetings: lines(`
    Proceedings of the ‹$nth |$recent |›‹|IEEE |ACM ›‹International |Annual |›‹Conference|Symposium|Workshop› on $topic‹| and $topic›‹| ($acronym)›
    $recent ‹|IEEE |$nth ›International Conference on $topic‹|, $topic›‹| ($acronym)| ($acronym)›
    ‹Proc. |Proc. of |Proceedings of |›$acronym‹| $recent| ’$dd›
    Proceedings of the ‹IEEE |$nth international ›conference on $group and $group
  `),
  series: phrases('Lecture Notes in Computer Science; Lecture Notes in $topic; Studies in $topic; $acronym Series'),
  and: 'and',
  etAl: '‹et al.|et al.|et al.|et al.|et al|et. al.›',
  in: '‹In|In:|In:|in›',
  eds: '‹Ed.|Eds.|ed.|eds.|eds›',
  editedBy: '‹edited by|Edited by|ed. by›',
  translatedBy: '‹Translated by|trans.›',
  pp: '‹pp. |pp. |pp.|p. |pages |pp ›',
  vol: '‹vol. |vol. |Vol. |Vol.|Volume ›',
  no: '‹no. |no. |No. |No.|Issue ›',
  ed: '{edition:‹2nd|3rd|$small~th|Second|Third|1st›} ‹ed.|ed.|edn.|edition|Edition›',
  undated: '‹n.d.|n.d.|n.d.|no date|n.d.-a|n.d|N.D.›',
  days: '‹$day $month $recent|$month $day, $recent|$mon. $day, $recent|$dd-$mon-$recent|$day $mon. $recent|$dd $mm $recent|$small/$day/$recent|$day~th $month $recent›',
  online: '‹Online|online|Online|Internet›',
  available: phrases(`Available at:; Available at:; Available:; Available from:; Retrieved from; Available online:;
    URL:; Available at; Online:; Link:; Source:; [Online]. Available:; available at; From; Available online at`),
  accessed: phrases(`Accessed; Accessed:; accessed; Accessed on; accessed on; Last accessed; last accessed:; Retrieved;
    visited on; Last visited:; cited; viewed; Date accessed:; Access date:; Retrieved on; Accessed on:`),
  retrieved: 'Retrieved {urldate:$month $day, $recent}, from',
  thesis:
    phrases(`PhD thesis; Master’s thesis; Doctoral dissertation; Ph.D. dissertation; Bachelor’s thesis; MSc Thesis;
    Unpublished doctoral dissertation; M.S. thesis; Thesis; Dissertation`),
  report: phrases('Technical Report; Tech. Rep.; Working Paper; White paper; Report; Discussion Paper; Datasheet'),
  carrier: phrases('Video; Computer software; Data set; Blog post; Press release; PDF; Image; Podcast; Lecture notes'),
  documentation: phrases('Documentation; documentation; User Guide; API Reference; Manual; Homepage; Docs; website'),
  wikipedia: '‹Wikipedia|Wikipedia|Wikipedia, The Free Encyclopedia›',
  laws: lines(`
    $topic Act $year‹|, c. $day›
    ‹Regulation (EU) $recent/$large|Directive $recent/$day/EC› of the European Parliament and of the Council of $day $month $recent on $phrase
  `),
};
