import type { RawEntry } from './raw-entry.js';

interface Group {
  readonly depth: number;
  readonly name: string;
  /** JabRef's hierarchical context: 1 narrows the parent group, 2 takes in the subgroups. */
  readonly context: string;
  readonly holds: (entry: RawEntry, named: ReadonlySet<string>) => boolean;
}

function parseGroup(line: string): Group[] {
  const [, depth, kind, rest = ''] = /^\s*(\d+) (Static|Explicit|Keyword)Group:([^]*)/.exec(line) ?? [];
  if (!kind) return [];
  const [name = '', context = '', ...values] = rest.split('\\;').map((value) => value.replaceAll('\\', ''));
  const [field = '', keyword = ''] = values;
  const keys = new Set(kind === 'Explicit' ? values : []);
  const holds: Group['holds'] =
    kind === 'Keyword'
      ? (entry) => entry.fields.get(field.toLowerCase())?.toLowerCase().includes(keyword.toLowerCase()) ?? false
      : (entry, named) => named.has(name) || keys.has(entry.key);
  return [{ depth: Number(depth), name, context, holds }];
}

/** Adds to each entry's `groups` field the groups that JabRef's tree puts it in by keyword, by key or by hierarchy. */
export function resolveGroups(entries: readonly RawEntry[], comments: readonly string[]): void {
  const tree = comments.find((comment) => /^\s*jabref-meta:\s*group(ing|stree):/.test(comment));
  const definitions = tree?.replace(/^[^\n]*\n/, '').replaceAll('\n', '') ?? '';
  const groups = definitions.split(/(?<!\\);/).flatMap(parseGroup);
  if (groups.length === 0) return;
  for (const entry of entries) {
    const listed = entry.fields.get('groups')?.split(',');
    const named = new Set(listed?.map((name) => name.trim()));
    const found = new Set(named);
    const ancestors: Group[] = [];
    for (const group of groups) {
      while ((ancestors.at(-1)?.depth ?? -1) >= group.depth) ancestors.pop();
      const parent = ancestors.at(-1);
      if (group.holds(entry, named) && (group.context !== '1' || !parent || found.has(parent.name))) {
        found.add(group.name);
        for (const ancestor of ancestors) if (ancestor.context === '2') found.add(ancestor.name);
      } else found.delete(group.name);
      ancestors.push(group);
    }
    entry.fields.set('groups', [...found].join(','));
  }
}
