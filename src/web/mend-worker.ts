// The worker of the task "Mend a PDF".
import '../browser.js';
