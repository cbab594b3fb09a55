import { defineStyle, parens, seq, smallCaps, unit, field } from 'bibtag/style';

export default defineStyle({
  extends: 'authoryear',
  options: { giveninits: true, dashed: false },
  terms: { en: { urlseen: 'consulted|cons.' } },
  formats: {
    author: (names) => smallCaps(names),
    volume: { article: (volume) => seq('#', volume) },
  },
  parts: {
    afterLead: (original) => seq(original, unit(' ', parens(field('version')))),
  },
});
