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
}

/** Collects the diagnostics of one stage. */
export class Report {
  readonly #diagnostics: Diagnostic[] = [];
  readonly #repeats = new Map<string, { readonly index: number; count: number }>();

  warn(subject: Subject, message: string): void {
    this.#add('warning', subject, message);
  }

  error(subject: Subject, message: string): void {
    this.#add('error', subject, message);
  }

  /** Warns at the first place only, and counts the others. */
  warnOnce(subject: Subject, message: string): void {
    const repeat = this.#repeats.get(message);
    if (repeat) {
      repeat.count++;
      return;
    }
    this.#repeats.set(message, { index: this.#diagnostics.length, count: 1 });
    this.warn(subject, message);
  }

  get diagnostics(): Diagnostic[] {
    const counts = new Map([...this.#repeats.values()].map(({ index, count }) => [index, count]));
    return this.#diagnostics.map((diagnostic, index) => {
      const count = counts.get(index) ?? 1;
      return count > 1 ? { ...diagnostic, message: `${diagnostic.message} (${count} times)` } : diagnostic;
    });
  }

  #add(severity: Diagnostic['severity'], { key, position }: Subject, message: string): void {
    this.#diagnostics.push({ ...position, severity, ...(key ? { key } : {}), message });
  }
}

const LONGEST_QUOTATION = 60;

/** The start of a text, in quotation marks, for a message. */
export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text}"`;
}
