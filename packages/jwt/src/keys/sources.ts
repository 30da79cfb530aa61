import { types } from 'node:util';
import { checks } from '@rest-security/core/internal';
import { errors } from 'jose';
import type { Trust } from '../shared/check-config.js';
import { extrasOf } from '../shared/extras.js';
import { WHERE } from '../shared/messages.js';
import type { IssuerConfig } from '../shared/options.js';
import { localKeySource } from './key-set.js';
import { HMAC_ALGORITHMS, PUBLIC_KEY_ALGORITHMS, type KeySource } from './key-source.js';
import { publicKeySource, readPublicKey } from './public-key.js';
import { RemoteKeys } from './remote-keys.js';
import { readSecret, secretKeySource } from './secret.js';

const KEY_SOURCES: Record<
  Exclude<Trust, 'trustGateway'>,
  (config: IssuerConfig, now: () => number) => KeySource
> = {
  secret: ({ secret }) => secretKeySource(secret),
  publicKey: ({ publicKey }) => publicKeySource(publicKey),
  jwks: ({ jwks }) => localKeySource(jwks),
  getKey: functionKeySource,
  jwksUri: (config, now) => new RemoteKeys(config, now),
  discovery: (config, now) => new RemoteKeys(config, now),
};

export function keySourceOf(
  trust: keyof typeof KEY_SOURCES,
  config: IssuerConfig,
  now: () => number,
): KeySource {
  const keys = KEY_SOURCES[trust](config, now);
  const { legacySecrets } = extrasOf(config);
  return legacySecrets ? secretBeside(keys, secretKeySource(legacySecrets)) : keys;
}

function functionKeySource({ getKey, algorithms }: IssuerConfig): KeySource {
  checks.assertFunction(getKey, 'getKey', WHERE);
  // Text and bytes could be either kind of key, and the token must not be the one to say which.
  const givesSecrets = algorithms?.every((alg) => HMAC_ALGORITHMS.includes(alg)) === true;
  return {
    algorithms: [...PUBLIC_KEY_ALGORITHMS, ...HMAC_ALGORITHMS],
    async keysFor(header) {
      const found = await (async () => getKey?.({ ...header }))().catch(unlessNoMatch);
      if (found === undefined || found === null) return [];
      const { key, algorithms: fitting } =
        givesSecrets || (types.isKeyObject(found) && found.type === 'secret')
          ? { key: readSecret(found), algorithms: HMAC_ALGORITHMS }
          : readPublicKey(found, "getKey's result (a secret needs algorithms: ['HS256'])");
      return fitting.includes(header.alg) ? [key] : [];
    },
  };
}

/** jose's own key sets throw where `getKey` would return nothing. */
function unlessNoMatch(error: unknown): undefined {
  if (!(error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JOSENotSupported)) throw error;
}

/** HMAC tokens meet only the secrets, and all others only the public keys, whatever their `kid`. */
function secretBeside(publicKeys: KeySource, secrets: KeySource): KeySource {
  const sourceFor = (alg: string): KeySource => (HMAC_ALGORITHMS.includes(alg) ? secrets : publicKeys);
  return {
    algorithms: [...new Set([...publicKeys.algorithms, ...secrets.algorithms])],
    keysFor: (header) => sourceFor(header.alg).keysFor(header),
    problemWith: (header) => sourceFor(header.alg).problemWith?.(header),
    stillHas: publicKeys.stillHas && ((key) => key.type === 'secret' || publicKeys.stillHas?.(key) === true),
  };
}
