/** A platform that cannot load something at once stops the job with this. Code that catches any error must pass it on. */
export class NotLoaded extends Error {
  constructor(
    what: string,
    readonly load: () => Promise<void>,
  ) {
    super(`${what} is not loaded yet; call this inside whenLoaded()`);
  }
}

/**
 * Runs a job, and whenever it needs a font or code that is not loaded yet, loads that and starts the job again. In a
 * browser, call the synchronous functions inside it.
 */
export async function whenLoaded<Result>(job: () => Result | Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await job();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.load();
    }
  }
}

export function passOnNotLoaded(error: unknown): void {
  if (error instanceof NotLoaded) throw error;
}
