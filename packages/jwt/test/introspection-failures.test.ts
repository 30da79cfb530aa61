import { SecurityEnforcer } from '@rest-security/core';
import { IntrospectionSecurityController } from '@rest-security/jwt';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { startKeyServer } from './key-server.js';

const [GRANTED, REFUSED, UNAVAILABLE] = ['granted', 'SESSION_NOT_FOUND', 'UNAVAILABLE'];
const [DISCOVERY, ENDPOINT] = ['/.well-known/openid-configuration', '/introspect'];
const ACTIVE = { active: true, sub: 'u1', aud: 'orders', token_type: 'Bearer', roles: ['USER'] };

let warn;
beforeEach(() => {
  warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  // Only the test's own clock moves.
  vi.spyOn(performance, 'now').mockReturnValue(0);
});

/** An issuer on loopback. `statuses` holds its answer by path, and `asked()` gives the paths since it was last called. */
async function start(options = {}, reply = {}) {
  const server = await startKeyServer([]);
  const metadata: any = { issuer: server.url, introspection_endpoint: server.url + ENDPOINT };
  const [statuses, clock] = [{}, { now: 0 }];
  server.misbehave = (response) => {
    const { url } = response.req;
    response.statusCode = statuses[url] ?? 200;
    response.end(JSON.stringify(url === ENDPOINT ? { ...ACTIVE, ...reply } : metadata));
  };
  const tokens = new IntrospectionSecurityController({
    issuer: server.url,
    clientId: 'api',
    clientSecret: 'the secret',
    audience: 'orders',
    now: () => clock.now,
    ...options,
  });
  const enforcer = new SecurityEnforcer(tokens, tokens);
  const refusalOf = (sessionId = 'token-1') =>
    enforcer.enforce({ sessionId }).then(
      () => undefined,
      (error) => error,
    );
  const judge = async (token?) => (await refusalOf(token))?.code ?? GRANTED;
  return { metadata, statuses, clock, refusalOf, judge, asked: () => server.requests.splice(0) };
}

describe('back-off', () => {
  it.each([429, 503])('doubles after each %i, up to 30 seconds, with no new discovery', async (status) => {
    const { statuses, clock, judge, refusalOf, asked } = await start();
    expect([await judge(), asked()]).toEqual([GRANTED, [DISCOVERY, ENDPOINT]]);
    statuses[ENDPOINT] = status;
    for (const seconds of [1, 2, 4, 8, 16, 30, 30]) {
      expect([await judge(), asked()]).toEqual([UNAVAILABLE, [ENDPOINT]]);
      clock.now += seconds * 1000 - 1;
      expect((await refusalOf('token-2')).cause.message).toMatch(`answered ${status}`);
      expect(asked()).toEqual([]);
      clock.now += 1;
    }
    statuses[ENDPOINT] = 200;
    expect(await judge()).toBe(GRANTED);
    statuses[ENDPOINT] = status;
    expect(await judge()).toBe(UNAVAILABLE);
    statuses[ENDPOINT] = 200;
    clock.now += 1000;
    expect(await judge()).toBe(GRANTED);
  });

  it('counts requests that fail together once', async () => {
    const { statuses, clock, judge } = await start();
    statuses[ENDPOINT] = 429;
    await Promise.all(['token-1', 'token-2', 'token-3'].map(judge));
    statuses[ENDPOINT] = 200;
    clock.now += 1000;
    expect(await judge()).toBe(GRANTED);
  });

  it('is not ended by the late reply to an earlier request', async () => {
    let answer;
    const late = new Promise((resolve) => (answer = resolve));
    const fetch = async (_url, { body }) =>
      body.includes('slow') ? late : new Response('', { status: 429 });
    const spy = vi.fn(fetch);
    const { judge } = await start({ endpoint: 'http://127.0.0.1/stubbed', fetch: spy });
    const slow = judge('slow');
    expect(await judge()).toBe(UNAVAILABLE);
    answer(Response.json(ACTIVE));
    expect([await slow, await judge()]).toEqual([GRANTED, UNAVAILABLE]);
    expect(spy).toHaveBeenCalledTimes(2);
  });

  it('lets cached tokens pass, and no others', async () => {
    const { statuses, judge } = await start({ cacheMs: 60_000 });
    await judge();
    statuses[ENDPOINT] = 503;
    expect([await judge('token-2'), await judge(), await judge('token-3')]).toEqual([
      UNAVAILABLE,
      GRANTED,
      UNAVAILABLE,
    ]);
  });

  it.each([400, 401, 403, 413, 500, 502, 504])(
    'does not start after a %i, which one token may cause',
    async (status) => {
      const { statuses, judge, asked } = await start();
      statuses[ENDPOINT] = status;
      expect(await judge('bad-token')).toBe(UNAVAILABLE);
      statuses[ENDPOINT] = 200;
      expect([await judge(), asked()]).toEqual([GRANTED, [DISCOVERY, ENDPOINT, ENDPOINT]]);
    },
  );

  it.each([
    [{ [DISCOVERY]: 429 }],
    [{ [DISCOVERY]: 500 }],
    [{ [DISCOVERY]: 404, '/.well-known/oauth-authorization-server': 503 }],
  ])('starts after discovery answers %j', async (answers) => {
    const { statuses, clock, judge, asked } = await start();
    Object.assign(statuses, answers);
    expect([await judge(), await judge(), asked()]).toEqual([UNAVAILABLE, UNAVAILABLE, Object.keys(answers)]);
    statuses[DISCOVERY] = 200;
    clock.now += 1000;
    expect(await judge()).toBe(GRANTED);
  });
});

it('says that discovery names no endpoint, and does not ask again at once', async () => {
  const { metadata, refusalOf, asked } = await start();
  delete metadata.introspection_endpoint;
  for (let turn = 0; turn < 2; turn++)
    expect((await refusalOf()).cause.message).toMatch(/has no introspection_endpoint.*as endpoint/);
  expect(asked()).toEqual([DISCOVERY]);
});

describe('a reply with no type', () => {
  const untyped = { token_type: undefined, aud: 'web', client_id: 'web' };
  const both = { audience: ['web', 'orders'] };
  const checkClaims = ({ token_type }) => token_type === 'Bearer';

  it.each<any>([
    [{}, {}, GRANTED, 1],
    [{ aud: ['web'] }, {}, GRANTED, 1],
    [{ aud: ['web', 'billing'] }, both, GRANTED, 1],
    [{ client_id: undefined, azp: 'web' }, {}, GRANTED, 1],
    [{}, { checkClaims: () => true }, GRANTED, 1],
    [{ aud: ['web', 'orders'] }, both, GRANTED, 0],
    [{ aud: 'orders' }, { audience: 'orders' }, GRANTED, 0],
    [{}, { audience: 'orders' }, REFUSED, 0],
    [{}, { checkClaims }, REFUSED, 0],
    [{ token_type: 'Bearer' }, { checkClaims }, GRANTED, 0],
  ])('with %j under %j is %s, with %i warnings', async (reply, options, outcome, warnings) => {
    const { judge } = await start({ audience: 'web', ...options }, { ...untyped, ...reply });
    expect([await judge(), await judge('token-2')]).toEqual([outcome, outcome]);
    expect(warn.mock.calls.map(([, { code }]) => code)).toEqual(
      Array(warnings).fill('REST_SECURITY_UNTYPED_TOKEN'),
    );
  });

  it("is refused with no audience, and the advice rules out a client's id", async () => {
    const { refusalOf } = await start({ audience: false }, untyped);
    expect((await refusalOf()).message).toMatch(/only to access tokens, and never to a client's id/);
  });
});
