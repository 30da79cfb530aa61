import { roleList } from '../caller/names.js';
import type { Role } from '../shared/ids.js';
import { assertKnownOptions, isName, isRecord, nameList } from '../shared/option-checks.js';

/** A place in a request that holds the id of a user, a tenant or a row. */
export interface NamedSource {
  readonly from: 'param' | 'query' | 'body' | 'arg' | 'header';
  readonly name: string;
}

/**
 * The one place that holds the id of the user whose data a call is about.
 *
 * A function may be async if the method is `async` or a Nest handler. If it throws, `sameUser` and `tenant` refuse the
 * call, and `@Authorize` passes the error on. The other forms are named
 * sources:
 *
 * - `body` is a top-level key. The guard runs before an upload is parsed, so a field of its form needs a function.
 * - They work when Nest calls the method as a route. Your own call of another handler that has one is refused.
 * - An override may call `super`. If it passes another id than it got, that id must be the caller's too.
 * - On a class, they check the request, and never the arguments that a handler passes to its helpers.
 */
export type SameUserSource<Args extends unknown[] = never> =
  | string
  | { param: string }
  | { query: string }
  | { body: string }
  | { arg: string }
  | ((...args: Args) => unknown);

/** The roles and authorities that a caller needs. */
export interface SecurityRule {
  /** The caller needs one of these. With no `roles`, `authorities` or `tenant`, it is `['USER']`. */
  roles?: readonly Role[];
  /** The caller needs all of these. */
  authorities?: readonly string[];
}

/** The argument of `@Security()`. The caller must meet every part. */
export interface SecurityOptions<Args extends unknown[] = never> extends SecurityRule {
  /** The caller must be this user. A string is a route parameter; a function gets the method's arguments, and may be async. */
  sameUser?: SameUserSource<Args>;
  /** The caller must be a member of this tenant. `ADMIN` does not skip this, and `roles` then has no default. */
  tenant?: SameUserSource<Args> | { header: string };
  /** The caller needs one of these in that tenant. */
  tenantRoles?: readonly Role[];
}

export type IdSource = NamedSource | ((...args: unknown[]) => unknown);

/** A rule that has been checked for mistakes. */
export interface AccessRule {
  readonly kind: 'public' | 'authenticated' | 'security' | 'deny';
  readonly roles: readonly string[] | undefined;
  readonly authorities: readonly string[] | undefined;
  readonly sameUser: IdSource | undefined;
  readonly tenant: IdSource | undefined;
  readonly tenantRoles: readonly string[] | undefined;
}

function bare(kind: AccessRule['kind']): AccessRule {
  return {
    kind,
    roles: undefined,
    authorities: undefined,
    sameUser: undefined,
    tenant: undefined,
    tenantRoles: undefined,
  };
}

export const NAMED_RULES = {
  public: bare('public'),
  authenticated: bare('authenticated'),
  deny: bare('deny'),
};

const DEFAULT_ROLES = ['USER'];
const SOURCES = ['param', 'query', 'body', 'arg'] as const;

export function compileRule(
  options: SecurityOptions,
  where: string,
  known: readonly (keyof SecurityOptions)[] = ['roles', 'authorities', 'sameUser', 'tenant', 'tenantRoles'],
): AccessRule {
  assertKnownOptions(options, known, where);
  // `in`, because a constant that turned out undefined must not widen the rule.
  const roles = 'roles' in options ? roleList(options.roles, 'roles', where) : undefined;
  const authorities =
    'authorities' in options ? nameList(options.authorities, 'authorities', where) : undefined;
  const tenant = 'tenant' in options ? compileSource(options.tenant, 'tenant', where) : undefined;
  if ('tenantRoles' in options && !tenant)
    throw new TypeError(`${where}: tenantRoles needs tenant, which says where the tenant's id is.`);
  return {
    kind: 'security',
    roles: roles ?? (authorities || tenant ? undefined : DEFAULT_ROLES),
    authorities,
    sameUser: 'sameUser' in options ? compileSource(options.sameUser, 'sameUser', where) : undefined,
    tenant,
    tenantRoles: 'tenantRoles' in options ? roleList(options.tenantRoles, 'tenantRoles', where) : undefined,
  };
}

export function compileSource(source: unknown, option: string, where: string): IdSource {
  if (typeof source === 'function') return source as IdSource;
  if (isName(source)) return { from: 'param', name: source };
  const places = option === 'tenant' ? [...SOURCES, 'header' as const] : SOURCES;
  if (isRecord(source) && Object.keys(source).length === 1) {
    for (const from of places) {
      const name = source[from];
      if (isName(name)) return { from, name: from === 'header' ? name.toLowerCase() : name };
    }
  }
  const others = places.slice(1).map((from) => `{ ${from} }`);
  throw new TypeError(
    `${where}: ${option} takes one source: 'id', { param: 'id' }, ${others.join(', ')} or a function.`,
  );
}
