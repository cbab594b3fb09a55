// The printed addresses that can be followed, and where each leads.
import { doiUrl, linkTarget } from '../../model/text/links.js';
import { getOrAdd } from '../../support/maps.js';
import { hasAddress } from '../segment/reference-signs.js';
import type { Correspondence } from '../text/correspondence.js';
import { GAP, overlap, type PrintedText, type Range } from '../text/printed-text.js';
import type { Address, Alignment, FieldMatch } from './alignment.js';
import { isDoubtful } from './doubtful-addresses.js';
import { identifiersIn } from './parser/identifiers.js';

export interface PrintedLink extends Range {
  readonly url: string;
  /** It is to be reported, and not followed. */
  readonly isDoubtful?: boolean;
}

/** The range of a DOI has the "https://doi.org/" before it, but not a "doi:". */
export function addressesIn(text: string): Address[] {
  return identifiersIn(text).flatMap(({ name, from, start, end }) => {
    if (name !== 'url' && name !== 'doi') return [];
    const resolver = text.slice(from, start).search(/https?|www|dx ?\.|doi ?\. ?org/i);
    return {
      name,
      start: resolver < 0 ? start : from + resolver,
      end,
      value: text.slice(start, end).replace(/\s/g, ''),
    };
  });
}

const known = new WeakMap<PrintedText, readonly Address[]>();

/** The addresses in the text of some tags, which is compared with many entries. */
export function addressesOf(printed: PrintedText): readonly Address[] {
  return getOrAdd(known, printed, () =>
    hasAddress(printed.text) ? addressesIn(printed.text.replaceAll(GAP, ' ')) : [],
  );
}

/** The addresses of a wording, with their ranges in the text of its tags. */
export function placedAddresses(reading: Correspondence): Address[] {
  return addressesIn(reading.from.text).flatMap((address) => {
    const range = reading.rangeOf(address);
    return range ? { ...address, ...range, isDoubtful: isDoubtful(reading.from.text, address) } : [];
  });
}

/**
 * Gives an alignment the addresses that its source lacks, as parsed fields. What it has found inside one is there by chance, as
 * the title is in "example.org/newts-of-wales", and so is a source's address that is only the start of the printed one.
 */
export function addAddresses(alignment: Alignment, addresses: readonly Address[]): void {
  const { fields, printed } = alignment;
  // The wording has the lines joined, and so knows better where each ends.
  alignment.otherAddresses.length = 0;
  for (const { name, value, start, end, isDoubtful: isUnsure } of addresses) {
    const range = { start, end };
    if (isUnsure) {
      fields.splice(
        0,
        fields.length,
        ...fields.filter((field) => !(field.isParsed && field.name === name && overlap(field, range))),
      );
      continue;
    }
    const isByChance = (field: FieldMatch): boolean =>
      field.start >= range.start &&
      field.end <= range.end &&
      (field.value.kind === 'verbatim'
        ? field.name === 'url' && printed.countIn({ start: field.end, end: range.end }) > 0
        : printed.countIn(field) < printed.countIn(range));
    fields.splice(0, fields.length, ...fields.filter((field) => !isByChance(field)));
    const isRelated = alignment.related.some(({ extent }) => overlap(extent, range));
    if (!isRelated && !alignment.get(name) && alignment.isFree(range))
      fields.push({ ...range, name, value: { kind: 'verbatim', value }, isParsed: true });
  }
}

function linkOf({ name, value, ...place }: Address): PrintedLink[] {
  const isResolved = name === 'url' || /^https?:/i.test(value);
  const url = isResolved ? linkTarget(value) : doiUrl(value.replace(/^doi:\s*/i, ''));
  return url && /^(?:https?|ftp):/i.test(url) ? [{ ...place, url }] : [];
}

/** A field's value counts before its printed text, since that may have gained a hyphen at the end of a line. */
export function linksOf(alignments: readonly Alignment[], addresses: readonly Address[]): PrintedLink[] {
  const ofFields = alignments
    .flatMap((alignment) => [alignment, ...alignment.related])
    .flatMap(({ fields }) => fields)
    .flatMap(({ name, value, start, end }): Address[] =>
      value.kind === 'verbatim' && (name === 'url' || name === 'doi') ? [{ name, value: value.value, start, end }] : [],
    )
    // A DOI that is printed as part of a publisher's address is no link of its own.
    .filter(
      (field) =>
        !addresses.some((other) => other.name !== field.name && other.start < field.start && overlap(other, field)),
    );
  const others = addresses.filter((address) => !ofFields.some((field) => overlap(field, address)));
  return [...ofFields, ...others].flatMap(linkOf);
}
