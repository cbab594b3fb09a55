// Hayagriva's formulas are in Typst's notation. What titles commonly use of it is restated as TeX.

const SYMBOLS = new Map(
  Object.entries({
    infinity: '\\infty',
    oo: '\\infty',
    'plus.minus': '\\pm',
    'arrow.r': '\\to',
    '->': '\\to',
    '<=': '\\le',
    '>=': '\\ge',
    '!=': '\\ne',
    dot: '\\cdot',
    integral: '\\int',
    product: '\\prod',
    cal: '\\mathcal',
    bb: '\\mathbb',
    frak: '\\mathfrak',
    bold: '\\mathbf',
    upright: '\\mathrm',
    macron: '\\bar',
    ...Object.fromEntries(Array.from('CNQRZ', (letter) => [letter + letter, `\\mathbb{${letter}}`])),
  }),
);

/** Parentheses only group after these: `x^(n+1)` and `sqrt(2)` show none, but `f(x)` does. */
const TAKES_GROUP = /^(?:[_^]|sqrt|cal|bb|frak|bold|upright|hat|tilde|macron|overline)$/;
const TOKEN = /"[^"]*"|[A-Za-z]{2,}(?:\.[a-z]+)*|\d+(?:\.\d+)?|->|[<>!]=|\S/gu;

/** A word is the name of a symbol, mostly the one that TeX has for it. Capitals such as CO are meant as letters. */
function texOf(token: string): string {
  const symbol = SYMBOLS.get(token) ?? (/^(?:[a-z]{2}|[A-Z][a-z]{2})[a-z.]*$/.test(token) ? `\\${token}` : undefined);
  if (symbol) return TAKES_GROUP.test(token) ? `${symbol} ` : `{${symbol}}`;
  if (/^".*"$/.test(token)) return `{\\text{${token.slice(1, -1)}}}`;
  return token.length > 1 ? `{${token}}` : token;
}

export function typstAsTex(formula: string): string {
  // A file that was converted from BibTeX still has TeX.
  if (/\\[A-Za-z]|[_^]\{/.test(formula)) return formula;
  const closings: string[] = [];
  return (formula.match(TOKEN) ?? [])
    .map((token, index, tokens) => {
      if (token === ')') return closings.pop() ?? token;
      if (token !== '(') return /[{}%]/.test(token) && token.length === 1 ? `\\${token}` : texOf(token);
      const isGroup = TAKES_GROUP.test(tokens[index - 1] ?? '');
      closings.push(isGroup ? '}' : ')');
      return isGroup ? '{' : '(';
    })
    .join('');
}
