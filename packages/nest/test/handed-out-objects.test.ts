import { setTimeout as sleep } from 'node:timers/promises';
import {
  Controller,
  forwardRef,
  Get,
  Inject,
  Injectable,
  Logger,
  Module,
  Param,
  Scope,
  UsePipes,
} from '@nestjs/common';
import { LazyModuleLoader, ModuleRef } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test } from '@nestjs/testing';
import { withMockUser } from '@rest-security/core/testing';
import { Public, Secured, Security, SecurityModule, SecurityReport } from '@rest-security/nest';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { jwt, moduleFor, startApp, TOKENS } from './fixtures.js';

const ran = vi.fn(() => 'ran');
let warnings;
beforeEach(() => {
  ran.mockClear();
  const warn = vi.spyOn(Logger.prototype, 'warn');
  warnings = () => warn.mock.calls.map(([message]) => message);
});

const EDITOR = { roles: ['EDITOR'] };
const methodsIn = (app) =>
  app
    .get(SecurityReport)
    .entries()
    .filter(({ transport }) => transport === 'method')
    .map(({ method }) => method);
const notEnforced = (app) =>
  app
    .get(SecurityReport)
    .findings()
    .filter(({ kind }) => kind === 'rule-not-enforced')
    .map(({ method }) => method);

/** A controller whose route passes what it was injected with to `use`. */
function callerOf(token, use = (billing) => billing.refund()) {
  @Controller()
  class Api {
    constructor(@Inject(token) private readonly injected) {}
    @Get() call() {
      return use(this.injected);
    }
  }
  return Api;
}

async function expectOnlyEditor({ outcome }) {
  expect([await outcome('/', 'u1'), ran.mock.calls.length]).toEqual(['403 ROLE_MISSING', 0]);
  expect([await outcome('/', 'editor'), ran.mock.calls.length]).toEqual([200, 1]);
}

const stripeClass = () =>
  class Stripe {
    #key = 'key';
    refund() {
      return this.#key && ran();
    }
    viaThis() {
      return this.refund();
    }
  };

const TOKEN_RULES = {
  "a method's rule"() {
    class Billing {
      @Secured('EDITOR') refund() {}
    }
    return { Billing };
  },
  'the rule of an abstract class'() {
    @Secured('EDITOR')
    abstract class Billing {
      abstract refund();
    }
    return { Billing };
  },
  'a protect entry'() {
    abstract class Billing {}
    return { Billing, security: { protect: [{ class: Billing, method: 'refund', rule: EDITOR }] } };
  },
};

