import { describePredicate, type IdSource, type MethodRules } from '@rest-security/core/internal';

/** One handler, or one secured method, with the rules in force on it. */
export interface SecurityEntry {
  /** `Class.method`. */
  method: string;
  /** `'method'` for one that is no handler. */
  transport: 'http' | 'graphql' | 'ws' | 'rpc' | 'method';
  /** Such as `GET /users/:id` or `Query team`. Empty for a method that is no handler. */
  endpoint: string;
  /** `'restricted'` has roles, authorities or a tenant. */
  access: 'public' | 'authenticated' | 'restricted' | 'deny';
  /** The caller needs one of these. */
  roles: string[];
  /** The caller needs all of these. */
  authorities: string[];
  /** Such as `param id`, or `function`. */
  sameUser?: string;
  /** Where the tenant's id is, such as `header x-org`. */
  tenant?: string;
  /** The caller needs one of these in the tenant. */
  tenantRoles?: string[];
  /**
   * Each `@Authorize`. One with no `source` is consulted by the method itself. If the action's rules list fields,
   * `fields` has all that they list, and `*` if one of them has no list.
   */
  policies?: { policy: string; action: string; source?: string; fields?: string[] }[];
  /** What `@Accepts` names. Without it, only the default scheme counts. */
  schemes?: string[];
  /** Such as `@PreAuthorize(hasRole("A"))`, in running order. */
  further: string[];
  /** Such as `method of Crud`, `class Orders`, `protect[0]` or `unannotated`. */
  origin: string;
}

export function entryOf(
  rules: MethodRules,
  transport: SecurityEntry['transport'],
  endpoint: string,
  accepts?: readonly string[],
): SecurityEntry {
  const { kind, roles = [], authorities = [], sameUser, tenant, tenantRoles } = rules.access;
  const policies = (rules.further?.authorize ?? []).map(({ policy, action, source }) => ({
    policy: policy.name,
    action,
    ...(source && { source: textOf(source) }),
    ...fieldsOf(policy.actions.get(action)?.rules ?? []),
  }));
  return {
    method: rules.label,
    transport,
    endpoint,
    access: kind === 'security' ? 'restricted' : kind,
    roles: [...roles],
    authorities: [...authorities],
    ...(sameUser && { sameUser: textOf(sameUser) }),
    ...(tenant && { tenant: textOf(tenant) }),
    ...(tenantRoles && { tenantRoles: [...tenantRoles] }),
    ...(policies.length > 0 && { policies }),
    ...(accepts && { schemes: [...accepts] }),
    further: furtherOf(rules),
    origin: originOf(rules),
  };
}

/** The rule in words. `quote` marks up each name that came from the app. */
export function whoMayCall(entry: SecurityEntry, quote: (text: string) => string): string {
  const {
    access,
    roles,
    authorities,
    sameUser,
    further,
    schemes,
    tenant,
    tenantRoles,
    policies = [],
  } = entry;
  return [
    ...{ public: ['anyone'], authenticated: ['any valid caller'], deny: ['no one'], restricted: [] }[access],
    ...(roles.length > 0 ? [`role ${roles.map(quote).join(' or ')}`] : []),
    ...(authorities.length > 0 ? [`authority ${authorities.map(quote).join(' and ')}`] : []),
    ...(sameUser === undefined ? [] : [`same user as ${quote(sameUser)}`]),
    ...(tenant === undefined
      ? []
      : [`${tenantRoles?.map(quote).join(' or ') ?? 'member'} in the tenant from ${quote(tenant)}`]),
    ...policies.map(
      ({ policy, action, source, fields }) =>
        `policy ${quote(`${policy}.${action}`)}${source === undefined ? '' : ` on the row from ${quote(source)}`}` +
        (fields ? ` (fields: ${fields.map(quote).join(', ') || 'none'})` : ''),
    ),
    ...further.map(quote),
    ...(schemes ? [`by the scheme ${schemes.map(quote).join(' or ')}`] : []),
  ].join(', ');
}

function fieldsOf(rules: readonly { fields: ReadonlySet<string> | undefined }[]): { fields?: string[] } {
  if (!rules.some(({ fields }) => fields)) return {};
  return { fields: [...new Set(rules.flatMap(({ fields = ['*'] }) => [...fields]))] };
}

function textOf(source: IdSource): string {
  return typeof source === 'function' ? 'function' : `${source.from} ${source.name}`;
}

function furtherOf({ further }: MethodRules): string[] {
  if (!further) return [];
  const byName = {
    PreFilter: further.preFilter.map(({ predicate }) => predicate),
    PreAuthorize: further.preAuthorize,
    PostFilter: further.postFilter,
    PostAuthorize: further.postAuthorize,
  };
  return Object.entries(byName).flatMap(([name, predicates]) =>
    predicates.map((predicate) => `@${name}(${describePredicate(predicate).text})`),
  );
}

function originOf({ origin }: MethodRules): string {
  if (origin?.kind === 'method') return `method of ${origin.name}`;
  if (origin?.kind === 'class') return `class ${origin.name}`;
  return origin?.kind === 'protect' ? origin.name : 'unannotated';
}
