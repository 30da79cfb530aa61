// Follows AWS's reference for IssuerConfigurationType, and aws-jwt-verify 5.2.1.
import { allOf } from '../shared/claims-check.js';
import { withExtras } from '../shared/extras.js';
import type { IssuerConfig } from '../shared/options.js';
import type { SettingsOf } from './settings.js';
import { merge, requiredList } from './shared.js';

export function cognito({ userPoolId, clientId, ...options }: SettingsOf<'cognito'>): IssuerConfig {
  const clients = requiredList('cognito', clientId);
  const region = /^([a-z\d-]+)_\w+$/.exec(userPoolId ?? '')?.[1];
  if (options.issuer === undefined && !region)
    throw new TypeError("JwtConfig.cognito: userPoolId must look like 'eu-west-1_AbC123'.");
  const original = `https://cognito-idp.${region}.amazonaws.com/${userPoolId}`;
  const updated = `https://issuer-cognito-idp.${region}.amazonaws.com/${userPoolId}`;
  const config = merge(options, {
    issuer: original,
    audience: false,
    checkClaims: allOf({
      'it is no access token ("token_use")': ({ token_use }) => token_use === 'access',
      'its "client_id" is not in clientId': ({ client_id }) => clients.includes(client_id),
    }),
    rolesClaim: 'cognito:groups',
  });
  if ('issuer' in options) return config;
  return withExtras(config, {
    family: {
      name: original,
      has: (issuer) => issuer === original || issuer === updated,
      keySetOf: (issuer) => `${issuer}/.well-known/jwks.json`,
    },
  });
}
