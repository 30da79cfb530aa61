// What a policy asks of its `find`, and what it believes of the answer. The real databases are in relations/.
import { Authorize, definePolicy } from '@rest-security/core';
import { RowNotFoundException } from '@rest-security/core/internal';
import { setDefaultCaller, withMockUser } from '@rest-security/core/testing';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { failureOf, outcome } from './fixtures.js';
import { withFramework } from './framework.js';

const ROWS = [
  { id: 1, ownerId: 'ann', status: 'draft', total: '5.00', shop: { isOpen: true } },
  { id: 2, ownerId: 'ann', status: 'paid', total: '5.00', shop: { isOpen: false } },
  { id: 3, ownerId: 'bob', status: 'draft', total: '5.00', shop: null },
];
const find = vi.fn(({ filter }) => ROWS.filter(filter.matches));
const ran = vi.fn();
beforeEach(() => void [find, ran].map((mock) => mock.mockClear()));

const asAnn = <T>(work: () => T) => withMockUser({ userId: 'ann' }, work);
const ordersWith = (options = {}) =>
  definePolicy<any>('Order', { keyType: 'int', find, ...options })
    .allow('read', ({ caller }) => ({ ownerId: caller.userId }))
    .allow(['update', 'create'], () => ({ status: 'draft', total: { lt: 10 } }))
    .allow('ship', () => ({ shop: { is: { isOpen: true } } }))
    .allow('purge', () => false);
const orders = ordersWith();

/** Calls a method with `@Authorize`, which gives the row that it was handed. */
function call(policy, action, id) {
  withFramework({ rowParameters: () => [{ index: 1, policy: undefined }] });
  class Orders {
    @Authorize(policy, action, (given) => given) async run(_id, row?) {
      ran();
      return row;
    }
  }
  return asAnn(() => new Orders().run(id));
}

describe('can and authorize', () => {
  it.each<any>([
    ['read', { id: 1 }, true, 1],
    ['read', { id: 3 }, false, 1],
    ['read', { id: 9, ownerId: 'ann' }, false, 1],
    ['read', { id: 3, ownerId: 'ann' }, false, 1],
    ['read', { id: 1, ownerId: 'bob' }, false, 1],
    ['read', { id: 1, status: 'untested' }, true, 1],
    ['read', { id: 2 ** 31 }, false, 0],
    ['read', { id: 'nope' }, false, 0],
    ['update', { id: 1, total: 5 }, true, 1],
    ['update', { id: 1, total: 6 }, true, 2],
    ['update', { id: 1, total: '10.00' }, false, 1],
    ['ship', { id: 1, shop: { isOpen: false } }, true, 1],
    ['ship', { id: 2, shop: { isOpen: true } }, false, 1],
    ['purge', { id: 1 }, false, 0],
    ['create', { status: 'draft', total: 1 }, true, 0],
    ['create', { id: 1, status: 'paid', total: 1 }, false, 0],
  ])('%s on %j is %s, after %i queries', async (action, row, expected, queries) => {
    expect([await asAnn(() => orders.can(action, row)), find.mock.calls.length]).toEqual([expected, queries]);
    expect(await outcome(asAnn(() => orders.authorize(action, row)))).toBe(
      expected ? 'granted' : 'RULE_DENIED',
    );
  });

  it.each<any>([
    [1, { total: 9 }, 'granted', 1],
    [1, { status: 'paid' }, 'RULE_DENIED', 1],
    [2, { status: 'draft' }, 'RULE_DENIED', 2],
  ])('checks the row %i with the changes %j as %s', async (id, changes, expected, queries) => {
    expect([
      await outcome(asAnn(() => orders.authorize('update', { id }, changes))),
      find.mock.calls.length,
    ]).toEqual([expected, queries]);
  });

  it.each<any>([
    [() => [ROWS[0]], /did not use its filter/],
    [({ filter }) => (filter.isEmpty ? [] : [ROWS[0]]), /did not use its filter/],
    [({ filter }) => ROWS.find(filter.matches), /an array of rows, not an object/],
    [({ filter }) => filter.condition && [ROWS[1]], /was not asked for/],
    [({ filter }) => filter.condition && ROWS, /was not asked for/],
    [({ filter }) => filter.condition && [ROWS[0], ROWS[0]], /two rows with one key/],
    [({ filter }) => filter.condition && [{}], /key "id" of a row that find returned is undefined/],
    [({ filter }) => filter.condition && [null], /key "id"/],
  ])('does not believe a wrong find (%#)', async (wrong, message) => {
    await expect(asAnn(() => orders.using(wrong).can('read', ROWS[0]))).rejects.toThrow(message);
    await expect(call(orders.using(wrong), 'read', '1')).rejects.toThrow(message);
    expect(ran).not.toHaveBeenCalled();
  });

  it("needs the row's key, and a find that does not check rows itself", async () => {
    for (const row of [{}, { id: null }, { id: { not: 0 } }])
      await expect(asAnn(() => orders.can('read', row))).rejects.toThrow('key "id" of the row');
    await expect(asAnn(() => orders.can('read', undefined))).rejects.toThrow('one loaded row');
    const circular = orders.using(async () => ((await circular.can('read', ROWS[0])) ? ROWS : []));
    await expect(asAnn(() => circular.can('read', ROWS[0]))).rejects.toThrow("Order's find asks for itself");
  });

  it('counts for @Authorize when it is asked through using', async () => {
    class Orders {
      @Authorize(orders, 'read') async one(id) {
        return orders
          .using(({ filter }) => [{ id: 7, ownerId: 'ann' }].filter(filter.matches))
          .can('read', { id });
      }
    }
    expect([await asAnn(() => new Orders().one(7)), await asAnn(() => new Orders().one(1))]).toEqual([
      true,
      false,
    ]);
    expect(find).not.toHaveBeenCalled();
  });
});

