import { Controller, Get, Global, Inject, Injectable, Module, Scope } from '@nestjs/common';
import { ContextIdFactory, REQUEST } from '@nestjs/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { jwt, PLATFORMS } from '../fixtures.js';
import { expectParity, forRootAsync, pause, replyOf, securedRun, type Run } from './runs.js';

describe('the order of providers and their hooks', () => {
  const MADE = ['Audit', 'Clock', 'Orders', 'Stamp', 'Stamp', 'Unused', 'Users', 'Api', 'pool', 'url'];

  async function start(run: Run, isAsync) {
    class Traced {
      constructor() {
        run.note(`make ${new.target.name}`);
      }
      onModuleInit() {
        run.note(`init ${this.constructor.name}`);
      }
      onApplicationBootstrap() {
        run.note(`bootstrap ${this.constructor.name}`);
      }
      onModuleDestroy() {
        run.note(`destroy ${this.constructor.name}`);
      }
    }
    @Injectable()
    class Clock extends Traced {}
    @Injectable()
    class Unused extends Traced {}
    @Injectable({ scope: Scope.TRANSIENT })
    class Stamp extends Traced {}
    @Injectable()
    class Users extends Traced {
      constructor(
        @Inject('pool') readonly pool,
        readonly stamp: Stamp,
      ) {
        super();
      }
    }
    @Injectable()
    class Audit extends Traced {
      constructor(readonly clock: Clock) {
        super();
      }
    }
    @Injectable()
    class Orders extends Traced {
      constructor(
        readonly users: Users,
        readonly stamp: Stamp,
      ) {
        super();
      }
      @run.Secured('USER') list() {
        return this.users.pool;
      }
    }
    @Controller()
    class Api extends Traced {
      constructor(readonly orders: Orders) {
        super();
      }
      @Get() list() {
        return this.orders.list();
      }
    }
    @Global()
    @Module({ providers: [Clock, Unused], exports: [Clock] })
    class Common {}
    @Module({
      providers: [
        Users,
        Stamp,
        {
          provide: 'pool',
          inject: ['url'],
          useFactory: async (url) => (await pause(), run.note('make pool'), `pool of ${url}`),
        },
        { provide: 'url', useFactory: () => (run.note('make url'), 'db') },
      ],
      exports: [Users, Stamp],
    })
    class Data {}
    @Module({ imports: [Data], providers: [Orders, Audit], controllers: [Api] })
    class Shop {}

    const options = { imports: [Data], inject: [Users], useFactory: () => ({ sessions: jwt, users: jwt }) };
    const security = isAsync ? [forRootAsync(run, options)] : [];
    return run.startApp({ security: !isAsync && {}, imports: [Common, Shop, ...security] });
  }

  it.each(['forRoot', 'forRootAsync'])('is the same with %s', (method) =>
    expectParity(
      async (run) => {
        const { app, call, outcome } = await start(run, method === 'forRootAsync');
        if (run.isSecured) expect(await outcome('/', 'editor')).toBe('403 ROLE_MISSING');
        const reply = replyOf(await call('/', 'u1'));
        await app.close();
        return { reply, made: run.trace.filter((event) => event.startsWith('make')).sort() };
      },
      { reply: { body: 'pool of db' }, made: MADE.map((name) => `make ${name}`).sort() },
    ),
  );
});

describe.each(PLATFORMS)('scoped providers on %s', (platform) => {
  function shareByTenant() {
    const trees = new Map();
    ContextIdFactory.apply({
      attach(contextId, { headers: { tenant } }: any) {
        if (!trees.has(tenant)) trees.set(tenant, ContextIdFactory.create());
        return {
          resolve: (info) => (info.isTreeDurable ? trees.get(tenant) : contextId),
          payload: { tenant },
        };
      },
    });
    onTestFinished(() => ContextIdFactory.apply(undefined));
  }

  async function start(run: Run, durable) {
    if (durable) shareByTenant();
    @Injectable({ scope: Scope.REQUEST, durable })
    class Counter {
      count = 0;
      readonly tenant: string;
      constructor(@Inject(REQUEST) request) {
        this.tenant = durable ? request.tenant : request.headers.tenant;
        run.note(`make Counter ${this.tenant}`);
      }
      @run.Secured('USER') async add() {
        await pause();
        run.note(`add ${this.tenant}`);
        return ++this.count;
      }
    }
    @Controller()
    class Api {
      constructor(private readonly counter: Counter) {
        run.note('make Api');
      }
      @Get('u1') async first() {
        return { count: await this.counter.add(), caller: run.caller('u1') };
      }
      @Get('u2') @run.Secured('USER') async second() {
        return { count: await this.counter.add(), caller: run.caller('u2') };
      }
    }
    return run.startApp({ platform, controllers: [Api], providers: [Counter] });
  }

  const visit = (durable) => async (run: Run) => {
    const { call } = await start(run, durable);
    const as = async (user, tenant) => replyOf(await call(`/${user}`, user, { headers: { tenant } }));
    return { replies: [await as('u1', 'a'), await as('u2', 'a'), await as('u2', 'b')] };
  };
  const counted = (...counts) =>
    ['u1', 'u2', 'u2'].map((caller, index) => ({ status: 200, body: { caller, count: counts[index] } }));
  const afresh = (tenant) => [`make Counter ${tenant}`, 'make Api', `add ${tenant}`];

  it('makes a request-scoped provider for each request', () =>
    expectParity(visit(false), { replies: counted(1, 1, 1), trace: ['a', 'a', 'b'].flatMap(afresh) }));

  it('makes a durable provider for each tenant, and runs it as each caller', () =>
    expectParity(visit(true), {
      replies: counted(1, 2, 1),
      trace: [...afresh('a'), 'add a', ...afresh('b')],
    }));

  it.each([false, true])('refuses a caller who follows a granted one, with durable: %s', async (durable) => {
    const run = securedRun();
    const { outcome } = await start(run, durable);
    const as = (user) => outcome('/u1', user, { headers: { tenant: 'a' } });
    expect([await as('u1'), await as('editor')]).toEqual([200, '403 ROLE_MISSING']);
    expect(run.trace.filter((event) => event.startsWith('add'))).toEqual(['add a']);
  });
});
