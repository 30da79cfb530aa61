import { AsyncResource } from 'node:async_hooks';
import { PassThrough } from 'node:stream';
import { Controller, Get, Injectable, Sse, UseInterceptors } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { Ctx, EventPattern, GrpcStreamCall, MessagePattern } from '@nestjs/microservices';
import { fromBearer, PreAuthorize, Public, Secured, SecurityEnforcer } from '@rest-security/nest';
import { defer, lastValueFrom, Subject, tap } from 'rxjs';
import { describe, expect, it } from 'vitest';
import {
  eventually,
  gate,
  LIMIT,
  nextTurn,
  outcomeOf,
  ran,
  ranAs,
  sessionOf,
  startHttp,
  startMessages,
  whoAmI,
} from './small-apps.js';

@Injectable()
class Drafts {
  @Secured('EDITOR') read() {
    return ran();
  }
}

describe('a message', LIMIT, () => {
  it("gets its own caller, and its handler's rule", async () => {
    @Controller()
    class Api {
      @Get() @MessagePattern('edit') @Secured('EDITOR') edit() {
        return ran();
      }
      @MessagePattern('user') @Public() user(@Ctx() context) {
        return context?.user?.userId ?? 'none';
      }
    }
    const { ask } = await startMessages({ controllers: [Api], security: { requestProperty: 'user' } });
    expect([await ask('edit'), await ask('edit', 'u1'), ranAs(), await ask('edit', 'editor')]).toEqual([
      'SESSION_MISSING',
      'ROLE_MISSING',
      [],
      'editor',
    ]);
    expect([
      await ask('user', 'u1'),
      await ask('user', 'u1', {}, null),
      await ask('user', 'u1', {}, 'text'),
    ]).toEqual(['u1', 'none', 'none']);
  });

  it("opens its class's helpers under a protect entry, until it is answered", async () => {
    let late;
    @Controller()
    class Api {
      @MessagePattern('open') open() {
        late = AsyncResource.bind(() => outcomeOf(() => this.helper()));
        return this.helper();
      }
      @MessagePattern('other') other() {
        return this.edit();
      }
      @MessagePattern('edit') edit() {
        return ran();
      }
      @MessagePattern('checked') @PreAuthorize(({ args }: any) => args[0].isAllowed) checked(_data) {
        return this.helper();
      }
      @MessagePattern('decorated') @Secured('USER') decorated() {
        return this.helper();
      }
      helper() {
        return ran();
      }
    }
    const protect = [
      { class: Api, rule: { roles: ['EDITOR'] } },
      { class: Api, method: /^(?:open|other|checked)$/, rule: 'authenticated' },
    ];
    const { ask, events } = await startMessages({ controllers: [Api], security: { protect } });
    expect([await ask('open'), await ask('other', 'u1'), await ask('checked', 'u1'), ranAs()]).toEqual([
      'SESSION_MISSING',
      'ROLE_MISSING',
      'RULE_DENIED',
      [],
    ]);
    events.length = 0;
    expect([
      await ask('open', 'u1'),
      await ask('checked', 'u1', { isAllowed: true }),
      await ask('decorated', 'u1'),
      events,
    ]).toEqual(['u1', 'u1', 'u1', ['Api.open u1', 'Api.checked u1', 'Api.decorated u1']]);
    ranAs();
    expect([await late(), ranAs()]).toEqual(['ROLE_MISSING', []]);
  });
});

describe('a route under a protect entry', LIMIT, () => {
  it("is audited once, and opens its class's helpers, behind an interceptor too", async () => {
    @Controller()
    class Api {
      @Get() @UseInterceptors({ intercept: (_context, next) => next.handle() }) open() {
        return this.helper();
      }
      helper() {
        return ran();
      }
    }
    const protect = [
      { class: Api, rule: { roles: ['EDITOR'] } },
      { class: Api, method: 'open', rule: 'authenticated' },
    ];
    const { ask, events } = await startHttp({ controllers: [Api], security: { protect } });
    expect([await ask('/'), ranAs(), await ask('/', 'u1'), events]).toEqual([
      'SESSION_MISSING',
      [],
      'u1',
      ['Api.open SESSION_MISSING', 'Api.open u1'],
    ]);
  });
});