describe.each(Object.keys(TOKEN_RULES))('%s on a token', (kind) => {
  it.each<any>([
    ['a class', (Stripe) => ({ useClass: Stripe })],
    ['a request-scoped class', (Stripe) => ({ useClass: Stripe, scope: Scope.REQUEST })],
    ['a transient class', (Stripe) => ({ useClass: Stripe, scope: Scope.TRANSIENT })],
    ['a value', (Stripe) => ({ useValue: new Stripe() })],
    ['a promised value', (Stripe) => ({ useValue: Promise.resolve(new Stripe()) })],
    ['a factory', (Stripe) => ({ useFactory: async () => new Stripe() })],
    ['a transient factory', (Stripe) => ({ useFactory: () => new Stripe(), scope: Scope.TRANSIENT })],
    ['a plain value', () => ({ useValue: { refund: () => ran() } })],
    ['a mock function outside a testing module', () => ({ useFactory: () => ({ refund: ran }) })],
    ["a factory's plain object", () => ({ useFactory: () => ({ refund: () => ran() }) })],
    ['a frozen instance', (Stripe) => ({ useFactory: () => Object.freeze(new Stripe()) })],
    ['an alias', (Stripe) => ({ useExisting: Stripe })],
    [
      'a factory that passes another provider on',
      (Stripe) => ({ inject: [Stripe], useFactory: (stripe) => stripe }),
    ],
  ])('holds for %s of another class, and for no other use of that class', async (_name, define) => {
    const [{ Billing, security }, Stripe] = [TOKEN_RULES[kind](), stripeClass()];
    const started = await startApp({
      controllers: [callerOf(Billing)],
      providers: [Stripe, { provide: Billing, ...define(Stripe) }],
      security,
    });
    await expectOnlyEditor(started);
    expect(started.events.filter((event) => event === 'Billing.refund editor')).toHaveLength(1);
    expect([methodsIn(started.app), notEnforced(started.app)]).toEqual([
      expect.arrayContaining(['Billing.refund']),
      [],
    ]);
    expect([started.app.get(Stripe).refund(), new Stripe().refund()]).toEqual(['ran', 'ran']);
  });

  it("holds for the object's calls to itself", async () => {
    const { Billing, security } = TOKEN_RULES[kind]();
    const providers = [{ provide: Billing, useClass: stripeClass() }];
    await expectOnlyEditor(
      await startApp({
        controllers: [callerOf(Billing, (billing) => billing.viaThis())],
        providers,
        security,
      }),
    );
  });

  it.each<any>([
    [
      'overrides the provider',
      (Billing, Fake) => ({ override: (builder) => builder.overrideProvider(Billing).useClass(Fake) }),
    ],
    ['provides it itself', (Billing, Fake) => ({ own: [{ provide: Billing, useClass: Fake }] })],
  ])('is left off a mock, with a warning, when a test %s', async (_name, mock) => {
    const { Billing, security } = TOKEN_RULES[kind]();
    const { override = (builder) => builder, own } = mock(Billing, stripeClass());
    const { AppModule } = moduleFor({
      security,
      providers: own ? [] : [{ provide: Billing, useClass: stripeClass() }],
    });
    const module = await override(
      Test.createTestingModule({ imports: [AppModule], providers: own }),
    ).compile();
    onTestFinished(() => module.close());
    await module.init();
    expect(module.get(Billing).refund()).toBe('ran');
    expect([methodsIn(module), notEnforced(module)]).toEqual([
      [],
      expect.arrayContaining(['Billing.refund']),
    ]);
    expect(warnings()).toContainEqual(
      expect.stringMatching(/^Billing.refund: its rule is not enforced.*mock/),
    );
  });

  it.each<any>([
    ['a frozen plain object', () => ({ useFactory: () => Object.freeze({ refund: () => 'ran' }) })],
  ])('is a warning and a finding, and not in the report, for %s', async (_name, define) => {
    const { Billing, security } = TOKEN_RULES[kind]();
    const { app, outcome } = await startApp({
      controllers: [callerOf(Billing)],
      providers: [{ provide: Billing, ...define() }],
      security,
    });
    expect([await outcome('/', 'u1'), methodsIn(app), notEnforced(app), warnings().length]).toEqual([
      200,
      [],
      ['Billing.refund'],
      1,
    ]);
  });

  it('holds in a testing module for what the app itself provides', async () => {
    const { Billing, security } = TOKEN_RULES[kind]();
    const { AppModule } = moduleFor({ security, providers: [{ provide: Billing, useClass: stripeClass() }] });
    const billing = (await Test.createTestingModule({ imports: [AppModule] }).compile()).get(Billing);
    expect(() => withMockUser({}, () => billing.refund())).toThrow(/needs one of the roles/);
    expect([withMockUser(EDITOR, () => billing.refund()), ran.mock.calls.length]).toEqual(['ran', 1]);
  });
});

it("adds a token's rule to the object's own, and holds for methods that a Proxy makes up", async () => {
  class Billing {
    @Secured('EDITOR') refund() {}
  }
  class Audited {
    @Security({ authorities: ['refunds'] }) refund() {
      return ran();
    }
  }
  const sdk = new Proxy({}, { get: (_target, key) => (key === 'refund' ? () => ran() : undefined) });
  await expectOnlyEditor(
    await startApp({
      controllers: [callerOf(Billing)],
      providers: [{ provide: Billing, useFactory: () => sdk }],
    }),
  );
  const { outcome } = await startApp({
    controllers: [callerOf(Billing)],
    providers: [{ provide: Billing, useClass: Audited }],
  });
  expect([await outcome('/', 'u1'), await outcome('/', 'editor'), ran.mock.calls.length]).toEqual([
    '403 ROLE_MISSING',
    '403 AUTHORITY_MISSING',
    1,
  ]);
});

/** A class whose `refund` has no decorator, and gets its rule only from Nest. */
function undecorated(how) {
  @Secured('EDITOR')
  class Base {
    refund() {}
  }
  class Billing extends (how === 'inherited' ? Base : (class {} as any)) {
    refund() {
      return ran();
    }
  }
  return { Billing, protect: how === 'inherited' ? [] : [{ class: Billing, rule: EDITOR }] };
}

