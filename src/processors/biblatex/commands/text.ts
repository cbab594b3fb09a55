// Changes of case, numbers and ranges of pages: biblatex's manual, 4.6.4.
import { toLetters, toRoman, withoutSharedDigits } from '../../../model/text/numerals.js';
import { runPrelude } from '../../../tex/processor/latex.js';
import type { Processor } from '../../../tex/processor/processor.js';
import {
  Category,
  endOfGroup,
  fromString,
  inGroup,
  isCharacter,
  Token,
  trimmed,
  type Tokens,
} from '../../../tex/processor/token.js';
import type { Session } from '../session.js';
import { fieldText } from './data.js';
import { isOfKind } from './numerals.js';
import { TEXT_COMMANDS } from './typography.js';
import { fieldCharacters, fieldOf, MARKUP, plainOf } from './values.js';

const PRELUDE = String.raw`
\def\blx@comprange@check#1#2{\blx@comprange@comp{#1}{#2}}
\def\blx@caselangs{american,british,canadian,english,australian,newzealand,usenglish,ukenglish}
\def\MakeTextLowercase{\MakeLowercase}\def\MakeTextUppercase{\MakeUppercase}\def\RNfont{}\def\Rnfont{}
\def\mkibid#1{#1}\protected\def\mkautorange{\mknormrange}\def\ppspace{\addnbspace}\protected\def\bibrangedash{\textendash}
\def\pno{\bibstring{page}}\def\ppno{\bibstring{pages}}\def\nopp{}\protected\def\bibdatedash{\bibrangedash}\def\sqspace{\addnbspace}
\protected\def\psq{\sqspace\bibstring{sequens}}\protected\def\psqq{\sqspace\bibstring{sequentes}}
\def\mkyearzeros{\blx@zeros4{datezeros}}\def\mkmonthzeros{\blx@zeros2{datezeros}}\let\mkdayzeros\mkmonthzeros
\def\mkdatezeros{\mkmonthzeros}\def\mktimezeros{\blx@zeros2{timezeros}}\def\forcezerosy{\blx@zeros4{}}\def\forcezerosmdt{\blx@zeros2{}}
\def\blx@mkpageprefix@i[#1]#2{#1{#2}}\let\blx@mkpagetotal@i\blx@mkpageprefix@i
\def\abx@rangeproclimit{100000}\newcount\blx@tempcntc \def\stripzeros{\blx@zeros0{}}
`;

type Change = (text: string, isFirst: boolean) => string;

/** Braces protect their content, unless they hold the argument of a font or the like. */
function recased(tokens: Tokens, change: Change, respectsBraces: boolean): Token[] {
  const result: Token[] = [];
  let isFirst = true;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token) break;
    const before = tokens[index - 1];
    const isArgument = before?.category === Category.command;
    const isText = isArgument && (before.text === MARKUP || TEXT_COMMANDS.has(before.text));
    if (token.category === Category.beginGroup && !isText && (respectsBraces || isArgument)) {
      const end = Math.max(index, endOfGroup(tokens, index + 1));
      result.push(...tokens.slice(index, end + 1));
      [index, isFirst] = [end, false];
    } else if (isArgument && token.text === '[' && before.text.startsWith('print')) {
      // The names of a format and a field are no text.
      const end = Math.max(
        index,
        tokens.findIndex(({ category }, at) => at > index && category === Category.endGroup),
      );
      result.push(...tokens.slice(index, end + 1));
      [index, isFirst] = [end, false];
    } else if (
      token.category === Category.letter ||
      (token.category === Category.other && /[\p{L}\d]/u.test(token.text))
    ) {
      const text = change(token.text, isFirst);
      result.push(text === token.text ? token : new Token(token.category, text, token.field));
      isFirst = false;
    } else result.push(token);
  }
  return result;
}

const CHANGES: Readonly<Record<string, Change>> = {
  MakeUppercase: (text) => text.toUpperCase(),
  MakeLowercase: (text) => text.toLowerCase(),
  MakeCapital: (text, isFirst) => (isFirst ? text.toUpperCase() : text),
  MakeSentenceCase: (text, isFirst) => (isFirst ? text.toUpperCase() : text.toLowerCase()),
};

/** A string gets its case when it is printed, so it is told which. */
function withCasedStrings(tex: Processor, tokens: Tokens, change: string): Tokens {
  return tokens.map((token, index) => {
    if (token.category !== Category.command || !/^bib[ls]?string$/.test(token.text)) return token;
    const code = change === 'MakeUppercase' ? 'uc' : change === 'MakeLowercase' ? 'lc' : index === 0 ? 'cp' : '';
    return tex.cs(token.text.replace('bib', `bib${code}`));
  });
}

