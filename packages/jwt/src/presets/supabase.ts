// Follows Supabase's guide "JWT Signing Keys", and the source of Supabase Auth.
import { readSecrets } from '../keys/secret.js';
import { allOf } from '../shared/claims-check.js';
import { withExtras } from '../shared/extras.js';
import type { IssuerConfig } from '../shared/options.js';
import { claimAt, fixed, valuesIn } from '../shared/selector.js';
import type { SettingsOf } from './settings.js';
import { merge, namesKey, required, requiredList } from './shared.js';

export function supabase(settings: SettingsOf<'supabase'>): IssuerConfig {
  const { url, allowAnonymous, clientId, legacySecret, issuer: given, ...options } = settings;
  // Only the tokens of third-party OAuth clients name a client.
  const clients = [undefined, ...(clientId === undefined ? [] : requiredList('supabase', clientId))];
  if (given === false && (!namesKey(options) || 'jwksUri' in options))
    throw new TypeError('JwtConfig.supabase: issuer: false needs secret, publicKey, jwks or getKey.');
  const issuer = given ?? `${required('supabase', { url }).replace(/\/$/, '')}/auth/v1`;
  const config = merge(options, {
    // An issuer that is named but undefined is passed on, for the controller to report.
    ...(issuer !== false && { issuer: 'issuer' in settings ? given || undefined : issuer }),
    ...(!namesKey(options) && { jwksUri: `${issuer}/.well-known/jwks.json` }),
    audience: 'authenticated',
    checkClaims: allOf({
      'its "client_id" is not in clientId': ({ client_id }) => clients.includes(client_id),
      'its user is anonymous, and allowAnonymous is not set': ({ is_anonymous }) =>
        allowAnonymous === true || is_anonymous !== true,
    }),
    rolesClaim: fixed((claims) =>
      ['roles', 'role'].flatMap((name) => valuesIn(claimAt(claims, ['app_metadata', name]))),
    ),
  });
  if (!('legacySecret' in settings)) return config;
  if (legacySecret === undefined)
    throw new TypeError('JwtConfig.supabase: legacySecret is missing. Is its environment variable set?');
  return withExtras(config, { legacySecrets: readSecrets(legacySecret) });
}
