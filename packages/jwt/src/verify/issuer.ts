import type { Awaitable, Session, User } from '@rest-security/core';
import { andThen } from '@rest-security/core/internal';
import type { JWTClaimVerificationOptions } from 'jose';
import { checkConfig } from '../shared/check-config.js';
import { whyRefused } from '../shared/claims-check.js';
import { clockOf, discardIfPromise } from '../shared/clocks.js';
import { extrasOf } from '../shared/extras.js';
import { sizeOfData, sizeOfUser } from '../shared/heap-size.js';
import { invalid, mistake } from '../shared/messages.js';
import type { IssuerConfig, JwtClaims } from '../shared/options.js';
import { claimsMapper, TokenSession, type ClaimsMapper } from './claims-mapper.js';
import { readerFor } from './readers.js';
import type { AcceptedToken, ReadToken } from './signed-token.js';
import { TokenCache } from './token-cache.js';
import { checkKind, suspicionWarner } from './token-kind.js';

const CACHED_TOKENS = 10_000;
// A token counts as at least four times its length. So each entry has room for one of 1.3 KiB, which is a usual size.
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_ENTRY = 1340 * BYTES_PER_CHARACTER;
const LEAST_BYTES = 32 * 1024 * BYTES_PER_CHARACTER;
// An entry itself, with its key and its session.
const ENTRY_BYTES = 500;
const LAST_DATE_MS = 8.64e15;

/** A token that jose has accepted. */
interface Verified extends AcceptedToken {
  token: string;
  readonly nbf: number | undefined;
  readonly exp: number | undefined;
  /** Made before the token is cached, so that `bytes` can count it. Only a fixed mapper's user is kept. */
  readonly user: User | undefined;
  readonly bytes: number;
  session: TokenSession | undefined;
}

/** One configuration at work: its keys, its checks and its way of reading claims. */
export class Issuer {
  readonly #config: IssuerConfig;
  readonly #tolerance: number;
  readonly #clock: () => number;
  readonly #mapper: ClaimsMapper;
  readonly #warnIfSuspicious: (claims: JwtClaims) => void;
  readonly #isTenantAllowed: ((claims: JwtClaims) => unknown) | undefined;
  readonly #read: ReadToken;
  readonly #checks: () => JWTClaimVerificationOptions;
  readonly #cache: TokenCache<Verified> | undefined;

