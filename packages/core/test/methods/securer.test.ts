import 'reflect-metadata';
import {
  Authenticated,
  Authorize,
  definePolicy,
  PostFilter,
  PreAuthorize,
  Public,
  Secured,
  SecuredRequest,
  Security,
} from '@rest-security/core';
import { Securer, TokenRules } from '@rest-security/core/internal';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { outcome, setUp, tokenOf } from '../fixtures.js';
import { securerOf } from '../framework.js';
import { onlyEditorCheck } from './only-editor.js';
import { decorating, isLegacy } from './other-library.js';

const { enforcer, as, events } = setUp();
const ran = vi.fn();
const rule = { roles: ['EDITOR'] };
beforeEach(() => void ran.mockClear());

const expectOnlyEditor = onlyEditorCheck({ as, events, ran });

describe("a class's rules", () => {
  it('are listed with where they came from, for the methods that have any', () => {
    @Secured('EDITOR')
    class Base {
      static field = () => {};
      static make() {}
      wide() {}
      @Public() open() {}
      @PostFilter(() => true) list() {}
      onModuleInit() {}
      [Symbol('tagged')]() {}
    }
    class Sub extends Base {
      open() {}
    }
    class Loose {
      named() {}
      rest() {}
      @PostFilter(() => true) list() {}
      static other() {}
    }
    const securer = securerOf(enforcer, [
      { class: Loose, method: 'named', rule },
      { class: Loose, method: 'list', rule },
      { class: Loose, rule },
    ]);
    const listed = (holder, by = securer) =>
      [...by.secureClass(holder).values()].map(({ label, origin, isOnlyClassWide }) =>
        [label, origin.kind, origin.name, origin.isClassWide, isOnlyClassWide].join(),
      );
    expect(listed(Sub.prototype).sort()).toEqual([
      'Sub.list,class,Base,true,false',
      'Sub.open,class,Base,true,true',
      'Sub.tagged,class,Base,true,true',
      'Sub.wide,class,Base,true,true',
    ]);
    expect(listed(Base)).toEqual(['Base.make,class,Base,true,true']);
    expect(listed(Loose.prototype)).toEqual([
      'Loose.named,protect,protect[0],false,false',
      'Loose.rest,protect,protect[2],true,true',
      'Loose.list,protect,protect[1],false,false',
    ]);
    expect(listed(Loose.prototype, new Securer())).toEqual(['Loose.list,method,Loose,false,false']);
    expect(listed(Loose, securerOf(enforcer, [{ class: '*', rule }]))).toEqual([]);
    expect(securer.secureClass(Base)).toBe(securer.secureClass(Base));
  });

  it("are known apart from a method's own", () => {
    const policy = definePolicy('Row').allow('read', () => true);
    @Secured('EDITOR')
    class Base {}
    @Authorize(policy, 'read')
    class Middle extends Base {}
    @PreAuthorize(() => true)
    class Sub extends Middle {}
    class Plain extends class {} {}
    const securer = securerOf(enforcer, [
      { class: Plain, method: 'read', rule: 'public' },
      { class: Base, rule: 'authenticated' },
      { class: Plain, rule: 'deny' },
    ]);
    const of = ({ prototype }) => securer.classRulesOf({ holder: prototype } as any);
    expect(of(Sub)).toMatchObject({ access: rule, authorize: [{ action: 'read' }] });
    expect(of(Plain)).toMatchObject({ access: { kind: 'deny' }, authorize: undefined });
    expect(of(class {})).toEqual({});
    expect([Sub, Plain, class {}].map(({ prototype }) => securer.hasRules(prototype))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('reach a static override, also when only static methods have rules', async () => {
    class Base {
      @Secured('EDITOR') static make() {}
    }
    class Sub extends Base {
      static make() {
        ran();
      }
    }
    enforcer.secure(new Sub());
    await expectOnlyEditor(() => Sub.make());
  });

  it('keep the order of inherited methods, and copy none that comes after the last one wrapped', () => {
    class Top {
      third() {}
      @Public() fourth() {}
    }
    class Base extends Top {
      @Public() second() {}
    }
    @Secured('EDITOR')
    class Sub extends Base {
      first() {}
    }
    expect(Reflect.ownKeys(Sub.prototype)).toEqual(['constructor', 'first', 'second', 'third']);
    expect(Sub.prototype.second).toBe(Base.prototype.second);
    expect(() => new Sub().second()).not.toThrow();
    class Below extends Sub {}
    enforcer.secure(new Below());
    expect(Reflect.ownKeys(Below.prototype)).toEqual(['constructor']);
    for (const key of ['second', 'third']) {
      const descriptor = Object.getOwnPropertyDescriptor(Sub.prototype, key);
      expect(descriptor).toMatchObject({ writable: true, configurable: true, enumerable: false });
    }
  });

  it('leave a method with no rule unwrapped, a hook too', () => {
    class Partly {
      onModuleInit() {}
      free() {}
      @Public() open() {}
    }
    const { onModuleInit, free } = Partly.prototype;
    expect(enforcer.secure(new Partly())).toMatchObject({ onModuleInit, free });
  });

  it('are resolved again after a later decorator', async () => {
    class Late {
      @PreAuthorize(() => true) read() {
        ran();
      }
    }
    expect(await outcome(as('user', () => new Late().read()))).toBe('granted');
    Secured('EDITOR')(Late);
    await expectOnlyEditor(() => new Late().read());
  });
});

describe('an instance', () => {
  it('has the fields reported that its rule leaves open', () => {
    const fields = (Base): any =>
      class Service extends Base {
        arrow = () => {};
        plain = function () {};
        bound = ran.bind(null);
        model = class {};
        nameless = Object.defineProperty(() => {}, 'name', { value: undefined });
        numbered = Object.defineProperty(() => {}, 'name', { value: 1 });
        method() {}
      };
    @Secured('EDITOR')
    class Closed {}
    @Public()
    class Open {}
    class Partly {
      @Secured('EDITOR') other() {}
    }
    const open = (Base) => securerOf(enforcer).secureInstance(new (fields(Base))());
    expect(open(Closed).map(({ label }) => label)).toEqual(
      ['arrow', 'plain', 'nameless', 'numbered'].map((key) => `Service.${key}`),
    );
    expect([Open, Partly, class {}].map(open)).toEqual([[], [], []]);
    expect(new Securer().secureInstance(Object.create(null))).toEqual([]);
  });

  it('with no rules is not changed', () => {
    expect(Reflect.ownKeys(enforcer.secure(new (class {})()))).toEqual([]);
    expect(Reflect.ownKeys(enforcer.secure(Object.create(null)))).toEqual([]);
    expect(() => enforcer.secure(null)).toThrow(/pass an instance/);
    expect(() => enforcer.secure({}, { protekt: [] } as any)).toThrow(/unknown option "protekt"/);
  });

  it('takes the enforcer that secured it last, also if it is frozen', async () => {
    class Orders {
      @Secured('EDITOR') read(_request) {}
    }
    const strict = setUp({ adminRole: false }).enforcer;
    const read = (orders) => outcome(() => orders.read(new SecuredRequest(tokenOf('admin'))));
    for (const change of [(orders) => orders, Object.freeze]) {
      const orders = enforcer.secure(new Orders());
      expect(await read(orders)).toBe('granted');
      expect(await read(strict.secure(change(orders)))).toBe('ROLE_MISSING');
    }
    const orders = enforcer.secure(new Orders());
    expect(await read(new Proxy(strict.secure(orders), {}))).toBe('ROLE_MISSING');
    expect(await outcome(as('admin', () => orders.read(undefined)))).toBe('granted');
    expect(await outcome(() => orders.read.call(null, undefined))).toBe('SESSION_MISSING');
  });

  it('is wrapped once, and follows entries that are added later', async () => {
    class Client {
      read() {
        ran();
      }
    }
    const securer = securerOf(enforcer, [{ class: Client, rule: 'authenticated' }]);
    const client = new Client();
    securer.secureInstance(client);
    const { read } = client;
    expect(await outcome(as('user', read))).toBe('granted');
    securer.protect([{ class: Client, method: 'read', rule }], ' of a module');
    securer.secureInstance(client);
    expect(Object.getOwnPropertyDescriptor(client, 'read')).toEqual({
      value: read,
      writable: true,
      configurable: true,
      enumerable: false,
    });
    await expectOnlyEditor(read);
  });

  it('runs its methods on itself or on a Proxy of it, and on nothing else', async () => {
    class Client {
      self() {
        return this;
      }
    }
    const client = enforcer.secure(new Client(), { protect: [{ class: Client, rule: 'public' }] });
    const proxy = new Proxy(client, {});
    expect(proxy.self()).toBe(proxy);
    for (const other of [undefined, {}]) expect(client.self.call(other)).toBe(client);
  });

  it('keeps the body of a field that stands in for a method', async () => {
    class Base {
      @Secured('EDITOR') read() {}
    }
    const instance = enforcer.secure(Object.assign(new Base(), { read: () => ran() }));
    await expectOnlyEditor(instance.read);
  });

  it("keeps a method's own predicates under a protect entry, and a refusal stays a rejection", async () => {
    class Client {
      @PreAuthorize(({ args }) => args[0] === 'yes') async read(_answer) {
        ran();
      }
    }
    const client = enforcer.secure(new Client(), { protect: [{ class: Client, rule }] });
    await expectOnlyEditor(() => client.read('yes'));
    expect(await as('editor', () => outcome(client.read('no')))).toBe('RULE_DENIED');
  });
});

describe('a protect entry', () => {
  it('covers a hook by its exact name only, and a dependency at least by a pattern', async () => {
    class Client {
      model = function () {};
      onModuleInit() {}
      [Symbol.iterator]() {}
    }
    async function refused(entry) {
      const client = new Client();
      securerOf(enforcer, [{ class: Client, rule: 'deny', ...entry }]).secureInstance(client);
      const keys = ['model', 'onModuleInit', Symbol.iterator];
      return Promise.all(keys.map(async (key) => (await outcome(() => client[key]())) !== 'granted'));
    }
    expect(await refused({})).toEqual([false, false, true]);
    expect(await refused({ method: '*' })).toEqual([true, false, false]);
    expect(await refused({ method: /./ })).toEqual([true, false, false]);
    expect(await refused({ method: 'onModuleInit' })).toEqual([false, true, false]);
  });

  it('matches a name from its first letter, and takes its signs as they are', async () => {
    const client = enforcer.secure(
      new (class $Client {
        $read() {
          ran();
        }
      })(),
      { protect: [{ class: /^\$C/, method: '$re*', rule }] },
    );
    await expectOnlyEditor(client.$read);
  });

  it('names a source that only a request has', () => {
    const policy = definePolicy<any>('Row', { load: () => ({}) }).allow('read', () => true);
    class Tenants {
      @Security({ tenant: { header: 'X-Tenant' } }) read() {}
    }
    class Rows {
      @Authorize(policy, 'read', { query: 'id' }) read() {}
    }
    class Fine {
      @Authorize(policy, 'read') @Security({ tenant: () => 'a' }) read() {}
    }
    expect(() => enforcer.secure(new Tenants())).toThrow(/tenant names a header.*arguments: tenant: \(id\)/);
    expect(() => enforcer.secure(new Rows())).toThrow(/@Authorize names a query.*arguments: \(id\)/);
    expect([...new Securer().secureClass(Fine.prototype).get('read').sources]).toHaveLength(1);
    expect(new Securer().secureClass(Tenants.prototype).get('read').access.tenant).toEqual({
      from: 'header',
      name: 'x-tenant',
    });
  });
});

describe('a method that its constructor hands out', () => {
  function classes() {
    class Base {
      inherited() {
        ran();
      }
    }
    class Listener extends Base {
      handed = ['read', 'inherited'].map((key) => this[key].bind(this));
      constructor() {
        super();
        this.copied = this.copied.bind(this);
      }
      read(work: any = ran) {
        work();
      }
      copied() {
        ran();
      }
      @Authenticated() decorated() {}
    }
    return { Base, Listener };
  }

  it("leads to its instance's rules, and leaves other instances open", async () => {
    const { Base, Listener } = classes();
    const securer = securerOf(enforcer, [{ class: Listener, rule }]);
    const { decorated } = Listener.prototype;
    securer.expectInstanceRules(Listener.prototype, []);
    const { read } = Listener.prototype;
    securer.expectInstanceRules(Listener.prototype, []);
    expect(Listener.prototype).toMatchObject({ decorated, read });
    expect(Object.getOwnPropertyDescriptor(Listener.prototype, 'inherited')).toMatchObject({
      enumerable: false,
      writable: true,
      configurable: true,
    });
    const listener = new Listener();
    securer.secureInstance(listener);
    for (const work of [...listener.handed, listener.copied, listener.read]) await expectOnlyEditor(work);
    for (const work of [...new Listener().handed, new Listener().copied, new Base().inherited, read])
      expect(await outcome(work)).toBe('granted');
    await as('editor', () => listener.read(listener.handed[1]));
    expect(events).toEqual(['Listener.read editor', 'Listener.inherited editor']);
  });

  it("leads to a token's rules", async () => {
    const { Listener } = classes();
    @Secured('EDITOR')
    class Token {}
    const securer = securerOf(enforcer);
    const token = new TokenRules(securer, Token.prototype);
    const missing: any = { key: 'missing', origin: {} };
    securer.expectInstanceRules(Listener.prototype, [...token.rulesFor(Listener.prototype), missing]);
    const listener = new Listener();
    token.enforce(listener, token.rulesFor(listener), false);
    for (const work of listener.handed) await expectOnlyEditor(work);
    expect('missing' in listener).toBe(false);
  });

  it('is checked once through super, and in a subclass that has no override', async () => {
    const { Listener } = classes();
    class Override extends Listener {
      read() {
        super.read();
      }
    }
    class Heir extends Listener {}
    const securer = securerOf(enforcer, [{ class: Listener, rule }]);
    for (const Type of [Listener, Override, Heir]) {
      securer.expectInstanceRules(Type.prototype, []);
      const listener = new Type();
      securer.secureInstance(listener);
      await expectOnlyEditor(listener.handed[0]);
    }
  });

  it("is not prepared where no instance's rule will come", () => {
    const { Listener } = classes();
    const { read } = Listener.prototype;
    new Securer().expectInstanceRules(Listener.prototype, [{ key: 'read' } as any]);
    expect(Listener.prototype.read).toBe(read);
  });
});

describe('a standard decorator', () => {
  // Called as the compiler would, so that these run in either dialect.
  function define(decorators, { name = 'read', isStatic = false, isPrivate = false } = {}) {
    const [metadata, initializers] = [{}, []];
    const addInitializer = (initializer) => initializers.push(initializer);
    const context = { kind: 'method', name, static: isStatic, private: isPrivate, metadata, addInitializer };
    const method = decorators.reduce(
      (inner, decorator) => decorator(inner, context),
      function () {
        ran();
      },
    );
    class Made {
      constructor() {
        for (const initializer of initializers) initializer.call(this);
      }
    }
    Object.defineProperty(Made, (Symbol as any).metadata, { value: metadata });
    if (!isPrivate)
      Object.defineProperty(isStatic ? Made : Made.prototype, name, { value: method, configurable: true });
    return { Made: Made as any, method, metadata };
  }

  it('secures a method, a static method, and a method that is detached from an instance', async () => {
    const { Made, method } = define([Secured('EDITOR'), PreAuthorize(() => true)]);
    expect(method).toThrow(/must be called on an instance/);
    const made = new Made();
    await expectOnlyEditor(method);
    await expectOnlyEditor(() => made.read());
    const statics = define([Secured('EDITOR')], { isStatic: true }).Made;
    await expectOnlyEditor(() => statics.read());
  });

  it("keeps a private method's rules together, and apart from a subclass's of that name", async () => {
    const options = { name: '#read', isPrivate: true };
    const { Made, method } = define([PreAuthorize(() => true), Secured('EDITOR')], options);
    class Sub extends Made {
      @Public() '#read'() {}
    }
    await expectOnlyEditor(() => method.call(new Sub()));
  });

  it('gives each private method its own rules', async () => {
    const { Made, method, metadata } = define([Secured('EDITOR')], { name: '#a', isPrivate: true });
    const context = { kind: 'method', name: '#b', private: true, metadata, addInitializer() {} };
    const open: any = Public()(() => {}, context as any);
    expect(await outcome(() => open.call(new Made()))).toBe('granted');
    await expectOnlyEditor(() => method.call(new Made()));
  });

  it("secures a class, whose methods' decorators ran before it had its metadata", async () => {
    const metadata = {};
    class Made {
      other() {
        ran();
      }
      read() {}
    }
    const context: any = { kind: 'method', name: 'read', metadata, addInitializer() {} };
    Made.prototype.read = Public()(Made.prototype.read, context) as any;
    Secured('EDITOR')(Made, { kind: 'class', name: 'Made', metadata } as any);
    await expectOnlyEditor(() => new Made().other());
    expect(await outcome(() => new Made().read())).toBe('granted');
  });

  it('refuses a field, and a compiler that gives no metadata', () => {
    const apply = (context) => () => Public()(undefined, { name: 'read', ...context });
    expect(apply({ kind: 'field', metadata: {} })).toThrow(/@Public on read: a field, accessor/);
    expect(apply({ kind: 'method' })).toThrow(/TypeScript 5.2/);
  });
});

describe('a wrapper', () => {
  it('rejects for a method that is declared to return a promise', async () => {
    class Orders {
      @Secured('EDITOR') read(): Promise<void> {
        return Promise.resolve(ran());
      }
    }
    const read = () => new Orders().read();
    if (isLegacy) expect(await outcome(read())).toBe('SESSION_MISSING');
    await expectOnlyEditor(read);
  });

  it("tells the one behind another library's that it has checked, and no other", async () => {
    const before = decorating(
      (method) =>
        function (work) {
          work.call(this);
          return method.call(this, work);
        },
    );
    class Orders {
      @Authenticated() @before @PreAuthorize(() => true) read(_work) {}
      @Secured('EDITOR') edit() {
        ran();
      }
    }
    const orders = new Orders();
    expect(await outcome(as('user', () => orders.read(orders.edit)))).toBe('ROLE_MISSING');
    expect(ran).not.toHaveBeenCalled();
    expect(await outcome(as('editor', () => orders.read(orders.edit)))).toBe('granted');
  });
});
