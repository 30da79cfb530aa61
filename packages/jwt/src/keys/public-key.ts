import { createPublicKey, KeyObject, type JsonWebKey } from 'node:crypto';
import { types } from 'node:util';
import { checks } from '@rest-security/core/internal';
import { mistake } from '../shared/messages.js';
import { parseKey, PRIVATE_KEY, UnusableKey } from './key-formats.js';
import { algorithmsOf, withoutPssRestriction, type KeySource } from './key-source.js';

export interface PublicKey {
  readonly key: KeyObject;
  readonly algorithms: readonly string[];
}

export function publicKeySource(input: unknown): KeySource {
  const { key, algorithms } = readPublicKey(input, 'publicKey');
  const keys = [key];
  return { algorithms, keysFor: () => keys, stillHas: () => true };
}

/** Throws a `TypeError` that starts with `subject` and says what is wrong with the key. */
export function readPublicKey(input: unknown, subject: string): PublicKey {
  try {
    if (input === undefined || input === null || input === '') {
      throw new UnusableKey('is missing (undefined or empty). Is its environment variable set?');
    }
    const parsed = typeof input === 'string' || types.isUint8Array(input) ? parseKey(input) : input;
    if (types.isCryptoKey(parsed)) return fromKeyObject(KeyObject.from(parsed));
    return types.isKeyObject(parsed) ? fromKeyObject(parsed) : fromJwk(parsed);
  } catch (error) {
    throw error instanceof UnusableKey ? mistake(`${subject} ${error.message}`) : error;
  }
}

const SHARED_SECRET = 'is a shared secret, not a public key. Pass it as secret.';

function fromKeyObject(key: KeyObject): PublicKey {
  if (key.type !== 'public') throw new UnusableKey(key.type === 'private' ? PRIVATE_KEY : SHARED_SECRET);
  return { algorithms: algorithmsOf(key), key: withoutPssRestriction(key) };
}

function fromJwk(jwk: unknown): PublicKey {
  if (checks.isRecord(jwk) && 'keys' in jwk) throw new UnusableKey('is a key set. Pass it as jwks.');
  if (checks.isRecord(jwk) && !('kty' in jwk) && ('n' in jwk || 'crv' in jwk))
    throw new UnusableKey('is a JWK with no kty.');
  if (!checks.isRecord(jwk) || !('kty' in jwk))
    throw new UnusableKey('must be a PEM, a JWK, bytes or a KeyObject.');
  if (jwk.kty === 'oct') throw new UnusableKey(SHARED_SECRET);
  if ('d' in jwk) throw new UnusableKey(PRIVATE_KEY);
  if ('x5c' in jwk && !('n' in jwk || 'x' in jwk)) {
    throw new UnusableKey(
      'is a JWK with only a certificate (x5c), and not the key itself (n and e, or x). Pass the certificate as publicKey.',
    );
  }
  const { use = 'sig', key_ops: operations = ['verify'], alg } = jwk;
  if (use !== 'sig' || !Array.isArray(operations) || !operations.includes('verify')) {
    throw new UnusableKey('is a JWK whose use or key_ops does not allow checking signatures.');
  }
  const { key, algorithms } = fromKeyObject(importJwk(jwk));
  if (alg === undefined) return { key, algorithms };
  if (!algorithms.includes(alg as string)) throw new UnusableKey('is a JWK whose alg does not fit its type.');
  return { key, algorithms: [alg as string] };
}

function importJwk(key: JsonWebKey): KeyObject {
  try {
    return createPublicKey({ key, format: 'jwk' });
  } catch {
    const hint = ['RSA', 'EC', 'OKP'].includes(key.kty ?? '') ? '' : ' Its kty must be RSA, EC or OKP.';
    throw new UnusableKey(`is a JWK with a missing or damaged member.${hint}`);
  }
}
