// `fetch` is a stub, so no issuer is contacted.
import { IntrospectionSecurityController } from '@rest-security/jwt';
import { describe, expect, it, vi } from 'vitest';
import { SECRET, setUp, sign } from './fixtures.js';

const list = (length, itemOf) => Array.from({ length }, (_, index) => itemOf(index));

describe('the cache of tokens', () => {
  /** Whether the first of 30 tokens is still cached after the others. All 30 fit by their length alone. */
  async function keepsFirst(claimsOf, options = {}) {
    const { jwt, judge } = setUp({ secret: SECRET, cache: { maxEntries: 30 }, ...options });
    const tokens = await Promise.all(list(30, (user) => sign({ sub: `u${user}`, ...claimsOf(user) })));
    for (const token of tokens) {
      expect(token.length).toBeLessThan(1340);
      expect(await judge(token)).toBe('granted');
    }
    expect(jwt.findSession(tokens[29])).not.toBeInstanceOf(Promise);
    const answer = jwt.findSession(tokens[0]);
    expect(await answer).toMatchObject({ userId: 'u0' });
    return !(answer instanceof Promise);
  }

  it('keeps tokens whose many claims have the same names', async () => {
    expect(await keepsFirst(() => Object.fromEntries(list(30, (claim) => [`claim${claim}`, 'text'])))).toBe(
      true,
    );
  });

  it.each<any>([
    ['many objects', () => ({ items: list(250, () => ({})) })],
    ['names of their own', (user) => ({ items: list(40, (item) => ({ [`${user}-${item}`]: 1 })) })],
    ['a number as a name', () => ({ shops: { 1000: true } })],
    ['many authorities in one string', () => ({ scope: list(200, (scope) => `s${scope}`).join(' ') })],
    ['many default roles', () => ({}), { defaultRoles: list(200, (role) => `R${role}`) }],
  ])('keeps fewer tokens with %s', async (_name, claimsOf, options = {}) => {
    expect(await keepsFirst(claimsOf, options)).toBe(false);
  });
});

it.each([
  [20, true],
  [26, false],
])('keeps the first of %i replies that take 1.3 MB each: %s', async (count, isKept) => {
  const body = JSON.stringify({
    active: true,
    sub: 'u1',
    token_type: 'Bearer',
    items: list(20_000, () => ({})),
  });
  const fetch = vi.fn(async () => new Response(body));
  const tokens = new IntrospectionSecurityController({
    endpoint: 'https://id.example.test/introspect',
    clientId: 'api',
    clientSecret: 'the secret',
    audience: false,
    cacheMs: 3_600_000,
    fetch,
  });
  for (let token = 0; token < count; token++) await tokens.findSession(`token-${token}`);
  await tokens.findSession(`token-${count - 1}`);
  expect(fetch).toHaveBeenCalledTimes(count);
  await tokens.findSession('token-0');
  expect(fetch).toHaveBeenCalledTimes(isKept ? count : count + 1);
});

it('forgets shared users sooner if they are large', () => {
  const { jwt } = setUp({ secret: SECRET });
  const roles = list(300, (role) => role);
  const userWith = (scope) => jwt.findUser('u1', { userId: 'u1', claims: { roles, scope } });
  const first = userWith('first');
  expect(userWith('first')).toBe(first);
  for (let user = 0; user < 200; user++) userWith(`s${user}`);
  expect(userWith('first')).not.toBe(first);
  expect(userWith('first')).toEqual(first);
});
