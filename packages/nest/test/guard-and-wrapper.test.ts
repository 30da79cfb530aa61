import { Controller, Get, Injectable, Param, Query, UseGuards, UseInterceptors } from '@nestjs/common';
import { APP_GUARD, ModuleRef } from '@nestjs/core';
import {
  Authorize,
  Authorized,
  definePolicy,
  hasIpAddress,
  PreAuthorize,
  Public,
  Secured,
  Security,
  SecurityGuard,
} from '@rest-security/nest';
import { concatWith, defer } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { LIMIT, outcomeOf, ran, ranAs, startHttp } from './small-apps.js';

function ordersOf(owners) {
  const loads = [];
  const load = ({ id }) => (loads.push(id), owners[id] && { id, ownerId: owners[id] });
  const policy = definePolicy<any>('Order', { load }).allow('read', ({ caller }) => ({
    ownerId: caller.userId,
  }));
  return { policy, loads };
}

describe('the guard of a route', LIMIT, () => {
  it('decides and audits once, also where it stands twice', async () => {
    @Controller()
    @UseGuards(SecurityGuard)
    class Api {
      @Get('edit') @Secured('EDITOR') edit() {
        return ran();
      }
      @Get('plain') plain() {
        return ran();
      }
      @Get('open') @Public() open() {
        return ran();
      }
      @Get('own') @Security({ sameUser: (id) => id }) own(@Query('id') _id) {
        return ran();
      }
    }
    const { ask, events } = await startHttp({ controllers: [Api] });
    for (const [path, as, answer, ...audited] of [
      ['/edit', undefined, 'SESSION_MISSING', 'Api.edit SESSION_MISSING'],
      ['/edit', 'unknown', 'SESSION_NOT_FOUND', 'Api.edit SESSION_NOT_FOUND'],
      ['/edit', 'u1', 'ROLE_MISSING', 'Api.edit ROLE_MISSING'],
      ['/edit', 'editor', 'editor', 'Api.edit editor'],
      ['/edit', 'admin', 'admin', 'Api.edit admin bypass'],
      ['/plain', undefined, 'SESSION_MISSING', 'Api.plain SESSION_MISSING'],
      ['/plain', 'u1', 'u1', 'Api.plain u1'],
      ['/plain', 'admin', 'admin', 'Api.plain admin'],
      ['/open', undefined, 'anonymous'],
      ['/open', 'u1', 'u1'],
      ['/open', 'unknown', 'anonymous', 'Api.open SESSION_NOT_FOUND'],
      ['/own?id=u1', 'u1', 'u1', 'Api.own u1'],
      ['/own?id=u1', 'u2', 'NOT_SAME_USER', 'Api.own u2', 'Api.own NOT_SAME_USER'],
      ['/own?id=u1', 'admin', 'admin', 'Api.own admin bypass'],
      ['/own?id=u1', 'owner', 'owner', 'Api.own owner bypass'],
      ['/own?id=owner', 'owner', 'owner', 'Api.own owner'],
    ]) {
      const callers = answer === answer.toUpperCase() ? [] : [answer];
      expect([await ask(path, as), ranAs(), events.splice(0)], `${path} ${as}`).toEqual([
        answer,
        callers,
        audited,
      ]);
    }
  });

  it("leaves an earlier guard the request's address and the audit listener, but no caller", async () => {
    const seen = [];
    @Injectable()
    class Tools {
      @Secured('EDITOR') edit() {
        return ran();
      }
      @Public() @PreAuthorize(hasIpAddress('127.0.0.1')) local() {
        return ran();
      }
      @Security({ sameUser: (id) => id }) own(_id) {
        return ran();
      }
    }
    @Injectable()
    class Earlier {
      constructor(private readonly tools: Tools) {}
      async canActivate() {
        for (const key of ['edit', 'local', 'own'])
          seen.push(await outcomeOf(() => this.tools[key]('editor')));
        return true;
      }
    }
    @Controller()
    class Api {
      @Get() read() {
        return ran();
      }
    }
    const providers = [Tools, { provide: APP_GUARD, useClass: Earlier }];
    const { ask, events } = await startHttp({ controllers: [Api], providers });
    expect([await ask('/', 'editor'), seen, ranAs(), events]).toEqual([
      'editor',
      ['SESSION_MISSING', 'anonymous', 'SESSION_MISSING'],
      ['anonymous', 'editor'],
      ['Tools.edit SESSION_MISSING', 'Tools.own SESSION_MISSING', 'Api.read editor'],
    ]);
  });

  it('reads an id from a header, a query or a parameter, and only from the one that is named', async () => {
    @Controller()
    class Api {
      @Get('header') @Security({ tenant: { header: 'x-id' } }) header() {
        return ran();
      }
      @Get('query') @Security({ sameUser: { query: 'id' } }) query() {
        return ran();
      }
      @Get('param/:id') @Security({ sameUser: 'id' }) param() {
        return ran();
      }
    }
    const users = { findUser: (id) => ({ roles: ['USER'], memberships: { [id]: [] } }) };
    const { ask } = await startHttp({ controllers: [Api], security: { users } });
    const headers = { 'x-id': 'u1', id: 'u1' };
    const all = async (as) => [
      await ask('/header?x-id=u2', as, { headers }),
      await ask('/query?id=u1', as),
      await ask('/param/u1?id=u2', as),
    ];
    expect([await all('u2'), await ask('/query', 'u1', { headers }), ranAs()]).toEqual([
      ['RULE_DENIED', 'NOT_SAME_USER', 'NOT_SAME_USER'],
      'NOT_SAME_USER',
      [],
    ]);
    expect(await all('u1')).toEqual(['u1', 'u1', 'u1']);
  });

  it('loads a row once for the handler, and anew when an interceptor runs the handler again', async () => {
    const owners = { a: 'u1' };
    const { policy, loads } = ordersOf(owners);
    const twice = {
      intercept: (_context, next) => next.handle().pipe(concatWith(defer(() => next.handle()))),
    };
    @Controller()
    class Api {
      @Get('once/:id') @Authorize(policy, 'read', 'id') once(@Authorized() order) {
        return `${order.id} ${ran()}`;
      }
      @Get('twice/:id') @UseInterceptors(twice) @Authorize(policy, 'read', 'id') twice(@Query('to') to) {
        owners.a = to;
        return ran();
      }
    }
    const { ask, events } = await startHttp({ controllers: [Api] });
    expect([await ask('/once/a', 'u2'), ranAs(), loads.splice(0)]).toEqual([404, [], ['a']]);
    events.length = 0;
    expect([await ask('/once/a', 'u1'), ranAs(), loads.splice(0)]).toEqual(['a u1', ['u1'], ['a']]);
    expect([await ask('/twice/a?to=u1', 'u1'), ranAs(), loads]).toEqual(['u1', ['u1', 'u1'], ['a', 'a']]);
    expect(events).toEqual(['Api.once u1', 'Api.twice u1']);
    expect([await ask('/twice/a?to=u2', 'u1'), ranAs()]).toEqual([404, ['u1']]);
  });
});

