import { inspect } from 'node:util';
import { Authorize, definePolicy, Security, SecurityContextHolder } from '@rest-security/core';
import { RowNotFoundException } from '@rest-security/core/internal';
import { toMongo } from '@rest-security/core/mongo';
import { toSql } from '@rest-security/core/sql';
import { withMockUser } from '@rest-security/core/testing';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { failureOf, outcome, setUp } from './fixtures.js';

const { as, events } = setUp();
const ran = vi.fn();
beforeEach(() => void ran.mockClear());

const policyOf = (answers, options?) =>
  answers.reduce((policy, answer) => policy.allow('read', () => answer), definePolicy<any>('Row', options));
const filterOf = (answers, options?): any =>
  withMockUser({}, () => policyOf(answers, options).filter('read'));
const sqlOf = async (...answers) => toSql(await filterOf(answers), { dialect: 'sqlite' });
const hex = (digit) => ({ toHexString: () => digit.repeat(24) });

describe.each<any>([
  ['numbers', (n) => n],
  ['bigints', BigInt],
  ['dates', (n) => new Date(n)],
])('of the %s 1, 2, 3 and null,', (_name, make) => {
  it.each<any>([
    ['lt', [1]],
    ['lte', [1, 2]],
    ['gt', [3]],
    ['gte', [2, 3]],
    ['not', [1, 3]],
    ['in', [2]],
    ['notIn', [1, 3]],
  ])('%s 2 selects %j', async (operator, expected) => {
    const value = /in$/i.test(operator) ? [make(2), make(9)] : make(2);
    const { matches } = await filterOf([{ x: { [operator]: value } }]);
    expect([1, 2, 3, null].filter((n) => matches({ x: n && make(n) }))).toEqual(expected);
  });
});

