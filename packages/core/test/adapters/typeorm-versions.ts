// Shops and their orders on SQLite, with the adapter loaded against one version of TypeORM.
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { idsOf } from './cases.js';
import { loadWith } from './load-typeorm.js';

export const VERSIONS = { '1': 'typeorm', '0.3.31': 'typeorm-0.3', '0.3.22': 'typeorm-0.3.22' };

const text = { type: 'text' };
const primary = (type: string, more = {}) => ({ type, primary: true, ...more });
const state = {
  marked: { type: 'integer' },
  deletedAt: { type: 'datetime', nullable: true, deleteDate: true },
};
const to = (target: string, joinColumn: unknown) => ({ type: 'many-to-one', target, joinColumn });
const shop = to('Shop', { name: 'shopId' });
const prefixed = { to: (id) => `#${id}`, from: (stored) => stored?.slice(1) };
const bit = { to: (flag) => (flag ? 1 : 0), from: Boolean };

export class Shop {
  constructor(public id: string) {}
}

/** Each entity but `Shop`, `Shelf` and `User` has the rows 1 and 2 in the shop `mine`, 3 in `second` and 4 in `theirs`. */
const schemasOf = ({ EntitySchema }: any) => {
  const id = primary('integer');
  const address = new EntitySchema({ name: 'Address', columns: { city: text } });
  return [
    { name: 'Shop', target: Shop, columns: { id: primary('text') } },
    { name: 'User', columns: { id } },
    { name: 'Shelf', columns: { shopId: primary('text'), place: id } },
    {
      name: 'Order',
      columns: { id, shopId: text, userId: { type: 'integer' }, place: { type: 'integer' }, ...state },
      embeddeds: { address: { schema: address, prefix: false } },
      indices: [{ columns: ['shopId'] }],
      relations: { shop, user: to('User', { name: 'userId' }) },
    },
    {
      name: 'Box',
      columns: { id, shopId: text, place: { type: 'integer' }, ...state },
      relations: {
        shelf: to(
          'Shelf',
          ['shopId', 'place'].map((name) => ({ name, referencedColumnName: name })),
        ),
      },
    },
    { name: 'Member', columns: { id, shopId: primary('text'), ...state }, relations: { shop } },
    { name: 'Sale', columns: { id, shopId: text, ...state }, relations: { seller: shop } },
    {
      name: 'Coded',
      columns: { id, shopId: { ...text, transformer: prefixed }, ...state },
      relations: { shop },
    },
    {
      name: 'Flagged',
      columns: { id, isOpen: { type: 'integer', transformer: bit }, userId: { type: 'integer' }, ...state },
      relations: { user: to('User', { name: 'userId' }) },
    },
    {
      name: 'Parcel',
      columns: { id, ...state },
      embeddeds: {
        from: { schema: new EntitySchema({ name: 'From', columns: { shopId: text } }), prefix: false },
      },
    },
  ].map((options) => new EntitySchema(options));
};

const SHOPS = ['mine', 'mine', 'second', 'theirs'];

export function useTypeOrm(name: string) {
  const app = {} as {
    typeorm: any;
    source: any;
    toTypeOrm: any;
    filterOf: (...given: unknown[]) => Promise<any>;
  };
  beforeAll(async () => {
    const { typeorm, toTypeOrm } = await loadWith(name);
    const { filterOf } = await import('./cases.js');
    const options = { type: 'sqljs', entities: schemasOf(typeorm), synchronize: true };
    const source = await new typeorm.DataSource(options).initialize();
    await source.query('PRAGMA foreign_keys = OFF');
    await source.query("INSERT INTO shop VALUES ('mine'), ('second'), ('theirs')");
    await source.query('INSERT INTO user VALUES (1), (2)');
    await source.query('INSERT INTO shelf (shopId, place) SELECT id, 1 FROM shop');
    Object.assign(app, { typeorm, source, toTypeOrm, filterOf });
  });
  beforeEach(() => fill(app.source));
  afterAll(() => app.source?.destroy());
  return app;
}

async function fill(source: any) {
  for (const { tableName, name, columns } of source.entityMetadatas) {
    const names = columns.map((column) => column.databaseName);
    if (!names.includes('marked')) continue;
    await source.query(`DELETE FROM "${tableName}"`);
    for (const [index, shop] of SHOPS.entries()) {
      const shopId = name === 'Coded' ? prefixed.to(shop) : shop;
      const row = {
        id: index + 1,
        shopId,
        userId: (index % 2) + 1,
        place: 1,
        city: 'Oslo',
        isOpen: Number(shop === 'theirs'),
        marked: 0,
      };
      const values = names.map((column) => row[column] ?? null);
      await source.query(`INSERT INTO "${tableName}" (${names}) VALUES (${names.map(() => '?')})`, values);
    }
  }
}

export const LIST_WRITES = {
  delete: (repository, where) => repository.delete(where),
  update: (repository, where) => repository.update(where, { marked: 1 }),
  softDelete: (repository, where) => repository.softDelete(where),
  restore: (repository, where) => repository.restore(where),
};

export const OTHER_WRITES = {
  increment: (repository, where) => repository.increment(where, 'marked', 1),
  decrement: (repository, where) => repository.decrement(where, 'marked', 1),
  'delete builder': (repository, where) => repository.createQueryBuilder().delete().where(where).execute(),
  'update builder': (repository, where) =>
    repository.createQueryBuilder().update().set({ marked: 1 }).where(where).execute(),
};

/** The ids of the rows that a write changed, and its error. The rows are then put back. */
export async function outcomeOf(repository: any, method: string, where: unknown) {
  const table = `"${repository.metadata.tableName}"`;
  if (method === 'restore') await repository.query(`UPDATE ${table} SET deletedAt = '2020-01-01'`);
  const rows = () => repository.query(`SELECT * FROM ${table}`);
  const before = await rows();
  let error: unknown;
  try {
    await { ...LIST_WRITES, ...OTHER_WRITES }[method](repository, where);
  } catch (thrown) {
    error = thrown;
  }
  const after = (await rows()).map((row) => JSON.stringify(row));
  await fill(repository.manager.dataSource ?? repository.manager.connection);
  return { changed: idsOf(before.filter((row) => !after.includes(JSON.stringify(row)))), error };
}
