import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import { inspect } from 'node:util';
import { Controller, Get, Injectable, Next, Req, Res, Sse, UseInterceptors } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { keepCaller, Public, Secured, SecurityEnforcer } from '@rest-security/nest';
import { concatMap, map, Observable, of, Subject, take } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { eventually, gate, LIMIT, nextTurn, outcomeOf, ran, ranAs, startHttp, whoAmI } from './small-apps.js';

@Injectable()
class Drafts {
  @Secured('EDITOR') read() {
    return ran();
  }
}

describe('work that a route leaves behind', LIMIT, () => {
  async function start(callerLifetime = 'request') {
    const [entered, resume, returned] = [gate(), gate(), gate()];
    const left: any = {};
    @Controller()
    @Secured('ADMIN')
    class Api {
      constructor(private readonly drafts: Drafts) {}
      leave(response?) {
        left.response = response;
        left.read = AsyncResource.bind(() => outcomeOf(() => this.drafts.read()));
        left.help = AsyncResource.bind(() => outcomeOf(() => this.helper()));
        entered.open();
      }
      helper() {
        return 'helped';
      }
      @Get('quick') @Public() quick() {
        this.leave();
      }
      @Get('slow') @Public() async slow(@Res({ passthrough: true }) response) {
        this.leave(response);
        await resume.opened;
        returned.open();
      }
      @Get('early') @Public() async early(@Res() response) {
        this.leave();
        response.end();
        await resume.opened;
      }
      @Get('late') @Public() late(@Res() response) {
        this.leave(response);
      }
      @Sse('events') @Public() events(@Req() request) {
        return new Observable(() => this.leave(request.res));
      }
      @Sse('slow-events') @Public() async slowEvents(@Req() request) {
        this.leave(request.res);
        await resume.opened;
        return of({ data: 'sent' });
      }
    }
    const started = await startHttp({
      controllers: [Api],
      providers: [Drafts],
      security: { callerLifetime },
    });
    const state = async () => [await left.read(), await left.help()];
    async function hangUp(call) {
      call.hangUp();
      await once(left.response, 'close');
      await nextTurn();
    }
    return { ...started, entered, resume, returned, left, state, hangUp };
  }
  const [RUNNING, ENDED] = [
    ['editor', 'helped'],
    ['SESSION_MISSING', 'SESSION_MISSING'],
  ];

  it("keeps the caller by default, but not the way into the class's helpers", async () => {
    const { ask, state } = await start('unlimited');
    await ask('/quick', 'editor');
    expect(await state()).toEqual(['editor', 'ROLE_MISSING']);
  });

  it('has no caller after the reply, and its refusals are audited', async () => {
    const { open, entered, resume, state, events } = await start();
    const { answer } = open('/slow', 'editor');
    await entered.opened;
    expect([await state(), ranAs()]).toEqual([RUNNING, ['editor']]);
    resume.open();
    await answer;
    events.length = 0;
    expect([await state(), ranAs(), events[0]]).toEqual([ENDED, [], 'Drafts.read SESSION_MISSING']);
  });

  it('loses the caller at the reply, and the helpers when the handler returns', async () => {
    const { ask, resume, state } = await start();
    await ask('/early', 'editor');
    expect([await state(), ranAs()]).toEqual([['SESSION_MISSING', 'helped'], []]);
    resume.open();
    await nextTurn();
    expect(await state()).toEqual(ENDED);
  });

  it('lasts until a handler that has returned sends its reply', async () => {
    const { open, entered, left, state } = await start();
    open('/late', 'editor');
    await entered.opened;
    await nextTurn();
    expect(await state()).toEqual(RUNNING);
    left.response.end();
    expect(await state()).toEqual(ENDED);
  });

  it.each(['/slow', '/slow-events'])('lasts until %s returns, when its client has left', async (path) => {
    const { open, entered, resume, state, hangUp } = await start();
    const call = open(path, 'editor');
    await entered.opened;
    await hangUp(call);
    expect(await state()).toEqual(RUNNING);
    resume.open();
    await eventually(async () => expect(await state()).toEqual(ENDED));
  });

  it('lasts as long as an event stream', async () => {
    const { open, entered, state, hangUp } = await start();
    const call = open('/events', 'editor');
    await entered.opened;
    await nextTurn();
    expect(await state()).toEqual(RUNNING);
    await hangUp(call);
    await eventually(async () => expect(await state()).toEqual(ENDED));
  });
});

