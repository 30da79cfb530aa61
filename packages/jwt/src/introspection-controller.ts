import type {
  Awaitable,
  Session,
  SessionSecurityController,
  User,
  UserSecurityController,
} from '@rest-security/core';
import { andThen, checks } from '@rest-security/core/internal';
import { checkTokenOptions, TOKEN_OPTIONS } from './shared/check-config.js';
import { clockOf } from './shared/clocks.js';
import type { JwtClaims } from './shared/options.js';
import {
  INTROSPECTION,
  IntrospectionEndpoint,
  type IntrospectionConfig,
} from './verify/introspection-endpoint.js';
import { introspectionReader, untypedReplyWarner } from './verify/introspection-reader.js';
import { Issuer } from './verify/issuer.js';

const KNOWN = [...TOKEN_OPTIONS, 'endpoint', 'clientId', 'clientSecret', 'cacheMs', 'timeoutMs'];
const ISSUER = Symbol('issuer');
const WARN_IF_UNTYPED = Symbol('warnIfUntyped');

/**
 * Both of the enforcer's stores for opaque tokens, which the issuer is asked about on each call (RFC 7662).
 *
 * - Only `active: true` passes. A token is refused if `token_type`, `token_use` or `typ` says that it is no access token. With
 *   none of these and `audience: false`, it is refused too. One that passes by its own `client_id` gives a warning.
 * - Spring Authorization Server labels only access tokens, so `checkClaims: ({ token_type }) => token_type === 'Bearer'` is safe
 *   there. Authentik's responses do not show the kind, so use `JwtSecurityController` for it, and refuse tokens with no `azp`.
 * - A client's own token often has no `sub`. Use `userIdClaim: ({ sub, client_id }) => sub ?? client_id`.
 * - Concurrent calls with one token share a request. With `cacheMs`, at most 10,000 responses or 32 MB are kept.
 * - After a 429, a 503 or a wrong answer to discovery, the issuer is not asked for one second. The wait doubles up to 30 seconds,
 *   and cached tokens still pass. Keep `timeoutMs` below the enforcer's.
 * - To accept JWTs too, add this as a scheme, and name it last in `@Accepts`. A refused JWT is then sent to the issuer, so give
 *   both controllers the same `checkClaims` and `isRevoked`.
 *
 * @example
 * const tokens = new IntrospectionSecurityController({ issuer, clientId, clientSecret, audience: 'orders' });
 * const enforcer = new SecurityEnforcer(tokens, tokens);
 */
export class IntrospectionSecurityController implements SessionSecurityController, UserSecurityController {
  // Not `#private`, which a Proxy around a provider could not reach. All that the issuer holds is private.
  private readonly [ISSUER]: Issuer;
  private readonly [WARN_IF_UNTYPED]: (reply: JwtClaims) => void;

  /**
   * Checks the configuration. Nothing is fetched until the first token.
   *
   * @throws {TypeError} For a missing or mistaken option.
   */
  constructor(config: IntrospectionConfig) {
    checks.assertKnownOptions(config, KNOWN, INTROSPECTION);
    checkTokenOptions(config, INTROSPECTION);
    if (config.audience === undefined) {
      throw new TypeError(
        `${INTROSPECTION}: it needs audience. Pass audience: false to accept tokens for any service.`,
      );
    }
    const read = introspectionReader(
      new IntrospectionEndpoint(config, clockOf(config)),
      config.allowBoundTokens === true,
    );
    this[ISSUER] = new Issuer(
      { ...config, requireExpiry: config.requireExpiry ?? false, cache: false },
      read,
    );
    this[WARN_IF_UNTYPED] = untypedReplyWarner(config.audience);
  }

  /** Asks the issuer. It rejects with an exception that says why a token is refused, or that there was no answer. */
  findSession(token: string): Awaitable<Session> {
    return andThen(this[ISSUER].verify(token), (session) => {
      this[WARN_IF_UNTYPED](session.claims ?? {});
      return session;
    });
  }

  /** Reads roles and authorities from the session's claims. */
  findUser(_userId: string, session: Session): User {
    return this[ISSUER].userOf(session);
  }
}
