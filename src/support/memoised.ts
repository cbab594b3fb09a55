/** Makes the value for each name once. */
export function memoised<Value extends object>(make: (name: string) => Value): (name: string) => Value {
  const values = new Map<string, Value>();
  return (name) => {
    let value = values.get(name);
    if (!value) values.set(name, (value = make(name)));
    return value;
  };
}
