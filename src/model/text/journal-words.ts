// The abbreviations of ISO 4 that have one reading in the English name of a journal. The standard cuts "Physics" and
// "Physical" alike, so such a word counts only where its neighbours settle which it is.
import { wordPairs } from '../../support/words.js';

const pairs = (text: string): ReadonlyMap<string, string> => wordPairs(text, '=');

const WORDS = pairs(`J=Journal, Lett=Letters, Proc=Proceedings, Trans=Transactions, Bull=Bulletin, Int=International,
  Internat=International, Natl=National, Res=Research, Am=American, Amer=American, Eur=European, Br=British, Brit=British,
  Can=Canadian, Canad=Canadian, Aust=Australian, Scand=Scandinavian, Annu=Annual, Appl=Applied, Theor=Theoretical,
  Theoret=Theoretical, Clin=Clinical, Mol=Molecular, Nucl=Nuclear, Curr=Current, Opin=Opinion, Assoc=Association,
  Inst=Institute, Univ=University, Conf=Conference, Symp=Symposium, Suppl=Supplement, Mag=Magazine, Newsl=Newsletter,
  Rep=Reports, Q=Quarterly, Quart=Quarterly, Mon=Monthly, Syst=Systems, Commun=Communications, Lond=London, Ser=Series,
  Sect=Section, Softw=Software, Numer=Numerical, Inorg=Inorganic, Contemp=Contemporary, Netw=Networks, Lect=Lecture`);

/** Words whose reading the others settle, or put in doubt. `$` is the end of the name. */
const PHRASES = pairs(`Annu Rev=Annual Review, Law Rev=Law Review, Rev Mod Phys=Reviews of Modern Physics,
  Acad Sci=Academy of Sciences, R Soc=Royal Society, Roy Soc=Royal Society, Am $=of America, N Engl=New England,
  Mon Not=Monthly Notices, Sci Rep=Scientific Reports, Comput Sci=Computer Science, Soc Sci=Social Science,
  Artif Intell=Artificial Intelligence, Mach Learn=Machine Learning, Inf Theory=Information Theory, Appl $=,
  Nat Commun=Nature Communications, Signal Process=Signal Processing, Image Process=Image Processing, Syst Biol=, Syst Bot=,
  Phys Lett=Physics Letters, Philos Trans=Philosophical Transactions, Ann Stat=Annals of Statistics,
  Ann Statist=Annals of Statistics, Mol Biol=Molecular Biology, Cell Biol=Cell Biology, Syst Rev=, Commun Res=`);

/** A noun and its adjective. */
const SUBJECTS =
  pairs(`Math=Mathematics Mathematical, Phys=Physics Physical, Chem=Chemistry Chemical, Biol=Biology Biological,
  Med=Medicine Medical, Stat=Statistics Statistical, Statist=Statistics Statistical, Econ=Economics Economic,
  Astron=Astronomy Astronomical, Astrophys=Astrophysics Astrophysical, Geophys=Geophysics Geophysical, Geol=Geology Geological,
  Biochem=Biochemistry Biochemical, Biophys=Biophysics Biophysical, Psychol=Psychology Psychological, Ecol=Ecology Ecological,
  Sociol=Sociology Sociological, Philos=Philosophy Philosophical, Hist=History Historical, Opt=Optics Optical,
  Physiol=Physiology Physiological, Immunol=Immunology Immunological, Microbiol=Microbiology Microbiological,
  Zool=Zoology Zoological, Bot=Botany Botanical, Virol=Virology Virological, Eng=Engineering Engineering`);

/** What a subject is an adjective before, and a noun after if it ends the name. */
const BODIES = pairs(
  'Soc=Society, Rev=Review, J=Journal, Assoc=Association, Bull=Bulletin, Mag=Magazine, Res=Research',
);
const BEFORE_NOUN = /^(?:J|Appl|Theor|Theoret|Clin|Mol|Nucl|Inorg|Contemp|Numer|Pure|Discrete)$/;
/** These may follow a name without being part of it. */
const SERIES = /^(?:[A-Z]|[IVX]+|\d+|\(.+\)),?$/;

/** The words for so many abbreviations from an index on, if they are sure. */
function readingAt(stems: readonly string[], index: number): readonly [words: string, count: number] | undefined {
  const isEnd = (at: number): boolean => stems.slice(at).every((stem) => stem !== 'J' && SERIES.test(stem));
  for (let count = 3; count > 0; count--) {
    const key = stems.slice(index, index + count).join(' ');
    const phrase = PHRASES.get(key) ?? (isEnd(index + count) ? PHRASES.get(`${key} $`) : undefined);
    if (phrase !== undefined && index + count <= stems.length) return phrase ? [phrase, count] : undefined;
  }
  const before = stems[index - 1] ?? '';
  const [stem = '', next = ''] = stems.slice(index, index + 2);
  const [noun, adjective] = SUBJECTS.get(stem)?.split(' ') ?? [];
  if (noun && BEFORE_NOUN.test(before) && isEnd(index + 1)) return [noun, 1];
  const body = BODIES.get(next);
  // "Chem. Rev." is plural, and "Appl. Phys. Rev." and "J. Chem. Res." differ in their subject.
  const isSure =
    next === 'Soc' ||
    (!BEFORE_NOUN.test(before) && (next !== 'Rev' || /^(?:Phys|Econ|Hist|Sociol|Philos|Psychol)$/.test(stem)));
  if (adjective && body && isSure) return [`${adjective} ${body}`, 2];
  const word = WORDS.get(stem);
  return word ? [word, 1] : undefined;
}

/** The name with its abbreviations as words, unless it has none, or one that is unsure. */
export function expandJournalWords(name: string): string | undefined {
  const words = name.split(/\s+|(?<=\p{L}\.)(?=\p{L})/u);
  const stems = words.map((word) => word.replace(/\.[,:]?$/, ''));
  // Without periods, as in MEDLINE, any word may have been cut short.
  const hasPeriods = words.some((word, index) => word !== stems[index]);
  const result: string[] = [];
  for (let index = 0; index < words.length;) {
    const word = words[index] ?? '';
    const isWhole =
      word === stems[index] &&
      (hasPeriods || /^\p{Lu}{2,}$/u.test(word) || (index > 0 && word !== 'J' && SERIES.test(word)));
    const reading = readingAt(stems, index);
    if (reading && (!isWhole || reading[1] > 1)) {
      index += reading[1];
      result.push(reading[0] + (/[,:]$/.exec(words[index - 1] ?? '')?.[0] ?? ''));
    } else if (isWhole) result.push(words[index++] ?? '');
    else return undefined;
  }
  const expanded = result.join(' ');
  return expanded === name ? undefined : expanded;
}
