import { definePack, type MacroPack } from './pack.js';

export const PACKAGES: MacroPack = definePack('common LaTeX packages', {
  // Right-to-left typesetting, which needs no markup here
  lr: '{#1}',
  rl: '{#1}',
  LR: '{#1}',
  RL: '{#1}',
  // BibTeX's own examples, and natbib
  singleletter: '#1',
  switchargs: '#2#1',
  printfirst: '#1',
  natexlab: '#1',
  etalchar: '\\textsuperscript{#1}',
  doi: '\\href{https://doi.org/#1}{\\path{doi:#1}}',
  ce: '{#1}',
  SI: '#1\\,#2',
  num: '#1',
  bysame: '———',
  // biblatex-chicago
  cmslink: '\\citetitle{#1}',
  partedit: '\\biblstring{byeditor}\\space',
  parttrans: '\\biblstring{bytranslator}\\space',
  partcomp: '\\biblstring{bycompiler}\\space',
  parteditandtrans: '\\biblstring{byeditortr}\\space',
  parteditandcomp: '\\biblstring{byeditorcp}\\space',
  parttransandcomp: '\\biblstring{bytranslatorcp}\\space',
  partedittransandcomp: '\\biblstring{byeditortrcp}\\space',
  reprint: '\\bibstring{reprint}',
});
