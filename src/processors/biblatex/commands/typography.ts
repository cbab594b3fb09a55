// LaTeX's fonts, symbols, links and boxes, as far as they change what a reference says.
import { changeFont } from '../../../model/text/font.js';
import { linkTarget } from '../../../model/text/links.js';
import type { FontChange } from '../../../model/text/rich-text.js';
import { runPrelude } from '../../../tex/processor/latex.js';
import { numberOf, POINT, readGlue, readLength, readNumber, skipKeyword } from '../../../tex/processor/numbers.js';
import { Category, character, macroOf, Token } from '../../../tex/processor/token.js';
import { ACCENTS, symbolTable } from '../../../tex/rich-text/symbols.js';
import { SPACE_FACTOR } from '../output/output.js';
import type { Session } from '../session.js';
import { plainOf } from './values.js';

const FONTS: readonly (readonly [FontChange, commands: string, declarations: string])[] = [
  ['emphasis', 'emph mkbibemph', 'em'],
  ['italic', 'textit textsl mkbibitalic', 'it sl itshape slshape'],
  ['upright', 'textup', 'upshape'],
  ['bold', 'textbf mkbibbold', 'bf bfseries'],
  ['medium', 'textmd', 'mdseries'],
  ['smallCaps', 'textsc', 'sc scshape'],
  ['monospace', 'texttt', 'tt ttfamily'],
  ['proportional', 'textrm textsf', 'rmfamily sffamily'],
  ['normal', 'textnormal', 'rm sf normalfont'],
  ['superscript', 'textsuperscript mkbibsuperscript up', 'blx@superscript'],
  ['subscript', 'textsubscript', 'blx@subscript'],
];

/** Commands whose argument is text like any other, so that a change of case goes into it. */
export const TEXT_COMMANDS: ReadonlySet<string> = new Set([
  ...FONTS.flatMap(([, commands]) => commands.split(' ')),
  ...'mkbibquote enquote mkbibparens mkbibbrackets MakeCapital autocap'.split(' '),
]);

const PRELUDE = String.raw`
\protected\def\mbox#1{{#1}}\let\text\mbox \let\llap\mbox \let\rlap\mbox \let\smash\mbox \let\underline\mbox \let\uline\mbox
\let\textnohyphenation\mbox \let\mknohyphen\mbox \let\ensuremath\mbox \let\NoCaseChange\mbox \let\nocase\mbox \let\textls\mbox
\protected\def\sptext#1{.\textsuperscript{#1}}\let\textlatin\mbox \let\mathrm\mbox
\newcommand\textcolor[2][]{\mbox}\let\colorbox\textcolor \let\hl\mbox \let\ul\mbox \let\fbox\mbox \let\so\mbox
\def\hyperlink#1{\mbox}\def\hypertarget#1{\mbox}\let\bibhyperlink\hyperlink \let\bibhypertarget\hyperlink
\newcommand\bibhyperref[1][]{\mbox}\newcommand\hyperref[1][]{\mbox}\def\raisebox#1{\mbox}\def\resizebox#1#2{\mbox}
\let\texorpdfstring\@firstoftwo \def\f@encoding{TU}\def\f@family{r}\def\f@series{m}
\protected\def\slash{/}\protected\def\hyphen{-}\let\nbhyphen\hyphen \def\langle{⟨}\def\rangle{⟩}\def\({$}\def\){$}
\def\DeclareTextFontCommand#1#2{\protected\def#1##1{{#2##1}}}\let\protecting\@firstofone \chardef\footins=254
`;

