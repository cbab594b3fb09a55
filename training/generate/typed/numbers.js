// Dates, numbers, addresses and identifiers.
import { expandToText, lines, words } from './grammar.js';

const between = (least, most) => (context) => context.random.between(least, most);
const padded = (most) => (context) => String(context.random.between(1, most)).padStart(2, '0');
const some = (characters, least, most) => (context) =>
  Array.from({ length: context.random.between(least, most) }, () => context.random.pick(characters)).join('');

/** What is left of the words in an address. */
const slug = (template, separators) => (context) =>
  expandToText(template, context)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z\d ]/g, '')
    .trim()
    .replace(/ +/g, context.random.pick(separators)) || 'page';

function monthsOf(tag, month) {
  const format = new Intl.DateTimeFormat(tag, { month, day: 'numeric', timeZone: 'UTC' });
  const partsOf = (index) => format.formatToParts(Date.UTC(2020, index));
  return Array.from({ length: 12 }, (_, index) => partsOf(index).find(({ type }) => type === 'month').value);
}

/** Asking Intl is slow, so a language's months are asked for once. */
function monthRule(form) {
  const known = new Map();
  return ({ random, rules }) => {
    if (!known.has(rules.tag)) known.set(rules.tag, monthsOf(rules.tag, form));
    return random.pick(known.get(rules.tag));
  };
}

function pageRange({ random }) {
  const first = random.between(1, random.pick([40, 400, 1500, 12000]));
  const last = String(first + random.between(1, 30));
  const dash = random.pick(['-', '-', '-', '–', '–', '–', '–', ' - ', ' – ', '−']);
  return first + dash + (random.chance(0.12) ? last.slice(-2) : last);
}

export const NUMBERS = {
  small: between(1, 12),
  medium: between(1, 140),
  large: between(100, 9999),
  digits: some('0123456789', 5, 8),
  code: some('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789', 6, 14),
  hex: some('0123456789abcdef', 8, 14),
  recent: between(2008, 2026),
  older: between(1950, 2015),
  year: '‹$recent|$recent|$older›',
  day: between(1, 31),
  dd: padded(28),
  mm: padded(12),
  month: monthRule('long'),
  mon: monthRule('short'),
  date: '‹$year|$year|$year|$year|$year|$year|$year|$year|$year|$year‹a|b|c››',
  anyDay: '‹$days|$days|$days|$days|$recent-$mm-$dd|$dd.$mm.$recent|$dd/$mm/$recent›',
  urldate: '$anyDay',
  webDate: '‹$date|$date|$recent|$undated›',
  looseDate: '‹$year|$year|$year|$month $year|$anyDay›',
  volume: '‹$medium|$medium|$medium|$medium|$small|$small|$day|$day|$day|‹$medium|$large|$recent››',
  number: '‹$small|$small|$small|$small|$small|$small|$day|$medium|$small‹-|–|/›$small|$oddNumber›',
  oddNumber:
    '‹$large|$large|Suppl $small|$small Suppl|Suppl. $small|$small Pt $small|$small$letter|S$small|$mon|$month|$mm›',
  range: pageRange,
  pages: '‹$range|$range|$range|$range|$range|$range|$range|‹$large|e$large|$digits|$medium|S$medium–S$medium››',
  version: '‹|||v›$small.‹0|$small|$small.$day›',
  name: slug('‹$brands|$brand|$brand|$word|$word $word|$acronym›', ['', '', '-']),
  slug: slug('‹$word|$group|$phrase|$sentence›', ['-', '-', '-', '-', '_', '', '%20']),
  host: '$name.‹com|com|org|io|net|$country|$country|$country›',
  Host: (context) => expandToText('$host', context).replace(/^./, (letter) => letter.toUpperCase()),
  folder: words('en docs blog news wiki article articles pdf files index.php latest publications view de content'),
  path: lines(`
    /
    /$slug‹|/›
    /$folder/$slug‹|/|.html›
    /$folder/$name/$slug‹|/|.html|.htm|.aspx›
    /$folder/$recent/$mm/$slug‹/|.pdf›
    /$name/$folder/$digits‹|/$slug›
    /$folder/$slug‹#$slug|?id=$digits|?lang=en&$name=$code|-$hex›
    /sites/default/files/$acronym~_$slug.pdf
  `),
  url: '‹https://|https://|https://|https://|https://www.|https://www.|https://www.|http://|http://www.|www.|https://$name.›$host‹$path|$path|$path|$path|$path|$path|$path|›',
  bareDoi: lines(`
    10.1016/j.$name.$recent.‹$mm.0$dd|$digits›
    10.1109/$acronym.$recent.$digits
    10.1007/‹s1$large-0$dd-$large-$small|978-3-$large-$digits-$small‹|_$day››
    10.$small$dd$dd/‹$digits.$digits|$name$digits|$acronym.$recent.$large|$name.v$day~i$small.$large›
  `),
  doi: '$bareDoi',
  doiLink: '‹https://|https://|https://|http://dx.›doi.org/$bareDoi',
  arxiv: '‹17|18|19|20|21|22|23|24›$mm.‹0|1›$large‹||v$small›',
  isbn: '‹978-$small-$large-$large-$small|978$dd$dd$dd$dd$dd|$small-$medium-$digits-X›',
  issn: '$dd$dd-$dd$dd',
};
