import {
  AccessDeniedException,
  definePolicy,
  parseBearer,
  PreAuthorize,
  SecuredRequest,
  Security,
  toHttpResponse,
} from '@rest-security/core';
import { checks } from '@rest-security/core/internal';
import { withMockUser } from '@rest-security/core/testing';
import { expect, it, vi } from 'vitest';
import { failureOf, outcome, setUp, store, tokenOf } from './fixtures.js';

const request = { sessionId: tokenOf('user') };

it('takes no token after a scheme that only ends in Bearer', () => {
  expect([parseBearer('XBearer T'), parseBearer('Bearer T')]).toEqual([undefined, 'T']);
});

it.each<any>(['A', 'A > B\nC', '- A > B', { A: ['B', null] }])(
  'refuses the hierarchy %j',
  (roleHierarchy) => {
    expect(() => setUp({ roleHierarchy })).toThrow(TypeError);
  },
);

it('takes a hyphen within a role of a hierarchy, and a space at either end of a chain', () => {
  for (const roleHierarchy of ['A-B > C', '-A > B', 'A- B > C D']) setUp({ roleHierarchy });
});

it('drops no part of a rule that it cannot read', async () => {
  const enforcer: any = setUp().enforcer;
  for (const wanted of [[{ roles: ['USER'] }, { authorities: ['x'] }], [['USER', undefined]]])
    expect(await outcome(enforcer.enforce(request, ...wanted))).toBe('TypeError');
  await expect(enforcer.enforce(null)).rejects.toThrow(/pass a request/);
});

it('compares a role that is a number as its text', async () => {
  const { enforcer } = setUp({}, { ...store, findUser: () => ({ roles: [7] }) });
  expect([await outcome(enforcer.enforce(request, 7)), await outcome(enforcer.enforce(request, 8))]).toEqual([
    'granted',
    'ROLE_MISSING',
  ]);
});

it.each<any>([
  { resolver: {} },
  { auditListener: { onAuthenticationSuccess() {}, onAuthenticationFailure: 1 } },
])('refuses the options %j', (options) => {
  expect(() => setUp(options)).toThrow(TypeError);
});

it('says what a credential is only if it is no text', async () => {
  const { enforcer } = setUp();
  await expect(enforcer.enforce({ sessionId: 1 as any })).rejects.toThrow(/KiB\. It is a number\.$/);
  await expect(enforcer.enforce({ sessionId: 'a'.repeat(40_000) })).rejects.toThrow(/KiB\.$/);
});

it('keeps the cause of an outage for a credential that is too short to be a secret', async () => {
  const cause = new Error('no abc');
  const { enforcer } = setUp({}, { ...store, findSession: () => Promise.reject(cause) });
  expect((await failureOf(enforcer.enforce({ sessionId: 'abc' }))).cause).toBe(cause);
});

it("audits a rule's own refusal as it is, and any other error without the credential", async () => {
  const onAuthenticationFailure = vi.fn();
  const { as } = setUp({ auditListener: { onAuthenticationFailure } });
  class Orders {
    @PreAuthorize(({ args }) => Promise.reject(args[0])) async read(_error) {}
    @Security({ sameUser: () => undefined }) write() {}
  }
  const own = new AccessDeniedException('ROLE_MISSING');
  for (const error of [own, new Error(tokenOf('user'))])
    await outcome(as('user', () => new Orders().read(error)));
  await outcome(as('user', () => new Orders().write()));
  const [first, second, third] = onAuthenticationFailure.mock.calls.map(([, , exception]) => exception);
  expect(first).toBe(own);
  expect(second.cause.message).toMatch(/^Error: \[credential\]/);
  expect(['cause' in third, third.message]).toEqual([false, 'Orders.write: sameUser found no user id.']);
  expect(toHttpResponse(third).headers).toStrictEqual({});
});

it('compares text with not, and with no operator of order', async () => {
  const can = (test, x) =>
    outcome(
      withMockUser({}, () =>
        definePolicy<any>('Row')
          .allow('read', () => ({ x: test }))
          .authorize('read', { x }),
      ),
    );
  expect([await can({ not: 'a' }, 'b'), await can({ not: 'a' }, 'a'), await can({ lt: 'b' }, 'a')]).toEqual([
    'granted',
    'RULE_DENIED',
    'TypeError',
  ]);
});

it('reads a field of an object, and none of text or of a function', () => {
  const holders = [{ length: 1 }, 'a', (_first) => {}];
  expect(holders.map((holder) => checks.ownValue(holder, 'length'))).toEqual([1, undefined, undefined]);
});

it("checks a store's own SecuredRequest with the enforcer that asks the store", async () => {
  class Users {
    @Security() find(_request) {}
  }
  const users = setUp().enforcer.secure(new Users());
  async function failureAs(inner) {
    const findUser = (id) => (
      id === 'editor' && users.find(new SecuredRequest(tokenOf(inner))),
      store.findUser(id)
    );
    const { enforcer } = setUp({ adminRole: false }, { ...store, findUser });
    return (await enforcer.begin({ credential: tokenOf('editor') })).failure?.code;
  }
  expect([await failureAs('admin'), await failureAs('user')]).toEqual(['ROLE_MISSING', undefined]);
});
