import { createProcessor } from '../../src/tex/processor/index.js';

/** What a file would typeset. An unknown command is shown in angle brackets. */
export function typeset(source) {
  const tex = createProcessor();
  let text = '';
  tex.listener = {
    character: (token) => (text += token.text),
    undefinedCommand: (token) => (text += `<${token.text}>`),
  };
  tex.runFile(`\\makeatletter ${source}`, 'test.tex');
  return text.trim();
}
