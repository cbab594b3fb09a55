// Brings the two public corpora to the parser's fields and clean values. A reference is a list of [field or null, text].
// Marks at the ends of a value may stay, since only words and numbers get labels.

const RENAMED = { collaboration: 'author', director: 'author', producer: 'author', medium: 'note', source: 'note' };

const ROLE = String.raw`(?:[eé]ds?|editors?|edited|hrsg|hrg|hg|dir|coords?|orgs?|comp|compilador|red|directors?|producers?|a cura di|herausgegeben|sous la direction|trans|translated|translator|trad|traduction|traduit|[uü]bersetzt)`;
const NAMES = [
  new RegExp(String.raw`^\W*(?:in\b\W*)?(?:${ROLE}(?![\p{L}])\W*(?:and ${ROLE}\W+)?(?:(?:by|von|de|par) )?)?`, 'iu'),
  new RegExp(String.raw`[\s(,]${ROLE}(?:\W+and ${ROLE})?\W*$`, 'iu'),
];
const CONTAINER = [/^\W*(?:(?:[Ii]n|[Dd]ans|[Ee]n|(?:[Pp]aper )?[Pp]resented at)[\s:]+|[Ii]n(?=[A-Z]))/];

/** What is cut from the start of a value, and from its end. */
const AFFIXES = {
  author: [/^by /i, NAMES[1]],
  editor: NAMES,
  translator: NAMES,
  booktitle: CONTAINER,
  journaltitle: CONTAINER,
  series: [/^\W*(?:of|in|ser\.) /],
  pages: [/^\W*(?:pp?|pages?|págs?|pgs?|s|ss|str)(?:\. ?| )/i, /\s(?:pp?|pages|s)\W*$/i],
  edition: [undefined, /\s(?:[eé]d|edn|[eé]dition|aufl|auflage|vyd)\W*$/i],
};

const NOTHING =
  /^\W*(?:(?:available|retrieved|retirado|disponible|online|en ligne|url|web|print|at|from|de|on|in|arxiv|e ?-?prints?|preprint)\W*)+$/i;
const ACCESS =
  /^(.*?(?:retrieved|accessed|consult\S+|visited|viewed|abgerufen|zugriff|acesso|cited|available on)(?: on| le| am| em| el)?\W+)((?:\S+ ){0,4}?\S*\d{4}(?:-\d\d-\d\d)?)(.*)$/i;
const NUMBERING_WORD = /^(?:vols?|volumes?|v|bd|band|t|tome|jg|nos?|nr|n|num|number|numéro|issue|heft)$/i;

function withoutAffixes(field, text) {
  const [before, after] = AFFIXES[field] ?? [];
  const start = before?.exec(text)?.[0].length ?? 0;
  const end = Math.max(start, after?.exec(text)?.index ?? text.length);
  return [
    [null, text.slice(0, start)],
    [field, text.slice(start, end)],
    [null, text.slice(end)],
  ];
}

/** AnyStyle has one label for "Vol. 14, No. 2" and "86(11):2278–2324". */
function numberingParts(text) {
  const [, numbering, pages = ''] = /^(.*?)(:\s?\d+[-–]+\d+\W*)?$/.exec(text);
  let field = 'volume';
  const parts = numbering.split(/([\p{L}\d]+(?:[-–/]\d+)?)/u).map((piece, i) => {
    if (i % 2 === 0) return [null, piece];
    if (NUMBERING_WORD.test(piece) && piece !== 'V') {
      field = /^[nih]/i.test(piece) ? 'number' : 'volume';
      return [null, piece];
    }
    const part = [field, piece];
    if (/\d|^[ivxl]+$/i.test(piece)) field = 'number';
    return part;
  });
  return [...joined(parts), ['pages', pages]];
}

/** Makes one field of neighbours with the same label, unless words stand between them. */
function joined(parts) {
  const result = [];
  for (const [field, text] of parts) {
    const [last, between] = result.slice(-2);
    if (field && last?.[0] === field && between?.[0] === null) last[1] += result.pop()[1] + text;
    else result.push([field, text]);
  }
  return result;
}

function remarkParts(field, text) {
  if (NOTHING.test(text)) return [[null, text]];
  const access = ACCESS.exec(text);
  if (access) return [[null, access[1]], ['urldate', access[2]], ...remarkParts(field, access[3])];
  if (/^\W*(?:\d+ ?(?:st|nd|rd|th)?|second|third|revised)\W*(?:ed|edn|edition)\W*$/i.test(text)) {
    return withoutAffixes('edition', text);
  }
  return [[field, text]];
}

export function withCleanLabels(reference) {
  return reference
    .flatMap(([label, text]) => {
      const field = RENAMED[label] ?? label;
      if (field === 'volume+number') return numberingParts(text);
      return field === 'note' || field === 'type' ? remarkParts(field, text) : withoutAffixes(field, text);
    })
    .filter(([, text]) => text !== '');
}