describe.each(['inherited', 'from protect'])('a rule that is %s', (how) => {
  const slowly = (protect, inject = [], imports = []) =>
    SecurityModule.forRootAsync({
      imports,
      inject,
      useFactory: () => sleep(20, { sessions: jwt, users: jwt, protect }),
    });

  it.each<any>([
    ['a class', (Billing) => Billing],
    ['a factory', (Billing) => ({ provide: Billing, useFactory: () => new Billing() })],
    ['a value', (Billing) => ({ provide: Billing, useValue: new Billing() })],
  ])(
    "holds for a method of %s that a consumer's constructor kept, however slow the options",
    async (_name, define) => {
      for (const inject of [(token) => token, (token) => forwardRef(() => token)]) {
        ran.mockClear();
        const { Billing, protect } = undecorated(how);
        @Injectable()
        class Consumer {
          refund;
          constructor(@Inject(inject(Billing)) billing) {
            this.refund = billing.refund.bind(billing);
          }
        }
        const providers = [define(Billing), Consumer];
        await expectOnlyEditor(
          await startApp({
            security: null,
            imports: [
              SecurityModule.forRootAsync({
                protect,
                useFactory: () => sleep(20, { sessions: jwt, users: jwt }),
              }),
            ],
            controllers: [callerOf(Consumer)],
            providers,
          }),
        );
      }
    },
  );

  it('holds, or is a warning, for a method that a dependency of the options kept', async () => {
    const { Billing, protect } = undecorated(how);
    const consumer = {
      provide: 'CONSUMER',
      inject: [Billing],
      useFactory: (billing) => ({ refund: billing.refund.bind(billing) }),
    };
    @Module({ providers: [Billing, consumer], exports: ['CONSUMER'] })
    class Early {}
    const started = await startApp({
      security: null,
      imports: [slowly(protect, ['CONSUMER'], [Early]), Early],
      controllers: [callerOf('CONSUMER')],
    });
    if (how === 'inherited') await expectOnlyEditor(started);
    else expect([methodsIn(started.app), notEnforced(started.app)]).toEqual([[], ['Billing.refund']]);
    expect(() => started.app.get(Billing).refund()).toThrow(/needs a caller/);
  });

  it.each<any>([
    ['an array', (item) => [item], (all) => all[0]],
    ['a set', (item) => new Set([item]), (all) => [...all][0]],
    ['a map', (item) => new Map([['csv', item]]), (all) => all.get('csv')],
    ['nested objects', (item) => ({ by: { name: [item] } }), (all) => all.by.name[0]],
  ])('holds for an instance in %s', async (_name, collect, take) => {
    for (const kind of ['useFactory', 'useValue']) {
      ran.mockClear();
      const { Billing, protect } = undecorated(how);
      const all = collect(new Billing());
      const providers = [{ provide: 'ALL', [kind]: kind === 'useValue' ? all : () => all }];
      await expectOnlyEditor(
        await startApp({
          controllers: [callerOf('ALL', (injected) => take(injected).refund())],
          providers,
          security: { protect },
        }),
      );
    }
  });

  it.each<any>([
    ['moduleRef.create()', ModuleRef, (moduleRef, Billing) => moduleRef.create(Billing)],
    [
      'a lazy module',
      LazyModuleLoader,
      async (loader, Billing) => {
        @Module({ providers: [{ provide: 'LATE', useFactory: () => new Billing() }] })
        class Lazy {}
        return (await loader.load(() => Lazy, { logger: false })).get('LATE');
      },
    ],
  ])('holds for an instance from %s', async (_name, token, make) => {
    const { Billing, protect } = undecorated(how);
    const Api = callerOf(token, async (maker) => (await make(maker, Billing)).refund());
    // A protect entry must match something at start-up.
    await expectOnlyEditor(
      await startApp({
        controllers: [Api],
        providers: protect.length > 0 ? [Billing] : [],
        security: { protect },
      }),
    );
  });
});

it('gives a pipe its inherited rule', async () => {
  class Base {
    @Secured('EDITOR') transform() {}
  }
  class Loader extends Base {
    transform() {
      return ran();
    }
  }
  @Controller()
  class Api {
    @Get() @UsePipes(Loader) call(@Param() _params) {}
  }
  await expectOnlyEditor(await startApp({ controllers: [Api] }));
});

