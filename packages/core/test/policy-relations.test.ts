// Relations, restrictions and the condition tree, in memory.
import { Authorize, definePolicy } from '@rest-security/core';
import { toSql } from '@rest-security/core/sql';
import { withMockUser } from '@rest-security/core/testing';
import { describe, expect, it, vi } from 'vitest';

const asUser = <T>(work: () => T, userId = 'ann') => withMockUser({ userId }, work);
const policyOf = (answer, options?, name = 'Row') =>
  definePolicy<any>(name, options).allow('read', () => answer);
const filterOf = (answer, options?) => asUser(() => policyOf(answer, options).filter('read'));
const can = async (answer, row, options?) => (await filterOf(answer, options)).matches(row);
const nest = (depth: number, inner: any = { id: 1 }) =>
  depth === 0 ? inner : { up: { is: nest(depth - 1, inner) } };

describe('a relation', () => {
  it.each<any>([
    [{ is: { a: 1 } }, { a: 1 }, true],
    [{ is: { a: 1 } }, { a: 2 }, false],
    [{ is: { a: { isNull: true } } }, null, false],
    [{ is: [{ a: 1 }, { a: 2 }] }, { a: 2 }, true],
    [{ is: [] }, { a: 2 }, false],
    [
      { some: { a: 1, b: 1 } },
      [
        { a: 2, b: 2 },
        { a: 1, b: 1 },
      ],
      true,
    ],
    [
      { some: { a: 1, b: 1 } },
      [
        { a: 1, b: 2 },
        { a: 2, b: 1 },
      ],
      false,
    ],
    [{ some: { a: { not: 1 } } }, [], false],
  ])('%j on %j is %s', async (test, related, expected) => {
    expect(await can({ x: test }, { x: related })).toBe(expected);
  });

  it.each<any>([
    [{ is: { a: 1 } }, undefined, /relation "x" is not loaded. Give the policy a find/],
    [{ is: { a: 1 } }, Promise.resolve({ a: 1 }), /not loaded/],
    [{ is: { a: 1 } }, {}, /lacks the field "x.a"/],
    [{ some: { a: 1 } }, [{ a: 1 }, {}], /lacks the field "x.a"/],
    [{ is: { a: 1 } }, [{ a: 1 }], /is an array. is tests one/],
    [{ some: { a: 1 } }, { a: 1 }, /is an object/],
    [{ some: { a: 1 } }, [{ a: 1 }, 7], /is an array/],
    [{ is: { a: { isNull: true } } }, { toHexString: () => 'a'.repeat(24) }, /one loaded row/],
    ['ann', { id: 'ann' }, /write { x: { is: { id } } }/],
  ])('%j cannot judge %o', async (test, related, message) => {
    await expect(can({ x: test }, { x: related })).rejects.toThrow(message);
  });

  it.each<any>([
    [{ id: 1 }, /use is or some/],
    [{ is: true }, /is and some take a condition/],
    [{ is: {} }, /For any related row/],
    [{ is: { a: 1 }, isNull: false }, /beside another operator/],
    [{ is: { a: undefined } }, /undefined is no value/],
    [{ none: { a: 1 } }, /unknown operator "none"/],
    [{ some: Promise.resolve() }, /got a promise/],
  ])('is not made from %o', async (test, message) => {
    await expect(filterOf({ x: test })).rejects.toThrow(message);
  });

  it("takes a parent's filter with its restrictions and its absentIsNull", async () => {
    const parent = policyOf(true, { absentIsNull: true }).restrict(() => ({ deletedAt: { isNull: true } }));
    const is = await asUser(() => parent.filter('read'));
    expect([await can({ x: { is } }, { x: {} }), await can({ x: { is } }, { x: { deletedAt: 1 } })]).toEqual([
      true,
      false,
    ]);
    await expect(can({ x: { is } }, {})).rejects.toThrow('not loaded');
    expect(await can({ x: { is } }, {}, { absentIsNull: true })).toBe(false);
    expect(await can({ x: { is: { a: { isNull: true } } } }, { x: {} }, { absentIsNull: true })).toBe(true);
  });

  it('has at most 16 levels, also through filters and in a circle of objects', async () => {
    const circle: any = {};
    circle.up = { is: circle };
    const [ten, sixteen] = [await filterOf(nest(10)), await filterOf([{ id: 2 }, nest(16)])];
    expect((await filterOf(nest(6, ten))).isEmpty).toBe(false);
    for (const answer of [nest(17), nest(7, ten), nest(1, sixteen), circle])
      await expect(filterOf(answer)).rejects.toThrow('more than 16 relations');
  });

  it('is counted quickly when each level repeats the filter below it', async () => {
    let is = await filterOf({ id: 1 });
    for (let level = 0; level < 16; level++)
      is = await filterOf([...'abcd'].map((name) => ({ [name]: { is } })));
    expect(() => toSql(is, { dialect: 'sqlite' })).toThrow(`would have ${4 ** 16} values`);
  });

  it('is refused in create, and beside changes with no foreignKeys', async () => {
    const policy = definePolicy<any>('Task')
      .allow(['create', 'update'], () => true)
      .restrict(() => nest(1));
    const row = { up: { id: 1 } };
    expect(await asUser(() => policy.can('update', row))).toBe(true);
    await expect(asUser(() => policy.can('create', row))).rejects.toThrow('Check the parent');
    await expect(asUser(() => policy.authorize('update', row, { upId: 2 }))).rejects.toThrow('foreignKeys');
  });
});

