/** Text, a parameter or wildcard with the slash before it, or an optional group of Express. */
export type RoutePart =
  | string
  | {
      readonly name: string;
      readonly slash: string;
      readonly isOptional: boolean;
      readonly isWildcard: boolean;
    }
  | RoutePart[];

// An escaped colon; a parameter, with Fastify's pattern or `?`; a wildcard; any other character.
const TOKEN =
  /(\\:|::|\[:\])|(\/?):"?([\p{ID_Continue}$]+)"?(?:\((?:[^()]|\([^()]*\))*\))?(\?)?|(\(\.\*\)|\*[\p{ID_Continue}$]*)|[^]/gu;

/** Reads a path as Express and Fastify write it. A wildcard with no name is called `*`. */
export function parseRoute(path: string): RoutePart[] {
  const root: RoutePart[] = [];
  const open = [root];
  for (const [text, colon, slash = '', name, optional, wildcard] of path.matchAll(TOKEN)) {
    const parts = open.at(-1) ?? root;
    if (text === '{') open.push((parts[parts.length] = []));
    else if (text === '}') open.pop();
    else if (name) parts.push({ name, slash, isOptional: optional !== undefined, isWildcard: false });
    else if (wildcard)
      parts.push({ name: /^\*(.+)/.exec(wildcard)?.[1] ?? '*', slash, isOptional: false, isWildcard: true });
    else parts.push(colon ? ':' : text);
  }
  return root;
}

function flatten(parts: RoutePart[]): Exclude<RoutePart, unknown[]>[] {
  return parts.flatMap((part) => (Array.isArray(part) ? flatten(part) : part));
}

export function parameterNames(path: string): string[] {
  return flatten(parseRoute(path)).flatMap((part) => (typeof part === 'string' ? [] : part.name));
}

/** A path with all its optional parts, and each parameter as `write` gives it. */
export function writeRoute(path: string, write: (name: string) => string): string {
  return flatten(parseRoute(path))
    .map((part) => (typeof part === 'string' ? part : part.slash + write(part.name)))
    .join('');
}
