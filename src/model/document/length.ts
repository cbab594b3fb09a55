/** Points, or a number with a unit: `pt`, `mm`, `cm` or `in`. */
export type Length = number | string;

/** An em and an ex are those of the default font. */
const POINTS_PER = new Map(
  Object.entries({ pt: 1, bp: 1, px: 0.75, em: 11, ex: 5.9, mm: 72 / 25.4, cm: 72 / 2.54, in: 72 }),
);

/** A length in points, or NaN. A percentage is a share of `whole`. */
export function parseLength(length: Length, defaultUnit = 'pt', whole = NaN): number {
  const [, number, unit = defaultUnit] =
    /^(-?(?:\d+(?:\.\d*)?|\.\d+)) ?([a-z]+|%)?$/.exec(String(length).trim().toLowerCase()) ?? [];
  return (
    Number(typeof length === 'number' ? length : number) * (unit === '%' ? whole / 100 : (POINTS_PER.get(unit) ?? NaN))
  );
}
