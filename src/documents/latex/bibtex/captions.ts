// The heading of a list in each language, as babel gives it, and the ways in which a document changes that.
import { languageTag, primaryLanguage } from '../../../model/text/languages.js';
import type { Session } from '../../../processors/biblatex/session.js';
import { wordPairs } from '../../../support/words.js';
import { appendTo, runPrelude } from '../../../tex/processor/latex.js';
import { extendCommand } from '../foreign-code.js';

/** `\refname`, and after a bar `\bibname` where that differs. */
const CAPTIONS = wordPairs(
  `ar=المراجع|المصادر, bg=Литература|Библиография, ca=Referències|Bibliografia, cs=Reference|Literatura, da=Litteratur,
  de=Literatur|Literaturverzeichnis, el=Αναφορές|Βιβλιογραφία, en=References|Bibliography, es=Referencias|Bibliografía,
  et=Viited|Kirjandus, eu=Erreferentziak|Bibliografia, fa=مرجع‌ها|کتاب‌نامه, fi=Viitteet|Kirjallisuutta,
  fr=Références|Bibliographie, gl=Referencias|Bibliografía, he=מקורות|ביבליוגרפיה, hr=Literatura|Bibliografija,
  hu=Hivatkozások|Irodalomjegyzék, id=Pustaka|Bibliografi, is=Heimildir, it=Riferimenti bibliografici|Bibliografia, ja=参考文献,
  ko=참고 문헌, lt=Literatūra, lv=Literatūra|Bibliogrāfija, nb=Referanser|Bibliografi, nl=Referenties|Bibliografie,
  nn=Referansar|Litteratur, pl=Literatura|Bibliografia, pt=Referências|Bibliografia, pt-BR=Referências|Referências Bibliográficas,
  ro=Bibliografie, ru=Список литературы|Литература, sk=Literatúra, sl=Literatura, sr=Литература|Библиографија,
  sv=Referenser|Litteraturförteckning, tr=Kaynaklar|Kaynakça, uk=Література|Бібліографія, vi=Tài liệu|Tài liệu tham khảo,
  zh=参考文献`,
  '=',
);

const PRELUDE = String.raw`
\def\refname{References}\def\bibname{Bibliography}\def\languagename{english}
\def\setlocalecaption#1#2#3{\expandafter\addto\csname captions#1\endcsname{\@namedef{#2name}{#3}}}
\def\settocbibname#1{\def\refname{#1}\def\bibname{#1}}
`;

/** Sets the headings to those of a language. */
export function setCaptions(session: Session, language: string): void {
  const { tex } = session;
  const tag = languageTag(language) ?? '';
  const captions = CAPTIONS.get(tag) ?? CAPTIONS.get(primaryLanguage(tag));
  if (!captions) session.warn(`the heading of the list is not known in ${language}; give it with --heading`);
  const [references = 'References', bibliography = references] = captions?.split('|') ?? [];
  tex.define('refname', tex.tokenize(references));
  tex.define('bibname', tex.tokenize(bibliography));
}

/** As babel does, this undoes a plain `\renewcommand{\refname}`, and then runs what `\addto` has added. */
export function selectLanguage(session: Session, language: string): void {
  const { tex } = session;
  setCaptions(session, language);
  tex.define('languagename', tex.tokenize(language));
  for (const hook of ['captions', 'extras']) session.call(hook + language);
}

/** Packages tell which languages babel has loaded by the macros that it defines for them. */
export function noteLanguages({ tex, languages }: Session): void {
  tex.define('bbl@loaded', tex.tokenize([...languages.names].join()));
  tex.define('languagename', tex.tokenize(languages.main));
  for (const language of languages.names)
    for (const macro of ['date', 'captions', 'extras'])
      if (!tex.isDefined(macro + language)) tex.define(macro + language, []);
}

export function addCaptions(session: Session): void {
  const { tex } = session;
  runPrelude(tex, PRELUDE);
  tex.command('addto', () => {
    appendTo(tex, tex.target(), tex.argument(), { isGlobal: true });
  });
  // KOMA-Script's way.
  tex.command('defcaptionname providecaptionname newcaptionname renewcaptionname', () => {
    tex.skip('*');
    const languages = tex.names(tex.argument());
    const definition = [tex.cs('def'), tex.target(), ...tex.tokenize('{'), ...tex.argument(), ...tex.tokenize('}')];
    for (const language of languages) appendTo(tex, tex.cs(`captions${language}`), definition, { isGlobal: true });
  });
  for (const command of ['selectlanguage', 'otherlanguage'])
    extendCommand(tex, command, undefined, () => {
      const language = session.languages.inText;
      if (language) selectLanguage(session, language);
    });
}
