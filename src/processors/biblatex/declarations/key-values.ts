/** The options of a declaration or of a step in it. One without a value is "true". */
export type KeyValues = ReadonlyMap<string, string>;

export function isOn(settings: KeyValues, name: string): boolean {
  return (settings.get(name) ?? 'false') !== 'false';
}
