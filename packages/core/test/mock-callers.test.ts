import 'reflect-metadata';
import {
  Authorize,
  definePolicy,
  hasIpAddress,
  PreAuthorize,
  Public,
  Secured,
  Security,
  SecurityContextHolder,
} from '@rest-security/core';
import { setDefaultCaller, withMockUser } from '@rest-security/core/testing';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { outcome, setUp } from './fixtures.js';
import { TestRequest, withFramework } from './framework.js';

const ran = vi.fn();
const { getContext } = SecurityContextHolder;
const asUser = (work, options?) => outcome(() => withMockUser({}, work, options));
beforeEach(() => void ran.mockClear());

it('is the user with the role USER, unless it is named', () => {
  expect(withMockUser({}, getContext).toJSON()).toEqual({ userId: 'user', roles: ['USER'], authorities: [] });
  expect(withMockUser({ userId: 7, roles: [] }, getContext)).toMatchObject({
    userId: '7',
    scheme: 'default',
  });
  expect(() => withMockUser(null, ran)).toThrow(/name the caller/);
  expect(() => withMockUser({}, ran, { timeoutMs: 1 } as any)).toThrow(/unknown option/);
  expect(() => withMockUser({}, undefined)).toThrow(/must be a function/);
  expect(ran).not.toHaveBeenCalled();
});

it('is the default only for code with no call of its own', () => {
  onTestFinished(() => setDefaultCaller(undefined));
  setDefaultCaller({ userId: 'fallback' });
  expect(getContext().userId).toBe('fallback');
  expect(withMockUser({}, getContext).userId).toBe('user');
  expect(new TestRequest(setUp().enforcer).run(getContext)).toBeUndefined();
  expect(SecurityContextHolder.runWith(undefined, getContext)).toBeUndefined();
  setDefaultCaller(undefined);
  expect(getContext()).toBeUndefined();
});

it("keeps its address under an instance's enforcer, whose settings its own replace", async () => {
  class Office {
    @Secured('CLERK') @PreAuthorize(hasIpAddress('10.0.0.1')) enter() {
      ran();
    }
  }
  const office = setUp({ roleHierarchy: 'USER > CLERK' }).enforcer.secure(new Office());
  const enter = (options) => asUser(() => office.enter(), options);
  expect([await enter({ ip: '10.0.0.2' }), await enter({ ip: '10.0.0.1', adminRole: false })]).toEqual([
    'RULE_DENIED',
    'ROLE_MISSING',
  ]);
  expect(ran).not.toHaveBeenCalled();
  expect(await enter({ ip: '10.0.0.1' })).toBe('granted');
});

describe('a handler that a test calls', () => {
  /** Leaves what parameter decorators would: for each parameter, the name that it asks for. */
  function handlerWith(...names) {
    class Users {
      @Security({ sameUser: 'userId' }) read(..._args) {
        ran();
      }
    }
    const parameters = Object.fromEntries(names.map((data, index) => [`p${index}`, { index, data }]));
    Reflect.defineMetadata('parameters', parameters, Users, 'read');
    Reflect.defineMetadata('other', [null, { index: '0', data: 'userId' }], Users, 'read');
    return new Users();
  }

  it.each<any>([
    [['other', 'USERID'], ['other', 'user'], 'granted'],
    [['other', 'userId'], ['user', 'other'], 'NOT_SAME_USER'],
    [['userId', 'userId'], ['user', 'other'], 'NOT_SAME_USER'],
    [['userId', undefined], ['user', { userId: 'other' }], 'granted'],
    [[undefined], [{ userId: 'user' }], 'granted'],
    [[undefined], [{ params: { userId: 'user' }, text: 'a', none: null }], 'granted'],
    [[undefined], [{ params: { userId: 'user' }, body: { userId: 'other' } }], 'NOT_SAME_USER'],
    [[undefined], [Object.create({ userId: 'user' })], 'NOT_SAME_USER'],
    [['filter'], [{ userId: 'user' }], 'NOT_SAME_USER'],
    [[], ['user'], 'NOT_SAME_USER'],
  ])('with the parameters %j and the arguments %j: %s', async (names, args, expected) => {
    expect(await asUser(() => handlerWith(...names).read(...args))).toBe(expected);
    expect(ran).toHaveBeenCalledTimes(Number(expected === 'granted'));
  });

  it('takes no id from the arguments of a real caller', async () => {
    expect(await outcome(setUp().as('user', () => handlerWith('userId').read('user')))).toBe('NOT_SAME_USER');
    expect(ran).not.toHaveBeenCalled();
  });

  it("takes the framework's word for where an id is", async () => {
    withFramework({ argumentsFrom: (_source, _method, args) => args.slice(1) });
    const read = (...args) => asUser(() => handlerWith('userId').read(...args));
    expect([await read('user', 'other'), await read('user')]).toEqual(['NOT_SAME_USER', 'NOT_SAME_USER']);
    expect(ran).not.toHaveBeenCalled();
    expect(await read('other', 'user')).toBe('granted');
  });

  it('may wait and use its helpers, as a service may not', async () => {
    function pages() {
      @Secured('EDITOR')
      class Pages {
        @Public() open(work = () => this.helper()) {
          return work();
        }
        @Secured('USER') @PreAuthorize(async () => true) wait() {}
        helper() {
          ran();
        }
      }
      return new Pages();
    }
    const both = async (instance) => [
      await asUser(() => instance.open()),
      await asUser(() => instance.wait()),
    ];
    expect([await both(pages()), ran.mock.calls.length]).toEqual([['ROLE_MISSING', 'TypeError'], 0]);
    const decorated = pages();
    for (const key of ['open', 'wait'])
      Reflect.defineMetadata('parameters', [{ index: 0 }], decorated.constructor, key);
    expect(await both(decorated)).toEqual(['granted', 'granted']);
    Reflect.defineMetadata('parameters', [{ index: 0 }], decorated.constructor, 'helper');
    expect(await asUser(() => decorated.open())).toBe('ROLE_MISSING');
    withFramework();
    expect(await both(decorated)).toEqual(['ROLE_MISSING', 'TypeError']);
    withFramework({ isRoute: (_holder, key) => key !== 'helper' });
    expect(await both(pages())).toEqual(['granted', 'granted']);
    const [first, second] = [pages(), pages()];
    expect(await asUser(() => first.open(() => second.open()))).toBe('ROLE_MISSING');
  });

  it('is audited, and has the row that it is given checked', async () => {
    withFramework({ rowParameters: () => [{ index: 0, policy: undefined }] });
    const policy = definePolicy<any>('Order', { load: ran }).allow('read', () => ({ ownerId: 'user' }));
    class Orders {
      @Authorize(policy, 'read', 'id') @Authorize(policy, 'read') async read(row) {
        ran(row);
        await policy.filter('read');
      }
      @Authorize(policy, 'read') list(_row) {
        return policy.filter('read');
      }
    }
    const auditListener = { onAuthenticationSuccess: vi.fn() };
    const read = (row) => asUser(() => new Orders().read(row), { auditListener });
    expect([await read({ ownerId: 'other' }), await read(undefined)]).toEqual(['RULE_DENIED', 'RULE_DENIED']);
    expect(await read({ ownerId: 'user' })).toBe('granted');
    expect(ran.mock.calls).toEqual([[{ ownerId: 'user' }]]);
    expect(auditListener.onAuthenticationSuccess).toHaveBeenCalledTimes(1);
    expect(await asUser(() => new Orders().list({}))).toBe('granted');
  });
});
