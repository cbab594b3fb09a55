// Where the data of an inline image ends: ISO 32000, 8.9.7. The data may hold the letters EI by chance, and need not be
// followed by a space.

const COMPONENTS: Readonly<Record<string, number | undefined>> = {
  '/G': 1,
  '/DeviceGray': 1,
  '/RGB': 3,
  '/DeviceRGB': 3,
  '/CMYK': 4,
  '/DeviceCMYK': 4,
};
const END_OF_DATA: Readonly<Record<string, string | undefined>> = {
  '/AHx': '>',
  '/ASCIIHexDecode': '>',
  '/A85': '~>',
  '/ASCII85Decode': '~>',
};

/** The lengths that the data may have, by what the image's dictionary says. */
function lengthsOf(source: string, start: number, dictionary: readonly unknown[]): number[] {
  const value = (...keys: readonly unknown[]): unknown =>
    dictionary.find((_, index) => index % 2 === 1 && keys.includes(dictionary[index - 1]));
  const given = value('/L', '/Length');
  if (typeof given === 'number') return [given];
  const filters = value('/F', '/Filter');
  const [filter] = [filters].flat();
  if (typeof filter === 'string') {
    const mark = END_OF_DATA[filter];
    return mark ? [source.indexOf(mark, start) + mark.length - start] : [];
  }
  const space = value('/CS', '/ColorSpace');
  const known = typeof space === 'string' ? COMPONENTS[space] : 1;
  const bits = Number(value('/W', '/Width')) * Number(value('/BPC', '/BitsPerComponent') ?? 1);
  // A colour space from the page's resources has one of these numbers of components.
  return (known ? [known] : [1, 3, 4]).map((count) => Math.ceil((bits * count) / 8) * Number(value('/H', '/Height')));
}

/** The offset of the operator `EI`, given that of the image's data. */
export function endOfInlineImage(source: string, start: number, dictionary: readonly unknown[]): number {
  for (const length of lengthsOf(source, start, dictionary).filter((length) => length >= 0)) {
    const operator = /[\0\s]*(?=EI\b)/y;
    operator.lastIndex = start + length;
    if (operator.test(source)) return operator.lastIndex;
  }
  // Compressed data has no length. The operator is the first EI that is followed by text, and not by more binary data.
  const operator = /EI(?=$|\s(?:[\s -~]{12}|[\s -~]*$|[\s -~]{0,12}\())/g;
  operator.lastIndex = start;
  return operator.exec(source)?.index ?? source.length;
}
