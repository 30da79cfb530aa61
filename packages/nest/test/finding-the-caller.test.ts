import { Controller, ForbiddenException, Get, Req, UnauthorizedException } from '@nestjs/common';
import {
  Accepts,
  CallerLookup,
  CurrentUser,
  fromHeader,
  hasIpAddress,
  PreAuthorize,
  Public,
} from '@rest-security/nest';
import { describe, expect, it } from 'vitest';
import { headersOf, LIMIT, ran, ranAs, sessionOf, startHttp } from './small-apps.js';

describe('schemes', LIMIT, () => {
  function findSession(token) {
    if (token === 'revoked') throw new UnauthorizedException();
    return token === 'expired' ? { userId: 'u1', expiresAt: new Date(0) } : sessionOf(token);
  }

  it.each([
    ['at once', findSession],
    ['later', async (token) => findSession(token)],
  ])('are tried in order until one knows its credential, with stores that answer %s', async (_name, find) => {
    @Controller()
    @Accepts('a', 'b', 'c')
    class Api {
      @Get() any() {
        return ran();
      }
      @Get('c') @Accepts('c') onlyLast() {
        return ran();
      }
    }
    const schemes = Object.fromEntries(
      ['a', 'b', 'c'].map((name) => [
        name,
        { credentials: fromHeader(name), sessions: { findSession: find } },
      ]),
    );
    const { ask } = await startHttp({ controllers: [Api], security: { schemes } });
    for (const [headers, answer] of [
      [{}, 'SESSION_MISSING'],
      [headersOf('u1'), 'SESSION_MISSING'],
      [{ a: 'unknown' }, 'SESSION_NOT_FOUND'],
      [{ c: 'unknown' }, 'SESSION_NOT_FOUND'],
      [{ a: 'unknown', b: 'expired' }, 'SESSION_EXPIRED'],
      [{ a: 'expired', b: 'u1' }, 'SESSION_EXPIRED'],
      [{ a: 'revoked', b: 'u1' }, 401],
    ])
      expect([await ask('/', undefined, { headers }), ranAs()], JSON.stringify(headers)).toEqual([
        answer,
        [],
      ]);
    const both = { headers: { a: 'u1', c: 'u2' } };
    expect([
      await ask('/', undefined, both),
      await ask('/c', undefined, both),
      await ask('/c', undefined, { headers: { a: 'u1' } }),
      await ask('/', undefined, { headers: { a: 'unknown', c: 'u2' } }),
    ]).toEqual(['u1', 'u2', 'SESSION_MISSING', 'u2']);
  });

  it('that share a credential each ask their own store, and only once', async () => {
    @Controller()
    class Api {
      @Get() @Accepts('key', 'default') read(@CurrentUser() caller) {
        return `${ran()} ${caller.scheme}`;
      }
      @Get('key') @Accepts('key') key() {
        return ran();
      }
    }
    const sessions = { findSession: (token) => (token === 'key' ? { userId: 'editor' } : undefined) };
    const { ask, lookUps } = await startHttp({
      controllers: [Api],
      security: { schemes: { key: { credentials: fromHeader('authorization'), sessions } } },
      prepare: (app) =>
        app.use((req, _res, next) =>
          app
            .get(CallerLookup)
            .of(req)
            .then(() => next()),
        ),
    });
    expect([await ask('/key', 'u1'), ranAs(), lookUps.splice(0)]).toEqual(['SESSION_NOT_FOUND', [], ['u1']]);
    expect([await ask('/', 'u1'), await ask('/', 'key'), lookUps]).toEqual([
      'u1 default',
      'editor key',
      ['u1', 'key'],
    ]);
  });

  it('must exist, or the app does not start', async () => {
    @Controller()
    class Api {
      @Get() @Accepts('key') read() {}
    }
    await expect(startHttp({ controllers: [Api] })).rejects.toThrow(
      /Api\.read: @Accepts names the scheme "key".* or use default\./,
    );
  });
});

describe('a credentials function', LIMIT, () => {
  function read(context) {
    const { authorization } = context.switchToHttp().getRequest().headers;
    if (authorization === 'Bearer broken') throw new Error('It failed.');
    if (authorization === 'Bearer banned') throw new ForbiddenException();
    return authorization?.slice('Bearer '.length);
  }

  it.each([
    ['at once', read],
    ['later', async (context) => read(context)],
  ])('that fails %s leaves the request no caller', async (_name, credentials) => {
    @Controller()
    class Api {
      @Get() read() {
        return ran();
      }
      @Get('open') @Public() open() {
        return ran();
      }
    }
    const { ask } = await startHttp({ controllers: [Api], security: { credentials } });
    expect([await ask('/', 'broken'), await ask('/', 'banned'), await ask('/'), ranAs()]).toEqual([
      'UNAVAILABLE',
      403,
      'SESSION_MISSING',
      [],
    ]);
    expect([await ask('/open', 'broken'), await ask('/', 'u1')]).toEqual(['anonymous', 'u1']);
  });
});

