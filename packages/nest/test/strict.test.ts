import { setTimeout as sleep } from 'node:timers/promises';
import { Body, Controller, Get, Injectable, Module, Param, Post, Query } from '@nestjs/common';
import { LazyModuleLoader } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import {
  Authorize,
  definePolicy,
  DenyAll,
  fromHeader,
  Public,
  Secured,
  Security,
  SecurityModule,
  SecurityReport,
} from '@rest-security/nest';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { jwt, moduleFor, startApp, tokenFor } from './fixtures.js';
import { watchWarnings } from './libraries/helpers.js';

const found = (app, wanted) =>
  app
    .get(SecurityReport)
    .findings()
    .flatMap(({ kind, method }) => (kind === wanted ? method : []));

const load = ({ id }) => ({ id });
const [orgs, teams] = ['Org', 'Team'].map((name) =>
  definePolicy<any>(name, { load }).allow(['read', 'update'], () => true),
);

@Controller('orgs/:orgId')
@Security({ tenant: 'orgId' })
class Orgs {
  @Get() read() {}
  @Get('purge') @Secured('MANAGER') purge() {}
}

describe('rule-replaced', () => {
  it("warns when a method's rule drops the tenant, and leaves the result", async () => {
    const warnings = watchWarnings();
    const { app, outcome } = await startApp({ controllers: [Orgs] });
    const manager = await tokenFor('stranger', ['MANAGER']);
    expect([await outcome('/orgs/a', manager), await outcome('/orgs/a/purge', manager)]).toEqual([
      '403 RULE_DENIED',
      200,
    ]);
    expect([found(app, 'rule-replaced'), warnings()]).toEqual([
      ['Orgs.purge'],
      [expect.stringMatching(/^Orgs\.purge: .*tenant is not checked\. Repeat tenant/)],
    ]);
  });

  it.each<any>([
    [true, Security({ sameUser: 'id' }), Secured('A'), ':id'],
    [false, Security({ sameUser: 'id' }), Secured('A'), 'all'],
    [false, Security({ sameUser: 'id' }), Security({ roles: ['A'], sameUser: 'id' }), ':id'],
    [true, Security({ sameUser: 'id', tenant: 'org' }), Security({ sameUser: 'id' }), ':org/:id'],
    [false, Security({ sameUser: 'id' }), Public(), ':id'],
    [false, Security({ sameUser: 'id' }), DenyAll(), ':id'],
    [false, Secured('A'), Secured('B'), ':id'],
    [true, Security({ tenant: { header: 'x-org' } }), Secured('A'), 'all'],
    [true, Security({ tenant: { query: 'org' } }), Secured('A'), 'all', Query('org')],
    [true, Security({ tenant: { body: 'org' } }), Secured('A'), 'all', Body()],
    [false, Security({ tenant: { query: 'org' } }), Secured('A'), 'all', Query('page')],
    [true, Security({ sameUser: (id) => id }), Secured('A'), ':id', Param('id')],
    [false, Security({ sameUser: (id) => id }), Secured('A'), 'all'],
    [true, Authorize(orgs, 'read', 'org'), Authorize(teams, 'read', 'id'), ':org/:id'],
    [true, Authorize(orgs, 'read', 'org'), Authorize(orgs, 'read', 'id'), ':org/:id'],
    [true, Authorize(orgs, 'read', 'org'), Authorize(orgs, 'read'), ':org'],
    [false, Authorize(orgs, 'read', 'org'), Authorize(orgs, 'update', 'org'), ':org'],
    [false, Authorize(orgs, 'read', 'org'), Authorize(teams, 'read', 'id'), ':id'],
    [false, Authorize(orgs, 'read', 'org'), Secured('A'), ':org'],
  ])('is %s for case %#', async (isFound, OfClass, OfMethod, path, parameter = undefined) => {
    @Controller()
    @OfClass
    class Api {
      @Post(path) @OfMethod act() {}
    }
    parameter?.(Api.prototype, 'act', 0);
    const { app } = await startApp({ controllers: [Api] });
    expect(found(app, 'rule-replaced')).toEqual(isFound ? ['Api.act'] : []);
  });

  it("covers an inherited method's rule, and a class's rule from protect", async () => {
    class Crud {
      @Get(':org') @Secured('A') list() {}
    }
    @Controller('a')
    @Security({ tenant: 'org' })
    class Heir extends Crud {}
    @Controller('b')
    class Protected extends Crud {
      @Post(':org') add() {}
    }
    const security = { protect: [{ class: Protected, rule: { tenant: 'org' } }] };
    const { app } = await startApp({ controllers: [Heir, Protected], security });
    expect(found(app, 'rule-replaced')).toEqual(['Heir.list', 'Protected.list']);
  });
});

