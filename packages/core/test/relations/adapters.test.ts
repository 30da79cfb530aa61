// What each adapter does with relations that it cannot follow, and with the faults of its ORM.
import { toDrizzle } from '@rest-security/core/drizzle';
import { toSql } from '@rest-security/core/sql';
import { toTypeOrm } from '@rest-security/core/typeorm';
import { definePolicy } from '@rest-security/core';
import { aliasedTable, and, eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/sql-js';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { createRequire } from 'node:module';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { filterOf, idsOf, openSqlite } from '../adapters/five-rows.js';
import { openItems, type Items } from '../adapters/typeorm-items.js';

const OWNED = { owner: { is: { id: 'ann' } } };
const restricted = (allowed, ...restrictions) =>
  restrictions
    .reduce(
      (policy, answer) => policy.restrict(() => answer),
      definePolicy<any>('Item').allow('use', () => allowed, { anonymous: true }),
    )
    .filter('use');

describe('toTypeOrm', () => {
  let items: Items;
  let repository: any;
  beforeAll(async () => {
    items = await openItems({ DataSource, EntitySchema });
    repository = (items.builder() as any).dataSource.getRepository('Item');
  });
  afterAll(() => items?.close());

  it('keeps a rule beside the relation of its column, given the repository', async () => {
    for (const rule of [OWNED, { ownerId: 'ann' }]) {
      const where = async (id) => toTypeOrm<any>(await filterOf(rule), { owner: { id } }, repository);
      expect([await items.remove(await where('bob')), await items.remove(await where('ann'))]).toEqual([
        { deleted: [] },
        { deleted: [1, 2] },
      ]);
    }
  });

  it('keeps two filters apart in one query, and sends a number as a parameter', async () => {
    const inner = toTypeOrm<any>(await filterOf({ amount: { gte: 0 } }), {}, repository);
    const where = toTypeOrm<any>(await filterOf(OWNED), inner, repository);
    expect(await items.find(where)).toEqual([2]);
    expect(items.builder().where(where).getQueryAndParameters()[1].sort()).toEqual([0, 'ann']);
  });

  it('joins restrictions with rules without the repository, up to its limit', async () => {
    const filter = await restricted(
      [{ ownerId: 'ann' }, { ownerId: 'bob' }],
      [{ amount: 0 }, { isPublic: true }],
      { id: { gt: 1 } },
    );
    expect(await items.remove(toTypeOrm(filter))).toEqual({ deleted: [2, 4] });
    const many = await restricted(true, ...Array(40).fill([{ id: 1 }, { amount: 0 }]));
    expect(() => toTypeOrm(many)).toThrow(/more than 32000 values. Pass the repository/);
    expect(await items.find(toTypeOrm(many, {}, repository))).toEqual([1, 2]);
  });

  it.each<any>([
    [{ owner: { some: { id: 'ann' } } }, 'is a many-to-one relation. Test it with is'],
    [{ missing: { is: { id: 1 } } }, 'Item has no relation "missing"'],
    [{ owner: { is: { ownerId: 'ann' } } }, 'User has no column "ownerId"'],
    [{ owner: 'ann' }, '{ owner: { is: { id } } }'],
    [{ 'id" OR "1': 1 }, 'has no column'],
  ])('names the fix for %j', async (rule, message) => {
    const filter = await filterOf(rule);
    expect(() => toTypeOrm(filter, {}, repository)).toThrow(message);
  });

  it('needs a repository for a relation', async () => {
    const filter = await filterOf(OWNED);
    expect(() => toTypeOrm(filter)).toThrow('Pass the repository');
    await expect(items.find(filter)).rejects.toThrow('A filter is no query');
    for (const wrong of [null, {}, repository.manager])
      expect(() => toTypeOrm(filter, {}, wrong)).toThrow("the entity's repository");
  });
});

describe('a description of relations', () => {
  const table = sqliteTable('items', { id: integer(), ownerId: text() });
  const owner = { from: 'ownerId', to: 'id' };

  it.each<any>([
    [undefined, 'Describe it in relations'],
    [{ from: 'ownerId' }, 'from is a field'],
    [{ from: [], to: [] }, 'from is a field'],
    [{ from: ['ownerId', 'id'], to: 'id' }, 'lists of one length'],
    [{ ...owner, where: 'x' }, 'unknown option "where"'],
  ])('is refused as %j', async (given, message) => {
    const filter = await filterOf(OWNED);
    const relations = (related) => given && { owner: { table: related, ...given } };
    expect(() => toSql(filter, { dialect: 'sqlite', table: 'items', relations: relations('users') })).toThrow(
      message,
    );
    expect(() => toDrizzle(filter, table, undefined, relations(table))).toThrow(message);
  });

  it('needs both tables', async () => {
    const filter = await filterOf(OWNED);
    expect(() => toSql(filter, { dialect: 'sqlite', relations: {} })).toThrow('relations needs table');
    expect(() => toSql(filter, { dialect: 'sqlite', table: 'items', relations: { owner } as any })).toThrow(
      "so is a table's",
    );
    expect(() => toSql(filter, { dialect: 'sqlite', placeholder: '$' as any })).toThrow(
      'placeholder must be',
    );
    for (const wrong of ['users', aliasedTable(table, 'other')] as any[])
      expect(() => toDrizzle(filter, table, undefined, { owner: { table: wrong, ...owner } })).toThrow(
        "one of Drizzle's tables",
      );
  });
});

it("tests no other table's columns in Drizzle's relational queries", async () => {
  const sqlite = await openSqlite();
  sqlite.run("CREATE TABLE projects AS SELECT id, 'cy' AS owner_id FROM items");
  const [tasks, projects] = ['items', 'projects'].map((name) =>
    sqliteTable(name, { id: integer(), ownerId: text('owner_id') }),
  );
  const { query } = drizzle(sqlite, { schema: { tasks, projects } });
  const filter = await filterOf({ ownerId: 'ann' });
  const find = async (where) => idsOf(await query.tasks.findMany({ where }));
  expect(await find(toDrizzle(filter, tasks, eq(tasks.id, 2)))).toEqual([2]);
  expect(await find((columns) => toDrizzle(filter, columns))).toEqual([1, 2]);
  await expect(find(toDrizzle(filter, projects))).rejects.toThrow(
    'got the table projects, but the query is on items',
  );
  for (const where of [and(toDrizzle(filter, projects), eq(tasks.id, 1)), () => toDrizzle(filter, projects)])
    await expect(find(where)).rejects.toThrow('no such column: projects.owner_id');
  sqlite.close();
});

describe('a Date in the first place, on SQLite', () => {
  const sqlOf = async () =>
    toSql(await filterOf({ at: { not: new Date(5) }, ownerId: { not: 'bob' } }), { dialect: 'sqlite' });

  it('gets a constant before it', async () => {
    expect(await sqlOf()).toEqual({
      text: '(? = 1 AND (`at` <> ? AND `ownerId` <> ?))',
      values: [1, new Date(5), 'bob'],
    });
  });

  it.skipIf(parseInt(process.versions.node) < 22)(
    'is refused by node:sqlite, and works once it is converted',
    async () => {
      const db = new (createRequire(import.meta.url)('node:sqlite').DatabaseSync)(':memory:');
      db.exec(
        "CREATE TABLE items (id, at, ownerId); INSERT INTO items VALUES (1, 1, 'ann'), (2, 1, 'bob'), (3, 5, 'ann')",
      );
      const { text: where, values } = await sqlOf();
      const select = db.prepare(`SELECT id FROM items WHERE ${where}`);
      expect(() => select.all(...values)).toThrow('cannot be bound');
      expect(idsOf(select.all(...values.map((value) => value.valueOf())))).toEqual([1]);
    },
  );
});
