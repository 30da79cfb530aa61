// Follows Keycloak's OrganizationMembershipMapper.java, its code for `typ`, and "Managing groups" in its administration guide.
import { checks, names } from '@rest-security/core/internal';
import { allOf } from '../shared/claims-check.js';
import type { IssuerConfig, JwtClaims } from '../shared/options.js';
import { claimAt, fixed, namesIn, valuesIn } from '../shared/selector.js';
import type { SettingsOf } from './settings.js';
import { byOrganization, isolationOf, merge, refuseRolesClaim, required } from './shared.js';

// A client's compatibility setting for a lower-case token type changes the claim too.
const ACCESS_TOKEN_TYPES: unknown[] = ['Bearer', 'bearer'];

export function keycloak({
  clientId,
  isolateOrganizations,
  ...options
}: SettingsOf<'keycloak'>): IssuerConfig {
  const client = required('keycloak', { clientId });
  const isIsolated = isolationOf('keycloak', isolateOrganizations, 'globalRoles');
  if (isIsolated) refuseRolesClaim('keycloak', options);
  const allowed =
    typeof isolateOrganizations === 'object'
      ? names.roleList(isolateOrganizations.globalRoles, 'globalRoles', 'JwtConfig.keycloak')
      : [];
  const isForClient = ({ aud, azp }: JwtClaims): boolean =>
    Boolean(options.audience) || azp === client || namesIn(aud).includes(client);
  return merge(options, {
    issuer: required('keycloak', { issuer: options.issuer }),
    audience: false,
    checkClaims: allOf({
      'its "typ" claim is not Bearer': ({ typ }) => ACCESS_TOKEN_TYPES.includes(typ ?? 'Bearer'),
      'neither its "aud" nor its "azp" is clientId. If its client is yours, add an audience mapper':
        isForClient,
    }),
    rolesClaim: fixed((claims) =>
      isIsolated ? globalRolesIn(claims, client, allowed) : rolesIn(claims, client),
    ),
    membershipsClaim: fixed((claims) => membershipsIn(claims, client)),
  });
}

/** The roles of a token, or of one organization in it. Never an organization's `roles`, which may be a mere attribute. */
function rolesIn(holder: unknown, client: string): unknown[] {
  return [
    ['realm_access', 'roles'],
    ['resource_access', client, 'roles'],
  ].flatMap((path) => valuesIn(claimAt(holder, path)));
}

/**
 * Subtracting the organizations' roles is not enough. The client's scopes choose which organizations a token shows,
 * while the roles of the others may still be in `realm_access`. So only roles that the app has named can be global.
 */
function globalRolesIn(claims: JwtClaims, client: string, allowed: readonly string[]): string[] {
  const ofOrganizations = [...membershipsIn(claims, client).values()].flat();
  return namesIn(rolesIn(claims, client)).filter(
    (role) => allowed.includes(role) && !ofOrganizations.includes(role),
  );
}

/** The mapper writes one alias, a list of aliases, or an object by alias. */
function membershipsIn(claims: JwtClaims, client: string): Map<string, unknown[]> {
  return byOrganization(
    valuesIn(claimAt(claims, ['organization'])).flatMap((item): [string, unknown[]][] => {
      if (checks.isName(item)) return [[item, []]];
      return Object.entries(checks.isRecord(item) ? item : {})
        .filter(([, details]) => checks.isRecord(details))
        .map(([alias, details]) => [alias, rolesIn(details, client)]);
    }),
  );
}
