// One test for each Spring Security feature that the manual names.
import {
  anyOf,
  authenticatedWithin,
  DenyAll,
  hasAnyAuthority,
  hasAnyRole,
  hasAuthority,
  hasFactors,
  hasIpAddress,
  hasRole,
  isAnonymous,
  isAuthenticated,
  PermitAll,
  PostAuthorize,
  PostFilter,
  PreAuthorize,
  PreFilter,
  Public,
  RolesAllowed,
  Secured,
  Security,
  SecurityEnforcer,
} from '@rest-security/core';
import { withMockUser } from '@rest-security/core/testing';
import { JwtConfig, JwtSecurityController } from '@rest-security/jwt';
import { expect, it, vi } from 'vitest';
import { outcome, setUp } from '../fixtures.js';

const now = Date.now() / 1000;
class Projects {
  isMember(userId, id) {
    return userId === 'ann' && id === 'p1';
  }
}
const options = {
  ip: '10.1.2.3',
  roleHierarchy: 'BOSS > EDITOR',
  resolver: (token) => new token(),
  permissionEvaluator: {
    hasPermission: (caller, target, permission) => target.ownerId === caller.userId && permission === 'read',
    hasPermissionById: async (caller, id, type, permission) =>
      `${caller.userId} ${id} ${type} ${permission}` === 'ann 7 Order read',
  },
};
const businessHours = async ({ args: [hour] }) => hour < 18;
const EditorOnly = () => Security({ roles: ['EDITOR'] });
const ann = { userId: 'ann' };
const bob = { userId: 'bob' };

it.each<any>(
  [
    ['hasRole', PreAuthorize(hasRole('EDITOR')), [{ roles: ['EDITOR'] }], [{ roles: ['ADMIN'] }]],
    ['hasAnyRole', PreAuthorize(hasAnyRole('A', 'B')), [{ roles: ['B'] }], [{ roles: ['C'] }]],
    ['hasAuthority', PreAuthorize(hasAuthority('read')), [{ authorities: ['read'] }], [{ roles: ['read'] }]],
    [
      'hasAnyAuthority',
      PreAuthorize(hasAnyAuthority('a', 'b')),
      [{ authorities: ['b'] }],
      [{ authorities: ['c'] }],
    ],
    [
      'principal',
      PreAuthorize(({ caller }) => caller.claims.tenant === 't1'),
      [{ claims: { tenant: 't1' } }],
      [{}],
    ],
    [
      'isFullyAuthenticated',
      PreAuthorize(authenticatedWithin(300)),
      [{ claims: { auth_time: now } }],
      [{ claims: { auth_time: now - 301, iat: now } }],
    ],
    [
      'required factors',
      PreAuthorize(hasFactors('pwd', 'otp')),
      [{ claims: { amr: ['otp', { method: 'pwd' }] } }],
      [{ claims: { amr: ['pwd'] } }],
    ],
    [
      'hasIpAddress',
      PreAuthorize(anyOf(hasIpAddress('192.168.0.0/16'), hasRole('VPN'))),
      [{ roles: ['VPN'] }],
      [{}],
    ],
    [
      '#parameter',
      PreAuthorize(({ caller, args: [id] }) => id === caller.userId),
      [ann, 'ann'],
      [bob, 'ann'],
    ],
    [
      '@bean.method()',
      PreAuthorize<[string]>(({ caller, args: [id], inject }) =>
        inject(Projects).isMember(caller.userId, id),
      ),
      [ann, 'p1'],
      [ann, 'p2'],
    ],
    [
      'hasPermission on an object',
      PreAuthorize(({ hasPermission, args: [order] }) => hasPermission(order, 'read')),
      [ann, { ownerId: 'ann' }],
      [bob, { ownerId: 'ann' }],
    ],
    [
      'hasPermission on an id',
      PreAuthorize(({ hasPermission, args: [id] }) => hasPermission(id, 'Order', 'read')),
      [ann, 7],
      [ann, 8],
    ],
    ['a custom authorization manager', PreAuthorize(businessHours as any), [ann, 9], [ann, 20]],
    ['@Secured', Secured('A', 'B'), [{ roles: ['B'] }], [{ roles: ['C'] }], 'ROLE_MISSING'],
    ['@RolesAllowed', RolesAllowed('A'), [{ roles: ['A'] }], [{ roles: ['C'] }], 'ROLE_MISSING'],
    ['a hierarchy', Secured('EDITOR'), [{ roles: ['BOSS'] }], [{ roles: ['USER'] }], 'ROLE_MISSING'],
    ['a composed annotation', EditorOnly(), [{ roles: ['EDITOR'] }], [{}], 'ROLE_MISSING'],
  ].map((row) => [...row, 'RULE_DENIED'].slice(0, 5)),
)('%s', async (_name, rule, granted, refused, code) => {
  const ran = vi.fn();
  class Service {
    @rule async work(_argument) {
      ran();
    }
  }
  const call = ([user, argument]: any) =>
    outcome(withMockUser(user, () => new Service().work(argument), options));
  expect(await call(refused)).toBe(code);
  expect(ran).not.toHaveBeenCalled();
  expect(await call(granted)).toBe('granted');
  expect(ran).toHaveBeenCalledOnce();
});

