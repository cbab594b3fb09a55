import { BibtagError, formatDiagnostic, type Diagnostic } from '../support/diagnostics.js';

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

/** Node makes a standard stream when it is first asked for, which a job that writes only a file can spare. */
const opened = new Set<NodeJS.WriteStream>();

/**
 * Ignores the stream's `error` event, which would end the process. The callback of the failed write gets the error
 * anyway.
 */
function open(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  if (!opened.has(stream)) opened.add(stream.on('error', () => undefined));
  return stream;
}

export function isAllWritten(): boolean {
  return [...opened].every(({ writableLength }) => writableLength === 0);
}

/** Writes to standard output. @throws Error of the system, as when the disk is full. */
export function printAll(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    open(process.stdout).write(data, (error?: NodeJS.ErrnoException | null) => {
      // A reader such as head may stop listening at any time.
      if (error && error.code !== 'EPIPE') reject(error);
      else resolve();
    });
  });
}

/** Writes to standard error. With nowhere to report to, the exit code must still tell how the job went. */
export function tell(text: string): void {
  open(process.stderr).write(text);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const lines = diagnostics.map(
    (diagnostic) => `${formatDiagnostic({ ...diagnostic, file: diagnostic.file ?? 'bibtag' })}\n`,
  );
  if (lines.length > 0) tell(lines.join(''));
}

interface Strictness {
  has(flag: 'strict' | 'quiet'): boolean;
}

export function hasFailed(diagnostics: readonly Diagnostic[], args: Strictness): boolean {
  return diagnostics.some(({ severity }) => severity === 'error' || args.has('strict'));
}

/** Reports the diagnostics of a job that has run, and returns the exit code. */
export function conclude(diagnostics: readonly Diagnostic[], args: Strictness): number {
  const showsWarnings = args.has('strict') || !args.has('quiet');
  printDiagnostics(diagnostics.filter(({ severity }) => severity === 'error' || showsWarnings));
  if (!hasFailed(diagnostics, args)) return EXIT.done;
  if (args.has('strict'))
    printDiagnostics([{ severity: 'error', message: 'nothing was written, because of --strict' }]);
  return EXIT.failed;
}

/** What has stopped a job, in one line. */
export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof BibtagError) return { ...error.position, severity: 'error', message: error.message };
  const message = error instanceof Error ? error.message : String(error);
  return {
    severity: 'error',
    message: `${message} (this is a fault in bibtag or in a style; BIBTAG_DEBUG=1 shows where)`,
  };
}

export function showStackIfAsked(error: unknown): void {
  if (process.env.BIBTAG_DEBUG && error instanceof Error && !(error instanceof BibtagError))
    tell(`${error.stack ?? ''}\n`);
}

export const isUsageError = (error: unknown): boolean => error instanceof BibtagError && error.kind === 'usage';

/** Reports what stopped a job, and returns the exit code. */
export function reportFailure(error: unknown): number {
  printDiagnostics([diagnosticOf(error)]);
  showStackIfAsked(error);
  return isUsageError(error) ? EXIT.usage : EXIT.failed;
}
