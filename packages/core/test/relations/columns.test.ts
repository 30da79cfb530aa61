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
