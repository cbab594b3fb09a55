// Titles and names, put together anew each time, so that a model has to learn their shape and place.
import { expandToText, lines } from './grammar.js';

const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** A word that looks like those of the list and is none of them: one's start and another's end. */
export function coined(random, list) {
  const [first, second] = [random.pick(list), random.pick(list)];
  const [, start] = /^(.{2,6}?)[aeiouyаеиоу]/u.exec(first) ?? [];
  const [, end] = /^.{1,4}?([aeiouyаеиоу].+)$/u.exec(second) ?? [];
  return start && end ? start + end : first;
}

function word({ random, rules, real }) {
  if (rules.isEnglish && real.words.length > 0 && random.chance(0.3)) return random.pick(real.words);
  return random.chance(0.3) ? coined(random, rules.vocabulary) : random.pick(rules.vocabulary);
}

const inTitleCase = (text) => text.replace(/(?<![\p{L}’'])\p{Ll}(?=\p{L}{3})/gu, (letter) => letter.toUpperCase());

/** A rule that gives a real entry's value, for a share of those in English, and otherwise expands the template. */
const realOr = (field, share, template) => (context) => {
  const { random, real, rules } = context;
  const isReal = real[field].length > 0 && random.chance(rules.isEnglish ? share : share / 4);
  return isReal ? random.pick(real[field]) : expandToText(template, context);
};

/** A rule for a template with a capital first letter, and now and then with one for each word. */
const cased = (template, share) => (context) => {
  const text = capital(expandToText(template, context));
  return context.random.chance(context.rules.isEnglish ? share : share / 5) ? inTitleCase(text) : text;
};

const letters = (least, most) => (context) =>
  String.fromCharCode(
    ...Array.from({ length: context.random.between(least, most) }, () => context.random.between(65, 90)),
  );

export const WORDING = {
  word,
  Word: (context) => capital(word(context)),
  acronym: letters(2, 5),
  letter: letters(1, 1),
  brand: ({ random, rules }) => capital(coined(random, rules.brands).replace(/ .*/, '')),
  product:
    '‹$brands|$brands|$brand|$brand|$brand$Word|$acronym|$brand $Word|$brand.js|$acronym-$small|$brand $version›',
  group: '‹$word|$word|$word $word|$word $word|$word $word|$word $word $word|$word-$word $word|$product›',
  phrase: '$group‹| $link $group| $link $group| $link $group $link $group›',
  topic: cased('‹$word|$word $word|$word $and $word›', 1),
  sentence: cased('‹||$opening ›$group $link $phrase', 0.35),
  heading: cased('‹$phrase|$phrase|$group|$opening $phrase›', 0.5),
  /** What has marks or digits that could be taken for the end of a title. */
  inset:
    '‹vs.|vs. $Word|U.S.|$letter. $word|“$group”|‘$word’|($group)|$small.0|$medium%|$year|$acronym$small|$word/$word|C++|$small-$word|in $city, $brand›',
  madeTitle: lines(`
    $sentence
    $sentence
    $sentence
    $sentence
    $heading: $sentence
    $heading: $phrase $link $group
    $product: $sentence
    $heading‹ –| -|.|:› $heading
    $question $phrase?‹| $sentence›
    $heading‹:|,| –› $group, $group‹,|› $and $group
    ‹$Word, $group, $and $phrase|“$heading‹|?|!›”‹:|› $sentence|$sentence‹.|:| -› ‹Part $small|II|I›‹.|:› $heading›
    ‹$heading – $Word, $Word $and $group|$sentence. $sentence|$sentence: $opening $phrase›
    $sentence ($acronym‹|-$small›) $link $phrase
    ‹$heading $inset $phrase|$sentence‹:|,|› $inset $link $group›
    $sentence‹, $group $and $group| ($acronym)| $year|, $year–$year|: $link $city›
  `),
  title: realOr('title', 0.3, '$madeTitle'),
  bookName: '‹$title|$heading|$heading|$heading‹:|.| –› $heading›',
  pageName: lines(`
    $title
    $sentence
    $heading
    $heading
    $product
    $product ‹$documentation|$heading›
    $question $group?
    $small $phrase $link $year
    $heading $dash $site
    $product $dash $heading‹|| $dash $site›
    $heading‹ ($product)|, $group|!| $inset $group›
    ‹$acronym|$product› ‹($Word $Word‹| $Word›)|($word)›‹|| $dash $heading›
    ‹$brand|$acronym|$brand-$acronym›: $sentence
    ‹$name.$name‹|.$name~_$name|()›|$name$Word‹|()›|$heading: $small,$large $phrase|$acronym$large: $heading›
    $documentation ‹$product|$link $product›
    $product‹:| -| –› $heading
    $heading ‹$year|$version|($acronym)›
    $heading‹:| -| –| —› $heading
  `),
  dash: ({ random }) => random.pick(['|', '|', '-', '–', '—', '·']),
  site: '‹$brands|$brands|$brand|$brand $Word|$Host|$host|$acronym $Word|$organisation|$topic $Word›',
  organisation: lines(`
    $bodies
    $bodies
    $bodies‹|| ($acronym)›
    $brands
    $brands
    $brand
    $acronym
    $brand $company
    $brand $Word‹| $company›
    $Host
    ‹$name|$given|$brand-$Word|$acronym/$acronym|$brand $Word $Word $company›
  `),
  journalName: realOr('journaltitle', 0.4, '‹$journals|$journals|$journals|$topic|$acronym $topic›'),
  journaltitle: '‹$journalName|$journalName|$journalName|$journalName|$journalName|$journalName|$oddJournal›',
  /** As Google Scholar and older catalogues give them. */
  oddJournal:
    '‹$lowerJournal|$lowerJournal|$lowerJournal|$acronym|$brand|$journalName ($acronym)|$journalName‹:| -|,› ‹Part $letter|Series B|$topic›|$topic, IEEE Transactions on›',
  lowerJournal: (context) => expandToText('$journalName', context).replace(/ .*/, (rest) => rest.toLowerCase()),
  shortJournal: (context) =>
    expandToText('$journalName', context)
      .replace(/ (?:of|the|and|on|in|for|&)(?= )|[,:]/g, '')
      .replace('Journal', 'J.')
      .replace(/(?<![\p{L}.])(\p{Lu}\p{Ll}{1,4}?[^aeiou\P{Ll}])[aeiou]\p{Ll}{2,}/gu, '$1.'),
  bareJournal: (context) => expandToText('$shortJournal', context).replaceAll('.', ''),
  proceedings: realOr('booktitle', 0.3, '$meetings'),
  booktitle: '‹$proceedings|$proceedings|$bookName›',
  publisher: realOr('publisher', 0.3, '$publishers'),
  location: realOr('location', 0.3, '$city'),
  institution: '$universities',
};
