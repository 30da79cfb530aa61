import { BlockList, isIP } from 'node:net';
import { roleList } from '../caller/names.js';
import type { Role } from '../shared/ids.js';
import { isRecord, nameList } from '../shared/option-checks.js';
import { aboutCaller, madeBy, type Predicate } from './predicate.js';

/**
 * The caller has this role, given or implied. `ADMIN` does not skip this, or any other predicate.
 *
 * @example
 * \@PreAuthorize(anyOf(hasRole('EDITOR'), hasAuthority('posts:write')))
 * publish() {}
 */
export function hasRole(role: Role): Predicate;
export function hasRole(...role: Role[]): Predicate {
  const names = roleList(exactlyOne(role, 'hasRole', 'hasAnyRole'), 'its names', 'hasRole');
  return madeBy('hasRole', names, hasAnyRole(...role));
}

/** The caller has at least one of these roles, given or implied. */
export function hasAnyRole(...roles: Role[]): Predicate {
  return aboutCaller('hasAnyRole', roleList(roles, 'roles', 'hasAnyRole'), ({ caller }) =>
    caller.hasAnyRole(...roles),
  );
}

/** The caller has this authority. */
export function hasAuthority(authority: string): Predicate;
export function hasAuthority(...authority: string[]): Predicate {
  return madeBy(
    'hasAuthority',
    authority,
    hasAnyAuthority(
      ...nameList(exactlyOne(authority, 'hasAuthority', 'hasAnyAuthority'), 'its names', 'hasAuthority'),
    ),
  );
}

/** The caller has at least one of these authorities. */
export function hasAnyAuthority(...authorities: string[]): Predicate {
  nameList(authorities, 'authorities', 'hasAnyAuthority');
  return aboutCaller('hasAnyAuthority', authorities, ({ caller }) => caller.hasAnyAuthority(...authorities));
}

/** The call has a valid credential, or a caller that code has named. */
export function isAuthenticated(...none: []): Predicate {
  assertCalled(none, 'isAuthenticated');
  return aboutCaller('isAuthenticated', [], ({ caller }) => !caller.isAnonymous);
}

/** True only on a `@Public()` method, for a call with no valid credential. */
export function isAnonymous(...none: []): Predicate {
  assertCalled(none, 'isAnonymous');
  return aboutCaller('isAnonymous', [], ({ caller }) => caller.isAnonymous);
}

/** The `amr` claim (RFC 8176) lists all of these methods, such as `'pwd'` and `'otp'`. */
export function hasFactors(...methods: string[]): Predicate {
  nameList(methods, 'methods', 'hasFactors');
  return aboutCaller('hasFactors', methods, ({ caller: { claims } }) => {
    if (!Array.isArray(claims.amr)) return undefined;
    // Supabase lists objects.
    const used = (claims.amr as unknown[]).map((entry) => (isRecord(entry) ? entry.method : entry));
    return methods.every((method) => used.includes(method));
  });
}

const CLOCK_SKEW_SECONDS = 60;

/** The `auth_time` claim is at most this old. `iat` does not count: refreshing a token is no sign-in. */
export function authenticatedWithin(seconds: number): Predicate {
  if (!(Number.isFinite(seconds) && seconds > 0)) {
    throw new TypeError('authenticatedWithin: seconds must be a number above 0.');
  }
  return aboutCaller('authenticatedWithin', [seconds], ({ caller: { claims } }) => {
    const age = typeof claims.auth_time === 'number' ? Date.now() / 1000 - claims.auth_time : NaN;
    // A time in milliseconds lies far in the future, and would be recent for ever.
    return age >= -CLOCK_SKEW_SECONDS ? age <= seconds : undefined;
  });
}

function exactlyOne(names: unknown[], where: string, alternative: string): unknown[] {
  if (names.length !== 1)
    throw new TypeError(`${where} takes one name. For several, use ${alternative} or allOf.`);
  return names;
}

function assertCalled(args: readonly unknown[], name: string): void {
  if (args.length > 0)
    throw new TypeError(`${name} makes a predicate: write ${name}(), with its parentheses.`);
}

const FAMILIES = { 4: { name: 'ipv4', bits: 32 }, 6: { name: 'ipv6', bits: 128 } } as const;

function familyOf(address: string): (typeof FAMILIES)[4 | 6] | undefined {
  return FAMILIES[isIP(address) as 4 | 6];
}

/**
 * The client's address is in one of these ranges. An IPv4 range also matches the mapped `::ffff:a.b.c.d`.
 *
 * @example
 * \@PreAuthorize(hasIpAddress('10.0.0.0/8', '::1'))
 * metrics() {}
 */
export function hasIpAddress(...ranges: string[]): Predicate {
  const list = new BlockList();
  for (const range of nameList(ranges, 'ranges', 'hasIpAddress')) {
    const [, address = '', prefix] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(range) ?? [];
    const family = familyOf(address);
    if (!family || Number(prefix ?? 0) > family.bits) {
      throw new TypeError(
        `hasIpAddress: ${JSON.stringify(range)} is no address or range, such as '10.0.0.0/8'.`,
      );
    }
    list.addSubnet(address, Number(prefix ?? family.bits), family.name);
  }
  return aboutCaller('hasIpAddress', ranges, ({ ip = '' }) => {
    const [address = ''] = ip.split('%', 1);
    const family = familyOf(address);
    return family && list.check(address, family.name);
  });
}
