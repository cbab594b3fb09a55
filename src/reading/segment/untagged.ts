// The references of another program's PDF that have no tags for extraction, such as those that `retag` found no entry for.
import { announcesReferences, isLikelyReference, mayBeReference } from './reference-signs.js';
import { quoted } from '../../support/diagnostics.js';
import { elementsIn, isEntry, isField, textOfTag, type Tag } from '../../tagging/tag.js';
import { BESIDE_THE_TEXT, REFERENCE_HOLDERS, standardRole } from '../text/roles.js';

const holdsEntry = (tag: Tag): boolean => isEntry(tag) || isField(tag) || elementsIn(tag).some(holdsEntry);

/** An untagged item counts if its list has a tagged one, or if it looks like a reference and is under a heading such as "References". */
export function untaggedReferences(root: Tag): string[] {
  const texts: string[] = [];
  let isAnnounced = false;
  const visit = (parent: Tag): void => {
    const hasEntries = elementsIn(parent).some(
      (child) => REFERENCE_HOLDERS.has(standardRole(child)) && holdsEntry(child),
    );
    for (const child of elementsIn(parent).filter(({ type }) => type !== 'Biblio')) {
      const role = standardRole(child);
      if (role !== 'H' && !REFERENCE_HOLDERS.has(role)) {
        if (!BESIDE_THE_TEXT.has(role)) visit(child);
        continue;
      }
      const text = textOfTag(child).trim();
      if (role === 'H' || announcesReferences(text)) isAnnounced = announcesReferences(text);
      else if (text && !holdsEntry(child)) {
        const isBesideEntries = hasEntries && (role !== 'P' || isLikelyReference(text));
        if (isBesideEntries || (isAnnounced && role !== 'TOCI' && mayBeReference(text))) texts.push(text);
      }
    }
  };
  visit(root);
  return texts;
}

export function describeUntagged([first = '', ...others]: readonly string[]): string {
  return others.length === 0
    ? `the reference ${quoted(first)} has no tags of its own, so it is left out`
    : `${others.length + 1} references have no tags of their own, so they are left out; the first is ${quoted(first)}`;
}
