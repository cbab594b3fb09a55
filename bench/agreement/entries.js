// Makes a .bib file from a seed and a style's recipes.
//
// A recipe is `required | common | rare`. An entry has every required item, each common one half of the time, and up to three
// rare ones. In an item, `a+b` is both and `a/b` either. `a=x;y` gives the choices for a field, with `_` for a space, `a@b`
// takes the values of b, and `a>b` names another entry, which is made from the recipe b. `¦` stands for a semicolon, and `&` in
// a field's name for a plus.
import { VALUES } from './values.js';

const MOST_RARE = 3;

function chanceFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (choices) => choices[below(choices.length)] };
}

/** `count` entries, which take the recipes in turn, and those that they name. A recipe's name starts with its entry type. */
export function generateEntries(recipes, count, seed, only = /./) {
  const chance = chanceFrom(seed);
  const entries = [];
  const lastParents = new Map();

  function targetOf(field, name) {
    const isShared = field === 'crossref' && lastParents.has(name) && chance.below(2) === 0;
    const key = isShared ? lastParents.get(name) : add(name, true);
    if (field === 'crossref') lastParents.set(name, key);
    return key;
  }

  function valueOf(field, sign, argument) {
    if (sign === '=') return chance.pick(argument.split(';')).replaceAll('_', ' ').replaceAll('¦', ';');
    return sign === '>' ? targetOf(field, argument.replaceAll('_', ' ')) : VALUES[argument ?? field](chance);
  }

  function add(name, isNamed) {
    const [required, common = [], rare = []] = recipes[name].split('|').map((items) => items.match(/\S+/g) ?? []);
    const items = [
      ...Array.from({ length: rare.length > 0 ? chance.below(MOST_RARE + 1) : 0 }, () => chance.pick(rare)),
      ...common.filter(() => chance.below(2) === 0),
    ].filter((item) => !isNamed || !item.includes('>'));
    const fields = new Map();
    for (const item of [...required, ...items]) {
      const parts = chance.pick(item.split('/')).split('+');
      const wanted = parts.map((part) => /^([^=@>]+)(?:([=@>])(.*))?$/.exec(part).slice(1));
      if (wanted.some(([field, sign]) => sign && fields.has(field))) continue;
      for (const [field, ...rest] of wanted) if (!fields.has(field)) fields.set(field, valueOf(field, ...rest));
    }
    const key = `e${entries.length + 1}`;
    const lines = [...fields].map(([field, value]) => `${field.replace('&', '+')} = {${value}}`);
    entries.push({ key, recipe: name, source: `@${name.split(' ')[0]}{${key}, ${lines.join(', ')}}` });
    return key;
  }

  const names = Object.keys(recipes).filter((name) => only.test(name));
  const start = chance.below(names.length);
  for (let index = start; index < start + count; index++) add(names[index % names.length], false);
  return entries;
}
