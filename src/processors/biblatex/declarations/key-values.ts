/** The options of a declaration, or of a step in it: `[final, strwidth=2]` gives `final` the value "true" and `strwidth` "2". */
export type KeyValues = ReadonlyMap<string, string>;

export function isOn(settings: KeyValues, name: string): boolean {
  return (settings.get(name) ?? 'false') !== 'false';
}
