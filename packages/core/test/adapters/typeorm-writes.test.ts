// A repository's writes, which TypeORM 0.3.22 and older would run by id alone.
import { describe, expect, it } from 'vitest';
import { idsOf } from './cases.js';
import { LIST_WRITES, OTHER_WRITES, outcomeOf, useTypeOrm, VERSIONS } from './typeorm-versions.js';

const MINE = { shopId: 'mine' };
const REFUSED = {
  changed: [],
  error: expect.objectContaining({
    name: 'TypeError',
    message: expect.stringMatching(/TypeORM 0\.3\.22 or older.*Upgrade to TypeORM 0\.3\.23.*query builder/),
  }),
};

describe.each(Object.entries(VERSIONS))('on TypeORM %s', (version, name) => {
  const app = useTypeOrm(name);

  it.each<[unknown, unknown, number[]]>([
    [MINE, { id: 1 }, [1]],
    [MINE, { id: 4 }, []],
    [MINE, [{ id: 2 }, { id: 4 }], [2]],
    [MINE, { id: 4, user: { id: 2 } }, []],
    [MINE, undefined, [1, 2]],
    [MINE, [], []],
    [[MINE, { userId: 1 }], { id: 3 }, [3]],
    [[MINE, { userId: 1 }], { id: 4 }, []],
    [true, { id: 4 }, [4]],
    [false, { id: 4 }, []],
  ])('keeps the rule %j beside %j, or throws', async (rule, own, ids) => {
    const repository = app.source.getRepository('Order');
    const where = app.toTypeOrm(await app.filterOf(rule), own);
    expect(idsOf(await repository.findBy(where))).toEqual(ids);
    for (const write of Object.keys(LIST_WRITES))
      expect(await outcomeOf(repository, write, where), write).toEqual(
        version === '0.3.22' ? REFUSED : { changed: ids },
      );
    for (const write of Object.keys(OTHER_WRITES))
      expect(await outcomeOf(repository, write, where), write).toEqual({ changed: ids });
    expect(idsOf(await repository.find({ where, take: 10, relations: { shop: true } }))).toEqual(ids);
    expect(await repository.countBy(where)).toBe(ids.length);
    expect(await repository.existsBy(where)).toBe(ids.length > 0);
    expect(idsOf(await repository.createQueryBuilder('row').where(where).getMany())).toEqual(ids);
  });

  it('writes if the primary key has several columns, for which every version keeps the policy', async () => {
    const repository = app.source.getRepository('Member');
    const filter = await app.filterOf(MINE);
    for (const write of Object.keys(LIST_WRITES)) {
      const outcome = (own) => outcomeOf(repository, write, app.toTypeOrm(filter, own));
      expect(await outcome({ id: 1 }), write).toEqual({ changed: [1] });
      expect(await outcome({ id: 4 }), write).toEqual({ changed: [] });
      expect(await outcome({ shop: { id: 'theirs' } })).toEqual({
        changed: [],
        error: expect.any(TypeError),
      });
    }
  });
});
