import { BibtagError } from '../../support/diagnostics.js';

export const describeDamage = (reason: string): string => `the PDF is damaged (${reason})`;

/** This error is only for a fault that is known to be the file's. Any other error is ours, and must not be blamed on it. */
export function damagedError(reason: string): BibtagError {
  return new BibtagError('input', `${describeDamage(reason)}; make it again, or repair it first, as with qpdf`);
}

export function encryptedError(): BibtagError {
  return new BibtagError('input', 'the PDF is encrypted; decrypt it first, as with qpdf --decrypt');
}
