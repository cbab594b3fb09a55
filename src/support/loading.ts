// A browser cannot load a font or a package in the middle of a synchronous function. So it throws, and the job is started
// again once the missing part has come. Only this file knows of that. Code in between may catch the error like any other:
// the miss is remembered here, and whatever the job has made of it is thrown away.

class NotLoaded extends Error {
  constructor(
    what: string,
    readonly load: () => Promise<void>,
  ) {
    super(`${what} is not loaded yet; call this inside whenLoaded()`);
  }
}

/** The latest miss of any job. A job that runs beside the one that missed is restarted too, which costs only time. */
let lastMiss: NotLoaded | undefined;

/** Stops the job, which will be started again after `load`. */
export function miss(what: string, load: () => Promise<void>): never {
  throw (lastMiss = new NotLoaded(what, load));
}

/** Gives a function that tells what has been missed from now on. */
function watchForMiss(): () => NotLoaded | undefined {
  const before = lastMiss;
  return () => (lastMiss === before ? undefined : lastMiss);
}

/** A synchronous function that throws if it has missed something, even if it has caught that error itself. */
export function failingOnMiss<Given extends unknown[], Result>(
  job: (...given: Given) => Result,
): (...given: Given) => Result {
  return (...given) => {
    const missed = watchForMiss();
    try {
      const result = job(...given);
      if (!missed()) return result;
    } catch (error) {
      if (!missed()) throw error;
    }
    throw missed() as Error;
  };
}

/** The result of a job, or nothing if that needs something that is not loaded yet. */
export function ifLoaded<Result>(job: () => Result): Result | undefined {
  try {
    return failingOnMiss(job)();
  } catch (error) {
    if (error instanceof NotLoaded) return undefined;
    throw error;
  }
}

/**
 * Runs a job, and whenever it needs a font or code that is not loaded yet, loads that and starts the job again. In a
 * browser, call the synchronous functions inside it.
 */
export async function whenLoaded<Result>(job: () => Result | Promise<Result>): Promise<Result> {
  for (;;) {
    const missed = watchForMiss();
    try {
      const result = await job();
      if (!missed()) return result;
    } catch (error) {
      if (!missed()) throw error;
    }
    await missed()?.load();
  }
}

/** The same for a job that gives bytes as it goes. It gives the same bytes each time, so those that are out are skipped. */
export async function* streamWhenLoaded<Chunk extends Uint8Array>(
  start: () => AsyncIterable<Chunk>,
): AsyncGenerator<Chunk> {
  for (let sent = 0; ;) {
    const missed = watchForMiss();
    let made = 0;
    try {
      for await (const chunk of start()) {
        if (missed()) break;
        made += chunk.length;
        if (made > sent) yield chunk.subarray(Math.max(0, chunk.length - (made - sent))) as Chunk;
        sent = Math.max(sent, made);
      }
      if (!missed()) return;
    } catch (error) {
      if (!missed()) throw error;
    }
    await missed()?.load();
  }
}

/** Loads, side by side, what some functions need, so that a job need not be restarted for each. */
export async function loadAhead(needs: readonly (() => unknown)[]): Promise<void> {
  const loads = needs.map((need) => {
    const missed = watchForMiss();
    ifLoaded(need);
    return missed()?.load() ?? Promise.resolve();
  });
  await Promise.all(loads);
}
