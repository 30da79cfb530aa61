// Follows Microsoft's pages on access tokens, their claims, and tokens in B2C.
import { checks } from '@rest-security/core/internal';
import { allOf } from '../shared/claims-check.js';
import { entraIssuer, isB2cPlaceholder } from '../shared/entra-forms.js';
import { withExtras } from '../shared/extras.js';
import type { IssuerConfig, JwtClaims } from '../shared/options.js';
import { fixed, namesIn } from '../shared/selector.js';
import type { SettingsOf } from './settings.js';
import { merge, namesKey, NOTHING, required, requiredNames } from './shared.js';

const GUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
const ANY_TENANT = '{tenantid}';
const PERSONAL_ACCOUNTS = '9188040d-6c67-4c5b-b112-36a304b66dad';

/** Any app in the tenant can get a token with neither scopes nor roles. An ID token has roles, but names no client. */
const ACCESS_TOKEN = {
  'it is an ID token, or has neither "scp" nor "roles"': ({ scp, roles, azp, appid }: JwtClaims) =>
    checks.isName(scp) || (Array.isArray(roles) && checks.isName(azp ?? appid)),
};

export function entra(settings: SettingsOf<'entra'>): IssuerConfig {
  const { tenantId, allowedTenants, clientId, version = 2, externalId = false, b2c, ...options } = settings;
  if (version !== 1 && version !== 2) throw mistake('version must be 1 or 2.');
  if (typeof externalId !== 'boolean') throw mistake('externalId must be true or false.');
  const modes = [
    'allowedTenants' in settings && 'allowedTenants',
    externalId && 'externalId',
    'b2c' in settings && 'b2c',
  ].filter(checks.isName);
  if (modes.length > 1) throw mistake(`${modes.join(' and ')} exclude each other. Keep one.`);
  if (version === 1 && (externalId || b2c)) throw mistake(`version 1 does not go with ${modes.join()}.`);
  const audience = options.audience ?? audiencesOf(required('entra', { clientId }).toLowerCase(), version);

  if ('allowedTenants' in settings) {
    if ('tenantId' in settings || 'issuer' in options)
      throw mistake('allowedTenants takes the place of tenantId and issuer. Keep one.');
    return manyTenants(tenantTest(allowedTenants), version, audience, options);
  }
  const tenant = required('entra', { tenantId }).toLowerCase();
  if (/^(?:common|organizations|consumers)$|\./.test(tenant))
    throw mistake("tenantId must be one tenant's GUID. For several tenants, pass allowedTenants.");
  if ((externalId || b2c) && !GUID.test(tenant)) throw mistake("tenantId must be one tenant's GUID.");
  if ('b2c' in settings) return merge(options, { ...b2cTenant(tenant, b2c, options), audience });
  return merge(options, {
    issuer: externalId ? `https://${tenant}.ciamlogin.com/${tenant}/v2.0` : entraIssuer(tenant, version),
    audience,
    checkClaims: allOf({ 'its "tid" is not tenantId': ({ tid }) => tid === tenant, ...ACCESS_TOKEN }),
    userIdClaim: 'oid',
    authoritiesClaim: 'scp',
  });
}

function mistake(message: string): TypeError {
  return new TypeError(`JwtConfig.entra: ${message}`);
}

/** A version 1 token repeats the URI as the client wrote it, which may be with a slash at the end. */
function audiencesOf(client: string, version: 1 | 2): string[] {
  return [client, `api://${client}`, ...(version === 1 ? [`api://${client}/`] : [])];
}

function tenantTest(allowedTenants: unknown): (tenantId: string) => unknown {
  if (typeof allowedTenants === 'function') return allowedTenants as (tenantId: string) => unknown;
  const given: unknown[] = Array.isArray(allowedTenants) ? [...(allowedTenants as unknown[])] : [];
  const tenants = new Set(given.map((id) => (typeof id === 'string' ? id.toLowerCase() : '')));
  if (tenants.size === 0 || ![...tenants].every((id) => GUID.test(id)))
    throw mistake("allowedTenants must be a list of tenants' GUIDs, or a function.");
  if (tenants.has(PERSONAL_ACCOUNTS))
    throw mistake('personal accounts have their own keys. List a second configuration with that tenantId.');
  return (tenantId) => tenants.has(tenantId);
}

/** Each tenant's administrator assigns the app roles there, so none of them is global. */
function manyTenants(
  isAllowed: (tenantId: string) => unknown,
  version: 1 | 2,
  audience: IssuerConfig['audience'],
  options: IssuerConfig,
): IssuerConfig {
  const name = entraIssuer(ANY_TENANT, version);
  const tenantIn = (issuer: unknown): string | undefined => {
    const tenant = typeof issuer === 'string' ? (issuer.split('/', 4)[3] ?? '') : '';
    return GUID.test(tenant) && issuer === entraIssuer(tenant, version) ? tenant : undefined;
  };
  const config = merge(options, {
    issuer: name,
    audience,
    checkClaims: allOf(ACCESS_TOKEN),
    userIdClaim: fixed(({ tid, oid }) => checks.isName(tid) && checks.isName(oid) && `${tid}:${oid}`),
    rolesClaim: NOTHING,
    authoritiesClaim: 'scp',
    membershipsClaim: fixed(({ tid, roles }) => checks.isName(tid) && new Map([[tid, namesIn(roles)]])),
  });
  return withExtras(config, {
    family: {
      name,
      has: (issuer) => tenantIn(issuer) !== undefined,
      keySetOf: () =>
        `https://login.microsoftonline.com/common/discovery/${version === 1 ? '' : 'v2.0/'}keys`,
      // The shared key set also has keys that may sign for one tenant only, and says so in their `issuer`.
      trustsKey: (jwk) =>
        [undefined, name, entraIssuer(ANY_TENANT, 2)].includes(checks.ownValue(jwk, 'issuer') as string),
    },
    isTenantAllowed: ({ iss, tid }) => typeof tid === 'string' && tid === tenantIn(iss) && isAllowed(tid),
  });
}

/** B2C's tokens have no `tid` or app roles, and all of a tenant's user flows share one issuer. */
function b2cTenant(tenant: string, b2c: unknown, options: IssuerConfig): IssuerConfig {
  if (!checks.isRecord(b2c)) throw mistake('b2c must be { name, policy }.');
  checks.assertKnownOptions(b2c, ['name', 'policy'], 'JwtConfig.entra: b2c');
  const name = required('entra', { 'b2c.name': b2c.name }).toLowerCase();
  const policies = requiredNames('entra', 'b2c.policy', b2c.policy).map((policy) => policy.toLowerCase());
  if (![name, ...policies].every((part) => /^[\w-]+$/.test(part)))
    throw mistake("b2c must look like { name: 'contoso', policy: 'B2C_1_signin' }.");
  const origin = `https://${name}.b2clogin.com`;
  return {
    issuer: `${origin}/${tenant}/v2.0/`,
    ...(!namesKey(options) && {
      jwksUri: `${origin}/${name}.onmicrosoft.com/${policies[0]}/discovery/v2.0/keys`,
    }),
    checkClaims: allOf({
      'it has no "scp", so it may be an ID token': ({ scp }) => checks.isName(scp),
      'its "tfp" or "acr" is not in b2c.policy': ({ tfp, acr }) => {
        const policy = tfp ?? acr;
        return checks.isName(policy) && policies.includes(policy.toLowerCase());
      },
    }),
    userIdClaim: fixed(({ sub, oid }) => (isB2cPlaceholder(sub) ? (oid ?? sub) : sub)),
    rolesClaim: NOTHING,
    authoritiesClaim: 'scp',
  };
}