it("warns of a function in a field under a class's rule, but not of a dependency or a bound method", async () => {
  @Injectable()
  @Secured('EDITOR')
  class Billing {
    refund = () => {};
    bound = this.method.bind(this);
    model = class {};
    constructor(@Inject('CLOCK') readonly clock) {}
    method() {}
  }
  @Public()
  class Open {
    ping = () => {};
  }
  const { app } = await startApp({ providers: [Billing, Open, { provide: 'CLOCK', useValue: () => 0 }] });
  expect([notEnforced(app), methodsIn(app), warnings()]).toEqual([
    ['Billing.refund'],
    ['Billing.method'],
    [expect.stringContaining('Make it a method')],
  ]);
});

it('secures each app that one testing module makes, also with handlers that are bound in the constructor', async () => {
  @Controller()
  class Api {
    constructor() {
      for (const key of ['plain', 'own', 'open']) this[key] = this[key].bind(this);
    }
    @Get('plain') plain() {}
    @Get('own/:id') @Security({ sameUser: 'id' }) own() {
      ran();
    }
    @Get('open') @Public() open() {}
  }
  const module = await Test.createTestingModule({
    imports: [moduleFor({ controllers: [Api] }).AppModule],
  }).compile();
  for (const adapter of [undefined, undefined, new FastifyAdapter()]) {
    ran.mockClear();
    const app = module.createNestApplication(adapter);
    await app.listen(0, '127.0.0.1');
    const status = async (path, as?) =>
      (await fetch((await app.getUrl()) + path, { headers: as && { authorization: `Bearer ${TOKENS[as]}` } }))
        .status;
    const statuses = [
      await status('/plain', 'u1'),
      await status('/plain'),
      await status('/own/u1', 'u1'),
      await status('/own/u2', 'u1'),
      await status('/open'),
    ];
    await app.close();
    expect([statuses, ran.mock.calls.length]).toEqual([[200, 401, 200, 403, 200], 1]);
  }
});

it.each(['a token', 'protect'])(
  "holds a rule from %s for a method that the object's own constructor hands out",
  async (how) => {
    class Billing {
      @Secured('EDITOR') refund() {}
    }
    class Stripe {
      listeners = [this.refund.bind(this)];
      constructor() {
        const { refund } = this;
        this.refund = async () => (await sleep(1), refund.call(this)) as any;
      }
      refund() {
        return ran();
      }
    }
    const token = how === 'protect' ? Stripe : Billing;
    const started = await startApp({
      controllers: [callerOf(token, ({ listeners }) => listeners[0]())],
      providers: [{ provide: token, useClass: Stripe }],
      security: { protect: how === 'protect' ? [{ class: Stripe, rule: EDITOR }] : [] },
    });
    await expectOnlyEditor(started);
    expect([
      started.events.filter((event) => event.endsWith('refund editor')).length,
      new Stripe().listeners[0](),
    ]).toEqual([1, 'ran']);
  },
);

it.each(Object.keys(TOKEN_RULES))(
  'holds %s on a token for each item of an array, and for one value under two tokens',
  async (kind) => {
    const [{ Billing, security }, Stripe] = [TOKEN_RULES[kind](), stripeClass()];
    const inArray = [{ provide: Billing, useFactory: () => [new Stripe()] }];
    await expectOnlyEditor(
      await startApp({
        controllers: [callerOf(Billing, (all) => all.at(0).refund())],
        providers: inArray,
        security,
      }),
    );
    ran.mockClear();
    const useValue = Object.assign(new Stripe(), {
      fluent() {
        return this;
      },
    });
    const providers = [
      { provide: Billing, useValue },
      { provide: 'OPEN', useValue },
    ];
    const started = await startApp({
      controllers: [callerOf(Billing, (billing) => billing.fluent().refund())],
      providers,
      security,
    });
    await expectOnlyEditor(started);
    expect(started.app.get('OPEN').refund()).toBe('ran');
  },
);

it('starts when a test overrides the only provider that a protect entry names', async () => {
  const Stripe = stripeClass();
  const { AppModule } = moduleFor({
    providers: [{ provide: 'SDK', useClass: Stripe }],
    security: { protect: [{ class: Stripe, rule: EDITOR }] },
  });
  const module = await Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider('SDK')
    .useValue({})
    .compile();
  expect(methodsIn(await module.init())).toEqual([]);
});