describe('a filter', () => {
  it.each<any>([
    [[{ a: 'x' }], 'x'],
    [[{ a: 'x', b: true }], 'x'],
    [[{ a: 'y', b: true }], 'y'],
    [[{ a: 'x', b: false }], ''],
    [[[{ a: 'x' }, { a: 'y' }]], 'xy'],
    [[{ a: 'x' }, Promise.resolve({ a: 'z' }), { a: 'none' }], 'xz'],
    [[Promise.resolve(false), { a: 'y' }], 'y'],
    [[true, false, { a: 'x' }], 'xyz'],
    [[false, []], ''],
    [[{ b: { isNull: true } }], 'z'],
    [[{ b: { isNull: false } }], 'xy'],
    [[{ b: { notIn: [] } }], 'xy'],
    [[{ id: hex('b') }], 'y'],
  ])('of the answers %j selects the rows %j', async (answers, expected) => {
    const rows = [
      { a: 'x', b: true, id: hex('a') },
      { a: 'y', b: true, id: hex('b') },
      { a: 'z', b: null, id: hex('c') },
    ];
    const selected = rows.filter((await filterOf(answers)).matches);
    expect(selected.map(({ a }) => a).join('')).toBe(expected);
  });

  it('keeps the values that its rule gave', async () => {
    const [date, list] = [new Date(1), ['a']];
    const { matches } = await filterOf([{ date, name: { in: list } }]);
    date.setTime(2);
    list.push('b');
    const rows = [
      { date: new Date(1), name: 'a' },
      { date, name: 'a' },
      { date: new Date(1), name: 'b' },
    ];
    expect(rows.map(matches)).toEqual([true, false, false]);
  });

  it.each<any>([
    [{ x: -Infinity }, /field "x": -Infinity is no value/],
    [{ x: Infinity }, /: Infinity is no value/],
    [{ x: NaN }, /: NaN is no value/],
    [{ x: new Date(NaN) }, /an invalid Date is no value/],
    [{ x: [] }, /an array is no value/],
    [{ x: 'a\0' }, /a NUL/],
    [{ x: { gt: true } }, /not a boolean/],
    [{ x: { notIn: 1 } }, /takes an array, not a number/],
    [{ x: { notIn: [1, 1n] } }, /one type/],
    [{ x: { isNull: 'false' } }, /true or false/],
    [{ x: { like: 'a' } }, /unknown operator "like"/],
    [{ y: 1, x: {} }, /tests nothing/],
    [JSON.parse('{"y":1,"__proto__":1}'), /no field/],
    [{}, /no condition/],
    [null, /not null/],
    [new Date(), /not an object/],
  ])('is not made from %o', async (answer, message) => {
    await expect(filterOf([answer])).rejects.toThrow(message);
  });

  it('judges no row that it cannot compare', async () => {
    const { matches } = await filterOf([true, { x: { not: 1 } }]);
    for (const row of [null, 'row', [], Promise.resolve()])
      expect(() => matches(row)).toThrow(/one loaded row/);
    expect(() => matches({})).toThrow(/lacks the field "x"/);
    expect(() => matches({ x: '1' })).toThrow(/row's field "x" is a string, but .* with a number/);
    for (const x of [NaN, new Date(NaN), {}]) {
      const filter = await filterOf([{ x: { notIn: [] } }]);
      expect(() => filter.matches({ x })).toThrow(/with a value/);
    }
    const lenient = await filterOf([{ x: { isNull: true } }], { absentIsNull: true });
    expect([{}, { x: 1 }].map(lenient.matches)).toEqual([true, false]);
    expect((await filterOf([{ x: { not: 1 } }], { absentIsNull: true })).matches({})).toBe(false);
    const strict = await filterOf([{ x: 1 }], { absentIsNull: false });
    expect(() => strict.matches({})).toThrow(/lacks/);
  });

  it('is no query, and nor is its promise', async () => {
    const promise = filterOf([true]);
    const filter = await promise;
    for (const value of [promise, filter])
      for (const use of [() => ({ ...value }), () => value.getSQL(), () => value.toObject()])
        expect(use).toThrow(/A filter is no query/);
    expect(() => toMongo(promise)).toThrow(/It got a promise/);
    for (const other of [{}, null, 'all']) expect(() => toMongo(other as any)).toThrow(/Pass what/);
    for (const where of [null, [], 'a', promise]) expect(() => toMongo(filter, where)).toThrow(/where must/);
    expect([toMongo(filter), toMongo(filter, { a: 1 })]).toEqual([{ $and: [{}] }, { $and: [{}, { a: 1 }] }]);
    expect(inspect(filter)).toBe('PolicyFilter Row.read');
  });

  it.each<any>([
    [[true, { a: 1 }], '(1 = 1)'],
    [[false], '(1 = 0)'],
    [[{ a: { in: [] }, b: 1 }], '(1 = 0)'],
    [[{ a: { in: [] } }, { a: { in: [1] }, b: '' }], '(`a` IN (?) AND `b` = ?)'],
    [[{ a: { notIn: [] }, b: { notIn: [1] } }], '(`a` IS NOT NULL AND `b` NOT IN (?))'],
  ])('of the answers %j is the query %s', async (answers, text) => {
    expect((await sqlOf(...answers)).text).toBe(text);
  });

  it('gives a query no more values than a database takes', async () => {
    const a = { in: Array(32_000).fill(1) };
    await expect(sqlOf({ a, b: 1 })).rejects.toThrow(/would have 32001 values/);
  });
});

describe('a policy', () => {
  const own = ({ caller }) => ({ ownerId: caller.userId });

  it('asks only its anonymous rules without a caller, and lends a rule to no other action', async () => {
    const policy = definePolicy<any>('Page')
      .allow(['read', 'edit'], () => true, { anonymous: false })
      .allow('read', ({ caller }) => caller.isAnonymous && { isOpen: true }, { anonymous: true });
    const can = (action, isOpen) => policy.can(action, { isOpen });
    expect([await can('read', true), await can('read', false), await can('edit', true)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(await as('user', () => can('edit', false))).toBe(true);
    await expect(can('drop', true)).rejects.toThrow('Page has no action "drop". It has read, edit.');
    await expect(definePolicy('Page').can('read' as never, {})).rejects.toThrow('It has none.');
  });

  it('authorizes a change only if the row matches before it and after it', async () => {
    const policy = definePolicy<any>('Order').allow('edit', async (input) => own(input));
    const edit = (ownerId, changes?) => as('user', () => policy.authorize('edit', { ownerId }, changes));
    for (const changes of [undefined, { note: 'a', price$: 1 }]) await edit('user', changes);
    expect(events).toEqual(['Order.edit user']);
    await expect(edit('user', { ownerId: 'other' })).rejects.toThrow(/the row after the changes\.$/);
    await expect(edit('other', { ownerId: 'user' })).rejects.toThrow(/matches the row\.$/);
    await expect(edit('user', { ownerId: 1 })).rejects.toThrow(/the change of "ownerId"/);
    for (const changes of [null, [], new Map(), { a: 1, $set: {} }])
      await expect(edit('user', changes)).rejects.toThrow(/changes must be an object/);
    expect(await as('other', () => policy.can('edit', { ownerId: 'user' }))).toBe(false);
  });

  it("gives its rules the resolver's providers", async () => {
    const policy = definePolicy<any>('Row').allow('read', ({ inject }) => inject<boolean>('isOpen'));
    const can = (isOpen) => withMockUser({}, () => policy.can('read', {}), { resolver: () => isOpen });
    expect([await can(true), await can(false)]).toEqual([true, false]);
  });

  it.each<any>([
    [() => definePolicy(' '), /first argument is its name/],
    [() => definePolicy('A', { key: 1 as never }), /key must be/],
    [() => definePolicy('A', { load: 1 as never }), /load must be/],
    [() => definePolicy('A', { absentIsNull: 1 as never }), /true or false/],
    [() => definePolicy('A', { other: 1 } as never), /unknown option/],
    [() => policyOf([]).allow('read', undefined), /must be a function/],
    [() => policyOf([]).allow('read', ran, { public: true }), /unknown option/],
    [() => Authorize(undefined, 'read')(class {}), /expected a policy/],
    [() => Authorize({} as any, 'read')(class {}), /expected a policy/],
    [() => Authorize(policyOf([true]), 'edit')(class A {}), /@Authorize on A: Row has no action/],
    [() => Authorize(policyOf([true]), 'read', 'id')(class {}), /cannot load a row/],
    [() => Authorize(policyOf([true]), 'read', undefined)(class {}), /takes one source/],
    [() => (Authorize as any)(policyOf([true]), 'read', 'a', 'b'), /does not take/],
  ])('names a mistake in its definition (%#)', (define, message) => {
    expect(define).toThrow(message);
  });

  it('hides a row that may not be read, and admits to one that may', async () => {
    const load = vi.fn(({ id }) =>
      id === 'broken' ? JSON.parse('') : { a: { ownerId: 'user' }, b: null }[id],
    );
    const editable = definePolicy<any>('Order', { load }).allow('edit', ({ caller }) =>
      caller.hasRole('EDITOR'),
    );
    const readable = editable.allow('read', (input) => input.caller.hasRole('ADMIN') || own(input));
    class Orders {
      @Authorize(editable, 'edit', (id) => id) async edit(_id) {
        ran();
      }
      @Authorize(readable, 'edit', (id) => id) async change(_id) {
        ran();
      }
      @Authorize(readable, 'read', (id) => id) async read(_id) {}
    }
    const call = (userId, method, id) => as(userId, () => new Orders()[method](id));
    for (const [userId, method, id, isHidden, message] of [
      ['user', 'edit', 'a', true, /Order.edit matches/],
      ['editor', 'change', 'a', true, /Order.read matches/],
      ['user', 'change', 'a', false, /Order.edit matches/],
      ...['b', 'c', undefined].map((id) => ['editor', 'edit', id, true, /no such Order/]),
    ] as any) {
      const error = await failureOf(call(userId, method, id));
      expect([error instanceof RowNotFoundException, error.message, events]).toEqual([
        isHidden,
        expect.stringMatching(message),
        [`Orders.${method} RULE_DENIED`],
      ]);
    }
    expect(load).toHaveBeenCalledTimes(5);
    expect([await outcome(call('editor', 'edit', 'broken')), events]).toEqual([
      'SyntaxError',
      ['Orders.edit RULE_DENIED'],
    ]);
    expect(ran).not.toHaveBeenCalled();
    await call('editor', 'edit', 'a');
    await call('user', 'read', 'a');
    expect(ran).toHaveBeenCalledTimes(1);
  });

  it('must be consulted for each action that a method declares', async () => {
    const [orders, shops] = ['Order', 'Shop'].map((name) =>
      definePolicy<any>(name).allow(['read', 'edit'], () => true),
    );
    class Orders {
      @Authorize(orders, 'read') @Authorize(orders, 'edit') @Authorize(shops, 'read') async list(asked) {
        for (const [policy, action] of asked) await policy.filter(action);
        return 'rows';
      }
      @Authorize(shops, 'read') outer(asked) {
        return this.list(asked);
      }
    }
    const all = [
      [orders, 'read'],
      [orders, 'edit'],
      [shops, 'read'],
    ];
    for (const method of ['list', 'outer'])
      expect(await as('user', () => new Orders()[method](all))).toBe('rows');
    for (const index of all.keys()) {
      const listing = as('user', () => new Orders().list(all.with(index, [shops, 'edit'])));
      await expect(listing).rejects.toThrow(/result is withheld/);
    }
  });
});

describe('a tenant', () => {
  const member = {
    roles: ['ADMIN'],
    memberships: { a: ['OWNER'], b: ['GUEST'], c: null, d: undefined, '': [] },
  };
  const asMember = (work, user: any = member) => withMockUser(user, work, { roleHierarchy: 'OWNER > CLERK' });

  it("is one of the caller's memberships", () => {
    for (const memberships of [member.memberships, new Map(Object.entries(member.memberships))]) {
      const caller: any = asMember(SecurityContextHolder.getContext, { memberships });
      expect([caller.tenantsWith(), caller.tenantsWith('CLERK', 'X')]).toEqual([['a', 'b'], ['a']]);
      expect(['a', 'b', 'c'].map((id) => caller.hasRoleIn(id, 'CLERK'))).toEqual([true, false, false]);
    }
    for (const memberships of [[], new Set(), 'a'])
      expect(() => asMember(ran, { memberships })).toThrow(/memberships must be/);
    expect(() => asMember(() => {}, { memberships: null })).not.toThrow();
  });

  it('is refused with what was required', async () => {
    const cause = new Error('down');
    class Shops {
      @Security({ tenant: (find: any) => find(), tenantRoles: ['X', 'CLERK'] }) async sell(_find) {
        ran();
      }
      @Security({ tenant: (find: any) => find() }) async enter(_find) {
        ran();
      }
    }
    const call = (method, find, user?) => asMember(() => new Shops()[method](find), user);
    const required = { tenant: true, tenantRoles: ['X', 'CLERK'] };
    for (const [find, expected] of [
      [() => 'b', { code: 'ROLE_MISSING', message: expect.stringMatching(/X, CLERK in the tenant/) }],
      [() => 'c', { code: 'RULE_DENIED', message: expect.stringMatching(/no member/) }],
      [() => null, { code: 'RULE_DENIED', message: expect.stringMatching(/no id. It found null/) }],
      [() => Promise.reject(cause), { code: 'RULE_DENIED', cause }],
    ])
      expect(await failureOf(call('sell', find))).toMatchObject({ ...expected, required });
    expect((await failureOf(call('enter', () => 'c'))).required).toStrictEqual({ tenant: true });
    expect(ran).not.toHaveBeenCalled();
    await call('sell', () => 'a');
    await call('enter', () => 'b', { ...member, roles: [] });
    expect(() => Security({ tenantRoles: ['A'] })(class {})).toThrow(/needs tenant/);
  });
});
