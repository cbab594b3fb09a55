import { isAllWritten, main } from './main.js';

/** Runs the command, and ends the process. */
export async function launch(words: readonly string[]): Promise<void> {
  // A job that never ends must not look as if it went well.
  process.exitCode = 1;
  process.exitCode = await main(words);
  // Left to itself, Node would first free the whole heap.
  setImmediate(() => {
    if (isAllWritten()) process.exit();
  });
}
