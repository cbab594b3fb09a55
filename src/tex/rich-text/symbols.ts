import { fromUtf8 } from '../../support/bytes.js';
import { requiredAsset } from '../../support/platform.js';

function table(pairs: string): Map<string, string> {
  return new Map(
    pairs
      .trim()
      .split(/[ \n]+/)
      .map((pair) => [pair.slice(0, pair.indexOf(':', 1)), pair.slice(pair.indexOf(':', 1) + 1)]),
  );
}

/** The combining mark that each accent command adds. */
export const ACCENTS: ReadonlyMap<string, string> = table(`
  \`:\u0300 ':\u0301 ^:\u0302 ~:\u0303 =:\u0304 u:\u0306 .:\u0307 ":\u0308 h:\u0309 r:\u030a H:\u030b v:\u030c
  G:\u030f U:\u030e textdoublegrave:\u030f textroundcap:\u0311 newtie:\u0311 horn:\u031b texthorn:\u031b d:\u0323
  textsubdot:\u0323 textsubumlaut:\u0324 textsubring:\u0325 textcommabelow:\u0326 cb:\u0326 c:\u0327 k:\u0328
  textogonek:\u0328 textpolhook:\u0328 polhk:\u0328 textsubcircum:\u032d textsubbreve:\u032e textsubarch:\u032f
  textsubtilde:\u0330 b:\u0331 textsubbar:\u0331 t:\u0361`);

const COMMON_SYMBOLS = table(String.raw`
  aa:å AA:Å ae:æ AE:Æ dh:ð DH:Ð dj:đ DJ:Đ i:ı j:ȷ ij:ĳ IJ:Ĳ l:ł L:Ł ng:ŋ NG:Ŋ o:ø O:Ø oe:œ OE:Œ ss:ß SS:SS th:þ TH:Þ
  &:& %:% $:$ #:# _:_ {:{ }:} P:¶ S:§ dag:† ddag:‡ copyright:© pounds:£ euro:€ dots:… ldots:… textellipsis:…
  lq:‘ rq:’ lbrack:[ rbrack:] textendash:– textemdash:— endash:– emdash:— textquoteleft:‘ textquoteright:’
  textquotedblleft:“ textquotedblright:” textquotesingle:' textquotedbl:" quotedblbase:„ quotesinglbase:‚
  glqq:„ grqq:“ glq:‚ grq:‘ flqq:« frqq:» flq:‹ frq:› guillemotleft:« guillemotright:» guillemetleft:« guillemetright:»
  guilsinglleft:‹ guilsinglright:› textbackslash:\ textasciitilde:~ textasciicircum:^ textunderscore:_ textbar:|
  textless:< textgreater:> textbraceleft:{ textbraceright:} textdollar:$ textpercent:% textampersand:& textdegree:°
  degree:° textregistered:® texttrademark:™ textcopyright:© textsection:§ textparagraph:¶ texteuro:€ textsterling:£
  textbullet:• textperiodcentered:· texttimes:× textpm:± textminus:− textmu:µ textnumero:№ textordfeminine:ª
  textordmasculine:º textexclamdown:¡ textquestiondown:¿ textdagger:† textasteriskcentered:* textprime:′
  slash:/ addslash:/ hyphen:- nbhyphen:‑ bibrangedash:– bibdatedash:– bibinitperiod:. bibinithyphendelim:.-
  cprime:ʹ cdprime:ʺ Dbar:Đ dbar:đ textquotestraightbase:‚ ringhalfright:ʾ ringhalfleft:ʿ
  alpha:α beta:β gamma:γ delta:δ epsilon:ϵ varepsilon:ε zeta:ζ eta:η theta:θ iota:ι kappa:κ lambda:λ mu:μ nu:ν xi:ξ
  pi:π rho:ρ sigma:σ tau:τ upsilon:υ phi:ϕ varphi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π
  Sigma:Σ Upsilon:Υ Phi:Φ Psi:Ψ Omega:Ω times:× pm:± sim:∼ ast:∗ cdot:·`);

/** The Cyrillic alphabet as LaTeX's T2A encoding names it, after `\cyr` or `\CYR`. */
const CYRILLIC = table(`
  a:а b:б v:в g:г d:д e:е yo:ё zh:ж z:з i:и ishrt:й k:к l:л m:м n:н o:о p:п r:р s:с t:т u:у f:ф h:х c:ц ch:ч sh:ш
  shch:щ hrdsn:ъ ery:ы sftsn:ь erev:э yu:ю ya:я ie:є ii:і yi:ї gup:ґ ushrt:ў dje:ђ je:ј lje:љ nje:њ tshe:ћ dzhe:џ
  dze:ѕ yat:ѣ fita:ѳ izh:ѵ schwa:ә otld:ө y:ү yhcrs:ұ ghcrs:ғ kdsc:қ ndsc:ң hdsc:ҳ shha:һ zhdsc:җ chrdsc:ҷ`);

let rareSymbols: Readonly<Record<string, unknown>> | undefined;

function rareSymbol(command: string): string | undefined {
  rareSymbols ??= JSON.parse(fromUtf8(requiredAsset('unicode2latex', 'dist/tables/latex2unicode.json'))) as Record<
    string,
    unknown
  >;
  const found = rareSymbols[`\\${command}`];
  const symbol = typeof found === 'object' && found && 'text' in found ? found.text : found;
  return typeof symbol === 'string' && !/^\p{M}/u.test(symbol) ? symbol : undefined;
}

export function commonSymbol(command: string): string | undefined {
  return COMMON_SYMBOLS.get(command);
}

/** The character for a command that is too rare to rank above an author's own macro. */
export function otherSymbol(command: string): string | undefined {
  const cyrillic = /^cyr/i.test(command) ? CYRILLIC.get(command.slice(3).toLowerCase()) : undefined;
  if (cyrillic) return command.startsWith('CYR') ? cyrillic.toUpperCase() : cyrillic;
  return rareSymbol(command);
}

/** The common symbols and the Cyrillic letters, by their commands. */
export function symbolTable(): [command: string, symbol: string][] {
  const letters = [...CYRILLIC].flatMap(([name, letter]): [string, string][] => [
    [`cyr${name}`, letter],
    [`CYR${name.toUpperCase()}`, letter.toUpperCase()],
  ]);
  return [...COMMON_SYMBOLS, ...letters];
}
