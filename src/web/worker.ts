import '../browser.js';
import { run } from './jobs.js';
import type { Answer, Job } from './messages.js';

function answer(message: Answer): void {
  postMessage(message);
}

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  void run(data, (page) => {
    answer({ page });
  }).then(answer);
});