export function addTypography(session: Session): void {
  const { tex, output } = session;
  for (const [change, commands, declarations] of FONTS) {
    const apply = (): void => {
      output.font.set(changeFont(output.font.value, change));
    };
    tex.command(declarations, apply);
    tex.command(commands, (name) => {
      const content = tex.argument();
      tex.grouped(() => {
        apply();
        tex.run(content);
        if (name.startsWith('mkbib') && session.is('punctfont')) output.markFont = output.font.value;
      });
    });
  }
  for (const [name, symbol] of symbolTable().filter(([command]) => !tex.isDefined(command)))
    tex.assign(name, macroOf([character(symbol, /\p{L}/u.test(symbol) ? Category.letter : Category.other)]));
  for (const [name, accent] of ACCENTS) {
    tex.expandable(name, () => {
      const letter = plainOf(tex, tex.argument()).replace('ı', 'i');
      return [new Token(Category.letter, (letter + accent).normalize('NFC'))];
    });
  }
  const printing = (names: string, text: string): void => {
    tex.command(names, () => {
      output.text(text);
    });
  };
  printing('quad qquad enspace enskip ; : > newline hfill hfil', ' ');
  tex.command('par', () => {
    output.text(' ');
    output.spaceFactor = SPACE_FACTOR.par;
  });
  printing('hrulefill', '———');
  printing('nobreakspace', '\u00a0');
  printing(', thinspace', '\u202f');
  tex.assign(' ', tex.scope.meaningOf('quad'));
  tex.assign(tex.scope.active('~'), tex.scope.meaningOf('nobreakspace'));
  tex.command('\\ linebreak', () => {
    tex.skip('*');
    tex.optional();
    output.text(' ');
  });
  tex.command('hskip hspace kern mskip vskip', (name) => {
    const isKept = name === 'hspace' && tex.skip('*');
    const width = name === 'hspace' ? numberOf(tex, tex.argument(), readGlue) : readGlue(tex);
    if (width <= POINT || name === 'mskip') return;
    if (isKept) output.keptSpace(width < 2 * POINT ? '\u202f' : ' ');
    else output.text(' ');
  });
  tex.command('hrule vrule', () => {
    while (['width', 'height', 'depth'].some((word) => skipKeyword(tex, word))) readLength(tex);
  });
  tex.command('raise lower', () => readLength(tex));
  tex.command('DeclareUrlCommand', () => {
    tex.assign(tex.target(), macroOf([tex.cs('nolinkurl')]));
    tex.argument();
  });
  tex.command('penalty', () => readNumber(tex));
  tex.command('char', () => {
    output.text(String.fromCodePoint(Math.min(Math.max(readNumber(tex), 32), 0xffff)));
  });
  tex.command('hbox vbox vtop', () => {
    if (skipKeyword(tex, 'to')) readLength(tex);
  });
  tex.command('makebox framebox parbox', (name) => {
    tex.skipArguments(name === 'parbox' ? 'oom' : 'oo');
  });
  // A rule in a list is the dash for a repeated name.
  tex.command('rule', () => {
    tex.optional();
    if ([tex.argument(), tex.argument()].every((size) => numberOf(tex, size, readLength) > 0)) output.text('———');
  });
  tex.command('discretionary', () => {
    tex.skipArguments('mm');
    tex.push(tex.argument());
  });
  const linked = (url: string | undefined, print: () => void): void => {
    if (url) output.inside({ kind: 'link', target: { url } }, print);
    else print();
  };
  tex.command('url nolinkurl path', (name) => {
    const content = tex.expandAll(tex.argument());
    linked(name === 'url' ? linkTarget(plainOf(tex, content)) : undefined, () => {
      output.isInUrl = true;
      tex.run(content);
      output.isInUrl = false;
    });
    session.call('midsentence');
  });
  tex.command('href', () => {
    tex.optional();
    const url = linkTarget(plainOf(tex, tex.argument()));
    const content = tex.argument();
    linked(url, () => {
      tex.grouped(() => {
        tex.run(content);
      });
    });
  });
  tex.ignore(`- / ! allowbreak break nobreak noindent indent leavevmode null strut xspace sloppy fussy unkern unpenalty hss frenchspacing
    nonfrenchspacing selectfont tiny scriptsize footnotesize small normalsize large Large LARGE huge raggedright raggedbottom samepage
    phantomsection clearpage cleardoublepage newpage smallskip medskip bigskip noligature hyphenate breakslash textcompwordmark
    nolinebreak endgraf`);
  tex.ignore('vspace addvspace label index urlstyle pagestyle thispagestyle', 'sm');
  tex.ignore('color', 'om');
  // In a list, these commands print nothing. In a document, their arguments are left to be read, since they may cite.
  for (const [names, shape] of Object.entries({
    'phantom hphantom vphantom markright': 'm',
    'marginpar marginnote': 'om',
    'markboth @mkboth': 'mm',
  }))
    tex.command(names, () => {
      if (session.printing.isActive || session.loader.styleDepth > 0) tex.skipArguments(shape);
    });
  tex.ignore('definecolor', 'ommm');
  tex.ignore('select@language', 'm');
  tex.ignore('fontsize', 'mm');
  tex.ignore('addcontentsline', 'mmm');
  runPrelude(tex, PRELUDE);
}
