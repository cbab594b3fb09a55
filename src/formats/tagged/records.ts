// Files in which each line starts with a tag, or goes on from the line before.
import type { Position, Report } from '../../support/diagnostics.js';

export interface TaggedValue {
  readonly tag: string;
  value: string;
}

export interface TaggedRecord {
  readonly position: Position;
  readonly values: TaggedValue[];
}

/** A record that is still being read. */
interface OpenRecord extends TaggedRecord {
  /** The tags that it has so far. */
  readonly tags: Set<string>;
}

export interface TagSyntax {
  /** The tag and value of a line that has a tag. */
  readonly split: (line: string) => TaggedValue | undefined;
  /** Whether a tag starts a new record, although `record` has not been closed. */
  readonly starts: (tag: string, record: OpenRecord, isAfterBlankLine: boolean) => boolean;
  /** The tag that closes a record. */
  readonly end?: string;
  /** Tags whose further lines are further values, and not the rest of a long one. */
  readonly listTags: RegExp;
  /** What exporters write between records. */
  readonly filler?: RegExp;
}

const ADDRESS_GOES_ON = /^(?:https?:\/\/|10\.\d{4})\S*$/;
const EAST_ASIAN_PAIR = /^[\u3000-\u30ff\u4e00-\u9fff\uff00-\uffef]{2}$/;

/** The end of a value is taken from `lineBefore`, because looking into a string that grows copies all of it each time. */
function continueValue(record: TaggedRecord, text: string, lineBefore: string, syntax: TagSyntax): void {
  const last = record.values.at(-1);
  if (!last) return;
  const isAddress =
    last.value.length < 2000 && ADDRESS_GOES_ON.test(last.value) && /^(?!\w+:\/\/|www\.)[^\s<]+$/.test(text);
  if (isAddress || !last.value || EAST_ASIAN_PAIR.test(lineBefore.slice(-1) + text.charAt(0))) last.value += text;
  else if (syntax.listTags.test(last.tag)) record.values.push({ tag: last.tag, value: text });
  else last.value += ` ${text}`;
}

export function scanRecords(text: string, file: string | undefined, syntax: TagSyntax, report: Report): TaggedRecord[] {
  const records: OpenRecord[] = [];
  let record: OpenRecord | undefined;
  let lineBefore = '';
  let isAfterBlankLine = false;
  text.split(/[\n\u0085\u2028\u2029]/).forEach((written, index) => {
    // Joined files have byte order marks in the middle, and old ones end in a control code.
    const line = written.replace(/[\ufeff\u200b]|[^\P{Cc}\t](?:\[[\d;]*m)?/gu, '').trimEnd();
    const position = { file, line: index + 1 };
    const tagged = syntax.split(line);
    if (tagged && tagged.tag === syntax.end) record = undefined;
    else if (tagged) {
      if (!record || syntax.starts(tagged.tag, record, isAfterBlankLine))
        records.push((record = { position, values: [], tags: new Set() }));
      record.values.push(tagged);
      record.tags.add(tagged.tag);
    } else if (line && record) continueValue(record, line.trimStart(), lineBefore, syntax);
    else if (line && !syntax.filler?.test(line))
      report.warnOnce({ position }, 'a line is outside any record, and is left out; check the tags around it');
    isAfterBlankLine = !line;
    lineBefore = line || lineBefore;
  });
  return records;
}
