import { BibtagError, formatDiagnostic, type Diagnostic } from '../support/diagnostics.js';

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

export function print(text: string): number {
  process.stdout.write(text);
  return EXIT.done;
}

function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const lines = diagnostics.map(
    (diagnostic) => `${formatDiagnostic({ ...diagnostic, file: diagnostic.file ?? 'bibtag' })}\n`,
  );
  if (lines.length > 0) process.stderr.write(lines.join(''));
}

interface Strictness {
  has(flag: 'strict' | 'quiet'): boolean;
}

export function hasFailed(diagnostics: readonly Diagnostic[], args: Strictness): boolean {
  return diagnostics.some(({ severity }) => severity === 'error' || args.has('strict'));
}

/** Reports the diagnostics of a job that has run, and returns the exit code. */
export function conclude(diagnostics: readonly Diagnostic[], args: Strictness): number {
  printDiagnostics(
    diagnostics.filter(({ severity }) => severity === 'error' || args.has('strict') || !args.has('quiet')),
  );
  if (!hasFailed(diagnostics, args)) return EXIT.done;
  if (args.has('strict'))
    printDiagnostics([{ severity: 'error', message: 'nothing was written, because of --strict' }]);
  return EXIT.failed;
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
