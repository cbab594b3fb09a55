// An entry's values as tokens. Each character knows its field, so that it is tagged wherever a style moves it.
import { printApart } from '../../native/print/entry-context.js';
import { richText } from '../../native/print/text.js';
import { changeFont } from '../../../model/text/font.js';
import type { RichNode, RichText } from '../../../model/text/rich-text.js';
import { commandFor, type Processor } from '../../../tex/processor/processor.js';
import {
  Category,
  character,
  fromString,
  inBrackets,
  inGroup,
  Token,
  type Tokens,
} from '../../../tex/processor/token.js';
import { CITE_COMMANDS, commandForMark, HINT_COMMANDS } from '../../../tex/rich-text/write.js';
import type { Session } from '../session.js';

const characters = new Map<string, Map<string, Token>>();
const MOST_CACHED = 5000;

export function fieldCharacters(text: string, field: string | undefined): Token[] {
  if (field === undefined) return fromString(text);
  let cached = characters.get(field);
  if (!cached || cached.size > MOST_CACHED) characters.set(field, (cached = new Map<string, Token>()));
  const tokens: Token[] = [];
  for (const letter of text) {
    let token = cached.get(letter);
    if (!token) {
      const category = letter === ' ' ? Category.space : /\p{L}/u.test(letter) ? Category.letter : Category.other;
      cached.set(letter, (token = new Token(category, letter, field)));
    }
    tokens.push(token);
  }
  return tokens;
}

const SIGNS = new Map(
  Object.entries({ bibrangedash: '–', bibrangessep: ', ', bibinitperiod: '.', bibnamedelima: ' ', bibnamedelimi: ' ' }),
);

/** The characters that tokens expand to, without commands and braces. */
export function plainOf(tex: Processor, tokens: Tokens): string {
  let text = '';
  // A style may have redefined `\bibrangedash` as anything, so it is replaced before expansion.
  for (const token of tex.expandAll(tokens.map((token) => (token.text === 'bibrangedash' ? character('–') : token)))) {
    if (token.category === Category.command) text += SIGNS.get(token.text) ?? '';
    else if (token.category !== Category.beginGroup && token.category !== Category.endGroup) text += token.text;
  }
  return text;
}

export function fieldOf(tokens: Tokens): string | undefined {
  return tokens.find(({ field }) => field)?.field;
}

/** Runs `print` so that its text counts as a field's value, as "May" does for `month`. */
export function asValue({ output }: Session, field: string | undefined, print: () => void): void {
  const { valueOf } = output;
  output.valueOf = field ?? valueOf;
  try {
    print();
  } finally {
    output.valueOf = valueOf;
  }
}

/** The name of the commands that stand for markup in a value, and take its text as their argument. */
export const MARKUP = 'markup';

function nodeTokens(session: Session, node: Exclude<RichNode, string>, field: string): Tokens {
  const { tex, output } = session;
  const command = (name: string, run: () => void): Token => commandFor(run, name, field);
  const around = (children: RichText, print: (content: Tokens) => void): Tokens => [
    command(MARKUP, () => {
      const content = tex.argument();
      tex.grouped(() => {
        asValue(session, field, () => {
          print(content);
        });
      });
    }),
    ...inGroup(valueTokens(session, children, field)),
  ];
  switch (node.kind) {
    case 'protected':
      return inGroup(valueTokens(session, node.children, field));
    case 'font':
      return around(node.children, (content) => {
        output.font.set(changeFont(output.font.value, node.change));
        tex.run(content);
      });
    case 'quoted':
      return around(node.children, (content) => {
        const quote = tex.cs(node.closed ? 'enquote' : 'mkbibquote');
        tex.run([quote, ...fromString(node.inner ? '*' : ''), ...inGroup(content)]);
      });
    case 'language':
      return around(node.children, (content) => {
        output.inside({ kind: 'span', lang: node.lang }, () => {
          tex.run(content);
        });
      });
    case 'doubtful':
      return around(node.children, (content) => {
        session.warn(node.problem);
        tex.run(content);
      });
    case 'autocap':
      return [tex.cs('autocap'), ...inGroup(valueTokens(session, node.children, field))];
    case 'term':
      return [tex.cs(`bib${node.form?.charAt(0) ?? ''}string`), ...inGroup(fieldCharacters(node.key, field))];
    case 'punctuation':
      return [tex.cs(commandForMark(node.mark))];
    case 'hint':
      return [tex.cs(HINT_COMMANDS[node.hint])];
    case 'citation': {
      const prefix = node.works[0]?.prefix ?? [];
      const locator = node.works.at(-1)?.locator ?? [];
      const notes = [prefix, locator].flatMap((note) => inBrackets(valueTokens(session, note, field)));
      const name =
        node.mode === 'full' && node.works[0]?.suppressAuthor && tex.isDefined('headlessfullcite')
          ? 'headlessfullcite'
          : CITE_COMMANDS[node.mode];
      const call = [tex.cs(name), ...notes, ...inGroup(fromString(node.works.map(({ key }) => key).join(',')))];
      return [
        command('citation', () => {
          asValue(session, field, () => {
            tex.run(call);
          });
        }),
      ];
    }
    case 'sortOnly':
      return [];
    case 'paragraphBreak':
      return fieldCharacters(' ', field);
    default:
      return [
        command(node.kind, () => {
          const { list, entry } = session.printing;
          output.insert(list && entry ? printApart(list, entry, richText([node])) : [], field);
        }),
      ];
  }
}

export function valueTokens(session: Session, text: RichText, field: string): Token[] {
  const tokens: Token[] = [];
  for (const node of text)
    for (const token of typeof node === 'string' ? fieldCharacters(node, field) : nodeTokens(session, node, field))
      tokens.push(token);
  return tokens;
}
