import { types } from 'node:util';
import { PostFilter, Secured, SecuredRequest } from '@rest-security/core';
import { TokenRules } from '@rest-security/core/internal';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { outcome, setUp, tokenOf } from '../fixtures.js';
import { securerOf } from '../framework.js';
import { onlyEditorCheck } from './only-editor.js';

const { enforcer, as, events } = setUp();
const ran = vi.fn();
beforeEach(() => void ran.mockClear());

const expectOnlyEditor = onlyEditorCheck({ as, events, ran });

function tokenFor(Token?, protect?) {
  @Secured('EDITOR')
  class Mailer {
    send() {}
    unused() {}
  }
  const securer = securerOf(enforcer, protect);
  const token = new TokenRules(securer, (Token ?? Mailer).prototype);
  const enforce = (instance, isShared = false): any =>
    token.enforce(instance, token.rulesFor(instance), isShared);
  const keysOf = (instance) => token.rulesFor(instance).map(({ key }) => key);
  return { securer, enforce, keysOf, Mailer };
}

class Smtp {
  #sent = 0;
  host = 'mail';
  model = class {};
  bound = ran.bind(null);
  arrow = () => ran();
  send(_request?) {
    ran(++this.#sent);
  }
  chain() {
    return this;
  }
  onModuleInit() {
    return this.send();
  }
}

describe("a token's rules", () => {
  it('cover the methods that the object has, and no dependency', () => {
    const { keysOf } = tokenFor();
    expect(keysOf(new Smtp())).toEqual(['send', 'arrow', 'chain', 'onModuleInit']);
    expect(keysOf({ send: ran.bind(null), unused: 'text' })).toEqual(['send']);
    expect(keysOf(Object.assign(Object.create(null), { other() {} }))).toEqual(['other']);
    expect(keysOf(Object.create({ toString() {} }))).toEqual(['toString']);
    expect(keysOf(new Proxy({}, {}))).toEqual(['send', 'unused']);
  });

  it('leave a method open that the token has no rule for', async () => {
    class Partly {
      @Secured('EDITOR') send() {}
    }
    const { enforce, keysOf } = tokenFor(Partly);
    expect(keysOf(new Smtp())).toEqual(['send', 'onModuleInit']);
    const view = enforce(new Smtp(), true);
    expect([view.chain(), view.chain]).toEqual([view, view.chain]);
    expect(view.chain()).toBe(view);
    await expectOnlyEditor(() => view.send());
  });

  it('are put on an object that no one else uses, once', async () => {
    const { enforce } = tokenFor();
    const smtp = new Smtp();
    for (const isShared of [false, false, true]) expect(enforce(smtp, isShared)).toBe(smtp);
    await expectOnlyEditor(() => smtp.send());
    await expectOnlyEditor(smtp.arrow);
    Object.assign(smtp, { added: () => ran() });
    await expectOnlyEditor(enforce(smtp).added);
    await expectOnlyEditor(() => smtp.send());
    expect(await outcome(() => smtp.onModuleInit())).toBe('granted');
  });

  it('are put on a method that a getter gives', async () => {
    const object = Object.create(Object.defineProperty({}, 'send', { get: () => () => ran() }));
    await expectOnlyEditor(tokenFor().enforce(object).send);
  });

  it("bring the app's enforcer, unless the object has one", async () => {
    const send = (smtp, userId) => outcome(() => smtp.send(new SecuredRequest(tokenOf(userId))));
    const smtp = tokenFor().enforce(new Smtp());
    expect([await send(smtp, 'user'), await send(smtp, 'editor')]).toEqual(['ROLE_MISSING', 'granted']);
    const protect = [{ class: Smtp, method: 'chain', rule: 'deny' as const }];
    const owned = setUp({ adminRole: false }).enforcer.secure(new Smtp(), { protect });
    expect(await send(tokenFor().enforce(owned), 'admin')).toBe('ROLE_MISSING');
  });

  it.each<any>([
    ['shared', (smtp) => smtp, true],
    ['closed to new fields', Object.preventExtensions, false],
  ])('stand in front of an object that is %s', async (_name, change, isShared) => {
    const { enforce } = tokenFor();
    const smtp = change(new Smtp());
    const view = enforce(smtp, isShared);
    await expectOnlyEditor(() => view.send());
    await expectOnlyEditor(view.arrow);
    expect(await outcome(() => smtp.send())).toBe('granted');
    for (const key of ['host', 'model', 'bound', 'constructor']) expect(view[key]).toBe(smtp[key]);
    expect([view.send === view.send, 'send' in view, 'other' in view]).toEqual([true, true, false]);
    expect(view.hasOwnProperty.call(smtp, 'host')).toBe(true);
    expect(await as('editor', () => [view.chain() === view, view.send()])).toEqual([true, undefined]);
    expect(enforce(view, isShared)).toBe(view);
    expect(await outcome(() => view.send(new SecuredRequest(tokenOf('user'))))).toBe('ROLE_MISSING');
  });

  it('follow a method that is replaced behind them', async () => {
    const smtp = new Smtp();
    const view = tokenFor().enforce(smtp, true);
    await expectOnlyEditor(view.send);
    smtp.send = () => ran('new');
    await expectOnlyEditor(view.send);
    expect(ran).toHaveBeenCalledWith('new');
  });

  it("add to another token's, on the object or in front of it", async () => {
    @Secured('USER')
    class ForUsers {}
    for (const isShared of [false, true]) {
      const twice = tokenFor(ForUsers).enforce(tokenFor().enforce(new Smtp(), isShared), isShared);
      for (const id of ['user', 'editor']) expect(await outcome(as(id, twice.send))).toBe('ROLE_MISSING');
    }
    expect(ran).not.toHaveBeenCalled();
  });

  it('cover the methods that a Proxy makes up', async () => {
    const made = new Proxy({}, { get: (_target, key) => (key === 'anything' ? ran : undefined) });
    class Plain {}
    const { enforce, securer } = tokenFor(Plain, [{ class: Plain, rule: { roles: ['EDITOR'] } }]);
    const view = enforce(made);
    expect(() => securer.protection.assertAllUsed()).not.toThrow();
    await expectOnlyEditor(() => view.anything());
  });

  it('count an entry as used only for a Proxy with no methods, of that token', () => {
    class Plain {}
    for (const [object, type] of [
      [{}, Plain],
      [new Proxy({ other() {} }, {}), Plain],
      [new Proxy({}, {}), Smtp],
    ]) {
      const { keysOf, securer } = tokenFor(Plain, [{ class: type, method: 'send', rule: 'deny' }]);
      keysOf(object);
      expect(() => securer.protection.assertAllUsed()).toThrow(/matches no method/);
    }
  });

  it('take in a protect entry that comes after a method was read', async () => {
    class Plain {}
    const { enforce, securer } = tokenFor(Plain);
    const view = enforce(new Smtp(), true);
    expect([types.isProxy(view), await outcome(view.send)]).toEqual([true, 'granted']);
    securer.protect([{ class: Plain, rule: { roles: ['EDITOR'] } }]);
    await expectOnlyEditor(() => view.send());
  });

  it('cannot be enforced on a function or a frozen method', () => {
    const { enforce } = tokenFor();
    expect(enforce(Object.assign(() => {}, { send() {} }))).toBeUndefined();
    expect(enforce(Object.defineProperty(new Smtp(), 'send', { value() {} }))).toBeUndefined();
  });

  it("are left to the object's class if that has the same rule, and nothing more", () => {
    const { keysOf, Mailer } = tokenFor();
    expect(keysOf(new (class extends Mailer {})())).toEqual([]);
    class Listing extends Mailer {
      @PostFilter(() => true) send() {}
    }
    expect(tokenFor(Listing).keysOf(new Mailer())).toEqual(['send']);
    @Secured('USER')
    class Weaker {
      send() {}
    }
    expect(keysOf(new Weaker())).toEqual(['send']);
  });

  it("get a later protect entry for the object's own class in front of them", async () => {
    const { enforce, securer } = tokenFor();
    const smtp = enforce(new Smtp());
    securer.protect([{ class: Smtp, method: 'send', rule: { authorities: ['orders:read'] } }]);
    for (let times = 0; times < 2; times++) securer.secureInstance(smtp);
    enforce(smtp);
    const send = (userId) => outcome(as(userId, () => smtp.send()));
    expect([await send('admin'), await send('user')]).toEqual(['AUTHORITY_MISSING', 'ROLE_MISSING']);
    expect(ran).not.toHaveBeenCalled();
    expect([await send('editor'), events]).toEqual(['granted', ['Smtp.send editor', 'Mailer.send editor']]);
  });
});
