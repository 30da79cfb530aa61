// A rule on a column, beside the app's condition on a relation.
import { describe, expect, it } from 'vitest';
import { idsOf } from './cases.js';
import { LIST_WRITES, OTHER_WRITES, outcomeOf, Shop, useTypeOrm, VERSIONS } from './typeorm-versions.js';

const MINE = { shopId: { in: ['mine', 'second'] } };

describe.each(Object.entries(VERSIONS))('on TypeORM %s', (version, name) => {
  const app = useTypeOrm(name);
  const writes = Object.keys({ ...(version === '0.3.22' ? {} : LIST_WRITES), ...OTHER_WRITES });
  const whereOf = async (own: unknown, rule: unknown = MINE) => app.toTypeOrm(await app.filterOf(rule), own);

  async function expectFound(entity: string, where: unknown, ids: number[]) {
    const repository = app.source.getRepository(entity);
    expect(idsOf(await repository.find({ where }))).toEqual(ids);
    expect(await repository.count({ where })).toBe(ids.length);
    const [page, count] = await repository.findAndCount({ where, take: 10 });
    expect([idsOf(page), count]).toEqual([ids, ids.length]);
  }

  async function expectChanged(entity: string, where: unknown, ids: number[]) {
    const repository = app.source.getRepository(entity);
    for (const write of writes)
      expect(await outcomeOf(repository, write, where), write).toEqual({ changed: ids });
    expect(idsOf(await repository.createQueryBuilder('row').where(where).getMany())).toEqual(ids);
  }

  async function expectRefused(entity: string, where: unknown, column = 'shopId') {
    const repository = app.source.getRepository(entity);
    const message = `Name the column "${column}" in where`;
    for (const write of writes) {
      const { changed, error } = await outcomeOf(repository, write, where);
      expect(changed, write).toEqual([]);
      expect(error, write).toBeInstanceOf(TypeError);
      expect((error as Error).message).toContain(message);
    }
    expect(() => repository.createQueryBuilder('row').where(where)).toThrow(message);
  }

  const SHOPS: [string, number[]][] = [
    ['mine', [1, 2]],
    ['theirs', []],
  ];

  describe.each(SHOPS)('for the shop %s', (id, ids) => {
    it.each<[string, string, () => unknown]>([
      ['an object', 'Order', () => ({ shop: { id } })],
      ['an entity', 'Order', () => ({ shop: new Shop(id) })],
      ['an object with an operator', 'Order', () => ({ shop: { id: app.typeorm.In([id]) } })],
      ['an operator', 'Order', () => ({ shop: app.typeorm.Equal(id) })],
      ['an object beside its column', 'Order', () => ({ shopId: id, shop: { id } })],
      ['one of the alternatives', 'Order', () => [{ id: 4 }, { shop: { id } }, { id: 5 }]],
      ['an object of another name', 'Sale', () => ({ seller: { id } })],
      ['a part of the primary key', 'Member', () => ({ shop: { id } })],
      ['two join columns', 'Box', () => ({ shelf: { shopId: id, place: 1 } })],
    ])('finds by the relation as %s, and writes only by its column', async (_form, entity, own) => {
      const where = await whereOf(own());
      await expectFound(entity, where, ids);
      await expectRefused(entity, where);
      await expectFound(entity, where, ids);
      await expectChanged(entity, await whereOf({ shopId: id }), ids);
    });

    it('refuses the relation as an id, and for a column with a transformer', async () => {
      await expectRefused('Order', await whereOf({ shop: id }));
      await expectRefused('Coded', await whereOf({ shop: { id } }));
    });

    it('refuses an embedded entity that would replace a rule on its column', async () => {
      const where = await whereOf({ from: { shopId: id } }, { 'from.shopId': 'mine' });
      await expectFound('Parcel', where, ids);
      await expectRefused('Parcel', where, 'from.shopId');
    });

    it('keeps the check in a list that is copied, or passed to the adapter again', async () => {
      const where = await whereOf({ shop: { id } });
      const copied = [...where].map((alternative) => ({ ...alternative }));
      for (const list of [copied, await whereOf(where, [{ userId: 1 }, { userId: 2 }])]) {
        await expectFound('Order', list, ids);
        await expectRefused('Order', list);
      }
    });
  });

  it.each<[unknown, number[]]>([
    [{ shopId: 'mine' }, []],
    [{ shopId: { not: 'theirs' } }, []],
    [{ shopId: { isNull: true } }, []],
    [{ shopId: { not: 'theirs', notIn: ['second'] }, userId: 2 }, []],
    [[{ userId: 2 }, { shopId: 'mine' }], [4]],
  ])('keeps the rule %j', async (rule, ids) => {
    const where = await whereOf({ shop: { id: 'theirs' } }, rule);
    await expectFound('Order', where, ids);
    await expectRefused('Order', where);
  });

  it.each<[unknown, number[]]>([
    [{ user: { id: 2 } }, [2]],
    [{ address: { city: 'Oslo' } }, [1, 2, 3]],
    [{ address: { city: 'Rome' } }, []],
    [
      [{ user: { id: 2 } }, { id: 3 }, { id: 4 }],
      [2, 3],
    ],
  ])('writes the allowed rows of %j, which shares no column with the rule', async (own, ids) => {
    const where = await whereOf(own);
    await expectChanged('Order', where, ids);
    await expectFound('Order', where, ids);
  });

  it('writes by a relation on the key if all rows are allowed, and nothing if none is', async () => {
    const { policyOf } = await import('./cases.js');
    const by = async (answer, shop) =>
      app.toTypeOrm(await policyOf([answer], { key: 'shopId' }).filter('use'), { shop });
    await expectChanged('Member', await by(true, { id: 'theirs' }), [4]);
    await expectChanged('Member', await by(false, { id: 'theirs' }), []);
    await expectRefused('Member', await by(MINE, { id: 'theirs' }));
    await expectRefused('Member', await by(true, app.typeorm.Equal('theirs')));
  });

  it('writes no other row if a transformer turns any object into a value', async () => {
    const where = await whereOf({ user: { id: 1 } }, { isOpen: false });
    await expectFound('Flagged', where, [1, 3]);
    if (version !== '1') await expectRefused('Flagged', where, 'isOpen');
    else await expectChanged('Flagged', where, [1, 3]);
  });

  it('finds and writes beside a rule that tests for null', async () => {
    const where = await whereOf({ user: { id: 1 } }, { place: { isNull: false }, shopId: 'mine' });
    await expectFound('Order', where, [1]);
    await expectChanged('Order', where, [1]);
  });

  it('stays inside the policy for an id in a relation that is not named like its column', async () => {
    const repository = app.source.getRepository('Sale');
    const { changed } = await outcomeOf(repository, 'delete builder', await whereOf({ seller: 'theirs' }));
    expect(changed).not.toContain(4);
  });

  it('adds nothing to a where with no relation, and keeps the index for one with a relation', async () => {
    expect(await whereOf({ id: 1, deletedAt: new Date(), userId: app.typeorm.Not(1) })).toHaveLength(1);
    const builder = app.source.getRepository('Order').createQueryBuilder('row');
    const [sql, values] = builder.where(await whereOf({ user: { id: 1 } })).getQueryAndParameters();
    expect(JSON.stringify(await app.source.query(`EXPLAIN QUERY PLAN ${sql}`, values))).not.toContain('SCAN');
  });
});
