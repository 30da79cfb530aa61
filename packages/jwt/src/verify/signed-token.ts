import type { Awaitable } from '@rest-security/core';
import { decodeProtectedHeader, errors, jwtVerify, type JWTClaimVerificationOptions } from 'jose';
import type { KeySource, VerificationKey } from '../keys/key-source.js';
import { assertNotEncrypted, invalid, mistake, notAJwt, refusalFor } from '../shared/messages.js';
import type { JwtClaims, JwtHeader } from '../shared/options.js';

export interface AcceptedToken {
  readonly claims: JwtClaims;
  /** Its `typ` header. */
  readonly type?: unknown;
  /** Whether the key that signed it is still trusted. A token without this must not be cached. */
  readonly isKeyTrusted: (() => boolean) | undefined;
}

/** Checks a token, or throws a refusal. `checks` is asked late, so that a slow key server cannot age its clock. */
export type ReadToken = (
  token: string,
  checks: () => JWTClaimVerificationOptions,
) => Awaitable<AcceptedToken>;

export function signedTokenReader(source: KeySource, algorithms = source.algorithms): ReadToken {
  const unfit = algorithms.find((alg) => !source.algorithms.includes(alg));
  if (unfit !== undefined) {
    throw mistake(
      `algorithms has ${JSON.stringify(unfit)}, but the key allows ${source.algorithms.join(', ')}.`,
    );
  }
  const allowed = new Set(algorithms);
  // All tokens of a key share one function, so that a cached token holds none of its own.
  const trustByKey = new WeakMap<VerificationKey, () => boolean>();
  function trustOf(key: VerificationKey): (() => boolean) | undefined {
    if (source.stillHas && !trustByKey.has(key)) trustByKey.set(key, () => source.stillHas?.(key) === true);
    return trustByKey.get(key);
  }

  return async (token, checks) => {
    assertNotEncrypted(token);
    // This only finds keys: jose reads the header again for itself.
    const header = headerOf(token);
    if (!allowed.has(header.alg)) throw invalid(`is not signed with ${[...allowed].join(', ')}`);
    const keys = await source.keysFor(header);
    const options = checks();
    for (const key of keys) {
      try {
        const { payload, protectedHeader } = await jwtVerify(token, key, options);
        return { claims: payload, type: protectedHeader.typ, isKeyTrusted: trustOf(key) };
      } catch (error) {
        if (!(error instanceof errors.JWSSignatureVerificationFailed)) throw refusalFor(error, options);
      }
    }
    if (keys.length > 0) throw invalid('has a wrong signature');
    const problem = source.problemWith?.(header);
    throw invalid(`has a kid and alg that no usable key has${problem ? `: ${problem}` : ''}`);
  };
}

function headerOf(token: string): JwtHeader {
  try {
    const { alg, kid } = decodeProtectedHeader(token);
    if (typeof alg === 'string' && (kid === undefined || typeof kid === 'string')) return { alg, kid };
  } catch {
    throw notAJwt();
  }
  throw invalid('is malformed');
}
