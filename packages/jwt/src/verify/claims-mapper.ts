import { types } from 'node:util';
import { AuthenticationException, type Session, type User } from '@rest-security/core';
import { checks, names, noteOnId, toUserId } from '@rest-security/core/internal';
import { discardIfPromise } from '../shared/clocks.js';
import { isB2cPlaceholder } from '../shared/entra-forms.js';
import { mistake } from '../shared/messages.js';
import type { JwtClaims, JwtOptions } from '../shared/options.js';
import { compileSelector, isFixed, valuesIn, wordsIn } from '../shared/selector.js';
import { SharedUsers } from './shared-users.js';

export interface ClaimsMapper {
  /** False if a function of the app's takes part, which may answer differently next time. */
  readonly isFixed: boolean;
  userIdOf(claims: JwtClaims): string;
  userOf(claims: JwtClaims): User;
}

export function claimsMapper(options: JwtOptions): ClaimsMapper {
  const { userIdClaim = 'sub', rolesClaim = 'roles', authoritiesClaim = 'scope', rolePrefix = '' } = options;
  const readUserId = compileSelector(userIdClaim, 'userIdClaim');
  const readRoles = compileSelector(rolesClaim, 'rolesClaim');
  const readAuthorities = compileSelector(authoritiesClaim, 'authoritiesClaim');
  const readMemberships =
    options.membershipsClaim && compileSelector(options.membershipsClaim, 'membershipsClaim');
  const defaultRoles = (options.defaultRoles ?? []).map(String);
  const place =
    typeof userIdClaim === 'function' ? 'what userIdClaim reads' : `its ${JSON.stringify(userIdClaim)} claim`;

  const users = new SharedUsers();

  return {
    isFixed: [userIdClaim, rolesClaim, authoritiesClaim, options.membershipsClaim].every(isFixed),

    userIdOf(claims) {
      const value = readUserId(claims);
      const userId = toUserId(value);
      if (isB2cPlaceholder(userId)) {
        throw new AuthenticationException(
          'USER_NOT_FOUND',
          'The token has no user id: its "sub" is the text that Azure AD B2C gives all users. ' +
            `Add the Object ID to the policy's claims, and set userIdClaim: 'oid'.`,
        );
      }
      if (userId !== undefined) return userId;
      throw new AuthenticationException(
        'USER_NOT_FOUND',
        `The token has no user id in ${place}.${noteOnId(value)}`,
      );
    },

    userOf(claims) {
      const { names: roles, dropped } = rolesIn(readRoles(claims), rolePrefix);
      const scope = readAuthorities(claims);
      const authorities = names.readNames(
        typeof scope === 'string' ? wordsIn(scope) : valuesIn(scope),
        'authorities',
      );
      return users.of(
        { names: [...roles, ...defaultRoles], dropped },
        authorities,
        readMemberships && membershipsIn(readMemberships(claims), rolePrefix),
      );
    },
  };
}

function rolesIn(value: unknown, prefix: string): names.Names {
  const { names: given, dropped } = names.readNames(valuesIn(value), 'roles');
  return {
    names: given.map((role) => (role.startsWith(prefix) ? role.slice(prefix.length) : role)),
    dropped,
  };
}

function membershipsIn(given: unknown, prefix: string): [string, names.Names][] {
  if (isNothing(given)) return [];
  const entries = names.membershipsIn(given)?.filter(([, roles]) => !isNothing(roles));
  if (!entries) throw mistake('membershipsClaim must give an object of roles by tenant id, or nothing.');
  // Read as "no roles", a promise or `{ active: false }` would still make the caller a member.
  const unreadable = entries.filter(([, roles]) => discardIfPromise(roles) || !isRoles(roles));
  if (unreadable.length > 0)
    throw mistake('membershipsClaim must give each tenant a role, a list of roles, or nothing.');
  return entries.map(([tenant, roles]) => [tenant, rolesIn(roles, prefix)]);
}

function isNothing(value: unknown): boolean {
  return value === false || checks.isBlank(value);
}

/** As in `rolesClaim`, a string or a whole number is one role. */
function isRoles(value: unknown): boolean {
  return Array.isArray(value) || types.isSet(value) || names.readNames([value], 'roles').names.length > 0;
}

/** A token's session. It cannot be changed, so every call with that token can share it. */
export class TokenSession implements Session {
  readonly #mapper: ClaimsMapper;
  #user: User | undefined;
  readonly userId: string;
  readonly claims: JwtClaims;
  readonly expiresAt: Date | undefined;

  constructor(mapper: ClaimsMapper, claims: JwtClaims, expiresAt: Date | undefined, user: User | undefined) {
    this.#mapper = mapper;
    this.#user = user;
    this.userId = mapper.userIdOf(claims);
    this.claims = claims;
    this.expiresAt = expiresAt;
    Object.freeze(this);
  }

  static userOf(session: Session, mapper: ClaimsMapper): User {
    const isOwn = #mapper in session && session.#mapper === mapper;
    return isOwn ? (session.#user ??= mapper.userOf(session.claims)) : mapper.userOf(session.claims ?? {});
  }
}
