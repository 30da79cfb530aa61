// `fetch` is a stub in every test, so no issuer is contacted.
import { inspect } from 'node:util';
import { SecurityEnforcer } from '@rest-security/core';
import { IntrospectionSecurityController } from '@rest-security/jwt';
import { describe, expect, it, vi } from 'vitest';

const [GRANTED, REFUSED] = ['granted', 'SESSION_NOT_FOUND'];
const ISSUER = 'https://id.example.test';
const ENDPOINT = `${ISSUER}/introspect`;
const CLIENT = { clientId: 'my api', clientSecret: 'p@ss:word' };
const BASIC = Buffer.from('my+api:p%40ss%3Aword').toString('base64');
const ACTIVE = { active: true, sub: 'u1', aud: 'orders', token_type: 'Bearer', roles: ['USER'] };

function setUp(answer, options = {}, place: object = { endpoint: ENDPOINT }) {
  const fetch = vi.fn(async (url, init) => answer(url, init));
  const tokens = new IntrospectionSecurityController({
    ...place,
    ...CLIENT,
    audience: 'orders',
    fetch,
    ...options,
  });
  const enforcer = new SecurityEnforcer(tokens, tokens);
  const refusalOf = (sessionId = 'a/b') =>
    enforcer.enforce({ sessionId }, 'USER').then(
      () => undefined,
      (error) => error,
    );
  return { fetch, tokens, refusalOf, judge: async (token?) => (await refusalOf(token))?.code ?? GRANTED };
}
const replying = (reply?) => () => Response.json({ ...ACTIVE, ...reply });
const failing = (status, body?) => () => Response.json(body ?? {}, { status });

it("posts the token with the client's form-encoded credentials", async () => {
  const { fetch, judge } = setUp(replying());
  expect(await judge()).toBe(GRANTED);
  expect(fetch).toHaveBeenCalledExactlyOnceWith(ENDPOINT, {
    method: 'POST',
    body: 'token=a%2Fb&token_type_hint=access_token',
    headers: {
      accept: 'application/json',
      authorization: `Basic ${BASIC}`,
      'content-type': 'application/x-www-form-urlencoded',
    },
    redirect: 'manual',
    signal: expect.any(AbortSignal),
  });
});

it.each<any>([
  [{ active: false }, {}, REFUSED],
  [{ active: 1 }, {}, REFUSED],
  [{ aud: 'billing' }, {}, REFUSED],
  [{ aud: 'billing' }, { audience: false }, GRANTED],
  [{ iss: ISSUER }, { issuer: ISSUER }, GRANTED],
  [{ iss: undefined }, { issuer: ISSUER }, GRANTED],
  [{ iss: null }, { issuer: ISSUER }, REFUSED],
  [{ exp: 4e9 }, { requireExpiry: true }, GRANTED],
  [{ exp: undefined }, { requireExpiry: true }, REFUSED],
  [{ token_type: 'access' }, {}, GRANTED],
  [{ token_type: 'ACCESS_TOKEN' }, {}, GRANTED],
  [{ token_type: 'at+jwt' }, {}, GRANTED],
  [{ token_type: 'not_bearer' }, {}, REFUSED],
  [{ token_type: 'bearer_refresh' }, {}, REFUSED],
  [{ token_type: ['Bearer'] }, {}, REFUSED],
  [{ token_type: null }, {}, GRANTED],
  [{ token_type: null }, { audience: false }, REFUSED],
  [{ token_use: 'id' }, {}, REFUSED],
  [{ tokenType: 'Refresh-Token' }, {}, REFUSED],
  [{ typ: 'DPoP' }, {}, REFUSED],
  [{ typ: 'DPoP' }, { allowBoundTokens: false }, REFUSED],
  [{ typ: 'DPoP' }, { allowBoundTokens: true }, GRANTED],
  [{ roles: ['GUEST'] }, {}, 'ROLE_MISSING'],
])('judges a reply with %j under %j: %s', async (reply, options, outcome) => {
  expect(await setUp(replying(reply), options).judge()).toBe(outcome);
});

