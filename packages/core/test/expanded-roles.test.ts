import { SecurityEnforcer } from '@rest-security/core';
import { expect, it } from 'vitest';

const { freeze } = Object;

/** Gives a function that signs in a user, under a hierarchy of 1,000 roles. */
function start() {
  let current;
  const roleHierarchy = { TOP: Array.from({ length: 1000 }, (_, role) => `R${role}`), CLERK: ['R1'] };
  const enforcer = new SecurityEnforcer(
    { findSession: () => ({ userId: 'u1' }) },
    { findUser: () => current },
    { roleHierarchy },
  );
  return (user) => ((current = user), enforcer.authenticate({ sessionId: 's1' }));
}

const userWith = (roles, inShop = []) =>
  freeze({ roles: freeze(roles), memberships: freeze({ shop: freeze(inShop) }) });

it('shares one expanded set between frozen users with the same roles, and no others', async () => {
  const callerOf = start();
  const top = await callerOf(userWith(['TOP'], ['CLERK']));
  const clerk = await callerOf(userWith(['CLERK'], ['TOP']));
  expect((await callerOf(userWith(['TOP']))).roles).toBe(top.roles);
  expect([top.hasRole('R2'), top.hasRoleIn('shop', 'R1'), top.hasRoleIn('shop', 'R2')]).toEqual([
    true,
    true,
    false,
  ]);
  expect([clerk.hasRole('R2'), clerk.hasRoleIn('shop', 'R2')]).toEqual([false, true]);
  await callerOf(userWith(['CLERK', 'A', 'B']));
  expect((await callerOf(userWith(['CLERK', 'A,B']))).hasRole('A')).toBe(false);
});

it('keeps many users whose expanded sets are equal, and lets go when they differ', async () => {
  const callerOf = start();
  const first = userWith(['USER']);
  const { roles } = await callerOf(first);
  for (let user = 0; user < 500; user++) await callerOf(userWith([`U${user}`], ['TOP']));
  expect((await callerOf(first)).roles).toBe(roles);
  for (let user = 0; user < 500; user++) await callerOf(userWith([], ['TOP', `U${user}`]));
  const again = (await callerOf(first)).roles;
  expect(again).not.toBe(roles);
  expect(again).toEqual(roles);
  expect((await callerOf(first)).roles).toBe(again);
});
