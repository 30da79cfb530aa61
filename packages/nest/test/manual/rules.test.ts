// What the manual says of rules, policies, callers and unit tests, where no other test shows it.
import { once } from 'node:events';
import { Body, Controller, Get, Injectable, Module, Param, Post, UseInterceptors } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { toSql } from '@rest-security/core/sql';
import { setDefaultCaller, withMockUser } from '@rest-security/core/testing';
import {
  Authorize,
  Authorized,
  definePolicy,
  hasRole,
  keepCaller,
  PreAuthorize,
  Public,
  Secured,
  Security,
  SecurityEnforcer,
  SecurityModule,
} from '@rest-security/nest';
import { map, of, Subject } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ran, ranAs } from '../drafts.js';
import { jwt, SECRET, startApp, tokenFor, TOKENS, whoAmI } from '../fixtures.js';
import { recipe } from '../libraries/helpers.js';
import { outcomeOf } from '../small-apps.js';

const as = (userId, work, options?) => withMockUser({ userId, roles: [userId.toUpperCase()] }, work, options);

describe('rules.md', () => {
  it("gives an object from new only the protect entries that secure() gets, and not the module's", async () => {
    @Injectable()
    class BillingClient {
      refund() {
        return ran();
      }
    }
    const protect = [{ class: BillingClient, method: 'refund*', rule: { roles: ['FINANCE'] } }];
    const { app } = await startApp({ providers: [BillingClient], security: { protect } });
    const enforcer = app.get(SecurityEnforcer);
    for (const client of [app.get(BillingClient), enforcer.secure(new BillingClient(), { protect })]) {
      const refundAs = (name) => outcomeOf(() => as(name, () => client.refund()));
      expect([await refundAs('user'), await refundAs('finance'), ranAs()]).toEqual([
        'ROLE_MISSING',
        'finance',
        ['finance'],
      ]);
    }
    expect(as('user', () => enforcer.secure(new BillingClient()).refund())).toBe('user');
  });

  it("leaves a parent's public method and a #private one open under a class's rule", async () => {
    class Pages {
      @Public() home() {
        return ran();
      }
    }
    @Secured('EDITOR')
    class Drafts extends Pages {
      viaField = () => this.#hidden();
      #hidden() {
        return ran();
      }
      list() {
        return ran();
      }
    }
    const drafts = new Drafts();
    expect([await outcomeOf(() => drafts.list()), ranAs()]).toEqual(['SESSION_MISSING', []]);
    expect([drafts.home(), drafts.viaField()]).toEqual(['anonymous', 'anonymous']);
  });
});

describe('policies.md', () => {
  const NOTE = { id: 1, ownerId: 'user' };
  const notes = definePolicy<any>('Note', { load: () => NOTE }).allow('read', ({ caller }) => ({
    ownerId: caller.userId,
  }));

  it('counts only filter, can, authorize and pick as asking the policy, and not inside runAs', async () => {
    class Notes {
      @Authorize(notes, 'read') async list(ask) {
        await ask();
        return 'given';
      }
      @Authorize(notes, 'read', (id) => id) async one(_id) {}
    }
    const list = (ask) => as('user', () => new Notes().list(ask));
    for (const name of ['filter', 'can', 'authorize', 'pick'])
      expect(await list(() => notes[name]('read', name === 'filter' ? undefined : NOTE))).toBe('given');
    const job = { userId: 'job', roles: [] };
    for (const ask of [
      () => notes.actionsFor([NOTE]),
      () => new Notes().one(1),
      () => new SecurityEnforcer(jwt, jwt).runAs(job, () => notes.filter('read')),
    ])
      await expect(list(ask)).rejects.toThrow('without consulting that policy');
  });

  it('stops a call whose source function throws: sameUser refuses, and @Authorize passes the error on', async () => {
    @Controller()
    class Notes {
      @Post('same') @Security({ sameUser: (dto) => dto.owner.id }) same(@Body() _dto) {
        ran();
      }
      @Post('row') @Authorize(notes, 'read', (dto) => dto.note.id) row(@Body() _dto) {
        ran();
      }
    }
    const { outcome } = await startApp({ controllers: [Notes] });
    const user = await tokenFor('user');
    const send = async (body) => [
      await outcome('/same', user, { body }),
      await outcome('/row', user, { body }),
      ranAs(),
    ];
    expect(await send({})).toEqual(['403 NOT_SAME_USER', 500, []]);
    expect(await send({ owner: { id: 'user' }, note: { id: 1 } })).toEqual([201, 201, ['user', 'user']]);
  });

  it('lists the actions of no more rows than a query can have', async () => {
    const find = ({ filter }) => (toSql(filter, { dialect: 'postgres' }), []);
    const rows = Array.from({ length: 32_000 }, (_, id) => ({ id }));
    const actionsFor = (given) => as('user', () => notes.using(find).actionsFor(given));
    expect(await actionsFor(rows.slice(1))).toHaveLength(31_999);
    await expect(actionsFor(rows)).rejects.toThrow('takes at most 32000');
  });
});

