// Where a printed URL or DOI ends. Line breaks leave spaces in it, and the sentence puts its own marks after it.

/** What no address has, or a remark that follows one without a space: "…/page.html[Accessed", "…/page(Stand:", "…/page,2019", "…/pagehttp://". */
const PIECE_END =
  /[\s<>"“”„«»\u3000-\u303f\uff00-\uffef]|\[(?![\w-]*\][^\s.,;])|(?<![_\d])\([A-Za-z][a-z]{3,}:?(?!\S)|[,;](?=[A-Z][a-z]+:?(?!\S)|(?:19|20)\d\d[.,;)]*(?!\S)|https?:|doi|arXiv)|\.(?:URL|ISBN|ISSN|PMID|arXiv)(?![^\s:])|(?<=[a-z\d])(?<!\d{14}|\d{14}[a-z]{2})https?:\/\//g;
const NEW_ADDRESS = /^\W*(?:(?:https?|ftp):|www\.|doi\b|url\b|arxiv:|isbn|issn|pmc?id|10\.\d{4,9}\/)/i;
const DATE = /^(?:\d\d?[-./]\w{1,4}[-./]\d{2,4}|\d{4}[-./]\d\d?[-./]\d\d?)$/;
const YEAR = /^(?:19|20)\d\d[a-z]?$/;
const ENDING = /^(?:s?html?|pdf|php|aspx?|jsp|cfm|xml|txt|docx?|ps|gz|com|org|net|edu|gov|info|int)$/;
const PAGE_OR_ACCESS =
  /^(?:pp?\.|s\.|(?:acc?e[sd]|retriev|visit|consult|abgeruf|aufgeruf|zugegr|geraadpl|viewed|cited)[a-zé]*$)/i;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

function pieceAt(text: string, start: number): string {
  PIECE_END.lastIndex = start;
  return text.slice(start, PIECE_END.exec(text)?.index);
}

/** Without final punctuation, and without brackets that were opened before it. */
function trimmed(address: string): string {
  const unopened = new Map(
    Object.entries(OPENERS).map(([closer, opener]) => [
      closer,
      address.split(closer).length - address.split(opener).length,
    ]),
  );
  let end = address.length;
  for (; end > 0; end--) {
    const last = address.charAt(end - 1);
    const count = unopened.get(last) ?? 0;
    if (count > 0) unopened.set(last, count - 1);
    else if (!".,;:!?'’([ ".includes(last)) break;
  }
  return address.slice(0, end);
}

/** Whether `piece`, which follows `before` and a space, is more of the address. `after` is the text beyond it. */
function continues(before: string, piece: string, after: string, isDoi: boolean): boolean {
  // biblatex stretches an address around each mark, which text from a PDF may show: "https : / / example . org / reeds".
  const isStretched = before.includes(' / ');
  if (isStretched && /^[./_=?&#-]$/.test(piece)) return true;
  const core = piece.replace(/[.,;:)\]]{1,4}$/, '');
  if (!/[a-z\d]/i.test(core) || /[,;\]]$/.test(before)) return false;
  if (/(?:www\.?|[=_%&]|[^/]-)$/.test(before) && /^[\w%]/.test(core)) return true;
  if (NEW_ADDRESS.test(piece) || DATE.test(core) || PAGE_OR_ACCESS.test(piece)) return false;
  if (/^[([]/.test(core)) return isDoi && /^\(\d+\)\d/.test(core);
  if (/^[/.?#&%_~=-][\w/]/.test(core) || ENDING.test(core)) return true;
  const isSentenceEnd = before.endsWith('.');
  if (/^[A-Z][a-z]+(?:[-/][A-Za-z]+)?$/.test(core) && isSentenceEnd) return false;
  if (isStretched && / [.?#]$/.test(before)) return true;
  if (isStretched && before.endsWith(' /') && /^ [./_-]/.test(after)) return true;
  const lacksDomain = /\/ ?\/ ?(?:www\.)?[\w-]*$/.test(before);
  if (lacksDomain && /^[a-z\d-]+\.[a-z]{2}/.test(core)) return true;
  if (/\w\/|[_=]|%[\dA-F]{2}|\w\.(?:s?html?|pdf|php|aspx?)\b|\w-\w+-\w/.test(core)) return true;

  const isLast = core !== piece || /^\s*(?:$|[([<>,;])/.test(after);
  if (YEAR.test(core) || piece.endsWith(':')) return isDoi && before.endsWith('/');
  if (isDoi) return /(?:\/|\/[a-z.]+)$/i.test(before) || (/^[a-z.]*\d[\w.()-]*$/.test(core) && isLast);
  if (isSentenceEnd)
    return /^[a-z\d]+\.[a-z\d]{2}/.test(core) || (/^[a-z]{2}$/.test(core) && !/\w\//.test(before) && isLast);
  if (before.endsWith('/')) return (isLast && /^[a-z\d]|\d|[a-z][A-Z]/.test(core)) || /^[a-z\d]+[-.]\w/.test(core);
  return isLast && /^(?:[a-z\d]+-[a-z\d]+|(?=.*\d)(?=.*[a-z])[A-Za-z\d]{5,})$/.test(core);
}

/** The end of the address that starts at `start`, and is known to reach `known`. */
export function endOfAddress(text: string, start: number, known: number, isDoi: boolean): number {
  let end = known + pieceAt(text, known).length;
  for (;;) {
    // Wiley's old DOIs have angle brackets: "10.1002/(SICI)1097-4571(199806)49:8<693::AID-ASI4>3.0.CO;2-0".
    const bracketed = /^<\d+::[\w -]+>[\w.;#-]+/.exec(text.slice(end, end + 80));
    end += bracketed?.[0].length ?? 0;
    if (!/\s/.test(text.charAt(end))) break;
    const piece = pieceAt(text, end + 1);
    const next = end + 1 + piece.length;
    if (!continues(text.slice(Math.max(start, end - 80), end), piece, text.slice(next, next + 3), isDoi)) break;
    end = next;
  }
  return start + trimmed(text.slice(start, end)).length;
}
