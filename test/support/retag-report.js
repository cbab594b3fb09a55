// A report of a retagging with something of every kind in it.

/** `fields` has the printed text of each, by its name. */
export function reported(text, fields = {}, more = {}) {
  const origin = more.origin ?? 'parsed';
  const ranges = Object.entries(fields).map(([name, value]) => {
    const start = text.indexOf(value);
    return { name, start, end: start + value.length, origin: name === 'url' ? 'parsed' : origin };
  });
  return { place: 'list', page: 9, text, origin, fields: ranges, unsure: [], links: [], citations: [], ...more };
}

const ADDRESS = `https://example.org/${'a-long-address'.repeat(8)}?a=1&b=2`;

export const REPORT = {
  lang: 'de',
  pages: 12,
  hasCitations: true,
  references: [
    reported(
      `Ash, B. (2004). Molche im Teich. Teichkunde, 3, 4–9. ${ADDRESS}`,
      {
        author: 'Ash, B.',
        year: '2004',
        title: 'Molche im Teich',
        journaltitle: 'Teichkunde',
        volume: '3',
        pages: '4–9',
        url: ADDRESS,
      },
      {
        label: '[1]',
        key: 'molche',
        origin: 'matched',
        links: [ADDRESS],
        citations: [2, 2, 5].map((page) => ({ text: '[1]', page })),
      },
    ),
    reported(
      'Ash, B. (2004). Schilf und Binsen an den Ufern der nördlichen Seen. Reef Trust.',
      { author: 'Ash, B.', year: '2004', title: 'Schilf und Binsen an den Ufern der nördlichen Seen' },
      { label: '[2]', key: 'ash2004', unsure: ['"Reef Trust" may be the publisher'] },
    ),
    reported(
      'Ulme, C. (1950). Moos.',
      { author: 'Ulme, C.', year: '1950', title: 'Moos' },
      { label: '[3]', key: 'ulme1950' },
    ),
    reported('Gespräch am Ufer', {}, { label: '[4]', origin: 'untagged', page: 10 }),
    reported(
      'כהן, א. (1999). קני סוף.',
      { author: 'כהן, א.', year: '1999', title: 'קני סוף' },
      { place: 'note', page: 3, key: 'c1999' },
    ),
  ],
  unlinked: [
    { text: '[17]', page: 4, problem: 'no-entry', candidates: [] },
    { text: 'Ash 2004', page: 6, problem: 'ambiguous', candidates: [0, 1] },
    { text: '[1]', page: 7, problem: 'inseparable', candidates: [0] },
  ],
  remarks: ['page 11 is damaged, so references may be missing'],
};
