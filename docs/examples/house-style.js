import {
  block,
  defineStyle,
  driver,
  field,
  italic,
  label,
  names,
  nextAfter,
  parens,
  seq,
  smallCaps,
  unit,
} from 'bibtag/style';

export default defineStyle({
  extends: 'authoryear',
  options: { giveninits: true, dashed: false },
  formats: {
    author: (people) => smallCaps(people),
    volume: { article: (volume) => seq('#', volume) },
  },
  macros: {
    'in:': () => nextAfter('. '),
  },
  drivers: {
    online: driver(
      label(names('author', { inverted: 'first' })),
      block(italic(field('title'))),
      unit(' ', parens(field('url'))),
    ),
  },
});
