import type { Awaitable } from '../shared/awaitable.js';
import type { RestSecurityException } from '../shared/exceptions.js';
import { toName, type Role } from '../shared/ids.js';
import { assertFunction, assertHasAnyMethod } from '../shared/option-checks.js';
import { GrantsReader } from './grants.js';
import { parseHierarchy, type RoleHierarchy, type RoleHierarchyInput } from './role-hierarchy.js';
import type { SecurityContext } from './security-context.js';
import type { SessionStore, UserStore } from './stores.js';

/**
 * Hears of grants and refusals, but not of a public method's grant, `can` or `filter`. It cannot change a decision, and is not awaited. If it throws, the process gets the warning
 * `REST_SECURITY_AUDIT_FAILED`. An override that calls `super` gives two events.
 */
export interface SecurityAuditListener {
  /** A call was granted. `grant.adminBypass` says that only the admin role let it through. */
  onAuthenticationSuccess?(
    context: SecurityContext,
    method: string,
    grant: { adminBypass: boolean },
  ): Awaitable<void>;
  /** A call was refused. `sessionRef` is a short hash of the credential, if there was one. */
  onAuthenticationFailure?(
    sessionRef: string | undefined,
    method: string,
    exception: RestSecurityException,
  ): Awaitable<void>;
}

/** Answers a predicate's `hasPermission`, in either or both of its forms. Only `true` grants. */
export interface PermissionEvaluator {
  /** Answers `hasPermission(target, permission)`. */
  hasPermission?(caller: SecurityContext, target: unknown, permission: string): Awaitable<boolean>;
  /** Answers `hasPermission(id, type, permission)`. */
  hasPermissionById?(
    caller: SecurityContext,
    id: unknown,
    type: string,
    permission: string,
  ): Awaitable<boolean>;
}

/** The third argument of `new SecurityEnforcer()`. */
export interface EnforcerOptions {
  /** Hears of grants and refusals. */
  auditListener?: SecurityAuditListener;
  /** The role that bypasses role and same-user checks, or `false` for none. Default `'ADMIN'`. */
  adminRole?: Role | false;
  /** `'A > B > C'`, one chain a line, as text or as a file's bytes. Or `{ A: ['B'], B: ['C'] }`. */
  roleHierarchy?: RoleHierarchyInput;
  /** Answers a predicate's `hasPermission`. */
  permissionEvaluator?: PermissionEvaluator;
  /** Answers the `inject` of a predicate or a policy. */
  resolver?(token: unknown): unknown;
  /** How long each store may take to answer, in milliseconds. Default 5000. */
  timeoutMs?: number;
}

/** Where callers are looked up. */
export interface Stores {
  readonly sessions: SessionStore;
  readonly users: UserStore;
  readonly timeoutMs: number;
}

export const DEFAULT_ADMIN_ROLE = 'ADMIN';

export const DECISION_OPTIONS = [
  'auditListener',
  'adminRole',
  'roleHierarchy',
  'permissionEvaluator',
  'resolver',
];

/** The methods of each option that is an object. It needs at least one of them. */
const METHODS_OF = {
  sessions: ['findSession'],
  users: ['findUser'],
  auditListener: ['onAuthenticationSuccess', 'onAuthenticationFailure'],
  permissionEvaluator: ['hasPermission', 'hasPermissionById'],
} as const;

/** One enforcer's settings. Method wrappers are shared by every app in the process, so each call brings its own. */
export class EnforcerConfig {
  /** A mock caller's settings have none. */
  readonly stores: Stores | undefined;
  readonly adminRole: string | false;
  readonly hierarchy: RoleHierarchy | undefined;
  readonly grants: GrantsReader;
  readonly resolver: ((token: unknown) => unknown) | undefined;
  auditListener: SecurityAuditListener | undefined;
  permissionEvaluator: PermissionEvaluator | undefined;
  /** A framework may know an error of a store as a refusal. */
  refusalForStoreError?: (
    error: unknown,
    details: { userId?: string | undefined; cause: unknown },
  ) => RestSecurityException | undefined;

  constructor(options: EnforcerOptions, where: string, stores?: Stores) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- a method only so that its parameter can be narrowed
    const { adminRole = DEFAULT_ADMIN_ROLE, roleHierarchy, resolver } = options;
    // An unset environment variable must not hand the bypass to the default role.
    if ('adminRole' in options && options.adminRole !== false && toName(options.adminRole) === undefined) {
      throw new TypeError(`${where}: adminRole must be a role's name, or false for no bypass.`);
    }
    if (resolver !== undefined) assertFunction(resolver, 'resolver', where);
    this.stores = stores;
    this.adminRole = adminRole === false ? false : String(adminRole);
    this.hierarchy = roleHierarchy === undefined ? undefined : parseHierarchy(roleHierarchy);
    this.grants = new GrantsReader(this.hierarchy);
    this.resolver = resolver;
    this.auditListener = EnforcerConfig.checked('auditListener', options.auditListener, where);
    this.permissionEvaluator = EnforcerConfig.checked(
      'permissionEvaluator',
      options.permissionEvaluator,
      where,
    );
  }

  /** Returns an option that is an object, or throws if it lacks its methods. */
  static checked<T>(option: keyof typeof METHODS_OF, value: T, where: string): T {
    const isOptional = option === 'auditListener' || option === 'permissionEvaluator';
    if (value !== undefined || !isOptional) assertHasAnyMethod(value, METHODS_OF[option], option, where);
    return value;
  }
}
