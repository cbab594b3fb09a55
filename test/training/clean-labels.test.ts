import { expect, test } from '@jest/globals';
import { withCleanLabels } from '../../training/clean-labels.js';

test.each([
  ['editor', 'In B. Ash (Ed.),', ['editor: B. Ash']],
  ['editor', 'Edited by Edna Elm.', ['editor: Edna Elm.']],
  ['booktitle', 'In: Reeds', ['booktitle: Reeds']],
  ['journaltitle', 'Indian Wetlands', ['journaltitle: Indian Wetlands']],
  ['pages', 'pp. 3–22.', ['pages: 3–22.']],
  ['volume+number', 'Vol. 14, No. 2,', ['volume: 14', 'number: 2']],
  ['volume+number', 'n°54.', ['number: 54']],
  ['volume+number', '86(11):2278–2324', ['volume: 86', 'number: 11', 'pages: :2278–2324']],
  ['note', 'Retrieved June 19, 1998, from', ['urldate: June 19, 1998']],
  ['note', 'Available at', []],
  ['note', '3rd ed.', ['edition: 3rd']],
  ['collaboration', 'Fen Collaboration', ['author: Fen Collaboration']],
])('%s %j', (label, text, wanted) => {
  const parts = withCleanLabels([[label, text]]);
  expect(parts.filter(([field]) => field).map((part) => part.join(': ').trim())).toEqual(wanted);
  expect(parts.map(([, piece]) => piece).join('')).toBe(text);
});