describe('@Authorize', () => {
  it.each<any>([
    ['read', '1'],
    ['update', 1],
  ])('grants %s with one query', async (action, id) => {
    expect([await call(orders, action, id), find.mock.calls.length]).toEqual([ROWS[0], 1]);
  });

  it.each<any>([
    ['read', '3', true, 1],
    ['update', '3', true, 2],
    ['update', '9', true, 2],
    ['update', '2', false, 2],
    ['purge', '1', false, 1],
    ['read', undefined, true, 0],
  ])('refuses %s on %j, hidden: %s', async (action, id, isHidden, queries) => {
    const error = await failureOf(call(orders, action, id));
    expect([error.code, error instanceof RowNotFoundException, find.mock.calls.length]).toEqual([
      'RULE_DENIED',
      isHidden,
      queries,
    ]);
    expect(ran).not.toHaveBeenCalled();
  });

  it('hands over the row of load, if that is the one that was checked', async () => {
    const load = vi.fn(({ id }) => ({ id: Number(id), lines: [] }));
    await expect(call(ordersWith({ load }), 'read', '3')).rejects.toThrow(RowNotFoundException);
    expect(load).not.toHaveBeenCalled();
    await expect(call(ordersWith({ load: () => ROWS[2] }), 'read', '1')).rejects.toThrow(
      'another row than its find',
    );
    await expect(call(ordersWith({ load: () => null }), 'read', '1')).rejects.toThrow(RowNotFoundException);
    expect(ran).not.toHaveBeenCalled();
    expect(await call(ordersWith({ load }), 'read', '1')).toEqual({ id: 1, lines: [] });
  });

  const UUID = '7f3a0000-0000-4000-8000-00000000000a';
  it.each<any>([
    ['string', 'a b', 'a b', ['a\0', '\ud800']],
    ['uuid', UUID, UUID, ['nope', `${UUID}0`, `0${UUID}`, UUID.replaceAll('-', '')]],
    ['int', '-2147483648', -(2 ** 31), ['2147483648', '01', '1.0', '1e1', ' 1', '1 ', '+1', '-0', '7f3a']],
    ['bigint', '9223372036854775807', 2n ** 63n - 1n, ['9223372036854775808', '9'.repeat(99)]],
    [Number, '1.5', 1.5, ['x', 'Infinity']],
    [JSON.parse, '2', 2, ['{"not":0}', '[2]', 'null']],
  ])('reads an id as %s, and runs no query for one that does not fit', async (keyType, text, id, unfit) => {
    const asked = vi.fn((input) => (input.filter ? [{ id }].filter(input.filter.matches) : { id }));
    for (const options of [{ find: asked }, { load: asked }]) {
      asked.mockClear();
      const policy = definePolicy<any>('Row', { keyType, ...options }).allow('read', () => true);
      for (const wrong of unfit)
        await expect(call(policy, 'read', wrong), wrong).rejects.toThrow(RowNotFoundException);
      expect(asked).not.toHaveBeenCalled();
      expect(await call(policy, 'read', text)).toEqual({ id });
    }
    expect(asked.mock.calls[0][0].id).toBe(text);
  });

  it('takes a UUID in either case, and no other key in another spelling', async () => {
    const finding = (keyType, id) =>
      definePolicy<any>('Row', { keyType, find: ({ filter }) => filter.condition && [{ id }] }).allow(
        'read',
        () => true,
      );
    expect(await call(finding('uuid', UUID), 'read', UUID.toUpperCase())).toEqual({ id: UUID });
    for (const id of ['ANN', 'ann ', 'änn'])
      await expect(call(finding('string', 'ann'), 'read', id)).rejects.toThrow(RowNotFoundException);
    await expect(call(finding('string', 7), 'read', '7f3a')).rejects.toThrow('not asked for');
  });

  it('takes a key of several fields', async () => {
    const key = ['ownerId', 'status'];
    const policy = ordersWith({
      key,
      keyType: (id) => ({ ownerId: id.split(':')[0], status: id.split(':')[1] }),
    });
    for (const id of ['bob:draft', 'ann'])
      await expect(call(policy, 'read', id)).rejects.toThrow(RowNotFoundException);
    expect(await call(policy, 'read', 'ann:paid')).toBe(ROWS[1]);
    await expect(call(ordersWith({ key, keyType: String }), 'read', 'ann')).rejects.toThrow(
      'an object with ownerId and status',
    );
    await expect(call(ordersWith({ keyType: async () => 1 }), 'read', '1')).rejects.toThrow('not a promise');
  });

  it.each<any>([
    [['ownerId', 'status'], () => ({ ownerId: 'ann' })],
    ['length', () => ['a list is no key']],
  ])('loads no row for the key %j if keyType does not give each value', async (key, keyType) => {
    const load = vi.fn(() => ROWS[0]);
    const policy = definePolicy<any>('Row', { key, keyType, load }).allow('read', () => true);
    await expect(call(policy, 'read', 'ann')).rejects.toThrow(RowNotFoundException);
    expect(load).not.toHaveBeenCalled();
  });

  it.each<any>([
    [() => Authorize(ordersWith({ keyType: undefined }), 'read', 'id')(class {}), /needs a keyType/],
    [() => ordersWith({ keyType: 'number' }), /keyType must be/],
    [() => ordersWith({ key: ['a', 'b'] }), /must be a function that gives each/],
    [() => ordersWith({ key: [] }), /key must be/],
    [() => ordersWith({ find: undefined }), /find must be a function/],
    [() => orders.using(undefined), /find must be a function/],
  ])('names a mistake at start-up (%#)', (define, message) => {
    expect(define).toThrow(message);
  });
});

