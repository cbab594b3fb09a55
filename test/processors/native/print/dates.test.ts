import { describe, expect, test } from '@jest/globals';
import { date, labelDate, seq } from '../../../../src/style-api.js';
import { all, messages } from '../../../support/index.js';
import { print, printedItem } from '../../../support/print.js';

const printed = (value, format = {}, options = {}) =>
  print(seq('<', date('date', format), '>'), `date={${value}}`, options)
    .slice(1, -1)
    .replaceAll('~', ' ');

describe('a date', () => {
  test.each([
    ['2004', {}, '2004'],
    ['2004-02', {}, 'Feb. 2004'],
    ['2004-02-03', {}, 'Feb. 3, 2004'],
    ['2004-12-03', { months: 'long' }, 'December 3, 2004'],
    ['2004-02-03', { months: 'numeric' }, '02/03/2004'],
    ['2004-02', { months: 'numeric' }, '02/2004'],
    ['2004-22', { months: 'long' }, 'Summer 2004'],
    ['2004-22', { months: 'numeric' }, 'Sum. 2004'],
    ['2004-02-03', { parts: 'year' }, '2004'],
    ['2004-02-03', { parts: 'withoutYear' }, 'Feb. 3'],
    ['2004', { parts: 'withoutYear' }, ''],
    ['2004-02-03', { dayFirst: true }, '3 Feb. 2004'],
    ['1850~', {}, '1850'],
    ['1850~', { doubts: 'plain' }, 'ca. 1850'],
    ['1850?', { doubts: 'plain' }, '1850?'],
    ['1850?', { doubts: 'brackets' }, '[1850?]'],
    ['1850%', { doubts: 'brackets' }, '[ca. 1850?]'],
    ['1850', { doubts: 'brackets' }, '1850'],
    ['199X', {}, '1990–1999'],
    ['199X', { periods: true }, '1990s'],
    ['199X', { periods: true, parts: 'withoutYear' }, ''],
    // ISO 8601 has a year 0, which is 1 BCE.
    ['-0349', {}, '−349'],
    ['-0349', { era: true }, '350 BCE'],
    ['0000', { era: true }, '1 BCE'],
    ['0001', { era: true }, '1'],
    ['2004-02-03T14:05:00', {}, 'Feb. 3, 2004'],
    ['2004-02-03T14:05:00', { time: true, parts: 'year' }, '2004'],
  ])('%s with %j is "%s"', (value, format, expected) => {
    expect(printed(value, format)).toBe(expected);
  });

  test.each([
    ['en-GB', 'long', '1st February 2004'],
    ['en-GB', 'numeric', '01/02/2004'],
    ['de', 'long', '1. Februar 2004'],
    ['de', 'numeric', '01. 02. 2004'],
    ['fr', 'long', '1er février 2004'],
    ['es', 'long', '1 de febrero de 2004'],
  ])('in %s with %s months is %s', (lang, months, expected) => {
    expect(printed('2004-02-01', { months }, { lang })).toBe(expected);
  });

  test('names its century by the usual count', () => {
    expect(printed('19XX', { periods: true }, { style: { stringSet: 'chicago' } })).toMatch(/^20th c/);
  });

  test('has its month in words when abbreviations are spelled out', () => {
    expect(printed('2004-02-03', { months: 'numeric' }, { abbreviations: 'long' })).toBe('February 3, 2004');
  });

  test.each([
    ['00:05', '12:05 am'],
    ['11:59', '11:59 am'],
    ['12:00', '12:00 pm'],
    ['14:05', '2:05 pm'],
  ])('at %s has the time %s', (time, expected) => {
    const style = { terms: { en: { am: 'am', pm: 'pm' } } };
    expect(printed(`2004-02-03T${time}:00`, { time: true }, { style })).toBe(`Feb. 3, 2004, ${expected}`);
  });

  test('has 24 hours in German', () => {
    expect(printed('2004-02-03T14:05:00', { time: true }, { lang: 'de' })).toBe('3. Feb. 2004, 14:05');
  });
});

describe('a range', () => {
  test.each([
    ['2004-02-03/2004-02-05', {}, 'Feb. 3–5, 2004'],
    ['2004-02-03/2004-03-03', {}, 'Feb. 3–Mar. 3, 2004'],
    ['2004-02-03/2005-02-03', {}, 'Feb. 3, 2004–Feb. 3, 2005'],
    ['2004-02/2004-03', {}, 'Feb.–Mar. 2004'],
    ['2004-21/2004-22', { months: 'long' }, 'Spring–Summer 2004'],
    ['2004-02-03/2004-02-03', {}, 'Feb. 3, 2004'],
    ['2004-02/2004-03', { parts: 'year' }, '2004'],
    ['2004/2005', { parts: 'withoutYear' }, ''],
    ['2004-02-03/2004-02-05', { parts: 'withoutYear' }, 'Feb. 3–5'],
    ['2004-02-03/2004-02-05', { dayFirst: true }, '3–5 Feb. 2004'],
    ['2004-02-03/2004-02-05', { months: 'numeric' }, '02/03/2004–02/05/2004'],
    ['2004/', {}, '2004–'],
    ['2004/', { openEnd: 'and' }, '2004–and'],
    ['2004/2005', { openEnd: 'and', afterFirstYear: seq('a') }, '2004a–2005'],
  ])('%s with %j is "%s"', (value, format, expected) => {
    expect(printed(value, format)).toBe(expected);
  });

  test('within a month in German keeps the dot of its first day', () => {
    expect(printed('2004-02-03/2004-02-05', {}, { lang: 'de' })).toBe('3.–5. Feb. 2004');
  });

  test.each([
    ['1885/1888', '1885–88'],
    ['1901/1908', '1901–8'],
    ['1900/1904', '1900–1904'],
    ['1998/2001', '1998–2001'],
    ['0071/0072', '71–72'],
    ['0101/0108', '101–8'],
    ['1885-02/1888-03', 'Feb. 1885–Mar. 1888'],
  ])("%s by Chicago's rule for inclusive numbers is %s", (value, expected) => {
    expect(printed(value, { shortensYears: true })).toBe(expected);
  });
});

test.each([
  ['2004-02-03', {}, 'origdate'],
  ['2004-02-03', { parts: 'year' }, 'origyear'],
  ['2004-02', { parts: 'withoutYear' }, 'origmonth'],
  ['2004-02-03', { parts: 'withoutYear' }, 'origdate'],
])('%s with %j is tagged as %s', (value, format, name) => {
  const { item } = printedItem(date('origdate', format), `origdate={${value}}`);
  expect(all(item, ({ kind }) => kind === 'field')).toMatchObject([{ name }]);
});

test('the label date is the first date that the entry has', () => {
  expect(print(labelDate({ parts: 'year' }), 'urldate={2020-01-02}, origdate=1900')).toBe('1900');
});

test('a field that holds no date is reported', () => {
  expect(messages(printedItem(seq('a', date('title')), 'title={T}'))).toEqual([
    expect.stringContaining('takes it for a date'),
  ]);
});
