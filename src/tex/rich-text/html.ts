import { lazyPackage } from '../../support/platform.js';
import { keysByWord } from '../../support/words.js';

const entities = lazyPackage('entities/decode');

const COMMANDS_BY_TAG = keysByWord({
  '\\emph': 'i em italic cite',
  '\\textbf': 'b strong bold',
  '\\textsubscript': 'sub inf',
  '\\textsuperscript': 'sup',
  '\\textsc': 'sc scp',
  '\\texttt': 'tt code monospace',
  '': 'span u p div a font title math mi mn mo mrow mtext msub msup inline-formula tex-math',
});

/** Exporters escape the angle brackets of a tag in each of these ways. */
const OPEN = String.raw`(?:<|\{\\textless\}|\\textless(?:\{\}|\s)?|\$<\$|\{?\\?&\}?lt;)`;
const CLOSE = String.raw`(?:>|\{\\textgreater\}|\\textgreater(?:\{\})?|\$>\$|\{?\\?&\}?gt;)`;
const TAG = new RegExp(
  String.raw`${OPEN}(/?)(?:\w+:)?\{?([a-z-]+)\}?((?:\s+[\w:-]+=\\?"[^"<>]*")*)\s*/?${CLOSE}`,
  'gi',
);
const ENTITY = /(?:\{\\&\}|\\?&)(?:amp;)?((?:\{\\#\}|\\?#)(?:\d{1,7}|x[\da-f]{1,6})|[a-z][a-z\d]{1,30});/gi;

function commandFor(tag: string, attributes: string): string | undefined {
  if (/small-?caps/.test(attributes)) return '\\textsc';
  return /font-style:\s*italic/.test(attributes) ? '\\emph' : COMMANDS_BY_TAG.get(tag);
}

/** Only tags that come in pairs are markup: "the <b> element" is about one. */
function replaceTags(source: string): string {
  const replacements = new Map<number, string>();
  const open: { tag: string; index: number; command: string }[] = [];
  for (const { 1: slash, 2: name = '', 3: attributes = '', index } of source.matchAll(TAG)) {
    const tag = name.toLowerCase();
    const command = commandFor(tag, attributes);
    const last = open.at(-1);
    if (tag === 'br') replacements.set(index, ' ');
    else if (!slash && command !== undefined) open.push({ tag, index, command });
    else if (slash && last?.tag === tag) {
      open.pop();
      replacements.set(last.index, `${last.command}{`).set(index, '}');
    }
  }
  return source.replace(TAG, (tag, _slash, _name, _attributes, index: number) => replacements.get(index) ?? tag);
}

function replaceEntity(entity: string, name: string): string {
  const reference = `&${name.replace(/[{}\\]/g, '')};`;
  const character = entities().decodeHTMLStrict(reference);
  if (character === reference) return entity;
  return /^[\\{}$~&]$/.test(character) ? `\\symbol{${character.charCodeAt(0)}}` : character;
}

/** Rewrites as TeX the HTML tags and entities that exporters leave in fields. */
export function htmlToTex(source: string): string {
  const tagged = /<|textless|lt;/.test(source) ? replaceTags(source) : source;
  return tagged.includes('&') && tagged.includes(';') ? tagged.replace(ENTITY, replaceEntity) : tagged;
}