describe('remembering', () => {
  it('asks on every call by default, and once for calls that overlap', async () => {
    const reply = { active: true };
    const { fetch, judge } = setUp(replying(reply));
    expect(await Promise.all([judge(), judge()])).toEqual([GRANTED, GRANTED]);
    expect(fetch).toHaveBeenCalledOnce();
    reply.active = false;
    expect(await judge()).toBe(REFUSED);
  });

  it("never gives one token another's reply", async () => {
    const answer = (_url, { body }) => replying({ active: body.startsWith('token=good') })();
    const { judge } = setUp(answer, { cacheMs: 60_000 });
    for (let turn = 0; turn < 2; turn++)
      expect(await Promise.all([judge('good'), judge('bad')])).toEqual([GRANTED, REFUSED]);
  });

  it('keeps an active reply for cacheMs, each time anew, and never an inactive one', async () => {
    const [reply, clock] = [{ active: false }, { now: 1_000_000 }];
    const { judge } = setUp(replying(reply), { cacheMs: 60_000, now: () => clock.now });
    expect(await judge()).toBe(REFUSED);
    reply.active = true;
    expect(await judge()).toBe(GRANTED);
    clock.now += 60_000;
    expect(await judge()).toBe(GRANTED);
    reply.active = false;
    clock.now += 59_999;
    expect(await judge()).toBe(GRANTED);
    clock.now += 1;
    expect(await judge()).toBe(REFUSED);
  });
});

it('discovers the endpoint once, and again after a failure', async () => {
  const metadata = { issuer: ISSUER, introspection_endpoint: ENDPOINT };
  let working = ENDPOINT;
  const answer = (url) =>
    url.includes('.well-known') ? Response.json(metadata) : (url === working ? replying() : failing(404))();
  const { fetch, judge } = setUp(answer, {}, { issuer: ISSUER });
  expect([await judge(), await judge()]).toEqual([GRANTED, GRANTED]);
  expect(fetch).toHaveBeenCalledTimes(3);
  working = metadata.introspection_endpoint = `${ISSUER}/moved`;
  expect([await judge(), await judge()]).toEqual(['UNAVAILABLE', GRANTED]);
});

describe('a failure', () => {
  const HINT = '. Check clientId and clientSecret.';
  const throwing = (error) => () => Promise.reject(error);

  it.each<any>([
    [failing(401), `${ENDPOINT}: answered 401${HINT}`],
    [failing(400, { error: 'invalid_client' }), `${ENDPOINT}: answered 400${HINT}`],
    [failing(400, { error: 'invalid_request' }), `${ENDPOINT}: answered 400`],
    [failing(500, { error: 'unsupported_token_type' }), `${ENDPOINT}: answered 500`],
    [() => Response.json({ sub: 'u1' }), 'The reply has no "active" member.'],
    [() => Response.json(null), 'The reply has no "active" member.'],
    [throwing(new Error('failed', { cause: { code: 'ECONNRESET' } })), `${ENDPOINT}: failed (ECONNRESET)`],
    [throwing(new Error('failed', { cause: { code: 7 } })), `${ENDPOINT}: failed`],
    [
      throwing(new Error(`a/b a%2Fb p@ss:word p%40ss%3Aword ${BASIC}`)),
      `${ENDPOINT}:${' [hidden]'.repeat(5)}`,
    ],
  ])('is an outage, with its reason and no secret (%#)', async (answer, reason) => {
    const refusal = await setUp(answer).refusalOf();
    expect([refusal.code, refusal.cause.message]).toEqual(['UNAVAILABLE', reason]);
    expect(inspect(refusal, { depth: null })).not.toMatch(/p@ss|p%40ss/);
  });

  it('is a refusal if the issuer does not introspect that type of token', async () => {
    expect(await setUp(failing(400, { error: 'unsupported_token_type' })).judge()).toBe(REFUSED);
  });
});

it.each<any>([
  [{ audience: 'orders' }, /give issuer, or the endpoint's URL/],
  [{ endpoint: ENDPOINT }, /it needs audience/],
  [{ endpoint: ENDPOINT, audience: false, clientId: 7 }, /clientId is missing/],
  [{ endpoint: ENDPOINT, audience: false, cache: {} }, /unknown option "cache"/],
  [{ endpoint: ENDPOINT, audience: false, cacheMs: '5' }, /cacheMs/],
])('stops start-up for %j', (config, message) => {
  expect(() => new IntrospectionSecurityController({ ...CLIENT, ...config })).toThrow(message);
});
