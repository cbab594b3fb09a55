// The words by which the parts of a note are told apart.
import { wordSet } from '../../../support/words.js';
import { NAME_WORDS } from '../parser/features/name-words.js';

const either = (words: string): string =>
  words.trim().replaceAll('.', '\\.').split(/\s+/).join('|').replaceAll('_', ' ');

/** What introduces a reference, as "See also" and "Vgl. dazu" do. `_` is a space. */
const POINTS =
  either(`see cf cfr compare contra e.g for_example for_instance quoted_in quoted_by cited_in cited_by quoting citing source sources
  vgl siehe so_etwa so_auch näher dazu hierzu zit._nach zitiert_nach quelle voir lire cité_par cité_dans véase véanse ver vid citado_en citado_por
  fuente vedi si_veda si_vedano veja zie zob por. patrz lihat`);
const ADVERBS = either(`also generally further especially esp e.g eg for_example for_instance in_particular inter_alia
  among_others recently auch etwa dazu hierzu nur bereits insbesondere insb z.B z._B zB u.a ferner zuletzt aussi également
  notamment par_exemple también por_ejemplo anche também ook też także również`);
export const LEAD_IN = new RegExp(
  String.raw`(?<![\p{L}-])(?:${POINTS})(?:[.,:]{0,2} (?:${ADVERBS})){0,3}[.,:\]]{0,2} `,
  'giu',
);

/** What sends the reader to a reference that was given before, and so shows that this one is not in full. */
export const POINTS_BACK =
  /(?<!\p{L})(?:ib[ií]d|ebd\b|ebenda|(?:op|loc|ob|art)\. ?cit|cit\.|a\. ?a\. ?O|supra\b|infra\b|(?:fn|Fn|FN|Anm|Fußnote)\.? \d|\(n\.? ?\d|(?:above|note) (?:n\.? )?\d)/iu;

/** Judgments and laws are cited by rules of their own, and have no author or title. */
export const OF_LAW =
  /\p{L}[.)]? (?:v|vs|c)\.? \p{Lu}|\b(?:[Jj]udge?ment|[Dd]ecision|[Oo]rder|[Aa]ct|[Oo]pinion) of \d|\b(?:Case|Rs\.?) [CT]?[-‑–]?\d|\b(?:Regulation|Directive|Decision|Resolution|Verordnung|Richtlinie) (?:\(|No|\d)|U\.S\.C|C\.F\.R|\b(?:Urt|Beschl)\.|\b(?:Urteil|Beschluss) v|ECLI|\bOJ\b|\bB?GBl|\bABl|^(?:ECtHR|EGMR|EuGH|CJEU|ECJ|BVerfGE?|BGHZ?|OGH|VfGH)\b/u;

/** Verbs and pronouns, which sentences have and few titles do. They count only in lower case. */
export const OF_PROSE =
  wordSet(`is are was were has have had been would could should may might can will does did not that which who
  whom whose this these those it he she they we there also however because although argues argued notes noted writes wrote says said
  states stated suggests shows showed describes discusses points claims found made became born died published wrote called
  ist sind waren wird werden wurde wurden hat haben hatte kann können soll muss nicht dass daß sich auch er sie wir man diese dieser
  dieses jedoch aber weil schreibt spricht meint zeigt
  est sont était étaient été ont avait fut peut qui que dont ne pas il elle ils nous cette ces mais écrit
  es son fue fueron era eran ha han había puede se pero este esta señala dice afirma
  è sono che non foi são não jest są się że`);

/** Capitalised words that start sentences, and no names. */
export const STARTS_SENTENCE =
  wordSet(`A An The This That These Those It He She They We I There Here In On At As By For From To With Of If
  When While Since After Before During Between Under Although However But And Or Thus So Also Moreover Furthermore Indeed Similarly
  Meanwhile Later Today Then Now Yet First Second Finally According Both Some Many Most All See Cf Compare Note Source Id Idem
  Der Die Das Ein Eine Im Am Zum Zur Zu Nach Bei Mit Für Auch Dazu Vgl Siehe Laut Seit Ähnlich Anders Ausführlich Grundlegend Ders Dies
  Les Un Une Dans Sur Selon Pour Par En Voir Los Las Según Sobre Para Véase Ver Cfr Il Per Sul
  Art Article Articles Artikel Section Chapter Kapitel Para Table Figure Abb Tabelle Appendix Annex Anhang Interview Letter`);

export const MONTHS = wordSet(NAME_WORDS.month);

/** What may stand between the numbers and addresses at the end of a reference. */
export const OF_ENDING =
  wordSet(`p pp pg s str pág págs pag pagg page pages seite seiten sp col f ff ss sq sqq et seq vol vols volume no nos nr n nº
  núm num issue heft h bd band jg t tome z de at
  doi url isbn issn online available accessed retrieved from last visited viewed on access abrufbar verfügbar unter abgerufen
  aufgerufen zugriff zuletzt letzter stand am disponible en ligne sur consulté le visité consultado el línea disponível em acesso
  dostęp st nd rd th`);

/** The source of a pattern for the rest of a list of names: capitalised words, and what joins them. */
export const MORE_NAMES = String.raw`(?:[ ,;./&–]|\p{Lu}[\p{L}\p{M}’'-]*(?![\p{L}\p{M}’'-])|\b(?:and|und|et|al|y|e|van|von|de[lnr]?|d[aiu])\b|\((?:[Ee]ds?|Hrsg|Hg|red)\.?\))*`;
