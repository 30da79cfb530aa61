import { Controller, Get, Inject, Injectable, Module, Scope, UseInterceptors } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { Authorize, Authorized, definePolicy, Secured, SecurityReport } from '@rest-security/nest';
import { cleanEnv, str } from 'envalid';
import { ClsModule, InjectableProxy } from 'nestjs-cls';
import { retry } from 'rxjs';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { moduleFor, PLATFORMS, startApp } from './fixtures.js';

const ran = vi.fn(() => 'ran');
beforeEach(() => void ran.mockClear());

function apiFor(token, use = (billing) => billing.refund()) {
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

describe('data in a provider', () => {
  it('is read once if requests share it, while each new object is secured', async () => {
    class Billing {
      refund() {
        return ran();
      }
    }
    const ownKeys = vi.fn(Reflect.ownKeys);
    const shared = new Map([['row', new Proxy({}, { ownKeys })]]);
    const started = await startApp({
      controllers: [apiFor('SCOPED', ({ billing }) => billing.refund())],
      providers: [
        Billing,
        { provide: 'SCOPED', scope: Scope.REQUEST, useFactory: () => ({ shared, billing: new Billing() }) },
      ],
      security: { protect: [{ class: Billing, rule: { roles: ['EDITOR'] } }] },
    });
    await expectOnlyEditor(started);
    expect([await started.outcome('/', 'u1'), ownKeys.mock.calls.length]).toEqual(['403 ROLE_MISSING', 1]);
  });

  it('may throw when it is read', async () => {
    const fail = () => {
      throw new Error('read');
    };
    const { proxy: revoked, revoke } = Proxy.revocable({}, {});
    revoke();
    const useValue = {
      env: cleanEnv({ NAME: 'shop' }, { NAME: str() }),
      revoked,
      closed: new Proxy({}, { get: fail, has: fail, ownKeys: fail, getPrototypeOf: fail }),
      lazy: Object.defineProperty({}, 'constructor', { get: fail }),
      cache: new (class extends Map {
        [Symbol.iterator] = fail;
      })(),
    };
    const { bodyOf } = await startApp({
      controllers: [apiFor('CONFIG', ({ env }) => env.NAME)],
      providers: [{ provide: 'CONFIG', useValue }],
    });
    expect(await bodyOf('/', 'u1')).toBe('shop');
  });
});

it('enforces a plain value of the app in a testing module too, but leaves mock functions alone', async () => {
  class Billing {
    @Secured('EDITOR') refund() {}
  }
  const billingWith = async (refund) => {
    const { AppModule } = moduleFor({ providers: [{ provide: Billing, useValue: { refund } }] });
    const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
    onTestFinished(() => module.close());
    return module.get(Billing);
  };
  const real = await billingWith(() => ran());
  expect(() => real.refund()).toThrow(/needs a caller/);
  expect([ran.mock.calls.length, (await billingWith(ran)).refund]).toEqual([0, ran]);
});

describe.each([false, true])('a proxy provider of nestjs-cls with strict: %s', (strict) => {
  const RULES = {
    "a method's rule"() {
      class Billing {
        @Secured('EDITOR') refund() {}
      }
      return { Billing };
    },
    'the rule of an abstract class'() {
      @Secured('EDITOR')
      abstract class Billing {}
      return { Billing };
    },
    'a protect entry'() {
      abstract class Billing {}
      return { Billing, protect: [{ class: Billing, method: 'refund', rule: { roles: ['EDITOR'] } }] };
    },
  };
  const start = (Billing, feature, protect) =>
    startApp({
      controllers: [apiFor(Billing)],
      imports: [ClsModule.forRoot({ middleware: { mount: true } }), feature],
      security: { protect, strict: true },
    });

  describe.each(Object.keys(RULES))('holds %s on its token', (kind) => {
    it.each<any>([
      ['a plain object', () => ({ useFactory: () => ({ refund: () => ran() }) })],
      [
        'another class',
        () => ({
          useFactory: () =>
            new (class {
              refund() {
                return ran();
              }
            })(),
        }),
      ],
    ])('for %s', async (_name, define) => {
      const { Billing, protect } = RULES[kind]();
      await expectOnlyEditor(
        await start(Billing, ClsModule.forFeatureAsync({ provide: Billing, strict, ...define() }), protect),
      );
    });
  });

  it.each(['a decorator', 'protect'])(
    'holds a rule from %s on its own class, and audits it once',
    async (from) => {
      @InjectableProxy({ strict })
      class Billing {
        refund() {
          return ran();
        }
      }
      if (from !== 'protect') Secured('EDITOR')(Billing);
      const protect = from === 'protect' ? [{ class: Billing, rule: { roles: ['EDITOR'] } }] : [];
      const started = await start(Billing, ClsModule.forFeature(Billing), protect);
      await expectOnlyEditor(started);
      expect(started.events.filter((event) => event === 'Billing.refund editor')).toHaveLength(1);
      expect(
        started.app
          .get(SecurityReport)
          .entries()
          .map(({ method }) => method),
      ).toContain('Billing.refund');
    },
  );
});

describe.each([Scope.DEFAULT, Scope.REQUEST, Scope.TRANSIENT])('a constructor in scope %s', (scope) => {
  it("may call helpers under its class's rule, which stay closed to others", async () => {
    @Injectable({ scope })
    @Secured('EDITOR')
    class Billing {
      rate = this.loadRate();
      ready = this.connect();
      static parse(text) {
        return Number(text);
      }
      loadRate() {
        return Billing.parse('7');
      }
      async connect() {
        await Promise.resolve();
        return this.loadRate();
      }
      async refund() {
        ran();
        return this.rate + (await this.ready);
      }
    }
    const started = await startApp({ controllers: [apiFor(Billing)], providers: [Billing] });
    await expectOnlyEditor(started);
    expect(await started.bodyOf('/', 'editor')).toMatch('14');
    expect(() => new Billing()).toThrow(/If a constructor calls it, mark it @Public/);
  });

  it('is told the fix for a method with a rule of its own', async () => {
    @Injectable({ scope })
    class Billing {
      constructor() {
        this.refund();
      }
      @Secured('EDITOR') refund() {
        ran();
      }
    }
    const filter = { catch: (error, host) => host.switchToHttp().getResponse().json(`${error}`) };
    const answer = await startApp({
      controllers: [apiFor(Billing)],
      providers: [Billing],
      prepare: (app) => void app.useGlobalFilters(filter),
    }).then(({ bodyOf }) => bodyOf('/', 'editor'), String);
    expect([answer, ran.mock.calls]).toEqual([
      expect.stringMatching(/^TypeError: Billing\.refund has a rule.*Move/),
      [],
    ]);
  });
});

it("does not open another class's helpers to a constructor", async () => {
  @Injectable()
  @Secured('EDITOR')
  class Billing {
    refund() {
      ran();
    }
  }
  @Injectable()
  class Eager {
    constructor(billing: Billing) {
      billing.refund();
    }
  }
  @Module({ providers: [Billing, Eager] })
  class Feature {}
  await expect(startApp({ imports: [Feature] })).rejects.toThrow(/needs a caller/);
  expect(ran).not.toHaveBeenCalled();
});

describe.each(PLATFORMS)('an interceptor that retries on %s', (platform) => {
  async function start(between) {
    const stored = { id: '1', ownerId: 'u1', balance: 100 };
    const policy = definePolicy<typeof stored>('Account', { load: () => ({ ...stored }) }).allow(
      'read',
      ({ caller }) => ({
        ownerId: caller.userId,
      }),
    );
    @Controller()
    class Api {
      @Get(':id')
      @UseInterceptors({ intercept: (_context, next) => next.handle().pipe(retry(1)) })
      @Authorize(policy, 'read', 'id')
      withdraw(@Authorized() account) {
        account.balance -= 10;
        ran();
        if (ran.mock.calls.length > 1) return account;
        between(stored);
        throw new Error('deadlock');
      }
    }
    return (await startApp({ platform, controllers: [Api] })).call('/1', 'u1');
  }

  it('gets the row loaded again', async () => {
    expect((await start(() => {})).body.balance).toBe(90);
  });

  it('gets the row checked again', async () => {
    expect([(await start((stored) => (stored.ownerId = 'u2'))).status, ran.mock.calls.length]).toEqual([
      404, 1,
    ]);
  });
});