describe("the request's id", LIMIT, () => {
  it.each(['an interceptor', 'the handler'])('is lent to no other handler that %s calls', async (place) => {
    let call;
    const calling = {
      async intercept(_context, next) {
        if (place === 'an interceptor') await call?.();
        return next.handle();
      },
    };
    @Controller('others')
    class Others {
      @Get(':id') @Security({ sameUser: 'id' }) one(@Param('id') _id) {
        return ran();
      }
    }
    @Controller()
    class Users {
      @Get(':id') @UseInterceptors(calling) @Security({ sameUser: 'id' }) one(@Param('id') _id) {
        const own = call;
        call = undefined;
        return own?.() ?? ran();
      }
      @Get(':id/more') @Security({ sameUser: 'id' }) more(@Param('id') _id) {
        return ran();
      }
    }
    const { app, ask } = await startHttp({ controllers: [Users, Others] });
    const [users, others] = [app.get(Users), app.get(Others)];
    const methods = [(id) => users.more(id), (id) => others.one(id)];
    if (place === 'the handler') methods.push((id) => users.one(id));
    for (const method of methods) {
      for (const id of ['u1', 'u2']) {
        call = () => method(id);
        expect([await ask('/u1', 'u1'), ranAs()], `${method}`).toEqual(['NOT_SAME_USER', []]);
      }
    }
    call = undefined;
    expect([await ask('/u1', 'u1'), await ask('/u1/more', 'u1')]).toEqual(['u1', 'u1']);
  });

  it("is lent to the helpers of the handler's own class, under that class's rule", async () => {
    @Controller('others/:id')
    @Security({ sameUser: 'id' })
    class Others {
      @Get() one() {}
      helper() {
        return ran();
      }
    }
    @Controller(':id')
    @Security({ sameUser: 'id' })
    class Users {
      constructor(private readonly moduleRef: ModuleRef) {}
      @Get('call/:what') @Public() call(@Param('what') what) {
        return what === 'foreign' ? this.moduleRef.get(Others).helper() : this[what]();
      }
      @Get('handler') handler() {
        return ran();
      }
      @PreAuthorize(() => true) checked() {
        return ran();
      }
      helper() {
        return ran();
      }
    }
    const { ask, events } = await startHttp({ controllers: [Users, Others] });
    expect([
      await ask('/u1/call/checked', 'u2'),
      await ask('/u1/call/handler', 'u1'),
      await ask('/u1/call/foreign', 'u1'),
      ranAs(),
    ]).toEqual(['NOT_SAME_USER', 'NOT_SAME_USER', 'NOT_SAME_USER', []]);
    events.length = 0;
    expect([await ask('/u1/call/checked', 'u1'), await ask('/u1/call/helper', 'u2'), events]).toEqual([
      'u1',
      'u2',
      ['Users.checked u1'],
    ]);
  });

  it('is lent to super, which is also checked for any other id that it is passed', async () => {
    let swap;
    const toRecord = { transform: (id) => `user ${id}` };
    class Base {
      @Security({ sameUser: 'id' }) bare(_id) {
        return ran();
      }
      @Security({ sameUser: 'id' }) moved(_first, @Param('id') _id) {
        return ran();
      }
      @Security({ sameUser: 'id' }) piped(_record) {
        return ran();
      }
    }
    @Controller(':id')
    class Users extends Base {
      @Get('bare') override bare(@Param('id') id) {
        return super.bare(swap(id));
      }
      @Get('moved') override moved(@Param('id') id) {
        return super.moved('no id', swap(id));
      }
      @Get('piped') override piped(@Param('id', toRecord) record) {
        return super.piped(swap(record));
      }
    }
    const { ask } = await startHttp({ controllers: [Users] });
    for (const path of ['/u1/bare', '/u1/moved', '/u1/piped']) {
      swap = () => 'u2';
      expect([await ask(path, 'u1'), ranAs()], path).toEqual(['NOT_SAME_USER', []]);
      swap = (id) => id;
      expect([await ask(path, 'u2'), await ask(path, 'u1'), ranAs()], path).toEqual([
        'NOT_SAME_USER',
        'u1',
        ['u1'],
      ]);
    }
  });

  it("is not lent to a base class's method of another name", async () => {
    class Base {
      @Security({ sameUser: 'id' }) one(_id) {
        return ran();
      }
    }
    @Controller(':id')
    class Users extends Base {
      @Get() override one(@Param('id') id) {
        return super.one(id);
      }
      @Get('other') @Secured('USER') other() {
        return super.one('u2');
      }
    }
    const { ask } = await startHttp({ controllers: [Users] });
    expect([await ask('/u1/other', 'u1'), ranAs(), await ask('/u1', 'u1')]).toEqual([
      'NOT_SAME_USER',
      [],
      'u1',
    ]);
  });
});

