import type {
  Awaitable,
  Session,
  SessionSecurityController,
  User,
  UserSecurityController,
} from '@rest-security/core';
import type { JwtConfig } from './presets/jwt-config.js';
import { familyOf } from './shared/extras.js';
import { mistake, wrongIssuer } from './shared/messages.js';
import { Issuer } from './verify/issuer.js';
import { claimedIssuer } from './verify/unsigned-token.js';

const ISSUERS = Symbol('issuers');

/**
 * Both of the enforcer's stores, from the token alone. A bad configuration throws here, and so do `issuer: undefined` and
 * `audience: undefined`, so that an unset variable cannot turn a check off.
 *
 * An expired token gives `SESSION_EXPIRED`, one with no user id `USER_NOT_FOUND`, and any other bad one `SESSION_NOT_FOUND`. An error from one of your functions counts as a store's. `isRevoked` and `getKey` may
 * be async. A promise from `checkClaims` gives 401, and one from `now` or a `…Claim` function 503.
 *
 * **The cache** finds a token by the end of its signature, and then compares the whole text. It keeps a preset's roles too, unless
 * a `…Claim` option is your own function. Nothing is cached with `getKey` or `trustGateway`. It takes at most 5,360 bytes of heap
 * times `maxEntries`, or 128 KiB if that is more. So fewer tokens fit if they are over 1.3 KB, or have many roles or tenants. A
 * full cache drops its oldest token. Plan for a full one, because expired tokens stay. Shared roles take up to 4 MB more, and
 * those of a role hierarchy 16 MB.
 *
 * @example
 * const jwt = new JwtSecurityController(JwtConfig.withSecret(process.env.JWT_SECRET));
 * const enforcer = new SecurityEnforcer(jwt, jwt);
 */
export class JwtSecurityController implements SessionSecurityController, UserSecurityController {
  // Not a #private field, which cannot be read when `this` is a Proxy, as under Nest's `instanceDecorator`.
  private readonly [ISSUERS]: Issuers;

  /**
   * Of several configurations, a token's exact `iss` chooses one. Failing that, it goes to the one preset that knows it as another
   * form of its issuer. A list cannot mix `trustGateway` with configurations that have keys.
   */
  constructor(config: JwtConfig | readonly JwtConfig[]) {
    this[ISSUERS] = createIssuers(config);
  }

  /** Checks the token. A refused one throws, or rejects with, an exception that says why. */
  findSession(token: string): Awaitable<Session> {
    return this[ISSUERS].sessionOf(token);
  }

  /** Reads roles and authorities from the session's claims, whichever controller made the session. */
  findUser(_userId: string, session: Session): User | undefined {
    return this[ISSUERS].userOf(session);
  }
}

/** All of a controller's configurations. Their keys and tokens are in closures, where no log can show them. */
interface Issuers {
  sessionOf(token: string): Awaitable<Session>;
  userOf(session: Session): User | undefined;
}

/** Checks the configurations, and sends each token and session to the one that it belongs to. */
function createIssuers(config: JwtConfig | readonly JwtConfig[]): Issuers {
  const configs = [config].flat();
  if (configs.length === 0) throw mistake('the list of configurations is empty.');
  if (new Set(configs.map((next) => next?.trustGateway)).size > 1) {
    throw mistake(
      'trustGateway cannot stand beside keys: a client would pick the issuer that is not verified.',
    );
  }
  const issuers = configs.map((next) => new Issuer(next));
  const only = configs.length === 1 ? issuers[0] : undefined;
  const byName = new Map<unknown, Issuer | undefined>(
    configs.map(({ issuer }, index) => [issuer, issuers[index]]),
  );
  if (!only && (byName.has(undefined) || byName.size < configs.length)) {
    throw mistake(
      'each of several configurations needs an issuer of its own, by which tokens are told apart.',
    );
  }

  const families = configs.map(familyOf);

  /** An exact `issuer` comes first. A name that two presets share belongs to neither, so the list's order never decides. */
  function issuerNamed(name: unknown): Issuer | undefined {
    const exact = byName.get(name);
    if (exact || typeof name !== 'string') return exact;
    const fitting = issuers.filter((_, index) => families[index]?.has(name));
    return fitting.length === 1 ? fitting[0] : undefined;
  }

  return {
    sessionOf(token) {
      for (const issuer of issuers) {
        const known = issuer.recall(token);
        if (known) return known;
      }
      if (only) return only.verify(token);
      const claimed = claimedIssuer(token);
      const issuer = issuerNamed(claimed);
      if (!issuer) throw wrongIssuer(claimed, (other) => issuerNamed(other) !== undefined);
      return issuer.verify(token);
    },
    userOf: (session) => (only ?? issuerNamed(session.claims?.iss))?.userOf(session),
  };
}
