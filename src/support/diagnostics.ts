/** A place in an input file. Lines and columns count from 1. */
export interface Position {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Something the user should know. After an `error`, at least one entry is missing from the output, or incomplete. */
export interface Diagnostic extends Position {
  readonly severity: 'warning' | 'error';
  /** The key of the entry concerned. */
  readonly key?: string;
  readonly message: string;
}

/** A fault that stops the whole job: `usage` for a wrong option, `input` for a source that cannot be read. */
export class BibtagError extends Error {
  override readonly name = 'BibtagError';

  constructor(
    readonly kind: 'usage' | 'input',
    message: string,
    readonly position: Position = {},
  ) {
    super(message);
  }
}

/** Writes a diagnostic as `file:line:column: severity: key: message`, leaving out what is unknown. */
export function formatDiagnostic({ file, line, column, severity, key, message }: Diagnostic): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  const text = [place, severity, key, message].filter(Boolean).join(': ');
  // Keys and messages quote the input, which must not reach a terminal as control codes.
  return text.replace(/\p{Cc}+/gu, ' ');
}

/** What a diagnostic is about. An entry will do. */
export interface Subject {
  readonly key?: string;
  readonly position?: Position;
  /** The key of another entry that it matters to, as a repeated key does to the first entry that has it. */
  readonly rivalKey?: string;
}

/** Reports a fault of a subject that the caller has chosen. */
export type Warn = (message: string) => void;

interface Occurrence {
  readonly diagnostic: Diagnostic;
  readonly rivalKey?: string;
}

/** For each diagnostic that a report has given out, all the places that it stands for. */
const occurrences = new WeakMap<Diagnostic, readonly Occurrence[]>();

/** One diagnostic for a fault that may recur: that of the first place, with a count. */
function counted(places: readonly Occurrence[]): Diagnostic[] {
  return places.slice(0, 1).map(({ diagnostic: first }) => {
    const diagnostic =
      places.length > 1 ? { ...first, message: `${first.message} (${places.length} times)` } : { ...first };
    occurrences.set(diagnostic, places);
    return diagnostic;
  });
}

/** Changes diagnostics, or drops them, place by place. So a fault that recurs is still reported if any of its places is kept. */
export function revise(
  diagnostics: readonly Diagnostic[],
  change: (diagnostic: Diagnostic, rivalKey: string | undefined) => Diagnostic | undefined,
): Diagnostic[] {
  return diagnostics.flatMap((whole) =>
    counted(
      (occurrences.get(whole) ?? [{ diagnostic: whole }]).flatMap(({ diagnostic, rivalKey }) => {
        const changed = change(diagnostic, rivalKey);
        return changed ? { diagnostic: changed, rivalKey } : [];
      }),
    ),
  );
}

/** Collects the diagnostics of one stage. */
export class Report {
  readonly #faults: Occurrence[][] = [];
  readonly #recurring = new Map<string, Occurrence[]>();

  warn(subject: Subject, message: string): void {
    this.#faults.push([occurrenceOf('warning', subject, message)]);
  }

  error(subject: Subject, message: string): void {
    this.#faults.push([occurrenceOf('error', subject, message)]);
  }

  /** Warns at the first place only, and counts the others. */
  warnOnce(subject: Subject, message: string): void {
    const places = this.#recurring.get(message) ?? [];
    places.push(occurrenceOf('warning', subject, message));
    if (places.length > 1) return;
    this.#recurring.set(message, places);
    this.#faults.push(places);
  }

  /** Takes over what another report has collected. */
  add(other: Report): void {
    for (const places of other.#faults) this.#faults.push(places);
  }

  get diagnostics(): Diagnostic[] {
    return this.#faults.flatMap(counted);
  }
}

function occurrenceOf(
  severity: Diagnostic['severity'],
  { key, position, rivalKey }: Subject,
  message: string,
): Occurrence {
  return { diagnostic: { ...position, severity, ...(key ? { key } : {}), message }, rivalKey };
}

const LONGEST_QUOTATION = 60;

/** The start of a text, in quotation marks, for a message. */
export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text}"`;
}
