import { checks } from '@rest-security/core/internal';
import { keySourceOf } from '../keys/sources.js';
import type { Trust } from '../shared/check-config.js';
import { extrasOf, familyOf, type IssuerFamily } from '../shared/extras.js';
import { fetchJson } from '../shared/fetch-json.js';
import { mistake, wrongIssuer } from '../shared/messages.js';
import type { Fetch, IssuerConfig } from '../shared/options.js';
import { signedTokenReader, type ReadToken } from './signed-token.js';
import { claimedIssuer, gatewayTokenReader } from './unsigned-token.js';

export function readerFor(trust: Trust, config: IssuerConfig, now: () => number): ReadToken {
  const family = familyOf(config);
  if (!family) return plainReader(trust, config, now);
  return familyReader(family, config, trust === 'discovery', (member) => plainReader(trust, member, now));
}

function plainReader(trust: Trust, config: IssuerConfig, now: () => number): ReadToken {
  const { legacySecrets } = extrasOf(config);
  if (legacySecrets && (trust === 'secret' || trust === 'trustGateway'))
    throw mistake(`legacySecret stands beside public keys, and not beside ${trust}. Keep one.`);
  if (trust === 'trustGateway') return gatewayTokenReader(config.format);
  return signedTokenReader(keySourceOf(trust, config, now), config.algorithms);
}

/** Reads the tokens of any member of the family. `isKeyless` says that the app has named no keys of its own. */
function familyReader(
  family: IssuerFamily,
  config: IssuerConfig,
  isKeyless: boolean,
  readerOf: (config: IssuerConfig) => ReadToken,
): ReadToken {
  const fetch = family.trustsKey ? trustedKeysOnly(family, config.fetch) : config.fetch;
  const readers = new Map<string | undefined, ReadToken>();
  function readerForMember(issuer: string): ReadToken {
    const jwksUri = isKeyless ? family.keySetOf?.(issuer) : undefined;
    const reader = readers.get(jwksUri) ?? readerOf({ ...config, fetch, ...(jwksUri && { jwksUri }) });
    readers.set(jwksUri, reader);
    return reader;
  }
  // So that a mistake in the configuration throws at start-up.
  readerForMember(family.name);

  return (token, expected) => {
    const issuer = claimedIssuer(token);
    if (typeof issuer !== 'string' || !family.has(issuer))
      throw wrongIssuer(issuer, (other) => family.has(other), family.name);
    return readerForMember(issuer)(token, () => ({ ...expected(), issuer }));
  };
}

/** Takes the keys that the family does not trust out of a key set, before anything can use them. */
function trustedKeysOnly(family: IssuerFamily, fetch: Fetch | undefined): Fetch {
  return async (url, { signal, headers }) => {
    const document = await fetchJson(new URL(url), { signal, headers, fetch });
    const keys = checks.ownValue(document, 'keys');
    return Response.json(Array.isArray(keys) ? { keys: keys.filter((jwk) => family.trustsKey?.(jwk)) } : {});
  };
}
