// The tokens have each provider's shape and a local signature. `fetch` is a stub, so no provider is contacted.
import { JwtConfig } from '@rest-security/jwt';
import { describe, expect, it, vi } from 'vitest';
import { claimsWith, encode, SECRET, setUp, sign } from './fixtures.js';
import { signingKey } from './key-server.js';

const [key, stranger] = [signingKey('k'), signingKey('k')];
const jwks = { keys: [key.jwk] };
const [GRANTED, REFUSED] = ['granted', 'SESSION_NOT_FOUND'];
const issuer = 'https://id.example.test';
const serving = (pages) => async (url) =>
  url in pages ? Response.json(pages[url]) : new Response(null, { status: 404 });

/** The roles in each tenant that the claims give. */
const membershipsOf = (config, claims) =>
  setUp({ ...config, jwks }).jwt.findUser('u1', { userId: 'u1', claims }).memberships;

describe('Auth0', () => {
  it.each([
    ['id.example.test', 'https://id.example.test/'],
    ['https://id.example.test/', 'https://id.example.test/'],
    ['http://id.example.test', 'http://id.example.test/'],
    ['id.example.test/https://a', 'https://id.example.test/https://a/'],
  ])('reads the domain %s as the issuer %s', (domain, expected) => {
    expect(JwtConfig.auth0({ domain, audience: 'api' }).issuer).toBe(expected);
  });
});

describe('Cognito', () => {
  it.each(['other.example.test/eu-west-1_A', 'eu-west-1_A/../B', 'eu-west-1'])(
    'refuses the pool %s',
    (userPoolId) => {
      expect(() => JwtConfig.cognito({ userPoolId, clientId: 'web' })).toThrow(/userPoolId/);
    },
  );

  it("trusts the app's jwksUri, in place of the pool's keys", async () => {
    const iss = 'https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_A';
    const jwksUri = `${issuer}/keys`;
    const fetch = serving({ [jwksUri]: jwks, [`${iss}/.well-known/jwks.json`]: { keys: [stranger.jwk] } });
    const { judge } = setUp(
      JwtConfig.cognito({ userPoolId: 'eu-west-1_A', clientId: 'web', jwksUri, fetch }),
    );
    const claims = { iss, token_use: 'access', client_id: 'web' };
    expect([await judge(key.sign(claims)), await judge(stranger.sign(claims))]).toEqual([GRANTED, REFUSED]);
  });

  it('needs no pool beside an issuer, and checks no audience', async () => {
    const { judge } = setUp(JwtConfig.cognito({ issuer, clientId: 'web', jwks }));
    const claims = { token_use: 'access', client_id: 'web', aud: 'any' };
    expect(await judge(key.sign({ ...claims, iss: issuer }))).toBe(GRANTED);
    expect(await judge(key.sign({ ...claims, iss: `${issuer}/` }))).toBe(REFUSED);
  });
});

