// Runs `\AtEveryBibitem` before a built-in driver. Authors mostly use it to drop fields, as with `\clearfield{month}`.
import { EntryPrinter } from '../../native/print/entry-context.js';
import { holding } from '../../native/style/macros.js';
import type { Content, EntryContext, Part } from '../../native/style/style.js';
import type { DatePoint, DateValue } from '../../../model/bib/date.js';
import type { Entry, FieldValue } from '../../../model/bib/entry.js';
import { isToggled } from '../../../tex/processor/etoolbox.js';
import type { Session } from '../session.js';
import { TOGGLED_OPTIONS, type Bridge } from './bridge.js';

/**
 * A date without the parts that the hook has cleared. The day goes with the month, and the whole date with the year.
 */
function remainingDate({ tex }: Session, field: string, value: DateValue): DateValue | undefined {
  const has = (part: string): boolean => tex.isDefined(`abx@field@${field.replace(/date$/, part)}`);
  const remaining = (point: DatePoint, end: string): DatePoint => ({
    ...point,
    ...(!has(`${end}month`) && { month: undefined, monthText: undefined, day: undefined }),
    ...(!has(`${end}day`) && { day: undefined }),
  });
  return has('year')
    ? {
        ...value,
        start: remaining(value.start, ''),
        end: value.end && has('endyear') ? remaining(value.end, 'end') : undefined,
      }
    : undefined;
}

/** The entry as the hook has left it: without cleared fields, and with `url=false` after `\togglefalse{bbx:url}`. */
function remainingEntry(session: Session, entry: Entry): Entry {
  const { tex } = session;
  const fields = [...entry.fields].flatMap(([name, value]): [string, FieldValue][] => {
    const kind = value.kind === 'names' ? 'name' : value.kind === 'list' ? 'list' : 'field';
    const changed =
      value.kind === 'date' ? remainingDate(session, name, value) : tex.isDefined(`abx@${kind}@${name}`) && value;
    return changed ? [[name, changed]] : [];
  });
  const toggled = Object.fromEntries(TOGGLED_OPTIONS.map((name) => [name, isToggled(tex, `bbx:${name}`)]));
  return { ...entry, fields: new Map(fields), options: { ...entry.options, ...toggled } };
}

/**
 * The driver with the hook before it. As in biblatex, the hook does not run for a related entry or a member of a set.
 */
export function afterItemHook(bridge: Bridge, driver: Content): Part {
  const { session } = bridge;
  const isItem = ({ parent, list, entry }: EntryContext): boolean =>
    !parent && list.ids.get(entry.key) === list.idPrefix + entry.key;
  const hooked = bridge.part([
    session.tex.cs('blx@hook@bibitem'),
    ...bridge.tokensOf(({ list, entry, writer, item }) => {
      new EntryPrinter(list, remainingEntry(session, entry), writer, item).print(driver);
    }),
  ]);
  return holding([driver], (context) => {
    context.print(isItem(context) ? hooked : driver);
  });
}
