import { initialsOf, NAME_PARTS, type Name, type NamePart } from '../../model/bib/name.js';
import { parseEntryOptions } from '../../model/bib/options.js';
import { plainText, type RichText } from '../../model/text/rich-text.js';
import { Cursor, splitOutsideGroups } from '../../tex/rich-text/cursor.js';
import type { Interpreter } from '../../tex/rich-text/interpreter.js';

/** The groups that follow one another in a text. */
export function groupsOf(source: string): string[] {
  const cursor = new Cursor(source);
  const groups: string[] = [];
  while (cursor.take(/[^{]*(?=\{)/y)) groups.push(cursor.group());
  return groups;
}

/** Before format 2.6, a name is eight groups in this order, each part followed by its initials. */
const POSITIONS = ['family', 'familyi', 'given', 'giveni', 'prefix', 'prefixi', 'suffix', 'suffixi'];

/** Of "L.N.", "SR" and "Anne{-}Lise", biber keeps only the first letter. */
const biberLosesInitials = (text: string): boolean => /\p{Lu}\.?\p{Lu}|\{-\}/u.test(text);

function partsOf(groups: readonly string[]): Map<string, string> {
  if (groups.length >= POSITIONS.length) {
    return new Map(groups.slice(-POSITIONS.length).map((value, index) => [POSITIONS[index] ?? '', value]));
  }
  return new Map(
    splitOutsideGroups(groups.at(-1) ?? '', /,/y).map((pair) => {
      const name = pair.split('=', 1)[0] ?? '';
      const value = pair.slice(name.length + 1).trim();
      return [name.trim().replace('_', ''), value.replace(/^\{([^]*)\}$/, '$1')];
    }),
  );
}

/** One name of a `\name` list, and how far biber found that it must be spelled out to be unique. */
export function parseBblName(source: string, tex: Interpreter): { name: Name; uniqueness?: number } {
  const groups = groupsOf(source);
  const parts = partsOf(groups);
  const name: Partial<Record<NamePart, RichText>> = {};
  const initials: Partial<Record<NamePart, string>> = {};
  for (const part of NAME_PARTS) {
    const text = tex.interpret(parts.get(part) ?? '');
    if (text.length === 0) continue;
    name[part] = text;
    const written = plainText(tex.interpret(parts.get(`${part}i`) ?? '')).replace(/\s/g, ' ');
    // BibTeX cuts letters outside ASCII in half, which leaves only the periods.
    const isWhole = /^(\p{L}[\p{L}\p{M}]*\.[- ]?)+$/u.test(written);
    if (isWhole && !biberLosesInitials(parts.get(part) ?? '') && written !== initialsOf(name, part))
      initials[part] = written;
  }
  const otherParts = [...parts]
    .filter(([part]) => parts.has(`${part}i`) && !NAME_PARTS.some((known) => known === part))
    .map(([part, source]) => [part, tex.interpret(source)] as const);
  const settings = groups.length === POSITIONS.length ? '' : (groups[0] ?? '');
  const { useprefix } = parseEntryOptions(settings);
  const uniqueness = /\b(?:un|uniquename)=(\d)/.exec(settings)?.[1];
  return {
    name: {
      ...name,
      ...(Object.keys(initials).length > 0 && { initials }),
      ...(otherParts.length > 0 && { otherParts: new Map(otherParts) }),
      ...(useprefix !== undefined && { options: { useprefix } }),
    },
    ...(uniqueness && { uniqueness: Number(uniqueness) }),
  };
}
