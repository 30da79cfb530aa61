import { VersioningType, type VersioningOptions } from '@nestjs/common';
import { checks } from '@rest-security/core/internal';
import type { Handler } from '../discovery/handlers.js';
import { KEYS } from '../internals/metadata-keys.js';
import type { AppSecurity } from '../module/app-security.js';

/** One HTTP route of an app. */
export interface AppRoute {
  readonly method: string;
  readonly path: string;
  /** The headers that choose its version and its host. */
  readonly headers: Readonly<Record<string, string>>;
  readonly isEventStream: boolean;
}

/** By names such as `GET /orders/:id`. Where several handlers share one, each gets its version and its host after it. */
export function routesOf({ inventory, routes }: AppSecurity): Map<string, AppRoute> {
  const all = inventory.handlers().flatMap((handler) => {
    const endpoint = handler.endpoints.find(({ transport }) => transport === 'http');
    if (!endpoint) return [];
    const { headers, suffix } = addressOf(handler, routes.versioning);
    // A route for all methods is called with GET.
    const method = endpoint.kind === 'ALL' ? 'GET' : endpoint.kind;
    const isEventStream = endpoint.isEventStream === true;
    return routes.pathsOf(handler).map((path) => ({
      name: `${endpoint.kind} ${path}`,
      suffix,
      route: { method, path, headers, isEventStream },
    }));
  });
  const counts = new Map<string, number>();
  for (const { name } of all) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Map(
    all.map(({ name, suffix, route }) => [counts.get(name) === 1 ? name : name + suffix, route]),
  );
}

function addressOf(
  { owner, method }: Handler,
  versioning: VersioningOptions | undefined,
): { headers: Record<string, string>; suffix: string } {
  const read = (key: string, target: object): unknown => Reflect.getMetadata(key, target);
  const type = owner.holder.constructor;
  const versions = read(KEYS.version, method) ?? read(KEYS.version, type) ?? versioning?.defaultVersion;
  const version =
    versioning && versioning.type !== VersioningType.URI
      ? [versions].flat().find((next) => typeof next === 'string')
      : undefined;
  const host = [read(KEYS.host, type)].flat()[0] as string | RegExp | undefined;

  const headers: Record<string, string> = typeof host === 'string' && !host.includes(':') ? { host } : {};
  if (version !== undefined && versioning?.type === VersioningType.HEADER)
    headers[versioning.header] = version;
  if (version !== undefined && versioning?.type === VersioningType.MEDIA_TYPE)
    headers.accept = `application/json;${versioning.key}${version}`;
  return {
    headers,
    suffix: `${version === undefined ? '' : ` v${version}`}${host === undefined ? '' : ` on ${String(host)}`}`,
  };
}

// A literal colon; an optional group of Express; a parameter, with Fastify's pattern or `?`; a wildcard.
const PART =
  /\\:|::|\{([^{}]*)\}|(\/?):"?([\p{ID_Continue}$]+)"?(?:\((?:[^()]|\([^()]*\))*\))?(\?)?|\(\.\*\)|\*([\p{ID_Continue}$]*)/gu;

/** The path with its parameters filled in, and the names of those that have no value: `missing` if required, and else `omitted`. */
export function fillPath(
  path: string,
  params: Readonly<Record<string, unknown>>,
): { url: string; missing: string[]; omitted: string[] } {
  const [missing, omitted]: [string[], string[]] = [[], []];
  const valueOf = (name: string): string | undefined => {
    const value = checks.ownValue(params, name);
    return value === undefined || value === null || value === ''
      ? undefined
      : encodeURIComponent(value as string);
  };
  const url = path.replace(
    PART,
    (text, group?: string, slash?: string, name?: string, isOptional?: string, wildcard?: string) => {
      if (group !== undefined) {
        const filled = fillPath(group, params);
        omitted.push(...filled.missing, ...filled.omitted);
        return filled.missing.length > 0 ? '' : filled.url;
      }
      if (name === undefined && wildcard === undefined && text !== '(.*)') return ':';
      const key = name ?? (wildcard || '*');
      const value = valueOf(key);
      if (value === undefined) (isOptional ? omitted : missing).push(key);
      return value === undefined
        ? ''
        : name === undefined
          ? value.replaceAll('%2F', '/')
          : `${slash}${value}`;
    },
  );
  return { url: encodeURI(url).replaceAll('%25', '%') || '/', missing, omitted };
}
