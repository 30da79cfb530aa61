// The two adapters that learn the relations from a description.
import { createRequire } from 'node:module';
import { definePolicy } from '@rest-security/core';
import { toDrizzle } from '@rest-security/core/drizzle';
import { toSql } from '@rest-security/core/sql';
import { aliasedTable, eq, relations as relationsOf, sql } from 'drizzle-orm';
import { byParent, isOpenOrAnns, isSmallOrLarge, type Database, type Orm } from './agreement.js';
import { foreignKeysOf, type Schema, type Table } from './schema.js';

/** A driver's own connection. */
export async function connect({ dialect, url }: Database) {
  if (dialect === 'postgres') {
    const client = new (await import('pg')).default.Client(url);
    await client.connect();
    return {
      client,
      query: async (text, values?) => (await client.query(text, values)).rows,
      close: () => client.end(),
    };
  }
  if (dialect === 'mysql') {
    const client = await (await import('mysql2/promise')).createConnection(url);
    return {
      client,
      query: async (text, values?) => (await client.query(text, values))[0] as any[],
      close: () => client.end(),
    };
  }
  const client = new (await createRequire(import.meta.url)('sql.js')()).Database();
  async function query(text, values = []) {
    const [{ columns = [], values: rows = [] } = {}] = client.exec(text, values);
    return rows.map((row) => Object.fromEntries(columns.map((name, index) => [name, row[index]])));
  }
  return { client, query, close: async () => client.close() };
}

/** Each table's relations. They refer to each other in circles, as the schema does. `about` gives a table by its stored name. */
function describeRelations({ tables }: Schema, about: (stored: string) => object) {
  const described = new Map(tables.map((table) => [table, {}]));
  for (const table of tables) {
    for (const { name, link, isOwner, target } of table.relations) {
      const related = { ...about(target.stored), relations: described.get(target) };
      const [near, far] = isOwner ? 'AB' : 'BA';
      const [from, to] = isOwner ? [`${link.name}Id`, 'id'] : ['id', `${link.name}Id`];
      described.get(table)[name] =
        link.kind === 'many-to-many'
          ? {
              ...about(`_${link.name}`),
              from: 'id',
              to: near,
              relations: { row: { ...related, from: far, to: 'id' } },
            }
          : { ...related, from, to };
    }
  }
  return described;
}

export async function openSql(schema: Schema, database: Database): Promise<Orm> {
  const { dialect } = database;
  const { query, close } = await connect(database);
  const columns = {
    owner: 'owner_id',
    deletedAt: 'deleted_at',
    ...Object.fromEntries(schema.links.map(({ name }) => [`${name}Id`, `${name}_id`])),
  };
  const described = describeRelations(schema, (table) => ({ table, columns }));
  return {
    definePolicy,
    hasLinkRows: true,
    query,
    close,
    on(table) {
      const { stored } = table;
      function run(before: string, { filter, own = '1 = 1' }: any, after = '', name = stored) {
        const { text, values } = toSql<any>(filter, {
          dialect,
          table: name,
          columns,
          relations: described.get(table),
        });
        return query(`${before} WHERE ${text} AND (${own}) ${after}`, values);
      }
      return {
        own: [
          ['amount < 1 OR amount > 2', isSmallOrLarge],
          ...byParent(table, (relation, id) => `${relation.link.name}_id = '${id}'`),
        ],
        where: (filter, own) => ({ filter, own }),
        find: (where) => run(`SELECT id FROM ${stored}`, where),
        page: (where) => run(`SELECT id FROM ${stored}`, where, 'ORDER BY id LIMIT 3 OFFSET 1'),
        count: async (where) => Number((await run(`SELECT count(*) AS n FROM ${stored}`, where))[0].n),
        build: (where) => run(`SELECT id FROM ${stored} x`, where, '', 'x'),
        update: (where) => run(`UPDATE ${stored} SET marked = 1`, where),
        remove: (where) => run(`DELETE FROM ${stored}`, where),
      };
    },
  };
}