describe("the guard's row", LIMIT, () => {
  it('serves super, and no method that has another rule', async () => {
    const owners = { a: 'u1', b: 'u2' };
    const { policy, loads } = ordersOf(owners);
    @Injectable()
    class Orders {
      @Authorize(policy, 'read', (id) => id) async read(_id) {
        return ran();
      }
      @Authorize(policy, 'read', (id) => id) notAsync(_id) {
        return ran();
      }
      @Security({ sameUser: (id) => id }) own(_id) {
        return ran();
      }
    }
    class Base {
      @Authorize(policy, 'read', 'id') async one(_id, _other?) {
        return ran();
      }
    }
    @Controller(':id')
    class Api extends Base {
      constructor(private readonly orders: Orders) {
        super();
      }
      @Get() override async one(@Param('id') id, @Query('other') other) {
        return super.one(other ?? id);
      }
      @Get('give/:to') @Authorize(policy, 'read', 'id') give(@Param('id') id, @Param('to') to) {
        owners[id] = to;
        return this.orders.read(id);
      }
      @Get('call/:what') @Authorize(policy, 'read', 'id') call(@Param('what') what) {
        return this.orders[what]('u1');
      }
    }
    const { ask } = await startHttp({ controllers: [Api], providers: [Orders] });
    expect([await ask('/a', 'u1'), ranAs(), loads]).toEqual(['u1', ['u1'], ['a']]);
    expect([await ask('/a?other=b', 'u1'), await ask('/a/call/notAsync', 'u1'), ranAs()]).toEqual([
      404,
      500,
      [],
    ]);
    expect([await ask('/a/call/own', 'u1'), await ask('/a/give/u1', 'u1'), ranAs()]).toEqual([
      'u1',
      'u1',
      ['u1', 'u1'],
    ]);
    expect([await ask('/a/give/u2', 'u1'), ranAs()]).toEqual([404, []]);
  });
});
