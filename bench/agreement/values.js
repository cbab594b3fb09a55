// Invented values for each field, in the shapes that real files have. Each is a function of a source of chance.
const oneOf = (choices) => (chance) => chance.pick(choices.split('|'));
const between = (least, most) => (chance) => String(least + chance.below(most - least + 1));
/** The first is the usual one. */
const mostly =
  (usual, ...others) =>
  (chance) =>
    (chance.below(4) > 0 ? usual : chance.pick(others))(chance);
const twoDigits = (number) => String(number).padStart(2, '0');

const family = oneOf(
  String.raw`Alder|Ash|Aspen|Beech|Birch|Bracken|Briar|Cedar|Clover|Cress|Dock|Elm|Fennel|Fern|Furze|Gorse|Hazel|Heath|Holly|Juniper|` +
    String.raw`Larch|Laurel|Linden|Mallow|Maple|Moss|Myrtle|Nettle|Oakes|Pine|Poplar|Quince|Reed|Rowan|Rush|Sedge|Sorrel|Tansy|Teal|Thorn|` +
    String.raw`Vetch|Willow|Yarrow|Yew|M{\"u}hlbach|Ébène|O'Rush|Reed-Holly|van Dijken|de la Mare|von Erlen`,
);
const given = oneOf(String.raw`Ada|Bo|Cleo|Dev|Eli|Finn|Gil|Hana|Ida K.|J. R.|Kit Lee|Mina|Noor|Jean-Luc|Zo{\"e}|T.`);
const body = oneOf('Pond Society|Office of Inland Waters|Marsh Trust|Reed Growers of the North|Institute for Tides');
const person = (chance) => `${family(chance)}, ${chance.below(25) === 0 ? 'Jr., ' : ''}${given(chance)}`;
const several = (item, count) => (chance) =>
  Array.from({ length: Number(count(chance)) }, () => item(chance)).join(' and ');
const few = several(person, oneOf('1|1|1|2|2|3'));
const people = mostly(
  few,
  several(person, between(4, 8)),
  several(person, oneOf('4|11|22')),
  (chance) => `${few(chance)} and others`,
  (chance) => `{${body(chance)}}`,
);

const thing = oneOf(
  'Frogs|Reeds|Tides|Herons|Sluices|Eels|Dykes|Mayflies|Lilies|Otters|Ferries|Floods|Newts|Weirs|Punts',
);
const setting = oneOf(
  'of the {Nile} Delta|in Winter|and Their Keepers|at Night|under Ice|before the War|by the Mill|for Beginners|Revisited',
);
const plainTitle = (chance) => `${thing(chance)} ${setting(chance)}`;
const title = mostly(
  plainTitle,
  (chance) => `The ${plainTitle(chance)}`,
  (chance) => `Why Count ${thing(chance)}?`,
  (chance) => `${plainTitle(chance)}: A Survey`,
  (chance) => `${thing(chance)} and \\mkbibemph{Rana} in 1900`,
  (chance) => `On \\mkbibquote{${thing(chance)}} and Other Words`,
);
const subtitle = oneOf('A Field Guide|Notes from the Bank|An Essay in Three Parts|New Evidence|The Early Years');
const addon = oneOf('With twelve plates|a new translation|Second series');

const year = between(1950, 2024);
const month = (chance) => `${year(chance)}-${twoDigits(1 + chance.below(12))}`;
const day = (chance) => `${month(chance)}-${twoDigits(1 + chance.below(28))}`;
const years = (chance) => ((first) => `${first}/${first + 1 + chance.below(9)}`)(Number(year(chance)));
const days = (chance) => ((own) => `${own}-0${1 + chance.below(9)}/${own}-1${chance.below(9)}`)(month(chance));
const range = (least, most) => (chance) =>
  ((first) => `${first}--${first + 1 + chance.below(40)}`)(least + chance.below(most - least));
const town = oneOf('Kiel|Leiden|Norwich|Ely|Baton Rouge, LA|New York|Cambridge, Mass.');
const press = oneOf('Uferverlag|Heron Press|Fen University Press|Mill House|Weir \\& Daughters|Punt Books, Inc.');
const role = oneOf('compiler|founder|redactor|reviser|collaborator');

