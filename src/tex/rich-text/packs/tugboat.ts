import { definePack, inBraces, type MacroPack } from './pack.js';

/** Logos that print as their own name. */
const LOGOS = `BibTeX ConTeXt XeTeX XeLaTeX LuaTeX LuaLaTeX pdfTeX pdfLaTeX PiCTeX SliTeX LyX TikZ XyMTeX MiKTeX BibLaTeX
  TeXworks PreTeX VnTeX XML HTML SGML PDF DVI CTAN TUG AMS CSS GNU NTS NTG UNIX WEB CWEB Java DVD`;

const NAMES: Record<string, string> = {
  MF: 'METAFONT',
  METAFONT: 'METAFONT',
  MP: 'METAPOST',
  METAPOST: 'METAPOST',
  PS: 'PostScript',
  TUB: 'TUGboat',
  AmS: 'AMS',
  AmSTeX: 'AMS-TeX',
  AmSLaTeX: 'AMS-LaTeX',
  AllTeX: '(La)TeX',
  eTeX: 'ε-TeX',
  TeXLive: 'TeX Live',
  Xy: 'Xy',
  Xypic: 'Xy-pic',
  MacOSX: 'Mac OS X',
  OMEGA: 'Ω',
};

export const TUGBOAT: MacroPack = definePack(
  'TUGboat',
  {
    ...Object.fromEntries(LOGOS.split(/\s+/).map((name) => [name, `\\mbox{{${name}}}`])),
    ...inBraces(NAMES),
    acro: '{#1}',
    Dash: '\\unskip—',
    dash: '\\unskip–',
    bs: '\\textbackslash',
    cs: '\\texttt{\\textbackslash #1}',
    smc: '',
    SMC: '',
    ssf: '\\sf',
    slnine: '\\sl',
    tubissue: '\\TUB~#1, no.~#2',
    pkg: '{#1}',
    code: '\\texttt{#1}',
  },
  'MP PS bs cs',
);
