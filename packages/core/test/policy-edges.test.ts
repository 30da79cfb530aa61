// Refusals that hold only if several rules, fields or keys are told apart.
import { definePolicy } from '@rest-security/core';
import { withMockUser } from '@rest-security/core/testing';
import mongoose from 'mongoose';
import { describe, expect, it, vi } from 'vitest';
import { outcome } from './fixtures.js';

const [GRANTED, REFUSED] = ['granted', 'RULE_DENIED'];
const ROW = { id: 1, ownerId: 'ann', projectId: 7, points: 1, deletedAt: null, 'meta.level': 1 };
const as = <T>(userId: string, work: () => T) => withMockUser({ userId }, work);
const own = ({ caller }) => ({ ownerId: caller.userId });
const findIn =
  (...rows) =>
  ({ filter }) =>
    rows.filter(filter.matches);
const edit = (policy, changes, { userId = 'ann', row = ROW as object } = {}) =>
  outcome(as(userId, () => policy.authorize('update', row, changes)));
const editAsAnnAndBob = async (policy, changes?) => [
  await edit(policy, changes),
  await edit(policy, changes, { userId: 'bob' }),
];

describe.each([
  ['in memory', {}],
  ['with find', { find: findIn(ROW) }],
])('%s', (_name, options) => {
  // One list of fields makes a policy check its changes strictly.
  const base = () =>
    definePolicy<any>('Task', { foreignKeys: ['projectId'], ...options }).allow('read', () => true, {
      fields: ['id'],
    });

  it.each([{}, { id: 1 }, { projectId: '7' }, { projectId: 7n }])(
    'needs a rule for changes that change nothing: %o',
    async (changes) => {
      const policy = base().allow('update', own);
      expect(await editAsAnnAndBob(policy, changes)).toEqual([GRANTED, REFUSED]);
    },
  );

  it("does not let one field's rule speak for another field", async () => {
    const policy = base()
      .allow('update', own, { fields: ['title'] })
      .allow('update', () => ({ points: 2 }), { fields: ['budget'] });
    const bodies = [{ title: 'a' }, { title: 'a', budget: 1 }, { budget: 1, title: 'a' }];
    expect(await Promise.all(bodies.map((body) => edit(policy, body)))).toEqual([GRANTED, REFUSED, REFUSED]);
  });

  it.each<any>([
    [{ tags: ['a', null], at: new Date(0) }, GRANTED],
    [{ owner: 'bob' }, REFUSED],
    [{ meta: { a: 1 } }, REFUSED],
    [{ tags: ['a', { id: 1 }] }, REFUSED],
    [{ tags: ['a', ['b']] }, REFUSED],
  ])('takes what may be a relation only from a rule that lists it: %j', async (changes, expected) => {
    expect(await edit(base().allow('update', own), changes)).toBe(expected);
  });

  it('takes no object for a tested field, and no parent of a tested path', async () => {
    const policy = base().allow('update', () => ({ points: { isNull: false }, 'meta.level': 1 }), {
      fields: ['points', 'meta'],
    });
    const bodies = [{ points: 2 }, { points: { set: null } }, { meta: { level: 2 } }];
    expect(await Promise.all(bodies.map((body) => edit(policy, body)))).toEqual([GRANTED, REFUSED, REFUSED]);
  });

  it('sees a tested field that is not enumerable', async () => {
    const policy = base().allow('update', own);
    const hidden = (value) => edit(policy, Object.defineProperty({}, 'ownerId', { value }));
    expect([await hidden('ann'), await hidden('bob')]).toEqual([GRANTED, REFUSED]);
  });

  it.each([false, { points: { in: [] } }])(
    'keeps a restriction beside the rule %j, which gives no row',
    async (empty) => {
      const policy = base()
        .allow('update', () => empty)
        .allow('update', () => ({ points: { in: [1] }, id: { notIn: [] } }))
        .restrict(own);
      expect(await editAsAnnAndBob(policy)).toEqual([GRANTED, REFUSED]);
    },
  );

  it('picks only the list of the rule that matches', async () => {
    const policy = base()
      .allow('show', own, { fields: ['points'] })
      .allow('show', () => true, { fields: ['id'] });
    const pick = (userId) => as(userId, () => policy.pick('show', ROW));
    expect([await pick('ann'), await pick('bob')]).toEqual([{ id: 1, points: 1 }, { id: 1 }]);
  });

  it("checks both a new row and its changes, and does not list create among a row's actions", async () => {
    const policy = base().allow('create', () => true, { fields: ['id', 'points'] });
    const create = (changes) => outcome(as('ann', () => policy.authorize('create', { points: 1 }, changes)));
    expect([await create({ points: 2 }), await create({ other: 2 })]).toEqual([GRANTED, REFUSED]);
    expect(await as('ann', () => policy.actionsFor([{ id: 1 }]))).toEqual([['read']]);
  });
});

