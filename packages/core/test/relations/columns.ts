// Fixed cases for columns and keys that generated schemas do not have. Each runs on every database.
import { definePolicy as defineHere } from '@rest-security/core';
import { toDrizzle } from '@rest-security/core/drizzle';
import { toSql } from '@rest-security/core/sql';
import { expect } from 'vitest';
import { idsOf } from '../adapters/five-rows.js';
import type { Database } from './agreement.js';
import { connect, drizzleFor } from './drizzle-and-sql.js';
import { loadWith } from '../adapters/load-typeorm.js';
import { optionsFor } from './typeorm.js';

const policyOf = (definePolicy, answer, options = {}) =>
  definePolicy('Item', options).allow('use', () => answer, { anonymous: true });
const THOUSANDS = Array.from({ length: 3000 }, (_, index) => ({ id: index + 2, shelfPlace: { gte: 0 } }));

async function checkTypeOrm(name: string, database: Database) {
  const { typeorm, toTypeOrm, definePolicy } = await loadWith(name);
  const { DataSource, EntitySchema } = typeorm;
  const [id, text] = [{ type: Number, primary: true }, { type: 'varchar' }];
  const parts = ['shop', 'place'];
  const entities = [
    { name: 'Shelf', columns: { shop: { ...text, primary: true }, place: id, label: text } },
    {
      name: 'Person',
      columns: { id, kind: text },
      inheritance: { pattern: 'STI', column: 'kind' },
      target: class Person {},
    },
    {
      name: 'Item',
      columns: {
        id,
        euros: { type: Number, transformer: { to: (euros) => euros * 100, from: (cents) => cents / 100 } },
        isSold: { type: Number, transformer: { to: (flag) => (flag ? 1 : 0), from: Boolean } },
        total: { type: 'decimal', precision: 10, scale: 2 },
        status: { type: 'simple-enum', enum: ['draft', 'paid'] },
        code: text,
        soldAt: { type: Date },
        twice: { type: Number, virtualProperty: true, query: (alias) => `SELECT ${alias}.id * 2` },
      },
      embeddeds: { address: { schema: new EntitySchema({ name: 'Address', columns: { city: text } }) } },
      relations: {
        shelf: {
          type: 'many-to-one',
          target: 'Shelf',
          joinColumn: parts.map((part) => ({ name: `at_${part}`, referencedColumnName: part })),
        },
      },
    },
  ];
  const Person = entities[1].target;
  class Clerk extends Person {}
  entities.push({ name: 'Clerk', target: Clerk, type: 'entity-child', columns: {} } as any);
  Object.assign(entities[2].relations, {
    clerk: { type: 'many-to-one', target: 'Clerk', createForeignKeyConstraints: false },
  });
  const options = {
    ...optionsFor(database),
    entities: entities.map((next: any) => new EntitySchema(next)),
    synchronize: true,
    dropSchema: true,
  };
  const source = await new DataSource(options).initialize();
  try {
    const [items, shelves] = ['Item', 'Shelf'].map((entity) => source.getRepository(entity));
    const places = [
      { shop: 'a', place: 1, label: 'x' },
      { shop: 'a', place: 2, label: 'y' },
      { shop: 'b', place: 1, label: 'z' },
    ];
    await shelves.insert(places);
    await source.query("INSERT INTO person (id, kind) VALUES (1, 'Clerk'), (2, 'Person')");
    const day = (index) => new Date(Date.UTC(2024, 0, 1 + index));
    await items.insert(
      [5, 100, 900].map((euros, index) => ({
        id: index + 1,
        euros,
        isSold: index === 0,
        total: ['99.99', '100.00', '100.01'][index],
        status: index === 1 ? 'paid' : 'draft',
        code: ['7f3a', '7', 'x'][index],
        soldAt: day(index),
        address: { city: index === 2 ? 'Oslo' : 'Rome' },
        shelf: places[index],
        clerk: [{ id: 1 }, { id: 2 }, null][index],
      })),
    );
    const where = async (answer, repository = items) =>
      toTypeOrm(await policyOf(definePolicy, answer).filter('use'), {}, repository);

    const rows = await items.find({ relations: { shelf: true } });
    for (const [answer, ids] of [
      [{ euros: { gte: 10, lte: 500 } }, [2]],
      [{ euros: { not: 5, in: [5, 900] } }, [3]],
      [{ isSold: false }, [2, 3]],
      [{ total: { lt: 100 } }, [1]],
      [{ total: { gt: 99.99, not: 100.01 } }, [2]],
      [{ status: 'paid' }, [2]],
      [{ soldAt: { in: [day(0), day(1)], gt: day(0) } }, [2]],
      [{ twice: 4 }, [2]],
      [{ address: { is: { city: 'Oslo' } } }, [3]],
      [{ shelf: { is: { label: { in: ['x', 'z'] } } } }, [1, 3]],
      [THOUSANDS.map(({ id: key }) => ({ id: key })), [2, 3]],
    ] as any) {
      const about = JSON.stringify(answer).slice(0, 80);
      expect(idsOf(await items.findBy(await where(answer))), about).toEqual(ids);
      expect(idsOf(rows.filter((await policyOf(definePolicy, answer).filter('use')).matches)), about).toEqual(
        ids,
      );
      await items.update(await where(answer), { code: 'marked' });
      expect(idsOf(await items.findBy({ code: 'marked' })), about).toEqual(ids);
      for (const row of rows) await items.update(row.id, { code: row.code });
    }
    expect(idsOf(await items.findBy(await where({ clerk: { is: { id: { gt: 0 } } } })))).toEqual([1]);
    expect(idsOf(await items.findBy(await where({ clerk: { isNull: true } })))).toEqual([3]);
    expect([
      await shelves.countBy(await where(true, shelves)),
      await shelves.countBy(await where(false, shelves)),
    ]).toEqual([3, 0]);
    for (const answer of [{ id: '1f3a' }, { code: 7 }, { status: '2' }])
      await expect(where(answer)).rejects.toThrow('does not fit');

    // The check is the query, so it follows the collation. The key has two fields.
    const find = ({ filter }) => shelves.findBy(toTypeOrm(filter, {}, shelves));
    const upper = policyOf(definePolicy, { label: 'X' }, { key: parts, find });
    expect(await Promise.all(places.map((place) => upper.can('use', place)))).toEqual([
      database.dialect === 'mysql',
      false,
      false,
    ]);
  } finally {
    await source.dropDatabase().finally(() => source.destroy());
  }
}

