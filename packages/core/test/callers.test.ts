import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import {
  AccessDeniedException,
  allOf,
  anyOf,
  authenticatedWithin,
  AuthenticationException,
  hasAnyRole,
  hasAuthority,
  hasRole,
  not,
  PreAuthorize,
  Public,
  Secured,
  SecuredRequest,
  Security,
  SecurityContextHolder,
  SecurityUnavailableException,
} from '@rest-security/core';
import {
  Call,
  checks,
  configOf,
  describePredicate,
  isPlainObject,
  lookUp,
  names,
  noteOnId,
  toUserId,
} from '@rest-security/core/internal';
import { withMockUser } from '@rest-security/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { failureOf, outcome, setUp, store, tokenOf } from './fixtures.js';

const request = { sessionId: tokenOf('user') };
const finding = (user, options?) => setUp(options, { ...store, findUser: () => user }).enforcer;
const { freeze } = Object;

describe('a store', () => {
  it("is told the call's scheme, address and headers", async () => {
    const told = [];
    const tell = ({ scheme, ip, header, signal }) =>
      told.push([scheme, ip, header('X-One'), header('x-many'), signal.aborted]);
    const stores = {
      findSession: (...args) => (tell(args[1]), { userId: 'user' }),
      findUser: (...args) => (tell(args[2]), { roles: [] }),
    };
    const { enforcer } = setUp({}, stores);
    const header = (name) => ({ 'x-one': 'a', 'x-many': ['a'] })[name];
    await enforcer.begin({ credential: 't', ip: '10.0.0.1', header });
    await enforcer.begin({ credential: 't', ip: null });
    const [full, bare] = [
      ['default', '10.0.0.1', 'a', undefined, false],
      ['default', undefined, undefined, undefined, false],
    ];
    expect(told).toEqual([full, full, bare, bare]);
  });

  it('gets the call from enforce and from a SecuredRequest only if it declares that parameter', async () => {
    class Orders {
      @Public() read(_request) {}
    }
    const bare = { findSession: vi.fn(store.findSession), findUser: vi.fn(store.findUser) };
    const { enforcer } = setUp({}, bare);
    enforcer.secure(new Orders()).read(new SecuredRequest(request.sessionId));
    expect([bare.findSession.mock.calls[0].length, bare.findUser.mock.calls[0].length]).toEqual([1, 2]);
    const asking = {
      findSession: (_token, { scheme }) => ({ userId: scheme }),
      findUser: (_id, _session, { scheme }) => ({ roles: [scheme] }),
    };
    expect((await setUp({}, asking).enforcer.enforce(request, 'default')).userId).toBe('default');
  });

  it("of a scheme takes the place of the enforcer's", () => {
    const stores = { sessions: { findSession: () => ({ userId: 'editor' }) }, users: store, timeoutMs: 1 };
    const config = configOf(setUp().enforcer);
    const { caller }: any = lookUp({ config, credential: tokenOf('admin'), scheme: { name: 'key', stores } });
    expect([caller.userId, caller.scheme]).toEqual(['editor', 'key']);
  });

  it('that is too late has its signal aborted', async () => {
    let signal;
    const findUser = (_id, _session, call) => ((signal = call.signal), new Promise(() => {}));
    const error = await failureOf(setUp({ timeoutMs: 1 }, { ...store, findUser }).enforcer.enforce(request));
    expect([error.code, error.userId, signal.reason]).toEqual(['UNAVAILABLE', 'user', error]);
  });

  it('that fails is an outage, unless the framework knows its error', async () => {
    const cause = new Error('down');
    const { enforcer } = setUp({}, { ...store, findUser: () => Promise.reject(cause) });
    expect(await failureOf(enforcer.enforce(request))).toMatchObject({
      code: 'UNAVAILABLE',
      message: expect.stringContaining('see the cause'),
    });
    configOf(enforcer).refusalForStoreError = (_error, details) =>
      new AuthenticationException('USER_NOT_FOUND', undefined, details);
    expect(await failureOf(enforcer.enforce(request))).toMatchObject({ code: 'USER_NOT_FOUND', cause });
  });

  it('passes on the refusal of a caller that it named itself', async () => {
    class Users {
      @Secured('EDITOR') find(_request?) {}
      @Public() @PreAuthorize(() => false) open() {}
    }
    const users = setUp().enforcer.secure(new Users());
    for (const [findUser, code] of [
      [() => withMockUser({}, () => users.find()), 'ROLE_MISSING'],
      [() => users.find(new SecuredRequest('unknown')), 'SESSION_NOT_FOUND'],
      [() => users.open(), 'RULE_DENIED'],
    ])
      expect(await outcome(setUp({}, { ...store, findUser }).enforcer.enforce(request))).toBe(code);
  });
});

