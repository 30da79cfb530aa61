import {
  Authenticated,
  Authorize,
  definePolicy,
  hasRole,
  PostFilter,
  PreAuthorize,
  PreFilter,
  Public,
  Secured,
  SecuredRequest,
  Security,
  SecurityContextHolder,
} from '@rest-security/core';
import { constructing, Securer } from '@rest-security/core/internal';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { outcome, setUp, tokenOf } from '../fixtures.js';
import { securerOf, TestRequest, withFramework } from '../framework.js';

const { enforcer, as, events } = setUp();
const ran = vi.fn();
const request = (userId?, ids?) => new TestRequest(enforcer, userId, ids);
beforeEach(() => void (events.length = 0));
beforeEach(() => void ran.mockClear());

describe('a handler behind a guard', () => {
  function own() {
    class Own {
      @Security({ sameUser: 'id' }) read(_first?) {
        ran();
      }
      @Security({ sameUser: (id) => id }) write(_id) {
        ran();
      }
      @Secured('USER') @PreAuthorize(async ({ args }) => args[0] === 'yes') ask(_answer) {
        ran();
      }
    }
    return new Own();
  }

  it('is checked and audited once', async () => {
    await request('user', { id: 'user' }).serve(own(), 'read');
    expect(await outcome(request('user', { id: 'other' }).serve(own(), 'read'))).toBe('NOT_SAME_USER');
    expect([events, ran.mock.calls.length]).toEqual([['Own.read user', 'Own.read NOT_SAME_USER'], 1]);
  });

  it('is checked again for an id that changed after the guard', async () => {
    const [served, instance] = [request('user', { id: 'user' }), own()];
    await served.guard(instance, 'read');
    served.ids.id = 'other';
    expect(await outcome(() => served.run(() => instance.read()))).toBe('NOT_SAME_USER');
    expect(ran).not.toHaveBeenCalled();
  });

  it('does not repeat a step that the guard has done', async () => {
    class Orders {
      @Secured('USER') @PreAuthorize(hasRole('USER')) read() {}
    }
    const instance = new Orders();
    const served = request('user');
    const asked = vi.spyOn(Object.getPrototypeOf(served.call.caller), 'hasAnyRole');
    await served.guard(instance, 'read');
    expect(asked).toHaveBeenCalledTimes(1);
    served.run(() => instance.read());
    expect(asked).toHaveBeenCalledTimes(1);
  });

  it('leaves a function of the arguments to the wrapper, with the bypass of an admin', async () => {
    expect(await outcome(request('user').serve(own(), 'write', 'other'))).toBe('NOT_SAME_USER');
    expect(ran).not.toHaveBeenCalled();
    events.length = 0;
    await request('user').serve(own(), 'write', 'user');
    await request('admin').serve(own(), 'write', 'admin');
    expect(events).toEqual(['Own.write user', 'Own.write admin bypass']);
  });

  it('may wait for a check although it is not async', async () => {
    expect(await outcome(request('user').serve(own(), 'ask', 'no'))).toBe('RULE_DENIED');
    expect(ran).not.toHaveBeenCalled();
    expect(await outcome(request('user').serve(own(), 'ask', 'yes'))).toBe('granted');
  });

  it("does not lend the guard's work to the caller of a SecuredRequest", async () => {
    const serve = (userId) =>
      outcome(request('user', { id: 'user' }).serve(own(), 'read', new SecuredRequest(tokenOf(userId))));
    expect([await serve('editor'), await serve('other')]).toEqual(['ROLE_MISSING', 'NOT_SAME_USER']);
    expect(ran).not.toHaveBeenCalled();
    events.length = 0;
    expect([await serve('user'), events]).toEqual(['granted', ['Own.read user', 'Own.read user']]);
  });

  it('has no caller before the guard has accepted one', async () => {
    expect(await outcome(() => request().run(() => own().read()))).toBe('SESSION_MISSING');
    expect(ran).not.toHaveBeenCalled();
  });

  it('gets the rule for unannotated handlers only if it has no rule', () => {
    class Mixed {
      bare() {}
      listed() {}
      @Public() open() {}
    }
    const securer = securerOf(enforcer, [{ class: Mixed, method: 'listed', rule: 'authenticated' }]);
    const kindOf = (key) => securer.secureHandler(Mixed.prototype, key, 'deny').access.kind;
    expect(['bare', 'listed', 'open'].map(kindOf)).toEqual(['deny', 'authenticated', 'public']);
  });
});

