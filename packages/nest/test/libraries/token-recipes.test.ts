// The global `fetch` is a stub where a recipe names an issuer, so none is contacted.
import { Controller, Get, Req } from '@nestjs/common';
import { Accepts, Authenticated, fromBearer, Secured } from '@rest-security/nest';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { jwt, SECRET, startApp, tokenFor, TOKENS, whoAmI } from '../fixtures.js';
import { recipe } from './helpers.js';

const REFUSED = '401 SESSION_NOT_FOUND';
const REFRESH_SECRET = `another ${SECRET}`;
const globals = { process: { env: { JWT_SECRET: SECRET, REFRESH_SECRET } } };

const sign = (claims, key, alg = 'HS256') =>
  new SignJWT({ exp: Math.floor(Date.now() / 1000) + 600, ...claims }).setProtectedHeader({ alg }).sign(key);

let ranAs;
beforeEach(() => void (ranAs = []));

it('accepts our own workloads from GitHub Actions and Google, and no stranger', async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const keys = [await exportJWK(publicKey)];
  vi.stubGlobal('fetch', async (url) => {
    const { origin } = new URL(url);
    return Response.json({ issuer: origin, jwks_uri: `${origin}/keys`, keys });
  });
  onTestFinished(() => void vi.unstubAllGlobals());

  @Controller()
  class Jobs {
    @Get() @Authenticated() run() {
      ranAs.push(whoAmI());
    }
  }
  const { workloads } = await recipe('jwt.md', 'workloads');
  const { outcome } = await startApp({
    controllers: [Jobs],
    security: { sessions: workloads, users: workloads },
  });
  const github = {
    iss: 'https://token.actions.githubusercontent.com',
    repository_id: '123456',
    ref: 'refs/heads/main',
  };
  const google = {
    iss: 'https://accounts.google.com',
    email: 'jobs@shop.iam.gserviceaccount.com',
    email_verified: true,
  };
  for (const [claims, expected] of [
    [{ ...github, sub: 'workflow' }, 200],
    [{ ...github, repository_id: '999' }, REFUSED],
    [{ ...github, ref: 'refs/pull/1/merge' }, REFUSED],
    [{ ...google, sub: 'account' }, 200],
    [{ ...google, email: 'jobs@other.iam.gserviceaccount.com' }, REFUSED],
    [{ ...google, email_verified: false }, REFUSED],
    [{ ...github, iss: google.iss }, REFUSED],
  ] as const)
    expect(
      await outcome('/', await sign({ aud: 'orders', sub: 'stranger', ...claims }, privateKey, 'ES256')),
    ).toBe(expected);
  expect(ranAs).toEqual(['workflow', 'account']);
});

it("puts a token's checked payload in request.user, and keeps its roles", async () => {
  @Controller()
  class Me {
    @Get() @Secured('USER') me(@Req() request) {
      ranAs.push(request.user);
    }
  }
  const { payloadAsUser } = await recipe('jwt.md', 'payloadAsUser', { globals });
  const { outcome } = await startApp({ controllers: [Me], security: false, imports: [payloadAsUser] });
  const email = 'ann@example.test';
  expect([
    await outcome('/', await tokenFor('u1', ['USER'], { email })),
    await outcome('/', await tokenFor('u2', ['GUEST'], { email })),
    await outcome('/', await tokenFor('u3', ['USER'], { email: [email] })),
  ]).toEqual([200, '403 ROLE_MISSING', '401 USER_NOT_FOUND']);
  expect(ranAs).toEqual([{ sub: 'u1', email }]);
});

it("makes a refresh token's caller the user of its session", async () => {
  @Controller()
  class Auth {
    @Get() @Accepts('refresh') @Authenticated() refresh() {
      ranAs.push(whoAmI());
    }
  }
  const findLogin = async (id) => (id === '7' ? { userId: 42 } : null);
  const { refreshSessions } = await recipe('jwt.md', 'refreshSessions', {
    globals: { ...globals, findLogin },
  });
  const refresh = { credentials: fromBearer(), sessions: refreshSessions, users: jwt };
  const { outcome } = await startApp({ controllers: [Auth], security: { schemes: { refresh } } });
  const key = Buffer.from(REFRESH_SECRET);
  expect([
    await outcome('/', await sign({ sessionId: 7 }, key)),
    await outcome('/', await sign({ sessionId: 8 }, key)),
    await outcome('/', await sign({ sessionId: 7, exp: 1 }, key)),
    await outcome('/', await sign({ sessionId: 7 }, Buffer.from(SECRET))),
    await outcome('/', TOKENS.u1),
  ]).toEqual([200, REFUSED, '401 SESSION_EXPIRED', REFUSED, REFUSED]);
  expect(ranAs).toEqual(['42']);
});
