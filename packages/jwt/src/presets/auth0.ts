// Follows Auth0's pages "Work with Tokens and Organizations" and "Organization Roles".
import { checks } from '@rest-security/core/internal';
import type { ClaimSelector, IssuerConfig } from '../shared/options.js';
import { compileSelector, fixed, fixedIf, namesIn, valuesIn, wordsIn } from '../shared/selector.js';
import type { SettingsOf } from './settings.js';
import { isolationOf, merge, NOTHING, required } from './shared.js';

const PERMISSIONS_AND_SCOPES = fixed(({ permissions, scope }) => [
  ...namesIn(permissions),
  ...wordsIn(scope),
]);

export function auth0({
  domain,
  isolateOrganizations,
  rolesClaim = NOTHING,
  authoritiesClaim = PERMISSIONS_AND_SCOPES,
  ...options
}: SettingsOf<'auth0'>): IssuerConfig {
  const origin = options.issuer ?? withScheme(required('auth0', { domain }));
  const isIsolated = isolationOf('auth0', isolateOrganizations);
  const readRoles = compileSelector(rolesClaim, 'rolesClaim');
  return merge(
    { ...options, issuer: origin.replace(/\/?$/, '/') },
    {
      rolesClaim: isIsolated ? outsideOrganizations(rolesClaim, 'rolesClaim') : rolesClaim,
      // Scopes too: with RBAC, they are those of the member's permissions that the client asked for.
      authoritiesClaim: isIsolated
        ? outsideOrganizations(authoritiesClaim, 'authoritiesClaim')
        : authoritiesClaim,
      membershipsClaim: fixedIf(rolesClaim, (claims) =>
        checks.isName(claims.org_id) ? new Map([[claims.org_id, valuesIn(readRoles(claims))]]) : undefined,
      ),
    },
  );
}

/** Reads only tokens with no `org_id` at all, so that a malformed one grants nothing. */
function outsideOrganizations(selector: ClaimSelector, option: string): ClaimSelector {
  const read = compileSelector(selector, option);
  return fixedIf(selector, (claims) => (claims.org_id === undefined ? read(claims) : []));
}

function withScheme(domain: string): string {
  return /^https?:\/\//.test(domain) ? domain : `https://${domain}`;
}
