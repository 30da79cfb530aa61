import { checks } from '@rest-security/core/internal';
import { withExtras } from '../shared/extras.js';
import type { IssuerConfig, JwtClaims } from '../shared/options.js';
import { fixed, namesIn } from '../shared/selector.js';
import type { SettingsOf } from './settings.js';
import { merge, namesKey, NOTHING, required } from './shared.js';

const API = 'https://api.workos.com';
const PERMISSION = 'permission:';

export function workos({ clientId, ...options }: SettingsOf<'workos'>): IssuerConfig {
  const client = required('workos', { clientId });
  if (!/^[\w-]+$/.test(client))
    throw new TypeError("JwtConfig.workos: clientId must look like 'client_01AbC'.");
  const issuer = `${API}/user_management/${client}`;
  const config = merge(options, {
    issuer,
    ...(!namesKey(options) && { jwksUri: `${API}/sso/jwks/${client}` }),
    audience: false,
    checkClaims: ({ sid, client_id = client }) => checks.isName(sid) && client_id === client,
    rolesClaim: NOTHING,
    authoritiesClaim: NOTHING,
    membershipsClaim: fixed(membershipIn),
  });
  if ('issuer' in options) return config;
  // Older environments all write the bare origin. Only their keys tell them apart.
  return withExtras(config, {
    family: { name: issuer, has: (iss) => [issuer, API, `${API}/`].includes(iss) },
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
