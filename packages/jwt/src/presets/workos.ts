// Follows WorkOS's pages "Session tokens" and "Applications", and @workos-inc/node 8.13.0.
import { checks } from '@rest-security/core/internal';
import { allOf } from '../shared/claims-check.js';
import { withExtras } from '../shared/extras.js';
import type { IssuerConfig, JwtClaims } from '../shared/options.js';
import { fixed, namesIn } from '../shared/selector.js';
import type { SettingsOf } from './settings.js';
import { merge, namesKey, NOTHING, requiredNames } from './shared.js';

const API = 'https://api.workos.com';
const PERMISSION = 'permission:';

export function workos({ clientId, ...options }: SettingsOf<'workos'>): IssuerConfig {
  const clients = requiredNames('workos', 'clientId', clientId);
  if (!clients.every((client) => /^[\w-]+$/.test(client)))
    throw new TypeError("JwtConfig.workos: clientId must look like 'client_01AbC'.");
  // The applications of an environment share their keys. Their issuer names the default one, which may be any of the list.
  const issuers = clients.map((client) => `${API}/user_management/${client}`);
  const issuer = issuers[0] as string;
  const config = merge(options, {
    issuer,
    ...(!namesKey(options) && { jwksUri: `${API}/sso/jwks/${clients[0]}` }),
    audience: false,
    checkClaims: allOf({
      'it has no "sid", so it is no session token': ({ sid }) => checks.isName(sid),
      'its "client_id" is not in clientId': ({ client_id }) =>
        client_id === undefined || clients.includes(client_id as string),
    }),
    rolesClaim: NOTHING,
    authoritiesClaim: NOTHING,
    membershipsClaim: fixed(membershipIn),
  });
  if ('issuer' in options) return config;
  // Older environments all write the bare origin. Only their keys tell them apart.
  return withExtras(config, {
    family: { name: issuer, has: (iss) => [...issuers, API, `${API}/`].includes(iss) },
  });
}

/** Roles and permissions are both free slugs, so the prefix keeps one from passing as the other. */
function membershipIn({ org_id, role, roles, permissions }: JwtClaims): Map<string, string[]> | undefined {
  if (!checks.isName(org_id)) return undefined;
  const names = [
    ...namesIn(roles ?? role).filter((slug) => !slug.startsWith(PERMISSION)),
    ...namesIn(permissions).map((slug) => PERMISSION + slug),
  ];
  return new Map([[org_id, names]]);
}
