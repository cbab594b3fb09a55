// Lists of people's names, in each of the ways that they are written.
import { expandToText } from './grammar.js';
import { coined } from './wording.js';

const initials = (given, mark, space) =>
  given
    .split(/[ .]+/)
    .filter(Boolean)
    .map((name) => name.replace(/([^-])[^-]*/gu, `$1${mark}`))
    .join(space);

const SHAPES = {
  'Ash, B. C.': ({ given, family }) => `${family}, ${initials(given, '.', ' ')}`,
  'Ash, B.C.': ({ given, family }) => `${family}, ${initials(given, '.', '')}`,
  'Ash B. C.': ({ given, family }) => `${family} ${initials(given, '.', ' ')}`,
  'Ash B.C.': ({ given, family }) => `${family} ${initials(given, '.', '')}`,
  'Ash BC': ({ given, family }) => `${family} ${initials(given, '', '').replaceAll('-', '')}`,
  'B. C. Ash': ({ given, family }) => `${initials(given, '.', ' ')} ${family}`,
  'B.C. Ash': ({ given, family }) => `${initials(given, '.', '')} ${family}`,
  'Ash, Bo': ({ given, family }) => `${family}, ${given}`,
  'Ash Bo': ({ given, family }) => `${family} ${given}`,
  'Bo Ash': ({ given, family }) => `${given} ${family}`,
  'ASH, Bo': ({ given, family }) => `${family.toUpperCase()}, ${given}`,
  'ASH, B. C.': ({ given, family }) => `${family.toUpperCase()}, ${initials(given, '.', ' ')}`,
};

function person(context) {
  const { random, real, rules } = context;
  if (real.people.length > 0 && random.chance(rules.foreignShare)) return random.pick(real.people);
  const name = (list) => (random.chance(0.5) ? coined(random, list) : random.pick(list));
  const second = random.chance(0.25) ? ` ${name(rules.given).replace(/(?<=.).*/, random.pick(['.', '$&']))}` : '';
  const other = random.pick([`-${name(rules.family)}`, ` ${name(rules.family)}`, ` ${name(rules.family)}`, ' Jr.']);
  const family = name(rules.family) + (random.chance(0.08) ? other : '');
  return { given: name(rules.given) + second, family };
}

/** A rule for names in one of `shapes`. `between` and `last` are templates, and `others` the shape after the first. */
function list(shapes, between, last = between, others = undefined) {
  return (context) => {
    const { random } = context;
    const shape = random.pick(shapes);
    const count = random.pick([1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 5, 6, 8]);
    const names = Array.from({ length: count }, (_, index) => SHAPES[(index > 0 && others) || shape](person(context)));
    const separator = expandToText(between, context);
    if (count === 8 && random.chance(0.3)) names[6] = `${random.pick(['…', '...', '. . .'])} ${names[6]}`;
    if (random.chance(0.13)) return names.slice(0, 6).join(separator) + expandToText('‹||,› $etAl', context);
    return count === 1 ? names[0] : names.slice(0, -1).join(separator) + expandToText(last, context) + names.at(-1);
  };
}

const AND = '‹ $and | $and |, $and | & |, ›';

export const PEOPLE = {
  apaNames: list(['Ash, B. C.'], ', ', '‹, & |, & | & | $and ›'),
  harvardNames: list(['Ash, B.C.', 'Ash, B. C.'], ', ', AND),
  ieeeNames: list(['B. C. Ash', 'B. C. Ash', 'B.C. Ash'], ', ', AND),
  medicalNames: list(['Ash BC'], ', '),
  plainName: (context) => SHAPES['Bo Ash'](person(context)),
  fullName:
    '‹$plainName|$plainName|$plainName|$plainName|$given $letter. $family|‹Dr.|Prof.|Prof. Dr.|Dr.-Ing.› $plainName›',
  chicagoNames: list(['Ash, Bo'], ', ', '‹,|› $and ', 'Bo Ash'),
  fullNames: list(['Bo Ash'], ', ', AND),
  semicolonNames: list(['Ash, B.C.', 'Ash, B. C.'], '; '),
  germanNames: list(['Ash, Bo', 'Ash, Bo', 'Ash, B. C.'], '‹; |; |/| / |, | & ›'),
  ampersandNames: list(['Ash, Bo'], ' & '),
  capitalNames: list(['ASH, Bo', 'ASH, B. C.'], '; '),
  isoNames: list(['ASH, Bo', 'ASH, B. C.'], '‹, |; ›', ' $and '),
  gostNames: list(['Ash B. C.', 'Ash B.C.', 'Ash, B. C.'], ', '),
  looseNames: list(Object.keys(SHAPES), '‹, |, |; ›', AND),
  names: '‹$apaNames|$harvardNames|$ieeeNames|$fullNames|$fullNames|$germanNames|$looseNames|$looseNames|$fullName›',
};
