import { describe, expect, it } from 'vitest';
import { SECRET, setUp, sign } from './fixtures.js';

const LEAST_BYTES = 32 * 1024;

/** A token of exactly this length. Base64 skips one length in four. */
async function tokenOf(sub, length, claims = {}) {
  const bare = await sign({ sub, filler: '', ...claims });
  for (let size = Math.floor((length - bare.length) * 0.75) - 1; ; size++) {
    const token = await sign({ sub, filler: 'x'.repeat(size), ...claims });
    if (token.length >= length) return (expect(token).toHaveLength(length), token);
  }
}

/** `cached(...tokens)` presents each in turn, and says which of them were answered at once. */
function start(maxEntries, options = {}) {
  const { jwt } = setUp({ secret: SECRET, cache: { maxEntries }, ...options });
  return async function cached(...tokens) {
    const answers = [];
    for (const token of tokens) {
      const answer = jwt.findSession(token);
      answers.push(!(answer instanceof Promise));
      await Promise.allSettled([answer]);
    }
    return answers;
  };
}

describe('the cache of tokens', () => {
  it('holds a token that just fills it, and passes over a larger one', async () => {
    const [full, larger] = [await tokenOf('a', LEAST_BYTES), await tokenOf('b', LEAST_BYTES + 1)];
    expect(await start(2)(full, full, larger, larger, full)).toEqual([false, true, false, false, true]);
  });

  it('has room for large tokens if it has many entries', async () => {
    const [a, b] = [await tokenOf('a', 20_000), await tokenOf('b', 20_000)];
    expect(await start(30)(a, b, a, b)).toEqual([false, false, true, true]);
    expect(await start(29)(a, b, b, a, a)).toEqual([false, false, true, false, true]);
  });

  it("gives an expired token's place to the next", async () => {
    let now = 100_000;
    const cached = start(2, { now: () => now });
    const [a, brief, b] = await Promise.all([300, 200, 301].map((exp) => sign({ exp })));
    await cached(a, brief);
    now = 200_000;
    expect(await cached(brief, b, a, b)).toEqual([false, false, true, true]);
  });
});

describe('users that grant the same', () => {
  function mapper() {
    const { jwt } = setUp({ secret: SECRET });
    return (roles, scope = '') => jwt.findUser('u1', { userId: 'u1', claims: { roles, scope } });
  }

  it('are one object, and others are not', () => {
    const userWith = mapper();
    const user = userWith('A');
    expect([userWith('B'), userWith('A', 'read')]).toEqual([
      { roles: ['B'], authorities: [] },
      { roles: ['A'], authorities: ['read'] },
    ]);
    expect(userWith('A')).toBe(user);
  });

  it('are not kept if they are large', () => {
    const userWith = mapper();
    expect(userWith('A'.repeat(2048))).not.toBe(userWith('A'.repeat(2048)));
  });

  it('are forgotten after a thousand', () => {
    const userWith = mapper();
    const first = userWith('A');
    for (let role = 1; role < 1000; role++) userWith(role);
    expect(userWith('A')).toBe(first);
    userWith('B');
    expect(userWith('A')).not.toBe(first);
  });
});
