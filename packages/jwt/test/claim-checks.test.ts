import { JwtConfig } from '@rest-security/jwt';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { claimsWith, encode, SECRET, setUp, sign } from './fixtures.js';

const [GRANTED, REFUSED] = ['granted', 'SESSION_NOT_FOUND'];
const withOptions = (options = {}) => setUp({ secret: SECRET, ...options });

let warn;
beforeEach(() => void (warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})));

it.each<any>([
  [{ issuer: 'a' }, { iss: 'b' }, 'fails its "iss" check: expected "a"'],
  [{ audience: 'api' }, { aud: 'b' }, 'fails its "aud" check: expected ["api"]'],
  [{}, { exp: undefined }, 'has no "exp" claim'],
  [{}, { nbf: 4e9 }, 'fails its "nbf" check'],
])('under %j, refuses %j and says that it %s', async (options, claims, reason) => {
  const { judge, refusalOf } = withOptions(options);
  expect(await judge(sign({ iss: 'a', aud: 'api' }))).toBe(GRANTED);
  expect((await refusalOf(sign(claims))).message).toBe(`The token ${reason}.`);
});

it('says that a token is encrypted before it looks for its issuer', async () => {
  const { refusalOf } = setUp(['a', 'b'].map((issuer) => ({ issuer, secret: SECRET })));
  expect((await refusalOf('a.b.c.d.e')).message).toMatch('is encrypted');
  expect((await refusalOf('a.b.c.d.e.f')).message).toMatch('is malformed');
});

it('takes a forwarded token whose header was replaced, unless its type must be known', async () => {
  const token = `removed.${encode(claimsWith())}.removed`;
  expect(await setUp({ trustGateway: true, format: 'jwt' }).judge(token)).toBe(GRANTED);
  expect(await setUp({ trustGateway: true, tokenType: 'JWT' }).judge(token)).toBe(REFUSED);
});

it.each([
  ['logout+jwt ; v=1', REFUSED],
  ['other+jwt ; v=1', GRANTED],
])('judges the typ %j without its parameters: %s', async (typ, outcome) => {
  expect(await withOptions().judge(sign({}, undefined, { alg: 'HS256', typ }))).toBe(outcome);
});

it.each<any>([
  [{ type: 'refreshToken' }, {}, 'REFRESH_TOKEN'],
  [{ type: 'refresh' }, { checkClaims: () => true }, undefined],
  [{ type: 'refresh' }, { tokenType: 'at+jwt' }, undefined],
  [{ type: 'no_refresh' }, {}, undefined],
  [{ type: 'refreshed' }, {}, undefined],
  [{ type: ['refresh'] }, {}, undefined],
  [{ exp: 1e11 + 1 }, {}, 'FAR_EXPIRY'],
  [{ exp: 1e11 }, {}, undefined],
  [{ exp: 1e11 + 1 }, { maxLifetimeSeconds: 1e12 }, undefined],
])('accepts %j under %o, with the warning %s', async (claims, options, code) => {
  const token = sign(claims, undefined, { alg: 'HS256', typ: 'at+jwt' });
  expect(await withOptions(options).judge(token)).toBe(GRANTED);
  expect(warn.mock.calls.map(([, kind]) => kind.code)).toEqual(code ? [`REST_SECURITY_${code}`] : []);
});

it('names membershipsClaim when it gives no object', async () => {
  const { cause } = await withOptions({ membershipsClaim: () => 'a' }).refusalOf(sign());
  expect(cause.message).toMatch('membershipsClaim must give an object');
});

describe('a session', () => {
  it('has no end if its token has none', async () => {
    const { jwt } = withOptions({ requireExpiry: false });
    expect((await jwt.findSession(await sign({ exp: undefined }))).expiresAt).toBeUndefined();
  });

  it('has claims that are frozen at every depth, past a null too', async () => {
    const token = await sign({ list: [{ a: 1 }, null], last: null });
    const { claims }: any = await withOptions().jwt.findSession(token);
    expect([claims, claims.list, claims.list[0]].map(Object.isFrozen)).toEqual([true, true, true]);
  });

  it('has only names as authorities, and no roles from a missing claim', async () => {
    const caller = await withOptions().callerOf(sign({ scope: ['read', 7, ''], roles: undefined }));
    expect(caller.toJSON()).toEqual({ userId: 'u1', roles: [], authorities: ['read'] });
  });
});

describe('a configuration', () => {
  const remote = { jwksUri: 'https://id.example.test/keys' };

  it.each<any>([
    [{ secret: SECRET, maxLifetimeSeconds: 0 }, /maxLifetimeSeconds/],
    [{ secret: SECRET, maxLifetimeSeconds: undefined }, /maxLifetimeSeconds/],
    [{ secret: SECRET, format: 'jwt' }, /only with trustGateway/],
    [{ trustGateway: true, format: 'text' }, /format must be/],
    [{ ...remote, issuer: 'a' }, /need issuer and audience/],
    [{ ...remote, audience: 'api' }, /need issuer and audience/],
    [{ issuer: 'https://id.example.test' }, /need issuer and audience/],
    [{ issuer: 'http://id.example.test', audience: 'api' }, /allowInsecureHttp/],
    [{ issuer: 'https://id.example.test', audience: 'api', secret: undefined }, /secret is missing/],
    [{ getKey: 'key' }, /getKey must be a function/],
    [[undefined], /expected an object/],
  ])('%j stops start-up', (config, message) => {
    expect(() => setUp(config)).toThrow(message);
  });

  it.each<any>([
    { clockToleranceSeconds: 0 },
    { cache: { maxEntries: undefined } },
    { publicKey: undefined },
  ])('with %o and a secret checks signatures', async (options) => {
    const { judge } = withOptions(options);
    expect([await judge(sign()), await judge(sign({}, Buffer.alloc(32)))]).toEqual([GRANTED, REFUSED]);
  });

  it('from withSecret takes each secret of a list', async () => {
    const secrets = [1, 2, 3].map((fill) => Buffer.alloc(32, fill));
    const { judge } = setUp(JwtConfig.withSecret(secrets.slice(0, 2)));
    expect(await Promise.all(secrets.map((key) => judge(sign({}, key))))).toEqual([
      GRANTED,
      GRANTED,
      REFUSED,
    ]);
  });
});
