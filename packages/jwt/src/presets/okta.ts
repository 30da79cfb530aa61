// Follows the README of @okta/jwt-verifier 4.0.2.
import { allOf } from '../shared/claims-check.js';
import type { IssuerConfig } from '../shared/options.js';
import type { SettingsOf } from './settings.js';
import { merge, required, requiredList } from './shared.js';

export function okta(settings: SettingsOf<'okta'>): IssuerConfig {
  const { clientId, ...options } = settings;
  const clients = 'clientId' in settings ? requiredList('okta', clientId) : undefined;
  return merge(options, {
    issuer: required('okta', { issuer: options.issuer }),
    checkClaims: allOf({ 'its "cid" is not in clientId': ({ cid }) => clients?.includes(cid) ?? true }),
    userIdClaim: 'uid',
    rolesClaim: 'groups',
    authoritiesClaim: 'scp',
  });
}