describe("a class's rule, under a handler with a weaker one,", () => {
  function controller() {
    @Secured('EDITOR')
    class Pages {
      @Public() open(work) {
        return outcome(work);
      }
      helper() {}
      handler() {}
      route() {}
      static shared() {}
      @Secured('EDITOR') own() {}
      @PreAuthorize(() => true) partly() {}
    }
    return new Pages();
  }

  it('leaves only the helpers of that class open', async () => {
    withFramework({ isRoute: (_holder, key) => key === 'route' });
    const [pages, others] = [controller(), controller()];
    new Securer().secureHandler(Object.getPrototypeOf(pages), 'handler', 'deny');
    const inside = (work) => request('user').serve(pages, 'open', work);
    const [type, otherType]: any[] = [pages.constructor, others.constructor];
    const detached = (method) => () => method();
    for (const work of [() => pages.helper(), detached(pages.helper), () => type.shared()])
      expect(await inside(work)).toBe('granted');
    for (const work of [
      ...['handler', 'route', 'own', 'partly'].map((key) => () => pages[key]()),
      () => others.helper(),
      () => otherType.shared(),
      () => pages.helper.call(others),
      () => others.helper.call(null),
      detached(others.helper),
      () => (pages as any).helper(new SecuredRequest(tokenOf('user'))),
    ])
      expect(await inside(work)).toBe('ROLE_MISSING');
  });

  it("leaves a parent's static helper open, and not a subclass's", async () => {
    const Parent: any = controller().constructor;
    class Child extends Parent {}
    const call = (Type, Other) => request('user').serve(new Type(), 'open', () => Other.shared());
    expect([await call(Child, Parent), await call(Parent, Child)]).toEqual(['granted', 'ROLE_MISSING']);
  });

  it('holds again when the request is finished', async () => {
    const [pages, served] = [controller(), request('user')];
    let later;
    await served.serve(pages, 'open', () => (later = SecurityContextHolder.bind(() => pages.helper())));
    expect(await outcome(later)).toBe('granted');
    served.isOver = true;
    expect(await outcome(later)).toBe('ROLE_MISSING');
  });

  it('gives a named source to no method of another class', async () => {
    class Other {
      @Security({ sameUser: 'id' }) read() {
        ran();
      }
    }
    const served = request('user', { id: 'user' });
    expect(await served.serve(controller(), 'open', () => new Other().read())).toBe('NOT_SAME_USER');
    expect(ran).not.toHaveBeenCalled();
  });

  it('gives a named source to a call through super', async () => {
    class Parent {
      @Security({ sameUser: 'id' }) read() {
        ran();
      }
    }
    class Child extends Parent {
      @Authenticated() read() {
        super.read();
      }
    }
    const read = (id) => outcome(request('user', { id }).serve(new Child(), 'read'));
    expect([await read('other'), ran.mock.calls.length]).toEqual(['NOT_SAME_USER', 0]);
    expect(await read('user')).toBe('granted');
  });
});