describe('caller.md', () => {
  it("gives the caller only to the global guards that come after SecurityModule's", async () => {
    const seen = {};
    const guard = (name) => ({ canActivate: () => Boolean((seen[name] = whoAmI())) });
    function moduleWith(name, imports = []) {
      @Module({ imports, providers: [{ provide: APP_GUARD, useValue: guard(name) }] })
      class Guarded {}
      return Guarded;
    }
    @Controller()
    class Home {
      @Get() home() {}
    }
    const security = SecurityModule.forRoot({ sessions: jwt, users: jwt });
    const { outcome } = await startApp({
      security: false,
      imports: [moduleWith('before'), moduleWith('importer', [security]), moduleWith('after')],
      controllers: [Home],
      prepare: (app) => app.useGlobalGuards(guard('global')),
    });
    expect([await outcome('/', 'u1'), seen]).toEqual([
      200,
      { before: 'anonymous', importer: 'anonymous', after: 'u1', global: 'u1' },
    ]);
  });

  it.each<[string, any, string[]]>([
    ['operators', (source, note) => source.pipe(map(note)), ['editor', 'user']],
    ['keepCaller and operators', (source, note) => source.pipe(keepCaller(), map(note)), ['user', 'user']],
    ['the Subject itself', (source) => source, ['editor']],
  ])("keeps the caller only after a secured method's stream, which has %s", (_name, build, callers) => {
    const [source, seen] = [new Subject(), []];
    const note = () => seen.push(whoAmI());
    class Feed {
      @Secured('USER') watch() {
        return build(source, note);
      }
    }
    as('user', () => new Feed().watch().subscribe(note));
    as('editor', () => source.next(1));
    expect(seen).toEqual(callers);
  });
});

describe('testing.md', () => {
  it("lets a default admin past roles, but not past hasRole or a tenant's roles", async () => {
    class Drafts {
      @Secured('EDITOR') list() {
        ran();
      }
      @PreAuthorize(hasRole('EDITOR')) edit() {
        ran();
      }
      @Security({ tenant: () => 'shop', tenantRoles: ['EDITOR'] }) sell() {
        ran();
      }
    }
    onTestFinished(() => setDefaultCaller(undefined));
    const callAll = () =>
      Promise.all(['list', 'edit', 'sell'].map((key) => outcomeOf(() => new Drafts()[key]())));
    setDefaultCaller({ roles: ['ADMIN'], memberships: { shop: [] } });
    expect([await callAll(), ranAs()]).toEqual([[undefined, 'RULE_DENIED', 'ROLE_MISSING'], ['user']]);
    setDefaultCaller({ roles: ['EDITOR'], memberships: { shop: ['EDITOR'] } });
    await callAll();
    expect(ranAs()).toHaveLength(3);
  });

  it("asks find about a handler's @Authorized() row, and replaces the row if the handler takes its id", async () => {
    const policy = definePolicy<any>('Note', {
      keyType: 'int',
      find: ({ filter, inject }) => inject<any[]>('rows').filter(filter.matches),
    }).allow('read', ({ caller }) => ({ ownerId: caller.userId }));
    class Notes {
      @Get(':id') @Authorize(policy, 'read', 'id') async one(@Authorized() note) {
        return (ran(), note.from);
      }
      @Get(':id') @Authorize(policy, 'read', 'id') async withId(@Param('id') _id, @Authorized() note) {
        return (ran(), note.from);
      }
    }
    const [notes, row] = [new Notes(), { id: 1, ownerId: 'user', from: 'test' }];
    const options = { resolver: () => [{ ...row, from: 'find' }] };
    await expect(as('user', () => notes.one(row))).rejects.toThrow('give withMockUser a resolver');
    expect([await outcomeOf(() => as('other', () => notes.one(row), options)), ranAs()]).toEqual([
      'RULE_DENIED',
      [],
    ]);
    expect(await as('user', () => Promise.all([notes.one(row), notes.withId('1', row)]), options)).toEqual([
      'test',
      'find',
    ]);
  });
});

it("runs without-nest.md's server", async () => {
  vi.stubEnv('JWT_SECRET', SECRET);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { server } = await recipe('without-nest.md', 'server');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  async function statusOf(name) {
    const headers = name ? { authorization: `Bearer ${TOKENS[name]}` } : {};
    return (await fetch(`http://127.0.0.1:${server.address().port}/users/u1`, { headers })).status;
  }
  expect(await Promise.all([undefined, 'expired', 'u2', 'u1'].map(statusOf))).toEqual([401, 401, 403, 200]);
});

it("lends the guard's grant to an interceptor that calls the same handler, as security.md warns", async () => {
  const callsHandler = { intercept: () => of(new Users().one('u2')) };
  @Controller()
  class Users {
    @Get(':id') @Security({ sameUser: 'id' }) @UseInterceptors(callsHandler) one(@Param('id') id) {
      return `${ran()} reads ${id}`;
    }
  }
  const { outcome, bodyOf } = await startApp({ controllers: [Users] });
  expect([await outcome('/u2', 'u1'), ranAs()]).toEqual(['403 NOT_SAME_USER', []]);
  expect(await bodyOf('/u1', 'u1')).toBe('u1 reads u2');
});
