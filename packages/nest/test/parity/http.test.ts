import {
  Catch,
  ConflictException,
  Controller,
  Get,
  Header,
  HttpCode,
  Injectable,
  NotFoundException,
  Param,
  ParseIntPipe,
  Query,
  Redirect,
  Res,
  Sse,
  StreamableFile,
  UseFilters,
  UseGuards,
  UseInterceptors,
  VersioningType,
} from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core';
import { concat, mergeMap, of, Subject, take, tap, throwError, timer } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { PLATFORMS } from '../fixtures.js';
import { expectParity, pause, replyOf, securedRun, until, type Run } from './runs.js';

const versioned = (versioning, ask) => ({ versioning, ask, optionsOf: (version) => ({ version }) });

/** The ways to give one path two handlers. `ask` gives a request's path and headers. */
const ROUTINGS: Record<string, any> = {
  'URI versions': versioned({ type: VersioningType.URI }, (version) => [`/v${version}/me`, {}]),
  'header versions': versioned({ type: VersioningType.HEADER, header: 'x-version' }, (version) => [
    '/me',
    { 'x-version': version },
  ]),
  'media-type versions': versioned({ type: VersioningType.MEDIA_TYPE, key: 'v=' }, (version) => [
    '/me',
    { accept: `application/json;v=${version}` },
  ]),
  'custom versions': versioned(
    { type: VersioningType.CUSTOM, extractor: ({ headers }) => headers['x-wanted'] ?? '' },
    (version) => ['/me', { 'x-wanted': version }],
  ),
  hosts: {
    ask: (version) => ['/me', { host: `v${version}.example.test` }],
    optionsOf: (version) => ({ host: `v${version}.example.test` }),
  },
};

// Fastify takes no second handler for a path unless it is of another version.
const CASES = PLATFORMS.flatMap((platform) =>
  Object.keys(ROUTINGS).map((routing) => ({
    platform,
    routing,
    versions: platform === 'fastify' && routing === 'hosts' ? ['2'] : ['1', '2'],
  })),
);

describe.each(CASES)('$routing on $platform', ({ platform, routing, versions }) => {
  const { versioning, ask, optionsOf } = ROUTINGS[routing];

  async function start(run: Run, providers = []) {
    const controllers = versions.map((version) => {
      @Controller(optionsOf(version))
      class Api {
        @Get('me') @run.Secured('USER') async me(@Query('user') user) {
          run.note(`v${version} as ${run.caller(user)}`);
          await pause();
          return { version, caller: run.caller(user) };
        }
      }
      return Api;
    });
    const prepare = (app) => void (versioning && app.enableVersioning(versioning));
    const { call } = await run.startApp({ platform, controllers, providers, prepare });
    return async (version, user) => {
      const [path, headers] = ask(version);
      return replyOf(await call(`${path}?user=${user}`, user, { headers }));
    };
  }
  const asyncGuard = { provide: APP_GUARD, useValue: { canActivate: () => pause().then(() => true) } };

  it.each([
    ['alone', []],
    ['behind an async global guard', [asyncGuard]],
  ])('reach their own handler %s', (_name, providers) =>
    expectParity(
      async (run) => {
        const get = await start(run, providers);
        const replies = [];
        for (const version of [...versions, '3']) replies.push(await get(version, 'u1'));
        return { replies };
      },
      {
        replies: [
          ...versions.map((version) => ({ status: 200, body: { version, caller: 'u1' } })),
          { status: 404 },
        ],
        trace: versions.map((version) => `v${version} as u1`),
      },
    ),
  );

  /** Holds each user's request in an interceptor, and then lets all go on from one Observable, which the first started. */
  async function overlap(run: Run, users) {
    const shared = new Subject<void>();
    let waiting = 0;
    const intercept = (_context, next) => {
      if (waiting++ === 0)
        void until(() => expect(shared.observers).toHaveLength(users.length)).then(release);
      return shared.pipe(
        take(1),
        mergeMap(() => next.handle()),
      );
    };
    const release = () => shared.next();
    const get = await start(run, [{ provide: APP_INTERCEPTOR, useValue: { intercept } }]);
    const replies = [];
    for (const user of users) {
      replies.push(get('2', user));
      await until(() => expect(waiting).toBe(replies.length));
    }
    return { replies: await Promise.all(replies) };
  }

  it('keep overlapping users apart behind a shared Observable', () =>
    expectParity((run) => overlap(run, ['u1', 'u2']), {
      replies: [{ body: { caller: 'u1' } }, { body: { caller: 'u2' } }],
      trace: ['v2 as u1', 'v2 as u2'],
    }));

  it('are each refused to a caller without the role', async () => {
    const run = securedRun();
    const get = await start(run, [asyncGuard]);
    for (const version of versions) {
      expect(await get(version, 'editor')).toMatchObject({ status: 403, body: { code: 'ROLE_MISSING' } });
      expect(await get(version, undefined)).toMatchObject({ status: 401, body: { code: 'SESSION_MISSING' } });
    }
    expect(run.trace).toEqual([]);
  });
});