function addCase(session: Session): void {
  const { tex } = session;
  const changesCase = (language: string): boolean =>
    session.textOf('blx@caselangs').toLowerCase().split(',').includes(language.toLowerCase());
  const ownLanguage = (): string => fieldText(session, 'langid') ?? session.textOf('blx@languagename');
  tex.command('DeclareCaseLangs', () => {
    const earlier = tex.skip('*') ? [session.textOf('blx@caselangs')] : [];
    tex.define('blx@caselangs', tex.tokenize([...earlier, ...tex.names(tex.argument())].join(',')));
  });
  tex.test(
    'ifcaselang',
    () => {
      const given = tex.optional();
      return changesCase(given ? tex.textOf(given) : ownLanguage());
    },
    false,
  );
  for (const [name, change] of Object.entries(CHANGES)) {
    tex.command(name, () => {
      const isByLanguage = name === 'MakeSentenceCase' && tex.skip('*');
      const tokens = tex.argument();
      if (isByLanguage && !changesCase(ownLanguage())) tex.push(tokens);
      else
        tex.push(
          recased(
            withCasedStrings(tex, tex.expandAll(tokens), name),
            change,
            name === 'MakeSentenceCase' || name === 'MakeCapital',
          ),
        );
    });
  }
}

/** "101–108" as "101–8", by the counters that say which ranges may lose how many digits. */
function compressed(session: Session, first: string, last: string): string {
  if (!/^\d+$/.test(first + last) || first.length !== last.length || Number(first) <= session.count('mincomprange'))
    return last;
  const most = String(session.count('maxcomprange')).length - 1;
  const least = Math.max(String(session.count('mincompwidth')).length, last.length - most);
  return withoutSharedDigits(first, last, least).replace(/^0+(?=\d)/, '');
}

/** Asks the step that biblatex-chicago patches, to keep a range such as 2000–2003 whole. */
function mayCompress(session: Session, from: string, to: string): boolean {
  const { tex } = session;
  let isReached = false;
  tex.grouped(() => {
    tex.assign('blx@range@out@value', { kind: 'command', run: () => tex.argument() });
    tex.assign('blx@comprange@comp', { kind: 'command', run: () => (tex.skipArguments('mm'), (isReached = true)) });
    session.call('blx@comprange@check', fromString(from), fromString(to));
  });
  return isReached;
}

/** The ranges of a list, each with its ends, and what separates it from the one before. */
function rangesOf(session: Session, tokens: Tokens): { readonly before: Tokens; readonly ends: Token[][] }[] {
  const items = [{ before: [] as Tokens, own: [] as Token[] }];
  for (const token of tokens) {
    if (token.text === 'bibrangessep' || isCharacter(token, ',') || isCharacter(token, ';'))
      items.push({ before: [token], own: [] });
    else items.at(-1)?.own.push(token);
  }
  const isDash = ({ text }: Token): boolean => text === 'bibrangedash' || /^[-–—]$/.test(text);
  return items.map(({ before, own }) => {
    const at = own.findIndex(isDash);
    // The hyphen of a number such as TR-7 stays.
    const isRange = at >= 0 && isOfKind(session, 'pages', own);
    return { before, ends: isRange ? [own.slice(0, at), own.slice(at).filter((token) => !isDash(token))] : [own] };
  });
}