it('needs a rule to match both a new row and its changes', async () => {
  const policy = definePolicy<any>('Task').allow('create', own, { fields: ['ownerId'] });
  const create = (changes) =>
    outcome(as('ann', () => policy.authorize('create', { ownerId: 'ann' }, changes)));
  expect([await create({ ownerId: 'ann' }), await create({ ownerId: 'bob' })]).toEqual([GRANTED, REFUSED]);
});

it.each<any>([
  [{ key: 'slug' }, { slug: 'a' }, { slug: 'b' }],
  [{ keyType: 'int' }, { id: '1' }, { id: '1.0' }],
  [{ keyType: 'int', foreignKeys: ['slug'] }, { slug: 'a' }, { slug: 'b' }],
])('with %j, lets a write repeat %j and not send %j', async (options, same, other) => {
  const policy = definePolicy<any>('Task', options).allow('update', () => true, { fields: ['id', 'slug'] });
  const send = (changes) => edit(policy, changes, { row: { id: 1, slug: 'a' } });
  expect([await send(same), await send(other)]).toEqual([GRANTED, REFUSED]);
});

it('asks find for no key of which one field cannot be stored', async () => {
  const find = vi.fn(findIn({ shop: 'a', number: '1' }));
  const policy = definePolicy<any>('Order', { key: ['shop', 'number'], find }).allow('read', () => true);
  const can = (number) => as('ann', () => policy.can('read', { shop: 'a', number }));
  expect(await can('1\0')).toBe(false);
  expect(find).not.toHaveBeenCalled();
  expect(await can('1')).toBe(true);
});

it('fails for a find that gives a row with only a part of the key', async () => {
  const find = ({ filter }) => filter.condition && [{ shop: 1, number: 2 }];
  const policy = definePolicy<any>('Order', { key: ['shop', 'number'], find }).allow('read', () => true);
  const can = (number) => as('ann', () => policy.can('read', { shop: 1, number }));
  expect(await can(2)).toBe(true);
  await expect(can(3)).rejects.toThrow('not asked for');
});

it('takes text for a decimal only in the spelling that a driver gives', async () => {
  const policy = definePolicy<any>('Order').allow('read', () => ({ total: { lt: 5n } }));
  const can = (total) => as('ann', () => policy.can('read', { total }));
  expect([await can('1.5'), await can(mongoose.Types.Decimal128.fromString('1.5'))]).toEqual([true, true]);
  for (const total of ['01.5', '1.5e0', 1.5]) await expect(can(total)).rejects.toThrow('compares it with');
});

it("checks a row's unsaved differences both alone and together with the changes", async () => {
  const policy = definePolicy<any>('Task', { find: findIn({ id: 1, a: 0, b: 0 }) }).allow('update', () => [
    { a: 0, b: { lt: 2 } },
    { b: 0, a: { lt: 2 } },
  ]);
  const editWith = (a, changes) => edit(policy, changes, { row: { id: 1, a, b: 0 } });
  expect([await editWith(1, { b: 0 }), await editWith(1, { b: 1 }), await editWith(2, { a: 1 })]).toEqual([
    GRANTED,
    REFUSED,
    REFUSED,
  ]);
});

it.each<any>([
  [new Date(1), new Date(1), GRANTED],
  [new Date(1), new Date(2), REFUSED],
  [0, 'x', REFUSED],
  ['x', 0, REFUSED],
  ['x', true, REFUSED],
])('answers the foreign key %o, sent back as %o, with %s', async (projectId, sent, expected) => {
  const policy = definePolicy<any>('Task', { foreignKeys: ['projectId'] }).allow('update', () => true);
  expect(await edit(policy, { projectId: sent }, { row: { projectId } })).toBe(expected);
});

it('tells rows apart by every field of their key', async () => {
  const rows = [
    { shop: 1, number: 2, ownerId: 'ann' },
    { shop: 2, number: 1, ownerId: 'bob' },
    { shop: 1, number: 3, ownerId: 'ann' },
  ];
  const policy = definePolicy<any>('Order', { key: ['shop', 'number'], find: findIn(...rows) }).allow(
    'read',
    own,
  );
  expect(await as('ann', () => policy.actionsFor(rows.slice(0, 2)))).toEqual([['read'], []]);
});

it('names a key that lists something other than a field', () => {
  expect(() => definePolicy<any>('Order', { key: ['shop', ''] })).toThrow('key must be');
});

it('compares a decimal that has more zeros than its bound', async () => {
  const policy = definePolicy<any>('Order').allow('read', () => ({ total: { lt: 150.5 } }));
  const can = (total) => as('ann', () => policy.can('read', { total }));
  expect([await can('100.00'), await can('200.00')]).toEqual([true, false]);
});

it('takes an absent field of a Mongoose document for null only if it was selected', async () => {
  const Note = new mongoose.Mongoose().model('Note', new mongoose.Schema({ deletedAt: Date }));
  const policy = definePolicy<any>('Note', { absentIsNull: true }).allow('read', () => ({
    deletedAt: { isNull: true },
  }));
  const can = (selected) => as('ann', () => policy.can('read', Note.hydrate({}, selected)));
  expect(await can({ deletedAt: 1 })).toBe(true);
  await expect(can({ deletedAt: 0 })).rejects.toThrow('was not selected');
});
