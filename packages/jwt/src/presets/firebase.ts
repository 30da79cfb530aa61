// Follows the checks of firebase-admin 13.10.0.
import { allOf } from '../shared/claims-check.js';
import type { IssuerConfig } from '../shared/options.js';
import { claimAt } from '../shared/selector.js';
import type { SettingsOf } from './settings.js';
import { merge, required } from './shared.js';

export function firebase({ projectId, allowAnonymous, ...options }: SettingsOf<'firebase'>): IssuerConfig {
  return merge(options, {
    issuer: `https://securetoken.google.com/${required('firebase', { projectId })}`,
    audience: projectId,
    checkClaims: allOf({
      'its user is anonymous, and allowAnonymous is not set': (claims) =>
        allowAnonymous === true || claimAt(claims, ['firebase', 'sign_in_provider']) !== 'anonymous',
    }),
  });
}