describe('rows', () => {
  const load = vi.fn(({ id }) => ({ id, ownerId: id.split('/')[0] }));
  const policyNamed = (name) =>
    definePolicy<any>(name, { load: (input) => ({ ...load(input), type: name }) })
      .allow('read', ({ caller }) => ({ ownerId: caller.userId }))
      .allow('update', ({ caller }) => ({ id: `${caller.userId}/draft` }));
  const parameters = (...policies) =>
    withFramework({ rowParameters: () => policies.map((policy, index) => ({ index: index + 1, policy })) });
  beforeEach(() => void load.mockClear());

  it('are loaded once by the guard, and put in the place of their parameters', async () => {
    const [orders, shops] = [policyNamed('Order'), policyNamed('Shop')];
    parameters(shops, orders);
    class Orders {
      @Authorize(orders, 'read', 'id')
      @Authorize(orders, 'update', 'id')
      @Authorize(shops, 'read', 'shop')
      @Authorize(shops, 'read')
      async update(...args) {
        ran();
        await shops.filter('read');
        return args;
      }
    }
    const update = (id, shop) => request('user', { id, shop }).serve(new Orders(), 'update', 'first', 'sent');
    expect(await update('user/draft', 'user/draft')).toMatchObject([
      'first',
      { type: 'Shop' },
      { type: 'Order' },
    ]);
    expect(load).toHaveBeenCalledTimes(2);
    expect([
      await outcome(update('user/paid', 'user/1')),
      await outcome(update('user/draft', 'other/1')),
      ran.mock.calls.length,
    ]).toEqual(['RULE_DENIED', 'RULE_DENIED', 1]);
  });

  it('are loaded anew for an id that changed after the guard', async () => {
    const orders = policyNamed('Order');
    parameters(undefined);
    class Orders {
      @Authorize(orders, 'read', 'id') read(_first?, row?) {
        ran();
        return row.id;
      }
    }
    const instance = new Orders();
    async function read(id) {
      const served = request('user', { id: 'user/1' });
      await served.guard(instance, 'read');
      served.ids.id = id;
      return served.run(() => instance.read());
    }
    expect([await outcome(read('other/1')), ran.mock.calls.length]).toEqual(['RULE_DENIED', 0]);
    expect(await read('user/2')).toBe('user/2');
  });

  it("are not granted to a SecuredRequest's caller by the guard's check", async () => {
    const orders = policyNamed('Order');
    class Orders {
      @Authorize(orders, 'read', 'id') async read(_request) {
        ran();
      }
    }
    const instance = new Orders();
    const read = (userId) =>
      outcome(request('user', { id: 'user/1' }).serve(instance, 'read', new SecuredRequest(tokenOf(userId))));
    expect([await read('other'), ran.mock.calls.length]).toEqual(['RULE_DENIED', 0]);
    expect(await read('user')).toBe('granted');
  });

  it('give their id to no method with a rule of its own', async () => {
    const orders = policyNamed('Order');
    @Authorize(orders, 'read', 'id')
    class Orders {
      read() {}
      @Authorize(orders, 'read', 'id') async other() {}
    }
    const [instance, served] = [new Orders(), request('user', { id: 'user/1' })];
    await served.guard(instance, 'read');
    expect(await outcome(served.run(() => instance.other()))).toBe('RULE_DENIED');
    expect(load).toHaveBeenCalledTimes(1);
  });

  it('are not loaded for a caller whom a predicate about the caller refuses', async () => {
    const orders = policyNamed('Order');
    const order = [];
    const note = (name) => () => order.push(name) > 0;
    class Orders {
      @Authorize(orders, 'read', 'id')
      @Authorize(orders, 'read', () => 'editor/2')
      @PreAuthorize(note('authorize'))
      @PreAuthorize(hasRole('EDITOR'))
      @PreFilter(note('filter'))
      read(_list) {}
      @Authorize(orders, 'read', () => 'user/1') @PreAuthorize(hasRole('EDITOR')) async late() {}
    }
    const read = (id) => outcome(request(id, { id: `${id}/1` }).serve(new Orders(), 'read', [1]));
    expect([await read('user'), load.mock.calls.length]).toEqual(['RULE_DENIED', 0]);
    expect([await read('editor'), order]).toEqual(['granted', ['filter', 'authorize']]);
    load.mockClear();
    expect(await outcome(as('user', () => new Orders().late()))).toBe('RULE_DENIED');
    expect(load).toHaveBeenCalledTimes(1);
  });

  it('must have one clear source for each parameter', () => {
    const [orders, shops] = [policyNamed('Order'), policyNamed('Shop')];
    class Orders {
      @Authenticated() none() {}
      @Authorize(orders, 'read') consulted() {}
      @Authorize(orders, 'read', 'id') @Authorize(shops, 'read', 'id') policies() {}
      @Authorize(orders, 'read', 'a')
      @Authorize(orders, 'update', 'a')
      @Authorize(orders, 'read', 'b')
      ids() {}
    }
    const secure = (key) => () => new Securer().secureHandler(Orders.prototype, key, 'deny');
    parameters(undefined);
    for (const key of ['none', 'consulted']) expect(secure(key)).toThrow(/needs an @Authorize/);
    for (const key of ['policies', 'ids']) expect(secure(key)).toThrow(/several @Authorize/);
    parameters(shops);
    expect(secure('policies')).not.toThrow();
    expect(secure('ids')).toThrow(/needs an @Authorize/);
  });
});