describe('a refusal inside a handler', LIMIT, () => {
  function watchErrors() {
    const seen = [];
    const noting = (name) => ({
      intercept: (_context, next) =>
        next.handle().pipe(tap({ error: (error) => seen.push(`${name} ${error.constructor.name}`) })),
    });
    @Controller()
    class Api {
      constructor(private readonly drafts: Drafts) {}
      @Get() @MessagePattern('read') @UseInterceptors(noting('own')) read() {
        return this.drafts.read();
      }
      @Sse('events') @UseInterceptors(noting('own')) events() {
        return defer(async () => ({ data: this.drafts.read() }));
      }
    }
    const global = { provide: APP_INTERCEPTOR, useValue: noting('global') };
    return { seen, controllers: [Api], providers: [Drafts, global] };
  }

  it("reaches a message's own interceptors as it is, and the global ones as the transport's error", async () => {
    const { seen, ...metadata } = watchErrors();
    const { ask } = await startMessages(metadata);
    expect([await ask('read', 'u1'), ranAs(), await ask('read', 'editor'), seen]).toEqual([
      'ROLE_MISSING',
      [],
      'editor',
      ['own AccessDeniedException', 'global RpcException'],
    ]);
  });

  it("reaches a route's global interceptors as it is, unless the route is an event stream", async () => {
    const { seen, ...metadata } = watchErrors();
    const { ask } = await startHttp(metadata);
    await ask('/', 'u1');
    await ask('/events', 'u1');
    expect([ranAs(), await ask('/', 'editor'), seen]).toEqual([
      [],
      'editor',
      [
        'own AccessDeniedException',
        'global AccessDeniedException',
        'own AccessDeniedException',
        'global ForbiddenException',
      ],
    ]);
  });
});

describe("with callerLifetime: 'request', work that a message leaves behind", LIMIT, () => {
  async function start() {
    const [resume, source] = [gate(), new Subject<string>()];
    let late;
    @Controller()
    class Api {
      constructor(private readonly drafts: Drafts) {}
      leave() {
        late = AsyncResource.bind(() => outcomeOf(() => this.drafts.read()));
      }
      @MessagePattern('slow') async slow() {
        this.leave();
        await resume.opened;
        return 'sent';
      }
      @MessagePattern('fail') fail() {
        this.leave();
        throw new Error('It failed.');
      }
      @MessagePattern('stream') stream() {
        this.leave();
        return source;
      }
      @GrpcStreamCall('Notes', 'Raw') raw() {
        this.leave();
      }
    }
    const started = await startMessages({
      controllers: [Api],
      providers: [Drafts],
      security: {
        callerLifetime: 'request',
        credentials: [fromBearer(), (context) => context.switchToRpc().getData().token],
      },
    });
    return { ...started, resume, source, read: async () => (await nextTurn(), await nextTurn(), late()) };
  }

  it('has the caller until the handler returns or throws', async () => {
    const { ask, resume, read } = await start();
    const answer = ask('slow', 'editor');
    expect([await read(), ranAs()]).toEqual(['editor', ['editor']]);
    resume.open();
    expect([await answer, await read()]).toEqual(['sent', 'SESSION_MISSING']);
    expect([await ask('fail', 'editor'), await read(), ranAs()]).toEqual([
      'Internal server error',
      'SESSION_MISSING',
      [],
    ]);
  });

  it('has the caller until its stream ends, which runs as that caller whoever emits', async () => {
    const { app, deliver, source, read } = await start();
    const callers = [];
    const stream = await deliver('stream', { token: 'editor' }, {});
    const last = lastValueFrom(stream.pipe(tap(() => callers.push(whoAmI()))));
    expect([await read(), ranAs()]).toEqual(['editor', ['editor']]);
    app.get(SecurityEnforcer).runAs({ userId: 'emitter', roles: [] }, () => source.next('sent'));
    source.complete();
    expect([await last, callers, await read(), ranAs()]).toEqual(['sent', ['editor'], 'SESSION_MISSING', []]);
  });

  it('has no caller if the transport never subscribes to its stream', async () => {
    const { deliver, read } = await start();
    await deliver('stream', { token: 'editor' }, {});
    expect([await read(), ranAs()]).toEqual(['SESSION_MISSING', []]);
  });

  it('has the caller until a gRPC call that the handler answers itself has closed', async () => {
    const { deliver, strategy, read } = await start();
    const call = grpcCallOf('editor');
    await deliver(patternOf(strategy, 'Raw'), call, () => {});
    expect([await read(), ranAs()]).toEqual(['editor', ['editor']]);
    call.emit('cancelled');
    expect([await read(), ranAs()]).toEqual(['SESSION_MISSING', []]);
    await deliver('stream', {}, {}, grpcCallOf('editor'));
    expect([await read(), ranAs()]).toEqual(['SESSION_MISSING', []]);
  });
});

