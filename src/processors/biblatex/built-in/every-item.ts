// `\AtEveryBibitem`, with which authors mostly keep fields out of their lists.
import { EntryPrinter } from '../../native/print/entry-context.js';
import { holding } from '../../native/style/macros.js';
import type { Content, EntryContext, Part } from '../../native/style/style.js';
import type { DatePoint, DateValue } from '../../../model/bib/date.js';
import type { Entry, FieldValue } from '../../../model/bib/entry.js';
import { isToggled } from '../../../tex/processor/etoolbox.js';
import type { Session } from '../session.js';
import { TOGGLED_OPTIONS, type Bridge } from './bridge.js';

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

/** The entry without what has been cleared, and with the options that toggles now say. */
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

/** As in biblatex, the hook is for the items of the list, and not for the entries inside one. */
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