export const VALUES = {
  ...Object.fromEntries(
    `editor editora editorb editorc translator annotator commentator introduction foreword afterword bookauthor namea nameb
    namec narrator execproducer with`
      .split(/\s+/)
      .map((name) => [name, few]),
  ),
  ...Object.fromEntries(
    ['', 'book', 'main', 'issue'].flatMap((kind) => [
      [`${kind}title`, kind ? plainTitle : title],
      [`${kind}subtitle`, subtitle],
      [`${kind}titleaddon`, addon],
    ]),
  ),
  author: people,
  person,
  body: (chance) => `{${body(chance)}}`,
  holder: (chance) => `{${body(chance)}}`,
  editortype: role,
  editoratype: role,
  editorbtype: role,
  shorttitle: thing,
  origtitle: oneOf('Les roseaux du marais|Schilf und Rohr'),
  journaltitle: oneOf('Pond Letters|Journal of Wetland Studies|Fen Review|J. Limnol. Res.|Annals of the Marsh'),
  journalsubtitle: oneOf('A Quarterly|Series B'),
  journaltitleaddon: oneOf('Northern edition'),
  eventtitle: oneOf('Fifth Congress on Wetlands|Annual Meeting of the Pond Society'),
  eventtitleaddon: oneOf('WET 5'),
  venue: oneOf('Ghent, Belgium|Corn Hall'),
  date: mostly(year, month, day, years),
  year,
  years,
  month: oneOf('1|3|5|6|9|12'),
  yearAndMonth: month,
  day,
  days,
  moment: (chance) => `${day(chance)}T${twoDigits(chance.below(24))}:${twoDigits(chance.below(60))}:00`,
  season: (chance) => `${year(chance)}-2${1 + chance.below(4)}`,
  doubtful: mostly((chance) => year(chance) + chance.pick(['~', '?']), oneOf('195X|18XX')),
  origdate: between(1850, 1949),
  earlyDay: (chance) => `${between(1850, 1949)(chance)}${day(chance).slice(4)}`,
  eventdate: mostly(days, day, year),
  urldate: day,
  volume: between(1, 60),
  volumes: between(2, 12),
  part: between(1, 4),
  number: mostly(between(1, 12), between(100, 999), range(1, 4)),
  code: oneOf('17|4021|TR-88-3|WP 12/b'),
  issue: oneOf('Spring|Winter|summer'),
  edition: mostly(between(2, 23), oneOf('Revised edition|rev. ed.')),
  version: oneOf('2|1.4.2'),
  series: oneOf('Studies in Limnology|Fen Papers|Lecture Notes on Water'),
  journalSeries: oneOf('2|3|newseries'),
  chapter: between(1, 20),
  pages: mostly(range(1, 900), between(1, 400), oneOf('iv--xii|12--15, 40|S3--S9')),
  pagetotal: between(30, 900),
  eid: oneOf('e1042|035002'),
  location: mostly(town, several(town, between(2, 4))),
  town,
  origlocation: town,
  publisher: mostly(press, press, several(press, oneOf('2'))),
  origpublisher: press,
  institution: oneOf('Fen University|Institute for Tides|University of the Levels'),
  organization: body,
  howpublished: oneOf('Leaflet|Handed out at the lock'),
  type: oneOf('Working paper|Survey'),
  note: oneOf('Printed for the members|with a map|In two colours'),
  addendum: oneOf('Copy in the county library|also on microfilm'),
  pubstate: oneOf('inpress|forthcoming|submitted|inpreparation'),
  language: oneOf('german|french|english|latin and greek'),
  origlanguage: oneOf('german|french|russian'),
  langid: oneOf('english|british|german'),
  isbn: oneOf('978-0-00-000000-2'),
  issn: oneOf('0000-0019'),
  isrn: oneOf('FEN-TR-88-3'),
  doi: (chance) => `10.1000/pond.${chance.below(9000)}`,
  url: (chance) => `https://example.org/${thing(chance).toLowerCase()}/${chance.below(90)}`,
  eprint: oneOf('2101.01234|1904.00071'),
  eprintclass: oneOf('q-bio.PE'),
  shorthand: (chance) => `${thing(chance).slice(0, 2).toUpperCase()}${chance.below(900)}`,
  lista: several(thing, oneOf('1|1|2|3')),
  usera: oneOf('Fen Television|Radio Delta'),
  usere: plainTitle,
  citation: several(
    (chance) => `${1 + chance.below(500)} ${oneOf('U.S.|F.3d|P.2d')(chance)} ${1 + chance.below(900)}`,
    oneOf('1|1|2'),
  ),
  case: (chance) => `${family(chance)} v. ${body(chance)}`,
  act: (chance) => `${thing(chance)} Protection Act`,
  statute: (chance) => `${1 + chance.below(50)} U.S.C. § ${1 + chance.below(9000)}`,
};
