// TeX's and e-TeX's commands that define, assign and expand: The TeXbook, chapters 20 and 24.
import { toRoman } from '../../model/text/numerals.js';
import { meaningOf, readName } from './conditionals.js';
import {
  nextSignificant,
  readExpression,
  readGlue,
  readLength,
  readNumber,
  registerToTokens,
  skipKeyword,
} from './numbers.js';
import { RELAX, type Processor } from './processor.js';
import { Variable } from './scope.js';
import {
  BEGIN_GROUP,
  Category,
  END,
  fromString,
  hasMeaning,
  isAssignableCategory,
  macroOf,
  toBody,
  Token,
  toSource,
  type Meaning,
  type Register,
  type Tokens,
} from './token.js';
import { Tokenizer } from './tokenizer.js';

export function constant(value: number): Register {
  return { kind: 'register', type: 'count', get: () => value };
}

export function newRegister(tex: Processor, type: Register['type'], initial?: number | Tokens): Register {
  const variable = new Variable<number | Tokens>(tex.scope, initial ?? (type === 'toks' ? [] : 0));
  return {
    kind: 'register',
    type,
    get: () => variable.value,
    set: (value, isGlobal) => {
      variable.set(value, isGlobal);
    },
  };
}

/** Whether `\global` stood before this assignment. The prefixes are used up by asking. */
function takeGlobal(tex: Processor): boolean {
  const { isGlobal } = tex.prefixes;
  tex.prefixes.isGlobal = tex.prefixes.isProtected = false;
  return isGlobal;
}

/** Reads a `\def`'s parameter text and replacement text. If the first ends in `#`, as in `\def\a#1#{…}`, a `{` is added to both. */
export function readDefinition(tex: Processor, target: Token, { expands = false, global = false }): void {
  const { isProtected } = tex.prefixes;
  const isGlobal = takeGlobal(tex) || global;
  const delimiters: Token[][] = [[]];
  let endsInBrace = false;
  for (let token = tex.next(); token !== END && token.category !== Category.beginGroup; token = tex.next()) {
    if (token.category !== Category.parameter) delimiters.at(-1)?.push(token);
    else if ((endsInBrace = tex.next().category === Category.beginGroup)) break;
    else delimiters.push([]);
  }
  const source = toBody(tex.restOfGroup());
  const body = expands ? tex.expandAll(source) : source;
  if (endsInBrace) delimiters.at(-1)?.push(BEGIN_GROUP);
  tex.assign(target, macroOf(endsInBrace ? [...body, BEGIN_GROUP] : body, isProtected, delimiters), isGlobal);
  tex.endAssignment();
}

export function changeCase(tokens: Tokens, change: (text: string) => string): Token[] {
  return tokens.map((token) => {
    const text = hasMeaning(token) ? token.text : change(token.text);
    return text === token.text ? token : new Token(token.category, text, token.field);
  });
}

/** A character of a field still belongs to that field afterwards. */
function detokenize(token: Token): Token | Tokens {
  if (!token.field || hasMeaning(token)) return fromString(toSource([token]));
  return new Token(token.text === ' ' ? Category.space : Category.other, token.text, token.field);
}

/** A meaning as `\meaning` writes it. */
function describe(meaning: Meaning | undefined, token: Token): string {
  if (meaning?.kind === 'character')
    return `the ${meaning.token.category === Category.letter ? 'letter' : 'character'} ${meaning.token.text}`;
  if (meaning?.kind !== 'macro') return meaning ? `\\${token.text}` : 'undefined';
  const parameters = meaning.delimiters.map((delimiter, index) => (index > 0 ? `#${index}` : '') + toSource(delimiter));
  return `macro:${parameters.join('')}->${toSource(meaning.body)}`;
}

function addDefinitions(tex: Processor): void {
  tex.command('def gdef edef xdef', (name) => {
    readDefinition(tex, tex.nextNonSpace(), { expands: /^[ex]/.test(name), global: /^[gx]/.test(name) });
  });
  tex.command('global', () => (tex.prefixes.isGlobal = true));
  tex.command('protected', () => (tex.prefixes.isProtected = true));
  tex.ignore('long outer endcsname immediate');
  // `\let\a= b`: an equals sign, and one space after it, are optional.
  tex.command('let', () => {
    const isGlobal = takeGlobal(tex);
    const target = tex.nextNonSpace();
    const token = tex.skip('=') ? tex.next() : tex.nextNonSpace();
    const original = token.category === Category.space ? tex.next() : token;
    const isAlias = original.category === Category.command && !original.meaning && !/undefined|@/i.test(original.text);
    if (isAlias && tex.scope.depth === 0) tex.aliases.set(target.text, original.text);
    tex.assign(target, meaningOf(original), isGlobal);
    tex.endAssignment();
  });
  tex.command('futurelet', () => {
    const isGlobal = takeGlobal(tex);
    const target = tex.next();
    const first = tex.next();
    const second = tex.next();
    tex.assign(target, meaningOf(second), isGlobal);
    tex.push(second === END ? [first] : [first, second]);
  });
  tex.command('chardef mathchardef', () => {
    const isGlobal = takeGlobal(tex);
    const target = tex.next();
    tex.assign(target, RELAX);
    skipKeyword(tex, '=');
    tex.assign(target, constant(readNumber(tex)), isGlobal);
  });
}

