// Keys are local or come from a stub, so no provider is contacted.
import { JwtConfig } from '@rest-security/jwt';
import { describe, expect, it } from 'vitest';
import { SECRET, setUp } from './fixtures.js';
import { signingKey, startKeyServer } from './key-server.js';

const [GRANTED, REFUSED] = ['granted', 'SESSION_NOT_FOUND'];
const [A, B] = ['a', 'b'].map((digit) => `${digit.repeat(8)}-0000-0000-0000-000000000000`);
const issuer = 'https://id.example.test';
const key = signingKey('k1');
const jwks = { keys: [key.jwk] };
const b2c = { tenantId: A, clientId: 'api', b2c: { name: 'shop', policy: 'in' } };

describe('the "sub" that B2C gives all users', () => {
  const sub = 'Not supported currently. Use oid claim.';
  const preset = (more = {}) => JwtConfig.entra({ ...b2c, issuer, jwks, ...more });
  const token = (more) => key.sign({ iss: issuer, aud: 'api', scp: 'read', tfp: 'in', ...more });

  it('gives way to "oid" in the preset, and a real "sub" does not', async () => {
    const { callerOf } = setUp(preset());
    const ids = [];
    for (const claims of [
      { sub, oid: 'o1' },
      { sub, oid: 'o2' },
      { sub: 's3', oid: 'o3' },
    ])
      ids.push((await callerOf(token(claims))).userId);
    expect(ids).toEqual(['o1', 'o2', 's3']);
  });

  it.each<any>([
    ['the preset, with no "oid"', preset(), undefined],
    ['the preset, told to read "sub"', preset({ userIdClaim: 'sub' }), 'o1'],
    ['no preset', { issuer, jwks }, 'o1'],
    ['a prefix', { jwks, userIdClaim: ({ sub }) => `shop:${sub}`.toLowerCase() }, 'o1'],
  ])('is no user id with %s', async (_name, config, oid) => {
    const { judge, refusalOf } = setUp(config);
    const shared = await token({ sub, oid });
    for (let turn = 0; turn < 2; turn++) {
      expect(await refusalOf(shared)).toMatchObject({
        code: 'USER_NOT_FOUND',
        message: expect.stringMatching(/B2C.*userIdClaim: 'oid'/),
      });
    }
    expect(await judge(token({ oid }))).toBe(GRANTED);
  });

  it('does no harm once the advice is followed', async () => {
    const { callerOf } = setUp({ issuer, jwks, userIdClaim: 'oid' });
    expect((await callerOf(token({ sub, oid: 'o1' }))).userId).toBe('o1');
  });
});

describe('WorkOS with several applications', () => {
  const API = 'https://api.workos.com';
  const fetch = async (url) => Response.json(url === `${API}/sso/jwks/mobile` ? jwks : { keys: [] });
  const workos = JwtConfig.workos({ clientId: ['mobile', 'web'], fetch });

  it.each([
    ['web', 'web', GRANTED],
    ['web', 'mobile', GRANTED],
    ['mobile', 'web', GRANTED],
    ['web', 'desktop', REFUSED],
    ['web', ['web'], REFUSED],
    ['desktop', 'web', REFUSED],
  ])('judges the issuer of %s with the client %j: %s', async (named, client_id, expected) => {
    const token = await key.sign({ iss: `${API}/user_management/${named}`, sid: 's1', client_id });
    for (const config of [workos, [{ issuer, jwks }, workos]])
      expect(await setUp(config).judge(token)).toBe(expected);
  });

  it.each([[[]], [['web', undefined]], [['web', '../other']]])('does not start with %j', (clientId) => {
    expect(() => JwtConfig.workos({ clientId })).toThrow(/clientId/);
  });
});

