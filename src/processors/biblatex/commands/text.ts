// Changes of case, numbers and ranges of pages: biblatex's manual, 4.6.4.
import { toLetters, toRoman, withoutSharedDigits } from '../../../model/text/numerals.js';
import { runPrelude } from '../../../tex/processor/latex.js';
import type { Processor } from '../../../tex/processor/processor.js';
import {
  Category,
  endOfGroup,
  fromString,
  inBrackets,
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

/** The index of the last token of a stretch that starts at `index` and keeps its case, if one starts there. */
function endOfProtected(tokens: Tokens, index: number, respectsBraces: boolean): number | undefined {
  const token = tokens[index];
  const before = tokens[index - 1];
  const command = before?.category === Category.command ? before.text : undefined;
  // In `\printfield[noformat]{title}`, the names of the format and the field are no text.
  if (token?.text === '[' && command?.startsWith('print'))
    return tokens.findIndex(({ category }, at) => at > index && category === Category.endGroup);
  if (token?.category !== Category.beginGroup) return undefined;
  const isKept = command === undefined ? respectsBraces : command !== MARKUP && !TEXT_COMMANDS.has(command);
  return isKept ? endOfGroup(tokens, index + 1) : undefined;
}

/**
 * Changes the case of tokens. The argument of `\emph` or the like changes too, that of any other command never does,
 * and plain braces protect their content if `respectsBraces`.
 */
function recased(tokens: Tokens, change: Change, respectsBraces: boolean): Token[] {
  const result: Token[] = [];
  let isFirst = true;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token) break;
    const end = endOfProtected(tokens, index, respectsBraces);
    if (end !== undefined) {
      const last = Math.max(index, end);
      result.push(...tokens.slice(index, last + 1));
      index = last;
      isFirst = false;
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

/**
 * A term has no letters until it is printed, so its command is swapped: under `\MakeUppercase`, `\bibstring` becomes
 * `\bibucstring`.
 */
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
  const entryLanguage = (): string => fieldText(session, 'langid') ?? session.textOf('blx@languagename');
  tex.command('DeclareCaseLangs', () => {
    const earlier = tex.skip('*') ? [session.textOf('blx@caselangs')] : [];
    tex.define('blx@caselangs', tex.tokenize([...earlier, ...tex.names(tex.argument())].join(',')));
  });
  const isCaseLanguage = (): boolean => {
    const given = tex.optional();
    return changesCase(given ? tex.textOf(given) : entryLanguage());
  };
  tex.test('ifcaselang', isCaseLanguage, false);
  for (const [name, change] of Object.entries(CHANGES)) {
    const respectsBraces = name === 'MakeSentenceCase' || name === 'MakeCapital';
    tex.command(name, () => {
      const isByLanguage = name === 'MakeSentenceCase' && tex.skip('*');
      const tokens = tex.argument();
      if (isByLanguage && !changesCase(entryLanguage())) tex.push(tokens);
      else tex.push(recased(withCasedStrings(tex, tex.expandAll(tokens), name), change, respectsBraces));
    });
  }
}

/**
 * The end of a range without the digits that it may lose, as in "101–8". `mincomprange`, `maxcomprange` and
 * `mincompwidth` set the limits.
 */
function compressed(session: Session, first: string, last: string): string {
  if (Number(first) <= session.count('mincomprange')) return last;
  const most = String(session.count('maxcomprange')).length - 1;
  const least = Math.max(String(session.count('mincompwidth')).length, last.length - most);
  return withoutSharedDigits(first, last, least)?.replace(/^0+(?=\d)/, '') ?? last;
}

/** Whether `\blx@comprange@check` goes on to compress a range. biblatex-chicago patches it to keep 2000–2003 whole. */
function mayCompress(session: Session, from: string, to: string): boolean {
  const { tex } = session;
  let isReached = false;
  tex.grouped(() => {
    session.assignCommands(['blx@range@out@value'], () => tex.argument());
    session.assignCommands(['blx@comprange@comp'], () => {
      tex.skipArguments('mm');
      isReached = true;
    });
    session.call('blx@comprange@check', fromString(from), fromString(to));
  });
  return isReached;
}

/** Divides "1–3, 7" into its ranges, each with one or two ends and the separator before it. */
function rangesOf(session: Session, tokens: Tokens): { readonly before: Tokens; readonly ends: Token[][] }[] {
  const items = [{ before: [] as Tokens, range: [] as Token[] }];
  for (const token of tokens) {
    if (token.text === 'bibrangessep' || isCharacter(token, ',') || isCharacter(token, ';'))
      items.push({ before: [token], range: [] });
    else items.at(-1)?.range.push(token);
  }
  const isDash = ({ text }: Token): boolean => text === 'bibrangedash' || /^[-–—]$/.test(text);
  return items.map(({ before, range }) => {
    const at = range.findIndex(isDash);
    // The hyphen of a number such as TR-7 stays.
    const isRange = at >= 0 && isOfKind(session, 'pages', range);
    return {
      before,
      ends: isRange ? [range.slice(0, at), range.slice(at).filter((token) => !isDash(token))] : [range],
    };
  });
}

function addRanges(session: Session): void {
  const { tex } = session;
  tex.command('mkcomprange mknormrange mkfirstpage', (name) => {
    const isEach = tex.skip('*');
    const outer = tex.optional() ?? [];
    const inner = tex.optional() ?? [];
    const tokens = tex.expandAll(tex.argument());
    const item = (part: Tokens): Tokens => (inner.length > 0 ? [...inner, ...inGroup(part)] : part);
    const wrap = (part: Tokens, isWanted: boolean): Tokens =>
      isWanted && outer.length > 0 ? [...outer, ...inGroup(part)] : part;
    const printed = rangesOf(session, tokens).flatMap(({ before, ends: [first = [], last] }) => {
      if (!last || name === 'mkfirstpage') return [...before, ...wrap(item(first), isEach)];
      const from = plainOf(tex, first).trim();
      const to = plainOf(tex, last);
      const short = name === 'mkcomprange' ? compressed(session, from, to) : to;
      const end = short !== to && mayCompress(session, from, to) ? fieldCharacters(short, fieldOf(last)) : last;
      return [...before, ...wrap([...item(first), tex.cs('bibrangedash'), ...item(end)], isEach)];
    });
    tex.push(wrap(printed, !isEach));
  });
  // The inner steps of `\mkcomprange`, from which a style may build a range command of its own.
  tex.command('blx@range@aux', () => {
    const next = tex.argument();
    const options = [tex.optional(), tex.optional()];
    tex.push([...next, ...options.flatMap((option) => inBrackets(option ?? [tex.cs('@firstofone')]))]);
  });
  tex.command('blx@range@chunk', () => {
    for (const { before, ends } of rangesOf(session, tex.expandAll(tex.argument()))) {
      const [first = [], last] = ends;
      if (before.length > 0) session.call('blx@range@out@delim', [tex.cs('bibrangessep')]);
      if (last) session.call('blx@range@process', trimmed(first), last);
      else session.call('blx@range@out@value', first);
    }
  });
  const printPages = (name: string, usualUnit = 'page'): void => {
    const kind = tex.optional();
    const after = tex.optional() ?? [];
    const tokens = tex.argument();
    const isTotal = name === 'mkpagetotal';
    const unit = fieldText(session, kind ? tex.textOf(kind) : isTotal ? 'bookpagination' : 'pagination') ?? usualUnit;
    const value = [...after, ...inGroup(tokens)];
    // A language may put the term after the number.
    if (unit !== 'none' && tex.isDefined(`blx@${name}`)) {
      const inner = inBrackets(after.length > 0 ? after : [tex.cs('@firstofone')]);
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
  /** Reads an argument, and converts it if it is a whole number. The result still belongs to the argument's field. */
  const converted = (convert: (number: number, text: string) => string): Tokens => {
    const tokens = tex.expandAll(tex.argument());
    const text = plainOf(tex, tokens);
    return /^\d+$/.test(text) ? fieldCharacters(convert(Number(text), text), fieldOf(tokens)) : tokens;
  };
  tex.expandable('mknumalph', () => converted((number, text) => (number > 0 ? toLetters(number) : text)));
  tex.expandable('RN', () => converted((number) => toRoman(number).toUpperCase()));
  tex.expandable('Rn', () => converted((number) => toRoman(number)));
  tex.expandable('blx@zeros', () => {
    const width = Number(tex.name());
    const option = tex.name();
    return converted((number) => String(number).padStart(!option || session.is(option) ? width : 0, '0'));
  });
}

export function addText(session: Session): void {
  addCase(session);
  addRanges(session);
  addNumbers(session);
  runPrelude(session.tex, PRELUDE);
}
