// The worker of the task "Mend a PDF".
import '../browser.js';
import { MEND_JOBS } from './mend-jobs.js';
import type { MendAnswer, MendRequest } from './mend-messages.js';

async function answer({ name, given }: MendRequest): Promise<MendAnswer> {
  try {
    return { made: await MEND_JOBS[name](given as never) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<MendRequest>) => {
  void answer(data).then((message) => {
    postMessage(message);
  });
});