  /** With `read`, the configuration has been checked already, and has no keys. */
  constructor(config: IssuerConfig, read?: ReadToken) {
    const source = read ?? checkConfig(config);
    const { issuer, requireExpiry = true, clockToleranceSeconds: clockTolerance = 0 } = config;
    const audience = config.audience ? [config.audience].flat() : undefined;
    const requiredClaims = requireExpiry || config.maxLifetimeSeconds ? ['exp'] : [];
    // A gateway has checked the proof of a bound token, if there is one.
    this.#config = {
      ...config,
      allowBoundTokens: config.allowBoundTokens ?? config.trustGateway === true,
    };
    this.#warnIfSuspicious = suspicionWarner(config);
    this.#isTenantAllowed = extrasOf(config).isTenantAllowed;
    this.#tolerance = clockTolerance;
    this.#clock = clockOf(config);
    this.#mapper = claimsMapper(config);
    this.#cache = config.cache === false ? undefined : cacheFor(config.cache?.maxEntries ?? CACHED_TOKENS);
    this.#checks = () => ({
      issuer,
      audience,
      requiredClaims,
      clockTolerance,
      currentDate: new Date(this.#now()),
    });
    this.#read = typeof source === 'function' ? source : readerFor(source, this.#config, this.#clock);
  }

  /** The session of a cached token. One that might no longer pass is forgotten, for jose to judge again. */
  recall(token: string): Awaitable<Session> | undefined {
    const verified = this.#cache?.get(token);
    if (!verified) return undefined;
    const seconds = Math.floor(this.#now() / 1000);
    const { nbf = -Infinity, exp = Infinity } = verified;
    const isInTime = nbf <= seconds + this.#tolerance && exp > seconds - this.#tolerance;
    if (isInTime && verified.isKeyTrusted?.()) return this.#admit(verified);
    this.#cache?.delete(token);
    return undefined;
  }

  verify(token: string): Awaitable<Session> {
    return andThen(this.#read(token, this.#checks), ({ claims, type, isKeyTrusted }) => {
      checkKind(type, claims, this.#config);
      const { nbf, exp } = deepFreeze(claims) as { nbf?: number; exp?: number };
      const cache = isKeyTrusted && this.#cache;
      const user = cache && this.#mapper.isFixed ? this.#mapper.userOf(claims) : undefined;
      const bytes = cache ? sizeOfEntry(token, claims, user) : 0;
      const verified = { token, claims, isKeyTrusted, nbf, exp, user, bytes, session: undefined };
      cache?.add(verified);
      const session = this.#admit(verified);
      this.#warnIfSuspicious(claims);
      return session;
    });
  }

  userOf(session: Session): User {
    return TokenSession.userOf(session, this.#mapper);
  }

  /** The app's own functions are asked on every call, so that the cache cannot outlast their answers. */
  #admit(verified: Verified): Awaitable<Session> {
    if (!this.#isTenantAllowed) return this.#sessionOf(verified);
    return andThen(this.#isTenantAllowed(verified.claims), (isAllowed) => {
      if (isAllowed === true) return this.#sessionOf(verified);
      throw invalid('has a "tid" that is not among allowedTenants, or is not the tenant in its "iss"');
    });
  }

  #sessionOf(verified: Verified): Awaitable<Session> {
    const { claims } = verified;
    const { checkClaims, isRevoked, maxLifetimeSeconds: lifetime } = this.#config;
    if (
      lifetime !== undefined &&
      (verified.exp ?? Infinity) > Math.ceil(this.#now() / 1000) + lifetime + this.#tolerance
    ) {
      throw invalid('has an "exp" that is further ahead than maxLifetimeSeconds');
    }
    const answer: unknown = checkClaims?.(claims);
    if (checkClaims && answer !== true) {
      discardIfPromise(answer);
      throw invalid(`fails checkClaims: ${whyRefused(checkClaims, claims)}`);
    }
    const session =
      verified.session ?? new TokenSession(this.#mapper, claims, this.#expiresAt(claims), verified.user);
    if (this.#mapper.isFixed) verified.session = session;
    return isRevoked ? unlessRevoked(isRevoked(claims), session) : session;
  }

  /** The enforcer compares this with the real clock, which must not overrule another one or the tolerance. */
  #expiresAt({ exp }: JwtClaims): Date | undefined {
    if (this.#config.now !== undefined || typeof exp !== 'number') return undefined;
    return new Date(Math.min((exp + this.#tolerance) * 1000, LAST_DATE_MS));
  }

  #now(): number {
    const time = this.#clock();
    if (!Number.isFinite(time)) throw mistake('now must return milliseconds, as Date.now does.');
    return time;
  }
}

function cacheFor(maxEntries: number): TokenCache<Verified> {
  return new TokenCache(maxEntries, Math.max(maxEntries * BYTES_PER_ENTRY, LEAST_BYTES));
}

function sizeOfEntry(token: string, claims: JwtClaims, user: User | undefined): number {
  const bytes = ENTRY_BYTES + token.length + sizeOfData(claims) + (user ? sizeOfUser(user) : 0);
  return Math.max(bytes, token.length * BYTES_PER_CHARACTER);
}

function unlessRevoked(answer: Awaitable<boolean>, session: Session): Awaitable<Session> {
  return andThen(answer, (revoked) => {
    if (revoked === false) return session;
    throw revoked ? invalid('is revoked') : mistake('isRevoked must return true or false.');
  });
}

/** Freezes plain data in place. A loop, because a token may nest deeper than the stack. */
function deepFreeze<Data extends object>(data: Data): Data {
  const pending: object[] = [data];
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const value of (Array.isArray(next) ? next : Object.values(next)) as unknown[]) {
      if (typeof value === 'object' && value !== null) pending.push(value);
    }
    Object.freeze(next);
  }
  return data;
}
