import type { JsonWebKey, KeyObject, webcrypto } from 'node:crypto';
import type { Awaitable, Role } from '@rest-security/core';

/** The payload of a token. */
export type JwtClaims = Readonly<Record<string, unknown>>;

/** A string is one literal key, an array is a path of keys, and a function maps the claims. */
export type ClaimSelector = string | readonly string[] | ((claims: JwtClaims) => unknown);

/**
 * A PEM (SPKI, PKCS#1 or an X.509 certificate), a JWK, DER bytes, bare base64 or a `KeyObject`. The text may have quotes, a
 * literal `\n`, YAML's folding or indentation, CRLF or a byte-order mark, and may be UTF-16. A private key is refused.
 *
 * The algorithms are RS256–512 and PS256–512 with at least 2048 bits, ES256–512, and EdDSA on Ed25519.
 */
export type PublicKeyInput =
  string | Uint8Array | JsonWebKey | webcrypto.JsonWebKey | KeyObject | webcrypto.CryptoKey;

/**
 * The part of `fetch` that is used for keys, discovery and introspection. It must pass `init` on, which turns redirects off.
 *
 * Node's own ignores `HTTPS_PROXY`, unless you start Node 24 with `NODE_USE_ENV_PROXY=1`. For a private CA, set
 * `NODE_EXTRA_CA_CERTS`.
 *
 * @example
 * const dispatcher = new undici.EnvHttpProxyAgent();
 * new JwtSecurityController({ issuer, audience: 'orders', fetch: (url, init) => undici.fetch(url, { ...init, dispatcher }) });
 */
export type Fetch = (
  url: string,
  init: {
    signal: AbortSignal;
    redirect: 'manual';
    headers: Record<string, string>;
    method?: 'POST';
    body?: string;
  },
) => Promise<{ readonly status: number; readonly redirected: boolean; readonly body: unknown }>;

/** How tokens are checked and read, whatever key signs them. */
export interface JwtOptions {
  /** Where the user's id is. Default `'sub'`. */
  userIdClaim?: ClaimSelector;
  /** Where the roles are. Default `'roles'`. A string value is one role. */
  rolesClaim?: ClaimSelector;
  /** Where the authorities are. Default `'scope'`. A string value splits on spaces. */
  authoritiesClaim?: ClaimSelector;
  /**
   * Gives the caller's roles in each tenant, as `{ [tenantId]: roles }`, or nothing. They never join the caller's own roles. It
   * may give a `Map`, and the roles may be a list, a set or one role. `undefined`, `null`, `false` or blank text means no
   * membership, and any other value gives 503.
   */
  membershipsClaim?: (claims: JwtClaims) => unknown;
  /** A prefix to strip from roles, a tenant's too, such as `'ROLE_'`. */
  rolePrefix?: string;
  /** Roles that every valid caller has. They are not added in a tenant. */
  defaultRoles?: readonly Role[];
  /** The exact `iss`. */
  issuer?: string;
  /** `aud` must hold one of these. `false` says that it is not checked, on purpose. */
  audience?: string | readonly string[] | false;
  /** Narrows the algorithms that the key's type allows. */
  algorithms?: readonly string[];
  /** Refuses a token with no `exp`. Default `true`. */
  requireExpiry?: boolean;
  /** Refuses a token whose `exp` is further ahead than this, or missing. */
  maxLifetimeSeconds?: number;
  /**
   * The `typ` header that a token must have, such as `'at+jwt'`, in any letter case and with or without `application/`. Without
   * it, only types that are never access tokens are refused, such as logout tokens and DPoP proofs.
   */
  tokenType?: string;
  /**
   * Accepts a token with a `cnf` claim. No proof of its key is checked here, so something else must check it. Default `false`, or
   * `true` with `trustGateway`.
   */
  allowBoundTokens?: boolean;
  /** Slack for `exp` and `nbf`. Default 0. */
  clockToleranceSeconds?: number;
  /** The time in milliseconds. Default `Date.now`. */
  now?: () => number;
  /** Remembers verified tokens, without ever changing an answer. Default `{ maxEntries: 10_000 }`. */
  cache?: { maxEntries?: number } | false;
  /** A check of your own on a verified token. Only `true` lets it through. For a JWT, it ends the warning about refresh tokens. */
  checkClaims?: (claims: JwtClaims) => boolean;
  /** Asked on every call. Only `false` lets the token through. */
  isRevoked?: (claims: JwtClaims) => Awaitable<boolean>;
}

/**
 * When an issuer's published keys are fetched.
 *
 * Only tokens cause a fetch, one at a time, so there is no timer to close. A response may have 1 MiB, and redirects are not
 * followed. After a failure, the next try waits one second, or `cooldownMs` if that is less. The wait doubles, up to three times
 * `cooldownMs`.
 *
 * A withdrawn key stops working after `maxAgeMs` in a busy app, and after `maxAgeMs + staleMs` at the latest. With `staleMs: 0`,
 * `maxAgeMs` is the hard limit.
 */
export interface KeyTimings {
  /** Keys older than this are refreshed in the background. Default 10 minutes. */
  maxAgeMs?: number;
  /** The least time between two fetches for unknown key ids. Default 10 seconds. */
  cooldownMs?: number;
  /** How long past `maxAgeMs` keys stay in use while no refresh has succeeded. Default 1 hour. */
  staleMs?: number;
  /** The time for one refresh, discovery included. Default 3 seconds. Keep it below the enforcer's `timeoutMs`. */
  timeoutMs?: number;
}

/** The part of a token's header that chooses among trusted keys. It never supplies one. */
export interface JwtHeader {
  /** The algorithm that the token names. */
  readonly alg: string;
  /** The id of the key that the token names. */
  readonly kid?: string;
}

/** The members of the type `JwtConfig`. */
export interface IssuerConfig extends JwtOptions {
  /**
   * A shared HMAC secret of at least 32 bytes. Of a list, such as `[next, old]`, any one verifies. It must be no key file. For an
   * `oct` JWK, pass `Buffer.from(jwk.k, 'base64url')`.
   */
  secret?: string | Uint8Array | KeyObject | readonly (string | Uint8Array | KeyObject | undefined)[];
  /** The issuer's one public key. */
  publicKey?: PublicKeyInput;
  /** A local key set, or the text or bytes of its file. The token's `kid` selects the key, and keys for other uses are ignored. */
  jwks?: { readonly keys: readonly (JsonWebKey | webcrypto.JsonWebKey)[] } | string | Uint8Array;
  /** Where the key set is published. */
  jwksUri?: string | URL;
  /**
   * Gives the key for each token, or nothing if it is unknown. The header is not yet verified, so look `kid` up in a `Map`. A
   * `KeyObject` saves parsing. The result is a secret only if it is a secret `KeyObject`, or if `algorithms` has only HMAC.
   */
  getKey?: (header: JwtHeader) => Awaitable<PublicKeyInput | null | undefined>;
  /** When published keys are fetched again. */
  keys?: KeyTimings;
  /** Used in place of the global `fetch`, for a proxy, a private CA or a test. */
  fetch?: Fetch;
  /** Lets keys be fetched over plain HTTP from another machine. */
  allowInsecureHttp?: boolean;
  /** Skips the signature check, for a service that only a verifying gateway can reach. */
  trustGateway?: true;
  /** With `trustGateway`: `'payload'` for a bare base64 payload in place of a whole token. */
  format?: 'jwt' | 'payload';
}
