// Our own words for formulas are English. speech-rule-engine has other languages, and loads them only asynchronously.
import { childrenOf, type Container, type Document, type Formula, type Text } from '../model/document/document.js';
import { primaryLanguage } from '../model/text/languages.js';
import { fromUtf8 } from '../support/bytes.js';
import { whenLoaded } from '../support/loading.js';
import { memoised } from '../support/memoised.js';
import { lazyPackage, requiredAsset } from '../support/platform.js';

type Node = Document | Container | Text;

const PACKAGE = 'speech-rule-engine';
const LOCALES = new Set(['af', 'ca', 'da', 'de', 'es', 'fr', 'hi', 'it', 'ko', 'nb', 'nn', 'sv']);
/** The properties under which a node has others. */
const BRANCHES = ['children', 'blocks', 'label', 'body', 'caption', 'repeatedHead', 'repeatedFoot'] as const;

const engine = lazyPackage(PACKAGE);
/** The engine has one setting for the whole process, so jobs take turns. */
let turn: Promise<unknown> = Promise.resolve();

const hasFormula = (node: Node): boolean => node.kind === 'formula' || childrenOf(node).some(hasFormula);

function withFormulas<Kind extends Node>(node: Kind, change: (formula: Formula) => Formula): Kind {
  if (node.kind === 'formula') return change(node) as Kind;
  const copy: Record<string, unknown> = { ...node };
  for (const key of BRANCHES) {
    const branch = copy[key] as Node | Node[] | undefined;
    if (Array.isArray(branch)) copy[key] = branch.map((child) => withFormulas(child, change));
    else if (branch) copy[key] = withFormulas(branch, change);
  }
  return copy as Kind;
}

async function translate(document: Document, locale: string): Promise<Document> {
  const rulesOf = (name: string): Uint8Array => requiredAsset(PACKAGE, `lib/mathmaps/${name}.json`);
  // The engine would not wait for a platform to fetch them.
  for (const name of ['base', 'en', locale]) rulesOf(name);
  const custom = (name: string): Promise<string> => Promise.resolve(fromUtf8(rulesOf(name)));
  // Where a language lacks ClearSpeak, MathSpeak is used, whose brief style leaves out "start" and "capital".
  const style = /^(?:ca|da|es)$/.test(locale)
    ? { domain: 'mathspeak', style: 'brief' }
    : { domain: 'clearspeak', style: 'default' };
  await engine().setupEngine({ locale, modality: 'speech', markup: 'none', custom, ...style });
  await engine().engineReady();
  const speechOf = memoised((mathml) => engine().toSpeech(mathml).trim());
  return withFormulas(document, (formula) => {
    const speech = speechOf(formula.mathml);
    return speech ? { ...formula, speech, lang: locale } : formula;
  });
}

/**
 * The document with the words of its formulas in its own language, where they can be had. `render`, `toPdf` and `streamPdf`
 * do this by themselves.
 */
export async function translateFormulas(document: Document): Promise<Document> {
  const language = primaryLanguage(document.lang);
  const locale = language === 'no' ? 'nb' : language;
  if (!LOCALES.has(locale) || !hasFormula(document)) return document;
  const job = turn.then(() => whenLoaded(() => translate(document, locale)));
  turn = job.catch(() => undefined);
  return job;
}
