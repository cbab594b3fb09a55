// The small language of the templates:
//
//   ‹a|b|›          one of the alternatives, each as likely
//   $name           a rule: a template, a list of templates, or a function that gives plain text
//   {field:…}       what stands inside is that field's value
//   {field}         short for {field:$field}
//   ~               nothing, to end a rule's name before a letter

const TOKEN = /\{\w+[:}]|\$[a-zA-Z]+|[‹|›}~]|[^{$‹|›}~]+/g;

function parse(template) {
  const tokens = template.match(TOKEN) ?? [];
  let next = 0;
  function sequence() {
    const nodes = [];
    while (next < tokens.length && !'|›}'.includes(tokens[next])) {
      const token = tokens[next++];
      if (token === '‹') nodes.push({ options: alternatives() });
      else if (token[0] === '$') nodes.push({ rule: token.slice(1) });
      else if (token[0] === '{') nodes.push(field(token.slice(1, -1), token.endsWith('}')));
      else if (token !== '~') nodes.push({ text: token });
    }
    return nodes;
  }
  function expect(token) {
    if (tokens[next++] !== token) throw new Error(`unbalanced template: ${template}`);
  }
  function alternatives() {
    const options = [sequence()];
    while (tokens[next] === '|' && ++next) options.push(sequence());
    expect('›');
    return options;
  }
  function field(name, isShort) {
    const nodes = isShort ? [{ rule: name }] : sequence();
    if (!isShort) expect('}');
    return { field: name, nodes };
  }
  const nodes = sequence();
  expect(undefined);
  return nodes;
}

const parsed = new Map();

/** The spans of a template. A rule that is a function is given the context, which has `rules` and `random`. */
export function expand(template, context, field = null) {
  if (!parsed.has(template)) parsed.set(template, parse(template));
  const run = (nodes, within) =>
    nodes.flatMap((node) => {
      if (node.text) return [[within, node.text]];
      if (node.options) return run(context.random.pick(node.options), within);
      if (node.field) return run(node.nodes, node.field);
      const rule = context.rules[node.rule];
      if (rule === undefined) throw new Error(`there is no rule ${node.rule}, as in: ${template}`);
      if (typeof rule === 'function') return [[within, String(rule(context))]];
      return expand(Array.isArray(rule) ? context.random.pick(rule) : rule, context, within);
    });
  return run(parsed.get(template), field);
}

export function expandToText(template, context) {
  return expand(template, context)
    .map(([, text]) => text)
    .join('');
}

/** A list of templates, one on each line. */
export const lines = (text) => text.trim().split(/\s*\n\s*/);

/** A list of words, which are parted by spaces. An underscore is a space inside one. */
export const words = (text) =>
  text
    .trim()
    .split(/\s+/)
    .map((word) => word.replaceAll('_', ' '));

/** A list of phrases, which are parted by semicolons. */
export const phrases = (text) => text.trim().split(/;\s+/);
