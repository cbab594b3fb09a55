/** Makes the value for each name once. */
export function memoised<Value extends object | string | number>(
  make: (name: string) => Value,
): (name: string) => Value {
  const values = new Map<string, Value>();
  return (name) => {
    let value = values.get(name);
    if (value === undefined) values.set(name, (value = make(name)));
    return value;
  };
}
