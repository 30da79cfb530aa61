import {
  Authenticated,
  hasRole,
  PermitAll,
  PostAuthorize,
  PreAuthorize,
  PreFilter,
  Public,
  Secured,
  Security,
  SecurityContextHolder,
} from '@rest-security/core';
import { TokenRules } from '@rest-security/core/internal';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { outcome, setUp } from '../fixtures.js';
import { securerOf, TestRequest, withFramework } from '../framework.js';
import { decorating } from './other-library.js';

const { enforcer, as } = setUp();
const ran = vi.fn();
const rule = { roles: ['EDITOR'] };
beforeEach(() => void ran.mockClear());

async function expectOnlyEditor(work, code = 'ROLE_MISSING') {
  ran.mockClear();
  expect([await outcome(as('user', work)), ran.mock.calls.length]).toEqual([code, 0]);
  expect([await outcome(as('editor', work)), ran.mock.calls.length]).toEqual(['granted', 1]);
}

function underToken(securer, { prototype }, instance, isShared = false): any {
  const token = new TokenRules(securer, prototype);
  return token.enforce(instance, token.rulesFor(instance), isShared);
}

describe('a subclass', () => {
  it("with no decorator gives its override the method's rule", async () => {
    class Base {
      @Secured('EDITOR') read() {}
    }
    class Sub extends Base {
      read() {
        ran();
      }
    }
    const sub = enforcer.secure(new Sub());
    await expectOnlyEditor(() => sub.read());
    expect(securerOf(enforcer).hasRules(class extends Base {}.prototype)).toBe(true);
  });

  it('adds its predicate to an inherited method that has a rule', async () => {
    class Base {
      @Authenticated() read() {
        ran();
      }
      later() {}
    }
    @PreAuthorize(hasRole('EDITOR'))
    class Sub extends Base {}
    await expectOnlyEditor(() => new Sub().read(), 'RULE_DENIED');
  });

  it("adds its predicate to an inherited method that was prepared for a token's rules", async () => {
    const traced = decorating(
      (method) =>
        function () {
          return method.call(this);
        },
    );
    class Base {
      @traced @Authenticated() read() {
        ran();
      }
    }
    @PreAuthorize(hasRole('EDITOR'))
    class Sub extends Base {}
    securerOf(enforcer).expectInstanceRules(Sub.prototype, [{ key: 'read', origin: {} } as any]);
    await expectOnlyEditor(() => new Sub().read(), 'RULE_DENIED');
  });

  it('does not inherit @Public() on an override that a protect entry covers', async () => {
    class Base {
      @Public() read() {}
    }
    class Sub extends Base {
      read() {
        ran();
      }
    }
    class Below extends Sub {
      read() {
        super.read();
      }
    }
    const securer = securerOf(enforcer, [{ class: Sub, rule }]);
    securer.expectInstanceRules(Sub.prototype, []);
    for (const instance of [new Sub(), new Below()]) {
      securer.secureInstance(instance);
      await expectOnlyEditor(() => instance.read());
    }
  });

  it('keeps its rules although it defines isPrototypeOf', async () => {
    @Secured('EDITOR')
    class Odd extends class {} {
      isPrototypeOf() {
        return false;
      }
      read() {
        ran();
      }
    }
    await expectOnlyEditor(() => new Odd().read());
  });
});

describe("a token's weaker rule", () => {
  it.each([false, true])("does not replace the object's own (shared: %s)", async (isShared) => {
    @Authenticated()
    class Token {}
    class Service {
      @Secured('EDITOR') read() {
        ran();
      }
    }
    const securer = securerOf(enforcer);
    const service = underToken(securer, Token, new Service(), isShared);
    const { read } = service;
    if (!isShared) securer.secureInstance(service);
    expect(service.read).toBe(read);
    await expectOnlyEditor(() => service.read());
  });
});

describe('a protect entry', () => {
  it("that comes later leaves a token's rule on a bound copy", async () => {
    @Secured('EDITOR')
    class Token {
      read() {}
    }
    class Service {
      constructor() {
        this.read = this.read.bind(this);
      }
      read() {
        ran();
      }
    }
    const securer = securerOf(enforcer);
    const service = underToken(securer, Token, new Service());
    securer.protect([{ class: Service, rule: 'authenticated' }]);
    securer.secureInstance(service);
    await expectOnlyEditor(service.read);
  });

  it("for a class covers its handlers, and a function that takes a method's place", async () => {
    class Client {
      read() {}
      async later() {}
    }
    const securer = securerOf(enforcer, [{ class: Client, rule }]);
    expect(securer.secureHandler(Client.prototype, 'read', 'public').access).toMatchObject(rule);
    const client = Object.assign(new Client(), {
      read: function () {
        ran();
      },
    });
    securer.secureInstance(client);
    await expectOnlyEditor(client.read);
    expect(client.read).toThrow(/needs a caller/);
    expect(await outcome(client.later())).toBe('SESSION_MISSING');
  });
});

