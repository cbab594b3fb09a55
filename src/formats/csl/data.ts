// The values of a JSON or YAML file, whose shape nothing guarantees.
export type Data = Readonly<Record<string, unknown>>;

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function dataOf(value: unknown): Data {
  return isData(value) ? value : {};
}

/** A list as it is, and anything else as a list of one. */
export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

/** A string or a number, or the first in a list that is not blank. */
export function scalarOf(value: unknown): string {
  const first = listOf(value).find((item) => typeof item !== 'string' || item.trim());
  return typeof first === 'string' || typeof first === 'number' ? String(first).trim() : '';
}

export function isEmpty(value: unknown): boolean {
  return listOf(value).every(
    (item) => item === '' || item === null || (isData(item) && Object.keys(item).length === 0),
  );
}

export function withoutEmpty(data: Data): Record<string, unknown> {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => !isEmpty(value)));
}