async function checkDrizzleAndSql(database: Database) {
  const { dialect } = database;
  const { client, query, close } = await connect(database);
  try {
    await query('CREATE TABLE racks (shop varchar(9), place integer, label varchar(9))');
    await query("INSERT INTO racks VALUES ('a', 1, 'x'), ('a', 2, 'y'), ('b', 1, 'z')");
    await query('CREATE TABLE boxes (id integer, shop varchar(9), place integer)');
    await query("INSERT INTO boxes VALUES (1, 'a', 1), (2, 'a', 2), (3, 'b', 1)");
    const { drizzle, table, integer, text } = await drizzleFor(dialect);
    const racks = table('racks', { shop: text(), place: integer(), label: text() });
    const boxes = table('boxes', { id: integer(), shop: text(), shelfPlace: integer('place') });
    const link = { from: ['shop', 'shelfPlace'], to: ['shop', 'place'] };
    for (const [answer, ids] of [
      [{ rack: { is: { label: 'x' } } }, [1]],
      [THOUSANDS, [2, 3]],
    ] as any) {
      const filter = await policyOf(defineHere, answer).filter('use');
      const where = toDrizzle<any>(filter, boxes, undefined, { rack: { table: racks, ...link } });
      expect(idsOf(await drizzle(client).select().from(boxes).where(where))).toEqual(ids);
      const options = {
        dialect,
        table: 'boxes',
        columns: { shelfPlace: 'place' },
        relations: { rack: { table: 'racks', ...link } },
      };
      const { text: sql, values } = toSql<any>(filter, options);
      expect(idsOf(await query(`SELECT id FROM boxes WHERE ${sql}`, values))).toEqual(ids);
    }
    if (dialect !== 'mysql') return;
    for (const answer of [{ id: '1f3a' }, { shop: 0 }]) {
      const filter = await policyOf(defineHere, answer).filter('use');
      expect(() => toDrizzle(filter, boxes)).toThrow('does not fit');
    }
  } finally {
    await close();
  }
}

export const COLUMN_CHECKS: [string, (database: Database) => Promise<void>][] = [
  ['TypeORM 1 agrees on each kind of column', (database) => checkTypeOrm('typeorm', database)],
  ['TypeORM 0.3 agrees on each kind of column', (database) => checkTypeOrm('typeorm-0.3', database)],
  ['Drizzle and plain SQL link by two columns, and take 3,000 conditions', checkDrizzleAndSql],
];