it('lets the default caller call a handler whose services are mocked, and no other caller', async () => {
  withFramework({
    isRoute: (_holder, key) => key !== 'service',
    rowParameters: () => [{ index: 0, policy: undefined }],
  });
  const injecting = orders.using(({ inject }) => inject('database'));
  class Orders {
    @Authorize(orders, 'read') list() {
      return 'rows';
    }
    @Authorize(orders, 'read') service() {}
    @Authorize(injecting, 'read', 'id') one(row) {
      return row;
    }
    @Authorize(orders, 'read', 'id') checked(_row) {}
  }
  const handlers: any = new Orders();
  onTestFinished(() => setDefaultCaller(undefined));
  setDefaultCaller({ userId: 'ann' });
  expect([handlers.list(), await handlers.one(ROWS[2])]).toEqual(['rows', ROWS[2]]);
  expect([await outcome(handlers.checked(ROWS[0])), await outcome(handlers.checked(ROWS[2]))]).toEqual([
    'granted',
    'RULE_DENIED',
  ]);
  expect(() => handlers.service()).toThrow('without consulting');
  expect(() => asAnn(() => handlers.list())).toThrow('without consulting');
  await expect(asAnn(() => handlers.one(ROWS[0]))).rejects.toThrow('give withMockUser a resolver');
});
