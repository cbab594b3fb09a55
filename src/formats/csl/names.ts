import type { Name, NameList } from '../../model/bib/name.js';
import { literalName, parsePlainNames, personName } from '../plain/names.js';
import { isData, listOf, scalarOf, type Data } from './data.js';

function nameOf(name: Data): Name[] {
  const family = scalarOf(name.family);
  const given = scalarOf(name.given);
  const literal = scalarOf(name.literal ?? name.name) || (family ? '' : given);
  if (literal && !family) return [literalName(literal)];
  if (!family) return [];
  const kept = scalarOf(name['non-dropping-particle']);
  const person = personName({
    // Zotero's quotation marks say that a particle is part of the family name.
    family: family.replace(/^"(.*)"$/, '$1'),
    given,
    prefix: `${scalarOf(name['dropping-particle'])} ${kept}`,
    suffix: scalarOf(name.suffix),
  });
  return [kept ? { ...person, options: { useprefix: true } } : person];
}

export function parseCslNames(value: unknown, warn: (message: string) => void): NameList {
  let more = false;
  const names = listOf(value).flatMap((name) => {
    if (isData(name) && !/^(?:others|et al\.?)$/.test(scalarOf(name.literal ?? name.family))) {
      const read = nameOf(name).filter(({ family }) => family);
      if (read.length === 0) warn('a name has neither "family" nor "literal", and is left out');
      return read;
    }
    const list = parsePlainNames([isData(name) ? 'others' : scalarOf(name)], warn);
    more ||= list.more;
    return list.names;
  });
  return { kind: 'names', names, more };
}
