// `fetch` is a stub and the clock is the test's, so no issuer is contacted and nothing waits.
import { setImmediate } from 'node:timers/promises';
import { beforeEach, expect, it, vi } from 'vitest';
import { setUp } from './fixtures.js';
import { signingKey } from './key-server.js';

const [GRANTED, REFUSED, DOWN] = ['granted', 'SESSION_NOT_FOUND', 'UNAVAILABLE'];
const [old, next] = [signingKey('old'), signingKey('next')];
const [oldToken, nextToken] = await Promise.all([old, next].map((key) => key.sign({ iss: 'a' })));

let warn;
beforeEach(() => void (warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})));

/** Set `issuer.keys` to nothing for an outage. `at(seconds, token)` judges, and lets a refresh end. */
function start(keys = {}, options = {}) {
  const issuer = { keys: [old.jwk], fetchedAt: [] };
  let time = 0;
  const all = setUp({
    issuer: 'a',
    audience: false,
    jwksUri: 'https://id.example.test/keys',
    keys: { maxAgeMs: 100_000, staleMs: 200_000, ...keys },
    now: () => (1000 + time) * 1000,
    async fetch() {
      issuer.fetchedAt.push(time);
      const body = [Buffer.from(JSON.stringify({ keys: issuer.keys }))];
      return { status: issuer.keys ? 200 : 503, redirected: false, body: issuer.keys ? body : null };
    },
    ...options,
  });
  async function at(seconds, token) {
    time = seconds;
    const outcome = await all.judge(token);
    await setImmediate();
    return outcome;
  }
  return { ...all, issuer, at };
}

it('takes a new key once the cooldown is over, and keeps cached tokens of the old one', async () => {
  const { issuer, at, jwt } = start();
  expect(await Promise.all([at(0, oldToken), at(0, oldToken)])).toEqual([GRANTED, GRANTED]);
  issuer.keys = [next.jwk, old.jwk];
  expect([await at(9, nextToken), await at(10, nextToken)]).toEqual([REFUSED, GRANTED]);
  expect(jwt.findSession(oldToken)).toMatchObject({ userId: 'u1' });
  expect(issuer.fetchedAt).toEqual([0, 10]);
});

it.each([{}, { cache: false }])(
  'refuses a withdrawn key after the next refresh, with %j',
  async (options) => {
    const { issuer, at } = start({}, options);
    await at(0, oldToken);
    issuer.keys = [next.jwk];
    expect([await at(99, oldToken), await at(100, oldToken)]).toEqual([GRANTED, GRANTED]);
    expect(await at(100, oldToken)).toBe(REFUSED);
    expect(issuer.fetchedAt).toEqual([0, 100]);
  },
);

it('serves known keys in an outage until staleMs is over, warns once, and recovers', async () => {
  const { issuer, at, refusalOf } = start();
  await at(0, oldToken);
  issuer.keys = undefined;
  expect([await at(100, oldToken), await at(100, nextToken)]).toEqual([GRANTED, DOWN]);
  expect(warn).toHaveBeenCalledOnce();
  expect([await at(299, oldToken), await at(300, oldToken)]).toEqual([GRANTED, DOWN]);
  expect(await refusalOf(oldToken)).toMatchObject({
    message: expect.stringContaining('keys cannot be fetched'),
    cause: { status: 503 },
  });
  expect(warn).toHaveBeenCalledExactlyOnceWith(
    expect.any(String),
    expect.objectContaining({ code: 'REST_SECURITY_KEYS_STALE', detail: expect.stringContaining('503') }),
  );
  issuer.keys = [next.jwk];
  expect([await at(400, nextToken), await at(400, oldToken)]).toEqual([GRANTED, REFUSED]);
});

it('doubles its pauses in an outage, up to three cooldowns', async () => {
  const { issuer, at } = start({ cooldownMs: 2000 });
  issuer.keys = undefined;
  for (const second of [0, 1, 2, 3, 6, 7, 12, 13]) expect(await at(second, oldToken)).toBe(DOWN);
  expect(issuer.fetchedAt).toEqual([0, 1, 3, 7, 13]);
  expect(warn).not.toHaveBeenCalled();
});

it('lets keys age while the clock is set back', async () => {
  const steady = vi.spyOn(performance, 'now').mockReturnValue(0);
  const { issuer, at } = start({ staleMs: 0 });
  await at(0, oldToken);
  issuer.keys = [next.jwk];
  expect(await at(-500, oldToken)).toBe(GRANTED);
  steady.mockReturnValue(100_000);
  expect(await at(-500, oldToken)).toBe(REFUSED);
});

it('lets keys age on the real clock while the machine sleeps', async () => {
  const { issuer, judge } = start({ staleMs: 0 }, { now: undefined });
  expect(await judge(oldToken)).toBe(GRANTED);
  issuer.keys = [next.jwk];
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 100_000);
  expect(await judge(oldToken)).toBe(REFUSED);
});

it.each<any>([
  [[], ': the key set is empty.'],
  [[{ kty: 'oct', kid: 'other' }], ': jwks.keys[0] is a shared secret, not a public key. Pass it as secret.'],
  [[{ kty: 'oct', kid: 'other' }, next.jwk], '.'],
])('says why a fetched set has no key for a token (%#)', async (keys, reason) => {
  const { issuer, refusalOf } = start();
  issuer.keys = keys;
  expect((await refusalOf(oldToken)).message).toBe(
    `The token has a kid and alg that no usable key has${reason}`,
  );
});

it.each<any>([{ maxAgeMs: 0 }, { cooldownMs: 0 }, { timeoutMs: 0 }, { staleMs: -1 }, { stale: 1 }])(
  'stops start-up for keys: %j',
  (keys) => {
    expect(() => start(keys)).toThrow(Object.keys(keys)[0]);
  },
);
