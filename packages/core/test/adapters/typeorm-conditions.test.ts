import { toTypeOrm } from '@rest-security/core/typeorm';
import { And, DataSource, EntitySchema, Equal, In, MoreThan, Not, Raw } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { filterOf, RULES } from './five-rows.js';
import { openItems, type Items } from './typeorm-items.js';

let items: Items;
beforeAll(async () => void (items = await openItems({ DataSource, EntitySchema })));
afterAll(() => items?.close());

const ANN = { ownerId: 'ann' };
const whereOf = async (rule: unknown, own?: any, options?: object): Promise<any[]> =>
  toTypeOrm(await filterOf(rule, options), own);

/** One `where` serves several queries, as it may in an app. */
async function expectRows(where: unknown, ids: number[], entity?: string) {
  expect(await items.find(where, entity)).toEqual(ids);
  expect(await items.remove(where, entity)).toEqual({ deleted: ids });
  expect(await items.find(where, entity)).toEqual(ids);
}

async function expectNoWrite(where: unknown, column = 'ownerId', entity?: string) {
  expect(await items.remove(where, entity)).toEqual({
    deleted: [],
    error: expect.stringContaining(`Name the column "${column}" in where`),
  });
}

describe('toTypeOrm', () => {
  it.each(RULES)('finds and deletes the rows of %j, which a where only narrows', async (rule, ids) => {
    await expectRows(await whereOf(rule), ids);
    const narrowed = ids.filter((id) => id === 1 || id === 4);
    await expectRows(await whereOf(rule, [{ id: 1 }, { id: 4 }]), narrowed);
  });

  it('names no key when no row is allowed, or the app has no alternative', async () => {
    for (const where of [await whereOf(false), await whereOf(true, [])]) {
      expect(where).toEqual([{ id: In([]) }]);
      await expectRows(where, []);
    }
  });

  it("joins the app's value, operator or null with the rule for the same field", async () => {
    const rule = { amount: { gte: 0 } };
    await expectRows(await whereOf(rule, { amount: 1 }), [3]);
    await expectRows(await whereOf(rule, { amount: -1 }), []);
    await expectRows(await whereOf(rule, { amount: Not(1) }), [2, 4]);
    await expectRows(await whereOf(rule, { amount: null }), []);
    await expectRows(await whereOf({ amount: { isNull: true } }, { amount: null }), [5]);
  });

  it("refuses a missing alternative, and undefined for a rule's field", async () => {
    await expect(whereOf(ANN, [{ id: 1 }, undefined])).rejects.toThrow('where must be an object');
    await expect(whereOf(ANN, { ownerId: undefined })).rejects.toThrow('"ownerId" of where is undefined');
  });

  it.each([
    ['text', Raw('2 OR amount = 0 OR amount = 1'), [2]],
    ['a function', Raw((column) => `${column} = 2 OR ${column} = 0`), [2]],
    ['parameters', Raw((column) => `${column} = :a OR ${column} = :b`, { a: 2, b: 0 }), [2]],
    ['a part of And', And(MoreThan(-5), Raw('2 OR amount = 0 OR amount = 1')), [2]],
  ])('keeps the OR of raw SQL inside the policy, as %s', async (_form, amount, ids) => {
    await expectRows(await whereOf(ANN, { amount }), ids);
  });

  it('keeps the OR of raw SQL inside the policy, in an instance of an entity or an embedded class', async () => {
    class Owner {
      id = Raw((column) => `${column} = 'ann' OR ${column} = 'bob'`);
    }
    class Size {
      amount = Raw((column) => `${column} = 0 OR ${column} = 2`);
    }
    await expectRows(await whereOf({ id: { gt: 2 } }, { owner: new Owner() }), [3, 4]);
    await expectRows(await whereOf({ id: { gt: 2 } }, { size: new Size() }), [4], 'Parcel');
  });

  it('copies only the instances that hold an operator, though they refer to each other', async () => {
    class Entity {
      parent: unknown = null;
      self = this;
    }
    const plain = new Entity();
    const holder = Object.assign(new Entity(), { parent: Object.assign(new Entity(), { id: In([1]) }) });
    const [where] = await whereOf(ANN, { plain, holder });
    const copy = where.holder;
    expect(where.plain).toBe(plain);
    expect(copy).toStrictEqual(holder);
    expect(copy.self).toBe(copy);
    expect(copy.parent.id).not.toBe(holder.parent.id);
  });

  it("applies a transformer once in each query, and never to the app's own operators", async () => {
    const own = { amount: In([10, 20]) };
    await expectRows(await whereOf({ amount: { in: [0, 10] } }), [2, 3], 'Converted');
    await expectRows(await whereOf({ amount: { lt: 20 } }, own), [3], 'Converted');
    await expectRows(await whereOf({ ownerId: 'bob' }, own), [3, 4], 'Converted');
    expect(own).toEqual({ amount: In([10, 20]) });
  });

  it.each([
    ['an object', Object.prototype],
    ['an object with no prototype', null],
  ])('applies a transformer once in each query inside %s', async (_form, prototype) => {
    const size = Object.assign(Object.create(prototype), { amount: In([10, 20]) });
    await expectRows(await whereOf({ id: { lt: 4 } }, { size }), [3], 'Parcel');
  });

  it('passes on dates, bytes, null and undefined as they are', async () => {
    const own = { at: new Date(0), bytes: Buffer.from('a'), none: null, missing: undefined };
    expect(await whereOf(ANN, own)).toEqual([{ ...own, ownerId: Equal('ann') }]);
  });

  it('gives a list that the app can map, and map again', async () => {
    const same = (await whereOf(ANN)).map((alternative) => alternative);
    await expectRows(
      same.map((alternative) => ({ ...alternative, id: In([2, 3]) })),
      [2],
    );
  });

  it('lets the app change its own part afterwards', async () => {
    const where = await whereOf(ANN, { id: 1 });
    where[0].id = 2;
    await expectRows(where, [2]);
    where[0].id = 3;
    await expectRows(where, []);
  });
});

