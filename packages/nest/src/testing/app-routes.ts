import { checks } from '@rest-security/core/internal';
import { parseRoute, type RoutePart } from '../internals/route-parser.js';
import type { AppSecurity } from '../start-up/app-security.js';

/** One HTTP route of an app. */
export interface AppRoute {
  readonly method: string;
  readonly path: string;
  /** The headers that choose its version and its host. */
  readonly headers: Readonly<Record<string, string>>;
  readonly isEventStream: boolean;
  readonly isPublic: boolean;
}

/** By names such as `GET /orders/:id`. Where several handlers share one, each gets its version and its host after it. */
export function routesOf({ inventory, routes }: AppSecurity): Map<string, AppRoute> {
  const all = inventory.handlers().flatMap((handler) => {
    const endpoint = handler.endpoints.find(({ transport }) => transport === 'http');
    if (!endpoint) return [];
    const { headers, suffix } = routes.addressOf(handler);
    // A route for all methods is called with GET.
    const method = endpoint.kind === 'ALL' ? 'GET' : endpoint.kind;
    const isEventStream = endpoint.isEventStream === true;
    return routes.pathsOf(handler).map((path) => ({
      name: `${endpoint.kind} ${path}`,
      suffix,
      route: { method, path, headers, isEventStream, isPublic: handler.rules.access.kind === 'public' },
    }));
  });
  const counts = new Map<string, number>();
  for (const { name } of all) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Map(
    all.map(({ name, suffix, route }) => [counts.get(name) === 1 ? name : name + suffix, route]),
  );
}

/** The path with its parameters filled in, and the names of those that have no value: `missing` if required, and else `omitted`. */
export function fillPath(
  path: string,
  params: Readonly<Record<string, unknown>>,
): { url: string; missing: string[]; omitted: string[] } {
  const [missing, omitted]: [string[], string[]] = [[], []];
  function fill(parts: RoutePart[], lacking: string[]): string {
    return parts
      .map((part) => {
        if (typeof part === 'string') return part;
        if (Array.isArray(part)) {
          const ofGroup: string[] = [];
          const text = fill(part, ofGroup);
          omitted.push(...ofGroup);
          return ofGroup.length > 0 ? '' : text;
        }
        const value = checks.ownValue(params, part.name) ?? '';
        if (value === '') (part.isOptional ? omitted : lacking).push(part.name);
        const text = encodeURIComponent(value as string);
        return text && part.slash + (part.isWildcard ? text.replaceAll('%2F', '/') : text);
      })
      .join('');
  }
  return { url: encodeURI(fill(parseRoute(path), missing)).replaceAll('%25', '%') || '/', missing, omitted };
}