describe('while a store is slow', LIMIT, () => {
  async function start(security = {}) {
    const waiting = {};
    @Controller()
    class Api {
      @Get() @EventPattern('event') event() {
        ran();
      }
      @MessagePattern('message') message() {
        return ran();
      }
      @GrpcStreamCall('Notes', 'Raw') raw() {
        ran();
      }
    }
    const findSession = (token) =>
      token === 'admin' ? sessionOf(token) : (waiting[token] = gate()).opened.then(() => sessionOf(token));
    const started = await startMessages({
      controllers: [Api],
      security: { sessions: { findSession }, ...security },
    });
    async function answer(token) {
      await eventually(() => expect(waiting).toHaveProperty(token));
      waiting[token].open();
      await nextTurn();
    }
    return { ...started, answer };
  }

  it('events keep their order', async () => {
    const { deliver, answer } = await start();
    const emit = (token) => void deliver('event', { token }, {});
    ['u1', 'u2', 'unknown', 'editor'].forEach(emit);
    await answer('u2');
    await answer('unknown');
    expect(ranAs()).toEqual([]);
    await answer('u1');
    emit('admin');
    await nextTurn();
    expect(ranAs()).toEqual(['u1', 'u2']);
    await answer('editor');
    expect(ranAs()).toEqual(['editor', 'admin']);
  });

  it('messages do not wait for each other', async () => {
    const { ask, answer } = await start();
    const first = ask('message', 'u1');
    expect(await ask('message', 'admin')).toBe('admin');
    await answer('u1');
    expect(await first).toBe('u1');
  });

  it("a gRPC client's stream is held, and only then", async () => {
    const { deliver, strategy, answer } = await start({ credentials: fromBearer() });
    const calls = ['u1', 'admin'].map((token) => grpcCallOf(token).resume());
    for (const call of calls) void deliver(patternOf(strategy, 'Raw'), call, () => {});
    await nextTurn();
    expect([calls.map((call) => call.isPaused()), ranAs()]).toEqual([[true, false], ['admin']]);
    await answer('u1');
    await eventually(() => expect(calls[0].isPaused()).toBe(false));
    expect(ranAs()).toEqual(['u1']);
  });
});

/** What a handler sees of a call of grpc-js. */
function grpcCallOf(token) {
  const metadata = { get: (name) => (name === 'authorization' ? [`Bearer ${token}`] : []) };
  return Object.assign(new PassThrough(), { metadata, getPeer: () => '127.0.0.1:1' });
}

function patternOf(strategy, rpc) {
  return [...strategy.getHandlers().keys()].find((pattern) => pattern.includes(rpc));
}
