import type { StringSet } from '../../src/style-api.js';

export const IEEE_STRINGS: StringSet = {
  terms: {
    en: {
      editor: 'Editor|Ed.',
      editors: 'Editors|Eds.',
      chapter: 'chapter|ch.',
      mathesis: 'Master of Science thesis|M.S. thesis',
      phdthesis: 'doctoral dissertation|Ph.D. dissertation',
      techreport: 'Technical Report|Tech. Rep.',
      articlenumber: 'Article number|Art. no.',
      urlseen: 'Accessed:',
      url: '[Online]. Available',
      june: 'June|Jun.',
      july: 'July|Jul.',
      september: 'September|Sep.',
      patentus: 'United States Patent|U.S. Patent',
      patentjp: 'Japanese Patent',
    },
    de: { url: 'Adresse' },
    fr: { url: '=adresse' },
    es: { url: '=dirección' },
    it: { url: '=indirizzo' },
    nl: { url: '=adres' },
    da: { url: '=webadresse|webadr.' },
    nb: { url: '=adresse' },
    ru: { url: '=веб-адрес|url' },
  },
};