describe('strict', () => {
  @Injectable()
  @Secured('EDITOR')
  class Billing {
    refund = () => {};
  }
  const start = (strict, security = {}) =>
    startApp({ controllers: [Orgs], providers: [Billing], security: { strict, ...security } });

  it('stops the app with every warning, and the way to accept them', async () => {
    await expect(start(true)).rejects.toThrow(
      /- Billing\.refund is a field.*\n- Orgs\.purge: .*\n.*except: \["Billing.refund","Orgs.purge"\]/,
    );
    await expect(start({ except: ['Orgs.purge'] })).rejects.toThrow(/except: \["Billing.refund"\]/);
  });

  it('accepts the named methods in silence, and keeps their findings', async () => {
    const warnings = watchWarnings();
    const { app } = await start({ except: ['Orgs.purge', 'Billing.refund'] });
    expect([warnings(), found(app, 'rule-replaced')]).toEqual([[], ['Orgs.purge']]);
    await start(false);
    expect(warnings()).toHaveLength(2);
  });

  it("stops for a scheme's warning", async () => {
    const schemes = {
      partner: { credentials: fromHeader('x-key'), sessions: { findSession() {}, findUser() {} } },
    };
    await expect(startApp({ security: { strict: true, schemes } })).rejects.toThrow(
      /The scheme 'partner' has no users/,
    );
    await startApp({ security: { strict: { except: ['schemes.partner'] }, schemes } });
  });

  it("rejects a lazy module's load", async () => {
    @Module({ providers: [Billing] })
    class Lazy {}
    const { app } = await startApp({ security: { strict: true } });
    await expect(app.get(LazyModuleLoader).load(() => Lazy, { logger: false })).rejects.toThrow(
      /Billing\.refund/,
    );
  });

  it('lets a test use a mock', async () => {
    class Payments {
      @Secured('EDITOR') refund() {}
    }
    const { AppModule } = moduleFor({ providers: [Payments], security: { strict: true } });
    const refund = vi.fn();
    const module = await Test.createTestingModule({ imports: [AppModule] })
      .overrideProvider(Payments)
      .useValue({ refund })
      .compile();
    onTestFinished(() => module.close());
    expect((await module.init()).get(Payments).refund).toBe(refund);
  });

  it.each(['true', null, {}, { except: 'A.b' }, { except: [''] }, { except: [], only: [] }])(
    'refuses %j',
    async (strict) => {
      await expect(start(strict)).rejects.toThrow(/strict must be true, false or/);
    },
  );
});

describe('protect that the factory returns', () => {
  const ran = vi.fn();
  const EDITOR = { roles: ['EDITOR'] };
  const late = (protect, more = {}, early = undefined) =>
    SecurityModule.forRootAsync({
      protect: early,
      useFactory: () => sleep(20, { sessions: jwt, users: jwt, protect, ...more }),
    });
  const classes = () => {
    ran.mockClear();
    class Stripe {
      refund() {
        ran();
      }
      charge() {
        ran();
      }
    }
    abstract class Billing {}
    return { Stripe, Billing };
  };
  const apiFor = (token, key = 'refund') => {
    @Controller()
    class Api {
      constructor(private readonly billing) {}
      @Get() call() {
        this.billing[key]();
      }
    }
    Reflect.defineMetadata('design:paramtypes', [token], Api);
    return Api;
  };
  const outcomes = async ({ outcome }) => [
    await outcome('/', 'u1'),
    ran.mock.calls.length,
    await outcome('/', 'editor'),
  ];
  const ONLY_EDITOR = ['403 ROLE_MISSING', 0, 200];

  it.each(['its class', 'its token'])(
    'applies by %s, and warns of a consumer that came first',
    async (by) => {
      const { Stripe, Billing } = classes();
      const metadata = {
        security: null,
        controllers: [apiFor(Billing)],
        providers: [{ provide: Billing, useClass: Stripe }],
      };
      const protect = [{ class: by === 'its class' ? Stripe : Billing, method: 'refund', rule: EDITOR }];
      const warnings = watchWarnings();
      expect(await outcomes(await startApp({ ...metadata, imports: [late(protect)] }))).toEqual(ONLY_EDITOR);
      expect(warnings()).toEqual([
        expect.stringMatching(/refund: Api got this object before protect\[0\].*beside useFactory/),
      ]);
      await expect(startApp({ ...metadata, imports: [late(protect, { strict: true })] })).rejects.toThrow(
        /beside useFactory/,
      );
      await startApp({ ...metadata, imports: [late(undefined, { strict: true }, protect)] });
    },
  );

  it('adds to the entries beside the factory, and the more precise one wins', async () => {
    const { Stripe } = classes();
    const imports = [
      late([{ class: Stripe, method: 'refund', rule: EDITOR }], {}, [
        { class: Stripe, rule: 'authenticated' },
      ]),
    ];
    const started = await startApp({
      security: null,
      imports,
      controllers: [apiFor(Stripe)],
      providers: [Stripe],
    });
    expect([await outcomes(started), found(started.app, 'rule-not-enforced')]).toEqual([
      ONLY_EDITOR,
      ['Stripe.refund'],
    ]);
    expect(() => started.app.get(Stripe).charge()).toThrow(/needs a caller/);
  });

  it('is named apart from the entries beside the factory', async () => {
    const { Stripe } = classes();
    const imports = [
      late([{ class: Stripe, method: 'refnd', rule: EDITOR }], {}, [{ class: Stripe, rule: EDITOR }]),
    ];
    await expect(startApp({ security: null, imports, providers: [Stripe] })).rejects.toThrow(
      /^protect\[0\] of useFactory matches no method/,
    );
  });

  it('applies to a controller with no warning', async () => {
    const { Stripe } = classes();
    const Api = apiFor(Stripe);
    const imports = [late([{ class: Api, rule: EDITOR }], { strict: true })];
    expect(
      await outcomes(await startApp({ security: null, imports, controllers: [Api], providers: [Stripe] })),
    ).toEqual(ONLY_EDITOR);
  });

  it('warns of a constructor that hands its own method out', async () => {
    class Mailer {
      listeners = [this.send.bind(this)];
      send() {}
      sendAll() {
        this.queue();
      }
      queue() {}
    }
    const { app } = await startApp({
      security: null,
      imports: [late([{ class: Mailer, rule: EDITOR }])],
      providers: [Mailer],
    });
    expect(found(app, 'rule-not-enforced')).toEqual(['Mailer.send']);
  });
});
