// One request's check of one row: the rules are worked out for the caller, and then asked.
import assert from 'node:assert/strict';
import { AbilityBuilder, createMongoAbility, type MongoAbility } from '@casl/ability';
import { definePolicy, SecurityEnforcer } from '@rest-security/core';
import { printRow, takeTurns } from './turns.js';

interface Order {
  id: number;
  ownerId: string;
  shopId: string;
  status: string;
}

const CHECKS = 30_000;
const user = { id: 'u1', shops: ['s1', 's2', 's3'] };
const caller = {
  userId: user.id,
  roles: ['USER'],
  memberships: Object.fromEntries(user.shops.map((shop) => [shop, ['CLERK']])),
};
const enforcer = new SecurityEnforcer({ findSession: () => null }, { findUser: () => null });

// Granted to its owner, granted to a clerk, and refused.
const ROWS: Order[] = [
  { id: 1, ownerId: 'u1', shopId: 's9', status: 'open' },
  { id: 2, ownerId: 'u2', shopId: 's2', status: 'shipped' },
  { id: 3, ownerId: 'u2', shopId: 's9', status: 'open' },
];

const policy = definePolicy<Order>('Order')
  .allow('update', ({ caller }) => ({ ownerId: caller.userId, status: 'open' }))
  .allow('update', ({ caller }) => ({ shopId: { in: caller.tenantsWith('CLERK') } }));

// CASL's best case: only the rules of the action that is asked, a ready list of shops, and no `subject()`.
const CASL_OPTIONS = { detectSubjectType: () => 'Order' };
function buildAbility(): MongoAbility {
  const { can, build } = new AbilityBuilder<MongoAbility>(createMongoAbility);
  can('update', 'Order', { ownerId: user.id, status: 'open' });
  can('update', 'Order', { shopId: { $in: user.shops } });
  return build(CASL_OPTIONS);
}

/** Nanoseconds for each check. Only a promise is awaited, so CASL pays for none. */
async function timed(check: (row: Order) => boolean | Promise<boolean>): Promise<number> {
  let granted = 0;
  const before = performance.now();
  for (let index = 0; index < CHECKS; index++) {
    const answer = check(ROWS[index % ROWS.length] as Order);
    if (typeof answer === 'boolean' ? answer : await answer) granted++;
  }
  const elapsed = performance.now() - before;
  assert.equal(granted, (CHECKS * 2) / 3);
  return (elapsed * 1e6) / CHECKS;
}

await enforcer.runAs(caller, async () => {
  const [filter, ability] = [await policy.filter('update'), buildAbility()];
  printRow('Check of one row', 'Policy', 'CASL', 'Ratio', 'Faster');
  for (const [name, ours, casl, hasTarget] of [
    [
      'can, against building and checking',
      (row: Order) => policy.can('update', row),
      (row: Order) => buildAbility().can('update', row),
      true,
    ],
    [
      'filter.matches, against a built ability',
      (row: Order) => filter.matches(row),
      (row: Order) => ability.can('update', row),
      false,
    ],
  ] as const) {
    for (const row of ROWS) assert.equal(await ours(row), casl(row));
    const costs = await takeTurns({ ours: () => timed(ours), casl: () => timed(casl) }, 21);
    const isMet = costs.medianRatio('ours', 'casl') < 1 ? 'yes' : 'no';
    printRow(
      name,
      `${costs.of('ours').toFixed(0)} ns`,
      `${costs.of('casl').toFixed(0)} ns`,
      costs.ratio('ours', 'casl'),
      hasTarget ? isMet : '',
    );
  }
});

// With a product, the second row would take 100 times as long as the first.
printRow('filter.matches with a list of ObjectIds', 'Time');
for (const size of [1, 10]) {
  const idOf = (index: number): { toHexString(): string } => ({
    toHexString: () => index.toString(16).padStart(24, '0'),
  });
  const ids = Array.from({ length: 10_000 * size }, (_, index) => idOf(index * 2));
  const rows = Array.from({ length: 1000 * size }, (_, index) => ({ id: idOf(index) }));
  const listed = definePolicy<(typeof rows)[number]>('Row').allow('read', () => ({ id: { in: ids } }), {
    anonymous: true,
  });
  async function once(): Promise<number> {
    const { matches } = await listed.filter('read');
    const before = performance.now();
    assert.equal(rows.filter(matches).length, rows.length / 2);
    return performance.now() - before;
  }
  const costs = await takeTurns({ once }, 11);
  printRow(`${rows.length} rows, ${ids.length} ids`, `${costs.of('once').toFixed(1)} ms`);
}
