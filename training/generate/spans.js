// A reference is a list of spans, each `[field or null, text]`.

/** Without empty spans, and with one span for neighbours of the same field. */
export function joined(spans) {
  const result = [];
  for (const [field, text] of spans) {
    if (text === '') continue;
    if (result.length > 0 && result.at(-1)[0] === field) result.at(-1)[1] += text;
    else result.push([field, text]);
  }
  return result;
}

/** With single spaces, none at the edge of a value, and none at the edge of the whole. */
export function tidied(spans) {
  const apart = joined(spans).flatMap(([field, text]) => {
    const [, before, value, after] = /^(\s*)(.*?)(\s*)$/s.exec(text);
    return [
      [null, before],
      [field, value],
      [null, after],
    ];
  });
  const result = joined(apart).map(([field, text]) => [field, text.replace(/\s+/g, ' ')]);
  if (result.length === 0) return result;
  result[0][1] = result[0][1].trimStart();
  result.at(-1)[1] = result.at(-1)[1].trimEnd();
  return joined(result);
}

export const textOf = (spans) => spans.map(([, text]) => text).join('');
