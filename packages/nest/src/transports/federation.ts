// A subgraph's `_entities` query builds objects from what the client sent, so no resolver of the app need come before a field.

export interface Path {
  prev?: Path;
  /** The type that has this field. An item of a list has none. */
  typename?: string;
}

export interface Info {
  path?: Path;
  fieldName?: string;
  operation?: { operation: string };
  variableValues?: object;
  schema?: { getQueryType(): { name: string; getFields(): object } | null | undefined };
}

/** The fields that the guard has checked. For `_entities`, it holds the types whose reference resolver was checked. */
const checked = new WeakMap<Path, true | Set<unknown>>();

/** Notes that the guard checks this resolver, and says whether it checked none between the query's root and this one. */
export function lacksCheckedParent(parent: unknown, { path, schema, fieldName }: Info = {}): boolean {
  const query = schema?.getQueryType();
  if (!path || !query || !('_entities' in query.getFields())) return false;
  if (fieldName === '_entities') {
    const types = checked.get(path);
    checked.set(
      path,
      (types instanceof Set ? types : new Set()).add((parent as { __typename?: unknown })?.__typename),
    );
    return false;
  }
  checked.set(path, true);
  for (let node = path, type; node.prev; node = node.prev) {
    type = node.typename ?? type;
    const mark = checked.get(node.prev);
    if (mark === true || mark?.has(type)) return false;
    if (node.prev.typename === query.name) return true;
  }
  return false;
}
