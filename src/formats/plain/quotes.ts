// Turns pairs of quotation marks into quotations, which a style can nest, and the rest into apostrophes and primes.
import { plainText, type RichNode, type RichText } from '../../model/text/rich-text.js';

const MARKS = /(``|''|[`'"‘’“”])/;
const comesBeforeOpening = (text: string): boolean => /^[\s\p{Ps}\p{Pd}/:`'"‘“«¿¡]?$/u.test(text);
const isInWord = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);
/** Words that start with an apostrophe: the ’90s, ’tis, rock ’n’ roll, and Dutch ’t and ’s-Gravenhage. */
const isElided = (text: string): boolean => /^(?:\d\ds?|[Tt]is|[Tt]was|em|til|[nst])(?![\p{L}\p{N}])/u.test(text);
const DEEPEST = 8;

interface Mark {
  readonly sign: string;
  readonly isDouble: boolean;
  readonly before: string;
  /** The first few characters after it. */
  readonly after: string;
}

function mayOpen({ sign, isDouble, before, after }: Mark): boolean {
  if ('’”'.includes(sign) || !/^\S/.test(after)) return false;
  if (isDouble)
    return comesBeforeOpening(before) || (sign === '"' && /\p{L}/u.test(before) && isInWord(after[0] ?? ''));
  return comesBeforeOpening(before) && (sign !== "'" || !isElided(after));
}

function mayClose({ sign, isDouble, before, after }: Mark): boolean {
  if (/[`‘“]/.test(sign) || !/\S/.test(before)) return false;
  const goesOn = isInWord(after[0] ?? '');
  return isDouble ? !goesOn || !comesBeforeOpening(before) : !goesOn && !(/\d/.test(before) && after.startsWith('-'));
}

/** In ‘the frogs’ pond’, the first mark that could close is an apostrophe, since another follows. */
function isPossessive(mark: Mark, next: Mark | undefined): boolean {
  return (
    !mark.isDouble && mark.before === 's' && next !== undefined && !next.isDouble && mayClose(next) && !mayOpen(next)
  );
}

function unpaired(mark: Mark): string {
  const { sign, isDouble, before, after } = mark;
  if (/[‘’“”]/.test(sign)) return sign;
  if (/\d/.test(before) && !/^s(?!\p{L})/u.test(after)) return isDouble ? '″' : '′';
  if (isDouble) return mayOpen(mark) ? '“' : '”';
  return mayOpen(mark) || sign === '`' ? '‘' : '’';
}

function isMark(piece: RichNode | Mark): piece is Mark {
  return typeof piece === 'object' && 'sign' in piece;
}

/** The text with each quotation mark as a piece of its own. */
function piecesOf(text: RichText, textBefore: string): (RichNode | Mark)[] {
  const nodes = text.flatMap((node): RichNode[] =>
    typeof node === 'string' ? node.split(MARKS).filter(Boolean) : [node],
  );
  const texts = nodes.map((node) => plainText([node]));
  return nodes.map((node, index) => {
    const before = texts[index - 1]?.at(-1) ?? textBefore;
    if (typeof node === 'string') {
      const isDouble = node.length > 1 || '"“”'.includes(node);
      return MARKS.test(node) ? { sign: node, isDouble, before, after: texts[index + 1]?.slice(0, 6) ?? '' } : node;
    }
    return node.kind === 'font' || node.kind === 'protected'
      ? { ...node, children: pairQuotes(node.children, before) }
      : node;
  });
}

function append(nodes: RichNode[], node: RichNode): void {
  const last = nodes.at(-1);
  if (typeof last === 'string' && typeof node === 'string') nodes[nodes.length - 1] = last + node;
  else nodes.push(node);
}

export function pairQuotes(text: RichText, before = ''): RichText {
  if (text.every((node) => typeof node === 'string' && !MARKS.test(node))) return text;
  const pieces = piecesOf(text, before);
  const marks = pieces.filter(isMark).filter((mark) => mayOpen(mark) || mayClose(mark));
  const following = new Map(marks.map((mark, index) => [mark, marks[index + 1]]));
  const result: RichNode[] = [];
  const open: { readonly mark: Mark; readonly children: RichNode[] }[] = [];
  const add = (node: RichNode): void => {
    append(open.at(-1)?.children ?? result, node);
  };
  const abandon = (depth: number): void => {
    for (const { mark, children } of open.splice(depth)) [unpaired(mark), ...children].forEach(add);
  };
  pieces.forEach((piece, index) => {
    if (!isMark(piece)) {
      add(piece);
      return;
    }
    const depth = open.findLastIndex(({ mark }) => mark.isDouble === piece.isDouble);
    if (depth >= 0 && mayClose(piece) && !isPossessive(piece, following.get(piece))) {
      abandon(depth + 1);
      const children = open.pop()?.children ?? [];
      // Inside a title, the punctuation stays where its author put it.
      add({ kind: 'quoted', ...(index < pieces.length - 1 && { closed: true }), children });
    } else if (mayOpen(piece) && open.length < DEEPEST) open.push({ mark: piece, children: [] });
    else add(unpaired(piece));
  });
  abandon(0);
  return result;
}