/** Drizzle's builders for a dialect, under the same names. */
export async function drizzleFor(dialect: Database['dialect']): Promise<any> {
  if (dialect === 'postgres') {
    const core = await import('drizzle-orm/pg-core');
    return { ...core, ...(await import('drizzle-orm/node-postgres')), table: core.pgTable };
  }
  if (dialect === 'mysql') {
    const core = await import('drizzle-orm/mysql-core');
    return { ...core, ...(await import('drizzle-orm/mysql2')), table: core.mysqlTable, integer: core.int };
  }
  const core = await import('drizzle-orm/sqlite-core');
  return {
    ...core,
    ...(await import('drizzle-orm/sql-js')),
    table: core.sqliteTable,
    boolean: () => core.integer({ mode: 'boolean' }),
  };
}

export async function openDrizzle(schema: Schema, database: Database): Promise<Orm> {
  const { client, query, close } = await connect(database);
  const { drizzle, table: define, integer, text, boolean } = await drizzleFor(database.dialect);
  const key = (table: Table, name: string) => (table.hasTextKey ? text : integer)(name);
  const byStored: Record<string, any> = {};
  for (const { name, from, to } of schema.links)
    byStored[`_${name}`] = define(`_${name}`, { A: key(from, 'A'), B: key(to, 'B') });
  for (const table of schema.tables) {
    byStored[table.stored] = define(table.stored, {
      id: key(table, 'id').primaryKey(),
      owner: text('owner_id'),
      amount: integer(),
      isOpen: boolean(),
      deletedAt: text('deleted_at'),
      marked: integer(),
      ...Object.fromEntries(foreignKeysOf(table).map(({ name, to }) => [`${name}Id`, key(to, `${name}_id`)])),
    });
  }
  // Drizzle's relational queries load no relation on MariaDB or sql.js.
  const loadable = (table: Table) =>
    table.relations.filter(({ link }) => link.kind === 'many-to-one' && database.dialect === 'postgres');
  const entries = schema.tables.flatMap((table) => {
    const own = byStored[table.stored];
    const relations = relationsOf(own, ({ one, many }) =>
      Object.fromEntries(
        loadable(table).map(({ name, isOwner, target, link }) => {
          const [other, relationName] = [byStored[target.stored], link.name];
          return [
            name,
            isOwner
              ? one(other, { fields: [own[`${link.name}Id`]], references: [other.id], relationName })
              : many(other, { relationName }),
          ];
        }),
      ),
    );
    return [
      [table.name, own],
      [`${table.name}Relations`, relations],
    ];
  });
  const db = drizzle(client, { schema: Object.fromEntries(entries), mode: 'default' });
  const described = describeRelations(schema, (stored) => ({ table: byStored[stored] }));
  return {
    definePolicy,
    hasLinkRows: true,
    query,
    close,
    on(table) {
      const own = byStored[table.stored];
      const whereOn = ({ filter, whereOf }: any, on = own) =>
        toDrizzle<any>(filter, on, whereOf?.(on), described.get(table));
      return {
        own: [
          [(on) => sql`${on.amount} < ${1} or ${on.amount} > ${2}`, isSmallOrLarge],
          [(on) => sql`${eq(on.isOpen, true)} or ${on.owner} = ${'ann'}`, isOpenOrAnns],
          ...byParent(table, (relation, id) => (on) => eq(on[`${relation.link.name}Id`], id)),
        ],
        where: (filter, whereOf) => ({ filter, whereOf }),
        find: (where) => db.select({ id: own.id }).from(own).where(whereOn(where)),
        page: (where, relation) =>
          db.query[table.name].findMany({
            where: whereOn(where),
            with: loadable(table).includes(relation) ? { [relation.name]: { columns: { id: true } } } : {},
            orderBy: own.id,
            offset: 1,
            limit: 3,
          }),
        count: (where) => db.$count(own, whereOn(where)),
        build(where) {
          const alias: any = aliasedTable(own, 'row');
          return db
            .select({ id: alias.id })
            .from(alias)
            .innerJoin(own, eq(own.id, alias.id))
            .where(whereOn(where, alias));
        },
        update: (where) => db.update(own).set({ marked: 1 }).where(whereOn(where)),
        remove: (where) => db.delete(own).where(whereOn(where)),
      };
    },
  };
}