describe('an action that asks for itself', () => {
  it('is an error that shows the path', async () => {
    const first = definePolicy<any>('A').allow('read', async () => ({
      b: { is: await second.filter('read') },
    }));
    const second = policyOf(true, {}, 'B').restrict(async () => ({
      a: { some: await first.using(() => []).filter('read') },
    }));
    await expect(asUser(() => first.filter('read'))).rejects.toThrow(
      'A.read asks for itself: A.read > B.read > A.read',
    );
  });

  it('ends also if each level is a new policy', async () => {
    const endless = () =>
      definePolicy<any>('A').allow('read', async () => nest(1, await endless().filter('read')));
    await expect(asUser(() => endless().filter('read'))).rejects.toThrow('more than 16 levels');
  });

  it('is not another action, a second question at the same time, or work that outlasts its rule', async () => {
    const later = [];
    const policy = definePolicy<any>('A')
      .allow('own', async () => ({ id: 1 }))
      .allow('read', async () =>
        (await Promise.all([policy.filter('own'), policy.filter('own')])).map((is) => ({ up: { is } })),
      );
    const ask = () =>
      later.length === 0 && later.push(new Promise(setImmediate).then(() => eager.can('read', {}))) > 0;
    const eager = definePolicy<any>('A').allow('read', ask);
    expect(await asUser(() => Promise.all([1, 2].map((id) => policy.can('read', { up: { id } }))))).toEqual([
      true,
      false,
    ]);
    expect([await asUser(() => eager.can('read', {})), await later[0]]).toEqual([true, false]);
  });
});

describe('a restriction', () => {
  const open = () => ({ isOpen: true });
  const base = () =>
    definePolicy<any>('Row').allow(['read', 'create'], ({ caller }) => caller.userId !== 'bob', {
      anonymous: true,
    });

  it('holds beside each rule, wherever it stands, and grants nothing', async () => {
    for (const policy of [
      base().restrict('read', open),
      definePolicy<any>('Row')
        .restrict(['read'], open)
        .allow(['read', 'create'], ({ caller }) => caller.userId !== 'bob'),
    ]) {
      const allows = (userId, action, isOpen) => asUser(() => policy.can(action, { isOpen }), userId);
      expect([await allows('ann', 'read', true), await allows('ann', 'create', false)]).toEqual([true, true]);
      expect([await allows('ann', 'read', false), await allows('bob', 'read', true)]).toEqual([false, false]);
    }
  });

  it('covers all actions, no caller, and the row after its changes', async () => {
    const policy = base()
      .restrict(open)
      .restrict(async () => [{ a: 1 }, { a: 2 }]);
    const rows = [
      { isOpen: true, a: 2 },
      { isOpen: false, a: 2 },
      { isOpen: true, a: 3 },
    ];
    expect(rows.map((await policy.filter('create')).matches)).toEqual([true, false, false]);
    await policy.authorize('read', rows[0], { a: 1 });
    await expect(policy.authorize('read', rows[0], { isOpen: false })).rejects.toMatchObject({
      code: 'RULE_DENIED',
    });
  });

  it('is not asked if no rule can grant', async () => {
    const rule = vi.fn(() => true);
    for (const answer of [false, [], { a: { in: [] }, b: 1 }, { up: { is: [] } }])
      expect((await asUser(() => policyOf(answer).restrict(rule).filter('read'))).isEmpty).toBe(true);
    expect(rule).not.toHaveBeenCalled();
  });

  it('cannot be lost by a slip', async () => {
    const dropped = base();
    const early = dropped.using(() => []);
    const kept = dropped.restrict(open);
    for (const policy of [dropped, early, dropped.allow('read', () => true)])
      await expect(policy.can('read', {})).rejects.toThrow('Use the policy that restrict returned');
    expect(await kept.can('read', { isOpen: true })).toBe(true);
    const misspelt = base().restrict(['read', 'craete'], open);
    await expect(misspelt.filter('create')).rejects.toThrow('no rule allows: Row has no action "craete"');
    expect(() => Authorize(misspelt, 'read')(class {})).toThrow('no rule allows');
    for (const args of [[], ['read'], [undefined, open], [[], open], ['read', open, {}]])
      expect(() => (base() as any).restrict(...args)).toThrow(TypeError);
    await expect(
      base()
        .restrict(() => undefined)
        .filter('read'),
    ).rejects.toThrow('a rule gives true');
  });
});