describe('a frozen user', () => {
  it('is read once if nothing in it can change', async () => {
    const roles = freeze(['USER']);
    for (const memberships of [undefined, null, freeze({ a: roles })]) {
      const enforcer = finding(freeze({ roles, memberships }));
      expect((await enforcer.enforce(request)).roles).toBe((await enforcer.enforce(request)).roles);
    }
  });

  it.each<any>([
    ['an open list', (held) => freeze({ a: freeze([]), b: held })],
    ['a frozen set', (held, set) => freeze({ b: freeze(set) })],
    ['a frozen map', (held) => freeze(new Map([['b', held]]))],
    ['a getter', (held) => freeze(Object.defineProperty({}, 'b', { enumerable: true, get: () => held }))],
  ])('loses a role in a tenant at once that was in %s', async (_name, make) => {
    const [held, set] = [['CLERK'], new Set(['CLERK'])];
    const enforcer = finding(freeze({ roles: freeze(['USER']), memberships: make(held, set) }));
    const isClerk = async () => (await enforcer.enforce(request)).hasRoleIn('b', 'CLERK');
    expect(await isClerk()).toBe(true);
    held.pop();
    set.clear();
    expect(await isClerk()).toBe(false);
  });

  it('loses a tenant at once that a getter no longer gives, or that is deleted', async () => {
    let memberships: any = freeze({ a: freeze([]) });
    const get = () => memberships;
    const enforcer = finding(
      freeze(Object.defineProperty({ roles: freeze(['USER']) }, 'memberships', { get })),
    );
    const tenants = async () => (await enforcer.enforce(request)).tenantsWith();
    expect(await tenants()).toEqual(['a']);
    memberships = { b: freeze([]) };
    expect(await tenants()).toEqual(['b']);
    delete memberships.b;
    expect(await tenants()).toEqual([]);
  });

  it('that a token gave still says what was dropped from it', async () => {
    const [roles, authorities] = [
      names.readNames([1, {}], 'roles'),
      names.readNames(['a', 1], 'authorities'),
    ];
    const user = names.frozenUser(roles, authorities, [['t', names.readNames(['CLERK'], 'roles')]]);
    expect(user).toEqual({ roles: ['1'], authorities: ['a'], memberships: { t: ['CLERK'] } });
    expect(names.frozenUser(roles, authorities)).not.toHaveProperty('memberships');
    await expect(finding(user).enforce(request)).rejects.toThrow(/roles, as no name: an object\.$/);
    await expect(finding(user).enforce(request, { authorities: ['1'] })).rejects.toThrow(/name: a number\.$/);
  });
});

describe('a caller', () => {
  it('has its principal and a copy of its claims, and prints neither', () => {
    const [principal, issued] = [{ secret: 1 }, new Date(1)];
    const caller = withMockUser(
      { principal, claims: { issued, none: null } },
      SecurityContextHolder.getContext,
    );
    expect(caller.principal).toBe(principal);
    expect([caller.claims, caller.sessionId]).toEqual([{ issued, none: null }, '']);
    expect(inspect(caller)).toBe("SecurityContext { userId: 'user', roles: [ 'USER' ], authorities: [] }");
    const empty = withMockUser({ principal: null, claims: null }, SecurityContextHolder.getContext);
    expect([empty.principal, empty.claims]).toEqual([undefined, {}]);
    expect(withMockUser({}, SecurityContextHolder.getContext).claims).toEqual({});
    expect(caller.roles.constructor).toBe(Set);
  });

  it('who is anonymous has nothing, and is no one when code runs as it', async () => {
    let caller;
    class Pages {
      @Public() @PreAuthorize((input) => Boolean((caller = input.caller))) read() {}
    }
    new Pages().read();
    expect([caller.roles.size, caller.scheme, caller.sessionId]).toEqual([0, 'default', '']);
    const { runWith, getContext } = SecurityContextHolder;
    expect(await setUp().as('admin', () => runWith(caller, getContext))).toBeUndefined();
  });

  it('keeps its credential, its failure and its names when its call gets another address', () => {
    const config = configOf(finding({ roles: ['USER', {}] }));
    const [found, refused]: any[] = [tokenOf('user'), 'unknown'].map((credential) =>
      lookUp({ config, credential }),
    );
    const moved = found.with({ ip: '10.0.0.1' });
    expect([moved.caller.sessionId, [...moved.caller.roles]]).toEqual([tokenOf('user'), ['USER']]);
    expect([Call.of(moved.caller).ip, Call.of(found.caller).ip]).toEqual(['10.0.0.1', undefined]);
    expect(found.with({}).caller).toBe(found.caller);
    expect(found.with({ config: undefined }).caller).toBe(found.caller);
    expect(refused.with({ ip: '10.0.0.1' })).toMatchObject({ caller: undefined, failure: refused.failure });
  });

  it('is an admin under the default settings only with the role ADMIN', async () => {
    class Pages {
      @Secured('EDITOR') edit() {}
    }
    const edit = (roles) => outcome(() => withMockUser({ roles }, () => new Pages().edit()));
    expect([await edit(['ADMIN']), await edit(['USER'])]).toEqual(['granted', 'ROLE_MISSING']);
    expect(new Call({ config: undefined }).isAdmin).toBe(false);
    const named = finding({ roles: ['false'] }, { adminRole: false });
    expect(await outcome(named.enforce(request))).toBe('ROLE_MISSING');
  });

  it('whom a job names is audited as no bypass', () => {
    const { enforcer, events } = setUp();
    enforcer.runAs({ userId: 'job', roles: [] }, () => {});
    expect(events).toEqual(['SecurityEnforcer.runAs job']);
  });
});

