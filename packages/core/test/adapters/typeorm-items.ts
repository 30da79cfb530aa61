// The five rows as entities of any version of TypeORM.
import { fill, idsOf, ROWS, selectIds } from './five-rows.js';

export async function openItems({ DataSource, EntitySchema }: any) {
  const id = { type: 'integer', primary: true };
  const ownerId = { type: 'text', name: 'owner_id' };
  const amount = { type: 'integer', nullable: true };
  const isPublic = { type: 'boolean', nullable: true };
  const user = { type: 'many-to-one', target: 'User', joinColumn: { name: 'owner_id' } };
  const tens = {
    to: (value) => (typeof value === 'number' ? value / 10 : value),
    from: (value) => value * 10,
  };
  const bit = { to: (flag) => (flag ? 1 : 0), from: Boolean };
  const embedded = (name: string, columns: object) => ({
    schema: new EntitySchema({ name, columns }),
    prefix: false,
  });
  const entities = [
    { name: 'User', tableName: 'users', columns: { id: { type: 'text', primary: true } } },
    {
      name: 'Item',
      columns: { id, ownerId, amount, price: { type: 'real' }, isPublic },
      relations: { owner: user },
    },
    // Its relation is not named like its column.
    { name: 'Sale', columns: { id, ownerId, amount }, relations: { seller: user } },
    {
      name: 'Converted',
      columns: {
        id,
        ownerId,
        amount: { ...amount, transformer: tens },
        isPublic: { type: 'integer', transformer: bit },
      },
      relations: { owner: user },
    },
    {
      name: 'Parcel',
      columns: { id },
      embeddeds: {
        from: embedded('From', { ownerId }),
        size: embedded('Size', { amount: { ...amount, transformer: tens } }),
      },
    },
  ].map((options) => new EntitySchema({ tableName: 'items', ...options }));
  const source = await new DataSource({ type: 'sqljs', entities }).initialize();
  const sqlite = fill(source.driver.databaseConnection);
  sqlite.run("CREATE TABLE users (id text PRIMARY KEY); INSERT INTO users VALUES ('ann'), ('bob'), ('cy')");

  /** The ids that a write deleted, and the message of its error. The rows are then put back. */
  async function outcomeOf(write: () => Promise<unknown>) {
    let error: string;
    try {
      await write();
    } catch (thrown) {
      error = thrown.message;
    }
    const left = selectIds(sqlite);
    fill(sqlite);
    return { deleted: idsOf(ROWS).filter((id) => !left.includes(id)), error };
  }
  const builder = (entity = 'Item') => source.getRepository(entity).createQueryBuilder('row');
  return {
    builder,
    find: async (where: unknown, entity = 'Item') => idsOf(await source.getRepository(entity).findBy(where)),
    remove: (where: unknown, entity = 'Item') => outcomeOf(() => source.getRepository(entity).delete(where)),
    removeByBuilder: (where: unknown) => outcomeOf(() => builder().delete().where(where).execute()),
    close: () => source.destroy(),
  };
}

export type Items = Awaited<ReturnType<typeof openItems>>;
