import { randomUUID } from 'node:crypto';
import { inspect } from 'node:util';
import { isPlainObject } from '../shared/classes.js';
import { toName, toUserId, type Principal, type Role, type UserIdValue } from '../shared/ids.js';
import { readGrants, type Grants } from './grants.js';
import type { Claims } from './stores.js';

export const DEFAULT_SCHEME = 'default';

/** What a caller knows of the call in which it was found. */
interface FoundIn {
  readonly credential: unknown;
  readonly schemeName: string;
}

/** Who is calling. It cannot be changed. `ADMIN` gets no special treatment from its methods. */
export class SecurityContext {
  // A serializer that ignores `toJSON`, such as class-transformer, copies every public field.
  readonly #call: FoundIn | undefined;
  readonly #grants: Grants;
  readonly #claims: Claims;
  readonly #principal: unknown;
  /** The caller's id, always as text. */
  readonly userId: string;
  /** The caller's roles, with those that the role hierarchy implies. */
  readonly roles: ReadonlySet<string>;
  /** The caller's authorities, such as a token's scopes. */
  readonly authorities: ReadonlySet<string>;

  private constructor(
    call: FoundIn | undefined,
    userId: string,
    grants: Grants,
    claims: Claims,
    principal: unknown,
  ) {
    this.#call = call;
    this.#grants = grants;
    this.#claims = claims;
    this.#principal = principal;
    this.userId = userId;
    this.roles = grants.roles;
    this.authorities = grants.authorities;
    Object.freeze(this);
  }

  /** @internal */
  static create(
    call: FoundIn,
    userId: string,
    grants: Grants,
    claims: Claims | undefined,
    principal: unknown,
  ): SecurityContext {
    return new SecurityContext(call, userId, grants, sealClaims(claims), principal);
  }

  /** @internal Its id is new each time, so it equals no owner: not a missing one, nor another anonymous caller. */
  static anonymous(): SecurityContext {
    const grants = readGrants({ roles: [] }, undefined);
    return new SecurityContext(undefined, `anonymous:${randomUUID()}`, grants, NO_CLAIMS, undefined);
  }

  /** @internal */
  static grantsOf(caller: SecurityContext): Grants {
    return caller.#grants;
  }

  /** @internal */
  static callOf(caller: SecurityContext): object | undefined {
    return caller.#call;
  }

  /** The token's claims, or the session's. They stay out of `JSON.stringify`, serializers and `console.log`. */
  get claims(): Claims {
    return this.#claims;
  }

  /** The app's own user object, as `findUser` returned it. It stays out of `JSON.stringify`, serializers and `console.log`. */
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- it is unknown only until an app declares it
  get principal(): Principal | undefined {
    return this.#principal ?? undefined;
  }

  /** The scheme that accepted the credential: `'default'`, or a name from `@Accepts`. */
  get scheme(): string {
    return this.#call?.schemeName ?? DEFAULT_SCHEME;
  }

  /** True only for what a public method's predicates and a policy's rules get when there is no caller. */
  get isAnonymous(): boolean {
    return this.#call === undefined;
  }

  /** The credential itself; empty under `runAs`. It stays out of `JSON.stringify` and `console.log`. */
  get sessionId(): string {
    return (this.#call?.credential as string | undefined) ?? '';
  }

  /** Whether the caller has this role, given or implied. */
  hasRole(role: Role): boolean {
    return this.roles.has(toName(role) ?? '');
  }

  /** Whether the caller has at least one of these roles. */
  hasAnyRole(...roles: Role[]): boolean {
    return roles.some((role) => this.hasRole(role));
  }

  /** Whether the caller has all of these roles. False for an empty list. */
  hasAllRoles(...roles: Role[]): boolean {
    return roles.length > 0 && roles.every((role) => this.hasRole(role));
  }

  /** Whether the caller has this role in that tenant, given or implied. A role outside the tenant does not count. */
  hasRoleIn(tenantId: UserIdValue, role: Role): boolean {
    return this.#grants.memberships.get(toUserId(tenantId) ?? '')?.has(toName(role) ?? '') === true;
  }

  /** The ids of the tenants in which the caller has one of these roles. With no role named, all of the caller's tenants. */
  tenantsWith(...roles: Role[]): string[] {
    const tenants = [];
    for (const [tenant, held] of this.#grants.memberships) {
      if (roles.length === 0 || roles.some((role) => held.has(toName(role) ?? ''))) tenants.push(tenant);
    }
    return tenants;
  }

  /** Whether the caller has this authority. */
  hasAuthority(authority: string): boolean {
    return this.authorities.has(authority);
  }

  /** Whether the caller has at least one of these authorities. */
  hasAnyAuthority(...authorities: string[]): boolean {
    return authorities.some((authority) => this.authorities.has(authority));
  }

  /** Claims are left out: they hold personal data, and an unsigned token can be rebuilt from them. */
  toJSON(): { userId: string; roles: string[]; authorities: string[] } {
    return { userId: this.userId, roles: [...this.roles], authorities: [...this.authorities] };
  }

  /** @internal */
  [inspect.custom](): string {
    return `SecurityContext ${inspect(this.toJSON())}`;
  }
}

const NO_CLAIMS: Claims = Object.freeze({});

/** A store may hand out the same claims again, so a call gets a copy unless they are frozen already. */
function sealClaims(claims: Claims | null | undefined): Claims {
  if (claims === undefined || claims === null) return NO_CLAIMS;
  return Object.isFrozen(claims) ? claims : (frozenCopy(claims, new Map()) as Claims);
}

function frozenCopy(value: unknown, copies: Map<object, object>): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const known = copies.get(value);
  if (known) return known;
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [key, item] of Object.entries(value)) {
    Object.defineProperty(copy, key, { value: frozenCopy(item, copies), enumerable: true });
  }
  return Object.freeze(copy);
}