describe('an id', () => {
  it('is the hex text of an ObjectId, and of nothing that only resembles one', () => {
    const id = 'a'.repeat(24);
    const of = (hex) => toUserId({ toHexString: () => hex });
    expect(of(id)).toBe(id);
    for (const hex of [`${id}a`, `x${id}`, 'a', 'x'.repeat(24), [id]]) expect(of(hex)).toBeUndefined();
    expect(toUserId(Object.assign(() => {}, { toHexString: () => id }))).toBeUndefined();
  });

  it.each<any>([
    [null, 'null'],
    [' ', 'a blank string'],
    ['a', 'a string'],
    [1, 'a number'],
    [1.5, 'a number that is no safe integer'],
    [true, 'a boolean'],
    [[], 'an array'],
    [Promise.resolve(), 'a promise'],
    [{ then: 1 }, 'an object'],
  ])('that was %o is described as %s', (value, text) => {
    expect(noteOnId(value)).toBe(` It found ${text}, which is no id.`);
  });
});

describe('a refusal', () => {
  it('has a known code, and a cause only if it is given one', () => {
    expect(() => new AccessDeniedException('SESSION_MISSING' as any)).toThrow(/is its code/);
    expect(() => new AuthenticationException('toString' as any)).toThrow(/is its code/);
    expect('cause' in new SecurityUnavailableException()).toBe(false);
    expect(new SecurityUnavailableException().message).toBe('Access cannot be checked right now.');
  });

  it.each<any>([
    ['12345678', (text) => new Error(text)],
    ['it\'s "a"\n`token`', (text) => ({ text })],
    ['1234\\5678', (text) => new Error(text)],
    ['12345678', (text) => ({ a: { b: { c: { d: { text } } } } })],
  ])('keeps the credential %j out of its cause', async (sessionId, make) => {
    const findSession = (text) => Promise.reject(make(text));
    const { cause } = await failureOf(setUp({}, { ...store, findSession }).enforcer.enforce({ sessionId }));
    expect(cause.message).toMatch(/(: |')\[credential\]($|\n|')/);
  });

  it('names no session for an empty credential', async () => {
    const onAuthenticationFailure = vi.fn();
    await outcome(finding({}, { auditListener: { onAuthenticationFailure } }).enforce({ sessionId: '' }));
    expect(onAuthenticationFailure.mock.calls[0][0]).toBeUndefined();
  });

  it('gives no warning for a listener that hears only of grants or only of refusals', async () => {
    const warn = vi.spyOn(process, 'emitWarning');
    for (const auditListener of [
      { onAuthenticationFailure() {} },
      { onAuthenticationSuccess() {} },
      undefined,
    ])
      for (const role of ['USER', 'X'])
        await outcome(setUp({ auditListener }).enforcer.enforce(request, role));
    expect(warn).not.toHaveBeenCalled();
  });
});

it('describes a predicate by the calls that made it', () => {
  const mine = () => true;
  expect([
    describePredicate(anyOf(hasRole('A'), not(hasAuthority('b')), authenticatedWithin(5))),
    describePredicate(allOf(hasAnyRole('A', 'B'), mine, () => true)),
  ]).toEqual([
    { text: 'anyOf(hasRole("A"), not(hasAuthority("b")), authenticatedWithin(5))', isAboutCaller: true },
    { text: 'allOf(hasAnyRole("A", "B"), mine, custom)', isAboutCaller: false },
  ]);
});

it('takes the bounds of an option, and nothing beyond them', () => {
  const take = (value) => () => checks.assertMilliseconds(value, 'wait', 'here');
  for (const value of [1, 2 ** 31 - 1]) expect(take(value)).not.toThrow();
  for (const value of [0, 2 ** 31, '1', NaN]) expect(take(value)).toThrow(/wait must be 1 to 2147483647/);
  expect([{}, Object.create(null), runInNewContext('({})'), [], null, 1].map(isPlainObject)).toEqual([
    ...[true, true, true],
    ...[false, false, false],
  ]);
  expect(() => configOf({} as any)).toThrow(/Expected a SecurityEnforcer/);
  expect(() => configOf(undefined)).toThrow(/Expected a SecurityEnforcer/);
  expect(() => Security({ sameUser: { header: 'a' } as any })(class {})).toThrow(
    "{ param: 'id' }, { query }, { body }, { arg } or a function.",
  );
});
