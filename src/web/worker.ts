import '../browser.js';
import { run } from './jobs.js';
import type { Answer, Request } from './messages.js';

function answer(message: Answer): void {
  postMessage(message);
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  void run(data, (page) => {
    answer({ page });
  }).then(answer);
});