describe('a look-up in middleware', LIMIT, () => {
  async function start(middleware) {
    @Controller()
    class Api {
      @Get() read() {
        return ran();
      }
      @Get('office') @PreAuthorize(hasIpAddress('192.0.2.1')) office() {
        return ran();
      }
      @Get('same') same(@Req() request, @CurrentUser() caller) {
        return `${request.early === caller}`;
      }
    }
    const prepare = (app) =>
      app.use((req, _res, next) => middleware(req, app.get(CallerLookup)).then(() => next(), next));
    return startHttp({ controllers: [Api], prepare });
  }

  it('is shared by later middleware and the guard, also through a wrapper of the request', async () => {
    const { ask, lookUps } = await start(async (request, lookup) => {
      if (request.headers['x-skip']) return;
      request.early = await lookup.of({ headers: request.headers, socket: request.socket, raw: request });
      await lookup.of(request);
    });
    expect([await ask('/', 'unknown'), ranAs(), await ask('/same', 'u1')]).toEqual([
      'SESSION_NOT_FOUND',
      [],
      'true',
    ]);
    expect([await ask('/', 'u2', { headers: { 'x-skip': 'yes' } }), lookUps]).toEqual([
      'u2',
      ['unknown', 'u1', 'u2'],
    ]);
  });

  it('does not count for a credential that was replaced since', async () => {
    const { ask } = await start(async (request, lookup) => {
      await lookup.of(request);
      Object.assign(request.headers, headersOf(request.headers['x-then']));
    });
    const replaced = (then) => ask('/', 'admin', { headers: { 'x-then': then } });
    expect([await replaced('unknown'), ranAs(), await replaced('u1')]).toEqual([
      'SESSION_NOT_FOUND',
      [],
      'u1',
    ]);
  });

  it('is not repeated by a handler that asks for the caller again', async () => {
    @Controller()
    class Api {
      constructor(private readonly lookup: CallerLookup) {}
      @Get() async read(@Req() request, @CurrentUser() caller) {
        return `${(await this.lookup.of(request)) === caller}`;
      }
    }
    const { ask, lookUps } = await startHttp({ controllers: [Api] });
    expect([await ask('/', 'u1'), lookUps]).toEqual(['true', ['u1']]);
  });

  it('does not fix the address', async () => {
    const { ask, lookUps } = await start(async (request, lookup) => {
      const [before, after] = request.headers['x-addresses'].split(' ');
      Object.defineProperty(request, 'ip', { value: before, configurable: true });
      await lookup.of(request);
      Object.defineProperty(request, 'ip', { value: after });
    });
    const from = (addresses) => ask('/office', 'u1', { headers: { 'x-addresses': addresses } });
    expect([await from('192.0.2.1 192.0.2.2'), ranAs()]).toEqual(['RULE_DENIED', []]);
    expect([await from('192.0.2.2 192.0.2.1'), lookUps]).toEqual(['u1', ['u1', 'u1']]);
  });
});

describe('a store', LIMIT, () => {
  it('is given a header only if that is text', async () => {
    const seen = [];
    @Controller()
    class Api {
      @Get() read() {}
    }
    const findSession = (token, { header }) => (
      seen.push(header('X-Shop'), header('Set-Cookie')),
      sessionOf(token)
    );
    const { ask } = await startHttp({ controllers: [Api], security: { sessions: { findSession } } });
    await ask('/', 'u1', { headers: { 'x-shop': 'a', 'set-cookie': ['a=1', 'b=2'] } });
    expect(seen).toEqual(['a', undefined]);
  });
});

describe('requestProperty on a route', LIMIT, () => {
  async function start(security) {
    const requests = [];
    @Controller()
    class Api {
      @Get() @Public() read(@Req() request) {
        requests.push(request);
      }
    }
    const prepare = (app) => app.use((req, _res, next) => ((req.user = 'earlier'), next()));
    const { ask } = await startHttp({ controllers: [Api], security, prepare });
    return async (as?) => (await ask('/', as), requests.pop());
  }

  it('is a plain field with the principal, or else the caller, or else nothing', async () => {
    const findUser = (id) => ({ roles: ['USER'], principal: id === 'u1' ? { name: 'First' } : undefined });
    const requestOf = await start({ requestProperty: 'user', users: { findUser } });
    expect(Object.getOwnPropertyDescriptor(await requestOf('u1'), 'user').value).toEqual({ name: 'First' });
    expect([(await requestOf('u2')).user.userId, (await requestOf()).user]).toEqual(['u2', undefined]);
  });

  it('is not set unless the app asks for it', async () => {
    const request = await (await start({}))('u1');
    expect([request.user, Object.values<any>(request).some((value) => value?.userId)]).toEqual([
      'earlier',
      false,
    ]);
  });
});