describe('a request', () => {
  class Users {
    @Security({ sameUser: { query: 'userId' } }) read() {
      ran();
    }
  }

  it('is read under the very name that the rule gives', async () => {
    const read = (ids) => outcome(new TestRequest(enforcer, 'user', ids).serve(new Users(), 'read'));
    expect([await read({ userId: 'other', userid: 'user' }), ran.mock.calls.length]).toEqual([
      'NOT_SAME_USER',
      0,
    ]);
    expect(await read({ userId: 'user' })).toBe('granted');
  });

  it('is refused if its id is gone after the guard', async () => {
    const request = new TestRequest(enforcer, 'user', { userId: 'user' });
    await request.guard(new Users(), 'read');
    request.ids = {};
    expect(await outcome(() => request.run(() => new Users().read()))).toBe('NOT_SAME_USER');
    expect(ran).not.toHaveBeenCalled();
  });

  it('leaves a bound callback the caller that it had then', () => {
    const request = new TestRequest(enforcer, 'user');
    const whoAmI = request.run(() =>
      SecurityContextHolder.bind(() => SecurityContextHolder.getContext().userId),
    );
    request.accept(new TestRequest(enforcer, 'admin').call);
    expect(whoAmI()).toBe('user');
  });
});

it("keeps a class's rule on a method that is called on a function, or on nothing", async () => {
  @Secured('EDITOR')
  class Pages {
    edit() {
      ran();
    }
    @PermitAll() read() {}
  }
  const { edit, read } = new Pages();
  await expectOnlyEditor(() => edit.call(() => {}));
  expect([await outcome(edit), await outcome(read)]).toEqual(['SESSION_MISSING', 'granted']);
});

it('judges what a function with a then method gives, and not the function', async () => {
  class Orders {
    @PostAuthorize(({ result }: any) => result !== 'secret') read(value) {
      return Object.assign(() => {}, { then: (resolve) => resolve(value) });
    }
  }
  const read = (value) => outcome(as('user', () => new Orders().read(value)));
  expect([await read('secret'), await read('open')]).toEqual(['RULE_DENIED', 'granted']);
});

it('stops a class from loading for a misplaced decorator, or a position that no argument has', () => {
  for (const arg of [-1, 0.5]) expect(() => PreFilter(() => true, { arg })(class {})).toThrow(TypeError);
  expect(() => Secured(class {} as any)).toThrow(/parentheses/);
  expect(() => Public()({}, 'field')).toThrow(TypeError);
});

it.each([
  ['a framework is loaded', () => withFramework()],
  [
    'a standard decorator runs',
    () => Public()(() => {}, { kind: 'method', name: 'other', metadata: {}, addInitializer() {} } as any),
  ],
])('applies a decorator that comes after a first call, also if %s then', async (_name, change) => {
  class Late {
    @PreAuthorize(() => true) read() {
      ran();
    }
  }
  expect(await outcome(as('user', () => new Late().read()))).toBe('granted');
  Secured('EDITOR')(Late.prototype, 'read', Object.getOwnPropertyDescriptor(Late.prototype, 'read'));
  change();
  await expectOnlyEditor(() => new Late().read());
});

it('defines the symbol that standard decorators need', () => {
  expect((Symbol as any).metadata).toBeTypeOf('symbol');
});

it("pulls a stream as its caller when another library's wrapper has replaced the generator", async () => {
  const replaced = decorating((method) =>
    Object.setPrototypeOf(
      () => ({
        [Symbol.asyncIterator]() {
          return this;
        },
        next: async () => ({ value: SecurityContextHolder.getContext().userId }),
      }),
      Object.getPrototypeOf(method),
    ),
  );
  class Feed {
    @Authenticated() @replaced async *read() {}
  }
  const stream: any = await as('user', () => new Feed().read());
  expect((await as('admin', () => stream.next())).value).toBe('user');
});