describe('a route that a library generated', () => {
  function generate(Type, isOverridden = false) {
    withFramework({
      sourceOfRoute: (_holder, key) => (key === 'route' ? { key: 'source', isOverridden } : undefined),
    });
    return enforcer.secure<any>(new Type());
  }
  const both = async (work) => [await outcome(as('editor', work)), await outcome(as('user', work))];

  it('has the rules of its source, which are checked once', async () => {
    class Made {
      @Secured('EDITOR') source() {
        ran();
      }
      @Secured('AUDITOR') other() {}
      route(work = () => this.source()) {
        return work();
      }
    }
    const made = generate(Made);
    expect([await both(() => made.route()), ran.mock.calls.length]).toEqual([['granted', 'ROLE_MISSING'], 1]);
    await as('editor', () => made.route());
    expect(events).toEqual(['Made.source editor']);
    await as('editor', () => made.route(() => new Made().source()));
    expect(events).toHaveLength(2);
    expect(await outcome(as('editor', () => made.route(() => made.other())))).toBe('ROLE_MISSING');
  });

  it("keeps a rule of its own, but not its class's", async () => {
    class Own {
      @Public() source() {}
      @Secured('EDITOR') route() {}
    }
    @Secured('USER')
    class Wide {
      @Secured('EDITOR') source() {}
      route() {}
    }
    for (const made of [generate(Own), generate(Wide)])
      expect(await both(() => made.route())).toEqual(['granted', 'ROLE_MISSING']);
  });

  it('does not inherit @Public() when it is overridden, and inherits any other rule', async () => {
    @Secured('EDITOR')
    class Open {
      @Public() source() {}
      route() {}
    }
    class Closed {
      @Secured('EDITOR') source() {}
      route() {}
    }
    class Filtered extends Open {
      @PostFilter(() => true) source() {}
    }
    const call = (made) => both(() => made.route());
    expect(await call(generate(Open))).toEqual(['granted', 'granted']);
    for (const Type of [Open, Closed])
      expect(await call(generate(Type, true))).toEqual(['granted', 'ROLE_MISSING']);
    expect(new Securer().secureHandler(Filtered.prototype, 'route', 'deny').key).toBe('source');
  });

  it('gets, when it is overridden, the rules that a @Public() of its source would hide', async () => {
    class Closed {
      @Secured('EDITOR') source() {}
      route() {
        ran();
      }
    }
    class Opened extends Closed {
      @Public() source() {}
    }
    class Conditional {
      @Public() @PreAuthorize(({ caller }) => caller.roles.has('EDITOR')) source() {}
      route() {
        ran();
      }
    }
    const call = (made) => both(() => made.route());
    expect(await call(generate(Opened, true))).toEqual(['granted', 'ROLE_MISSING']);
    expect(await call(generate(Conditional, true))).toEqual(['granted', 'RULE_DENIED']);
    expect(ran).toHaveBeenCalledTimes(2);
  });

  it.each([
    [{ roles: ['EDITOR'] }, ['granted', 'ROLE_MISSING']],
    ['public', ['ROLE_MISSING', 'ROLE_MISSING']],
  ])(
    "keeps, when it is overridden, its source's protect entry %j unless that is public",
    async (rule, expected) => {
      class Plain {
        source() {}
        route() {}
        other() {}
      }
      const protect: any = [
        { class: Plain, method: 'source', rule },
        { class: Plain, rule: { roles: ['AUDITOR'] } },
      ];
      const made = enforcer.secure(generate(Plain, true), { protect });
      expect(await both(() => made.route())).toEqual(expected);
    },
  );

  it("is matched by a protect entry for its source's name", async () => {
    class Plain {
      source() {}
      route() {}
      other() {}
    }
    const protect = [{ class: Plain, method: 'source', rule: { roles: ['EDITOR'] } }];
    const made = enforcer.secure(generate(Plain), { protect });
    expect(await both(() => made.route())).toEqual(['granted', 'ROLE_MISSING']);
    expect(await both(() => made.other())).toEqual(['granted', 'granted']);
  });
});

