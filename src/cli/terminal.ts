import { BibtagError, formatDiagnostic, type Diagnostic } from '../model/diagnostics.js';

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const lines = diagnostics.map(
    (diagnostic) => `${formatDiagnostic({ ...diagnostic, file: diagnostic.file ?? 'bibtag' })}\n`,
  );
  if (lines.length > 0) process.stderr.write(lines.join(''));
}

/** Reports what stopped a job in one line, and returns the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof BibtagError) {
    printDiagnostics([{ ...error.position, severity: 'error', message: error.message }]);
    return error.kind === 'usage' ? EXIT.usage : EXIT.failed;
  }
  const message = error instanceof Error ? error.message : String(error);
  printDiagnostics([
    { severity: 'error', message: `${message} (this is a fault in bibtag or in a style; BIBTAG_DEBUG=1 shows where)` },
  ]);
  if (process.env.BIBTAG_DEBUG && error instanceof Error) process.stderr.write(`${error.stack ?? ''}\n`);
  return EXIT.failed;
}
