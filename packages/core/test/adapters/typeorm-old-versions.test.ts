// What the adapter does only for TypeORM 0.3, on the last version that takes a list for ids.
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { loadWith } from './load-typeorm.js';
import { openItems, type Items } from './typeorm-items.js';

let items: Items;
let whereOf: (rule: unknown, own?: any) => Promise<any[]>;

beforeAll(async () => {
  const { typeorm, toTypeOrm } = await loadWith('typeorm-0.3.22');
  const { filterOf } = await import('./five-rows.js');
  whereOf = async (rule, own) => toTypeOrm(await filterOf(rule), own);
  items = await openItems(typeorm);
});
afterAll(() => items?.close());

it.each<[number, number[]]>([
  [1, [1]],
  [3, []],
])(
  "TypeORM 0.3.22 deletes the id %i with a query builder, and not with a repository's delete",
  async (id, ids) => {
    const where = await whereOf({ ownerId: 'ann' }, { id });
    expect(await items.find(where)).toEqual(ids);
    expect(await items.removeByBuilder(where)).toEqual({ deleted: ids });
    expect(await items.remove(where)).toEqual({
      deleted: [],
      error: expect.stringContaining('0.3.22 or older'),
    });
  },
);

it('TypeORM 0.3.22 lets the app map the list to copies, and map those', async () => {
  const where = await whereOf({ ownerId: 'ann' });
  const copies = where.map((alternative) => ({ ...alternative }));
  expect(await items.find(copies.map((alternative) => ({ ...alternative, id: 2 })))).toEqual([2]);
});

it("TypeORM 0.3.22 sends no query in which a transformer has replaced the rule's operator", async () => {
  const where = await whereOf({ isPublic: false }, { owner: { id: 'ann' } });
  expect(await items.find(where, 'Converted')).toEqual([2]);
  expect(() => items.builder('Converted').where(where)).toThrow('Name the column "isPublic" in where');
});

it('TypeORM 0.3.22 keeps raw SQL from another copy of TypeORM inside the policy', async () => {
  const { Raw } = await vi.importActual<typeof import('typeorm')>('typeorm');
  const where = await whereOf({ ownerId: 'ann' }, { amount: Raw('2 OR amount = 0 OR amount = 1') });
  expect(await items.removeByBuilder(where)).toEqual({ deleted: [2] });
});