describe('a constructor', () => {
  function classes() {
    @Secured('EDITOR')
    class Service {
      helper(work = () => {}) {
        return work();
      }
      @Secured('EDITOR') own() {
        ran();
      }
      @Public() open(work) {
        return work();
      }
    }
    return { service: new Service(), holder: Service.prototype };
  }

  it("may call its own class's helpers, and only until it returns or throws", async () => {
    const { service, holder } = classes();
    const during = (work) => outcome(() => constructing(holder, work));
    expect(await during(() => service.helper(() => service.helper()))).toBe('granted');
    expect(await during(() => classes().service.helper())).toBe('SESSION_MISSING');
    expect(await outcome(() => service.helper())).toBe('SESSION_MISSING');
    expect(await during(() => constructing(undefined, () => service.helper()))).toBe('SESSION_MISSING');
    expect(constructing(holder, () => service.open(() => 'made'))).toBe('made');
  });

  it('keeps the helpers open to a helper that it starts, until that has settled', async () => {
    const { service, holder } = classes();
    let later;
    const work: any = async () => {
      await null;
      later = SecurityContextHolder.bind(() => service.helper());
      return outcome(later);
    };
    expect(await constructing(holder, () => service.helper(work))).toBe('granted');
    expect(await outcome(later)).toBe('SESSION_MISSING');
  });

  it('needs a caller for a method with a rule of its own', async () => {
    const { service, holder } = classes();
    const own = () => constructing(holder, () => service.own());
    expect(own).toThrow(/Service.own has a rule, and its class's constructor calls it/);
    expect([await outcome(as('user', own)), ran.mock.calls.length]).toEqual(['ROLE_MISSING', 0]);
    expect(await outcome(as('editor', own))).toBe('granted');
  });
});

describe('a hook', () => {
  it('that a framework names is exempt from the moment that the framework is loaded', async () => {
    @Secured('EDITOR')
    class Jobs {
      tick() {
        return this.helper();
      }
      helper() {}
    }
    const jobs = new Jobs();
    expect(await outcome(() => jobs.tick())).toBe('SESSION_MISSING');
    withFramework({ isHook: (_holder, key) => key === 'tick' });
    expect([await outcome(() => jobs.tick()), await outcome(() => jobs.helper())]).toEqual([
      'granted',
      'SESSION_MISSING',
    ]);
  });

  it('that is not async closes the helpers when it returns or throws', async () => {
    const later = [];
    @Secured('EDITOR')
    class Jobs {
      onModuleInit(end) {
        later.push(SecurityContextHolder.bind(() => this.helper()));
        this.helper();
        return end();
      }
      helper() {}
    }
    expect(new Jobs().onModuleInit(() => 'done')).toBe('done');
    expect(() => new Jobs().onModuleInit(() => JSON.parse(''))).toThrow(SyntaxError);
    expect(await Promise.all(later.map(outcome))).toEqual(['SESSION_MISSING', 'SESSION_MISSING']);
  });
});
