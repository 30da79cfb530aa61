// Follows the guide "Retrieve User Roles in ZITADEL", and Zitadel's internal/api/oidc/client.go.
import { checks } from '@rest-security/core/internal';
import { allOf } from '../shared/claims-check.js';
import type { IssuerConfig, JwtClaims } from '../shared/options.js';
import { fixed, namesIn } from '../shared/selector.js';
import type { SettingsOf } from './settings.js';
import { byOrganization, isolationOf, merge, NOTHING, refuseRolesClaim, required } from './shared.js';

export function zitadel({
  projectId,
  isolateOrganizations,
  ...options
}: SettingsOf<'zitadel'>): IssuerConfig {
  const project = required('zitadel', { projectId });
  const isIsolated = isolationOf('zitadel', isolateOrganizations, 'globalOrganization');
  if (isIsolated) refuseRolesClaim('zitadel', options);
  const own =
    typeof isolateOrganizations === 'object' ? required('zitadel', isolateOrganizations) : undefined;
  return merge(options, {
    issuer: required('zitadel', { issuer: options.issuer }),
    audience: project,
    checkClaims: allOf({
      'it is an ID token, with "auth_time" and no "jti"': ({ jti, auth_time }) =>
        jti !== undefined || auth_time === undefined,
      'it has "events", as a logout token does': ({ events }) => events === undefined,
    }),
    // Zitadel writes no scope, and another organization's Action could.
    authoritiesClaim: NOTHING,
    rolesClaim: fixed((claims) =>
      grantsIn(claims, project)
        .filter(({ organizations }) => !isIsolated || (own !== undefined && organizations.includes(own)))
        .map(({ role }) => role),
    ),
    membershipsClaim: fixed((claims) =>
      byOrganization(
        grantsIn(claims, project).flatMap(({ role, organizations }) =>
          organizations.map((id) => [id, [role]] as const),
        ),
      ),
    ),
  });
}

/** The claim is `{ [role]: { [organizationId]: domain } }`. */
function grantsIn(claims: JwtClaims, project: string): { role: string; organizations: string[] }[] {
  // The unnamed claim holds the roles of the client's own project, and any client can add ours to its audience.
  const isOursAlone = namesIn(claims.aud).every((audience) => audience === project);
  const grants =
    claims[`urn:zitadel:iam:org:project:${project}:roles`] ??
    (isOursAlone && claims['urn:zitadel:iam:org:project:roles']);
  return [grants]
    .flat()
    .filter(checks.isRecord)
    .flatMap((roles) => Object.entries(roles))
    .map(([role, domains]) => ({
      role,
      organizations: checks.isRecord(domains) ? Object.keys(domains) : [],
    }));
}