it('isAuthenticated, isAnonymous, @PermitAll and @DenyAll', async () => {
  class Service {
    @Public() @PreAuthorize(isAuthenticated()) known() {}
    @Public() @PreAuthorize(isAnonymous()) unknown() {}
    @PermitAll() all() {}
    @DenyAll() none() {}
  }
  const outcomes = () =>
    Promise.all(['known', 'unknown', 'all', 'none'].map((method) => outcome(() => new Service()[method]())));
  expect(await outcomes()).toEqual(['RULE_DENIED', 'granted', 'granted', 'SESSION_MISSING']);
  expect(await withMockUser({ roles: ['ADMIN'] }, outcomes)).toEqual([
    'granted',
    'RULE_DENIED',
    'granted',
    'RULE_DENIED',
  ]);
});

it('returnObject, filterObject and filterTarget', async () => {
  class Service {
    @PostAuthorize(({ caller, result }) => result === caller.userId) one(owner) {
      return owner;
    }
    @PostFilter(({ caller, item }) => item === caller.userId) many() {
      return ['ann', 'bob'];
    }
    @PreFilter(({ caller, item }) => item === caller.userId, { arg: 1 }) save(tags, owners) {
      return [tags, owners];
    }
  }
  const service = new Service();
  withMockUser(ann, () => {
    expect([service.one('ann'), service.many(), service.save(['x'], ['bob', 'ann'])]).toEqual([
      'ann',
      ['ann'],
      [['x'], ['ann']],
    ]);
    expect(() => service.one('bob')).toThrow(/@PostAuthorize refused/);
  });
});

it("a class's rule overridden on a method", async () => {
  @PreAuthorize(hasRole('A'))
  class Service {
    usual() {}
    @PreAuthorize(hasRole('B')) special() {}
  }
  const outcomes = (role) =>
    withMockUser({ roles: [role] }, () =>
      Promise.all([outcome(() => new Service().usual()), outcome(() => new Service().special())]),
    );
  expect([await outcomes('A'), await outcomes('B')]).toEqual([
    ['granted', 'RULE_DENIED'],
    ['RULE_DENIED', 'granted'],
  ]);
});

it('the ROLE_ prefix', async () => {
  const sessions = { findSession: () => ({ userId: 'ann', claims: { roles: ['ROLE_EDITOR'] } }) };
  const enforce = (options) =>
    new SecurityEnforcer(
      sessions,
      new JwtSecurityController(JwtConfig.withSecret('s'.repeat(32), options)),
    ).enforce({ sessionId: 's' }, 'EDITOR');
  expect([await outcome(enforce({ rolePrefix: 'ROLE_' })), await outcome(enforce({}))]).toEqual([
    'granted',
    'ROLE_MISSING',
  ]);
});

it('a pointcut, and run-as', async () => {
  const { enforcer, events } = setUp();
  class BillingService {
    deleteAll() {
      return 'deleted';
    }
  }
  const billing = enforcer.secure(new BillingService(), {
    protect: [{ class: '*Service', method: 'delete*', rule: { roles: ['JOB'] } }],
  });
  expect(await outcome(() => billing.deleteAll())).toBe('SESSION_MISSING');
  expect(enforcer.runAs({ userId: 'cleanup', roles: ['JOB'] }, () => billing.deleteAll())).toBe('deleted');
  expect(events).toEqual([
    'BillingService.deleteAll SESSION_MISSING',
    'SecurityEnforcer.runAs cleanup',
    'BillingService.deleteAll cleanup',
  ]);
});
