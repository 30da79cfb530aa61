// Values and names that a database would take for something else.
import { toDrizzle } from '@rest-security/core/drizzle';
import { toMongo } from '@rest-security/core/mongo';
import { toSql } from '@rest-security/core/sql';
import { toTypeOrm } from '@rest-security/core/typeorm';
import * as mysql from 'drizzle-orm/mysql-core';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import mongoose from 'mongoose';
import sift from 'sift';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { filterOf } from '../adapters/five-rows.js';

const ENUM = ['open', 'done'] as const;
const FITS_AND_MISFITS: [string, unknown, unknown][] = [
  ['count', 7, '7f3a'],
  ['small', 7, '7f3a'],
  ['price', 1.5, '7f3a'],
  ['name', '7', 7],
  ['token', '7', 7],
  ['isOpen', true, 'x'],
  ['isDone', true, 'x'],
  ['status', 'done', '2'],
];

describe('a value of another type than its column', () => {
  const table = mysql.mysqlTable('rows', {
    count: mysql.int(),
    small: mysql.tinyint(),
    price: mysql.decimal(),
    name: mysql.text(),
    token: mysql.varchar({ length: 36 }),
    isOpen: mysql.boolean(),
    isDone: mysql.boolean(),
    status: mysql.mysqlEnum(ENUM),
  });
  const columns = {
    count: { type: 'int', primary: true },
    small: { type: 'tinyint' },
    price: { type: 'decimal' },
    name: { type: String },
    token: { type: 'uuid' },
    isOpen: { type: Boolean },
    isDone: { type: 'boolean' },
    status: { type: 'simple-enum', enum: [...ENUM] },
  };
  const database = new DataSource({
    type: 'sqljs',
    entities: [new EntitySchema<any>({ name: 'Row', columns } as any)],
  });
  beforeAll(() => database.initialize());
  afterAll(() => database.destroy());

  describe.each<any>([
    ['toDrizzle on MySQL', (filter) => toDrizzle(filter, table)],
    ['toTypeOrm', (filter) => toTypeOrm<any>(filter, {}, database.getRepository('Row'))],
  ])('in %s', (_name, adapt) => {
    it.each(FITS_AND_MISFITS)('is refused for %s', async (field, fit, misfit) => {
      expect(adapt(await filterOf({ [field]: fit }))).toBeDefined();
      const wrong = await filterOf({ [field]: misfit });
      expect(() => adapt(wrong)).toThrow(field);
    });
  });

  it('is left to PostgreSQL, which converts none', async () => {
    expect(toDrizzle(await filterOf({ count: '7f3a' }), pgTable('rows', { count: integer() }))).toBeDefined();
  });
});

describe("toTypeOrm's SQL for MySQL", () => {
  const NUMBERS = [
    'tinyint',
    'bigint',
    'integer',
    'dec',
    'numeric',
    'real',
    'float',
    'double',
    'double precision',
  ];
  const id = { type: 'int', primary: true };
  const twinOf = (target) => ({ twin: { type: 'one-to-one', target, inverseSide: 'twin' } });
  const address = new EntitySchema<any>({ name: 'Address', columns: { city: { type: 'text' } } });
  const entities = [
    {
      name: 'Row',
      columns: {
        isOpen: { type: Boolean },
        count: { type: Number },
        ...Object.fromEntries([...NUMBERS, 'bool'].map((type) => [type, { type }])),
        id,
      },
      embeddeds: { address: { schema: address } },
      relations: twinOf('Twin'),
    },
    { name: 'Twin', columns: { id, count: { type: Number } }, relations: twinOf('Row') },
  ].map((options) => new EntitySchema<any>(options as any));
  // It writes queries without a connection.
  const database: any = new DataSource({ type: 'mysql', database: 'none', entities });
  beforeAll(() => database.buildMetadatas());

  const whereOf = async (rule, name = 'Row') =>
    toTypeOrm<any>(await filterOf(rule), {}, database.getRepository(name));
  const valuesOf = (where, name = 'Row') =>
    database.getRepository(name).createQueryBuilder().where(where).getQueryAndParameters()[1];

  it.each([...NUMBERS, 'count'])('has a fraction for the column %s as it is, and no text', async (type) => {
    expect(valuesOf(await whereOf({ [type]: 1.5 }))).toEqual([1.5]);
    await expect(whereOf({ [type]: '7f3a' })).rejects.toThrow('holds numbers');
  });

  it('has 1 and true as 1 for a boolean column, and no text', async () => {
    expect(valuesOf(await whereOf({ isOpen: { in: [1, 0] } }))).toEqual([1, 0]);
    expect(valuesOf(await whereOf({ isOpen: true }))).toEqual([1]);
    await expect(whereOf({ bool: 'x' })).rejects.toThrow('holds booleans');
  });

  // The key is the last column of one, and the first of the other.
  it.each(['Row', 'Twin'])('keeps the rule if the app sets the key of a %s afterwards', async (name) => {
    const where = (await whereOf({ count: 7 }, name)).map((next) => ({ ...next, id: 3 }));
    expect(valuesOf(where, name).sort()).toEqual([3, 7]);
  });

  it('tests an embedded entity with is, and not with some', async () => {
    expect(valuesOf(await whereOf({ address: { is: { city: 'Oslo' } } }))).toEqual(['Oslo']);
    await expect(whereOf({ address: { some: { city: 'Oslo' } } })).rejects.toThrow('has no relation');
  });

  it('follows no relation that lacks a join column', async () => {
    await expect(whereOf({ twin: { is: { id: 1 } } })).rejects.toThrow('has no join column');
  });
});

it("keeps a column's own table only in the query's table, and only if it names one", async () => {
  const { text } = toSql(await filterOf({ a: 1, b: 2, up: { is: { c: 3 } } }), {
    dialect: 'postgres',
    table: 't',
    columns: { a: ['o', 'a'], b: ['b'] },
    relations: { up: { table: 'u', from: 'x', to: 'y', columns: { c: ['o', 'c'] } } },
  } as any);
  expect(text).toMatch(/^\("o"."a" = \$1 AND "t"."b" = \$2 AND EXISTS .* AND "_policy1"."o"."c" = \$3\)\)$/);
});

describe('toMongo', () => {
  it('needs one embedded document, also if any would do', async () => {
    const query = toMongo(await filterOf({ notes: { some: await filterOf(true) } }));
    const rows = [{ notes: [{}] }, { notes: [] }, {}];
    expect(rows.filter(sift(query as any))).toEqual([{ notes: [{}] }]);
  });

  it('is refused by Mongoose for is on a reference, and not on an embedded document', async () => {
    const schema = new mongoose.Schema({
      shop: mongoose.Schema.Types.ObjectId,
      meta: new mongoose.Schema({ at: Date }),
    });
    const Order = new mongoose.Mongoose().model('Order', schema);
    const cast = async (field) =>
      Order.find(toMongo(await filterOf({ [field]: { is: await filterOf(true) } }))).cast(Order);
    await expect(cast('meta')).resolves.toBeDefined();
    await expect(cast('shop')).rejects.toThrow('Cast to ObjectId');
  });
});
