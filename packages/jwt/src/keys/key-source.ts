import { createPublicKey, type KeyObject, type webcrypto } from 'node:crypto';
import type { Awaitable } from '@rest-security/core';
import type { JwtHeader } from '../shared/options.js';
import { UnusableKey } from './key-formats.js';

export type VerificationKey = KeyObject | webcrypto.CryptoKey;

export interface KeySource {
  /** The algorithms that these keys can verify. */
  readonly algorithms: readonly string[];
  /** The keys that may have signed a token with this header. */
  keysFor(header: JwtHeader): Awaitable<readonly VerificationKey[]>;
  /** Why a key that might have fitted this header was passed over. */
  problemWith?(header: JwtHeader): string | undefined;
  /** Whether a key that it gave earlier may still be used. Without this, its tokens are not cached. */
  stillHas?(key: VerificationKey): boolean;
}

const PSS = ['PS256', 'PS384', 'PS512'];
const RSA = ['RS256', 'RS384', 'RS512', ...PSS];
const BY_CURVE: Record<string, string[] | undefined> = {
  prime256v1: ['ES256'],
  secp384r1: ['ES384'],
  secp521r1: ['ES512'],
  ed25519: ['EdDSA', 'Ed25519'],
};
const SHORTEST_RSA_BITS = 2048;

export const PUBLIC_KEY_ALGORITHMS: readonly string[] = [
  ...RSA,
  ...Object.values(BY_CURVE).flatMap((names) => names ?? []),
];
export const HMAC_ALGORITHMS: readonly string[] = ['HS256', 'HS384', 'HS512'];

/** The key decides which algorithms are possible. The token never does. */
export function algorithmsOf(key: KeyObject): readonly string[] {
  const type = String(key.asymmetricKeyType);
  const { modulusLength = 0, namedCurve = type, hashAlgorithm } = key.asymmetricKeyDetails ?? {};
  if (type === 'rsa' || type === 'rsa-pss') {
    if (modulusLength < SHORTEST_RSA_BITS) {
      throw new UnusableKey(
        `is an RSA key of ${modulusLength} bits, and needs at least ${SHORTEST_RSA_BITS}.`,
      );
    }
    if (type === 'rsa') return RSA;
    return PSS.filter((alg) => hashAlgorithm === undefined || hashAlgorithm === `sha${alg.slice(2)}`);
  }
  const algorithms = BY_CURVE[namedCurve];
  if (!algorithms) throw new UnusableKey(`is a ${namedCurve} key. Use RSA, P-256, P-384, P-521 or Ed25519.`);
  return algorithms;
}

/** WebCrypto cannot import an RSA key that is marked as PSS-only, so this takes the bare key from inside it. */
export function withoutPssRestriction(key: KeyObject): KeyObject {
  if (key.asymmetricKeyType !== 'rsa-pss') return key;
  // SEQUENCE { algorithm, BIT STRING { 0, the PKCS#1 key } }. At 2048 bits or more, each outer header has four bytes.
  const spki = key.export({ format: 'der', type: 'spki' });
  const bitString = 4 + 2 + spki.readUInt8(5);
  return createPublicKey({ key: spki.subarray(bitString + 4 + 1), format: 'der', type: 'pkcs1' });
}
