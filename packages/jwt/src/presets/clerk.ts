// Follows Clerk's pages "Session tokens" and "Manual JWT verification", @clerk/backend 3.27.0 and @clerk/shared 4.44.1.
import { checks } from '@rest-security/core/internal';
import { allOf } from '../shared/claims-check.js';
import type { IssuerConfig, JwtClaims } from '../shared/options.js';
import { claimAt, fixed, namesIn } from '../shared/selector.js';
import type { SettingsOf } from './settings.js';
import { merge, namesKey, NOTHING, required, requiredNames } from './shared.js';

const ORGANIZATION_FEATURE = /^(?:o|ou|uo):/;

export function clerk({ authorizedParties, allowMissingAzp, ...options }: SettingsOf<'clerk'>): IssuerConfig {
  const issuer = required('clerk', { issuer: options.issuer }).replace(/\/$/, '');
  const parties: unknown[] | false =
    authorizedParties !== false && requiredNames('clerk', 'authorizedParties', authorizedParties);
  return merge(
    { ...options, issuer },
    {
      ...(!namesKey(options) && { jwksUri: `${issuer}/.well-known/jwks.json` }),
      // The same keys sign OAuth access tokens, whose type is at+jwt.
      ...(options.format !== 'payload' && { tokenType: 'JWT' }),
      audience: false,
      checkClaims: allOf({
        'it is no session token of a user': isSessionToken,
        'its session is not active ("sts")': ({ sts = 'active' }) => sts === 'active',
        'it has no "azp". For clients that send no Origin header, set allowMissingAzp: true': ({ azp }) =>
          !parties || azp !== undefined || allowMissingAzp === true,
        'its "azp" is not among authorizedParties': ({ azp }) =>
          !parties || azp === undefined || parties.includes(azp),
      }),
      rolesClaim: NOTHING,
      authoritiesClaim: NOTHING,
      membershipsClaim: fixed(membershipIn),
    },
  );
}

/** A JWT template's token has no `sid`. A machine chooses its token's claims, but not its `sub`. */
function isSessionToken({ sid, sub }: JwtClaims): boolean {
  return checks.isName(sid) && !(typeof sub === 'string' && sub.startsWith('mch_'));
}

/** Each version is read only by its own claims, because the other version's names could be custom claims. */
function membershipIn(claims: JwtClaims): Map<string, string[]> | undefined {
  const { v: version = 1, o, org_id: oldId } = claims;
  if (version === 1 && checks.isName(oldId))
    return new Map([[oldId, [...namesIn(claims.org_role), ...namesIn(claims.org_permissions)]]]);
  const [id, role, actions, masks] = ['id', 'rol', 'per', 'fpm'].map((key) => claimAt(o, [key]));
  if (version !== 2 || !checks.isName(id)) return undefined;
  const names = [...namesIn(role), ...permissionsIn(listIn(claims.fea), listIn(actions), listIn(masks))];
  return new Map([[id, names.map((name) => `org:${name}`)]]);
}

/** There is one mask for each feature of the organization, and its lowest bit stands for the first action. */
function permissionsIn(features: string[], actions: string[], masks: string[]): string[] {
  // With a feature of no scope, it is not known which mask belongs to which feature.
  if (!features.every((feature) => feature.includes(':'))) return [];
  return features
    .filter((feature) => ORGANIZATION_FEATURE.test(feature))
    .flatMap((feature, index) => {
      const digits = masks[index] ?? '';
      const mask = /^\d+$/.test(digits) ? BigInt(digits) : 0n;
      return actions
        .filter((action, bit) => action !== '' && ((mask >> BigInt(bit)) & 1n) === 1n)
        .map((action) => `${feature.replace(ORGANIZATION_FEATURE, '')}:${action}`);
    });
}

/** Blank items stay, as positions have a meaning. */
function listIn(value: unknown): string[] {
  return typeof value === 'string' ? value.split(',').map((item) => item.trim()) : [];
}
