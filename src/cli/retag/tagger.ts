// The tagger of `--autotag`, which must not outlive the command.
import { openDataLoader } from '../../platform/node/open-data-loader.js';
import { ENDING_SIGNALS } from '../files.js';

export async function tagLocally(pdf: Uint8Array, timeout: number | undefined): Promise<Uint8Array> {
  const controller = new AbortController();
  const stop = (): void => {
    controller.abort();
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    stop();
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.once(signal, interrupt);
  // A worker ends when the command that has started it is gone.
  process.once('exit', stop);
  try {
    return await openDataLoader({ timeout, signal: controller.signal })(pdf);
  } finally {
    for (const signal of ENDING_SIGNALS) process.off(signal, interrupt);
    process.off('exit', stop);
  }
}