describe.each(PLATFORMS)('replies and errors on %s', (platform) => {
  function start(run: Run) {
    const guard = { canActivate: async () => (run.note('guard'), true) };
    const pipe = { transform: (value) => (run.note('pipe'), value) };
    const interceptor = {
      intercept: (_context, next) => (run.note('before'), next.handle().pipe(tap(() => run.note('after')))),
    };
    @Catch(ConflictException)
    class Filter {
      async catch(error, host) {
        await pause();
        run.note(`filter ${error.message}`);
        host.switchToHttp().getResponse().status(418).header('x-filter', 'yes').send({ filtered: true });
      }
    }
    @Controller()
    @run.Secured('USER')
    class Api {
      @Get('steps') @UseGuards(guard) @UseInterceptors(interceptor) async steps(@Query('q', pipe) _q) {
        run.note('start');
        await pause();
        run.note('end');
      }
      @Get('headers') @HttpCode(202) @Header('x-own', 'yes') headers() {
        return 'text';
      }
      @Get('redirect') @Redirect('/headers', 307) redirect() {}
      @Get('file') file() {
        return new StreamableFile(Buffer.from('bytes'), { type: 'text/csv' });
      }
      @Get('observable') observable() {
        return of('first', 'last');
      }
      @Get('own') own(@Res() response) {
        void pause().then(() => response.status(201).send('later'));
      }
      @Get('number/:id') number(@Param('id', ParseIntPipe) _id) {
        run.note('number');
      }
      @Get('missing') async missing() {
        await pause();
        throw new NotFoundException('No such note.');
      }
      @Get('broken') broken() {
        throw new Error('A bug.');
      }
      @Get('conflict') @UseFilters(Filter) async conflict() {
        await pause();
        throw new ConflictException('taken');
      }
    }
    return run.startApp({ platform, controllers: [Api] });
  }

  const REPLIES = {
    '/steps?q=1': { status: 200 },
    '/headers': { status: 202, headers: { 'x-own': 'yes' }, body: 'text' },
    '/redirect': { status: 307, headers: { location: '/headers' } },
    '/file': { status: 200, headers: { 'content-type': 'text/csv' }, body: 'bytes' },
    '/observable': { status: 200, body: 'last' },
    '/own': { status: 201, body: 'later' },
    '/number/x': { status: 400 },
    '/missing': { status: 404, body: { message: 'No such note.' } },
    '/broken': { status: 500, body: { message: 'Internal server error' } },
    '/conflict': { status: 418, headers: { 'x-filter': 'yes' }, body: { filtered: true } },
  };

  it('are the same, as is the order of guards, interceptors, pipes and filters', () =>
    expectParity(
      async (run) => {
        const { call } = await start(run);
        const replies = {};
        for (const path of Object.keys(REPLIES)) replies[path] = replyOf(await call(path, 'u1'));
        return replies;
      },
      { ...REPLIES, trace: ['guard', 'before', 'pipe', 'start', 'end', 'after', 'filter taken'] },
    ));

  it('are a refusal for a caller without the role', async () => {
    const run = securedRun();
    const { outcome } = await start(run);
    for (const path of Object.keys(REPLIES)) expect(await outcome(path, 'editor')).toBe('403 ROLE_MISSING');
    expect(run.trace).toEqual([]);
  });
});

describe.each(PLATFORMS)('event streams on %s', (platform) => {
  function start(run: Run) {
    @Injectable()
    class Feeds {
      @run.Secured('USER') open() {
        run.note(`open as ${run.caller('u1')}`);
        return of({ data: 'a' }, { data: 'b', type: 'last' });
      }
    }
    @Controller()
    class Api {
      constructor(private readonly feeds: Feeds) {}
      @Sse('now') now() {
        return this.feeds.open();
      }
      @Sse('later') async later() {
        await pause(20);
        return this.feeds.open();
      }
      @Sse('missing') @run.Secured('USER') async missing() {
        await pause(20);
        throw new NotFoundException();
      }
      @Sse('failing') @run.Secured('USER') failing() {
        const failure = timer(20).pipe(mergeMap(() => throwError(() => new ConflictException('Lost.'))));
        return concat(of({ data: 'a' }), failure);
      }
    }
    return run.startApp({ platform, controllers: [Api], providers: [Feeds] });
  }
  const get = (path) => async (run: Run) => replyOf(await (await start(run)).call(path, 'u1'));

  it.each(['/now', '/later'])('send the events of %s', (path) =>
    expectParity(get(path), {
      status: 200,
      headers: { 'content-type': 'text/event-stream' },
      body: expect.stringMatching(/data: a\n[^]*event: last\n[^]*data: b\n/),
      trace: ['open as u1'],
    }),
  );

  it('end with an error event if the stream fails', () =>
    expectParity(get('/failing'), {
      status: 200,
      body: expect.stringMatching(/data: a\n[^]*event: error\n[^]*data: Lost\.\n/),
    }));

  it('answer with the status that a handler throws after it has waited', () =>
    expectParity(get('/missing'), { status: 404, body: { message: 'Not Found' } }));

  it('answer with the refusal of a service that a handler calls after it has waited', async () => {
    const run = securedRun();
    const { outcome } = await start(run);
    expect([await outcome('/later', 'editor'), run.trace]).toEqual(['403 ROLE_MISSING', []]);
  });
});