describe('Entra', () => {
  const TENANT = '11111111-2222-3333-4444-555555555555';
  const v1 = (tenant) => `https://sts.windows.net/${tenant}/`;
  const v2 = (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`;
  const entra = (more) => JwtConfig.entra({ clientId: 'api', ...more });
  const token = (more = {}, signer = key) =>
    signer.sign({ iss: v2(TENANT), tid: TENANT, aud: 'api', oid: 'o1', scp: 'read', ...more });
  const b2c = { name: 'shop', policy: 'in' };

  it.each<any>([
    [{ tenantId: TENANT, version: 3 }, /version must be 1 or 2/],
    [{ tenantId: 'shop.example.test' }, /For several tenants/],
    [{ tenantId: 'Consumers' }, /For several tenants/],
    [{ tenantId: `0${TENANT}`, externalId: true }, /GUID/],
    [{ tenantId: `${TENANT}0`, b2c }, /GUID/],
    [{ tenantId: TENANT, b2c, version: 1 }, /version 1 does not go with b2c\./],
    [{ tenantId: TENANT, b2c, externalId: true }, /externalId and b2c exclude/],
    [{ tenantId: TENANT, b2c: { ...b2c, policy: '../in' } }, /b2c must look/],
    [{ tenantId: TENANT, b2c: { ...b2c, policy: 'in/..' } }, /b2c must look/],
    [{ allowedTenants: [TENANT, 'shop'] }, /allowedTenants must/],
  ])('does not start with %j', (settings, message) => {
    expect(() => entra(settings)).toThrow(message);
    expect(() => entra(settings)).toThrow(TypeError);
  });

  it.each(['uncommon', 'commonwealth'])('does not mistake the tenant %s for "common"', (tenantId) => {
    expect(entra({ tenantId }).issuer).toBe(v2(tenantId));
  });

  it('accepts just the names of its own client as audience', () => {
    expect(entra({ tenantId: TENANT }).audience).toEqual(['api', 'api://api']);
  });

  it('asks about no tenant that is not a GUID in the issuer', async () => {
    const allowedTenants = vi.fn(() => true);
    const config = entra({ allowedTenants, jwks });
    expect(await setUp(config).judge(token({ iss: v2('common'), tid: 'common' }))).toBe(REFUSED);
    for (const iss of [issuer, `${issuer}/${TENANT}/v2.0`]) {
      const { judge } = setUp({ ...config, issuer: iss });
      for (const tid of [TENANT, undefined]) expect(await judge(token({ iss, tid }))).toBe(REFUSED);
    }
    const anyIssuer = { ...config };
    delete anyIssuer.issuer;
    expect(await setUp(anyIssuer).judge(token({ iss: undefined }))).toBe(REFUSED);
    expect(allowedTenants).not.toHaveBeenCalled();
    expect(await setUp(config).judge(token())).toBe(GRANTED);
  });

  it("refuses an issuer outside its family before it asks for keys, and names the family's", async () => {
    const getKey = vi.fn(() => key.publicKey);
    const { judge, refusalOf } = setUp(entra({ allowedTenants: [TENANT], getKey }));
    for (const iss of [v1(TENANT), v2('common'), 7])
      expect((await refusalOf(token({ iss }))).message).toMatch(`expected "${v2('{tenantid}')}"`);
    expect(getKey).not.toHaveBeenCalled();
    expect(await judge(token())).toBe(GRANTED);
  });

  it.each([
    [v1('{tenantid}'), GRANTED],
    [v2('{tenantid}'), GRANTED],
    [v1(TENANT), REFUSED],
  ])('in version 1, a key that is published for %s is %s', async (signsFor, outcome) => {
    const keys = [{ ...key.jwk, issuer: signsFor }];
    const fetch = serving({ 'https://login.microsoftonline.com/common/discovery/keys': { keys } });
    const { judge } = setUp(entra({ allowedTenants: [TENANT], version: 1, fetch }));
    expect(await judge(token({ iss: v1(TENANT) }))).toBe(outcome);
  });

  it("trusts the app's own keys for B2C, in place of the published ones", async () => {
    const { judge } = setUp(entra({ tenantId: TENANT, b2c, jwks }));
    const claims = { iss: `https://shop.b2clogin.com/${TENANT}/v2.0/`, tfp: 'IN' };
    expect([await judge(token(claims)), await judge(token(claims, stranger))]).toEqual([GRANTED, REFUSED]);
  });
});

describe('Supabase', () => {
  const claims = { iss: `${issuer}/auth/v1`, aud: 'authenticated' };
  const supabase = (more) => setUp(JwtConfig.supabase({ url: issuer, ...more }));

  it.each([
    [true, GRANTED],
    [false, REFUSED],
    ['true', REFUSED],
  ])('with allowAnonymous: %j, an anonymous user is %s', async (allowAnonymous, outcome) => {
    const { judge } = supabase({ jwks, allowAnonymous });
    expect(await judge(key.sign({ ...claims, is_anonymous: true }))).toBe(outcome);
    expect(await judge(key.sign({ ...claims, is_anonymous: false }))).toBe(GRANTED);
  });

  it('caches tokens of the old secret and of the keys', async () => {
    const { jwt } = supabase({ jwks, legacySecret: SECRET });
    for (const token of [await sign(claims), await key.sign(claims)]) {
      const session = await jwt.findSession(token);
      expect(jwt.findSession(token)).toBe(session);
    }
  });

  it('asks getKey every time, also beside the old secret', async () => {
    let current = key.publicKey;
    const { judge, refusalOf } = supabase({ getKey: () => current, legacySecret: SECRET });
    const token = await key.sign(claims);
    expect(await judge(token)).toBe(GRANTED);
    current = undefined;
    expect((await refusalOf(token)).message).toMatch(/no usable key has\.$/);
  });

  it('says why a key was passed over, also beside the old secret', async () => {
    const keys = [key.jwk, { ...key.jwk, kid: 'enc', use: 'enc' }];
    const { refusalOf } = supabase({ jwks: { keys }, legacySecret: SECRET });
    expect((await refusalOf(key.sign(claims, { kid: 'enc' }))).message).toMatch('use or key_ops');
  });
});