function addRanges(session: Session): void {
  const { tex } = session;
  tex.command('mkcomprange mknormrange mkfirstpage', (name) => {
    const isEach = tex.skip('*');
    const [outer = [], inner = [], tokens] = [tex.optional(), tex.optional(), tex.expandAll(tex.argument())];
    const item = (own: Tokens): Tokens => (inner.length > 0 ? [...inner, ...inGroup(own)] : own);
    const wrap = (own: Tokens, isWanted: boolean): Tokens =>
      isWanted && outer.length > 0 ? [...outer, ...inGroup(own)] : own;
    const printed = rangesOf(session, tokens).flatMap(({ before, ends: [first = [], last] }) => {
      if (!last || name === 'mkfirstpage') return [...before, ...wrap(item(first), isEach)];
      const [from, to] = [plainOf(tex, first).trim(), plainOf(tex, last)];
      const short = name === 'mkcomprange' ? compressed(session, from, to) : to;
      const end = short !== to && mayCompress(session, from, to) ? fieldCharacters(short, fieldOf(last)) : last;
      return [...before, ...wrap([...item(first), tex.cs('bibrangedash'), ...item(end)], isEach)];
    });
    tex.push(wrap(printed, !isEach));
  });
  // The steps of these commands, from which a style may put its own together.
  tex.command('blx@range@aux', () => {
    const [next, ...options] = [tex.argument(), tex.optional(), tex.optional()];
    tex.push([
      ...next,
      ...options.flatMap((own) => [...fromString('['), ...inGroup(own ?? [tex.cs('@firstofone')]), ...fromString(']')]),
    ]);
  });
  tex.command('blx@range@chunk', () => {
    for (const {
      before,
      ends: [first = [], last],
    } of rangesOf(session, tex.expandAll(tex.argument()))) {
      if (before.length > 0) session.call('blx@range@out@delim', [tex.cs('bibrangessep')]);
      if (last) session.call('blx@range@process', trimmed(first), last);
      else session.call('blx@range@out@value', first);
    }
  });
  const printPages = (name: string, usualUnit = 'page'): void => {
    const [kind, after = [], tokens] = [tex.optional(), tex.optional(), tex.argument()];
    const unit =
      fieldText(session, kind ? tex.textOf(kind) : name === 'mkpagetotal' ? 'bookpagination' : 'pagination') ??
      usualUnit;
    const value = [...after, ...inGroup(tokens)];
    const isTotal = name === 'mkpagetotal';
    // A language may put the term after the number.
    if (unit !== 'none' && tex.isDefined(`blx@${name}`)) {
      const inner = [
        ...fromString('['),
        ...inGroup(after.length > 0 ? after : [tex.cs('@firstofone')]),
        ...fromString(']'),
      ];
      tex.push([tex.cs(`blx@${name}`), ...inGroup(tex.tokenize(unit)), ...inner, ...inGroup(tokens)]);
      return;
    }
    if (unit === 'none' || tokens.includes(tex.cs('nopp')) || !isOfKind(session, isTotal ? 'num' : 'nums', tokens)) {
      tex.push(value);
      return;
    }
    const isPlural = isTotal ? plainOf(tex, tokens).trim() !== '1' : !isOfKind(session, 'num', tokens);
    const key =
      (isTotal && tex.holds(tex.tokenize(`\\ifbibstring{${unit}total}`)) ? `${unit}total` : unit) +
      (isPlural ? 's' : '');
    const term = [tex.cs('bibstring'), ...inGroup(tex.tokenize(key))];
    tex.push(isTotal ? [...value, tex.cs('ppspace'), ...term] : [...term, tex.cs('ppspace'), ...value]);
  };
  // biblatex-sbl patches the step that gives the unit of an entry without a pagination.
  const patchable = String.raw`\newcommand\blx@imc@mkpageprefix[1][pagination]{\def\blx@tempa{\blx@mkpageprefix{page}}\blx@pageprefix[#1]}`;
  runPrelude(tex, patchable);
  const inner = tex.cs('blx@imc@mkpageprefix');
  const original = inner.meaning;
  tex.command('blx@pageprefix', () => {
    const unit = tex.bodyOf('blx@tempa')?.slice(2, -1) ?? [];
    printPages('mkpageprefix', tex.textOf(unit) || 'none');
  });
  tex.command('mkpageprefix mkpagetotal', (name) => {
    if (name === 'mkpageprefix' && inner.meaning !== original) tex.push([inner]);
    else printPages(name);
  });
  tex.expandable('rangelen', () => {
    const ranges = (fieldText(session, tex.name()) ?? '').split(', ').map((range) => range.split('–').map(Number));
    const length = ranges.reduce((sum, [first = 0, last = first]) => sum + last - first + 1, 0);
    return tex.tokenize(String(length > 0 ? length : -1));
  });
}

function addNumbers(session: Session): void {
  const { tex } = session;
  const converting = (name: string, convert: (text: string) => string): void => {
    tex.expandable(name, () => {
      const tokens = tex.expandAll(tex.argument());
      const text = plainOf(tex, tokens);
      return /^\d+$/.test(text) ? fieldCharacters(convert(text), fieldOf(tokens)) : tokens;
    });
  };
  converting('mknumalph', (text) => (Number(text) > 0 ? toLetters(Number(text)) : text));
  converting('RN', (text) => toRoman(Number(text)).toUpperCase());
  converting('Rn', (text) => toRoman(Number(text)));
  tex.expandable('blx@zeros', () => {
    const [width, option, tokens] = [Number(tex.name()), tex.name(), tex.expandAll(tex.argument())];
    const text = plainOf(tex, tokens);
    return /^\d+$/.test(text)
      ? fieldCharacters(String(Number(text)).padStart(!option || session.is(option) ? width : 0, '0'), fieldOf(tokens))
      : tokens;
  });
}

export function addText(session: Session): void {
  addCase(session);
  addRanges(session);
  addNumbers(session);
  runPrelude(session.tex, PRELUDE);
}
