import type { JsonWebKey, KeyObject, webcrypto } from 'node:crypto';
import type { Awaitable, Role } from '@rest-security/core';

/** The payload of a token. */
export type JwtClaims = Readonly<Record<string, unknown>>;

/** A string is one literal key, an array is a path of keys, and a function maps the claims. */
export type ClaimSelector = string | readonly string[] | ((claims: JwtClaims) => unknown);

/** A PEM, an X.509 certificate, a JWK, DER bytes or a `KeyObject`. */
export type PublicKeyInput =
  string | Uint8Array | JsonWebKey | webcrypto.JsonWebKey | KeyObject | webcrypto.CryptoKey;

/** The part of `fetch` that is used, which undici's and node-fetch's have too. It must pass `init` on. */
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
  /** Gives the caller's roles in each tenant, as `{ [tenantId]: roles }`, or nothing. They never join the caller's own roles. */
  membershipsClaim?: (claims: JwtClaims) => unknown;
  /** A prefix to strip from roles, a tenant's too, such as `'ROLE_'`. */
  rolePrefix?: string;
  /** Roles that every valid caller has. */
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
  /** The `typ` header that a token must have, such as `'at+jwt'`. Without it, only types that are never access tokens are refused. */
  tokenType?: string;
  /** Accepts a token with a `cnf` claim. No proof of its key is checked here, so something else must check it. Default `false`. */
  allowBoundTokens?: boolean;
  /** Slack for `exp` and `nbf`. Default 0. */
  clockToleranceSeconds?: number;
  /** The time in milliseconds. Default `Date.now`. */
  now?: () => number;
  /** Remembers verified tokens, without ever changing an answer. Default `{ maxEntries: 10_000 }`. */
  cache?: { maxEntries?: number } | false;
  /** A check of your own on a verified token. Only `true` lets it through. */
  checkClaims?: (claims: JwtClaims) => boolean;
  /** Asked on every call. Only `false` lets the token through. */
  isRevoked?: (claims: JwtClaims) => Awaitable<boolean>;
}

/** When an issuer's published keys are fetched. */
export interface KeyTimings {
  /** Keys older than this are refreshed in the background. Default 10 minutes. */
  maxAgeMs?: number;
  /** The least time between two fetches for unknown key ids. Default 10 seconds. */
  cooldownMs?: number;
  /** How long past `maxAgeMs` keys stay in use while no refresh has succeeded. Default 1 hour. */
  staleMs?: number;
  /** The time for one refresh, discovery included. Default 3 seconds. */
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
  /** A shared HMAC secret of at least 32 bytes. Of a list, such as `[next, old]`, any one verifies. */
  secret?: string | Uint8Array | KeyObject | readonly (string | Uint8Array | KeyObject | undefined)[];
  /** The issuer's one public key. */
  publicKey?: PublicKeyInput;
  /** A local key set, or the text or bytes of its file. */
  jwks?: { readonly keys: readonly (JsonWebKey | webcrypto.JsonWebKey)[] } | string | Uint8Array;
  /** Where the key set is published. */
  jwksUri?: string | URL;
  /** Gives the key for a token, or nothing if it is unknown. The header is not yet verified. */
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
