import { expect, test } from '@jest/globals';
import { kindOfHeading, withoutNumber } from '../../../src/reading/segment/heading-words.js';

test.each([
  'VII. REFERENCES',
  'R E F E R E N C E S',
  'Chapter 9: Works Cited',
  'References (in order of citation)',
  'Literatur- und Quellenverzeichnis',
  '8.2 Verzeichnis der verwendeten Literatur',
  'Bibliografía y webgrafía',
  'Références bibliographiques',
  'REFERÊNCIAS BIBLIOGRÁFICAS',
  'DAFTAR PUSTAKA',
  'Seznam použité literatury',
  'Wykaz źródeł',
  'Källförteckning',
  'KAYNAKÇA',
  'Tài liệu tham khảo',
  'СПИСОК ИСПОЛЬЗОВАННЫХ ИСТОЧНИКОВ',
  'Список використаних джерел',
  'Βιβλιογραφία',
  'قائمة المراجع',
  '参 考 文 献',
  '참고문헌',
  '5장 참고문헌',
  '第５章 参考文献',
  '七、参考文献',
  'บรรณานุกรม',
])('%s announces a list', (text) => {
  expect(kindOfHeading(text)).toBe('list');
});

test.each([
  ['Webgrafía', 'part'],
  ['B. Books and articles', 'part'],
  ['Anhang A', 'closing'],
  ['Eidesstattliche Erklärung', 'closing'],
  ['List of Figures', 'closing'],
  ['攻读硕士学位期间的研究成果', 'closing'],
  ['Literature Review', undefined],
  ['Preferences', undefined],
  ['Data sources', undefined],
  ['References . . . . 45', undefined],
])('%s is of the kind %s', (text, kind) => {
  expect(kindOfHeading(text)).toBe(kind);
});

test('a heading loses its number and its marks', () => {
  expect(['## 7.1 Sources:', 'IV. Sources', 'Appendix B: Sources'].map(withoutNumber)).toEqual(
    Array(3).fill('Sources'),
  );
});