describe('Clerk', () => {
  const clerk = (more = {}) => JwtConfig.clerk({ issuer, authorizedParties: 'app', ...more });
  const claims = { iss: issuer, azp: 'app', sid: 's1' };

  it('checks a bare payload from a gateway, which has no type', async () => {
    vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const { judge } = setUp(clerk({ trustGateway: true, format: 'payload' }));
    expect(await judge(encode(claimsWith(claims)))).toBe(GRANTED);
    expect(await judge(encode(claimsWith({ ...claims, azp: 'other' })))).toBe(REFUSED);
    expect(await judge(encode(claimsWith({ ...claims, sub: undefined })))).toBe('USER_NOT_FOUND');
  });

  it.each([
    ['o:a, ou:b', 'read, write', '1, 2', ['org:a:read', 'org:b:write']],
    ['o:a', ',write', '3', ['org:a:write']],
    ['no:a,o:b', 'read', '1,0', ['org:b:read']],
    ['o:a', 'read', '1x', []],
    ['o:a', 'read', '+1', []],
    ['o:a', undefined, '1', []],
    ['o:a,b', 'read', '1,1', []],
  ])('reads the features %j, actions %j and masks %j as %j', (fea, per, fpm, expected) => {
    const { jwt } = setUp(clerk({ jwks }));
    const claims = { v: 2, fea, o: { id: 'o1', per, fpm } };
    expect(jwt.findUser('u1', { userId: 'u1', claims }).memberships).toEqual({ o1: expected });
  });
});

it('Keycloak: an organization that is named by its alias alone gives no roles', () => {
  const config = JwtConfig.keycloak({ issuer, clientId: 'api' });
  expect(membershipsOf(config, { organization: ['a', 'b'] })).toEqual({ a: [], b: [] });
});

it('WorkOS: only text names an organization or a permission', () => {
  const config = JwtConfig.workos({ clientId: 'client_1', jwks });
  const claims = { role: 'ADMIN', permissions: ['read', 7, ['write']] };
  expect(membershipsOf(config, { ...claims, org_id: '7' })).toEqual({ 7: ['ADMIN', 'permission:read'] });
  expect(membershipsOf(config, { ...claims, org_id: 7 })).toEqual({});
});

it('WorkOS: an issuer of the app is exact, also if it is the usual one', async () => {
  const usual = 'https://api.workos.com/user_management/client_1';
  const { judge } = setUp(JwtConfig.workos({ clientId: 'client_1', issuer: usual, jwks }));
  expect(await judge(key.sign({ iss: usual, sid: 's1' }))).toBe(GRANTED);
  expect(await judge(key.sign({ iss: 'https://api.workos.com', sid: 's1' }))).toBe(REFUSED);
  expect(() => JwtConfig.workos({ clientId: 'client_1/..' })).toThrow(/clientId/);
});

describe('Zitadel', () => {
  const zitadel = () => JwtConfig.zitadel({ issuer, projectId: '1' });

  it('tells an access token with auth_time from an ID token by its jti', async () => {
    const { judge } = setUp({ ...zitadel(), jwks });
    const claims = { iss: issuer, aud: '1', auth_time: 1 };
    expect(await judge(key.sign({ ...claims, jti: 'j1' }))).toBe(GRANTED);
    expect(await judge(key.sign(claims))).toBe(REFUSED);
  });

  it('makes a member only through a well-formed grant', () => {
    const roles = [null, 'ADMIN', { A: { a: 'a.test' }, B: 'b' }];
    expect(membershipsOf(zitadel(), { 'urn:zitadel:iam:org:project:1:roles': roles })).toEqual({ a: ['A'] });
  });
});

describe("a preset's options", () => {
  const okta = (more) => setUp(JwtConfig.okta({ issuer, audience: 'api', jwks, ...more }));
  const token = (more = {}) => key.sign({ iss: issuer, aud: 'api', uid: 'u2', groups: ['G'], ...more });

  it("leave the preset's selector in place of an undefined one", async () => {
    const caller = await okta({ userIdClaim: undefined, rolesClaim: undefined }).callerOf(token());
    expect(caller.toJSON()).toMatchObject({ userId: 'u2', roles: ['G'] });
  });

  it("add their checkClaims to the preset's", async () => {
    const { judge } = okta({ clientId: 'web', checkClaims: ({ mfa }) => mfa === true });
    expect(await judge(token({ cid: 'web', mfa: true }))).toBe(GRANTED);
    expect(await judge(token({ cid: 'web' }))).toBe(REFUSED);
    expect(await judge(token({ mfa: true }))).toBe(REFUSED);
  });
});