describe("a preset's check", () => {
  const SETTINGS = {
    clerk: { authorizedParties: 'https://app.example.test' },
    cognito: { clientId: 'api' },
    entra: { tenantId: A, clientId: 'api' },
    firebase: { projectId: 'api' },
    keycloak: { clientId: 'api' },
    okta: { clientId: 'api', audience: 'api' },
    supabase: { audience: 'api' },
    workos: { clientId: 'api' },
    zitadel: { projectId: 'api' },
  };
  const CLAIMS = {
    iss: issuer,
    aud: 'api',
    azp: 'https://app.example.test',
    sid: 's1',
    cid: 'api',
    uid: 'u1',
  };
  const MORE = {
    cognito: { token_use: 'access', client_id: 'api' },
    entra: { tid: A, oid: 'o1', scp: 'read', tfp: 'in' },
  };

  it.each<any>([
    ['clerk', { azp: 'sent-by-client' }, '"azp" is not among authorizedParties'],
    ['clerk', { azp: undefined }, 'allowMissingAzp'],
    ['clerk', { sts: 'pending' }, 'not active'],
    ['clerk', { sid: undefined }, 'no session token'],
    ['cognito', { token_use: 'id' }, '"token_use"'],
    ['cognito', { client_id: 'sent-by-client' }, '"client_id"'],
    ['entra', { tid: B }, '"tid"'],
    ['entra', { scp: undefined, roles: undefined }, 'neither "scp" nor "roles"'],
    ['entra', { scp: undefined }, 'no "scp"', b2c],
    ['entra', { tfp: 'sent-by-client' }, 'b2c.policy', b2c],
    ['firebase', { firebase: { sign_in_provider: 'anonymous' } }, 'allowAnonymous'],
    ['keycloak', { typ: 'ID' }, '"typ"'],
    ['keycloak', { aud: 'sent-by-client' }, 'audience mapper'],
    ['okta', { cid: 'sent-by-client' }, '"cid"'],
    ['supabase', { client_id: 'sent-by-client' }, '"client_id"'],
    ['supabase', { is_anonymous: true }, 'allowAnonymous'],
    ['workos', { sid: undefined }, '"sid"'],
    ['workos', { client_id: 'sent-by-client' }, '"client_id"'],
    ['zitadel', { auth_time: 1 }, 'ID token'],
    ['zitadel', { events: {} }, '"events"'],
  ])('of %s refuses %j, and names %s', async (name, claims, cause, settings = SETTINGS[name]) => {
    const token = (more?) => key.sign({ ...CLAIMS, ...MORE[name], ...more }, { typ: 'JWT' });
    const checkClaims = ({ isBlocked }) => !isBlocked;
    for (const own of [{}, { checkClaims }]) {
      const { judge, refusalOf } = setUp(JwtConfig[name]({ ...settings, issuer, jwks, ...own }));
      const { code, message } = await refusalOf(token(claims));
      expect([await judge(token()), code]).toEqual([GRANTED, REFUSED]);
      expect(message).toContain(cause);
      expect(message).not.toContain('sent-by-client');
    }
  });

  it("is not blamed for the app's own check", async () => {
    const config = JwtConfig.keycloak({ issuer, jwks, clientId: 'api', checkClaims: () => false });
    expect((await setUp(config).refusalOf(key.sign(CLAIMS))).message).toMatch(/your function/);
  });
});

describe("an Entra token of the API's other version", () => {
  const ISSUERS = {
    1: (tenant) => `https://sts.windows.net/${tenant}/`,
    2: (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`,
  };
  const token = (version, tid) =>
    key.sign({ iss: ISSUERS[version](tid), tid, aud: 'api', oid: 'o1', scp: 'read' });
  const entra = (more) => JwtConfig.entra({ clientId: 'api', jwks, ...more });

  it.each<any>([
    ['one tenant', (version) => entra({ tenantId: A, version })],
    ['many tenants', (version) => entra({ allowedTenants: [A], version })],
    ['a list', (version) => [{ issuer, jwks }, entra({ tenantId: A, version })]],
    ['no preset', (version) => ({ issuer: ISSUERS[version](A), jwks })],
  ])('is named as such, with %s', async (_name, configOf) => {
    for (const [wanted, sent] of [
      [2, 1],
      [1, 2],
    ]) {
      const { judge, refusalOf } = setUp(configOf(wanted));
      expect(await judge(token(wanted, A))).toBe(GRANTED);
      expect((await refusalOf(token(sent, A))).message).toMatch(
        new RegExp(`version ${sent} token. Set requestedAccessTokenVersion to ${wanted}.*version: ${sent}`),
      );
      expect((await refusalOf(token(wanted, B))).message).not.toMatch('version');
    }
  });

  it('is not named as such if its tenant is wrong too', async () => {
    expect((await setUp(entra({ tenantId: A })).refusalOf(token(1, B))).message).not.toMatch('version');
  });
});

it.each<any>([
  ['one configuration', { secret: SECRET }],
  ['a list', ['a', 'b'].map((issuer) => ({ issuer, secret: SECRET }))],
  ['a preset with several issuers', JwtConfig.workos({ clientId: 'web', jwks })],
])('says that an opaque token needs introspection, with %s', async (_name, config) => {
  for (const token of ['2YotnFZFEjr1zCsicMWpAA', 'ory_at_abc.def', 'v4.local.abcdef']) {
    expect(await setUp(config).refusalOf(token)).toMatchObject({
      code: REFUSED,
      message: expect.stringMatching(/not a JWT.*IntrospectionSecurityController/),
    });
  }
});

it('says that discovery names no keys', async () => {
  const server = await startKeyServer([key.jwk]);
  const token = await key.sign({ iss: server.url });
  const config = { issuer: server.url, audience: false };
  server.discovery = { jwks_uri: undefined };
  expect((await setUp(config).refusalOf(token)).cause.message).toMatch(/has no jwks_uri.*as jwksUri/);
  expect(await setUp({ ...config, jwksUri: `${server.url}/jwks` }).judge(token)).toBe(GRANTED);
});