describe('toTypeOrm beside a relation', () => {
  it.each<[string, number[]]>([
    ['ann', [1, 2]],
    ['bob', []],
  ])('finds by the owner %s, and refuses a write that would drop the rule', async (id, ids) => {
    for (const [entity, own] of [
      ['Item', { owner: { id } }],
      ['Item', { owner: Equal(id) }],
      ['Item', [{ id: 5 }, { owner: { id } }]],
      ['Sale', { seller: { id } }],
    ] as const) {
      const where = await whereOf(ANN, own);
      expect(await items.find(where, entity)).toEqual(ids);
      await expectNoWrite(where, 'ownerId', entity);
      expect(await items.find(where, entity)).toEqual(ids);
    }
  });

  it('refuses the relation as an id, whichever field of the rule is its column', async () => {
    await expectNoWrite(await whereOf(ANN, { owner: 'bob' }));
    await expectNoWrite(await whereOf({ amount: { lt: 5 }, ...ANN }, { owner: 'bob' }));
  });

  it('writes the allowed rows if the relation has no column of the rule', async () => {
    await expectRows(await whereOf({ isPublic: true }, { owner: { id: 'bob' } }), [4]);
    await expectRows(await whereOf({ amount: { isNull: true } }, { owner: { id: 'cy' } }), [5]);
    await expectRows(await whereOf({ amount: { isNull: true } }, { owner: { id: 'bob' } }), []);
    await expectRows(await whereOf({ amount: { lt: 20 } }, { owner: { id: 'bob' } }), [3], 'Converted');
  });

  it('writes by a relation on the key only if all rows are allowed', async () => {
    const by = (rule: unknown) => whereOf(rule, { owner: { id: 'bob' } }, { key: 'ownerId' });
    await expectRows(await by(true), [3, 4]);
    await expectRows(await by(false), []);
    await expectNoWrite(await by(ANN));
  });

  it('refuses an embedded entity that would replace the rule', async () => {
    const where = await whereOf({ 'from.ownerId': 'ann' }, { from: { ownerId: 'bob' } });
    expect(await items.find(where, 'Parcel')).toEqual([]);
    await expectNoWrite(where, 'from.ownerId', 'Parcel');
  });

  it('keeps the check in a list that is copied, or passed to the adapter again', async () => {
    const where = await whereOf(ANN, { owner: { id: 'ann' } });
    const copied = where.map((alternative) => ({ ...alternative }));
    for (const list of [copied, await whereOf({ id: { lt: 5 } }, where)]) {
      expect(await items.find(list)).toEqual([1, 2]);
      expect(await items.find(list)).toEqual([1, 2]);
      await expectNoWrite(list);
    }
  });

  it('finds with a copied list after a write with it was refused', async () => {
    const where = await whereOf({ id: { lt: 4 }, ...ANN }, { owner: Equal('ann') });
    const copied = where.map((alternative) => ({ ...alternative }));
    await expectNoWrite(copied);
    expect(await items.find(copied)).toEqual([1, 2]);
  });

  it('takes no reading by the app for a use by TypeORM', async () => {
    const where = await whereOf(ANN, { owner: { id: 'bob' } });
    expect(where[0].ownerId.value).toBe('ann');
    await expectNoWrite(where);
  });

  it("refuses a query once the app has replaced the rule's operator with a value", async () => {
    const where = await whereOf({ amount: 0 }, { owner: { id: 'bob' } });
    where[0].amount = 1;
    await expectNoWrite(where, 'amount');
  });

  it.each<[unknown, string]>([
    [{ amount: 1 }, '= NULL'],
    [true, '= NULL'],
    [{ amount: { isNull: false } }, 'IS NULL'],
  ])(
    'ends the rule %j with %s, as a column that is only tested for null may have no =',
    async (rule, test) => {
      const where = await whereOf(rule, { owner: { id: 'ann' } });
      expect(items.builder().where(where).getQuery()).toContain(`${test} AND 0 = 1`);
    },
  );

  it("adds no check for a rule's own field, or a name that only ends like one", async () => {
    expect(await whereOf(ANN, { ownerId: 'ann', Id: 1, amount: Not(1) })).toHaveLength(1);
  });
});
