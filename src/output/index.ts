export { toHtml, type HtmlOptions } from './html.js';
export { toJson } from './json.js';
export { toText } from './text.js';