describe("Node's request", LIMIT, () => {
  it('shows a logger nothing of the caller, and holds nothing of ours afterwards', async () => {
    let [request, printed, serialized]: any[] = [];
    const own = () =>
      Object.getOwnPropertySymbols(request)
        .filter(({ description }) => description.startsWith('rest-security'))
        .flatMap((key) => request[key] ?? []);
    @Controller()
    class Api {
      @Get() async read(@Req() given) {
        request = given;
        await nextTurn();
        [printed, serialized] = [inspect(own()), JSON.stringify(own())];
      }
    }
    const { ask } = await startHttp({ controllers: [Api] });
    await ask('/', 'u1');
    expect([printed, serialized, own()]).toEqual(['[ [rest-security request] ]', '[null]', []]);
  });

  it("is checked anew by a route that it is passed on to, with that route's rule", async () => {
    @Controller()
    class Api {
      @Get() @Public() first(@Next() next) {
        next();
      }
      @Get() @Secured('EDITOR') second() {
        return ran();
      }
    }
    const slow = { provide: APP_GUARD, useValue: { canActivate: () => nextTurn().then(() => true) } };
    const { ask } = await startHttp({ controllers: [Api], providers: [slow] });
    expect([await ask('/', 'u1'), ranAs(), await ask('/', 'editor')]).toEqual(['ROLE_MISSING', [], 'editor']);
  });
});

describe('a source that requests share', LIMIT, () => {
  it('gives neither a handler, a stream nor an outer interceptor the caller who emits', async () => {
    const shared = new Subject<void>();
    const noting = {
      intercept: (_context, next) => next.handle().pipe(map((text) => `${text} ${whoAmI()}`)),
    };
    const waiting = {
      intercept: (_context, next) =>
        shared.pipe(
          take(1),
          concatMap(() => next.handle()),
        ),
    };
    const delaying = {
      intercept: (_context, next) =>
        next.handle().pipe(
          concatMap((text) =>
            shared.pipe(
              take(1),
              map(() => text),
            ),
          ),
        ),
    };
    const inner = { intercept: (_context, next) => (ran(), next.handle()) };
    @Controller()
    class Api {
      constructor(private readonly drafts: Drafts) {}
      @Get('before') @UseInterceptors(noting, waiting) before() {
        return this.drafts.read();
      }
      @Get('after') @UseInterceptors(noting, delaying) after() {
        return 'sent';
      }
      @Get('between') @UseInterceptors(waiting, inner) between() {
        return 'sent';
      }
      @Sse('events') events() {
        return shared.pipe(
          take(1),
          keepCaller(),
          map(() => ({ data: this.drafts.read() })),
        );
      }
    }
    const { app, ask } = await startHttp({ controllers: [Api], providers: [Drafts] });
    async function emitTo(path, as) {
      const answer = ask(path, as);
      await eventually(() => expect(shared.observed).toBe(true));
      app.get(SecurityEnforcer).runAs({ userId: 'emitter', roles: ['EDITOR'] }, () => shared.next());
      return answer;
    }
    expect([await emitTo('/before', 'u1'), await emitTo('/events', 'u1'), ranAs()]).toEqual([
      'ROLE_MISSING',
      expect.stringMatching(/ROLE_MISSING|The caller lacks a required role\./),
      [],
    ]);
    expect([await emitTo('/between', 'u1'), ranAs()]).toEqual(['sent', ['u1']]);
    expect([
      await emitTo('/before', 'editor'),
      await emitTo('/after', 'u1'),
      await emitTo('/events', 'editor'),
    ]).toEqual(['editor editor', 'sent u1', expect.stringContaining('data: editor')]);
  });

  it('needs keepCaller with its parentheses', () => {
    expect(() => of(1).pipe(keepCaller as any)).toThrow(/write keepCaller\(\)/);
  });
});