describe('the condition tree', () => {
  const field = (name, operator, value) => ({ type: 'field', field: name, operator, value });

  it('folds all rows and no rows away', async () => {
    const [all, none] = [await filterOf(true), await filterOf([{ a: { in: [] } }])];
    expect([all.condition, all.isEmpty, none.condition, none.isEmpty]).toEqual([true, false, false, true]);
    const policy = policyOf([{ a: 1, b: { notIn: [] } }, { x: { is: none } }, { x: { some: all } }])
      .restrict(() => true)
      .restrict(() => ({ c: { gt: 1, in: [2] } }));
    const alternatives = [
      { type: 'and', conditions: [field('a', 'eq', 1), field('b', 'isNull', false)] },
      { type: 'some', field: 'x', condition: true },
    ];
    expect((await asUser(() => policy.filter('read'))).condition).toStrictEqual({
      type: 'and',
      conditions: [{ type: 'or', conditions: alternatives }, field('c', 'gt', 1), field('c', 'in', [2])],
    });
  });

  it('is frozen at each level', async () => {
    const parts = new Set<any>([
      (await filterOf([{ a: 1, b: { notIn: [] } }, nest(2, { c: { in: [1] } })])).condition,
    ]);
    for (const part of parts)
      for (const next of Object.values(part)) if (typeof next === 'object') parts.add(next);
    expect([...parts].map(Object.isFrozen)).toEqual(Array(10).fill(true));
  });
});

describe('a decimal', () => {
  const object = (text) => ({ toFixed: () => text, toString: () => text });

  it.each<any>([
    [{ lt: 100 }, '99.99999999999999999999', '100.00'],
    [{ lte: 100 }, '100', '100.00000000000000000001'],
    [{ gt: -0.5 }, '-0.49', '-0.50'],
    [{ gte: 2n ** 53n + 1n }, '9007199254740993', '9007199254740992'],
    [{ lt: 1e21 }, '999999999999999999999', '1000000000000000000000'],
    [{ gt: 1e-7 }, '0.00000011', '0.0000001'],
    [0.1, '0.10', '0.11'],
    [{ not: 0 }, '0.01', '-0.00'],
    [{ in: [1, 2.5] }, '2.50', '25.0'],
    [{ notIn: Array.from({ length: 20 }, (_, index) => index * 10) }, '10.1', '10.0'],
  ])('is compared exactly (%#)', async (total, hit, miss) => {
    const { matches } = await filterOf({ total });
    for (const make of [String, object])
      expect([hit, miss].map((text) => matches({ total: make(text) }))).toEqual([true, false]);
  });

  it('is no other text, and no id', async () => {
    for (const total of ['', '1e1', '0x1', ' 1', 'NaN', object('NaN'), '9'.repeat(1001), true])
      await expect(can({ total: { lt: 100 } }, { total })).rejects.toThrow('compares it with a number');
    await expect(can({ id: 1 }, { id: '01' })).rejects.toThrow('compares it with a number');
    await expect(can({ id: { lt: new Date() } }, { id: '1.0' })).rejects.toThrow('with a Date');
    expect(await can({ total: 1e21 }, { total: object('1e+21') })).toBe(true);
  });
});

it('reads each id of a long list a fixed number of times, however many rows there are', async () => {
  let reads = 0;
  const idOf = (index) => ({ toHexString: () => (reads++, String(index).padStart(24, '0')) });
  const { matches } = await filterOf({
    id: { in: Array.from({ length: 2000 }, (_, index) => idOf(index * 2)) },
  });
  const rows = Array.from({ length: 200 }, (_, index) => ({ id: idOf(index) }));
  reads = 0;
  expect(rows.filter(matches)).toHaveLength(100);
  expect(reads).toBeLessThan(3 * (2000 + 200));
});

it("takes no parent's filter inside a child's rule for the filter that @Authorize expects", async () => {
  const tasks = policyOf({ ownerId: 'ann' }, undefined, 'Task');
  const comments = definePolicy<any>('Comment').allow('read', async () => ({
    task: { is: await tasks.filter('read') },
  }));
  class Tasks {
    @Authorize(tasks, 'read')
    async list(...policies) {
      await Promise.all(policies.map((policy) => policy.filter('read')));
      return 'rows';
    }
  }
  const list = (...policies) => asUser(() => new Tasks().list(...policies));
  await expect(list(comments)).rejects.toThrow('without consulting that policy');
  expect([await list(tasks, comments), await list(comments, tasks)]).toEqual(['rows', 'rows']);
});