function addExpansion(tex: Processor): void {
  tex.expandable('expandafter', () => {
    const first = tex.next();
    tex.expandOnce(tex.next());
    if (first !== END) tex.push([first]);
  });
  // A name that is undefined comes to mean `\relax`, until the group ends.
  tex.expandable('csname', () => {
    const token = tex.cs(readName(tex));
    if (!token.meaning) tex.assign(token, RELAX);
    tex.push([token]);
  });
  tex.expandable('noexpand', () => [tex.next()].filter((token) => token !== END));
  tex.expandable('unexpanded', () => tex.generalText());
  tex.expandable('expanded', () => {
    tex.push(tex.expandAll(tex.generalText()));
  });
  tex.expandable('detokenize', () => tex.generalText().flatMap(detokenize));
  tex.expandable('scantokens', () => {
    tex.push([], new Tokenizer(toSource(tex.generalText()), undefined, tex.scope));
  });
  tex.expandable('string', () => {
    const { category, text } = tex.next();
    return fromString(category === Category.command ? `\\${text}` : text);
  });
  tex.expandable('meaning', () => {
    const token = tex.next();
    return fromString(describe(meaningOf(token), token));
  });
  tex.expandable('number', () => fromString(String(readNumber(tex))));
  tex.expandable('romannumeral', () => fromString(toRoman(readNumber(tex))));
  tex.expandable('strcmp pdfstrcmp pdf@strcmp', () => {
    const a = tex.name();
    const b = tex.name();
    return fromString(a < b ? '-1' : a > b ? '1' : '0');
  });
  tex.expandable('the', () => {
    const token = tex.nextExpanded();
    const { meaning } = token;
    if (!meaning) tex.listener.undefinedValue?.(token);
    return meaning?.kind === 'register' ? registerToTokens(meaning) : fromString('0');
  });
  tex.expandable('endinput', () => tex.source?.endAfterLine());
  tex.command('uppercase lowercase', (name) => {
    tex.push(changeCase(tex.generalText(), (text) => (name === 'uppercase' ? text.toUpperCase() : text.toLowerCase())));
  });
}

function addRegisters(tex: Processor): void {
  const readValue = ({ type }: Register): number | Tokens => {
    if (type !== 'toks') return type === 'count' ? readNumber(tex) : type === 'dimen' ? readLength(tex) : readGlue(tex);
    const token = tex.nextExpanded();
    if (token.meaning?.kind === 'register') return token.meaning.get();
    tex.back(token);
    return tex.generalText();
  };
  tex.command('afterassignment', () => (tex.afterAssignment = tex.next()));
  tex.assignRegister = (register) => {
    if (!register.set) return;
    const isGlobal = takeGlobal(tex);
    skipKeyword(tex, '=');
    register.set(readValue(register), isGlobal);
    tex.endAssignment();
  };
  tex.command('advance multiply divide', (name) => {
    const isGlobal = takeGlobal(tex);
    const { meaning } = tex.nextExpanded();
    skipKeyword(tex, 'by');
    if (meaning?.kind !== 'register') return;
    const old = Number(meaning.get());
    const operand = name === 'advance' ? Number(readValue(meaning)) : readNumber(tex);
    meaning.set?.(
      name === 'advance' ? old + operand : name === 'multiply' ? old * operand : Math.trunc(old / (operand || 1)),
      isGlobal,
    );
  });
  for (const type of ['count', 'dimen', 'skip', 'toks'] as const)
    tex.command(`new${type}`, () => {
      tex.assign(tex.target(), newRegister(tex, type), true);
    });
  tex.assign('numexpr', { kind: 'register', type: 'count', get: () => readExpression(tex, readNumber) });
  tex.assign('dimexpr', { kind: 'register', type: 'dimen', get: () => readExpression(tex, readLength) });
  tex.assign('glueexpr', { kind: 'register', type: 'skip', get: () => readExpression(tex, readGlue) });
  tex.assign('currentgrouplevel', { kind: 'register', type: 'count', get: () => tex.scope.depth });
  tex.command('catcode sfcode lccode uccode mathcode', (name) => {
    const isGlobal = takeGlobal(tex);
    const code = readNumber(tex);
    skipKeyword(tex, '=');
    const value = readNumber(tex);
    if (name === 'catcode' && isAssignableCategory(value)) tex.scope.setCategory(code, value, isGlobal);
  });
}

export function addPrimitives(tex: Processor): void {
  tex.assign('relax', RELAX);
  tex.command('begingroup', () => {
    tex.scope.beginGroup();
  });
  tex.command('endgroup', () => {
    tex.endGroup();
  });
  tex.command('aftergroup', () => {
    tex.scope.afterGroup(tex.next());
  });
  tex.command('ignorespaces', () => {
    tex.back(nextSignificant(tex));
  });
  // A style is input, and not trusted: nothing is written, and nothing is run.
  tex.command('write', () => {
    readNumber(tex);
    tex.generalText();
  });
  tex.ignore('message special newwrite newread newbox', 'm');
  addDefinitions(tex);
  addExpansion(tex);
  addRegisters(tex);
}
