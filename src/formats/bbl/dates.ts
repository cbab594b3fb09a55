import { SEASONS, type DatePoint, type DateValue } from '../../model/bib/date.js';
import type { Interpreter } from '../../tex/rich-text/interpreter.js';
import { dateFromYearAndMonth } from '../bib/dates.js';

/** The fields and flags into which biber takes a date apart. */
export const DATE_PART =
  /^(?:event|orig|url)?(?:end)?(?:year|month|day|season|yeardivision|hour|minute|second|timezone|date(?:era|circa|uncertain|unknown|unspecified|julian))$/;

function pointOf(parts: ReadonlyMap<string, string>, prefix: string, tex: Interpreter): DateValue {
  const part = (name: string): string => parts.get(prefix + name) ?? '';
  const date = dateFromYearAndMonth(tex.interpret(part('year')), tex.interpret(part('month')));
  const { year } = date.start;
  const season = SEASONS.find((name) => (part('yeardivision') || part('season')).startsWith(name));
  const zone = part('timezone').replace(/\\bibtzminsep\s*/, ':');
  const start: DatePoint = {
    ...date.start,
    // biber writes the astronomical year without its sign.
    ...(year !== undefined && part('dateera') === 'bce' && { year: 0 - Math.abs(year) }),
    ...(season && { season }),
    ...(/^\d\d?$/.test(part('day')) && date.start.month && { day: Number(part('day')) }),
    ...(/^\d+$/.test(part('hour')) && {
      time: {
        hour: Number(part('hour')),
        minute: Number(part('minute')) || 0,
        second: Number(part('second')) || 0,
        ...(zone && { zone }),
      },
    }),
    ...(part('datecirca') && { circa: true }),
    ...(part('dateuncertain') && { uncertain: true }),
  };
  return { ...date, start };
}

/** Puts together the date whose parts start with `prefix`, such as `orig` for `origdate`. */
export function assembleDate(
  parts: ReadonlyMap<string, string>,
  prefix: string,
  tex: Interpreter,
): DateValue | undefined {
  if (!['year', 'month', 'endyear'].some((name) => parts.get(prefix + name))) return undefined;
  const date = pointOf(parts, prefix, tex);
  if (!prefix && parts.get('labeldatesource') === 'year') return { ...date, isFromYear: true };
  if (!parts.has(`${prefix}endyear`)) return date;
  const end = pointOf(parts, `${prefix}end`, tex).start;
  const unspecified = parts.get(`${prefix}dateunspecified`);
  const { year, month } = date.start;
  if (unspecified === 'monthinyear' || unspecified === 'dayinyear') return { kind: 'date', start: { year } };
  if (unspecified === 'dayinmonth') return { kind: 'date', start: { year, month } };
  return { ...date, end, ...(unspecified && { within: unspecified === 'yearincentury' ? 'century' : 'decade' }) };
}
