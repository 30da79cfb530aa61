import { toDrizzle } from '@rest-security/core/drizzle';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/sql-js';
import { blob, integer, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { filterOf, idsOf, openSqlite, RULES } from './five-rows.js';

const items = sqliteTable('items', {
  id: integer().primaryKey(),
  ownerId: text('owner_id'),
  amount: integer(),
  price: real(),
  isPublic: integer({ mode: 'boolean' }),
});

let sqlite: any;
beforeAll(async () => void (sqlite = await openSqlite()));
afterAll(() => sqlite?.close());

const find = async (table: any, rule: unknown, own?: any) =>
  idsOf(
    await drizzle(sqlite)
      .select()
      .from(table)
      .where(toDrizzle(await filterOf(rule), table, own)),
  );

it.each(RULES)('toDrizzle finds the rows of %j, which a where only narrows', async (rule, ids) => {
  expect(await find(items, rule)).toEqual(ids);
  expect(await find(items, rule, sql`id = 1 or id = 4`)).toEqual(ids.filter((id) => id === 1 || id === 4));
});

it('toDrizzle refuses a field that is no column, a missing table and a where of another kind', async () => {
  for (const field of ['missing', 'getSQL'])
    await expect(find(items, { [field]: 1 })).rejects.toThrow(`no column under the name "${field}"`);
  const filter = await filterOf({ id: 1 });
  expect(() => toDrizzle(filter, undefined)).toThrow('no column under the name "id"');
  for (const own of [null, { id: 1 }])
    await expect(find(items, true, own)).rejects.toThrow('where must be a condition of Drizzle');
});

it('toDrizzle tests a bigint in a blob for equality, and refuses to order it', async () => {
  const blobs = sqliteTable('blobs', { id: integer(), big: blob({ mode: 'bigint' }) });
  sqlite.run('CREATE TABLE blobs (id integer, big blob)');
  await drizzle(sqlite)
    .insert(blobs)
    .values([9, 10].map((id) => ({ id, big: BigInt(id) })));
  expect(await find(blobs, { big: 9n })).toEqual([9]);
  expect(await find(blobs, { big: { not: 9n } })).toEqual([10]);
  for (const operator of ['lt', 'lte', 'gt', 'gte'])
    await expect(find(blobs, { big: { [operator]: 9n } })).rejects.toThrow('keeps a bigint in a blob');
});
